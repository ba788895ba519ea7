//! Makes one contact of the records that tell of the same one.

mod agreement;
mod downloads;
mod repeats;

use std::sync::Arc;

pub use agreement::{NEIGHBOURS, SAME_CONTACT};

use super::contact::Contact;
use crate::base::order::Arrange;
use crate::base::time_zone::TimeZone;
use crate::read::{Channel, Record, Void};

/// The contacts, oldest first.
pub fn merge(logs: &[&[Arc<Record>]], time_zone: Option<&TimeZone>) -> Vec<Contact> {
    let [mut logged, mut lotw, mut credits, mut inbox] = [const { Vec::new() }; 4];
    for (file, records) in logs.iter().enumerate() {
        for (position, record) in records.iter().enumerate() {
            let time = match time_zone {
                Some(zone) if record.local => zone.utc(record.time),
                _ => record.time,
            };
            let queue = match record.channel {
                _ if record.is_listed_credit() => &mut credits,
                Channel::Log => &mut logged,
                Channel::Lotw => &mut lotw,
                Channel::EqslInbox => &mut inbox,
            };
            queue.push((time, file, position));
        }
    }
    let merged = |queue: Vec<_>, room| repeats::merge(queue, room, logs, time_zone.is_some());
    // Room for every download spares moving the log's contacts when some match nothing.
    let mut contacts = merged(logged, lotw.len() + credits.len() + inbox.len());
    let [lotw, credits, inbox] = [lotw, credits, inbox].map(|queue| merged(queue, 0));

    let logged = contacts.len();
    for downloads in [lotw, credits] {
        let unmatched = downloads::confirm(&mut contacts, downloads);
        contacts.extend(unmatched);
    }
    let mut unmatched = downloads::confirm(&mut contacts, inbox);
    // Anyone can send an eQSL card, so beside a log it proves no contact by itself.
    if !contacts.is_empty() {
        unmatched.iter_mut().for_each(|card| card.void = card.void.or(Some(Void::Unmatched)));
    }
    contacts.extend(unmatched);
    let only_downloaded = contacts.split_off(logged);
    interleave(&mut contacts, only_downloaded);
    contacts
}

/// Puts `others` among contacts that are in order. Sorting them all would move each by a leap through memory.
fn interleave(contacts: &mut Vec<Contact>, mut others: Vec<Contact>) {
    let place = |contact: &Contact| (contact.sources[0].file, contact.sources[0].record.number);
    let order = |a: &Contact, b: &Contact| a.time.cmp(&b.time).then_with(|| place(a).cmp(&place(b)));
    others.arrange_by(order);
    let mut unmoved = contacts.len();
    contacts.resize_with(unmoved + others.len(), Contact::default);
    while let Some(last) = others.pop() {
        while unmoved > 0 && order(&contacts[unmoved - 1], &last).is_gt() {
            contacts.swap(unmoved - 1, unmoved + others.len());
            unmoved -= 1;
        }
        contacts[unmoved + others.len()] = last;
    }
}
