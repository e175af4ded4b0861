//! Routines in LAPACK's manner for Fortran 77, which passes everything by reference.

use std::slice;

use super::guard::guarded;
use crate::data::{Error, Options};
use crate::host::memory::Buffer;
use crate::number::{Number, Rank};
use crate::paper::{End, primal, threshold};
use crate::solvers::{as_typed, solve};

/// DBNECK, for Fortran 77: CALL DBNECK(JOB, N, C, A, B, X, F, INFO).
///
/// C, A and X have N elements, and F gets the objective. JOB is 0 for the search, 1 for Primal, 2 for
/// Threshold, and 3 for the search with the leftover spent. INFO is 0, or -k if argument k is bad, 1 if
/// the answer does not fit X or F, 2 at the limit of 10^7 steps, and 3 for any other failure. X and F
/// are untouched unless INFO is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_(
    job: *const i32,
    n: *const i32,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    x: *mut i32,
    f: *mut f64,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

/// SBNECK: as DBNECK, with REAL data.
///
/// Whole numbers up to 2^24 and decimals of up to 6 digits count as typed. Other data gets up to 4
/// ulps of REAL as its tolerance, but less than a unit's worth. INFO is 4 if half an ulp is worth a
/// unit and changes the answer, so that REAL cannot tell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_(
    job: *const i32,
    n: *const i32,
    c: *const f32,
    a: *const f32,
    b: *const f32,
    x: *mut i32,
    f: *mut f32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

/// IBNECK: as DBNECK, with INTEGER data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_(
    job: *const i32,
    n: *const i32,
    c: *const i32,
    a: *const i32,
    b: *const i32,
    x: *mut i32,
    f: *mut i32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

/// DBNECK_64: as DBNECK, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_64_(
    job: *const i64,
    n: *const i64,
    c: *const f64,
    a: *const f64,
    b: *const f64,
    x: *mut i64,
    f: *mut f64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

/// SBNECK_64: as SBNECK, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_64_(
    job: *const i64,
    n: *const i64,
    c: *const f32,
    a: *const f32,
    b: *const f32,
    x: *mut i64,
    f: *mut f32,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

/// IBNECK_64: as IBNECK, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_64_(
    job: *const i64,
    n: *const i64,
    c: *const i64,
    a: *const i64,
    b: *const i64,
    x: *mut i64,
    f: *mut i64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { Routine { job, n, c, a, b, x, f }.run(info) }
}

const DOES_NOT_FIT: i32 = 1;
const AT_STEP_LIMIT: i32 = 2;
const OTHER_FAILURE: i32 = 3;
const CANNOT_TELL: i32 = 4;

/// A Fortran type, and the number type that solves for it.
trait Data: Copy {
    type Wide: Number;

    fn widen(self) -> Self::Wide;
    fn narrow(wide: Self::Wide) -> Option<Self>;

    /// Whether the value may be a REAL's rounding of what was meant.
    fn is_rounded(self) -> bool {
        false
    }

    /// The array itself, if it needs no widening.
    fn as_wide(_: &[Self]) -> Option<&[Self::Wide]> {
        None
    }
}

impl<T: Number> Data for T {
    type Wide = T;

    fn widen(self) -> T {
        self
    }

    fn narrow(wide: T) -> Option<T> {
        Some(wide)
    }

    fn as_wide(array: &[T]) -> Option<&[T]> {
        Some(array)
    }
}

impl Data for i32 {
    type Wide = i64;

    fn widen(self) -> i64 {
        self.into()
    }

    fn narrow(wide: i64) -> Option<Self> {
        wide.try_into().ok()
    }
}

impl Data for f32 {
    type Wide = f64;

    fn widen(self) -> f64 {
        as_typed(self).unwrap_or(self.into())
    }

    fn is_rounded(self) -> bool {
        let is_whole = self <= (1 << Self::MANTISSA_DIGITS) as f32 && self as i32 as f32 == self;
        !is_whole && as_typed(self).is_none()
    }

    fn narrow(wide: f64) -> Option<Self> {
        Some(wide as f32).filter(|narrow| narrow.is_finite())
    }
}

/// An INFO other than 0.
struct Failure(i32);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(match error {
            Error::BadC { .. } => -3,
            Error::BadA { .. } => -4,
            Error::BadB { .. } => -5,
            Error::Overflow => DOES_NOT_FIT,
            _ => OTHER_FAILURE,
        })
    }
}

struct Routine<I, D> {
    job: *const I,
    n: *const I,
    c: *const D,
    a: *const D,
    b: *const D,
    x: *mut I,
    f: *mut D,
}

impl<I: Data<Wide = i64> + From<i32>, D: Data> Routine<I, D> {
    /// # Safety
    ///
    /// Each pointer is null, misaligned or valid for its length.
    unsafe fn run(self, info: *mut I) {
        if !is_usable(info) {
            return;
        }
        // SAFETY: the caller's promise.
        let code = match guarded(|_| unsafe { self.solve() }) {
            Some(Ok(())) => 0,
            Some(Err(Failure(code))) => code,
            None => OTHER_FAILURE,
        };
        // SAFETY: it is non-null and aligned.
        unsafe { info.write(code.into()) };
    }

