//! After a correction or a new contact, a collection looks again only at the contacts that it claimed and those that changed.
//!
//! Any other contact was beaten by one of those claimed, and still is. A new claim is verified in full.
//! One that comes out as it was keeps its verdict.

use std::hash::BuildHasher;

use fixedbitset::FixedBitSet;
use rustc_hash::FxBuildHasher;

use super::assessment::{Assessment, Verified};
use super::homes;
use crate::input::profile::Profile;
use crate::logbook::{Contact, Logbook};
use crate::rules::{Award, Claim, Pick};
use crate::scope::{Scope, goals};
use crate::verify::Verdict;

/// Stands for each contact of a logbook, so that those which corrections change can be told.
pub(crate) struct Prints {
    /// So many at the start are known to be as they were, and need none.
    unchanged: usize,
    prints: Vec<u64>,
}

/// How one programme stood before the corrections changed.
#[derive(Clone, Copy)]
pub(crate) struct Since<'a> {
    pub changed: &'a FixedBitSet,
    pub assessments: &'a [Assessment],
}

impl Prints {
    pub fn new(book: &Logbook, profile: &Profile) -> Self {
        let prints = book.contacts.iter().map(|contact| fingerprint(book, profile, contact)).collect();
        Self { unchanged: 0, prints }
    }

    /// For a logbook of so many contacts, that has since only gained later ones.
    pub fn unchanged(contacts: usize) -> Self {
        Self { unchanged: contacts, prints: Vec::new() }
    }

    /// The positions at which `book`, made from the same files, now has something else.
    pub fn changed(&self, book: &Logbook, profile: &Profile) -> FixedBitSet {
        let mut changed = FixedBitSet::with_capacity(book.contacts.len());
        for (index, contact) in book.contacts.iter().enumerate().skip(self.unchanged) {
            changed.set(index, self.prints.get(index) != Some(&fingerprint(book, profile, contact)));
        }
        changed
    }
}

impl<'a> Since<'a> {
    /// The only contacts that the award's claims could now use, and how it stood. `None` when any might be used.
    pub(super) fn shortlist(self, scope: &Scope, award: &Award) -> Option<(FixedBitSet, &'a Assessment)> {
        let collection = award.collection()?;
        let has_homes = || {
            collection
                .home
                .as_ref()
                .is_some_and(|rule| homes::are_several(scope, &rule.key(), &scope.eligible))
        };
        let is_plain = collection.items_are_independent()
            && !collection.spends
            && award.after.is_none()
            && !goals::has_needs(award);
        if !is_plain || !scope.programme.judges_contacts_alone() || !scope.under_other_calls().is_clear() {
            return None;
        }
        let position = scope.programme.awards.iter().position(|other| other.id == award.id)?;
        let own = self.assessments.get(position)?;
        if own.with_endorsements().any(|found| found.home.is_some()) || has_homes() {
            return None;
        }
        let claims = own.with_endorsements().flat_map(|found| found.confirmed.iter().chain([&found.worked]));
        let claimed = scope.set_of(claims.flat_map(|claim| claim.picks()).map(|pick| pick.contact));
        claimed.is_disjoint(self.changed).then(|| (&(&claimed | self.changed) & &scope.eligible, own))
    }
}

/// The earlier verdict, if it was on just this claim. None of its contacts may have changed.
pub(super) fn verdict_on(claim: &Claim, earlier: &Verdict) -> Option<Verified> {
    let rows = &earlier.lines[0].rows;
    let is_there = |pick: &Pick| {
        let first = rows.partition_point(|row| row.pick.contact < pick.contact);
        rows[first..].iter().take_while(|row| row.pick.contact == pick.contact).any(|row| row.pick == *pick)
    };
    (rows.len() == claim.picks.len() && claim.picks.iter().all(is_there))
        .then(|| Verified { verdict: earlier.clone(), proven: claim.proven })
}

/// A contact follows from its record and its correction, but for what other contacts settle about it.
fn fingerprint(book: &Logbook, profile: &Profile, contact: &Contact) -> u64 {
    let origin = (contact.sources[0].file, contact.sources[0].record.number);
    let edit = contact.correction.as_ref().map(|correction| profile.edits.get(&correction.key));
    let session = book.session(contact).map(|session| (&session.net, session.start));
    let settled = (
        contact.time,
        &contact.net,
        contact.serving_as_control,
        contact.void.is_some(),
        contact.dxcc,
        contact.state,
    );
    FxBuildHasher.hash_one((origin, edit, session, settled))
}
