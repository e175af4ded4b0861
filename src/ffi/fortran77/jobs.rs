//! What the Fortran 77 routines do. Every argument comes by reference.
//!
//! # Safety
//!
//! For every function here: each pointer is null, misaligned or valid for its length.

use std::collections::TryReserveError;
use std::slice;

use super::data::{COARSE, Data, tolerance_among};
use crate::data::{End, Error, Options};
use crate::ffi::guard::guarded;
use crate::host::memory::Buffer;
use crate::number::{Arithmetic, Number};
use crate::paper::{primal, threshold};
use crate::solvers::{assign, partition, solve, split};

const DOES_NOT_FIT: i32 = 1;
const AT_STEP_LIMIT: i32 = 2;
const OTHER_FAILURE: i32 = 3;
const CANNOT_TELL: i32 = 4;
const INFEASIBLE: i32 = 5;

/// An INFO other than 0.
pub struct Failure(i32);

impl From<TryReserveError> for Failure {
    fn from(_: TryReserveError) -> Self {
        Self(OTHER_FAILURE)
    }
}

/// `b_place` is that of B among the arguments.
fn failure(error: Error, b_place: i32) -> Failure {
    Failure(match error {
        Error::BadC { .. } => -3,
        Error::BadA { .. } => -4,
        Error::BadSetup { .. } => -5,
        Error::BadB { .. } => -b_place,
        Error::Overflow => DOES_NOT_FIT,
        Error::Infeasible { .. } => INFEASIBLE,
        _ => OTHER_FAILURE,
    })
}

pub unsafe fn report<I: From<i32>>(info: *mut I, work: impl FnOnce() -> Result<(), Failure>) {
    if is_usable(info) {
        let code = guarded(|_| work().err().map_or(0, |Failure(code)| code));
        // SAFETY: it is non-null and aligned.
        unsafe { info.write(code.unwrap_or(OTHER_FAILURE).into()) };
    }
}

type SolveArguments<I, D> = (*const I, *const I, *const D, *const D, *const D, *mut I, *mut D);

pub unsafe fn solve_job<I: Data<Wide = i64>, D: Data>(
    (job, n, c, a, b, x, f): SolveArguments<I, D>,
) -> Result<(), Failure> {
    let rest = [is_usable(c), is_usable(a), is_usable(b), is_usable(x), is_usable(f)];
    let [mut wide_c, mut wide_a] = [Buffer::new(), Buffer::new()];
    // SAFETY: `job_and_size` checks the pointers. Each is last read before anything is written.
    let (job, (c, wide_c), (a, wide_a), b) = unsafe {
        let (job, n) = job_and_size(job, n, &rest)?;
        (job, read(c, n, &mut wide_c)?, read(a, n, &mut wide_a)?, b.read())
    };
    let mut counts = Buffer::<i64>::new();
    let counts = counts.refill_with(0, c.len())?;
    let solver = |b, options: Options, x: &mut [i64]| {
        let walk = match job {
            1 => primal(wide_c, wide_a, b, options, x),
            2 => threshold(wide_c, wide_a, b, options, x),
            _ => {
                let solution = solve(wide_c, wide_a, b, options.spend_leftover(job == 3), x);
                return Ok(solution.map_err(|error| failure(error, 5))?.objective);
            }
        };
        let walk = walk.map_err(|error| failure(error, 5))?;
        if walk.end == End::Optimal {
            Ok(walk.solution.objective)
        } else {
            Err(Failure(AT_STEP_LIMIT))
        }
    };
    let objective = as_meant([c, &[]], a, b, 1, counts, solver)?;
    // SAFETY: both are non-null and aligned, and X has N elements.
    unsafe { write(counts, x, objective, f) }
}

type SplitArguments<I, D> = (*const I, *const I, [*const D; 3], *const D, [*mut I; 2], *mut D);

pub unsafe fn split_job<I: Data<Wide = i64> + From<i32>, D: Data>(
    (job, n, [c, a, s], b, [x, tied], f): SplitArguments<I, D>,
) -> Result<(), Failure> {
    let [mut wide_c, mut wide_a, mut wide_s] = [Buffer::new(), Buffer::new(), Buffer::new()];
    // SAFETY: `job_and_size` checks the pointers. Each is last read before anything is written.
    let ((c, wide_c), (a, wide_a), (s, wide_s), b) = unsafe {
        let (chosen, n_items) = job_and_size(job, n, &[])?;
        let [has_a, has_s] = [1, 2].map(|bit| chosen & bit != 0);
        let inputs = [is_usable(c), !has_a || is_usable(a), !has_s || is_usable(s), is_usable(b)];
        let outputs = [is_usable(x), is_usable(tied), is_usable(f), true];
        job_and_size(job, n, [inputs, outputs].as_flattened())?;
        let a = if has_a { read(a, n_items, &mut wide_a)? } else { Default::default() };
        let s = if has_s { read(s, n_items, &mut wide_s)? } else { Default::default() };
        (read(c, n_items, &mut wide_c)?, a, s, b.read())
    };
    let (mut counts, mut marks) = (Buffer::<i64>::new(), Buffer::<i8>::new());
    let (counts, marks) = (counts.refill_with(0, c.len())?, marks.refill_with(0, c.len())?);
    let [work, setup] = [wide_a, wide_s].map(|array| Some(array).filter(|array| !array.is_empty()));
    let solver = |b, options: Options, x: &mut [i64]| {
        let done = split(wide_c, work, setup, b, options, x, Some(marks));
        Ok(done.map_err(|error| failure(error, 6))?.finish)
    };
    let finish = as_meant([c, s], a, b, -1, counts, solver)?;
    // SAFETY: all are non-null and aligned, and X and TIED have N elements.
    unsafe {
        write(counts, x, finish, f)?;
        for (i, &mark) in marks.iter().enumerate() {
            tied.add(i).write(i32::from(mark).into());
        }
    }
    Ok(())
}

