//! Allocates the large arrays.

/// Zeros, on huge pages where Linux gives them only on request. A stencil reads many rows at once,
/// and with small pages a step takes about a tenth longer.
pub fn zeros(count: usize) -> Vec<f32> {
    let mut values = vec![0.0; count];
    advise(&mut values);
    values
}

#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "no safe crate advises on a Vec's memory")]
fn advise(values: &mut [f32]) {
    const HUGE_PAGE: usize = 2 << 20;
    let (start, bytes) = (values.as_mut_ptr().cast::<u8>(), size_of_val(values));
    let skipped = start.align_offset(HUGE_PAGE);
    let whole = bytes.saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if whole > 0 {
        // SAFETY: the pages lie within `values`, and this advice changes none of their contents. A
        // refusal only leaves them small.
        unsafe { libc::madvise(start.add(skipped).cast(), whole, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn advise(_: &mut [f32]) {}
