//! Curves of time against price, and the two ways to merge them.
//!
//! A group's time and price never fall when a member's rise, even with rounding. So a point that is
//! beaten within a member is of no use to the group, and the members' curves give the group's.

use std::collections::TryReserveError;

use crate::host::memory::collected;
use crate::number::Number;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    /// A number of processors.
    pub price: u64,
    /// An ordinal. `T::END_ORDINAL` stands for every time that does not fit `T`.
    pub time: u64,
}

/// The points that no other beats: prices rise and times fall, both strictly. Prices above
/// [`max_price`] are left out, so it may be empty.
pub struct Curve(Vec<Point>);

/// Up to this, `T` has every whole number.
pub fn max_price<T: Number>() -> u64 {
    if T::IS_INTEGER { i64::MAX as u64 } else { 1 << f64::MANTISSA_DIGITS }
}

impl Curve {
    pub fn of(choices: impl ExactSizeIterator<Item = Point>) -> Result<Self, TryReserveError> {
        let mut points = collected(choices)?;
        points.sort_unstable();
        points.dedup_by(|dearer, kept| dearer.time >= kept.time);
        Ok(Self(points))
    }

    pub fn try_clone(&self) -> Result<Self, TryReserveError> {
        collected(self.0.iter().copied()).map(Self)
    }

    pub fn fastest_within(&self, price: u64) -> Option<Point> {
        self.0[..self.0.partition_point(|point| point.price <= price)].last().copied()
    }

    pub fn cheapest_within(&self, time: u64) -> Option<Point> {
        self.0.get(self.0.partition_point(|point| point.time > time)).copied()
    }

    /// From the cheapest pair on, only speeding up the slower of the two gains anything.
    pub fn beside<T: Number>(&self, other: &Self) -> Result<Self, TryReserveError> {
        let mut points = self.room_to_merge(other)?;
        let (mut i, mut j) = (0, 0);
        while let (Some(left), Some(right)) = (self.0.get(i), other.0.get(j)) {
            let point = Point { price: left.price + right.price, time: left.time.max(right.time) };
            if point.price > max_price::<T>() {
                break;
            }
            points.push(point);
            i += usize::from(left.time == point.time);
            j += usize::from(right.time == point.time);
        }
        Ok(Self(points))
    }

    /// From the fastest pair on, only slowing down the dearer of the two saves anything.
    pub fn then<T: Number>(&self, other: &Self) -> Result<Self, TryReserveError> {
        let mut points = self.room_to_merge(other)?;
        let (mut i, mut j) = (self.0.len(), other.0.len());
        while let (Some(left), Some(right)) = (self.0[..i].last(), other.0[..j].last()) {
            let price = left.price.max(right.price);
            points.push(Point { price, time: sum_of_times::<T>(left.time, right.time) });
            i -= usize::from(left.price == price);
            j -= usize::from(right.price == price);
        }
        points.reverse();
        // Different sums can round to one time.
        points.dedup_by_key(|point| point.time);
        Ok(Self(points))
    }

    fn room_to_merge(&self, other: &Self) -> Result<Vec<Point>, TryReserveError> {
        let mut points = Vec::new();
        points.try_reserve_exact(self.0.len() + other.0.len())?;
        Ok(points)
    }
}

fn sum_of_times<T: Number>(first: u64, second: u64) -> u64 {
    if T::IS_INTEGER {
        first.saturating_add(second).min(T::END_ORDINAL as u64)
    } else {
        (f64::from_bits(first) + f64::from_bits(second)).to_bits()
    }
}
