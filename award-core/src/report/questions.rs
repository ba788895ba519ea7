//! What is not known, and would change an award if it were.

use fixedbitset::FixedBitSet;

use super::{Ledger, Question, Topic};
use crate::base::groups::gather;
use crate::base::text::{counted, some_of};
use crate::input::profile::Profile;
use crate::logbook::{Contact, Session};
use crate::radio::{Region, UNITED_STATES, in_fifty_states};
use crate::rules::{Award, Column, Filter, Key, Kind, Line, Scope, Task, Test};
use crate::verify::{LineVerdict, Verdict};

/// The most contacts that one question lists.
const LISTED_CONTACTS: usize = 200;

/// The most pressing first. An award that the files do not touch asks nothing.
pub(super) fn ask(scope: &Scope, award: &Award, verdict: &Verdict, profile: &Profile) -> Vec<Question> {
    let applicant = &scope.book.applicant;
    let mut questions = Vec::new();
    let mut ask = |about, text: String, subjects| questions.push(Question { about, text, subjects });
    let uses =
        |wanted: fn(&Test) -> bool| award.filters().flat_map(Filter::leaves).any(|leaf| wanted(leaf.0));
    let contacts = || scope.contacts.iter().map(|&index| scope.contact(index));
    let touched = award.kind() != Kind::Service && !scope.contacts.is_empty();

    if let Some((about, text)) = membership(scope) {
        ask(about, text, Vec::new());
        return questions;
    }
    let serves = award.kind() == Kind::Service || award.lines.iter().flat_map(Line::ways).any(is_service);
    let compares_country =
        touched && applicant.dxcc.is_none() && uses(|test| matches!(test, Test::OtherCountry(_)));
    if applicant.call.is_none() && (compares_country || (serves && has_credits(scope))) {
        ask(Topic::Call, "What is your callsign?".into(), Vec::new());
    }
    if touched
        && applicant.state.is_none()
        && applicant.dxcc.is_none_or(in_fifty_states)
        && uses(|test| matches!(test, Test::OtherState(_)))
        && contacts().any(|contact| scope.book.own_place(contact).1.is_none())
    {
        ask(Topic::State, "Which state do you operate from?".into(), Vec::new());
    }
    if applicant.time_zone.is_none() && award.kind() != Kind::Service {
        let bounded = scope.programme.from.is_some() || scope.programme.to.is_some();
        let on_the_edge =
            || bounded && scope.book.contacts.iter().any(|contact| scope.awaits_time_zone(contact));

        let prints_local_times =
            award.form.columns.contains(&Column::LocalTime) && contacts().any(|contact| !contact.local);
        if prints_local_times
            || (touched && uses(|test| matches!(test, Test::LocalTime(_))))
            || (reads_weekday(scope)
                && scope.book.contacts.iter().any(|contact| scope.day_is_in_doubt(contact)))
            || days_in_doubt(scope, award, verdict)
            || on_the_edge()
        {
            ask(Topic::TimeZone, "Which time zone are you in?".into(), Vec::new());
        }
    }
    if let Some(line) = verdict.lines.iter().find(|line| line.lacks_records && line.have >= line.need) {
        ask(
            Topic::Sessions,
            format!("Add a list of nets, or tag the net controls, to show {}.", some_of(&line.missing)),
            Vec::new(),
        );
    }
    if award.kind() == Kind::Service {
        for (text, keys) in unsettled_nets(&Ledger::of_applicant(scope, award)) {
            ask(Topic::Sessions, text, keys);
        }
    }
    for fact in scope.programme.facts_for(award) {
        if (touched || award.kind() == Kind::Service) && !profile.facts.contains(&fact.id.0) {
            ask(Topic::Fact, fact.text.clone(), vec![fact.id.0.clone()]);
        }
    }
    if !touched {
        return questions;
    }
    let unlisted = lines_without_roster(scope, award, verdict);
    if !unlisted.is_empty() {
        let text = format!(
            "A roster would show who counts for: {}. Add the club's roster, or tag the calls yourself.",
            some_of(&unlisted)
        );
        ask(Topic::Roster, text, Vec::new());
    }
    let keys =
        |contacts: &[&Contact]| contacts.iter().take(LISTED_CONTACTS).map(|contact| contact.key()).collect();
    for (text, contacts) in step_questions(scope, award, verdict)
        .into_iter()
        .chain(unplaced_for_collection(scope, award, verdict))
    {
        ask(
            Topic::Contacts,
            format!("{text} ({})", counted(contacts.len() as u64, "contact")),
            keys(&contacts),
        );
    }
    if award.kind() == Kind::Allocation || (award.kind() == Kind::Checklist && !verdict.is_complete()) {
        let wants_place = uses(|test| matches!(test, Test::State(_) | Test::Entity(_)));
        let is_unplaced = |contact: &&Contact| {
            contact.dxcc.is_none_or(|dxcc| dxcc == UNITED_STATES && contact.state.is_none())
        };
        let unplaced: Vec<_> = contacts().filter(|_| wants_place).filter(is_unplaced).collect();
        if !unplaced.is_empty() {
            let text = format!(
                "Where was the station? The log gives no state or country. ({})",
                counted(unplaced.len() as u64, "contact")
            );
            ask(Topic::Contacts, text, keys(&unplaced));
        }
    }
    questions
}

