//! Scoped threads on the system's own. Those of `std` abort when the heap is exhausted, and leave
//! thread-local destructors behind that keep `dlclose` from unloading the library.

use std::ffi::c_void;
use std::panic::{self, AssertUnwindSafe};
use std::thread;

pub use system::cores;

/// Runs `second` on a new thread while `first` runs here, or after it if none can start.
pub fn join<A, B: Send>(first: impl FnOnce() -> A, second: impl FnOnce() -> B + Send) -> (A, B) {
    let (mut work, mut outcome): (_, Option<thread::Result<B>>) = (Some(second), None);
    let mut run = || outcome = work.take().map(|work| panic::catch_unwind(AssertUnwindSafe(work)));
    let mut job: Job = &mut run;
    // SAFETY: `job` is not touched, moved or dropped until the thread is joined below, since a
    // panic in `first` is caught.
    let thread = unsafe { system::start((&raw mut job).cast()) };
    let first = panic::catch_unwind(AssertUnwindSafe(first));
    match thread {
        // SAFETY: the thread is joined once.
        Some(thread) => unsafe { system::wait_for(thread) },
        None => job(),
    }
    match (first, outcome.expect("the job has run")) {
        (Ok(first), Ok(second)) => (first, second),
        (Err(panic), _) | (_, Err(panic)) => panic::resume_unwind(panic),
    }
}

type Job<'a> = &'a mut (dyn FnMut() + Send);

/// # Safety
///
/// `job` points to a [`Job`] that nothing else uses meanwhile.
#[cfg(any(unix, windows))]
unsafe fn run(job: *mut c_void) {
    // SAFETY: the caller's promise.
    unsafe { (*job.cast::<Job>())() }
}

#[cfg(unix)]
mod system {
    use std::ffi::c_void;
    use std::mem::MaybeUninit;
    use std::ptr;

    /// glibc takes the host's thread-local data out of a stack, and its default size may cover
    /// little more than that.
    const EXTRA_STACK: usize = 1 << 20;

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

    pub unsafe fn start(job: *mut c_void) -> Option<libc::pthread_t> {
        extern "C" fn main(job: *mut c_void) -> *mut c_void {
            // SAFETY: the job is this thread's until it is joined.
            unsafe { super::run(job) };
            ptr::null_mut()
        }

        let (mut blocked, mut former) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        let (mut thread, mut attributes, mut stack) =
            (MaybeUninit::uninit(), MaybeUninit::uninit(), 0);
        // SAFETY: each value is filled in by one call before another reads it.
        unsafe {
            if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
                return None;
            }
            libc::pthread_attr_getstacksize(attributes.as_ptr(), &raw mut stack);
            libc::pthread_attr_setstacksize(
                attributes.as_mut_ptr(),
                stack.saturating_add(EXTRA_STACK),
            );
            // The thread inherits this mask, so the host's signals go to the host's own threads.
            libc::sigfillset(blocked.as_mut_ptr());
            for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE] {
                libc::sigdelset(blocked.as_mut_ptr(), fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, blocked.as_ptr(), former.as_mut_ptr());
            let error = libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), main, job);
            libc::pthread_sigmask(libc::SIG_SETMASK, former.as_ptr(), ptr::null_mut());
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
            (error == 0).then(|| thread.assume_init())
        }
    }

    pub unsafe fn wait_for(thread: libc::pthread_t) {
        // SAFETY: the caller's promise that it is joinable.
        unsafe { libc::pthread_join(thread, ptr::null_mut()) };
    }
}

#[cfg(windows)]
mod system {
    use std::ffi::c_void;
    use std::ptr;

    use windows_sys::Win32::Foundation::{CloseHandle, HANDLE};
    use windows_sys::Win32::System::Threading::{
        CreateThread, INFINITE, STACK_SIZE_PARAM_IS_A_RESERVATION, WaitForSingleObject,
    };

    const STACK: usize = 1 << 20;

    pub fn cores() -> usize {
        std::thread::available_parallelism().map_or(1, usize::from)
    }

    /// The thread starts in the default floating-point state.
    pub unsafe fn start(job: *mut c_void) -> Option<HANDLE> {
        extern "system" fn main(job: *mut c_void) -> u32 {
            // SAFETY: the job is this thread's until it is joined.
            unsafe { super::run(job) };
            0
        }
        let flags = STACK_SIZE_PARAM_IS_A_RESERVATION;
        // SAFETY: the null pointers ask for the defaults.
        let thread =
            unsafe { CreateThread(ptr::null(), STACK, Some(main), job, flags, ptr::null_mut()) };
        (!thread.is_null()).then_some(thread)
    }

    pub unsafe fn wait_for(thread: HANDLE) {
        // SAFETY: the caller's promise that the handle is open.
        unsafe {
            WaitForSingleObject(thread, INFINITE);
            CloseHandle(thread);
        }
    }
}

#[cfg(not(any(unix, windows)))]
mod system {
    pub fn cores() -> usize {
        1
    }

    pub unsafe fn start(_: *mut std::ffi::c_void) -> Option<()> {
        None
    }

    pub unsafe fn wait_for((): ()) {}
}
