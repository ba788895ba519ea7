//! One key's values for many contacts. Contacts that have the same of the key have the same code.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::attributes::{Value, Values};
use crate::logbook::ContactIndex;

/// Bands, states, zones and entities are all numbered below this.
const SMALL: Value = 1024;

/// What one contact has of one key, before any alias.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Found {
    pub values: Values,
    /// Narrower and wider names by which a list may ask for it, the narrowest first.
    pub other_names: Values,
}

#[derive(Default)]
pub struct Column {
    /// The contacts that it has.
    pub read: FixedBitSet,
    /// By contact. It is empty while all have the first code, as they do for a field that the log lacks.
    codes: Vec<u32>,
    /// By code.
    pub found: Vec<Found>,
    /// Nearly all contacts have one plain value or none, which are far quicker to look up.
    code_of_none: Option<u32>,
    /// By value.
    code_of_small: Vec<Option<u32>>,
    code_of_large: FxHashMap<Value, u32>,
    code_of_others: FxHashMap<Found, u32>,
}

impl Column {
    /// Makes room for a logbook of so many contacts.
    pub fn grow(&mut self, contacts: usize) {
        self.read.grow(contacts);
        if !self.codes.is_empty() {
            self.codes.resize(self.read.len(), 0);
        }
    }

    pub fn code(&self, index: ContactIndex) -> u32 {
        self.codes.get(index).copied().unwrap_or(0)
    }

    pub fn get(&self, index: ContactIndex) -> Option<&Found> {
        self.read.contains(index).then(|| &self.found[self.code(index) as usize])
    }

    /// The caller adds the contact to `read`.
    #[inline]
    pub fn set(&mut self, index: ContactIndex, code: u32) {
        if self.codes.is_empty() {
            if code == 0 {
                return;
            }
            self.codes = vec![0; self.read.len()];
        }
        self.codes[index] = code;
    }

    /// For values that have no other names.
    #[inline]
    pub fn code_for(&mut self, values: &[Value]) -> u32 {
        let known = match *values {
            [] => self.code_of_none,
            [only @ 0..SMALL] => self.code_of_small.get(only as usize).copied().flatten(),
            [only] => self.code_of_large.get(&only).copied(),
            _ => None,
        };
        known.unwrap_or_else(|| self.find_or_add(Found { values: values.into(), other_names: Values::new() }))
    }

    pub fn code_of(&mut self, found: Found) -> u32 {
        if found.other_names.is_empty() { self.code_for(&found.values) } else { self.find_or_add(found) }
    }

    #[inline(never)]
    fn find_or_add(&mut self, found: Found) -> u32 {
        let code = self.found.len() as u32;
        match (&found.values[..], &found.other_names[..]) {
            ([], []) => self.code_of_none = Some(code),
            (&[only @ 0..SMALL], []) => {
                self.code_of_small.resize(self.code_of_small.len().max(only as usize + 1), None);
                self.code_of_small[only as usize] = Some(code);
            }
            (&[only], []) => _ = self.code_of_large.insert(only, code),
            _ => match self.code_of_others.get(&found) {
                Some(&known) => return known,
                None => _ = self.code_of_others.insert(found.clone(), code),
            },
        }
        self.found.push(found);
        code
    }

    /// Those of `among` whose code is wanted. All of them must have been read.
    pub fn having(&self, among: &FixedBitSet, is_wanted: impl Fn(usize) -> bool) -> FixedBitSet {
        let wanted: Vec<bool> = (0..self.found.len()).map(is_wanted).collect();
        let mut set = among.clone();
        if !wanted.contains(&true) {
            set.clear();
        } else if wanted.contains(&false) {
            // A word at a time, so that no branch depends on a code.
            for (word, codes) in set.as_mut_slice().iter_mut().zip(self.codes.chunks(usize::BITS as usize)) {
                let mut rest = *word;
                while rest != 0 {
                    let bit = rest.trailing_zeros();
                    *word ^= usize::from(!wanted[codes[bit as usize] as usize]) << bit;
                    rest &= rest - 1;
                }
            }
        }
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column_of(values: &[Value]) -> Column {
        let mut column = Column::default();
        column.grow(values.len());
        for (index, &value) in values.iter().enumerate() {
            let code = column.code_for(&[value]);
            column.set(index, code);
        }
        column.read.insert_range(..);
        column
    }

    #[test]
    fn contacts_are_picked_by_code_across_the_words_of_a_set() {
        let column = column_of(&(0..200).map(|index| index % 3).collect::<Vec<_>>());
        let mut among = FixedBitSet::with_capacity(200);
        among.extend((0..200).filter(|index| index % 2 == 0 && !(60..140).contains(index)));
        let expected: Vec<_> = among.ones().filter(|index| index % 3 != 1).collect();
        assert_eq!(column.having(&among, |code| code != 1).ones().collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_key_with_one_value_keeps_no_codes_until_it_gains_another() {
        let mut column = column_of(&[7; 100]);
        assert!(column.codes.is_empty());
        column.grow(101);
        let code = column.code_for(&[]);
        column.set(100, code);
        assert_eq!([99, 100].map(|index| column.code(index)), [0, 1]);
    }
}
