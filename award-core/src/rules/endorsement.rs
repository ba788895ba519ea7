//! One award repeated for each band, mode or year. Each endorsement becomes an award of its own.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::forms::{List, Word, Written};
use super::keys::{Items, MOST_KEYS};
use super::levels::Levels;
use super::values::{Count, Id};
use super::{Award, Filter, Flag, Key, KeyValues, Scope, Test};
use crate::base::groups::numbered;
use crate::logbook::ContactIndex;

/// One entry of `endorse` makes no more than this, the lowest values first.
const MOST_FROM_ONE_ENTRY: usize = 500;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Written<Word, Endorse>", inline))]
#[serde(try_from = "Written<Word, Endorse>")]
pub(crate) struct EndorseEntry(pub Endorse);

/// An endorsement, or one for each value of some keys.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Endorse {
    /// There is one for each value of these keys that a contact counts for.
    pub by: List<Key>,
    /// Its id, or with `by` the end of each id.
    id: Option<Id>,
    /// Its title; the id by default.
    name: Option<String>,
    /// Further conditions. A `satellite`, `relayed` or `cross_band` here takes the place of the award's own.
    #[serde(rename = "where")]
    pub filter: Filter,
    /// Its goal; the award's by default.
    goal: Option<Count>,
}

impl TryFrom<Written<Word, Endorse>> for EndorseEntry {
    type Error = String;

    fn try_from(written: Written<Word, Endorse>) -> Result<Self, String> {
        let mut endorse = written.expand(|word| {
            Ok(match word.0.as_str() {
                "satellite" => Endorse {
                    id: Some(Id(word.0)),
                    filter: Filter { tests: vec![Test::Flag(Flag::Satellite, true)], otherwise: None },
                    ..Endorse::default()
                },
                _ => Endorse { by: List(vec![word.try_into()?]), ..Endorse::default() },
            })
        })?;
        endorse.by.iter_mut().for_each(|key| *key = key.portable());
        match endorse.by.iter().find(|key| matches!(key, Key::Contact | Key::Session | Key::StationState)) {
            Some(key) => Err(format!("an award cannot be endorsed by `{}`", key.id())),
            None if endorse.by.len() > MOST_KEYS => Err("`by` takes up to 3 keys".into()),
            None if endorse.by.is_empty() && endorse.id.is_none() => {
                Err("an endorsement needs `by` or an `id`".into())
            }
            None => Ok(Self(endorse)),
        }
    }
}

/// An endorsement with the contacts that pass its conditions.
pub(crate) struct Endorsement {
    /// Such as `20m`.
    pub id: String,
    pub name: String,
    /// Its id is that of the award, a slash and the endorsement's.
    pub award: Award,
    pub contacts: Vec<ContactIndex>,
}

impl Endorse {
    fn filter_within(&self, award: &Award) -> Filter {
        let is_replaced = |test: &&Test| matches!(test, Test::Flag(flag, _) if self.filter.tests.iter().any(|own| matches!(own, Test::Flag(same, _) if same == flag)));
        let kept = Filter {
            tests: award.filter.tests.iter().filter(|test| !is_replaced(test)).cloned().collect(),
            ..award.filter.clone()
        };
        Filter { tests: vec![Test::All(kept), Test::All(self.filter.clone())], otherwise: None }
    }
}

