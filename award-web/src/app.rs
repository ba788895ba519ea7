//! The state that every view shares, and its ways of asking the session for things.

use std::sync::Arc;

use award_core::{ContactEdit, ContactQuery, Profile, Report};
use js_sys::Promise;
use leptos::prelude::*;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::session::{Busy, Message, Session, Update, to_js};

#[derive(Clone, Copy)]
pub struct App {
    session: StoredValue<Session, LocalStorage>,
    pub whole_page: bool,
    /// `None` until the first report.
    pub report: RwSignal<Option<Arc<Report>>>,
    profile: RwSignal<Arc<Profile>>,
    pub own_files: RwSignal<Vec<String>>,
    pub has_sample: RwSignal<bool>,
    pub busy: RwSignal<Busy>,
    pub messages: RwSignal<Vec<Message>>,
    pub can_undo: RwSignal<bool>,
    pub rule_draft: RwSignal<String>,
    pub route: RwSignal<String>,
    pub title: RwSignal<String>,
    /// Moves the view and the focus to the top of the page.
    pub back_to_top: Trigger,
    /// Kept here so that it outlasts a visit to one contact.
    pub contact_query: RwSignal<ContactQuery>,
}

impl App {
    pub fn start(session: Session, whole_page: bool) -> Self {
        let app = Self {
            session: StoredValue::new_local(session.clone()),
            whole_page,
            report: RwSignal::default(),
            profile: RwSignal::default(),
            own_files: RwSignal::default(),
            has_sample: RwSignal::default(),
            busy: RwSignal::default(),
            messages: RwSignal::default(),
            can_undo: RwSignal::default(),
            rule_draft: RwSignal::default(),
            route: RwSignal::default(),
            title: RwSignal::new("Award Tracker".into()),
            back_to_top: Trigger::new(),
            contact_query: RwSignal::default(),
        };
        let listener =
            Closure::<dyn Fn(JsValue)>::new(move |update| match serde_wasm_bindgen::from_value(update) {
                Ok(update) => app.take(update),
                Err(_) => app.messages.set(vec![Message {
                    text: "The result could not be shown. Reload the page.".into(),
                    problem: true,
                }]),
            });
        session.start(&listener.into_js_value());
        app
    }

    fn take(self, update: Update) {
        fn set<T: Send + Sync + 'static>(signal: RwSignal<T>, value: Option<T>) {
            value.into_iter().for_each(|value| signal.set(value));
        }
        set(self.report, update.report.map(|report| Some(Arc::new(report))));
        set(self.profile, update.profile.map(Arc::new));
        set(self.own_files, update.own_files);
        set(self.has_sample, update.has_sample);
        set(self.busy, update.busy);
        set(self.messages, update.messages);
        set(self.can_undo, update.can_undo);
        set(self.rule_draft, update.rule_draft);
        set(self.route, update.route.filter(|route| *route != self.route.get_untracked()));
        set(self.title, update.title);
    }

    pub fn session(self) -> Session {
        self.session.get_value()
    }

    /// The profile that the report was scored with. Views follow the report, so this does not track.
    pub fn profile(self) -> Arc<Profile> {
        self.profile.get_untracked()
    }

    /// The change shows in [`Self::profile`] at once, so that a second one builds on it.
    pub fn change(self, change: impl FnOnce(&mut Profile)) {
        let before = self.profile();
        let mut after = Profile::clone(&before);
        change(&mut after);
        self.session().change_profile(to_js(&*before), to_js(&after));
        self.profile.set(Arc::new(after));
    }

    pub fn edit(self, keys: &[String], change: &dyn Fn(&mut ContactEdit)) {
        self.change(|profile| {
            keys.iter().for_each(|key| change(profile.edits.entry(key.clone()).or_default()))
        });
    }

    /// Asks the tracker once. A `label` shows as progress meanwhile.
    pub fn ask<T: DeserializeOwned>(
        self,
        method: &str,
        args: &[JsValue],
        label: &str,
        then: impl FnOnce(T) + 'static,
    ) {
        when_done(self.session().ask(method, args.iter().collect(), label), move |answer| {
            // The session answers `undefined` after a failure, which it reports itself.
            if let Ok(answer) = serde_wasm_bindgen::from_value(answer) {
                then(answer);
            }
        });
    }

    /// Asks again whenever the report or `args` changes. No question is put while `args` gives `None`.
    pub fn follow<T: DeserializeOwned + Send + Sync + 'static>(
        self,
        method: &'static str,
        label: &'static str,
        args: impl Fn() -> Option<Vec<JsValue>> + 'static,
    ) -> RwSignal<Option<Arc<T>>> {
        let answer = RwSignal::new(None);
        effect(Box::new(move || {
            if let (Some(_), Some(args)) = (self.report.get(), args()) {
                self.ask(method, &args, label, move |value| _ = answer.try_set(Some(Arc::new(value))));
            }
        }));
        answer
    }

    pub fn download(self, method: &str, args: &[JsValue]) {
        self.session().download(method, args.iter().collect());
    }
}

/// Takes a box so that the machinery is compiled once.
pub fn effect(run: Box<dyn Fn()>) {
    Effect::new(run);
}

pub fn when_done(promise: Promise, then: impl FnOnce(JsValue) + 'static) {
    fn wait(promise: Promise, then: Box<dyn FnOnce(JsValue)>) {
        wasm_bindgen_futures::spawn_local(async move {
            if let Ok(value) = wasm_bindgen_futures::JsFuture::from(promise).await {
                then(value);
            }
        });
    }
    wait(promise, Box::new(then));
}
