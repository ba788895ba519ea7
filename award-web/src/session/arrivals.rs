//! Files coming in: whose they are, and what they replace.

use std::rc::Rc;

use award_core::limits::FILE_BYTES;
use award_core::{FileKind, FileOptions, Report};
use award_workspace::intake::Intake;
use award_workspace::kinship::{Kinship, kinship};
use award_workspace::outline::{Loss, Outline};
use award_workspace::protocol::Inspect;
use award_workspace::{Change, FileId, Reason, StoredFile};
use web_sys::{Blob, File};

use super::{Done, Failure, Outcome, Session, backups};
use crate::format::{counted, number, today_here};
use crate::host::blob_of;

/// A file on its way in.
pub(super) struct Arriving {
    /// Its content is a copy that the host keeps.
    pub file: StoredFile,
    /// What was dropped, by which the watcher knows where it lies.
    pub original: Blob,
}

impl Session {
    /// Takes in whatever was dropped, a backup first.
    pub async fn add_files(&mut self, dropped: Vec<File>) -> Done {
        let (mut outcome, mut others) = (Outcome::default(), Vec::new());
        for file in dropped {
            if backups::is_backup(&file).await {
                outcome.append(self.restore(&file).await?);
            } else if let Some(listening) = self.listen_if_decodes(&file).await {
                outcome.append(listening);
            } else {
                others.push((file.name(), file.into()));
            }
        }
        outcome.append(self.take_in(others).await?);
        Ok(outcome)
    }

    /// Takes in a text as if it were a file of this name.
    pub async fn add_text(&mut self, name: String, text: &str) -> Done {
        self.take_in(vec![(name, blob_of(text.as_bytes(), "text/plain"))]).await
    }

    async fn take_in(&mut self, files: Vec<(String, Blob)>) -> Done {
        let (mut outcome, mut arriving) = (Outcome::default(), Vec::new());
        for (name, original) in files {
            if let Some(problem) = too_large(&name, &original) {
                outcome.problems.push(problem);
            } else if let Ok(copy) = self.host.copy(&original).await {
                let file = StoredFile { id: FileId(self.host.keep(&copy)), name };
                arriving.push(Arriving { file, original });
            } else {
                let advice = "If it is a folder, drop the files inside it.";
                outcome.problems.push(format!("{name} could not be opened. {advice}"));
            }
        }
        let is_first_of_event = self.expects_event_logs() && self.own_call().is_none();
        let sorted = self.sort_by_person(arriving).await?;
        outcome.append(self.take_in_here(sorted.here, &sorted.answers).await?);
        if is_first_of_event && let Some(station) = self.own_call() {
            self.work.keep(self.as_event_station(station));
            self.save().await;
        }
        for (call, theirs) in sorted.apart {
            outcome.append(self.open_work_of(call).await?);
            outcome.append(self.take_in_here(theirs, &Change::default()).await?);
        }
        Ok(outcome)
    }

    /// Adds files to the open work, along with what the user has just said of them. They are scored before they are
    /// kept, so one that fails or is cancelled leaves everything as it was.
    pub(super) async fn take_in_here(&mut self, arriving: Vec<Arriving>, answers: &Change) -> Done {
        let mut intake = Intake::new(self.work.own().with(answers), today_here());
        let mut originals = Vec::new();
        for Arriving { file, original } in arriving {
            originals.push((self.admit(&mut intake, file).await?, original));
        }
        if !intake.is_empty() {
            let trial = self.try_out(&intake.after()).await?;
            intake.review(&trial);
            if !intake.is_empty() && (self.expects_event_logs() || self.organises_event(&trial)) {
                intake.answer(&self.ask_about_own_log().await?);
            }
        }
        if !intake.is_empty() {
            if self.leave_sample() {
                intake.remarks.push("The sample is closed.".into());
            }
            self.work.change(Change::between(self.work.own(), &intake.after()));
            self.refresh().await?;
        }
        for (id, original) in originals {
            self.follow_if_log(&id, &original);
        }
        Ok(Outcome { undoable: !intake.is_empty(), remarks: intake.remarks, problems: intake.problems })
    }

