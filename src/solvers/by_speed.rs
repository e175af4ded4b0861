//! Machines that are known by their speeds. Each function turns them into times, sets aside the
//! machines whose speed is 0, and calls the solver that takes times.

use super::assign::assign;
use super::partition::partition;
use super::split::split;
use crate::data::{Assignment, Error, Options, Partition, Split, Takes};
use crate::host::memory::{collected, filled};
use crate::number::Arithmetic;
use crate::parts::input::{check_bounds, check_sizes, first_where};

/// [`split`](crate::split()) for items that do the work `speed[i]` in a unit of time.
///
/// A unit takes the time `a[i] / speed[i]`, rounded once. An item whose speed is 0 gets nothing.
/// A time must be positive, so a unit that does no work takes the least normal double.
///
/// # Errors
///
/// Those of `split`. [`Error::BadC`] is for a speed that is negative, is not finite, or gives a time
/// that `f64` does not hold, and [`Error::BadBounds`] also for a positive lower bound at a speed of 0.
///
/// ```
/// use bottleneck::{Options, split_by_speed};
///
/// let mut x = [0; 3];
/// split_by_speed(&[1.0, 0.0, 9.0], None, None, 12.0, Options::new(), &mut x, None)?;
/// assert_eq!(x, [1, 0, 11]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn split_by_speed(
    speed: &[f64],
    a: Option<&[f64]>,
    setup: Option<&[f64]>,
    b: f64,
    options: Options,
    x: &mut [i64],
    tied: Option<&mut [i8]>,
) -> Result<Split<f64>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    check_sizes(speed.len(), &[a.map(<[_]>::len)], &options)?;
    check_speeds(speed, &options)?;
    first_where(a.unwrap_or(&[]), |work| !work.is_amount(), |index| Error::BadA { index })?;

    let work = |i: usize| if speed[i] == 0.0 { 0.0 } else { a.map_or(1.0, |a| a[i]) };
    // A time must be positive, even for an item that does no work. That of a unit which only a lower
    // bound hands out counts towards the finish, and so is made too small to matter.
    let idle_time = |i: usize| if has_lower_bound(&options, i) { f64::MIN_POSITIVE } else { 1.0 };
    let time = |i| if work(i) == 0.0 { idle_time(i) } else { work(i) / speed[i] };
    let times = collected((0..speed.len()).map(time))?;
    let works = speed.contains(&0.0).then(|| collected((0..speed.len()).map(work))).transpose()?;
    split(&times, works.as_deref().or(a), setup, b, options, x, tied)
}

/// [`partition`](crate::partition()) for machines that do the weight `speed[j]` in a unit of time.
///
/// A machine's time for a unit of weight is `1 / speed[j]`, rounded once. One whose speed is 0 gets
/// nothing, and the others get what they would get without it.
///
/// # Errors
///
/// Those of `partition`, with speeds refused as by [`split_by_speed`].
///
/// ```
/// use bottleneck::{Options, partition_by_speed};
///
/// let mut x = [0; 3];
/// partition_by_speed(&[1.0; 4], &[3.0, 0.0, 1.0], None, Options::new(), &mut x)?;
/// assert_eq!(x, [3, 0, 1]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn partition_by_speed(
    weight: &[f64],
    speed: &[f64],
    sizes_and_rooms: Option<(&[f64], &[f64])>,
    options: Options,
    x: &mut [i64],
) -> Result<Partition<f64>, Error> {
    options.allow(&[Takes::Lower, Takes::Upper])?;
    let (size, room) = sizes_and_rooms.unzip();
    check_sizes(speed.len(), &[Some(x.len()), room.map(<[_]>::len)], &options)?;
    let live = Live::among(speed, &options)?;
    let is_bad = |room: f64| room.is_nan() || room < 0.0;
    first_where(room.unwrap_or(&[]), is_bad, |j| Error::BadB { index: Some(j) })?;

    let (room, lower, upper) =
        (live.select(room)?, live.select(options.lower)?, live.select(options.upper)?);
    let options =
        Options { lower: lower.as_deref(), upper: upper.as_deref(), on_step: None, ..options };
    let mut counts = filled(live.machines.len(), 0)?;
    let found =
        partition(weight, Some(&live.times), size.zip(room.as_deref()), options, &mut counts)?;
    x.fill(0);
    for (&j, count) in live.machines.iter().zip(counts) {
        x[j] = count;
    }
    Ok(Partition { index: live.machines[found.index], ..found })
}

