//! Solves and verifies a collection, and each of its endorsements.

use fixedbitset::FixedBitSet;

use super::Assessment;
use crate::base::amount::Amount;
use crate::input::profile::Profile;
use crate::logbook::{ContactIndex, KeyFinder};
use crate::rules::{Award, Endorsement, Scope};
use crate::solve::Collector;
use crate::verify::{Spent, Verdict, verify};

pub(crate) struct Endorsed {
    /// Such as `20m`.
    pub id: String,
    pub name: String,
    pub award: Award,
    pub assessment: Assessment,
}

pub(super) fn assess(scope: &Scope, award: &Award, among: &FixedBitSet) -> Assessment {
    let reach = scope.reach(award, among);
    let collector = Collector::new(scope, award, &reach);
    let judge = |award: &Award, contacts: &[ContactIndex]| {
        let verdict = |confirmed_only| {
            let claim = collector.claim(contacts, confirmed_only);
            let verdict = verify(scope, award, &claim.picks, &Spent::default(), confirmed_only);
            debug_assert!(
                verdict.faults.is_empty(),
                "the search broke a rule of {}: {:?}",
                award.id(),
                verdict.faults
            );
            verdict
        };
        let (worked, confirmed) = (verdict(false), (!award.confirm.is_empty()).then(|| verdict(true)));
        let proven = confirmed.iter().chain([&worked]).all(|verdict| verdict.faults.is_empty());
        Assessment { worked, confirmed, proven, endorsements: Vec::new() }
    };
    let useful = collector.useful(&reach);
    let endorsed = |Endorsement { id, name, award, contacts }| Endorsed {
        assessment: judge(&award, &contacts),
        id,
        name,
        award,
    };
    let own: Vec<_> = scope.select(&award.filter, &useful).ones().filter(|_| !award.only_endorsed).collect();
    Assessment {
        endorsements: scope.endorsements(award, &useful).into_iter().map(endorsed).collect(),
        ..judge(award, &own)
    }
}

/// The contacts that an award keeps from the one after it: those granted, or else the oldest that reach its goal.
pub(super) fn kept(scope: &Scope, award: &Award, claim: &Verdict, profile: &Profile) -> Vec<ContactIndex> {
    if let Some(grant) = profile.granted.get(award.id()).filter(|grant| !grant.contacts.is_empty()) {
        let finder = KeyFinder::new(&scope.book.contacts, &grant.contacts);
        return grant.contacts.iter().filter_map(|key| finder.find(key)).collect();
    }
    let mut short = Amount::from(award.threshold());
    let needed = claim.rows().take_while(|row| {
        let rest = short.beyond(row.worth);
        std::mem::replace(&mut short, rest) > Amount::default()
    });
    needed.map(|row| row.pick.contact).collect()
}

impl Assessment {
    /// An award that comes only as endorsements stands where the nearest of them does.
    pub fn leading_endorsement(&self, award: &Award) -> Option<&Endorsed> {
        let merit = |endorsed: &&Endorsed| {
            let count = super::measure::count(&endorsed.award, &endorsed.assessment);
            (count.percent(count.confirmed), count.percent(count.worked), count.worked)
        };
        self.endorsements.iter().filter(|_| award.only_endorsed).max_by_key(merit)
    }
}
