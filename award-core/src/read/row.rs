//! The values of one record while it is being read.

use std::borrow::Cow;

use super::{Field, FieldId, Fields};

/// Values are trimmed, and an absent one is empty.
pub(crate) struct Row<'a> {
    values: [Cow<'a, str>; Field::COUNT],
    present: [bool; Field::COUNT],
    /// The known fields that are present, in the order given.
    given: Vec<Field>,
    others: Fields,
    /// Whether some value is longer than a record keeps.
    pub overlong: bool,
}

#[inline]
fn trimmed(text: &str) -> &str {
    let is_visible = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
    if is_visible(text.as_bytes().first()) && is_visible(text.as_bytes().last()) { text } else { text.trim() }
}

impl<'a> Row<'a> {
    pub fn new() -> Self {
        Self {
            values: [const { Cow::Borrowed("") }; Field::COUNT],
            present: [false; Field::COUNT],
            given: Vec::new(),
            others: Fields::default(),
            overlong: false,
        }
    }

    pub fn set(&mut self, field: Field, value: impl Into<Cow<'a, str>>) {
        let value = match value.into() {
            Cow::Borrowed(text) => Cow::Borrowed(trimmed(text)),
            Cow::Owned(text) => Cow::Owned(text.trim().to_owned()),
        };
        self.overlong |= value.len() > Fields::LONGEST_VALUE;
        self.values[field as usize] = value;
        if !std::mem::replace(&mut self.present[field as usize], true) {
            self.given.push(field);
        }
    }

    /// Adds the value of a field whose meaning is not known.
    #[inline]
    pub fn keep(&mut self, id: FieldId, value: &str) {
        self.overlong |= value.len() > Fields::LONGEST_VALUE;
        self.others.push(id, trimmed(value));
    }

    #[inline]
    pub fn get(&self, field: Field) -> &str {
        if self.has(field) { &self.values[field as usize] } else { "" }
    }

    /// Whether the field was given at all, even as empty.
    #[inline]
    pub fn has(&self, field: Field) -> bool {
        self.present[field as usize]
    }

    #[inline]
    pub fn has_any(&self, fields: &[Field]) -> bool {
        fields.iter().any(|&field| self.has(field))
    }

    /// The first of `fields` that is not empty.
    pub fn first(&self, fields: &[Field]) -> &str {
        fields.iter().map(|&field| self.get(field)).find(|value| !value.is_empty()).unwrap_or("")
    }

    #[inline]
    pub fn says_yes(&self, field: Field) -> bool {
        self.has(field) && yes_or_no(self.get(field)) == Some(true)
    }

    pub fn to_fields(&self) -> Fields {
        let (values, bytes) = self.others.size();
        let known_bytes: usize = self.given.iter().map(|&field| self.get(field).len()).sum();
        let mut fields = Fields::with_room(values + self.given.len(), bytes + known_bytes);
        self.given.iter().for_each(|&field| fields.push(field.into(), self.get(field)));
        fields.append(&self.others);
        fields
    }

    pub fn clear(&mut self) {
        (self.present, self.overlong) = ([false; Field::COUNT], false);
        self.given.clear();
        self.others.clear();
    }
}

/// Reads a tick in a column such as QSL Received. `None` when it says neither.
pub(crate) fn yes_or_no(value: &str) -> Option<bool> {
    let among = |words: &[&str]| words.iter().any(|word| value.eq_ignore_ascii_case(word));
    match value.as_bytes() {
        [b'Y' | b'y' | b'V' | b'v' | b'X' | b'x' | b'1'] => Some(true),
        [b'N' | b'n' | b'0'] => Some(false),
        _ if among(&["yes", "true", "✓", "✔"]) => Some(true),
        _ => among(&["no", "false"]).then_some(false),
    }
}

/// A spreadsheet's `13.0` is 13.
pub(crate) fn without_point(text: &str) -> &str {
    match text.as_bytes() {
        [.., b'.' | b',', b'0'] => &text[..text.len() - 2],
        [.., b'.' | b',', b'0', b'0'] => &text[..text.len() - 3],
        _ => text,
    }
}

pub(crate) fn whole_number(text: &str) -> Option<u16> {
    without_point(text).parse().ok()
}
