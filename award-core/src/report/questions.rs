//! What is not known, and would change an award if it were.

use super::types::{Question, Topic};
use crate::assess::Assessment;
use crate::attributes::declared::club::{IN_ROSTER, TAG};
use crate::attributes::declared::own_station::{OTHER_COUNTRY, OTHER_STATE};
use crate::attributes::declared::place::{COUNTY, ENTITY, STATE};
use crate::attributes::declared::time::{HOUR, LOCAL_TIME, WEEKDAY};
use crate::attributes::{Attribute, FormColumn, ValueSet, YES};
use crate::base::groups::{distinct, gather};
use crate::base::text::{counted, some_of};
use crate::input::profile::Profile;
use crate::logbook::{Contact, Owner, Session, Side};
use crate::radio::{Callsign, Region, UNITED_STATES, in_fifty_states};
use crate::read::tags;
use crate::rules::{Award, Collection, Filter, Kind, Line, Task, Test};
use crate::scope::ledger::Ledger;
use crate::scope::{Scope, goals, tally};
use crate::verify::{LineVerdict, Verdict};

/// The most contacts or nets that one question lists.
const MOST_SUBJECTS: usize = 200;

struct Inquiry<'a> {
    scope: &'a Scope<'a>,
    award: &'a Award,
    assessment: &'a Assessment,
    questions: Vec<Question>,
}

/// The most pressing first. An award that the files do not touch asks nothing.
pub(super) fn ask(scope: &Scope, award: &Award, assessment: &Assessment, profile: &Profile) -> Vec<Question> {
    let mut inquiry = Inquiry { scope, award, assessment, questions: Vec::new() };
    inquiry.about_missing_files();
    if !inquiry.questions.is_empty() {
        return inquiry.questions;
    }
    inquiry.about_other_calls();
    inquiry.about_the_applicant();
    inquiry.about_nets();
    for fact in scope.programme.facts_for(award) {
        if (inquiry.is_touched() || award.net_control().is_some()) && !profile.facts.contains(&fact.id.0) {
            inquiry.ask(Topic::Fact, &fact.text, vec![fact.id.0.clone()]);
        }
    }
    if inquiry.is_touched() {
        inquiry.about_the_roster();
        inquiry.about_contacts();
    }
    inquiry.questions
}

impl<'a> Inquiry<'a> {
    fn ask(&mut self, about: Topic, text: &str, subjects: Vec<String>) {
        self.questions.push(Question { about, text: text.trim_end().to_owned(), subjects });
    }

    fn is_touched(&self) -> bool {
        self.award.net_control().is_none() && !self.scope.contacts.is_empty()
    }

    fn reads(&self, attribute: &Attribute) -> bool {
        self.is_touched() && self.scope.programme.reads(attribute) && self.award.reads(attribute)
    }

    fn contacts(&self) -> impl Iterator<Item = &'a Contact> + use<'a> {
        let scope = self.scope;
        scope.contacts.iter().map(|&index| scope.contact(index))
    }

    fn about_missing_files(&mut self) {
        let Self { scope, award, .. } = *self;
        for list in scope.programme.missing_lists(award) {
            self.ask(
                Topic::Roster,
                &format!("Add the list of valid references. {}", list.source),
                Vec::new(),
            );
        }
        let conventions = &scope.programme.conventions;
        let Some(members) = &conventions.members else { return };
        if !scope.lacks_applicant() {
            if scope.programme.lacks_ranks(award) {
                let text = "This award needs the dates of members' ranks, which the short list lacks.";
                self.ask(Topic::Roster, &format!("{text} {}", members.source), Vec::new());
            }
            return;
        }
        let (about, text) = match &scope.book.applicant.call {
            _ if conventions.roll.rows.is_empty() => {
                (Topic::Roster, format!("Add the club's roster. {}", members.source))
            }
            None => (Topic::Call, "What is your callsign?".into()),
            Some(call) => (
                Topic::Roster,
                format!(
                    "Your call, {call}, is not in the club's roster. If you are a member, add a newer roster."
                ),
            ),
        };
        self.ask(about, &text, Vec::new());
    }

    fn about_other_calls(&mut self) {
        if !self.assessment.rests_on_other_calls {
            return;
        }
        let claimed = self.assessment.sure().picks().map(|pick| self.scope.contact(pick.contact));
        let calls = claimed
            .filter(|contact| contact.owner == Owner::Undecided)
            .filter_map(|contact| contact.end(Side::Own).call());
        let calls = distinct(calls.map(|call| Callsign::parse(call).base.to_owned()));
        let text = format!("It takes contacts that were made as {}. Was that you?", some_of(&calls));
        self.ask(Topic::Call, &text, calls);
    }

