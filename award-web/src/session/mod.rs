//! Keeps the workspace, its storage, the worker and the views in step. It does one task at a time, in order.

mod arrivals;
mod backups;
mod certificates;
mod club;
mod drafts;
mod engine;
mod events;
mod files;
mod following;
mod outcome;
mod people;
mod prompt;
mod publishing;
mod state;
mod storage;
mod tasks;

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use award_core::{FileOptions, Level, Profile, Report};
use award_workspace::outline::Outline;
use award_workspace::rule_outline::RuleOutline;
use award_workspace::{Change, FileId, Preferences, StoredFile, Work, Workspace, sample};
use leptos::prelude::*;
use serde::Deserialize;
use wasm_bindgen::prelude::*;

pub use arrivals::is_log;
pub use certificates::Artwork;
pub use drafts::NewContact;
use engine::{Engine, Scored};
pub use following::DECODES;
pub use outcome::{Busy, Failure, Outcome};
pub use prompt::Prompt;
pub use publishing::{SiteFile, SiteOrder};
pub use state::{ContactList, Following, Saved, Site, State};
pub use tasks::Tasks;

use crate::format::{date, now};
use crate::host::Host;

/// A change to many contacts may bring a warning for each. My files has them all.
const WARNINGS_SHOWN: usize = 3;

type Done = Result<Outcome, Failure>;

/// What the club has chosen, in `config.json` or the element's attributes.
#[derive(Default, Deserialize)]
struct Settings {
    name: Option<String>,
    /// Those that are scored.
    files: Vec<StoredFile>,
    site: Site,
    /// Why some of it could not be loaded.
    troubles: Vec<String>,
}

pub struct Session {
    state: State,
    tasks: Tasks,
    host: Host,
    pub engine: Engine,
    settings: Settings,
    work: Work,
    /// What each file was found to be, and with which answers, so that none is inspected twice.
    outlines: BTreeMap<FileId, (FileOptions, Rc<Outline>)>,
    rule_outlines: Vec<(FileId, RuleOutline)>,
    storage: storage::Standing,
}

impl Session {
    fn new(state: State, tasks: Tasks, host: Host) -> Self {
        Self {
            state,
            tasks,
            engine: Engine::new(host.clone(), state.busy),
            host,
            settings: Settings::default(),
            work: Work::default(),
            outlines: BTreeMap::new(),
            rule_outlines: Vec::new(),
            storage: storage::Standing::default(),
        }
    }

    async fn start(&mut self) -> Done {
        let Self { state, tasks, .. } = *self;
        let elsewhere =
            Closure::<dyn Fn()>::new(move || tasks.run("Updating from another tab", Self::refresh));
        self.settings =
            serde_json::from_str(&String::from(self.host.start(elsewhere.into_js_value()).await))?;
        state.title.set(self.settings.name.clone());
        state.site.set(self.settings.site.clone());
        if self.settings.site.logs.is_some() {
            // A hunter will need it at once, and the logs should not be read twice.
            self.engine.start_full();
        }
        let on_news = Closure::<dyn Fn()>::new(move || tasks.run("", Self::catch_up));
        self.host.watcher().start(on_news.into_js_value());
        self.save().await;
        if !self.host.sample_is_open() {
            self.publish()?;
        }
        self.study_club_rules().await?;
        if self.host.sample_is_open() && state.offers_sample.get_untracked() {
            self.fetch_sample().await.unwrap_or_else(|failure| state.outcome.set(failure.into()));
        }
        self.refresh().await
    }

    /// Saves what is unsaved, takes in the changes of other tabs, and scores the result.
    pub async fn refresh(&mut self) -> Done {
        self.save().await;
        self.publish()?;
        let shown = self.work.shown().clone();
        let Scored { report, json } = match self.score(&shown, self.work.shows_sample()).await {
            Err(Failure::Crashed) => self.engine.score().await?,
            scored => scored?,
        };
        self.state.troubles.set(self.troubles(Some(&report)));
        self.state.report.set(Some(report));
        self.host.announce(&json);
        Ok(Outcome::default())
    }

    pub async fn change_profile(&mut self, done: String, edit: Box<dyn FnOnce(&mut Profile) + '_>) -> Done {
        let before = self.work.shown().profile()?;
        let mut after = before.clone();
        edit(&mut after);
        self.commit(Change::of_profile(&before, &after), done).await
    }

    /// Changes the user's own preferences without a word, even beside the sample. It is no step for Undo.
    pub async fn keep_draft(&mut self, edit: &dyn Fn(&mut Preferences)) -> Done {
        let before = self.work.own().preferences();
        let mut after = before.clone();
        edit(&mut after);
        self.work.keep(Change::of_preferences(&before, &after));
        self.save().await;
        self.publish()?;
        Ok(Outcome::default())
    }

    /// Changes the preferences that are shown. No score depends on them.
    pub async fn prefer(&mut self, done: String, edit: Box<dyn FnOnce(&mut Preferences)>) -> Done {
        let before = self.work.shown().preferences();
        let mut after = before.clone();
        edit(&mut after);
        self.work.change(Change::of_preferences(&before, &after));
        self.save().await;
        self.publish()?;
        Ok(Outcome { undoable: true, ..Outcome::remark(done) })
    }

    pub async fn undo(&mut self) -> Done {
        if !self.work.can_undo() {
            return Ok(Outcome::remark("There is nothing left to undo."));
        }
        self.work.undo();
        self.refresh().await?;
        Ok(Outcome::remark("Your last change was undone."))
    }