fn reads_weekday(scope: &Scope) -> bool {
    scope.programme.leaves().any(|leaf| matches!(leaf.0, Test::Weekday(_)))
}

/// How many contacts a rule about weekdays cannot judge until the time zone is known.
pub(super) fn on_unknown_weekdays(scope: &Scope) -> usize {
    let contacts = if reads_weekday(scope) { &scope.contacts[..] } else { &[] };
    contacts.iter().filter(|&&index| scope.day_is_in_doubt(scope.contact(index))).count()
}

/// What keeps a programme for members from finding the applicant.
fn membership(scope: &Scope) -> Option<(Topic, String)> {
    let members = scope.programme.members.as_ref().filter(|_| scope.lacks_applicant())?;
    Some(match &scope.book.applicant.call {
        _ if members.roll.rows.is_empty() => {
            (Topic::Roster, format!("Add the club's roster. {}", members.source).trim_end().to_owned())
        }
        None => (Topic::Call, "What is your callsign?".into()),
        Some(call) => (
            Topic::Roster,
            format!(
                "Your call, {call}, is not in the club's roster. If you are a member, add a newer roster."
            ),
        ),
    })
}

/// The contacts that would bring a collection something if their place were known.
fn unplaced_for_collection<'a>(
    scope: &Scope<'a>,
    award: &Award,
    verdict: &Verdict,
) -> Option<(&'static str, Vec<&'a Contact>)> {
    let wants_us_states =
        || award.listed.is_empty() || award.listed.iter().any(|&code| Region(code as u8).is_us_state());
    let (text, is_unplaced): (_, fn(&Scope, &Contact) -> bool) = match award.collect.first()? {
        Key::State if !verdict.is_complete() && wants_us_states() => {
            ("Which state was the station in? The log does not say.", |scope, contact| {
                scope.place(contact) == (Some(UNITED_STATES), None)
            })
        }
        Key::County => {
            ("Which adjoining county do you choose? The station was in an independent city.", |_, contact| {
                contact.state.is_some_and(|state| matches!(state.code(), "VA" | "NV"))
                    && contact.counties().iter().any(|county| county.is_city())
            })
        }
        _ => return None,
    };
    let mut unplaced = FixedBitSet::with_capacity(scope.eligible.len());
    unplaced.extend(scope.eligible.ones().filter(|&index| is_unplaced(scope, scope.contact(index))));
    let unplaced: Vec<_> =
        scope.select(&award.filter, &unplaced).ones().map(|index| scope.contact(index)).collect();
    (!unplaced.is_empty()).then_some((text, unplaced))
}

