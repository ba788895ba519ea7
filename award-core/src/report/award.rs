//! An assessment as an award's status and figures.

use super::ledger::{Ledger, applicants_bar};
use super::measure::{count, figure, filled_and_needed, nearness};
use super::requirement::{LISTED_ITEMS, entry, readings, session_entry};
use super::summary::summary;
use super::{
    Application, Assessment, Award, AwardKind, Confirmed, Endorsed, Endorsement, Status, questions,
    requirements, tiers,
};
use crate::base::groups::distinct;
use crate::input::profile::Profile;
use crate::rules::{self, Kind, Scope, Task};
use crate::verify::Verdict;

/// `earlier` are the awards above it in the same file.
pub(crate) fn describe_award(
    scope: &Scope,
    rules: &rules::Award,
    assessment: &Assessment,
    profile: &Profile,
    earlier: &[Award],
) -> Award {
    let awaited = awaited(rules, earlier);
    let endorsement = |Endorsed { id, name, award, assessment }: &Endorsed| {
        let (figure, progress) = figure(award, assessment);
        let status = status(scope, award, assessment, profile, &awaited);
        Endorsement {
            id: id.clone(),
            name: name.clone(),
            status,
            count: count(award, assessment),
            figure,
            progress,
        }
    };
    let endorsements = assessment.endorsements.iter().map(endorsement).collect();
    let mut award = match assessment.leading_endorsement(rules) {
        Some(lead) => {
            let shown = describe(scope, &lead.award, &lead.assessment, profile, &awaited);
            Award {
                figure: format!("{}: {}", lead.name, shown.figure),
                id: rules.id().to_owned(),
                name: rules.name.clone(),
                ..shown
            }
        }
        None => describe(scope, rules, assessment, profile, &awaited),
    };
    (award.endorsements, award.only_endorsements) = (endorsements, rules.only_endorsed);
    award
}

fn describe(
    scope: &Scope,
    rules: &rules::Award,
    assessment: &Assessment,
    profile: &Profile,
    awaited: &[&Award],
) -> Award {
    let grant = profile.granted.get(rules.id());
    let awaited = if is_fact(rules, profile) { &[] } else { awaited };
    // A tally's one line is its worked points, whatever the application carries.
    let shown = if matches!(rules.kind(), Kind::Tally | Kind::Collection) {
        &assessment.worked
    } else {
        assessment.claimed()
    };
    let (filled, needed) = filled_and_needed(rules, shown);
    let (figure, progress) = figure(rules, assessment);
    let mut requirements = requirements(scope, rules, shown);
    // Tiers are claims too, so where confirmations are needed only confirmed contacts reach them.
    let sure = assessment.confirmed.as_ref().unwrap_or(&assessment.worked);
    let levels = if rules.kind() == Kind::Service {
        let ledger = Ledger::of_applicant(scope, rules);
        requirements[0].entries = ledger
            .nets
            .iter()
            .map(|&(session, points)| session_entry(scope, session, Some(points)))
            .collect();
        ledger.tiers(rules)
    } else {
        tiers::of_claim(scope, rules, sure)
    };
    let reached = levels.iter().filter(|tier| tier.reached).count() as u32;
    let frozen_points = grant.and_then(|grant| grant.points).filter(|_| rules.kind() != Kind::Collection);
    let facts = scope.programme.facts_for(rules);
    let mut award = Award {
        id: rules.id().to_owned(),
        name: rules.name.clone(),
        text: rules.text.clone(),
        programme: scope.programme.id().to_owned(),
        kind: match rules.kind() {
            Kind::Checklist => AwardKind::Checklist,
            Kind::Allocation => AwardKind::Allocation,
            Kind::Tally | Kind::Collection => AwardKind::Tally,
            Kind::Service => AwardKind::NetControl,
        },
        collection: rules.kind() == Kind::Collection,
        status: status(scope, rules, assessment, profile, awaited),
        count: count(rules, assessment),
        figure,
        endorsements: Vec::new(),
        only_endorsements: false,
        points: rules.shows_points().then(|| frozen_points.unwrap_or(assessment.worked.points)),
        level: (!levels.is_empty()).then(|| reached + reached.min(1) * rules.levels.unlisted(sure.points)),
        filled,
        needed,
        proven: assessment.proven,
        progress,
        nearness: nearness(rules, assessment, progress),
        summary: String::new(),
        after: rules.after.as_ref().map(|id| id.0.clone()),
        waiting_for: awaited.iter().map(|other| other.id.clone()).collect(),
        granted: grant.is_some(),
        levels,
        confirmed: assessment.confirmed.as_ref().map(|verdict| confirmed(scope, rules, assessment, verdict)),
        questions: questions::ask(scope, rules, &assessment.worked, profile),
        facts: facts.map(|fact| (fact.id.0.clone(), fact.text.clone())).collect(),
        readings: readings(scope, rules, None),
        application: application(scope, rules, profile),
        requirements,
    };
    award.summary = match applicants_bar(scope, rules) {
        Some(tag) => format!("A call that is tagged {tag} in the roster cannot earn this award."),
        None => summary(&award, awaited),
    };
    award
}