    pub async fn open_sample(&mut self) -> Done {
        self.fetch_sample().await?;
        self.refresh().await
    }

    pub async fn close_sample(&mut self) -> Done {
        self.leave_sample();
        self.refresh().await?;
        Ok(Outcome::remark("The sample is closed."))
    }

    /// Turns to the user's own work, and says whether the sample was open.
    pub fn leave_sample(&mut self) -> bool {
        let was_open = self.work.shows_sample();
        if was_open {
            self.work.close_sample();
            self.host.set_sample_is_open(false);
            // Its results must not stand for a moment without the notice that they are invented.
            self.state.clear_results();
        }
        was_open
    }

    async fn fetch_sample(&mut self) -> Result<(), Failure> {
        if !self.open_club_sample() {
            for StoredFile { id: FileId(path), .. } in sample::files() {
                self.host.keep_as(&self.host.asset(&path).await?, &path);
            }
            self.work.open_sample();
        }
        self.host.set_sample_is_open(true);
        self.state.report.set(None);
        Ok(())
    }

    async fn commit(&mut self, change: Change, done: String) -> Done {
        if change.is_empty() {
            return Ok(Outcome::remark("Nothing needed changing."));
        }
        let problems = self.apply(change).await?;
        // What was refused must not also be called saved.
        let remarks = if problems.is_empty() { vec![done] } else { Vec::new() };
        Ok(Outcome { remarks, problems, undoable: true })
    }

    /// Makes a change that can be undone, and gives the warnings that it brings.
    async fn apply(&mut self, change: Change) -> Result<Vec<String>, Failure> {
        let known = self.profile_warnings();
        self.work.change(change);
        self.refresh().await?;
        let mut warnings = self.profile_warnings();
        warnings.retain(|warning| !known.contains(warning));
        warnings.truncate(WARNINGS_SHOWN);
        Ok(warnings)
    }

    /// The report that is shown, unless it is the sample's.
    fn own_report(&self) -> Option<Arc<Report>> {
        if self.work.shows_sample() { None } else { self.state.report.try_get_untracked().flatten() }
    }

    /// What the report has against the user's answers and corrections.
    fn profile_warnings(&self) -> Vec<String> {
        let report = self.state.report.try_get_untracked().flatten();
        let notes = report.iter().flat_map(|report| &report.notes);
        notes
            .filter(|note| note.file.is_empty() && note.level > Level::Info)
            .map(|note| note.message.clone())
            .collect()
    }

    /// Scores a workspace. The worker answers for that workspace from then on.
    async fn score(&mut self, workspace: &Workspace, sample: bool) -> Result<Scored, Failure> {
        // A club's sample may be dated in an event that is still to come.
        let today = if sample { None } else { Some(date(&now()).to_owned()) };
        let Site { programmes, logs, .. } = self.settings.site.clone();
        let event_logs = logs.filter(|_| !sample).map(|logs| logs.into_iter().map(|log| log.name).collect());
        let profile = Profile { programmes, event_logs, sample, today, ..workspace.profile()? };
        loop {
            let files = self.files_to_score(workspace);
            self.engine.turn_to(profile.clone(), files);
            let scored = self.engine.score().await?;
            if !self.finds_new_copy(&workspace.files, &scored.report).await? {
                return Ok(scored);
            }
        }
    }

    /// Scores a workspace that may not be kept, so the worker goes on answering for the one shown.
    async fn try_out(&mut self, workspace: &Workspace) -> Result<Arc<Report>, Failure> {
        let inputs = self.engine.inputs();
        let trial = self.score(workspace, false).await;
        self.engine.turn_to(inputs.profile, inputs.files);
        Ok(trial?.report)
    }

    fn publish(&self) -> Result<(), Failure> {
        let (own, shown, is_sample) = (self.work.own(), self.work.shown(), self.work.shows_sample());
        let profile = shown.profile();
        self.state.saved.set(Some(Saved {
            own_files: if is_sample { Vec::new() } else { own.files.clone() },
            set_aside: if is_sample { Vec::new() } else { own.set_aside.clone() },
            others: self.work.others(),
            has_contacts_or_files: !shown.files.is_empty()
                || profile.as_ref().is_ok_and(|profile| !profile.added.is_empty()),
            is_sample,
            can_undo: self.work.can_undo(),
            needs_backup: own.needs_backup(),
        }));
        // A club's drafts and records are the user's own, even beside the sample.
        let Preferences { following, asked, marks, visits, .. } = shown.preferences();
        self.state.preferences.set(Preferences { following, asked, marks, visits, ..own.preferences() });
        self.state.troubles.set(self.troubles(self.state.report.try_get_untracked().flatten().as_deref()));
        self.watch_files();
        self.state.profile.set(profile?);
        Ok(())
    }

    fn troubles(&self, report: Option<&Report>) -> Vec<String> {
        let is_clubs = |name: &str| self.settings.files.iter().any(|file| file.name == name);
        let notes = report.iter().flat_map(|report| &report.notes);
        let unusable = notes.filter(|note| note.level == Level::Error && is_clubs(&note.file));
        let mut troubles = self.settings.troubles.clone();
        troubles.extend(unusable.map(|note| format!("{}: {}", note.file, note.message)));
        troubles.extend(self.copies_set_aside());
        troubles.extend(report.into_iter().flat_map(|report| self.copies_in_zips(report)));
        troubles.extend(self.storage.trouble.map(String::from));
        troubles
    }
}
