//! Keeps claims, so that an award whose inputs have not changed is not solved again.
//!
//! A kept claim is verified like any other, so even a collision of digests could not show a false one.

use std::cell::OnceCell;
use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use crate::attributes::Domain;
use crate::logbook::{Contact, ContactIndex};
use crate::rules::{Claim, Pick};
use crate::scope::Scope;
use crate::solve::{Budget, Job, Receipt, solve};

#[derive(Clone, Default)]
pub(crate) struct Cache {
    /// By the id of the first award.
    kept: FxHashMap<(String, Pass), Kept>,
    pub searches: u32,
}

/// Which of an award's contacts a search is offered.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Pass {
    pub confirmed_only: bool,
    pub own_calls_only: bool,
}

#[derive(Clone)]
struct Kept {
    digest: u64,
    /// Their picks name positions in their jobs.
    claims: Vec<Claim>,
    receipt: Receipt,
}

/// Stands for all that a search can see of one scope.
pub struct Digests {
    of_programme: u64,
    of_contacts: Vec<OnceCell<u64>>,
}

impl Cache {
    pub fn forget(&mut self) {
        self.kept.clear();
    }

    pub(super) fn solve(
        &mut self,
        scope: &Scope,
        jobs: &[Job],
        digests: &Digests,
        pass: Pass,
        budget: &mut Budget,
    ) -> Vec<Claim> {
        let Some(first) = jobs.first() else { return Vec::new() };
        let (key, digest) = ((first.award.id.clone(), pass), digests.of_jobs(scope, jobs));
        if let Some(kept) = self.kept.get(&key)
            && kept.digest == digest
            && budget.pay_again(kept.receipt)
        {
            let by_contact = |(claim, job): (&Claim, &Job)| {
                renumbered(claim, |position| job.contacts.get(position).copied())
            };
            return kept.claims.iter().zip(jobs).map(by_contact).collect();
        }
        self.searches += 1;
        let (claims, receipt) = budget.with_receipt(|budget| solve(scope, jobs, budget));
        let by_position = |(claim, job): (&Claim, &Job)| {
            let mut positions: FxHashMap<_, _> = claim.picks.iter().map(|pick| (pick.contact, 0)).collect();
            for (position, index) in job.contacts.iter().enumerate() {
                positions.entry(*index).and_modify(|known| *known = position);
            }
            renumbered(claim, |index| positions.get(&index).copied())
        };
        self.kept.insert(
            key,
            Kept { digest, claims: claims.iter().zip(jobs).map(by_position).collect(), receipt },
        );
        claims
    }
}

fn renumbered(claim: &Claim, number: impl Fn(usize) -> Option<ContactIndex>) -> Claim {
    let picks = claim.picks.iter().filter_map(|&pick| Some(Pick { contact: number(pick.contact)?, ..pick }));
    Claim { picks: picks.collect(), proven: claim.proven }
}

impl Digests {
    pub fn new(scope: &Scope) -> Self {
        Self {
            of_programme: of_programme(scope),
            of_contacts: vec![OnceCell::new(); scope.book.contacts.len()],
        }
    }

    fn of_jobs(&self, scope: &Scope, jobs: &[Job]) -> u64 {
        let mut hasher = FxHasher::default();
        self.of_programme.hash(&mut hasher);
        for Job { award, contacts } in jobs {
            (award.id(), contacts.len()).hash(&mut hasher);
            for &index in contacts {
                let contact = scope.contact(index);
                self.of_contacts[index].get_or_init(|| of_contact(scope, contact)).hash(&mut hasher);
                award.confirms(contact).hash(&mut hasher);
            }
        }
        hasher.finish()
    }
}

fn of_programme(scope: &Scope) -> u64 {
    let (book, applicant) = (scope.book, &scope.book.applicant);
    let mut hasher = FxHasher::default();
    (scope.programme.digest, book.roster.digest, &applicant.call).hash(&mut hasher);
    applicant.time_zone.as_ref().map(|zone| &zone.name).hash(&mut hasher);
    for session in scope.sessions.iter().map(|&id| &book.sessions[id]) {
        (&session.net, session.start, session.in_a_list).hash(&mut hasher);
        for operators in [&session.credit().1, &session.tagged] {
            operators.len().hash(&mut hasher);
            operators.iter().for_each(|&operator| book.roster.call(operator).hash(&mut hasher));
        }
    }
    hasher.finish()
}

/// What any search may look at, and then the values of each key that this programme reads.
fn of_contact(scope: &Scope, contact: &Contact) -> u64 {
    let mut hasher = FxHasher::default();
    (&contact.call, contact.time, contact.timed, contact.local, contact.pin()).hash(&mut hasher);
    (contact.dxcc, contact.state, contact.mode_group, contact.module, contact.tags.stations())
        .hash(&mut hasher);
    scope.book.session(contact).map(|session| (&session.net, session.start)).hash(&mut hasher);
    // Values that are only positions in the logbook follow from what is above.
    for key in scope.programme.keys.iter().filter(|key| !matches!(key.domain(), Domain::Opaque)) {
        scope.found(key, contact).hash(&mut hasher);
    }
    hasher.finish()
}
