//! US states, the District of Columbia, and Canada's provinces and territories.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{CANADA, in_fifty_states, rows};
use crate::base::text::squash;

struct Facts {
    code: &'static str,
    /// With `|` between them.
    names: &'static str,
    dxcc: u16,
    call_area: Option<u8>,
    capital: Vec<String>,
}

static REGIONS: LazyLock<Vec<Facts>> = LazyLock::new(|| {
    let row = |line: &'static str| {
        let [code, names, dxcc, area, capital] = line.split(',').collect::<Vec<_>>().try_into().ok()?;
        Some(Facts {
            code,
            names,
            dxcc: dxcc.parse().ok()?,
            call_area: area.parse().ok(),
            capital: capital.split_terminator('|').map(squash).collect(),
        })
    };
    include_str!("../../data/regions.csv").lines().filter_map(row).collect()
});

static BY_SPELLING: LazyLock<FxHashMap<String, Region>> = LazyLock::new(|| {
    let spellings = |region: Region| region.facts().names.split('|').chain([region.code()]);
    let squashed = Region::all().flat_map(|region| spellings(region).map(move |name| (squash(name), region)));
    // A code as logs write it needs no squashing.
    squashed.chain(Region::all().map(|region| (region.code().to_owned(), region))).collect()
});

static BY_SECTION: LazyLock<FxHashMap<&str, Region>> = LazyLock::new(|| {
    let sections = rows(include_str!("../../data/sections.tsv"));
    sections.filter_map(|[section, code]| Some((section, Region::parse(code)?))).collect()
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Region(pub u8);

impl Region {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..REGIONS.len() as u8).map(Self)
    }

    fn facts(self) -> &'static Facts {
        &REGIONS[usize::from(self.0)]
    }

    pub fn name(self) -> &'static str {
        self.facts().names.split('|').next().unwrap_or_default()
    }

    /// Reads a code or a name.
    pub fn parse(text: &str) -> Option<Self> {
        BY_SPELLING.get(text).or_else(|| BY_SPELLING.get(&squash(text))).copied()
    }

    /// The one that an ARRL or RAC section lies in.
    pub fn of_section(section: &str) -> Option<Self> {
        if section.is_empty() { None } else { BY_SECTION.get(&*section.to_ascii_uppercase()).copied() }
    }

    /// The one that a location such as `Boston, MA` or `Maine, USA` names.
    pub fn within(location: &str) -> Option<Self> {
        let is_code = |word: &&str| word.len() == 2 && word.bytes().all(|byte| byte.is_ascii_uppercase());
        let by_part = location.rsplit([',', '/', ';', '(']).find_map(Self::parse);
        by_part.or_else(|| location.rsplit(' ').take(2).filter(is_code).find_map(Self::parse))
    }

    /// Reads one region, or the groups `us-states` and `canada`.
    pub fn group(name: &str) -> Option<Vec<Self>> {
        match name {
            "us-states" => Some(Self::all().filter(|region| region.is_us_state()).collect()),
            "canada" => Some(Self::all().filter(|region| region.dxcc() == CANADA).collect()),
            _ => Some(vec![Self::parse(name)?]),
        }
    }

    /// The province that a Canadian prefix and digit stand for.
    pub fn of_canadian(prefix: &str, digit: u8) -> Option<Self> {
        let codes: &[&str] = match prefix.get(..2)? {
            "VE" | "VA" | "VB" | "VC" | "VG" | "VX" | "CF" | "CG" | "CJ" | "CK" | "XL" | "XM" => {
                &["", "NS", "QC", "ON", "MB", "SK", "AB", "BC", "NT", "NB"]
            }
            "VO" => &["", "NL", "NL"],
            "VY" => &["NU", "YT", "PE"],
            _ => &[],
        };
        Self::parse(codes.get(usize::from(digit))?)
    }

    pub fn code(self) -> &'static str {
        self.facts().code
    }

    pub fn dxcc(self) -> u16 {
        self.facts().dxcc
    }

    pub fn call_area(self) -> Option<u8> {
        self.facts().call_area
    }

    pub fn is_us_state(self) -> bool {
        in_fifty_states(self.dxcc()) && self.code() != "DC"
    }

    pub fn has_capital(self, city: &str) -> bool {
        let town = || city.bytes().take_while(|&byte| byte != b',');
        let letters = || town().filter(u8::is_ascii_alphabetic).map(|byte| byte.to_ascii_lowercase());
        self.facts().capital.iter().any(|capital| letters().eq(capital.bytes()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_groups_hold_fifty_states_and_thirteen_provinces() {
        assert_eq!(["us-states", "canada"].map(|name| Region::group(name).unwrap().len()), [50, 13]);
    }

    #[test]
    fn capitals_are_matched_loosely_but_only_in_their_state() {
        assert!(Region::parse("minnesota").unwrap().has_capital("ST. PAUL, MN"));
        assert!(!Region::parse("MA").unwrap().has_capital("Salem"));
        assert!(!Region::parse("DC").unwrap().has_capital(""));
    }
}
