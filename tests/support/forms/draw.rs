//! From bytes to numbers that tie often and reach the ends of their type.

use bottleneck::Options;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::reference::Exact;

/// What a count holds until a call writes it.
pub const UNWRITTEN: i64 = -7;

pub trait Plain: Exact {
    fn from_tenths(tenths: u64) -> Self;

    /// `over`, for a place that is only compared with those of the type.
    fn line(self, base: Self, count: u128) -> u128 {
        self.over(base, &count.into()).to_u128().unwrap_or(u128::MAX)
    }
}

impl Plain for i64 {
    fn from_tenths(tenths: u64) -> Self {
        tenths as i64
    }
}

impl Plain for f64 {
    fn from_tenths(tenths: u64) -> Self {
        tenths as f64 / 10.0
    }
}

pub fn cost<T: Plain>(a: &[T], x: &[impl Clone + Into<BigInt>]) -> BigInt {
    a.iter().zip(x).map(|(price, count)| T::numerator(price.place()) * count.clone().into()).sum()
}

/// The options of a call.
#[derive(Clone, Debug)]
pub struct Terms {
    pub lower: Vec<i64>,
    pub upper: Vec<i64>,
    pub strict: bool,
}

impl Terms {
    pub fn options(&self) -> Options<'_> {
        let mut options = Options::new().strict(self.strict);
        if self.lower.iter().any(|&count| count > 0) {
            options = options.lower(&self.lower);
        }
        if self.upper.iter().any(|&count| count < i64::MAX) {
            options = options.upper(&self.upper);
        }
        options
    }

    pub fn ulps<T: Plain>(&self) -> u128 {
        if self.strict { 0 } else { T::ULPS.into() }
    }

    pub fn cap(&self, i: usize) -> u128 {
        if self.upper[i] == i64::MAX { u128::MAX } else { self.upper[i] as u128 }
    }

    /// The place of the most that fits an amount at this `place`.
    pub fn limit<T: Plain>(&self, place: u128) -> u128 {
        let most = if T::ULPS > 0 { u128::from(T::END - 1) } else { u128::MAX };
        if place == 0 { 0 } else { place.saturating_add(self.ulps::<T>()).min(most) }
    }

    pub fn fits<T: Plain>(&self, cost: &BigInt, b: T) -> bool {
        *cost <= T::numerator(self.limit::<T>(b.place().into()) as u64)
    }

    pub fn reported<T: Plain>(&self, cost: &BigInt, b: T) -> Option<T> {
        let mut place = T::nearest_place(cost).to_u64()?.min(T::END);
        place += u64::from(self.strict && place < T::END && T::numerator(place) < *cost);
        let place = if self.fits(cost, b) { place.min(b.place()).min(T::END - 1) } else { place };
        (place < T::END).then(|| T::at(place))
    }
}

/// Goes on with stirred bytes once the given ones run out.
pub struct Draw<'a> {
    bytes: std::slice::Iter<'a, u8>,
    stirred: u64,
}

impl<'a> Draw<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: bytes.iter(), stirred: 1 }
    }

    pub fn bits(&mut self, bytes: usize) -> u64 {
        (0..bytes).fold(0, |bits, _| {
            let byte = self.bytes.next().map_or(self.stirred >> 56, |&byte| byte.into());
            self.stirred = self.stirred.wrapping_add(byte + 1).wrapping_mul(0x5851_f42d_4c95_7f2d);
            bits << 8 | byte
        })
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.bits(1) as usize % end
    }

    pub fn size(&mut self) -> usize {
        let most = [3, 5, 9, 9, 20, 70][self.below(6)];
        1 + self.below(most)
    }

    /// Of one style, with `zeros` in a hundred.
    pub fn values<T: Plain>(&mut self, n: usize, zeros: usize) -> Vec<T> {
        let (style, centre) = (self.below(12), self.bits(8) >> (1 + self.below(3) * 9));
        let mut value = || {
            let place = match style {
                _ if self.below(100) < zeros => return T::default(),
                0..=2 => return T::from_tenths(1 + self.bits(1) % 4),
                3..=5 => return T::from_tenths(1 + self.bits(1) % 40),
                6 => return T::from_tenths(1 + self.bits(3)),
                7 => T::from_tenths(30).place() + self.bits(1) % 9,
                8 => centre + self.bits(1) % 9,
                9 => centre ^ self.bits(7),
                10 => self.bits(8) >> (1 + self.below(63)),
                _ => [1, 9, T::END - 1, T::END - 3, centre][self.below(5)],
            };
            T::at(place.clamp(1, T::END - 1))
        };
        (0..n).map(|_| value()).collect()
    }

    pub fn maybe<T: Plain>(&mut self, n: usize, zeros: usize) -> Option<Vec<T>> {
        (self.below(2) == 0).then(|| self.values(n, zeros))
    }

    /// About `value` times a count below `most`, or now and then far more.
    pub fn times<T: Plain>(&mut self, value: T, most: usize) -> T {
        let count = if self.below(8) == 0 {
            self.bits(6) >> self.below(40)
        } else {
            self.bits(2) % most as u64
        };
        T::at(value.line(T::default(), count.into()).min((T::END - 1).into()) as u64)
    }

    /// On `cost`, or a few places from it.
    pub fn near<T: Plain>(&mut self, cost: &BigInt) -> T {
        let nudge = [0, 0, 0, -1, 1, -4, -5, 4, 5, 1 << 10, 1 << 48][self.below(11)];
        let place = T::nearest_place(cost).to_u64().unwrap_or(T::END);
        T::at(place.saturating_add_signed(nudge).min(T::END - 1))
    }

    /// Each bound is there one time in `odds`.
    pub fn terms(&mut self, n: usize, odds: usize) -> Terms {
        let [has_lower, has_upper] = [(); 2].map(|()| self.below(odds) == 1);
        let lower: Vec<i64> =
            (0..n).map(|_| [0, 0, 1, 2, 9][self.below(5)] * i64::from(has_lower)).collect();
        let mut gap = || {
            if has_upper {
                [0, 3, 40, 1 << 30, i64::MAX, i64::MAX][self.below(6)]
            } else {
                i64::MAX
            }
        };
        let upper = lower.iter().map(|least| least.saturating_add(gap())).collect();
        Terms { lower, upper, strict: self.below(3) == 0 }
    }
}