    /// # Safety
    ///
    /// As for `run`.
    unsafe fn solve(&self) -> Result<(), Failure> {
        let usable = [
            is_usable(self.job),
            is_usable(self.n),
            is_usable(self.c),
            is_usable(self.a),
            is_usable(self.b),
            is_usable(self.x),
            is_usable(self.f),
        ];
        if let Some(place) = usable.iter().position(|usable| !usable) {
            return Err(Failure(-1 - place as i32));
        }
        // SAFETY: they are non-null and aligned.
        let (job, n, b) =
            unsafe { (self.job.read().widen(), self.n.read().widen(), self.b.read()) };
        if !(0..=3).contains(&job) {
            return Err(Failure(-1));
        }
        let fits_memory = |n: &usize| (1..=isize::MAX as usize / size_of::<i64>()).contains(n);
        let n = usize::try_from(n).ok().filter(fits_memory).ok_or(Failure(-2))?;

        let mut x = Buffer::<i64>::new();
        let x = x.refill(std::iter::repeat_n(0, n)).map_err(Error::from)?;
        // SAFETY: each has `n` elements, and is last read before anything is written.
        let (c, a) =
            unsafe { (slice::from_raw_parts(self.c, n), slice::from_raw_parts(self.a, n)) };
        let rounded = [any_rounded(c), any_rounded(a) || b.is_rounded()];
        let objective = match (D::as_wide(c), D::as_wide(a)) {
            (Some(c), Some(a)) => do_job(job, c, a, b.widen(), None, x)?,
            _ => {
                let [mut wide_c, mut wide_a] = [Buffer::new(), Buffer::new()];
                let (c, a) = (widened(c, &mut wide_c)?, widened(a, &mut wide_a)?);
                do_rounded_job(job, c, a, b.widen(), rounded, x)?
            }
        };

        let objective = D::narrow(objective).ok_or(Failure(DOES_NOT_FIT))?;
        if x.iter().any(|&count| I::narrow(count).is_none()) {
            return Err(Failure(DOES_NOT_FIT));
        }
        // SAFETY: both are non-null and aligned, and X has `n` elements.
        unsafe {
            for (i, count) in x.iter().copied().filter_map(I::narrow).enumerate() {
                self.x.add(i).write(count);
            }
            self.f.write(objective);
        }
        Ok(())
    }
}

fn is_usable<E>(pointer: *const E) -> bool {
    !pointer.is_null() && pointer.is_aligned()
}

fn widened<'a, D: Data>(
    array: &[D],
    room: &'a mut Buffer<D::Wide>,
) -> Result<&'a [D::Wide], Error> {
    Ok(room.refill(array.iter().map(|element| element.widen()))?)
}

fn any_rounded<D: Data>(array: &[D]) -> bool {
    array.iter().any(|element| element.is_rounded())
}

/// As `do_job`, with room for the rounding of the rates, or of the prices and the budget.
fn do_rounded_job<T: Number>(
    job: i64,
    c: &[T],
    a: &[T],
    b: T,
    [rates_rounded, costs_rounded]: [bool; 2],
    x: &mut [i64],
) -> Result<T, Failure> {
    const REAL_ULP: Rank = 1 << (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS);
    let objective = do_job(job, c, a, b, None, x)?;
    if !(rates_rounded || costs_rounded) {
        return Ok(objective);
    }
    // Among so many units, a quarter of one is at least this many ranks.
    let quarter_unit = |rounded: bool, units: f64| match rounded {
        true => (((1u64 << 50) as f64 / units) as Rank).clamp(REAL_ULP / 2, 4 * REAL_ULP),
        false => T::TOLERANCE,
    };
    let prices = a.iter().map(|price| price.approximate()).filter(|&price| price > 0.0);
    let levels =
        quarter_unit(rates_rounded, x.iter().fold(0, |most, &count| count.max(most)) as f64);
    let costs = quarter_unit(costs_rounded, b.approximate() / prices.fold(f64::MAX, f64::min));

    // The solvers have one tolerance, so the budget carries the difference.
    let moved = T::from_rank((b.rank() + costs).saturating_sub(levels)).filter(|_| b.rank() > 0);
    let mut first = Buffer::<i64>::new();
    first.refill(x.iter().copied()).map_err(Error::from)?;
    let objective = do_job(job, c, a, moved.unwrap_or(b), Some(levels as u32), x)?;
    let is_coarse = [levels, costs].contains(&(REAL_ULP / 2));
    if is_coarse && *first != *x { Err(Failure(CANNOT_TELL)) } else { Ok(objective) }
}

fn do_job<T: Number>(
    job: i64,
    c: &[T],
    a: &[T],
    b: T,
    tolerance: Option<u32>,
    x: &mut [i64],
) -> Result<T, Failure> {
    let options = Options { tolerance, ..Options::new() };
    let walk = match job {
        1 => primal(c, a, b, options, x)?,
        2 => threshold(c, a, b, options, x)?,
        _ => return Ok(solve(c, a, b, options.spend_leftover(job == 3), x)?.objective),
    };
    match walk.end {
        End::Optimal => Ok(walk.solution.objective),
        End::Stopped | End::StepLimit => Err(Failure(AT_STEP_LIMIT)),
    }
}
