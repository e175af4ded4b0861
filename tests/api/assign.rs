//! `assign` on cases whose answers are known, and its promises about steps, starts and large problems.

use std::ops::ControlFlow;

use bottleneck::{Assignment, End, Error, Number, Options, assign};

fn run<T: Number>(weight: &[T], m: usize, gap: f64, options: Options) -> (Assignment<T>, Vec<i64>) {
    let mut machine = vec![-7; weight.len()];
    (assign(weight, m, None, gap, options, &mut machine).unwrap(), machine)
}

/// `n` weights from `least` up to `least + span`.
fn drawn(n: usize, least: i64, span: i64) -> Vec<i64> {
    let mut state = n as u64;
    let mut next = |_| {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        least + (state >> 20) as i64 % span
    };
    (0..n).map(&mut next).collect()
}

#[test]
fn small_cases_are_proved() {
    let figures = |weight: &[i64], m, options| {
        let (done, _) = run(weight, m, 0.0, options);
        (done.finish, done.bound, done.end)
    };
    assert_eq!(figures(&[3, 3, 2, 2, 2], 2, Options::new()), (6, 6, End::Optimal));
    assert_eq!(figures(&[3, 3, 2, 2, 2], 2, Options::new().max_steps(1)), (7, 6, End::StepLimit));
    assert_eq!(figures(&[5, 9, 2, 4], 2, Options::new()), (11, 11, End::Optimal));
    assert_eq!(figures(&[9, 1, 1, 1], 2, Options::new().upper(&[2, 2])), (10, 10, End::Optimal));
    assert_eq!(figures(&[5, 0], usize::MAX, Options::new()), (5, 5, End::Optimal));
}

#[test]
fn a_weight_too_small_for_any_sum_still_counts_on_a_slow_machine() {
    let (weight, c, mut machine) = ([1.0, 2e-60, 1e-60], [1.0, 1e70], [0; 3]);
    let done =
        assign(&weight, 2, Some(&c), 0.0, Options::new().upper(&[2, 1]), &mut machine).unwrap();
    assert_eq!((machine, done.finish, done.end), ([0, 0, 1], 1e70 * 1e-60, End::Optimal));
}

#[test]
fn weights_too_small_for_any_sum_are_spread_over_slow_machines() {
    let (weight, c) = ([&[1e40][..], &[1.0; 10]].concat(), [1.0, 1e40, 1e40]);
    let done = assign(&weight, 3, Some(&c), 0.0, Options::new().upper(&[1, 10, 10]), &mut [0; 11]);
    assert_eq!(done.unwrap().finish, 5.0 * 1e40);
}

#[test]
fn a_huge_gap_is_taken_at_its_word() {
    for slow in [1e20, 1e30, 1e300] {
        for (gap, expected) in [(slow * 1.01, [1, 1]), (slow * 0.99, [0, 0])] {
            let (options, mut machine) = (Options::new().start(&[1, 1]), [0; 2]);
            assign(&[1.0, 1.0], 2, Some(&[1.0, slow]), gap, options, &mut machine).unwrap();
            assert_eq!(machine, expected, "{gap}");
        }
    }
}

#[test]
fn on_many_speeds_the_first_bound_is_within_a_small_part_of_the_gap() {
    let near_one = |n| drawn(n, 1 << 40, 1 << 37).into_iter().map(|v| v as f64 / 3e11).collect();
    let (weight, c): (Vec<f64>, Vec<f64>) = (near_one(2000), near_one(700));
    let bound = |gap| {
        let options = Options::new().max_steps(1);
        assign(&weight, 700, Some(&c), gap, options, &mut [0; 2000]).unwrap().bound
    };
    let even = weight.iter().sum::<f64>() / c.iter().map(|time| 1.0 / time).sum::<f64>();
    assert!(bound(1e-4) > even * 1.001 && bound(1e-4) > bound(0.0) * (1.0 - 2e-5));
}

#[test]
fn a_start_moves_only_for_a_gain_beyond_the_gap() {
    let (weight, start) = ([10, 10, 1, 1], [0, 1, 0, 0]);
    let (done, machine) = run(&weight, 2, 0.1, Options::new().start(&start));
    assert_eq!((done.finish, done.bound, &machine[..]), (12, 11, &start[..]));
    assert_eq!(run(&weight, 2, 0.09, Options::new().start(&start)).0.finish, 11);
    assert_eq!(run(&weight, 2, 0.0, Options::new().start(&[1, 0, 0, 1])).1, [1, 0, 0, 1]);
}

