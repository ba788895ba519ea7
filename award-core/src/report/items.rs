//! A collection as a table: its items against bands and modes.

use rustc_hash::FxHashMap;

use super::requirement::entry;
use super::types::{self, Count, Entry, Status};
use crate::assess::Assessment;
use crate::attributes::Value;
use crate::attributes::declared::place::{COUNTRY, COUNTY, ENTITY, GRID, STATE};
use crate::attributes::declared::signal::{BAND, MODE_GROUP};
use crate::base::groups::distinct;
use crate::base::order::Arrange;
use crate::logbook::ContactIndex;
use crate::rules::{self, Award, Key};
use crate::scope::{Scope, items, labels, possible};
use crate::verify::{Row, Verdict};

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
        /// What it collects, as its rule file names that: `zone`, for one.
        pub key: String,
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
        /// For a DXCC entity, its main prefix.
        pub prefix: Option<String>,
        /// The date of its first contact.
        pub first_worked: Option<String>,
        /// The date of its first contact that is confirmed, or that needs no confirmation.
        pub first_confirmed: Option<String>,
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

/// The contacts that could stand for their items, oldest first.
pub(super) fn usable_contacts(
    scope: &Scope,
    award: &Award,
    collection: &rules::Collection,
    assessment: &Assessment,
) -> Vec<ContactIndex> {
    let is_usable = |index: &ContactIndex| {
        let has_a_use =
            collection.each.is_some() || items::has_worth(scope, collection, scope.contact(*index));
        has_a_use && !assessment.spent.contacts.contains_key(index)
    };
    scope
        .select(&assessment.narrowing, &scope.select(&award.filter, &scope.eligible))
        .ones()
        .filter(is_usable)
        .collect()
}

/// A key and one of its values.
type Column = (Key, Value);

pub(crate) struct ItemTable<'a> {
    scope: &'a Scope<'a>,
    award: &'a Award,
    collection: &'a rules::Collection,
    assessment: &'a Assessment,
    /// The key on which each item counts again, if the award has one. It is then no part of a row.
    across: Option<&'a Key>,
    rows: FxHashMap<rules::Item, Vec<ContactIndex>>,
}

impl<'a> ItemTable<'a> {
    /// `None` for an award that is no collection.
    pub fn new(scope: &'a Scope<'a>, award: &'a Award, assessment: &'a Assessment) -> Option<Self> {
        let collection = award.collection()?;
        let across = match &collection.lists[0][..] {
            [_, key] if key.is(&BAND) || key.is(&MODE_GROUP) => Some(key),
            _ => None,
        };
        let mut table = Self { scope, award, collection, assessment, across, rows: FxHashMap::default() };
        for list in 0..collection.lists.len() {
            let needed = possible::items(scope, award, collection, list, table.keys(list));
            table.rows.extend(needed.into_iter().map(|item| (item, Vec::new())));
        }
        for index in usable_contacts(scope, award, collection, assessment) {
            for item in items::of_contact(scope, collection, scope.contact(index)) {
                table.rows.entry(table.row_of(item)).or_default().push(index);
            }
        }
        Some(table)
    }

    /// `shown` gives the figures.
    pub fn describe(&self, shown: &types::Award) -> Collection {
        let Self { scope, award, collection, assessment, .. } = *self;
        let columns = self.columns();
        let (worked, sure) = (self.claimed_rows(&assessment.worked), self.claimed_rows(assessment.sure()));
        let takes_every_cell = self.across.is_some()
            && self.rows.len() * columns.len() == assessment.worked.lines[0].need as usize;
        let describe = |(item, contacts): (&rules::Item, &Vec<ContactIndex>)| {
            let cells: Vec<_> =
                columns.iter().map(|column| self.state(self.within(contacts, Some(column)))).collect();
            let state = match cells.iter().min() {
                Some(&worst) if takes_every_cell => worst,
                // Having contacts is not enough where the award asks something of each item.
                _ if collection.each.is_some() && !worked.contains_key(item) => ItemState::Needed,
                _ if collection.each.is_some() && !sure.contains_key(item) => ItemState::Worked,
                _ => self.state(contacts.iter().copied()),
            };
            let entry = sure.get(item).or(worked.get(item)).map(|row| entry(scope, award, row));
            let date = |&index: &ContactIndex| scope.contact(index).time.day().to_string();
            Item {
                prefix: self.prefix(item),
                first_worked: contacts.first().map(date),
                first_confirmed: contacts.iter().find(|&&index| self.is_sure(index)).map(date),
                code: self.code(item),
                label: self.label(item, contacts),
                state,
                entry,
                cells,
            }
        };
        let mut rows: Vec<_> = self.rows.iter().collect();
        rows.arrange_by_cached_key(|(item, _)| labels::item_order(scope, collection, item));
        Collection {
            id: award.id.clone(),
            name: award.name.clone(),
            status: shown.status,
            count: shown.count.clone(),
            figure: shown.figure.clone(),
            key: collection.first_key().name().to_owned(),
            map: self.map(),
            columns: columns.iter().map(|(key, value)| labels::label(scope, key, *value)).collect(),
            items: rows.into_iter().map(describe).collect(),
            cards_to_chase: assessment.to_chase.iter().map(|row| entry(scope, award, row)).collect(),
        }
    }

