//! A club's members, from its own roster file: numbers, former calls and dated ranks.

mod finding;
mod roll;

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Deserialize;

pub(crate) use finding::Stranger;
pub(crate) use roll::{Member, Roll};

/// How to read the club's roster. With it, only contacts between members count.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Members {
    /// Where a member gets the roster, in a sentence.
    #[serde(default)]
    pub source: String,
    /// The roster's headings. A table that has them all is the roster.
    columns: Columns,
    /// Only rows whose Club column says this.
    pub club: Option<String>,
    /// Ranks, by an id of your own.
    #[serde(default)]
    pub ranks: BTreeMap<String, Rank>,
    /// The log's field for the other station's number. A number logged there must be theirs.
    pub logged_number: Option<String>,
    /// A mark in the comment, such as `OP:`, after which a call names the member in place of the call worked.
    pub named_by: Option<String>,
    /// The applicant need not be a member.
    #[serde(default)]
    pub open: bool,
    #[serde(skip)]
    pub roll: Arc<Roll>,
}

/// Which heading holds what.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Columns {
    /// The member's number. Letters after it are dropped.
    number: String,
    /// The present call. An ending such as `/SK` is dropped.
    call: String,
    /// Former calls, with commas between.
    former_calls: Option<String>,
    /// The first day of membership.
    from: Option<String>,
    /// The last day. With it, each row is one call for one stretch of time.
    to: Option<String>,
    /// The home state or province, for a log that gives none.
    state: Option<String>,
    /// The home DXCC number, for a log that gives none.
    entity: Option<String>,
}

/// A rank that a member holds from a date.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Rank {
    /// The heading of that date.
    column: String,
    /// What such a member is, as in "a Centurion".
    pub name: String,
}
