//! Small cases of `partition`, seat laws and `plan_target` whose answers are known.

use bottleneck::{Error, Method, Options, Rows, Rule, apportion_batch, partition, plan_target};

fn cut(weight: &[i64], m: usize, c: Option<&[i64]>, options: Options) -> (Vec<i64>, i64) {
    let (mut x, mut again) = (vec![0; m], vec![0; m]);
    let finish = partition(weight, c, None, options, &mut x).unwrap().finish;
    // Whole doubles, with the counts held fixed, must come to the same finish.
    let real = |values: &[i64]| values.iter().map(|&value| value as f64).collect::<Vec<_>>();
    let fixed = Options::new().lower(&x).upper(&x);
    let done = partition(&real(weight), c.map(real).as_deref(), None, fixed, &mut again).unwrap();
    assert_eq!(done.finish, finish as f64);
    (x, finish)
}

#[test]
fn partitions() {
    let (layers, none) = ([&[1; 27][..], &[33; 21]].concat(), Options::new);
    assert_eq!(cut(&layers, 2, Some(&[15, 16]), none()).0, [37, 11]);
    assert_eq!(cut(&[0, 2, 0, 1, 1, 1, 1, 0, 0, 2, 0], 4, None, none()).1, 2);
    assert_eq!(cut(&[1; 9], 4, None, none()), (vec![2, 2, 3, 2], 3));
    assert_eq!(cut(&[1, 1, 1, 1, 100], 4, None, none()), (vec![2, 1, 1, 1], 100));
    assert_eq!(cut(&[1, 1, 9, 9], 3, Some(&[1, 8, 1]), none().lower(&[1; 3])), (vec![1, 1, 2], 18));
    assert_eq!(cut(&[1; 20_000], 10_000, None, none().lower(&[2; 10_000])), (vec![2; 10_000], 2));
}

/// Long chains keep only some of their sums, and the least finish is where a greedy pass first fits.
#[test]
fn long_chains_agree_with_a_greedy_pass() {
    for (n, m) in [(300, 2), (5000, 7), (100_000, 64), (100_000, 5000)] {
        let weight: Vec<i64> =
            (0..n).map(|i: i64| (i * i % 1009 - 300).max(0) << (i % 7)).collect();
        let machines = |finish: i64| {
            let step = |(count, load), &weight: &i64| {
                if load + weight > finish { (count + 1, weight) } else { (count, load + weight) }
            };
            weight.iter().fold((1, 0), step).0
        };
        let mut x = vec![0; m];
        let finish = partition(&weight, None, None, Options::new(), &mut x).unwrap().finish;
        assert!(machines(finish) <= m && (machines(finish - 1) > m || weight.contains(&finish)));

        // One tiny weight sends doubles to the long sums.
        for least in [0.0, 1e-300] {
            let mut real: Vec<f64> = weight.iter().map(|&weight| weight as f64).collect();
            real[0] = least;
            assert_eq!(
                partition(&real, None, None, Options::new(), &mut x).unwrap().finish,
                finish as f64
            );
        }
    }
}

#[test]
fn a_partition_names_its_faults() {
    let (x, none, (ones, bad)) = (&mut [-7; 2], Options::new, (&[1.0; 2][..], &[1.0, -1.0][..]));
    let seen = [
        partition(bad, Some(bad), None, none(), x).err(),
        partition(ones, Some(bad), Some((bad, bad)), none(), x).err(),
        partition(ones, Some(bad), Some((ones, bad)), none(), x).err(),
        partition(ones, None, Some((ones, bad)), none(), x).err(),
        partition(ones, None, None, none().upper(&[1, 0]), x).err(),
        partition(&[f64::MAX; 3], None, None, none(), x).err(),
    ];
    use Error::*;
    let (index, none) = (1, Infeasible { index: None });
    let expected = [
        BadWeight { index },
        BadA { index },
        BadC { index },
        BadB { index: Some(1) },
        none,
        Overflow,
    ];
    assert_eq!((seen, x), (expected.map(Some), &mut [-7; 2]));
}

fn seats(votes: &[i64], seats: i64, rule: Rule) -> Result<(Vec<i64>, Vec<i8>), Error> {
    let (n, rows) = (votes.len(), Rows::shared(votes));
    let (mut x, mut tied) = (vec![0; n], vec![0; n]);
    apportion_batch(n, rows, &[seats], rule, Options::new(), &mut x, Some(&mut tied))?[0]?;
    Ok((x, tied))
}

#[test]
fn seat_laws() -> Result<(), Error> {
    let (webster, votes) =
        (Rule::divisors(Method::Webster), [47000, 16000, 15800, 12000, 6100, 3100]);
    assert_eq!(seats(&[100, 25], 3, webster.first_divisor(1.4))?.0, [3, 0]);
    assert_eq!(seats(&[100, 25], 3, webster)?.0, [2, 1]);
    assert_eq!(seats(&[3000, 1400], 2, webster.first_divisor(1.4))?, (vec![2, 0], vec![1, -1]));
    assert_eq!(seats(&votes, 10, Rule::hare())?.0, [5, 2, 1, 1, 1, 0]);
    assert_eq!(seats(&votes, 10, Rule::droop())?.0, [5, 2, 2, 1, 0, 0]);
    assert_eq!(seats(&[45, 30, 25], 10, Rule::hare())?, (vec![5, 3, 2], vec![1, 0, -1]));
    assert_eq!(seats(&[93, 7], 20, webster.threshold(0.07))?.0, [19, 1]);
    for bad in [webster.threshold(5.0), webster.first_divisor(0.7), Rule::hare().first_divisor(1.4)]
    {
        assert_eq!(seats(&votes, 1, bad), Err(Error::BadRule));
    }
    Ok(())
}

/// Here the doubt in a value is a good part of a seat.
#[test]
fn largest_remainders_in_the_largest_houses() -> Result<(), Error> {
    for (n, house) in
        [1, 2, 5, 100].into_iter().flat_map(|n| (1..=100).map(move |k| (n, k * 999_999_999_989)))
    {
        let votes: Vec<i64> = (1..=n).map(|i| 396_345_353_524_934_500 / (i * i * i)).collect();
        let total: i128 = votes.iter().map(|&votes| i128::from(votes)).sum();
        let exact = |i: usize| i128::from(votes[i]) * i128::from(house);
        let mut expected: Vec<i64> = (0..votes.len()).map(|i| (exact(i) / total) as i64).collect();
        let mut order: Vec<usize> = (0..votes.len()).collect();
        order.sort_by_key(|&i| -(exact(i) % total));
        let open = house - expected.iter().sum::<i64>();
        order[..open as usize].iter().for_each(|&i| expected[i] += 1);
        assert_eq!(seats(&votes, house, Rule::hare())?.0, expected, "{n} parties, {house} seats");
    }
    Ok(())
}

#[test]
fn an_order() {
    let (mut packs, need, stock) = ([0; 2], Some(&[1, 4][..]), Some(&[3, 36][..]));
    plan_target(&[5, 20], &[1, 1], 100, need, stock, Options::new(), &mut packs).unwrap();
    assert_eq!(packs, [20, 19]);
}
