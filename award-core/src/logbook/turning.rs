//! A record of an event station's log, turned round to be the hunter's.

use crate::radio::{CqZone, Region, Sources, looks_like_call};
use crate::read::{
    Channel, Field, FieldId, FieldName, FieldNames, Fields, Record, SignedCall, Tags, whole_number,
    without_point,
};

/// Fields that say the same thing of the two ends.
const OPPOSITES: [[Field; 2]; 13] = [
    [Field::Dxcc, Field::OwnDxcc],
    [Field::Country, Field::OwnCountry],
    [Field::State, Field::OwnState],
    [Field::County, Field::OwnCounty],
    [Field::Counties, Field::OwnCounties],
    [Field::Grid, Field::OwnGrid],
    [Field::Grids, Field::OwnGrids],
    [Field::Parks, Field::OwnParks],
    [Field::Reserves, Field::OwnReserves],
    [Field::Summit, Field::OwnSummit],
    [Field::ActivityName, Field::OwnActivityName],
    [Field::Activity, Field::OwnActivity],
    [Field::RstRcvd, Field::RstSent],
];

/// What is as true from one end as from the other.
const SHARED: [Field; 20] = [
    Field::Date,
    Field::Time,
    Field::LocalDate,
    Field::LocalTime,
    Field::DateOff,
    Field::TimeOff,
    Field::Band,
    Field::BandReceived,
    Field::Frequency,
    Field::Mode,
    Field::Submode,
    Field::ModeGroup,
    Field::Propagation,
    Field::Satellite,
    Field::Net,
    Field::Comment,
    Field::Notes,
    Field::Distance,
    Field::Reflector,
    Field::Module,
];

/// Facts of the own end that only matter once it is the other.
const OWN_ONLY: [(&str, Field); 5] = [
    ("MY_ARRL_SECT", Field::Section),
    ("MY_CITY", Field::City),
    ("MY_CQ_ZONE", Field::CqZone),
    ("MY_IOTA", Field::Island),
    ("MY_NAME", Field::Name),
];

/// What a station's log calls the field that its hunter's would call `name`. `None` if turning leaves it out.
pub(crate) fn name_in_stations_log(name: &str) -> Option<&str> {
    let Some(field) = FieldName::new(name).known else { return Some(name) };
    if let Some((own, _)) = OWN_ONLY.into_iter().find(|&(_, turned)| turned == field) {
        return Some(own);
    }
    opposite(field).map(Field::name)
}

/// The same field from the other end.
fn opposite(field: Field) -> Option<Field> {
    match OPPOSITES.into_iter().find(|pair| pair.contains(&field)) {
        Some([other, own]) => Some(if field == other { own } else { other }),
        None => SHARED.contains(&field).then_some(field),
    }
}

/// A turned record as another hunter's, with nothing in it of the first.
pub(crate) fn as_made_by(hunter: &str, turned: &Record) -> Record {
    let is_of_hunter =
        |field: Field| field == Field::OwnCall || OPPOSITES.iter().any(|[_, own]| *own == field);
    let mut fields = Fields::default();
    fields.push(Field::OwnCall.into(), hunter);
    for (id, value) in turned.fields.iter().filter(|(id, _)| !id.known().is_some_and(is_of_hunter)) {
        fields.push(id, value);
    }
    Record { own_call: made_by(hunter), own_dxcc: None, fields, ..turned.clone() }
}

fn made_by(hunter: &str) -> Option<SignedCall> {
    looks_like_call(hunter).then(|| SignedCall { call: hunter.into(), rank: 0 })
}

/// Turns the records of one file.
pub struct Turner {
    own_only: Vec<(FieldId, Field)>,
}

impl Turner {
    pub fn new(names: &FieldNames) -> Self {
        let in_file = |(name, field)| {
            let name = FieldName::new(name);
            Some((names.id(&name).or(name.known.map(FieldId::from))?, field))
        };
        Self { own_only: OWN_ONLY.into_iter().filter_map(in_file).collect() }
    }

    /// `station` is the call that the record was made under.
    pub fn turn(&self, record: &Record, station: &str) -> Record {
        let mut fields = Fields::default();
        fields.push(Field::Call.into(), station);
        fields.push(Field::OwnCall.into(), &*record.call);
        // The hunter's state may have been read from another field, such as a contest's exchange.
        if let (Some(state), None) = (record.state, record.text(Field::State)) {
            fields.push(Field::OwnState.into(), state.code());
        }
        for (id, value) in record.fields.iter() {
            if let Some(turned) = self.turned(id) {
                fields.push(turned, value);
            }
        }
        let mut confirmed = Sources::default();
        confirmed.by_organiser = true;
        Record {
            number: record.number,
            channel: Channel::Log,
            call: station.into(),
            time: record.time,
            timed: record.timed,
            local: record.local,
            band: record.band,
            kilohertz: record.kilohertz,
            mode: record.mode.clone(),
            mode_group: record.mode_group,
            route: record.route,
            dxcc: fields.get(Field::Dxcc).and_then(whole_number).filter(|&dxcc| dxcc != 0),
            state: fields.get(Field::State).and_then(Region::parse),
            cq_zone: fields.get(Field::CqZone).map(without_point).and_then(CqZone::parse),
            own_call: made_by(&record.call),
            own_dxcc: fields.get(Field::OwnDxcc).and_then(whole_number),
            net: record.net.clone(),
            // They tell of the hunter.
            tags: Tags::default(),
            reflector: record.reflector.clone(),
            module: record.module,
            confirmed,
            void: record.void,
            fields,
        }
    }

    /// `None` for a field that the hunter's log would not have. One whose meaning is not known stays as it is.
    fn turned(&self, id: FieldId) -> Option<FieldId> {
        if let Some(&(_, field)) = self.own_only.iter().find(|(own, _)| *own == id) {
            return Some(field.into());
        }
        let Some(field) = id.known() else { return Some(id) };
        opposite(field).map(FieldId::from)
    }
}
