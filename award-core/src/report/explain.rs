//! Where a contact is used, or why it is not.

use super::measure::in_units;
use super::requirement::entry;
use super::{Assessment, Endorsed};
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
        /// What each of the award's endorsements makes of it.
        pub endorsements: Vec<Explanation>,
    }
}

pub(crate) fn explain(scope: &Scope, assessments: &[Assessment], index: ContactIndex) -> Vec<Explanation> {
    let programme = scope.programme;
    if let Some(text) = scope.why_outside(scope.contact(index)).filter(|_| programme.takes_contacts()) {
        return vec![Explanation {
            award: None,
            name: programme.name.clone(),
            used: false,
            text,
            endorsements: Vec::new(),
        }];
    }
    let claims: Vec<(&Award, &Verdict)> =
        programme.awards.iter().zip(assessments.iter().map(Assessment::claimed)).collect();
    let awards = programme.awards.iter().zip(assessments).filter(|(award, _)| award.kind() != Kind::Service);
    awards.map(|(award, assessment)| of_award(scope, award, assessment, &claims, index)).collect()
}

/// `claims` are those of the whole programme.
fn of_award(
    scope: &Scope,
    award: &Award,
    assessment: &Assessment,
    claims: &[(&Award, &Verdict)],
    index: ContactIndex,
) -> Explanation {
    let (contact, verdict) = (scope.contact(index), assessment.claimed());
    let endorsed = |endorsed: &Endorsed| Explanation {
        name: endorsed.name.clone(),
        ..of_award(scope, &endorsed.award, &endorsed.assessment, claims, index)
    };
    let endorsements: Vec<_> = assessment.endorsements.iter().map(endorsed).collect();
    let mut uses: Vec<String> =
        verdict.rows().filter(|row| row.pick.contact == index).map(|row| usage(scope, award, row)).collect();
    let unconfirmed = !award.confirm.is_empty() && !award.confirms(contact);
    let mut within = assessment
        .endorsements
        .iter()
        .zip(&endorsements)
        .filter(|pair| scope.passes(&pair.0.award.filter, contact));
    if award.only_endorsed {
        uses.extend(endorsements.iter().filter(|own| own.used).map(|own| own.name.clone()));
    }
    let text = match assessment.worked.rows().find(|row| row.pick.contact == index) {
        _ if !uses.is_empty() && unconfirmed && award.kind() == Kind::Collection => {
            format!("Used for {}, once it is confirmed.", uses.join("; "))
        }
        _ if !uses.is_empty() => format!("Used for {}.", uses.join("; ")),
        _ if award.only_endorsed => match within.next() {
            Some((_, own)) => own.text.clone(),
            None => (scope.why_not(&award.filter, contact).or_else(|| scope.why_no_item(award, index)))
                .unwrap_or_else(|| "The award is not given for that band, mode or date.".into()),
        },
        Some(row) if unconfirmed => format!(
            "It is not confirmed, so the application leaves it out. Confirmed, it could be used for {}.",
            usage(scope, award, row)
        ),
        _ if unconfirmed
            && assessment.claims_confirmed()
            && award.kind() != Kind::Collection
            && scope.passes(&award.filter, contact) =>
        {
            "It is not confirmed, so the application leaves it out.".into()
        }
        _ => why_unused(scope, award, verdict, claims, index),
    };
    Explanation {
        award: Some(award.id().to_owned()),
        name: award.name.clone(),
        used: !uses.is_empty(),
        text,
        endorsements,
    }
}

fn usage(scope: &Scope, award: &Award, row: &Row) -> String {
    let shown = entry(scope, award, row);
    if award.kind() == Kind::Collection {
        let item = Some(shown.slot).filter(|slot| !slot.is_empty()).unwrap_or(shown.call);
        return if award.has_points {
            format!("{item}, {}", in_units(row.worth, &award.unit()))
        } else {
            item
        };
    }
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

fn why_not_collected(scope: &Scope, award: &Award, verdict: &Verdict, index: ContactIndex) -> String {
    let items = scope.items(award, index);
    let rivals =
        verdict.rows().filter(|row| scope.item(award, row.pick).is_some_and(|item| items.contains(&item)));
    let cap = award.worth.iter().find_map(|way| way.0.cap.as_ref());
    match (
        rivals.min_by_key(|row| row.pick.contact.abs_diff(index)),
        cap,
        scope.programme.below(award).next(),
    ) {
        (Some(row), ..) => {
            let (item, other) = (row.label(scope, award), scope.contact(row.pick.contact));
            let item = if item.is_empty() { "It" } else { &item };
            format!("{item} is already counted, by the contact with {} on {}.", other.call, other.time.day())
        }
        (.., Some(below)) if award.confirm.is_empty() || award.confirms(scope.contact(index)) => {
            format!("It is already used for {}.", below.name)
        }
        (_, Some(cap), _) if award.confirm.is_empty() || award.confirms(scope.contact(index)) => {
            format!("{} already has its {}.", scope.label_of(&[cap.per], index), cap.most.0)
        }
        _ => "It is not confirmed, so the application leaves it out.".into(),
    }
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
                other.rows().any(|row| scope.contact(row.pick.contact).station == contact.station)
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
        Kind::Allocation => match verdict
            .rows()
            .find(|row| scope.book.operator(scope.contact(row.pick.contact)) == scope.book.operator(contact))
        {
            Some(row) => format!(
                "The operator is already used for {}, by the contact of {}.",
                award.sections[row.pick.line].name,
                on(row)
            ),
            None => "Every section that it fits is full, not yet open, or already has a line like it.".into(),
        },
        Kind::Collection => {
            scope.why_no_item(award, index).unwrap_or_else(|| why_not_collected(scope, award, verdict, index))
        }
        Kind::Tally | Kind::Service => {
            let contacts = scope.contacts_for(award);
            let repeats: rustc_hash::FxHashMap<_, _> =
                contacts.iter().copied().zip(scope.repeats(award, &contacts)).collect();
            let own = repeats.get(&index).filter(|repeat| matches!(repeat, Repeat::Group { .. }));
            match verdict.rows().find(|row| own.is_some() && repeats.get(&row.pick.contact) == own) {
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
