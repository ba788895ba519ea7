//! The claims that a secretary has checked.

use std::hash::{DefaultHasher, Hash, Hasher};

use award_core::{ClaimCheck, Profile};
use serde::{Deserialize, Serialize};

use crate::StoredFile;

/// Stands for the user's files, the site's and the typed roster, which claims are checked against.
pub fn basis<'a>(
    files: impl Iterator<Item = &'a StoredFile>,
    site_checksums: &[u32],
    profile: &Profile,
) -> String {
    let mut hasher = DefaultHasher::new();
    files.for_each(|file| file.id.0.hash(&mut hasher));
    site_checksums.iter().for_each(|checksum| checksum.hash(&mut hasher));
    serde_json::to_string(&profile.roster).unwrap_or_default().hash(&mut hasher);
    hasher.finish().to_string()
}

/// What one file came to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    /// The file's name.
    pub file: String,
    /// When it was checked, as `2026-12-21`.
    pub date: String,
    /// The result. One that was saved has no lines.
    pub check: ClaimCheck,
    /// Stands for the club's files as they then were. It is empty in one that an earlier release saved.
    #[serde(default)]
    pub basis: String,
}

impl Verdict {
    /// The same when the same file is checked again.
    pub fn key(&self) -> String {
        format!("{}|{}|{}", self.file, self.check.call.as_deref().unwrap_or(""), self.check.fingerprint)
    }

    /// Why no certificate should be issued on it, although the claim may be complete. `basis` is today's.
    pub fn doubt(&self, basis: &str) -> Option<&'static str> {
        if !self.basis.is_empty() && self.basis != basis {
            Some("The club's files have changed since. Drop the claim here again.")
        } else if self.check.lacks_roster {
            Some("Add your roster under My files, to check who is a member.")
        } else {
            None
        }
    }

    /// Whether a certificate may be issued on it. `basis` is today's.
    pub fn earns(&self, basis: &str) -> bool {
        self.check.complete && self.doubt(basis).is_none()
    }

    /// Without its lines, which may hold thousands of contacts.
    #[must_use]
    pub fn to_keep(&self) -> Self {
        let mut kept = self.clone();
        kept.check.requirements = Vec::new();
        kept
    }

    /// A sentence about the other claims that have the very same rows, if there are any.
    pub fn same_rows_as<'a>(&self, all: impl IntoIterator<Item = &'a Self>) -> Option<String> {
        let (mut calls, mut files) = (Vec::new(), Vec::new());
        for other in all.into_iter().filter(|other| other.check.fingerprint == self.check.fingerprint) {
            if other.check.call != self.check.call {
                let call = other.check.call.as_ref().unwrap_or(&other.file).as_str();
                calls.extend((!calls.contains(&call)).then_some(call));
            } else if other.file != self.file && other.check.award == self.check.award {
                files.push(other.file.as_str());
            }
        }
        if !calls.is_empty() {
            return Some(format!(
                "It has the same rows as the claim of {}. One may be a copy.",
                calls.join(" and ")
            ));
        }
        (!files.is_empty()).then(|| format!("It is the same claim as {}.", files.join(" and ")))
    }
}
