//! A `where` table, lowered to a filter.
//!
//! Any attribute is a condition, under its own name. The few other keys are in [`SHORTHANDS`].

use std::sync::Arc;

use serde::Deserialize;

use super::mistake::Mistake;
use super::names::Names;
use super::place::{Entry, Place};
use crate::attributes::declared::call::STATION;
use crate::attributes::declared::place::{ENTITY, STATE_IS_LOGGED};
use crate::attributes::declared::signal::FREQUENCY;
use crate::attributes::declared::time::{DATE, MOMENT, TIME_OF_YEAR, TIMED, WEEKDAY, minute_of_any_year};
use crate::attributes::{Attribute, Domain, Value, ValueSet, declared};
use crate::base::amount::Amount;
use crate::base::order::Arrange;
use crate::base::shorthand::{List, Word};
use crate::radio::Band;
use crate::rules::filter::{Filter, Key, Limits, Number, Test};
use crate::rules::words::{Id, Instant, TimeOfYear};

const MOST_TESTS: usize = 200_000;

/// The keys of a filter that are not attributes, in the order in which they are tried.
const SHORTHANDS: [&str; 16] = [
    "from",
    "to",
    "yearly",
    "dxcc",
    "call",
    "letters",
    "has",
    "any",
    "in",
    "field",
    "number",
    "is",
    "all",
    "not",
    "except",
    "otherwise",
];

/// Stands for a filter in the schema.
pub struct Conditions;

/// Limits on a number.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Bounds {
    /// At least this.
    min: Option<Amount>,
    /// At most this.
    max: Option<Amount>,
    /// More than this.
    above: Option<Amount>,
    /// Less than this.
    below: Option<Amount>,
}

/// A stretch of each year. It may run over the new year.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Yearly {
    /// Its first moment, as month, day and perhaps time: "07-01 13:00".
    from: TimeOfYear,
    /// The first moment after it.
    before: TimeOfYear,
}

/// The filter under one key of a table. It is empty if the key is left out.
pub fn filter_under(names: &mut Names, table: Place, key: &str) -> Result<Filter, Mistake> {
    table.get(key).map_or(Ok(Filter::default()), |place| filter(names, place))
}

pub fn filter(names: &mut Names, table: Place) -> Result<Filter, Mistake> {
    let mut entries = table.entries()?;
    entries.arrange_by_cached_key(|entry| order(entry.name));
    let mut filter = Filter::default();
    for entry in entries {
        if entry.name == "otherwise" {
            filter.otherwise = Some(entry.value.read()?);
        } else {
            filter.tests.extend(tests(names, entry)?);
        }
    }
    names.tests += filter.tests.len();
    table.require(names.tests <= MOST_TESTS, "this file has more than the limit of 200,000 conditions")?;
    if let Some((from, to)) = table.get("from").zip(table.get("to")) {
        let (Instant((first_day, first)), Instant((last_day, last))) = (from.read()?, to.read()?);
        if first_day > last_day || first.zip(last).is_some_and(|(first, last)| first > last) {
            names.warn(to, "`to` is before `from`, so no contact can pass");
        }
    }
    Ok(filter)
}

fn condition_name(attribute: &Attribute) -> String {
    attribute.name.replace('-', "_")
}

fn attribute_named(name: &str) -> Option<&'static Attribute> {
    declared::named(&name.replace('_', "-"))
}

/// A failure is explained by the first test that fails.
fn order(name: &str) -> usize {
    let like = match name {
        "from" | "to" | "yearly" => Some(&WEEKDAY),
        "dxcc" => Some(&ENTITY),
        _ => attribute_named(name),
    };
    let position = declared::all().position(|attribute| Some(attribute) == like);
    position.unwrap_or_else(|| {
        declared::all().count() + SHORTHANDS.iter().take_while(|own| **own != name).count()
    })
}

