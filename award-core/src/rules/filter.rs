//! Which contacts a rule is about.

use serde::Deserialize;

use super::values::{
    Area, BandName, Capitals, Continent, Count, Date, Entity, List, ModeName, Module, Reflector, Regions,
    Report, Shape, Tag, TimeOfDay, Word,
};
use crate::base::time::Day;
use crate::radio::{Band, Mode, Region, split_at_digit};

/// Tests that must all pass.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Conditions"))]
#[serde(from = "Box<Conditions>")]
pub(crate) struct Filter {
    pub tests: Vec<Test>,
    /// The rule file's own words for a contact that fails.
    pub otherwise: Option<String>,
}

/// A test with a list passes when any item does.
#[derive(Clone, Debug)]
pub(crate) enum Test {
    Net(Vec<String>),
    From(Day),
    To(Day),
    LocalTime(i64),
    First(bool),
    Band(Vec<Band>),
    Mode(Vec<Mode>),
    Entity(Vec<u16>),
    Continent(Vec<crate::radio::Continent>),
    State(Vec<Region>),
    Area(Vec<u8>),
    OtherState(bool),
    OtherCountry(bool),
    Capital(bool),
    Mobile(bool),
    SpecialEvent(bool),
    Tag(Vec<String>),
    InRoster(bool),
    NetControl(bool),
    EverNetControl(bool),
    Call(Vec<String>),
    Shape(Vec<(usize, usize)>),
    Contains(Vec<String>),
    Sounds(Vec<String>),
    Letters(Letters),
    Sent([u8; 2]),
    Received([u8; 2]),
    Reflector(String),
    Module(Vec<char>),
    Has(Vec<Detail>),
    Any(Vec<Filter>),
    All(Filter),
    Not(Filter),
}

/// Conditions on a contact. All must hold; where one is a list, any item will do.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
struct Conditions {
    /// Words in the net's name.
    net: Option<List<Word>>,
    /// The first date, on the programme's `clock`.
    from: Option<Date>,
    /// The last date, on the programme's `clock`.
    to: Option<Date>,
    /// The minute on the applicant's own clock.
    local_time: Option<TimeOfDay>,
    /// The applicant's first contact in the programme.
    first: Option<bool>,
    /// The band.
    band: Option<List<BandName>>,
    /// The mode or submode.
    mode: Option<List<ModeName>>,
    /// The DXCC entity, by number or name.
    dxcc: Option<List<Entity>>,
    /// The entity's continent.
    continent: Option<List<Continent>>,
    /// The state or province; `us-states` and `canada` stand for all of theirs.
    state: Option<List<Regions>>,
    /// The US call area.
    area: Option<List<Area>>,
    /// In a US state other than the applicant's.
    other_state: Option<bool>,
    /// In a country other than the applicant's. The fifty states are one country.
    other_country: Option<bool>,
    /// At home in a state capital, or tagged `capital`.
    capital: Option<bool>,
    /// Signing `/M`, marked mobile in NetLogger, or tagged `mobile`.
    mobile: Option<bool>,
    /// A US 1x1 call, or tagged `special-event`.
    special_event: Option<bool>,
    /// A tag on the contact or in the roster.
    tag: Option<List<Tag>>,
    /// Listed in the roster at all.
    in_roster: Option<bool>,
    /// Serving as net control during the contact.
    net_control: Option<bool>,
    /// Known to have run any of the programme's nets.
    ever_net_control: Option<bool>,
    /// The base call.
    call: Option<List<Capitals>>,
    /// Letters before and after the digit, such as `2x1`.
    shape: Option<List<Shape>>,
    /// Characters side by side in the base call.
    contains: Option<List<Capitals>>,
    /// Letters side by side in the base call once its digits are dropped.
    sounds: Option<List<Capitals>>,
    /// Letters in the base call.
    letters: Option<Letters>,
    /// The report sent, compared on readability and strength.
    sent: Option<Report>,
    /// The report received, compared on readability and strength.
    received: Option<Report>,
    /// The reflector named in the comment. A sheet with a Module column that names none passes.
    reflector: Option<Reflector>,
    /// The reflector's module.
    module: Option<List<Module>>,
    /// A detail that the log records.
    has: Option<List<Detail>>,
    /// Filters of which at least one must pass.
    any: Option<Vec<Filter>>,
    /// Filters that must all pass.
    all: Vec<Filter>,
    /// Filters that must all fail.
    not: List<Filter>,
    /// What to tell a member whose contact fails this filter.
    otherwise: Option<String>,
}

