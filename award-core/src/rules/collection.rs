//! Awards for collecting different things: what a contact brings, and what that is worth.

use std::sync::Arc;

use serde::Deserialize;
use smallvec::{SmallVec, smallvec};

use super::forms::{List, Word, Written};
use super::keys::{Items, MOST_KEYS};
use super::mistake::{Mistake, Place};
use super::values::Count;
use super::{Award, Filter, Key, KeyValues, Measure, Part, Pick, Scope};
use crate::base::amount::Amount;
use crate::logbook::{Contact, ContactIndex};
use crate::radio::{CANADA, Prefecture, Region, in_fifty_states};

/// One thing collected, such as a state on a band.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Item {
    /// 0 for the award's `collect`, and from 1 for each of its `also`.
    pub list: usize,
    pub values: KeyValues,
}

impl Item {
    pub fn with(mut self, position: usize, value: i64) -> Self {
        self.values[position] = value;
        self
    }
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "Written<Measure, Worth>", inline))]
#[serde(try_from = "Written<Measure, Worth>")]
pub(crate) struct WorthEntry(pub Worth);

/// One way in which an item scores. It is claimed in the best way that fits.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Worth {
    /// Which contacts score this way.
    #[serde(rename = "where")]
    pub filter: Filter,
    /// Its points, which may have a fraction.
    points: Option<Amount>,
    /// A number of the contact's own to take as its points.
    pub from: Option<Measure>,
    /// A limit on the items that score this way.
    pub cap: Option<Cap>,
}

/// At most so many items for each value of a key.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Cap {
    /// The key.
    pub per: Key,
    /// How many.
    pub most: Count,
}

impl TryFrom<Written<Measure, Worth>> for WorthEntry {
    type Error = String;

    fn try_from(written: Written<Measure, Worth>) -> Result<Self, String> {
        let worth = written.expand(|measure| Ok(Worth { from: Some(measure), ..Worth::default() }))?;
        match (worth.points, &worth.from, &worth.cap) {
            (Some(points), None, _) if points > Amount::default() => Ok(Self(worth)),
            (None, Some(_), None) => Ok(Self(worth)),
            (None, Some(_), Some(_)) => Err("a `cap` goes with fixed `points`".into()),
            _ => Err("give either `points` above 0 or `from`".into()),
        }
    }
}

impl Award {
    /// Checks the keys of a collection against one another, and works out what they leave unsaid.
    pub(super) fn prepare_collection(&mut self, place: Place) -> Result<(), Mistake> {
        place.key("collect").require(self.collect.len() <= MOST_KEYS, "`collect` takes 1 to 3 keys")?;
        let listed =
            [&mut self.of, &mut self.except].map(|list: &mut List<Word>| std::mem::take(&mut list.0));
        self.collect.iter_mut().chain(self.also.iter_mut()).for_each(|key| *key = key.portable());
        let items = Items::parse(self.collect[0], &listed[0], &listed[1])
            .map_err(|cause| place.key("of").mistake(cause))?;
        place
            .key("except")
            .require(listed[1].is_empty() || !items.is_empty(), "`except` leaves nothing to collect")?;
        self.listed = Arc::new(items);

        self.has_points = !self.worth.is_empty();
        place.key("cap").require(
            self.cap.is_none() || !self.has_points,
            "with `worth`, the `cap` goes on one of its entries",
        )?;
        if !self.has_points {
            self.worth.0.push(WorthEntry(Worth {
                points: Some(1.into()),
                cap: self.cap.take(),
                ..Worth::default()
            }));
        }
        let caps = self.worth.iter().filter(|worth| worth.0.cap.is_some()).count();
        place.key("worth").require(caps <= 1, "only one entry of `worth` may have a `cap`")?;
        place.key("again").require(
            !self.again || (self.also.is_empty() && caps == 0),
            "`again` does not go with `also` or a `cap`",
        )?;
        place
            .key("only_endorsed")
            .require(!self.only_endorsed || !self.endorse.is_empty(), "`only_endorsed` needs `endorse`")?;
        place.key("goal").require(self.goal != Some(0), "leave `goal` out if there is none")?;
        // The first level earns the award, so what it needs the award needs.
        self.needs.extend(self.levels.first().into_iter().flat_map(|level| level.needs.clone()));
        Ok(())
    }

    /// The keys that make an item of one of its lists.
    pub fn item_keys(&self, list: usize) -> &[Key] {
        if list == 0 { &self.collect } else { std::slice::from_ref(&self.also[list - 1]) }
    }

    /// What its count is of.
    pub fn unit(&self) -> String {
        match (&self.unit, &self.collect[..]) {
            (Some(unit), _) => unit.clone(),
            _ if self.has_points || !self.also.is_empty() => "points".into(),
            (None, [first, others @ ..]) => {
                let is_state = |&value: &i64| *first == Key::State && Region(value as u8).is_us_state();
                let all_states = !self.listed.is_empty() && self.listed.iter().all(is_state);
                let plural = if all_states { "states".into() } else { first.plural() };
                others
                    .iter()
                    .map(|key| format!("{}-", key.noun().replace(' ', "-")))
                    .chain([plural])
                    .collect()
            }
            (None, []) => "points".into(),
        }
    }
}

