//! Solves and verifies a collection, and each of its endorsements.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::assessment::{Assessment, Endorsed, Verified};
use super::earlier::verdict_on;
use super::homes::{Appraiser, Choice, Homes};
use super::prospects::Outlook;
use super::spending::{self, kept};
use crate::base::amount::Amount;
use crate::base::text::Text;
use crate::input::profile::Profile;
use crate::logbook::{ContactIndex, KeyFinder};
use crate::rules::{Award, Collection, Filter, Proofs, Test};
use crate::scope::{Scope, endorsements, essentials, goals, items};
use crate::solve::{Budget, Collector, Gains};
use crate::verify::{Row, Spent, Verdict};

/// What a collection is scored under.
pub struct Terms<'a> {
    pub profile: &'a Profile,
    pub among: &'a FixedBitSet,
    /// Contacts that have not been made. They are in no claim, but what each would add is found.
    pub imagined: &'a FixedBitSet,
    /// How it stood before, if none of the contacts that it then claimed has changed.
    pub earlier: Option<&'a Assessment>,
    /// The awards that this one comes `after`.
    pub below: Vec<(&'a Award, &'a Assessment)>,
}

/// What an award and its endorsements share.
struct Judge<'a> {
    scope: &'a Scope<'a>,
    collection: &'a Collection,
    terms: &'a Terms<'a>,
    appraiser: Appraiser<'a>,
    homes: Option<Homes<'a>>,
}

pub fn assess(
    scope: &Scope,
    award: &Award,
    collection: &Collection,
    terms: &Terms,
    budget: &mut Budget,
) -> Assessment {
    let reach = essentials::reach(scope, award, collection, terms.among);

    let confirmed_by = |proofs: Proofs| scope.select(&Filter::of(Test::Confirmed(proofs)), &reach);
    let confirmed: Vec<_> =
        award.proofs.grades(award.form.by_confirmation).into_iter().map(confirmed_by).collect();
    let essential = essential(scope, award, collection, terms, &reach, &confirmed);
    let collector = Collector::new(scope, award, collection, &essential, &confirmed);
    // A contact that scores nothing may still help an item to what `each` asks.
    let useful = scope
        .set_of(essential.ones().filter(|&index| collection.each.is_some() || collector.is_offered(index)));
    let judge = Judge {
        scope,
        collection,
        terms,
        appraiser: Appraiser { collector: &collector, confirmed: confirmed.first() },
        homes: collection.home.as_ref().and_then(|rule| Homes::new(scope, rule, &reach, &useful)),
    };

    let pool: Vec<_> = scope.select(&award.filter, &useful).ones().collect();
    let home = judge.choose_home(award, &pool, budget);
    let own_pool = if award.only_endorsed { Vec::new() } else { pool };
    let mut assessment = judge.assess(award, None, own_pool, home.as_ref(), budget);
    let found = endorsements::find(scope, award, &useful);
    assessment.endorsements_left_out = found.left_out;
    for (endorsement, pool) in found.found {
        let home = match &judge.homes {
            Some(homes) if !homes.is_for_all_endorsements() => {
                judge.choose_home(&endorsement.award, &pool, budget)
            }
            _ => home.clone(),
        };
        let mut own = judge.assess(&endorsement.award, Some(&endorsement.id), pool, home.as_ref(), budget);
        for mut addition in own.additions.drain(..) {
            addition.endorsement = Some(endorsement.name.clone());
            assessment.additions.push(addition);
        }
        if own.worked.worth() > Amount::default() {
            assessment.endorsements.push(Endorsed { endorsement, assessment: own });
        }
    }
    assessment
}

/// The contacts that no other can stand for.
fn essential(
    scope: &Scope,
    award: &Award,
    collection: &Collection,
    terms: &Terms,
    reach: &FixedBitSet,
    confirmed: &[FixedBitSet],
) -> FixedBitSet {
    if collection.again {
        return reach.clone();
    }
    let mut special = scope.pinned() | terms.imagined;
    for &(below, assessment) in &terms.below {
        special.extend(kept(scope, below, assessment, terms.profile));
        for Endorsed { endorsement, assessment } in &assessment.endorsements {
            special.extend(kept(scope, &endorsement.award, assessment, terms.profile));
        }
    }
    let granted = terms
        .profile
        .granted
        .iter()
        .filter(|(id, _)| collection.spends && id.split('/').next() == Some(award.id()));
    let keys: Vec<&String> = granted.flat_map(|(_, grant)| &grant.contacts).collect();
    if !keys.is_empty() {
        let finder = KeyFinder::new(&scope.book.contacts, keys.iter().copied());
        special.extend(keys.iter().filter_map(|key| finder.find(key)));
    }
    special &= reach;
    let sets: Vec<_> = confirmed.iter().chain([scope.under_other_calls()]).collect();
    &essentials::find(scope, award, &(reach ^ &special), &sets) | &special
}

