//! Guesses the best level from one that fits and is near it. It lists the choices in doubt, and pays for
//! one upgrade after another in rounded arithmetic. The guess counts only once it is proved. On thousands of
//! short tables, that saves 10 to 25% of a call over pruning.

use std::collections::TryReserveError;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::pricing::{Priced, merits, suits_lanes};
use super::tables::Tables;
use crate::data::Error;
use crate::host::bits::Bits;
use crate::host::memory::Buffer;
use crate::host::vectors::on_vectors;
use crate::number::{Number, each_chunk};

/// Pairs of a merit and its choice.
type Steps = Buffer<(u64, usize)>;

/// Probably the best level, if the one that is `priced` fits and few choices in `doubt` are above it.
pub fn guess_level<T: Number>(
    tables: &Tables<T>,
    priced: Priced,
    doubt: &Range<u64>,
    amount: f64,
) -> Result<Option<u64>, Error> {
    if !suits_lanes(tables) {
        return Ok(None);
    }
    tables.engine.pass(tables.choices());
    let mut steps = Steps::new();
    // Choices with the priced level as their merit are not paid for yet.
    let levels = priced.level..doubt.end;
    on_vectors!(tables.engine.vectors, simd => list(simd, tables, levels, &mut steps))?;
    steps.sort_unstable();
    let mut left = amount - priced.cost;
    let too_dear = steps.iter().find(|&&(_, choice)| {
        left -= tables.rough_price(choice + 1) - tables.rough_price(choice);
        left < 0.0
    });
    Ok(too_dear.map(|&(merit, _)| merit))
}

/// Lists each choice whose merit is among the `levels`.
#[inline(always)]
fn list<S: Simd, T: Number>(
    simd: S,
    tables: &Tables<T>,
    levels: Range<u64>,
    steps: &mut Steps,
) -> Result<(), TryReserveError> {
    let (value, mirror, mut outcome) = (tables.value, tables.mirror, Ok(()));
    each_chunk::<S, true>(
        simd,
        value.len(),
        #[inline(always)]
        |chunk| {
            let merits = merits(chunk, value, mirror);
            let within = merits.simd_ge(levels.start as i64) & merits.simd_lt(levels.end as i64);
            let lanes = chunk.within(within).to_bitmask();
            if lanes != 0 && outcome.is_ok() {
                outcome = add_steps(tables, chunk.at, Bits(lanes), steps);
            }
        },
    );
    outcome
}

/// Few vectors have any, and the loop over the others is twice as fast without this in it.
#[cold]
#[inline(never)]
fn add_steps<T: Number>(
    tables: &Tables<T>,
    at: usize,
    lanes: Bits,
    steps: &mut Steps,
) -> Result<(), TryReserveError> {
    lanes.map(|lane| at + lane).try_for_each(|choice| steps.push((tables.merit(choice), choice)))
}
