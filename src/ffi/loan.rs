//! The arrays that a caller lends: which pointers are sound, and the slices that they become.

use std::slice;

/// An argument's bytes. A null pointer has none.
#[derive(Clone, Copy)]
pub struct Region {
    pub first: usize,
    pub bytes: usize,
    pub is_written: bool,
    pub too_large: bool,
    /// Misaligned, or null where it may not be.
    pub is_unusable: bool,
}

impl Region {
    #[inline(always)]
    fn of<E>(first: *const E, len: usize, is_written: bool, is_required: bool) -> Self {
        let too_large = len > isize::MAX as usize / size_of::<E>();
        Self {
            first: first.addr(),
            bytes: if first.is_null() {
                0
            } else {
                size_of::<E>() * if too_large { 1 } else { len }
            },
            is_written,
            too_large,
            is_unusable: !first.is_aligned() || (is_required && len > 0 && first.is_null()),
        }
    }

    /// Whether they share a byte that one of them writes.
    #[inline(always)]
    pub fn clashes(self, other: Self) -> bool {
        let starts_within =
            |inner: Self, outer: Self| inner.first.wrapping_sub(outer.first) < outer.bytes;
        (self.is_written || other.is_written)
            && (self.bytes > 0 && other.bytes > 0)
            && (starts_within(self, other) || starts_within(other, self))
    }
}

/// One or more pointers, each with its length.
pub trait Loan: Copy {
    type Lent<'a>
    where
        Self: 'a;

    fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool;

    /// Whether two of its own arrays clash.
    #[inline(always)]
    fn is_tangled(self) -> bool {
        false
    }

    /// # Safety
    ///
    /// Each pointer is null or valid for its length, and no region is unusable or clashes.
    unsafe fn lend<'a>(self) -> Self::Lent<'a>;

    #[inline(always)]
    fn clashes(self, other: impl Loan) -> bool {
        self.any(
            #[inline(always)]
            |one| {
                other.any(
                    #[inline(always)]
                    |region| one.clashes(region),
                )
            },
        )
    }
}

macro_rules! arrays {
    ($($(#[$doc:meta])* $name:ident($pointer:ty) => $lent:ty, written: $written:literal,
        required: $required:literal, $make:ident $(.$finish:ident())?;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub struct $name<E>(pub $pointer, pub usize);

        impl<E: Copy> Loan for $name<E> {
            type Lent<'a> = $lent where E: 'a;

            #[inline(always)]
            fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool {
                test(Region::of(self.0, self.1, $written, $required))
            }

            #[inline(always)]
            unsafe fn lend<'a>(self) -> Self::Lent<'a> {
                // SAFETY: the caller's promise.
                (!self.0.is_null()).then(|| unsafe { slice::$make(self.0, self.1) })$(.$finish())?
            }
        }
    )*};
}

arrays! {
    /// May be null only if it is empty, as may `Out`.
    In(*const E) => &'a [E], written: false, required: true, from_raw_parts.unwrap_or_default();
    Out(*mut E) => &'a mut [E], written: true, required: true, from_raw_parts_mut.unwrap_or_default();
    MaybeIn(*const E) => Option<&'a [E]>, written: false, required: false, from_raw_parts;
    MaybeOut(*mut E) => Option<&'a mut [E]>, written: true, required: false, from_raw_parts_mut;
}

macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        #[allow(non_snake_case, unused_parens)]
        impl<$first: Loan, $($rest: Loan),+> Loan for ($first, $($rest),+) {
            type Lent<'a> = ($first::Lent<'a>, $($rest::Lent<'a>),+) where Self: 'a;

            #[inline(always)]
            fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool {
                let ($first, $($rest),+) = self;
                $first.any(test) $(|| $rest.any(test))+
            }

            #[inline(always)]
            fn is_tangled(self) -> bool {
                let ($first, $($rest),+) = self;
                $first.is_tangled() || $first.clashes(($($rest),+)) || ($($rest),+).is_tangled()
            }

            #[inline(always)]
            unsafe fn lend<'a>(self) -> Self::Lent<'a> {
                let ($first, $($rest),+) = self;
                // SAFETY: the caller's promise covers each.
                unsafe { ($first.lend(), $($rest.lend()),+) }
            }
        }
        tuples!($($rest)+);
    };
}

tuples!(A B C D E F);
