//! Checks that a collection counts no item twice and passes no cap, and adds up its worth.

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{Faults, LineVerdict, Row, WRONG_PART};
use crate::base::amount::Amount;
use crate::logbook::ContactIndex;
use crate::rules::{Award, Item, Key, Part, Pick, Scope};

/// The first line has the items. Each further one is something else that the claim `needs`.
pub fn verify(
    scope: &Scope,
    award: &Award,
    mut picks: Vec<Pick>,
    confirmed_only: bool,
    faults: &mut Faults,
) -> Vec<LineVerdict> {
    let runs = if award.again { runs(scope, award, confirmed_only) } else { FxHashMap::default() };
    let mut seen = FxHashSet::with_capacity_and_hasher(picks.len(), FxBuildHasher);
    let mut places_taken: FxHashMap<i64, u32> = FxHashMap::default();
    let mut rows = Vec::with_capacity(picks.len());
    faults.sift(scope, &mut picks, |pick, contact| {
        let nothing = || Some(scope.why_no_item(award, pick.contact).unwrap_or_else(|| WRONG_PART.into()));
        let Part::Item(_, way @ 1..) = pick.part else { return Some(WRONG_PART.into()) };
        let (Some(item), Some(way)) = (scope.item(award, pick), award.worth.get(way - 1)) else {
            return nothing();
        };
        let Some(worth) = scope.worth(&way.0, contact) else {
            return scope.why_not(&way.0.filter, contact).or_else(nothing);
        };
        let counted_as = (item, runs.get(&pick.contact).copied());
        if seen.contains(&counted_as) {
            return Some(format!(
                "{} is already counted.",
                Some(scope.item_label(award, item)).filter(|label| !label.is_empty()).unwrap_or("It".into())
            ));
        }
        if let Some(cap) = &way.0.cap {
            let Some(group) = scope.value(cap.per, pick.contact) else { return nothing() };
            let taken = places_taken.entry(group).or_default();
            if *taken >= cap.most.0 {
                return Some(format!("{} already has its {}.", scope.label(cap.per, group), cap.most.0));
            }
            *taken += 1;
        }
        seen.insert(counted_as);
        rows.push(Row { points: worth.whole(), worth, ..Row::new(pick, String::new()) });
        None
    });

    let amount: Amount = rows.iter().map(|row| row.worth).sum();
    let spreads: Vec<_> = award.needs.iter().map(|(key, need)| spread(scope, *key, need.0, &rows)).collect();
    let collected = LineVerdict {
        have: amount.whole(),
        need: award.threshold(),
        points: amount.whole(),
        rows,
        ..LineVerdict::default()
    };
    [collected].into_iter().chain(spreads).collect()
}

/// Numbers each stretch of the log in which the same item comes again and again.
fn runs(scope: &Scope, award: &Award, confirmed_only: bool) -> FxHashMap<ContactIndex, usize> {
    let (mut runs, mut number, mut previous) = (FxHashMap::default(), 0, None::<Item>);
    for index in scope.select(&award.filter, &scope.eligible).ones() {
        if scope.scores(award, index) && (!confirmed_only || award.confirms(scope.contact(index))) {
            for item in scope.items(award, index) {
                number += usize::from(previous.replace(item) != Some(item));
            }
            runs.insert(index, number);
        }
    }
    runs
}

fn spread(scope: &Scope, key: Key, need: u32, rows: &[Row]) -> LineVerdict {
    let had: FxHashSet<i64> = rows.iter().flat_map(|row| scope.all_values(&key, row.pick.contact)).collect();
    let missing = scope
        .every_value(key)
        .into_iter()
        .filter(|value| !had.contains(value))
        .map(|value| scope.label(key, value));
    LineVerdict {
        have: need.min(had.len() as u32),
        need,
        missing: missing.collect(),
        ..LineVerdict::default()
    }
}
