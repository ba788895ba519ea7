//! Who is applying: the profile's answers, checked, and what the log adds to them.

use super::roster::{Roster, StationId};
use crate::base::groups::distinct;
use crate::base::text::quoted;
use crate::base::time::Day;
use crate::base::time_zone::TimeZone;
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{Callsign, Prefixes, Region, parse_call};
use crate::read::Parsed;

#[derive(Default)]
pub(crate) struct Applicant {
    pub call: Option<String>,
    /// Whether the profile gives no call, so that the log's commonest is taken.
    pub(super) is_guessed: bool,
    /// Base calls, that of `call` among them.
    pub calls: Vec<String>,
    /// Base calls that are someone else's.
    pub not_mine: Vec<String>,
    pub operator: Option<StationId>,
    pub state: Option<Region>,
    pub dxcc: Option<u16>,
    pub time_zone: Option<TimeZone>,
    pub today: Option<Day>,
}

impl Applicant {
    /// An answer that cannot be used gets a note.
    pub(super) fn from_profile(profile: &Profile, notes: &mut Vec<Note>) -> Self {
        let call = answer(profile.call.as_deref(), "a callsign", parse_call, notes);
        let mut calls = base_calls(&profile.other_calls, notes);
        calls.extend(call.as_deref().map(base_of));
        let (calls, not_mine) = (distinct(calls), base_calls(&profile.not_mine, notes));
        for call in calls.iter().filter(|call| not_mine.contains(call)) {
            let message =
                format!("{call} is given both as yours and as not yours. Its contacts count for nothing.");
            notes.push(Note::new(Level::Warning, "", message));
        }
        let (state, time_zone) = (profile.state.as_deref(), profile.time_zone.as_deref());
        Self {
            is_guessed: call.is_none(),
            call,
            calls,
            not_mine,
            operator: None,
            state: answer(state, "a US state or Canadian province", Region::parse, notes),
            dxcc: profile.dxcc,
            time_zone: answer(time_zone, "a time zone such as America/Chicago", TimeZone::named, notes),
            today: answer(profile.today.as_deref(), "a date such as 2026-12-21", Day::from_iso, notes),
        }
    }

    /// Fills in what the profile leaves out. `own_calls` are those of the log, the commonest first.
    pub(super) fn complete(&mut self, own_calls: &[(&str, u32)], prefixes: &Prefixes, roster: &mut Roster) {
        if self.call.is_none() {
            let commonest = own_calls.iter().map(|&(call, _)| call).find(|call| !self.disowns(call));
            self.call = commonest.map(str::to_owned);
            self.calls.extend(self.call.clone());
        }
        let call = self.call.as_deref();
        let by_call = call.and_then(|call| prefixes.locate(call, &Callsign::parse(call)));
        self.dxcc = self.dxcc.or(self.state.map(Region::dxcc)).or(by_call.map(|listing| listing.dxcc));
        self.operator = call.map(|call| roster.operator_of_call(call));
    }

    pub(super) fn owns(&self, base_call: &str) -> bool {
        self.calls.iter().any(|call| call == base_call)
    }

    pub(super) fn disowns(&self, base_call: &str) -> bool {
        self.not_mine.iter().any(|call| call == base_call)
    }
}

fn base_of(call: &str) -> String {
    Callsign::parse(call).base.to_owned()
}

fn base_calls(given: &[String], notes: &mut Vec<Note>) -> Vec<String> {
    let calls = given.iter().filter_map(|text| answer(Some(text), "a callsign", parse_call, notes));
    calls.map(|call| base_of(&call)).collect()
}

fn answer<T>(
    given: Option<&str>,
    what: &str,
    parse: impl Fn(&str) -> Option<T>,
    notes: &mut Vec<Note>,
) -> Option<T> {
    let text = given.map(str::trim).filter(|text| !text.is_empty())?;
    let value = parse(text);
    if value.is_none() {
        let message = format!("{} is not {what}, so it is not used.", quoted(text));
        notes.push(Note::new(Level::Warning, "", message));
    }
    value
}

/// The base calls that the logs give for their own station.
pub(crate) fn logged_calls<'a>(files: impl IntoIterator<Item = &'a Parsed>) -> Vec<String> {
    let calls = files.into_iter().flat_map(|file| &file.own_calls).filter_map(|call| parse_call(call));
    distinct(calls.map(|call| base_of(&call)))
}
