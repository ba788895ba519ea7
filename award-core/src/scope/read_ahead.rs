//! Reads in one pass the keys that awards will ask of nearly every contact.
//!
//! A large logbook does not fit the processor's cache, so fetching a contact costs more than reading a key from it.

use super::column::Column;
use super::{Scope, Shared, essentials};
use crate::attributes::{Attribute, Domain};
use crate::base::time::Day;
use crate::logbook::{Contact, ContactIndex, Logbook};
use crate::read::fetch::{self, BATCH};
use crate::read::{FieldName, FieldSet};
use crate::rules::{Key, Programme};

/// A smaller logbook gains nothing.
const FEWEST_CONTACTS: usize = 2000;

/// How many contacts show which keys the awards read.
const SAMPLE: usize = 64;
/// A key that is read of fewer of them is cheaper to read when it is needed.
const WIDELY: usize = SAMPLE / 4;

/// It changes no result: any column is filled when it is first needed.
pub fn read_ahead(book: &Logbook, programmes: &[&Programme]) -> Shared {
    let shared = Shared::default();
    if book.contacts.len() < FEWEST_CONTACTS {
        return shared;
    }
    let middle = book.contacts[book.contacts.len() / 2].time.day();
    let open: Vec<_> =
        programmes.iter().copied().filter(|programme| is_open_to_most(programme, middle)).collect();
    let mut columns: Vec<_> =
        widely_read(book, &open).into_iter().map(|key| (key, Column::default())).collect();
    if columns.is_empty() {
        return shared;
    }
    // These keys mean the same in all these programmes, so any can read them.
    fill(&Scope::empty(book, open[0], shared.clone()), &mut columns);
    for (key, column) in columns {
        shared.store.insert(key, column);
    }
    shared
}

/// Nets, dates or a roster leave few contacts to read, and a roster or a clock changes what keys mean.
fn is_open_to_most(programme: &Programme, middle: Day) -> bool {
    let Programme { conventions, from, to, .. } = programme;
    conventions.nets.is_empty()
        && from.is_none_or(|from| from <= middle)
        && to.is_none_or(|to| middle <= to)
        && conventions.members.is_none()
        && conventions.keeps_utc_days()
}

/// Tries the awards' conditions on a sample, since a condition that few contacts pass leaves the next few to read.
fn widely_read(book: &Logbook, programmes: &[&Programme]) -> Vec<Key> {
    let trial = Shared::default();
    for programme in programmes {
        let scope = Scope::empty(book, programme, trial.clone());
        let sample = scope.set_of((0..book.contacts.len()).step_by(book.contacts.len() / SAMPLE));
        let eligible = scope.select(&programme.filter, &sample);
        for award in &programme.awards {
            match award.collection() {
                Some(collection) => {
                    let reach = essentials::reach(&scope, award, collection, &eligible);
                    essentials::find(&scope, award, &reach, &[]);
                }
                None => _ = scope.select(&award.filter, &eligible),
            }
        }
    }
    let mut keys = trial.store.keys_read_of(WIDELY);
    // A number is slow to read, and is seldom asked of every contact.
    keys.retain(|key| !matches!(key.domain(), Domain::Opaque | Domain::Number));
    keys
}

fn fill(scope: &Scope, columns: &mut [(Key, Column)]) {
    let (contacts, given) = (&scope.book.contacts, scope.book.given());
    let mut unread = Vec::new();
    for (key, column) in columns {
        column.grow(contacts.len());
        column.read.insert_range(..);
        if may_have_values(scope.book, &given, key) {
            unread.push((&*key, column));
        } else {
            column.code_for(&[]);
        }
    }
    let reads_fields = unread.iter().any(|(key, _)| key.reads_fields());
    for start in (0..contacts.len()).step_by(BATCH) {
        if reads_fields {
            fetch::texts(contacts[start..].iter().take(BATCH).flat_map(Contact::records));
        }
        for (key, column) in &mut unread {
            read_batch(scope, key, column, start);
        }
    }
}

/// A wasm host optimises a function between calls, so this must not be part of one long one.
#[inline(never)]
fn read_batch(scope: &Scope, key: &Key, column: &mut Column, start: ContactIndex) {
    for (index, contact) in (start..).zip(scope.book.contacts[start..].iter().take(BATCH)) {
        let code = scope.code_in(column, key, contact);
        column.set(index, code);
    }
}

/// Most logs have no park, no summit and no club's number.
fn may_have_values(book: &Logbook, given: &FieldSet, key: &Key) -> bool {
    match key {
        Key::Attribute(Attribute { only_from: fields @ [_, ..], .. }) => {
            fields.iter().any(|&field| given.may_give(field))
        }
        Key::Field(name) => book.places_of(&FieldName::new(name)).may_be_among(given),
        _ => true,
    }
}