fn tests(names: &mut Names, entry: Entry) -> Result<Vec<Test>, Mistake> {
    let place = entry.value;
    let test = match entry.name {
        "from" | "to" => dated(entry.name, place.read()?),
        "yearly" => yearly(place.read()?),
        "dxcc" => of_key(names, Key::from(&ENTITY), place)?,
        "call" => of_key(names, Key::from(&STATION), place)?,
        "letters" => Test::Letters(place.read()?),
        "has" => has(names, place)?,
        "any" => Test::Any(filters(names, place)?),
        "all" => return Ok(filters(names, place)?.into_iter().map(Arc::new).map(Test::All).collect()),
        "not" => return Ok(filters(names, place)?.into_iter().map(Test::Not).collect()),
        "except" => return Ok(filters(names, place)?.into_iter().map(Test::Except).collect()),
        "is" => return place.items().into_iter().map(|name| named_condition(names, name)).collect(),
        "in" | "field" | "number" => {
            return place
                .entries()?
                .into_iter()
                .map(|inner| within_table(names, entry.name, inner))
                .collect();
        }
        name => match attribute_named(name) {
            Some(attribute) if names.own_keys.contains_key(attribute.name) => {
                of_key(names, attribute.into(), place)?
            }
            Some(attribute) => of_key(names, names.key(attribute.name, place)?, place)?,
            None if names.own_keys.contains_key(name) => of_key(names, names.key(name, place)?, place)?,
            None => {
                let attributes = declared::all().map(condition_name);
                return Err(
                    entry.is_unknown(&attributes.chain(SHORTHANDS.map(str::to_owned)).collect::<Vec<_>>())
                );
            }
        },
    };
    Ok(vec![test])
}

fn filters(names: &mut Names, list: Place) -> Result<Vec<Filter>, Mistake> {
    list.items().into_iter().map(|table| filter(names, table)).collect()
}

/// One entry of an `in`, `field` or `number` table.
fn within_table(names: &mut Names, table: &str, Entry { name, value, .. }: Entry) -> Result<Test, Mistake> {
    match table {
        "in" => of_key(names, names.key(name, value)?, value),
        "field" => of_key(names, Key::Field(name.into()), value),
        _ => bounded(names, names.number(name, value)?, value),
    }
}

/// A key with its values, with limits on its number, or with whether it has a value at all.
fn of_key(names: &mut Names, key: Key, place: Place) -> Result<Test, Mistake> {
    let may_be_number = key.attribute().is_none() || matches!(key.domain(), Domain::Number);
    if may_be_number && place.is_table() {
        return bounded(names, Number::of(key), place);
    }
    if key.attribute().is_none()
        && let Some(is_given) = place.0.get_ref().as_bool()
    {
        return Ok(if is_given { Test::Has(key) } else { Test::Not(Filter::of(Test::Has(key))) });
    }
    let values = names.values(&key, place)?;
    Ok(Test::In(key, Arc::new(values)))
}

fn bounded(names: &mut Names, number: Number, place: Place) -> Result<Test, Mistake> {
    let Bounds { min, max, above, below } = place.read()?;
    let given = [("at least", min), ("above", above), ("at most", max), ("below", below)];
    let words: Vec<_> =
        given.iter().filter_map(|(words, limit)| Some(format!("{words} {}", (*limit)?))).collect();
    let lower = [min.map(Amount::millionths), above.map(|above| above.millionths().saturating_add(1))];
    let upper = [max.map(Amount::millionths), below.map(|below| below.millionths().saturating_sub(1))];
    let limits = Limits {
        least: lower.into_iter().flatten().max().unwrap_or(Value::MIN),
        most: upper.into_iter().flatten().min().unwrap_or(Value::MAX),
        outside: false,
        words: words.join(" and "),
    };
    if limits.least > limits.most {
        names.warn(place, format!("no number is {}, so no contact can pass", limits.words));
    }
    let is_kilohertz = |limit: &Amount| limit.whole() >= 1000 && Band::containing(limit.as_f64()).is_some();
    if number == Number::of(&FREQUENCY)
        && let Some(limit) = given.iter().filter_map(|(_, limit)| *limit).find(is_kilohertz)
    {
        let megahertz = Amount::from_f64(limit.as_f64() / 1000.0);
        names.warn(place, format!("a frequency is in MHz. For {limit} kHz, write {megahertz}"));
    }
    Ok(Test::Within(number, limits))
}

