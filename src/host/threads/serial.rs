//! Any other system starts no threads.

pub fn cores() -> usize {
    1
}

pub unsafe fn start(_: *mut std::ffi::c_void) -> Option<()> {
    None
}

pub unsafe fn wait_for((): ()) {}
