//! Checks that a tally counts no repeat twice, and adds up its points.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Faults, LineVerdict, Row, WRONG_PART, total};
use crate::rules::{Award, Part, Pick, Repeat, Scope};

pub fn verify(
    scope: &Scope,
    award: &Award,
    mut picks: Vec<Pick>,
    confirmed_only: bool,
    faults: &mut Faults,
) -> Vec<LineVerdict> {
    let mut contacts = scope.contacts_for(award);
    contacts.retain(|&index| !confirmed_only || award.confirms(scope.contact(index)));
    let repeats: FxHashMap<_, _> = contacts.iter().copied().zip(scope.repeats(award, &contacts)).collect();
    let mut seen = FxHashSet::default();
    faults.sift(scope, &mut picks, |pick, _| match repeats.get(&pick.contact) {
        _ if pick.part != Part::Whole => Some(WRONG_PART.into()),
        Some(Repeat::Never) => None,
        Some(Repeat::Unknown) | None => Some("The log lacks what would tell it from a repeat.".into()),
        Some(group) => (!seen.insert(group)).then(|| "It repeats a contact that is already counted.".into()),
    });
    let row = |pick: Pick| {
        let slot = match repeats.get(&pick.contact) {
            Some(&Repeat::Group { rule, .. }) => scope.label_of(&award.once[rule].per, pick.contact),
            _ => String::new(),
        };
        Row { points: scope.work_out(award, scope.contact(pick.contact)).points, ..Row::new(pick, slot) }
    };
    let rows: Vec<Row> = picks.into_iter().map(row).collect();
    let points = total(rows.iter().map(|row| row.points));
    let least = award.min_contacts.as_ref().map(|least| LineVerdict {
        have: rows.len() as u32,
        need: least.0,
        ..LineVerdict::default()
    });
    [LineVerdict { have: points, need: award.threshold(), points, rows, ..LineVerdict::default() }]
        .into_iter()
        .chain(least)
        .collect()
}
