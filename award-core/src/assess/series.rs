//! Solves and verifies a series of ranks, or one award that is no collection, honouring what is granted or pinned.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::assessment::{Assessment, Verified};
use super::cache::{Cache, Digests, Pass};
use crate::base::text::Text;
use crate::input::profile::{Grant, Profile};
use crate::logbook::{ContactIndex, KeyFinder, Owner, StationId};
use crate::rules::{Award, Claim, Kind};
use crate::scope::Scope;
use crate::solve::{Budget, Job, solve};
use crate::verify::{Row, Spent};

pub struct Searcher<'a> {
    scope: &'a Scope<'a>,
    cache: &'a mut Cache,
    digests: OnceCell<Digests>,
}

struct Rank<'a> {
    job: Job<'a>,
    /// The stations of a rank that is already granted.
    granted: Option<FxHashSet<StationId>>,
}

impl<'a> Searcher<'a> {
    pub fn new(scope: &'a Scope<'a>, cache: &'a mut Cache) -> Self {
        Self { scope, cache, digests: OnceCell::new() }
    }

    pub fn assess(&mut self, series: &[&Award], profile: &Profile, budget: &mut Budget) -> Vec<Assessment> {
        let scope = self.scope;
        if series[0].net_control().is_some() {
            // It has no contacts to choose: the verifier adds up the nets.
            let claim = Claim::exact(Vec::new());
            return vec![Assessment::new(
                Verified::new(scope, series[0], &claim, &Spent::default(), false),
                None,
            )];
        }
        let ranks = ranks(scope, series, profile);
        let needs_proof = series[0].proofs.are_needed();
        let worked = self.verified(&ranks, Pass::default(), budget);
        let sure = Pass { confirmed_only: needs_proof, own_calls_only: false };
        let mut confirmed =
            if needs_proof { self.verified(&ranks, sure, budget) } else { Vec::new() }.into_iter();
        let mut assessments: Vec<_> =
            worked.into_iter().map(|own| Assessment::new(own, confirmed.next())).collect();
        if assessments.iter().any(|assessment| assessment.may_rest_on_other_calls(scope)) {
            let without = self.verified(&ranks, Pass { own_calls_only: true, ..sure }, budget);
            for (assessment, without) in assessments.iter_mut().zip(without) {
                assessment.rests_on_other_calls =
                    assessment.sure().is_complete() && !without.verdict.is_complete();
            }
        }
        if needs_proof {
            for (assessment, award) in assessments.iter_mut().zip(series) {
                let mut listed = FxHashSet::default();
                let is_open = |row: &&Row| {
                    !award.confirms(scope.contact(row.pick.contact)) && listed.insert(row.pick.contact)
                };
                assessment.to_chase = assessment.worked.rows().filter(is_open).cloned().collect();
            }
        }
        assessments
    }

    /// One for each rank.
    fn verified(&mut self, ranks: &[Rank], pass: Pass, budget: &mut Budget) -> Vec<Verified> {
        let scope = self.scope;
        let mut jobs: Vec<Job> = ranks.iter().map(|rank| rank.job.clone()).collect();
        for Job { award, contacts } in &mut jobs {
            contacts.retain(|&index| {
                let contact = scope.contact(index);
                (!pass.confirmed_only || award.confirms(contact))
                    && (!pass.own_calls_only || contact.owner == Owner::Applicant)
            });
        }
        // With every contact confirmed, the worked claim is the confirmed one, and is already kept.
        let is_narrower =
            jobs.iter().zip(ranks).any(|(job, rank)| job.contacts.len() < rank.job.contacts.len());
        let kept_as = if is_narrower { pass } else { Pass::default() };
        let mut claims_for = |jobs: &[Job]| match jobs {
            // Telling whether a tally has changed takes as long as adding it up.
            [only] if matches!(only.award.kind, Kind::Tally(_)) => solve(scope, jobs, budget),
            _ => self.cache.solve(
                scope,
                jobs,
                self.digests.get_or_init(|| Digests::new(scope)),
                kept_as,
                budget,
            ),
        };
        let open = jobs.iter().zip(ranks).filter(|(_, rank)| rank.granted.is_none());
        let mut open_claims = claims_for(&open.map(|(job, _)| job.clone()).collect::<Vec<_>>()).into_iter();

        let mut spent = Spent::default();
        let mut results = Vec::new();
        for (rank, job) in ranks.iter().zip(&jobs) {
            let claim = if rank.granted.is_some() {
                claims_for(std::slice::from_ref(job)).pop()
            } else {
                open_claims.next()
            };
            let result =
                Verified::new(scope, job.award, &claim.unwrap_or_default(), &spent, pass.confirmed_only);
            let used = result.verdict.picks().map(|pick| scope.contact(pick.contact).station);
            let name = Text::from(job.award.name.as_str());
            spent.stations.extend(
                used.chain(rank.granted.iter().flatten().copied()).map(|station| (station, name.clone())),
            );
            results.push(result);
        }
        results
    }
}

fn ranks<'a>(scope: &Scope, series: &[&'a Award], profile: &Profile) -> Vec<Rank<'a>> {
    let rank = |&award: &&'a Award| {
        let mut job = Job { award, contacts: scope.contacts_for(award) };
        let granted = profile.granted.get(award.id()).map(|grant| freeze(scope, grant, &mut job.contacts));
        Rank { job, granted }
    };
    let mut ranks: Vec<Rank> = series.iter().map(rank).collect();
    let mut reserved: FxHashMap<StationId, usize> = FxHashMap::default();
    if series.len() > 1 {
        for contact in scope.contacts.iter().map(|&index| scope.contact(index)) {
            let pinned_to = contact.pin().and_then(|pin| series.iter().position(|award| award.id() == pin));
            reserved.extend(pinned_to.map(|position| (contact.station, position)));
        }
    }
    for (position, rank) in ranks.iter().enumerate().rev() {
        reserved.extend(rank.granted.iter().flatten().map(|&station| (station, position)));
    }
    if !reserved.is_empty() {
        for (position, rank) in ranks.iter_mut().enumerate() {
            let is_free = |index: &ContactIndex| {
                reserved.get(&scope.contact(*index).station).is_none_or(|&owner| owner == position)
            };
            rank.job.contacts.retain(is_free);
        }
    }
    ranks
}

/// Narrows `contacts` to those of a granted claim, and gives its stations.
fn freeze(scope: &Scope, grant: &Grant, contacts: &mut Vec<ContactIndex>) -> FxHashSet<StationId> {
    let finder = KeyFinder::new(&scope.book.contacts, &grant.contacts);
    let claimed: FxHashSet<_> = grant.contacts.iter().filter_map(|key| finder.find(key)).collect();
    let in_keys = grant.contacts.iter().filter_map(|key| key.split('|').next());
    let named = grant
        .stations
        .iter()
        .map(String::as_str)
        .chain(in_keys)
        .filter_map(|call| scope.book.roster.find(call));
    let stations: FxHashSet<_> =
        named.chain(claimed.iter().map(|&index| scope.contact(index).station)).collect();
    if grant.contacts.is_empty() {
        contacts.retain(|&index| stations.contains(&scope.contact(index).station));
    } else {
        contacts.retain(|index| claimed.contains(index));
    }
    stations
}
