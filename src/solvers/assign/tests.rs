//! Each bound and dominance rule alone, against trying every packing. The bins differ in capacity and in
//! slots, as machines do with speeds and caps. Every test also counts that its rule had something to say.

use super::bounds::Heaviest;
use super::exact::{Exact, Verdict};
use super::grid::Grid;
use super::machines::Machines;
use super::packing::{Bins, Size, Sizes, Space, Turn};
use super::random::Random;
use super::subset_sum::SubsetSums;
use super::timing::Timing;
use super::{bounds, dominance, pieces};
use crate::number::{Accumulator, Arithmetic, Cost};

const CASES: usize = 20_000;

#[derive(Debug)]
struct Case {
    jobs: Vec<Size>,
    kinds: Vec<Bins>,
}

/// The bins have about the jobs' total, so that both answers are common.
fn cases() -> impl Iterator<Item = Case> {
    let mut random = Random::default();
    (0..CASES).map(move |_| {
        let n = 1 + random.below(9);
        let (least, span) = [(0, 4), (1, 12), (10, 6), (20, 60)][random.below(4)];
        let mut size = |_| (least + random.below(span)) * if random.one_in(8) { 3 } else { 1 };
        let mut jobs: Vec<Size> = (0..n).map(|job| size(job) as Size).collect();
        jobs.sort_by(|first, second| second.cmp(first));

        let (has_caps, kind_count) = (random.one_in(2), 1 + random.below(3));
        let mut kind = |_| Bins {
            capacity: 1 + random.below(3) as Size,
            slots: if has_caps { n.min(1 + random.below(5)) } else { n },
            count: 1 + random.below(4 / kind_count + 1),
        };
        let mut kinds: Vec<Bins> = (0..kind_count).map(&mut kind).collect();
        let (total, speed) = (jobs.iter().sum::<Size>(), Space::of(&kinds).volume);
        let volume = total * (100 + random.below(40) as Size) / 100 + random.below(3) as Size;
        kinds.iter_mut().for_each(|bins| bins.capacity = (bins.capacity * volume).div_ceil(speed));
        kinds.sort_by_key(|bins| (bins.slots, bins.capacity));
        Case { jobs, kinds }
    })
}

/// Each bin's room and free slots.
fn each_bin(kinds: &[Bins]) -> Vec<(Size, usize)> {
    kinds.iter().flat_map(|bins| vec![(bins.capacity, bins.slots); bins.count]).collect()
}

fn fit(jobs: &[Size], bins: &mut [(Size, usize)]) -> bool {
    let [job, rest @ ..] = jobs else { return true };
    (0..bins.len()).any(|k| {
        let (room, slots) = bins[k];
        if room < *job || slots == 0 || bins[..k].contains(&bins[k]) {
            return false;
        }
        bins[k] = (room - job, slots - 1);
        let all_fit = fit(rest, bins);
        bins[k] = (room, slots);
        all_fit
    })
}

impl Case {
    fn sizes(&self) -> Sizes {
        Sizes::new(self.jobs.iter().copied()).unwrap()
    }

    fn fits(&self) -> bool {
        fit(&self.jobs, &mut each_bin(&self.kinds))
    }

    fn has_free_slots(&self) -> bool {
        self.kinds[0].slots == self.jobs.len()
    }

    /// Every fill with the heaviest job that is part of some packing.
    fn fills(&self) -> impl Iterator<Item = Fill<'_>> {
        let (n, sets) = (self.jobs.len(), (1..1usize << self.jobs.len()).step_by(2));
        let all = sets.flat_map(|set| (0..self.kinds.len()).map(move |kind| (set, kind)));
        all.filter_map(move |(set, kind)| {
            let (places, rest): (Vec<_>, Vec<_>) = (0..n).partition(|job| set >> job & 1 == 1);
            let load = places.iter().map(|&job| self.jobs[job]).sum();
            let (bins, mut others) = (self.kinds[kind], self.kinds.clone());
            others[kind].count -= 1;
            let rest: Vec<Size> = rest.iter().map(|&job| self.jobs[job]).collect();
            (load <= bins.capacity
                && places.len() <= bins.slots
                && fit(&rest, &mut each_bin(&others)))
            .then(|| Fill { case: self, sizes: self.sizes(), kind, bins, places, load })
        })
    }
}

