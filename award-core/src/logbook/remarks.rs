//! Notes about single contacts, of which a large log could have more than anyone would read.

use rustc_hash::FxHashSet;

use super::contact::Contact;
use crate::base::text::{Text, grouped, quoted};
use crate::input::note::{Level, Note};
use crate::radio::ModeGroup;

/// For each file and level.
const LISTED: u32 = 100;

pub struct Remarks<'a> {
    file_names: &'a [String],
    notes: Vec<Note>,
    counts: Vec<[u32; 2]>,
    digital_modes: FxHashSet<Text>,
}

impl<'a> Remarks<'a> {
    pub fn new(file_names: &'a [String]) -> Self {
        Self {
            file_names,
            notes: Vec::new(),
            counts: vec![[0; 2]; file_names.len()],
            digital_modes: FxHashSet::default(),
        }
    }

    /// Files the note under the contact's first record.
    pub fn add(&mut self, level: Level, contact: &Contact, message: &dyn Fn() -> String) {
        let source = &contact.sources[0];
        let count = &mut self.counts[source.file][usize::from(level > Level::Info)];
        *count += 1;
        if *count <= LISTED {
            let message = format!("{} on {}: {}", contact.call, contact.time.day(), message());
            self.notes
                .push(Note::new(level, &self.file_names[source.file], message).at(source.record.number));
        }
    }

    /// Only at the first contact in each such mode.
    pub fn tell_of_unknown_mode(&mut self, contact: &Contact) {
        if let Some(mode) = contact.mode.as_ref().filter(|mode| mode.group == ModeGroup::Digital)
            && !self.digital_modes.contains(&mode.name)
            && self.digital_modes.insert(mode.name.clone())
            && mode.is_unknown()
        {
            self.add(Level::Warning, contact, &|| {
                let name = quoted(&mode.name);
                format!("{name} is no known mode, so contacts in it count as digital. If they were not, correct them.")
            });
        }
    }

    pub fn finish(mut self) -> Vec<Note> {
        for (name, counts) in self.file_names.iter().zip(self.counts) {
            let unlisted: u32 = counts.iter().map(|count| count.saturating_sub(LISTED)).sum();
            if unlisted > 0 {
                let message =
                    format!("{} more notes about its contacts are not listed.", grouped(unlisted.into()));
                self.notes.push(Note::new(Level::Info, name, message));
            }
        }
        self.notes
    }
}
