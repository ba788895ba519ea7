//! Records to one logbook: merged contacts, with their places, stations and net sessions.

mod contact;
mod edits;
mod merge;
mod net_name;
mod place;
mod roster;
mod sessions;

use std::sync::Arc;

pub(crate) use contact::{Contact, ContactIndex};
pub(crate) use edits::KeyFinder;
pub(crate) use roster::{Roster, StationId};
pub use sessions::CreditRule;
pub(crate) use sessions::{Session, SessionId};

use crate::base::text::quoted;
use crate::base::time_zone::TimeZone;
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{Callsign, Prefixes, Region, looks_like_call, normalise_call};
use crate::read::{Parsed, Record, read_manual};

const TYPED_IN: &str = "Contacts added by hand";

pub(crate) struct Logbook {
    /// Oldest first; ties keep the order of the files.
    pub contacts: Vec<Contact>,
    pub roster: Roster,
    /// Listed ones first, then those known only from contacts.
    pub sessions: Vec<Session>,
    /// The files, by position, whose check-in lists have no date.
    pub undated: Vec<usize>,
    /// How many of each file's records were merged into another.
    pub merged: Vec<u32>,
    pub prefixes: Arc<Prefixes>,
    pub applicant: Applicant,
    pub notes: Vec<Note>,
}

#[derive(Default)]
pub(crate) struct Applicant {
    pub call: Option<String>,
    pub operator: Option<StationId>,
    pub state: Option<Region>,
    pub dxcc: Option<u16>,
    pub time_zone: Option<TimeZone>,
}

impl Logbook {
    /// `net_words` are the words by which a comment may name a net.
    pub fn build(files: &[&Parsed], profile: &Profile, net_words: &[String]) -> Self {
        let typed_in = read_manual(TYPED_IN, profile.added.values());
        let mut notes = typed_in.notes.clone();
        let prefixes =
            files.iter().rev().find_map(|file| file.prefixes.clone()).unwrap_or_else(Prefixes::built_in);
        let mut roster = Roster::build(files, profile);
        let applicant = Applicant::new(files, profile, &prefixes, &mut roster, &mut notes);

        let logs: Vec<&[Record]> =
            files.iter().copied().chain([&typed_in]).map(|file| &file.records[..]).collect();
        let (mut contacts, merged) = merge::merge(&logs, applicant.time_zone.as_ref());
        edits::apply(&mut contacts, profile, applicant.time_zone.as_ref(), &prefixes, &mut notes);
        place::resolve(&mut contacts, &prefixes, &mut roster);
        let (sessions, undated) =
            sessions::build(files, profile, &mut contacts, &mut roster, net_words, &mut notes);

        for file in files
            .iter()
            .filter(|file| applicant.time_zone.is_none() && file.records.iter().any(|record| record.local))
        {
            let message = "Its times are local, and are shown as written until you give your time zone.";
            notes.push(Note::new(Level::Warning, &file.info.name, message));
        }
        Self { contacts, roster, sessions, undated, merged, prefixes, applicant, notes }
    }

    pub fn station(&self, contact: &Contact) -> &str {
        self.roster.call(contact.station)
    }

    pub fn operator(&self, contact: &Contact) -> StationId {
        self.roster.operator(contact.station)
    }

    pub fn session(&self, contact: &Contact) -> Option<&Session> {
        contact.session.map(|id| &self.sessions[id])
    }
}

impl Applicant {
    fn new(
        files: &[&Parsed],
        profile: &Profile,
        prefixes: &Prefixes,
        roster: &mut Roster,
        notes: &mut Vec<Note>,
    ) -> Self {
        let as_call = |text: &str| Some(normalise_call(text)).filter(|call| looks_like_call(call));
        let call = answer(&profile.call, "a callsign", as_call, notes).or_else(|| own_call(files));
        let state = answer(&profile.state, "a US state or Canadian province", Region::parse, notes);
        let time_zone =
            answer(&profile.time_zone, "a time zone such as America/Chicago", TimeZone::named, notes);
        let by_call = || call.as_deref().and_then(|call| prefixes.entity_of(call, &Callsign::parse(call)));
        let dxcc = profile.dxcc.or(state.map(Region::dxcc)).or_else(by_call);
        let operator = call.as_deref().map(|call| roster.operator_of_call(call));
        Self { call, operator, state, dxcc, time_zone }
    }
}

fn answer<T>(
    given: &Option<String>,
    what: &str,
    parse: impl Fn(&str) -> Option<T>,
    notes: &mut Vec<Note>,
) -> Option<T> {
    let text = given.as_deref().map(str::trim).filter(|text| !text.is_empty())?;
    let value = parse(text);
    if value.is_none() {
        notes.push(Note::new(
            Level::Warning,
            "",
            format!("{} is not {what}, so it is not used.", quoted(text)),
        ));
    }
    value
}

/// The call that the logs give for their own station, if they agree.
fn own_call(files: &[&Parsed]) -> Option<String> {
    let mut calls = files
        .iter()
        .flat_map(|file| &file.own_calls)
        .map(|call| normalise_call(call))
        .filter(|call| looks_like_call(call));
    let first = Callsign::parse(&calls.next()?).base.to_owned();
    calls.all(|call| Callsign::parse(&call).base == first).then_some(first)
}
