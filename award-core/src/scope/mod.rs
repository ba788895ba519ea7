//! A programme's rules applied to one logbook: which contacts count, and what each rule makes of them.
//!
//! [`Scope`] answers for one contact in `evaluate`, and for a set in `select`. `store` keeps its answers, and `labels`
//! and `reasons` put them into words. The search and the verifier both build on it.

mod classes;
mod column;
pub(crate) mod endorsements;
pub(crate) mod essentials;
mod evaluate;
pub(crate) mod goals;
pub(crate) mod items;
pub(crate) mod labels;
pub(crate) mod ledger;
mod logic;
pub(crate) mod possible;
mod read_ahead;
pub(crate) mod reasons;
mod select;
mod store;
pub(crate) mod tally;
mod timeline;

use std::cell::OnceCell;

use fixedbitset::FixedBitSet;

pub(crate) use evaluate::Combination;
pub(crate) use read_ahead::read_ahead;
pub(crate) use store::{Kept, Shared};
use store::{Store, Unusual};
use timeline::Timeline;

use crate::attributes::declared::club::REFLECTOR;
use crate::attributes::{Clock, Context, Stranger};
use crate::base::order::Arrange;
use crate::base::time::Moment;
use crate::logbook::{Contact, ContactIndex, Logbook, SessionId};
use crate::read::Void;
use crate::rules::{Award, Period, Programme};

pub(crate) struct Scope<'a> {
    pub book: &'a Logbook,
    pub programme: &'a Programme,
    pub context: Context<'a>,
    /// In an order that does not depend on the order of the files' records.
    pub contacts: Vec<ContactIndex>,
    /// The same contacts, as a set.
    pub eligible: FixedBitSet,
    /// The net sessions that count, oldest first.
    pub sessions: Vec<SessionId>,
    /// Where each contact stands in `contacts`, if that is not the logbook's order.
    positions: Option<Vec<u32>>,
    /// For each session of the logbook: whether its net counts.
    counts_net: Vec<bool>,
    /// Running a net scores, and the net may be logged under the applicant's own call.
    scores_own_nets: bool,
    /// For what means something else in another programme.
    store: Store,
    shared: Shared,
    timeline: OnceCell<Timeline>,
}

/// Why a contact counts for none of a programme's awards.
#[derive(Clone, Copy)]
pub(crate) enum Exclusion {
    Void(Void),
    OffNet,
    NotInOrganisersLog,
    Filtered,
    OutsideDates,
    DateInDoubt,
    ByUser,
    OwnCall,
    Stranger(Stranger),
}

impl<'a> Scope<'a> {
    /// Enough to judge single contacts, without a pass over them all.
    pub fn bare(book: &'a Logbook, programme: &'a Programme) -> Self {
        Self::empty(book, programme, Shared::default())
    }

    pub fn new(book: &'a Logbook, programme: &'a Programme) -> Self {
        Self::sharing(book, programme, &Shared::default())
    }

    /// Every scope that is given this `shared` must be of the same logbook.
    pub fn sharing(book: &'a Logbook, programme: &'a Programme, shared: &Shared) -> Self {
        let mut scope = Self::empty(book, programme, shared.clone());
        let counts = |&id: &SessionId| {
            let bounds = scope.context.calendar.bounds_of(book.sessions[id].start);
            scope.counts_net[id] && scope.is_within_dates(bounds) == Some(true)
        };
        scope.sessions = (0..book.sessions.len()).filter(counts).collect();
        scope.sessions.arrange_by_key(|&id| (book.sessions[id].start, book.sessions[id].net.clone()));
        scope.eligible = scope.find_eligible();
        scope.contacts = scope.eligible.ones().collect();
        // Which of two contacts stands for an item changes no count, so collections can do without.
        if programme.awards.iter().any(|award| award.collection().is_none()) {
            scope.settle_ties();
        }
        scope.context.first_time = scope.contacts.first().map(|&index| book.contacts[index].time);
        for session in scope.sessions.iter().map(|&id| &book.sessions[id]) {
            scope.context.controls.extend(session.controls().iter().chain(&session.tagged));
        }
        scope
    }

