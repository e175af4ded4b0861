//! The work that a thread is handed, through a C pointer.

pub type Job<'a> = &'a mut (dyn FnMut() + Send);

/// # Safety
///
/// `job` points to a [`Job`] that nothing else uses meanwhile.
#[cfg(any(unix, windows))]
pub unsafe fn run(job: *mut std::ffi::c_void) {
    // SAFETY: the caller's promise.
    unsafe { (*job.cast::<Job>())() }
}
