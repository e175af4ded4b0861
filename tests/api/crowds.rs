//! Thousands of items that tie, against loops that give out one unit at a time in plain integers.
//! The exact reference is too slow at the sizes where crowds have their own paths.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use bottleneck::{Method, Number, Options, Rows, Rule, apportion_batch, check, choose, plan};

/// The items, and how many distinct values each of their numbers has.
fn shapes() -> impl Iterator<Item = (usize, u64)> {
    [12, 60, 300, 9000].into_iter().flat_map(|n| [1, 2, 7, 100, 5000].map(|distinct| (n, distinct)))
}

/// `n` numbers from 1 to `most`, by Knuth's linear congruential generator.
fn drawn(n: usize, most: u64, mut state: u64) -> Vec<i64> {
    let mut next = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        1 + ((state >> 33) % most) as i64
    };
    (0..n).map(|_| next()).collect()
}

fn real(values: &[i64], unit: f64) -> Vec<f64> {
    values.iter().map(|&value| value as f64 / unit).collect()
}

/// Goes on from `x` while anything fits.
fn spend_by_units(c: &[i64], a: &[i64], b: &[i64], need: &[i64], upper: &[i64], x: &mut [i64]) {
    let rows: Vec<&[i64]> = a.chunks(x.len()).collect();
    let cost = |row: &[i64]| row.iter().zip(&*x).map(|(price, count)| price * count).sum::<i64>();
    let mut left: Vec<i64> = rows.iter().zip(b).map(|(row, b)| b - cost(row)).collect();
    let turn = |i: usize, count: i64| Reverse((c[i] * count / need[i], Reverse(a[i]), i));
    let mut queue: BinaryHeap<_> = (0..x.len()).map(|i| turn(i, x[i])).collect();
    while let Some(Reverse((.., i))) = queue.pop() {
        if x[i] < upper[i] && rows.iter().zip(&left).all(|(row, &left)| row[i] <= left) {
            rows.iter().zip(&mut left).for_each(|(row, left)| *left -= row[i]);
            x[i] += 1;
            queue.push(turn(i, x[i]));
        }
    }
}

#[test]
fn leftovers() {
    for ((n, distinct), variant) in shapes().flat_map(|shape| (0..16).map(move |k| (shape, k))) {
        let [has_needs, has_caps, is_tight, has_three] =
            [0, 1, 2, 3].map(|bit| variant >> bit & 1 == 1);
        let (c, mut a) =
            (drawn(n, distinct, variant), drawn(if has_three { 3 * n } else { n }, distinct, 99));
        // The later budgets do not price every item.
        a[n..].iter_mut().step_by(3).for_each(|price| *price = 0);
        let b: Vec<i64> = a
            .chunks(n)
            .map(|row| row.iter().sum::<i64>() * if is_tight { 3 } else { 207 } / 10)
            .collect();
        let need = drawn(n, if has_needs { 5 } else { 1 }, 5);
        let upper = if has_caps { drawn(n, 60, 6) } else { vec![i64::MAX; n] };
        let options = |spends| Options::new().upper(&upper).spend_leftover(spends);
        let needs = has_needs.then_some(&need[..]);

        let [mut expected, mut x, mut real_x] = [(); 3].map(|()| vec![0; n]);
        plan(&c, &a, &b, needs, None, options(false), &mut expected).unwrap();
        spend_by_units(&c, &a, &b, &need, &upper, &mut expected);
        let spent = plan(&c, &a, &b, needs, None, options(true), &mut x).unwrap()[0].spent;
        let [real_c, real_a, real_b, real_need] = [&c, &a, &b, &need].map(|all| real(all, 1.0));
        let real_needs = has_needs.then_some(&real_need[..]);
        plan(&real_c, &real_a, &real_b, real_needs, None, options(true), &mut real_x).unwrap();
        assert!(x == expected && real_x == expected, "{n}, {distinct}, {variant}");
        assert_eq!(spent, a.iter().zip(&x).map(|(price, count)| price * count).sum());
    }
}

