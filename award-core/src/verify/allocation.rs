//! Checks an application on which each operator fills one line, and adds up its points.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{repeats, unknown};
use super::{Faults, LineVerdict, NOT_A_COMBO, Row, WRONG_PART, is_combo, total};
use crate::base::amount::Amount;
use crate::rules::{Award, Filter, Part, Pick, Rounds, Scope, Section};

pub fn verify(scope: &Scope, award: &Award, mut picks: Vec<Pick>, faults: &mut Faults) -> Vec<LineVerdict> {
    let mut used = FxHashMap::default();
    faults.sift(scope, &mut picks, |pick, contact| {
        let earlier = used.insert(scope.book.operator(contact), pick.line)?;
        Some(format!("The operator is already used for {}.", award.sections[earlier].name))
    });
    let mut verdicts: Vec<LineVerdict> = award.sections.iter().map(|_| LineVerdict::default()).collect();
    // Required sections first, since the others may wait on them.
    for required in [true, false] {
        for (position, section) in
            award.sections.iter().enumerate().filter(|(_, section)| section.count.is_some() == required)
        {
            let mut own: Vec<Pick> = picks.iter().copied().filter(|pick| pick.line == position).collect();
            let awaited = section
                .after
                .as_ref()
                .and_then(|id| award.section_position(id))
                .filter(|&other| !verdicts[other].is_filled());
            faults.sift(scope, &mut own, |_, _| {
                awaited.map(|other| format!("It scores only once {} is full.", award.sections[other].name))
            });
            let rows = Checker { scope, award, section, faults }.rows(own);
            let lines = if section.pair { rows.len() / 2 } else { rows.len() };
            let need = section.count.as_ref().map_or(0, |count| count.0);
            let points = total(rows.iter().map(|row| row.points));
            verdicts[position] =
                LineVerdict { have: lines as u32, need, points, rows, ..LineVerdict::default() };
        }
    }
    verdicts
}

struct Checker<'a> {
    scope: &'a Scope<'a>,
    award: &'a Award,
    section: &'a Section,
    faults: &'a mut Faults,
}

impl Checker<'_> {
    fn rows(&mut self, picks: Vec<Pick>) -> Vec<Row> {
        let mut rows = Vec::new();
        let mut open_round = Some(1);
        for part in picks.chunk_by(|a, b| a.part == b.part) {
            let mut part = part.to_vec();
            match (part[0].part, &self.section.rounds) {
                (Part::Pair(_), None) if self.section.pair => rows.extend(self.pair(part)),
                (Part::Whole, None) if !self.section.pair => {
                    rows.extend(self.lines(part, self.section.points.0))
                }
                (Part::Round(number), Some(rule)) if open_round == Some(number) => {
                    let round = self.round(part, number, rule);
                    open_round = (round.len() as u32 >= rule.size.0).then_some(number + 1);
                    rows.extend(round);
                }
                (Part::Round(_), Some(_)) => self.reject(&mut part, "The round before it is not complete."),
                _ => self.reject(&mut part, WRONG_PART),
            }
        }
        rows
    }

    fn reject(&mut self, picks: &mut Vec<Pick>, cause: &str) {
        self.faults.sift(self.scope, picks, |_, _| Some(cause.into()));
    }

    fn lines(&mut self, mut picks: Vec<Pick>, points: u32) -> Vec<Row> {
        let Self { scope, award, section, .. } = *self;
        let mut seen = FxHashSet::default();
        let mut room = section.count.as_ref().map_or(u32::MAX, |count| count.0);
        self.faults.sift(scope, &mut picks, |pick, contact| {
            let repeated = || match section.distinct.map(|key| (key, scope.value(key, pick.contact)))? {
                (key, None) => Some(unknown(key)),
                (key, Some(value)) => (!seen.insert(value)).then(|| repeats(key)),
            };
            let objection = scope
                .why_not(&section.filter, contact)
                .or_else(repeated)
                .or_else(|| (room == 0).then(|| "The section is already full.".into()));
            room -= u32::from(objection.is_none());
            objection
        });
        let row = |pick: Pick| {
            let multiplier = scope.multiplier(award, scope.contact(pick.contact));
            Row {
                worth: Amount::default(),
                pick,
                slot: scope.label_of(section.distinct.as_slice(), pick.contact),
                points: points.saturating_mul(multiplier),
                multiplier,
            }
        };
        let mut rows: Vec<Row> = picks.into_iter().map(row).collect();
        rows.sort_by(|a, b| a.slot.cmp(&b.slot));
        rows
    }

    fn round(&mut self, picks: Vec<Pick>, number: usize, rule: &Rounds) -> Vec<Row> {
        let points = rule.later_points.as_ref().filter(|_| number > 1).unwrap_or(&self.section.points).0;
        let mut rows = self.lines(picks, points);
        let size = rows.len() as u32;
        if size < rule.size.0 && !rule.short_last {
            self.reject(&mut rows.drain(..).map(|row| row.pick).collect(), "Its round is not complete.");
        }
        if rule.double_at.as_ref().is_some_and(|at| size >= at.0) {
            rows.iter_mut().for_each(|row| row.points = row.points.saturating_mul(2));
        }
        rows
    }

    /// The pair's points stand on its first row.
    fn pair(&mut self, mut picks: Vec<Pick>) -> Vec<Row> {
        if !is_combo(self.scope, [&self.section.filter, &Filter::default()], &picks) {
            self.reject(&mut picks, NOT_A_COMBO);
        }
        let multiplier = picks
            .iter()
            .map(|pick| self.scope.multiplier(self.award, self.scope.contact(pick.contact)))
            .min()
            .unwrap_or(1);
        let shares = [self.section.points.0.saturating_mul(multiplier), 0];
        picks
            .into_iter()
            .zip(shares)
            .map(|(pick, points)| Row { points, multiplier, ..Row::new(pick, pick.part.to_string()) })
            .collect()
    }
}
