//! One problem of few items within budgets, with its items in the lanes of a climb.

use arrayvec::ArrayVec;
use fearless_simd::prelude::*;

use super::goods::Goods;
use crate::data::{Error, Options, Solution};
use crate::host::vectors::on_vectors;
use crate::number::lanes::{Lanes, MAX_LANES, has_own_loops, integers, lesser, splat};
use crate::number::{Chunk, Number, each_chunk};
use crate::search::climb::{Climb, GENERAL, Group, LineSums, Peak, Priced, RATES_ONLY};
use crate::stairs::{Items, Rates, Stairs};

/// Tuned: past this the search is the faster.
const MAX_VECTORS: usize = 32;
const MAX_ITEMS: usize = MAX_VECTORS * MAX_LANES;
/// Tuned: the most budgets that are tried as the one that binds.
const MAX_TRIES: usize = 3;

/// A call whose lengths match, with a row of `a` for each of `b`.
pub struct Few<'a, 'o, T> {
    pub a: &'a [T],
    pub b: &'a [T],
    pub options: &'a Options<'o>,
    pub takes_debts: bool,
}

impl<T: Number> Few<'_, '_, T> {
    /// Writes `x` and a solution for each budget, or returns false with `x` untouched.
    #[inline(never)]
    pub fn solve(&self, goods: &Goods<T>, x: &mut [i64], solutions: &mut [Solution<T>]) -> bool {
        let (engine, &Options { lower, upper, .. }) = (self.options.serial_engine(), self.options);
        macro_rules! climb {
            ($stairs:expr) => {{
                let items = Items { stairs: *$stairs, lower, upper, drops_out: false };
                let propose = |k: usize, solution| solutions[k] = solution;
                on_vectors!(engine.vectors.for_items(x.len()), simd => {
                    has_own_loops(simd) && self.climb::<_, _, MAX_VECTORS, GENERAL>(simd, &items, x, propose)
                })
            }};
        }
        x.len() <= MAX_ITEMS
            && !engine.plain
            && match goods {
                Goods::Rates(rates) => climb!(rates),
                Goods::Offsets(offsets) => climb!(offsets),
                Goods::Kits(kits) => climb!(kits),
            }
    }

    /// The last solutions that it proposes are the answer, if it returns true.
    #[inline(always)]
    fn climb<S: Simd, K: Stairs<Price = T>, const VECTORS: usize, const EXTRAS: usize>(
        &self,
        simd: S,
        items: &Items<K>,
        x: &mut [i64],
        mut propose: impl FnMut(usize, Solution<T>),
    ) -> bool {
        let (n, m, tolerance) = (x.len(), self.b.len(), self.options.tolerance::<T>() as i64);
        if vectors_for(simd, n) > VECTORS {
            return false;
        }
        let (mut groups, mut sums) = (ArrayVec::<_, VECTORS>::new(), LineSums::new(simd));
        each_chunk(
            simd,
            n,
            #[inline(always)]
            |chunk| {
                // The sums fill the wait for the group's division.
                let group = Group::load(chunk, items, Some(&self.a[..n]));
                sums.add::<K, EXTRAS>(&group);
                groups.push(group);
            },
        );
        let groups = if VECTORS < MAX_VECTORS { &mut groups[..VECTORS] } else { &mut groups[..] };
        let (has_lower, has_ceiling, takes_debts) =
            (items.lower.is_some(), items.upper.is_some(), self.takes_debts);
        let mut climb = Climb::<S, K, true, EXTRAS> {
            simd,
            stairs: &items.stairs,
            groups,
            has_lower,
            has_ceiling,
            drops_out: false,
            takes_debts,
        };
        // No cost that a climb proves comes near a larger budget.
        macro_rules! budget {
            ($k:expr) => {
                splat(simd, lesser(f64::LANE_LIMIT, self.b[$k].approximate()))
            };
        }

        // The budget that looks tightest mostly is. If another is broken, that one is tried next.
        let (mut tightest, mut line) = (0, climb.cost_line_from(sums));
        for k in 1..m {
            self.load_prices(&mut climb, k, n);
            let other = climb.cost_line();
            if other.level_for(budget!(k))[0] < line.level_for(budget!(tightest))[0] {
                (tightest, line) = (k, other);
            }
        }
        'tries: for attempt in 0..m.min(MAX_TRIES) {
            self.load_prices(&mut climb, tightest, n);
            if attempt > 0 {
                line = climb.cost_line();
            }
            let peak = climb.peak(&line, budget!(tightest), tolerance);
            let mut next_fits = peak.has_next;
            for k in 0..m {
                self.load_prices(&mut climb, k, n);
                let about = if m == 1 {
                    climb.next_cost_beyond(&peak, &line, budget!(k))
                } else {
                    climb.rough_next_cost(&peak)
                };
                let priced = climb.price(&peak, budget!(k), about, tolerance);
                if !(priced.fits & peak.exact).all_true() {
                    tightest = k;
                    continue 'tries;
                }
                next_fits &= priced.next_fits;
                propose(k, solution_in(&peak, &priced, 0));
            }
            if next_fits.any_true() {
                return false;
            }
            each_chunk(
                simd,
                n,
                #[inline(always)]
                |chunk: Chunk<S, false>| {
                    chunk.store(integers::<S>(climb.groups[chunk.at / S::f64s::LEN].counts), x)
                },
            );
            return true;
        }
        false
    }

    #[inline(always)]
    fn load_prices<S: Simd, K, const EXTRAS: usize>(
        &self,
        climb: &mut Climb<S, K, true, EXTRAS>,
        k: usize,
        n: usize,
    ) {
        if self.b.len() > 1 {
            let prices = &self.a[k * n..][..n];
            each_chunk(
                climb.simd,
                n,
                #[inline(always)]
                |chunk: Chunk<S, false>| {
                    climb.groups[chunk.at / S::f64s::LEN].price = chunk.trimmed(chunk.load(prices))
                },
            );
        }
    }
}

