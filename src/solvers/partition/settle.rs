//! Mends the machines' runs one at a time until all are valid. Machine `j` runs from cut `j` to cut
//! `j + 1`, so moving a cut makes a neighbour due for another look.

use std::mem;
use std::ops::Range;

use crate::data::Error;
use crate::host::memory::Buffer;

/// The work that lower bounds have cost a call. A step is one item that a run slides past.
pub struct Work {
    pub steps: u64,
    pub max_steps: u64,
    /// The machines that were tried for heavy items. Only the tests limit these.
    pub takers_tried: usize,
    /// The runs that `recall` had to search for. Only the tests limit these too.
    pub runs_searched: usize,
}

impl Work {
    /// Tuned: the search for one machine's run takes about as long as this many steps.
    pub const STEPS_PER_SEARCH: usize = 16;

    pub fn within(max_steps: u64) -> Self {
        Self { steps: 0, max_steps, takers_tried: 0, runs_searched: 0 }
    }

    #[inline(always)]
    pub fn add(&mut self, steps: usize) -> Result<(), Error> {
        self.steps += steps as u64;
        if self.steps <= self.max_steps { Ok(()) } else { Err(Error::TooLarge) }
    }
}

/// Looks at machine `j`, and at the others as they become due. With `all_are_due`, every machine before `j`
/// is due from the start. `mend` gives a machine's new run, and never moves the first cut or the last. If
/// it gives none, that ends the search, and the result is false.
///
/// It sweeps back and forth over the machines that are due. Following each move up at once would take
/// quadratic time where many machines in turn must pass one heavy item.
#[inline(always)]
pub fn settle(
    cuts: &mut [usize],
    mut j: usize,
    all_are_due: bool,
    work: &mut Work,
    mut mend: impl FnMut(usize, Range<usize>, &mut Work) -> Result<Option<Range<usize>>, Error>,
) -> Result<bool, Error> {
    // The machines that are due in this sweep and in the next. Each list has the nearest last.
    let (mut first, mut second) = (Buffer::<usize, 32>::new(), Buffer::new());
    let (mut ahead, mut behind) = (&mut first, &mut second);
    let (mut is_backward, mut is_first_sweep) = (true, true);
    loop {
        let old = cuts[j]..cuts[j + 1];
        let Some(new) = mend(j, old.clone(), work)? else { return Ok(false) };
        (cuts[j], cuts[j + 1]) = (new.start, new.end);
        let earlier =
            (new.start != old.start || (is_first_sweep && all_are_due && j > 0)).then(|| j - 1);
        let later = (new.end != old.end).then_some(j + 1);
        let (next, passed) = if is_backward { (earlier, later) } else { (later, earlier) };
        if let Some(passed) = passed {
            behind.push(passed)?;
        }
        if let (true, Some(next)) = (is_first_sweep, next) {
            j = next;
            continue;
        }
        if next.is_none() && ahead.is_empty() {
            mem::swap(&mut ahead, &mut behind);
            (is_backward, is_first_sweep) = (!is_backward, false);
        }
        let Some(next) = next.or(ahead.last().copied()) else { return Ok(true) };
        if ahead.last() == Some(&next) {
            ahead.truncate(ahead.len() - 1);
        }
        work.add(Work::STEPS_PER_SEARCH)?;
        j = next;
    }
}
