//! Scoped threads on bare pthreads. Those of `std` abort when the heap is exhausted, and leave
//! thread-local destructors behind that keep `dlclose` from unloading the library.

#[cfg(unix)]
pub use posix::{cores, join};

#[cfg(not(unix))]
pub fn cores() -> usize {
    1
}

#[cfg(not(unix))]
pub fn join<A, B>(first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
    (first(), second())
}

#[cfg(unix)]
mod posix {
    use std::ffi::c_void;
    use std::mem::MaybeUninit;
    use std::panic::{self, AssertUnwindSafe};
    use std::{ptr, thread};

    /// The cores that this thread may run on.
    pub fn cores() -> usize {
        #[cfg(target_os = "linux")]
        // SAFETY: all zeros is a valid, empty set, and the call is told its size.
        unsafe {
            let mut allowed: libc::cpu_set_t = std::mem::zeroed();
            if libc::sched_getaffinity(0, size_of_val(&allowed), &raw mut allowed) == 0 {
                return libc::CPU_COUNT(&allowed).max(1) as usize;
            }
        }
        // SAFETY: takes no pointers.
        unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.max(1) as usize
    }

    /// Runs `second` on a new thread while `first` runs here, or after it if none can start.
    pub fn join<A, B: Send>(
        first: impl FnOnce() -> A,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        let mut job = Job { work: Some(second), outcome: None };
        // SAFETY: `job` is not touched, moved or dropped until the thread is joined below, since
        // a panic in `first` is caught.
        let thread = unsafe { start(&raw mut job) };
        let first = panic::catch_unwind(AssertUnwindSafe(first));
        match thread {
            // SAFETY: the thread is joinable, and is joined once.
            Some(thread) => _ = unsafe { libc::pthread_join(thread, ptr::null_mut()) },
            None => job.run(),
        }
        match (first, job.outcome.expect("the job has run")) {
            (Ok(first), Ok(second)) => (first, second),
            (Err(panic), _) | (_, Err(panic)) => panic::resume_unwind(panic),
        }
    }

    struct Job<F, R> {
        work: Option<F>,
        outcome: Option<thread::Result<R>>,
    }

    impl<F: FnOnce() -> R, R> Job<F, R> {
        fn run(&mut self) {
            self.outcome = self.work.take().map(|work| panic::catch_unwind(AssertUnwindSafe(work)));
        }
    }

    /// # Safety
    ///
    /// `job` belongs to the thread until that is joined.
    unsafe fn start<F: FnOnce() -> R + Send, R: Send>(
        job: *mut Job<F, R>,
    ) -> Option<libc::pthread_t> {
        extern "C" fn main<F: FnOnce() -> R, R>(job: *mut c_void) -> *mut c_void {
            // SAFETY: `start` passed this job, and nothing else uses it meanwhile.
            unsafe { &mut *job.cast::<Job<F, R>>() }.run();
            ptr::null_mut()
        }

        let (mut blocked, mut former) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        let mut thread = MaybeUninit::uninit();
        // SAFETY: each value is filled in by one call before another reads it.
        unsafe {
            // The thread inherits this mask, so the host's signals go to the host's own threads.
            libc::sigfillset(blocked.as_mut_ptr());
            for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE] {
                libc::sigdelset(blocked.as_mut_ptr(), fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, blocked.as_ptr(), former.as_mut_ptr());
            let error =
                libc::pthread_create(thread.as_mut_ptr(), ptr::null(), main::<F, R>, job.cast());
            libc::pthread_sigmask(libc::SIG_SETMASK, former.as_ptr(), ptr::null_mut());
            (error == 0).then(|| thread.assume_init())
        }
    }
}