impl Judge<'_> {
    fn choose_home(&self, award: &Award, pool: &[ContactIndex], budget: &mut Budget) -> Option<Choice> {
        let made: Vec<_> =
            pool.iter().copied().filter(|&index| !self.terms.imagined.contains(index)).collect();
        Some(self.homes.as_ref()?.choose(award, &made, self.terms.profile, self.appraiser, budget))
    }

    /// An endorsement loses what the lower award keeps, and what the same endorsement of that award keeps.
    fn spent(&self, endorsement: Option<&str>) -> Spent {
        let mut spent = Spent::default();
        for &(below, assessment) in &self.terms.below {
            let same = endorsement.and_then(|id| assessment.endorsed(id));
            for (award, assessment) in same
                .map(|own| (&own.endorsement.award, &own.assessment))
                .into_iter()
                .chain([(below, assessment)])
            {
                let name = Text::from(award.name.as_str());
                let contacts = kept(self.scope, award, assessment, self.terms.profile);
                spent.contacts.extend(contacts.into_iter().map(|index| (index, name.clone())));
            }
        }
        spent
    }

    fn assess(
        &self,
        award: &Award,
        endorsement: Option<&str>,
        mut pool: Vec<ContactIndex>,
        home: Option<&Choice>,
        budget: &mut Budget,
    ) -> Assessment {
        let Self { scope, collection, appraiser, .. } = *self;
        let spent = self.spent(endorsement);
        pool.retain(|index| !spent.contacts.contains_key(index));
        let (mut narrowing, mut home_use) = (Filter::default(), None);
        if let Some((homes, choice)) = self.homes.as_ref().zip(home) {
            pool = homes.pool(choice, &pool);
            (narrowing, home_use) = homes.describe(award, choice);
        }
        let (imagined, made): (Vec<_>, Vec<_>) =
            pool.iter().partition(|&&index| self.terms.imagined.contains(index));
        let mut pool = made.clone();
        if !collection.best.is_empty() {
            (narrowing, pool) = appraiser.best_value(scope, &collection.best, &made, budget);
        }

        let earlier = self.terms.earlier.and_then(|whole| match endorsement {
            Some(id) => whole.endorsed(id).map(|own| &own.assessment),
            None => Some(whole),
        });
        let claim_on = |pool: &[ContactIndex], confirmed_only: bool, budget: &mut Budget| {
            let claim = appraiser.collector.claim(
                pool,
                |total| goals::needs_within(scope.book, award, total),
                budget,
            );
            let earlier = earlier.map(|own| if confirmed_only { own.sure() } else { &own.worked });
            earlier
                .and_then(|verdict| verdict_on(&claim, verdict))
                .unwrap_or_else(|| Verified::new(scope, award, &claim, &spent, confirmed_only))
        };
        let sure = appraiser
            .confirmed
            .map(|set| pool.iter().copied().filter(|&index| set.contains(index)).collect::<Vec<_>>());
        let worked = claim_on(&pool, false, budget);
        let mut assessment = Assessment::new(worked, sure.as_ref().map(|sure| claim_on(sure, true, budget)));
        if assessment.may_rest_on_other_calls(scope) {
            let mut own = sure.clone().unwrap_or_else(|| pool.clone());
            own.retain(|&index| !scope.under_other_calls().contains(index));
            assessment.rests_on_other_calls = !claim_on(&own, sure.is_some(), budget).verdict.is_complete();
        }
        if collection.spends && assessment.sure().lines[0].need > 0 && assessment.sure().is_complete() {
            let enough = match spending::granted(scope, award, self.terms.profile) {
                Some(granted) => {
                    let usable = sure.as_ref().unwrap_or(&pool).iter().copied();
                    claim_on(
                        &usable.filter(|index| granted.contains(index)).collect::<Vec<_>>(),
                        sure.is_some(),
                        budget,
                    )
                }
                None => Verified::new(
                    scope,
                    award,
                    &spending::just_enough(scope, award, assessment.sure()),
                    &spent,
                    sure.is_some(),
                ),
            };
            assessment.just_enough = Some(enough.verdict);
        }
        if let Some(sure) = &sure {
            assessment.to_chase = self.to_chase(award, &assessment.worked, sure, budget);
        }
        if !imagined.is_empty() {
            let outlook = Outlook {
                scope,
                collection,
                collector: appraiser.collector,
                assessment: &assessment,
                made: &made,
            };
            let completes = |pool: &[ContactIndex], budget: &mut Budget| {
                claim_on(pool, false, budget).verdict.is_complete()
            };
            assessment.additions = outlook.additions(&imagined, completes, budget);
        }
        assessment.proven &= home.is_none_or(|choice| choice.proven);
        Assessment { spent, narrowing, home: home_use, ..assessment }
    }

    /// The rows of the worked claim whose card would add to what the confirmed contacts, `sure`, give.
    fn to_chase(
        &self,
        award: &Award,
        worked: &Verdict,
        sure: &[ContactIndex],
        budget: &mut Budget,
    ) -> Vec<Row> {
        let Self { scope, collection, .. } = *self;
        let mut listed = FxHashSet::default();
        let is_open =
            |row: &&Row| sure.binary_search(&row.pick.contact).is_err() && listed.insert(row.pick.contact);
        let open: Vec<&Row> = worked.rows().filter(is_open).collect();
        if open.is_empty() {
            return Vec::new();
        }
        let gains = Gains::new(self.appraiser.collector, sure);
        let mut lacking = Vec::new();
        for (key, need) in goals::needs_to_earn(scope.book, award) {
            let had: FxHashSet<_> =
                sure.iter().flat_map(|&index| scope.values(&key, scope.contact(index))).collect();
            if had.len() < need as usize {
                lacking.push((key, had));
            }
        }
        let helps = |row: &&Row| {
            let (index, contact) = (row.pick.contact, scope.contact(row.pick.contact));
            let widens = || {
                lacking
                    .iter()
                    .any(|(key, had)| scope.values(key, contact).iter().any(|value| !had.contains(value)))
            };
            if collection.each.is_some() {
                // No one card may complete an item, but each is a step.
                let brought = items::of_contact(scope, collection, contact).len();
                return (0..brought).any(|position| gains.improves(index, position));
            }
            gains.of(index, budget) > Amount::default() || widens()
        };
        open.into_iter().filter(helps).cloned().collect()
    }
}
