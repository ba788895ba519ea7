//! Text to a programme, or to a mistake with its line and column.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::marker::PhantomData;

use serde::{Deserialize, Serialize};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::reader::{Mistake, Reader};
use super::readings::{Reading, Switcher, Use};
use super::{Programme, check};
use crate::limits;

const FORMAT: &str = "1";
/// Each choice is tried once when a file is checked, so their number is bounded.
const MOST_CHOICES: usize = 100;

/// The rule files that are compiled in, each after its id.
pub(crate) const BUILT_IN: [(&str, &str); 4] = [
    ("nata", include_str!("../../programmes/nata-star-trek.toml")),
    ("war69", include_str!("../../programmes/war69.toml")),
    ("3905-ncs", include_str!("../../programmes/3905-ncs.toml")),
    ("3905-40th", include_str!("../../programmes/3905-40th.toml")),
];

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

impl Mistake {
    fn locate(self, text: &str) -> RuleError {
        let before = &text[..text.floor_char_boundary(self.offset.unwrap_or(0))];
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() as u32 + 1;
        RuleError { line: before.matches('\n').count() as u32 + 1, column, cause: self.cause }
    }
}

impl From<toml::de::Error> for Mistake {
    fn from(error: toml::de::Error) -> Self {
        let cause = match error.message() {
            deep if deep.contains("recurs") => {
                format!("this is nested more than the limit of {} levels deep", limits::RULE_FILE_DEPTH)
            }
            other => other.to_owned(),
        };
        Self::at(error.span().map_or(0, |span| span.start), cause)
    }
}

/// Reads a rule file under the `chosen` readings.
pub(crate) fn load(text: &str, chosen: &BTreeMap<String, String>) -> Result<Programme, RuleError> {
    let lone_returns = text.contains('\r') && !text.contains('\n');
    let text = if lone_returns { text.replace('\r', "\n").into() } else { std::borrow::Cow::Borrowed(text) };
    read(&text, chosen).map_err(|mistake| mistake.locate(&text))
}

/// Reads it under each choice in turn, so that a mistake cannot hide behind a default.
pub(crate) fn load_every_reading(text: &str) -> Result<Programme, RuleError> {
    let programme = load(text, &BTreeMap::new())?;
    for reading in &programme.readings {
        for choice in &reading.choices[1..] {
            let mut chosen = BTreeMap::new();
            chosen.insert(reading.id.0.clone(), choice.id.0.clone());
            load(text, &chosen)?;
        }
    }
    Ok(programme)
}

fn read(text: &str, chosen: &BTreeMap<String, String>) -> Result<Programme, Mistake> {
    if text.len() > limits::RULE_FILE_BYTES {
        return Err(Mistake::at(0, "this rule file is larger than the limit of 1 MB"));
    }
    let mut document = DeTable::parse(text)?;
    check_format(document.get_ref())?;
    let readings = read_readings(document.get_ref())?;
    let mut switcher = Switcher { readings: &readings, chosen, uses: Vec::new() };
    switcher.settle_table(document.get_mut(), &Use::default(), 0)?;
    let outline = Spanned::new(0..text.len(), DeValue::Table(document.into_inner()));
    let mut programme = Reader(&outline).read(PhantomData::<Programme>)?;
    programme.uses = switcher.uses;
    let choices: Vec<_> = readings.iter().filter_map(|reading| Some(&reading.choice(chosen)?.id.0)).collect();
    programme.digest = rustc_hash::FxBuildHasher.hash_one((text, choices));
    for award in &mut programme.awards {
        for (line, number) in award.lines.iter_mut().zip(1..).filter(|(line, _)| line.id.is_empty()) {
            line.id = format!("line-{number}");
        }
    }
    check::references(&programme, check::Place(&outline))?;
    Ok(programme)
}

fn check_format(document: &DeTable) -> Result<(), Mistake> {
    let format = document
        .get("format")
        .ok_or_else(|| Mistake::at(0, format!("the file must start with `format = {FORMAT}`")))?;
    match format.get_ref().as_integer() {
        Some(number) if number.as_str() == FORMAT => Ok(()),
        _ => Err(Mistake::at(
            format.span().start,
            format!("this version of the tracker reads only `format = {FORMAT}`"),
        )),
    }
}

fn read_readings(document: &DeTable) -> Result<Vec<Reading>, Mistake> {
    let Some(value) = document.get("readings") else { return Ok(Vec::new()) };
    let readings = Reader(value).read(PhantomData::<Vec<Reading>>)?;
    let place = check::Place(value);
    if let Some(position) = readings.iter().position(|reading| reading.choices.len() < 2) {
        return Err(place.item(position).mistake("a reading needs at least two choices"));
    }
    if readings.iter().map(|reading| reading.choices.len()).sum::<usize>() > MOST_CHOICES {
        return Err(place.mistake(format!("the readings may have at most {MOST_CHOICES} choices in all")));
    }
    Ok(readings)
}
