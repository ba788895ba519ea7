//! One contact: what has been settled about it, and the records that tell of it.

use std::sync::Arc;

use smallvec::{SmallVec, smallvec};

use super::{SessionId, StationId};
use crate::base::text::Text;
use crate::base::time::Moment;
use crate::radio::{Band, Call, Listing, Mode, ModeGroup, Region, Route, Sources};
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
    pub confirmed: Sources,
    pub void: Option<Void>,
    /// How many earlier contacts would have the same key.
    pub twins: u32,
    /// The log's own come first.
    pub sources: SmallVec<[Source; 1]>,
    /// The fields of all its records.
    pub given: FieldSet,
    pub correction: Option<Box<Correction>>,
}

/// A record, and the position of its file.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub file: usize,
    pub record: Arc<Record>,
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
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Correction {
    /// The key that the user's edit is stored under.
    pub key: String,
    pub excluded: bool,
    pub pin: Option<Text>,
    pub gave_entity: bool,
    pub gave_net: bool,
    /// Values that stand in place of the files'. An empty one clears its field.
    pub texts: Vec<(Field, String)>,
}

impl Contact {
    /// `time` is the record's own, or that in UTC.
    pub(super) fn new(source: Source, time: Moment, local: bool) -> Self {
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
            None if !self.may_give(field) => None,
            None if field.is_place() => self.witnesses().find_map(|source| source.record.text(field)),
            None => self.records().find_map(|record| record.text(field)),
        }
    }

    /// When it says no, the records need not be looked at.
    pub fn may_give(&self, field: Field) -> bool {
        // In an eQSL inbox the report received stands under the other's name.
        self.given.may_have(field) || field == Field::RstRcvd
    }

    pub fn corrected(&self, field: Field) -> Option<&str> {
        let texts = &self.correction.as_ref()?.texts;
        texts.iter().rfind(|text| text.0 == field).map(|text| text.1.as_str())
    }

    /// Each comment and note of its records.
    pub fn remarks(&self) -> impl Iterator<Item = &str> {
        let corrected = self.corrected(Field::Comment);
        let is_logged = corrected.is_none() && (self.may_give(Field::Comment) || self.may_give(Field::Notes));
        let logged = self.records().filter(move |_| is_logged);
        logged
            .flat_map(|record| [Field::Comment, Field::Notes].map(|field| record.text(field)))
            .chain([corrected])
            .flatten()
    }

    /// Its records' comments as one.
    pub fn comment(&self) -> Option<String> {
        if let Some(corrected) = self.corrected(Field::Comment) {
            return Some(corrected.to_owned()).filter(|text| !text.is_empty());
        }
        let comments =
            self.records().filter_map(|record| record.text(Field::Comment).or(record.text(Field::Notes)));
        comments.map(str::to_owned).reduce(|all, next| match () {
            () if all.len() >= LONGEST_JOINED_COMMENT || all.contains(&next) => all,
            () if next.contains(&all) => next,
            () => format!("{all}; {next}"),
        })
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