/// [`assign`](crate::assign()) for machines with speeds, which are as in [`partition_by_speed`].
///
/// # Errors
///
/// Those of `assign`, with speeds refused as by [`split_by_speed`]. A start that has a job on a machine
/// whose speed is 0 is [`Error::BadStart`].
///
/// ```
/// use bottleneck::{Options, assign_by_speed};
///
/// let mut machine = [0; 2];
/// assign_by_speed(&[1.0, 3.0], &[3.0, 0.0, 1.0], 0.0, Options::new(), &mut machine)?;
/// assert_eq!(machine, [2, 0]);
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn assign_by_speed(
    weight: &[f64],
    speed: &[f64],
    gap: f64,
    mut options: Options,
    machine: &mut [i64],
) -> Result<Assignment<f64>, Error> {
    options.allow(&[Takes::Upper, Takes::Start, Takes::Steps])?;
    check_sizes(speed.len(), &[], &options)?;
    let live = Live::among(speed, &options)?;
    let upper = live.select(options.upper)?;
    let start = options.start.map(|start| collected(start.iter().map(|&j| live.place_of(j))));
    let start = start.transpose()?;

    let mut shown = filled(if options.on_step.is_some() { weight.len() } else { 0 }, 0)?;
    let mut on_step = options.on_step.take().map(|on_step| {
        |step, places: &[i64]| {
            shown.copy_from_slice(places);
            live.renumber(&mut shown);
            on_step(step, &shown)
        }
    });
    let options = Options {
        upper: upper.as_deref(),
        start: start.as_deref(),
        on_step: on_step.as_mut().map(|on_step| on_step as _),
        ..options
    };
    let found = assign(weight, live.machines.len(), Some(&live.times), gap, options, machine)?;
    live.renumber(machine);
    Ok(Assignment { index: live.machines[found.index], ..found })
}

/// The machines whose speed is positive, of which there is at least one.
struct Live {
    /// Their places among all the machines, in order.
    machines: Vec<usize>,
    times: Vec<f64>,
}

impl Live {
    fn among(speed: &[f64], options: &Options) -> Result<Self, Error> {
        let is_too_slow = |speed: f64| speed > 0.0 && !speed.recip().is_finite();
        first_where(speed, |s| !s.is_amount() || is_too_slow(s), |index| Error::BadC { index })?;
        check_speeds(speed, options)?;
        let mut machines = collected(0..speed.len())?;
        machines.retain(|&j| speed[j] > 0.0);
        if machines.is_empty() {
            return Err(Error::Infeasible { index: None });
        }
        Ok(Self { times: collected(machines.iter().map(|&j| speed[j].recip()))?, machines })
    }

    /// The place of machine `j` among them, or -1 if it is not one of them.
    fn place_of(&self, j: i64) -> i64 {
        self.machines.binary_search_by_key(&j, |&live| live as i64).map_or(-1, |place| place as i64)
    }

    /// From places among them to places among all the machines.
    fn renumber(&self, places: &mut [i64]) {
        places.iter_mut().for_each(|place| *place = self.machines[*place as usize] as i64);
    }

    /// Their elements of an array that has one for every machine.
    fn select<E: Copy>(&self, all: Option<&[E]>) -> Result<Option<Vec<E>>, Error> {
        Ok(all.map(|all| collected(self.machines.iter().map(|&j| all[j]))).transpose()?)
    }
}

/// The speeds and the bounds are valid, and no bound asks anything of a machine whose speed is 0.
fn check_speeds(speed: &[f64], options: &Options) -> Result<(), Error> {
    first_where(speed, |speed| !speed.is_amount(), |index| Error::BadC { index })?;
    check_bounds(options)?;
    let forced = (0..speed.len()).find(|&j| speed[j] == 0.0 && has_lower_bound(options, j));
    forced.map_or(Ok(()), |index| Err(Error::BadBounds { index }))
}

fn has_lower_bound(options: &Options, j: usize) -> bool {
    options.lower.is_some_and(|lower| lower[j] > 0)
}
