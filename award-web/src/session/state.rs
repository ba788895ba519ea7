//! What the session tells the views.

use std::sync::Arc;

use award_core::{ContactOrder, ContactQuery, Profile, Report};
use award_workspace::{Person, Preferences, SetAside, StoredFile};
use leptos::prelude::*;
use serde::Deserialize;

use super::drafts::Drafts;
use super::{Busy, Outcome, Prompt};

/// The session writes these signals and the views read them.
#[derive(Clone, Copy, Default)]
pub struct State {
    /// What the club calls its page, if it has said.
    pub title: RwSignal<Option<String>>,
    pub site: RwSignal<Site>,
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
    /// It outlasts a visit to one contact, but not a turn to another log.
    pub contact_list: RwSignal<ContactList>,
    /// The files that are tied to one on the disk, by name.
    pub followed: RwSignal<Vec<(String, Following)>>,
    /// The latest lines of WSJT-X's `ALL.TXT`, the newest first.
    pub heard: RwSignal<String>,
    pub drafts: Drafts,
}

impl State {
    /// Takes away what must not be seen beside another log.
    pub(super) fn clear_results(self) {
        self.report.set(None);
        self.contact_list.set(ContactList::default());
    }

    /// Takes away what one person must not find of another's.
    pub(super) fn clear_person(self) {
        self.clear_results();
        self.drafts.clear();
    }
}

/// What the club has put on its site.
#[derive(Clone, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Site {
    pub programmes: Option<Vec<String>>,
    pub rules: Vec<StoredFile>,
    /// An event's. `None` unless the site names some.
    pub logs: Option<Vec<StoredFile>>,
    /// One for each of its files that is scored.
    pub checksums: Vec<u32>,
    pub has_nets: bool,
    pub has_holders: bool,
}

/// How it goes with a file that is followed.
#[derive(Clone, Copy, PartialEq)]
pub enum Following {
    Live,
    /// The browser wants the user's permission again.
    Paused,
    /// It has been moved or deleted.
    Lost,
}

/// How the workspace stands.
#[derive(Clone, Default, PartialEq)]
pub struct Saved {
    /// The files that the user may remove, as against the club's and the sample's.
    pub own_files: Vec<StoredFile>,
    pub set_aside: Vec<SetAside>,
    /// Everyone else who has work in this browser.
    pub others: Vec<Person>,
    pub has_contacts_or_files: bool,
    pub is_sample: bool,
    pub can_undo: bool,
    pub needs_backup: bool,
}

/// Which contacts are listed.
#[derive(Clone, Default, PartialEq)]
pub struct ContactList {
    pub query: ContactQuery,
    pub order: ContactOrder,
    pub offset: usize,
}
