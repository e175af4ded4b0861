//! Routines in LAPACK's manner for Fortran 77.

use super::jobs::{assign_job, partition_job, report, solve_job, split_job};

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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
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
    unsafe { report(info, || solve_job((job, n, c, a, b, x, f))) }
}

/// bottleneck_split_f64 for Fortran 77: CALL DBNECK_SPLIT(JOB, N, C, A, S, B, X, TIED, F, INFO).
///
/// C, X and TIED have N elements, and F gets the finish. JOB is 0 if each unit does the work 1 and there
/// are no set-up times, 1 if A has the work, 2 if S has the set-up times, and 3 for both. An array that
/// JOB leaves out is not referenced. INFO is as for DBNECK, or 5 if no item does any work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_split_(
    job: *const i32,
    n: *const i32,
    c: *const f64,
    a: *const f64,
    s: *const f64,
    b: *const f64,
    x: *mut i32,
    tied: *mut i32,
    f: *mut f64,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// SBNECK_SPLIT: as DBNECK_SPLIT, with REAL data, which is read as by SBNECK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_split_(
    job: *const i32,
    n: *const i32,
    c: *const f32,
    a: *const f32,
    s: *const f32,
    b: *const f32,
    x: *mut i32,
    tied: *mut i32,
    f: *mut f32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// IBNECK_SPLIT: as DBNECK_SPLIT, with INTEGER data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_split_(
    job: *const i32,
    n: *const i32,
    c: *const i32,
    a: *const i32,
    s: *const i32,
    b: *const i32,
    x: *mut i32,
    tied: *mut i32,
    f: *mut i32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// DBNECK_SPLIT_64: as DBNECK_SPLIT, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_split_64_(
    job: *const i64,
    n: *const i64,
    c: *const f64,
    a: *const f64,
    s: *const f64,
    b: *const f64,
    x: *mut i64,
    tied: *mut i64,
    f: *mut f64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// SBNECK_SPLIT_64: as SBNECK_SPLIT, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_split_64_(
    job: *const i64,
    n: *const i64,
    c: *const f32,
    a: *const f32,
    s: *const f32,
    b: *const f32,
    x: *mut i64,
    tied: *mut i64,
    f: *mut f32,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// IBNECK_SPLIT_64: as IBNECK_SPLIT, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_split_64_(
    job: *const i64,
    n: *const i64,
    c: *const i64,
    a: *const i64,
    s: *const i64,
    b: *const i64,
    x: *mut i64,
    tied: *mut i64,
    f: *mut i64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || split_job((job, n, [c, a, s], b, [x, tied], f))) }
}

/// bottleneck_partition_f64 for Fortran 77: CALL DBNECK_PARTITION(JOB, N, M, W, C, S, ROOM, X, F, INFO).
///
/// W and S have N elements, C, ROOM and X have M, and F gets the finish. JOB is 0 for equal machines
/// without rooms, 1 if C has their times, 2 if S and ROOM have the sizes and rooms, and 3 for both. An
/// array that JOB leaves out is not referenced. INFO is as for DBNECK, or 5 if the rooms are too small.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_partition_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const f64,
    c: *const f64,
    s: *const f64,
    room: *const f64,
    x: *mut i32,
    f: *mut f64,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// SBNECK_PARTITION: as DBNECK_PARTITION, with REAL data. Sizes and rooms are read as by SBNECK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_partition_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const f32,
    c: *const f32,
    s: *const f32,
    room: *const f32,
    x: *mut i32,
    f: *mut f32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// IBNECK_PARTITION: as DBNECK_PARTITION, with INTEGER data.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_partition_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const i32,
    c: *const i32,
    s: *const i32,
    room: *const i32,
    x: *mut i32,
    f: *mut i32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// DBNECK_PARTITION_64: as DBNECK_PARTITION, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_partition_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const f64,
    c: *const f64,
    s: *const f64,
    room: *const f64,
    x: *mut i64,
    f: *mut f64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// SBNECK_PARTITION_64: as SBNECK_PARTITION, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_partition_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const f32,
    c: *const f32,
    s: *const f32,
    room: *const f32,
    x: *mut i64,
    f: *mut f32,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// IBNECK_PARTITION_64: as IBNECK_PARTITION, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_partition_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const i64,
    c: *const i64,
    s: *const i64,
    room: *const i64,
    x: *mut i64,
    f: *mut i64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || partition_job(([job, n, m], [w, c, s, room], x, f))) }
}

/// bottleneck_assign_f64 for Fortran 77: CALL DBNECK_ASSIGN(JOB, N, M, W, C, GAP, MACH, F, BOUND, INFO).
///
/// W and MACH have N elements, and MACH gets each job's machine, from 1 to M. JOB is 0 for equal machines,
/// and C is then not referenced, or 1 if C has their M times. F gets the finish, and no assignment ends
/// before BOUND. INFO is as for DBNECK, but it is 0 at the limit of 10^7 steps too: F is then more than
/// GAP above BOUND.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_assign_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const f64,
    c: *const f64,
    gap: *const f64,
    mach: *mut i32,
    f: *mut f64,
    bound: *mut f64,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}

/// SBNECK_ASSIGN: as DBNECK_ASSIGN, with REAL data and GAP. F and BOUND are rounded to REAL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_assign_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const f32,
    c: *const f32,
    gap: *const f32,
    mach: *mut i32,
    f: *mut f32,
    bound: *mut f32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}

/// IBNECK_ASSIGN: as DBNECK_ASSIGN, with INTEGER data. GAP is DOUBLE PRECISION.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_assign_(
    job: *const i32,
    n: *const i32,
    m: *const i32,
    w: *const i32,
    c: *const i32,
    gap: *const f64,
    mach: *mut i32,
    f: *mut i32,
    bound: *mut i32,
    info: *mut i32,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}

/// DBNECK_ASSIGN_64: as DBNECK_ASSIGN, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dbneck_assign_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const f64,
    c: *const f64,
    gap: *const f64,
    mach: *mut i64,
    f: *mut f64,
    bound: *mut f64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}

/// SBNECK_ASSIGN_64: as SBNECK_ASSIGN, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sbneck_assign_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const f32,
    c: *const f32,
    gap: *const f32,
    mach: *mut i64,
    f: *mut f32,
    bound: *mut f32,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}

/// IBNECK_ASSIGN_64: as IBNECK_ASSIGN, for 8-byte INTEGERs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ibneck_assign_64_(
    job: *const i64,
    n: *const i64,
    m: *const i64,
    w: *const i64,
    c: *const i64,
    gap: *const f64,
    mach: *mut i64,
    f: *mut i64,
    bound: *mut i64,
    info: *mut i64,
) {
    // SAFETY: the caller keeps the header's contract on pointers.
    unsafe { report(info, || assign_job(([job, n, m], [w, c], gap, mach, [f, bound]))) }
}