#[test]
fn decimals_and_common_factors_are_proved_as_whole_numbers_are() {
    let weight = drawn(60, 100, 900);
    let (whole, _) = run(&weight, 7, 0.0, Options::new());
    let scaled: Vec<i64> = weight.iter().map(|weight| weight * 977).collect();
    let typed: Vec<f64> = weight.iter().map(|&weight| weight as f64 / 1000.0).collect();
    let (scaled, typed) =
        (run(&scaled, 7, 0.0, Options::new()).0, run(&typed, 7, 0.0, Options::new()).0);
    assert_eq!([whole.end, scaled.end, typed.end], [End::Optimal; 3]);
    assert_eq!((scaled.bound, scaled.steps), (977 * whole.bound, whole.steps));
    assert_eq!((typed.bound * 1000.0).round() as i64, whole.bound);
}

#[test]
fn more_steps_are_never_worse() {
    let weight = drawn(50, 1 << 30, 1 << 30);
    let limits = (0..11).map(|power| 3u64.pow(power));
    let answers: Vec<_> =
        limits.map(|most| run(&weight, 17, 0.0, Options::new().max_steps(most)).0).collect();
    assert!(answers.is_sorted_by(|few, more| few.finish >= more.finish && few.bound <= more.bound));
    assert!(answers[10].finish < answers[0].finish);
}

#[test]
fn on_step_sees_the_best_so_far_and_can_stop() {
    let (weight, mut seen) = (drawn(90, 1 << 38, 1 << 40), Vec::new());
    let mut watch = |step, machine: &[i64]| {
        seen.push((step, machine.to_vec()));
        if seen.len() == 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let (done, machine) = run(&weight, 20, 0.0, Options::new().on_step(&mut watch));
    assert_eq!((done.end, seen.len(), seen[0].0), (End::Stopped, 3, 0));
    assert!(seen[2].0 <= 2_000_000 && seen[2].1 == machine && seen[0].1 != machine);
}

#[test]
fn many_machines_end_near_the_bound() {
    // The first takes the local search, and the second first fit.
    for (weight, m) in [(drawn(6100, 500_000, 500_000), 1000), (drawn(10_000, 1, 1_000_000), 4000)]
    {
        let first = run(&weight, m, 1e-3, Options::new().max_steps(1)).0;
        let last = run(&weight, m, 1e-3, Options::new().max_steps(1_000_000)).0;
        assert!(
            first.finish > first.bound + first.bound / 100 && last.end == End::Optimal,
            "{last:?}"
        );
    }
}

#[test]
fn each_fault_is_named() {
    let (none, mut machine) = (Options::new, [-7; 3]);
    let mut refusal = |weight: [i64; 3], m, c: Option<&[i64]>, gap, options| {
        assign(&weight, m, c, gap, options, &mut machine).unwrap_err()
    };
    assert_eq!(refusal([1; 3], 0, None, 0.0, none()), Error::BadSize);
    assert_eq!(refusal([1; 3], 2, Some(&[1]), 0.0, none()), Error::BadSize);
    assert_eq!(refusal([1; 3], 2, None, 0.0, none().start(&[0, 0])), Error::BadSize);
    assert_eq!(refusal([1; 3], 2, None, f64::NAN, none()), Error::BadOptions);
    assert_eq!(refusal([1; 3], 2, None, 0.0, none().lower(&[0, 0])), Error::BadOptions);
    assert_eq!(refusal([1, 1, -1], 2, Some(&[0, 1]), 0.0, none()), Error::BadWeight { index: 2 });
    assert_eq!(refusal([1; 3], 2, Some(&[1, 0]), 0.0, none()), Error::BadC { index: 1 });
    assert_eq!(
        refusal([1; 3], 2, None, 0.0, none().upper(&[3, -1])),
        Error::BadBounds { index: 1 }
    );
    assert_eq!(
        refusal([1; 3], 2, None, 0.0, none().start(&[0, 2, 0])),
        Error::BadStart { index: Some(1) }
    );
    assert_eq!(
        refusal([1; 3], 2, None, 0.0, none().upper(&[1, 1])),
        Error::Infeasible { index: None }
    );
    assert_eq!(refusal([1 << 62; 3], 2, None, 0.0, none()), Error::Overflow);
    assert_eq!(machine, [-7; 3]);
}
