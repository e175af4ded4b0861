//! A bound for many jobs that are nearly alike, and a few heavy ones.
//!
//! The pigeonhole rule counts a heavy job as one, though it takes the room of several. So heavy jobs are
//! cut into pieces of about the usual size. If even those do not fit, the jobs do not.

use std::collections::TryReserveError;

use super::bounds;
use super::packing::{Bins, Size, Sizes, Turn};
use crate::host::memory::reserved;

/// Tuned: the least size of a piece in each way that is tried, in sixteenths of the median job.
const SIXTEENTHS: [Size; 5] = [15, 14, 13, 16, 12];
pub const WAYS: usize = SIXTEENTHS.len();
/// Measured: the operations to cut and sort, for each job.
const CUT_COST: usize = 12;

/// The jobs with each heavy one in equal pieces. `None` if that cuts none, or more than doubles them.
pub fn cut(sizes: &Sizes, way: usize, turn: &mut Turn) -> Result<Option<Sizes>, TryReserveError> {
    let n = sizes.len();
    turn.spend(CUT_COST * n);
    let least = (sizes.get(n / 2) * SIXTEENTHS[way] / 16).max(1);
    let count = |rank| (sizes.get(rank) / least).max(1);
    let total: Size = (0..n).map(count).sum();
    if total == n as Size || total > 2 * n as Size {
        return Ok(None);
    }
    let mut pieces = reserved(total as usize)?;
    for (size, count) in (0..n).map(|rank| (sizes.get(rank), count(rank))) {
        pieces.extend((0..count).map(|piece| (size + piece) / count));
    }
    pieces.sort_unstable();
    Sizes::new(pieces.into_iter().rev()).map(Some)
}

/// As `bounds::rule_out`. A job may now be several pieces, so the slots are lifted.
pub fn rule_out(pieces: &Sizes, kinds: &mut [Bins], holds: &mut [usize], turn: &mut Turn) -> bool {
    kinds.iter_mut().for_each(|bins| bins.slots = pieces.len());
    bounds::rule_out(pieces, kinds, holds, turn)
}
