//! A whole rule file.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::forms::{List, Word};
use super::keys::{Items, OwnKey};
use super::members::Members;
use super::mistake::{Mistake, Place, RuleError};
use super::readings::{Reading, Use};
use super::values::{Date, Id};
use super::{Award, Filter, Key, Kind, Measure, Task, Test};
use crate::base::amount::Amount;
use crate::base::text::{Text, has_words, words};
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
    /// The address of the sponsor's rules.
    pub url: Option<String>,
    /// No new contact can count.
    #[serde(default)]
    pub closed: bool,
    /// Each thing in this file that was not seen in the sponsor's rules.
    #[serde(default)]
    pub unconfirmed: List<String>,
    /// Why a log can only estimate the result.
    pub estimate: Option<String>,
    /// Awards that are announced but have no rules yet.
    #[serde(default)]
    pub unpublished: List<String>,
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
    /// Filters with names, for `is`.
    #[serde(default)]
    pub conditions: BTreeMap<String, Filter>,
    /// Keys of the programme's own.
    #[serde(default)]
    pub keys: BTreeMap<String, OwnKey>,
    /// For a key: values that count as others, such as `state = { DC = "MD" }`.
    #[serde(default)]
    alias: BTreeMap<Key, BTreeMap<String, Word>>,
    /// The club's roster.
    pub members: Option<Members>,
    /// Questions that the club's text leaves open.
    #[serde(default)]
    pub readings: List<Reading>,
    /// Things that only the applicant can confirm.
    #[serde(default)]
    pub facts: List<Fact>,
    /// The awards.
    pub awards: List<Award>,
    /// Small logs with the results that they must give.
    #[serde(default)]
    pub examples: List<Example>,
    /// For a key, a value and the one that it counts as.
    #[serde(skip)]
    pub aliases: Vec<(Key, i64, i64)>,
    /// How the values that the file lists are written.
    #[serde(skip)]
    pub texts: Vec<(i64, Text)>,
    #[serde(skip)]
    pub warnings: Vec<RuleError>,
    /// Whether a rule could depend on the wording of a name or a comment.
    #[serde(skip)]
    pub reads_fields: bool,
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
    /// The award that it is about, or an endorsement such as `my-award/40m`.
    pub award: Word,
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
    pub facts: List<String>,
    /// The choice for each reading that is not at its default.
    #[serde(default)]
    pub readings: BTreeMap<String, Word>,
    /// The expected count, in the award's own unit.
    pub worked: Option<Amount>,
    /// The expected count on confirmed contacts.
    pub confirmed: Option<Amount>,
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

    /// Reads the lists whose meaning depends on a key beside them.
    pub(super) fn prepare(&mut self, file: Place) -> Result<(), Mistake> {
        for (name, own) in &mut self.keys {
            let place = file.key("keys").key(name);
            let key = Key::try_from(Word(name.clone())).ok().filter(|key| matches!(key, Key::Own(_)));
            let key = key.ok_or_else(|| {
                place.mistake("a key's name is small letters, digits and hyphens, and not a built-in key's")
            })?;
            own.listed = Items::parse(key, &own.of, &[]).map_err(|cause| place.key("of").mistake(cause))?;
            self.texts.extend(own.listed.texts.clone());
        }
        for (key, (from, to)) in
            self.alias.iter().flat_map(|(key, table)| table.iter().map(move |pair| (key.portable(), pair)))
        {
            let place = file.key("alias").find(from);
            let parse = |word: &Word| {
                Items::parse(key, std::slice::from_ref(word), &[]).map_err(|cause| place.mistake(cause))
            };
            let (from, to) = (parse(&Word(from.clone()))?, parse(to)?);
            place.require(to.len() == 1, "an alias stands for one value")?;
            self.aliases.extend(from.iter().map(|&from| (key, from, to[0])));
            self.texts.extend(to.texts);
        }
        for (position, award) in self.awards.iter_mut().enumerate() {
            if award.kind() == Kind::Collection {
                award.prepare_collection(file.key("awards").item(position))?;
                self.texts.extend(award.listed.texts.clone());
            }
            for (line, number) in award.lines.iter_mut().zip(1..).filter(|(line, _)| line.id.is_empty()) {
                line.id = format!("line-{number}");
            }
            for line in award.lines.iter().flat_map(|line| line.ways()) {
                if let Task::Cover { items, .. } = &line.task {
                    self.texts.extend(items.texts.clone());
                }
            }
        }
        let in_filters = self.leaves().filter_map(|leaf| {
            if let Test::In(_, items) = leaf.0 { Some(items.texts.clone()) } else { None }
        });
        let in_filters: Vec<_> = in_filters.flatten().collect();
        self.texts.extend(in_filters);
        self.reads_fields = self.members.is_some() || !self.named_fields().is_empty();
        Ok(())
    }

    /// Every test in the file, each with whether it stands under a `not` or an `except`.
    pub fn leaves(&self) -> impl Iterator<Item = (&Test, bool)> {
        let of_keys = self.keys.values().flat_map(|own| &own.from).map(|origin| &origin.0.filter);
        let filters = self.awards.iter().flat_map(Award::filters).chain([&self.filter]);
        filters.chain(self.conditions.values()).chain(of_keys).flat_map(Filter::leaves)
    }

    /// The keys that filters and the programme's own keys rest on.
    pub fn keys_of_conditions(&self) -> impl Iterator<Item = Key> {
        let in_filters =
            self.leaves().filter_map(|leaf| if let Test::In(key, _) = leaf.0 { Some(*key) } else { None });
        in_filters.chain(self.keys.values().flat_map(|own| &own.from).map(|origin| origin.0.key))
    }

    /// Every key that the file names.
    pub fn named_keys(&self) -> Vec<Key> {
        self.awards
            .iter()
            .flat_map(Award::keys)
            .chain(self.keys_of_conditions())
            .chain(self.alias.keys().copied())
            .collect()
    }

    /// Every field that the file names.
    pub fn named_fields(&self) -> Vec<String> {
        let measured =
            self.awards.iter().flat_map(|award| &award.worth).filter_map(|worth| worth.0.from.as_ref());
        let measured =
            measured.filter_map(|measure| if let Measure::Field(name) = measure { Some(name) } else { None });
        let tested = self.leaves().filter_map(|leaf| match leaf.0 {
            Test::FieldIs(name, _) | Test::FieldGiven(name, _) | Test::Within(Measure::Field(name), _) => {
                Some(name)
            }
            _ => None,
        });
        let keyed = self
            .named_keys()
            .into_iter()
            .filter_map(|key| if let Key::Field(name) = key { Some(name.to_string()) } else { None });
        let of_members = self.members.iter().filter_map(|members| members.logged_number.as_ref());
        crate::base::groups::distinct(measured.chain(tested).chain(of_members).cloned().chain(keyed))
    }

    /// The tags that its rules look for.
    pub fn tags(&self) -> Vec<String> {
        let tags =
            self.leaves().flat_map(|(test, _)| if let Test::Tag(tags) = test { &tags[..] } else { &[] });
        crate::base::groups::distinct(tags.cloned())
    }

    pub fn facts_for<'a>(&'a self, award: &'a Award) -> impl Iterator<Item = &'a Fact> {
        self.facts.iter().filter(|fact| award.facts.iter().any(|id| id.0 == fact.id.0))
    }

    /// The award that this one comes `after`, and so on down.
    pub fn below<'a>(&'a self, award: &'a Award) -> impl Iterator<Item = &'a Award> {
        let next = |above: &&Award| {
            above.after.as_ref().and_then(|id| self.awards.iter().find(|other| other.id() == id.0))
        };
        std::iter::successors(Some(award), next).skip(1)
    }

    pub fn condition(&self, name: &str) -> &Filter {
        static NONE: Filter = Filter { tests: Vec::new(), otherwise: None };
        self.conditions.get(name).unwrap_or(&NONE)
    }

    pub fn own_key(&self, key: Key) -> Option<&OwnKey> {
        if let Key::Own(name) = key { self.keys.get(name.as_str()) } else { None }
    }

    pub fn rank_name<'a>(&'a self, id: &'a str) -> &'a str {
        self.members.as_ref().and_then(|members| members.ranks.get(id)).map_or(id, |rank| &rank.name)
    }

    /// Whether what a contact means to it does not depend on the rest of the log.
    pub fn judges_contacts_alone(&self) -> bool {
        !self.leaves().any(|leaf| matches!(leaf.0, Test::First(_) | Test::EverNetControl(_)))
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
        let in_filters = self.leaves().filter_map(|leaf| match leaf {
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
                award.kind() == Kind::Checklist
                    && group
                        .last()
                        .zip(award.after.as_ref())
                        .is_some_and(|(last, after)| last.id() == after.0)
            };
            match groups.iter_mut().find(follows) {
                Some(group) => group.push(award),
                None => groups.push(vec![award]),
            }
        }
        groups
    }
}
