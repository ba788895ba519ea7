//! What one contact is worth in points, and which contacts repeat one another.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Combination, Scope};
use crate::base::time::{MINUTE, Moment};
use crate::logbook::{Contact, ContactIndex};
use crate::radio::split_at_digit;
use crate::read::fetch;
use crate::rules::{Award, Effect, Figure, Kind, Step, Tally};

/// A contact's points and how they add up.
#[derive(Default)]
pub struct Working<'a> {
    pub points: u32,
    /// Each step that changed the points, with what it added or multiplied by.
    pub terms: Vec<(&'a Step, u32)>,
    pub questions: Vec<&'a str>,
}

/// Contacts that share one of these count once between them.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Repeat {
    /// A position in the tally's `once`.
    pub rule: usize,
    /// The first contact of the run.
    run: ContactIndex,
    values: Combination,
}

/// One for each entry of `once` that governs a contact. `None` when the log lacks what would tell it from others,
/// so that it cannot count.
pub type Repeats = Option<SmallVec<[Repeat; 1]>>;

impl Working<'_> {
    /// Such as `2 responded + 1 another state`.
    pub fn describe(&self) -> String {
        let mut text = String::new();
        let mut is_sum = false;
        for &(step, amount) in &self.terms {
            let multiplies = matches!(step.effect, Some(Effect::Times(_)));
            if multiplies && is_sum {
                text = format!("({text})");
            }
            is_sum = !multiplies && !text.is_empty();
            if !text.is_empty() {
                text += if multiplies { " × " } else { " + " };
            }
            text += format!("{amount} {}", step.name).trim_end();
        }
        text
    }
}

pub fn work_out<'a>(scope: &Scope, tally: &'a Tally, contact: &Contact) -> Working<'a> {
    let call = scope.book.station(contact);
    let mut working = Working::default();
    for step in tally.steps.iter().filter(|step| scope.passes(&step.filter, contact)) {
        let times = step.for_each.as_ref().map_or(1, |letters| letters.count_in(call));
        if times == 0 {
            continue;
        }
        if let Some(effect) = step.effect {
            let amount = match effect {
                Effect::Times(factor) => factor.saturating_pow(times),
                Effect::Add(points) => points.saturating_mul(times),
                Effect::AddFrom(from) => figure(from, call, contact).saturating_mul(times),
            };
            working.points = match effect {
                Effect::Times(_) => working.points.saturating_mul(amount),
                Effect::Add(_) | Effect::AddFrom(_) => working.points.saturating_add(amount),
            };
            working.terms.push((step, amount));
        }
        working.questions.extend(step.ask.as_deref());
        if step.stop {
            break;
        }
    }
    working
}

/// `contacts` must be all of the award's, oldest first.
pub fn repeats(scope: &Scope, tally: &Tally, contacts: &[ContactIndex]) -> Vec<Repeats> {
    // The first contact and the latest time of each run so far.
    let mut runs: FxHashMap<_, (ContactIndex, Moment)> = FxHashMap::default();
    let mut of_contact = |index: ContactIndex| {
        let contact = scope.contact(index);
        let mut repeats = SmallVec::new();
        for (rule, once) in
            tally.once.iter().enumerate().filter(|(_, once)| scope.passes(&once.filter, contact))
        {
            let mut run = 0;
            if let Some(gap) = once.gap_minutes {
                let alike = (rule, contact.module, scope.combination(&once.same, index)?);
                let (first, latest) = runs.entry(alike).or_insert((index, contact.time));
                if latest.apart(contact.time) > i64::from(gap) * MINUTE {
                    *first = index;
                }
                (run, *latest) = (*first, contact.time);
            }
            repeats.push(Repeat { rule, run, values: scope.combination(&once.per, index)? });
            if once.stop {
                break;
            }
        }
        Some(repeats)
    };
    let mut all = Vec::with_capacity(contacts.len());
    for batch in contacts.chunks(fetch::BATCH) {
        batch.iter().for_each(|&index| scope.contact(index).fetch());
        all.extend(batch.iter().map(|&index| of_contact(index)));
    }
    all
}

/// The highest of an allocation's multipliers that fits.
pub fn multiplier(scope: &Scope, award: &Award, contact: &Contact) -> u32 {
    let Kind::Allocation(allocation) = &award.kind else { return 1 };
    let fitting =
        allocation.multipliers.iter().filter(|multiplier| scope.passes(&multiplier.filter, contact));
    fitting.map(|multiplier| multiplier.times).max().unwrap_or(1)
}

fn figure(figure: Figure, call: &str, contact: &Contact) -> u32 {
    match figure {
        Figure::Letters => {
            call.bytes().filter(u8::is_ascii_uppercase).map(|letter| u32::from(letter - b'A') + 1).sum()
        }
        Figure::Digit => split_at_digit(call).map_or(0, |(_, digit, _)| digit.into()),
        Figure::OtherStations => contact.tags.stations().map_or(0, |count| count.saturating_sub(1).into()),
    }
}