/// `end` is `from` or `to`.
fn dated(end: &str, Instant((day, moment)): Instant) -> Test {
    let (attribute, value, words) = match moment {
        Some(moment) => (&MOMENT, moment.0, format!("{end} {day} {}", moment.clock())),
        None => (&DATE, day.0.into(), format!("{end} {day}")),
    };
    let (least, most) = if end == "from" { (value, Value::MAX) } else { (Value::MIN, value) };
    Test::Within(Number::of(attribute), Limits { least, most, outside: false, words })
}

fn yearly(Yearly { from, before }: Yearly) -> Test {
    let shown = |TimeOfYear(time): &TimeOfYear| format!("{} {}", &time.day().to_string()[5..], time.clock());
    let words = format!("between {} and {}", shown(&from), shown(&before));
    let (from, before) = (minute_of_any_year(from.0), minute_of_any_year(before.0));
    let limits =
        Limits { least: from.min(before), most: from.max(before) - 1, outside: from > before, words };
    Test::Within(Number::of(&TIME_OF_YEAR), limits)
}

fn has(names: &Names, place: Place) -> Result<Test, Mistake> {
    let List::<Word>(details) = place.read()?;
    let mut tests = Vec::new();
    for Word(detail) in &details {
        tests.push(match detail.as_str() {
            "time" => Test::is_in(&TIMED, ValueSet::flag(true)),
            "logged-state" => Test::is_in(&STATE_IS_LOGGED, ValueSet::flag(true)),
            "name" => Test::Has(Key::Field("name".into())),
            _ => match declared::named(detail) {
                Some(attribute) => Test::Has(attribute.into()),
                None => Test::Has(names.key(detail, place)?),
            },
        });
    }
    Ok(if tests.len() == 1 {
        tests.remove(0)
    } else {
        Test::Any(tests.into_iter().map(Filter::of).collect())
    })
}

fn named_condition(names: &mut Names, place: Place) -> Result<Test, Mistake> {
    let Id(name) = place.read()?;
    let conditions = names.conditions.as_ref();
    let conditions =
        conditions.ok_or_else(|| place.mistake("an entry of `conditions` or `keys` cannot use `is`"))?;
    let (filter, tests) =
        conditions.get(&name).ok_or_else(|| place.mistake(format!("`conditions` has no entry `{name}`")))?;
    names.tests += tests;
    Ok(Test::All(filter.clone()))
}

#[cfg(test)]
mod schema {
    use std::borrow::Cow;
    use std::collections::BTreeMap;

    use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
    use serde_json::{Map, json};

    use super::*;
    use crate::base::shorthand::Written;
    use crate::rules::letters::Letters;

    type OfKeys = BTreeMap<String, Written<List<Word>, Bounds>>;

    impl JsonSchema for Conditions {
        fn schema_name() -> Cow<'static, str> {
            "Conditions".into()
        }

        fn json_schema(generator: &mut SchemaGenerator) -> Schema {
            let mut properties = Map::new();
            for attribute in declared::all() {
                let schema = match attribute.domain {
                    Domain::Opaque => continue,
                    Domain::Flag => generator.subschema_for::<bool>(),
                    Domain::Number => generator.subschema_for::<Written<List<Word>, Bounds>>(),
                    _ => generator.subschema_for::<List<Word>>(),
                };
                properties.insert(condition_name(attribute), json!(schema));
            }
            for name in SHORTHANDS {
                let schema = match name {
                    "from" | "to" | "otherwise" => generator.subschema_for::<Word>(),
                    "yearly" => generator.subschema_for::<Yearly>(),
                    "letters" => generator.subschema_for::<Letters>(),
                    "in" | "field" | "number" => generator.subschema_for::<OfKeys>(),
                    "any" | "all" | "not" | "except" => generator.subschema_for::<List<Self>>(),
                    _ => generator.subschema_for::<List<Word>>(),
                };
                properties.insert(name.into(), json!(schema));
            }
            json_schema!({
                "description": "Conditions on a contact. All must hold; where one is a list, any item will do.",
                "type": "object",
                "properties": properties,
                "additionalProperties": false,
            })
        }
    }
}
