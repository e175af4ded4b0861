//! Scoped threads on the system's own. Those of `std` abort when the heap is exhausted, and leave
//! thread-local destructors behind that keep `dlclose` from unloading the library.

mod job;
#[cfg_attr(unix, path = "posix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
#[cfg_attr(not(any(unix, windows)), path = "serial.rs")]
mod system;

use std::panic::{self, AssertUnwindSafe};
use std::thread;

use job::Job;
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
