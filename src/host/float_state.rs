//! The host may trap floating-point exceptions, flush subnormals or round another way. Rust code
//! needs the default state, and the host needs its own back, exception flags included.

use std::cell::Cell;

use registers::Registers;

pub struct HostFloatState(Cell<Registers>);

impl HostFloatState {
    /// Runs `work` in the default state. Threads that it starts are in that state too.
    #[inline(always)]
    pub fn set_aside<R>(work: impl FnOnce(&Self) -> R) -> R {
        let host = Self(Cell::new(Registers::enter_default()));
        let result = out_of_line(|| work(&host));
        host.0.get().restore();
        result
    }

    /// Runs the host's own code in its own state, and keeps what that does to the state.
    pub fn lend_back<R>(&self, host_code: impl FnOnce() -> R) -> R {
        self.0.get().restore();
        let result = out_of_line(host_code);
        self.0.set(Registers::enter_default());
        result
    }
}

/// The compiler moves arithmetic across assembly, but not out of a call.
#[inline(never)]
fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod registers {
    use std::arch::asm;

    const DEFAULT_CONTROL: u32 = 0x1f80;
    const EXCEPTION_FLAGS: u32 = 0x3f;

    #[derive(Clone, Copy, Default)]
    pub(super) struct Registers {
        mxcsr: u32,
        /// Only 32-bit code uses the x87 unit, to convert integers and to return doubles.
        #[cfg(target_arch = "x86")]
        x87: [u32; 7],
    }

    impl Registers {
        #[inline(always)]
        pub(super) fn enter_default() -> Self {
            let mut host = Self::default();
            // SAFETY: writes the fields of `host`, and enters the state that Rust code assumes. The
            // x87 stack is empty between calls.
            unsafe {
                #[cfg(target_arch = "x86")]
                asm!("fnstenv [{}]", "fninit", in(reg) &raw mut host.x87, clobber_abi("C"), options(nostack));
                asm!("stmxcsr [{}]", in(reg) &raw mut host.mxcsr, options(nostack, preserves_flags));
                if host.mxcsr & !EXCEPTION_FLAGS != DEFAULT_CONTROL {
                    asm!("ldmxcsr [{}]", in(reg) &DEFAULT_CONTROL, options(nostack));
                }
            }
            host
        }

        #[inline(always)]
        pub(super) fn restore(self) {
            // SAFETY: the values were read from these registers, and Rust code does no
            // arithmetic until the default is entered again.
            unsafe {
                #[cfg(target_arch = "x86")]
                asm!("fldenv [{}]", in(reg) &raw const self.x87, clobber_abi("C"), options(nostack));
                asm!("ldmxcsr [{}]", in(reg) &raw const self.mxcsr, options(nostack));
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use std::arch::asm;

    #[derive(Clone, Copy)]
    pub(super) struct Registers {
        control: u64,
        status: u64,
    }

    impl Registers {
        #[inline(always)]
        pub(super) fn enter_default() -> Self {
            let (control, status): (u64, u64);
            // SAFETY: only reads the two registers.
            unsafe {
                asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack))
            };
            if control != 0 {
                // SAFETY: zero is the default state, which Rust code assumes.
                unsafe { asm!("msr fpcr, xzr", options(nostack)) };
            }
            Self { control, status }
        }

        #[inline(always)]
        pub(super) fn restore(self) {
            // SAFETY: the values were read from these registers, and Rust code does no
            // arithmetic until the default is entered again.
            unsafe {
                asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) self.control, in(reg) self.status, options(nostack))
            };
        }
    }
}

/// Elsewhere the host must be in the default state itself.
#[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
mod registers {
    #[derive(Clone, Copy)]
    pub(super) struct Registers;

    impl Registers {
        pub(super) fn enter_default() -> Self {
            Self
        }

        pub(super) fn restore(self) {}
    }
}
