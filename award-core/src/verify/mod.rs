//! Checks a claim against the rules, in plain code that shares nothing with the search.
//!
//! Every figure in a report comes from here. A pick that breaks a rule is a fault, and counts for nothing.

mod allocation;
mod checklist;
mod collection;
mod lines;
mod tally;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::amount::Amount;
use crate::logbook::{Contact, StationId};
use crate::rules::{Award, Filter, Kind, Pick, Scope};

/// Stations that lower ranks have used, each with the rank's name.
pub(crate) type Spent<'a> = FxHashMap<StationId, &'a str>;

#[derive(Default)]
pub(crate) struct Verdict {
    /// One for each line or section. A tally has its points, then its least number of contacts if it has one.
    pub lines: Vec<LineVerdict>,
    pub points: u32,
    pub faults: Vec<(Pick, String)>,
}

#[derive(Default)]
pub(crate) struct LineVerdict {
    pub have: u32,
    /// 0 for an optional section.
    pub need: u32,
    pub points: u32,
    pub rows: Vec<Row>,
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

impl Row {
    fn new(pick: Pick, slot: String) -> Self {
        Self { pick, slot, points: 0, worth: Amount::default(), multiplier: 1 }
    }

    /// A collection's rows are many, and so are labelled only when shown.
    pub fn label(&self, scope: &Scope, award: &Award) -> String {
        scope.item(award, self.pick).map_or_else(|| self.slot.clone(), |item| scope.item_label(award, item))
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

    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.lines.iter().flat_map(|line| &line.rows)
    }

    pub fn picks(&self) -> impl Iterator<Item = Pick> {
        self.rows().map(|row| row.pick)
    }

    /// A collection's count.
    pub fn worth(&self) -> Amount {
        self.rows().map(|row| row.worth).sum()
    }
}

/// `confirmed_only` also rejects contacts without one of the award's confirmations.
pub(crate) fn verify(
    scope: &Scope,
    award: &Award,
    picks: &[Pick],
    spent: &Spent,
    confirmed_only: bool,
) -> Verdict {
    let mut picks = picks.to_vec();
    if award.kind() == Kind::Collection {
        picks.sort_unstable_by_key(|pick| (pick.contact, pick.part, pick.line));
        picks.dedup();
    } else {
        picks.sort_by_key(|pick| {
            (pick.line, pick.part, scope.contact(pick.contact).time, &scope.contact(pick.contact).call)
        });
        let mut seen = FxHashSet::default();
        picks.retain(|&pick| seen.insert(pick));
    }

    let mut faults = Faults::default();
    let lines = award.line_ids().len();
    faults.sift(scope, &mut picks, |pick, contact| match spent.get(&contact.station) {
        _ if pick.line >= lines => Some("The award has no such line.".into()),
        Some(rank) => Some(format!("The station is already used for {rank}.")),
        None if confirmed_only && !award.confirms(contact) => Some("It is not confirmed.".into()),
        None => scope.why_excluded(award, contact),
    });
    let lines = match award.kind() {
        Kind::Checklist => checklist::verify(scope, award, picks, &mut faults),
        Kind::Allocation => allocation::verify(scope, award, picks, &mut faults),
        Kind::Tally => tally::verify(scope, award, picks, confirmed_only, &mut faults),
        Kind::Collection => collection::verify(scope, award, picks, confirmed_only, &mut faults),
        Kind::Service => Vec::new(),
    };
    Verdict { points: total(lines.iter().map(|line| line.points)), lines, faults: faults.0 }
}

fn total(points: impl Iterator<Item = u32>) -> u32 {
    points.fold(0, u32::saturating_add)
}

#[derive(Default)]
struct Faults(Vec<(Pick, String)>);

impl Faults {
    /// Moves the picks that `objection` objects to out of `picks`, in order.
    fn sift(
        &mut self,
        scope: &Scope,
        picks: &mut Vec<Pick>,
        mut objection: impl FnMut(Pick, &Contact) -> Option<String>,
    ) {
        picks.retain(|&pick| {
            objection(pick, scope.contact(pick.contact)).map(|cause| self.0.push((pick, cause))).is_none()
        });
    }
}

/// Whether two contacts are with roster partners in one net session, who pass one of the filters each.
fn is_combo(scope: &Scope, [one, other]: [&Filter; 2], picks: &[Pick]) -> bool {
    let [a, b] = picks else { return false };
    let (a, b) = (scope.contact(a.contact), scope.contact(b.contact));
    a.session.is_some()
        && a.session == b.session
        && scope.book.roster.partners(scope.book.operator(a)).contains(&scope.book.operator(b))
        && [(a, b), (b, a)]
            .iter()
            .any(|(first, second)| scope.passes(one, first) && scope.passes(other, second))
}

const NOT_A_COMBO: &str =
    "It is not one of two roster partners, of the kind asked for, worked in one net session.";
const WRONG_PART: &str = "The line has no such part.";