type PartitionArguments<I, D> = ([*const I; 3], [*const D; 4], *mut I, *mut D);

pub unsafe fn partition_job<I: Data<Wide = i64>, D: Data>(
    ([job, n, m], [w, c, s, room], x, f): PartitionArguments<I, D>,
) -> Result<(), Failure> {
    let [mut wide_w, mut wide_c, mut wide_s, mut wide_room] = [(); 4].map(|()| Buffer::new());
    // SAFETY: `job_and_size` checks the pointers. Each is last read before anything is written.
    let (machines, (_, w), c, sizes_and_rooms) = unsafe {
        let (chosen, items) = job_and_size(job, n, &[is_usable(m)])?;
        let (_, machines) = job_and_size(job, m, &[]).map_err(|_| Failure(-3))?;
        let [has_c, has_rooms] = [1, 2].map(|bit| chosen & bit != 0);
        let unless = |is_given: bool, array| !is_given || is_usable(array);
        let rest = [
            true,
            is_usable(w),
            unless(has_c, c),
            unless(has_rooms, s),
            unless(has_rooms, room),
            is_usable(x),
            is_usable(f),
        ];
        job_and_size(job, n, &rest)?;
        let c = if has_c { Some(read(c, machines, &mut wide_c)?.1) } else { None };
        let rooms = if has_rooms {
            Some((read(s, items, &mut wide_s)?, read(room, machines, &mut wide_room)?))
        } else {
            None
        };
        (machines, read(w, items, &mut wide_w)?, c, rooms)
    };
    let mut counts = Buffer::<i64>::new();
    let counts = counts.refill_with(0, machines)?;
    let mut options = Options::new();
    if let Some(((sizes, wide_sizes), (rooms, wide_rooms))) = sizes_and_rooms {
        let finite = |values: &[D::Wide]| {
            values
                .iter()
                .map(|value| value.approximate())
                .filter(|value| value.is_normal())
                .fold((f64::MAX, 0.0f64), |(least, most), value| {
                    (least.min(value), most.max(value))
                })
        };
        let is_rounded = sizes.iter().chain(rooms).any(|value| value.is_rounded());
        options.tolerance = Some(tolerance_among::<D::Wide>(
            finite(wide_rooms).1 / finite(wide_sizes).0,
            is_rounded,
        ) as u32);
    }
    let done =
        partition(w, c, sizes_and_rooms.map(|(sizes, rooms)| (sizes.1, rooms.1)), options, counts)
            .map_err(|error| match error {
                Error::BadWeight { .. } => Failure(-4),
                Error::BadC { .. } => Failure(-5),
                Error::BadA { .. } => Failure(-6),
                _ => failure(error, 7),
            })?;
    // SAFETY: both are non-null and aligned, and X has M elements.
    unsafe { write(counts, x, done.finish, f) }
}

type AssignArguments<I, D, G> = ([*const I; 3], [*const D; 2], *const G, *mut I, [*mut D; 2]);

pub unsafe fn assign_job<I: Data<Wide = i64>, D: Data, G: Data<Wide = f64>>(
    ([job, n, m], [w, c], gap, mach, [f, bound]): AssignArguments<I, D, G>,
) -> Result<(), Failure> {
    let [mut wide_w, mut wide_c] = [Buffer::new(), Buffer::new()];
    // SAFETY: `job_and_size` checks the pointers. Each is last read before anything is written.
    let (machines, w, c, gap) = unsafe {
        if is_usable(job) && job.read().widen() > 1 {
            return Err(Failure(-1));
        }
        let (chosen, jobs) = job_and_size(job, n, &[is_usable(m)])?;
        let (_, machines) = job_and_size(job, m, &[]).map_err(|_| Failure(-3))?;
        let has_c = chosen == 1;
        let rest = [
            true,
            is_usable(w),
            !has_c || is_usable(c),
            is_usable(gap),
            is_usable(mach),
            is_usable(f),
            is_usable(bound),
        ];
        job_and_size(job, n, &rest)?;
        let c = if has_c { Some(read(c, machines, &mut wide_c)?.1) } else { None };
        (machines, read(w, jobs, &mut wide_w)?.1, c, gap.read().widen())
    };
    let mut machine = Buffer::<i64>::new();
    let machine = machine.refill_with(0, w.len())?;
    let done =
        assign(w, machines, c, gap, Options::new(), machine).map_err(|error| match error {
            Error::BadWeight { .. } => Failure(-4),
            Error::BadC { .. } => Failure(-5),
            Error::BadOptions => Failure(-6),
            Error::Overflow => Failure(DOES_NOT_FIT),
            _ => Failure(OTHER_FAILURE),
        })?;
    machine.iter_mut().for_each(|j| *j += 1);
    let least = D::narrow(done.bound).ok_or(Failure(DOES_NOT_FIT))?;
    // SAFETY: all three are non-null and aligned, and MACH has N elements.
    unsafe {
        write(machine, mach, done.finish, f)?;
        bound.write(least);
    }
    Ok(())
}

