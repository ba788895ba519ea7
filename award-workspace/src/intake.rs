//! What newly dropped files add to a workspace, and what they replace.

use award_core::{FileKind, Level, Report};
use serde::{Deserialize, Serialize};

use crate::workspace::split_ending;
use crate::{Change, StoredFile, Workspace};

/// What a file is, as far as replacing another goes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outline {
    /// What it is for.
    pub kind: FileKind,
    /// The dates of its earliest and latest contacts.
    pub span: Option<(String, String)>,
    /// The same for files with the same bytes.
    pub digest: u64,
}

impl Outline {
    /// A log gives way only to one that covers all its dates. Lists of nets pile up week by week under one name.
    fn supersedes(&self, older: &Self) -> bool {
        match (self.kind, &self.span, &older.span) {
            (kind, ..) if kind != older.kind => older.kind == FileKind::Unknown,
            (FileKind::Log, Some(new), Some(old)) => new.0 <= old.0 && new.1 >= old.1,
            (FileKind::Log, _, old) => old.is_none(),
            (kind, ..) => matches!(kind, FileKind::Roster | FileKind::Rules | FileKind::Prefixes),
        }
    }
}

/// How a dropped file stands to those that are there already.
#[derive(Debug, PartialEq, Eq)]
pub enum Kinship {
    /// It is another file.
    Unrelated,
    /// It is there already.
    Same,
    /// It is a newer copy of this file, under the same name.
    Replaces(StoredFile),
    /// It looks like a newer copy of this file under another name, so the user must say.
    MayReplace(StoredFile),
}

/// Compares a dropped file with its [relatives](Intake::relatives).
pub fn kinship(name: &str, outline: &Outline, relatives: &[(StoredFile, Outline)]) -> Kinship {
    // The digits in a check-in list's name date it, so they matter even when the bytes are the same.
    let is_same = |(file, other): &(StoredFile, Outline)| {
        other.digest == outline.digest && without_copy_number(&file.name) == without_copy_number(name)
    };
    if relatives.iter().any(is_same) {
        return Kinship::Same;
    }
    let mut older = relatives.iter().filter(|(_, other)| outline.supersedes(other)).map(|(file, _)| file);
    match older.clone().find(|file| file.name == name) {
        Some(namesake) => Kinship::Replaces(namesake.clone()),
        None => older.next_back().cloned().map_or(Kinship::Unrelated, Kinship::MayReplace),
    }
}

/// A browser saves a second `Contacts.adi` as `Contacts (1).adi` or `Contacts(1).adi`.
fn without_copy_number(name: &str) -> (&str, &str) {
    let (stem, ending) = split_ending(name);
    let numbered = stem.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    let numbered = numbered.filter(|(_, number)| number.parse::<u32>().is_ok());
    (numbered.map_or(stem, |(stem, _)| stem.trim_end()), ending)
}

/// What is left of a name without the dates, numbers and marks that tell its copies apart.
fn family(name: &str) -> String {
    name.to_lowercase().replace("copy", "").chars().filter(|c| c.is_alphabetic()).collect()
}

struct Arrival {
    file: StoredFile,
    replaces: Option<StoredFile>,
}

/// The files of one drop, on their way into a workspace.
pub struct Intake {
    before: Workspace,
    arrivals: Vec<Arrival>,
    /// What went as it should, in sentences.
    pub remarks: Vec<String>,
    /// What did not.
    pub problems: Vec<String>,
}

impl Intake {
    /// Begins a drop on this workspace.
    pub fn new(before: Workspace) -> Self {
        Self { before, arrivals: Vec::new(), remarks: Vec::new(), problems: Vec::new() }
    }

    /// The files that one with this name could be a copy of.
    pub fn relatives(&self, name: &str) -> Vec<StoredFile> {
        let wanted = family(name);
        self.after().files.into_iter().filter(|file| family(&file.name) == wanted).collect()
    }

    /// Takes a file in, in place of an older one or beside the rest.
    pub fn admit(&mut self, file: StoredFile, replaces: Option<StoredFile>) {
        let mut others = self.after();
        others.files.retain(|other| Some(other) != replaces.as_ref());
        let file = StoredFile { name: others.free_name(&file.name), ..file };
        self.arrivals.push(Arrival { file, replaces });
    }

    /// Whether no file is coming in.
    pub fn is_empty(&self) -> bool {
        self.arrivals.is_empty()
    }

    /// The workspace with the files taken in.
    pub fn after(&self) -> Workspace {
        let mut after = self.before.clone();
        for Arrival { file, replaces } in &self.arrivals {
            after.files.retain(|other| Some(other) != replaces.as_ref());
            after.files.push(file.clone());
            // Answers about a file are kept under its name, and hold for its newer copy too.
            if let (Some(older), Some(answers)) = (replaces, after.profile.get_mut("files"))
                && let Some(answers) = answers.as_object_mut()
                && let Some(given) = answers.remove(&older.name)
            {
                answers.insert(file.name.clone(), given);
            }
        }
        after
    }

    /// The change that takes the files in.
    pub fn change(&self) -> Change {
        Change::between(&self.before, &self.after())
    }

    /// Turns away the files that scoring [`Self::after`] showed to be unusable, and says what became of the rest.
    pub fn review(&mut self, trial: &Report) {
        let mut added = Vec::new();
        self.arrivals.retain(|Arrival { file: StoredFile { name, .. }, replaces }| {
            let Some(info) = trial.files.iter().find(|info| info.name == *name) else { return true };
            let errors = trial.notes.iter().filter(|note| note.file == *name && note.level == Level::Error);
            let errors: Vec<_> = errors.map(|note| format!("{name}: {}", note.message)).collect();
            let asks = [info]
                .into_iter()
                .chain(&info.parts)
                .any(|file| file.question.is_some() && file.kind != FileKind::CheckIns);
            if info.question.is_none() && !asks && !errors.is_empty() {
                self.problems.extend(errors);
                return false;
            }
            if asks {
                self.problems.push(format!(
                    "{name} needs an answer from you before all of it can be used. See My files."
                ));
            } else if info.skipped > 0 {
                let (skipped, records) = (info.skipped, info.records);
                self.problems
                    .push(format!("{name}: {skipped} of {records} records were skipped. My files says why."));
            }
            match replaces {
                None => added.push(name.clone()),
                Some(older) => {
                    let older = if older.name == *name { "the older file of that name" } else { &older.name };
                    self.remarks.push(format!("{name} replaced {older}. Your corrections are kept."));
                }
            }
            true
        });
        match &added[..] {
            [] => {}
            [name] => self.remarks.push(format!("{name} was added.")),
            names => self.remarks.push(format!("{} files were added.", names.len())),
        }
    }
}
