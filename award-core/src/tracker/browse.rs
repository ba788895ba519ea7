//! The contact table, a page at a time.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::order::ContactOrder;
use super::{Scored, Tracker};
use crate::base::groups::distinct;
use crate::logbook::{self, ContactIndex, KeyFinder, Logbook};
use crate::report::Contact;
use crate::scope::{Scope, reasons};

/// Which contacts to list. They come newest first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct ContactQuery {
    /// Words that must all appear in the call, date, band, mode, place, net, name, comment or tags.
    pub search: String,
    /// Only contacts that some claim uses, or only those that none does.
    pub used: Option<bool>,
    /// Only the contacts with these keys.
    pub keys: Option<Vec<String>>,
}

data! {
    /// Some of the contacts that match a query.
    pub struct ContactPage {
        /// How many match in all.
        pub total: u32,
        /// The position of the first row among them.
        pub offset: u32,
        /// The rows.
        pub rows: Vec<ContactRow>,
    }

    /// A contact, and what became of it.
    pub struct ContactRow {
        /// The contact.
        pub contact: Contact,
        /// Whether any claim uses it.
        pub used: bool,
        /// The awards that use it, or else the chief reason why none does.
        pub verdict: String,
    }
}

/// What scrolling must not work out again.
#[derive(Default)]
pub struct Table {
    /// For each contact used, the positions of the programmes and awards that use it.
    uses: FxHashMap<ContactIndex, Vec<(usize, usize)>>,
    asked: Option<(ContactQuery, ContactOrder)>,
    matches: Vec<ContactIndex>,
}

impl Tracker {
    /// Up to `limit` of the matching contacts, from `offset`.
    pub fn contacts(&mut self, query: &ContactQuery, offset: usize, limit: usize) -> ContactPage {
        self.contacts_by(query, ContactOrder::default(), offset, limit)
    }

    /// The same in another order.
    pub fn contacts_by(
        &mut self,
        query: &ContactQuery,
        order: ContactOrder,
        offset: usize,
        limit: usize,
    ) -> ContactPage {
        self.with_table(query, order, |scored, table| {
            let scopes: Vec<_> =
                scored.programmes.iter().map(|programme| Scope::bare(scored.book, programme)).collect();
            let row = |&index: &ContactIndex| {
                let contact = &scored.book.contacts[index];
                let names = |uses: &Vec<(usize, usize)>| {
                    uses.iter()
                        .map(|&(at, award)| &*scopes[at].programme.awards[award].name)
                        .collect::<Vec<_>>()
                };
                let used = table.uses.get(&index).map(|uses| names(uses).join(", "));
                ContactRow {
                    contact: Contact::new(scored.book, contact),
                    used: used.is_some(),
                    verdict: used.unwrap_or_else(|| chief_reason(&scopes, contact)),
                }
            };
            ContactPage {
                total: table.matches.len() as u32,
                offset: offset as u32,
                rows: table.matches.iter().skip(offset).take(limit).map(row).collect(),
            }
        })
    }

    /// The keys of all the matching contacts, for changing them together.
    pub fn contact_keys(&mut self, query: &ContactQuery) -> Vec<String> {
        self.with_table(query, ContactOrder::default(), |scored, table| {
            table.matches.iter().map(|&index| scored.book.contacts[index].key()).collect()
        })
    }

    fn with_table<T>(
        &mut self,
        query: &ContactQuery,
        order: ContactOrder,
        read: impl FnOnce(&Scored, &Table) -> T,
    ) -> T {
        let kept = self.table.take();
        let scored = self.scored();
        let mut table = kept.unwrap_or_else(|| Table::new(&scored));
        let asked = Some((query.clone(), order));
        if table.asked != asked {
            table.search(scored.book, query);
            order.sort(scored.book, &mut table.matches);
            table.asked = asked;
        }
        let result = read(&scored, &table);
        self.table = Some(table);
        result
    }
}

impl Table {
    fn new(scored: &Scored) -> Self {
        let mut table = Self::default();
        for (at, outcome) in scored.outcomes.iter().enumerate() {
            for (award, pick) in outcome.assessments.iter().enumerate().flat_map(|(award, found)| {
                found
                    .with_endorsements()
                    .flat_map(|own| own.worked.picks().chain(own.claimed().picks()))
                    .map(move |pick| (award, pick))
            }) {
                let uses = table.uses.entry(pick.contact).or_default();
                if uses.last() != Some(&(at, award)) {
                    uses.push((at, award));
                }
            }
        }
        table
    }

    fn search(&mut self, book: &Logbook, query: &ContactQuery) {
        let contacts = &book.contacts;
        self.matches = match &query.keys {
            Some(keys) => {
                let finder = KeyFinder::new(contacts, keys);
                distinct(keys.iter().filter_map(|key| finder.find(key))).into_iter().rev().collect()
            }
            None => (0..contacts.len()).rev().collect(),
        };
        let search = query.search.to_lowercase();
        let mut text = String::new();
        self.matches.retain(|index| {
            query.used.is_none_or(|wanted| self.uses.contains_key(index) == wanted)
                && (search.is_empty() || mentions(book, &contacts[*index], &search, &mut text))
        });
    }
}

fn mentions(book: &Logbook, contact: &logbook::Contact, search: &str, text: &mut String) -> bool {
    let place = [
        contact.band.map(|band| band.name()),
        contact.mode.as_ref().map(|mode| mode.label()),
        contact.state.map(|state| state.code()),
    ];
    let wording = [contact.net.as_deref(), contact.text(crate::read::Field::Name)].into_iter().flatten();
    text.clear();
    for part in [Some(&*contact.call)]
        .into_iter()
        .chain(place)
        .flatten()
        .chain(wording)
        .chain(contact.remarks())
        .chain(contact.tags.iter())
    {
        text.extend(part.chars().flat_map(char::to_lowercase).chain([' ']));
    }
    let in_date = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit()) && contact.time.day().to_string().contains(word)
    };
    // Two letters are a state's code, and would be found in the names of many other places.
    let in_place = |word: &str| {
        let names = || {
            let state = contact.state.map(|state| state.name().to_owned());
            state.into_iter().chain(contact.dxcc.map(|dxcc| book.prefixes.name(dxcc)))
        };
        let is_whole = |name: &str| name.split(' ').any(|own| own == word);
        names()
            .map(|name| name.to_lowercase())
            .any(|name| is_whole(&name) || (word.len() > 2 && name.contains(word)))
    };
    let is_found =
        |word: &str| text.contains(word.trim_start_matches('#')) || in_date(word) || in_place(word);
    search.split_whitespace().all(is_found)
}

fn chief_reason(scopes: &[Scope], contact: &logbook::Contact) -> String {
    let concerned = scopes.iter().filter(|scope| scope.programme.takes_contacts() && scope.concerns(contact));
    match concerned.map(|scope| reasons::why_outside(scope, contact)).min() {
        Some(Some(cause)) => cause,
        Some(None) => "A spare: other contacts give the same.".into(),
        None => "It is not on a net or with a member that these awards count.".into(),
    }
}
