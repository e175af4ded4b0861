//! Windows threads.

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
        unsafe { super::job::run(job) };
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
