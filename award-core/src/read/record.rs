//! One logged contact, and how a row of any format becomes one.

use rustc_hash::FxHashMap;

use super::date::{self, DateFault, DateHints};
use super::field::yes_or_no;
use super::{ClaimRow, Field, FileQuestion, Parsed, RosterRow, Row, clock, tags};
use crate::base::text::{Interner, Text, quoted};
use crate::base::time::{DAY, Moment};
use crate::radio::{Band, Mode, Region, Source, Sources, is_us_prefix, kilohertz, normalise_call};

const LONGEST_CALL: usize = 64;
/// What logs rightly hold in place of a state for some US calls.
const NOT_STATES: [&str; 6] = ["PR", "VI", "GU", "AS", "MP", "DX"];

const REMARKS: [Field; 8] = [
    Field::Comment,
    Field::Notes,
    Field::Tags,
    Field::Role,
    Field::Stations,
    Field::Module,
    Field::MobileStatus,
    Field::QslInfo,
];

/// A contact as one file tells it, before places and nets are worked out.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    pub call: Text,
    pub time: Moment,
    /// Whether a time of day was given.
    pub timed: bool,
    /// Whether `time` is still on the user's clock.
    pub local: bool,
    pub band: Option<Band>,
    pub kilohertz: Option<u32>,
    pub mode: Option<Mode>,
    pub dxcc: Option<u16>,
    pub state: Option<Region>,
    pub country: Option<Text>,
    pub city: Option<Text>,
    pub net: Option<Text>,
    pub rst_sent: Option<Text>,
    pub rst_rcvd: Option<Text>,
    pub name: Option<Text>,
    pub comment: Option<Text>,
    pub tags: Option<Text>,
    /// Standing labels from QSL Info, which only ever become suggestions.
    pub labels: Option<Text>,
    /// Empty when a sheet has a Module column but names no reflector.
    pub reflector: Option<Text>,
    pub module: Option<char>,
    pub confirmed: Sources,
    /// The confirmation service that this record was downloaded from.
    pub download: Option<Source>,
}

impl Record {
    pub fn tags(&self) -> &str {
        self.tags.as_deref().unwrap_or("")
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.as_deref().is_some_and(|tags| tags::has(tags, tag))
    }
}

/// The programs that use ADIF's confirmation fields in their own way.
#[derive(Clone, Copy, Default, PartialEq)]
enum Program {
    #[default]
    Unnamed,
    Logger,
    Lotw,
    EqslInbox,
    Eqsl,
    Qrz,
    ClubLog,
}

/// Turns rows into records, working out each distinct spelling once.
#[derive(Default)]
pub(crate) struct RecordMaker {
    pub dates: DateHints,
    adif: bool,
    program: Program,
    program_is_new: bool,
    texts: Interner,
    modes: FxHashMap<String, Option<Mode>>,
    states: FxHashMap<String, Option<Region>>,
    bands: FxHashMap<String, Option<Band>>,
    scratch: String,
}

impl RecordMaker {
    pub fn for_adif() -> Self {
        Self { adif: true, ..Self::default() }
    }

    pub fn set_program(&mut self, id: &str) {
        self.program_is_new = true;
        self.program = match crate::base::text::squash(id).as_str() {
            "lotw" => Program::Lotw,
            "qrzlogbook" => Program::Qrz,
            "clublog" => Program::ClubLog,
            id if id.starts_with("eqslcc") && id.contains("inbox") => Program::EqslInbox,
            id if id.starts_with("eqslcc") => Program::Eqsl,
            _ => Program::Logger,
        };
    }

    /// In files joined end to end, a header that names no program does not inherit the last one.
    pub fn end_header(&mut self) {
        if !std::mem::take(&mut self.program_is_new) {
            self.program = Program::Unnamed;
        }
    }

    /// Adds `row` to `out`, or a note that says why it was skipped.
    pub fn add(&mut self, row: &Row, number: u32, out: &mut Parsed) {
        let call = call(row.get(Field::Call));
        if !call.contains(char::is_alphanumeric) {
            return out.skip(number, "there is no callsign.");
        }
        if call.len() > LONGEST_CALL {
            return out.skip(number, &format!("{} is too long to be a callsign.", quoted(&call)));
        }
        let mut record = Record { call, ..Record::default() };
        if !self.set_time(row, number, &mut record, out) {
            return;
        }
        self.set_details(row, &mut record, &mut |message| out.warn(number, message));
        note_own_station(row, out);
        if !row.get(Field::ClaimAward).is_empty() {
            out.claim.push(claim_row(row, number, &record, out.records.len()));
        }
        out.records.push(record);
    }

