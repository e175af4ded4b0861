//! The vector levels that this processor has.

pub use levels::Vectors;
pub(crate) use levels::on_vectors;

/// The detection is repeated here because that of `fearless_simd` takes a lock, which a child
/// of `fork` could inherit held.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod levels {
    use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

    use fearless_simd::x86::{Avx2, Avx512, Sse2};

    #[derive(Clone, Copy, Debug)]
    pub enum Vectors {
        Sse2(Sse2),
        Avx2(Avx2),
        Avx512(Avx512),
    }

    const UNKNOWN: u8 = u8::MAX;

    impl Vectors {
        #[inline]
        pub fn widest() -> Self {
            Self::up_to(u8::MAX)
        }

        /// Lanes that stay empty only lengthen each sum across them, and each division.
        #[inline]
        pub fn for_items(self, items: usize) -> Self {
            const AVX2_LANES: usize = 4;
            if matches!(self, Self::Avx512(_)) && items <= AVX2_LANES {
                Self::up_to(1)
            } else {
                self
            }
        }

        /// Level 0 is the portable one.
        #[inline]
        pub fn up_to(level: u8) -> Self {
            static DETECTED: AtomicU8 = AtomicU8::new(UNKNOWN);
            if DETECTED.load(Relaxed) == UNKNOWN {
                DETECTED.store(detect(), Relaxed);
            }
            // SAFETY: `detect` saw every feature of its level, and each level includes the last.
            unsafe {
                match DETECTED.load(Relaxed).min(level) {
                    2 => Self::Avx512(Avx512::assume_supported()),
                    1 => Self::Avx2(Avx2::assume_supported()),
                    _ => Self::Sse2(Sse2::assume_supported()),
                }
            }
        }
    }

    #[cold]
    fn detect() -> u8 {
        macro_rules! has {
            ($($feature:tt)*) => { $(std::arch::is_x86_feature_detected!($feature))&&* };
        }
        let avx2 = !cfg!(disable_dispatch_avx2)
            && has!("avx2" "bmi1" "bmi2" "cmpxchg16b" "f16c" "fma" "fxsr" "lzcnt" "movbe" "popcnt"
                "xsave");
        let avx512 = !cfg!(disable_dispatch_avx512)
            && has!("adx" "aes" "avx512bitalg" "avx512bw" "avx512cd" "avx512dq" "avx512f"
                "avx512ifma" "avx512vbmi" "avx512vbmi2" "avx512vl" "avx512vnni" "avx512vpopcntdq"
                "gfni" "pclmulqdq" "rdrand" "rdseed" "sha" "vaes" "vpclmulqdq" "xsavec" "xsaveopt"
                "xsaves");
        u8::from(avx2) + u8::from(avx2 && avx512)
    }

    /// Compiles `$work` for each level, and runs it at the one given.
    macro_rules! on_vectors {
        ($vectors:expr, $simd:ident => $work:expr) => {
            $crate::host::vectors::on_vectors!($vectors, $simd => $work;
                Sse2 false,
                Avx2 cfg!(disable_dispatch_avx2),
                Avx512 cfg!(disable_dispatch_avx512))
        };
        ($vectors:expr, $simd:ident => $work:expr; $($level:ident $is_left_out:expr),*) => {
            match $vectors {
                $($crate::host::vectors::Vectors::$level($simd) => if const { $is_left_out } {
                    unreachable!("this build leaves the level out")
                } else {
                    fearless_simd::Simd::vectorize($simd, #[inline(always)] || $work)
                })*
            }
        };
    }
    pub(crate) use on_vectors;
}

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
mod levels {
    #[derive(Clone, Copy, Debug)]
    pub struct Vectors(pub fearless_simd::Level);

    impl Vectors {
        pub fn widest() -> Self {
            Self::up_to(u8::MAX)
        }

        pub fn for_items(self, _items: usize) -> Self {
            self
        }

        pub fn up_to(_level: u8) -> Self {
            Self(fearless_simd::Level::baseline())
        }
    }

    macro_rules! on_vectors {
        ($vectors:expr, $simd:ident => $work:expr) => {
            fearless_simd::dispatch!($vectors.0, $simd => $work)
        };
    }
    pub(crate) use on_vectors;
}
