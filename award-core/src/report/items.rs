//! A collection as a table: its items against bands and modes.

use rustc_hash::FxHashMap;

use super::requirement::entry;
use super::{Assessment, Count, Entry, Status};
use crate::logbook::ContactIndex;
use crate::rules::{self, Award, Key, Scope};
use crate::verify::Verdict;

data! {
    /// Everything that a collection or an endorsement has and needs.
    pub struct Collection {
        /// The award's id, or an endorsement's, such as `arrl-dxcc/20m`.
        pub id: String,
        /// Its title.
        pub name: String,
        /// Where it stands.
        pub status: Status,
        /// How many it has.
        pub count: Count,
        /// The count in words.
        pub figure: String,
        /// The map that its items' codes belong on.
        pub map: Option<MapKind>,
        /// The headings of each item's cells: bands, then mode groups.
        pub columns: Vec<String>,
        /// Those worked, and those needed where the list has an end.
        pub items: Vec<Item>,
        /// The contacts whose confirmation would add to the confirmed count.
        pub cards_to_chase: Vec<Entry>,
    }

    /// One thing to collect. Where it counts again on each band or mode, its cells are what is counted.
    pub struct Item {
        /// Unique in its collection. On a map it is a DXCC number, a postal code, a FIPS code or a grid square.
        pub code: String,
        /// Its name.
        pub label: String,
        /// Its best cell; or its worst, where the award takes every cell.
        pub state: ItemState,
        /// A contact that is claimed for it.
        pub entry: Option<Entry>,
        /// One for each column.
        pub cells: Vec<ItemState>,
    }

    /// How far an item has come. Where no confirmation is needed, a worked item is confirmed.
    #[derive(Copy, PartialOrd, Ord)]
    pub enum ItemState {
        /// No contact counts for it.
        Needed,
        /// A contact counts, but none is confirmed.
        Worked,
        /// A confirmed contact counts.
        Confirmed,
    }

    /// What a collection's items are on a map.
    #[derive(Copy)]
    pub enum MapKind {
        /// DXCC entities.
        Entities,
        /// US states and Canadian provinces.
        States,
        /// US counties.
        Counties,
        /// Four-character grid squares.
        Grids,
    }
}

/// A key and one of its values.
type Column = (Key, i64);

pub(crate) struct ItemTable<'a> {
    scope: &'a Scope<'a>,
    award: &'a Award,
    /// The key on which each item counts again, if the award has one.
    across: Option<Key>,
    rows: FxHashMap<rules::Item, Vec<ContactIndex>>,
}

impl<'a> ItemTable<'a> {
    pub fn new(scope: &'a Scope<'a>, award: &'a Award) -> Self {
        let across = match award.collect[..] {
            [_, key @ (Key::Band | Key::ModeGroup)] => Some(key),
            _ => None,
        };
        let mut table = Self { scope, award, across, rows: FxHashMap::default() };
        for list in 0..=award.also.len() {
            table.rows.extend(
                scope
                    .possible_items(award, list, table.keys(list))
                    .into_iter()
                    .map(|item| (item, Vec::new())),
            );
        }
        for index in
            scope.select(&award.filter, &scope.eligible).ones().filter(|&index| scope.scores(award, index))
        {
            for item in scope.items(award, index) {
                table.rows.entry(table.row_of(item)).or_default().push(index);
            }
        }
        table
    }

    /// `shown` gives the figures.
    pub fn describe(&self, assessment: &Assessment, shown: &super::Award) -> Collection {
        let (scope, award) = (self.scope, self.award);
        let columns = self.columns();
        let claims = [Some(&assessment.worked), assessment.confirmed.as_ref()];
        let claimed: FxHashMap<_, _> = (claims.into_iter().flatten().flat_map(Verdict::rows))
            .filter_map(|row| Some((self.row_of(scope.item(award, row.pick)?), row)))
            .collect();
        let takes_every_cell =
            self.across.is_some() && self.rows.len() * columns.len() == award.threshold() as usize;
        let describe = |(&item, contacts): (&rules::Item, &Vec<ContactIndex>)| {
            let cells: Vec<_> =
                columns.iter().map(|&column| self.state(self.within(contacts, Some(column)))).collect();
            let worst = cells.iter().copied().min().filter(|_| takes_every_cell);
            let shown = Item {
                code: self.code(item),
                label: self.label(item),
                state: worst.unwrap_or_else(|| self.state(contacts.iter().copied())),
                entry: claimed.get(&item).map(|row| entry(scope, award, row)),
                cells,
            };
            (item, shown)
        };
        let mut items: Vec<_> = self.rows.iter().map(describe).collect();
        items.sort_by_cached_key(|&(item, _)| scope.item_order(award, item));
        Collection {
            id: award.id().to_owned(),
            name: award.name.clone(),
            status: shown.status,
            count: shown.count.clone(),
            figure: shown.figure.clone(),
            map: self.map(),
            columns: columns.iter().map(|&(key, value)| scope.label(key, value)).collect(),
            items: items.into_iter().map(|item| item.1).collect(),
            cards_to_chase: assessment
                .unconfirmed(scope, award)
                .map(|row| entry(scope, award, row))
                .collect(),
        }
    }