    /// Skips the record and returns false when it has no usable date.
    fn set_time(&self, row: &Row, number: u32, record: &mut Record, out: &mut Parsed) -> bool {
        let given = |field| !row.get(field).is_empty();
        let in_utc = given(Field::Date) && given(Field::Time);
        record.local = !in_utc && (given(Field::LocalDate) || given(Field::LocalTime));
        let (date, time) = if record.local {
            (row.first(&[Field::LocalDate, Field::Date]), row.first(&[Field::LocalTime, Field::Time]))
        } else if given(Field::Time) || !given(Field::TimeOff) {
            (row.first(&[Field::Date, Field::DateOff]), row.get(Field::Time))
        } else {
            (row.first(&[Field::DateOff, Field::Date]), row.get(Field::TimeOff))
        };
        let (day, seconds_in_date) = match date::parse(date, self.dates) {
            Ok(found) => found,
            Err(fault) => {
                skip_for_date(fault, date, number, out);
                return false;
            }
        };
        // A spreadsheet may put a date, true or not, in front of a time.
        let seconds = clock::parse(time).or_else(|| Some(date::parse(time, self.dates).ok()?.1? % DAY));
        if seconds.is_none() && !time.is_empty() {
            out.warn(
                number,
                format!("{} is not a time, so only the date is kept. Write it as 01:15.", quoted(time)),
            );
        }
        let seconds = seconds.or(seconds_in_date);
        (record.time, record.timed) = (day.start().plus(seconds.unwrap_or(0)), seconds.is_some());
        true
    }

    /// Everything but the call and the time.
    pub fn set_details(&mut self, row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
        let frequency = Some(row.get(Field::Frequency)).filter(|text| !text.is_empty());
        let kilohertz = frequency.and_then(|text| kilohertz(text, self.adif));
        record.kilohertz = kilohertz.map(|kilohertz| kilohertz.round() as u32);
        let band = Some(row.get(Field::Band)).filter(|text| !text.is_empty());
        record.band = band
            .and_then(|text| remembered(&mut self.bands, text, || Band::parse(text)))
            .or_else(|| Band::containing(kilohertz?));
        if let (None, Some(text)) = (record.band, band.or(frequency)) {
            warn(format!("{} is not an amateur band or frequency, so the band is left blank.", quoted(text)));
        }
        record.mode = self.mode(row.get(Field::Mode), row.get(Field::Submode));
        record.dxcc = whole_number(row.get(Field::Dxcc)).filter(|dxcc| (1..1000).contains(dxcc));
        let county_state = row
            .get(Field::County)
            .split_at_checked(2)
            .filter(|(_, rest)| rest.starts_with(','))
            .map(|(state, _)| state);
        let state = Some(row.get(Field::State)).filter(|state| !state.is_empty()).or(county_state);
        record.state = state.and_then(|state| self.state(state));
        if let (None, Some(text)) = (record.state, state)
            && is_us_prefix(&record.call)
            && !NOT_STATES.iter().any(|code| code.eq_ignore_ascii_case(text))
        {
            warn(format!("{} is not a state or province, so it is left out.", quoted(text)));
        }
        // A spreadsheet's DXCC column may hold the entity's name.
        let country = if record.dxcc.is_none() {
            row.first(&[Field::Country, Field::Dxcc])
        } else {
            row.get(Field::Country)
        };
        record.country = self.texts.non_empty(country);
        record.city = unshared(row.get(Field::City));
        record.net = self.texts.non_empty(row.get(Field::Net));
        record.rst_sent = self.texts.non_empty(without_point(row.get(Field::RstSent)));
        record.rst_rcvd = self.texts.non_empty(without_point(row.get(Field::RstRcvd)));
        record.name = unshared(row.get(Field::Name));
        record.comment = unshared(row.first(&[Field::Comment, Field::Notes]));
        self.set_confirmations(row, record);
        // Most contacts have none of these.
        if row.has_any(&REMARKS) {
            record.labels = self.texts.non_empty(&tags::standing_labels(row.get(Field::QslInfo)));
            self.set_tags(row, record, warn);
            self.set_reflector(row, record);
        }
    }

    fn mode(&mut self, mode: &str, submode: &str) -> Option<Mode> {
        self.scratch.clear();
        self.scratch.extend([mode, "\n", submode]);
        remembered(&mut self.modes, &self.scratch, || Mode::parse(mode, submode))
    }

    fn state(&mut self, text: &str) -> Option<Region> {
        remembered(&mut self.states, text, || Region::parse(text))
    }

    fn set_tags(&mut self, row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
        let found = &mut self.scratch;
        found.clear();
        tags::add_listed(found, row.get(Field::Tags));
        tags::add_listed(found, row.get(Field::Role));
        tags::add_mentioned(found, row.get(Field::Comment));
        tags::add_mentioned(found, row.get(Field::Notes));
        match row.get(Field::MobileStatus) {
            "M" | "m" => tags::add(found, "mobile"),
            "P" | "p" => tags::add(found, "portable"),
            other if yes_or_no(other) == Some(true) => tags::add(found, "mobile"),
            _ => {}
        }
        match (row.get(Field::Stations), whole_number(row.get(Field::Stations))) {
            ("", _) => {}
            (_, Some(stations)) => tags::add(found, &format!("stations={stations}")),
            (text, None) => warn(format!("{} is not a number of stations, so it is left out.", quoted(text))),
        }
        record.tags = self.texts.non_empty(found);
    }

