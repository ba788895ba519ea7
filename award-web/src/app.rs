//! The state that every view shares, and the ways to change it or ask about it.

use std::sync::Arc;

use award_core::{ContactEdit, ContactQuery, Profile, Report};
use award_workspace::protocol::{Download, Request};
use award_workspace::{Preferences, StoredFile};
use futures::channel::mpsc::UnboundedSender;
use leptos::prelude::*;

use crate::components::Draft;
use crate::host::Host;
use crate::navigation::Navigation;
use crate::route::Route;
use crate::session::{self, Busy, Failure, Outcome, Prompt, Session, Task};

/// The session writes these signals and the views read them.
#[derive(Clone, Copy)]
pub struct App {
    tasks: StoredValue<UnboundedSender<Task>, LocalStorage>,
    host: StoredValue<Host, LocalStorage>,
    pub navigation: Navigation,
    pub title: RwSignal<String>,
    /// `None` until the saved work has been read.
    pub saved: RwSignal<Option<Saved>>,
    pub profile: RwSignal<Profile>,
    pub preferences: RwSignal<Preferences>,
    /// `None` until the first scoring.
    pub report: RwSignal<Option<Arc<Report>>>,
    /// Whether the browser has refused to keep the saved work for good.
    pub may_be_erased: RwSignal<bool>,
    /// Whether there is a sample that shows this site's awards.
    pub offers_sample: RwSignal<bool>,
    /// How many tasks are under way or waiting.
    pub pending: RwSignal<usize>,
    pub busy: RwSignal<Option<Busy>>,
    /// What the last thing that the user did came to.
    pub outcome: RwSignal<Outcome>,
    /// What stays wrong, such as a club file that cannot be loaded.
    pub troubles: RwSignal<Vec<String>>,
    pub prompt: RwSignal<Option<Prompt>>,
    /// Kept here so that it outlasts a visit to one contact.
    pub contact_list: RwSignal<ContactList>,
    /// Likewise what is typed in the catalogue's search, and the claims that a secretary has dropped.
    pub catalogue_search: Draft,
    pub claims: RwSignal<Vec<web_sys::File>, LocalStorage>,
}

/// How the workspace stands.
#[derive(Clone, Default, PartialEq)]
pub struct Saved {
    /// The files that the user may remove, as against the club's and the sample's.
    pub own_files: Vec<StoredFile>,
    pub has_contacts_or_files: bool,
    pub is_sample: bool,
    pub can_undo: bool,
    pub needs_backup: bool,
}

/// Which contacts are listed.
#[derive(Clone, Default, PartialEq)]
pub struct ContactList {
    pub query: ContactQuery,
    pub offset: usize,
}

pub fn use_app() -> App {
    expect_context()
}

impl App {
    pub fn start(host: Host, whole_page: bool) -> Self {
        let (tasks, queue) = futures::channel::mpsc::unbounded();
        let app = Self {
            tasks: StoredValue::new_local(tasks),
            host: StoredValue::new_local(host.clone()),
            navigation: Navigation::new(whole_page, &host),
            title: RwSignal::new("Award Tracker".into()),
            saved: RwSignal::default(),
            profile: RwSignal::default(),
            preferences: RwSignal::default(),
            report: RwSignal::default(),
            may_be_erased: RwSignal::default(),
            offers_sample: RwSignal::default(),
            pending: RwSignal::default(),
            busy: RwSignal::default(),
            outcome: RwSignal::default(),
            troubles: RwSignal::default(),
            prompt: RwSignal::default(),
            contact_list: RwSignal::default(),
            catalogue_search: Draft::default(),
            claims: RwSignal::new_local(Vec::new()),
        };
        wasm_bindgen_futures::spawn_local(session::serve(Session::new(app, host), queue));
        app.run("Starting", Session::start);
        app
    }

    /// Something from the report, or its default before there is one.
    pub fn read<T: Default>(self, read: impl FnOnce(&Report) -> T) -> T {
        self.report.get().map(|report| read(&report)).unwrap_or_default()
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
        self.enqueue(Task { label, work: Box::new(move |session| Box::pin(work(session))) });
    }

    fn enqueue(self, task: Task) {
        self.pending.update(|pending| *pending += 1);
        self.tasks.try_with_value(|tasks| tasks.unbounded_send(task).is_ok());
    }

    /// The address of the manual that ships with the page.
    pub fn manual(self) -> String {
        self.host.read_value().manual()
    }

    /// Stops the scoring that is under way.
    pub fn cancel(self) {
        self.host.read_value().engine().cancel();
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
        self.contact_list.set(ContactList { query, offset: 0 });
        self.navigation.go(Route::Contacts);
    }
}
