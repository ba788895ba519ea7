//! What a key, a number or a test comes to for a contact.

use std::cell::Ref;
use std::ops::Deref;

use smallvec::{SmallVec, smallvec};

use super::Scope;
use super::column::Found;
use super::logic;
use super::store::Store;
use crate::attributes::{Domain, Value, ValueSet, Values, Varies, one};
use crate::base::amount::Amount;
use crate::base::time::Day;
use crate::logbook::{Contact, ContactIndex};
use crate::read::Reference;
use crate::rules::{Filter, Key, Limits, Listing, Number, OwnKey, Quantity, Test};

/// One value of each of several keys.
pub(crate) type Combination = SmallVec<[Value; 3]>;

/// A contact whose keys combine in more ways than this gives only the first.
const MOST_COMBINATIONS: usize = 4096;

/// What a contact has of a key: in its column, or else read just now.
pub enum Reading<'a> {
    Kept(Ref<'a, Found>),
    Fresh(Found),
}

impl Deref for Reading<'_> {
    type Target = Found;

    fn deref(&self) -> &Found {
        match self {
            Self::Kept(found) => found,
            Self::Fresh(found) => found,
        }
    }
}

impl<'a> Scope<'a> {
    pub fn passes(&self, filter: &Filter, contact: &Contact) -> bool {
        logic::of_filter(filter, &true, &|leaf: &Test, _: &bool| self.leaf(leaf, contact).into()).passed
    }

    /// `None` when the log does not say.
    pub fn test(&self, test: &Test, contact: &Contact) -> Option<bool> {
        logic::of_test(test, &true, &|leaf: &Test, _: &bool| self.leaf(leaf, contact).into()).answer()
    }

    /// After the programme's aliases.
    pub fn values(&self, key: &Key, contact: &Contact) -> Values {
        self.aliased(key, &self.found(key, contact))
    }

    /// The first of them.
    pub fn value(&self, key: &Key, index: ContactIndex) -> Option<Value> {
        self.values(key, self.contact(index)).first().copied()
    }

    /// The first value of each key.
    pub fn combination(&self, keys: &[Key], index: ContactIndex) -> Option<Combination> {
        keys.iter().map(|key| self.value(key, index)).collect()
    }

    /// Each way to take one value of each key.
    pub fn combinations(&self, keys: &[Key], contact: &Contact) -> SmallVec<[Combination; 2]> {
        product(keys.iter().map(|key| self.values(key, contact)))
    }

    /// The values that a list counts. Where it names a submode, for one, that is the value.
    pub fn listed_values(&self, key: &Key, listing: &Listing, contact: &Contact) -> Values {
        let found = self.found(key, contact);
        if listing.takes_all() {
            return self.aliased(key, &found);
        }
        let is_in = |set: &ValueSet, value: Value| set.contains(value, || self.code(key, value));
        if found.other_names.iter().any(|&name| is_in(&listing.except, name)) {
            return Values::new();
        }
        let is_listed = |name: &Value| listing.of.as_ref().is_some_and(|of| is_in(of, *name));
        if let Some(name) = found.other_names.iter().copied().find(is_listed) {
            return smallvec![name];
        }
        let mut values = self.aliased(key, &found);
        values.retain(|value| (listing.of.is_none() || is_listed(value)) && !is_in(&listing.except, *value));
        values
    }

    /// A value's shortest name.
    pub fn code(&self, key: &Key, value: Value) -> String {
        match self.programme.spellings.get(&value) {
            Some(spelling) if key.domain().is_text() => spelling.to_string(),
            _ => key.domain().code(&self.context.texts, value),
        }
    }

    /// `None` when the log does not say.
    pub fn amount(&self, number: &Number, contact: &Contact) -> Option<Amount> {
        self.numbers(number, contact).first().copied().map(Amount::from_millionths)
    }

