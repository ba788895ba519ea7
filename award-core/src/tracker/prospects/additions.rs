//! What one more contact adds to a collection, in words and as a figure to rank by.

use crate::assess::Addition;
use crate::base::amount::Amount;
use crate::base::text::some_of;
use crate::rules::{Award, Programme};

/// The worth of a contact that completes an award. A lesser one goes by its share of what is left.
const COMPLETES: f64 = 100_000.0;
const SHARE_OF_THE_REST: f64 = 10_000.0;
const BEYOND_ANY_GOAL: f64 = 10.0;
const FOR_AN_ENDORSEMENT: f64 = 0.1;
const FOR_A_SECOND_TRY: f64 = 0.25;

/// Whether all candidates can be weighed in one logbook, without scoring the programme again for each.
pub fn suits(programme: &Programme) -> bool {
    programme.judges_contacts_alone() && programme.awards.iter().all(|award| award.collection().is_some())
}

pub fn worth(award: &Award, addition: &Addition) -> u32 {
    let Addition { gain, short, completes, wins, .. } = *addition;
    let merit = if wins {
        COMPLETES
    } else if gain == Amount::default() {
        BEYOND_ANY_GOAL * FOR_A_SECOND_TRY
    } else if completes {
        COMPLETES
    } else if short == Amount::default() {
        BEYOND_ANY_GOAL
    } else {
        BEYOND_ANY_GOAL + SHARE_OF_THE_REST * gain.min(short).as_f64() / short.as_f64()
    };
    let is_an_extra = addition.endorsement.is_some() && !award.only_endorsed;
    (merit * if is_an_extra { FOR_AN_ENDORSEMENT } else { 1.0 }).ceil() as u32
}

pub fn change(addition: &Addition) -> String {
    let place = addition.endorsement.as_ref().map(|name| format!(" for {name}")).unwrap_or_default();
    let items = some_of(&addition.items);
    if addition.gain == Amount::default() {
        format!("Worked but not confirmed{place}: {items}")
    } else if addition.completes {
        format!("New{place}, and the last needed: {items}")
    } else {
        format!("New{place}: {items}")
    }
}
