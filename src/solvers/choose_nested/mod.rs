//! Components that run side by side and one after another. Their curves of time against price merge
//! from the items up to the whole, and the point taken on the whole's curve fixes theirs on the way down.

mod curve;
mod layout;

use super::choose::{check_shape, flattened};
use crate::data::{Error, Nested, Options};
use crate::host::memory::collected;
use crate::number::Number;
use crate::parts::input::first_where;
use curve::{Curve, Curves, Point, max_price};
use layout::{Layout, Run};

/// Picks one `(time, processors)` from each table, so that components which run as `layout` says take
/// the least time on at most `b` processors.
///
/// | group | its time | its processors |
/// | --- | --- | --- |
/// | `a \| b`, side by side | the largest of its members' | the sum of theirs |
/// | `a + b`, one after another | the sum of its members' | the largest of theirs |
///
/// Brackets nest groups, up to 64 deep, and one group cannot have both operators. The layout has every
/// item once, by its name in `names`, or else by its number from 0. `x[i]` is the place of the choice in
/// table `i`, and `offset[i]` is the item's first processor, from 0. Of the fastest plans, it takes one
/// with the fewest processors. With N choices for n items, the time taken is O(N log N + N n).
///
/// # Errors
///
/// As for [`choose`](crate::choose()), and [`Error::BadLayout`]. Processors must be whole, and with `f64`
/// at most 2^53, or it is [`Error::BadA`]. [`Error::Overflow`] if the least time does not fit `T`.
///
/// ```
/// use bottleneck::{Options, choose_nested};
///
/// let tables = [vec![(9, 16), (5, 32)], vec![(40, 16), (22, 32)], vec![(60, 8), (25, 16)]];
/// let (layout, names) = ("(ice + air) | sea", ["ice", "air", "sea"]);
/// let (mut x, mut offset) = ([0; 3], [0; 3]);
/// let best =
///     choose_nested(&tables, 50, layout, Some(&names), Options::new(), &mut x, Some(&mut offset))?;
/// assert_eq!((x, offset, best.objective, best.spent), ([1, 1, 1], [0, 0, 32], 27, 48));
/// # Ok::<(), bottleneck::Error>(())
/// ```
pub fn choose_nested<T: Number>(
    tables: &[impl AsRef<[(T, T)]>],
    b: T,
    layout: &str,
    names: Option<&[&str]>,
    options: Options,
    x: &mut [i64],
    offset: Option<&mut [i64]>,
) -> Result<Nested<T>, Error> {
    let names = names.map(|names| collected(names.iter().map(|name| name.as_bytes())));
    let names = names.transpose()?;
    flattened(tables, |first, value, price| {
        let tables = (first, value, price);
        choose_nested_flat(tables, b, layout.as_bytes(), names.as_deref(), options, x, offset)
    })
}

/// As [`choose_nested`], with the tables end to end, and text in any encoding that extends ASCII.
pub fn choose_nested_flat<T: Number>(
    (first, value, price): (&[i64], &[T], &[T]),
    b: T,
    layout: &[u8],
    names: Option<&[&[u8]]>,
    options: Options,
    x: &mut [i64],
    mut offset: Option<&mut [i64]>,
) -> Result<Nested<T>, Error> {
    let n = x.len();
    check_shape(first, value, price, &options, n)?;
    if names.is_some_and(|names| names.len() != n) || offset.as_ref().is_some_and(|o| o.len() != n)
    {
        return Err(Error::BadSize);
    }
    first_where(value, |value| !value.is_amount(), |index| Error::BadValue { index })?;
    let is_count = |price: T| price.is_amount() && price == from_count(to_count(price));
    first_where(price, |price| !is_count(price), |index| Error::BadA { index })?;
    if !b.is_amount() {
        return Err(Error::BadB { index: None });
    }
    let layout = Layout::parse(layout, names, n)?;

    let choices = |i: usize| {
        let point = |k: usize| Point { price: to_count(price[k]), time: value[k].ordinal() as u64 };
        (first[i] as usize..first[i + 1] as usize).map(point)
    };
    let mut curves = Curves::for_choices(value.len())?;
    let whole =
        Component::new::<T>(&layout, &mut curves, &|i, curves| Ok(curves.add(choices(i))?))?;
    let tolerance = options.tolerance::<T>() as u64;
    let fastest = curves.fastest_within(&whole.curve, to_count(b));
    let least_time = fastest.ok_or(Error::Infeasible { index: None })?.time;
    let slowest_tie = (least_time + tolerance).min(T::LARGEST.ordinal() as u64);
    let best =
        curves.cheapest_within(&whole.curve, slowest_tie.max(least_time)).expect("the fastest is");
    let objective = T::from_ordinal(best.time.into()).ok_or(Error::Overflow)?;
    let next = best.time.checked_sub(tolerance + 1);
    let next = next.and_then(|time| curves.cheapest_within(&whole.curve, time));
    debug_assert!(best.price <= to_count(b) && next.is_none_or(|next| next.price > to_count(b)));

    whole.place(&curves, best, 0, &mut |i, point, start| {
        x[i] = choices(i).position(|choice| choice == point).expect("it is in the table") as i64;
        debug_assert!(start + point.price <= best.price && point.time <= best.time);
        if let Some(offset) = &mut offset {
            offset[i] = start as i64;
        }
    });
    let next_budget = next.map(|next| from_count(next.price));
    Ok(Nested { objective, spent: from_count(best.price), next_budget })
}

