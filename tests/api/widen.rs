//! `widen` against printing and parsing.

use bottleneck::{Error, widen};

fn by_printing(single: f32) -> f64 {
    let text = format!("{single:.5e}");
    if single.is_normal() && text.parse() == Ok(single) {
        text.parse().unwrap()
    } else {
        single.into()
    }
}

#[test]
fn it_agrees_with_printing_and_parsing() {
    let patterns = (0..=u32::MAX).step_by(9973).map(f32::from_bits);
    let decimals = (-46..39).flat_map(|exponent| {
        let digits = (100_000..1_000_000).step_by(997).chain([999_999]);
        digits.map(move |digits| format!("{digits}e{}", exponent - 5).parse::<f32>().unwrap())
    });
    let from: Vec<f32> =
        patterns.chain(decimals.flat_map(|at| [at.next_down(), at, at.next_up()])).collect();
    let mut to = vec![0.0; from.len()];
    widen(&from, &mut to).unwrap();
    for (&single, &wide) in from.iter().zip(&to) {
        assert!(wide == by_printing(single) || (wide.is_nan() && single.is_nan()), "{single:e}");
    }
}

#[test]
fn the_lengths_must_match() {
    assert_eq!((widen(&[], &mut []), widen(&[1.0], &mut [])), (Ok(()), Err(Error::BadSize)));
}

#[test]
#[ignore = "it takes a minute; `make test-exactness` runs it"]
fn every_decimal_of_six_digits_comes_back() {
    for exponent in -43..=33 {
        let texts: Vec<String> =
            (100_000..1_000_000).map(|digits| format!("{digits}e{exponent}")).collect();
        let from: Vec<f32> = texts.iter().map(|text| text.parse().unwrap()).collect();
        let mut to = vec![0.0; from.len()];
        widen(&from, &mut to).unwrap();
        let is_right = |k: usize| !from[k].is_normal() || Ok(to[k]) == texts[k].parse();
        assert_eq!((0..from.len()).find(|&k| !is_right(k)), None, "10^{exponent}");
    }
}