/// Letters to count in a base call.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Letters {
    /// The letters that count.
    of: Capitals,
    /// The part of the call to look in; all of it by default.
    #[serde(rename = "in")]
    part: Option<CallPart>,
    /// Look only at this place of that part, from 1.
    place: Option<Count>,
    /// Count a repeated letter once.
    #[serde(default)]
    different: bool,
    /// Leave this many uncounted.
    #[serde(default)]
    beyond: u8,
    /// As a condition, how many there must be; 1 by default.
    pub at_least: Option<Count>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
enum CallPart {
    Prefix,
    Suffix,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Detail {
    Time,
    Band,
    Mode,
    Submode,
    Name,
    State,
    Entity,
    Module,
    Stations,
}

impl Letters {
    pub fn count_in(&self, call: &str) -> u32 {
        let (prefix, _, suffix) = split_at_digit(call).unwrap_or((call, 0, ""));
        let part = match self.part {
            None => call,
            Some(CallPart::Prefix) => prefix,
            Some(CallPart::Suffix) => suffix,
        };
        let part = self
            .place
            .as_ref()
            .map_or(part, |Count(place)| part.get(*place as usize - 1..*place as usize).unwrap_or(""));
        let counts = |&(index, letter): &(usize, char)| {
            self.of.0.contains(letter) && !(self.different && part[..index].contains(letter))
        };
        (part.char_indices().filter(counts).count() as u32).saturating_sub(self.beyond.into())
    }
}

impl From<Box<Conditions>> for Filter {
    fn from(given: Box<Conditions>) -> Self {
        macro_rules! listed {
            ($field:ident, $test:ident) => {
                given.$field.map(|list| Test::$test(list.0.into_iter().map(|item| item.0).collect()))
            };
        }
        let tests = [
            listed!(net, Net),
            given.reflector.map(|reflector| Test::Reflector(reflector.0)),
            given.from.map(|date| Test::From(date.0)),
            given.to.map(|date| Test::To(date.0)),
            given.first.map(Test::First),
            listed!(band, Band),
            listed!(mode, Mode),
            listed!(module, Module),
            listed!(dxcc, Entity),
            listed!(continent, Continent),
            given.state.map(|list| Test::State(list.0.into_iter().flat_map(|regions| regions.0).collect())),
            listed!(area, Area),
            given.capital.map(Test::Capital),
            given.mobile.map(Test::Mobile),
            given.special_event.map(Test::SpecialEvent),
            listed!(tag, Tag),
            given.in_roster.map(Test::InRoster),
            given.net_control.map(Test::NetControl),
            given.ever_net_control.map(Test::EverNetControl),
            listed!(call, Call),
            listed!(shape, Shape),
            listed!(contains, Contains),
            listed!(sounds, Sounds),
            given.letters.map(Test::Letters),
            given.sent.map(|report| Test::Sent(report.0)),
            given.received.map(|report| Test::Received(report.0)),
            given.has.map(|list| Test::Has(list.0)),
            given.other_state.map(Test::OtherState),
            given.other_country.map(Test::OtherCountry),
            given.local_time.map(|time| Test::LocalTime(time.0)),
            given.any.map(Test::Any),
        ];
        let nested = given.all.into_iter().map(Test::All).chain(given.not.0.into_iter().map(Test::Not));
        Self { tests: tests.into_iter().flatten().chain(nested).collect(), otherwise: given.otherwise }
    }
}

impl Filter {
    /// Every test at any depth, each with whether it stands under a `not`.
    pub fn leaves(&self) -> Vec<(&Test, bool)> {
        fn of_test(test: &Test) -> Vec<(&Test, bool)> {
            match test {
                Test::Any(filters) => filters.iter().flat_map(Filter::leaves).collect(),
                Test::All(filter) => filter.leaves(),
                Test::Not(filter) => {
                    filter.leaves().into_iter().map(|(leaf, negated)| (leaf, !negated)).collect()
                }
                leaf => vec![(leaf, false)],
            }
        }
        self.tests.iter().flat_map(of_test).collect()
    }
}
