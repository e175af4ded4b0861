//! An assignment that the local search can change in constant time.

use std::collections::TryReserveError;

use super::packing::{Size, Sizes};
use crate::host::memory::collected;

#[derive(Clone, Copy)]
pub struct Machine {
    pub capacity: i128,
    /// Its load less its capacity.
    pub excess: i128,
    pub jobs: usize,
    pub slots: usize,
}

/// A link in a machine's ring of jobs. The size is here too, so that a job costs one cache miss.
#[derive(Clone, Copy)]
struct Node {
    size: i128,
    before: usize,
    after: usize,
}

pub struct Schedule {
    /// Each rank's machine.
    pub machine: Vec<usize>,
    pub machines: Vec<Machine>,
    /// A node for each rank, and then one for each machine, which marks where its ring starts.
    nodes: Vec<Node>,
}

impl Schedule {
    /// The capacities are 0 at first.
    pub fn new(
        sizes: &Sizes,
        machine: Vec<usize>,
        slots: impl ExactSizeIterator<Item = usize>,
    ) -> Result<Self, TryReserveError> {
        let (n, m) = (sizes.len(), slots.len());
        let size = |node| if node < n { sizes.get(node) as i128 } else { 0 };
        let mut schedule = Self {
            machine,
            machines: collected(slots.map(|slots| Machine {
                capacity: 0,
                excess: 0,
                jobs: 0,
                slots,
            }))?,
            nodes: collected((0..n + m).map(|node| Node {
                size: size(node),
                before: node,
                after: node,
            }))?,
        };
        (0..n).for_each(|rank| schedule.put(rank, schedule.machine[rank]));
        Ok(schedule)
    }

    pub fn size(&self, rank: usize) -> i128 {
        self.nodes[rank].size
    }

    pub fn loads(&self) -> impl Iterator<Item = Size> {
        self.machines.iter().map(|machine| (machine.capacity + machine.excess) as Size)
    }

    pub fn jobs_of(&self, j: usize) -> impl Iterator<Item = usize> {
        let mut node = self.machine.len() + j;
        (0..self.machines[j].jobs).map(move |_| {
            node = self.nodes[node].after;
            node
        })
    }

    /// Turns the ring of its machine, so that this job comes first.
    pub fn turn_to(&mut self, rank: usize) {
        let start = self.machine.len() + self.machine[rank];
        self.unlink(start);
        self.link_before(start, rank);
    }

    pub fn move_job(&mut self, rank: usize, j: usize) {
        let machine = &mut self.machines[self.machine[rank]];
        (machine.excess, machine.jobs) = (machine.excess - self.nodes[rank].size, machine.jobs - 1);
        self.unlink(rank);
        self.put(rank, j);
    }

    fn put(&mut self, rank: usize, j: usize) {
        let machine = &mut self.machines[j];
        (machine.excess, machine.jobs) = (machine.excess + self.nodes[rank].size, machine.jobs + 1);
        self.machine[rank] = j;
        self.link_before(rank, self.machine.len() + j);
    }

    fn unlink(&mut self, node: usize) {
        let Node { before, after, .. } = self.nodes[node];
        (self.nodes[before].after, self.nodes[after].before) = (after, before);
    }

    fn link_before(&mut self, node: usize, after: usize) {
        let before = self.nodes[after].before;
        (self.nodes[before].after, self.nodes[after].before) = (node, node);
        (self.nodes[node].before, self.nodes[node].after) = (before, after);
    }
}
