//! What each test of a filter means. An unknown fact passes neither a test nor its opposite.

use super::filter::Detail;
use super::values::readability_and_strength;
use super::{Filter, Scope, Test};
use crate::base::text::{has_words, some_of};
use crate::logbook::Contact;
use crate::radio::{Mode, UNITED_STATES, in_fifty_states, is_us_prefix, split_at_digit};
use crate::read::Field;

impl Scope<'_> {
    pub fn passes(&self, filter: &Filter, contact: &Contact) -> bool {
        filter.tests.iter().all(|test| self.test(test, contact) == Some(true))
    }

    fn all(&self, filter: &Filter, contact: &Contact) -> Option<bool> {
        any_of(filter.tests.iter().map(|test| self.test(test, contact).map(|passed| !passed)))
            .map(|failed| !failed)
    }

    fn test(&self, test: &Test, contact: &Contact) -> Option<bool> {
        let call = || self.book.station(contact);
        let report =
            |field, wanted: &[u8; 2]| Some(readability_and_strength(contact.text(field)?)? == *wanted);
        Some(match test {
            Test::Net(names) => {
                contact.net.as_ref().is_some_and(|net| names.iter().any(|name| has_words(net, name)))
            }
            Test::From(first) => self.dates(contact.time, contact.local).all_agree(|day| day >= *first)?,
            Test::To(last) => self.dates(contact.time, contact.local).all_agree(|day| day <= *last)?,
            Test::LocalTime(minute) => contact.timed && self.local_time(contact)?.minute_of_day() == *minute,
            Test::First(wanted) => (Some(contact.time) == self.first_time) == *wanted,
            Test::Band(bands) => bands.contains(&contact.band?),
            Test::Mode(modes) => {
                contact.mode.as_ref().map(|mode| modes.iter().any(|wanted| is_mode(mode, wanted)))?
            }
            Test::Entity(entities) => entities.contains(&contact.dxcc?),
            Test::Continent(codes) => codes.contains(&self.book.continent(contact, contact.dxcc?)?),
            Test::State(states) => match contact.state {
                Some(state) => states.contains(&state),
                None if states.iter().any(|state| contact.dxcc.is_none_or(|dxcc| dxcc == state.dxcc())) => {
                    return None;
                }
                None => false,
            },
            Test::Area(areas) => match self.call_area(contact) {
                Some(area) => areas.contains(&area),
                None => contact.dxcc.filter(|&dxcc| dxcc != UNITED_STATES).map(|_| false)?,
            },
            Test::OtherState(wanted) => {
                let (own_entity, own_state) = self.book.own_place(contact);
                let both_american = in_fifty_states(contact.dxcc?) && in_fifty_states(own_entity?);
                let differ = || {
                    contact.state.zip(own_state).map(|(a, b)| a != b && a.is_us_state() && b.is_us_state())
                };
                (both_american && differ()?) == *wanted
            }
            Test::OtherCountry(wanted) => {
                let (theirs, own) = (contact.dxcc?, self.book.own_place(contact).0?);
                (theirs != own && !(in_fifty_states(theirs) && in_fifty_states(own))) == *wanted
            }
            Test::Capital(wanted) => {
                let by_roster = || contact.is_at_home() && self.has_tag(contact, "capital");
                (contact.is_in_capital() || contact.has_tag("capital") || by_roster()) == *wanted
            }
            Test::Mobile(wanted) => contact.mobile == *wanted,
            Test::SpecialEvent(wanted) => {
                let one_by_one =
                    call().len() == 3 && shape(call()) == Some((1, 1)) && is_us_prefix(&call()[..1]);
                (one_by_one || self.has_tag(contact, "special-event")) == *wanted
            }
            Test::Tag(tags) => tags.iter().any(|tag| self.has_tag(contact, tag)),
            Test::InRoster(wanted) => {
                self.book
                    .roster
                    .rows_on(contact.station, contact.time.day())
                    .any(|row| self.programme.heeds(row))
                    == *wanted
            }
            Test::NetControl(wanted) => contact.serving_as_control == *wanted,
            Test::EverNetControl(wanted) => self.controls.contains(&self.book.operator(contact)) == *wanted,
            Test::Call(calls) => calls.iter().any(|wanted| wanted == call()),
            Test::Shape(shapes) => shape(call()).is_some_and(|shape| shapes.contains(&shape)),
            Test::Contains(parts) => parts.iter().any(|part| call().contains(part.as_str())),
            Test::Sounds(sounds) => sounds.iter().any(|sound| {
                let letters = || call().bytes().filter(u8::is_ascii_alphabetic);
                (0..call().len()).any(|start| letters().skip(start).take(sound.len()).eq(sound.bytes()))
            }),
            Test::Letters(letters) => {
                letters.count_in(call()) >= letters.at_least.as_ref().map_or(1, |count| count.0)
            }
            Test::Sent(wanted) => report(Field::RstSent, wanted)?,
            Test::Received(wanted) => report(Field::RstRcvd, wanted)?,
            Test::Reflector(wanted) => {
                contact.reflector.as_deref().is_some_and(|own| own.is_empty() || own == wanted)
            }
            Test::Module(modules) => modules.contains(&contact.module?),
            Test::Has(details) => details.iter().any(|&detail| has_detail(contact, detail)),
            Test::Any(filters) => any_of(filters.iter().map(|filter| self.all(filter, contact)))?,
            Test::All(filter) => self.all(filter, contact)?,
            Test::Not(filter) => !self.all(filter, contact)?,
        })
    }

    /// Why a contact fails a filter, as a sentence; `None` when it passes.
    pub fn why_not(&self, filter: &Filter, contact: &Contact) -> Option<String> {
        let failed = filter.tests.iter().find(|test| self.test(test, contact) != Some(true))?;
        let own_words = match failed {
            Test::All(inner) => self.why_not(inner, contact),
            Test::Not(inner) => inner.otherwise.clone(),
            _ => None,
        };
        Some(own_words.or_else(|| filter.otherwise.clone()).unwrap_or_else(|| {
            let doubt = if self.test(failed, contact).is_none() { ", as far as the log shows" } else { "" };
            format!("{}{doubt}.", failure(failed))
        }))
    }
}

