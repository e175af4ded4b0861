//! Guesses the best merit for a few ordered tables. It upgrades the weakest item again and again, in
//! rounded arithmetic, and a tournament tree finds that item. On 8 tables of 8 choices that saves about half a
//! microsecond over the search. The guess counts only once it is proved.

use super::tables::Tables;
use crate::number::Number;

/// Tuned: up to here, this is faster than the search. `FEW_ITEMS` must be a power of two.
pub const FEW_ITEMS: usize = 64;
const FEW_CHOICES: usize = 512;

/// Probably the best merit that `amount` affords. `places` is scratch space: a 0 for each of up to
/// `FEW_ITEMS` items.
pub fn guess_level<T: Number>(
    tables: &Tables<T>,
    mut amount: f64,
    places: &mut [i64],
) -> Option<u64> {
    let n = places.len();
    if !tables.is_ordered || tables.choices() > FEW_CHOICES {
        return None;
    }
    // The item is in the last bits of its key, so the least key names it.
    let key =
        |i: usize, choice: usize| tables.rough_merit(choice) & !(FEW_ITEMS as u64 - 1) | i as u64;
    let leaves = n.next_power_of_two();
    let mut tree = [u64::MAX; 2 * FEW_ITEMS];
    for i in 0..n {
        let first = tables.span(i).start;
        tree[leaves + i] = key(i, first);
        amount -= tables.rough_price(first);
    }
    for node in (1..leaves).rev() {
        tree[node] = tree[2 * node].min(tree[2 * node + 1]);
    }
    let mut least = tree[1];
    loop {
        let i = least as usize % FEW_ITEMS;
        let choice = tables.span(i).start + places[i] as usize;
        if tables.merit(choice) >= tables.ceiling {
            return Some(tables.ceiling);
        }
        amount -= tables.rough_price(choice + 1) - tables.rough_price(choice);
        if amount < 0.0 {
            return Some(tables.merit(choice));
        }
        (places[i], least) = (places[i] + 1, key(i, choice + 1));
        let mut node = leaves + i;
        while node > 1 {
            tree[node] = least;
            (least, node) = (least.min(tree[node ^ 1]), node / 2);
        }
    }
}
