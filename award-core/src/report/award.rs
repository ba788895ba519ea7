//! An assessment as an award's status, figures and next step.

use super::ledger::{Ledger, applicants_bar, tiers};
use super::measure::{filled_and_needed, measure, nearness};
use super::requirement::{entry, readings, session_entry};
use super::{
    Application, Assessment, Award, AwardKind, Confirmed, Programme, Reading, Requirement, Status, Topic,
    questions, requirements,
};
use crate::base::groups::distinct;
use crate::base::text::{counted, some_of};
use crate::input::profile::Profile;
use crate::rules::{self, Kind, Scope, Task, Test};
use crate::verify::{LineVerdict, Verdict};

pub(crate) fn describe_programme(scope: &Scope, profile: &Profile) -> Programme {
    let programme = scope.programme;
    let reading = |reading: &rules::Reading| Reading {
        id: reading.id.0.clone(),
        question: reading.question.clone(),
        choices: reading.choices.iter().map(|choice| (choice.id.0.clone(), choice.text.clone())).collect(),
        chosen: reading.choice(&profile.readings).map(|choice| choice.id.0.clone()).unwrap_or_default(),
    };
    let filters = programme.awards.iter().flat_map(rules::Award::filters).chain([&programme.filter]);
    let tags = filters
        .flat_map(rules::Filter::leaves)
        .flat_map(|(test, _)| if let Test::Tag(tags) = test { &tags[..] } else { &[] });
    let barring =
        programme.awards.iter().flat_map(|award| &award.net_control).flat_map(|rule| rule.not_for.iter());
    let listed_nets = scope.sessions.iter().filter(|&&id| scope.book.sessions[id].listed).count();
    Programme {
        id: programme.id().to_owned(),
        name: programme.name.clone(),
        club: programme.club.clone(),
        text: programme.text.clone(),
        contacts: if programme.takes_contacts() { scope.contacts.len() } else { listed_nets } as u32,
        unpublished: programme.unpublished.clone(),
        readings: programme.readings.iter().map(reading).collect(),
        tags: distinct(tags.cloned().chain(barring.map(|tag| tag.0.clone()))),
    }
}

/// `earlier` are the awards above it in the same file.
pub(crate) fn describe_award(
    scope: &Scope,
    rules: &rules::Award,
    assessment: &Assessment,
    profile: &Profile,
    earlier: &[Award],
) -> Award {
    let grant = profile.granted.get(rules.id());
    let (requirements, levels, points) = figures(scope, rules, assessment);
    let (filled, needed) = filled_and_needed(rules, &requirements);
    let measure = measure(rules, &requirements);
    let facts = scope.programme.facts.iter().filter(|fact| rules.facts.iter().any(|id| id.0 == fact.id.0));
    let mut award = Award {
        id: rules.id().to_owned(),
        name: rules.name.clone(),
        text: rules.text.clone(),
        programme: scope.programme.id().to_owned(),
        kind: match rules.kind() {
            Kind::Checklist => AwardKind::Checklist,
            Kind::Allocation => AwardKind::Allocation,
            Kind::Tally => AwardKind::Tally,
            Kind::Service => AwardKind::NetControl,
        },
        status: Status::InProgress,
        points: points.map(|points| grant.and_then(|grant| grant.points).unwrap_or(points)),
        level: (!levels.is_empty()).then(|| levels.iter().filter(|tier| tier.reached).count() as u32),
        filled,
        needed,
        proven: assessment.proven,
        progress: measure.percent(),
        measure,
        nearness: nearness(rules, &requirements),
        summary: String::new(),
        after: rules.after.as_ref().map(|id| id.0.clone()),
        waiting_for: Vec::new(),
        granted: grant.is_some(),
        levels,
        confirmed: assessment
            .confirmed
            .as_ref()
            .map(|verdict| confirmed(scope, rules, &assessment.worked, verdict)),
        questions: questions::ask(scope, rules, &assessment.worked, profile),
        facts: facts.map(|fact| (fact.id.0.clone(), fact.text.clone())).collect(),
        readings: readings(scope, rules, None),
        application: application(scope, rules, profile),
        requirements,
    };
    // A rank that the club has granted is a fact. A submitted application is only as good as its claim.
    let is_fact = award.granted && !rules.form.only_once;
    let awaited = if is_fact { Vec::new() } else { awaited(rules, earlier) };
    let own = if is_fact { Status::Earned } else { own_status(scope, rules, assessment, &award) };
    award.status = awaited.iter().map(|other| other.status).fold(own, Status::max);
    award.waiting_for = awaited.iter().map(|other| other.id.clone()).collect();
    award.summary = match applicants_bar(scope, rules) {
        Some(tag) => format!("A call that is tagged {tag} in the roster cannot earn this award."),
        None => summary(&award, &awaited),
    };
    award
}

