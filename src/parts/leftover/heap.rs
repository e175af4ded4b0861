//! A binary heap in a slice, with the least element first. A sorted slice is one.

/// Restores the heap after its element at `place` has grown.
#[inline]
pub fn sink<T: Ord>(heap: &mut [T], mut place: usize) {
    loop {
        let left = 2 * place + 1;
        let child = left + usize::from(left + 1 < heap.len() && heap[left + 1] < heap[left]);
        if child >= heap.len() || heap[place] <= heap[child] {
            return;
        }
        heap.swap(place, child);
        place = child;
    }
}

pub fn arrange<T: Ord>(heap: &mut [T]) {
    (0..heap.len() / 2).rev().for_each(|place| sink(heap, place));
}
