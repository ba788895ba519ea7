//! Where a contact is used, or why it is not.

use super::requirement::entry;
use crate::assess::{Assessment, Endorsed};
use crate::base::text::counted;
use crate::logbook::{Contact, ContactIndex};
use crate::rules::{Award, Collection, Kind, Line, Tally, Task};
use crate::scope::{Scope, items, labels, reasons, tally};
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

const UNCONFIRMED: &str = "It is not confirmed, so the application leaves it out.";

/// One contact before one award.
#[derive(Clone, Copy)]
struct Case<'a> {
    scope: &'a Scope<'a>,
    /// Those of the whole programme.
    assessments: &'a [Assessment],
    index: ContactIndex,
    contact: &'a Contact,
    award: &'a Award,
    assessment: &'a Assessment,
}

pub(crate) fn explain(scope: &Scope, assessments: &[Assessment], index: ContactIndex) -> Vec<Explanation> {
    let (programme, contact) = (scope.programme, scope.contact(index));
    if programme.takes_contacts()
        && let Some(text) = reasons::why_outside(scope, contact)
    {
        return vec![Explanation {
            award: None,
            name: programme.name.clone(),
            used: false,
            text,
            endorsements: Vec::new(),
        }];
    }
    let awards = programme.awards.iter().zip(assessments).filter(|(award, _)| award.net_control().is_none());
    awards
        .map(|(award, assessment)| Case { scope, assessments, index, contact, award, assessment }.explain())
        .collect()
}