/// The budgets run out one after another, and a few prices are far above the rest.
#[test]
fn leftovers_of_sparse_budgets() {
    for (n, seed) in [12, 60, 300, 3000].into_iter().flat_map(|n| (0..12).map(move |k| (n, k))) {
        let (c, kinds) = (drawn(n, 1000, seed), drawn(8 * n, 100, seed + 50));
        let mut a = drawn(8 * n, 50, seed + 100);
        for (price, kind) in a.iter_mut().zip(kinds) {
            *price *= if kind == 1 { 400 } else { i64::from(kind > 70) };
        }
        a[..n].iter_mut().step_by(1 + seed as usize % 2).for_each(|price| *price += 1);
        let b: Vec<i64> = (a.chunks(n).zip(drawn(8, 60, seed)))
            .map(|(row, units)| row.iter().sum::<i64>() * units)
            .collect();
        // An item that is free in every budget stays as it is.
        let is_free = |i: usize| a.chunks(n).all(|row| row[i] == 0);
        let options = |spends| Options::new().spend_leftover(spends);

        let [mut expected, mut x, mut real_x] = [(); 3].map(|()| vec![0; n]);
        plan(&c, &a, &b, None, None, options(false), &mut expected).unwrap();
        let upper: Vec<i64> = (0..n).map(|i| if is_free(i) { 0 } else { i64::MAX }).collect();
        spend_by_units(&c, &a, &b, &vec![1; n], &upper, &mut expected);
        plan(&c, &a, &b, None, None, options(true), &mut x).unwrap();
        let [real_c, real_a, real_b] = [&c, &a, &b].map(|all| real(all, 1.0));
        plan(&real_c, &real_a, &real_b, None, None, options(true), &mut real_x).unwrap();
        assert!(x == expected && real_x == expected, "{n}, {seed}");
    }
}

/// Each item is paid for from a few of many budgets, which run out apart, close together or at once.
#[test]
fn leftovers_of_departments() {
    for ((n, distinct), variant) in shapes().flat_map(|shape| (0..12).map(move |k| (shape, k))) {
        let (n, m, is_even) = (n.min(900), [6, 12, 40][variant % 3], variant / 3 % 2 == 0);
        let pays = |k: usize, i: usize| i % m == k || (variant >= 6 && (k == 0 || i / 7 % m == k));
        let (c, mut a) = (drawn(n, distinct, variant as u64), drawn(m * n, distinct, 99));
        (0..m * n).filter(|at| !pays(at / n, at % n)).for_each(|at| a[at] = 0);
        let b: Vec<i64> = (a.chunks(n).zip(drawn(m, if is_even { 1 } else { 9 }, 3)))
            .map(|(row, units)| row.iter().sum::<i64>() * units * 53 / 10)
            .collect();
        let need = drawn(n, [1, 5][variant % 2], 5);
        let upper = if variant % 5 == 0 { drawn(n, 60, 6) } else { vec![i64::MAX; n] };
        let options = |spends| Options::new().upper(&upper).spend_leftover(spends);

        let [mut expected, mut x, mut real_x] = [(); 3].map(|()| vec![0; n]);
        plan(&c, &a, &b, Some(&need), None, options(false), &mut expected).unwrap();
        spend_by_units(&c, &a, &b, &need, &upper, &mut expected);
        plan(&c, &a, &b, Some(&need), None, options(true), &mut x).unwrap();
        let [c, a, b, need] = [&c, &a, &b, &need].map(|all| real(all, 1.0));
        plan(&c, &a, &b, Some(&need), None, options(true), &mut real_x).unwrap();
        assert!(x == expected && real_x == expected, "{n}, {distinct}, {variant}");
    }
}

/// The seats, the marks of the last tie, and who is next.
type Seats = (Vec<i64>, Vec<i8>, Option<usize>);

/// A fraction, from an item's weight and the seats that it holds.
type Claim<'a> = &'a dyn Fn(i64, i64) -> (i64, i64);

fn seats_by_sorting(weight: &[i64], seats: i64, claim: Claim) -> Seats {
    let total: i64 = weight.iter().sum();
    let held = |i: usize| (0..3 * weight[i] * seats / total + 3).map(move |held| (i, held));
    let mut claims: Vec<_> =
        (0..weight.len()).flat_map(held).map(|(i, held)| (claim(weight[i], held), i)).collect();
    let order = |one: (i64, i64), other: (i64, i64)| (other.0 * one.1).cmp(&(one.0 * other.1));
    claims.sort_by(|one, other| order(one.0, other.0));

    let (served, waiting) = claims.split_at(seats as usize);
    let (mut x, mut tied, last) =
        (vec![0; weight.len()], vec![0; weight.len()], served[served.len() - 1].0);
    served.iter().for_each(|&(_, i)| x[i] += 1);
    if order(waiting[0].0, last).is_eq() {
        for (place, &(_, i)) in
            claims.iter().enumerate().filter(|(_, each)| order(each.0, last).is_eq())
        {
            tied[i] = if place < served.len() { 1 } else { -1 };
        }
    }
    (x, tied, Some(waiting[0].1))
}