/// An item or a group of the layout.
struct Component<'a> {
    layout: &'a Layout,
    curve: Curve,
    members: Vec<Self>,
}

impl<'a> Component<'a> {
    fn new<T: Number>(
        layout: &'a Layout,
        curves: &mut Curves,
        curve_of_item: &dyn Fn(usize, &mut Curves) -> Result<Curve, Error>,
    ) -> Result<Self, Error> {
        let mut members = Vec::new();
        let curve = match layout {
            Layout::Item(i) => curve_of_item(*i, curves)?,
            Layout::Group(run, layouts) => {
                members.try_reserve_exact(layouts.len())?;
                for layout in layouts {
                    members.push(Self::new::<T>(layout, curves, curve_of_item)?);
                }
                match run {
                    Run::SideBySide => side_by_side::<T>(&members, curves)?,
                    Run::InTurn => in_turn::<T>(&members, curves)?,
                }
            }
        };
        Ok(Self { layout, curve, members })
    }

    /// Gives `write` each item with its own point and first processor, for a `point` of this curve.
    /// The members' points make up just that one, since anything less would have beaten it.
    fn place(
        &self,
        curves: &Curves,
        point: Point,
        mut start: u64,
        write: &mut dyn FnMut(usize, Point, u64),
    ) {
        let run = match *self.layout {
            Layout::Item(i) => return write(i, point, start),
            Layout::Group(run, _) => run,
        };
        for member in &self.members {
            let own = match run {
                Run::SideBySide => curves.cheapest_within(&member.curve, point.time),
                Run::InTurn => curves.fastest_within(&member.curve, point.price),
            };
            let own = own.expect("the group's point came from its members'");
            member.place(curves, own, start, write);
            if run == Run::SideBySide {
                start += own.price;
            }
        }
    }
}

/// Merges by halves, so that a point is copied only a logarithmic number of times.
fn side_by_side<T: Number>(members: &[Component], curves: &mut Curves) -> Result<Curve, Error> {
    let (left, right) = match members {
        [only] => return Ok(only.curve.clone()),
        _ => members.split_at(members.len() / 2),
    };
    let spare = curves.end();
    let (left, right) = (side_by_side::<T>(left, curves)?, side_by_side::<T>(right, curves)?);
    Ok(curves.beside::<T>(left, right, spare)?)
}

/// Merges from the left, since that is the order in which doubles are added.
fn in_turn<T: Number>(members: &[Component], curves: &mut Curves) -> Result<Curve, Error> {
    let spare = curves.end();
    let merge = |curve, member: &Component| curves.in_turn::<T>(curve, member.curve.clone(), spare);
    Ok(members[1..].iter().try_fold(members[0].curve.clone(), merge)?)
}

/// The whole processors in an `amount`, up to [`max_price`].
fn to_count<T: Number>(amount: T) -> u64 {
    let count = if T::IS_INTEGER { amount.ordinal() as u64 } else { amount.approximate() as u64 };
    count.min(max_price::<T>())
}

fn from_count<T: Number>(count: u64) -> T {
    T::from_ordinal(T::ONE.value(count)).expect("it is at most the greatest price")
}