    fn about_the_applicant(&mut self) {
        let Self { scope, award, .. } = *self;
        let applicant = &scope.book.applicant;
        let goal_is_open = self.is_touched() && goals::easier(scope.book, award).is_some();
        let serves =
            award.net_control().is_some() || award.lines().iter().flat_map(Line::ways).any(is_service);
        let wants_entity = applicant.dxcc.is_none() && (goal_is_open || self.reads(&OTHER_COUNTRY));
        if applicant.call.is_none() && (wants_entity || (serves && has_credits(scope))) {
            self.ask(Topic::Call, "What is your callsign?", Vec::new());
        }
        let compares_state = self.reads(&OTHER_STATE)
            && applicant.state.is_none()
            && applicant.dxcc.is_none_or(in_fifty_states)
            && self.contacts().any(|contact| scope.book.own_place(contact).1.is_none());
        if compares_state || (goal_is_open && applicant.dxcc.is_some()) {
            self.ask(Topic::State, "Which state do you operate from?", Vec::new());
        }
        if applicant.time_zone.is_none() && award.net_control().is_none() && self.needs_time_zone() {
            self.ask(Topic::TimeZone, "Which time zone are you in?", Vec::new());
        }
    }

    fn needs_time_zone(&self) -> bool {
        let Self { scope, award, assessment, .. } = *self;
        let all = &scope.book.contacts;
        (award.form.columns.contains(&FormColumn::LocalTime) && self.contacts().any(|contact| !contact.local))
            || self.reads(&LOCAL_TIME)
            || (reads_the_clock(scope)
                && all.iter().any(|contact| scope.context.calendar.day_is_in_doubt(contact)))
            || days_in_doubt(scope, award, &assessment.worked)
            || scope.any_awaits_time_zone()
    }

    fn about_nets(&mut self) {
        let mut lines = self.assessment.worked.lines.iter();
        if let Some(line) = lines.find(|line| line.lacks_records && line.have >= line.need) {
            let text =
                format!("Add a list of nets, or tag the net controls, to show {}.", some_of(&line.missing));
            self.ask(Topic::Sessions, &text, Vec::new());
        }
        let Some(rule) = self.award.net_control() else { return };
        let ledger = Ledger::of_applicant(self.scope, rule);
        let disputed: Vec<&Session> =
            ledger.nets.iter().map(|net| net.0).filter(|net| net.is_disputed()).collect();
        let unsettled = [
            ("Who ran these nets? The list of nets and the check-in list disagree", disputed),
            ("Were these awards nets? They score nothing until someone decides", ledger.undecided),
        ];
        for (text, nets) in unsettled.into_iter().filter(|(_, nets)| !nets.is_empty()) {
            let names: Vec<_> = nets.iter().map(|net| format!("{} on {}", net.net, net.day())).collect();
            let keys = nets.iter().take(MOST_SUBJECTS).map(|net| net.key.clone()).collect();
            self.ask(Topic::Sessions, &format!("{text}: {}.", some_of(&names)), keys);
        }
    }

    /// Asks about the empty lines that look for a tag or a partner that no roster gives anyone.
    fn about_the_roster(&mut self) {
        let Self { scope, award, assessment, .. } = *self;
        let lacks = |filter, is_pair: bool| {
            (is_pair && !scope.book.roster.has_partners()) || needs_a_roster(scope, filter)
        };
        let lines = award
            .lines()
            .iter()
            .map(|line| (&line.name, lacks(&line.filter, matches!(line.task, Task::Pair))));
        let sections =
            award.sections().iter().map(|section| (&section.name, lacks(&section.filter, section.pair)));
        let mut names = Vec::from_iter(lacks(&award.filter, false).then_some(&award.name));
        for ((name, lacks), result) in lines.chain(sections).zip(&assessment.worked.lines) {
            if lacks && result.have < result.need.max(1) {
                names.push(name);
            }
        }
        if !names.is_empty() {
            let advice = "Add the club's roster, or tag the calls yourself.";
            self.ask(
                Topic::Roster,
                &format!("A roster would show who counts for: {}. {advice}", some_of(&names)),
                Vec::new(),
            );
        }
    }

    fn about_contacts(&mut self) {
        let Self { scope, award, assessment, .. } = *self;
        let worked = &assessment.worked;
        match &award.kind {
            Kind::Tally(rules) if rules.steps.iter().any(|step| step.ask.is_some()) => {
                let asked = worked.picks().map(|pick| scope.contact(pick.contact)).flat_map(|contact| {
                    tally::work_out(scope, rules, contact)
                        .questions
                        .into_iter()
                        .map(move |text| (text, contact))
                });
                for (text, contacts) in gather(asked) {
                    self.ask_about(text, &contacts);
                }
            }
            Kind::Collection(collection) => self.about_places(collection),
            Kind::Checklist(_) if worked.is_complete() => {}
            Kind::Checklist(_) | Kind::Allocation(_) if self.reads(&STATE) || self.reads(&ENTITY) => {
                let is_unplaced = |contact: &&Contact| {
                    contact.dxcc.is_none_or(|dxcc| dxcc == UNITED_STATES && contact.state.is_none())
                };
                let unplaced: Vec<_> = self.contacts().filter(is_unplaced).collect();
                self.ask_about("Where was the station? The log gives no state or country.", &unplaced);
            }
            _ => {}
        }
    }

