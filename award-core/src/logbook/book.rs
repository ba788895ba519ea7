//! The logbook, and the order of the steps that build it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::applicant::Applicant;
use super::contact::{Contact, ContactIndex, Owner};
use super::own_station::UsualEntities;
use super::remarks::Remarks;
use super::roster::{Roster, StationId};
use super::session::Session;
use super::{balances, confirmation, edits, first_hand, key, merge, own_station, place, sessions};
use crate::base::groups::{distinct, gather};
use crate::base::text::grouped;
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{CANADA, Continent, CqRegion, Prefixes, Region, in_fifty_states};
use crate::read::{Field, FieldId, FieldName, FieldNames, FieldSet, Parsed, Record, Void, read_manual};

const MALDIVES: u16 = 159;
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
    /// Whether the time of any contact is still on the user's clock.
    pub has_local_times: bool,
    pub(super) usual_entities: UsualEntities,
}

/// Where a logbook's files keep one field.
pub(crate) struct FieldPlaces {
    known: Option<Field>,
    by_file: Vec<Option<FieldId>>,
}

impl FieldPlaces {
    /// When it says no, a logbook with just the `given` fields has no value of this one.
    pub fn may_be_among(&self, given: &FieldSet) -> bool {
        self.known.is_some_and(|field| given.may_give(field)) || self.by_file.iter().any(Option::is_some)
    }
}

impl Logbook {
    /// `net_words` are the words by which a comment may name a net.
    pub fn build(files: &[&Parsed], profile: &Profile, net_words: &[String]) -> Self {
        let logs: Vec<_> = files.iter().map(|file| &file.records[..]).collect();
        Self::from_records(files, &logs, Roster::build(files, profile), profile, net_words)
    }

    /// `logs` has the records to take for each of `files`.
    pub(super) fn from_records(
        files: &[&Parsed],
        logs: &[&[Arc<Record>]],
        mut roster: Roster,
        profile: &Profile,
        net_words: &[String],
    ) -> Self {
        let typed_in = read_manual(TYPED_IN, profile.added.values());
        let mut notes = typed_in.notes.clone();
        let prefixes =
            files.iter().rev().find_map(|file| file.prefixes.clone()).unwrap_or_else(Prefixes::built_in);
        let mut applicant = Applicant::from_profile(profile, &mut notes);

        let all_files = || files.iter().copied().chain([&typed_in]);
        let all_logs = [logs, &[&typed_in.records]].concat();
        let file_names: Vec<String> = all_files().map(|file| file.info.name.clone()).collect();
        let field_names = all_files().map(|file| file.names.clone()).collect();
        let mut remarks = Remarks::new(&file_names);
        let mut contacts = merge::merge(&all_logs, applicant.time_zone.as_ref());
        key::number_twins(&mut contacts);
        first_hand::apply(&mut contacts, &prefixes, &mut remarks);
        edits::apply(&mut contacts, profile, applicant.time_zone.as_ref(), &prefixes, &mut notes);
        place::resolve(&mut contacts, &prefixes, &mut roster, &mut remarks);
        let usual_entities = UsualEntities::of(&contacts);
        usual_entities.fill_in(&mut contacts, &prefixes);
        applicant.complete(&own_station::count_calls(&contacts), &prefixes, &mut roster);
        own_station::attribute(&mut contacts, &applicant, &mut roster);
        notes.extend(contacts.iter().filter_map(confirmation::place_losses));
        notes.extend(remarks.finish());
        notes.extend(void_notes(&contacts, &file_names));
        let (sessions, undated) =
            sessions::build(files, profile, &mut contacts, &mut roster, net_words, &mut notes);
        let opening_balances = balances::gather(files, profile, &mut roster);

        let with_local_times = files_with_local_times(&contacts);
        for file in with_local_times.iter().filter_map(|&position| files.get(position)) {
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
            usual_entities,
            has_local_times: !with_local_times.is_empty(),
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

    /// The fields that some contact has, as logged or as corrected.
    pub fn given(&self) -> FieldSet {
        let mut given = FieldSet::default();
        for contact in &self.contacts {
            given.add_all(&contact.given);
            let corrected = contact.correction.iter().flat_map(|correction| &correction.texts);
            corrected.for_each(|&(field, _)| given.insert(field.into()));
        }
        given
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

    pub fn station<'a>(&'a self, contact: &'a Contact) -> &'a str {
        // The contact is at hand, and a large roster is not in the processor's cache.
        if contact.signed.is_base_call { &contact.call } else { self.roster.call(contact.station) }
    }

    pub fn operator(&self, contact: &Contact) -> StationId {
        self.roster.operator(contact.station)
    }

    pub fn session(&self, contact: &Contact) -> Option<&Session> {
        contact.session.map(|id| &self.sessions[id])
    }

    /// Each base call that contacts were made under and that the user has neither claimed nor disowned,
    /// with its number of contacts, the most first.
    pub fn undecided_calls(&self) -> Vec<(&str, u32)> {
        let undecided = self.contacts.iter().filter(|contact| contact.owner == Owner::Undecided);
        own_station::count_calls(undecided.filter(|contact| contact.void.is_none()))
    }

    /// The entity's, but for the two entities that are divided.
    pub fn continent(&self, contact: &Contact, dxcc: u16) -> Option<Continent> {
        let logged = || contact.text(Field::Continent).and_then(Continent::parse);
        match dxcc {
            MALDIVES if logged() == Some(Continent::AFRICA) => Some(Continent::AFRICA),
            _ if contact.cq_region() == Some(CqRegion::EUROPEAN_TURKEY) => Some(Continent::EUROPE),
            _ => self.prefixes.continent(dxcc),
        }
    }

    /// The applicant's entity and state during a contact: as logged on it, or else as in the profile.
    pub fn own_place(&self, contact: &Contact) -> (Option<u16>, Option<Region>) {
        let entity = match contact.own_dxcc {
            Some(dxcc) if contact.own_dxcc_is_stated => Some(dxcc),
            by_prefix => self.applicant.dxcc.or(by_prefix),
        };
        // Other countries have states with the same codes.
        let has_states = entity.is_none_or(|dxcc| dxcc == CANADA || in_fifty_states(dxcc));
        if has_states && let Some(state) = contact.logged_own_state() {
            return (Some(state.dxcc()), Some(state));
        }
        (entity, self.applicant.state.filter(|state| Some(state.dxcc()) == entity))
    }
}

/// Their positions.
fn files_with_local_times(contacts: &[Contact]) -> Vec<usize> {
    let sources = contacts.iter().filter(|contact| contact.local).flat_map(|contact| &contact.sources);
    distinct(sources.filter(|source| source.record.local).map(|source| source.file))
}

/// For each file, how many of its contacts count for nothing, and why.
fn void_notes(contacts: &[Contact], file_names: &[String]) -> Vec<Note> {
    let void = contacts.iter().filter_map(|contact| Some(((contact.void?, contact.sources[0].file), ())));
    let note = |((void, file), all): ((Void, usize), Vec<()>)| {
        let level = if void == Void::Future { Level::Warning } else { Level::Info };
        Note::new(level, &file_names[file], format!("{}: {}.", void.heading(), grouped(all.len() as u64)))
    };
    gather(void).into_iter().map(note).collect()
}
