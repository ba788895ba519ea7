//! Changes as data, so that they can be undone, and applied to what another tab has saved.

use award_core::Profile;
use serde::Serialize;

use crate::patch::{self, Object, recast};
use crate::{FileId, Preferences, StoredFile, Workspace};

/// A step from one workspace to the next. It touches only what differs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Change {
    pub(crate) profile: Object,
    pub(crate) add: Vec<StoredFile>,
    pub(crate) remove: Vec<FileId>,
}

impl Change {
    /// The change that turns `from` into `to`.
    pub fn between(from: &Workspace, to: &Workspace) -> Self {
        // A table such as the corrections is emptied entry by entry, which spares those that another tab adds.
        let mut profile = to.profile.clone();
        for (key, _) in from.profile.iter().filter(|(_, value)| value.is_object()) {
            profile.entry(key).or_insert_with(|| Object::new().into());
        }
        Self {
            profile: patch::between(&from.profile, &profile),
            add: to.files.iter().filter(|file| !from.holds(&file.id)).cloned().collect(),
            remove: from.files.iter().map(|file| file.id.clone()).filter(|id| !to.holds(id)).collect(),
        }
    }

    /// An edit to the profile.
    pub fn of_profile(before: &Profile, after: &Profile) -> Self {
        Self::of(before, after)
    }

    /// An edit to the preferences.
    pub fn of_preferences(before: &Preferences, after: &Preferences) -> Self {
        Self::of(before, after)
    }

    /// Takes a file away.
    pub fn removing(id: FileId) -> Self {
        Self { remove: vec![id], ..Self::default() }
    }

    /// Whether it would leave any workspace as it is.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    fn of<T: Serialize>(before: &T, after: &T) -> Self {
        // Both types are structs with text for keys, so they always make an object.
        let [before, after] = [before, after].map(|value| recast::<Object>(value).unwrap_or_default());
        Self { profile: patch::between(&before, &after), ..Self::default() }
    }
}