    fn empty(book: &'a Logbook, programme: &'a Programme, shared: Shared) -> Self {
        let conventions = &programme.conventions;
        let mut by_name = rustc_hash::FxHashMap::default();
        let counts_net = book.sessions.iter().map(|session| {
            !session.not_counting
                && *by_name.entry(&session.net).or_insert_with(|| conventions.counts_net(&session.net))
        });
        Self {
            book,
            programme,
            context: Context::new(book, conventions, shared.texts.clone()),
            contacts: Vec::new(),
            eligible: FixedBitSet::with_capacity(book.contacts.len()),
            sessions: Vec::new(),
            positions: None,
            counts_net: counts_net.collect(),
            scores_own_nets: conventions.nets.is_empty() && programme.tags().iter().any(|tag| tag == "ncs"),
            store: Store::default(),
            shared,
            timeline: OnceCell::new(),
        }
    }

    /// The contacts with no [`Exclusion`], found by sets.
    fn find_eligible(&self) -> FixedBitSet {
        let Programme { conventions, filter, .. } = self.programme;
        let needs_net = !conventions.nets.is_empty();
        if self.lacks_applicant() || (needs_net && !self.counts_net.contains(&true)) {
            return self.set_of([]);
        }
        let find_usable =
            || self.all_that(|contact| self.off_ground(contact).or_else(|| self.bar(contact)).is_none());
        let mut candidates = self.within_dates();
        if needs_net || self.scores_own_nets || self.programme.is_event {
            candidates &= find_usable();
        } else {
            candidates &= self.shared.usable.get_or_init(find_usable);
        }
        let eligible = self.select(filter, &candidates);
        match &self.context.membership {
            Some(club) => {
                self.set_of(eligible.ones().filter(|&index| club.stranger(self.contact(index)).is_none()))
            }
            None => eligible,
        }
    }

    fn within_dates(&self) -> FixedBitSet {
        let (Programme { from, to, .. }, all) = (self.programme, &self.book.contacts);
        let first_on = |day: i32| all.partition_point(|contact| contact.time.day().0 < day);
        let widened_by = |days: i32| {
            from.map_or(0, |from| first_on(from.0 - days))
                ..to.map_or(all.len(), |to| first_on(to.0 + days + 1))
        };
        // No two clocks are two days apart, so only the contacts near an end need be looked at.
        let (possible, certain) = (widened_by(2), widened_by(-2));
        self.set_of(possible.filter(|index| certain.contains(index) || self.misdated(&all[*index]).is_none()))
    }

    fn settle_ties(&mut self) {
        let all = &self.book.contacts;
        for ties in
            self.contacts.chunk_by_mut(|&a, &b| all[a].time == all[b].time).filter(|ties| ties.len() > 1)
        {
            ties.arrange_by_cached_key(|&index| all[index].key());
        }
        if !self.contacts.is_sorted() {
            let positions = self.positions.insert(vec![0; all.len()]);
            for (&index, position) in self.contacts.iter().zip(0..) {
                positions[index] = position;
            }
        }
    }

