//! Matches confirmations with the contacts that they confirm.

use rustc_hash::FxHashMap;

use super::NEIGHBOURS;
use super::agreement::{may_confirm, same_mode, same_spot};
use crate::base::time::{MINUTE, Moment};
use crate::logbook::Contact;

const SAME_CONFIRMATION: i64 = 30 * MINUTE;
/// How many contacts on each side a download may fall back on when nearer ones are taken.
const RIVALS: usize = 6;

/// Gives back the downloads that match nothing.
pub fn confirm(contacts: &mut [Contact], downloads: Vec<Contact>) -> Vec<Contact> {
    if downloads.is_empty() || contacts.is_empty() {
        return downloads;
    }
    let matches = nearest_matches(contacts, &downloads);
    let mut unmatched = Vec::new();
    for (download, found) in downloads.into_iter().zip(matches) {
        match found {
            Some(index) => contacts[index].absorb(download),
            None => unmatched.push(download),
        }
    }
    unmatched
}

/// Pairs downloads with contacts one to one: like with like, then the closest, then those of the very same mode.
fn nearest_matches(contacts: &[Contact], downloads: &[Contact]) -> Vec<Option<usize>> {
    let mut by_call: FxHashMap<&str, Vec<(Moment, usize)>> =
        downloads.iter().map(|download| (&*download.call, Vec::new())).collect();
    for (index, contact) in contacts.iter().enumerate() {
        by_call.get_mut(&*contact.call).into_iter().for_each(|times| times.push((contact.time, index)));
    }
    by_call.values_mut().for_each(|times| times.sort_unstable());

    let mut pairs = Vec::new();
    for (position, download) in downloads.iter().enumerate() {
        let times = &by_call[&*download.call];
        let (earlier, later) = times.split_at(times.partition_point(|entry| entry.0 < download.time));
        for side in [&mut earlier.iter().rev() as &mut dyn Iterator<Item = _>, &mut later.iter()] {
            let near = side
                .take(NEIGHBOURS)
                .map(|&(time, index): &(Moment, usize)| (time.apart(download.time), index));
            let fitting = near
                .take_while(|pair| pair.0 <= SAME_CONFIRMATION)
                .filter(|pair| may_confirm(&contacts[pair.1], download));
            pairs.extend(fitting.take(RIVALS).map(|(apart, index)| {
                (
                    !same_spot(&contacts[index], download),
                    apart,
                    !same_mode(&contacts[index], download),
                    position,
                    index,
                )
            }));
        }
    }
    pairs.sort_unstable();

    let mut matches = vec![None; downloads.len()];
    let mut taken = vec![false; contacts.len()];
    for (.., position, index) in pairs {
        if matches[position].is_none() && !taken[index] {
            (matches[position], taken[index]) = (Some(index), true);
        }
    }
    matches
}
