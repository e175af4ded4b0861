//! The answers that the other languages must give: see `test_same_answers.py`.

use std::fmt::Debug;
use std::str::FromStr;
use std::{env, fs};

use bottleneck::*;

fn row<N: FromStr<Err: Debug>>(line: &str) -> Vec<N> {
    line.split(' ').map(|word| word.parse().unwrap()).collect()
}

/// Prints a line. The numbers may be in any nesting of tuples and lists.
fn say(function: &str, outcome: Result<impl Debug, Error>) {
    match outcome {
        Ok(numbers) => {
            println!(
                "{function} 0 {}",
                format!("{numbers:?}").replace(['(', ')', '[', ']', ','], "")
            )
        }
        Err(Error::Infeasible { .. }) => println!("{function} 1"),
        Err(Error::BadBounds { .. }) => println!("{function} -6"),
        Err(error) => panic!("{function}: {error}"),
    }
}

fn answer<T: Number + FromStr<Err: Debug> + From<u8>>(rows: &[&str]) {
    let [b, c, a, time] = [1, 2, 3, 5].map(|k| row::<T>(rows[k]));
    let [sizes, upper, lower] = [0, 4, 7].map(|k| row::<i64>(rows[k]));
    let (n, m, seats, b) = (c.len(), time.len(), sizes[2], b[0]);
    let (capped, floored) = (|| Options::new().upper(&upper), || Options::new().lower(&lower));
    let (mut x, mut tied, mut runs) = (vec![0; n], vec![0; n], vec![0; m]);

    let r = solve(&c, &a, b, capped().spend_leftover(true), &mut x);
    say("solve", r.map(|r| (r.objective, r.spent, r.index, &x)));
    let r = plan(&c, &a, &[b], Some(&a), Some(&c), capped(), &mut x);
    say("plan", r.map(|r| (r[0].objective, r[0].spent, &x)));
    let r = min_budget(&c, &a, c[0], capped(), &mut x);
    say("min_budget", r.map(|r| (r.spent, &x)));
    let r = split(&c, Some(&a), None, b, capped(), &mut x, Some(&mut tied));
    say("split", r.map(|r| (r.finish, r.work, &x, &tied)));
    let (votes, hare) = (Rows::shared(&a), Rule::hare().threshold(0.05));
    let r = apportion_batch(n, votes, &[seats], hare, capped(), &mut x, Some(&mut tied));
    say("apportion", r.and_then(|r| r[0]).map(|_| (&x, &tied)));
    let r = partition(&a, Some(&time), None, floored(), &mut runs);
    say("partition", r.map(|r| (r.finish, r.index, &runs)));
    let r = assign(&a, m, Some(&time), 1e-4, Options::new(), &mut x);
    say("assign", r.map(|r| (r.finish, r.bound, &x)));

    let tables = [0, 1, 2].map(|i| [(c[i], T::from(2)), (a[i], T::from(9))]);
    let (names, mut choices, mut offset) = (["p", "q", "r"], [0; 3], [0; 3]);
    let r = choose(&tables, b, Options::new(), &mut choices);
    say("choose", r.map(|r| (r.objective, r.spent, choices)));
    let (layout, o) = ("(p + q) | r", Options::new());
    let r = choose_nested(&tables, b, layout, Some(&names), o, &mut choices, Some(&mut offset));
    say("choose_nested", r.map(|r| (r.objective, choices, offset)));

    let [b, a, speed] = [1, 3, 6].map(|k| row::<f64>(rows[k]));
    let r = split_by_speed(&speed, None, None, b[0], floored(), &mut runs, None);
    say("split_by_speed", r.map(|r| (r.finish, &runs)));
    let loads_of = |machine: &[i64]| {
        let mut load = vec![0.0; m];
        loads(&a, machine, &mut load).map(|()| load).unwrap()
    };
    let r = partition_by_speed(&a, &speed, None, floored(), &mut runs);
    let machine = || (0..).zip(&runs).flat_map(|(j, &count)| vec![j; count as usize]);
    say("partition_by_speed", r.map(|r| (r.finish, &runs, loads_of(&Vec::from_iter(machine())))));
    let r = assign_by_speed(&a, &speed, 1e-4, Options::new(), &mut x);
    say("assign_by_speed", r.map(|r| (r.finish, &x, loads_of(&x))));
}

fn main() {
    let arguments: Vec<_> = env::args().collect();
    let text = fs::read_to_string(&arguments[1]).unwrap();
    let answer = if arguments[2] == "whole" { answer::<i64> } else { answer::<f64> };
    Vec::from_iter(text.lines()).chunks(8).for_each(answer);
}
