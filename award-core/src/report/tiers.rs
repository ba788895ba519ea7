//! Which of an award's tiers are reached, and when.

use rustc_hash::FxHashSet;

use super::Tier;
use crate::base::amount::Amount;
use crate::base::time::Day;
use crate::rules::{Award, Key, Kind, Level, Scope};
use crate::verify::{Row, Verdict};

/// Each tier, dated by the gain that crossed it. `gains` must be oldest first.
pub(super) fn of_points(
    award: &Award,
    opening: u32,
    gains: impl Iterator<Item = (Day, Amount)>,
) -> Vec<Tier> {
    dated(award, opening, gains).into_iter().map(|(level, date)| tier(level, date)).collect()
}

pub(crate) fn of_claim(scope: &Scope, award: &Award, claim: &Verdict) -> Vec<Tier> {
    let day = |row: &Row| scope.day(scope.contact(row.pick.contact));
    let worth = |row: &Row| if award.kind() == Kind::Collection { row.worth } else { row.points.into() };
    let day_with = |key: &Key, need: u32| {
        let mut had = FxHashSet::default();
        let completes = |row: &&Row| {
            had.extend(scope.all_values(key, row.pick.contact));
            had.len() >= need as usize
        };
        claim.rows().find(completes).map(day)
    };
    let mut below_is_reached = true;
    let with_needs = |(level, date): (Level, Reached)| {
        let mut needs = level.needs.iter().chain(&award.needs);
        let date = date.filter(|_| below_is_reached);
        let date = date.and_then(|date| {
            needs.try_fold(date, |date, (key, need)| Some(date.max(Some(day_with(key, need.0)?))))
        });
        below_is_reached = date.is_some();
        tier(level, date)
    };
    dated(award, 0, claim.rows().map(|row| (day(row), worth(row)))).into_iter().map(with_needs).collect()
}

/// `Some(None)` when the opening balance reached it.
type Reached = Option<Option<Day>>;

fn dated(award: &Award, opening: u32, gains: impl Iterator<Item = (Day, Amount)>) -> Vec<(Level, Reached)> {
    if award.levels.is_empty() {
        return Vec::new();
    }
    let running = gains.scan(Amount::from(opening), |sum, (day, gain)| {
        *sum = [*sum, gain].into_iter().sum();
        Some((Some(day), sum.whole()))
    });
    let totals: Vec<_> = [(None, opening)].into_iter().chain(running).collect();
    let levels = award.levels.around(totals.last().map_or(0, |total| total.1), &award.unit());
    let date = |level: &Level| {
        totals.get(totals.partition_point(|total| total.1 < level.points)).map(|total| total.0)
    };
    levels.into_iter().map(|level| (date(&level), level)).map(|(date, level)| (level, date)).collect()
}

fn tier(level: Level, date: Reached) -> Tier {
    Tier {
        name: level.name,
        points: level.points,
        reached: date.is_some(),
        date: date.flatten().map(|day| day.to_string()),
    }
}
