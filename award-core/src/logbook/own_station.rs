//! The own end of each contact: the call that it was made under, from which entity, and so whose it is.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::applicant::Applicant;
use super::call_facts::CallFacts;
use super::contact::{Contact, OwnCall, Owner};
use super::roster::Roster;
use crate::base::groups::commonest_first;
use crate::radio::{Callsign, Prefixes};
use crate::read::{Field, Void};

/// For each base call, the entity most often logged with it when it was signed from no other place.
pub struct UsualEntities(FxHashMap<String, u16>);

impl UsualEntities {
    pub fn of(contacts: &[Contact]) -> Self {
        let mut usual = FxHashMap::default();
        for ((call, dxcc), _) in commonest_first(contacts.iter().filter_map(logged_at_home)) {
            usual.entry(call.to_owned()).or_insert(dxcc);
        }
        Self(usual)
    }

    /// Whether counting this contact too would certainly change nothing.
    pub fn agree_with(&self, contact: &Contact) -> bool {
        logged_at_home(contact).is_none_or(|(call, dxcc)| self.0.get(call) == Some(&dxcc))
    }

    /// Settles the own entity of the contacts whose records give none.
    pub fn fill_in(&self, contacts: &mut [Contact], prefixes: &Prefixes) {
        for contact in contacts.iter_mut().filter(|contact| contact.own_dxcc.is_none()) {
            let Some(call) = &contact.own_call else { continue };
            (contact.own_dxcc, contact.own_dxcc_is_stated) = match self.0.get(&call.base) {
                Some(&dxcc) if !call.facts.gives_location => (Some(dxcc), true),
                _ => (call.facts.entity_on(contact.time.day(), prefixes), call.facts.gives_location),
            };
        }
    }
}

fn logged_at_home(contact: &Contact) -> Option<(&str, u16)> {
    let call = contact.own_call.as_ref().filter(|call| !call.facts.gives_location)?;
    Some((&call.base, contact.own_dxcc?))
}

/// Settles whose each contact is, whether it is with themselves, and whether it can have been made yet.
pub fn attribute(contacts: &mut [Contact], applicant: &Applicant, roster: &mut Roster) {
    let selves: Vec<_> = applicant.calls.iter().map(|call| roster.operator_of_call(call)).collect();
    for contact in contacts {
        let own_call = contact.own_call.as_ref().map(|call| call.base.as_str());
        contact.is_with_self = selves.contains(&roster.operator(contact.station))
            || own_call == Some(roster.call(contact.station));
        // Somewhere it is already tomorrow, and a log may be kept in local time.
        if applicant.today.is_some_and(|today| contact.time.day().0 > today.0 + 1) {
            contact.void = Some(Void::Future);
        }
        match own_call {
            Some(call) if applicant.disowns(call) => contact.void = Some(Void::NotMine),
            Some(call) if !applicant.owns(call) => contact.owner = Owner::Undecided,
            _ => {}
        }
    }
}

/// Each base call that these contacts were made under, with its number of contacts, the most first.
pub fn count_calls<'a>(contacts: impl IntoIterator<Item = &'a Contact>) -> Vec<(&'a str, u32)> {
    let calls = contacts.into_iter().filter_map(|contact| Some(contact.own_call.as_ref()?.base.as_str()));
    commonest_first(calls)
}

/// Looks each distinct own call and country name up once.
pub struct OwnFields<'a> {
    prefixes: &'a Prefixes,
    calls: FxHashMap<Box<str>, Arc<OwnCall>>,
    countries: FxHashMap<Box<str>, Option<u16>>,
}

impl<'a> OwnFields<'a> {
    pub fn new(prefixes: &'a Prefixes) -> Self {
        Self { prefixes, calls: FxHashMap::default(), countries: FxHashMap::default() }
    }

    /// Settles the contact's own call, and its own entity where its records give one.
    pub fn read(&mut self, contact: &mut Contact) {
        let given = contact.records().filter_map(|record| record.own_call.as_ref());
        contact.own_call = given.min_by_key(|own| own.rank).map(|own| self.call(&own.call));
        contact.own_dxcc = self.entity(contact);
        contact.own_dxcc_is_stated = contact.own_dxcc.is_some();
    }

    fn call(&mut self, signed: &str) -> Arc<OwnCall> {
        if let Some(known) = self.calls.get(signed) {
            return known.clone();
        }
        let (base, facts) = (Callsign::parse(signed).base.to_owned(), CallFacts::of(signed, self.prefixes));
        let call = Arc::new(OwnCall { signed: signed.to_owned(), base, facts });
        self.calls.insert(signed.into(), call.clone());
        call
    }

    /// The entity that the contact's records give. A number that names none, such as 0, is as good as empty.
    fn entity(&mut self, contact: &Contact) -> Option<u16> {
        if !contact.may_give(&[Field::OwnDxcc, Field::OwnCountry]) {
            return None;
        }
        let mut numbers = contact.records().filter_map(|record| record.own_dxcc);
        let mut names = contact.records().filter_map(|record| record.text(Field::OwnCountry));
        numbers.find(|&dxcc| self.prefixes.knows(dxcc)).or_else(|| names.find_map(|name| self.country(name)))
    }

    fn country(&mut self, name: &str) -> Option<u16> {
        if let Some(&known) = self.countries.get(name) {
            return known;
        }
        *self.countries.entry(name.into()).or_insert(self.prefixes.named(name))
    }
}
