//! Makes one contact of the records that tell of the same one.

mod agreement;
mod downloads;
mod repeats;

use std::sync::Arc;

use super::{Contact, key};
use crate::base::time::MINUTE;
use crate::base::time_zone::TimeZone;
use crate::read::{Channel, Record, Void};

pub const SAME_CONTACT: i64 = 2 * MINUTE;
/// How many contacts with one call are compared each way. It keeps a log of one repeated call linear.
pub const NEIGHBOURS: usize = 64;

/// The contacts, oldest first.
pub fn merge(logs: &[&[Arc<Record>]], time_zone: Option<&TimeZone>) -> Vec<Contact> {
    let mut by_channel = repeats::merge(logs, time_zone);
    let mut contacts = std::mem::take(&mut by_channel[Channel::Log as usize]);
    let logged = contacts.len();
    for channel in [Channel::Lotw, Channel::EqslInbox] {
        let mut unmatched =
            downloads::confirm(&mut contacts, std::mem::take(&mut by_channel[channel as usize]));
        // Anyone can send an eQSL card, so beside a log it proves no contact by itself.
        if channel == Channel::EqslInbox && !contacts.is_empty() {
            unmatched.iter_mut().for_each(|card| card.void = card.void.or(Some(Void::Unmatched)));
        }
        contacts.append(&mut unmatched);
    }
    if contacts.len() > logged {
        // The channels are each in order already, and a stable sort only has to interleave them.
        let place = |contact: &Contact| (contact.sources[0].file, contact.sources[0].record.number);
        contacts.sort_by(|a, b| a.time.cmp(&b.time).then_with(|| place(a).cmp(&place(b))));
    }
    key::number_twins(&mut contacts);
    contacts
}
