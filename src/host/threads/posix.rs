//! POSIX threads.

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
        unsafe { super::job::run(job) };
        ptr::null_mut()
    }

    let (mut blocked, mut former) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    let (mut thread, mut attributes, mut stack) = (MaybeUninit::uninit(), MaybeUninit::uninit(), 0);
    // SAFETY: each value is filled in by one call before another reads it.
    unsafe {
        if libc::pthread_attr_init(attributes.as_mut_ptr()) != 0 {
            return None;
        }
        libc::pthread_attr_getstacksize(attributes.as_ptr(), &raw mut stack);
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), stack.saturating_add(EXTRA_STACK));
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
