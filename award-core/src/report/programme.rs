//! A whole programme, scored and described.

use super::assess::assess;
use super::{Assessment, Award, Cache, Programme, Reading, Since, describe_award};
use crate::base::groups::distinct;
use crate::input::profile::Profile;
use crate::rules::{self, Scope};

pub(crate) struct Outcome {
    pub programme: Programme,
    /// In the file's order, as are their assessments.
    pub awards: Vec<Award>,
    pub assessments: Vec<Assessment>,
}

pub(crate) fn score(scope: &Scope, profile: &Profile, cache: &mut Cache) -> Outcome {
    score_since(scope, profile, cache, None)
}

pub(crate) fn score_since(
    scope: &Scope,
    profile: &Profile,
    cache: &mut Cache,
    since: Option<Since>,
) -> Outcome {
    let assessments = assess(scope, profile, cache, since);
    let mut awards = Vec::new();
    for (award, assessment) in scope.programme.awards.iter().zip(&assessments) {
        awards.push(describe_award(scope, award, assessment, profile, &awards));
    }
    Outcome { programme: describe(scope, profile), awards, assessments }
}

fn describe(scope: &Scope, profile: &Profile) -> Programme {
    let programme = scope.programme;
    let reading = |reading: &rules::Reading| Reading {
        id: reading.id.0.clone(),
        question: reading.question.clone(),
        choices: reading.choices.iter().map(|choice| (choice.id.0.clone(), choice.text.clone())).collect(),
        chosen: reading.choice(&profile.readings).map(|choice| choice.id.0.clone()).unwrap_or_default(),
    };
    let barring =
        programme.awards.iter().flat_map(|award| &award.net_control).flat_map(|rule| rule.not_for.iter());
    let listed_nets = scope.sessions.iter().filter(|&&id| scope.book.sessions[id].listed).count();
    Programme {
        id: programme.id().to_owned(),
        name: programme.name.clone(),
        club: programme.club.clone(),
        text: programme.text.clone(),
        url: programme.url.clone(),
        closed: programme.closed,
        unconfirmed: programme.unconfirmed.to_vec(),
        estimate: programme.estimate.clone(),
        roster: programme.members.as_ref().map(|members| members.source.clone()),
        contacts: if programme.takes_contacts() { scope.contacts.len() } else { listed_nets } as u32,
        unpublished: programme.unpublished.to_vec(),
        readings: programme.readings.iter().map(reading).collect(),
        tags: distinct(programme.tags().into_iter().chain(barring.map(|tag| tag.0.clone()))),
    }
}