type Search<T> = fn(&[T], &[T], T, &Options, &mut [i64]) -> Result<Solution<T>, Error>;

/// The same for rates only, one budget and no bounds, compiled for just that. It calls `search` itself
/// where it fails, which spares the answer a slow copy on its way out.
#[inline(always)]
pub fn solve_rates<T: Number>(
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
    search: Search<T>,
) -> Result<Solution<T>, Error> {
    let (n, engine) = (c.len(), options.serial_engine());
    if !(1..=MAX_ITEMS).contains(&n)
        || a.len() != n
        || x.len() != n
        || engine.plain
        || !b.is_amount()
    {
        return search(c, a, b, options, x);
    }
    on_vectors!(engine.vectors.for_items(x.len()), simd => match climb_rates(simd, c, a, b, options, x) {
        Some(solution) => Ok(solution),
        None => search(c, a, b, options, x),
    })
}

#[inline(always)]
fn climb_rates<S: Simd, T: Number>(
    simd: S,
    c: &[T],
    a: &[T],
    b: T,
    options: &Options,
    x: &mut [i64],
) -> Option<Solution<T>> {
    let (few, mut answer) = (Few { a, b: &[b], options, takes_debts: false }, None);
    let items =
        Items { stairs: Rates { c: &c[..x.len()] }, lower: None, upper: None, drops_out: false };
    let propose = |_, solution| answer = Some(solution);
    // One or two vectors stay in registers.
    let is_solved = match vectors_for(simd, x.len()) {
        1 if has_own_loops(simd) => few.climb::<_, _, 1, RATES_ONLY>(simd, &items, x, propose),
        2 if has_own_loops(simd) => few.climb::<_, _, 2, RATES_ONLY>(simd, &items, x, propose),
        _ => few.climb::<_, _, MAX_VECTORS, RATES_ONLY>(simd, &items, x, propose),
    };
    answer.filter(|_| is_solved)
}

#[inline(always)]
fn vectors_for<S: Simd>(_: S, items: usize) -> usize {
    items.div_ceil(S::f64s::LEN)
}

#[inline(always)]
pub fn solution_in<S: Simd, T: Number>(
    peak: &Peak<S>,
    priced: &Priced<S>,
    lane: usize,
) -> Solution<T> {
    Solution {
        objective: T::from_lane(peak.objective[lane]),
        spent: T::from_lane(priced.spent[lane]),
        next_budget: (peak.has_next.to_bitmask() >> lane & 1 == 1)
            .then_some(T::from_lane(priced.next_budget[lane])),
        index: peak.index[lane] as usize,
    }
}
