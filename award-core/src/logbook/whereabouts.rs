//! The finer facts of where a station was. Few awards ask for them, so they are read from its records on demand.

use smallvec::{SmallVec, smallvec};

use super::contact::Source;
use super::{Contact, Logbook};
use crate::radio::{Continent, County, CqRegion, CqZone, Entity, Grid, Region, in_fifty_states};
use crate::read::{Field, Record, whole_number};

const MALDIVES: u16 = 159;

impl Contact {
    /// The records that may be believed about the place, the other station's own word first.
    /// One that puts the station in another entity or state is wrong about the rest too.
    pub fn witnesses(&self) -> impl Iterator<Item = &Source> {
        let may_be_overruled = self.sources.len() > 1 || self.correction.is_some();
        let same_country = |(a, b)| a == b || (in_fifty_states(a) && in_fifty_states(b));
        let agrees = move |record: &Record| {
            record.dxcc.zip(self.dxcc).is_none_or(same_country)
                && record.state.zip(self.state).is_none_or(|(a, b)| a == b)
        };
        let by_standing = |first_hand| {
            self.sources.iter().filter(move |source| source.record.is_first_hand() == first_hand)
        };
        by_standing(true)
            .chain(by_standing(false))
            .filter(move |source| !may_be_overruled || agrees(&source.record))
    }

    /// The first witness in whose `fields` `read` finds something. A station at sea is nowhere until it has an entity.
    fn testimony<T>(&self, fields: &[Field], read: impl Fn(&Record) -> Option<T>) -> Option<T> {
        let is_nowhere = self.signed.offshore && self.dxcc.is_none();
        if is_nowhere || !fields.iter().any(|&field| self.may_give(field)) {
            return None;
        }
        self.witnesses().find_map(|source| read(&source.record))
    }

    /// One square, or those of a line or a corner.
    pub fn grids(&self) -> SmallVec<[Grid; 4]> {
        let single = |text: &str| Some(smallvec![Grid::parse(text)?]);
        let of_record = |record: &Record| {
            record.text(Field::Grids).and_then(Grid::adjoining).or_else(|| single(record.text(Field::Grid)?))
        };
        match self.corrected(Field::Grid) {
            Some(text) => Grid::adjoining(text).or_else(|| single(text)),
            None => self.testimony(&[Field::Grids, Field::Grid], of_record),
        }
        .unwrap_or_default()
    }

    /// One county, or those of a county line. An independent city is among them, though it is no county.
    pub fn counties(&self) -> SmallVec<[County; 4]> {
        let listed = |text: &str| {
            let counties: SmallVec<_> =
                text.split(':').filter_map(|name| County::parse(name, self.state)).collect();
            (!counties.is_empty()).then_some(counties)
        };
        let of_record = |record: &Record| {
            [Field::Counties, Field::County].into_iter().find_map(|field| listed(record.text(field)?))
        };
        match self.corrected(Field::County) {
            _ if !self.dxcc.is_some_and(in_fifty_states) => None,
            Some(text) => listed(text),
            None => self.testimony(&[Field::Counties, Field::County], of_record),
        }
        .unwrap_or_default()
    }

    pub fn cq_zone(&self) -> Option<CqZone> {
        let logged = self.testimony(&[Field::CqZone], |record| {
            CqZone::parse(crate::read::without_point(record.text(Field::CqZone)?))
        });
        logged
            .or_else(|| CqZone::of_us_state(self.state?))
            .or_else(|| self.signed.listing?.zone)
            .or_else(|| Entity::numbered(self.dxcc?)?.zone)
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

impl Logbook {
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
        let logged_entity = contact.text(Field::OwnDxcc).and_then(whole_number).filter(|&dxcc| dxcc != 0);
        let is_north_american = |dxcc: u16| Region::all().any(|region| region.dxcc() == dxcc);
        // Other countries have states with the same codes.
        let may_have_state = logged_entity.or(self.applicant.dxcc).is_none_or(is_north_american);
        let logged_state = contact.text(Field::OwnState).and_then(Region::parse).filter(|_| may_have_state);
        let dxcc = logged_state.map(Region::dxcc).or(logged_entity).or(self.applicant.dxcc);
        (dxcc, logged_state.or(self.applicant.state.filter(|state| Some(state.dxcc()) == dxcc)))
    }
}
