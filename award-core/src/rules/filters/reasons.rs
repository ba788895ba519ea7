//! Why a contact fails a filter, in plain words.

use super::{Detail, Filter, Flag, ModeChoice, Test};
use crate::base::text::{quoted, some_of};
use crate::base::time::WEEKDAYS;
use crate::logbook::Contact;
use crate::read::Field;
use crate::rules::{Key, Scope};

/// The most ways of passing that a reason goes through.
const MOST_ALTERNATIVES: usize = 3;

impl Scope<'_> {
    /// A sentence; `None` when the contact passes.
    pub fn why_not(&self, filter: &Filter, contact: &Contact) -> Option<String> {
        let failed = filter.tests.iter().find(|test| self.test(test, contact) != Some(true))?;
        let inner_words = match failed {
            Test::All(inner) => self.why_not(inner, contact),
            Test::Not(inner) | Test::Except(inner) => inner.otherwise.clone(),
            Test::Is(name) => self.programme.condition(name).otherwise.clone(),
            _ => None,
        };
        Some(inner_words.or_else(|| filter.otherwise.clone()).unwrap_or_else(|| {
            let mut clause = self.account(failed, contact);
            clause.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
            let is_ruled_out =
                matches!(failed, Test::Not(_) | Test::Except(_)) && self.test(failed, contact).is_some();
            clause + if is_ruled_out { ", which this award leaves out." } else { "." }
        }))
    }

    /// What is so about the contact, as far as it decides a test. It is true whether the test passes or fails.
    fn account(&self, test: &Test, contact: &Contact) -> String {
        let outcome = self.test(test, contact);
        match test {
            Test::Is(name) => self.account_of_all(self.programme.condition(name), contact),
            Test::All(filter) | Test::Not(filter) | Test::Except(filter) => {
                self.account_of_all(filter, contact)
            }
            Test::Any(filters) => match filters.iter().find(|filter| self.passes(filter, contact)) {
                Some(passed) => self.account_of_all(passed, contact),
                None => joined(
                    filters.iter().take(MOST_ALTERNATIVES).map(|filter| self.account_of_all(filter, contact)),
                ),
            },
            _ => match outcome {
                Some(holds) => self.fact(test, contact, holds),
                None => self.doubt(test),
            },
        }
    }

    fn account_of_all(&self, filter: &Filter, contact: &Contact) -> String {
        let first_with = |outcome| filter.tests.iter().find(|test| self.test(test, contact) == outcome);
        match first_with(Some(false)).or_else(|| first_with(None)) {
            Some(decisive) => self.account(decisive, contact),
            None => joined(filter.tests.iter().map(|test| self.account(test, contact))),
        }
    }

    fn doubt(&self, test: &Test) -> String {
        let lacking = match test {
            Test::From(_) | Test::To(_) | Test::Weekday(_) | Test::LocalTime(_) => {
                return "that depends on your time zone".into();
            }
            Test::Since(_) | Test::Until(_) | Test::Yearly(_) => {
                return "that depends on its time of day, or on your time zone".into();
            }
            Test::OtherState(_) | Test::OtherCountry(_) | Test::Flag(Flag::OwnEntity, _) => {
                return "where you or the station were is not known".into();
            }
            Test::Rank(_) | Test::OwnRank(_) => {
                return "the roster does not show both of you as members".into();
            }
            Test::Band(_) => "band",
            Test::Mode(_) => "exact mode",
            Test::State(_) => "state or province",
            Test::Area(_) => "call area",
            Test::Sent(_) | Test::Received(_) => "signal reports",
            Test::Module(_) => "module",
            Test::In(key, _) => key.noun(),
            Test::FieldIs(name, _) => name,
            Test::Within(measure, _) => measure.noun(),
            _ => "DXCC entity",
        };
        format!("the log does not give its {lacking}")
    }

    fn fact(&self, test: &Test, contact: &Contact, holds: bool) -> String {
        let not = |is_so: bool| if is_so { "" } else { "not " };
        let instead =
            |wanted: Vec<String>| if holds { String::new() } else { format!(", not {}", some_of(&wanted)) };
        let shown = |key: Key| {
            some_of(
                &self
                    .values_of(&key, contact)
                    .iter()
                    .map(|&value| self.label(key, value))
                    .collect::<Vec<_>>(),
            )
        };
        let placed = |key: Key| {
            let place =
                Some(shown(key)).filter(|place| !place.is_empty()).unwrap_or_else(|| shown(Key::Entity));
            format!(
                "the station was in {place}{}",
                if holds { "" } else { ", which is not among the places named" }
            )
        };
        let call = self.book.station(contact);
        let (is, was) = (not(holds), |wanted: &bool| not(holds == *wanted));
        match test {
            Test::Net(names) => format!("it was {is}on a {} net", some_of(names)),
            Test::From(day) if holds => format!("it was made on or after {day}"),
            Test::From(day) => format!("it is outside the dates: before {day}"),
            Test::To(day) if holds => format!("it was made on or before {day}"),
            Test::To(day) => format!("it is outside the dates: after {day}"),
            Test::Since(time) => format!(
                "it was made {} {} {}",
                if holds { "from" } else { "before" },
                time.day(),
                time.clock()
            ),
            Test::Until(time) => {
                format!("it was made {} {} {}", if holds { "by" } else { "after" }, time.day(), time.clock())
            }
            Test::Yearly(stretch) => {
                format!("it was {is}made between {} and {}", stretch.from.0, stretch.before.0)
            }
            Test::Weekday(days) => {
                let wanted = days.iter().map(|&day| format!("a {}", WEEKDAYS[usize::from(day)])).collect();
                format!(
                    "it was on a {}{}",
                    WEEKDAYS[usize::from(self.day(contact).weekday())],
                    instead(wanted)
                )
            }
            Test::LocalTime(minute) => {
                format!("it was {is}made at {:02}:{:02} on your clock", minute / 60, minute % 60)
            }
            Test::First(wanted) => format!("it is {}your first contact in this programme", was(wanted)),
            Test::Band(bands) => format!(
                "it was on {}{}",
                shown(Key::Band),
                instead(bands.iter().map(|band| band.name().into()).collect())
            ),
            Test::Mode(modes) => {
                let own =
                    contact.mode.as_ref().map_or_else(|| shown(Key::ModeGroup), |mode| mode.label().into());
                format!("its mode is {own}{}", instead(modes.iter().map(|mode| mode.name().into()).collect()))
            }
            Test::Entity(_) => placed(Key::Entity),
            Test::Continent(_) => placed(Key::Continent),
            Test::State(_) => placed(Key::State),
            Test::Area(_) => placed(Key::Area),
            Test::OtherState(wanted) => {
                format!("the station was {}in another US state than yours", was(wanted))
            }
            Test::OtherCountry(wanted) => {
                format!("the station was {}in another country than yours", was(wanted))
            }
            Test::Flag(flag, wanted) => flag_fact(*flag, contact, was(wanted), &shown(Key::Entity)),
            Test::Capital(wanted) => format!("the station was {}at home in a state capital", was(wanted)),
            Test::Mobile(wanted) => format!("the station was {}mobile", was(wanted)),
            Test::SpecialEvent(wanted) => format!("{call} is {}a special-event call", was(wanted)),
            Test::Tag(tags) => format!("it is {is}tagged {}", tags.join(" or ")),
            Test::InRoster(wanted) => format!("the station is {}in the roster", was(wanted)),
            Test::Rank(rank) => format!(
                "that member was {} {}",
                if holds { "already" } else { "not yet" },
                self.programme.rank_name(rank)
            ),
            Test::OwnRank(rank) => format!(
                "you were {} {}",
                if holds { "already" } else { "not yet" },
                self.programme.rank_name(rank)
            ),
            Test::NetControl(wanted) => format!("the station was {}running the net", was(wanted)),
            Test::EverNetControl(wanted) => {
                format!("the operator is {}known to have run one of the nets", was(wanted))
            }
            Test::Call(calls) => format!("the call is {call}{}", instead(calls.iter().cloned().collect())),
            Test::Shape(shapes) => {
                let shapes: Vec<_> =
                    shapes.iter().map(|(prefix, suffix)| format!("{prefix}x{suffix}")).collect();
                format!("{call} is {is}a {} call", shapes.join(" or "))
            }
            Test::Contains(parts) | Test::Sounds(parts) => {
                format!("{call} does {is}have {} in it", parts.join(" or "))
            }
            Test::Letters(_) => format!("{call} does {is}have the letters asked for"),
            Test::Sent(report) | Test::Received(report) => {
                let (field, way) = if matches!(test, Test::Sent(_)) {
                    (Field::RstSent, "sent")
                } else {
                    (Field::RstRcvd, "received")
                };
                let wanted = vec![String::from_utf8_lossy(report).into()];
                format!("the report {way} was {}{}", contact.text(field).unwrap_or(""), instead(wanted))
            }
            Test::Reflector(name) => match contact.reflector.as_deref() {
                Some(own) if !own.is_empty() => format!("it was on {own}{}", instead(vec![name.clone()])),
                _ => format!("its comment does {is}name {name}"),
            },
            Test::Module(modules) => {
                format!(
                    "it was on module {}{}",
                    contact.module.unwrap_or('?'),
                    instead(modules.iter().map(char::to_string).collect())
                )
            }
            Test::Has(details) => {
                format!(
                    "the log does {is}give its {}",
                    details.iter().map(|detail| detail.noun()).collect::<Vec<_>>().join(" or ")
                )
            }
            Test::In(key, items) => {
                format!(
                    "its {} is {}{}",
                    key.noun(),
                    shown(*key),
                    instead(items.iter().map(|&item| self.label(*key, item)).collect())
                )
            }
            Test::FieldIs(name, values) => {
                let own = quoted(self.field(name, contact).unwrap_or(""));
                format!("its {name} is {own}{}", instead(values.iter().cloned().collect()))
            }
            Test::FieldGiven(name, wanted) => format!("the log does {}give its {name}", was(wanted)),
            Test::Within(measure, bounds) => {
                let own = self.measure(measure, contact).unwrap_or_default();
                format!("its {} is {own}{}", measure.noun(), instead(vec![bounds.to_string()]))
            }
            Test::Is(_) | Test::Any(_) | Test::All(_) | Test::Not(_) | Test::Except(_) => {
                self.account(test, contact)
            }
        }
    }
}

