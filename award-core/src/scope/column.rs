//! One key's values for many contacts. Contacts that have the same of the key have the same code.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::attributes::{Value, Values};
use crate::logbook::ContactIndex;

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
    /// Many keys have the same value for contact after contact.
    latest: Option<(Value, u32)>,
    code_of_one: FxHashMap<Value, u32>,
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

    #[inline]
    pub fn code_for(&mut self, found: Found) -> u32 {
        let next = self.found.len() as u32;
        let code = match (&found.values[..], &found.other_names[..], self.latest) {
            ([], [], _) => *self.code_of_none.get_or_insert(next),
            (&[only], [], Some((value, code))) if only == value => code,
            _ => self.look_up(&found),
        };
        if code == next {
            self.found.push(found);
        }
        code
    }

    fn look_up(&mut self, found: &Found) -> u32 {
        let next = self.found.len() as u32;
        if let (&[only], []) = (&found.values[..], &found.other_names[..]) {
            let code = *self.code_of_one.entry(only).or_insert(next);
            self.latest = Some((only, code));
            return code;
        }
        match self.code_of_others.get(found) {
            Some(&code) => code,
            None => *self.code_of_others.entry(found.clone()).or_insert(next),
        }
    }

    /// Those of `among` whose code is wanted. All of them must have been read.
    pub fn having(&self, among: &FixedBitSet, is_wanted: impl Fn(usize) -> bool) -> FixedBitSet {
        let wanted: Vec<bool> = (0..self.found.len()).map(is_wanted).collect();
        let mut set = among.clone();
        if !wanted.contains(&true) {
            set.clear();
        } else if wanted.contains(&false) {
            // A word at a time, so that no branch depends on a contact.
            for (word, codes) in set.as_mut_slice().iter_mut().zip(self.codes.chunks(usize::BITS as usize)) {
                if *word != 0 {
                    *word &= codes
                        .iter()
                        .rev()
                        .fold(0, |bits, &code| bits << 1 | usize::from(wanted[code as usize]));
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
            let code = column.code_for(Found { values: smallvec::smallvec![value], ..Found::default() });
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
        let code = column.code_for(Found::default());
        column.set(100, code);
        assert_eq!([99, 100].map(|index| column.code(index)), [0, 1]);
    }
}