impl Scope<'_> {
    /// Everything that a contact brings to a collection.
    pub fn items(&self, award: &Award, index: ContactIndex) -> SmallVec<[Item; 2]> {
        let mut items: SmallVec<[Item; 2]> = smallvec![Item::default()];
        for (position, key) in award.collect.iter().enumerate() {
            let mut values = self.all_values(key, index);
            values.retain(|value| position > 0 || award.listed.is_empty() || award.listed.has(*value));

            match values[..] {
                [value] => items.iter_mut().for_each(|item| *item = item.with(position, value)),
                _ => {
                    items = items
                        .iter()
                        .flat_map(|&item| values.iter().map(move |&value| item.with(position, value)))
                        .collect()
                }
            }
        }
        for (key, list) in award.also.iter().zip(1..) {
            items.extend(
                self.all_values(key, index).into_iter().map(|value| Item { list, values: [value, 0, 0] }),
            );
        }
        items
    }

    /// The item that a pick stands for.
    pub fn item(&self, award: &Award, pick: Pick) -> Option<Item> {
        let Part::Item(number, _) = pick.part else { return None };
        self.items(award, pick.contact).get(number.checked_sub(1)?).copied()
    }

    /// `None` when the contact does not score that way.
    #[inline]
    pub fn worth(&self, worth: &Worth, contact: &Contact) -> Option<Amount> {
        self.passes(&worth.filter, contact).then_some(())?;
        worth
            .points
            .or_else(|| self.measure(worth.from.as_ref()?, contact))
            .filter(|&points| points > Amount::default())
    }

    /// Whether a contact that passes the award's filter brings an item that is worth something.
    pub fn scores(&self, award: &Award, index: ContactIndex) -> bool {
        let fits = |WorthEntry(way): &WorthEntry| {
            self.worth(way, self.contact(index)).is_some()
                && way.cap.as_ref().is_none_or(|cap| self.value(cap.per, index).is_some())
        };
        award.worth.iter().any(fits) && !self.items(award, index).is_empty()
    }

    pub fn item_label(&self, award: &Award, item: Item) -> String {
        let labels = award
            .item_keys(item.list)
            .iter()
            .zip(item.values)
            .map(|(&key, value)| self.full_name(key, value));
        labels.filter(|label| !label.is_empty()).collect::<Vec<_>>().join(" · ")
    }

    /// Sorts by name, or by number for things that are numbered.
    pub fn item_order(&self, award: &Award, item: Item) -> impl Ord + use<> {
        let first = award.item_keys(item.list)[0];
        let by_name = first.is_text() || matches!(first, Key::Entity | Key::Country | Key::State);
        let name = || {
            Some(self.full_name(first, item.values[0]))
                .filter(|label| !label.is_empty())
                .unwrap_or_else(|| self.code(first, item.values[0]))
        };
        (item.list, by_name.then(name), item.values)
    }

    /// Why a contact that passes the award's filter brings nothing all the same.
    pub fn why_no_item(&self, award: &Award, index: ContactIndex) -> Option<String> {
        let contact = self.contact(index);
        if !self.items(award, index).is_empty() {
            let ways = award.worth.iter().map(|worth| &worth.0);
            let lacks = |key: &Key| self.all_values(key, index).is_empty();
            let causes = ways.map(|worth| match (self.worth(worth, contact), &worth.cap, &worth.from) {
                (Some(_), Some(cap), _) if lacks(&cap.per) => {
                    Some(format!("The log does not give its {}.", cap.per.noun()))
                }
                (Some(_), ..) => None,
                (None, _, Some(measure)) if self.passes(&worth.filter, contact) => {
                    Some(format!("The log does not give its {}.", measure.noun()))
                }
                (None, ..) if award.worth.len() == 1 => self.why_not(&worth.filter, contact),
                (None, ..) => Some("The award gives no points for a contact like it.".into()),
            });
            return causes.collect::<Option<Vec<_>>>()?.into_iter().next();
        }
        let first = award.collect[0];
        Some(match award.collect.iter().find(|key| self.all_values(key, index).is_empty()) {
            Some(Key::County) if let Some(city) = contact.counties().first() => {
                format!(
                    "{city} is an independent city. Correct the contact with an adjoining county of your choice."
                )
            }
            Some(Key::State | Key::County | Key::Prefecture)
                if let Some(dxcc) = contact.dxcc.filter(|&dxcc| !first.may_lie_in(dxcc)) =>
            {
                format!("The station was in {}.", self.book.prefixes.name(dxcc))
            }
            Some(key) => format!("The log gives no {} that can be used.", key.noun().replace('-', " ")),
            None => format!("{} is not on this award's list.", self.label_of(&[first], index)),
        })
    }
}

impl Key {
    fn may_lie_in(self, dxcc: u16) -> bool {
        match self {
            Self::State => in_fifty_states(dxcc) || dxcc == CANADA,
            Self::County => in_fifty_states(dxcc),
            Self::Prefecture => dxcc == Prefecture::ENTITY,
            _ => true,
        }
    }
}
