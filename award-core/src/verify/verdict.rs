//! What the verifier finds.

use crate::base::amount::Amount;
use crate::logbook::Contact;
use crate::rules::{Award, Pick};
use crate::scope::{Scope, items, labels};

pub const WRONG_PART: &str = "The line has no such part.";

#[derive(Clone, Default)]
pub(crate) struct Verdict {
    /// One for each line or section. A tally has its points, then its least number of contacts if it has one.
    /// A collection has its items, then each thing that it `needs`.
    pub lines: Vec<LineVerdict>,
    pub points: u32,
    pub faults: Vec<(Pick, String)>,
}

#[derive(Clone, Default)]
pub(crate) struct LineVerdict {
    pub have: u32,
    /// 0 for an optional section.
    pub need: u32,
    pub points: u32,
    pub rows: Vec<Row>,
    /// Contacts that score nothing themselves, but without which some of `rows` would not count.
    pub support: Vec<Row>,
    /// The items, letters or stations that it lacks.
    pub missing: Vec<String>,
    /// It would be filled but for records that are not to hand.
    pub lacks_records: bool,
    /// The way of an `either` that was measured.
    pub way: usize,
}

#[derive(Clone)]
pub(crate) struct Row {
    pub pick: Pick,
    /// What the contact stands for, such as a state, a day or a letter.
    pub slot: String,
    pub points: u32,
    /// In a collection: its points, with any fraction.
    pub worth: Amount,
    pub multiplier: u32,
}

#[derive(Default)]
pub struct Faults(pub Vec<(Pick, String)>);

impl Row {
    pub(super) fn new(pick: Pick, slot: String) -> Self {
        Self { pick, slot, points: 0, worth: Amount::default(), multiplier: 1 }
    }

    /// A collection's rows are many, and so are labelled only when shown.
    pub fn label(&self, scope: &Scope, award: &Award) -> String {
        let Some(collection) = award.collection() else { return self.slot.clone() };
        let helped =
            || items::of_contact(scope, collection, scope.contact(self.pick.contact)).into_iter().next();
        let item = items::of_pick(scope, collection, self.pick).or_else(helped);
        item.map(|item| labels::item(scope, collection, &item)).unwrap_or_default()
    }
}

impl LineVerdict {
    pub fn is_filled(&self) -> bool {
        self.have >= self.need && !self.lacks_records
    }
}

impl Verdict {
    pub fn is_complete(&self) -> bool {
        self.lines.iter().all(LineVerdict::is_filled)
    }

    /// Those that score, line by line, each line's followed by its support.
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.lines.iter().flat_map(|line| line.rows.iter().chain(&line.support))
    }

    pub fn picks(&self) -> impl Iterator<Item = Pick> {
        self.rows().map(|row| row.pick)
    }

    /// A collection's count.
    pub fn worth(&self) -> Amount {
        self.rows().map(|row| row.worth).sum()
    }
}

impl Faults {
    /// Moves the picks that `objection` objects to out of `picks`, in order.
    pub fn reject(
        &mut self,
        scope: &Scope,
        picks: &mut Vec<Pick>,
        mut objection: impl FnMut(Pick, &Contact) -> Option<String>,
    ) {
        picks.retain(|&pick| match objection(pick, scope.contact(pick.contact)) {
            Some(cause) => {
                self.0.push((pick, cause));
                false
            }
            None => true,
        });
    }
}

pub fn total(points: impl Iterator<Item = u32>) -> u32 {
    points.fold(0, u32::saturating_add)
}