    /// Gives the id that the file's content has in the workspace.
    async fn admit(&mut self, intake: &mut Intake, file: StoredFile) -> Result<FileId, Failure> {
        let name = &file.name;
        let (mut replaces, mut doubtful, mut kept_namesake) = (Vec::new(), None, None);
        for older in intake.relatives(name) {
            match self.compare(&file, &older).await? {
                Kinship::Unrelated => {}
                Kinship::Same => {
                    intake.remarks.push(format!("{name} is already here, so nothing changed."));
                    self.host.forget(&file.id.0);
                    return Ok(older.id);
                }
                Kinship::Outgrows => replaces.push((older, Reason::Outgrown)),
                Kinship::Revises => replaces.push((older, Reason::Replaced)),
                Kinship::MayRevise => doubtful = Some((older, None)),
                Kinship::Lacks(loss) if loss.is_minor() => doubtful = Some((older, Some(loss))),
                Kinship::Lacks(loss) if older.name == *name => kept_namesake = Some(loss),
                Kinship::Lacks(_) => {}
            }
        }
        // A file that has found what it replaces needs no question about other relatives.
        if replaces.is_empty()
            && let Some((older, loss)) = doubtful
            && self.may_replace(name, &older.name, loss).await
        {
            replaces.push((older, Reason::Replaced));
        }
        if let Some(loss) = kept_namesake {
            let lacking = counted(loss.contacts, "contact");
            intake
                .remarks
                .push(format!("The older {name} is kept too, as it has {lacking} that the new one lacks."));
        }
        let id = file.id.clone();
        intake.admit(file, replaces);
        Ok(id)
    }

    /// Asks the user. `loss` is what would go of a log.
    pub(super) async fn may_replace(&self, newer: &str, older: &str, loss: Option<Loss>) -> bool {
        let (newer, older) = if newer == older {
            (format!("The new {newer}"), "the older one")
        } else {
            (newer.to_owned(), older)
        };
        let finding = match loss {
            Some(loss) => describe(loss, &newer, older),
            None => format!("{newer} looks like a newer copy of {older}."),
        };
        let text = format!(
            "{finding} If you keep both, whatever you have corrected or deleted since still counts as it was."
        );
        self.confirm("Replace the older file?", &text, "Replace the older file", "Keep both").await
    }

    /// The newer file is read with the answers about the older, which it would inherit.
    pub(super) async fn compare(
        &mut self,
        newer: &StoredFile,
        older: &StoredFile,
    ) -> Result<Kinship, Failure> {
        let mut answers = self.work.own().profile()?.files;
        let for_older = answers.remove(&older.name).unwrap_or_default();
        let for_newer = answers.remove(&newer.name).unwrap_or_else(|| for_older.clone());
        let newer_outline = self.outline(newer, for_newer).await?;
        let older_outline = self.outline(older, for_older).await?;
        Ok(kinship((&newer.name, &newer_outline), (&older.name, &older_outline)))
    }

    pub(super) async fn outline(
        &mut self,
        file: &StoredFile,
        options: FileOptions,
    ) -> Result<Rc<Outline>, Failure> {
        if let Some((read_with, known)) = self.outlines.get(&file.id)
            && *read_with == options
        {
            return Ok(known.clone());
        }
        let request = Inspect { name: file.name.clone(), options: options.clone() };
        let outline = Rc::new(self.engine.ask_about(&self.host.content(&file.id.0), request).await?);
        self.outlines.insert(file.id.clone(), (options, Rc::clone(&outline)));
        Ok(outline)
    }
}

/// Whether a report has this file as a log that stands by itself.
pub fn is_log(report: &Report, name: &str) -> bool {
    report.files.iter().any(|info| info.name == name && info.kind == FileKind::Log && info.parts.is_empty())
}

pub(super) fn too_large(name: &str, content: &Blob) -> Option<String> {
    let limit = FILE_BYTES >> 20;
    let problem = format!("{name} is larger than the limit of {limit} MB. Export a shorter span of dates.");
    (content.size() > FILE_BYTES as f64).then_some(problem)
}

pub(super) fn describe(Loss { of, contacts, details }: Loss, newer: &str, older: &str) -> String {
    let mut text = match contacts {
        0 => format!("{newer} has all the contacts of {older}."),
        _ => {
            format!("{newer} lacks {} of the {} in {older}.", counted(contacts, "contact"), number(of as u32))
        }
    };
    if details > 0 {
        text += &format!(" It has lost the confirmation, state or net of {}.", counted(details, "contact"));
    }
    text
}