    pub fn contact(&self, index: ContactIndex) -> &'a Contact {
        &self.book.contacts[index]
    }

    pub fn set_of(&self, contacts: impl IntoIterator<Item = ContactIndex>) -> FixedBitSet {
        let mut set = FixedBitSet::with_capacity(self.book.contacts.len());
        contacts.into_iter().for_each(|index| set.insert(index));
        set
    }

    /// The logbook's contacts under a call that may not be the applicant's.
    pub fn under_other_calls(&self) -> &FixedBitSet {
        &self.unusual().under_other_calls
    }

    /// The logbook's contacts that the user has pinned to some award.
    pub fn pinned(&self) -> &FixedBitSet {
        &self.unusual().pinned
    }

    fn unusual(&self) -> &Unusual {
        self.shared.unusual.get_or_init(|| Unusual::among(&self.book.contacts))
    }

    fn all_that(&self, is_wanted: impl Fn(&Contact) -> bool) -> FixedBitSet {
        self.set_of((0..self.book.contacts.len()).filter(|&index| is_wanted(self.contact(index))))
    }

    /// Those that pass the award's filter, in the order of `contacts`.
    pub fn contacts_for(&self, award: &Award) -> Vec<ContactIndex> {
        let mut contacts: Vec<_> = self.select(&award.filter, &self.eligible).ones().collect();
        if let Some(positions) = &self.positions {
            contacts.arrange_by_key(|&index| positions[index]);
        }
        contacts
    }

    /// The sessions that the applicant ran, oldest first.
    pub fn served(&self) -> impl Iterator<Item = SessionId> {
        let applicant = self.book.applicant.operator;
        let ran = move |id: &SessionId| {
            applicant.is_some_and(|own| self.book.sessions[*id].credit().1.contains(&own))
        };
        self.sessions.iter().copied().filter(ran)
    }

    /// Where a contact falls in a run of days, months or nets.
    pub fn position(&self, period: Period, contact: &Contact) -> Option<i64> {
        self.timeline().position(&self.context, period, contact)
    }

    pub fn timeline(&self) -> &Timeline {
        self.timeline.get_or_init(|| Timeline::new(&self.context, &self.sessions, &self.contacts))
    }

    /// Whether no contact can count until the club's roster shows the applicant.
    pub fn lacks_applicant(&self) -> bool {
        self.context.membership.as_ref().is_some_and(|club| club.lacks_applicant())
    }

    pub fn exclusion(&self, contact: &Contact) -> Option<Exclusion> {
        self.off_ground(contact)
            .or_else(|| (!self.passes(&self.programme.filter, contact)).then_some(Exclusion::Filtered))
            .or_else(|| self.misdated(contact))
            .or_else(|| self.bar(contact))
            .or_else(|| self.context.membership.as_ref()?.stranger(contact).map(Exclusion::Stranger))
    }

    /// Whether a contact is on the programme's own ground, though it may still not count.
    pub fn concerns(&self, contact: &Contact) -> bool {
        let is_for_a_reflector =
            self.programme.filter.tests.iter().any(|test| test.asks_of(&REFLECTOR).is_some());
        match self.exclusion(contact) {
            Some(Exclusion::OffNet) => self.is_on_own_net(contact),
            Some(Exclusion::NotInOrganisersLog) => false,
            Some(Exclusion::Filtered) if is_for_a_reflector => contact.reflector.is_some(),
            Some(Exclusion::Filtered | Exclusion::Stranger(_)) => !self.lacks_applicant(),
            _ => true,
        }
    }

    /// Whether it depends on the applicant's time zone if some contact is within the programme's dates.
    pub fn any_awaits_time_zone(&self) -> bool {
        let Programme { conventions, from, to, .. } = self.programme;
        let may_be_in_doubt = self.book.has_local_times || conventions.clock != Clock::Utc;
        let awaits = |contact: &Contact| {
            matches!(self.misdated(contact), Some(Exclusion::DateInDoubt))
                && matches!(self.exclusion(contact), Some(Exclusion::DateInDoubt))
        };
        (from.is_some() || to.is_some()) && may_be_in_doubt && self.book.contacts.iter().any(awaits)
    }

    fn is_on_own_net(&self, contact: &Contact) -> bool {
        contact.net.as_ref().is_some_and(|net| self.programme.conventions.is_own_net(net))
    }

    fn off_ground(&self, contact: &Contact) -> Option<Exclusion> {
        let needs_net = !self.programme.conventions.nets.is_empty();
        match contact.void {
            Some(void) => Some(Exclusion::Void(void)),
            None if self.programme.is_event && !contact.is_in_organisers_log() => {
                Some(Exclusion::NotInOrganisersLog)
            }
            None if needs_net && !contact.session.is_some_and(|id| self.counts_net[id]) => {
                Some(Exclusion::OffNet)
            }
            None => None,
        }
    }

    fn misdated(&self, contact: &Contact) -> Option<Exclusion> {
        match self.is_within_dates(self.context.calendar.bounds(contact)) {
            Some(true) => None,
            Some(false) => Some(Exclusion::OutsideDates),
            None => Some(Exclusion::DateInDoubt),
        }
    }

    fn bar(&self, contact: &Contact) -> Option<Exclusion> {
        if contact.is_excluded() {
            return Some(Exclusion::ByUser);
        }
        let is_own_net = self.scores_own_nets && contact.has_tag("ncs");
        (contact.is_with_self && !is_own_net).then_some(Exclusion::OwnCall)
    }

    /// `None` when the earliest and the latest that a time may be give different answers.
    fn is_within_dates(&self, bounds: [Moment; 2]) -> Option<bool> {
        let Programme { from, to, .. } = *self.programme;
        let [early, late] = bounds
            .map(|time| from.is_none_or(|from| from <= time.day()) && to.is_none_or(|to| time.day() <= to));
        (early == late).then_some(early)
    }
}