    fn set_reflector(&mut self, row: &Row, record: &mut Record) {
        let cell = row.get(Field::Module);
        let named =
            [cell, row.get(Field::Comment), row.get(Field::Notes)].into_iter().find_map(tags::reflector);
        let in_cell = crate::base::text::words(cell).last().and_then(tags::module);
        record.module = in_cell.or(named.as_ref().and_then(|named| named.1));
        record.reflector = match named {
            Some((reflector, _)) => Some(self.texts.intern(&reflector)),
            None => row.has(Field::Module).then(|| self.texts.intern("")),
        };
    }

    fn set_confirmations(&self, row: &Row, record: &mut Record) {
        let says_yes =
            |field| matches!(row.get(field), value if !value.is_empty() && yes_or_no(value) == Some(true));
        let program = match self.program {
            Program::Unnamed if row.has(Field::LotwMarker) => Program::Lotw,
            Program::Unnamed if self.adif && row.has(Field::Qrz) => Program::Qrz,
            named => named,
        };
        record.download = match program {
            Program::Lotw => Some(Source::Lotw),
            Program::Eqsl | Program::EqslInbox => Some(Source::Eqsl),
            Program::Qrz => Some(Source::Qrz),
            _ => None,
        };
        record.confirmed.set(Source::Lotw, says_yes(Field::Lotw));
        record.confirmed.set(Source::Eqsl, says_yes(Field::Eqsl) || program == Program::EqslInbox);
        record
            .confirmed
            .set(Source::Qrz, says_yes(Field::Qrz) || row.get(Field::Qrz).eq_ignore_ascii_case("C"));
        let received_from = match program {
            Program::Lotw | Program::Eqsl | Program::EqslInbox => record.download,
            Program::ClubLog if row.get(Field::Card) == "V" => Some(Source::Lotw),
            _ if row.get(Field::CardVia).eq_ignore_ascii_case("E") => None,
            _ => Some(Source::Card),
        };
        if let Some(source) = received_from.filter(|_| says_yes(Field::Card)) {
            record.confirmed.set(source, true);
        }
        // An inbox holds the other station's side of the contact.
        if program == Program::EqslInbox && record.rst_rcvd.is_none() {
            record.rst_rcvd = record.rst_sent.take();
        }
    }
}

pub(super) fn skip_for_date(fault: DateFault, text: &str, number: u32, out: &mut Parsed) {
    out.skip(number, &fault.describe(text));
    let question = match fault {
        DateFault::Invalid => return,
        DateFault::Ambiguous => FileQuestion::DateOrder,
        DateFault::NoYear => FileQuestion::Year,
    };
    out.info.question.get_or_insert_with(|| question(text.into()));
}

fn remembered<T: Clone>(known: &mut FxHashMap<String, T>, key: &str, work_out: impl FnOnce() -> T) -> T {
    match known.get(key) {
        Some(value) => value.clone(),
        None => known.entry(key.to_owned()).or_insert(work_out()).clone(),
    }
}

fn call(text: &str) -> Text {
    let is_plain = text.bytes().all(|byte| matches!(byte, b'A'..=b'Z' | b'/'..=b'9'));
    if is_plain { text.into() } else { normalise_call(text).into() }
}

/// For text that seldom repeats: a copy is quicker than a look-up in a table too large for the processor's cache.
fn unshared(text: &str) -> Option<Text> {
    (!text.is_empty()).then(|| text.into())
}

/// A spreadsheet's `13.0` is 13.
fn without_point(text: &str) -> &str {
    match text.as_bytes() {
        [.., b'.' | b',', b'0'] => &text[..text.len() - 2],
        [.., b'.' | b',', b'0', b'0'] => &text[..text.len() - 3],
        _ => text,
    }
}

fn whole_number(text: &str) -> Option<u16> {
    without_point(text).parse().ok()
}

fn note_own_station(row: &Row, out: &mut Parsed) {
    // Two are enough to know that the log does not settle it.
    let call = row.first(&[Field::OwnCall, Field::Operator]);
    if !call.is_empty()
        && out.own_calls.len() < 2
        && !out.own_calls.iter().any(|known| known.eq_ignore_ascii_case(call))
    {
        out.own_calls.push(call.to_owned());
    }
    for (field, known) in
        [(Field::OwnState, &mut out.own_state), (Field::OwnTimeZone, &mut out.own_time_zone)]
    {
        if known.is_none() && !row.get(field).is_empty() {
            *known = Some(row.get(field).to_owned());
        }
    }
}

fn claim_row(row: &Row, number: u32, record: &Record, index: usize) -> ClaimRow {
    let call = |field| Some(normalise_call(row.get(field))).filter(|call| !call.is_empty());
    let mut roster = RosterRow {
        call: record.call.to_string(),
        operator: call(Field::MainCall),
        partner: call(Field::Partner),
        from: Some(record.time.day()),
        to: Some(record.time.day()),
        ..RosterRow::default()
    };
    tags::add_listed(&mut roster.tags, row.get(Field::RosterTags));
    let text = |field| row.get(field).to_owned();
    ClaimRow {
        record: index,
        number,
        award: text(Field::ClaimAward),
        line: text(Field::ClaimLine),
        part: text(Field::ClaimPart),
        roster,
    }
}
