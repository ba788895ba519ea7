//! Which contacts a rule is about, and the keys by which contacts are told apart.
//!
//! The two are defined in terms of each other: a filter tests keys, and a programme's own key may be read only from
//! contacts that pass a filter.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::letters::Letters;
use super::proof::Proofs;
use super::shaping::Shaping;
use crate::attributes::{Attribute, Domain, Value, ValueSet, Varies};
use crate::base::noun::Noun;
use crate::base::text::Text;
use crate::logbook::PlaceFact;
use crate::read::{Field, FieldName};

/// Tests that must all pass. A fact that the log does not give passes neither a test nor its opposite.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Filter {
    pub tests: Vec<Test>,
    /// The rule file's own words for a contact that fails.
    pub otherwise: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    /// One of the key's values is in the set.
    In(Key, Arc<ValueSet>),
    Within(Number, Limits),
    /// The key has a value.
    Has(Key),
    Letters(Letters),
    Confirmed(Proofs),
    Any(Vec<Filter>),
    All(Arc<Filter>),
    Not(Filter),
    /// Like `Not`, but an unknown fact passes.
    Except(Filter),
}

/// Something that a contact has none, one or several values of.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    Attribute(&'static Attribute),
    Own(Arc<OwnKey>),
    /// Any field, by its ADIF name or its column's heading.
    Field(Text),
}

/// A key that a rule file makes out of the text of others.
#[derive(Debug)]
pub(crate) struct OwnKey {
    pub name: String,
    pub noun: Noun,
    /// The first that a contact passes the filter of, and has a value for, is used.
    pub origins: Vec<(Key, Filter)>,
    pub shaping: Shaping,
}

/// A number of a contact's own, perhaps divided by another.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Number {
    pub quantity: Quantity,
    pub divisor: Option<Quantity>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantity {
    /// The key's value, or the number that its text begins with.
    Of(Key),
    /// The points that a list of references gives for the key's value.
    PointsOf(Key),
}

/// From `least` to `most`, both included, or else everything outside that.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Limits {
    pub least: Value,
    pub most: Value,
    pub outside: bool,
    /// Such as `at least 30`.
    pub words: String,
}

impl Filter {
    pub fn of(test: Test) -> Self {
        Self { tests: vec![test], otherwise: None }
    }

    /// Every test at any depth, each with whether it stands under a `not` or an `except`.
    pub fn leaves(&self) -> Vec<(&Test, bool)> {
        let mut leaves = Vec::new();
        self.add_leaves(false, &mut leaves);
        leaves
    }

    fn add_leaves<'a>(&'a self, negated: bool, leaves: &mut Vec<(&'a Test, bool)>) {
        for test in &self.tests {
            match test {
                Test::Any(filters) => filters.iter().for_each(|filter| filter.add_leaves(negated, leaves)),
                Test::All(filter) => filter.add_leaves(negated, leaves),
                Test::Not(filter) | Test::Except(filter) => filter.add_leaves(!negated, leaves),
                leaf => leaves.push((leaf, negated)),
            }
        }
    }

    /// The tests that every contact must pass, with `all` opened out.
    pub fn required(&self) -> Vec<&Test> {
        let mut required = Vec::new();
        for test in &self.tests {
            match test {
                Test::All(inner) => required.extend(inner.required()),
                other => required.push(other),
            }
        }
        required
    }

    /// The keys that its tests read.
    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        self.leaves().into_iter().flat_map(|(test, _)| test.keys())
    }

    pub fn reads(&self, attribute: &Attribute) -> bool {
        self.keys().any(|key| key.is(attribute))
    }
}

impl Test {
    pub fn is_in(attribute: &'static Attribute, values: ValueSet) -> Self {
        Self::In(attribute.into(), Arc::new(values))
    }

    /// Those that it reads itself, and not through a filter within it.
    pub fn keys(&self) -> Vec<&Key> {
        match self {
            Self::In(key, _) | Self::Has(key) => vec![key],
            Self::Within(number, _) => number.keys().collect(),
            _ => Vec::new(),
        }
    }

