//! The local search's choices. They come from a fixed seed, so every call makes the same ones.

#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// From the high bits of Knuth's linear congruential generator.
    pub fn below(&mut self, end: usize) -> usize {
        const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
        const INCREMENT: u64 = 1_442_695_040_888_963_407;
        self.0 = self.0.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        ((u128::from(self.0) * end as u128) >> u64::BITS) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }
}
