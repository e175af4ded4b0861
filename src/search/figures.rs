//! The figures of a point `x`, before they are fitted to a number type: its objective, its cost, and
//! the least cost of a higher objective.

use crate::number::{BLOCK, Cost, Count, Number, Ordinal, Rounded};
use crate::passes::steps::{Step, with_room};
use crate::passes::{Problem, Scan, glance, scan, scan_run, scan_window};

/// Tuned: up to this many items are faster taken one at a time than in a pass.
const FEW_ITEMS: usize = 48;
/// Tuned: if more steps than this tie for the objective, a second scan prices them.
const TIED_STEPS: f64 = 64.0;

#[derive(Clone, Copy)]
pub struct Figures {
    pub objective: Ordinal,
    pub index: usize,
    pub cost: Rounded,
    /// The least cost of a higher objective, unless that is out of reach at any price.
    pub next_cost: Option<Rounded>,
}

impl Figures {
    /// Those of any `x`. A negative count is measured as 0.
    pub fn of<T: Number>(problem: &Problem<T>, x: &[i64]) -> Self {
        let (objective, index, cost) = lowest_value(problem, x);
        Self { objective, index, cost: cost.rounded(), next_cost: cost_above(problem, objective) }
    }

    /// Those of the least `x` for `level`, or `None` if a count or the objective is too large.
    /// It takes one pass if the objective is at most `likely`, and writes `x` if given the place.
    pub fn at<T: Number>(
        problem: &Problem<T>,
        level: Ordinal,
        likely: Ordinal,
        x: Option<&mut [i64]>,
    ) -> Option<Self> {
        let end = (likely + problem.tolerance + 1).min(problem.levels().max());
        with_room(TIED_STEPS.min(problem.items.len() as f64), 0, |room: &mut [Step<T>]| {
            let point = scan_window(problem, level..end, x, room);
            if point.huge_count.exceeds(problem.kind.max_count)
                || point.objective >= problem.kind.end
            {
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
            let steps = &room[..point.steps_found.unwrap_or(0)];
            let listed = steps.iter().find(|step| step.level(level) == point.objective);
            let index = listed.map_or_else(|| first_limiting(problem, &point), |step| step.item);
            Some(Self { objective: point.objective, index, cost: point.cost.rounded(), next_cost })
        })
    }

    /// Those of a scanned `x`, whose counts must not overflow.
    pub fn scanned<T: Number>(
        problem: &Problem<T>,
        point: &Scan<T>,
        next_cost: Option<Rounded>,
    ) -> Self {
        let index = first_limiting(problem, point);
        Self { objective: point.objective, index, cost: point.cost.rounded(), next_cost }
    }
}

/// The objective of any `x`, the first item that has it, and the cost.
pub fn lowest_value<T: Number>(problem: &Problem<T>, x: &[i64]) -> (Ordinal, usize, T::Cost) {
    if x.len() > FEW_ITEMS && !problem.engine.plain {
        let held = problem.held_at(x);
        if held.survey.bounds_valid {
            let point = scan(&held, 0, None);
            if point.objective < problem.kind.end {
                return (point.objective, first_limiting(&held, &point), point.cost);
            }
        }
    }
    problem.engine.note_scalar_visits(x.len());
    let (mut cost, mut least) = (T::Cost::default(), (Ordinal::MAX, 0));
    for (i, &count) in x.iter().enumerate() {
        cost.add(problem.price(i), count.max(0) as u64);
        least = least.min((problem.items.value(i, count.max(0) as u64), i));
    }
    (least.0, least.1, cost)
}

/// Scans the block again, with room for the first step at the objective.
fn first_limiting<T: Number>(problem: &Problem<T>, point: &Scan<T>) -> usize {
    let (items, from) = (&problem.items, point.limiting_from);
    let value = |i| items.units(i, point.level).exact().map(|count| items.value(i, count));
    let limits = |&i: &usize| value(i) == Some(point.objective);
    let mut first = [Step { item: from, ..Step::default() }];
    if items.len() - from > FEW_ITEMS
        && point.objective < problem.kind.end
        && point.huge_count < Count::Exactly(problem.kind.max_count)
        && !limits(&from)
    {
        let block = from..items.len().min(from + BLOCK);
        scan_run(problem, point.objective..point.objective + 1, block, None, &mut first);
    }
    (first[0].item..items.len()).find(limits).expect("an item limits")
}

/// The least cost of an objective higher than this one.
pub fn cost_above<T: Number>(problem: &Problem<T>, objective: Ordinal) -> Option<Rounded> {
    Some(scan_unless_underpriced(problem, problem.level_above(objective)?)?.cost.rounded())
}

/// `None` if the scan's cost is too low, for a count that is countless.
pub fn scan_unless_underpriced<T: Number>(problem: &Problem<T>, level: Ordinal) -> Option<Scan<T>> {
    let is_countless = |point: &Scan<T>| point.huge_count == Count::Countless;
    if !problem.kind.underprices_countless {
        return Some(scan(problem, level, None));
    }
    if glance(problem, level).as_ref().is_some_and(is_countless) {
        return None;
    }
    Some(scan(problem, level, None)).filter(|point| !is_countless(point))
}