/// The unearned awards that this one needs, and those that they wait for in turn.
fn awaited<'a>(rules: &rules::Award, earlier: &'a [Award]) -> Vec<&'a Award> {
    let is_needed = |other: &&Award| rules.requires.iter().chain(&rules.after).any(|id| id.0 == other.id);
    let direct = earlier.iter().filter(is_needed).filter(|other| other.status != Status::Earned);
    let ids: Vec<&String> = direct.flat_map(|other| other.waiting_for.iter().chain([&other.id])).collect();
    earlier.iter().filter(|other| ids.contains(&&other.id)).collect()
}

fn figures(
    scope: &Scope,
    rules: &rules::Award,
    assessment: &Assessment,
) -> (Vec<Requirement>, Vec<super::Tier>, Option<u32>) {
    if rules.kind() == Kind::Service {
        let ledger = Ledger::of_applicant(scope, rules);
        let points = ledger.points();
        let line = LineVerdict { have: points, need: rules.threshold(), points, ..LineVerdict::default() };
        let mut lines = requirements(scope, rules, &Verdict { lines: vec![line], ..Verdict::default() });
        lines[0].entries = ledger
            .nets
            .iter()
            .map(|&(session, points)| session_entry(scope, session, Some(points)))
            .collect();
        return (lines, ledger.tiers(rules), Some(points));
    }
    // Tiers are claims too, so where confirmations are needed only confirmed contacts reach them.
    let rows =
        assessment.confirmed.as_ref().unwrap_or(&assessment.worked).lines.iter().flat_map(|line| &line.rows);
    let levels = tiers(rules, 0, rows.map(|row| (scope.day(scope.contact(row.pick.contact)), row.points)));
    // A tally's one line is its worked points, whatever the application carries.
    let shown = if rules.kind() == Kind::Tally { &assessment.worked } else { assessment.claimed() };
    (
        requirements(scope, rules, shown),
        levels,
        (rules.kind() != Kind::Checklist).then_some(assessment.worked.points),
    )
}

fn confirmed(scope: &Scope, rules: &rules::Award, worked: &Verdict, verdict: &Verdict) -> Confirmed {
    let requirements = requirements(scope, rules, verdict);
    let mut listed = rustc_hash::FxHashSet::default();
    let rows = worked.lines.iter().flat_map(|line| &line.rows);
    let unconfirmed = rows.filter(|row| {
        !scope.contact(row.pick.contact).confirmed.has_any(&rules.confirm) && listed.insert(row.pick.contact)
    });
    Confirmed {
        sources: rules.confirm.to_vec(),
        points: verdict.points,
        filled: filled_and_needed(rules, &requirements).0,
        requirements,
        cards_to_chase: unconfirmed.map(|row| entry(scope, rules, row)).collect(),
    }
}