    /// The key whose values are all that it looks at, if there is one.
    pub fn only_key(&self) -> Option<&Key> {
        match self {
            Self::In(key, _) | Self::Has(key) => Some(key),
            Self::Within(Number { quantity: Quantity::Of(key), divisor: None }, _) => Some(key),
            _ => None,
        }
    }

    /// The values that it asks of an attribute, if that is what it does.
    pub fn asks_of(&self, attribute: &Attribute) -> Option<&ValueSet> {
        match self {
            Self::In(key, values) if key.is(attribute) => Some(values),
            _ => None,
        }
    }
}

impl From<&'static Attribute> for Key {
    fn from(attribute: &'static Attribute) -> Self {
        Self::Attribute(attribute)
    }
}

impl Key {
    /// Whether reading it may take a record's text, beside what the contact itself holds.
    pub fn reads_fields(&self) -> bool {
        self.attribute().is_none_or(|own| !own.carried.is_empty())
    }

    pub fn attribute(&self) -> Option<&'static Attribute> {
        if let Self::Attribute(attribute) = self { Some(attribute) } else { None }
    }

    pub fn is(&self, attribute: &Attribute) -> bool {
        self.attribute() == Some(attribute)
    }

    /// As a rule file writes it.
    pub fn name(&self) -> &str {
        match self {
            Self::Attribute(attribute) => attribute.name,
            Self::Own(own) => &own.name,
            Self::Field(name) => name,
        }
    }

    pub fn noun(&self) -> Noun {
        match self {
            Self::Attribute(attribute) => Noun::new(attribute.nouns),
            Self::Own(own) => own.noun.clone(),
            Self::Field(name) => Noun::new([name, "different values"]),
        }
    }

    pub fn domain(&self) -> Domain {
        self.attribute().map_or(Domain::ANY_TEXT, |attribute| attribute.domain)
    }

    pub fn varies(&self) -> Varies {
        match self {
            Self::Attribute(attribute) => attribute.varies,
            Self::Own(_) => Varies::WithProgramme,
            Self::Field(_) => Varies::Never,
        }
    }

    /// What a confirmation must say to confirm its value.
    pub fn rests_on(&self) -> Option<PlaceFact> {
        match self {
            Self::Attribute(attribute) => attribute.rests_on,
            Self::Own(own) => own.origins.iter().find_map(|(key, _)| key.rests_on()),
            Self::Field(name) => match FieldName::new(name).known? {
                Field::State => Some(PlaceFact::State),
                Field::County | Field::Counties => Some(PlaceFact::County),
                Field::Grid | Field::Grids => Some(PlaceFact::Grid),
                _ => None,
            },
        }
    }

    /// Itself and all that it is made from.
    pub fn with_sources(&self) -> Vec<&Self> {
        let mut keys = vec![self];
        if let Self::Own(own) = self {
            for (key, filter) in &own.origins {
                keys.extend(key.with_sources());
                keys.extend(filter.keys().flat_map(Self::with_sources));
            }
        }
        keys
    }
}

/// A programme has one key of each name.
impl PartialEq for OwnKey {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for OwnKey {}

impl Hash for OwnKey {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.name.hash(hasher);
    }
}

impl Number {
    pub fn of(key: impl Into<Key>) -> Self {
        Self { quantity: Quantity::Of(key.into()), divisor: None }
    }

    pub fn keys(&self) -> impl Iterator<Item = &Key> {
        [&self.quantity].into_iter().chain(&self.divisor).map(Quantity::key)
    }

    pub fn noun(&self) -> String {
        match &self.divisor {
            Some(divisor) => format!("{} divided by {}", self.quantity.noun(), divisor.noun()),
            None => self.quantity.noun(),
        }
    }
}

impl Quantity {
    pub fn key(&self) -> &Key {
        let (Self::Of(key) | Self::PointsOf(key)) = self;
        key
    }

    fn noun(&self) -> String {
        match self {
            Self::Of(key) => key.noun().one,
            Self::PointsOf(key) => format!("{}'s points", key.noun().one),
        }
    }
}

impl Limits {
    pub fn hold(&self, value: Value) -> bool {
        (self.least..=self.most).contains(&value) != self.outside
    }
}
