//! Guesses which step breaks the budget, in a window that has too many to collect. Those that found
//! room are a sample of them, and a crowd shows in it by its size.

use super::select::sort;
use crate::number::Number;
use crate::passes::steps::Step;

/// Tuned: a larger sample takes longer to sort than it saves in probes.
const MAX_SAMPLE: usize = 256;
/// Tuned: a sample shows crowds if it has more than this many steps for each height.
const STEPS_PER_HEIGHT: usize = 2;
/// Tuned: without crowds, the sample is thinned until a gap has about `items / ITEMS_PER_GAP_STEP` steps.
const ITEMS_PER_GAP_STEP: usize = 96;

pub struct Sample<'a, T> {
    /// At most one for each height, rising.
    pub steps: &'a [Step<T>],
    /// The place of the one that probably breaks the budget.
    pub likely: usize,
    /// About how many of the window's steps each sampled one stands for.
    pub scale: f64,
    pub has_crowds: bool,
}

/// `room` holds the steps of the first few of `items`, and the window's foot leaves `left` to spend.
pub fn sample<T: Number>(room: &mut [Step<T>], items: usize, mut left: f64) -> Sample<'_, T> {
    let stride = room.len().div_ceil(MAX_SAMPLE);
    let size = room.len() / stride;
    (0..size).for_each(|k| room[k] = room[k * stride]);
    let steps = &mut room[..size];
    let reached = steps.iter().fold(0, |last, step| last.max(step.item)) + 1;
    let scale = (stride * items) as f64 / reached as f64;

    sort(steps);
    let heights = steps.chunk_by(|one, other| one.height == other.height).count();
    let has_crowds = size > STEPS_PER_HEIGHT * (heights - 1);
    // Without crowds, the probes need only leave a gap whose steps are few enough to collect.
    let gap =
        if has_crowds { 1 } else { ((items / ITEMS_PER_GAP_STEP) as f64 / scale) as usize + 1 };
    let (mut last, mut likely) = (0, 0);
    for k in 0..size {
        if k % gap == 0 && steps[k].height > steps[last].height {
            last += 1;
            steps[last] = steps[k];
        }
        if left >= 0.0 {
            likely = last;
        }
        left -= scale * steps[k].price.approximate();
    }
    Sample { steps: &steps[..=last], likely, scale: scale * gap as f64, has_crowds }
}
