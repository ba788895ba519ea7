//! What contacts that have not been made would add to a collection.

use rustc_hash::FxHashSet;

use super::assessment::{Addition, Assessment};
use crate::base::amount::Amount;
use crate::logbook::ContactIndex;
use crate::rules::Collection;
use crate::scope::{Scope, endorsements, items, labels};
use crate::solve::{Budget, Collector, Gains};
use crate::verify::LineVerdict;

/// One award or endorsement as it stands.
pub struct Outlook<'a> {
    pub scope: &'a Scope<'a>,
    pub collection: &'a Collection,
    pub collector: &'a Collector<'a>,
    pub assessment: &'a Assessment,
    /// The contacts that it has, whichever value is its best.
    pub made: &'a [ContactIndex],
}

impl Outlook<'_> {
    /// `completes` tells whether a pool gives a complete claim.
    pub fn additions(
        &self,
        imagined: &[ContactIndex],
        completes: impl Fn(&[ContactIndex], &mut Budget) -> bool,
        budget: &mut Budget,
    ) -> Vec<Addition> {
        let Self { scope, collection, assessment, .. } = *self;
        let (worked, goal) = (assessment.worked.worth(), assessment.worked.lines[0].need);
        let short = Amount::from(goal).beyond(worked);
        let is_open = goal > 0 && !assessment.worked.is_complete();
        let confirmed: Option<FxHashSet<_>> = assessment
            .confirmed
            .as_ref()
            .map(|claim| claim.picks().filter_map(|pick| items::of_pick(scope, collection, pick)).collect());
        let lacks_one_card = assessment.worked.is_complete()
            && !collection.has_points
            && collection.items_are_independent()
            && assessment.confirmed.as_ref().is_some_and(|sure| {
                sure.lines[0].have + 1 == goal
                    && sure.lines[1..].iter().all(LineVerdict::is_filled)
                    && sure.picks().all(|pick| !scope.under_other_calls().contains(pick.contact))
            });
        // With no `best`, all contacts are of one group.
        let groups = endorsements::grouped(scope, &collection.best, self.made.iter().copied());
        let mut additions = Vec::new();
        for (values, contacts) in endorsements::grouped(scope, &collection.best, imagined.iter().copied()) {
            let pool = groups.iter().find(|group| group.0 == values).map_or(&[][..], |group| &group.1);
            let gains = Gains::new(self.collector, pool);
            let behind = worked.beyond(gains.total());
            for index in contacts {
                let (contact, gain) = (scope.contact(index), gains.of(index, budget).beyond(behind));
                let all = items::of_contact(scope, collection, contact);
                let improved =
                    all.iter().enumerate().filter(|&(position, _)| gains.improves(index, position));
                let mut named: Vec<_> = improved.map(|(_, item)| item).collect();
                if gain == Amount::default() {
                    let wants_card = |item: &&_| confirmed.as_ref().is_some_and(|had| !had.contains(*item));
                    named = all.iter().filter(|item| !named.contains(item)).filter(wants_card).collect();
                } else if named.is_empty() {
                    named = all.iter().collect();
                }
                if !named.is_empty() {
                    let may_complete = is_open && gain > Amount::default() && gain >= short;
                    additions.push(Addition {
                        contact: index,
                        endorsement: None,
                        gain,
                        short,
                        completes: may_complete && completes(&gains.pool_with(index), budget),
                        wins: lacks_one_card,
                        items: named
                            .iter()
                            .map(|item| labels::item_of(scope, collection, item, contact))
                            .collect(),
                    });
                }
            }
        }
        additions
    }
}
