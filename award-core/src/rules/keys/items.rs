//! A key's values: how a rule file lists them, and how they are shown.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Deref;

use rustc_hash::FxHashSet;

use super::Key;
use crate::base::text::Text;
use crate::base::time::{Day, Month};
use crate::radio::{
    self, Band, Continent, County, CqRegion, CqZone, Grid, Mode, ModeGroup, Prefecture, Region,
};
use crate::rules::Scope;
use crate::rules::forms::Word;
use crate::rules::values::{Area, BandName, Date, Entity, Regions};

/// A list with ranges in it may not grow past this.
pub const MOST_ITEMS: usize = 200_000;
/// Countries that are parts of entities are numbered after all entities.
const FIRST_CQ_REGION: i64 = 1 << 16;

/// Values of one key, in the order listed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Items {
    values: Vec<i64>,
    sorted: Vec<i64>,
    /// How the values that stand for text were written.
    pub texts: Vec<(i64, Text)>,
}

/// Text as a value. The hash is wide and strong enough that two texts never share one in practice.
pub fn of_text(capitals: &str) -> i64 {
    let mut hasher = DefaultHasher::new();
    capitals.hash(&mut hasher);
    hasher.finish() as i64
}

pub fn of_cq_region(region: CqRegion) -> i64 {
    FIRST_CQ_REGION + i64::from(region.0)
}

impl Deref for Items {
    type Target = [i64];

    fn deref(&self) -> &[i64] {
        &self.values
    }
}

impl Items {
    /// With nothing `listed`, the exceptions are taken from all the key's values.
    pub fn parse(key: Key, listed: &[Word], excepted: &[Word]) -> Result<Self, String> {
        let (mut items, mut unwanted) = (Self::default(), Self::default());
        listed.iter().try_for_each(|word| items.add_word(key, word.0.trim()))?;
        excepted.iter().try_for_each(|word| unwanted.add_word(key, word.0.trim()))?;
        if listed.is_empty() && !excepted.is_empty() {
            items.values = key.every_value();
        }
        let mut seen: FxHashSet<i64> = unwanted.values.into_iter().collect();
        items.values.retain(|&value| seen.insert(value));
        items.sorted = items.values.clone();
        items.sorted.sort_unstable();
        Ok(items)
    }

    pub fn only(value: i64) -> Self {
        Self { values: vec![value], sorted: vec![value], texts: Vec::new() }
    }

    pub fn has(&self, value: i64) -> bool {
        self.sorted.binary_search(&value).is_ok()
    }

    fn add_word(&mut self, key: Key, word: &str) -> Result<(), String> {
        match word.split_once("..") {
            Some((first, last)) => range(first, last)
                .ok_or_else(|| format!("`{word}` is not a range such as \"EM10..EM19\" or \"K2A..K2M\""))?
                .iter()
                .try_for_each(|word| self.add(key, word))?,
            None => self.add(key, word)?,
        }
        if self.values.len() > MOST_ITEMS {
            Err("this list has more than the limit of 200,000 items".into())
        } else {
            Ok(())
        }
    }

    fn add(&mut self, key: Key, text: &str) -> Result<(), String> {
        let word = || Word(text.to_owned());
        let one = |value: Option<i64>| {
            value.map(|value| vec![value]).ok_or_else(|| format!("`{text}` is not a {}", key.noun()))
        };
        let values = match key {
            Key::State => Regions::try_from(word())?.0.into_iter().map(|region| region.0.into()).collect(),
            Key::Area => vec![Area::try_from(word())?.0.into()],
            Key::Band => vec![BandName::try_from(word())?.0.0.into()],
            Key::Entity | Key::Country
                if let Some(continent) =
                    Continent::parse(text).filter(|_| text.bytes().all(|byte| byte.is_ascii_uppercase())) =>
            {
                let current = radio::Entity::all()
                    .filter(|entity| entity.is_current() && entity.continent == continent);
                current.map(|entity| entity.number.into()).collect()
            }
            Key::Country if let Some(region) = CqRegion::parse(text) => vec![of_cq_region(region)],
            Key::Entity | Key::Country => vec![Entity::try_from(word())?.0.into()],
            Key::County if let Some(states) = Region::group(text) => County::all()
                .filter(|county| states.contains(&county.state()))
                .map(|county| county.0.into())
                .collect(),
            Key::County => one(County::parse(text, None).map(|county| county.0.into()))?,
            Key::Continent => one(Continent::parse(text).map(|continent| continent.0.into()))?,
            Key::Zone => one(CqZone::parse(text).map(|zone| zone.number().into()))?,
            Key::Grid => one(Grid::parse(text).map(|grid| grid.to_number().into()))?,
            Key::Prefecture => one(Prefecture::parse(text).map(|prefecture| prefecture.0.into()))?,
            Key::ModeGroup => one(ModeGroup::parse(text).map(|group| group as i64))?,
            Key::Member | Key::Year => one(text.parse().ok())?,
            Key::Day => vec![Date::try_from(word())?.0.0.into()],
            Key::Month => one(Day::from_iso(&format!("{text}-01")).map(|day| day.month().0.into()))?,
            Key::Mode => {
                return self
                    .add_text(&Mode::listed(text).ok_or_else(|| format!("`{text}` is not a mode"))?.name);
            }
            Key::Call
            | Key::BaseCall
            | Key::MainCall
            | Key::Prefix
            | Key::BasePrefix
            | Key::Own(_)
            | Key::Field(_) => {
                return self.add_text(text);
            }
            Key::Contact | Key::Station | Key::Operator | Key::StationState | Key::Session => {
                return Err(format!("the values of `{}` cannot be listed", key.id()));
            }
        };
        self.values.extend(values);
        Ok(())
    }

