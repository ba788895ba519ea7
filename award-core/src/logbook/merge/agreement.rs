//! What tells two tellings of a contact apart. A fact that only one of them gives never does.

use crate::base::text::squash;
use crate::base::time::MINUTE;
use crate::logbook::contact::Contact;
use crate::radio::{County, Grid};
use crate::read::{Channel, Field, Record, Void};

pub const SAME_CONTACT: i64 = 2 * MINUTE;
/// How many contacts with one call are compared each way. It keeps a log of one repeated call linear.
pub const NEIGHBOURS: usize = 64;

fn compatible<T: PartialEq>(a: Option<T>, b: Option<T>) -> bool {
    a.is_none() || b.is_none() || a == b
}

/// The records to look in for these fields. There are few, so that merging a record many times over stays linear.
fn tellings<'a>(contact: &'a Contact, fields: &[Field]) -> impl Iterator<Item = &'a Record> + use<'a> {
    contact.records().take(if contact.may_give(fields) { NEIGHBOURS } else { 0 })
}

/// Whether a download may confirm a contact.
pub fn may_confirm(contact: &Contact, download: &Contact) -> bool {
    let is_heard = |contact: &Contact| contact.void == Some(Void::Listener);
    // A log with no times may mark its own credits. Those rows are contacts, and confirm no others of that log.
    let is_of_same_log =
        download.sources[0].record.channel == Channel::Log && share_a_file(contact, download);
    is_heard(contact) == is_heard(download) && !is_of_same_log && same_operation(contact, download)
}

pub fn share_a_file(a: &Contact, b: &Contact) -> bool {
    let is_in_b = |file| b.sources.iter().take(NEIGHBOURS).any(|source| source.file == file);
    a.sources.iter().take(NEIGHBOURS).any(|source| is_in_b(source.file))
}

/// Whether two logs' records may be of one contact.
pub fn may_merge(a: &Contact, b: &Contact) -> bool {
    compatible(a.state, b.state)
        && compatible(a.module, b.module)
        && same_mode(a, b)
        // With no time of day, only the net can show that there were two contacts.
        && (a.timed || b.timed || compatible(a.net.as_ref(), b.net.as_ref()))
        && same_operation(a, b)
}

fn same_operation(a: &Contact, b: &Contact) -> bool {
    compatible(a.band, b.band)
        && compatible(a.mode_group, b.mode_group)
        && compatible(own_call(a), own_call(b))
}

pub fn same_mode(a: &Contact, b: &Contact) -> bool {
    a.mode.as_ref().zip(b.mode.as_ref()).is_none_or(|(a, b)| a.agrees_with(b))
}

/// Whether they agree in state, county, grid and park.
pub fn same_spot(a: &Contact, b: &Contact) -> bool {
    let texts =
        |field| [a, b].map(|contact| tellings(contact, &[field]).find_map(|record| record.text(field)));
    let agree_on = |field, same: &dyn Fn(&str, &str) -> bool| match texts(field) {
        [Some(a), Some(b)] => a == b || same(a, b),
        _ => true,
    };
    let alike = |a: &str, b: &str| squash(a) == squash(b);
    let county = |text: &str| County::parse(text, a.state.or(b.state));
    compatible(a.state, b.state)
        && agree_on(Field::County, &|a, b| alike(a, b) || (county(a).is_some() && county(a) == county(b)))
        && agree_on(Field::Grid, &|a, b| compatible(Grid::parse(a), Grid::parse(b)))
        && [Field::Counties, Field::Grids, Field::Parks, Field::Activity]
            .into_iter()
            .all(|field| agree_on(field, &alike))
}

fn own_call(contact: &Contact) -> Option<&str> {
    tellings(contact, &Record::OWN_CALLS).find_map(Record::own_base_call)
}
