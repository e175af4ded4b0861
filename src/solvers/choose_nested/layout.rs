//! Reads a layout such as `((ice | land) + atmosphere) | ocean`:
//!
//! ```text
//! group  = member { "|" member }  or  member { "+" member }
//! member = name  or  "(" group ")"
//! ```

use std::mem;

use crate::data::Error;
use crate::host::memory::{collected, filled};

/// Limits the recursion over a layout, and so the stack.
const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Run {
    SideBySide,
    InTurn,
}

pub enum Layout {
    Item(usize),
    /// Has at least two members.
    Group(Run, Vec<Layout>),
}

impl Layout {
    /// Without `names`, the `n` items are called by their numbers.
    pub fn parse(text: &[u8], names: Option<&[&[u8]]>, n: usize) -> Result<Self, Error> {
        let named = names.unwrap_or_default().iter().map(|name| trimmed(name));
        let mut names = collected(named.zip(0..n))?;
        names.sort_unstable();
        let mut parser = Parser { text, at: 0, names, is_placed: filled(n, false)? };
        let layout = parser.group(0)?;
        if parser.peek().is_some() || parser.is_placed.contains(&false) {
            return Err(parser.fault());
        }
        Ok(layout)
    }
}

struct Parser<'a> {
    text: &'a [u8],
    /// The next byte to read.
    at: usize,
    /// Sorted, each with its item. Empty if the items have no names.
    names: Vec<(&'a [u8], usize)>,
    is_placed: Vec<bool>,
}

impl Parser<'_> {
    /// Stops before whatever does not continue the group, such as the other operator.
    fn group(&mut self, depth: usize) -> Result<Layout, Error> {
        let first = self.member(depth)?;
        let (operator, run) = match self.peek() {
            Some(b'|') => (b'|', Run::SideBySide),
            Some(b'+') => (b'+', Run::InTurn),
            _ => return Ok(first),
        };
        let mut members = collected([first].into_iter())?;
        while self.take(operator) {
            members.try_reserve(1)?;
            members.push(self.member(depth)?);
        }
        Ok(Layout::Group(run, members))
    }

    fn member(&mut self, depth: usize) -> Result<Layout, Error> {
        if depth < MAX_DEPTH && self.take(b'(') {
            let group = self.group(depth + 1)?;
            return if self.take(b')') { Ok(group) } else { Err(self.fault()) };
        }
        self.skip_space();
        let rest = &self.text[self.at..];
        let len = rest.iter().take_while(|byte| !b"|+()".contains(byte)).count();
        let item = self.item_called(trimmed(&rest[..len])).ok_or_else(|| self.fault())?;
        if mem::replace(&mut self.is_placed[item], true) {
            return Err(self.fault());
        }
        self.at += len;
        Ok(Layout::Item(item))
    }

    /// Of several items with one name, only the first can be found.
    fn item_called(&self, name: &[u8]) -> Option<usize> {
        match name {
            [] => None,
            _ if !self.names.is_empty() => {
                let first = self.names.partition_point(|&(other, _)| other < name);
                self.names.get(first).filter(|&&(other, _)| other == name).map(|&(_, item)| item)
            }
            [b'0', _, ..] => None,
            _ => str::from_utf8(name).ok()?.parse().ok().filter(|&i| i < self.is_placed.len()),
        }
    }

    fn take(&mut self, sign: u8) -> bool {
        let is_next = self.peek() == Some(sign);
        self.at += usize::from(is_next);
        is_next
    }

    fn peek(&mut self) -> Option<u8> {
        self.skip_space();
        self.text.get(self.at).copied()
    }

    fn skip_space(&mut self) {
        self.at += self.text[self.at..].iter().take_while(|byte| is_space(byte)).count();
    }

    fn fault(&self) -> Error {
        Error::bad_layout(self.text, self.at)
    }
}

/// As C's `isspace`: the blank, and the five from tab to carriage return.
fn is_space(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn trimmed(name: &[u8]) -> &[u8] {
    let name = &name[name.iter().take_while(|byte| is_space(byte)).count()..];
    &name[..name.len() - name.iter().rev().take_while(|byte| is_space(byte)).count()]
}