/// True if any is true; otherwise unknown if any is unknown.
fn any_of(outcomes: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(false);
    for outcome in outcomes {
        match outcome {
            Some(true) => return outcome,
            Some(false) => {}
            None => result = None,
        }
    }
    result
}

fn is_mode(mode: &Mode, wanted: &Mode) -> bool {
    mode.name == wanted.name && (wanted.submode.is_none() || mode.submode == wanted.submode)
}

fn shape(call: &str) -> Option<(usize, usize)> {
    split_at_digit(call).map(|(prefix, _, suffix)| (prefix.len(), suffix.len()))
}

fn has_detail(contact: &Contact, detail: Detail) -> bool {
    match detail {
        Detail::Time => contact.timed,
        Detail::Band => contact.band.is_some(),
        Detail::Mode => contact.mode.is_some(),
        Detail::Submode => contact.mode.as_ref().is_some_and(|mode| mode.submode.is_some()),
        Detail::Name => contact.text(Field::Name).is_some(),
        Detail::State => contact.state.is_some(),
        Detail::Entity => contact.dxcc.is_some(),
        Detail::Module => contact.module.is_some(),
        Detail::Stations => contact.tags.stations().is_some(),
    }
}

fn failure(test: &Test) -> String {
    match test {
        Test::Net(names) => format!("It was not on a {} net", some_of(names)),
        Test::From(day) => format!("It is outside the dates: before {day}"),
        Test::To(day) => format!("It is outside the dates: after {day}"),
        Test::Band(bands) => {
            format!("It was not on {}", some_of(&bands.iter().map(|band| band.name()).collect::<Vec<_>>()))
        }
        Test::Mode(modes) => {
            format!("Its mode is not {}", some_of(&modes.iter().map(Mode::label).collect::<Vec<_>>()))
        }
        Test::Tag(tags) => format!("It is not tagged {}", some_of(tags)),
        Test::Reflector(name) => format!("Its comment does not name {name}"),
        Test::InRoster(true) => "The station is not in the roster".into(),
        Test::Entity(_) | Test::Continent(_) | Test::State(_) | Test::Area(_) | Test::Capital(_) => {
            "The station was not in a place that counts".into()
        }
        Test::Call(_) | Test::Shape(_) | Test::Contains(_) | Test::Sounds(_) | Test::Letters(_) => {
            "The callsign is not one that counts".into()
        }
        Test::Sent(_) | Test::Received(_) => "The signal reports are not the ones asked for".into(),
        _ => "It does not meet the rule's conditions".into(),
    }
}
