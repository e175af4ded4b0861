//! Problems drawn from the library's own limits, where other data never lands.
//!
//! `table` lists the limits, and `sketch` puts items on them. Each problem is judged by the exact
//! reference, and then held against itself: padded with idle items past the sizes at which the path
//! changes, and in a batch. `LIMITS_SEEDS=from..to` picks other problems, one for each seed.

mod buying;
mod dice;
mod layout;
mod sharing;
mod sketch;
mod table;

use std::fmt::Debug;
use std::ops::Range;
use std::panic::catch_unwind;

use super::engines::on;
use super::forms::Tune;
use super::samples::Random;
use crate::host::Engine;
use crate::host::vectors::Vectors;
use dice::{Aim, Dice};

const QUICK_SEEDS: Range<u64> = 0..6000;

/// Compares the text, in which 0.0 and -0.0 differ.
#[track_caller]
fn assert_same<A: Debug + PartialEq>(seen: &A, expected: &A, what: impl Debug) {
    let is_same = seen == expected && format!("{seen:?}") == format!("{expected:?}");
    assert!(is_same, "seen {seen:?}\nexpected {expected:?}\nfor {what:?}");
}

fn judge<T: Aim>(dice: &mut Dice, tune: Tune) {
    let n = dice.pick(&[1, 2, 2, 3, 3, 3, 3, 4, 5, 9]);
    match dice.below(4) {
        0 | 1 => buying::judge::<T>(dice, n, tune),
        2 => sharing::judge_split::<T>(dice, n, tune),
        _ => sharing::judge_seats::<T>(dice, n, tune),
    }
}

fn judge_seed(seed: u64) {
    let bytes = Random(seed).bits().to_le_bytes();
    let dice = &mut Dice::new(&bytes);
    let engine = Engine {
        vectors: Vectors::up_to(dice.below(3) as u8),
        plain: dice.one_in(16),
        threads: if dice.one_in(256) { 3 } else { 1 },
        meter: None,
    };
    let engine: &'static Engine = Box::leak(Box::new(engine));
    let judge = if dice.one_in(3) { judge::<i64> } else { judge::<f64> };
    judge(dice, &|options| on(engine, options));
}

#[test]
fn problems_on_the_limits_get_exact_answers() {
    let seeds = std::env::var("LIMITS_SEEDS").map_or(QUICK_SEEDS, |range| {
        let (from, to) = range.split_once("..").expect("LIMITS_SEEDS is from..to");
        let [from, to] = [from, to].map(|end| end.parse::<f64>().expect("a number") as u64);
        from..to
    });
    let is_wrong = |&seed: &u64| {
        catch_unwind(|| judge_seed(seed)).inspect_err(|_| eprintln!("seed {seed}")).is_err()
    };
    let wrong: Vec<u64> = seeds.filter(is_wrong).collect();
    assert!(wrong.is_empty(), "wrong answers for the seeds {wrong:?}");
}