    fn add_text(&mut self, text: &str) -> Result<(), String> {
        let value = of_text(&text.to_uppercase());
        self.values.push(value);
        self.texts.push((value, text.into()));
        Ok(())
    }
}

/// From `first` to `last`, which differ in a final number or a final letter.
fn range(first: &str, last: &str) -> Option<Vec<String>> {
    let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
    let words: Vec<String> = match &first[stem.len()..] {
        "" => {
            let (stem, from) = first.split_at_checked(first.len().checked_sub(1)?)?;
            (from.parse::<char>().ok()?..=last.strip_prefix(stem)?.parse().ok().filter(char::is_ascii)?)
                .map(|letter| format!("{stem}{letter}"))
                .collect()
        }
        digits => {
            let (from, to) = (digits.parse::<u16>().ok()?, last.strip_prefix(stem)?.parse().ok()?);
            (from..=to).map(|number| format!("{stem}{number:0width$}", width = digits.len())).collect()
        }
    };
    (!words.is_empty()).then_some(words)
}

impl Key {
    /// All that there are to be had today; none for a key whose values have no end.
    pub fn every_value(self) -> Vec<i64> {
        let entities = || {
            radio::Entity::all().filter(|entity| entity.is_current()).map(|entity| i64::from(entity.number))
        };
        match self {
            Self::State => Region::all().map(|region| region.0.into()).collect(),
            Self::Area => (0..10).collect(),
            Self::Entity => entities().collect(),
            Self::Country => entities().chain(CqRegion::all().map(of_cq_region)).collect(),
            Self::Continent => Continent::all().map(|continent| continent.0.into()).collect(),
            Self::Zone => (1..=CqZone::LAST.into()).collect(),
            Self::County => County::all().map(|county| county.0.into()).collect(),
            Self::Prefecture => Prefecture::all().map(|prefecture| prefecture.0.into()).collect(),
            Self::ModeGroup => ModeGroup::COUNTED.map(|group| group as i64).into(),
            _ => Vec::new(),
        }
    }
}

impl Scope<'_> {
    /// As [`Key::every_value`], with the lists of the programme's own keys.
    pub fn every_value(&self, key: Key) -> Vec<i64> {
        self.programme.own_key(key).map_or_else(|| key.every_value(), |own| own.listed.to_vec())
    }

    /// How a value is shown. Empty for keys that the contact's own call and date already show.
    pub fn label(&self, key: Key, value: i64) -> String {
        match key {
            Key::Area => format!("Area {value}"),
            Key::Zone => format!("Zone {value}"),
            Key::Member => format!("No. {value}"),
            Key::Entity | Key::Country if value < FIRST_CQ_REGION => self.book.prefixes.name(value as u16),
            Key::Country => CqRegion((value - FIRST_CQ_REGION) as u8).name().into(),
            Key::Continent => Continent(value as u8).name().into(),
            Key::County => County(value as u16).to_string(),
            Key::Prefecture => Prefecture(value as u8).name().into(),
            Key::Call => String::new(),
            _ => self.code(key, value),
        }
    }

    /// As [`Self::label`], with a state spelt out.
    pub fn full_name(&self, key: Key, value: i64) -> String {
        if key == Key::State { Region(value as u8).name().into() } else { self.label(key, value) }
    }

    /// A value's shortest name.
    pub fn code(&self, key: Key, value: i64) -> String {
        match key {
            Key::Contact | Key::Station | Key::Operator | Key::StationState | Key::Session => String::new(),
            Key::State => Region(value as u8).code().into(),
            Key::Country if value >= FIRST_CQ_REGION => {
                CqRegion((value - FIRST_CQ_REGION) as u8).code().into()
            }
            Key::Area
            | Key::Entity
            | Key::Country
            | Key::Zone
            | Key::Prefecture
            | Key::Member
            | Key::Year => value.to_string(),
            Key::Continent => Continent(value as u8).code().into(),
            Key::Grid => Grid::from_number(value as u16).to_string(),
            Key::County => County(value as u16).fips().into(),
            Key::Band => Band(value as u8).name().into(),
            Key::ModeGroup => {
                ModeGroup::COUNTED.get(value as usize).map_or("Image", |group| group.name()).into()
            }
            Key::Day => Day(value as i32).to_string(),
            Key::Month => Month(value as i32).to_string(),
            Key::Call
            | Key::BaseCall
            | Key::MainCall
            | Key::Mode
            | Key::Prefix
            | Key::BasePrefix
            | Key::Own(_)
            | Key::Field(_) => self.texts.borrow().get(&value).map(ToString::to_string).unwrap_or_default(),
        }
    }
}
