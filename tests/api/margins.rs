//! Problems whose answers turn on a figure that the library rounds or clamps, or on a count that 64 bits
//! do not hold.

use bottleneck::{
    Error, Method, Options, Rows, Rule, Verdict, apportion, apportion_batch, check, kits, plan,
    plan_target, solve, solve_batch, split,
};

const NONE: i64 = i64::MAX;

fn ulps_from(value: f64, ulps: i64) -> f64 {
    f64::from_bits(value.to_bits().wrapping_add_signed(ulps))
}

/// The second cap is 1 above the third, and is rounded below it.
#[test]
fn the_ceiling_is_the_lowest_cap_and_not_the_lowest_rounded_one() {
    let (c, a, b) = ([1001, 1127037077007534271, 375679025669178090], [1; 3], 1 << 62);
    let (upper, ceiling) = ([10i64.pow(18), 1, 3], 3 * c[2]);
    let (options, best) = (|| Options::new().upper(&upper), [(ceiling + 1000) / 1001, 1, 3]);
    let mut x = [[0; 3]; 4];
    solve(&c, &a, b, options(), &mut x[0]).unwrap();
    plan(&c, &a, &[b], None, Some(&[0; 3]), options(), &mut x[1]).unwrap();
    kits(&c, &a, &[1; 3], None, b, options(), &mut x[2]).unwrap();
    solve_batch(3, Rows::shared(&c), Rows::shared(&a), &[b], options(), &mut x[3]).unwrap();
    assert_eq!(x, [best; 4]);
    assert_eq!(check(&c, &a, b, options(), &best, None).unwrap().verdict, Verdict::Optimal);
    let beyond = plan_target(&c, &a, ceiling + 1, None, None, options(), &mut x[0]);
    assert_eq!(beyond, Err(Error::Infeasible { index: Some(2) }));
}

#[test]
fn caps_that_are_a_seat_short_leave_x_untouched() {
    let (n, seats) = (1_000_000, 10i64.pow(14) - 4);
    let (mut weight, mut upper, mut x) = (vec![1; n], vec![0; n], vec![-7; n]);
    (weight[0], upper[0]) = (1i64 << 62, seats - 1);
    let (weight, options) = (Rows::shared(&weight), Options::new().upper(&upper));
    let outcomes = apportion_batch(n, weight, &[seats], Rule::hare(), options, &mut x, None);
    assert_eq!(outcomes, Ok(vec![Err(Error::Infeasible { index: None })]));
    assert!(x.iter().all(|&count| count == -7));
}

#[test]
fn a_tie_across_the_limit_of_the_lanes_is_seen_whole() {
    let held = 10i64.pow(11);
    for n in [3, 73] {
        let (mut weight, mut lower, mut upper) = (vec![0.0; n], vec![0; n], vec![0; n]);
        weight[..3].copy_from_slice(&[4.000000000039977e-289, 4.0000000000399777e-289, 1.0]);
        lower[..2].fill(held);
        upper[..3].copy_from_slice(&[NONE, NONE, 1]);
        let (options, x) = (Options::new().lower(&lower).upper(&upper), &mut vec![0; n]);
        let divisors = apportion(&weight, 2 * held + 1, Method::DHondt, options, x, None).unwrap();
        assert_eq!((divisors.index, &x[..3]), (Some(0), &[held, held, 1][..]), "{n}");
    }
}

/// The second item ends some 10^44 units at the time 1. Whether they cover the work decides the tie.
#[test]
fn countless_units_do_their_exact_work() {
    let (c, setup) = ([ulps_from(1.0, 2), 1e-60, ulps_from(1.0, -3)], [0.0, 1.0, 0.0]);
    for (each, expected) in [(1e-30, [1, 0, 0]), (3e-45, [1, 0, 0]), (2e-45, [1, 0, 1])] {
        let (work, mut x) = ([1.0, each, 0.25], [0; 3]);
        split(&c, Some(&work), Some(&setup), 1.0, Options::new(), &mut x, None).unwrap();
        assert_eq!(x, expected, "{each}");
    }
}

#[test]
fn countless_units_count_in_the_work_that_could_be_done_sooner() {
    let (c, work) = ([ulps_from(1.0, 6), ulps_from(1.0, 2), 1e-60], [1.0, 1.0, 1e-50]);
    let done =
        split(&c, Some(&work), Some(&[0.0, 0.0, 1.0]), 1.0, Options::new(), &mut [0; 3], None);
    assert_eq!(done.unwrap().work_sooner, 3.3306690738754696e-06);
}

#[test]
fn every_item_with_countless_units_in_a_tie_loses_it() {
    let (n, mut x, mut tied) = (2000, vec![0; 2000], vec![0; 2000]);
    let (c, setup) = (vec![1e-40; n], vec![1.0; n]);
    split(&c, None, Some(&setup), 1.0, Options::new(), &mut x, Some(&mut tied)).unwrap();
    assert_eq!((x[0], tied[0], &tied[1..]), (1, 1, &vec![-1; n - 1][..]));
}

#[test]
fn a_budget_of_minus_zero_is_not_reported_as_spent() {
    for n in [2, 300] {
        let (ones, x, strict) = (vec![1.0f64; n], &mut vec![0; n], || Options::new().strict(true));
        let rows = Rows::shared(&ones);
        let solutions = [
            solve(&ones, &ones, -0.0, strict(), x).unwrap(),
            plan(&ones, &ones, &[-0.0], Some(&ones), None, strict(), x).unwrap()[0],
            solve_batch(n, rows, rows, &[-0.0], strict(), x).unwrap()[0].unwrap(),
        ];
        assert_eq!(solutions.map(|solution| solution.spent.to_bits()), [0; 3], "{n}");
    }
}

/// The last two items have over 2^64 kits from their first unit on.
#[test]
fn kits_beyond_64_bits_keep_their_order_in_the_leftover() {
    for need in [1e-20, 1e-33, 1e-34, 1e-300, 5e-324] {
        for (times, expected) in [(1.0, [1, 5, 5]), (4.0, [1, 2, 8])] {
            let (need, mut x) = ([1.0, need, times * need], [0; 3]);
            let options = Options::new().spend_leftover(true);
            plan(&[1.0; 3], &[100.0, 1.0, 1.0], &[110.0], Some(&need), None, options, &mut x)
                .unwrap();
            assert_eq!(x, expected, "{need:?}");
        }
    }
}

#[test]
fn a_target_beyond_64_bits_is_infeasible_only_above_the_ceiling() {
    for power in [64, 100, 111, 112, 113, 127, 500] {
        let (kits, options) = (2f64.powi(power), || Options::new().upper(&[1]).strict(true));
        let refusal = |target| {
            plan_target(&[kits], &[1.0], target, Some(&[1.0]), None, options(), &mut [0]).err()
        };
        assert_eq!(refusal(kits), Some(Error::Overflow), "{power}");
        assert_eq!(refusal(ulps_from(kits, 1)), Some(Error::Infeasible { index: Some(0) }));
    }
}

#[test]
fn on_top_of_a_stock_an_upper_bound_of_2_to_the_53_is_none() {
    let refusal = |upper| {
        let (upper, x) = ([upper], &mut [0]);
        plan_target(&[1.0], &[1.0], 1e30, None, Some(&[0.0]), Options::new().upper(&upper), x).err()
    };
    assert_eq!(refusal((1 << 53) - 1), Some(Error::Infeasible { index: Some(0) }));
    assert_eq!([refusal(1 << 53), refusal(NONE)], [Some(Error::Overflow); 2]);
}
