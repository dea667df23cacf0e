//! Allocates the large arrays.

/// Zeros, on huge pages where Linux gives them only on request. A stencil reads many rows at once,
/// and with small pages a step takes about a tenth longer.
pub fn zeros(count: usize) -> Vec<f32> {
    let mut values = vec![0.0; count];
    advise(&mut values, Advice::Huge);
    values
}

/// An empty array with room for `count` values, on the same pages.
pub fn with_room(count: usize) -> Vec<f32> {
    let mut values = Vec::with_capacity(count);
    advise(values.spare_capacity_mut(), Advice::Huge);
    values
}

/// Frees an array, and gives its pages back to the system.
pub fn release(mut values: Vec<f32>) {
    values.clear();
    advise(values.spare_capacity_mut(), Advice::Unused);
}

enum Advice {
    Huge,
    /// Only for memory that holds no value.
    Unused,
}

#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "no safe crate advises on a Vec's memory")]
fn advise<T>(values: &mut [T], advice: Advice) {
    const HUGE_PAGE: usize = 2 << 20;
    /// The largest ordinary page of any processor.
    const PAGE: usize = 64 << 10;
    let (page, advice) = match advice {
        Advice::Huge => (HUGE_PAGE, libc::MADV_HUGEPAGE),
        Advice::Unused => (PAGE, libc::MADV_DONTNEED),
    };
    let (start, bytes) = (values.as_mut_ptr().cast::<u8>(), size_of_val(values));
    let skipped = start.align_offset(page);
    let whole = bytes.saturating_sub(skipped) / page * page;
    if whole > 0 {
        // SAFETY: the pages lie within `values`. The first advice changes none of their contents, and the
        // second only clears those that hold nothing. A refusal leaves them as they are.
        unsafe { libc::madvise(start.add(skipped).cast(), whole, advice) };
    }
}

#[cfg(not(target_os = "linux"))]
fn advise<T>(_: &mut [T], _: Advice) {}
