//! Makes one contact of the records that tell of the same one.

use rustc_hash::FxHashMap;

use super::Contact;
use crate::base::text::Text;
use crate::base::time::{MINUTE, Moment};
use crate::base::time_zone::TimeZone;
use crate::radio::Source;
use crate::read::{Record, tags};

pub const SAME_CONTACT: i64 = 2 * MINUTE;
const SAME_CONFIRMATION: i64 = 30 * MINUTE;
/// How many contacts with one call are compared each way. It keeps a log of one repeated call linear.
pub const NEIGHBOURS: usize = 64;
/// How many contacts on each side a download may fall back on when nearer ones are taken.
const RIVALS: usize = 3;
const LONGEST_JOINED_COMMENT: usize = 500;

/// Where the first record of a contact stands.
struct Origin {
    file: usize,
    position: usize,
}

/// The contacts, oldest first, and how many records of each log were merged away.
pub fn merge(logs: &[&[Record]], zone: Option<&TimeZone>) -> (Vec<Contact>, Vec<u32>) {
    let mut merged = vec![0; logs.len()];
    let (mut contacts, mut origins) = without_repeats(logs, None, zone, &mut merged);
    let logged = contacts.len();
    for source in Source::ALL {
        let (downloads, download_origins) = without_repeats(logs, Some(source), zone, &mut merged);
        let matches = nearest_matches(&contacts, &downloads);
        if contacts.is_empty() {
            (contacts, origins) = (downloads, download_origins);
            continue;
        }
        for ((download, origin), found) in downloads.into_iter().zip(download_origins).zip(matches) {
            if let Some(index) = found {
                absorb(&mut contacts[index], &download);
                merged[origin.file] += 1;
            } else {
                contacts.push(download);
                origins.push(origin);
            }
        }
    }
    if contacts.len() > logged {
        let mut origins = origins.iter();
        contacts.sort_by_cached_key(|contact| {
            (contact.time, origins.next().map(|origin| (origin.file, origin.position)))
        });
    }
    (contacts, merged)
}

/// Merges the records that came from one kind of download, or from none.
fn without_repeats(
    logs: &[&[Record]],
    download: Option<Source>,
    zone: Option<&TimeZone>,
    merged: &mut [u32],
) -> (Vec<Contact>, Vec<Origin>) {
    let mut queue: Vec<(Moment, usize, usize)> = Vec::new();
    for (file, records) in logs.iter().enumerate() {
        let wanted = records.iter().enumerate().filter(|(_, record)| record.download == download);
        queue.extend(wanted.map(|(position, record)| match zone {
            Some(zone) if record.local => (zone.utc(record.time), file, position),
            _ => (record.time, file, position),
        }));
    }
    queue.sort();

    let mut contacts: Vec<Contact> = Vec::with_capacity(queue.len());
    let mut origins = Vec::with_capacity(queue.len());
    let mut latest: FxHashMap<&str, usize> = FxHashMap::default();
    let mut previous_with_call: Vec<Option<usize>> = Vec::with_capacity(queue.len());
    for (place, &(time, file, position)) in queue.iter().enumerate() {
        let record = &logs[file][position];
        // Forgetting calls that are too old to merge keeps the map small, and so in the processor's cache.
        if contacts.last().is_some_and(|newest| newest.time.apart(time) > SAME_CONTACT) {
            latest.clear();
            latest.shrink_to(NEIGHBOURS);
        }
        let last = latest.get(&*record.call).copied();
        let same = std::iter::successors(last, |&index| previous_with_call[index])
            .take(NEIGHBOURS)
            .take_while(|&index| contacts[index].time.apart(time) <= SAME_CONTACT)
            .find(|&index| agree(&contacts[index], record));
        if let Some(index) = same {
            absorb(&mut contacts[index], record);
            merged[file] += 1;
            continue;
        }
        if queue.get(place + 1).is_some_and(|next| next.0.apart(time) <= SAME_CONTACT) {
            latest.insert(&record.call, contacts.len());
        }
        previous_with_call.push(last);
        origins.push(Origin { file, position });
        let settled = Record { time, local: record.local && zone.is_none(), ..record.clone() };
        contacts.push(Contact {
            record: settled,
            logged_time: record.time,
            logged_state: record.state,
            ..Contact::default()
        });
    }
    (contacts, origins)
}

