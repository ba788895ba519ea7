//! A filter as a rule file writes it.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Bounds, Detail, Filter, Flag, Letters, Test, Yearly};
use crate::rules::forms::{List, Word, Written};
use crate::rules::keys::Items;
use crate::rules::pattern::Patterns;
use crate::rules::values::{
    Area, BandName, CallPattern, Capitals, Continent, Entity, Id, Instant, ModeName, Module, Reflector,
    Regions, Report, Shape, Tag, TimeOfDay, Weekday,
};
use crate::rules::{Key, Measure};

/// Conditions on a contact. All must hold; where one is a list, any item will do.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub(super) struct Conditions {
    /// Words in the net's name.
    net: Option<List<Word>>,
    /// The first date, or date and time, on the programme's `clock`.
    from: Option<Instant>,
    /// The last date, or date and time, on the programme's `clock`.
    to: Option<Instant>,
    /// A stretch of every year.
    yearly: Option<Yearly>,
    /// The day of the week.
    weekday: Option<List<Weekday>>,
    /// The length in whole minutes.
    minutes: Option<Bounds>,
    /// The frequency in MHz.
    frequency: Option<Bounds>,
    /// The distance in kilometres.
    distance: Option<Bounds>,
    /// Through a repeater, EchoLink, IRLP or the internet.
    relayed: Option<bool>,
    /// Through a satellite.
    satellite: Option<bool>,
    /// Received on another band.
    cross_band: Option<bool>,
    /// Signing `/MM` or `/AM`.
    offshore: Option<bool>,
    /// In an entity that has not been deleted.
    current: Option<bool>,
    /// In the applicant's own entity.
    own_entity: Option<bool>,
    /// The other member held this rank that day.
    rank: Option<Id>,
    /// The applicant held this rank that day.
    own_rank: Option<Id>,
    /// Fields by ADIF name or column heading: each with its values, its limits, or whether it is given at all.
    field: BTreeMap<String, Written<Patterns, Bounds>>,
    /// Keys, each with a list of its values.
    #[serde(rename = "in")]
    listed: BTreeMap<Key, List<Word>>,
    /// Entries of the programme's `conditions`.
    is: List<Id>,
    /// Filters that rule a contact out. One that the log cannot decide does not.
    except: List<Filter>,
    /// The minute on the applicant's own clock.
    local_time: Option<TimeOfDay>,
    /// The applicant's first contact in the programme.
    first: Option<bool>,
    /// The band.
    band: Option<List<BandName>>,
    /// The mode, the submode, or the group `phone` or `digital`.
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
    call: Option<List<CallPattern>>,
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
    any: Option<List<Filter>>,
    /// Filters that must all pass.
    all: List<Filter>,
    /// Filters that must all fail.
    not: List<Filter>,
    /// What to tell a member whose contact fails this filter.
    otherwise: Option<String>,
}

impl TryFrom<Box<Conditions>> for Filter {
    type Error = String;

    /// The tests come in the order in which a failure is best explained, which also puts the slow ones last.
    fn try_from(given: Box<Conditions>) -> Result<Self, String> {
        let flag = |flag, wanted: Option<bool>| wanted.map(|wanted| Test::Flag(flag, wanted));
        let within = |measure, bounds: Option<Bounds>| bounds.map(|bounds| Test::Within(measure, bounds));
        macro_rules! listed {
            ($field:ident, $test:ident) => {
                given.$field.map(|list| Test::$test(list.0.into_iter().map(|item| item.0).collect()))
            };
        }
        let tests = [
            listed!(net, Net),
            given.reflector.map(|reflector| Test::Reflector(reflector.0)),
            given.from.map(|Instant((day, moment))| moment.map_or(Test::From(day), Test::Since)),
            given.to.map(|Instant((day, moment))| moment.map_or(Test::To(day), Test::Until)),
            listed!(weekday, Weekday),
            flag(Flag::Relayed, given.relayed),
            flag(Flag::Satellite, given.satellite),
            flag(Flag::Offshore, given.offshore),
            given.first.map(Test::First),
            listed!(band, Band),
            listed!(mode, Mode),
            listed!(module, Module),
            flag(Flag::CrossBand, given.cross_band),
            flag(Flag::CurrentEntity, given.current),
            flag(Flag::OwnEntity, given.own_entity),
            given.own_rank.map(|rank| Test::OwnRank(rank.0)),
            given.rank.map(|rank| Test::Rank(rank.0)),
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
            given.call.map(|calls| Test::Call(calls.0.into_iter().map(|call| call.0).collect())),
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
            given.yearly.map(Test::Yearly),
            within(Measure::Frequency, given.frequency),
            within(Measure::Minutes, given.minutes),
            within(Measure::Distance, given.distance),
            given.any.map(|filters| Test::Any(filters.0)),
        ];
        let mut tests: Vec<Test> = tests.into_iter().flatten().collect();
        for (key, words) in given.listed {
            tests.push(Test::In(key.portable(), Items::parse(key.portable(), &words, &[])?));
        }
        tests.extend(given.field.into_iter().map(|(name, wanted)| match wanted {
            Written::Flag(is_given) => Test::FieldGiven(name, is_given),
            Written::Short(values) => Test::FieldIs(name, values),
            Written::Table(bounds) => Test::Within(Measure::Field(name), bounds),
        }));
        tests.extend(given.is.0.into_iter().map(|name| Test::Is(name.0)));
        tests.extend(given.all.0.into_iter().map(Test::All));
        tests.extend(given.not.0.into_iter().map(Test::Not));
        tests.extend(given.except.0.into_iter().map(Test::Except));
        Ok(Self { tests, otherwise: given.otherwise })
    }
}
