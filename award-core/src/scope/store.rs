//! Keeps what has been read from contacts, so that each key and each test is worked out once for a contact.

use std::cell::{OnceCell, Ref, RefCell};
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::column::{Column, Found};
use super::logic::{Outcome, Set};
use crate::attributes::{Domain, Texts};
use crate::logbook::{Contact, ContactIndex, Owner, PlaceFact};
use crate::radio::Sources;
use crate::rules::{Key, Test};

/// What is the same for all the programmes that read one logbook.
#[derive(Clone, Default)]
pub(crate) struct Shared {
    pub(super) store: Rc<Store>,
    pub(super) texts: Rc<Texts>,
    /// The contacts that count, for a programme with no nets, whatever its dates.
    pub(super) usable: Rc<OnceCell<FixedBitSet>>,
    pub(super) unusual: Rc<OnceCell<Unusual>>,
}

/// The contacts that awards must treat apart from the rest.
pub(super) struct Unusual {
    pub under_other_calls: FixedBitSet,
    pub pinned: FixedBitSet,
    pub confirmed_by_fact: FixedBitSet,
}

impl Unusual {
    pub fn among(contacts: &[Contact]) -> Self {
        let [mut under_other_calls, mut pinned, mut confirmed_by_fact] =
            [(); 3].map(|()| FixedBitSet::with_capacity(contacts.len()));
        for (index, contact) in contacts.iter().enumerate() {
            under_other_calls.set(index, contact.owner == Owner::Undecided);
            pinned.set(index, contact.pin().is_some());
            confirmed_by_fact.set(index, contact.is_confirmed_by_fact());
        }
        Self { under_other_calls, pinned, confirmed_by_fact }
    }
}

/// What of that stays true for the contacts that do not change. Unlike [`Shared`], it may go to another thread.
pub(crate) struct Kept {
    store: Store,
    texts: Texts,
}

impl Shared {
    /// Takes up what was kept, for a logbook in which only these contacts are new or corrected.
    pub fn resume(kept: Kept, changed: &FixedBitSet) -> Self {
        let Kept { mut store, texts } = kept;
        let forget = |set: &mut FixedBitSet| {
            set.grow(changed.len());
            set.difference_with(changed);
        };
        // Such a value may be a position in the logbook, which any other contact can move.
        let is_lasting = |key: &Key| !matches!(key.domain(), Domain::Opaque);
        store.columns.get_mut().retain(|key, _| is_lasting(key));
        store.outcomes.get_mut().retain(|test, _| test.keys().into_iter().all(is_lasting));
        for column in store.columns.get_mut().values_mut() {
            column.grow(changed.len());
            forget(&mut column.read);
        }
        for (tried, outcome) in store.outcomes.get_mut().values_mut() {
            [tried, &mut outcome.passed, &mut outcome.failed].into_iter().for_each(forget);
        }
        for Confirmations { read, groups } in store.confirmations.get_mut().values_mut() {
            groups.iter_mut().map(|(_, contacts)| contacts).chain([read]).for_each(forget);
        }
        Self { store: Rc::new(store), texts: Rc::new(texts), ..Self::default() }
    }

    /// `None` while some scope still uses it.
    pub fn keep(self) -> Option<Kept> {
        Some(Kept { store: Rc::into_inner(self.store)?, texts: Rc::into_inner(self.texts)? })
    }
}

#[derive(Default)]
pub struct Store {
    columns: RefCell<FxHashMap<Key, Column>>,
    /// For each test: the contacts tried so far, and how they fared.
    outcomes: RefCell<FxHashMap<Test, (FixedBitSet, Outcome<FixedBitSet>)>>,
    /// By the facts that they must bear out.
    pub confirmations: RefCell<FxHashMap<Vec<PlaceFact>, Confirmations>>,
}

/// Contacts by what confirms them.
#[derive(Default)]
pub struct Confirmations {
    pub read: FixedBitSet,
    pub groups: Vec<(Sources, FixedBitSet)>,
}

impl Store {
    /// `None` unless the contact has been read.
    pub fn found(&self, key: &Key, index: ContactIndex) -> Option<Ref<'_, Found>> {
        Ref::filter_map(self.columns.borrow(), |columns| columns.get(key)?.get(index)).ok()
    }

    /// The key's column, with all of `among` in it. `fill` sets the codes of those that it lacked.
    pub fn column(
        &self,
        key: &Key,
        among: &FixedBitSet,
        fill: impl FnOnce(&FixedBitSet, &mut Column),
    ) -> Ref<'_, Column> {
        // It is taken out while it is filled, because reading may look at other columns.
        let mut column = self.columns.borrow_mut().remove(key).unwrap_or_default();
        column.grow(among.len());
        if !among.is_subset(&column.read) {
            fill(&among.without(&column.read), &mut column);
            column.read.union_with(among);
        }
        self.insert(key.clone(), column);
        Ref::map(self.columns.borrow(), |columns| &columns[key])
    }

    /// The keys whose columns have at least so many contacts.
    pub fn keys_read_of(&self, contacts: usize) -> Vec<Key> {
        let columns = self.columns.borrow();
        let long = columns.iter().filter(|(_, column)| column.read.count_ones(..) >= contacts);
        long.map(|(key, _)| key.clone()).collect()
    }

    pub fn insert(&self, key: Key, column: Column) {
        self.columns.borrow_mut().insert(key, column);
    }

    /// `try_on` is given those of `among` that have not been tried.
    pub fn outcome(
        &self,
        test: &Test,
        among: &FixedBitSet,
        try_on: impl FnOnce(&FixedBitSet) -> Outcome<FixedBitSet>,
    ) -> Outcome<FixedBitSet> {
        let none = || FixedBitSet::with_capacity(among.len());
        // This too is taken out, because a programme's own key may rest on other tests.
        let kept = self.outcomes.borrow_mut().remove(test);
        let (mut tried, mut known) =
            kept.unwrap_or_else(|| (none(), Outcome { passed: none(), failed: none() }));
        if !among.is_subset(&tried) {
            let Outcome { passed, failed } = try_on(&among.without(&tried));
            known.passed |= passed;
            known.failed |= failed;
            tried |= among;
        }
        let outcome = Outcome { passed: &known.passed & among, failed: &known.failed & among };
        self.outcomes.borrow_mut().insert(test.clone(), (tried, known));
        outcome
    }
}

impl Confirmations {
    pub fn add(&mut self, index: ContactIndex, sources: Sources) {
        let position = self.groups.iter().position(|group| group.0 == sources).unwrap_or_else(|| {
            self.groups.push((sources, FixedBitSet::with_capacity(self.read.len())));
            self.groups.len() - 1
        });
        self.groups[position].1.insert(index);
        self.read.insert(index);
    }
}
