//! The things that contacts are collected, told apart or grouped by.

mod classes;
mod items;
mod own;
mod possible;
mod values;

use arrayvec::ArrayString;
use serde::Deserialize;

pub(super) use classes::Columns;
pub(crate) use items::Items;
pub(crate) use own::OwnKey;
pub(crate) use values::Values;

use super::forms::Word;

pub(crate) const MOST_KEYS: usize = 3;

pub(crate) type KeyValues = [i64; MOST_KEYS];

/// What makes two contacts different: a built-in key, one from `keys`, or a field's name in capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String", inline))]
#[serde(try_from = "Word")]
pub(crate) enum Key {
    Contact,
    Call,
    Station,
    Operator,
    StationState,
    State,
    Area,
    Entity,
    Country,
    Continent,
    Zone,
    Grid,
    County,
    Prefecture,
    Prefix,
    BasePrefix,
    Member,
    Band,
    Mode,
    ModeGroup,
    Session,
    Day,
    Month,
    Year,
    /// A station and an operator by their calls, which mean the same in every log.
    BaseCall,
    MainCall,
    Own(ArrayString<32>),
    Field(ArrayString<32>),
}

/// Each key's name in a rule file, and what one and several of them are called.
const BUILT_IN: [(Key, &str, &str, &str); 24] = [
    (Key::Contact, "contact", "contact", "contacts"),
    (Key::Call, "call", "call", "calls"),
    (Key::Station, "station", "station", "stations"),
    (Key::Operator, "operator", "operator", "operators"),
    (Key::StationState, "station-state", "station", "stations"),
    (Key::State, "state", "state or province", "states or provinces"),
    (Key::Area, "area", "call area", "call areas"),
    (Key::Entity, "entity", "DXCC entity", "entities"),
    (Key::Country, "country", "country", "countries"),
    (Key::Continent, "continent", "continent", "continents"),
    (Key::Zone, "zone", "CQ zone", "zones"),
    (Key::Grid, "grid", "grid square", "grids"),
    (Key::County, "county", "county", "counties"),
    (Key::Prefecture, "prefecture", "prefecture", "prefectures"),
    (Key::Prefix, "prefix", "prefix", "prefixes"),
    (Key::BasePrefix, "base-prefix", "prefix", "prefixes"),
    (Key::Member, "member", "member", "members"),
    (Key::Band, "band", "band", "bands"),
    (Key::Mode, "mode", "mode", "modes"),
    (Key::ModeGroup, "mode-group", "mode", "mode groups"),
    (Key::Session, "session", "net session", "net sessions"),
    (Key::Day, "day", "day", "days"),
    (Key::Month, "month", "month", "months"),
    (Key::Year, "year", "year", "years"),
];

impl TryFrom<Word> for Key {
    type Error = String;

    fn try_from(Word(name): Word) -> Result<Self, String> {
        if let Some(known) = BUILT_IN.iter().find(|known| known.1 == name) {
            return Ok(known.0);
        }
        match ArrayString::from(&name) {
            Ok(own) if name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-')) => {
                Ok(Self::Own(own))
            }
            Ok(field) if !name.contains(char::is_lowercase) => Ok(Self::Field(field)),
            _ => Err(Self::unknown(&name)),
        }
    }
}

impl Key {
    pub(super) fn unknown(name: &str) -> String {
        let names = BUILT_IN.map(|known| known.1).join(", ");
        format!(
            "unknown value `{name}`; use one of {names}, an entry of `keys`, or a field's name in capitals"
        )
    }

    /// The same key in a form whose values can be listed in a rule file, or compared between logs.
    pub fn portable(self) -> Self {
        match self {
            Self::Station => Self::BaseCall,
            Self::Operator => Self::MainCall,
            other => other,
        }
    }

    /// Whether its values stand for text, and so are in no order.
    pub fn is_text(self) -> bool {
        use Key::*;
        matches!(self, Call | BaseCall | MainCall | Mode | Prefix | BasePrefix | Own(_) | Field(_))
    }

    fn words(&self) -> (&str, &str, &str) {
        let built_in = match self {
            Self::Own(name) | Self::Field(name) => return (name, name, "different values"),
            Self::BaseCall => Self::Station,
            Self::MainCall => Self::Operator,
            other => *other,
        };
        BUILT_IN
            .iter()
            .find(|known| known.0 == built_in)
            .map_or(("", "", ""), |known| (known.1, known.2, known.3))
    }

    /// Its name in a rule file.
    pub fn id(&self) -> &str {
        self.words().0
    }

    /// What one of them is called.
    pub fn noun(&self) -> &str {
        self.words().1
    }

    pub fn plural(&self) -> String {
        match self {
            Self::Own(name) => format!("{}s", name.replace('-', " ")),
            _ => self.words().2.to_owned(),
        }
    }
}
