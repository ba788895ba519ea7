//! What has been typed or dropped on a page, and outlasts a visit to another.

use leptos::prelude::*;

use crate::components::Draft;

const DETAILS: [&str; 10] =
    ["Name", "State", "Country", "Net", "Band", "Mode", "Module", "Role", "Stations", "Tags"];

#[derive(Clone, Copy, Default)]
pub struct Drafts {
    pub catalogue_search: Draft,
    /// The calls, band, mode and net of Whom to work.
    pub on_the_air: [Draft; 4],
    /// The same, as they were last ranked.
    pub ranked: RwSignal<[String; 4]>,
    pub new_contact: NewContact,
    /// Those that a secretary has dropped.
    pub claims: RwSignal<Vec<web_sys::File>, LocalStorage>,
}

/// A contact that is being typed in.
#[derive(Clone, Copy)]
pub struct NewContact {
    pub call: Draft,
    pub date: Draft,
    pub time: Draft,
    pub clock: Draft,
    /// By heading.
    pub details: [(&'static str, Draft); DETAILS.len()],
}

impl Default for NewContact {
    fn default() -> Self {
        Self {
            call: Draft::default(),
            date: Draft::default(),
            time: Draft::default(),
            clock: Draft::new("local"),
            details: DETAILS.map(|heading| (heading, Draft::default())),
        }
    }
}

impl Drafts {
    pub(super) fn clear(self) {
        let NewContact { call, time, details, .. } = self.new_contact;
        let details = details.map(|(_, value)| value);
        for draft in [self.catalogue_search, call, time].into_iter().chain(self.on_the_air).chain(details) {
            draft.set("");
        }
        self.ranked.set(Default::default());
        self.claims.set(Vec::new());
    }
}
