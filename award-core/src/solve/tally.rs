//! A tally has one choice to make: which of each set of repeats counts.

use rustc_hash::FxHashMap;

use super::Job;
use crate::rules::{Claim, Keep, Part, Pick, Tally};
use crate::scope::{Scope, tally};

pub fn solve(scope: &Scope, job: &Job, rules: &Tally) -> Claim {
    let Job { award, contacts } = job;
    let repeats = contacts.iter().zip(tally::repeats(scope, rules, contacts));
    let mut counted: Vec<_> = repeats.filter_map(|(&index, repeats)| Some((index, repeats?))).collect();
    for (rule, once) in rules.once.iter().enumerate() {
        let merit = |index| {
            let contact = scope.contact(index);
            (once.keep == Keep::Best).then(|| {
                (
                    contact.pin() == Some(award.id()),
                    tally::work_out(scope, rules, contact).points,
                    award.confirms(contact),
                )
            })
        };
        let mut best = FxHashMap::default();
        for (index, repeats) in &counted {
            if let Some(repeat) = repeats.iter().find(|repeat| repeat.rule == rule) {
                let own = (merit(*index), *index);
                let kept = best.entry(repeat.clone()).or_insert(own);
                if own.0 > kept.0 {
                    *kept = own;
                }
            }
        }
        counted.retain(|(index, repeats)| {
            repeats.iter().all(|repeat| best.get(repeat).is_none_or(|kept| kept.1 == *index))
        });
    }
    Claim::exact(
        counted.into_iter().map(|(contact, _)| Pick { line: 0, part: Part::Whole, contact }).collect(),
    )
}
