//! Reads in one pass the keys that collections will ask of nearly every contact.
//!
//! A large logbook does not fit the processor's cache, so fetching a contact costs more than reading a key from it.

use super::column::Column;
use super::{Scope, Shared};
use crate::attributes::Varies;
use crate::logbook::{Logbook, fetch_ahead};
use crate::read::fetch::BATCH;
use crate::rules::{HomeRule, Key, Programme};

/// A smaller logbook gains nothing.
const FEWEST_CONTACTS: usize = 2000;

/// It changes no result: any column is filled when it is first needed.
pub fn read_ahead(book: &Logbook, programmes: &[&Programme]) -> Shared {
    let shared = Shared::default();
    let Some(first) = programmes.first().filter(|_| book.contacts.len() >= FEWEST_CONTACTS) else {
        return shared;
    };
    let mut keys = Vec::new();
    for key in programmes.iter().flat_map(|programme| widely_read(programme)) {
        for source in key.with_sources() {
            if source.varies() == Varies::Never && !keys.contains(source) {
                keys.push(source.clone());
            }
        }
    }
    if keys.is_empty() {
        return shared;
    }
    // These keys mean the same in every programme, so any can read them.
    let scope = Scope::empty(book, first, shared.clone());
    let mut columns: Vec<_> = keys.into_iter().map(|key| (key, Column::default())).collect();
    columns.iter_mut().for_each(|(_, column)| column.grow(book.contacts.len()));
    for (start, batch) in (0..).step_by(BATCH).zip(book.contacts.chunks(BATCH)) {
        fetch_ahead(&book.contacts, start);
        for (key, column) in &mut columns {
            for (index, contact) in (start..).zip(batch) {
                let code = column.code_for(scope.read(key, contact));
                column.set(index, code);
            }
        }
    }
    for (key, mut column) in columns {
        column.read.insert_range(..);
        shared.store.insert(key, column);
    }
    shared
}

fn widely_read(programme: &Programme) -> Vec<Key> {
    let mut keys = Vec::new();
    let Programme { conventions, from, .. } = programme;
    // Any of these leaves few contacts to read.
    if conventions.nets.is_empty() && conventions.members.is_none() && from.is_none() {
        for award in &programme.awards {
            let Some(collection) = award.collection() else { continue };
            keys.extend(collection.lists.iter().flatten().chain(award.filter.keys()).cloned());
            keys.extend(collection.home.as_ref().map(HomeRule::key));
        }
    }
    keys
}
