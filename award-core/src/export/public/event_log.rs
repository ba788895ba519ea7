//! The logs of an event's stations as one file, with only the contacts that count.

use std::collections::BTreeMap;

use super::PublicFile;
use crate::attributes::declared::club::{MODULE, REFLECTOR};
use crate::attributes::{Attribute, FormColumn, declared};
use crate::base::order::Arrange;
use crate::export::document::{Cell, Table};
use crate::export::rule_facts::{self, Further};
use crate::logbook::{Basis, Contact, ContactIndex, Event, Side, name_in_stations_log};
use crate::read::Field;
use crate::rules::{Award, Key, Programme};
use crate::scope::Scope;
use crate::{FileKind, Profile};

/// A heading in the station's log, and its value on the hunter's contact.
type Column = (&'static str, fn(&Contact) -> Option<String>);

const USUAL: [Column; 7] = [
    ("Date", |contact| Some(contact.time.day().to_string())),
    ("Call", |contact| contact.end(Side::Own).call().map(String::from)),
    ("My Call", |contact| Some(contact.call.to_string())),
    ("Time", |contact| contact.timed.then(|| contact.time.exact_clock())),
    ("Band", |contact| contact.band.map(|band| band.name().into())),
    ("Mode", |contact| contact.mode.as_ref().map(|mode| mode.name.to_string())),
    ("Submode", |contact| contact.mode.as_ref()?.submode.as_deref().map(String::from)),
];
const STATIONS_PLACE: [Column; 2] = [
    ("MY_STATE", |contact| match contact.state {
        Some(state) if contact.state_is_logged => Some(state.code().into()),
        _ => logged(contact, Field::State),
    }),
    ("MY_DXCC", |contact| match contact.placed_by {
        Basis::Prefix => None,
        _ => contact.dxcc.map(|dxcc| dxcc.to_string()),
    }),
];
const HUNTERS_PLACE: [Column; 2] = [
    ("State", |contact| contact.end(Side::Own).state().map(|state| state.code().into())),
    ("DXCC", |contact| contact.end(Side::Own).dxcc().map(|dxcc| dxcc.to_string())),
];
const REPORTS: [Column; 2] = [
    ("RST Sent", |contact| logged(contact, Field::RstRcvd)),
    ("RST Rcvd", |contact| logged(contact, Field::RstSent)),
];
const ON_REFLECTOR: [Column; 2] = [
    ("Reflector", |contact| contact.reflector.as_deref().map(String::from)),
    ("Module", |contact| contact.module.map(String::from)),
];
const NET: Column = ("Net", |contact| contact.net.as_deref().map(String::from));
const CITY: Column = ("MY_CITY", |contact| logged(contact, Field::City));

fn logged(contact: &Contact, field: Field) -> Option<String> {
    contact.text(field).map(String::from)
}

/// `programmes` are the events, under each of their readings.
pub(crate) fn event_log(event: &Event, programmes: &[&Programme], profile: &Profile) -> Option<PublicFile> {
    let (columns, further) = (columns(programmes), further_fields(programmes));
    let mut rows = Vec::new();
    let mut stations = BTreeMap::<String, u32>::new();
    event.for_each_hunter(profile, |book, _| {
        let mut written = vec![false; book.contacts.len()];
        for scope in programmes.iter().map(|programme| Scope::new(book, programme)) {
            for index in counting(&scope) {
                if std::mem::replace(&mut written[index], true) {
                    continue;
                }
                let contact = scope.contact(index);
                let usual = columns.iter().map(|(_, value)| value(contact));
                let others = further.iter().map(|(_, award, own)| own.value(&scope.context, award, contact));
                let cells: Vec<Cell> = usual.chain(others).map(Cell::from).collect();
                rows.push(((contact.time, cells[1].text(), contact.call.clone()), cells));
                *stations.entry(book.station(contact).to_owned()).or_default() += 1;
            }
        }
    });
    rows.arrange_by(|a, b| a.0.cmp(&b.0));
    let headings =
        columns.iter().map(|column| column.0.to_owned()).chain(further.into_iter().map(|own| own.0));
    let rows = rows.into_iter().map(|(_, cells)| cells).collect();
    let table = Table { headings: headings.collect(), rows, ..Table::default() };
    let file = PublicFile::of("event-log.csv", FileKind::Log, table.without_empty_columns(3))?;
    Some(PublicFile { stations: stations.into_iter().collect(), ..file })
}

/// The contacts that some award or endorsement takes.
fn counting(scope: &Scope) -> Vec<ContactIndex> {
    let filters = scope
        .programme
        .awards
        .iter()
        .flat_map(|award| award.endorse.iter().map(|entry| &entry.filter).chain([&award.filter]));
    filters.flat_map(|filter| scope.select(filter, &scope.eligible).into_ones()).collect()
}

fn columns(programmes: &[&Programme]) -> Vec<Column> {
    let keys = programmes.iter().flat_map(|programme| &programme.keys);
    let read: Vec<&Attribute> = keys.filter_map(Key::attribute).collect();
    let shows = |column| read.iter().any(|attribute| attribute.shown_in.contains(&column));
    let reads_place = |side| read.iter().any(|attribute| declared::tells_of_place(attribute, side));
    let goals_differ = programmes
        .iter()
        .flat_map(|programme| &programme.awards)
        .any(|award| award.goals.len() > 1 || award.endorse.iter().any(|entry| entry.goals.len() > 1));
    let wanted: [(bool, &[Column]); 7] = [
        (true, &USUAL),
        (reads_place(Side::Other), &STATIONS_PLACE),
        (reads_place(Side::Own) || goals_differ, &HUNTERS_PLACE),
        (shows(FormColumn::Reports), &REPORTS),
        (shows(FormColumn::City), &[CITY]),
        (read.contains(&&REFLECTOR) || read.contains(&&MODULE), &ON_REFLECTOR),
        (programmes.iter().any(|programme| programme.reads_nets()), &[NET]),
    ];
    wanted.into_iter().filter(|(is_wanted, _)| *is_wanted).flat_map(|(_, columns)| columns).copied().collect()
}

/// Each with its heading, and the award that asks for it.
fn further_fields<'a>(programmes: &[&'a Programme]) -> Vec<(String, &'a Award, Further)> {
    let mut all: Vec<(String, &Award, Further)> = Vec::new();
    for programme in programmes {
        for award in &programme.awards {
            for further in rule_facts::of_award(programme, award) {
                if let Some(heading) = name_in_stations_log(&further.name)
                    && all.iter().all(|other| other.0 != heading)
                {
                    all.push((heading.to_owned(), award, further));
                }
            }
        }
    }
    all
}
