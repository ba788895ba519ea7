//! The few contacts of a large log that a collection could have any use for.
//!
//! Contacts that are alike in everything that the award reads are of one class, and the oldest can stand for all.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::Scope;
use super::classes::Classes;
use crate::rules::{Award, Collection, Filter, Test};

/// Those of `among` that the award or one of its endorsements could use.
pub fn reach(scope: &Scope, award: &Award, collection: &Collection, among: &FixedBitSet) -> FixedBitSet {
    let mut reach = if award.only_endorsed { scope.set_of([]) } else { scope.select(&award.filter, among) };
    for entry in &award.endorse {
        reach |= scope.select(&entry.filter, among);
    }
    if let [keys] = &collection.lists[..] {
        for key in collection.best.iter().chain(keys) {
            reach = scope.select(&Filter::of(Test::Has(key.clone())), &reach);
        }
    }
    reach
}

/// The oldest of each class within `reach`. Each of `sets` tells contacts apart too.
pub fn find(scope: &Scope, award: &Award, reach: &FixedBitSet, sets: &[&FixedBitSet]) -> FixedBitSet {
    let mut classes = Classes::new(reach);
    let mut seen = FxHashSet::default();
    for key in award.keys().iter().filter(|&key| seen.insert(key)) {
        classes.split_by_column(&scope.column(key, reach));
    }
    for filter in award.filters() {
        classes.split_by_set(&scope.select(filter, reach));
    }
    for set in sets {
        classes.split_by_set(set);
    }
    scope.set_of(classes.firsts())
}
