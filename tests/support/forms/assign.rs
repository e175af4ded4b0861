//! `assign` by the plain definition: the best of all ways to give each machine a set of jobs.

use std::iter::successors;

use bottleneck::{End, Error};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::Tune;
use super::draw::{Draw, Plain, Terms};

/// Up to this many jobs are always proved.
const FEW_JOBS: usize = 9;

#[derive(Debug)]
struct Jobs<T> {
    weight: Vec<T>,
    c: Option<Vec<T>>,
    gap: f64,
    start: Option<Vec<i64>>,
    max_steps: Option<u64>,
    terms: Terms,
}

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (n, m, zeros) =
        (draw.size().min(FEW_JOBS + 1), 1 + draw.below(4), [0, 0, 20][draw.below(3)]);
    let (weight, c) = (draw.values::<T>(n, zeros), draw.maybe(m, 0));
    let mut terms =
        Terms { lower: Vec::new(), upper: vec![i64::MAX; m], strict: draw.below(3) == 0 };
    if draw.below(3) == 0 {
        terms.upper.fill_with(|| (n.div_ceil(m) + draw.below(4)) as i64 - 1);
    }
    let gap = [0.0, 0.0, 1e-4, 0.25, 3.0][draw.below(5)];
    let start = (draw.below(4) == 0).then(|| (0..n).map(|_| draw.below(m) as i64).collect());
    let max_steps = (n > FEW_JOBS || draw.below(4) == 0).then(|| draw.bits(2) >> draw.below(16));
    let jobs = Jobs { weight, c, gap, start, max_steps, terms };

    let (mut options, mut machine) = (jobs.terms.options(), vec![-7; n]);
    if let Some(start) = &jobs.start {
        options = options.start(start);
    }
    if let Some(steps) = jobs.max_steps {
        options = options.max_steps(steps);
    }
    let seen =
        bottleneck::assign(&jobs.weight, m, jobs.c.as_deref(), gap, tune(options), &mut machine);
    let loads = jobs.loads();
    let (least, start) =
        (jobs.least_finish(&loads), jobs.start.as_ref().map(|start| jobs.times(&loads, start)));
    let done = match (seen, least, &start) {
        (Ok(done), Some(_), None | Some(Some(_))) => done,
        (Err(Error::BadStart { index: None }), _, Some(None))
        | (Err(Error::Infeasible { index: None }), None, None) => {
            return assert_eq!(machine, vec![-7; n]);
        }
        (Err(Error::Overflow), Some(least), _) if least >= T::END.into() || max_steps.is_some() => {
            return assert_eq!(machine, vec![-7; n]);
        }
        _ => panic!("{jobs:?}: {seen:?}"),
    };

    let what = format!("{jobs:?}: {machine:?}, {done:?}");
    let times = jobs.times(&loads, &machine).expect("it keeps upper");
    let (finish, bound) = (u128::from(done.finish.place()), u128::from(done.bound.place()));
    assert_eq!(times.iter().max(), Some(&finish), "{what}");
    assert_eq!(times.iter().position(|&time| time == finish), Some(done.index), "{what}");
    assert!(Some(bound) <= least && done.steps <= max_steps.unwrap_or(10_000_000), "{what}");

    let exact = |value: T| BigRational::from(T::numerator(value.place()));
    let allowed =
        exact(done.bound) * BigRational::from_float(jobs.gap).unwrap() + exact(done.bound);
    let is_near = exact(done.finish) <= allowed || finish <= jobs.terms.limit::<T>(bound);
    assert_eq!(done.end, if is_near { End::Optimal } else { End::StepLimit }, "{what}");
    assert!(is_near || max_steps.is_some(), "{what}");

    if let Some(Some(before)) = start {
        assert!(Some(&finish) < before.iter().max() || Some(machine) == jobs.start, "{what}");
    } else if jobs.c.is_none() && jobs.terms.upper[0] == i64::MAX && n >= m {
        assert!((0..m as i64).all(|j| machine.contains(&j)), "{what}");
    }
}

impl<T: Plain> Jobs<T> {
    /// The place of the load of each set of jobs, whose bits are its members.
    fn loads(&self) -> Vec<u128> {
        let mut sums = vec![BigInt::ZERO];
        for weight in &self.weight {
            let with_it: Vec<_> =
                sums.iter().map(|sum| sum + T::numerator(weight.place())).collect();
            sums.extend(with_it);
        }
        sums.iter().map(|sum| T::nearest_place(sum).to_u128().expect("a place")).collect()
    }

    /// The place of machine `j`'s time for a set, if it may take so many.
    fn time(&self, loads: &[u128], j: usize, set: usize) -> Option<u128> {
        let is_allowed = i64::from(set.count_ones()) <= self.terms.upper[j];
        is_allowed.then(|| super::partition::time(self.c.as_ref().map(|c| c[j]), loads[set]))
    }

    fn times(&self, loads: &[u128], machine: &[i64]) -> Option<Vec<u128>> {
        let mut sets = vec![0; self.terms.upper.len()];
        machine.iter().enumerate().for_each(|(job, &j)| sets[j as usize] |= 1 << job);
        sets.iter().enumerate().map(|(j, &set)| self.time(loads, j, set)).collect()
    }

    fn least_finish(&self, loads: &[u128]) -> Option<u128> {
        let mut best: Vec<Option<u128>> =
            (0..loads.len()).map(|set| (set == 0).then_some(0)).collect();
        for j in 0..self.terms.upper.len() {
            let via =
                |set: usize, own: usize| Some(best[set - own]?.max(self.time(loads, j, own)?));
            let subsets =
                |set: usize| successors(Some(set), move |own| Some(own.checked_sub(1)? & set));
            best = (0..loads.len())
                .map(|set| subsets(set).filter_map(|own| via(set, own)).min())
                .collect();
        }
        best[loads.len() - 1]
    }
}
