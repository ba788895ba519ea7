//! Sorts contacts by their values of some keys, so that whatever follows from those values is worked out once.

use std::cell::RefCell;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::{Key, Values};
use crate::base::groups::numbered;
use crate::logbook::ContactIndex;
use crate::rules::Scope;

/// The mark of a contact with no value.
const NO_VALUE: i64 = i64::MIN;

/// The mark of a contact with several values, which is like no other's.
fn several(index: ContactIndex) -> i64 {
    NO_VALUE + 1 + index as i64
}

/// For each key: the contacts read so far, and each one's value or mark.
#[derive(Default)]
pub(in crate::rules) struct Columns(RefCell<FxHashMap<Key, (FixedBitSet, Vec<i64>)>>);

impl Columns {
    /// `None` unless the contact has been read, and has no more than one value.
    pub(super) fn values(&self, key: &Key, index: ContactIndex) -> Option<Values> {
        let columns = self.0.borrow();
        let (read, values) = columns.get(key)?;
        let value = values[index];
        (read.contains(index) && value != several(index))
            .then(|| if value == NO_VALUE { Values::new() } else { smallvec![value] })
    }
}

/// Contacts that agree in all the keys are of one class.
pub(crate) struct Classes {
    /// The first contact of each class.
    pub firsts: Vec<ContactIndex>,
    /// The class of each contact, in their order.
    pub of_each: Vec<u32>,
}

impl Scope<'_> {
    pub fn classes<'k>(&self, keys: impl IntoIterator<Item = &'k Key>, among: &FixedBitSet) -> Classes {
        let mut of_each = vec![0; among.count_ones(..)];
        let mut columns = self.columns.0.borrow_mut();
        for key in keys {
            let (read, values) = columns
                .entry(*key)
                .or_insert_with(|| (FixedBitSet::with_capacity(among.len()), vec![NO_VALUE; among.len()]));
            for index in among.difference(read) {
                values[index] = match self.read_values(key, index)[..] {
                    [] => NO_VALUE,
                    [value] => value,
                    _ => several(index),
                };
            }
            *read |= among;
            let mut numbers = FxHashMap::default();
            for (class, index) in of_each.iter_mut().zip(among.ones()) {
                *class = numbered(&mut numbers, (*class, values[index]));
            }
        }
        let mut firsts = Vec::new();
        for (&class, index) in of_each.iter().zip(among.ones()) {
            if class as usize == firsts.len() {
                firsts.push(index);
            }
        }
        Classes { firsts, of_each }
    }
}
