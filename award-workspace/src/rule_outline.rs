//! What the page needs to know of a rule file beyond its scores: whose copy it is, and what sample it can give.

use std::hash::{DefaultHasher, Hash, Hasher};

use award_core::{Profile, Report};
use serde::{Deserialize, Serialize};
use toml::de::{DeTable, DeValue};

use crate::{Change, FileId, StoredFile, Workspace};

/// A rule file in outline. One that cannot be read has an empty outline.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleOutline {
    /// The programme's id.
    id: Option<String>,
    name: Option<String>,
    /// The same for files with the same words.
    digest: u64,
    /// The worked example that best shows its award.
    pub example: Option<Example>,
}

/// An invented log, and the operator whose it is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Example {
    /// The text of each file.
    pub files: Vec<String>,
    call: Option<String>,
    state: Option<String>,
    time_zone: Option<String>,
    facts: Vec<String>,
}

impl RuleOutline {
    /// Outlines a rule file. This parser is the one that the small engine has already.
    pub fn of(text: &str) -> Self {
        let Ok(file) = DeTable::parse(text) else { return Self::default() };
        let file = DeValue::Table(file.into_inner());
        let mut hasher = DefaultHasher::new();
        text.split_whitespace().for_each(|word| word.hash(&mut hasher));
        let mut examples = list(&file, "examples");
        examples.retain(|example| example.get("readings").is_none());
        let earned = examples.iter().find(|example| texts(example, "status") == ["earned"]);
        let example = earned.or(examples.first()).map(|example| Example {
            files: texts(example, "files"),
            call: texts(example, "call").pop(),
            state: texts(example, "state").pop(),
            time_zone: texts(example, "time_zone").pop(),
            facts: texts(example, "facts"),
        });
        Self {
            id: texts(&file, "id").pop(),
            name: texts(&file, "name").pop(),
            digest: hasher.finish(),
            example,
        }
    }

    /// The same for files with the same words, at least within one release.
    pub fn digest(&self) -> String {
        self.digest.to_string()
    }

    /// The old name and the new, if it would take the place of a loaded programme that has another.
    pub fn renames(&self, report: &Report) -> Option<(String, String)> {
        let older = report.programmes.iter().find(|own| Some(&own.id) == self.id.as_ref())?;
        self.name.clone().filter(|name| *name != older.name).map(|name| (older.name.clone(), name))
    }

    /// Whether one would take the place of the other.
    pub fn same_programme(&self, other: &Self) -> bool {
        self.id.is_some() && self.id == other.id
    }
}

impl Example {
    /// The sample that it makes. Its files are in the order of [`Self::files`].
    pub fn workspace(&self) -> Workspace {
        let Self { files, call, state, time_zone, facts } = self.clone();
        let profile = Profile { call, state, time_zone, facts, ..Profile::default() };
        let file =
            |number| StoredFile { id: FileId(format!("example {number}")), name: format!("Sample {number}") };
        let add = (1..files.len() + 1).map(file).collect();
        Workspace::default().with(&Change { add, ..Change::of_profile(&Profile::default(), &profile) })
    }
}

/// Wherever a rule file takes a list, one value will do.
fn list<'a, 'i>(table: &'a DeValue<'i>, key: &str) -> Vec<&'a DeValue<'i>> {
    match table.get(key).map(|value| value.get_ref()) {
        Some(DeValue::Array(items)) => items.iter().map(|item| item.get_ref()).collect(),
        one => one.into_iter().collect(),
    }
}

fn texts(table: &DeValue, key: &str) -> Vec<String> {
    list(table, key).into_iter().filter_map(DeValue::as_str).map(String::from).collect()
}
