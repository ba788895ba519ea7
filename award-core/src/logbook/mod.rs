//! Records to one logbook: merged contacts, with their places, stations and net sessions.

mod balances;
mod contact;
mod credits;
mod edits;
mod first_hand;
mod key;
mod merge;
mod net_identity;
mod net_name;
mod place;
mod remarks;
mod roster;
mod session;
mod sessions;
mod timetable;
mod whereabouts;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub(crate) use contact::{Basis, Contact, ContactIndex};
pub(crate) use key::KeyFinder;
pub(crate) use net_identity::NetIdentity;
pub(crate) use net_name::mentioned_in;
use remarks::Remarks;
pub(crate) use roster::{Roster, StationId};
pub use session::CreditRule;
pub(crate) use session::{Session, SessionId};

use crate::base::groups::{distinct, gather};
use crate::base::text::{grouped, quoted};
use crate::base::time_zone::TimeZone;
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{Callsign, Prefixes, Region, looks_like_call, normalise_call};
use crate::read::{Field, FieldId, FieldName, FieldNames, Parsed, Record, Void, read_manual};

const TYPED_IN: &str = "Contacts added by hand";

pub(crate) struct Logbook {
    /// Oldest first; ties keep the order of the files.
    pub contacts: Vec<Contact>,
    pub roster: Roster,
    /// Listed ones first, then those known only from contacts.
    pub sessions: Vec<Session>,
    /// Net control points from before the records, by operator.
    pub opening_balances: FxHashMap<StationId, u32>,
    /// The files, by position, whose check-in lists have no date.
    pub undated: Vec<usize>,
    /// Each file's name, and last that of the contacts typed in.
    pub file_names: Vec<String>,
    pub field_names: Vec<Arc<FieldNames>>,
    pub prefixes: Arc<Prefixes>,
    pub applicant: Applicant,
    pub notes: Vec<Note>,
}

/// Where a logbook's files keep one field.
pub(crate) struct FieldPlaces {
    known: Option<Field>,
    by_file: Vec<Option<FieldId>>,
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

        let all_files = || files.iter().copied().chain([&typed_in]);
        let logs: Vec<&[Arc<Record>]> = all_files().map(|file| &file.records[..]).collect();
        let file_names: Vec<String> = all_files().map(|file| file.info.name.clone()).collect();
        let field_names = all_files().map(|file| file.names.clone()).collect();
        let mut remarks = Remarks::new(&file_names);
        let mut contacts = merge::merge(&logs, applicant.time_zone.as_ref());
        first_hand::apply(&mut contacts, &prefixes, &mut remarks);
        edits::apply(&mut contacts, profile, applicant.time_zone.as_ref(), &prefixes, &mut notes);
        place::resolve(&mut contacts, &prefixes, &mut roster, &mut remarks);
        notes.extend(remarks.finish());
        notes.extend(void_notes(&contacts, &file_names));
        let (sessions, undated) =
            sessions::build(files, profile, &mut contacts, &mut roster, net_words, &mut notes);
        let opening_balances = balances::gather(files, profile, &mut roster);

        for file in files
            .iter()
            .filter(|file| applicant.time_zone.is_none() && file.records.iter().any(|record| record.local))
        {
            let message = "Its times are local, and are shown as written until you give your time zone.";
            notes.push(Note::new(Level::Warning, &file.info.name, message));
        }
        Self {
            contacts,
            roster,
            sessions,
            opening_balances,
            undated,
            file_names,
            field_names,
            prefixes,
            applicant,
            notes,
        }
    }

    /// How many of each file's records turned out to be a contact already known.
    pub fn merged(&self) -> Vec<u32> {
        let mut merged = vec![0; self.file_names.len()];
        self.contacts
            .iter()
            .flat_map(|contact| &contact.sources[1..])
            .for_each(|source| merged[source.file] += 1);
        merged
    }

    /// The contact that each of these records became.
    pub fn contacts_of(&self, records: &[Arc<Record>]) -> Vec<Option<ContactIndex>> {
        let sources = self.contacts.iter().enumerate().flat_map(|(index, contact)| {
            contact.sources.iter().map(move |source| (Arc::as_ptr(&source.record), index))
        });
        let by_record: FxHashMap<_, _> = sources.collect();
        records.iter().map(|record| by_record.get(&Arc::as_ptr(record)).copied()).collect()
    }

    pub fn places_of(&self, name: &FieldName) -> FieldPlaces {
        FieldPlaces {
            known: name.known,
            by_file: self.field_names.iter().map(|names| names.id(name)).collect(),
        }
    }

    /// Any field of a contact, from the first of its records that has it.
    pub fn field<'a>(&self, contact: &'a Contact, places: &FieldPlaces) -> Option<&'a str> {
        let under_own_name = || {
            contact.sources.iter().find_map(|source| {
                source
                    .record
                    .fields
                    .get(places.by_file[source.file].filter(|&id| contact.given.may_have(id))?)
            })
        };
        match places.known {
            Some(field) => contact
                .text(field)
                .or_else(|| under_own_name().filter(|_| contact.corrected(field).is_none())),
            None => under_own_name(),
        }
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
        let agreed = || <[String; 1]>::try_from(logged_calls(files.iter().copied())).ok().map(|[only]| only);
        let call = answer(&profile.call, "a callsign", as_call, notes).or_else(agreed);
        let state = answer(&profile.state, "a US state or Canadian province", Region::parse, notes);
        let time_zone =
            answer(&profile.time_zone, "a time zone such as America/Chicago", TimeZone::named, notes);
        let by_call =
            || call.as_deref().and_then(|call| Some(prefixes.locate(call, &Callsign::parse(call))?.dxcc));
        let dxcc = profile.dxcc.or(state.map(Region::dxcc)).or_else(by_call);
        let operator = call.as_deref().map(|call| roster.operator_of_call(call));
        Self { call, operator, state, dxcc, time_zone }
    }
}

/// For each file, how many of its contacts count for nothing, and why.
fn void_notes(contacts: &[Contact], file_names: &[String]) -> Vec<Note> {
    let void = contacts.iter().filter_map(|contact| Some(((contact.void?, contact.sources[0].file), ())));
    let note = |((void, file), all): ((Void, usize), Vec<()>)| {
        let what = match void {
            Void::Listener => "Listeners' reports, which count for nothing",
            Void::Incomplete => "Contacts marked as not completed, which count for nothing",
            Void::Unmatched => "Cards that match no contact in your log, and count only if you accept them",
        };
        Note::new(Level::Info, &file_names[file], format!("{what}: {}.", grouped(all.len() as u64)))
    };
    gather(void).into_iter().map(note).collect()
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

/// The base calls that the logs give for their own station.
pub(crate) fn logged_calls<'a>(files: impl IntoIterator<Item = &'a Parsed>) -> Vec<String> {
    let calls = files.into_iter().flat_map(|file| &file.own_calls).map(|call| normalise_call(call));
    distinct(calls.filter(|call| looks_like_call(call)).map(|call| Callsign::parse(&call).base.to_owned()))
}
