//! One contact: what has been settled about it, and the records that tell of it.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::call_facts::CallFacts;
use super::roster::StationId;
use super::session::SessionId;
use crate::base::text::Text;
use crate::base::time::Moment;
use crate::radio::{Band, Call, Listing, Mode, ModeGroup, Region, Route, Sources, same_country};
use crate::read::{Field, FieldSet, Record, Tags, Void};

const LONGEST_JOINED_COMMENT: usize = 500;

/// A position in the logbook's contacts.
pub(crate) type ContactIndex = usize;

#[derive(Clone, Debug, Default)]
pub(crate) struct Contact {
    pub call: Call,
    pub time: Moment,
    /// Whether a time of day was given.
    pub timed: bool,
    /// Whether `time` is still on the user's clock.
    pub local: bool,
    pub band: Option<Band>,
    pub kilohertz: Option<u32>,
    pub mode: Option<Mode>,
    pub mode_group: Option<ModeGroup>,
    pub route: Route,
    pub dxcc: Option<u16>,
    pub state: Option<Region>,
    pub placed_by: Basis,
    /// Whether the state was given, and not only taken from the prefix.
    pub state_is_logged: bool,
    pub signed: Signed,
    pub mobile: bool,
    pub net: Option<Text>,
    pub session: Option<SessionId>,
    pub serving_as_control: bool,
    pub station: StationId,
    pub tags: Tags,
    /// Empty when a sheet has a Module column but names no reflector.
    pub reflector: Option<Text>,
    pub module: Option<char>,
    /// What confirms it as it now stands. Its place may be confirmed by less: see `confirmed_for`.
    pub confirmed: Sources,
    /// Whether one of its records is LoTW's own confirmation, and not only the log's mark of one.
    pub(super) has_lotw_record: bool,
    /// The call that it was made under.
    pub(super) own_call: Option<Arc<OwnCall>>,
    pub(super) own_dxcc: Option<u16>,
    /// Whether the log tells of the own entity, which otherwise is only that of the call's prefix.
    pub(super) own_dxcc_is_stated: bool,
    pub owner: Owner,
    /// The other station is one of the applicant's, or the one that made the log.
    pub is_with_self: bool,
    pub void: Option<Void>,
    /// How many earlier contacts would have the same key.
    pub twins: u32,
    /// The log's own come first.
    pub sources: SmallVec<[FiledRecord; 1]>,
    /// The fields of all its records.
    pub given: FieldSet,
    pub correction: Option<Box<Correction>>,
}

/// A record, and the position of its file.
#[derive(Clone, Debug)]
pub(crate) struct FiledRecord {
    pub file: usize,
    pub record: Arc<Record>,
}

/// A call that contacts were made under. All of those share it.
#[derive(Debug)]
pub(super) struct OwnCall {
    pub signed: String,
    pub base: String,
    pub facts: CallFacts,
}

/// Whose contact it is. One that is known to be someone else's is void.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Owner {
    #[default]
    Applicant,
    /// It was made under a call that the user has neither claimed nor disowned.
    Undecided,
}

/// What settled a contact's entity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Basis {
    #[default]
    Prefix,
    Number,
    Name,
    State,
    Correction,
}

/// What the call as signed says by itself.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Signed {
    /// Only where it is of the contact's entity.
    pub listing: Option<Listing>,
    /// The US call area.
    pub area: Option<u8>,
    pub portable: bool,
    /// At sea or in the air.
    pub offshore: bool,
    /// Nothing is signed before or after it.
    pub is_base_call: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Correction {
    /// The key that the user's edit is stored under.
    pub key: String,
    pub excluded: bool,
    pub pin: Option<Text>,
    pub gave_entity: bool,
    pub gave_net: bool,
    /// Values that stand in place of the files'. An empty one clears its field.
    pub texts: Vec<(Field, String)>,
    /// The contact as its files have it.
    pub(super) logged: Particulars,
}

