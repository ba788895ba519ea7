//! What newly dropped files add to a workspace, and what they replace.

use award_core::{FileInfo, FileKind, Level, Report};
use serde_json::Value;

use crate::kinship::are_similar;
use crate::{Change, Reason, StoredFile, Workspace};

struct Arrival {
    file: StoredFile,
    replaces: Vec<(StoredFile, Reason)>,
}

/// The files of one drop, on their way into a workspace.
pub struct Intake {
    before: Workspace,
    today: String,
    arrivals: Vec<Arrival>,
    /// What went as it should, in sentences.
    pub remarks: Vec<String>,
    /// What did not.
    pub problems: Vec<String>,
}

impl Intake {
    /// Begins a drop on this workspace. `today` dates the files that it sets aside.
    pub fn new(before: Workspace, today: String) -> Self {
        Self { before, today, arrivals: Vec::new(), remarks: Vec::new(), problems: Vec::new() }
    }

    /// The files that one with this name could be a copy of, the oldest first.
    pub fn relatives(&self, name: &str) -> Vec<StoredFile> {
        self.after().files.into_iter().filter(|file| are_similar(&file.name, name)).collect()
    }

    /// Takes a file in, in place of some older ones or beside the rest.
    pub fn admit(&mut self, file: StoredFile, replaces: Vec<(StoredFile, Reason)>) {
        let mut others = self.after();
        others.files.retain(|other| replaces.iter().all(|(older, _)| older != other));
        let file = StoredFile { name: others.free_name(&file.name), ..file };
        self.arrivals.push(Arrival { file, replaces });
    }

    /// Takes in what the user has said meanwhile.
    pub fn answer(&mut self, answers: &Change) {
        self.before.apply(answers);
    }

    /// Whether no file is coming in.
    pub fn is_empty(&self) -> bool {
        self.arrivals.is_empty()
    }

    /// The workspace with the files taken in.
    pub fn after(&self) -> Workspace {
        let mut after = self.before.clone();
        for Arrival { file, replaces } in &self.arrivals {
            if !replaces.is_empty() {
                after.thin_outgrown(&file.name);
            }
            for (older, reason) in replaces {
                after.put_aside(&older.id, *reason, &self.today);
                // Answers about a file are kept under its name, and hold for its newer copy too.
                if let Some(answers) = after.answers_about(&older.name).cloned() {
                    after.answer_about(&older.name, Value::Null);
                    after.answer_about(&file.name, answers);
                }
            }
            after.files.push(file.clone());
        }
        after
    }

    /// Turns away the files that scoring [`Self::after`] showed to be unusable, and says what became of the rest.
    pub fn review(&mut self, trial: &Report) {
        let mut added = Vec::new();
        self.arrivals.retain(|Arrival { file: StoredFile { name, .. }, replaces }| {
            let Some(info) = trial.files.iter().find(|info| info.name == *name) else { return true };
            let errors = refusals(trial, name);
            if !errors.is_empty() {
                self.problems.extend(errors);
                return false;
            }
            if asks(info) {
                self.problems.push(format!(
                    "{name} needs an answer from you before all of it can be used. See My files."
                ));
            } else if info.skipped > 0 {
                let (skipped, records) = (info.skipped, info.records);
                self.problems
                    .push(format!("{name}: {skipped} of {records} records were skipped. My files says why."));
            }
            let older = match &replaces[..] {
                [] => {
                    added.push(name.clone());
                    return true;
                }
                [(older, _)] if older.name == *name => "the older file of that name".into(),
                [(older, _)] => older.name.clone(),
                several => format!("{} older files", several.len()),
            };
            self.remarks.push(format!("{name} replaced {older}. Your corrections are kept."));
            true
        });
        match &added[..] {
            [] => {}
            [name] => self.remarks.push(format!("{name} was added.")),
            names => self.remarks.push(format!("{} files were added.", names.len())),
        }
    }
}

/// Why a file cannot be used at all. One that waits for an answer may yet be.
pub fn refusals(trial: &Report, name: &str) -> Vec<String> {
    if trial.files.iter().any(|info| info.name == name && (info.question.is_some() || asks(info))) {
        return Vec::new();
    }
    let errors = trial.notes.iter().filter(|note| note.file == name && note.level == Level::Error);
    errors.map(|note| format!("{name}: {}", note.message)).collect()
}

/// A check-in list is of use without its date.
fn asks(info: &FileInfo) -> bool {
    let mut files = [info].into_iter().chain(&info.parts);
    files.any(|file| file.question.is_some() && file.kind != FileKind::CheckIns)
}
