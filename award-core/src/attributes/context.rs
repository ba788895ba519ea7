//! What an attribute may look at beside the contact: the logbook, and the conventions of one programme.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::calendar::{Calendar, Clock, DayRule};
use super::members::{Member, Members, Membership, Roll};
use super::value::Texts;
use crate::base::text::{has_words, squash, words};
use crate::base::time::Moment;
use crate::logbook::{Contact, FieldPlaces, Logbook, StationId};
use crate::radio::Region;
use crate::read::{FieldName, ReferenceList, RosterRow};

/// The parts of a rule file that change what an attribute means.
pub(crate) struct Conventions {
    pub programme_id: String,
    pub club: String,
    /// Words in the names of the club's nets.
    pub nets: Vec<String>,
    /// Words in the names of nets that never count.
    pub skip_nets: Vec<String>,
    pub clock: Clock,
    pub day: DayRule,
    pub call_area: AreaRule,
    pub members: Option<Members>,
    /// Filled from the files that are loaded, as is `lists`.
    pub roll: Arc<Roll>,
    /// The latest first.
    pub lists: Vec<Arc<ReferenceList>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum AreaRule {
    #[default]
    Signed,
    State,
}

impl Conventions {
    pub fn is_own_net(&self, name: &str) -> bool {
        self.nets.is_empty() || self.nets.iter().any(|word| has_words(name, word))
    }

    pub fn counts_net(&self, name: &str) -> bool {
        self.is_own_net(name) && !self.skip_nets.iter().any(|word| has_words(name, word))
    }

    pub fn keeps_utc_days(&self) -> bool {
        self.clock == Clock::Utc && self.day == DayRule::Date
    }

    /// The loaded lists of references whose codes stand under this heading.
    pub fn lists_headed<'a>(&'a self, heading: &str) -> impl Iterator<Item = &'a ReferenceList> + use<'a> {
        let heading = squash(heading);
        self.lists.iter().map(Arc::as_ref).filter(move |list| squash(list.heading()) == heading)
    }

    /// Whether a roster row is meant for this programme: it names no club, or this one.
    pub fn applies(&self, row: &RosterRow) -> bool {
        let Some(club) = row.club.as_deref() else { return true };
        let says_more_than_club = words(club).any(|word| !word.eq_ignore_ascii_case("club"));
        (has_words(&self.club, club) && says_more_than_club)
            || has_words(club, &self.programme_id)
            || self.nets.iter().any(|word| has_words(club, word))
    }
}

pub(crate) struct Context<'a> {
    pub book: &'a Logbook,
    pub conventions: &'a Conventions,
    pub calendar: Calendar<'a>,
    /// For a programme that is for members.
    pub membership: Option<Membership<'a>>,
    pub texts: Rc<Texts>,
    /// The time of the first contact that counts for the programme.
    pub first_time: Option<Moment>,
    /// Everyone known to have run one of its nets.
    pub controls: FxHashSet<StationId>,
    /// Where the files keep each field that has been asked for.
    fields: RefCell<Vec<(String, FieldPlaces)>>,
}

impl<'a> Context<'a> {
    pub fn new(book: &'a Logbook, conventions: &'a Conventions, texts: Rc<Texts>) -> Self {
        Self {
            book,
            conventions,
            calendar: Calendar::new(book, &conventions.clock, conventions.day),
            membership: conventions
                .members
                .as_ref()
                .map(|members| Membership::new(book, members, &conventions.roll)),
            texts,
            first_time: None,
            controls: FxHashSet::default(),
            fields: RefCell::default(),
        }
    }

    /// Any field, by its ADIF name or its column's heading.
    pub fn field<'c>(&self, name: &str, contact: &'c Contact) -> Option<&'c str> {
        let mut fields = self.fields.borrow_mut();
        let position = fields.iter().position(|known| known.0 == name).unwrap_or_else(|| {
            fields.push((name.to_owned(), self.book.places_of(&FieldName::new(name))));
            fields.len() - 1
        });
        self.book.field(contact, &fields[position].1)
    }

    pub fn member(&self, contact: &Contact) -> Option<&'a Member> {
        self.membership.as_ref()?.member(contact).ok()
    }

    /// The station's entity. For a member at home, the roster comes before the prefix table.
    pub fn entity(&self, contact: &Contact) -> Option<u16> {
        self.place(contact).0
    }

    pub fn state(&self, contact: &Contact) -> Option<Region> {
        self.place(contact).1
    }

    fn place(&self, contact: &Contact) -> (Option<u16>, Option<Region>) {
        let by_roster = self.membership.as_ref().and_then(|membership| membership.place(contact));
        by_roster.unwrap_or((contact.dxcc, contact.state))
    }

    pub fn has_tag(&self, contact: &Contact, tag: &str) -> bool {
        contact.has_tag(tag) || self.roster_tags(contact).any(|own| own == tag)
    }

    pub fn roster_tags(&self, contact: &Contact) -> impl Iterator<Item = &'a str> + use<'a> {
        let conventions = self.conventions;
        self.book.roster.tags_on(contact.station, contact.time.day(), move |row| conventions.applies(row))
    }
}