/// What says which contact this is, and so what a confirmation confirms.
#[derive(Clone, Debug)]
pub(super) struct Particulars {
    pub call: Call,
    pub band: Option<Band>,
    pub mode_group: Option<ModeGroup>,
    pub time: Moment,
}

impl Correction {
    /// One that changes nothing yet.
    pub(super) fn of(contact: &Contact) -> Self {
        let &Contact { band, mode_group, time, .. } = contact;
        Self {
            key: String::new(),
            excluded: false,
            pin: None,
            gave_entity: false,
            gave_net: false,
            texts: Vec::new(),
            logged: Particulars { call: contact.call.clone(), band, mode_group, time },
        }
    }
}

impl Contact {
    /// `time` is the record's own, or that in UTC.
    pub(super) fn new(source: FiledRecord, time: Moment, local: bool) -> Self {
        let record = &*source.record;
        Self {
            call: record.call.clone(),
            time,
            timed: record.timed,
            local,
            band: record.band,
            kilohertz: record.kilohertz,
            mode: record.mode.clone(),
            mode_group: record.mode_group,
            route: record.route,
            dxcc: record.dxcc,
            state: record.state,
            placed_by: Basis::Prefix,
            state_is_logged: false,
            signed: Signed::default(),
            mobile: false,
            net: record.net.clone(),
            session: None,
            serving_as_control: false,
            station: StationId::default(),
            tags: record.tags.clone(),
            reflector: record.reflector.clone(),
            module: record.module,
            confirmed: record.confirmed,
            has_lotw_record: record.is_first_hand(),
            own_call: None,
            own_dxcc: None,
            own_dxcc_is_stated: false,
            owner: Owner::Applicant,
            is_with_self: false,
            void: record.void,
            twins: 0,
            given: record.fields.given,
            sources: smallvec![source],
            correction: None,
        }
    }

    /// Takes in another telling of the same contact, which fills whatever this one lacks.
    pub(super) fn absorb(&mut self, other: Self) {
        match (&mut self.mode, other.mode) {
            (Some(own), Some(other)) if own.name == other.name => {
                own.submode = own.submode.take().or(other.submode)
            }
            (own, other) => *own = own.take().or(other),
        }
        self.band = self.band.or(other.band);
        self.kilohertz = self.kilohertz.or(other.kilohertz);
        self.mode_group = self.mode_group.or(other.mode_group);
        self.route = self.route.union(other.route);
        self.dxcc = self.dxcc.filter(|&dxcc| dxcc != 0).or(other.dxcc).or(self.dxcc);
        self.state = self.state.or(other.state);
        self.net = self.net.take().or(other.net);
        self.tags.add_all(&other.tags);
        self.reflector = self.reflector.take().or(other.reflector);
        self.module = self.module.or(other.module);
        self.confirmed = self.confirmed.union(other.confirmed);
        self.has_lotw_record |= other.has_lotw_record;
        self.void = self.void.or(other.void);
        self.given.add_all(&other.given);
        self.sources.extend(other.sources);
    }

    pub fn records(&self) -> impl Iterator<Item = &Record> + Clone {
        self.sources.iter().map(|source| &*source.record)
    }

    /// The first of its records to give the field, unless the user has corrected it.
    pub fn text(&self, field: Field) -> Option<&str> {
        match self.corrected(field) {
            Some(text) => Some(text).filter(|text| !text.is_empty()),
            None if !self.may_give(&[field]) => None,
            None if field.is_place() => self.witnesses().find_map(|source| source.record.text(field)),
            None => self.records().find_map(|record| record.text(field)),
        }
    }

    /// Brings it into the processor's cache, as [`crate::read::fetch`] does for a record.
    pub fn fetch(&self) {
        std::hint::black_box((
            self.time,
            self.call.len(),
            self.correction.is_some(),
            self.station,
            self.dxcc,
            self.timed,
        ));
    }

