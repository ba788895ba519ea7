//! The logs of an event's stations, from which each hunter gets a logbook of their own.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::applicant::Applicant;
use super::book::Logbook;
use super::end::Side;
use super::roster::Roster;
use super::turning::Turner;
use crate::base::groups::commonest_first;
use crate::base::order::Arrange;
use crate::base::text::counted;
use crate::input::note::{Level, Note};
use crate::input::profile::Profile;
use crate::radio::{Callsign, looks_like_call, parse_call};
use crate::read::{Channel, Parsed, Record};

pub(crate) struct Event<'a> {
    logs: Vec<StationLog<'a>>,
    net_words: &'a [String],
}

struct StationLog<'a> {
    file: &'a Parsed,
    /// The station of the records that name none.
    usual_station: Option<String>,
    turner: Turner,
    /// Otherwise it is the applicant's own affair, whoever made it.
    is_events: bool,
    /// The calls in it, as signed, that are no station of the event.
    outsiders: Vec<String>,
}

/// A record as the hunter's, after the position of the log that it is from.
pub(crate) type Turned = (usize, Arc<Record>);

/// Builds hunters' logbooks one after another, from what they all share.
pub(crate) struct HunterBooks<'a> {
    event: &'a Event<'a>,
    profile: Profile,
    roster: Roster,
    club_records: Vec<&'a Parsed>,
}

impl<'a> Event<'a> {
    pub fn new(files: &[&'a Parsed], profile: &Profile, net_words: &'a [String]) -> Self {
        Self { logs: files.iter().map(|file| StationLog::new(file, profile)).collect(), net_words }
    }

    /// The applicant's logbook: what the stations logged of them, beside any log of their own.
    pub fn applicants_book(&self, profile: &Profile) -> Logbook {
        let applicant = Applicant::from_profile(profile, &mut Vec::new());
        let mut notes = Vec::new();
        if self.records().next().is_some() {
            let message = match &applicant.call {
                Some(call) => {
                    format!("Other stations' logs are read as the event's, for their contacts with {call}.")
                }
                None => {
                    "The logs are read as the event's. Give your call to see your contacts in them.".into()
                }
            };
            notes.push(Note::new(Level::Info, "", message));
        }
        let logs: Vec<_> = self.logs.iter().map(|log| log.records_of(&applicant, &mut notes)).collect();
        let files: Vec<_> = self.logs.iter().map(|log| log.file).collect();
        let mut book = self.book(&files, &logs, Roster::build(&files, profile), profile);
        book.notes.extend(notes);
        book
    }

    /// Gives `score` each hunter's logbook in turn, with the profile that it was built under.
    pub fn for_each_hunter(&self, given: &Profile, mut score: impl FnMut(&Logbook, &Profile)) {
        let mut by_hunter: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (position, record) in self.records() {
            by_hunter.entry(Callsign::parse(&record.call).base).or_default().push((position, record));
        }
        let mut books = self.hunter_books(given);
        for (call, records) in by_hunter {
            books.with_book(call, self.turned(records), &mut score);
        }
    }

    pub fn hunter_books(&'a self, given: &Profile) -> HunterBooks<'a> {
        let files: Vec<_> = self.logs.iter().map(|log| log.file).collect();
        HunterBooks {
            event: self,
            // All else in a profile is one person's.
            profile: Profile {
                today: given.today.clone(),
                time_zone: given.time_zone.clone(),
                readings: given.readings.clone(),
                ..Profile::default()
            },
            roster: Roster::build(&files, given),
            club_records: files.into_iter().filter(|file| !file.is_only_a_log()).collect(),
        }
    }

    /// The records of the event's logs as they were written, each after the position of its log.
    pub fn records(&self) -> impl Iterator<Item = (usize, &'a Record)> {
        let logs = self.logs.iter().enumerate().filter(|(_, log)| log.is_events);
        let records =
            logs.flat_map(|(position, log)| log.file.records.iter().map(move |own| (position, &**own)));
        records.filter(|&(log, record)| looks_like_call(&record.call) && !self.logs[log].is_outsiders(record))
    }

    /// The base calls that its logs were made under.
    pub fn stations(&self) -> FxHashSet<String> {
        let signed: FxHashSet<_> =
            self.records().filter_map(|(log, record)| self.station_of(log, record)).collect();
        signed.into_iter().map(|call| Callsign::parse(call).base.to_owned()).collect()
    }

    /// Those that cannot stand for a contact of the hunter's are left out.
    pub fn turned<'r>(&self, records: impl IntoIterator<Item = (usize, &'r Record)>) -> Vec<Turned> {
        let turn = |(position, record): (usize, &Record)| Some((position, self.logs[position].turn(record)?));
        records.into_iter().filter_map(turn).collect()
    }

    /// The call that made a record of the log at `position`, as signed.
    pub fn station_of<'r>(&'r self, position: usize, record: &'r Record) -> Option<&'r str> {
        self.logs[position].station_of(record)
    }