fn flag_fact(flag: Flag, contact: &Contact, not: &str, entity: &str) -> String {
    match flag {
        Flag::Relayed => format!(
            "it was {not}made through {}",
            contact.route.relay.map_or("a repeater or the internet", |relay| relay.name())
        ),
        Flag::Satellite => format!("it was {not}made through a satellite"),
        Flag::CrossBand => format!("it was {not}received on another band"),
        Flag::Offshore => format!("the station was {not}at sea or in the air"),
        Flag::CurrentEntity => {
            format!("{entity} is {} entity", if not.is_empty() { "a current" } else { "a deleted" })
        }
        Flag::OwnEntity => format!("the station was {not}in your own entity"),
    }
}

fn joined(clauses: impl Iterator<Item = String>) -> String {
    let mut clauses: Vec<String> = clauses.collect();
    clauses.dedup();
    if clauses.is_empty() { "the rule file's filter is empty".into() } else { clauses.join(", and ") }
}

impl ModeChoice {
    fn name(&self) -> &str {
        match self {
            Self::One(mode) => mode.label(),
            Self::Group(group) => group.name(),
        }
    }
}

impl Detail {
    fn noun(self) -> &'static str {
        match self {
            Self::Time => "time",
            Self::Band => "band",
            Self::Mode => "mode",
            Self::Submode => "submode",
            Self::Name => "operator's name",
            Self::State | Self::LoggedState => "state or province",
            Self::Entity => "DXCC entity",
            Self::Module => "module",
            Self::Stations => "number of stations",
        }
    }
}