    /// Whether a record may have any of these fields. When it says no, the records need not be looked at.
    pub fn may_give(&self, fields: &[Field]) -> bool {
        fields.iter().any(|&field| self.given.may_give(field))
    }

    /// The records that may be believed about the place, the other station's own word first.
    /// One that puts the station in another entity or state is wrong about the rest too.
    pub fn witnesses(&self) -> impl Iterator<Item = &FiledRecord> {
        let may_be_overruled = self.sources.len() > 1 || self.correction.is_some();
        let agrees = move |record: &Record| {
            record.dxcc.zip(self.dxcc).is_none_or(|(a, b)| same_country(a, b))
                && record.state.zip(self.state).is_none_or(|(a, b)| a == b)
        };
        let by_standing = |first_hand| {
            self.sources.iter().filter(move |source| source.record.is_first_hand() == first_hand)
        };
        by_standing(true)
            .chain(by_standing(false))
            .filter(move |source| !may_be_overruled || agrees(&source.record))
    }

    pub fn corrected(&self, field: Field) -> Option<&str> {
        let texts = &self.correction.as_ref()?.texts;
        texts.iter().rfind(|text| text.0 == field).map(|text| text.1.as_str())
    }

    /// Each comment and note of its records.
    pub fn remarks<'a>(&'a self) -> impl Iterator<Item = &'a str> {
        let corrected = self.corrected(Field::Comment);
        let is_logged = corrected.is_none() && self.may_give(&[Field::Comment, Field::Notes]);
        let sources = if is_logged { &self.sources[..] } else { &[] };
        let texts =
            |source: &'a FiledRecord| [Field::Comment, Field::Notes].map(|field| source.record.text(field));
        sources.iter().flat_map(texts).chain([corrected]).flatten()
    }

    /// When it says no, the records need not be looked at.
    pub fn may_have_remarks(&self) -> bool {
        self.correction.is_some() || self.may_give(&[Field::Comment, Field::Notes])
    }

    /// Its records' comments as one.
    pub fn comment(&self) -> Option<String> {
        if let Some(corrected) = self.corrected(Field::Comment) {
            return Some(corrected.to_owned()).filter(|text| !text.is_empty());
        }
        let comments =
            self.records().filter_map(|record| record.text(Field::Comment).or(record.text(Field::Notes)));
        comments.map(str::to_owned).reduce(|all, next| {
            if all.len() >= LONGEST_JOINED_COMMENT || all.contains(&next) {
                all
            } else if next.contains(&all) {
                next
            } else {
                format!("{all}; {next}")
            }
        })
    }

    /// A comment such as "POTA ref 123" names a reflector too, so the mode or the lack of a band must agree.
    pub fn is_on_a_reflector(&self) -> bool {
        // An empty cell under Module says nothing: a claim may have that column for another row's sake.
        let is_named = self.reflector.as_ref().is_some_and(|name| !name.is_empty()) || self.module.is_some();
        match self.mode.as_ref().map(|mode| &*mode.name) {
            Some("PNUT") => true,
            Some("DIGITALVOICE") => is_named,
            Some(_) => false,
            None => is_named && (self.band.is_none() || self.module.is_some()),
        }
    }

    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.has(tag)
    }

    /// Whether a sponsor has granted it credit in the family of awards that begins with `family`, such as `DXCC`.
    pub fn has_credit(&self, family: &str) -> bool {
        let is_of_family = |credit: &str| {
            credit.trim().split(['_', ':', '-']).next().is_some_and(|own| own.eq_ignore_ascii_case(family))
        };
        self.confirmed.has_credits
            && self
                .records()
                .filter_map(|record| record.text(Field::Credits))
                .flat_map(|list| list.split([',', ';']))
                .any(is_of_family)
    }

    pub fn is_excluded(&self) -> bool {
        self.correction.as_ref().is_some_and(|correction| correction.excluded)
    }

    pub fn pin(&self) -> Option<&str> {
        self.correction.as_ref()?.pin.as_deref()
    }
}