    fn book(
        &self,
        files: &[&Parsed],
        logs: &[Vec<Arc<Record>>],
        roster: Roster,
        profile: &Profile,
    ) -> Logbook {
        let logs: Vec<_> = logs.iter().map(Vec::as_slice).collect();
        let mut book = Logbook::from_records(files, &logs, roster, profile, self.net_words);
        // A hunter gives only a call, so where they are is taken from what the stations logged.
        if profile.dxcc.is_none() && book.applicant.state.is_none() {
            let ends = || book.contacts.iter().map(|contact| contact.end(Side::Own));
            let places = commonest_first(ends().filter_map(|end| end.dxcc()));
            let dxcc = places.first().map(|&(dxcc, _)| dxcc).or(book.applicant.dxcc);
            let states =
                commonest_first(ends().filter(|end| end.dxcc() == dxcc).filter_map(|end| end.state()));
            book.applicant.state = states.first().map(|&(state, _)| state);
            book.applicant.dxcc = book.applicant.state.map(|state| state.dxcc()).or(dxcc);
        }
        book
    }
}

impl HunterBooks<'_> {
    /// Gives `score` the logbook of these records, and the profile that it was built under.
    pub fn with_book<T>(
        &mut self,
        call: &str,
        mut records: Vec<Turned>,
        score: impl FnOnce(&Logbook, &Profile) -> T,
    ) -> T {
        // A hunter is in few of a large event's logs, and the others are left out.
        let mut files = self.club_records.clone();
        let mut logs = vec![Vec::new(); files.len()];
        records.arrange_by_key(|&(position, _)| position);
        for same_log in records.chunk_by(|a, b| a.0 == b.0) {
            files.push(self.event.logs[same_log[0].0].file);
            logs.push(same_log.iter().map(|(_, record)| Arc::clone(record)).collect());
        }
        self.profile.call = Some(call.to_owned());
        let book = self.event.book(&files, &logs, std::mem::take(&mut self.roster), &self.profile);
        let result = score(&book, &self.profile);
        self.roster = book.roster;
        result
    }
}

impl<'a> StationLog<'a> {
    fn new(file: &'a Parsed, profile: &Profile) -> Self {
        // A file in a zip is named after the zip.
        let is_named = |name: &String| {
            file.info.name.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let usual_station = match &file.own_calls[..] {
            [] => call_in_name(&file.info.name),
            [only] => parse_call(only),
            _ => None,
        };
        let is_events = profile.event_logs.as_ref().is_none_or(|names| names.iter().any(is_named));
        let turner = Turner::new(&file.names);
        let mut log = Self { file, usual_station, turner, is_events, outsiders: Vec::new() };
        if !profile.not_event_stations.is_empty() {
            log.leave_out(&profile.not_event_stations);
        }
        log
    }

    /// A log that is mostly an outsider's is theirs as a whole, with what they made under a former call.
    fn leave_out(&mut self, base_calls: &[String]) {
        let is_outsider =
            |call: &&str| base_calls.iter().any(|base| base.eq_ignore_ascii_case(Callsign::parse(call).base));
        let counted = commonest_first(self.file.records.iter().filter_map(|record| self.station_of(record)));
        let stations: Vec<_> = counted.into_iter().map(|(call, _)| call).collect();
        let is_theirs = stations.first().is_some_and(is_outsider);
        self.outsiders = stations.into_iter().filter(is_outsider).map(str::to_owned).collect();
        self.is_events &= !is_theirs;
    }

    fn is_outsiders(&self, record: &Record) -> bool {
        self.outsiders.iter().any(|call| Some(&**call) == self.station_of(record))
    }

    /// As signed.
    fn station_of<'r>(&'r self, record: &'r Record) -> Option<&'r str> {
        record.own_call.as_ref().map(|own| &*own.call).or(self.usual_station.as_deref())
    }

    fn turn(&self, record: &Record) -> Option<Arc<Record>> {
        // A card in a station's inbox is only the hunter's word.
        if record.channel == Channel::EqslInbox {
            return None;
        }
        Some(Arc::new(self.turner.turn(record, self.station_of(record)?)))
    }

    /// The applicant's own records as they are, and those made with the applicant turned round.
    fn records_of(&self, applicant: &Applicant, notes: &mut Vec<Note>) -> Vec<Arc<Record>> {
        if !self.is_events {
            return self.file.records.clone();
        }
        let is_applicant = |call: &str| applicant.owns(Callsign::parse(call).base);
        let (mut records, mut unsigned) = (Vec::new(), 0u32);
        for record in &self.file.records {
            match self.station_of(record) {
                Some(station) if is_applicant(station) || self.is_outsiders(record) => {
                    records.push(record.clone())
                }
                Some(_) if is_applicant(&record.call) => records.extend(self.turn(record)),
                Some(_) => {}
                None => {
                    unsigned += 1;
                    records.push(record.clone());
                }
            }
        }
        if let Some(station) = &self.usual_station
            && self.file.own_calls.is_empty()
            && !self.file.records.is_empty()
        {
            let message =
                format!("It names no station of its own, so by its name it is taken for {station}'s log.");
            notes.push(Note::new(Level::Info, &self.file.info.name, message));
        }
        if unsigned > 0 {
            let message = format!(
                "It does not say which station made {}, so the event leaves them out. If it is an event \
                 station's log, name the file after that station, such as K1ABC.adi.",
                counted(unsigned, "contact")
            );
            notes.push(Note::new(Level::Warning, &self.file.info.name, message));
        }
        records
    }
}

/// The call that a file is named after, as in `logs/DL75HRC.adi`.
fn call_in_name(path: &str) -> Option<String> {
    let name = path.rsplit(['/', '\\']).next()?;
    parse_call(name.split(['.', '_', '-', ' ']).next()?)
}
