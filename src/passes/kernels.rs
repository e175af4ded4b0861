//! Gives every kind of item its own copy of each loop.

use std::ops::Range;

use super::problem::{Kernels, MAX_LEVELS, Problem};
use super::steps::{Collector, Scan};
use super::survey::{Outline, Survey};
use super::{scan, survey_lanes, sweep};
use crate::host::Engine;
use crate::number::{Arithmetic, Levels};
use crate::stairs::Stairs;

impl<K: Stairs> Kernels<K::Price> for K {
    fn outline(&self) -> Outline {
        Outline {
            levels: Levels { are_integers: K::Level::IS_INTEGER },
            has_integer_data: K::Data::IS_INTEGER,
            end: K::END_ORDINAL,
            max_count: K::Data::MAX_COUNT,
            underprices_countless: K::COUNT_LIMIT < u64::MAX,
            ahead: self.ahead(),
            starts_at_zero: self.starts_at_zero(),
            is_curved: self.is_curved(),
        }
    }

    fn survey_lines(
        &self,
        prices: Option<&[K::Price]>,
        engine: Engine,
        run: Range<usize>,
    ) -> Survey {
        survey_lanes::of_lines(
            engine.vectors,
            self.part(run.clone()),
            prices.map(|prices| &prices[run]),
        )
    }

    fn survey_bounds(
        &self,
        problem: &Problem<K::Price>,
        run: Range<usize>,
        so_far: &Survey,
    ) -> Survey {
        let (items, prices) = (
            problem.items.with(*self).part(run.clone()),
            problem.prices.map(|prices| &prices[run]),
        );
        survey_lanes::of_bounds(problem.engine, &items, prices, so_far)
    }

    fn sweep(
        &self,
        problem: &Problem<K::Price>,
        run: Range<usize>,
        levels: &[f64; MAX_LEVELS],
        are_few: bool,
    ) -> [f64; MAX_LEVELS] {
        sweep::of_kind(*self, problem, run, levels, are_few)
    }

    fn scan(
        &self,
        problem: &Problem<K::Price>,
        run: Range<usize>,
        x: Option<&mut [i64]>,
        steps: &mut Collector<K::Price>,
        scan: &mut Scan<K::Price>,
    ) {
        scan::of_kind(*self, problem, run, x, steps, scan);
    }
}
