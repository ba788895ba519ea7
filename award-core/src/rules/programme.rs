//! A whole rule file.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::readings::{Reading, Use};
use super::values::{Date, Id, List, Word};
use super::{Award, Filter, Test};
use crate::base::text::{has_words, words};
use crate::read::RosterRow;

/// An award programme.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Programme {
    /// The version of the rule-file format: 1.
    #[cfg_attr(test, schemars(range(min = 1, max = 1)))]
    #[expect(dead_code, reason = "the loader checks it before the rest of the file")]
    format: u32,
    /// Names the programme. A file with the id of a built-in programme replaces it.
    pub id: Id,
    /// The programme's title.
    pub name: String,
    /// Who gives the awards.
    #[serde(default)]
    pub club: String,
    /// A few sentences for members.
    #[serde(default)]
    pub text: String,
    /// Awards that are announced but have no rules yet.
    #[serde(default)]
    pub unpublished: Vec<String>,
    /// Words in the names of the club's nets. When given, only contacts on those nets count.
    #[serde(default)]
    pub nets: List<Word>,
    /// Words in the names of nets that never count; `test` by default.
    #[serde(default = "test_nets")]
    skip_nets: List<Word>,
    /// The first date that counts.
    pub from: Option<Date>,
    /// The last date that counts.
    pub to: Option<Date>,
    /// Whose clock dates are on; `utc` by default.
    #[serde(default)]
    pub clock: Clock,
    /// A contact's day: its date (`date`, the default) or the `evening` on which its net session began.
    #[serde(default)]
    pub day: DayRule,
    /// A US call area goes by the digit as `signed` (the default) or by the logged `state`.
    #[serde(default)]
    pub call_area: AreaRule,
    /// Which contacts count for any of the awards.
    #[serde(default, rename = "where")]
    pub filter: Filter,
    /// Questions that the club's text leaves open.
    #[serde(default)]
    pub readings: Vec<Reading>,
    /// Things that only the applicant can confirm.
    #[serde(default)]
    pub facts: Vec<Fact>,
    /// The awards.
    pub awards: Vec<Award>,
    /// Small logs with the results that they must give.
    #[serde(default)]
    pub examples: Vec<Example>,
    /// Where the file switches on a reading.
    #[serde(skip)]
    pub uses: Vec<Use>,
    /// Stands for the file's text and the readings chosen.
    #[serde(skip)]
    pub digest: u64,
}

fn test_nets() -> List<Word> {
    List(vec![Word("test".into())])
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Clock {
    #[default]
    Utc,
    Local,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum DayRule {
    #[default]
    Date,
    Evening,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum AreaRule {
    #[default]
    Signed,
    State,
}

/// Something that the applicant attests.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Fact {
    /// Names the fact for an award's `facts`.
    pub id: Id,
    /// The statement to tick.
    pub text: String,
}

/// A worked example.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Example {
    /// What it shows.
    pub name: String,
    /// The award that it is about.
    pub award: Id,
    /// Input files, each as text: logs, rosters or lists of nets.
    pub files: List<String>,
    /// The applicant's call.
    pub call: Option<String>,
    /// The applicant's state.
    pub state: Option<String>,
    /// The applicant's time zone.
    pub time_zone: Option<String>,
    /// The facts attested.
    #[serde(default)]
    pub facts: Vec<String>,
    /// The choice for each reading that is not at its default.
    #[serde(default)]
    pub readings: BTreeMap<String, String>,
    /// The expected `earned`, `awaiting-cards`, `needs-info` or `in-progress`.
    pub status: Option<String>,
    /// The expected points.
    pub points: Option<u32>,
    /// The expected number of tiers.
    pub level: Option<u32>,
    /// The expected number of filled lines.
    pub filled: Option<u32>,
}

impl Programme {
    pub fn id(&self) -> &str {
        &self.id.0
    }

    pub fn takes_contacts(&self) -> bool {
        self.awards.iter().any(|award| award.net_control.is_none())
    }

    pub fn is_own_net(&self, name: &str) -> bool {
        self.nets.is_empty() || self.nets.iter().any(|word| has_words(name, &word.0))
    }

    pub fn skips_net(&self, name: &str) -> bool {
        self.skip_nets.iter().any(|word| has_words(name, &word.0))
    }

    /// Every word by which this programme knows a net.
    pub fn net_words(&self) -> impl Iterator<Item = String> {
        let filters = self.awards.iter().flat_map(Award::filters).chain([&self.filter]);
        let in_filters = filters.flat_map(Filter::leaves).filter_map(|leaf| match leaf {
            (Test::Net(names), false) => Some(names.clone()),
            _ => None,
        });
        self.nets.iter().map(|word| word.0.clone()).chain(in_filters.flatten())
    }

    /// Whether a roster row is meant for this programme: it names no club, or this one.
    pub fn heeds(&self, row: &RosterRow) -> bool {
        row.club.as_deref().is_none_or(|club| {
            has_words(&self.club, club) && words(club).any(|word| !word.eq_ignore_ascii_case("club"))
                || has_words(club, self.id())
                || self.nets.iter().any(|word| has_words(club, &word.0))
        })
    }

    /// The awards in groups that are solved together: each series of ranks, lowest first, and each other award alone.
    pub fn series(&self) -> Vec<Vec<&Award>> {
        let mut groups: Vec<Vec<&Award>> = Vec::new();
        for award in &self.awards {
            let follows = |group: &&mut Vec<&Award>| {
                group.last().zip(award.after.as_ref()).is_some_and(|(last, after)| last.id() == after.0)
            };
            match groups.iter_mut().find(follows) {
                Some(group) => group.push(award),
                None => groups.push(vec![award]),
            }
        }
        groups
    }
}
