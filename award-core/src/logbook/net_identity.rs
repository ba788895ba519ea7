//! What a net's name says, whichever way it is spelled.

use crate::base::groups::distinct;
use crate::base::text::{Text, words};
use crate::radio::{Band, Mode};

/// Words that people put in a net's name or leave out as they please.
const FILLERS: [&str; 18] = [
    "the", "net", "nets", "on", "and", "club", "century", "cc", "ccn", "inc", "award", "awards", "m",
    "meter", "meters", "metre", "metres", "mtr",
];
/// In shorter words, one letter makes another word: west and test.
const SHORTEST_MISSPELLED: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Sitting {
    Early,
    Late,
}

/// Two spellings of one name are equal. A part that is `None` was not said.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct NetIdentity {
    pub band: Option<Band>,
    mode: Option<Text>,
    sitting: Option<Sitting>,
    /// The rest, in lower case and in order.
    words: Vec<String>,
}

impl NetIdentity {
    pub fn of(name: &str) -> Self {
        let mut identity = Self::default();
        let mut rest = Vec::new();
        for chunk in name.to_lowercase().split(|c: char| !c.is_alphanumeric()) {
            if let (None, Some(mode)) = (&identity.mode, Mode::listed(chunk)) {
                identity.mode = Some(mode.name);
                continue;
            }
            for word in words(chunk).filter(|word| !FILLERS.contains(word)) {
                match (identity.band, band_in_metres(word), identity.sitting, sitting(word)) {
                    (None, Some(band), ..) => identity.band = Some(band),
                    (.., None, Some(sitting)) => identity.sitting = Some(sitting),
                    _ => rest.push(word.to_owned()),
                }
            }
        }
        Self { words: distinct(rest), ..identity }
    }

    /// With the band and mode that a list gives in columns of their own.
    pub fn on(&self, band: Option<Band>, mode: Option<&Mode>) -> Self {
        let mode = self.mode.clone().or_else(|| mode.map(|mode| mode.name.clone()));
        Self { band: self.band.or(band), mode, ..self.clone() }
    }

    /// Takes in what another telling of the same net adds.
    pub fn learn(&mut self, other: &Self) {
        self.band = self.band.or(other.band);
        self.mode = self.mode.take().or_else(|| other.mode.clone());
        self.sitting = self.sitting.or(other.sitting);
    }

    /// How many of band, mode and early or late it leaves unsaid.
    pub fn vagueness(&self) -> usize {
        [self.band.is_none(), self.mode.is_none(), self.sitting.is_none()].into_iter().map(usize::from).sum()
    }

    pub fn conflicts_with(&self, other: &Self) -> bool {
        differ(&self.band, &other.band)
            || differ(&self.mode, &other.mode)
            || differ(&self.sitting, &other.sitting)
    }

    /// Whether this may be `other` with a slip of the pen, or with a detail left out.
    pub fn resembles(&self, other: &Self) -> bool {
        let shares_a_detail = (self.band.is_some() && self.band == other.band)
            || (self.sitting.is_some() && self.sitting == other.sitting);
        let says_as_much = (self.band, self.sitting) == (other.band, other.sitting);
        (shares_a_detail || says_as_much)
            && !self.conflicts_with(other)
            && self.words.len() == other.words.len()
            && self.words.iter().zip(&other.words).all(|(own, theirs)| is_same_word(own, theirs))
    }
}

fn differ<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> bool {
    a.is_some() && b.is_some() && a != b
}

/// The `40` of `40m`, `40 Meters` or a bare `40`.
fn band_in_metres(word: &str) -> Option<Band> {
    let band = Band::parse(&format!("{}m", word.parse::<u8>().ok()?))?;
    (word == "75" || band.name().strip_suffix('m') == Some(word)).then_some(band)
}

fn sitting(word: &str) -> Option<Sitting> {
    if word == "late" { Some(Sitting::Late) } else { is_same_word(word, "early").then_some(Sitting::Early) }
}

fn is_same_word(a: &str, b: &str) -> bool {
    const LONGEST: usize = 30;
    let may_be_misspelled =
        (SHORTEST_MISSPELLED..=LONGEST).contains(&a.len().max(b.len())) && a.starts_with(char::is_alphabetic);
    a == b || (may_be_misspelled && strsim::osa_distance(a, b) == 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    const NAME: &str = "Hilltop 75m SSB Early Net";

    #[test]
    fn spellings_of_one_name_are_equal() {
        for other in
            ["HILLTOP 80 Meter SSB early", "The Hilltop Club Early 75M LSB net", "Hilltop-75-Phone-Erly"]
        {
            assert_eq!(NetIdentity::of(other), NetIdentity::of(NAME), "{other}");
        }
    }

    #[test]
    fn a_detail_may_be_left_out_but_not_contradicted() {
        let resembles = |other: &str| NetIdentity::of(other).resembles(&NetIdentity::of(NAME));
        for other in ["Hilltop 75m Net", "Hilltop Early Net", "Hiltop 75m SSB Early Net"] {
            assert!(resembles(other), "{other}");
        }
        for other in
            ["Hilltop 40m Early", "Hilltop 75m CW", "Hilltop 75m Late", "Hilltop 75m Test", "Hilltop Net"]
        {
            assert!(!resembles(other), "{other}");
        }
    }
}
