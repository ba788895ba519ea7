//! What is found out about one award.

use crate::attributes::Value;
use crate::base::amount::Amount;
use crate::logbook::{ContactIndex, Owner};
use crate::rules::{Award, Claim, Filter};
use crate::scope::Scope;
use crate::scope::endorsements::Endorsement;
use crate::verify::{Row, Spent, Verdict, verify};

#[derive(Default)]
pub(crate) struct Assessment {
    pub worked: Verdict,
    /// Where the award needs confirmations.
    pub confirmed: Option<Verdict>,
    /// For an earned award that `spends` its contacts: the part of its claim that is sent.
    pub just_enough: Option<Verdict>,
    /// No better claim exists.
    pub proven: bool,
    /// It is complete only with contacts under a call that may not be the applicant's.
    pub rests_on_other_calls: bool,
    /// One row for each contact of the worked claim whose confirmation would help.
    pub to_chase: Vec<Row>,
    pub spent: Spent,
    /// What contacts must pass beyond the award's own filter, once its home or its best value is chosen.
    pub narrowing: Filter,
    /// Where there was more than one to choose from.
    pub home: Option<HomeUse>,
    pub endorsements: Vec<Endorsed>,
    /// How many more there would be, past the limit.
    pub endorsements_left_out: usize,
    /// Only when contacts were imagined. Those of its endorsements are among them.
    pub additions: Vec<Addition>,
}

pub(crate) struct Endorsed {
    pub endorsement: Endorsement,
    pub assessment: Assessment,
}

/// Where a claim is made from. A home goes by a value of its rule's key.
pub(crate) struct HomeUse {
    /// The one that it goes by comes first.
    pub used: Vec<Value>,
    /// The applicant chose it.
    pub is_chosen: bool,
    /// Each other home with its number of contacts, the most first.
    pub others: Vec<(Value, usize)>,
    pub left_out: usize,
}

/// What an imagined contact would do for an award or one of its endorsements.
pub(crate) struct Addition {
    pub contact: ContactIndex,
    /// The endorsement's name.
    pub endorsement: Option<String>,
    /// Nothing when it is only another chance of a confirmation.
    pub gain: Amount,
    /// How far the count is from its goal without it.
    pub short: Amount,
    pub completes: bool,
    /// Enough is worked, and its confirmation is all that the award lacks.
    pub wins: bool,
    /// The names of the items.
    pub items: Vec<String>,
}

/// A claim as the verifier finds it.
pub(super) struct Verified {
    pub verdict: Verdict,
    pub proven: bool,
}

impl Verified {
    pub fn new(scope: &Scope, award: &Award, claim: &Claim, spent: &Spent, confirmed_only: bool) -> Self {
        let verdict = verify(scope, award, &claim.picks, spent, confirmed_only);
        debug_assert!(
            verdict.faults.is_empty(),
            "the search broke a rule of {}: {:?}",
            award.id,
            verdict.faults
        );
        Self { proven: claim.proven && verdict.faults.is_empty(), verdict }
    }
}

impl Assessment {
    pub(super) fn new(worked: Verified, confirmed: Option<Verified>) -> Self {
        Self {
            proven: worked.proven && confirmed.as_ref().is_none_or(|claim| claim.proven),
            worked: worked.verdict,
            confirmed: confirmed.map(|claim| claim.verdict),
            ..Self::default()
        }
    }

    /// Whether the claim to send is the one on confirmed contacts.
    pub fn claims_confirmed(&self) -> bool {
        self.confirmed.as_ref().is_some_and(Verdict::is_complete)
    }

    /// The claim to send.
    pub fn claimed(&self) -> &Verdict {
        match &self.just_enough {
            Some(claim) => claim,
            None if self.claims_confirmed() => self.sure(),
            None => &self.worked,
        }
    }

    /// The claim that decides whether the award is earned.
    pub fn sure(&self) -> &Verdict {
        self.confirmed.as_ref().unwrap_or(&self.worked)
    }

    /// Whether that claim is complete, and has contacts under a call that may not be the applicant's.
    pub(super) fn may_rest_on_other_calls(&self, scope: &Scope) -> bool {
        let is_undecided = |row: &Row| scope.contact(row.pick.contact).owner == Owner::Undecided;
        self.sure().is_complete() && self.sure().rows().any(is_undecided)
    }

    /// `id` is the endorsement's own, such as `20m`.
    pub fn endorsed(&self, id: &str) -> Option<&Endorsed> {
        self.endorsements.iter().find(|own| own.endorsement.id == id)
    }

    /// Itself and those of its endorsements.
    pub fn with_endorsements(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(self.endorsements.iter().map(|endorsed| &endorsed.assessment))
    }
}