fn is_usable<E>(pointer: *const E) -> bool {
    !pointer.is_null() && pointer.is_aligned()
}

/// `rest` says of each later argument whether it is usable.
#[inline(never)]
unsafe fn job_and_size<I: Data<Wide = i64>>(
    job: *const I,
    n: *const I,
    rest: &[bool],
) -> Result<(i64, usize), Failure> {
    if let Some(place) =
        [is_usable(job), is_usable(n)].iter().chain(rest).position(|usable| !usable)
    {
        return Err(Failure(-1 - place as i32));
    }
    // SAFETY: they are non-null and aligned.
    let (job, n) = unsafe { (job.read().widen(), n.read().widen()) };
    if !(0..=3).contains(&job) {
        return Err(Failure(-1));
    }
    let fits_memory = |n: &usize| (1..=isize::MAX as usize / size_of::<i64>()).contains(n);
    Ok((job, usize::try_from(n).ok().filter(fits_memory).ok_or(Failure(-2))?))
}

/// A usable array, as it is and in the type that solves for it.
#[inline(never)]
unsafe fn read<D: Data>(
    first: *const D,
    n: usize,
    room: &mut Buffer<D::Wide>,
) -> Result<(&[D], &[D::Wide]), Failure> {
    // SAFETY: the caller's promise.
    let array = unsafe { slice::from_raw_parts(first, n) };
    match D::as_wide(array) {
        Some(wide) => Ok((array, wide)),
        None => Ok((array, room.refill(array.iter().map(|element| element.widen()))?)),
    }
}

/// Writes usable outputs, if all of the answer fits them.
#[inline(never)]
unsafe fn write<I: Data<Wide = i64>, D: Data>(
    counts: &[i64],
    x: *mut I,
    figure: D::Wide,
    f: *mut D,
) -> Result<(), Failure> {
    let all_fit = counts.iter().all(|&count| I::narrow(count).is_some());
    let figure = D::narrow(figure).filter(|_| all_fit).ok_or(Failure(DOES_NOT_FIT))?;
    // SAFETY: the caller's promise.
    unsafe {
        for (i, count) in counts.iter().copied().filter_map(I::narrow).enumerate() {
            x.add(i).write(count);
        }
        f.write(figure);
    }
    Ok(())
}

/// Runs `solver`, with room for any rounding in the data behind its `levels`, or in `a` and `b`.
/// `leeway` is the way in which the solver's tolerance moves `b`.
fn as_meant<D: Data<Wide = T>, T: Number>(
    levels: [&[D]; 2],
    a: &[D],
    b: D,
    leeway: i128,
    x: &mut [i64],
    mut solver: impl FnMut(T, Options, &mut [i64]) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let figure = solver(b.widen(), Options::new(), x)?;
    let levels_rounded = levels.iter().copied().flatten().any(|value| value.is_rounded());
    let costs_rounded = a.iter().chain([&b]).any(|value| value.is_rounded());
    if !(levels_rounded || costs_rounded) {
        return Ok(figure);
    }
    let (b, prices) = (b.widen(), a.iter().map(|price| price.widen().approximate()));
    let cheapest = prices.filter(|&price| price > 0.0).reduce(f64::min).unwrap_or(1.0);
    let rates = levels[0].iter().map(|rate| rate.widen().approximate());
    let most_units = match levels[1] {
        [] => x.iter().fold(0, |most, &count| count.max(most)) as f64,
        _ => figure.approximate() / rates.fold(f64::MAX, f64::min),
    };
    let levels = tolerance_among::<T>(most_units, levels_rounded);
    let costs = tolerance_among::<T>(b.approximate() / cheapest, costs_rounded);

    // The solvers have one tolerance, so b carries the difference.
    let moved = b.ordinal().saturating_add_signed(leeway * (costs as i128 - levels as i128));
    let moved = T::from_ordinal(moved).filter(|_| b.ordinal() > 0).unwrap_or(b);
    let mut first = Buffer::<i64>::new();
    first.refill(x.iter().copied())?;
    let figure = solver(moved, Options { tolerance: Some(levels as u32), ..Options::new() }, x)?;
    if [levels, costs].contains(&COARSE) && *first != *x {
        Err(Failure(CANNOT_TELL))
    } else {
        Ok(figure)
    }
}
