//! Everything the user says that is not in a file.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};

use crate::base::shorthand::List;

/// Who is applying, and their answers and corrections. Every field is optional.
///
/// ```
/// let profile = award_core::Profile { call: Some("K1ZZZ".into()), ..Default::default() };
/// assert!(profile.facts.is_empty());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
pub struct Profile {
    /// The applicant's callsign. Without it, the call that most contacts were made under.
    pub call: Option<String>,
    /// Further calls that are the applicant's, such as a former one.
    pub other_calls: Vec<String>,
    /// Calls that contacts in the logs were made under, and that are someone else's. Those count for nothing.
    pub not_mine: Vec<String>,
    /// The UTC date, as `2026-12-21`. A contact dated more than a day later counts for nothing.
    pub today: Option<String>,
    /// The id of the home to score from, by the id of an award or of an endorsement such as `arrl-vucc/6m`.
    /// Without one, the home that gives most is taken.
    pub homes: BTreeMap<String, String>,
    /// The applicant's state or province.
    pub state: Option<String>,
    /// The applicant's DXCC entity. Without it, the call and state decide.
    pub dxcc: Option<u16>,
    /// An IANA name such as `America/New_York`.
    pub time_zone: Option<String>,
    /// Ids of the facts that the applicant attests.
    pub facts: Vec<String>,
    /// The choice made for each reading, by id. Others take their default.
    pub readings: BTreeMap<String, String>,
    /// Ids of the built-in programmes to score, or `all`; the first four when absent. Rule files given as input always count.
    #[serde(deserialize_with = "one_or_many")]
    #[cfg_attr(test, ts(type = "string[] | string | null"))]
    pub programmes: Option<Vec<String>>,
    /// The names of the files that are an event's logs. Without it, any log under another station's call is.
    pub event_logs: Option<Vec<String>>,
    /// Base calls that are no station of an event, such as its organiser's own. What was logged under one is left
    /// out of the event, and so is the rest of a log that is mostly theirs.
    pub not_event_stations: Vec<String>,
    /// Entries for the applicant block of a form, by label, such as `Name`.
    pub applicant: BTreeMap<String, String>,
    /// How to read a file, by its name.
    pub files: BTreeMap<String, FileOptions>,
    /// Corrections, by contact key. They find their contact again in a newer export.
    pub edits: BTreeMap<String, ContactEdit>,
    /// Contacts typed in by hand, under any unique ids.
    pub added: BTreeMap<String, ManualContact>,
    /// Roster entries by callsign. Each replaces what roster files say of that call.
    pub roster: BTreeMap<String, RosterEntry>,
    /// Who ran a net, by session key. This overrides every file; an empty list credits no one.
    pub credits: BTreeMap<String, Vec<String>>,
    /// Net control points earned before the records begin, by callsign.
    pub opening_balances: BTreeMap<String, u32>,
    /// Net control levels whose certificates have been issued: the level's key, and the date if it is known.
    pub issued: BTreeMap<String, String>,
    /// Awards already granted or submitted, by id.
    pub granted: BTreeMap<String, Grant>,
    /// The files hold invented contacts. Every export then says so.
    pub sample: bool,
}

fn one_or_many<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Vec<String>>, D::Error> {
    Ok(Option::<List<String>>::deserialize(deserializer)?.map(|list| list.0))
}

/// Answers to what a file leaves open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
pub struct FileOptions {
    /// How to read a date such as 03/04/2021.
    pub date_order: Option<DateOrder>,
    /// The year of dates that have none.
    pub year: Option<u32>,
    /// Column numbers, from 0, by standard heading such as `Call`. These override the file's headings.
    pub columns: BTreeMap<String, u32>,
    /// The UTC date of a check-in list, as `2021-02-19`.
    pub date: Option<String>,
}

/// The order of a date's parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    /// Month, day, year.
    Mdy,
    /// Day, month, year.
    Dmy,
    /// Year, month, day.
    Ymd,
}

/// Changes to one contact. An absent field stays as logged, and an empty one is cleared.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
pub struct ContactEdit {
    /// New values by standard heading: `Call`, `Date`, `Time`, `Band`, `Mode`, `State`, `Country`, `DXCC`,
    /// `City`, `Net`, `Name`, `Comment`, `RST Sent`, `RST Rcvd`, `Module`, `Role`, `Stations`, `Card`,
    /// `County` or `Grid`.
    pub fields: BTreeMap<String, String>,
    /// Tags to add (`true`) or take away (`false`).
    pub tags: BTreeMap<String, bool>,
    /// Keeps the contact out of every claim.
    pub exclude: Option<bool>,
    /// Lets it count though a file says otherwise: an eQSL card that matches nothing, or a contact marked incomplete.
    pub accept: Option<bool>,
    /// The id of an award for which this contact stands for its station.
    pub pin: Option<String>,
}

/// A contact typed in by hand: values by the standard headings of a log table, such as `Call` and `Local Time`.
pub type ManualContact = BTreeMap<String, String>;

/// What is known of one call.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct RosterEntry {
    /// Tags such as `officer` or `yl`.
    pub tags: Vec<String>,
    /// The person's main call.
    pub operator: Option<String>,
    /// The other half of a combo.
    pub partner: Option<String>,
}

/// An award that the club has granted, or whose one application has been sent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Grant {
    /// The stations it spent, which no other rank may use.
    pub stations: Vec<String>,
    /// Keys of the contacts claimed. No others are considered.
    pub contacts: Vec<String>,
    /// The points claimed.
    pub points: Option<u32>,
}
