//! The place in each table of the choice that a level selects. `Tables::pick` is the definition.
//!
//! In an ordered table it is the first choice that reaches the level, unless the next is as cheap. Finding
//! that on vectors makes a call on thousands of short tables 1.2 times as fast.

use fearless_simd::prelude::*;

use super::pricing::merits;
use super::tables::Tables;
use crate::host::vectors::on_vectors;
use crate::number::{Number, each_chunk};

/// Tuned: a table of up to this many choices is compared at once, and a longer one is searched by halves.
const WINDOW: usize = 8;

/// Every item can reach `level`.
pub fn write<T: Number>(tables: &Tables<T>, level: u64, places: &mut [i64]) {
    if tables.is_ordered && !tables.engine.plain {
        return on_vectors!(tables.engine.vectors, simd => in_order(simd, tables, level, places));
    }
    for (i, place) in places.iter_mut().enumerate() {
        *place = (tables.pick(i, level) - tables.span(i).start) as i64;
    }
}

#[inline(always)]
fn in_order<S: Simd, T: Number>(simd: S, tables: &Tables<T>, level: u64, places: &mut [i64]) {
    let (value, price, mirror) = (tables.value, tables.price, tables.mirror);
    for (i, (place, span)) in places.iter_mut().zip(tables.spans()).enumerate() {
        let mut choice = match value[span.start..].first_chunk::<WINDOW>() {
            // The table's last choice reaches the level, so the count stops before the next table.
            Some(window) if span.len() <= WINDOW => {
                let mut below = 0;
                each_chunk::<S, true>(
                    simd,
                    WINDOW,
                    #[inline(always)]
                    |chunk| {
                        let is_below = merits(chunk, window, mirror).simd_lt(level as i64);
                        below |= is_below.to_bitmask() << chunk.at;
                    },
                );
                span.start + below.trailing_ones() as usize
            }
            _ => tables.first_reaching(span.clone(), level),
        };
        if price.get(choice + 1) == Some(&price[choice]) && choice + 1 < span.end {
            choice = tables.pick(i, level);
        }
        *place = (choice - span.start) as i64;
    }
}
