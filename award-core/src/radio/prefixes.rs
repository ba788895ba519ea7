//! DXCC entities and their prefixes, from a table in the layout of AD1C's `cty.csv`.

use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::{Callsign, UNITED_STATES, looks_like_call, split_at_digit};
use crate::base::groups::distinct;
use crate::base::text::squash;

const GUANTANAMO_BAY: u16 = 105;
const CONTINENTS: [&str; 7] = ["AF", "AN", "AS", "EU", "NA", "OC", "SA"];

static BUILT_IN: LazyLock<Arc<Prefixes>> =
    LazyLock::new(|| Arc::new(Prefixes::parse(include_str!("../../data/prefixes.csv")).unwrap_or_default()));

#[derive(Debug)]
struct Entity {
    name: String,
    continent: &'static str,
}

#[derive(Debug, Default)]
pub(crate) struct Prefixes {
    entities: FxHashMap<u16, Entity>,
    by_name: FxHashMap<String, u16>,
    by_prefix: FxHashMap<Box<str>, u16>,
    by_call: FxHashMap<Box<str>, u16>,
}

impl Prefixes {
    pub fn built_in() -> Arc<Self> {
        BUILT_IN.clone()
    }

    /// Fails with the number of the first line that is not an entity.
    pub fn parse(text: &str) -> Result<Self, u32> {
        let mut table = Self::default();
        for (line, number) in text.lines().zip(1u32..).filter(|(line, _)| !line.trim().is_empty()) {
            table.add_line(line).ok_or(number)?;
        }
        Ok(table)
    }

    fn add_line(&mut self, line: &str) -> Option<()> {
        let [primary, name, dxcc, continent, _, _, _, _, _, entries] =
            line.splitn(10, ',').collect::<Vec<_>>().try_into().ok()?;
        let dxcc = dxcc.parse().ok()?;
        let continent = CONTINENTS.into_iter().find(|known| *known == continent)?;
        // A starred line is a contest region within another entity.
        if !primary.starts_with('*') {
            self.entities.insert(dxcc, Entity { name: name.to_owned(), continent });
        }
        self.by_name.insert(squash(name), dxcc);
        for entry in entries.trim_end().strip_suffix(';')?.split_whitespace() {
            let entry = entry.split(['(', '[', '<', '{', '~']).next()?;
            match entry.strip_prefix('=') {
                Some(call) => self.by_call.insert(call.into(), dxcc),
                None => self.by_prefix.insert(entry.into(), dxcc),
            };
        }
        Some(())
    }

    pub fn entity_count(&self) -> usize {
        self.entities.len()
    }

    pub fn is_continent(code: &str) -> bool {
        CONTINENTS.contains(&code)
    }

    pub fn current(&self) -> impl Iterator<Item = u16> {
        distinct(self.entities.keys().copied()).into_iter()
    }

    pub fn name(&self, dxcc: u16) -> String {
        self.entities.get(&dxcc).map_or_else(|| format!("DXCC {dxcc}"), |entity| entity.name.clone())
    }

    pub fn continent(&self, dxcc: u16) -> Option<&'static str> {
        self.entities.get(&dxcc).map(|entity| entity.continent)
    }

    pub fn named(&self, country: &str) -> Option<u16> {
        match squash(country).as_str() {
            "us" | "usa" | "unitedstatesofamerica" => Some(UNITED_STATES),
            "germany" => self.by_name.get("fedrepofgermany").copied(),
            name => self.by_name.get(name).copied(),
        }
    }

    /// Where the station is, going by `call` as signed.
    pub fn entity_of(&self, call: &str, parts: &Callsign) -> Option<u16> {
        if let Some(&dxcc) = self.by_call.get(call) {
            return Some(dxcc);
        }
        if let Some(dxcc) = parts.location.and_then(|location| self.of_location(location)) {
            return Some(dxcc);
        }
        let (prefix, _, suffix) = split_at_digit(parts.base).filter(|_| looks_like_call(parts.base))?;
        if let Some(digit) = parts.digit {
            let signs_in_the_states = is_us_prefix(prefix);
            return if signs_in_the_states {
                Some(UNITED_STATES)
            } else {
                self.longest(&format!("{prefix}{digit}"))
            };
        }
        self.by_call.get(parts.base).copied().or_else(|| match self.longest(parts.base)? {
            // Only KG4 calls with two letters are issued there.
            GUANTANAMO_BAY if suffix.len() != 2 => Some(UNITED_STATES),
            dxcc => Some(dxcc),
        })
    }

    fn of_location(&self, location: &str) -> Option<u16> {
        if location.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return self.by_prefix.get(location).copied();
        }
        self.longest(location)
    }

    fn longest(&self, call: &str) -> Option<u16> {
        (1..=call.len().min(8)).rev().find_map(|length| self.by_prefix.get(call.get(..length)?).copied())
    }
}

pub(crate) fn is_us_prefix(prefix: &str) -> bool {
    matches!(prefix.as_bytes(), [b'K' | b'N' | b'W', ..] | [b'A', b'A'..=b'L', ..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn calls_resolve_as_signed() {
        let table = Prefixes::built_in();
        let cases =
            [("VE3/K1ZZZ", 1), ("K1ZZZ/KP4", 202), ("KH6ZZZ/4", 291), ("UA3ZZZ/9", 15), ("4U1UN", 289)];
        for (call, dxcc) in cases.into_iter().chain([("VP2EZZ", 12), ("M/K1ZZZ", 223), ("K1ZZZ/LH", 291)]) {
            assert_eq!(table.entity_of(call, &Callsign::parse(call)), Some(dxcc), "{call}");
        }
        assert_eq!(table.entity_count(), 340);
    }
}