fn own_status(scope: &Scope, rules: &rules::Award, assessment: &Assessment, award: &Award) -> Status {
    let asks = |topic| award.questions.iter().any(|question| question.about == topic);
    if award.filled < award.needed {
        let lines = rules.lines.iter().zip(&assessment.worked.lines);
        let mut open = lines.filter(|(line, result)| !result.is_filled() && !matches!(line.task, Task::Last));
        let unknown = match rules.kind() {
            Kind::Checklist => open.all(|(line, result)| questions::hangs_on_an_answer(scope, line, result)),
            Kind::Service => asks(Topic::Call),
            _ => false,
        };
        return if unknown { Status::NeedsInfo } else { Status::InProgress };
    }
    if award.confirmed.as_ref().is_some_and(|confirmed| confirmed.filled < award.needed) {
        return Status::AwaitingCards;
    }
    let rests_on_a_dispute = rules.kind() == Kind::Service
        && Ledger::of_applicant(scope, rules).undisputed_points() < rules.threshold();
    if asks(Topic::Fact) || rests_on_a_dispute || questions::days_in_doubt(scope, rules, assessment.claimed())
    {
        Status::NeedsInfo
    } else {
        Status::Earned
    }
}

fn summary(award: &Award, awaited: &[&Award]) -> String {
    let next_tier = award.levels.iter().find(|tier| !tier.reached);
    let tier_points =
        award.confirmed.as_ref().map_or(award.points.unwrap_or(0), |confirmed| confirmed.points);
    let to_tier = next_tier.map(|tier| {
        format!("{} more for {}.", counted(tier.points.saturating_sub(tier_points), "point"), tier.name)
    });
    let open = award.requirements.iter().filter(|line| !line.done && !line.optional);
    let lead = match open.clone().count() {
        0 | 1 => String::new(),
        lines => format!("{lines} requirements are not met yet. The nearest: "),
    };
    let nearest = open.min_by_key(|line| {
        u64::from(line.need.saturating_sub(line.have)) * 1000 / u64::from(line.need.max(1))
    });
    match (award.status, awaited) {
        (_, [only]) => format!("{} comes first.", only.name),
        (_, [first, others @ ..]) => {
            let others: Vec<_> = others.iter().map(|other| &other.name).collect();
            format!("{} comes first, then {}.", first.name, some_of(&others))
        }
        (Status::Earned, _) if award.granted => {
            "Marked as granted or sent. Its claim no longer changes.".into()
        }
        (Status::Earned, _) => to_tier.unwrap_or_else(|| match &award.application.blank[..] {
            [] => "Everything is in place.".into(),
            blank => format!("Before you apply, fill in: {}.", some_of(blank)),
        }),
        (Status::AwaitingCards, _) => {
            let short = award.confirmed.as_ref().map_or(0, |confirmed| award.needed - confirmed.filled);
            format!("All worked. Not yet confirmed: {}.", counted(short, "line"))
        }
        (Status::NeedsInfo, _) => match award.questions.first() {
            Some(question) if question.about != Topic::Fact => question.text.clone(),
            _ => "The contacts are complete. One thing is left for you to confirm.".into(),
        },
        (Status::InProgress, _) => to_tier
            .or(nearest.map(|line| format!("{lead}{}. {}", line.name.trim_end_matches('!'), line.missing)))
            .unwrap_or_default(),
    }
}

fn application(scope: &Scope, rules: &rules::Award, profile: &Profile) -> Application {
    let form = &rules.form;
    let subject = form
        .subject
        .as_deref()
        .unwrap_or(&rules.name)
        .replace("{call}", scope.book.applicant.call.as_deref().unwrap_or(""));
    let applicant = if form.applicant.is_empty() { vec!["Name".into()] } else { form.applicant.clone() };
    // A record of nets run is kept, not sent.
    let entries = applicant.iter().filter(|_| rules.kind() != Kind::Service);
    let unanswered =
        entries.filter(|label| profile.applicant.get(*label).is_none_or(|entry| entry.trim().is_empty()));
    let call = scope.book.applicant.call.is_none().then(|| "Call".to_owned());
    Application {
        blank: call.into_iter().chain(unanswered.cloned()).collect(),
        applicant,
        email_link: form.email.as_ref().map(|address| {
            format!("mailto:{}?subject={}", percent_encoded(address), percent_encoded(subject.trim()))
        }),
        only_once: form.only_once,
    }
}

fn percent_encoded(text: &str) -> String {
    let encode = |byte: u8| {
        if byte.is_ascii_alphanumeric() || b"-._@".contains(&byte) {
            char::from(byte).into()
        } else {
            format!("%{byte:02X}")
        }
    };
    text.bytes().map(encode).collect()
}
