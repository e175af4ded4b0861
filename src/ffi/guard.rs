//! What stands between every entry point and its host.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::host::float_state::HostFloatState;

/// Runs `work` in the default floating-point state. `None` means that it panicked.
#[inline(always)]
pub(super) fn guarded<R>(work: impl FnOnce(&HostFloatState) -> R) -> Option<R> {
    silence_panics();
    HostFloatState::set_aside(|host| panic::catch_unwind(AssertUnwindSafe(|| work(host))).ok())
}

/// The C library has a Rust runtime to itself, and must print nothing. As a dependency of a Rust
/// program, or under test, the panic hook is someone else's.
#[inline(always)]
fn silence_panics() {
    static SILENCED: AtomicBool = AtomicBool::new(false);
    // Nobody waits for the hook, or a child of `fork` could wait for ever.
    let is_ours = option_env!("CARGO_PRIMARY_PACKAGE").is_some() && !cfg!(debug_assertions);
    if is_ours && !SILENCED.load(Relaxed) && !SILENCED.swap(true, Relaxed) {
        panic::set_hook(Box::new(|_| {}));
    }
}
