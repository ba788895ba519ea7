//! What the declaration of an attribute holds.

use std::fmt;
use std::hash::{Hash, Hasher};

use serde::Deserialize;

use super::context::Context;
use super::domain::Domain;
use super::value::{Value, Values};
use super::value_set::ValueSet;
use crate::logbook::{Contact, PlaceFact};
use crate::read::Field;

/// Reads something from a contact.
pub(crate) type Reader<T> = fn(&Context, &Contact) -> T;

pub(crate) struct Attribute {
    /// Its name in a rule file. As a condition it has underscores for hyphens.
    pub name: &'static str,
    /// What one and several of its values are called.
    pub nouns: [&'static str; 2],
    pub domain: Domain,
    pub values: Reader<Values>,
    /// If some are named, a contact with none of these fields has no value.
    pub only_from: &'static [Field],
    /// Narrower and wider names by which a list may ask for the value, the narrowest first.
    pub other_names: Option<Reader<Values>>,
    /// For a contact with no value: whether it is known to have none of these, and not merely silent.
    pub rules_out: fn(&Context, &Contact, &ValueSet) -> bool,
    /// The values that are left when another attribute is limited to a list.
    pub narrowed_by: fn(&Attribute, &ValueSet) -> Option<Vec<Value>>,
    pub says: Says,
    /// Why a contact has no value, where there is more to say than that the log does not give it.
    pub why_none: Reader<Option<String>>,
    /// What a claim must carry beyond its usual columns, for the value to be read again.
    pub carried: &'static [Carried],
    /// The columns of a form in which a checker sees the value.
    pub shown_in: &'static [FormColumn],
    /// What a confirmation must say to confirm the value.
    pub rests_on: Option<PlaceFact>,
    pub varies: Varies,
}

/// How to tell what is so of a contact. `{call}` stands for its base call, and `{wanted}` for the rule's list.
#[derive(Clone, Copy)]
pub(crate) enum Says {
    /// "Its band is 20m."
    ItsValue,
    /// These words, then the value: "It was on 20m."
    Before(&'static str),
    /// One clause for when it is so, and one for when it is not.
    Either(&'static str, &'static str),
}

#[derive(Clone, Copy)]
pub(crate) enum Carried {
    /// A field as it was logged, or corrected.
    Logged(Field),
    /// What has been settled from several records and corrections, under an ADIF name.
    Settled(&'static str, Reader<Option<String>>),
}

/// What can make the values differ from one programme to the next. Otherwise they are read once for all.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Varies {
    Never,
    WithMembers,
    WithCalendar,
    WithProgramme,
}

/// A column of an application's tables.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Column"))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum FormColumn {
    Date,
    Time,
    LocalDate,
    LocalTime,
    Call,
    MemberNumber,
    For,
    Name,
    City,
    State,
    Country,
    Band,
    Mode,
    Net,
    NetControl,
    Reports,
    Tags,
    Module,
    Role,
    Stations,
    Confirmed,
    Multiplier,
    Points,
}

impl Attribute {
    /// The least that an attribute must say. A declaration adds the rest with `..Attribute::new(…)`.
    pub(super) const fn new(
        name: &'static str,
        nouns: [&'static str; 2],
        domain: Domain,
        values: Reader<Values>,
    ) -> Self {
        Self {
            name,
            nouns,
            domain,
            values,
            only_from: &[],
            other_names: None,
            rules_out: |_, _, _| false,
            narrowed_by: |_, _| None,
            says: Says::ItsValue,
            why_none: |_, _| None,
            carried: &[],
            shown_in: &[],
            rests_on: None,
            varies: Varies::WithProgramme,
        }
    }

    /// One that is so or not, with the clause for each.
    pub(super) const fn flag(name: &'static str, says: [&'static str; 2], values: Reader<Values>) -> Self {
        Self {
            says: Says::Either(says[0], says[1]),
            ..Self::new(name, [name, "kinds"], Domain::Flag, values)
        }
    }
}

/// Each attribute is one static, and so is known by its address.
impl PartialEq for Attribute {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Attribute {}

impl Hash for Attribute {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        std::ptr::hash(self, hasher);
    }
}

impl fmt::Debug for Attribute {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// The values of an attribute that has at most one.
pub(crate) fn one(value: Option<impl Into<Value>>) -> Values {
    match value {
        Some(value) => Values::from_buf_and_len([value.into(), 0], 1),
        None => Values::new(),
    }
}

/// The values of a flag that is always known.
pub(super) fn known(is_so: bool) -> Values {
    one(Some(is_so))
}
