//! The things that contacts are told apart or grouped by.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use serde::Deserialize;

use super::Scope;
use crate::base::time::{Day, Month};
use crate::logbook::ContactIndex;
use crate::radio::{Band, Region};

pub(crate) const MOST_KEYS: usize = 3;
pub(crate) type KeyValues = [i64; MOST_KEYS];

/// What makes two contacts different.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Key {
    Contact,
    Call,
    Station,
    Operator,
    StationState,
    State,
    Area,
    Entity,
    Band,
    Mode,
    Session,
    Day,
    Month,
}

impl Key {
    /// What one of them is called.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Contact => "contact",
            Self::Call => "call",
            Self::Station | Self::StationState => "station",
            Self::Operator => "operator",
            Self::State => "state or province",
            Self::Area => "call area",
            Self::Entity => "DXCC entity",
            Self::Band => "band",
            Self::Mode => "mode",
            Self::Session => "net session",
            Self::Day => "day",
            Self::Month => "month",
        }
    }
}

impl Scope<'_> {
    /// `None` when the log does not say.
    pub fn value(&self, key: Key, index: ContactIndex) -> Option<i64> {
        let contact = self.contact(index);
        Some(match key {
            Key::Contact => index as i64,
            Key::Call => FxBuildHasher.hash_one(&contact.call) as i64,
            Key::Station => contact.station.0.into(),
            Key::Operator => self.book.operator(contact).0.into(),
            Key::StationState => {
                i64::from(contact.station.0) << 8 | contact.state.map_or(0xFF, |state| state.0.into())
            }
            Key::State => contact.state?.0.into(),
            Key::Area => self.call_area(contact)?.into(),
            Key::Entity => contact.dxcc?.into(),
            Key::Band => contact.band?.0.into(),
            Key::Mode => FxBuildHasher.hash_one(&contact.mode.as_ref()?.name) as i64,
            Key::Session => contact.session? as i64,
            Key::Day => self.day(contact).0.into(),
            Key::Month => self.day(contact).month().0.into(),
        })
    }

    pub fn values(&self, keys: &[Key], index: ContactIndex) -> Option<KeyValues> {
        let mut values = KeyValues::default();
        for (value, &key) in values.iter_mut().zip(keys) {
            *value = self.value(key, index)?;
        }
        Some(values)
    }

    /// How a value is shown. Empty for keys that the contact's own call and date already show.
    pub fn label(&self, key: Key, value: i64) -> String {
        match key {
            Key::State => Region(value as u8).code().into(),
            Key::Area => format!("Area {value}"),
            Key::Entity => self.book.prefixes.name(value as u16),
            Key::Band => Band(value as u8).name().into(),
            Key::Day => Day(value as i32).to_string(),
            Key::Month => Month(value as i32).to_string(),
            _ => String::new(),
        }
    }

    /// The label of the first of `keys` that has one.
    pub fn label_of(&self, keys: &[Key], index: ContactIndex) -> String {
        let keys = keys.iter().map(|&key| if key == Key::StationState { Key::State } else { key });
        keys.filter_map(|key| Some(self.label(key, self.value(key, index)?)))
            .find(|label| !label.is_empty())
            .unwrap_or_default()
    }
}
