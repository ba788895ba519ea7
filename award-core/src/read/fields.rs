//! Every value of a record as its file gave it, whether or not anything has asked for it yet.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::field::Field;
use super::headings::field_named;
use crate::base::text::squash;

/// A field within one file. The known [`Field`]s have the same ids in all files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldId(u16);

impl FieldId {
    pub fn known(self) -> Option<Field> {
        Field::ALL.get(usize::from(self.0)).copied()
    }
}

impl From<Field> for FieldId {
    fn from(field: Field) -> Self {
        Self(field as u16)
    }
}

/// A field as a rule asks for it: by ADIF name or column heading, in any case and punctuation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldName {
    pub known: Option<Field>,
    squashed: String,
}

impl FieldName {
    pub fn new(name: &str) -> Self {
        let known = Field::from_adif(name.to_ascii_uppercase().as_bytes());
        Self { known: known.or_else(|| Some(field_named(name)?.0)), squashed: squash(name) }
    }
}

/// The names of one file's other fields.
#[derive(Clone, Debug, Default)]
pub(crate) struct FieldNames {
    spellings: Vec<Box<str>>,
    ids: FxHashMap<String, FieldId>,
    /// Whether some had to go without an id.
    pub overflowed: bool,
}

impl FieldNames {
    pub fn intern(&mut self, spelling: &str) -> Option<FieldId> {
        let squashed = squash(spelling);
        if let Some(&id) = self.ids.get(&squashed) {
            return Some(id);
        }
        let id = u16::try_from(Field::COUNT + self.spellings.len()).ok().map(FieldId);
        self.overflowed |= id.is_none();
        self.ids.insert(squashed, id?);
        self.spellings.push(spelling.into());
        id
    }

    pub fn id(&self, name: &FieldName) -> Option<FieldId> {
        self.ids.get(&name.squashed).copied()
    }

    pub fn spelling(&self, id: FieldId) -> &str {
        match id.known() {
            Some(field) => field.name(),
            None => &self.spellings[usize::from(id.0) - Field::COUNT],
        }
    }
}

/// Tells at once that most absent fields are absent. It is exact for the known ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FieldSet([u32; 5]);

impl FieldSet {
    /// Beyond the known fields, ids share the bits that are left.
    fn place(FieldId(id): FieldId) -> (usize, u32) {
        let bit = if id < 128 { id } else { 128 + id % 32 };
        (usize::from(bit / 32), 1 << (bit % 32))
    }

    pub fn insert(&mut self, id: FieldId) {
        let (word, bit) = Self::place(id);
        self.0[word] |= bit;
    }

    pub fn may_have(&self, id: impl Into<FieldId>) -> bool {
        let (word, bit) = Self::place(id.into());
        self.0[word] & bit != 0
    }

    /// Whether a record with these fields may have a text for this one.
    pub fn may_give(&self, field: Field) -> bool {
        // In an eQSL inbox the report received stands under the other's name.
        self.may_have(field) || field == Field::RstRcvd
    }

    pub fn add_all(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own |= other);
    }
}

/// A value, with whatever follows it in its file.
#[derive(Clone, Copy)]
pub(crate) struct Excerpt<'a> {
    onward: &'a str,
    pub length: usize,
}

impl<'a> From<&'a str> for Excerpt<'a> {
    fn from(text: &'a str) -> Self {
        Self { onward: text, length: text.len() }
    }
}

impl<'a> Excerpt<'a> {
    /// `None` where it would split a character.
    #[inline]
    pub fn of(text: &'a str, start: usize, length: usize) -> Option<Self> {
        let onward = text.get(start..).filter(|onward| onward.is_char_boundary(length))?;
        Some(Self { onward, length })
    }

    #[inline]
    pub fn text(self) -> &'a str {
        &self.onward[..self.length]
    }

    #[inline]
    pub fn trimmed(self) -> Self {
        match &self.onward.as_bytes()[..self.length] {
            [only] if only.is_ascii_graphic() => self,
            [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => self,
            _ => self.text().trim().into(),
        }
    }
}

/// A record's values end to end, in four bytes more than their text. Empty ones are left out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Fields {
    /// Each value's field and length.
    cells: Vec<(FieldId, u16)>,
    text: String,
    pub given: FieldSet,
}

impl Fields {
    pub const LONGEST_VALUE: usize = u16::MAX as usize;

    /// Room for exactly what will be pushed, so that a million records waste none.
    pub fn with_room(values: usize, bytes: usize) -> Self {
        Self {
            cells: Vec::with_capacity(values),
            text: String::with_capacity(bytes),
            given: FieldSet::default(),
        }
    }

    /// Gives where the value now lies in [`Self::text`].
    #[inline(always)]
    pub fn push<'a>(&mut self, id: FieldId, value: impl Into<Excerpt<'a>>) -> Range<usize> {
        const SHORT: usize = 16;
        let (value, start): (Excerpt, _) = (value.into(), self.text.len());
        // In wasm a copy of a fixed size is one instruction, and any other is a call to the host.
        match value.onward.get(..SHORT).filter(|_| value.length <= SHORT) {
            Some(more) => {
                self.text.push_str(more);
                self.text.truncate(start + value.length);
            }
            None => {
                self.text.push_str(&value.text()[..value.text().floor_char_boundary(Self::LONGEST_VALUE)])
            }
        }
        if value.length > 0 {
            self.cells.push((id, (self.text.len() - start) as u16));
            self.given.insert(id);
        }
        start..self.text.len()
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Loads enough to bring most of them into the processor's cache.
    pub(super) fn fetch(&self) {
        let text = self.text.as_bytes();
        let bytes = [text.first(), text.get(text.len() / 2), text.last()].map(Option::<&u8>::copied);
        std::hint::black_box((bytes, self.cells.first().copied(), self.cells.last().copied()));
    }

    pub fn clear(&mut self) {
        self.cells.clear();
        self.text.clear();
        self.given = FieldSet::default();
    }

    pub fn get(&self, id: impl Into<FieldId>) -> Option<&str> {
        let id = Some(id.into()).filter(|&id| self.given.may_have(id))?;
        let mut start = 0;
        for &(own, length) in &self.cells {
            if own == id {
                return Some(&self.text[start..start + usize::from(length)]);
            }
            start += usize::from(length);
        }
        None
    }

    pub fn iter(&self) -> impl Iterator<Item = (FieldId, &str)> {
        self.cells.iter().scan(&*self.text, |rest, &(id, length)| {
            let value;
            (value, *rest) = rest.split_at(length.into());
            Some((id, value))
        })
    }
}
