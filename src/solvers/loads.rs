//! What each machine carries.

use std::collections::TryReserveError;

use crate::data::Error;
use crate::host::memory::{collected, filled};
use crate::number::{Cost, Extremes, FixedPoint, Number, Ordinal};

/// Writes each machine's load as the solvers reckon it: the exact sum of its items' weights, with
/// doubles rounded once. Item `i` is on the machine `machine[i]`, from 0 to `load.len() - 1`.
///
/// # Errors
///
/// [`Error::BadSize`], [`Error::BadWeight`], [`Error::BadStart`] for an element that is no machine,
/// [`Error::Overflow`] or [`Error::OutOfMemory`].
///
/// ```
/// let mut load = [0.0; 2];
/// bottleneck::loads(&[0.1; 10], &[1; 10], &mut load)?;
/// assert_eq!(load, [0.0, 1.0]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn loads<T: Number>(weight: &[T], machine: &[i64], load: &mut [T]) -> Result<(), Error> {
    if weight.is_empty() || load.is_empty() || machine.len() != weight.len() {
        return Err(Error::BadSize);
    }
    let extremes = Extremes::of(weight).map_err(|index| Error::BadWeight { index })?;
    if let Some(stray) = machine.iter().position(|j| !(0..load.len() as i64).contains(j)) {
        return Err(Error::BadStart { index: Some(stray) });
    }
    let sums = sums(weight, extremes, machine, load.len())?;
    if sums.iter().any(|&sum| sum >= T::END_ORDINAL) {
        return Err(Error::Overflow);
    }
    for (load, sum) in load.iter_mut().zip(sums) {
        *load = T::from_ordinal(sum).expect("every sum fits");
    }
    Ok(())
}

/// Adds in 128 bits where the weights' range allows, and else in the long accumulator.
pub fn sums<T: Number>(
    weight: &[T],
    extremes: Extremes,
    machine: &[i64],
    m: usize,
) -> Result<Vec<Ordinal>, TryReserveError> {
    let items = weight.iter().zip(machine).map(|(&weight, &j)| (weight, j as usize));
    let Some(point) = FixedPoint::covering::<T>(extremes, weight.len()) else {
        let mut sums = filled(m, T::Cost::default())?;
        items.for_each(|(weight, j)| sums[j].add(weight, 1));
        return collected(sums.iter().map(|sum| sum.rounded().nearest.into()));
    };
    let mut sums = filled(m, 0)?;
    items.for_each(|(weight, j)| sums[j] += point.units(weight));
    if !T::IS_INTEGER {
        sums.iter_mut().for_each(|sum| *sum = point.nearest(*sum).to_bits().into());
    }
    Ok(sums)
}
