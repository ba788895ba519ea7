//! After a correction, a collection looks again only at the contacts that it claimed and those that changed.
//!
//! Any other contact was beaten by one of those claimed, and still is. The new claim is verified in full all the same.

use std::hash::{Hash, Hasher};

use fixedbitset::FixedBitSet;
use rustc_hash::FxHasher;

use super::cache::hash_contact;
use super::{Assessment, Outcome};
use crate::logbook::{Contact, Logbook};
use crate::rules::{Award, Scope};

/// How things stood before the corrections changed.
pub(crate) struct Earlier {
    prints: Vec<u64>,
    pub outcomes: Vec<Outcome>,
}

/// One programme's part of that.
#[derive(Clone, Copy)]
pub(crate) struct Since<'a> {
    pub changed: &'a FixedBitSet,
    pub assessments: &'a [Assessment],
}

impl Earlier {
    pub fn new(book: &Logbook, outcomes: Vec<Outcome>) -> Self {
        Self { prints: book.contacts.iter().map(|contact| print(book, contact)).collect(), outcomes }
    }

    /// The positions at which `book`, made from the same files, now has something else.
    pub fn changed(&self, book: &Logbook) -> FixedBitSet {
        let mut changed = FixedBitSet::with_capacity(book.contacts.len());
        for (index, contact) in book.contacts.iter().enumerate() {
            changed.set(index, self.prints.get(index) != Some(&print(book, contact)));
        }
        changed
    }
}

impl Since<'_> {
    /// The only contacts that the award's claims could now use. `None` when any might be.
    pub fn shortlist(self, scope: &Scope, award: &Award) -> Option<FixedBitSet> {
        let items_compete =
            award.again || award.after.is_some() || award.worth.iter().any(|way| way.0.cap.is_some());
        let position = scope.programme.awards.iter().position(|other| other.id() == award.id())?;
        let own = self
            .assessments
            .get(position)
            .filter(|_| !items_compete && scope.programme.judges_contacts_alone())?;
        let assessments = own.endorsements.iter().map(|endorsed| &endorsed.assessment).chain([own]);
        let claims =
            assessments.flat_map(|assessment| assessment.confirmed.iter().chain([&assessment.worked]));
        let mut claimed = FixedBitSet::with_capacity(self.changed.len());
        claimed.extend(claims.flat_map(|claim| claim.picks()).map(|pick| pick.contact));
        claimed.is_disjoint(self.changed).then(|| &(&claimed | self.changed) & &scope.eligible)
    }
}

fn print(book: &Logbook, contact: &Contact) -> u64 {
    let mut hasher = FxHasher::default();
    hash_contact(contact, true, &mut hasher);
    let session = book.session(contact).map(|session| (&session.net, session.start));
    let origin = (contact.sources[0].file, contact.sources[0].record.number);
    (origin, session, contact.serving_as_control, contact.void.is_some(), contact.is_excluded())
        .hash(&mut hasher);
    hasher.finish()
}
