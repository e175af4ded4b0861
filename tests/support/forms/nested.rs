//! `choose_nested` by trying every `x`, and its parser by a second one that reads a token at a time.

use bottleneck::{Error, Nested};

use super::Tune;
use super::draw::{Draw, Plain, Terms};

const NAMES: [&str; 5] = ["sea ice", "sea", "1", "océan", "Sea"];
const NUMBERS: [&str; 5] = ["0", "1", "2", "3", "4"];
const STRAYS: [&str; 12] = ["|", "+", "(", ")", " ", "\t", "0", "01", "sea", "é", "\0", "7"];

#[derive(Debug, PartialEq)]
enum Tree {
    Item(usize),
    Group(char, Vec<Tree>),
}

/// The place of a time, and a number of processors.
type Figures = (u128, u128);

pub fn judge<T: Plain>(draw: &mut Draw, tune: Tune) {
    let (n, has_names) = (1 + draw.below(5), draw.below(2) == 0);
    let names = &(if has_names { NAMES } else { NUMBERS })[..n];
    let top: u128 = if T::ULPS == 0 { i64::MAX as u128 } else { 1 << 53 };
    let unit = [1, 1, 1, top / 9][draw.below(4)];
    let mut times = draw.values::<T>(4 * n, 5).into_iter();
    let mut table = || -> Vec<(T, u128)> {
        let len = 1 + draw.below(4);
        times.by_ref().take(len).map(|time| (time, draw.below(10) as u128 * unit)).collect()
    };
    let tables: Vec<_> = (0..n).map(|_| table()).collect();
    let b = (draw.below(9 * n) as u128 * unit).min(top);
    let terms = Terms { lower: vec![], upper: vec![], strict: draw.below(3) == 0 };
    let layout = draw_layout(draw, names);

    let whole =
        |count: u128| T::at(if T::ULPS == 0 { count as u64 } else { (count as f64).to_bits() });
    let typed: Vec<Vec<(T, T)>> =
        tables.iter().map(|table| table.iter().map(|&(t, p)| (t, whole(p))).collect()).collect();
    let (mut x, mut offset, options) = (vec![-7; n], vec![-7; n], tune(terms.options()));
    let given = has_names.then_some(names);
    let seen = bottleneck::choose_nested(
        &typed,
        whole(b),
        &layout,
        given,
        options,
        &mut x,
        Some(&mut offset),
    );
    let what = format!("{tables:?} {b} {layout:?} {terms:?}: {seen:?} {x:?} {offset:?}");
    assert!(seen.is_ok() || (x == vec![-7; n] && offset == x), "{what}");
    let tree = match parse(&layout, names) {
        Ok(tree) => tree,
        Err(at) => {
            return assert!(
                matches!(seen, Err(Error::BadLayout { index, .. }) if index == at),
                "{at}: {what}"
            );
        }
    };

    let mut every_x: Vec<Vec<(T, u128)>> = vec![vec![]];
    for table in &tables {
        let longer = |picks: &Vec<_>| {
            table.iter().map(|&pick| [&picks[..], &[pick]].concat()).collect::<Vec<_>>()
        };
        every_x = every_x.iter().flat_map(longer).collect();
    }
    let points: Vec<Figures> = every_x.iter().map(|picks| tree.figures(picks)).collect();
    let least_time =
        |price| points.iter().filter(|point| point.1 <= price).map(|point| point.0).min();
    let least_price =
        |time| points.iter().filter(|point| point.0 <= time).map(|point| point.1).min();
    let (end, ulps) = (u128::from(T::END), terms.ulps::<T>());
    let expected = match least_time(b) {
        None => Err(Error::Infeasible { index: None }),
        Some(time) if time >= end => Err(Error::Overflow),
        Some(time) => {
            let spent = least_price((time + ulps).min(end - 1)).unwrap();
            let objective = least_time(spent).unwrap();
            let next = objective.checked_sub(ulps + 1).and_then(least_price);
            Ok(((objective, spent), next.filter(|&price| price <= top).map(whole)))
        }
    };
    let as_seen = |((time, price), next): (Figures, _)| (T::at(time as u64), whole(price), next);
    let figures = |Nested { objective, spent, next_budget, .. }| (objective, spent, next_budget);
    assert_eq!(seen.map(figures), expected.map(as_seen), "{what}");
    let Ok((best, _)) = expected else { return };

    let picks: Vec<_> =
        tables.iter().zip(&x).map(|(table, &place)| table[place as usize]).collect();
    let mut starts = vec![-1; n];
    tree.place(&picks, 0, &mut starts);
    assert_eq!((tree.figures(&picks), starts), (best, offset), "{what}");
    for (table, pick) in tables.iter().zip(picks) {
        assert!(
            !table.iter().any(|&other| other != pick && other.0 <= pick.0 && other.1 <= pick.1),
            "{what}"
        );
    }
}

