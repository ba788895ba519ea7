//! Lists of values in which `*` stands for any text, `?` for one character and `#` for one digit.

use std::collections::BTreeSet;

use serde::Deserialize;
use smallvec::SmallVec;

use super::forms::{List, Word};

/// Case does not matter. A long list costs little more than a short one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "List<Word>", inline))]
#[serde(from = "List<Word>")]
pub(crate) struct Patterns {
    exact: BTreeSet<String>,
    wild: Vec<String>,
}

impl From<List<Word>> for Patterns {
    fn from(words: List<Word>) -> Self {
        words.0.into_iter().map(|word| word.0).collect()
    }
}

impl FromIterator<String> for Patterns {
    fn from_iter<I: IntoIterator<Item = String>>(patterns: I) -> Self {
        let patterns = patterns.into_iter().map(|pattern| pattern.trim().to_uppercase());
        let (wild, exact): (Vec<_>, Vec<_>) = patterns.partition(|pattern| pattern.contains(['*', '?', '#']));
        Self { exact: exact.into_iter().collect(), wild }
    }
}

impl Patterns {
    pub fn is_empty(&self) -> bool {
        self.exact.is_empty() && self.wild.is_empty()
    }

    /// `text` must be in capitals.
    pub fn matches(&self, text: &str) -> bool {
        self.exact.contains(text) || self.wild.iter().any(|pattern| pattern == text || fits(pattern, text))
    }

    pub fn iter(&self) -> impl Iterator<Item = &String> {
        self.exact.iter().chain(&self.wild)
    }
}

/// Each piece between stars is put as early as it can go, which never spoils a later one.
fn fits(pattern: &str, text: &str) -> bool {
    let text: SmallVec<[char; 16]> = text.chars().collect();
    let is_at = |piece: &str, start: usize| {
        let same = |(wanted, offset)| {
            text.get(offset).is_some_and(|&found: &char| {
                wanted == found || wanted == '?' || (wanted == '#' && found.is_ascii_digit())
            })
        };
        piece.chars().zip(start..).all(same)
    };
    let Some((first, rest)) = pattern.split_once('*') else {
        return pattern.chars().count() == text.len() && is_at(pattern, 0);
    };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let after_middle = middle.split('*').try_fold(first.chars().count(), |from, piece| {
        Some((from..=text.len()).find(|&start| is_at(piece, start))? + piece.chars().count())
    });
    let last_start = text.len().checked_sub(last.chars().count());
    is_at(first, 0)
        && after_middle.zip(last_start).is_some_and(|(end, start)| end <= start && is_at(last, start))
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn wildcards_cover_the_whole_text() {
        assert!(
            [("*-####*", "US-13638"), ("VE0*", "VE0"), ("K2?", "K2A"), ("*", ""), ("A*A", "AA")]
                .iter()
                .all(|(a, b)| fits(a, b))
        );
        assert!(
            ![("*-####*", "US-136"), ("K2?", "K2AB"), ("A*A", "A"), ("#", "A")]
                .iter()
                .any(|(a, b)| fits(a, b))
        );
    }
}
