//! `choose` by trying every level.

use bottleneck::Error;

use super::Tune;
use super::draw::{Draw, Plain, Terms, cost};

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let sizes: Vec<usize> = (0..draw.size().min(30)).map(|_| draw.size()).collect();
    let total = sizes.iter().sum();
    let mut pairs = draw.values::<T>(total, 5).into_iter().zip(draw.values::<T>(total, 5));
    let mut tables: Vec<Vec<(T, T)>> =
        sizes.iter().map(|&size| pairs.by_ref().take(size).collect()).collect();
    let (n, minimise) = (tables.len(), draw.below(2) == 0);
    let terms = Terms { lower: vec![], upper: vec![], strict: draw.below(3) == 0 };
    let ulps = terms.ulps::<T>() as i128;

    let merit = |value: T| i128::from(value.place()) * if minimise { -1 } else { 1 };
    if draw.below(2) == 0 {
        // Ordered tables have paths of their own.
        for table in &mut tables {
            let (mut values, mut prices): (Vec<T>, Vec<T>) = table.iter().copied().unzip();
            values.sort_by_key(|&value| merit(value));
            prices.sort_by_key(|price| price.place());
            *table = values.into_iter().zip(prices).collect();
        }
    }
    let cheapest = |level: i128| -> Option<Vec<usize>> {
        let pick = |table: &Vec<(T, T)>| {
            let able = (0..table.len()).filter(|&j| merit(table[j].0) >= level);
            able.min_by_key(|&j| (table[j].1.place(), -merit(table[j].0)))
        };
        tables.iter().map(pick).collect()
    };
    let price =
        |x: &[usize]| cost(&(0..n).map(|i| tables[i][x[i]].1).collect::<Vec<_>>(), &vec![1; n]);
    let mut levels: Vec<i128> = tables.iter().flatten().map(|choice| merit(choice.0)).collect();
    levels.sort_unstable();
    levels.dedup();
    let reachable = levels.partition_point(|&level| cheapest(level).is_some());
    let step = cheapest(levels[draw.bits(2) as usize % reachable]).expect("it is reachable");
    let b: T = draw.near(&price(&step));

    let best = levels[..reachable]
        .iter()
        .rfind(|&&level| cheapest(level).is_some_and(|x| terms.fits(&price(&x), b)));
    let expected = best.ok_or(Error::Infeasible { index: None }).map(|best| {
        let x = cheapest(best - ulps).expect("it is lower");
        let (least, index) =
            (0..n).map(|i| (merit(tables[i][x[i]].0), i)).min().expect("there are items");
        let next = cheapest(least + ulps + 1).and_then(|x| terms.reported(&price(&x), b));
        let figures = (tables[index][x[index]].0, terms.reported(&price(&x), b), next, index);
        (x.iter().map(|&place| place as i64).collect(), figures)
    });
    let mut x = vec![-7; n];
    let seen = bottleneck::choose(&tables, b, tune(terms.options().minimise(minimise)), &mut x);
    assert!(seen.is_ok() || x == vec![-7; n]);
    let seen = seen.map(|s| (x, (s.objective, Some(s.spent), s.next_budget, s.index)));
    assert_eq!(seen, expected, "{tables:?} {b:?} {terms:?} {minimise}");
}
