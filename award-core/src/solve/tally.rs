//! A tally has one choice to make: which of each set of repeats counts.

use rustc_hash::FxHashMap;

use super::Job;
use crate::rules::{Claim, Keep, Part, Pick, Repeat, Scope};

pub fn solve(scope: &Scope, job: &Job) -> Claim {
    let Job { award, contacts } = job;
    let mut counted = Vec::new();
    let mut best = FxHashMap::default();
    for (&index, repeat) in contacts.iter().zip(scope.repeats(award, contacts)) {
        match repeat {
            Repeat::Never => counted.push(index),
            Repeat::Unknown => {}
            Repeat::Group { rule, .. } => {
                let contact = scope.contact(index);
                let merit = match award.once[rule].keep {
                    Keep::First => (false, 0, false),
                    Keep::Best => (
                        contact.pin() == Some(award.id()),
                        scope.work_out(award, contact).points,
                        award.confirms(contact),
                    ),
                };
                let kept = best.entry(repeat).or_insert((merit, index));
                if merit > kept.0 {
                    *kept = (merit, index);
                }
            }
        }
    }
    counted.extend(best.into_values().map(|(_, index)| index));
    counted.sort();
    Claim {
        picks: counted.into_iter().map(|contact| Pick { line: 0, part: Part::Whole, contact }).collect(),
        proven: true,
    }
}