fn assert_sound(rules_out: impl Fn(&Case) -> bool) {
    let ruled_out = cases().filter(rules_out).inspect(|case| assert!(!case.fits(), "{case:?}"));
    assert!(ruled_out.count() > CASES / 50);
}

fn assert_sound_for_every_p(rule: impl Fn(&Heaviest) -> bool) {
    assert_sound(|case| {
        let (sizes, mut holds) = (case.sizes(), vec![0; case.kinds.len()]);
        let mut jobs = Heaviest::none(&sizes, &case.kinds, &mut holds);
        (1..=sizes.len()).any(|p| {
            jobs.extend_to(p);
            rule(&jobs)
        })
    });
}

#[test]
fn the_count_of_places_is_sound() {
    assert_sound(|case| {
        let places = bounds::places(&case.sizes(), &case.kinds, &mut vec![0; case.kinds.len()]);
        places < case.jobs.len() as u128
    });
}

#[test]
fn the_volume_rule_is_sound() {
    assert_sound_for_every_p(|jobs| jobs.exceed_volume());
}

#[test]
fn the_pigeonhole_rule_is_sound() {
    assert_sound_for_every_p(|jobs| jobs.crowd_a_kind());
}

#[test]
fn the_company_rule_is_sound() {
    assert_sound_for_every_p(|jobs| jobs.lack_light_company());
}

#[test]
fn the_bound_by_pieces_is_sound() {
    assert_sound(|case| {
        let (turn, holds) = (&mut Turn::default(), &mut vec![0; case.kinds.len()]);
        (0..pieces::WAYS).any(|way| {
            pieces::cut(&case.sizes(), way, turn).unwrap().is_some_and(|pieces| {
                assert_eq!(pieces.total(), case.sizes().total());
                pieces::rule_out(&pieces, &mut case.kinds.clone(), holds, turn)
            })
        })
    });
}

/// A bin with the heaviest job.
struct Fill<'a> {
    case: &'a Case,
    sizes: Sizes,
    kind: usize,
    bins: Bins,
    places: Vec<usize>,
    load: Size,
}

impl Fill<'_> {
    fn fits_a_smaller_bin(&self) -> bool {
        self.load < dominance::above_smaller_bin(&self.case.kinds, self.kind)
    }

    fn can_grow(&self) -> bool {
        let (room, free_slots) =
            (self.bins.capacity - self.load, self.bins.slots - self.places.len());
        dominance::can_add(&self.sizes, *self.places.last().unwrap(), room, free_slots)
    }

    fn skips_an_equal(&self) -> bool {
        let skips = |pair: &[usize]| {
            pair[0] + 1 < pair[1] && dominance::next_lighter(&self.sizes, pair[1] - 1) > pair[1]
        };
        self.places.windows(2).any(skips)
    }

    fn can_swap_one(&self) -> bool {
        let least = |pair: &[usize]| {
            dominance::past_swap(&self.sizes, pair[0], pair[1], self.bins.capacity)
        };
        self.places.windows(2).any(|pair| self.load < least(pair))
    }

    fn can_swap_two(&self) -> bool {
        let (places, room) = (self.places.iter().copied(), self.bins.capacity - self.load);
        self.case.has_free_slots()
            && dominance::can_swap_pair(&self.sizes, places, room, &mut Turn::default())
    }
}

