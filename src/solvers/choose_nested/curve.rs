//! Curves of time against price, and the two ways to merge them.
//!
//! A group's time and price never fall when a member's rise, even with rounding. So a point that is
//! beaten within a member is of no use to the group, and the members' curves give the group's.

use std::collections::TryReserveError;
use std::ops::Range;

use crate::number::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    /// A number of processors.
    pub price: u64,
    /// An ordinal. `T::END_ORDINAL` stands for every time that does not fit `T`.
    pub time: u64,
}

/// Where a curve's points are in [`Curves`]. They are those that no other beats: prices rise and times
/// fall, both strictly. Prices above [`max_price`] are left out, so there may be none.
pub type Curve = Range<usize>;

/// All the curves end to end. With an allocation for each, large calls would spend most of their time on page faults.
pub struct Curves(Vec<Point>);

/// Up to this, `T` has every whole number.
pub fn max_price<T: Number>() -> u64 {
    if T::IS_INTEGER { i64::MAX as u64 } else { 1 << f64::MANTISSA_DIGITS }
}

impl Curves {
    /// Has room for the curves of these `choices` in a layout of ordinary depth, and grows for others.
    pub fn for_choices(choices: usize) -> Result<Self, TryReserveError> {
        const POINTS_PER_CHOICE: usize = 4;
        let mut points = Vec::new();
        points.try_reserve_exact(choices.saturating_mul(POINTS_PER_CHOICE))?;
        Ok(Self(points))
    }

    pub fn end(&self) -> usize {
        self.0.len()
    }

    pub fn add(
        &mut self,
        choices: impl ExactSizeIterator<Item = Point>,
    ) -> Result<Curve, TryReserveError> {
        let start = self.end();
        self.0.try_reserve(choices.len())?;
        self.0.extend(choices);
        self.0[start..].sort_unstable();
        Ok(self.keep_unbeaten(start, start))
    }

    pub fn fastest_within(&self, curve: &Curve, price: u64) -> Option<Point> {
        let points = &self.0[curve.clone()];
        points[..points.partition_point(|point| point.price <= price)].last().copied()
    }

    pub fn cheapest_within(&self, curve: &Curve, time: u64) -> Option<Point> {
        let points = &self.0[curve.clone()];
        points.get(points.partition_point(|point| point.time > time)).copied()
    }

    /// From the cheapest pair on, only speeding up the slower of the two gains anything. The result
    /// replaces all the curves from `spare` on.
    pub fn beside<T: Number>(
        &mut self,
        mut one: Curve,
        mut other: Curve,
        spare: usize,
    ) -> Result<Curve, TryReserveError> {
        let start = self.end();
        self.0.try_reserve(one.len() + other.len())?;
        while !one.is_empty() && !other.is_empty() {
            let (left, right) = (self.0[one.start], self.0[other.start]);
            let point = Point { price: left.price + right.price, time: left.time.max(right.time) };
            if point.price > max_price::<T>() {
                break;
            }
            self.0.push(point);
            one.start += usize::from(left.time == point.time);
            other.start += usize::from(right.time == point.time);
        }
        Ok(self.keep_unbeaten(start, spare))
    }

    /// From the fastest pair on, only slowing down the dearer of the two saves anything. The result
    /// replaces all the curves from `spare` on.
    pub fn in_turn<T: Number>(
        &mut self,
        mut one: Curve,
        mut other: Curve,
        spare: usize,
    ) -> Result<Curve, TryReserveError> {
        let start = self.end();
        self.0.try_reserve(one.len() + other.len())?;
        while !one.is_empty() && !other.is_empty() {
            let (left, right) = (self.0[one.end - 1], self.0[other.end - 1]);
            let price = left.price.max(right.price);
            self.0.push(Point { price, time: sum_of_times::<T>(left.time, right.time) });
            one.end -= usize::from(left.price == price);
            other.end -= usize::from(right.price == price);
        }
        self.0[start..].reverse();
        // Different sums can round to one time, and then the dearer point is beaten.
        Ok(self.keep_unbeaten(start, spare))
    }

    /// Makes a curve of the sorted points from `start` on, and moves it down to `place`.
    fn keep_unbeaten(&mut self, start: usize, place: usize) -> Curve {
        let (mut end, mut fastest) = (place, u64::MAX);
        for k in start..self.end() {
            if self.0[k].time < fastest {
                (self.0[end], fastest) = (self.0[k], self.0[k].time);
                end += 1;
            }
        }
        self.0.truncate(end);
        place..end
    }
}

fn sum_of_times<T: Number>(first: u64, second: u64) -> u64 {
    if T::IS_INTEGER {
        first.saturating_add(second).min(T::END_ORDINAL as u64)
    } else {
        (f64::from_bits(first) + f64::from_bits(second)).to_bits()
    }
}
