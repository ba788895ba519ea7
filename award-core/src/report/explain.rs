//! Where a contact is used, or why it is not.

use super::Assessment;
use super::requirement::entry;
use crate::base::text::counted;
use crate::logbook::ContactIndex;
use crate::rules::{Award, Kind, Line, Repeat, Scope, Task};
use crate::verify::{Row, Verdict};

data! {
    /// What one award makes of one contact.
    pub struct Explanation {
        /// The award's id; none when the reason holds for its whole programme.
        pub award: Option<String>,
        /// The award's or the programme's title.
        pub name: String,
        /// Whether the contact is in the claim.
        pub used: bool,
        /// Where, or why not.
        pub text: String,
    }
}

pub(crate) fn explain(scope: &Scope, assessments: &[Assessment], index: ContactIndex) -> Vec<Explanation> {
    let programme = scope.programme;
    if let Some(text) = scope.why_outside(scope.contact(index)).filter(|_| programme.takes_contacts()) {
        return vec![Explanation { award: None, name: programme.name.clone(), used: false, text }];
    }
    let claims: Vec<(&Award, &Verdict)> =
        programme.awards.iter().zip(assessments.iter().map(Assessment::claimed)).collect();
    let explain = |(&(award, verdict), assessment): (&(&Award, &Verdict), &Assessment)| {
        let uses: Vec<String> = rows(verdict)
            .filter(|row| row.pick.contact == index)
            .map(|row| usage(scope, award, row))
            .collect();
        let unconfirmed =
            !award.confirm.is_empty() && !scope.contact(index).confirmed.has_any(&award.confirm);
        let text = match rows(&assessment.worked).find(|row| row.pick.contact == index) {
            _ if !uses.is_empty() => format!("Used for {}.", uses.join("; ")),
            Some(row) if unconfirmed => format!(
                "It is not confirmed, so the application leaves it out. Confirmed, it could be used for {}.",
                usage(scope, award, row)
            ),
            _ if unconfirmed
                && assessment.claims_confirmed()
                && scope.passes(&award.filter, scope.contact(index)) =>
            {
                "It is not confirmed, so the application leaves it out.".into()
            }
            _ => why_unused(scope, award, verdict, &claims, index),
        };
        Explanation {
            award: Some(award.id().to_owned()),
            name: award.name.clone(),
            used: !uses.is_empty(),
            text,
        }
    };
    claims
        .iter()
        .zip(assessments)
        .filter(|((award, _), _)| award.kind() != Kind::Service)
        .map(explain)
        .collect()
}

fn rows(verdict: &Verdict) -> impl Iterator<Item = &Row> {
    verdict.lines.iter().flat_map(|line| &line.rows)
}

fn usage(scope: &Scope, award: &Award, row: &Row) -> String {
    let shown = entry(scope, award, row);
    let line = award
        .line_name(row.pick.line)
        .map(|name| if row.slot.is_empty() { name.to_owned() } else { format!("{name} ({})", row.slot) });
    let working = if shown.working.is_empty() { String::new() } else { format!(" = {}", shown.working) };
    let points = shown
        .points
        .filter(|&points| points > 0 || line.is_none())
        .map(|points| format!("{}{working}", counted(points, "point")));
    [line, points].into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn why_unused(
    scope: &Scope,
    award: &Award,
    verdict: &Verdict,
    claims: &[(&Award, &Verdict)],
    index: ContactIndex,
) -> String {
    let contact = scope.contact(index);
    if let Some(cause) = scope.why_not(&award.filter, contact) {
        return cause;
    }
    let on = |row: &Row| scope.contact(row.pick.contact).time.day();
    match award.kind() {
        Kind::Checklist => {
            let series = scope
                .programme
                .series()
                .into_iter()
                .find(|series| series.iter().any(|rank| rank.id() == award.id()))
                .unwrap_or_default();
            let holds_station = |other: &Verdict| {
                rows(other).any(|row| scope.contact(row.pick.contact).station == contact.station)
            };
            let is_other_rank =
                |other: &Award| other.id() != award.id() && series.iter().any(|rank| rank.id() == other.id());
            let spender = claims.iter().find(|(other, claim)| is_other_rank(other) && holds_station(claim));
            let fits = |line: &Line| {
                !matches!(line.task, Task::Serve(_) | Task::ServeMonths(_) | Task::Last)
                    && scope.passes(&line.filter, contact)
            };
            match spender {
                Some((other, _)) => format!("The station is already used for {}.", other.name),
                None if !award.lines.iter().flat_map(Line::ways).any(fits) => {
                    "It fits none of the lines.".into()
                }
                None if verdict.is_complete() => "It is not needed: other contacts fill the lines.".into(),
                None => "It adds nothing to the lines that are still open.".into(),
            }
        }
        Kind::Allocation => match rows(verdict)
            .find(|row| scope.book.operator(scope.contact(row.pick.contact)) == scope.book.operator(contact))
        {
            Some(row) => format!(
                "The operator is already used for {}, by the contact of {}.",
                award.sections[row.pick.line].name,
                on(row)
            ),
            None => "Every section that it fits is full, not yet open, or already has a line like it.".into(),
        },
        Kind::Tally | Kind::Service => {
            let contacts = scope.contacts_for(award);
            let repeats: rustc_hash::FxHashMap<_, _> =
                contacts.iter().copied().zip(scope.repeats(award, &contacts)).collect();
            let own = repeats.get(&index).filter(|repeat| matches!(repeat, Repeat::Group { .. }));
            match rows(verdict).find(|row| own.is_some() && repeats.get(&row.pick.contact) == own) {
                Some(row) => format!(
                    "It repeats the contact with {} on {}, which is counted.",
                    scope.contact(row.pick.contact).call,
                    on(row)
                ),
                None if own.is_none() => "The log lacks what would tell it from a repeat.".into(),
                None => "It is not in the claim that was marked as granted.".into(),
            }
        }
    }
}
