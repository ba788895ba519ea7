//! How far an award has come, as one figure.

use super::{Measure, Requirement};
use crate::rules::{Award, Kind};

pub(super) fn filled_and_needed(rules: &Award, requirements: &[Requirement]) -> (u32, u32) {
    let share = |line: &Requirement| {
        if rules.kind() == Kind::Allocation { (line.have, line.need) } else { (line.done.into(), 1) }
    };
    let required = requirements.iter().filter(|line| !line.optional);
    required.map(share).fold((0, 0), |sum, line| (sum.0 + line.0, sum.1 + line.1))
}

/// An award of points goes by whichever is further off: its points, or its least number of contacts.
pub(super) fn measure(rules: &Award, requirements: &[Requirement]) -> Measure {
    let of_line =
        |line: &Requirement, unit: &str| Measure { have: line.have, need: line.need, unit: unit.into() };
    match (rules.kind(), requirements) {
        (Kind::Checklist, [only]) => of_line(only, ""),
        (Kind::Tally, [points, contacts])
            if percent(contacts.have, contacts.need) < percent(points.have, points.need) =>
        {
            of_line(contacts, "contact")
        }
        (Kind::Tally | Kind::Service, [points, ..]) => of_line(points, "point"),
        _ => {
            let (have, need) = filled_and_needed(rules, requirements);
            Measure { have, need, unit: "line".into() }
        }
    }
}

/// Unlike the measure, this also counts the parts of a checklist's open lines.
pub(super) fn nearness(rules: &Award, requirements: &[Requirement]) -> u32 {
    if rules.kind() != Kind::Checklist {
        return measure(rules, requirements).percent();
    }
    requirements.iter().map(|line| percent(line.have, line.need)).sum::<u32>() / requirements.len() as u32
}

impl Measure {
    pub(super) fn percent(&self) -> u32 {
        percent(self.have, self.need)
    }
}

fn percent(have: u32, need: u32) -> u32 {
    if have >= need { 100 } else { (u64::from(have) * 100 / u64::from(need)) as u32 }
}