    /// The contacts of one item, or of one of its cells.
    pub fn contacts(&self, code: &str, heading: Option<&str>) -> Vec<ContactIndex> {
        let column =
            self.columns().into_iter().find(|&(key, value)| Some(&*self.scope.label(key, value)) == heading);
        let row = self
            .rows
            .iter()
            .find(|row| self.code(*row.0) == code)
            .filter(|_| column.is_some() == heading.is_some());
        row.into_iter().flat_map(|row| self.within(row.1, column)).collect()
    }

    fn keys(&self, list: usize) -> &'a [Key] {
        let keys = self.award.item_keys(list);
        if self.across.is_some() { &keys[..1] } else { keys }
    }

    fn row_of(&self, item: rules::Item) -> rules::Item {
        if self.across.is_some() { item.with(1, 0) } else { item }
    }

    fn columns(&self) -> Vec<Column> {
        let of_key = |key: Key| {
            let mut values = self.scope.possible_values(self.award, key);
            values.extend(self.rows.values().flatten().filter_map(|&index| self.scope.value(key, index)));
            values.sort_unstable();
            values.dedup();
            values.into_iter().map(move |value| (key, value))
        };
        [Key::Band, Key::ModeGroup]
            .into_iter()
            .filter(|&key| self.across.is_none_or(|own| own == key))
            .flat_map(of_key)
            .collect()
    }

    fn within(
        &self,
        contacts: &[ContactIndex],
        column: Option<Column>,
    ) -> impl Iterator<Item = ContactIndex> {
        contacts.iter().copied().filter(move |&index| {
            column.is_none_or(|(key, value)| self.scope.value(key, index) == Some(value))
        })
    }

    fn state(&self, contacts: impl Iterator<Item = ContactIndex>) -> ItemState {
        let is_confirmed =
            |index| self.award.confirm.is_empty() || self.award.confirms(self.scope.contact(index));
        contacts
            .map(|index| if is_confirmed(index) { ItemState::Confirmed } else { ItemState::Worked })
            .max()
            .unwrap_or(ItemState::Needed)
    }

    fn code(&self, item: rules::Item) -> String {
        let keys = self.keys(item.list);
        let code = |(&key, value): (&Key, i64)| {
            Some(self.scope.code(key, value))
                .filter(|code| !code.is_empty())
                .unwrap_or_else(|| value.to_string())
        };
        let list = (item.list > 0).then(|| keys[0].id().to_owned());
        list.into_iter().chain(keys.iter().zip(item.values).map(code)).collect::<Vec<_>>().join(" ")
    }

    /// An item with no name of its own goes by its call.
    fn label(&self, item: rules::Item) -> String {
        let labels = self
            .keys(item.list)
            .iter()
            .zip(item.values)
            .map(|(&key, value)| self.scope.full_name(key, value));
        let call = || {
            self.rows[&item]
                .first()
                .map_or_else(|| self.code(item), |&index| self.scope.contact(index).call.to_string())
        };
        labels.map(|label| if label.is_empty() { call() } else { label }).collect::<Vec<_>>().join(" · ")
    }

    fn map(&self) -> Option<MapKind> {
        match self.keys(0) {
            [Key::Entity | Key::Country] => Some(MapKind::Entities),
            [Key::State] => Some(MapKind::States),
            [Key::County] => Some(MapKind::Counties),
            [Key::Grid] => Some(MapKind::Grids),
            _ => None,
        }
    }
}
