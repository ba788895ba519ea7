//! The small types of a rule file. Each checks itself as it is read, so that a mistake has a position.

use std::ops::Deref;

use serde::Deserialize;

use crate::base::time::{Day, MINUTE};
use crate::radio::{self, Band, Mode, Prefixes, Region};
use crate::read::{self, Tags, clock};

/// One value, or a list of them.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub(crate) struct List<T>(pub Vec<T>);

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

/// Text, which may be written without quotation marks when it is a whole number.
#[derive(Clone, Debug, Deserialize)]
#[serde(transparent)]
pub(crate) struct Word(pub String);

fn is_not(text: &str, expected: &str) -> String {
    format!("`{text}` is not {expected}")
}

macro_rules! checked_words {
    ($($name:ident($inner:ty), $expected:literal, $parse:expr;)*) => {$(
        #[derive(Clone, Debug, Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Word", inline))]
        #[serde(try_from = "Word")]
        pub(crate) struct $name(pub $inner);

        impl TryFrom<Word> for $name {
            type Error = String;

            fn try_from(Word(text): Word) -> Result<Self, String> {
                let parse: fn(&str) -> Option<$inner> = $parse;
                parse(text.trim()).map(Self).ok_or_else(|| is_not(&text, $expected))
            }
        }
    )*};
}

checked_words! {
    Id(String), "an id of small letters, digits and hyphens", |text| {
        let allowed = |byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
        ((1..=64).contains(&text.len()) && text.bytes().all(allowed)).then(|| text.to_owned())
    };
    Date(Day), "a date such as 2017-02-07", Day::from_iso;
    TimeOfDay(i64), "a time such as \"23:59\"", |text| Some(clock::parse(text)? / MINUTE);
    BandName(Band), "a band such as \"40m\"", Band::parse;
    ModeName(Mode), "a mode such as \"CW\"", |text| Mode::listed(text).or_else(|| Mode::parse(text, "").filter(|_| text == "PNUT"));
    Regions(Vec<Region>), "a state, a province, \"us-states\" or \"canada\"", Region::group;
    Area(u8), "a call area from 0 to 9", |text| text.parse().ok().filter(|area| *area <= 9);
    Entity(u16), "a DXCC number or the name of a current entity", |text| text.parse().ok().or_else(|| Prefixes::built_in().named(text));
    Continent(radio::Continent), "one of AF, AN, AS, EU, NA, OC and SA", radio::Continent::parse;
    Capitals(String), "letters and digits", |text| {
        (!text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric())).then(|| text.to_ascii_uppercase())
    };
    Tag(String), "one tag such as \"officer\"", |text| {
        let tag = Tags::listed(text).to_string();
        (!tag.is_empty() && !tag.contains(' ')).then_some(tag)
    };
    Shape((usize, usize)), "a call's shape such as \"2x1\"", |text| {
        let (prefix, suffix) = text.split_once(['x', 'X'])?;
        Some((prefix.parse().ok()?, suffix.parse().ok()?))
    };
    Report([u8; 2]), "a report such as \"59\"", readability_and_strength;
    Reflector(String), "a reflector such as \"REF001\"", |text| Some(read::reflector_in(text)?.0.to_string());
    Module(char), "a module letter", read::module;
    Count(u32), "a whole number from 1 to 100000", |text| text.parse().ok().filter(|count| (1..=100_000).contains(count));
}

/// The first two digits of `59`, `599`, `5x9` or `5/9+10`. A report in decibels has none.
pub(crate) fn readability_and_strength(report: &str) -> Option<[u8; 2]> {
    let mut digits = report.bytes().filter(|byte| !b" xX/-:by".contains(byte));
    let pair = [
        digits.next()?,
        digits.next().map(|byte| if byte.eq_ignore_ascii_case(&b'N') { b'9' } else { byte })?,
    ];
    (report.starts_with(['1', '2', '3', '4', '5']) && pair[1].is_ascii_digit()).then_some(pair)
}

#[cfg(test)]
mod schema {
    use std::borrow::Cow;

    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

    use super::{List, Word};

    impl JsonSchema for Word {
        fn inline_schema() -> bool {
            true
        }

        fn schema_name() -> Cow<'static, str> {
            "Word".into()
        }

        fn json_schema(_: &mut SchemaGenerator) -> Schema {
            json_schema!({ "type": ["string", "integer"] })
        }
    }

    impl<T: JsonSchema> JsonSchema for List<T> {
        fn inline_schema() -> bool {
            true
        }

        fn schema_name() -> Cow<'static, str> {
            format!("List of {}", T::schema_name()).into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            let one = generator.subschema_for::<T>();
            json_schema!({ "anyOf": [one, { "type": "array", "items": one }] })
        }
    }
}