/// An award that the club has granted is a fact. A submitted application is only as good as its claim.
fn is_fact(rules: &rules::Award, profile: &Profile) -> bool {
    profile.granted.contains_key(rules.id()) && !rules.form.only_once
}

/// The unearned awards that this one needs, and those that they wait for in turn.
fn awaited<'a>(rules: &rules::Award, earlier: &'a [Award]) -> Vec<&'a Award> {
    let is_needed = |other: &&Award| rules.requires.iter().chain(&rules.after).any(|id| id.0 == other.id);
    let direct = earlier.iter().filter(is_needed).filter(|other| other.status != Status::Earned);
    let ids: Vec<&String> = direct.flat_map(|other| other.waiting_for.iter().chain([&other.id])).collect();
    earlier.iter().filter(|other| ids.contains(&&other.id)).collect()
}

fn confirmed(scope: &Scope, rules: &rules::Award, assessment: &Assessment, verdict: &Verdict) -> Confirmed {
    let listed = if rules.kind() == Kind::Collection { LISTED_ITEMS } else { usize::MAX };
    Confirmed {
        sources: distinct(rules.confirm.iter().map(|proof| proof.source())),
        points: verdict.points,
        filled: filled_and_needed(rules, verdict).0,
        requirements: requirements(scope, rules, verdict),
        cards_to_chase: assessment
            .unconfirmed(scope, rules)
            .take(listed)
            .map(|row| entry(scope, rules, row))
            .collect(),
    }
}

fn status(
    scope: &Scope,
    rules: &rules::Award,
    assessment: &Assessment,
    profile: &Profile,
    awaited: &[&Award],
) -> Status {
    if is_fact(rules, profile) {
        return Status::Earned;
    }
    awaited.iter().map(|other| other.status).fold(own_status(scope, rules, assessment, profile), Status::max)
}

fn own_status(scope: &Scope, rules: &rules::Award, assessment: &Assessment, profile: &Profile) -> Status {
    let claim = assessment.claimed();
    if scope.lacks_applicant() {
        return Status::NeedsInfo;
    }
    if !claim.is_complete() || (rules.kind() == Kind::Collection && rules.threshold() == 0) {
        let lines = rules.lines.iter().zip(&claim.lines);
        let mut open = lines.filter(|(line, result)| !result.is_filled() && !matches!(line.task, Task::Last));
        let unknown = match rules.kind() {
            Kind::Checklist => open.all(|(line, result)| questions::hangs_on_an_answer(scope, line, result)),
            Kind::Service => scope.book.applicant.call.is_none() && questions::has_credits(scope),
            Kind::Collection => {
                let may_count = questions::on_unknown_weekdays(scope) as u32;
                may_count > 0 && claim.points.saturating_add(may_count) >= rules.threshold()
            }
            _ => false,
        };
        return if unknown { Status::NeedsInfo } else { Status::InProgress };
    }
    if assessment.confirmed.is_some() && !assessment.claims_confirmed() {
        return Status::AwaitingCards;
    }
    let rests_on_a_dispute = rules.kind() == Kind::Service
        && Ledger::of_applicant(scope, rules).undisputed_points() < rules.threshold();
    let lacks_a_fact = scope.programme.facts_for(rules).any(|fact| !profile.facts.contains(&fact.id.0));
    if lacks_a_fact || rests_on_a_dispute || questions::days_in_doubt(scope, rules, claim) {
        Status::NeedsInfo
    } else {
        Status::Earned
    }
}

fn application(scope: &Scope, rules: &rules::Award, profile: &Profile) -> Application {
    let form = &rules.form;
    let subject = form
        .subject
        .as_deref()
        .unwrap_or(&rules.name)
        .replace("{call}", scope.book.applicant.call.as_deref().unwrap_or(""));
    let applicant = if form.applicant.is_empty() { vec!["Name".into()] } else { form.applicant.to_vec() };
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
