//! A row's values as ADIF defines them, whichever program wrote it.

use rustc_hash::FxHashMap;

use super::field::Field;
use super::record::{Record, SignedCall, Void};
use super::row::{Row, whole_number, without_point};
use super::tags::Tags;
use crate::base::text::{Text, quoted};
use crate::radio::{
    Band, County, CqZone, Mode, ModeGroup, Region, Route, Source, in_fifty_states, is_us_prefix, kilohertz,
    parse_call,
};

/// What logs rightly hold in place of a state for some US calls.
const NOT_STATES: [&str; 7] = ["PR", "VI", "GU", "AS", "MP", "DX", "PAC"];

/// Works out each distinct spelling once.
#[derive(Default)]
pub struct Values {
    modes: Memo<Option<Mode>>,
    states: Memo<Option<Region>>,
    bands: Memo<Option<Band>>,
    nets: Memo<Option<Text>>,
    own_calls: Memo<Option<Text>>,
    /// The county names that have been looked up, by state.
    counties: FxHashMap<Region, Memo<()>>,
    scratch: String,
}

#[derive(Default)]
struct Memo<T>(FxHashMap<Box<str>, T>);

impl<T: Clone + Default> Memo<T> {
    fn get(&mut self, text: &str, work_out: impl FnOnce(&str) -> T) -> T {
        if text.is_empty() {
            return T::default();
        }
        match self.0.get(text) {
            Some(value) => value.clone(),
            None => self.0.entry(text.into()).or_insert(work_out(text)).clone(),
        }
    }
}

impl Values {
    pub fn parse(&mut self, row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
        self.set_band(row, record, warn);
        self.set_mode(row, record);
        self.set_place(row, record, warn);
        self.check_counties(row, record, warn);
        self.set_own_station(row, record);
        record.net = self.nets.get(row.get(Field::Net), |net| Some(net.into()));
        let received_on = self.bands.get(row.get(Field::BandReceived), Band::parse);
        record.route = Route::new(row.get(Field::Propagation), row.get(Field::Satellite), received_on);
        set_tags(row, record, warn);
        set_standing(row, record);
    }

    fn set_band(&mut self, row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
        let frequency = Some(row.get(Field::Frequency)).filter(|text| !text.is_empty());
        let kilohertz = frequency.and_then(|text| kilohertz(text, row.is_adif));
        record.kilohertz = kilohertz.map(|kilohertz| kilohertz.round() as u32);
        record.band =
            self.bands.get(row.get(Field::Band), Band::parse).or_else(|| Band::containing(kilohertz?));
        if record.band.is_none()
            && let text = row.first(&[Field::Band, Field::Frequency])
            && !text.is_empty()
        {
            warn(format!("{} is not an amateur band or frequency, so the band is left blank.", quoted(text)));
        }
    }

    fn set_mode(&mut self, row: &Row, record: &mut Record) {
        let (mode, submode) = (row.get(Field::Mode), row.get(Field::Submode));
        let spelling = if submode.is_empty() {
            mode
        } else {
            self.scratch.clear();
            self.scratch.extend([mode, "\n", submode]);
            &self.scratch
        };
        record.mode = self.modes.get(spelling, |_| Mode::parse(mode, submode));
        record.mode_group = match &record.mode {
            Some(mode) => Some(mode.group),
            None => ModeGroup::parse(row.get(Field::ModeGroup)),
        };
    }

    fn set_place(&mut self, row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
        record.dxcc = whole_number(row.get(Field::Dxcc));
        record.cq_zone = CqZone::parse(without_point(row.get(Field::CqZone)));
        let mut state =
            |text| self.states.get(text, |text| Region::parse(text).or_else(|| Region::of_section(text)));
        let in_county = row.get(Field::County).split_at_checked(2).filter(|(_, rest)| rest.starts_with(','));
        let logged =
            Some(row.get(Field::State)).filter(|text| !text.is_empty()).or(in_county.map(|(code, _)| code));
        record.state = logged.and_then(&mut state).or_else(|| state_of_section(row.get(Field::Section)));
        if let (None, Some(text)) = (record.state, logged)
            && is_us_prefix(&record.call)
            && !NOT_STATES.iter().any(|code| code.eq_ignore_ascii_case(text))
        {
            warn(format!("{} is not a state or province, so it is left out.", quoted(text)));
        }
        if record.state.is_none() && row.has(Field::Location) {
            record.state = Region::within(row.get(Field::Location));
        }
    }

    fn set_own_station(&mut self, row: &Row, record: &mut Record) {
        let as_call = |text: &str| parse_call(text).map(Text::from);
        let in_field =
            |(field, rank)| Some(SignedCall { call: self.own_calls.get(row.get(field), as_call)?, rank });
        record.own_call = Record::OWN_CALLS.into_iter().zip(0..).find_map(in_field);
        record.own_dxcc = whole_number(row.get(Field::OwnDxcc));
    }

    /// Tells once of each name that is no county, so that a mistake made in every record is not listed for each.
    fn check_counties(&mut self, row: &Row, record: &Record, warn: &mut dyn FnMut(String)) {
        let Some(state) = record.state else { return };
        let names = row.first(&[Field::Counties, Field::County]);
        let is_in_the_states = || record.dxcc.map_or_else(|| is_us_prefix(&record.call), in_fifty_states);
        if names.is_empty() || !state.is_us_state() || !is_in_the_states() {
            return;
        }
        self.counties.entry(state).or_default().get(names, |names| {
            for name in names.split(':').filter(|name| County::parse(name, Some(state)).is_none()) {
                warn(format!("{} is not a county of {}, so it counts as none.", quoted(name), state.name()));
            }
        });
    }
}

/// Contest loggers also put a state's own code in the section's field.
fn state_of_section(section: &str) -> Option<Region> {
    // The section NT is all three of Canada's territories.
    let may_be_a_state = section.len() == 2 && !section.eq_ignore_ascii_case("NT");
    match Region::of_section(section) {
        None if may_be_a_state => Region::parse(section),
        state => state,
    }
}

fn set_tags(row: &Row, record: &mut Record, warn: &mut dyn FnMut(String)) {
    for field in [Field::Tags, Field::Role].into_iter().filter(|&field| row.has(field)) {
        record.tags.add_all(&Tags::listed(row.get(field)));
    }
    for field in [Field::Comment, Field::Notes].into_iter().filter(|&field| row.has(field)) {
        record.tags.add_all(&Tags::marked_in(row.get(field)));
    }
    match (row.get(Field::Stations), whole_number(row.get(Field::Stations))) {
        ("", _) => {}
        (_, Some(stations)) => record.tags.add(&format!("stations={stations}")),
        (text, None) => warn(format!("{} is not a number of stations, so it is left out.", quoted(text))),
    }
}

/// Whether it is a contact at all, and how it is confirmed. What `QSL_RCVD` means is a matter of habit.
fn set_standing(row: &Row, record: &mut Record) {
    let complete = row.get(Field::Complete);
    let incomplete = ["N", "NIL", "NO"].iter().any(|word| word.eq_ignore_ascii_case(complete));
    record.void =
        row.says_yes(Field::Listener).then_some(Void::Listener).or(incomplete.then_some(Void::Incomplete));

    let confirmed = &mut record.confirmed;
    confirmed.set(Source::Lotw, row.says_received(Field::Lotw));
    confirmed.set(Source::Eqsl, row.says_received(Field::Eqsl));
    confirmed.sender_is_guaranteed = row.says_yes(Field::EqslGuaranteed);
    confirmed.has_credits = !row.get(Field::Credits).is_empty();
}
