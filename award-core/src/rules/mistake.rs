//! What is wrong with a rule file, in an awards manager's words and with its place.

use serde::{Deserialize, Serialize};
use toml::Spanned;
use toml::de::DeValue;

use crate::limits;

/// A mistake in a rule file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[error("Line {line}, column {column}: {cause}")]
pub struct RuleError {
    /// The line, from 1.
    pub line: u32,
    /// The character on that line, from 1.
    pub column: u32,
    /// What is wrong.
    pub cause: String,
}

/// A mistake at a byte of the file.
#[derive(Debug)]
pub struct Mistake {
    offset: usize,
    cause: String,
}

/// The parser's and serde's words, and ours.
const WORDING: [(&str, &str); 14] = [
    ("unknown field", "unknown key"),
    ("unknown variant", "unknown value"),
    ("invalid type: ", "this is "),
    ("invalid value: ", "this is "),
    ("`, expected one of", "`; use one of"),
    (", expected u32", "; it takes a whole number from 0"),
    (", expected u8", "; it takes a whole number from 0 to 255"),
    (", expected f64", "; it takes a number"),
    (", expected a boolean", "; it takes true or false"),
    (", expected a string", "; it takes text in quotation marks"),
    (", expected", "; it takes"),
    ("this is map", "this is a table"),
    ("this is sequence", "this is a list"),
    ("this is string", "this is the text"),
];

impl Mistake {
    pub fn at(offset: usize, cause: impl Into<String>) -> Self {
        Self { offset, cause: cause.into() }
    }

    pub fn too_deep(offset: usize) -> Self {
        Self::at(
            offset,
            format!("this is nested more than the limit of {} levels deep", limits::RULE_FILE_DEPTH),
        )
    }

    /// For text that is not TOML at all. The commonest slips get advice on what to type.
    pub fn in_syntax(error: &toml::de::Error, text: &str) -> Self {
        let offset = text.floor_char_boundary(error.span().map_or(0, |span| span.start));
        let line = text[text[..offset].rfind('\n').map_or(0, |end| end + 1)..].lines().next().unwrap_or("");
        let is_slashed_date = |word: &str| {
            word.split('/').count() == 3 && word.split('/').all(|part| part.parse::<u16>().is_ok())
        };
        match () {
            () if error.message().contains("recurs") => Self::too_deep(offset),
            () if line.trim_start().starts_with("```") => Self::at(
                offset,
                "this line of ``` came along with the pasted text; delete it, and any other like it",
            ),
            () if line.contains(['“', '”', '‘', '’']) => Self::at(
                offset,
                "this line has curly quotation marks; type straight ones instead, as in name = \"Our award\"",
            ),
            () if line.split([' ', '=', ',', '}']).any(is_slashed_date) => {
                Self::at(offset, "write a date as year, month and day with hyphens, such as 2027-01-31")
            }
            () => Self::at(offset, error.message()),
        }
    }

    pub fn locate(self, text: &str) -> RuleError {
        let before = &text[..text.floor_char_boundary(self.offset)];
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() as u32 + 1;
        RuleError { line: before.matches('\n').count() as u32 + 1, column, cause: self.cause }
    }
}

impl Place<'_, '_> {
    /// For a value within that the rules cannot take. A bad item of a list comes with the place of the whole list.
    pub fn misfit(self, error: &toml::de::Error) -> Mistake {
        let message = error.message();
        let cause = match (message.split_once(", expected struct "), message.strip_prefix("missing field ")) {
            (Some(_), _) => "expected a table such as { key = value }".to_owned(),
            (_, Some(key)) => format!("the key {key} is missing"),
            _ => WORDING.iter().fold(message.to_owned(), |cause, (theirs, ours)| cause.replace(theirs, ours)),
        };
        let offset = error.span().map_or(0, |span| span.start);
        let item = self
            .list_at(offset)
            .zip(message.split('`').nth(1))
            .map(|(list, word)| list.find(word).0.span().start);
        Mistake::at(item.unwrap_or(offset), cause)
    }

    fn list_at(self, offset: usize) -> Option<Self> {
        match self.0.get_ref() {
            DeValue::Array(items)
                if self.0.span().start == offset && !items.iter().any(|item| item.get_ref().is_table()) =>
            {
                Some(self)
            }
            DeValue::Array(items) => items.iter().find_map(|item| Self(item).list_at(offset)),
            DeValue::Table(table) => table.values().find_map(|inner| Self(inner).list_at(offset)),
            _ => None,
        }
    }
}

/// A value in the file, for pointing at. A step that leads nowhere stays where it is.
#[derive(Clone, Copy)]
pub struct Place<'a, 'i>(pub &'a Spanned<DeValue<'i>>);

impl Place<'_, '_> {
    pub fn key(self, key: &str) -> Self {
        self.0.get_ref().get(key).map_or(self, Self)
    }

    pub fn item(self, position: usize) -> Self {
        self.0.get_ref().get(position).map_or(self, Self)
    }

    /// The first value within that is `word`, or that stands under it.
    pub fn find(self, word: &str) -> Self {
        fn search<'a, 'i>(value: &'a Spanned<DeValue<'i>>, word: &str) -> Option<&'a Spanned<DeValue<'i>>> {
            let first = |found: &&Spanned<_>| found.span().start;
            match value.get_ref() {
                DeValue::String(text) => text.eq_ignore_ascii_case(word).then_some(value),
                DeValue::Integer(number) => (number.as_str() == word).then_some(value),
                DeValue::Array(items) => items.iter().find_map(|item| search(item, word)),
                DeValue::Table(table) => table
                    .values()
                    .filter_map(|inner| search(inner, word))
                    .chain(table.get(word))
                    .min_by_key(first),
                _ => None,
            }
        }
        search(self.0, word).map_or(self, Self)
    }

    pub fn has(self, word: &str) -> bool {
        !std::ptr::eq(self.find(word).0, self.0)
    }

    pub fn mistake(self, cause: impl Into<String>) -> Mistake {
        Mistake::at(self.0.span().start, cause)
    }

    pub fn require(self, holds: bool, cause: &str) -> Result<(), Mistake> {
        if holds { Ok(()) } else { Err(self.mistake(cause)) }
    }
}
