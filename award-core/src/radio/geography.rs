//! The ways in which the world is divided apart from entities: continents, CQ zones and CQ's regions.

use std::sync::LazyLock;

use super::{Region, rows};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Continent(pub u8);

const CONTINENTS: [(&str, &str); 7] = [
    ("AF", "Africa"),
    ("AN", "Antarctica"),
    ("AS", "Asia"),
    ("EU", "Europe"),
    ("NA", "North America"),
    ("OC", "Oceania"),
    ("SA", "South America"),
];

impl Continent {
    pub const AFRICA: Self = Self(0);
    pub const EUROPE: Self = Self(3);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..CONTINENTS.len() as u8).map(Self)
    }

    pub fn parse(code: &str) -> Option<Self> {
        Self::all().find(|continent| continent.code().eq_ignore_ascii_case(code))
    }

    pub fn code(self) -> &'static str {
        CONTINENTS[usize::from(self.0)].0
    }

    pub fn name(self) -> &'static str {
        CONTINENTS[usize::from(self.0)].1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CqZone(u8);

static STATE_ZONES: LazyLock<Vec<Option<CqZone>>> = LazyLock::new(|| {
    let zone = |region: Region| {
        let [_, zone] =
            rows(include_str!("../../data/state-zones.tsv")).find(|[code, _]| *code == region.code())?;
        CqZone::parse(zone)
    };
    Region::all().map(zone).collect()
});

impl CqZone {
    pub const LAST: u8 = 40;

    pub fn parse(text: &str) -> Option<Self> {
        text.parse().ok().filter(|zone| (1..=Self::LAST).contains(zone)).map(Self)
    }

    pub fn of_us_state(state: Region) -> Option<Self> {
        STATE_ZONES[usize::from(state.0)]
    }

    pub fn number(self) -> u8 {
        self.0
    }
}

/// A part of an entity that counts as a country of its own on the CQ and WAE lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CqRegion(pub u8);

/// ADIF's code, the prefix table's mark, the entity and the name.
const CQ_REGIONS: [(&str, &str, u16, &str); 6] = [
    ("ET", "*TA1", 390, "European Turkey"),
    ("IV", "*4U1V", 206, "ITU Vienna"),
    ("AI", "*IG9", 248, "African Italy"),
    ("SY", "*IT9", 248, "Sicily"),
    ("BI", "*JW/b", 259, "Bear Island"),
    ("SI", "*GM/s", 279, "Shetland Islands"),
];

impl CqRegion {
    pub const EUROPEAN_TURKEY: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..CQ_REGIONS.len() as u8).map(Self)
    }

    /// Reads a code, a prefix table's mark or a name.
    pub fn parse(text: &str) -> Option<Self> {
        Self::all().find(|region| {
            let (code, mark, _, name) = CQ_REGIONS[usize::from(region.0)];
            [code, mark, name].iter().any(|known| known.eq_ignore_ascii_case(text))
        })
    }

    pub fn code(self) -> &'static str {
        CQ_REGIONS[usize::from(self.0)].0
    }

    pub fn dxcc(self) -> u16 {
        CQ_REGIONS[usize::from(self.0)].2
    }

    pub fn name(self) -> &'static str {
        CQ_REGIONS[usize::from(self.0)].3
    }
}
