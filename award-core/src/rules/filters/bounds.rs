//! Ranges of numbers, and of times within any year.

use std::fmt;

use serde::Deserialize;

use crate::base::amount::Amount;
use crate::rules::values::TimeOfYear;

/// Limits on a number.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Bounds {
    /// At least this.
    min: Option<Amount>,
    /// At most this.
    max: Option<Amount>,
    /// More than this.
    above: Option<Amount>,
    /// Less than this.
    below: Option<Amount>,
}

impl Bounds {
    pub fn hold(&self, number: Amount) -> bool {
        self.min.is_none_or(|min| number >= min)
            && self.max.is_none_or(|max| number <= max)
            && self.above.is_none_or(|above| number > above)
            && self.below.is_none_or(|below| number < below)
    }
}

impl fmt::Display for Bounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limits =
            [("at least", self.min), ("above", self.above), ("at most", self.max), ("below", self.below)];
        let given: Vec<_> =
            limits.into_iter().filter_map(|(words, limit)| Some(format!("{words} {}", limit?))).collect();
        f.write_str(&given.join(" and "))
    }
}

/// A stretch of each year. It may run over the new year.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Yearly {
    /// Its first moment, as month, day and perhaps time: "07-01 13:00".
    pub from: TimeOfYear,
    /// The first moment after it.
    pub before: TimeOfYear,
}

impl Yearly {
    /// `moment` is written as a [`TimeOfYear`] is.
    pub fn holds(&self, moment: &str) -> bool {
        let (has_begun, has_ended) = (*self.from.0 <= *moment, *self.before.0 <= *moment);
        if self.from.0 <= self.before.0 { has_begun && !has_ended } else { has_begun || !has_ended }
    }
}
