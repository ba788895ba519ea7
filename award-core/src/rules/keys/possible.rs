//! The values that a collection leaves to be had.

use super::Key;
use crate::base::groups::distinct;
use crate::radio::{County, Entity, Region};
use crate::read::RosterRow;
use crate::rules::filters::ModeChoice;
use crate::rules::{Award, Filter, Item, Scope, Test};

impl Scope<'_> {
    /// The values of a key that the award's list and conditions allow; none when they have no end.
    pub fn possible_values(&self, award: &Award, key: Key) -> Vec<i64> {
        let is_listed = award.collect.first() == Some(&key) && !award.listed.is_empty();
        let mut values = if is_listed { award.listed.to_vec() } else { self.every_value(key) };
        let required = [&self.programme.filter, &award.filter].map(|filter| self.required(filter)).concat();
        if values.is_empty() && matches!(key, Key::BaseCall | Key::MainCall) {
            values = self.in_the_roster(key, &required);
        }
        for test in required {
            match test {
                Test::Not(filter) | Test::Except(filter) if let [only] = &filter.tests[..] => {
                    let barred = allowed(only, key).unwrap_or_default();
                    values.retain(|value| !barred.contains(value));
                }
                _ => match allowed(test, key) {
                    Some(allowed) if values.is_empty() => values = allowed,
                    Some(allowed) => values.retain(|value| allowed.contains(value)),
                    None => {}
                },
            }
        }
        values
            .retain(|&value| !self.programme.aliases.iter().any(|alias| (alias.0, alias.1) == (key, value)));
        values
    }

    /// Every combination of the possible values of `keys`, which begin one of the award's lists.
    pub fn possible_items(&self, award: &Award, list: usize, keys: &[Key]) -> Vec<Item> {
        let choices: Vec<_> = keys.iter().map(|&key| self.possible_values(award, key)).collect();
        if choices.iter().map(Vec::len).fold(1, usize::saturating_mul) > super::items::MOST_ITEMS {
            return Vec::new();
        }
        choices.iter().enumerate().fold(
            vec![Item { list, ..Item::default() }],
            |items, (position, values)| {
                items
                    .iter()
                    .flat_map(|item| values.iter().map(move |&value| item.with(position, value)))
                    .collect()
            },
        )
    }

    /// The calls to work, where the roster and its tags alone say who counts.
    fn in_the_roster(&self, key: Key, required: &[&Test]) -> Vec<i64> {
        if !required.contains(&&Test::InRoster(true))
            || required.iter().any(|test| matches!(test, Test::Call(_)))
        {
            return Vec::new();
        }
        let roster = &self.book.roster;
        let has_tags = |row: &RosterRow| {
            required.iter().all(|test| match test {
                Test::Tag(tags) => tags.iter().any(|tag| row.tags.has(tag)),
                _ => true,
            })
        };
        let current =
            roster.rows().filter(|row| self.programme.heeds(row) && row.to.is_none() && has_tags(row));
        let others = (current.filter_map(|row| roster.find(&row.call)))
            .filter(|&station| Some(roster.operator(station)) != self.book.applicant.operator);
        let counted_as = |station| if key == Key::MainCall { roster.operator(station) } else { station };
        distinct(others.map(|station| self.value_of_text(roster.call(counted_as(station)))))
    }

    /// The tests that every contact must pass.
    fn required<'f>(&'f self, filter: &'f Filter) -> Vec<&'f Test> {
        let of_test = |test: &'f Test| match test {
            Test::All(inner) => self.required(inner),
            Test::Is(name) => self.required(self.programme.condition(name)),
            other => vec![other],
        };
        filter.tests.iter().flat_map(of_test).collect()
    }
}

/// `None` when the test says nothing of the key.
fn allowed(test: &Test, key: Key) -> Option<Vec<i64>> {
    Some(match (test, key) {
        (Test::In(own, items), _) if *own == key => items.to_vec(),
        (Test::Band(bands), Key::Band) => bands.iter().map(|band| band.0.into()).collect(),
        (Test::Mode(modes), Key::ModeGroup) => {
            let group = |mode: &ModeChoice| match mode {
                ModeChoice::One(mode) => mode.group as i64,
                ModeChoice::Group(group) => *group as i64,
            };
            modes.iter().map(group).collect()
        }
        (Test::Area(areas), Key::Area) => areas.iter().map(|&area| area.into()).collect(),
        (Test::State(states), Key::State) => states.iter().map(|state| state.0.into()).collect(),
        (Test::State(states), Key::County) => County::all()
            .filter(|county| states.contains(&county.state()))
            .map(|county| county.0.into())
            .collect(),
        (Test::Entity(entities), Key::Entity) => entities.iter().map(|&entity| entity.into()).collect(),
        (Test::Entity(entities), Key::State) => Region::all()
            .filter(|region| entities.contains(&region.dxcc()))
            .map(|region| region.0.into())
            .collect(),
        (Test::Continent(codes), Key::Continent) => {
            codes.iter().map(|continent| continent.0.into()).collect()
        }
        (Test::Continent(codes), Key::Entity) => Entity::all()
            .filter(|entity| codes.contains(&entity.continent))
            .map(|entity| entity.number.into())
            .collect(),
        _ => return None,
    })
}
