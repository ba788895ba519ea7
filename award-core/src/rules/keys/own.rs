//! Keys that a rule file makes for itself, out of a field's text or another key's.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Items, Key, Values};
use crate::logbook::Contact;
use crate::rules::forms::{List, Word, Written};
use crate::rules::pattern::Patterns;
use crate::rules::values::Count;
use crate::rules::{Filter, Scope};

/// More parts of one field than this are no list that anyone typed.
const MOST_PARTS: usize = 32;

/// A key made from text. The steps apply in the order listed here, to the text in capitals.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct OwnKey {
    /// The fields or keys that the text comes from. The first that a contact has is used.
    pub from: List<Origin>,
    /// Characters that separate several values.
    #[serde(default)]
    split: String,
    /// Keep only what follows this. A value without it is none.
    after: Option<String>,
    /// Drop this, and what follows it.
    before: Option<String>,
    /// Keep this many characters from the start.
    first: Option<Count>,
    /// Keep this many characters from the end.
    last: Option<Count>,
    /// Write letters and a number as `EU-005`, with this many digits. The number 0 is none.
    digits: Option<Count>,
    /// Values that stand for others. `"K-*" = "US-*"` replaces a start.
    #[serde(default)]
    alias: BTreeMap<String, Word>,
    /// Only values like these count.
    #[serde(default)]
    like: Patterns,
    /// All the values that there are.
    #[serde(default)]
    pub of: List<Word>,
    #[serde(skip)]
    pub listed: Items,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Written<Key, OriginKeys>", inline))]
#[serde(try_from = "Written<Key, OriginKeys>")]
pub(crate) struct Origin(pub OriginKeys);

/// Where a key's text comes from, for some contacts.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct OriginKeys {
    /// The field or key.
    pub key: Key,
    /// The contacts for which it is used.
    #[serde(default, rename = "where")]
    pub filter: Filter,
}

impl TryFrom<Written<Key, OriginKeys>> for Origin {
    type Error = String;

    fn try_from(written: Written<Key, OriginKeys>) -> Result<Self, String> {
        written.expand(|key| Ok(OriginKeys { key, filter: Filter::default() })).map(Self)
    }
}

impl OwnKey {
    fn shape(&self, text: &str) -> Option<String> {
        let mut text = text.trim();
        if let Some(mark) = &self.after {
            text = text.split_once(&mark.to_uppercase())?.1.trim_start();
        }
        if let Some(mark) = &self.before {
            text = text.split(&mark.to_uppercase()).next()?.trim_end();
        }
        if let Some(Count(first)) = self.first {
            text = &text[..text.char_indices().nth(first as usize).map_or(text.len(), |(end, _)| end)];
        }
        if let Some(Count(last)) = self.last {
            text = &text[text.char_indices().nth_back(last as usize - 1).map_or(0, |(start, _)| start)..];
        }
        let text = match self.digits {
            Some(Count(digits)) => numbered(text, digits.min(9) as usize)?,
            None => text.to_owned(),
        };
        let text = self.alias.iter().find_map(|(from, to)| aliased(&text, from, &to.0)).unwrap_or(text);
        (!text.is_empty() && (self.like.is_empty() || self.like.matches(&text))).then_some(text)
    }
}

fn numbered(text: &str, digits: usize) -> Option<String> {
    let (letters, number) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let (letters, number) =
        (letters.trim_end_matches([' ', '-']), number.parse::<u32>().ok().filter(|&number| number > 0)?);
    Some(format!("{letters}{}{number:0digits$}", if letters.is_empty() { "" } else { "-" }))
}

fn aliased(text: &str, from: &str, to: &str) -> Option<String> {
    match from.strip_suffix('*') {
        Some(start) => Some(to.to_uppercase().replace('*', text.strip_prefix(&start.to_uppercase())?)),
        None => (from.to_uppercase() == text).then(|| to.to_uppercase()),
    }
}

impl Scope<'_> {
    pub(super) fn own_values(&self, key: &Key, contact: &Contact) -> Values {
        let Some(own) = self.programme.own_key(*key) else { return Values::new() };
        let texts = |Origin(origin): &Origin| {
            let texts: Vec<String> = match &origin.key {
                Key::Field(name) => vec![self.field(name, contact)?.to_uppercase()],
                key => self
                    .values_of(&key.portable(), contact)
                    .iter()
                    .map(|&value| self.code(key.portable(), value).to_uppercase())
                    .collect(),
            };
            (!texts.is_empty() && self.passes(&origin.filter, contact)).then_some(texts)
        };
        let Some(texts) = own.from.iter().find_map(texts) else { return Values::new() };
        let parts = texts.iter().flat_map(|text| text.split(|c| own.split.contains(c))).take(MOST_PARTS);
        let mut values = Values::new();
        for value in parts.filter_map(|part| own.shape(part)).map(|text| self.value_of_text(&text)) {
            if !values.contains(&value) && (own.listed.is_empty() || own.listed.has(value)) {
                values.push(value);
            }
        }
        values
    }
}
