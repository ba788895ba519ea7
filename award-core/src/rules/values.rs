//! The small types of a rule file. Each checks itself as it is read, so that a mistake has a position.

use serde::Deserialize;

use super::filters::ModeChoice;
use super::forms::Word;
use crate::base::time::{Day, MINUTE, Moment, WEEKDAYS};
use crate::radio::{self, Band, Mode, ModeGroup, Prefixes, Region};
use crate::read::{self, Tags, clock};

fn is_not(text: &str, expected: &str) -> String {
    format!("`{text}` is not {expected}")
}

macro_rules! checked_words {
    ($($name:ident($inner:ty), $expected:literal, $parse:expr;)*) => {$(
        #[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize)]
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
    Instant((Day, Option<Moment>)), "a date such as 2017-02-07, or one with a time such as 2017-02-07T13:00:00", |text| {
        let moment = Moment::from_iso(&text.replacen(' ', "T", 1));
        Some((Day::from_iso(text).or(moment.map(Moment::day))?, moment))
    };
    TimeOfYear(String), "a month and day such as \"07-01\", or \"07-01 13:00\"", |text| {
        let (date, time) = text.split_once(' ').unwrap_or((text, "00:00"));
        Some(time_of_year(Moment::from_iso(&format!("2000-{date}T{time}"))?))
    };
    Weekday(u8), "a day of the week such as \"Tuesday\"", |text| {
        let begins = |name: &&str| text.len() >= 3 && name.to_lowercase().starts_with(&text.to_lowercase());
        Some(WEEKDAYS.iter().position(begins)? as u8)
    };
    CallPattern(String), "a callsign, in which * ? and # may stand for other characters", |text| {
        (!text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"*?#".contains(&byte))).then(|| text.to_owned())
    };
    TimeOfDay(i64), "a time such as \"23:59\"", |text| Some(clock::parse(text)? / MINUTE);
    BandName(Band), "a band such as \"40m\"", Band::parse;
    ModeName(ModeChoice), "a mode such as \"CW\", or \"phone\" or \"digital\"", |text| {
        let one = || Mode::listed(text).or_else(|| Mode::parse(text, "").filter(|_| text == "PNUT")).map(ModeChoice::One);
        ModeGroup::parse(text).map(ModeChoice::Group).or_else(one)
    };
    Regions(Vec<Region>), "a state, a province, \"us-states\" or \"canada\"", Region::group;
    Area(u8), "a call area from 0 to 9", |text| text.parse().ok().filter(|area| *area <= 9);
    Entity(u16), "a DXCC number or the name of an entity", |text| text.parse().ok().or_else(|| Prefixes::built_in().named(text));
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

/// Such as `07-01 13:00`, which sorts as it falls in the year.
pub(crate) fn time_of_year(moment: Moment) -> String {
    format!("{} {}", &moment.day().to_string()[5..], moment.clock())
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
