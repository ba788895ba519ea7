//! What every view shares: the session's state, and the ways to change it or ask about it.

use std::ops::Deref;

use award_core::{Award, AwardKind, ContactEdit, ContactQuery, FileKind, Profile, Report};
use award_workspace::dashboard::following::programme_of;
use award_workspace::protocol::{Download, Request};
use award_workspace::{Preferences, StoredFile};
use leptos::prelude::*;

use crate::host::Host;
use crate::navigation::Navigation;
use crate::route::Route;
use crate::session::{ContactList, Failure, Outcome, Saved, Session, State, Tasks};

/// A view's handle on the running app. It reads as the session's [`State`].
#[derive(Clone, Copy)]
pub struct App {
    state: State,
    tasks: Tasks,
    host: StoredValue<Host, LocalStorage>,
    pub navigation: Navigation,
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

pub fn use_app() -> App {
    expect_context()
}

impl App {
    pub fn start(host: Host, whole_page: bool) -> Self {
        let state = State::default();
        Self {
            state,
            navigation: Navigation::new(whole_page, &host),
            tasks: Tasks::start(state, host.clone()),
            host: StoredValue::new_local(host),
        }
    }

    pub fn title(self) -> String {
        self.title.get().unwrap_or_else(|| "Award Tracker".into())
    }

    /// Something from the report, or its default before there is one.
    pub fn read<T: Default>(self, read: impl FnOnce(&Report) -> T) -> T {
        self.report.get().map(|report| read(&report)).unwrap_or_default()
    }

    /// Whether the site is for nothing but events, so that a visitor needs no log.
    pub fn is_event_site(self) -> bool {
        self.site.read().logs.is_some() && self.read(|report| report.programmes.iter().all(|own| own.event))
    }

    /// The page that the address leads to on this site.
    pub fn page(self) -> Route {
        match self.navigation.route() {
            Route::Awards if self.is_event_site() => Route::Lookup(None),
            route => route,
        }
    }

    /// The awards that are scored from the club's records, for anyone who types a call.
    pub fn awards_to_look_up(self) -> Vec<Award> {
        let has_nets = self.site.read().has_nets;
        self.read(|report| {
            let is_published = |award: &&Award| match award.kind {
                AwardKind::NetControl => has_nets,
                _ => programme_of(report, award).is_some_and(|programme| programme.event),
            };
            report.awards.iter().filter(is_published).cloned().collect()
        })
    }

    /// The club and the first award of the latest rule file, if there is one that names its club.
    pub fn clubs_own_award(self) -> Option<(String, String)> {
        self.read(|report| {
            let has_rules = report.files.iter().any(|file| file.kind == FileKind::Rules);
            let programme = report.programmes.last().filter(|own| has_rules && !own.club.is_empty())?;
            let award = report.awards.iter().find(|award| award.programme == programme.id)?;
            Some((programme.club.clone(), award.name.clone()))
        })
    }

    pub fn own_files(self) -> Vec<StoredFile> {
        self.saved.get().unwrap_or_default().own_files
    }

    pub fn is(self, read: fn(&Saved) -> bool) -> bool {
        self.saved.read().as_ref().is_some_and(read)
    }

    /// Does `work` when all that was asked before it is done. A `label` shows as progress meanwhile.
    pub fn run(
        self,
        label: &'static str,
        work: impl AsyncFnOnce(&mut Session) -> Result<Outcome, Failure> + 'static,
    ) {
        self.tasks.run(label, work);
    }

    /// The address of the manual that ships with the page.
    pub fn manual(self) -> String {
        self.host.read_value().manual()
    }

    /// Stops the scoring that is under way.
    pub fn cancel(self) {
        self.host.read_value().engine().cancel();
    }

    /// Whether this browser can follow a dropped file as it grows.
    pub fn can_follow(self) -> bool {
        self.host.read_value().watcher().is_possible()
    }