    /// Asks about the contacts that would bring a collection something if their place were known.
    fn about_places(&mut self, collection: &Collection) {
        let Self { scope, award, assessment, .. } = *self;
        let has_us_state =
            |listed: &ValueSet| listed.values().iter().any(|&state| Region(state as u8).is_us_state());
        let key = collection.first_key();
        let wants_states = key.is(&STATE)
            && !assessment.worked.is_complete()
            && collection.listing.of.as_ref().is_none_or(has_us_state);
        let having = |test| scope.select(&Filter::of(test), &scope.eligible);
        let (text, unplaced) = if wants_states {
            let mut unplaced = having(Test::is_in(&ENTITY, ValueSet::of_values(vec![UNITED_STATES.into()])));
            unplaced.difference_with(&having(Test::Has(key.clone())));
            ("Which state was the station in? The log does not say.", unplaced)
        } else if key.is(&COUNTY) {
            let states = ["NV", "VA"].into_iter().filter_map(Region::parse).map(|state| state.0.into());
            let in_them = having(Test::is_in(&STATE, ValueSet::of_values(states.collect())));
            let is_in_a_city =
                |&index: &usize| scope.contact(index).counties().iter().any(|county| county.is_city());
            let text = "Which adjoining county do you choose? The station was in an independent city.";
            (text, scope.set_of(in_them.ones().filter(is_in_a_city)))
        } else {
            return;
        };
        let contacts: Vec<_> =
            scope.select(&award.filter, &unplaced).ones().map(|index| scope.contact(index)).collect();
        self.ask_about(text, &contacts);
    }

    fn ask_about(&mut self, text: &str, contacts: &[&Contact]) {
        if !contacts.is_empty() {
            let keys = contacts.iter().take(MOST_SUBJECTS).map(|contact| contact.key()).collect();
            self.ask(
                Topic::Contacts,
                &format!("{text} ({})", counted(contacts.len() as u64, "contact")),
                keys,
            );
        }
    }
}

fn needs_a_roster(scope: &Scope, filter: &Filter) -> bool {
    let roster = &scope.book.roster;
    let is_given = |tag: &str| {
        tags::OF_A_CONTACT.contains(&tag)
            || roster.rows().any(|row| scope.programme.conventions.applies(row) && row.tags.has(tag))
    };
    let is_unmet = |test: &Test| {
        test.asks_of(&TAG).is_some_and(|wanted| !wanted.spellings().iter().any(|(_, tag)| is_given(tag)))
            || test.asks_of(&IN_ROSTER).is_some_and(|wanted| wanted.lists(YES) && roster.is_empty())
    };
    filter.leaves().into_iter().any(|(test, negated)| !negated && is_unmet(test))
}

fn reads_the_clock(scope: &Scope) -> bool {
    scope.programme.reads(&WEEKDAY) || scope.programme.reads(&HOUR)
}

/// How many contacts a rule about weekdays or hours cannot judge until the time zone is known.
pub(super) fn at_unknown_times(scope: &Scope) -> usize {
    let contacts = if reads_the_clock(scope) { &scope.contacts[..] } else { &[] };
    contacts.iter().filter(|&&index| scope.context.calendar.day_is_in_doubt(scope.contact(index))).count()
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
    let reads_own_clock = line.ways().iter().any(|way| way.filter.reads(&LOCAL_TIME));
    (result.lacks_records && result.have >= result.need)
        || (applicant.time_zone.is_none() && !scope.contacts.is_empty() && reads_own_clock)
        || (applicant.call.is_none() && line.ways().iter().any(is_service) && has_credits(scope))
}

/// Whether a claimed run of days could fall apart once the time zone is known.
pub(super) fn days_in_doubt(scope: &Scope, award: &Award, verdict: &Verdict) -> bool {
    let lines = award.lines().iter().zip(&verdict.lines);
    let runs = lines.filter(|(line, result)| matches!(line.ways()[result.way].task, Task::Run { .. }));
    let mut rows = runs.flat_map(|(_, result)| &result.rows);
    rows.any(|row| scope.context.calendar.day_is_in_doubt(scope.contact(row.pick.contact)))
}
