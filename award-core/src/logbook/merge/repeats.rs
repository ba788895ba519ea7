//! Merges the records of one kind: two exports of a log, or the same download twice.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::agreement::{NEIGHBOURS, SAME_CONTACT, may_merge, same_spot, share_a_file};
use crate::base::time::Moment;
use crate::logbook::contact::{Contact, FiledRecord};
use crate::read::{Record, fetch};

/// A record's time in UTC, its file's position and its own position in that file.
pub type Queued = (Moment, usize, usize);

/// The contacts that the queued records tell of, oldest first, with `room` for so many more.
pub fn merge(
    mut queue: Vec<Queued>,
    room: usize,
    logs: &[&[Arc<Record>]],
    knows_time_zone: bool,
) -> Vec<Contact> {
    queue.sort_unstable();
    let mut merger = Merger { contacts: Vec::with_capacity(queue.len() + room), ..Merger::default() };
    for (place, &(time, file, position)) in queue.iter().enumerate() {
        if place.is_multiple_of(fetch::BATCH) {
            let batch = queue[place..].iter().take(fetch::BATCH);
            fetch::values(batch.map(|&(_, file, position)| &*logs[file][position]));
        }
        let record = &logs[file][position];
        let source = FiledRecord { file, record: record.clone() };
        let contact = Contact::new(source, time, record.local && !knows_time_zone);
        let is_followed = queue.get(place + 1).is_some_and(|next| next.0.apart(time) <= SAME_CONTACT);
        merger.add(&record.call, contact, is_followed);
    }
    merger.finish()
}

#[derive(Default)]
struct Merger<'a> {
    contacts: Vec<Contact>,
    /// Each call's latest contact since the last gap in the log.
    latest: FxHashMap<&'a str, usize>,
    previous_with_call: Vec<Option<usize>>,
    /// Pairs of contacts, the earlier first, that differ only in county, grid or park.
    near_misses: Vec<(usize, usize)>,
}

impl<'a> Merger<'a> {
    /// `is_followed` says that the next record is soon enough to merge with anything before it.
    fn add(&mut self, call: &'a str, contact: Contact, is_followed: bool) {
        let last = self.latest.get(call).copied();
        let candidates = std::iter::successors(last, |&index| self.previous_with_call[index])
            .take(NEIGHBOURS)
            .take_while(|&index| self.contacts[index].time.apart(contact.time) <= SAME_CONTACT)
            .filter(|&index| may_merge(&self.contacts[index], &contact));
        if let Some(index) = candidates.clone().find(|&index| same_spot(&self.contacts[index], &contact)) {
            self.contacts[index].absorb(contact);
        } else {
            self.near_misses.extend(candidates.map(|earlier| (earlier, self.contacts.len())));
            self.latest.extend(is_followed.then_some((call, self.contacts.len())));
            self.previous_with_call.push(last);
            self.contacts.push(contact);
        }
        // Forgetting keeps the map small, and so in the processor's cache.
        if !is_followed && !self.latest.is_empty() {
            self.latest.clear();
            self.latest.shrink_to(NEIGHBOURS);
        }
    }

    /// Within a file a different spot is a county line or a rover. Between files it is two callbooks disagreeing.
    fn finish(self) -> Vec<Contact> {
        let Self { mut contacts, near_misses, .. } = self;
        for &(earlier, later) in &near_misses {
            let (first, second) = (&contacts[earlier], &contacts[later]);
            if !share_a_file(first, second)
                && !first.sources.is_empty()
                && !second.sources.is_empty()
                && may_merge(first, second)
            {
                let second = std::mem::take(&mut contacts[later]);
                contacts[earlier].absorb(second);
            }
        }
        if !near_misses.is_empty() {
            contacts.retain(|contact| !contact.sources.is_empty());
        }
        contacts
    }
}
