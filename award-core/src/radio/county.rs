//! US counties, with Alaska's four judicial districts in place of its boroughs.

use std::fmt;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Region, rows};
use crate::base::text::squash;

struct Facts {
    fips: &'static str,
    state: Region,
    name: &'static str,
    is_city: bool,
}

#[derive(Default)]
struct Table {
    all: Vec<Facts>,
    by_name: FxHashMap<(Region, String), County>,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::default();
    for [fips, state, name, kind, other_names] in rows(include_str!("../../data/counties.tsv")) {
        let Some(state) = Region::parse(state) else { continue };
        let county = County(table.all.len() as u16);
        let names = other_names.split_terminator('|').chain([name]);
        table.by_name.extend(names.map(|name| ((state, name_key(name)), county)));
        table.all.push(Facts { fips, state, name, is_city: kind == "city" });
    }
    table
});

fn name_key(name: &str) -> String {
    let mut key = if name.contains('&') { squash(&name.replace('&', "and")) } else { squash(name) };
    let openings = ["cityandboroughof", "cityandcountyof", "municipalityof", "countyof"];
    if let Some(bare) = openings.iter().find_map(|opening| key.strip_prefix(opening)) {
        key = bare.to_owned();
    } else if let Some(city) = key.strip_prefix("cityof") {
        key = format!("{}city", city.trim_end_matches("city"));
    }
    let endings = ["county", "parish", "cityandborough", "borough", "censusarea", "municipality"];
    if let Some(bare) = endings.iter().find_map(|ending| key.strip_suffix(ending)) {
        key.truncate(bare.len());
    }
    if key.contains("saint") { key.replace("saint", "st") } else { key }
}

/// A county, or an independent city that lies in none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct County(pub u16);

impl County {
    /// The counties, without the independent cities.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..TABLE.all.len() as u16).map(Self).filter(|county| !county.is_city())
    }

    /// Reads `MA,Franklin`, or a bare name within `state`.
    pub fn parse(text: &str, state: Option<Region>) -> Option<Self> {
        let (state, name) = match text.split_once(',') {
            Some((first, second)) => match Region::parse(first).filter(|_| first.trim().len() == 2) {
                Some(state) => (state, second),
                None => (Region::parse(second)?, first),
            },
            None => (state?, text),
        };
        TABLE.by_name.get(&(state, name_key(name))).copied()
    }

    fn facts(self) -> &'static Facts {
        &TABLE.all[usize::from(self.0)]
    }

    /// The Census Bureau's code. Alaska's districts have none, and are numbered from 02901.
    pub fn fips(self) -> &'static str {
        self.facts().fips
    }

    pub fn state(self) -> Region {
        self.facts().state
    }

    /// As ADIF's `CNTY` has it: `MA,Franklin`.
    pub fn in_adif(self) -> String {
        format!("{},{}", self.state().code(), self.facts().name.replace('ñ', "n"))
    }

    pub fn is_city(self) -> bool {
        self.facts().is_city
    }
}

impl fmt::Display for County {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {}", self.facts().name, self.state().code())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_of_the_3077_counties_is_found_by_the_name_that_it_prints() {
        assert_eq!(
            County::all().filter(|&county| County::parse(&county.to_string(), None) == Some(county)).count(),
            3077
        );
    }

    #[test]
    fn names_match_loosely_and_a_shared_name_is_the_county() {
        let cases = [
            ("NM,DONA ANA", "Doña Ana, NM"),
            ("MO,Sainte Genevieve County", "Ste. Genevieve, MO"),
            ("MD,Baltimore", "Baltimore, MD"),
            ("MO,Saint Louis City", "St. Louis City, MO"),
            ("AK,Kenai Peninsula Borough", "Third Judicial District, AK"),
            ("VA,Salem", "Salem City, VA"),
            ("MD,City of Baltimore", "Baltimore City, MD"),
            ("MT,Lewis & Clark", "Lewis and Clark, MT"),
            ("AK,Municipality of Anchorage", "Third Judicial District, AK"),
            ("SD,Shannon", "Oglala Lakota, SD"),
            ("MO,Shannon", "Shannon, MO"),
            ("FL,Dade", "Miami-Dade, FL"),
            ("VA,Bedford City", "Bedford, VA"),
            ("AK,Copper River Census Area", "Third Judicial District, AK"),
        ];
        for (text, name) in cases {
            assert_eq!(County::parse(text, None).unwrap().to_string(), name);
        }
    }
}
