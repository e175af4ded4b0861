//! Cases of `choose_nested` whose answers are known. `tests/support/forms` has its plain reference.

use bottleneck::{Error, Options, choose, choose_nested};

const TABLES: [[(i64, i64); 2]; 3] = [[(5, 1), (3, 2)]; 3];

fn fault(layout: &str, names: Option<&[&str]>) -> Error {
    let mut x = [-7; 3];
    let error = choose_nested(&TABLES, 9, layout, names, Options::new(), &mut x, None).unwrap_err();
    assert_eq!(x, [-7; 3]);
    error
}

#[test]
fn a_bad_layout_names_the_byte_and_quotes_from_it() {
    let deep = "(".repeat(1_000_000);
    let cases =
        [("0|1", 3), ("0|1|3", 4), ("0|1| 1", 5), ("0|1+2", 3), ("(0|1)(2)", 5), (&deep, 64)];
    for (layout, index) in cases {
        assert_eq!(fault(layout, None).index(), Some(index), "{layout}");
    }
    let names = Some(&["ice", "land", "ocean"][..]);
    assert!(fault("ice | lnad | ocean", names).to_string().ends_with(r#"(at "lnad | ocean")"#));
    assert!(fault("ice | land", names).to_string().ends_with("(at its end)"));
    assert!(fault("éééééééé", names).to_string().ends_with(r#"(at "ééééééé")"#));
}

#[test]
fn a_name_that_is_empty_repeated_or_has_a_sign_fits_no_layout() {
    for (last, index) in [("", 4), ("a", 4), ("c+d", 4)] {
        assert_eq!(fault(&format!("a|b|{last}"), Some(&["a", "b", last])).index(), Some(index));
    }
}

#[test]
fn processors_are_whole_and_times_a_rounding_apart_are_equal() {
    let (x, none) = (&mut [0; 2], Options::new);
    for price in [2.5, 1e16, -1.0, f64::NAN] {
        let refused =
            choose_nested(&[[(1.0, 1.0)], [(1.0, price)]], 9.0, "?", None, none(), x, None);
        assert_eq!(refused, Err(Error::BadA { index: 1 }));
    }
    let tables = [vec![(0.1, 1.0)], vec![(0.2, 1.0), (0.2f64.next_down(), 2.0)]];
    for (strict, spent) in [(false, 1.0), (true, 2.0)] {
        let best = choose_nested(&tables, 2.5, "0 + 1", None, none().strict(strict), x, None);
        assert_eq!(best.unwrap().spent, spent);
    }
}

#[test]
fn many_components_side_by_side_get_what_choose_gives_them() {
    let table = |i: i64| (1..=6).map(|count| ((1000 + i * i % 977) / count, count)).collect();
    let tables: Vec<Vec<(i64, i64)>> = (0..20_000).map(table).collect();
    let layout = (0..tables.len()).map(|i| i.to_string()).collect::<Vec<_>>().join("|");
    let (mut x, mut expected) = (vec![0; tables.len()], vec![0; tables.len()]);
    let best = choose_nested(&tables, 70_000, &layout, None, Options::new(), &mut x, None).unwrap();
    let flat = choose(&tables, 70_000, Options::new().minimise(true), &mut expected).unwrap();
    assert_eq!(
        (best.objective, best.spent, best.next_budget),
        (flat.objective, flat.spent, flat.next_budget)
    );
    assert!(x == expected);
}
