//! Which contact stands on which line. The search writes claims, and the verifier trusts nothing in them.

use std::fmt;

use crate::logbook::ContactIndex;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Claim {
    pub picks: Vec<Pick>,
    /// False when the search ran out of work before it could rule out a better claim.
    pub proven: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Pick {
    /// Position among the award's lines or sections.
    pub line: usize,
    pub part: Part,
    pub contact: ContactIndex,
}

/// Where on its line a contact stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part {
    Whole,
    /// One of the ways listed under `either`, from 1.
    Way(usize),
    Letter(char),
    Round(usize),
    Pair(usize),
    /// Which of the contact's items, and by which entry of the award's `worth`, both from 1.
    Item(usize, usize),
}

impl Part {
    pub fn parse(text: &str) -> Option<Self> {
        let Some((kind, value)) = text.split_once(' ') else { return text.is_empty().then_some(Self::Whole) };
        match kind.to_ascii_lowercase().as_str() {
            "way" => value.parse().ok().map(Self::Way),
            "letter" => value.to_ascii_uppercase().parse().ok().map(Self::Letter),
            "round" => value.parse().ok().map(Self::Round),
            "pair" => value.parse().ok().map(Self::Pair),
            "item" => {
                let (item, way) = value.split_once(" way ").unwrap_or((value, "1"));
                Some(Self::Item(item.parse().ok()?, way.parse().ok()?))
            }
            _ => None,
        }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole => Ok(()),
            Self::Way(way) => write!(f, "way {way}"),
            Self::Letter(letter) => write!(f, "letter {letter}"),
            Self::Round(round) => write!(f, "round {round}"),
            Self::Pair(pair) => write!(f, "pair {pair}"),
            Self::Item(item, 1) => write!(f, "item {item}"),
            Self::Item(item, way) => write!(f, "item {item} way {way}"),
        }
    }
}
