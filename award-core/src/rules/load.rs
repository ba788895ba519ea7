//! Text to a programme, or to a mistake with its line and column.

use serde::Deserialize;
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use toml::Spanned;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use super::forms::{List, relax};
use super::mistake::{Mistake, Place, RuleError};
use super::readings::{Reading, Switcher, Use};
use super::{Programme, check, warnings};
use crate::limits;

const FORMAT: &str = "1";
/// Each choice is tried once when a file is checked, so their number is bounded.
const MOST_CHOICES: usize = 100;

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
    let mut document = DeTable::parse(text).map_err(|error| Mistake::in_syntax(&error, text))?;
    check_format(document.get_ref())?;
    let readings = read_readings(document.get_ref())?;
    let mut switcher = Switcher { readings: &readings, chosen, uses: Vec::new() };
    switcher.settle_table(document.get_mut(), &Use::default(), 0)?;
    let outline = Spanned::new(0..text.len(), DeValue::Table(document.into_inner()));
    let mut programme: Programme = deserialize(&outline)?;
    programme.uses = switcher.uses;
    let choices: Vec<_> = readings.iter().filter_map(|reading| Some(&reading.choice(chosen)?.id.0)).collect();
    programme.digest = rustc_hash::FxBuildHasher.hash_one((text, choices));
    programme.prepare(Place(&outline))?;
    check::references(&programme, Place(&outline))?;
    programme.warnings = warnings::warnings(&programme, Place(&outline))
        .into_iter()
        .map(|warning| warning.locate(text))
        .collect();
    Ok(programme)
}

fn deserialize<'i, T: Deserialize<'i>>(value: &Spanned<DeValue<'i>>) -> Result<T, Mistake> {
    let mut relaxed = value.clone();
    relax(relaxed.get_mut(), false);
    T::deserialize(ValueDeserializer::from(relaxed)).map_err(|error| Place(value).misfit(&error))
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
    let List::<Reading>(readings) = deserialize(value)?;
    let place = Place(value);
    if let Some(position) = readings.iter().position(|reading| reading.choices.len() < 2) {
        return Err(place.item(position).mistake("a reading needs at least two choices"));
    }
    if readings.iter().map(|reading| reading.choices.len()).sum::<usize>() > MOST_CHOICES {
        return Err(place.mistake(format!("the readings may have at most {MOST_CHOICES} choices in all")));
    }
    Ok(readings)
}
