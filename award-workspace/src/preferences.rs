//! What the page keeps beside the profile. None of it changes a score.

use std::collections::BTreeMap;

use award_core::CertificateDesign;
use serde::{Deserialize, Serialize};

use crate::award_form::Answers;
use crate::register::Register;
use crate::verdicts::Verdict;

/// The user's drafts, choices and reminders.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Preferences {
    /// What is in the rule editor, mistakes and all.
    pub rule_draft: String,
    /// What is in the form for an award.
    pub award_form: Answers,
    /// Programmes that the user follows (`true`) or hides (`false`), by id. The log decides for the others.
    pub following: BTreeMap<String, bool>,
    /// The date on which a card was asked for, by its contact's key.
    pub asked: BTreeMap<String, String>,
    /// How far each application has come, by the id of its award, endorsement or level.
    pub marks: BTreeMap<String, Mark>,
    /// How the club's certificates look, once the user has changed that.
    pub design: Option<CertificateDesign>,
    /// The certificates that the user has issued for a club.
    pub register: Register,
    /// The claims that they have checked, by [`Verdict::key`].
    pub verdicts: BTreeMap<String, Verdict>,
    /// The calls that they have said are stations of their events, so that they are not asked again.
    pub event_stations: Vec<String>,
    /// Which of their rule files revises which of the site's, by digest.
    pub revisions: BTreeMap<String, String>,
    /// What the first page showed at earlier visits. It is not the user's work, so no backup holds it.
    pub visits: serde_json::Value,
}

/// What the user says of an application.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    /// How far it has come.
    pub stage: Stage,
    /// The day on which it was marked, as `2026-12-21`.
    pub date: String,
}

/// A step of an application.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    /// It has gone to the sponsor.
    Sent,
    /// The sponsor has given the award.
    Granted,
}