#[test]
fn the_dominance_rules_spare_some_packing_alone_and_together() {
    let mut rejections = [0; 5];
    for case in cases().take(CASES / 10).filter(Case::fits) {
        let (mut spares, mut all_spare) = ([false; 5], false);
        for fill in case.fills() {
            let rules = [
                Fill::fits_a_smaller_bin,
                Fill::can_grow,
                Fill::skips_an_equal,
                Fill::can_swap_one,
                Fill::can_swap_two,
            ];
            let rejects = rules.map(|rule| rule(&fill));
            for (rule, rejects) in rejects.into_iter().enumerate() {
                spares[rule] |= !rejects;
                rejections[rule] += usize::from(rejects);
            }
            all_spare |= !rejects.contains(&true);
        }
        assert_eq!((spares, all_spare), ([true; 5], true), "{case:?}");
    }
    assert!(rejections.iter().all(|&count| count > 100), "{rejections:?}");
}

#[test]
fn the_exact_search_is_right_in_turns_of_any_length() {
    let mut verdicts = [0; 2];
    for case in cases() {
        let sizes = case.sizes();
        let mut exact = Exact::new(&sizes, case.kinds.clone()).unwrap();
        let verdict = (1..).find_map(|length| exact.run(&mut Turn { done: 0, length }));
        assert_eq!(verdict == Some(Verdict::Fits), case.fits(), "{case:?}");
        verdicts[usize::from(case.fits())] += 1;
        if case.fits() {
            let mut bins = each_bin(&case.kinds);
            for (job, bin) in case.jobs.iter().zip(exact.packing().unwrap()) {
                let (room, slots) = bins[bin];
                bins[bin] = room.checked_sub(*job).zip(slots.checked_sub(1)).expect("the job fits");
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > CASES / 5), "{verdicts:?}");
}

#[test]
fn no_grid_overstates_a_load_or_understates_a_capacity() {
    let (mut random, mut decimal_grids) = (Random::default(), 0);
    for _ in 0..CASES / 10 {
        let scale = [1.0, 1e-3, 0.1, 1.0 / 3.0, 1e300, 1e-320][random.below(6)];
        let tiny = [1.0, 1.0, 1e-30][random.below(3)];
        let mut weight = |_| random.below(5000) as f64 * scale * [1.0, tiny][random.below(2)];
        let mut weights: Vec<f64> = (0..6).map(&mut weight).collect();
        weights.sort_by(|first, second| second.total_cmp(first));
        let (c, decimal) = ([[1.0, 0.7, 1e-9][random.below(3)]], Grid::decimal(&weights).unwrap());
        decimal_grids += usize::from(decimal.is_some());
        let machines = &Machines::new(6, 1, Some(&c), None).unwrap();
        for grid in decimal.iter().chain([&Grid::binary(&weights).unwrap()]) {
            let (timing, mut load, mut size) =
                (Timing { grid, machines }, Accumulator::default(), 0);
            for rank in (0..6).filter(|_| random.one_in(2)) {
                load.add(weights[rank], 1);
                size += grid.sizes.get(rank);
            }
            let time = (c[0] * f64::from_bits(load.rounded().nearest)).ordinal();
            let bins = timing.bins(time).unwrap();
            assert!(timing.least_time(0, size) <= time && size <= bins[0].capacity, "{weights:?}");
            assert!(timing.next_time(&bins) > time, "{weights:?}");
        }
    }
    assert!(decimal_grids > CASES / 50);
}

#[test]
fn the_nearest_subset_is_found() {
    let (mut random, mut sums) = (Random::default(), SubsetSums::new(9).unwrap());
    for _ in 0..CASES / 10 {
        let numbers: Vec<i128> =
            (0..=random.below(9)).map(|_| random.below(2000) as i128 - 1000).collect();
        let sum = |subset: u32| {
            (0..numbers.len()).map(|k| numbers[k] * i128::from(subset >> k & 1)).sum::<i128>()
        };
        let aim = random.below(1000) as i128;
        let nearest = (0..1 << numbers.len())
            .map(|subset| (sum(subset).abs_diff(aim), sum(subset) != 0))
            .min();
        if let Some((miss, true)) = nearest {
            let found = sums.nearest(&numbers, aim, &mut Turn::default()).unwrap();
            assert_eq!(sum(found).abs_diff(aim), miss, "{numbers:?} {aim}");
        }
    }
}
