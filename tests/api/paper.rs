//! The example in §5 of the paper, and each place where the paper is wrong.

use std::ops::ControlFlow;

use bottleneck::Role::{Limiting as I, Needed as J1, Spare as J2};
use bottleneck::{End, Error, Options, Role, Verdict, Walk, check, primal, threshold};

use crate::calls::{self, plain};

const C: [i64; 4] = [2, 1, 5, 4];
const A: [i64; 4] = [4, 3, 5, 2];
const B: i64 = 32;

type Algorithm = fn(&[i64], &[i64], i64, Options, &mut [i64]) -> Result<Walk<i64>, Error>;

fn trace(
    algorithm: Algorithm,
    c: &[i64],
    a: &[i64],
    b: i64,
    start: Option<&[i64]>,
) -> Vec<Vec<i64>> {
    let mut points = Vec::new();
    let mut record = |step, x: &[i64]| {
        assert_eq!(step, points.len() as u64);
        points.push(x.to_vec());
        ControlFlow::Continue(())
    };
    let mut options = Options::new().on_step(&mut record);
    if let Some(start) = start {
        options = options.start(start);
    }
    let mut x = vec![0; c.len()];
    let walk = algorithm(c, a, b, options, &mut x).unwrap();
    assert_eq!(
        (walk.end, walk.steps + 1, Some(&x)),
        (End::Optimal, points.len() as u64, points.last())
    );
    points
}

/// P, f and the sets.
fn column(x: &[i64]) -> (i64, i64, [Role; 4]) {
    let mut roles = [I; 4];
    let solution = check(&C, &A, B, Options::new(), x, Some(&mut roles)).unwrap().solution;
    (B - solution.spent, solution.objective, roles)
}

#[test]
fn the_example() {
    assert_eq!(calls::solve(&plain(&C, &A, B)), Ok((vec![2, 4, 1, 1], vec![(4, 27, Some(36), 0)])));
    assert_eq!(calls::spend_leftover(&plain(&C, &A, B)).unwrap().0, [3, 4, 1, 1]);
}

#[test]
fn the_primal_table_with_item_1_in_j1_at_step_3() {
    let table = [
        ([1, 1, 1, 1], (18, 1, [J1, I, J1, J1])),
        ([1, 2, 1, 1], (15, 2, [I, I, J1, J1])),
        ([2, 2, 1, 1], (11, 2, [J1, I, J1, J1])),
        ([2, 3, 1, 1], (8, 3, [J1, I, J1, J1])),
        ([2, 4, 1, 1], (5, 4, [I, I, J1, I])),
        ([3, 4, 1, 1], (1, 4, [J1, I, J1, I])),
    ];
    assert_eq!(trace(primal, &C, &A, B, None), table.map(|(x, _)| x));
    assert_eq!(table.map(|(x, _)| (x, column(&x))), table);
}

#[test]
fn primal_step_3_raises_an_item_of_i_and_not_the_dearest_of_all() {
    assert_eq!(trace(primal, &[1, 9], &[1, 2], 5, None), [[1, 1], [2, 1], [3, 1]]);
}

#[test]
fn primal_step_4_goes_on_when_no_single_swap_pays() {
    let (c, a, start) = ([2, 1], [1, 2], [3, 1]);
    assert_eq!(
        check(&c, &a, 5, Options::new(), &start, None).unwrap().verdict,
        Verdict::NotOptimal
    );
    assert_eq!(trace(primal, &c, &a, 5, Some(&start)), [[3, 1], [2, 1], [1, 2]]);
}

#[test]
fn the_threshold_table_follows_the_formula_and_the_rule() {
    let points = trace(threshold, &C, &A, B, None);
    assert_eq!(points[0], [5, 7, 4, 10]);
    let lowered =
        points.windows(2).map(|pair| 1 + (0..4).find(|&i| pair[0][i] != pair[1][i]).unwrap());
    assert_eq!(lowered.collect::<Vec<_>>(), [4, 4, 4, 4, 4, 4, 3, 4, 3, 1, 4, 1, 2, 2, 3, 1, 2, 4]);
    assert_eq!(points[18], [2, 4, 1, 1]);
}

#[test]
fn threshold_step_3_lowers_an_item_of_j2_before_one_of_j1() {
    for pair in trace(threshold, &C, &A, B, None).windows(2) {
        let roles = column(&pair[0]).2;
        let lowered = (0..4).find(|&i| pair[0][i] != pair[1][i]).unwrap();
        assert_eq!(roles[lowered] == J2, roles.contains(&J2));
    }
}

#[test]
fn threshold_stops_without_knowing_the_optimum() {
    // Here the objective is optimal from the first point on, and in the second case it falls.
    assert_eq!(trace(threshold, &[1, 9], &[5, 1], 8, None), [[1, 3], [1, 2], [1, 1]]);
    assert_eq!(
        trace(threshold, &[1, 1], &[1, 1], 5, None),
        [[4, 4], [3, 4], [3, 3], [2, 3], [2, 2]]
    );
}

#[test]
fn a_walk_ends_early_at_the_point_reached() {
    let end = |options: Options| {
        let mut x = [0; 4];
        let walk = primal(&C, &A, B, options, &mut x).unwrap();
        (walk.end, walk.steps, x)
    };
    assert_eq!(end(Options::new().max_steps(2)), (End::StepLimit, 2, [2, 2, 1, 1]));
    assert_eq!(end(Options::new().max_steps(5)), (End::Optimal, 5, [3, 4, 1, 1]));
    let mut stop = |step, _: &[i64]| {
        if step == 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    assert_eq!(end(Options::new().on_step(&mut stop)), (End::Stopped, 3, [2, 3, 1, 1]));
}
