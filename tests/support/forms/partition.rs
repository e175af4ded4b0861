//! `partition` by dynamic programming over every place that each machine can end.

use bottleneck::Error;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::Tune;
use super::draw::{Draw, Plain, Terms};

#[derive(Debug)]
struct Chain<T> {
    weight: Vec<T>,
    c: Option<Vec<T>>,
    size: Vec<T>,
    room: Option<Vec<T>>,
    terms: Terms,
}

fn sum<T: Plain>(values: &[T]) -> BigInt {
    values.iter().map(|value| T::numerator(value.place())).sum()
}

/// The place of the time that a load at this place takes.
pub fn time<T: Plain>(c: Option<T>, load: u128) -> u128 {
    match c {
        Some(c) if T::ULPS == 0 => c.line(T::default(), load),
        Some(c) => (f64::from_bits(c.place()) * f64::from_bits(load as u64)).to_bits().into(),
        None => load,
    }
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (n, m, zeros) = (draw.size().min(40), 1 + draw.below(6), [0, 10, 60][draw.below(3)]);
    let (weight, size) = (draw.values::<T>(n, zeros), draw.values::<T>(n, 10));
    let has_rooms = draw.below(3) == 0;
    let mut room = || match draw.below(5) {
        0 if T::ULPS > 0 => T::at(T::END),
        _ => {
            let start = draw.below(n);
            draw.near(&sum(&size[start..n.min(start + 2 * n.div_ceil(m))]))
        }
    };
    let room = has_rooms.then(|| (0..m).map(|_| room()).collect());
    let mut chain = Chain { weight, c: draw.maybe(m, 0), size, room, terms: draw.terms(m, 3) };
    if draw.below(4) == 0 {
        chain.terms.lower = chain.terms.upper.iter().map(|&most| most.min(1)).collect();
    }

    let (rooms, mut x) = (chain.room.as_deref().map(|room| (&chain.size[..], room)), vec![-7; m]);
    let seen = bottleneck::partition(
        &chain.weight,
        chain.c.as_deref(),
        rooms,
        tune(chain.terms.options()),
        &mut x,
    );
    assert_eq!(seen.map(|done| done.finish.place().into()), chain.least_finish(), "{chain:?}");
    let Ok(done) = seen else { return assert_eq!(x, vec![-7; m]) };
    let mut end = 0;
    let mut time = |j: usize| {
        end += x[j] as usize;
        chain.time(j, end - x[j] as usize, end).expect("the run is allowed")
    };
    let times: Vec<u128> = (0..m).map(&mut time).collect();
    let latest = times.iter().position(|&time| time >= done.finish.place().into());
    assert_eq!(
        (end, latest, times.iter().max()),
        (n, Some(done.index), Some(&done.finish.place().into())),
        "{chain:?}"
    );

    let is_free = chain.terms.upper.iter().all(|&most| most == i64::MAX)
        && chain.terms.lower.iter().all(|&least| least <= 1);
    if is_free && chain.c.is_none() && !has_rooms && n >= m {
        let (least, most) = (x.iter().min().unwrap(), x.iter().max().unwrap());
        let are_equal = chain.weight.iter().all(|&weight| weight == chain.weight[0]);
        assert!(*least > 0 && (!are_equal || most - least <= 1), "{chain:?}: {x:?}");
    }
}

impl<T: Plain> Chain<T> {
    /// The place of machine `j`'s time for a run, if it may take that.
    fn time(&self, j: usize, start: usize, end: usize) -> Option<u128> {
        let fits = |room: &Vec<T>| {
            room[j].place() == T::END || self.terms.fits(&sum(&self.size[start..end]), room[j])
        };
        let is_allowed = (self.terms.lower[j]..=self.terms.upper[j])
            .contains(&((end - start) as i64))
            && self.room.as_ref().is_none_or(fits);
        let load = T::nearest_place(&sum(&self.weight[start..end])).to_u128().expect("a place");
        is_allowed.then(|| time(self.c.as_ref().map(|c| c[j]), load))
    }

    fn least_finish(&self) -> Result<u128, Error> {
        let n = self.weight.len();
        let mut best: Vec<Option<u128>> = (0..=n).map(|end| (end == 0).then_some(0)).collect();
        for j in 0..self.terms.lower.len() {
            let via = |start: usize, end: usize| Some(best[start]?.max(self.time(j, start, end)?));
            best = (0..=n).map(|end| (0..=end).filter_map(|start| via(start, end)).min()).collect();
        }
        match best[n] {
            Some(finish) if finish >= T::END.into() => Err(Error::Overflow),
            finish => finish.ok_or(Error::Infeasible { index: None }),
        }
    }
}
