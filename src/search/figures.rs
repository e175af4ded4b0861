//! What is known of a point `x`, before it is fitted to a number type.

use crate::number::{Arithmetic, Cost, Number, Rank, Rounded};
use crate::passes::steps::{Step, with_room};
use crate::passes::{Problem, Scan, scan, scan_window};
use crate::stairs::Stairs;

#[derive(Clone, Copy)]
pub struct Figures {
    pub objective: Rank,
    pub index: usize,
    pub cost: Rounded,
    /// The least cost of a higher objective, unless that is out of reach at any price.
    pub next_cost: Option<Rounded>,
}

impl Figures {
    /// Those of any `x`. A negative count is measured as 0.
    pub fn of<K: Stairs, T: Number>(problem: &Problem<K, T>, x: &[i64]) -> Self {
        let (mut cost, mut least) = (T::Cost::default(), (Rank::MAX, 0));
        for (i, &count) in x.iter().enumerate() {
            cost.add(problem.price(i), count.max(0) as u64);
            least = least.min((problem.items.value(i, count.max(0) as u64), i));
        }
        let (objective, index) = least;
        Self { objective, index, cost: cost.rounded(), next_cost: cost_above(problem, objective) }
    }

    /// Those of the least `x` for `level`, or `None` if a count or the objective is too large.
    /// It takes one pass if the objective is at most `likely`.
    pub fn at<K: Stairs, T: Number>(
        problem: &Problem<K, T>,
        level: Rank,
        likely: Rank,
    ) -> Option<Self> {
        let end = (likely + problem.tolerance + 1).min(K::Level::HIGHEST);
        with_room(64.0, 0, |room: &mut [Step<T>]| {
            let point = scan_window(problem, level..end, None, room);
            if point.huge_count > K::Data::MAX_COUNT || point.objective >= K::TOP {
                return None;
            }
            let next_cost = match (point.steps_found, problem.level_above(point.objective)) {
                (Some(found), Some(above)) if above <= end => {
                    let mut cost = point.cost;
                    for step in room[..found].iter().filter(|step| step.level(level) < above) {
                        cost.add(step.price, 1);
                    }
                    Some(cost.rounded())
                }
                _ => cost_above(problem, point.objective),
            };
            Some(Self::scanned(problem, &point, next_cost))
        })
    }

    /// Those of a scanned `x`, whose counts must not overflow.
    pub fn scanned<K: Stairs, T: Number>(
        problem: &Problem<K, T>,
        point: &Scan<T>,
        next_cost: Option<Rounded>,
    ) -> Self {
        let (items, objective) = (&problem.items, point.objective);
        let limits = |&i: &usize| items.value(i, items.units(i, point.level)) == objective;
        let index = (point.limiting_from..items.len()).find(limits).expect("an item limits");
        Self { objective, index, cost: point.cost.rounded(), next_cost }
    }
}

fn cost_above<K: Stairs, T: Number>(problem: &Problem<K, T>, objective: Rank) -> Option<Rounded> {
    next_cost::<K, T>(&scan(problem, problem.level_above(objective)?, None))
}

/// A count that stands for many has no price worth telling.
pub fn next_cost<K: Stairs, T: Number>(above: &Scan<T>) -> Option<Rounded> {
    (!K::SATURATES || above.huge_count < K::Data::MANY || T::GRAIN > 0.0)
        .then(|| above.cost.rounded())
}
