//! What one contact is worth, and which contacts repeat one another.

use rustc_hash::FxHashMap;

use super::{Award, Figure, KeyValues, Scope, Step};
use crate::base::time::{MINUTE, Moment};
use crate::logbook::{Contact, ContactIndex};
use crate::radio::split_at_digit;

/// A contact's points and how they add up.
#[derive(Default)]
pub(crate) struct Working<'a> {
    pub points: u32,
    /// Each step that changed the points, with what it added or multiplied by.
    pub terms: Vec<(&'a Step, u32)>,
    pub questions: Vec<&'a str>,
}

/// Contacts with equal values count once between them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Repeat {
    /// No `once` entry governs it.
    Never,
    /// The log lacks what would tell it from others, so it cannot count.
    Unknown,
    Group {
        rule: usize,
        run: ContactIndex,
        values: KeyValues,
    },
}

impl Working<'_> {
    /// Such as `2 responded + 1 another state`.
    pub fn describe(&self) -> String {
        let mut text = String::new();
        let mut open_sum = false;
        for &(step, amount) in &self.terms {
            if step.times.is_some() && std::mem::take(&mut open_sum) {
                text = format!("({text})");
            }
            open_sum |= step.times.is_none() && !text.is_empty();
            let sign = if step.times.is_some() { " × " } else { " + " };
            text = format!("{text}{}{amount} {}", if text.is_empty() { "" } else { sign }, step.name)
                .trim_end()
                .to_owned();
        }
        text
    }
}

impl Scope<'_> {
    pub fn work_out<'w>(&self, award: &'w Award, contact: &Contact) -> Working<'w> {
        let call = self.book.station(contact);
        let mut working = Working::default();
        for step in award.steps.iter().filter(|step| self.passes(&step.filter, contact)) {
            let repeats = step.for_each.as_ref().map_or(1, |letters| letters.count_in(call));
            if repeats == 0 {
                continue;
            }
            if let Some(times) = &step.times {
                let factor = times.0.saturating_pow(repeats);
                working.points = working.points.saturating_mul(factor);
                working.terms.push((step, factor));
            } else if let Some(amount) =
                step.add.as_ref().map(|add| add.0).or(step.add_from.map(|from| figure(from, call, contact)))
            {
                working.points = working.points.saturating_add(amount.saturating_mul(repeats));
                working.terms.push((step, amount.saturating_mul(repeats)));
            }
            working.questions.extend(step.ask.as_deref());
            if step.stop {
                break;
            }
        }
        working
    }

    /// `contacts` must be all of the award's, oldest first.
    pub fn repeats(&self, award: &Award, contacts: &[ContactIndex]) -> Vec<Repeat> {
        let mut runs: FxHashMap<(usize, Option<char>), (ContactIndex, Moment)> = FxHashMap::default();
        let mut repeat = |index: ContactIndex| {
            let contact = self.contact(index);
            let Some((rule, once)) =
                award.once.iter().enumerate().find(|(_, once)| self.passes(&once.filter, contact))
            else {
                return Repeat::Never;
            };
            let run = once.gap_minutes.as_ref().map_or(0, |gap| {
                let (first, latest) = runs.entry((rule, contact.module)).or_insert((index, contact.time));
                if std::mem::replace(latest, contact.time).apart(contact.time) > i64::from(gap.0) * MINUTE {
                    *first = index;
                }
                *first
            });
            self.values(&once.per, index).map_or(Repeat::Unknown, |values| Repeat::Group {
                rule,
                run,
                values,
            })
        };
        contacts.iter().map(|&index| repeat(index)).collect()
    }

    /// The highest multiplier that fits.
    pub fn multiplier(&self, award: &Award, contact: &Contact) -> u32 {
        let fitting = award.multipliers.iter().filter(|multiplier| self.passes(&multiplier.filter, contact));
        fitting.map(|multiplier| multiplier.times.0).max().unwrap_or(1)
    }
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
