//! What a key or a test comes to for a set of contacts. Whatever many of them share is worked out once.

use std::cell::Ref;

use fixedbitset::FixedBitSet;

use super::Scope;
use super::classes::Classes;
use super::column::{Column, Found};
use super::logic::{self, Outcome, Set};
use crate::attributes::{Attribute, Domain, Value};
use crate::logbook::{Contact, ContactIndex};
use crate::read::fetch;
use crate::rules::{Filter, Key, OwnKey, Proofs, Test};

impl Scope<'_> {
    /// Those of `among` that pass.
    pub fn select(&self, filter: &Filter, among: &FixedBitSet) -> FixedBitSet {
        let judge = |leaf: &Test, among: &FixedBitSet| {
            let is_common =
                leaf.keys().into_iter().all(|key| self.reads_as_others_do(key) && !self.has_alias(key));
            let store = if is_common { &self.shared.store } else { &self.store };
            store.outcome(leaf, among, |untried| self.try_on(leaf, untried))
        };
        logic::of_filter(filter, among, &judge).passed
    }

    /// The contacts that have each value of a key that has no aliases, and at most one value for a contact.
    pub fn by_value(&self, key: &Key, contacts: &FixedBitSet) -> Vec<(Value, Vec<ContactIndex>)> {
        let column = self.column(key, contacts);
        let mut by_code = vec![Vec::new(); column.found.len()];
        contacts.ones().for_each(|index| by_code[column.code(index) as usize].push(index));
        let groups = column.found.iter().zip(by_code).filter(|(_, contacts)| !contacts.is_empty());
        groups.filter_map(|(found, contacts)| Some((*found.values.first()?, contacts))).collect()
    }

    /// The key's column, with all of `among` in it.
    pub(super) fn column(&self, key: &Key, among: &FixedBitSet) -> Ref<'_, Column> {
        self.store_for(key).column(key, among, |unread, column| {
            let Key::Own(own) = key else {
                for (index, contact) in self.in_batches(unread, key.reads_fields()) {
                    let code = self.code_in(column, key, contact);
                    column.set(index, code);
                }
                return;
            };
            // Making a key out of text is slow, and is done once for each thing that it is made from.
            let mut made = vec![None; unread.count_ones(..)];
            for (index, class) in self.by_origins(own, unread).numbered() {
                let code = *made[class].get_or_insert_with(|| self.code_in(column, key, self.contact(index)));
                column.set(index, code);
            }
        })
    }

    /// Each of the contacts. If their records will be read, those are fetched a batch ahead.
    fn in_batches(
        &self,
        contacts: &FixedBitSet,
        reads_records: bool,
    ) -> impl Iterator<Item = (ContactIndex, &Contact)> {
        let (mut ahead, mut batch) = (contacts.ones(), Vec::new());
        contacts.ones().enumerate().map(move |(position, index)| {
            if reads_records && position.is_multiple_of(fetch::BATCH) {
                batch.clear();
                batch.extend(
                    ahead.by_ref().take(fetch::BATCH).flat_map(|index| self.contact(index).records()),
                );
                fetch::texts(batch.iter().copied());
            }
            (index, self.contact(index))
        })
    }

    /// Reads a contact, and gives its code in the key's column.
    #[inline]
    pub(super) fn code_in(&self, column: &mut Column, key: &Key, contact: &Contact) -> u32 {
        if let Key::Attribute(Attribute { values, other_names: None, .. }) = key {
            return column.code_for(&values(&self.context, contact));
        }
        column.code_of(self.read(key, contact))
    }

    fn by_origins<'s>(&self, own: &OwnKey, contacts: &'s FixedBitSet) -> Classes<'s> {
        let mut classes = Classes::new(contacts);
        for (origin, filter) in &own.origins {
            let column = self.column(origin, contacts);
            classes.split_by_column(&column);
            let given = column.having(contacts, |code| column.found[code] != Found::default());
            drop(column);
            classes.split_by_set(&self.select(filter, &given));
            // What a list has may differ from day to day.
            if own.shaping.list.is_some() {
                classes.single_out(&given);
            }
        }
        classes
    }

    fn try_on(&self, leaf: &Test, contacts: &FixedBitSet) -> Outcome<FixedBitSet> {
        // Nearly every contact has its own value of a key that cannot be listed, such as its moment.
        let shared_key = leaf.only_key().filter(|key| !matches!(key.domain(), Domain::Opaque));
        match (leaf, shared_key) {
            (Test::Confirmed(proofs), _) => self.try_by_sources(proofs, contacts),
            (_, Some(key)) => self.try_by_code(leaf, key, contacts),
            (_, None) => self.try_each(leaf, contacts),
        }
    }

    fn try_each(&self, leaf: &Test, contacts: &FixedBitSet) -> Outcome<FixedBitSet> {
        let mut outcome = Outcome { passed: self.set_of([]), failed: self.set_of([]) };
        for index in contacts.ones() {
            match self.leaf(leaf, self.contact(index)) {
                Some(true) => outcome.passed.insert(index),
                Some(false) => outcome.failed.insert(index),
                None => {}
            }
        }
        outcome
    }

    fn try_by_code(&self, leaf: &Test, key: &Key, contacts: &FixedBitSet) -> Outcome<FixedBitSet> {
        let column = self.column(key, contacts);
        if column.found.len() > contacts.count_ones(..) {
            return self.try_each(leaf, contacts);
        }
        let answers: Vec<_> = column.found.iter().map(|found| self.by_values(leaf, found)).collect();
        let having = |answer| column.having(contacts, |code| answers[code] == answer);
        let (passed, mut unknown) = (having(Some(true)), having(None));
        if let Test::In(Key::Attribute(attribute), wanted) = leaf {
            let is_open = |&index: &_| !(attribute.rules_out)(&self.context, self.contact(index), wanted);
            unknown = self.set_of(unknown.ones().filter(is_open));
        }
        Outcome { failed: contacts.without(&passed).without(&unknown), passed }
    }

    fn try_by_sources(&self, proofs: &Proofs, contacts: &FixedBitSet) -> Outcome<FixedBitSet> {
        let by_fact = &self.unusual().confirmed_by_fact;
        // The others are confirmed alike for any facts, so all awards share what is read of them.
        let for_no_fact = Proofs { facts: Vec::new(), ..proofs.clone() };
        let passed = &self.confirmed(proofs, &(contacts & by_fact))
            | &self.confirmed(&for_no_fact, &contacts.without(by_fact));
        Outcome { failed: contacts.without(&passed), passed }
    }

    fn confirmed(&self, proofs: &Proofs, contacts: &FixedBitSet) -> FixedBitSet {
        let mut by_facts = self.shared.store.confirmations.borrow_mut();
        let known = by_facts.entry(proofs.facts.clone()).or_default();
        known.read.grow(contacts.len());
        for (index, contact) in self.in_batches(&contacts.without(&known.read), !proofs.facts.is_empty()) {
            known.add(index, proofs.sources(contact));
        }
        let mut passed = self.set_of([]);
        for (sources, group) in &known.groups {
            if proofs.accept(*sources) {
                passed |= group & contacts;
            } else if sources.has_credits {
                let has_credit = |&index: &_| proofs.has_credit(*sources, self.contact(index));
                passed.extend(group.intersection(contacts).filter(has_credit));
            }
        }
        passed
    }
}
