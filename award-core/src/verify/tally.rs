//! Checks that a tally counts no repeat twice, and adds up its points.

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::verdict::{Faults, LineVerdict, Row, WRONG_PART, total};
use crate::rules::{Award, Part, Pick, Tally};
use crate::scope::{Scope, goals, labels, tally};

pub fn verify(
    scope: &Scope,
    award: &Award,
    rules: &Tally,
    mut picks: Vec<Pick>,
    confirmed_only: bool,
    faults: &mut Faults,
) -> Vec<LineVerdict> {
    let mut contacts = scope.contacts_for(award);
    contacts.retain(|&index| !confirmed_only || award.confirms(scope.contact(index)));
    let found = contacts.iter().zip(tally::repeats(scope, rules, &contacts));
    let mut repeats = FxHashMap::with_capacity_and_hasher(contacts.len(), FxBuildHasher);
    repeats.extend(found.filter_map(|(&index, repeats)| Some((index, repeats?))));
    let mut seen = FxHashSet::with_capacity_and_hasher(picks.len(), FxBuildHasher);
    faults.reject(scope, &mut picks, |pick, _| match repeats.get(&pick.contact) {
        _ if pick.part != Part::Whole => Some(WRONG_PART.into()),
        None => Some("The log lacks what would tell it from a repeat.".into()),
        Some(own) if own.iter().any(|repeat| seen.contains(repeat)) => {
            Some("It repeats a contact that is already counted.".into())
        }
        Some(own) => {
            seen.extend(own);
            None
        }
    });
    let row = |pick: Pick| {
        let slot = match repeats[&pick.contact].last() {
            Some(repeat) => labels::slot(scope, &rules.once[repeat.rule].per, pick.contact),
            None => String::new(),
        };
        Row {
            points: tally::work_out(scope, rules, scope.contact(pick.contact)).points,
            ..Row::new(pick, slot)
        }
    };
    let rows: Vec<Row> = picks.into_iter().map(row).collect();
    let points = total(rows.iter().map(|row| row.points));
    let least = rules.min_contacts.map(|need| LineVerdict {
        have: rows.len() as u32,
        need,
        ..LineVerdict::default()
    });
    let need = goals::threshold(scope.book, award);
    [LineVerdict { have: points, need, points, rows, ..LineVerdict::default() }]
        .into_iter()
        .chain(least)
        .collect()
}