/// Joins neighbours into groups until one is left. Now and then it is deep, or spoilt by a few edits.
fn draw_layout(draw: &mut Draw, names: &[&str]) -> String {
    let mut parts: Vec<String> = names.iter().map(|name| name.to_string()).collect();
    parts.rotate_left(draw.below(names.len()));
    while parts.len() > 1 {
        let first = draw.below(parts.len() - 1);
        let last = first + 1 + draw.below(parts.len() - first - 1);
        let group = parts[first..=last].join(["|", " | ", "+", " +\n"][draw.below(4)]);
        let is_bare = last - first + 1 == parts.len() && draw.below(3) > 0;
        parts.splice(first..=last, [if is_bare { group } else { format!("({group})") }]);
    }
    let depth = if draw.below(16) == 0 { 60 + draw.below(8) } else { 0 };
    let layout = "(".repeat(depth) + &parts[0] + &")".repeat(depth);
    let mut signs: Vec<String> = layout.chars().map(String::from).collect();
    for _ in 0..[0, 0, 0, 0, 1, 1, 2, 9][draw.below(8)] {
        let at = draw.below(signs.len());
        let (stray, any) = (STRAYS[draw.below(STRAYS.len())], char::from(draw.bits(1) as u8));
        let edits = [String::new(), stray.into(), signs[at].clone() + stray, any.into()];
        signs[at] = edits[draw.below(4)].clone();
    }
    signs.concat()
}

/// The tree, or the byte at fault.
fn parse(layout: &str, names: &[&str]) -> Result<Tree, usize> {
    let is_space = |sign: char| sign.is_ascii() && sign.is_whitespace();
    // The groups that are open: each one's operator, if it has had one, and its members.
    let mut open: Vec<(Option<char>, Vec<Tree>)> = vec![(None, vec![])];
    let (mut rest, mut wants_member, mut placed) = (layout, true, vec![]);
    loop {
        rest = rest.trim_start_matches(is_space);
        let (at, depth) = (layout.len() - rest.len(), open.len() - 1);
        let (operator, members) = open.last_mut().unwrap();
        let mut len = 1;
        match (rest.chars().next(), wants_member) {
            (None, false) if depth == 0 && placed.len() == names.len() => {
                return Ok(Tree::Group(operator.unwrap_or('|'), std::mem::take(members)));
            }
            (Some('('), true) if depth < 64 => open.push((None, vec![])),
            (Some(')'), false) if depth > 0 => {
                let (operator, members) = open.pop().unwrap();
                open[depth - 1].1.push(Tree::Group(operator.unwrap_or('|'), members));
            }
            (Some(sign @ ('|' | '+')), false) if *operator.get_or_insert(sign) == sign => {
                wants_member = true;
            }
            (Some(_), true) => {
                len = rest.find(['|', '+', '(', ')']).unwrap_or(rest.len());
                let item =
                    names.iter().position(|&name| name == rest[..len].trim_end_matches(is_space));
                let item = item.filter(|item| !placed.contains(item)).ok_or(at)?;
                placed.push(item);
                members.push(Tree::Item(item));
                wants_member = false;
            }
            _ => return Err(at),
        }
        rest = &rest[len..];
    }
}

impl Tree {
    fn figures<T: Plain>(&self, picks: &[(T, u128)]) -> Figures {
        let add = |first: u128, second: u128| match T::ULPS {
            0 => first + second,
            _ => (f64::from_bits(first as u64) + f64::from_bits(second as u64)).to_bits().into(),
        };
        match self {
            Self::Item(i) => (picks[*i].0.place().into(), picks[*i].1),
            Self::Group(operator, members) => {
                members.iter().fold((0, 0), |(time, price), member| {
                    let own = member.figures(picks);
                    if *operator == '|' {
                        (time.max(own.0), price + own.1)
                    } else {
                        (add(time, own.0), price.max(own.1))
                    }
                })
            }
        }
    }

    fn place<T: Plain>(&self, picks: &[(T, u128)], mut start: u128, starts: &mut [i64]) {
        match self {
            Self::Item(i) => starts[*i] = start as i64,
            Self::Group(operator, members) => {
                for member in members {
                    member.place(picks, start, starts);
                    start += if *operator == '|' { member.figures(picks).1 } else { 0 };
                }
            }
        }
    }
}
