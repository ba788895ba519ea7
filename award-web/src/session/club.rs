//! The club's side of a session: its rules against a member's copies and its own revisions, and its sample.

use award_core::{FileKind, Level, Report};
use award_workspace::award_form::Answers;
use award_workspace::protocol::{OpenInForm, OutlineRules};
use award_workspace::rule_outline::RuleOutline;
use award_workspace::{FileId, StoredFile, Workspace, sample};
use leptos::prelude::*;

use super::{Done, Failure, Outcome, Session};
use crate::host::blob_of;

impl Session {
    /// Reads the club's rule files, before anything is scored with them.
    pub(super) async fn study_club_rules(&mut self) -> Result<(), Failure> {
        for file in self.settings.site.rules.clone() {
            self.outline_rules(file.id).await?;
        }
        let offered = if self.settings.site.rules.is_empty() {
            sample::suits(self.settings.site.programmes.as_deref())
        } else {
            self.club_rules().any(|rules| rules.example.is_some())
        };
        self.state.offers_sample.set(offered);
        Ok(())
    }

    /// Opens an example of the club's rules as the sample, and says whether there was one.
    pub(super) fn open_club_sample(&mut self) -> bool {
        let Some(example) = self.club_rules().find_map(|rules| rules.example.clone()) else { return false };
        let workspace = example.workspace();
        for (file, text) in workspace.files.iter().zip(&example.files) {
            self.host.keep_as(&blob_of(text.as_bytes(), "text/plain"), &file.id.0);
        }
        self.work.open_sample_of(workspace);
        true
    }

    /// Reads the user's rule files that a report has newly shown, and says whether one is a copy of the club's.
    pub(super) async fn finds_new_copy(
        &mut self,
        own: &[StoredFile],
        report: &Report,
    ) -> Result<bool, Failure> {
        let mut found = false;
        for file in own {
            let is_rules =
                report.files.iter().any(|info| info.name == file.name && info.kind == FileKind::Rules);
            if is_rules && self.club_rules().next().is_some() && self.rules_in(&file.id).is_none() {
                self.outline_rules(file.id.clone()).await?;
                found |= self.club_original(file).is_some();
            }
        }
        Ok(found)
    }

    /// The club's rule file that this one of the user's would take the place of.
    pub(super) fn club_original(&self, own: &StoredFile) -> Option<&FileId> {
        let copy = self.rules_in(&own.id)?;
        let mut ids = self.settings.site.rules.iter().map(|file| &file.id);
        ids.find(|id| self.rules_in(id).is_some_and(|club| club.same_programme(copy)))
    }

    /// A sentence for each copy that is set aside and that differs from the club's.
    pub(super) fn copies_set_aside(&self) -> impl Iterator<Item = String> {
        let differs = |own: &&StoredFile| {
            self.club_original(own).is_some_and(|club| {
                self.rules_in(club) != self.rules_in(&own.id) && !self.is_revision(own, club)
            })
        };
        self.work.shown().files.iter().filter(differs).map(|StoredFile { name, .. }| {
            format!("Your {name} differs from the club's rules for the same award, so the club's are used. If it is an old copy, remove it under My files. If it is your revision, publish it under For clubs, Make our site.")
        })
    }

    /// Part of a zip cannot be set aside, so the user is told when rules in one have taken another's place.
    pub(super) fn copies_in_zips(&self, report: &Report) -> Vec<String> {
        let parts = report.files.iter().flat_map(|file| &file.parts);
        let rules = parts.filter(|part| part.kind == FileKind::Rules && !self.settings.site.rules.is_empty());
        let notes = report
            .notes
            .iter()
            .filter(|note| note.level == Level::Info && rules.clone().any(|part| part.name == note.file));
        notes
            .map(|note| format!("{note} Remove the zip under My files to go by this site's rules."))
            .collect()
    }

    /// Puts rules that were written here to use. On the club's own site they take the place of those that they revise.
    pub async fn adopt_rules(&mut self, name: String, text: &str) -> Done {
        let outline = self.engine.ask_about(&blob_of(text.as_bytes(), "text/plain"), OutlineRules {}).await?;
        if !self.may_rename(&outline).await {
            return Ok(Outcome::remark(
                "Nothing was replaced. For a second award, give it another id, or begin with an empty form.",
            ));
        }
        self.mark_as_revision(&outline).await?;
        let outcome = self.add_text(name, text).await?;
        // The file may have been here already, set aside.
        self.refresh().await?;
        Ok(outcome)
    }

    /// Rules with the id of others and a new name may be meant as a second award, and would replace the first.
    async fn may_rename(&self, outline: &RuleOutline) -> bool {
        let Some((older, newer)) = self.own_report().and_then(|report| outline.renames(&report)) else {
            return true;
        };
        let text = format!("The two have the same id, so {older} would no longer be here.");
        self.confirm(&format!("Replace {older} with {newer}?"), &text, "Replace it", "Keep it").await
    }

    pub(super) async fn mark_as_revision(&mut self, own: &RuleOutline) -> Result<(), Failure> {
        let revised = self.club_rules().find(|club| club.same_programme(own)).map(RuleOutline::digest);
        if let Some(revised) = revised {
            self.keep_draft(&|kept| _ = kept.revisions.insert(revised.clone(), own.digest())).await?;
        }
        Ok(())
    }

    /// The site's rules, as the form's answers.
    pub async fn open_in_form(&mut self, file: StoredFile) -> Result<Answers, Failure> {
        self.engine.ask_about(&self.host.content(&file.id.0), OpenInForm { name: file.name }).await
    }

    /// The club's files and then the user's. Of two rule files for one programme, only one is among them.
    pub(super) fn files_to_score(&self, workspace: &Workspace) -> Vec<StoredFile> {
        let mut files = workspace.files_after(&self.settings.files);
        for own in &workspace.files {
            if let Some(club) = self.club_original(own) {
                let set_aside = if self.is_revision(own, club) { club } else { &own.id };
                files.retain(|file| file.id != *set_aside);
            }
        }
        files
    }

    /// It ends when the site's rules change, so a revision that is forgotten does not outlive a later one.
    fn is_revision(&self, own: &StoredFile, club: &FileId) -> bool {
        let (Some(own), Some(club)) = (self.rules_in(&own.id), self.rules_in(club)) else { return false };
        own != club && self.work.own().preferences().revisions.get(&club.digest()) == Some(&own.digest())
    }

    fn club_rules(&self) -> impl Iterator<Item = &RuleOutline> {
        self.settings.site.rules.iter().filter_map(|file| self.rules_in(&file.id))
    }

    pub(super) fn rules_in(&self, id: &FileId) -> Option<&RuleOutline> {
        self.rule_outlines.iter().find(|(known, _)| known == id).map(|(_, outline)| outline)
    }

    async fn outline_rules(&mut self, id: FileId) -> Result<(), Failure> {
        let outline = self.engine.ask_about(&self.host.content(&id.0), OutlineRules {}).await?;
        self.rule_outlines.push((id, outline));
        Ok(())
    }
}