impl<'a> Case<'a> {
    fn explain(self) -> Explanation {
        let Self { award, assessment, .. } = self;
        let of_endorsement = |Endorsed { endorsement, assessment }: &'a Endorsed| Explanation {
            name: endorsement.name.clone(),
            ..Self { award: &endorsement.award, assessment, ..self }.explain()
        };
        let endorsements: Vec<_> = assessment.endorsements.iter().map(of_endorsement).collect();
        let mut uses: Vec<String> = self.rows_in(assessment.claimed()).map(|row| self.usage(row)).collect();
        if award.only_endorsed {
            for Endorsed { endorsement, assessment } in &assessment.endorsements {
                let own = Self { award: &endorsement.award, assessment, ..self };
                let rows = own.rows_in(assessment.claimed());
                uses.extend(rows.map(|row| format!("{} ({})", own.usage(row), endorsement.name)));
            }
        }
        let text = if !uses.is_empty() {
            let is_early = self.lacks_card() && award.collection().is_some();
            format!("Used for {}{}.", uses.join("; "), if is_early { ", once it is confirmed" } else { "" })
        } else if award.only_endorsed {
            self.why_in_no_endorsement(&endorsements)
        } else {
            self.why_unused()
        };
        Explanation {
            award: Some(award.id.clone()),
            name: award.name.clone(),
            used: !uses.is_empty(),
            text,
            endorsements,
        }
    }

    fn rows_in(self, claim: &Verdict) -> impl Iterator<Item = &Row> {
        let index = self.index;
        claim.rows().filter(move |row| row.pick.contact == index)
    }

    fn lacks_card(self) -> bool {
        self.award.proofs.are_needed() && !self.award.confirms(self.contact)
    }

    fn other(self, row: &Row) -> &'a Contact {
        self.scope.contact(row.pick.contact)
    }

    fn usage(self, row: &Row) -> String {
        let shown = entry(self.scope, self.award, row);
        if let Some(collection) = self.award.collection() {
            let item = if shown.slot.is_empty() { shown.call } else { shown.slot };
            let scores = collection.has_points && row.worth > Default::default();
            return if scores { format!("{item}, {}", collection.unit.counted(row.worth)) } else { item };
        }
        let slot = if row.slot.is_empty() { String::new() } else { format!(" ({})", row.slot) };
        let line = self.award.line_name(row.pick.line).map(|name| format!("{name}{slot}"));
        let working = if shown.working.is_empty() { String::new() } else { format!(" ({})", shown.working) };
        let points = shown.points.filter(|&points| points > 0 || line.is_none());
        let points = points.map(|points| format!("{}{working}", counted(points, "point")));
        [line, points].into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    fn why_in_no_endorsement(self, explained: &[Explanation]) -> String {
        let Self { scope, award, contact, .. } = self;
        let fits = |endorsed: &Endorsed| scope.passes(&endorsed.endorsement.award.filter, contact);
        if let Some(position) = self.assessment.endorsements.iter().position(fits) {
            return explained[position].text.clone();
        }
        reasons::why_not(scope, &award.filter, contact)
            .or_else(|| reasons::why_no_item(scope, award.collection()?, contact))
            .unwrap_or_else(|| "The award is not given for that band, mode or date.".into())
    }

    fn why_unused(self) -> String {
        let Self { scope, award, assessment, contact, .. } = self;
        if let Some(row) = self.rows_in(&assessment.worked).next() {
            if self.lacks_card() {
                return format!("{UNCONFIRMED} Confirmed, it could be used for {}.", self.usage(row));
            }
        } else if let Some(cause) = reasons::why_not(scope, &award.filter, contact) {
            return cause;
        }
        match &award.kind {
            Kind::Collection(collection) => self.why_not_collected(collection),
            _ if self.lacks_card() && assessment.claims_confirmed() => UNCONFIRMED.into(),
            Kind::Checklist(checklist) => self.why_on_no_line(&checklist.lines),
            Kind::Tally(rules) => self.why_not_tallied(rules),
            Kind::Allocation(_) | Kind::Service(_) => self.why_in_no_section(),
        }
    }

    fn why_not_collected(self, collection: &Collection) -> String {
        let Self { scope, assessment, index, contact, .. } = self;
        if let Some(cause) = reasons::why_no_item(scope, collection, contact) {
            return cause;
        }
        if let Some(cause) = reasons::why_not(scope, &assessment.narrowing, contact) {
            return cause;
        }
        if let Some(lower) = assessment.spent.contacts.get(&index) {
            return format!("It is already used for {lower}.");
        }
        if assessment.just_enough.is_some() && self.rows_in(assessment.sure()).next().is_some() {
            return "It counts, but the application has enough without it, so it is left for another award."
                .into();
        }
        let brought = items::of_contact(scope, collection, contact);
        let is_rival = |row: &&Row| {
            items::of_pick(scope, collection, row.pick).is_some_and(|item| brought.contains(&item))
        };
        if let Some(row) =
            assessment.claimed().rows().filter(is_rival).min_by_key(|row| row.pick.contact.abs_diff(index))
        {
            let (item, other) = (row.label(scope, self.award), self.other(row));
            let item = if item.is_empty() { "It" } else { &item };
            return format!(
                "{item} is already counted, by the contact with {} on {}.",
                other.call,
                other.time.day()
            );
        }
        match (collection.cap(), &collection.each) {
            _ if self.lacks_card() && assessment.claims_confirmed() => UNCONFIRMED.into(),
            (_, Some(_)) => format!(
                "{} does not yet have all the contacts that it takes.",
                labels::item_of(scope, collection, &brought[0], contact)
            ),
            (Some(cap), _) if let Some(group) = scope.value(&cap.per, index) => {
                format!("{} already has its {}.", labels::label(scope, &cap.per, group), cap.most)
            }
            _ => "It is not needed: other contacts give as much.".into(),
        }
    }

    fn why_on_no_line(self, lines: &[Line]) -> String {
        let Self { scope, award, contact, .. } = self;
        let series =
            scope.programme.series().into_iter().find(|series| series.iter().any(|rank| rank.id == award.id));
        let is_other_rank =
            |other: &Award| other.id != award.id && series.iter().flatten().any(|rank| rank.id == other.id);
        let has_station =
            |other: &Assessment| other.claimed().rows().any(|row| self.other(row).station == contact.station);
        let mut all = scope.programme.awards.iter().zip(self.assessments);
        if let Some((rank, _)) =
            all.find(|(other, assessment)| is_other_rank(other) && has_station(assessment))
        {
            return format!("The station is already used for {}.", rank.name);
        }
        let fits = |line: &Line| {
            !matches!(line.task, Task::Serve(_) | Task::ServeMonths(_) | Task::Last)
                && scope.passes(&line.filter, contact)
        };
        if !lines.iter().flat_map(Line::ways).any(fits) {
            "It fits none of the lines.".into()
        } else if self.assessment.claimed().is_complete() {
            "It is not needed: other contacts fill the lines.".into()
        } else {
            "It adds nothing to the lines that are still open.".into()
        }
    }

    fn why_in_no_section(self) -> String {
        let book = self.scope.book;
        match self
            .assessment
            .claimed()
            .rows()
            .find(|row| book.operator(self.other(row)) == book.operator(self.contact))
        {
            Some(row) => format!(
                "The operator is already used for {}, by the contact of {}.",
                self.award.sections()[row.pick.line].name,
                self.other(row).time.day()
            ),
            None => "Every section that it fits is full, not yet open, or already has a line like it.".into(),
        }
    }

    fn why_not_tallied(self, rules: &Tally) -> String {
        let contacts = self.scope.contacts_for(self.award);
        let repeats: rustc_hash::FxHashMap<_, _> =
            contacts.iter().zip(tally::repeats(self.scope, rules, &contacts)).collect();
        let Some(Some(own)) = repeats.get(&self.index) else {
            return "The log lacks what would tell it from a repeat.".into();
        };
        let is_alike =
            |index: &ContactIndex| repeats[index].iter().flatten().any(|repeat| own.contains(repeat));
        match self
            .assessment
            .claimed()
            .rows()
            .find(|row| is_alike(&row.pick.contact))
            .map(|row| self.other(row))
        {
            Some(other) => format!(
                "It repeats the contact with {} on {}, which is counted.",
                other.call,
                other.time.day()
            ),
            None if contacts.iter().any(|index| *index != self.index && is_alike(index)) => {
                "It repeats another contact.".into()
            }
            None => "It is not in the claim that was marked as granted.".into(),
        }
    }
}
