//! Allocates the large arrays.

const HUGE_PAGE: usize = 2 << 20;

/// Zeros, on huge pages where Linux gives them only on request. A stencil reads many rows at once,
/// and with small pages a step takes about a tenth longer.
pub fn zeros(count: usize) -> Vec<f32> {
    let mut values = vec![0.0; count];
    advise(&mut values);
    values
}

/// An empty array with room for `count` values, on the same pages.
pub fn with_room(count: usize) -> Vec<f32> {
    let mut values = Vec::with_capacity(count);
    advise(values.spare_capacity_mut());
    values
}

#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "no safe crate advises on a Vec's memory")]
fn advise<T>(values: &mut [T]) {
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
fn advise<T>(_: &mut [T]) {}
