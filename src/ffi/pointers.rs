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
    pub fn overlaps(self, other: Self) -> bool {
        let starts_within =
            |inner: Self, outer: Self| inner.first.wrapping_sub(outer.first) < outer.bytes;
        (self.is_written || other.is_written)
            && (self.bytes > 0 && other.bytes > 0)
            && (starts_within(self, other) || starts_within(other, self))
    }
}

/// One or more pointers, each with its length.
pub trait Pointers: Copy {
    type Slices<'a>
    where
        Self: 'a;

    fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool;

    /// Whether two of its own arrays clash.
    #[inline(always)]
    fn overlaps_itself(self) -> bool {
        false
    }

    /// # Safety
    ///
    /// Each pointer is null or valid for its length, and no region is unusable or overlaps.
    unsafe fn slices<'a>(self) -> Self::Slices<'a>;

    #[inline(always)]
    fn overlaps(self, other: impl Pointers) -> bool {
        self.any(
            #[inline(always)]
            |one| {
                other.any(
                    #[inline(always)]
                    |region| one.overlaps(region),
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

        impl<E: Copy> Pointers for $name<E> {
            type Slices<'a> = $lent where E: 'a;

            #[inline(always)]
            fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool {
                test(Region::of(self.0, self.1, $written, $required))
            }

            #[inline(always)]
            unsafe fn slices<'a>(self) -> Self::Slices<'a> {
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
        impl<$first: Pointers, $($rest: Pointers),+> Pointers for ($first, $($rest),+) {
            type Slices<'a> = ($first::Slices<'a>, $($rest::Slices<'a>),+) where Self: 'a;

            #[inline(always)]
            fn any(self, test: impl Fn(Region) -> bool + Copy) -> bool {
                let ($first, $($rest),+) = self;
                $first.any(test) $(|| $rest.any(test))+
            }

            #[inline(always)]
            fn overlaps_itself(self) -> bool {
                let ($first, $($rest),+) = self;
                $first.overlaps_itself() || $first.overlaps(($($rest),+)) || ($($rest),+).overlaps_itself()
            }

            #[inline(always)]
            unsafe fn slices<'a>(self) -> Self::Slices<'a> {
                let ($first, $($rest),+) = self;
                // SAFETY: the caller's promise covers each.
                unsafe { ($first.slices(), $($rest.slices()),+) }
            }
        }
        tuples!($($rest)+);
    };
}

tuples!(A B C D E F);
