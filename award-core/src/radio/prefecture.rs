//! Japan's prefectures, by their numbers in ADIF.

use super::rows;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Prefecture(pub u8);

fn table() -> impl Iterator<Item = [&'static str; 2]> {
    rows(include_str!("../../data/prefectures.tsv"))
}

impl Prefecture {
    pub const ENTITY: u16 = 339;
    const LAST: u8 = 47;

    pub fn all() -> impl Iterator<Item = Self> {
        (1..=Self::LAST).map(Self)
    }

    /// Reads a number or a name.
    pub fn parse(text: &str) -> Option<Self> {
        let by_name = || table().find(|[_, name]| name.eq_ignore_ascii_case(text))?[0].parse().ok();
        text.parse().ok().or_else(by_name).filter(|number| (1..=Self::LAST).contains(number)).map(Self)
    }

    pub fn name(self) -> &'static str {
        table().nth(usize::from(self.0) - 1).map_or("", |[_, name]| name)
    }
}
