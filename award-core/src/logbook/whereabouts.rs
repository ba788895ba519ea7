//! The finer facts of where a station was. Few awards ask for them, so they are read from its records on demand.

use smallvec::{SmallVec, smallvec};

use super::contact::Contact;
use crate::radio::{County, CqRegion, CqZone, Entity, Grid, Locator, Prefecture, Region, in_fifty_states};
use crate::read::{Channel, Field, Record};

/// The squares of a line or a corner, or else that of a locator.
pub fn grids_in(list: Option<&str>, locator: Option<&str>) -> Option<SmallVec<[Grid; 4]>> {
    list.and_then(Grid::adjoining).or_else(|| Some(smallvec![Grid::parse(locator?)?]))
}

/// The counties of a list with colons. A bare name is looked for in `state`.
pub fn counties_in(list: &str, state: Option<Region>) -> Option<SmallVec<[County; 4]>> {
    let counties: SmallVec<_> = list.split(':').filter_map(|name| County::parse(name, state)).collect();
    (!counties.is_empty()).then_some(counties)
}

/// What one record says of the other station's place.
impl Record {
    pub(super) fn grids(&self) -> Option<SmallVec<[Grid; 4]>> {
        grids_in(self.text(Field::Grids), self.text(Field::Grid))
    }

    pub(super) fn counties(&self, state: Option<Region>) -> Option<SmallVec<[County; 4]>> {
        [Field::Counties, Field::County].into_iter().find_map(|field| counties_in(self.text(field)?, state))
    }

    /// For a station in Japan. The number of a city, ward or gun begins with its prefecture's.
    pub(super) fn prefecture(&self) -> Option<Prefecture> {
        if let Some(state) = self.text(Field::State) {
            return Prefecture::parse(state);
        }
        let number = self.text(Field::County)?;
        let digits = number.bytes().take_while(u8::is_ascii_digit).count();
        if (4..=6).contains(&digits) { Prefecture::parse(&number[..2]) } else { None }
    }
}

impl Contact {
    /// The first witness in whose `fields` `read` finds something. A station at sea is nowhere until it has an entity.
    fn testimony<T>(&self, fields: &[Field], read: impl Fn(&Record) -> Option<T>) -> Option<T> {
        let is_nowhere = self.signed.offshore && self.dxcc.is_none();
        if is_nowhere || !self.may_give(fields) {
            return None;
        }
        self.witnesses().find_map(|source| read(&source.record))
    }

    /// One square, or those of a line or a corner.
    pub fn grids(&self) -> SmallVec<[Grid; 4]> {
        let grids = match self.corrected(Field::Grid) {
            Some(text) => grids_in(Some(text), Some(text)),
            None => self.testimony(&[Field::Grids, Field::Grid], Record::grids),
        };
        grids.unwrap_or_default()
    }

    pub(super) fn locator(&self) -> Option<Locator> {
        match self.corrected(Field::Grid) {
            Some(text) => Locator::parse(text),
            None => self.testimony(&[Field::Grid], |record| Locator::parse(record.text(Field::Grid)?)),
        }
    }

    /// One county, or those of a county line. An independent city is among them, though it is no county.
    pub fn counties(&self) -> SmallVec<[County; 4]> {
        if !self.dxcc.is_some_and(in_fifty_states) {
            return SmallVec::new();
        }
        let counties = match self.corrected(Field::County) {
            Some(text) => counties_in(text, self.state),
            None => self.testimony(&[Field::Counties, Field::County], |record| record.counties(self.state)),
        };
        counties.unwrap_or_default()
    }

    pub fn prefecture(&self) -> Option<Prefecture> {
        if self.dxcc != Some(Prefecture::ENTITY) || self.corrected(Field::State).is_some() {
            return None;
        }
        self.testimony(&[Field::State, Field::County], Record::prefecture)
    }

    /// A record's zone, unless the station cannot have been in it. LoTW's is the station's own word.
    pub(super) fn zone_in(&self, record: &Record) -> Option<CqZone> {
        let zone = record.cq_zone?;
        let is_possible = self.dxcc.and_then(Entity::numbered).is_none_or(|entity| entity.reaches(zone));
        (is_possible || record.channel == Channel::Lotw).then_some(zone)
    }

    /// The zone that a record gives and that can be believed.
    pub fn logged_zone(&self) -> Option<CqZone> {
        self.testimony(&[Field::CqZone], |record| self.zone_in(record))
    }

    pub fn cq_zone(&self) -> Option<CqZone> {
        self.logged_zone()
            .or_else(|| CqZone::of_us_state(self.state?))
            .or_else(|| self.signed.listing?.zone)
            .or_else(|| Entity::numbered(self.dxcc?)?.only_zone())
    }

    pub fn cq_region(&self) -> Option<CqRegion> {
        let dxcc = self.dxcc.filter(|&dxcc| CqRegion::all().any(|region| region.dxcc() == dxcc))?;
        let region = match self.text(Field::CqRegion) {
            Some(code) => CqRegion::parse(code),
            None => self.signed.listing?.region,
        };
        region.filter(|region| region.dxcc() == dxcc)
    }

    pub fn is_at_home(&self) -> bool {
        !(self.mobile || self.signed.portable || self.signed.offshore || self.has_tag("portable"))
    }

    pub fn is_in_capital(&self) -> bool {
        self.is_at_home()
            && self.state.zip(self.text(Field::City)).is_some_and(|(state, city)| state.has_capital(city))
    }
}