    /// The contacts of one item, or of one of its cells.
    pub fn contacts(&self, code: &str, heading: Option<&str>) -> Vec<ContactIndex> {
        let is_headed =
            |(key, value): &Column| Some(labels::label(self.scope, key, *value).as_str()) == heading;
        let column = self.columns().into_iter().find(is_headed);
        match self.rows.iter().find(|(item, _)| self.code(item) == code) {
            Some((_, contacts)) if column.is_some() == heading.is_some() => {
                self.within(contacts, column.as_ref()).collect()
            }
            _ => Vec::new(),
        }
    }

    fn keys(&self, list: usize) -> &'a [Key] {
        let keys = &self.collection.lists[list];
        if self.across.is_some() { &keys[..1] } else { keys }
    }

    fn row_of(&self, mut item: rules::Item) -> rules::Item {
        item.values.truncate(self.keys(item.list).len());
        item
    }

    fn claimed_rows(&self, claim: &'a Verdict) -> FxHashMap<rules::Item, &'a Row> {
        let with_item =
            |row: &'a Row| Some((self.row_of(items::of_pick(self.scope, self.collection, row.pick)?), row));
        claim.rows().filter_map(with_item).collect()
    }

    fn columns(&self) -> Vec<Column> {
        let mut columns = Vec::new();
        for key in [Key::from(&BAND), Key::from(&MODE_GROUP)] {
            if self.across.is_none_or(|own| *own == key) {
                let allowed = possible::values(self.scope, self.award, self.collection, &key);
                let had = self.rows.values().flatten().filter_map(|&index| self.scope.value(&key, index));
                columns.extend(distinct(had.chain(allowed)).into_iter().map(|value| (key.clone(), value)));
            }
        }
        columns
    }

    fn within(
        &self,
        contacts: &[ContactIndex],
        column: Option<&Column>,
    ) -> impl Iterator<Item = ContactIndex> {
        let is_within = move |&index: &ContactIndex| {
            column.is_none_or(|(key, value)| self.scope.value(key, index) == Some(*value))
        };
        contacts.iter().copied().filter(is_within)
    }

    fn is_sure(&self, index: ContactIndex) -> bool {
        !self.award.proofs.are_needed() || self.award.confirms(self.scope.contact(index))
    }

    fn state(&self, contacts: impl Iterator<Item = ContactIndex>) -> ItemState {
        let mut state = ItemState::Needed;
        for index in contacts {
            if self.is_sure(index) {
                return ItemState::Confirmed;
            }
            state = ItemState::Worked;
        }
        state
    }

    fn code(&self, item: &rules::Item) -> String {
        let keys = self.keys(item.list);
        let code = |(key, &value): (&Key, &Value)| match self.scope.code(key, value) {
            code if code.is_empty() => value.to_string(),
            code => code,
        };
        let list = (item.list > 0).then(|| keys[0].name().to_owned());
        list.into_iter().chain(keys.iter().zip(&item.values).map(code)).collect::<Vec<_>>().join(" ")
    }

    fn label(&self, item: &rules::Item, contacts: &[ContactIndex]) -> String {
        match contacts.first() {
            Some(&index) => labels::item_of(self.scope, self.collection, item, self.scope.contact(index)),
            None => labels::item(self.scope, self.collection, item),
        }
    }

    fn prefix(&self, item: &rules::Item) -> Option<String> {
        let key = &self.keys(item.list)[0];
        let entity =
            if key.is(&ENTITY) || key.is(&COUNTRY) { u16::try_from(item.values[0]).ok() } else { None };
        self.scope.book.prefixes.main_prefix(entity?).map(str::to_owned)
    }

    fn map(&self) -> Option<MapKind> {
        let maps = [
            (&ENTITY, MapKind::Entities),
            (&COUNTRY, MapKind::Entities),
            (&STATE, MapKind::States),
            (&COUNTY, MapKind::Counties),
            (&GRID, MapKind::Grids),
        ];
        let [key] = self.keys(0) else { return None };
        maps.into_iter().find(|(attribute, _)| key.is(attribute)).map(|(_, map)| map)
    }
}