fn seats_of<T: Number>(weight: &[T], seats: i64, rule: Rule) -> Seats {
    let (n, rows) = (weight.len(), Rows::shared(weight));
    let (mut x, mut tied) = (vec![0; n], vec![0; n]);
    let each = apportion_batch(n, rows, &[seats], rule, Options::new(), &mut x, Some(&mut tied));
    (x, tied, each.unwrap()[0].unwrap().index)
}

/// Tenths are not exact, so their claims tie only within the tolerance, and must give the same seats.
#[test]
fn seats() {
    for (n, distinct) in shapes() {
        let weight = drawn(n, distinct, 3);
        let total: i64 = weight.iter().sum();
        // In the last house, the quota divides most weights.
        for seats in [n as i64 / 3, 7 * n as i64 + 5, total.min(20 * n as i64) / 2] {
            let droop = total / (seats + 1) + 1;
            let claims: [(Rule, Claim); 4] = [
                (Rule::divisors(Method::Webster), &|weight, held| (weight, 2 * held + 1)),
                (Rule::divisors(Method::DHondt), &|weight, held| (weight, held + 1)),
                (Rule::hare(), &|weight, held| (weight * seats - total * held, 1)),
                (Rule::droop(), &|weight, held| (weight - droop * held, 1)),
            ];
            for (rule, claim) in
                claims.into_iter().filter(|(rule, _)| *rule != Rule::droop() || seats < total)
            {
                let expected = seats_by_sorting(&weight, seats, claim);
                let reals = real(&weight, if rule == Rule::droop() { 1.0 } else { 10.0 });
                assert!(
                    seats_of(&weight, seats, rule) == expected,
                    "{n}, {distinct}, {seats}, {rule:?}"
                );
                assert!(
                    seats_of(&reals, seats, rule) == expected,
                    "{n}, {distinct}, {seats}, {rule:?}"
                );
            }
        }
    }
}

#[test]
fn a_weight_of_minus_zero_claims_nothing() {
    for (n, method) in
        [6, 600].into_iter().flat_map(|n| [Method::Hill, Method::Webster].map(|method| (n, method)))
    {
        let weight: Vec<f64> =
            (0..n).map(|i| if i % 2 == 0 { -0.0 } else { f64::from(i) }).collect();
        let (x, ..) = seats_of(&weight, 5000, Rule::divisors(method));
        assert!(x.iter().step_by(2).all(|&seats| seats == 0) && x.iter().sum::<i64>() == 5000);
    }
}

/// The tables are in order, but repeat values and prices.
#[test]
fn tables() {
    for ((n, distinct), share) in
        shapes().flat_map(|shape| [20, 50, 99].map(|share| (shape, share)))
    {
        let [mut value, mut price] = [1, 2].map(|seed| drawn(6 * n, distinct, seed));
        value.chunks_mut(6).chain(price.chunks_mut(6)).for_each(<[_]>::sort);
        value.iter_mut().skip(5).step_by(6).for_each(|best| *best = distinct as i64);
        let choices: Vec<(i64, i64)> = value.into_iter().zip(price).collect();
        let tables: Vec<&[(i64, i64)]> = choices.chunks(6).collect();
        let picks = |level: i64| {
            let pick = move |table: &&[(i64, i64)]| {
                (0..6)
                    .filter(|&k| table[k].0 >= level)
                    .min_by_key(|&k| (table[k].1, -table[k].0))
                    .unwrap()
            };
            tables.iter().map(pick)
        };
        let cost = |level| picks(level).zip(&tables).map(|(k, table)| table[k].1).sum::<i64>();
        let b = cost(0) + (cost(distinct as i64) - cost(0)) * share / 100;
        let levels: Vec<i64> = (1..=distinct as i64).collect();
        let best = levels.partition_point(|&level| cost(level) <= b) as i64;

        let mut x = vec![0; n];
        let found = choose(&tables, b, Options::new(), &mut x).unwrap();
        assert!(x.iter().map(|&k| k as usize).eq(picks(best)), "{n}, {distinct}, {share}");
        assert_eq!((found.objective, found.spent), (best, cost(best)));
    }
}

/// Most blocks have no value near the level, and the least is in one of the last.
#[test]
fn wide_values_a_few_apart() {
    for apart in [1, 3, 1000, 1 << 30] {
        let c: Vec<i64> = (0..5000)
            .map(|i| (1 << 45) + (i64::abs(i - 4000) / 1000 + 1) * apart - i64::from(i == 4321))
            .collect();
        let found =
            check(&c, &[1; 5000], 1 << 40, Options::new(), &[999; 5000], None).unwrap().solution;
        assert_eq!((found.objective, found.index, found.spent), (c[4321] * 999, 4321, 999 * 5000));
    }
}
