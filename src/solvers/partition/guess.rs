//! Where to look for the least finish. No answer depends on it.
//!
//! A machine stops short of the finish when its next item does not fit. So the machines' mean time is a
//! little below the finish, and rises with it nearly in a straight line. The least finish is where that
//! mean is the time of a perfectly even load, and the secant method finds it. With 6 to 24 items a
//! machine, that takes about half the probes of bisection.

/// Tuned: a secant with a slope outside these shows the noise of single items, and not the line.
const SLOPES: std::ops::Range<f64> = 0.5..2.0;

pub struct Guess {
    even: f64,
    /// The last finish that was probed, and its mean time.
    last: Option<(f64, f64)>,
    /// Multiplies the next step. It doubles while the probes stay on one side.
    boldness: f64,
}

impl Guess {
    /// `even` is the time of a perfectly even load.
    pub fn new(even: f64) -> Self {
        Self { even, last: None, boldness: 1.0 }
    }

    /// The next finish to try, after one at which the machines in use had this `mean` time.
    pub fn after(&mut self, finish: f64, mean: f64) -> f64 {
        let mut step = self.even - mean;
        if let Some((last_finish, last_mean)) = self.last.replace((finish, mean)) {
            let slope = (mean - last_mean) / (finish - last_finish);
            let is_same_side = (mean < self.even) == (last_mean < self.even);
            let is_line = SLOPES.contains(&slope);
            self.boldness = if is_same_side && !is_line { 2.0 * self.boldness } else { 1.0 };
            step *= if is_line { 1.0 / slope } else { self.boldness };
        }
        finish + step
    }
}
