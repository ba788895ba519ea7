//! What one file held, and what was wrong with it.

use std::sync::Arc;

use super::club_rows::{CheckInList, ClaimRow, RosterRow, SessionRow};
use super::fields::{FieldId, FieldNames};
use super::file_info::{FileInfo, FileKind};
use super::habits::Program;
use super::listing::Listing;
use super::record::Record;
use super::reference_list::ReferenceList;
use super::refusal::Refusal;
use crate::input::note::{Level, Note};
use crate::limits;
use crate::radio::Prefixes;

/// Past this many repairs in one file, only their number is reported.
const LISTED_WARNINGS: u32 = 100;

#[derive(Clone, Debug, Default)]
pub(crate) struct Parsed {
    pub info: FileInfo,
    pub notes: Vec<Note>,
    pub records: Vec<Arc<Record>>,
    pub names: Arc<FieldNames>,
    pub roster: Vec<RosterRow>,
    pub listings: Vec<Listing>,
    pub sessions: Vec<SessionRow>,
    pub check_ins: Vec<CheckInList>,
    /// Net control points from before a list of nets begins, by call.
    pub opening_balances: Vec<(String, u32)>,
    pub claim: Vec<ClaimRow>,
    pub rules: Option<String>,
    pub prefixes: Option<Arc<Prefixes>>,
    pub references: Option<Arc<ReferenceList>>,
    /// The distinct calls that the log gives for its own station.
    pub own_calls: Vec<String>,
    pub own_state: Option<String>,
    pub own_time_zone: Option<String>,
    /// Whether it was refused for its number of records or contacts.
    #[cfg(feature = "office")]
    pub is_past_limit: bool,
    /// The contacts of other files, which count towards the limit.
    pub(super) contacts_elsewhere: usize,
    /// For an ADI file that ends between records: the program whose habits any further ones will have.
    pub(super) open_end: Option<Program>,
    /// The length and digest of the bytes read, for a file that may be read on from there.
    pub(super) bookmark: Option<(usize, u64)>,
    pub(super) warnings: u32,
}

impl Parsed {
    pub fn new(name: &str) -> Self {
        Self {
            info: FileInfo { name: name.into(), format: "unknown".into(), ..FileInfo::default() },
            ..Self::default()
        }
    }

    pub fn identify(&mut self, format: &str, kind: FileKind) {
        self.info.format = format.into();
        if self.info.kind == FileKind::Unknown || kind == FileKind::Log {
            self.info.kind = kind;
        }
    }

    /// Whether all that it gives a logbook is contacts.
    pub fn is_only_a_log(&self) -> bool {
        self.roster.is_empty()
            && self.sessions.is_empty()
            && self.check_ins.is_empty()
            && self.opening_balances.is_empty()
            && self.prefixes.is_none()
    }

    /// The id under which records keep a field whose meaning is not known.
    pub fn field_id(&mut self, name: &str) -> Option<FieldId> {
        Arc::make_mut(&mut self.names).intern(name)
    }

    /// Counts one more record and gives its number.
    pub fn count_record(&mut self) -> Result<u32, Refusal> {
        self.info.records += 1;
        super::room::make_for(self.info.records);
        if self.info.records as usize > limits::CONTACTS {
            return Err(Refusal::TooManyRecords);
        }
        self.check_contacts()?;
        Ok(self.info.records)
    }

    pub(super) fn check_contacts(&self) -> Result<(), Refusal> {
        if self.contacts_elsewhere + self.records.len() > limits::CONTACTS {
            return Err(Refusal::TooManyContacts);
        }
        Ok(())
    }

    pub fn skip(&mut self, record: u32, cause: &str) {
        self.info.skipped += 1;
        self.notes.push(Note::new(Level::Warning, &self.info.name, format!("Skipped: {cause}")).at(record));
    }

    pub fn warn(&mut self, record: u32, message: String) {
        self.warnings += 1;
        if self.warnings <= LISTED_WARNINGS {
            self.notes.push(Note::new(Level::Warning, &self.info.name, message).at(record));
        }
    }

    pub fn note(&mut self, level: Level, message: impl Into<String>) {
        self.notes.push(Note::new(level, &self.info.name, message));
    }

    /// Drops whatever was read: half of an oversized file would mislead.
    pub fn refuse(&mut self, refusal: &Refusal) {
        let FileInfo { name, format, kind, question, .. } = std::mem::take(&mut self.info);
        *self = Self {
            #[cfg(feature = "office")]
            is_past_limit: matches!(refusal, Refusal::TooManyRecords | Refusal::TooManyContacts),
            listings: std::mem::take(&mut self.listings),
            info: FileInfo { name, format, kind, question, ..FileInfo::default() },
            ..Self::default()
        };
        self.note(Level::Error, refusal.to_string());
    }

    pub fn finish(mut self) -> Self {
        if self.warnings > LISTED_WARNINGS {
            self.note(
                Level::Warning,
                format!("{} more repairs are not listed.", self.warnings - LISTED_WARNINGS),
            );
        }
        if self.names.overflowed {
            self.note(
                Level::Warning,
                "It has over 65,000 differently named fields. Those beyond are left out.",
            );
        }
        if self.info.kind == FileKind::Log && self.info.records == 0 && self.notes.is_empty() {
            self.note(Level::Warning, "This log has no contacts in it.");
        }
        self.find_span();
        self.records.shrink_to_fit();
        self
    }

    pub(super) fn find_span(&mut self) {
        let times = self.records.iter().map(|record| (record.time, record.time));
        let span = times.reduce(|(first, last), (time, _)| (first.min(time), last.max(time)));
        self.info.span = span.map(|(first, last)| (first.day().to_string(), last.day().to_string()));
    }
}