    /// What the loaded lists say of a value of an own key: on that day, if one is given.
    pub fn reference(&self, own: &OwnKey, code: &str, day: Option<Day>) -> Option<&'a Reference> {
        let mut lists = self.programme.conventions.lists_headed(&own.shaping.list.as_ref()?.column);
        lists.find_map(|list| day.map_or_else(|| list.get(code), |day| list.valid_on(code, day)))
    }

    pub fn found(&self, key: &Key, contact: &Contact) -> Reading<'_> {
        let index = self.book.contacts.element_offset(contact);
        match index.and_then(|index| self.store_for(key).found(key, index)) {
            Some(found) => Reading::Kept(found),
            None => Reading::Fresh(self.read(key, contact)),
        }
    }

    pub(super) fn store_for(&self, key: &Key) -> &Store {
        if self.reads_as_others_do(key) { &self.shared.store } else { &self.store }
    }

    pub(super) fn reads_as_others_do(&self, key: &Key) -> bool {
        let conventions = &self.programme.conventions;
        match key.varies() {
            Varies::Never => true,
            Varies::WithMembers => conventions.members.is_none(),
            Varies::WithCalendar => conventions.keeps_utc_days(),
            Varies::WithProgramme => false,
        }
    }

    pub(super) fn read(&self, key: &Key, contact: &Contact) -> Found {
        let context = &self.context;
        match key {
            Key::Attribute(attribute) => Found {
                values: (attribute.values)(context, contact),
                other_names: attribute.other_names.map(|read| read(context, contact)).unwrap_or_default(),
            },
            Key::Own(own) => Found { values: self.read_own(own, contact), other_names: Values::new() },
            Key::Field(name) => {
                let Some(text) = context.field(name, contact) else { return Found::default() };
                let mut other_names = Values::new();
                if text.contains(',') {
                    other_names.extend(text.split(',').map(|part| context.texts.value(part.trim())));
                }
                Found { values: smallvec![context.texts.value(text)], other_names }
            }
        }
    }

    fn read_own(&self, own: &OwnKey, contact: &Contact) -> Values {
        let texts_of = |(key, filter): &(Key, Filter)| {
            let texts: Vec<String> = match key {
                Key::Field(name) => vec![self.context.field(name, contact)?.to_uppercase()],
                _ => self
                    .values(key, contact)
                    .iter()
                    .map(|&value| self.code(key, value).to_uppercase())
                    .collect(),
            };
            (!texts.is_empty() && self.passes(filter, contact)).then_some(texts)
        };
        let shaping = &own.shaping;
        let mut texts = shaping.apply(&own.origins.iter().find_map(texts_of).unwrap_or_default());
        if shaping.list.is_some() {
            texts.retain(|code| self.reference(own, code, Some(contact.time.day())).is_some());
        }
        texts.truncate(shaping.at_most.unwrap_or(usize::MAX));
        if texts.is_empty() {
            texts.extend(shaping.default.clone());
        }
        texts.iter().map(|text| self.context.texts.value(text)).collect()
    }

    pub(super) fn has_alias(&self, key: &Key) -> bool {
        self.programme.aliases.iter().any(|alias| alias.key == *key)
    }

    /// An alias applies once: what it gives is not looked up again.
    fn aliased(&self, key: &Key, found: &Found) -> Values {
        if !self.has_alias(key) {
            // A general copy costs more than all else that is asked of most contacts.
            return if let [only] = found.values[..] { one(Some(only)) } else { found.values.clone() };
        }
        let aliases = || self.programme.aliases.iter().filter(|alias| alias.key == *key);
        let alias_of = |&value: &Value| {
            aliases().find(|alias| alias.from.contains(value, || self.code(key, value))).map(|alias| alias.to)
        };
        if let Some(value) = found.other_names.iter().find_map(alias_of) {
            return smallvec![value];
        }
        let mut values = Values::new();
        for value in found.values.iter().map(|value| alias_of(value).unwrap_or(*value)) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        values
    }

    /// Several are the earliest and the latest that it may be, or those of a key with several values.
    fn numbers(&self, number: &Number, contact: &Contact) -> Values {
        let mut numbers = self.quantities(&number.quantity, contact);
        if let Some(divisor) = &number.divisor {
            let Some(&divisor @ 1..) = self.quantities(divisor, contact).first() else {
                return Values::new();
            };
            for number in &mut numbers {
                *number = Amount::from_f64(*number as f64 / divisor as f64).millionths();
            }
        }
        numbers
    }

    fn quantities(&self, quantity: &Quantity, contact: &Contact) -> Values {
        let found = self.found(quantity.key(), contact);
        match quantity {
            Quantity::PointsOf(key @ Key::Own(own)) => {
                let listed = |value| self.reference(own, &self.code(key, value), Some(contact.time.day()));
                let values = self.aliased(key, &found).into_iter();
                values.filter_map(|value| listed(value)?.points).map(Amount::millionths).collect()
            }
            Quantity::PointsOf(key) | Quantity::Of(key) => self.numbers_in(key, &found),
        }
    }

    fn numbers_in(&self, key: &Key, found: &Found) -> Values {
        let values = self.aliased(key, found);
        let number_in = |&value: &Value| Amount::parse(&self.code(key, value));
        match key.domain() {
            Domain::Text { .. } => values.iter().filter_map(number_in).map(Amount::millionths).collect(),
            _ => values,
        }
    }

    pub(super) fn leaf(&self, test: &Test, contact: &Contact) -> Option<bool> {
        match test {
            Test::In(key, wanted) => self
                .is_in(key, wanted, &self.found(key, contact))
                .or_else(|| (key.attribute()?.rules_out)(&self.context, contact, wanted).then_some(false)),
            Test::Has(key) | Test::Within(Number { quantity: Quantity::Of(key), divisor: None }, _) => {
                self.by_values(test, &self.found(key, contact))
            }
            Test::Within(number, limits) => all_agree(limits, &self.numbers(number, contact)),
            Test::Letters(letters) => Some(letters.are_in(self.book.station(contact))),
            Test::Confirmed(proofs) => Some(proofs.confirm(contact)),
            Test::Any(_) | Test::All(_) | Test::Not(_) | Test::Except(_) => self.test(test, contact),
        }
    }

    /// What a test comes to by the values of its only key. With none, the contact may yet be ruled out.
    pub(super) fn by_values(&self, test: &Test, found: &Found) -> Option<bool> {
        match test {
            Test::In(key, wanted) => self.is_in(key, wanted, found),
            Test::Has(_) => Some(!found.values.is_empty()),
            Test::Within(number, limits) => match number.quantity.key() {
                key if key.domain().is_text() || self.has_alias(key) => {
                    all_agree(limits, &self.numbers_in(key, found))
                }
                _ => all_agree(limits, &found.values),
            },
            _ => None,
        }
    }

    /// A value is in a list by any of its names, and by that which it counts as.
    fn is_in(&self, key: &Key, wanted: &ValueSet, found: &Found) -> Option<bool> {
        let is_wanted = |&value: &Value| wanted.contains(value, || self.code(key, value));
        if found.values.iter().chain(&found.other_names).any(is_wanted) {
            return Some(true);
        }
        if found.values.is_empty() {
            return None;
        }
        Some(self.has_alias(key) && self.aliased(key, found).iter().any(is_wanted))
    }
}

/// Whether the numbers are within the limits, where they all give one answer.
fn all_agree(limits: &Limits, numbers: &[Value]) -> Option<bool> {
    let holds = limits.hold(*numbers.first()?);
    numbers.iter().all(|&other| limits.hold(other) == holds).then_some(holds)
}

/// Each way to take one value from each of `choices`.
pub(super) fn product(choices: impl Iterator<Item = Values>) -> SmallVec<[Combination; 2]> {
    let mut all: SmallVec<[Combination; 2]> = smallvec![Combination::new()];
    for values in choices {
        if let [only] = values[..] {
            all.iter_mut().for_each(|start| start.push(only));
            continue;
        }
        let longer = all
            .iter()
            .flat_map(|start| values.iter().map(|&value| start.iter().copied().chain([value]).collect()));
        all = longer.take(MOST_COMBINATIONS).collect();
        if all.is_empty() {
            break;
        }
    }
    all
}
