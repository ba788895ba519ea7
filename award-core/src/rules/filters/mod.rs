//! Which contacts a rule is about.

mod bounds;
mod conditions;
mod letters;
mod matching;
mod reasons;
mod selection;

use serde::Deserialize;

pub(crate) use bounds::{Bounds, Yearly};
use conditions::Conditions;
pub(crate) use letters::Letters;
pub(crate) use selection::Memo;

use super::keys::Items;
use super::pattern::Patterns;
use super::{Key, Measure};
use crate::base::time::{Day, Moment};
use crate::radio::{Band, Continent, Mode, ModeGroup, Region};

/// Tests that must all pass.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Conditions"))]
#[serde(try_from = "Box<Conditions>")]
pub(crate) struct Filter {
    pub tests: Vec<Test>,
    /// The rule file's own words for a contact that fails.
    pub otherwise: Option<String>,
}

/// A test with a list passes when any item does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    Net(Vec<String>),
    From(Day),
    To(Day),
    Since(Moment),
    Until(Moment),
    Yearly(Yearly),
    Weekday(Vec<u8>),
    LocalTime(i64),
    First(bool),
    Band(Vec<Band>),
    Mode(Vec<ModeChoice>),
    Entity(Vec<u16>),
    Continent(Vec<Continent>),
    State(Vec<Region>),
    Area(Vec<u8>),
    OtherState(bool),
    OtherCountry(bool),
    Flag(Flag, bool),
    Capital(bool),
    Mobile(bool),
    SpecialEvent(bool),
    Tag(Vec<String>),
    InRoster(bool),
    Rank(String),
    OwnRank(String),
    NetControl(bool),
    EverNetControl(bool),
    Call(Patterns),
    Shape(Vec<(usize, usize)>),
    Contains(Vec<String>),
    Sounds(Vec<String>),
    Letters(Letters),
    Sent([u8; 2]),
    Received([u8; 2]),
    Reflector(String),
    Module(Vec<char>),
    Has(Vec<Detail>),
    In(Key, Items),
    FieldIs(String, Patterns),
    FieldGiven(String, bool),
    Within(Measure, Bounds),
    /// One of the programme's named conditions.
    Is(String),
    Any(Vec<Filter>),
    All(Filter),
    Not(Filter),
    /// Like `Not`, but an unknown fact passes.
    Except(Filter),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Flag {
    Relayed,
    Satellite,
    CrossBand,
    Offshore,
    CurrentEntity,
    OwnEntity,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ModeChoice {
    One(Mode),
    Group(ModeGroup),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Detail {
    Time,
    Band,
    Mode,
    Submode,
    Name,
    State,
    LoggedState,
    Entity,
    Module,
    Stations,
}

impl Filter {
    /// Every test at any depth, each with whether it stands under a `not` or an `except`.
    pub fn leaves(&self) -> Vec<(&Test, bool)> {
        fn of_test(test: &Test) -> Vec<(&Test, bool)> {
            match test {
                Test::Any(filters) => filters.iter().flat_map(Filter::leaves).collect(),
                Test::All(filter) => filter.leaves(),
                Test::Not(filter) | Test::Except(filter) => {
                    filter.leaves().into_iter().map(|(leaf, negated)| (leaf, !negated)).collect()
                }
                leaf => vec![(leaf, false)],
            }
        }
        self.tests.iter().flat_map(of_test).collect()
    }
}
