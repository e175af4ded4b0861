//! The clamps, margins and limits of the library. A new one belongs here too.

const fn two_to(power: u32) -> f64 {
    (1u128 << power) as f64
}

/// Limits on a count of units, seats or kits.
pub const COUNTS: [f64; 11] = [
    1e13,       // the climb's proof
    1e14,       // counts in lanes; the most that an answer in doubles has; the most seats
    2e14,       // kits in lanes stop here
    two_to(49), // a small quotient
    two_to(50), // the survey clamps bounds here
    two_to(51), // rounding by addition
    two_to(52), // the same, for numbers that are not negative
    two_to(53), // doubles stop counting; counts on top of a stock saturate
    two_to(62), // a wide surplus has not wrapped around
    two_to(63), // the end of `i64`
    two_to(64), // counts saturate
];

/// Those of them at which a larger count is read as that count.
pub const CLAMPS: [f64; 4] = [2e14, two_to(50), two_to(53), two_to(64)];

/// Limits on a level, a rate, a price or a sum, in integers.
pub const INTEGERS: [f64; 9] = [
    two_to(26), // a product splits here
    1e14,       // counts in lanes, at a rate of 1
    two_to(48), // weights load into lanes
    two_to(50), // half of what lanes hold
    two_to(51), // what lanes hold
    two_to(53), // whole sums are exact
    two_to(61), // a wide surplus has two roundings
    two_to(62), // and has not wrapped around
    two_to(63), // the end of `i64`
];

/// The same in doubles.
pub const DOUBLES: [f64; 17] = [
    5e-324,
    1.0 / f64::MAX,           // an inverse overflows
    f64::MIN_POSITIVE,        // subnormals start
    1e-300,                   // a weight is too small to scale
    1e-290,                   // safely normal
    1e18 * f64::MIN_POSITIVE, // a slope is clear of underflow
    1e-270,                   // the least rate for which a level is negligible
    1e-230,                   // the least shifter of an exact sum
    1e-150,                   // Hare rescales its weights
    two_to(51),               // rounding by addition
    two_to(53),               // whole sums are exact
    two_to(63),               // conversions to `i64` end
    1e150,                    // Hare rescales its weights
    1e280,                    // the survey trusts needs and stocks
    1e290,                    // the greatest shifter; claims have not overflowed
    1e300,                    // what lanes hold
    f64::MAX,
];

/// Limits on the ratio of two numbers in one problem, and ratios far beyond them.
pub const RATIOS: [f64; 9] = [
    two_to(43), // a price fits one tier of an exact sum
    1e14,       // a stock or a debt in units
    two_to(50), // claims tie
    two_to(53), // a unit is lost in a rounding
    two_to(64), // a quotient saturates
    1e20,       // a level is negligible
    two_to(86), // a price fits two tiers
    1e40,
    1e100,
];

/// Ratios of a base to a rate at which its last place holds about 2^53 units, 2^64, and far more.
pub const BEYOND_COUNTING: [f64; 4] = [two_to(106), two_to(117), 1e45, 1e100];

const SUM_MARGIN: f64 = 1.0 + 1e-5;

/// Factors that a figure gets before it is compared with a limit.
pub const MARGINS: [f64; 8] = [
    SUM_MARGIN,
    SUM_MARGIN,
    1.0 / SUM_MARGIN,
    SUM_MARGIN * SUM_MARGIN,
    0.25, // the scale of weights
    4.0,
    0.5, // a shifter is above twice a sum; two units of a cheap item fit
    2.0,
];

/// Distances in places that count as a tie, each with the first that does not: none, the tolerance, claims
/// that may tie, the climb's three tolerances, and the doubt in a claim.
pub const PLACES: [i64; 10] = [0, 1, 4, 5, 8, 9, 12, 13, 19, 20];

/// Numbers of items past which the path changes.
pub const SIZES: [usize; 19] = [
    2,       // the lanes of each vector level
    4,       //
    8,       //
    16,      // a crowd in the leftover is halved
    24,      // the least room for steps
    32,      // the leftover is priced in a pass
    48,      // so are a point's figures
    64,      // a word of items; a batch in lanes; the climb with two lanes
    128,     // the climb with four; the claims that are kept
    192,     // steps on the stack
    256,     // items on the stack; the climb with eight lanes; claims are sampled
    512,     // a run of the last step
    1024,    // a block
    2048,    // a stretch of a sample
    4096,    // the leftover samples its items
    1 << 13, // the search looks for few distinct items
    1 << 15, // and estimates from a sample
    1 << 19, // a thread's share
    1 << 20, // two of them
];
