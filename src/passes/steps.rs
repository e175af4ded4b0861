//! What a scan finds: the figures of a least point, and the steps in a window of levels above it.

use std::iter::repeat_n;
use std::ops::Range;

use arrayvec::ArrayVec;

use crate::host::memory::{STACK_ITEMS, filled};
use crate::number::{Arithmetic, Count, Number, Ordinal, UNLIMITED};
use crate::stairs::{Items, Stairs};

/// Tuned: the least and the most room on the stack. A small problem would notice clearing it all.
const FEW: usize = 24;
const ON_STACK: usize = 192;
/// At 24 bytes a step, this keeps the heap to the 2 bytes an item that are promised.
const ITEMS_PER_STEP: usize = 12;

/// The figures of the least `x` for `level`.
#[derive(Clone, Copy)]
pub struct Scan<T: Number> {
    pub level: Ordinal,
    pub cost: T::Cost,
    /// It may be too low if a count is countless.
    pub objective: Ordinal,
    /// No earlier item has the objective as its value.
    pub limiting_from: usize,
    /// The greatest count, where that is beyond what lanes take.
    pub huge_count: Count,
    /// `None` if the steps outgrew their room.
    pub steps_found: Option<usize>,
}

impl<T: Number> Scan<T> {
    #[inline]
    pub fn new(level: Ordinal) -> Self {
        Self {
            level,
            cost: T::Cost::default(),
            objective: UNLIMITED,
            limiting_from: 0,
            huge_count: Count::Exactly(0),
            steps_found: None,
        }
    }

    #[inline]
    pub fn note_value(&mut self, value: Ordinal, from_item: usize) {
        if value < self.objective {
            (self.objective, self.limiting_from) = (value, from_item);
        }
    }
}

/// To rise above some level, an item needs one more unit.
#[derive(Clone, Copy, Default)]
pub struct Step<T> {
    /// That level, counted from the foot of the window.
    pub height: u64,
    pub price: T,
    pub item: usize,
}

impl<T> Step<T> {
    #[inline]
    pub fn level(&self, foot: Ordinal) -> Ordinal {
        foot + Ordinal::from(self.height)
    }
}

/// Lends room for more than the `expected` steps, or what the stack has if the heap has none.
#[inline]
pub fn with_room<T: Number, R>(
    expected: f64,
    items: usize,
    work: impl FnOnce(&mut [Step<T>]) -> R,
) -> R {
    let wanted = (2.0 * expected + 4.0) as usize;
    let (mut on_stack, mut on_heap);
    let room: &mut [Step<T>] = if wanted > ON_STACK
        && items > STACK_ITEMS
        && let Ok(vector) = filled(wanted.min(ON_STACK + items / ITEMS_PER_STEP), Step::default())
    {
        on_heap = vector;
        &mut on_heap
    } else {
        on_stack = ArrayVec::<_, ON_STACK>::new();
        on_stack.extend(repeat_n(Step::default(), wanted.clamp(FEW, ON_STACK)));
        &mut on_stack
    };
    work(room)
}

/// Gathers the steps within `levels`, until it runs out of room.
pub struct Collector<'a, T> {
    pub levels: Range<Ordinal>,
    room: &'a mut [Step<T>],
    /// `None` once a step has been lost.
    pub found: Option<usize>,
}

impl<'a, T: Number> Collector<'a, T> {
    #[inline]
    pub fn new(levels: Range<Ordinal>, room: &'a mut [Step<T>]) -> Self {
        Self { levels, room, found: Some(0) }
    }

    /// Takes the steps of `item`, of which `count` units reach the foot of the window.
    #[inline(always)]
    pub fn take<K: Stairs>(&mut self, items: &Items<K>, item: usize, price: T, mut count: u64) {
        while let Some(found) = self.found {
            let level = items.value(item, count);
            if level >= self.levels.end {
                return;
            }
            // Beyond the largest count, values no longer tell steps apart.
            let Some(place) = self.room.get_mut(found).filter(|_| count < K::Data::MAX_COUNT)
            else {
                self.found = None;
                return;
            };
            let height = (level - self.levels.start) as u64;
            *place = Step { height, price, item };
            self.found = Some(found + 1);
            count += 1;
        }
    }
}
