//! How far an award has come, as one figure.

use super::{Assessment, Count};
use crate::base::amount::Amount;
use crate::rules::{Award, Key, Kind, Task};
use crate::verify::{LineVerdict, Verdict};

pub(super) fn filled_and_needed(rules: &Award, claim: &Verdict) -> (u32, u32) {
    match (rules.kind(), &claim.lines[..]) {
        (Kind::Collection, [items, spreads @ ..]) => {
            let lacking = spreads.iter().map(|spread| spread.need - spread.have).max().unwrap_or(0);
            (items.have.min(items.need.saturating_sub(lacking)), items.need)
        }
        (Kind::Allocation, lines) => {
            let required = lines.iter().filter(|line| line.need > 0);
            required.fold((0, 0), |sum, line| (sum.0 + line.have, sum.1 + line.need))
        }
        (_, lines) => (lines.iter().filter(|line| line.is_filled()).count() as u32, lines.len() as u32),
    }
}

pub(crate) fn count(rules: &Award, assessment: &Assessment) -> Count {
    let Measure { have, need, unit } = Measure::of(rules, &assessment.worked);
    let confirmed = assessment.confirmed.as_ref().map_or(have, |claim| Measure::of(rules, claim).have);
    Count { worked: have, confirmed, goal: (need > 0).then(|| need.into()), unit }
}

/// The figure in words, and the length of its bar.
pub(super) fn figure(rules: &Award, assessment: &Assessment) -> (String, u32) {
    let (worked, confirmed) = (&assessment.worked, assessment.confirmed.as_ref());
    let (measure, ending) = match (rules.kind(), &worked.lines[..]) {
        (Kind::Collection, _) => {
            (Measure::of(rules, confirmed.unwrap_or(worked)), confirmed.map_or("", |_| " confirmed"))
        }
        // An award of points goes by whichever is further off: its points, or its least number of contacts.
        (Kind::Tally, [points, contacts]) if share(contacts) < share(points) => {
            (Measure::of_line(contacts, "contacts".into()), "")
        }
        (Kind::Tally, _) => (Measure::of(rules, worked), ""),
        _ => (Measure::of(rules, assessment.claimed()), ""),
    };
    let Measure { have, need, unit } = &measure;
    let words = match Amount::from(*need) {
        goal if *need == 0 || *have > goal => in_units(*have, unit),
        goal => format!("{have} of {}", in_units(goal, unit)),
    };
    (words + ending, if *need == 0 { 0 } else { percent(have.whole(), *need) })
}

/// Unlike the bar, this also counts the parts of a checklist's open lines, and a collection's unconfirmed items.
pub(super) fn nearness(rules: &Award, assessment: &Assessment, progress: u32) -> u32 {
    let lines = &assessment.claimed().lines;
    match rules.kind() {
        Kind::Checklist => lines.iter().map(share).sum::<u32>() / lines.len() as u32,
        Kind::Collection if rules.threshold() > 0 => progress.midpoint(share(&assessment.worked.lines[0])),
        _ => progress,
    }
}

/// Such as `2.5 points` or `1 entity`.
pub(super) fn in_units(amount: Amount, plural: &str) -> String {
    let endings = [("ies", "y"), ("xes", "x"), ("s or provinces", " or province"), ("s", "")];
    let singular =
        || endings.iter().find_map(|(many, one)| Some(format!("{}{one}", plural.strip_suffix(many)?)));
    let unit = (amount == 1.into()).then(singular).flatten().unwrap_or_else(|| plural.to_owned());
    format!("{amount} {unit}").trim_end().to_owned()
}

struct Measure {
    have: Amount,
    need: u32,
    unit: String,
}

impl Measure {
    fn of(rules: &Award, claim: &Verdict) -> Self {
        match (rules.kind(), &claim.lines[..]) {
            (Kind::Collection, [items, ..]) => {
                Self { have: claim.worth(), need: items.need, unit: rules.unit() }
            }
            (Kind::Tally | Kind::Service, [points, ..]) => Self::of_line(points, "points".into()),
            (Kind::Checklist, [only]) => Self::of_line(only, unit_of_only_line(rules)),
            _ => {
                let (have, need) = filled_and_needed(rules, claim);
                Self { have: have.into(), need, unit: "lines".into() }
            }
        }
    }

    fn of_line(line: &LineVerdict, unit: String) -> Self {
        Self { have: line.have.into(), need: line.need, unit }
    }
}

/// Empty where no one word says what is counted.
fn unit_of_only_line(rules: &Award) -> String {
    match &rules.lines[0].task {
        _ if rules.spell_names => String::new(),
        Task::Count { distinct, .. } => distinct[0].plural(),
        Task::Cover { key, each: 1, .. } => key.plural(),
        Task::Total(_) => Key::Contact.plural(),
        _ => String::new(),
    }
}

impl Count {
    /// How much of the goal `amount` is, from 0 to 100.
    pub(super) fn percent(&self, amount: Amount) -> u32 {
        self.goal.map_or(0, |goal| percent(amount.whole(), goal.whole()))
    }
}

fn share(line: &LineVerdict) -> u32 {
    percent(line.have, line.need)
}

fn percent(have: u32, need: u32) -> u32 {
    if have >= need { 100 } else { (u64::from(have) * 100 / u64::from(need)) as u32 }
}
