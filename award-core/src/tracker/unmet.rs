//! Tells the author of a rule file what its rules look for, and no loaded file has.

use super::Scored;
use crate::attributes::declared::call::{CALL, STATION};
use crate::attributes::declared::club::{IN_ROSTER, TAG};
use crate::base::amount::Amount;
use crate::base::groups::distinct;
use crate::base::text::{Text, quoted, some_of};
use crate::logbook::Logbook;
use crate::radio::Callsign;
use crate::read::FieldName;
use crate::report::Outcome;
use crate::rules::{Award, Filter, Key, Programme};
use crate::{Level, Note};

pub fn notes(scored: &Scored, file: &str, programme: &Programme, outcome: &Outcome) -> Vec<Note> {
    let mut messages = fields_and_tags(scored.book, programme, outcome);
    if programme.reads(&IN_ROSTER) && scored.book.roster.is_empty() {
        messages.push(
            "Its rules ask who is a member, and no roster is loaded, so no one is taken for one.".into(),
        );
    }
    if programme.is_event {
        messages.extend(stations(scored, programme));
    }
    messages.into_iter().map(|message| Note::new(Level::Warning, file, message)).collect()
}

/// The calls that an event's rules name, and that made none of its logs.
fn stations(scored: &Scored, programme: &Programme) -> Option<String> {
    let filters = programme.awards.iter().flat_map(Award::filters).chain([&programme.filter]);
    let wanted = filters
        .flat_map(Filter::leaves)
        .filter(|&(_, negated)| !negated)
        .filter_map(|(test, _)| test.asks_of(&CALL).or_else(|| test.asks_of(&STATION)));
    let calls = wanted.flat_map(|calls| calls.spellings()).map(|(_, call)| Callsign::parse(call).base);
    let mut lacking = distinct(calls);
    if lacking.is_empty() {
        return None;
    }
    let logged = scored.with_event(|event| event.stations());
    lacking.retain(|call| !logged.contains(*call));
    (!logged.is_empty() && !lacking.is_empty()).then(|| {
        let advice =
            "A log must give its station's call, or else name no call and be named after the station.";
        format!("No loaded log was made as {}. {advice}", some_of(&lacking))
    })
}

/// Only for the awards that score nothing.
fn fields_and_tags(book: &Logbook, programme: &Programme, outcome: &Outcome) -> Vec<String> {
    if book.contacts.is_empty() {
        return Vec::new();
    }
    let awards = programme.awards.iter().zip(&outcome.awards);
    let empty: Vec<&Award> =
        awards.filter(|(_, shown)| shown.count.worked == Amount::default()).map(|(award, _)| award).collect();
    let keys = empty.iter().flat_map(|award| programme.keys_of(award));
    let fields = distinct(keys.filter_map(|key| if let Key::Field(name) = key { Some(name) } else { None }));
    let filters = empty.iter().flat_map(|award| award.filters().into_iter().chain([&programme.filter]));
    let wanted = filters
        .flat_map(Filter::leaves)
        .filter(|&(_, negated)| !negated)
        .filter_map(|(test, _)| test.asks_of(&TAG));
    let tags = distinct(wanted.flat_map(|tags| tags.spellings()).map(|(_, tag)| tag));

    let has_field = |name: &str| {
        let places = book.places_of(&FieldName::new(name));
        book.contacts.iter().any(|contact| book.field(contact, &places).is_some())
    };
    let has_tag = |tag: &str| {
        book.roster.rows().any(|row| row.tags.has(tag))
            || book.contacts.iter().any(|contact| contact.has_tag(tag))
    };
    let fields = fields.iter().filter(|name| !has_field(name)).map(|name| ("field", name));
    let tags = tags.into_iter().filter(|tag| !has_tag(tag)).map(|tag| ("tag", tag));
    let message = |(kind, name): (&str, &Text)| {
        format!("Its rules look for the {kind} {}, which no loaded file has.", quoted(name))
    };
    fields.chain(tags).map(message).collect()
}
