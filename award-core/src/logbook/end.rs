//! The two ends of a contact, which answer the same questions: who was there, and where.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::contact::Contact;
use super::whereabouts::{counties_in, grids_in};
use crate::radio::{County, Grid, Locator, Region, in_fifty_states, same_country};
use crate::read::{Field, Record};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    /// The station that was worked.
    Other,
    /// The station that made the log.
    Own,
}

/// A programme that gives its places references, such as `US-0001`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Scheme {
    Pota,
    Wwff,
    Sota,
}

/// One end of a contact. The own end is what the log says, with nothing from the profile.
#[derive(Clone, Copy)]
pub(crate) struct End<'a> {
    contact: &'a Contact,
    side: Side,
}

impl Contact {
    pub fn end(&self, side: Side) -> End<'_> {
        End { contact: self, side }
    }

    /// Whatever the own entity is.
    pub(super) fn logged_own_state(&self) -> Option<Region> {
        let in_county = || Some(self.text(Field::OwnCounty)?.split_once(',')?.0);
        Region::parse(self.text(Field::OwnState).or_else(in_county)?)
    }
}

impl<'a> End<'a> {
    /// As signed.
    pub fn call(self) -> Option<&'a str> {
        match self.side {
            Side::Other => Some(&self.contact.call),
            Side::Own => Some(&self.contact.own_call.as_ref()?.signed),
        }
    }

    pub fn dxcc(self) -> Option<u16> {
        match self.side {
            Side::Other => self.contact.dxcc,
            Side::Own => self.contact.own_dxcc,
        }
    }

    pub fn state(self) -> Option<Region> {
        if self.side == Side::Other {
            return self.contact.state;
        }
        let state = self.contact.logged_own_state()?;
        // Other countries have states with the same codes.
        self.dxcc().is_none_or(|dxcc| same_country(dxcc, state.dxcc())).then_some(state)
    }

    /// At sea or in the air.
    pub fn is_offshore(self) -> bool {
        match self.side {
            Side::Other => self.contact.signed.offshore,
            Side::Own => self.contact.own_call.as_ref().is_some_and(|call| call.facts.offshore),
        }
    }

    /// One square, or those of a line or a corner.
    pub fn grids(self) -> SmallVec<[Grid; 4]> {
        if self.side == Side::Other {
            return self.contact.grids();
        }
        if !self.contact.may_give(&[Field::OwnGrids, Field::OwnGrid]) {
            return SmallVec::new();
        }
        let of_record = |record: &Record| grids_in(record.text(Field::OwnGrids), record.text(Field::OwnGrid));
        self.contact.records().find_map(of_record).unwrap_or_default()
    }

    /// One county, or those of a county line. An independent city is among them, though it is no county.
    pub fn counties(self) -> SmallVec<[County; 4]> {
        if self.side == Side::Other {
            return self.contact.counties();
        }
        if !self.dxcc().is_none_or(in_fifty_states) {
            return SmallVec::new();
        }
        let mut lists = [Field::OwnCounties, Field::OwnCounty].into_iter();
        lists.find_map(|field| counties_in(self.contact.text(field)?, self.state())).unwrap_or_default()
    }

    pub fn locator(self) -> Option<Locator> {
        match self.side {
            Side::Other => self.contact.locator(),
            Side::Own if !self.contact.may_give(&[Field::OwnGrid]) => None,
            Side::Own => {
                self.contact.records().find_map(|record| Locator::parse(record.text(Field::OwnGrid)?))
            }
        }
    }

    /// The references of all its records as they were written, each once. Their form is not checked.
    pub fn references(self, scheme: Scheme) -> SmallVec<[&'a str; 2]> {
        // A ship or an aircraft can be in a park, but not on a summit or in a reserve.
        let is_nowhere = self.is_offshore() && scheme != Scheme::Pota;
        if is_nowhere || !self.contact.may_give(&scheme.fields(self.side)) {
            return SmallVec::new();
        }
        let lists = self.contact.records().filter_map(|record| scheme.list_in(record, self.side));
        let parts = lists.flat_map(|list| list.split(',')).map(str::trim);
        let mut references: SmallVec<[&str; 2]> = parts.filter(|part| !part.is_empty()).collect();
        if references.len() > 1 {
            let mut seen = FxHashSet::default();
            references.retain(|reference| seen.insert(reference.to_ascii_uppercase()));
        }
        references
    }
}

impl Scheme {
    pub const ALL: [Self; 3] = [Self::Pota, Self::Wwff, Self::Sota];

    /// As ADIF's `SIG` has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pota => "POTA",
            Self::Wwff => "WWFF",
            Self::Sota => "SOTA",
        }
    }

    /// The scheme's own field, and the one that any activity may use.
    pub const fn fields(self, side: Side) -> [Field; 2] {
        match (side, self) {
            (Side::Other, Self::Pota) => [Field::Parks, Field::Activity],
            (Side::Other, Self::Wwff) => [Field::Reserves, Field::Activity],
            (Side::Other, Self::Sota) => [Field::Summit, Field::Activity],
            (Side::Own, Self::Pota) => [Field::OwnParks, Field::OwnActivity],
            (Side::Own, Self::Wwff) => [Field::OwnReserves, Field::OwnActivity],
            (Side::Own, Self::Sota) => [Field::OwnSummit, Field::OwnActivity],
        }
    }

    /// One record's references, with commas between them.
    pub(super) fn list_in(self, record: &Record, side: Side) -> Option<&str> {
        let [own_field, shared_field] = self.fields(side);
        if let Some(list) = record.text(own_field) {
            return Some(list);
        }
        let activity = match side {
            Side::Other => record.text(Field::ActivityName),
            Side::Own => record.text(Field::OwnActivityName),
        };
        match activity {
            Some(name) if !name.eq_ignore_ascii_case(self.name()) => None,
            _ => record.text(shared_field),
        }
    }
}