/// Each question about the nets that the applicant ran, with the keys of those nets.
fn unsettled_nets(ledger: &Ledger) -> Vec<(String, Vec<String>)> {
    let disputed: Vec<&Session> =
        ledger.nets.iter().map(|net| net.0).filter(|net| net.is_disputed()).collect();
    let kinds = [
        ("Who ran these nets? The list of nets and the check-in list disagree", &disputed),
        ("Were these awards nets? They score nothing until someone decides", &ledger.undecided),
    ];
    let question = |(text, nets): (&str, &Vec<&Session>)| {
        let names: Vec<_> = nets.iter().map(|net| format!("{} on {}", net.net, net.day())).collect();
        let keys = nets.iter().take(LISTED_CONTACTS).map(|net| net.key.clone()).collect();
        (format!("{text}: {}.", some_of(&names)), keys)
    };
    kinds.into_iter().filter(|(_, nets)| !nets.is_empty()).map(question).collect()
}

fn is_service(line: &Line) -> bool {
    matches!(line.task, Task::Serve(_) | Task::ServeMonths(_))
}

pub(super) fn has_credits(scope: &Scope) -> bool {
    scope.sessions.iter().any(|&id| !scope.book.sessions[id].credit().1.is_empty())
}

/// Whether an open line might be filled by an answer alone.
pub(super) fn hangs_on_an_answer(scope: &Scope, line: &Line, result: &LineVerdict) -> bool {
    let applicant = &scope.book.applicant;
    let reads_clock =
        |way: &Line| way.filter.leaves().iter().any(|leaf| matches!(leaf.0, Test::LocalTime(_)));
    (result.lacks_records && result.have >= result.need)
        || (applicant.time_zone.is_none()
            && !scope.contacts.is_empty()
            && line.ways().iter().any(reads_clock))
        || (applicant.call.is_none() && line.ways().iter().any(is_service) && has_credits(scope))
}

/// Whether a claimed run of days could fall apart once the time zone is known.
pub(super) fn days_in_doubt(scope: &Scope, award: &Award, verdict: &Verdict) -> bool {
    let runs = award
        .lines
        .iter()
        .zip(&verdict.lines)
        .filter(|(line, result)| matches!(line.ways()[result.way].task, Task::Run { .. }));
    runs.flat_map(|(_, result)| &result.rows)
        .any(|row| scope.day_is_in_doubt(scope.contact(row.pick.contact)))
}

/// The empty lines that look for a tag or a partner that no roster gives anyone.
fn lines_without_roster<'a>(scope: &Scope, award: &'a Award, verdict: &Verdict) -> Vec<&'a str> {
    let roster = &scope.book.roster;
    let is_given = |tag: &String| roster.rows().any(|row| scope.programme.heeds(row) && row.tags.has(tag));
    let lacks = |filter: &Filter, pair: bool| {
        (pair && !roster.has_partners())
            || filter.leaves().iter().any(|leaf| match leaf {
                (Test::Tag(tags), false) => !tags
                    .iter()
                    .any(|tag| is_given(tag) || crate::read::tags::OF_A_CONTACT.contains(&tag.as_str())),
                (Test::InRoster(true), false) => roster.rows().next().is_none(),
                _ => false,
            })
    };
    let lines =
        award.lines.iter().map(|line| (&line.name, lacks(&line.filter, matches!(line.task, Task::Pair))));
    let sections = award.sections.iter().map(|section| (&section.name, lacks(&section.filter, section.pair)));
    let open = lines
        .chain(sections)
        .zip(&verdict.lines)
        .filter(|((_, lacks), result)| *lacks && result.have < result.need.max(1));
    let whole = lacks(&award.filter, false).then_some(award.name.as_str());
    whole.into_iter().chain(open.map(|((name, _), _)| name.as_str())).collect()
}

fn step_questions<'a>(
    scope: &Scope<'a>,
    award: &'a Award,
    verdict: &Verdict,
) -> Vec<(&'a str, Vec<&'a Contact>)> {
    let asks = award.steps.iter().any(|step| step.ask.is_some());
    let contacts = verdict.picks().filter(|_| asks).map(|pick| scope.contact(pick.contact));
    gather(contacts.flat_map(|contact| {
        scope.work_out(award, contact).questions.into_iter().map(move |text| (text, contact))
    }))
}
