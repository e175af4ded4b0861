//! The routines under the names that Intel Fortran calls on Windows: capitals, with no underscore.

#![cfg(windows)]
#![allow(non_snake_case)]

use super::routines::*;

/// `I` and `D` in the parameters are each routine's INTEGER and data types.
macro_rules! capitals {
    (for $parameters:tt $($routine:ident $name:ident $integer:ident $data:ident,)*) => {
        $(capitals!(@one $routine $name $integer $data $parameters);)*
    };
    (@one $routine:ident $name:ident $integer:ident $data:ident ($($parameter:ident: $type:ty),*)) => {
        const _: () = {
            type I = $integer;
            type D = $data;

            #[unsafe(no_mangle)]
            unsafe extern "C" fn $name($($parameter: $type),*) {
                // SAFETY: the caller keeps the routine's contract.
                unsafe { $routine($($parameter),*) }
            }
        };
    };
}

capitals! {
    for (job: *const I, n: *const I, c: *const D, a: *const D, b: *const D, x: *mut I, f: *mut D,
        info: *mut I)
    dbneck_ DBNECK i32 f64,
    sbneck_ SBNECK i32 f32,
    ibneck_ IBNECK i32 i32,
    dbneck_64_ DBNECK_64 i64 f64,
    sbneck_64_ SBNECK_64 i64 f32,
    ibneck_64_ IBNECK_64 i64 i64,
}

capitals! {
    for (job: *const I, n: *const I, c: *const D, a: *const D, s: *const D, b: *const D, x: *mut I,
        tied: *mut I, f: *mut D, info: *mut I)
    dbneck_split_ DBNECK_SPLIT i32 f64,
    sbneck_split_ SBNECK_SPLIT i32 f32,
    ibneck_split_ IBNECK_SPLIT i32 i32,
    dbneck_split_64_ DBNECK_SPLIT_64 i64 f64,
    sbneck_split_64_ SBNECK_SPLIT_64 i64 f32,
    ibneck_split_64_ IBNECK_SPLIT_64 i64 i64,
}

capitals! {
    for (job: *const I, n: *const I, m: *const I, w: *const D, c: *const D, s: *const D,
        room: *const D, x: *mut I, f: *mut D, info: *mut I)
    dbneck_partition_ DBNECK_PARTITION i32 f64,
    sbneck_partition_ SBNECK_PARTITION i32 f32,
    ibneck_partition_ IBNECK_PARTITION i32 i32,
    dbneck_partition_64_ DBNECK_PARTITION_64 i64 f64,
    sbneck_partition_64_ SBNECK_PARTITION_64 i64 f32,
    ibneck_partition_64_ IBNECK_PARTITION_64 i64 i64,
}

capitals! {
    for (job: *const I, n: *const I, m: *const I, w: *const D, c: *const D, gap: *const f64,
        mach: *mut I, f: *mut D, bound: *mut D, info: *mut I)
    dbneck_assign_ DBNECK_ASSIGN i32 f64,
    ibneck_assign_ IBNECK_ASSIGN i32 i32,
    dbneck_assign_64_ DBNECK_ASSIGN_64 i64 f64,
    ibneck_assign_64_ IBNECK_ASSIGN_64 i64 i64,
}

capitals! {
    for (job: *const I, n: *const I, m: *const I, w: *const D, c: *const D, gap: *const f32,
        mach: *mut I, f: *mut D, bound: *mut D, info: *mut I)
    sbneck_assign_ SBNECK_ASSIGN i32 f32,
    sbneck_assign_64_ SBNECK_ASSIGN_64 i64 f32,
}
