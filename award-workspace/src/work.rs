//! One visit: the user's workspace, what is not yet saved, what can be undone, and the sample beside it all.

use std::collections::VecDeque;

use crate::{Change, Workspace, sample};

const UNDO_STEPS: usize = 50;

/// A workspace, and the changes that would take it back.
#[derive(Debug, Default)]
struct Undoable {
    workspace: Workspace,
    inverses: VecDeque<Change>,
}

impl Undoable {
    fn change(&mut self, change: &Change) {
        let before = self.workspace.clone();
        self.workspace.apply(change);
        if self.inverses.len() == UNDO_STEPS {
            self.inverses.pop_front();
        }
        self.inverses.push_back(Change::between(&self.workspace, &before));
    }

    fn undo(&mut self) -> Option<Change> {
        self.inverses.pop_back().inspect(|inverse| self.workspace.apply(inverse))
    }
}

/// The state of one visit. While the sample is open, changes go to it alone, and none of them is ever saved.
#[derive(Debug, Default)]
pub struct Work {
    own: Undoable,
    sample: Option<Undoable>,
    unsaved: Vec<Change>,
}

impl Work {
    /// The user's own workspace, even while the sample is open.
    pub fn own(&self) -> &Workspace {
        &self.own.workspace
    }

    /// The workspace to score and show.
    pub fn shown(&self) -> &Workspace {
        &self.sample.as_ref().unwrap_or(&self.own).workspace
    }

    /// Whether that is the sample.
    pub fn shows_sample(&self) -> bool {
        self.sample.is_some()
    }

    /// Shows a fresh sample.
    pub fn open_sample(&mut self) {
        self.open_sample_of(sample::workspace());
    }

    /// Shows this workspace as the sample.
    pub fn open_sample_of(&mut self, workspace: Workspace) {
        self.sample = Some(Undoable { workspace, ..Undoable::default() });
    }

    /// Forgets the sample and all that was done to it.
    pub fn close_sample(&mut self) {
        self.sample = None;
    }

    /// Changes the workspace that is shown.
    pub fn change(&mut self, change: Change) {
        if let Some(sample) = &mut self.sample {
            sample.change(&change);
        } else {
            self.own.change(&change);
            self.unsaved.push(change);
        }
    }

    /// Changes the user's own workspace, with no step for Undo.
    pub fn keep(&mut self, change: Change) {
        self.own.workspace.apply(&change);
        self.unsaved.push(change);
    }

    /// Whether [`Self::undo`] would do anything.
    pub fn can_undo(&self) -> bool {
        !self.sample.as_ref().unwrap_or(&self.own).inverses.is_empty()
    }

    /// Takes back the last change to the workspace that is shown.
    pub fn undo(&mut self) {
        match &mut self.sample {
            Some(sample) => _ = sample.undo(),
            None => self.unsaved.extend(self.own.undo()),
        }
    }

    /// The changes that storage has not yet taken. They apply to whatever is stored by now.
    pub fn unsaved(&self) -> &[Change] {
        &self.unsaved
    }

    /// Storage has taken those changes, and now holds `stored`, with the changes of other tabs too.
    pub fn saved(&mut self, stored: Workspace) {
        self.own.workspace = stored;
        self.unsaved.clear();
    }
}
