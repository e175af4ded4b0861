//! One fuzzing round of a function beyond the paper's problem: any bytes become a valid
//! call, which a plain reference judges. The references share no arithmetic with the library.

pub mod apportion;
mod assign;
mod choose;
pub mod draw;
mod nested;
mod partition;
pub mod plan;
pub mod split;

use bottleneck::{Options, Rows};

use super::reference;
use draw::{Draw, Plain};

/// Adds to the options of each call.
pub type Tune<'t> = &'t dyn for<'a> Fn(Options<'a>) -> Options<'a>;

/// Panics if the library and a reference disagree.
pub fn run(bytes: &[u8], tune: Tune) {
    let mut draw = Draw::new(bytes);
    match draw.below(2) {
        0 => judge::<i64>(&mut draw, tune),
        _ => judge::<f64>(&mut draw, tune),
    }
}

fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    match draw.below(10) {
        0 => plan::judge::<T>(draw, tune),
        1 => split::judge::<T>(draw, tune),
        2 => apportion::judge::<T>(draw, tune),
        3 if draw.below(2) == 0 => nested::judge::<T>(draw, tune),
        3 => choose::judge::<T>(draw, tune),
        4 => plan::judge_target::<T>(draw, tune),
        5 => partition::judge::<T>(draw, tune),
        6 | 7 => apportion::judge_rule::<T>(draw, tune),
        8 => assign::judge::<T>(draw, tune),
        _ => judge_batch::<T>(draw, tune),
    }
}

/// The reference of a batch is `plan`, one problem at a time.
fn judge_batch<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (n, count) = (draw.size(), draw.below(20));
    let strides = [(); 2].map(|()| [0, n, n + 2][draw.below(3)]);
    let [c, a] = strides.map(|stride| draw.values::<T>(n + stride * count.saturating_sub(1), 2));
    let b = draw.values::<T>(count, 5);
    let b: Vec<T> = b.iter().map(|&b| draw.times(b, 4 * n)).collect();
    let (terms, mut x) = (draw.terms(n, 8), vec![-7; n * count]);
    let rows = |values, stride| Rows::strided(values, stride);
    let (rates, prices) = (rows(&c[..], strides[0]), rows(&a[..], strides[1]));
    let each =
        bottleneck::solve_batch(n, rates, prices, &b, tune(terms.options()), &mut x).unwrap();
    for (k, outcome) in each.into_iter().enumerate() {
        let (c, a, mut one) = (&c[k * strides[0]..][..n], &a[k * strides[1]..][..n], vec![-7; n]);
        let expected = bottleneck::plan(c, a, &b[k..=k], None, None, terms.options(), &mut one);
        let seen = (outcome, &x[k * n..][..n]);
        assert_eq!(
            seen,
            (expected.map(|all| all[0]), &one[..]),
            "{c:?} {a:?} {:?} {terms:?}",
            b[k]
        );
    }
}