/// Pairs downloads with contacts one to one, closest pairs first.
fn nearest_matches(contacts: &[Contact], downloads: &[Contact]) -> Vec<Option<usize>> {
    let mut matches = vec![None; downloads.len()];
    if downloads.is_empty() || contacts.is_empty() {
        return matches;
    }
    let mut by_call: FxHashMap<&str, Vec<(Moment, usize)>> = FxHashMap::default();
    for (index, contact) in contacts.iter().enumerate() {
        by_call.entry(&contact.call).or_default().push((contact.time, index));
    }
    by_call.values_mut().for_each(|times| times.sort());
    let mut pairs = Vec::new();
    for (position, download) in downloads.iter().enumerate() {
        let times = by_call.get(&*download.call).map_or(&[][..], Vec::as_slice);
        let middle = times.partition_point(|entry| entry.0 < download.time);
        let (earlier, later) = times.split_at(middle);
        for side in [&mut earlier.iter().rev() as &mut dyn Iterator<Item = _>, &mut later.iter()] {
            let near =
                side.take(NEIGHBOURS).map(|&(time, index)| (time.apart(download.time), position, index));
            let near = near.take_while(|pair| pair.0 <= SAME_CONFIRMATION);
            pairs.extend(near.filter(|pair| agree(&contacts[pair.2], download)).take(RIVALS));
        }
    }
    pairs.sort();
    let mut taken = vec![false; contacts.len()];
    for (_, position, index) in pairs {
        if matches[position].is_none() && !taken[index] {
            (matches[position], taken[index]) = (Some(index), true);
        }
    }
    matches
}

/// Whether nothing that both records state tells them apart.
fn agree(a: &Record, b: &Record) -> bool {
    fn compatible<T: PartialEq>(a: &Option<T>, b: &Option<T>) -> bool {
        a.is_none() || b.is_none() || a == b
    }
    compatible(&a.band, &b.band)
        && compatible(&a.state, &b.state)
        && compatible(&a.module, &b.module)
        && a.mode.as_ref().zip(b.mode.as_ref()).is_none_or(|(a, b)| a.agrees_with(b))
        // With no time of day, only the net can show that there were two contacts.
        && (a.timed || b.timed || compatible(&a.net, &b.net))
}

fn absorb(contact: &mut Contact, other: &Record) {
    fn fill<T: Clone>(own: &mut Option<T>, other: &Option<T>) {
        if own.is_none() {
            own.clone_from(other);
        }
    }
    fill(&mut contact.logged_state, &other.state);
    let own = &mut contact.record;
    fill(&mut own.band, &other.band);
    fill(&mut own.kilohertz, &other.kilohertz);
    fill(&mut own.mode, &other.mode);
    if let (Some(mode), Some(other)) = (&mut own.mode, &other.mode) {
        fill(&mut mode.submode, &other.submode);
    }
    fill(&mut own.dxcc, &other.dxcc);
    fill(&mut own.state, &other.state);
    fill(&mut own.country, &other.country);
    fill(&mut own.city, &other.city);
    fill(&mut own.net, &other.net);
    fill(&mut own.rst_sent, &other.rst_sent);
    fill(&mut own.rst_rcvd, &other.rst_rcvd);
    fill(&mut own.name, &other.name);
    fill(&mut own.labels, &other.labels);
    fill(&mut own.reflector, &other.reflector);
    fill(&mut own.module, &other.module);
    own.confirmed = own.confirmed.union(other.confirmed);
    own.comment = joined(own.comment.take(), &other.comment);
    if other.tags.is_some() && own.tags != other.tags {
        let mut all = own.tags().to_owned();
        other.tags().split(' ').for_each(|tag| tags::add(&mut all, tag));
        own.tags = Some(all.into());
    }
}

fn joined(own: Option<Text>, other: &Option<Text>) -> Option<Text> {
    match (own, other) {
        (Some(own), Some(other)) if own.len() < LONGEST_JOINED_COMMENT && !own.contains(&**other) => {
            Some(if other.contains(&*own) { other.clone() } else { format!("{own}; {other}").into() })
        }
        (own, other) => own.or_else(|| other.clone()),
    }
}
