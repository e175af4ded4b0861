//! A set of places in one machine word. Testing a word's worth of elements and then visiting those that
//! passed leaves no branch to mispredict, and no store that must wait for a test.

pub const WORD: usize = u64::BITS as usize;

/// Yields its places, rising.
#[derive(Clone, Copy)]
pub struct Bits(pub u64);

impl Bits {
    /// The places of those `elements` that pass the test. They are at most a [`WORD`].
    #[inline(always)]
    pub fn passing<E>(elements: &[E], mut test: impl FnMut(&E) -> bool) -> Self {
        debug_assert!(elements.len() <= WORD);
        let places = elements.iter().enumerate();
        Self(places.fold(0, |bits, (place, element)| bits | u64::from(test(element)) << place))
    }

    /// The place, if there is just one.
    #[inline(always)]
    pub fn only(self) -> Option<usize> {
        self.0.is_power_of_two().then_some(self.0.trailing_zeros() as usize)
    }

    /// The places below `len` that pass the test.
    #[inline(always)]
    pub fn below(len: usize, test: impl Fn(usize) -> bool) -> Self {
        debug_assert!(len <= WORD);
        Self((0..len).fold(0, |bits, place| bits | u64::from(test(place)) << place))
    }
}

impl Iterator for Bits {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let place = (self.0 != 0).then_some(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(place)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.0.count_ones() as usize;
        (len, Some(len))
    }
}

impl ExactSizeIterator for Bits {}
