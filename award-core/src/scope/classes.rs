//! Sorts contacts into classes of those that are alike in several things.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::column::Column;
use crate::base::groups::numbered;
use crate::logbook::ContactIndex;

pub struct Classes<'a> {
    among: &'a FixedBitSet,
    contacts: Vec<ContactIndex>,
    /// The number of each contact's class.
    of_each: Vec<u64>,
    /// All those numbers are below it.
    bound: u64,
}

impl<'a> Classes<'a> {
    /// All in one class.
    pub fn new(among: &'a FixedBitSet) -> Self {
        let mut contacts = Vec::with_capacity(among.count_ones(..));
        contacts.extend(among.ones());
        Self { among, of_each: vec![0; contacts.len()], contacts, bound: 1 }
    }

    pub fn split_by_column(&mut self, column: &Column) {
        if column.found.len() > 1 {
            self.split(column.found.len(), |index| column.code(index) as usize);
        }
    }

    pub fn split_by_set(&mut self, set: &FixedBitSet) {
        if !set.is_disjoint(self.among) && !self.among.is_subset(set) {
            self.split(2, |index| set.contains(index).into());
        }
    }

    /// Gives each of these contacts a class of its own.
    pub fn single_out(&mut self, set: &FixedBitSet) {
        if !set.is_clear() {
            self.split(set.len() + 1, |index| if set.contains(index) { index + 1 } else { 0 });
        }
    }

    /// The first contact of each class.
    pub fn firsts(mut self) -> impl Iterator<Item = ContactIndex> {
        // A bit for each number then takes no more room than the numbers do.
        self.keep_below(self.contacts.len() as u64 * 64);
        let mut seen = FixedBitSet::with_capacity(self.bound as usize);
        let classed = self.contacts.into_iter().zip(self.of_each);
        classed.filter(move |&(_, class)| !seen.put(class as usize)).map(|(index, _)| index)
    }

    /// Each contact with the number of its class, which is below the number of contacts.
    pub fn numbered(mut self) -> impl Iterator<Item = (ContactIndex, usize)> {
        self.keep_below(self.contacts.len() as u64);
        self.contacts.into_iter().zip(self.of_each).map(|(index, class)| (index, class as usize))
    }

    /// `kind_of` gives a number below `kinds`.
    fn split(&mut self, kinds: usize, kind_of: impl Fn(ContactIndex) -> usize) {
        let kinds = kinds as u64;
        self.keep_below(u64::MAX / kinds);
        self.bound *= kinds;
        for (class, &index) in self.of_each.iter_mut().zip(&self.contacts) {
            *class = *class * kinds + kind_of(index) as u64;
        }
    }

    /// Closes the gaps between the numbers, if they may reach this far.
    fn keep_below(&mut self, limit: u64) {
        if self.bound > limit {
            let mut numbers = FxHashMap::default();
            self.of_each.iter_mut().for_each(|class| *class = numbered(&mut numbers, *class).into());
            self.bound = numbers.len() as u64;
        }
    }
}