    /// Asks the browser for leave to follow the files of an earlier visit. It must come straight from a press.
    pub fn resume_following(self) {
        self.host.read_value().watcher().resume();
    }

    /// Does `then` once the page that is opening has its content from the worker.
    pub fn when_drawn(self, then: impl FnOnce() + 'static) {
        request_animation_frame(move || {
            self.run("", async move |_| {
                request_animation_frame(then);
                Ok(Outcome::default())
            });
        });
    }

    pub fn add_files(self, files: Vec<web_sys::File>) {
        if !files.is_empty() {
            self.run("Opening", async move |session| session.add_files(files).await);
        }
    }

    /// Changes the profile, says `done`, and offers Undo.
    pub fn change(self, done: impl Into<String>, edit: impl FnOnce(&mut Profile) + 'static) {
        self.change_boxed(done.into(), Box::new(edit));
    }

    fn change_boxed(self, done: String, edit: Box<dyn FnOnce(&mut Profile)>) {
        self.run("Scoring", async move |session| session.change_profile(done, edit).await);
    }

    /// Changes the preferences, says `done`, and offers Undo. Nothing is scored again.
    pub fn prefer(self, done: impl Into<String>, edit: impl FnOnce(&mut Preferences) + 'static) {
        let done = done.into();
        self.run("", async move |session| session.prefer(done, Box::new(edit)).await);
    }

    /// Changes the user's own preferences without a word, and with no step for Undo.
    pub fn remember(self, edit: impl Fn(&mut Preferences) + 'static) {
        self.run("", async move |session| session.keep_draft(&edit).await);
    }

    /// Corrects one contact.
    pub fn correct(self, done: &str, key: String, edit: impl FnOnce(&mut ContactEdit) + 'static) {
        self.change(done, move |profile| edit(profile.edits.entry(key).or_default()));
    }

    /// Says that something could not be done.
    pub fn complain(self, problem: &str) {
        self.outcome.set(Outcome::problem(problem));
    }

    /// The worker's latest reply. It is asked again whenever the report or the request changes.
    pub fn follow<R>(
        self,
        label: &'static str,
        request: impl Fn() -> Option<R> + 'static,
    ) -> Signal<Option<R::Reply>>
    where
        R: Request<Reply: Send + Sync> + 'static,
    {
        let reply = RwSignal::new(None);
        let latest = StoredValue::new(0_u32);
        Effect::new(move || {
            *latest.write_value() += 1;
            let turn = latest.get_value();
            let Some(request) = self.report.get().and_then(|_| request()) else { return reply.set(None) };
            self.run(label, async move |session| {
                // Typing or leaving the page may have overtaken it while it waited.
                if latest.try_get_value() == Some(turn) {
                    reply.try_set(Some(session.engine.ask(request).await?));
                }
                Ok(Outcome::default())
            });
        });
        reply.into()
    }

    /// What `fetch` gives, once. It is `None` until then.
    pub fn load<T: Send + Sync + 'static>(
        self,
        fetch: impl AsyncFnOnce(&mut Session) -> Result<T, Failure> + 'static,
    ) -> RwSignal<Option<T>> {
        let loaded = RwSignal::new(None);
        self.run("Opening", async move |session| {
            loaded.try_set(Some(fetch(session).await?));
            Ok(Outcome::default())
        });
        loaded
    }

    /// Has the worker write a file, and saves it.
    pub fn download(self, request: impl Request<Reply = Download> + 'static) {
        self.run("Preparing your file", async move |session| session.download(request).await);
    }

    /// Saves a text as a file.
    pub fn download_text(self, name: String, text: String) {
        self.run("", async move |session| Ok(session.save_as(&name, text.as_bytes().into(), "text/plain")));
    }

    /// Opens the list of contacts on just these.
    pub fn show_contacts(self, keys: Vec<String>) {
        let query = ContactQuery { keys: Some(keys), ..ContactQuery::default() };
        self.contact_list.set(ContactList { query, ..ContactList::default() });
        self.navigation.go(Route::Contacts);
    }
}