impl Scope<'_> {
    /// Those of `among` that the award or one of its endorsements could use.
    pub fn reach(&self, award: &Award, among: &FixedBitSet) -> FixedBitSet {
        let among = self.candidates(award, among);
        let mut reach = FixedBitSet::with_capacity(among.len());
        if !award.only_endorsed {
            reach = self.select(&award.filter, &among);
        }
        for EndorseEntry(entry) in &award.endorse {
            reach |= self.select(&entry.filter_within(award), &among);
        }
        reach
    }

    /// Most of a log is outside any list of regions. That is quicker to tell than what an award's conditions ask.
    fn candidates(&self, award: &Award, among: &FixedBitSet) -> FixedBitSet {
        let mut candidates = among.clone();
        if award.also.is_empty() && matches!(award.collect[0], Key::State | Key::Prefecture) {
            let classes = self.classes(&award.collect[..1], among);
            let is_listed = |value: &i64| award.listed.is_empty() || award.listed.has(*value);
            let brings =
                |&first: &ContactIndex| self.all_values(&award.collect[0], first).iter().any(is_listed);
            let of_class: Vec<bool> = classes.firsts.iter().map(brings).collect();
            for (class, index) in classes.of_each.into_iter().zip(among.ones()) {
                candidates.set(index, of_class[class as usize]);
            }
        }
        candidates
    }

    /// The endorsements that some of `among` pass the conditions of. Of two with one id, the earlier entry's stands.
    pub fn endorsements(&self, award: &Award, among: &FixedBitSet) -> Vec<Endorsement> {
        let mut all: Vec<Endorsement> = Vec::new();
        for EndorseEntry(entry) in &award.endorse {
            let filter = entry.filter_within(award);
            let mut groups = self.grouped(&entry.by, &self.select(&filter, among));
            let order = |values: &KeyValues| -> Vec<_> {
                entry
                    .by
                    .iter()
                    .zip(values)
                    .map(|(&key, &value)| (if key.is_text() { 0 } else { value }, self.code(key, value)))
                    .collect()
            };
            groups.sort_by_cached_key(|(values, _)| order(values));
            for (values, contacts) in groups.into_iter().take(MOST_FROM_ONE_ENTRY) {
                let endorsement = self.endorsement(award, entry, &filter, values, contacts);
                if all.iter().all(|other| other.id != endorsement.id) {
                    all.push(endorsement);
                }
            }
        }
        all
    }

    /// By their first value of each key. Contacts that lack one are left out.
    fn grouped(&self, keys: &[Key], among: &FixedBitSet) -> Vec<(KeyValues, Vec<ContactIndex>)> {
        let classes = self.classes(keys, among);
        let mut numbers = FxHashMap::default();
        let group = |&first: &ContactIndex| Some(numbered(&mut numbers, self.values(keys, first)?) as usize);
        let of_class: Vec<_> = classes.firsts.iter().map(group).collect();
        let mut groups = vec![(KeyValues::default(), Vec::new()); numbers.len()];
        numbers.into_iter().for_each(|(values, number)| groups[number as usize].0 = values);
        for (class, index) in classes.of_each.into_iter().zip(among.ones()) {
            if let Some(group) = of_class[class as usize] {
                groups[group].1.push(index);
            }
        }
        groups
    }

    fn endorsement(
        &self,
        award: &Award,
        entry: &Endorse,
        filter: &Filter,
        values: KeyValues,
        contacts: Vec<ContactIndex>,
    ) -> Endorsement {
        let keyed = || entry.by.iter().copied().zip(values);
        let own_id = entry.id.as_ref().map(|id| id.0.clone());
        let own_name =
            entry.name.clone().or_else(|| own_id.as_ref().map(|id| id[..1].to_uppercase() + &id[1..]));
        let id = keyed()
            .map(|(key, value)| self.code(key, value).to_lowercase().replace([' ', '/'], "-"))
            .chain(own_id)
            .collect::<Vec<_>>()
            .join("-");
        let name =
            keyed().map(|(key, value)| self.label(key, value)).chain(own_name).collect::<Vec<_>>().join(" ");

        let mut own = award.clone();
        own.rename(format!("{}/{id}", award.id()), format!("{}, {name}", award.name));
        (own.filter, own.endorse, own.only_endorsed) = (filter.clone(), List::default(), false);
        own.filter.tests.splice(0..0, keyed().map(|(key, value)| Test::In(key, Items::only(value))));
        if let Some(Count(goal)) = entry.goal {
            (own.goal, own.levels) = (Some(goal), Levels::default());
        }
        Endorsement { id, name, award: own, contacts }
    }
}
