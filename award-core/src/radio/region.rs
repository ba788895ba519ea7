//! US states, the District of Columbia, and Canada's provinces and territories.

use std::sync::LazyLock;

use super::{CANADA, in_fifty_states};
use crate::base::text::squash;

struct Facts {
    code: &'static str,
    spellings: Vec<String>,
    dxcc: u16,
    call_area: Option<u8>,
    capital: Vec<String>,
}

static REGIONS: LazyLock<Vec<Facts>> = LazyLock::new(|| {
    let spellings = |names: &str| names.split_terminator('|').map(squash).collect();
    let row = |line: &'static str| {
        let [code, names, dxcc, area, capital] = line.split(',').collect::<Vec<_>>().try_into().ok()?;
        Some(Facts {
            code,
            spellings: spellings(&format!("{code}|{names}")),
            dxcc: dxcc.parse().ok()?,
            call_area: area.parse().ok(),
            capital: spellings(capital),
        })
    };
    include_str!("../../data/regions.csv").lines().filter_map(row).collect()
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

    /// Reads a code or a name.
    pub fn parse(text: &str) -> Option<Self> {
        let text = squash(text);
        Self::all().find(|region| region.facts().spellings.contains(&text))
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
