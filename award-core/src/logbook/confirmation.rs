//! What a contact's confirmations still confirm.
//!
//! A confirmation says a call, band, mode group and date, and perhaps a place. No correction lists what it
//! withdraws: the contact as it now stands is compared with what its records say.

use super::contact::{Contact, Particulars};
use crate::base::text::some_of;
use crate::input::note::{Level, Note};
use crate::radio::{ALASKA, HAWAII, Prefecture, Source, Sources, same_country};
use crate::read::{Field, Record};

/// One fact of the other station's place. Provinces and prefectures are states, and Japan's cities counties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum PlaceFact {
    Entity,
    State,
    County,
    Grid,
    Zone,
}

impl PlaceFact {
    pub const ALL: [Self; 5] = [Self::Entity, Self::State, Self::County, Self::Grid, Self::Zone];

    pub fn noun(self) -> &'static str {
        match self {
            Self::Entity => "country",
            Self::State => "state",
            Self::County => "county",
            Self::Grid => "grid",
            Self::Zone => "CQ zone",
        }
    }

    /// The fields whose correction gives this fact.
    fn corrected_by(self) -> &'static [Field] {
        match self {
            Self::Entity | Self::State | Self::Zone => &[Field::Dxcc, Field::Country, Field::State],
            Self::County => &[Field::County],
            Self::Grid => &[Field::Grid],
        }
    }
}

/// How a record stands to one fact of a contact.
#[derive(Clone, Copy, PartialEq)]
enum Word {
    Agrees,
    Silent,
    Contradicts,
}

impl Word {
    fn compare<T>(said: Option<T>, is_so: impl FnOnce(T) -> bool) -> Self {
        match said.map(is_so) {
            Some(true) => Self::Agrees,
            Some(false) => Self::Contradicts,
            None => Self::Silent,
        }
    }
}

impl Contact {
    /// What confirms this fact of the other station's place. It is never more than `confirmed`.
    pub fn confirmed_for(&self, fact: PlaceFact) -> Sources {
        let mut sources = self.confirmed;
        if self.has_lotw_record && !self.lotw_bears_out(fact) {
            sources.set(Source::Lotw, false);
        }
        if self.is_corrected_in(fact) {
            let agreeing = self.records().filter(|record| self.bears_out(record, fact));
            let mut borne_out = agreeing.fold(Sources::default(), |all, record| all.union(record.confirmed));
            // The user has the card in hand, and may well be correcting the log from it.
            borne_out.set(Source::Card, true);
            sources = sources.intersection(borne_out);
        }
        sources
    }

    /// Otherwise [`Self::confirmed_for`] is the same for every fact.
    pub fn is_confirmed_by_fact(&self) -> bool {
        self.has_lotw_record || self.correction.is_some()
    }

    /// Whether an event station's log has it as it now stands, with its place.
    pub fn is_in_organisers_log(&self) -> bool {
        self.confirmed.by_organiser
            && PlaceFact::ALL.into_iter().all(|fact| self.confirmed_for(fact).by_organiser)
    }

    /// Whether the contact has this fact at all.
    pub fn has_place(&self, fact: PlaceFact) -> bool {
        match fact {
            PlaceFact::Entity => self.dxcc.is_some(),
            PlaceFact::State => self.state.is_some() || self.prefecture().is_some(),
            PlaceFact::County if self.dxcc == Some(Prefecture::ENTITY) => self.text(Field::County).is_some(),
            PlaceFact::County => !self.counties().is_empty(),
            PlaceFact::Grid => !self.grids().is_empty(),
            PlaceFact::Zone => self.cq_zone().is_some(),
        }
    }

    fn is_corrected_in(&self, fact: PlaceFact) -> bool {
        self.correction.is_some() && fact.corrected_by().iter().any(|&field| self.corrected(field).is_some())
    }

    /// A report with details decides before one without, whatever the log says of LoTW.
    fn lotw_bears_out(&self, fact: PlaceFact) -> bool {
        if self.records().any(Record::is_detailed_lotw) {
            return self.records().any(|record| record.is_detailed_lotw() && self.bears_out(record, fact));
        }
        self.records().all(|record| !record.is_first_hand() || self.bears_out(record, fact))
    }

    fn bears_out(&self, record: &Record, fact: PlaceFact) -> bool {
        match self.word_of(record, fact) {
            Word::Agrees => true,
            Word::Contradicts => false,
            // A zone that a record lacks follows from the entity and state, so it must bear out any new ones.
            Word::Silent if fact == PlaceFact::Zone => {
                let is_moved = self.corrected(Field::State).is_some() && self.state.is_some();
                self.bears_out(record, PlaceFact::Entity)
                    && (!is_moved || self.bears_out(record, PlaceFact::State))
            }
            Word::Silent => !record.is_detailed_lotw(),
        }
    }

    fn word_of(&self, record: &Record, fact: PlaceFact) -> Word {
        let in_japan = self.dxcc == Some(Prefecture::ENTITY);
        match fact {
            PlaceFact::Entity => Word::compare(entity_in(record), |dxcc| self.dxcc == Some(dxcc)),
            PlaceFact::State if in_japan => {
                Word::compare(record.prefecture(), |said| self.prefecture() == Some(said))
            }
            // Alaska and Hawaii follow from the entity.
            PlaceFact::State if record.state.is_none() && matches!(record.dxcc, Some(ALASKA | HAWAII)) => {
                self.word_of(record, PlaceFact::Entity)
            }
            PlaceFact::State => Word::compare(record.state, |state| self.state == Some(state)),
            PlaceFact::County if in_japan => {
                Word::compare(record.text(Field::County), |said| self.text(Field::County) == Some(said))
            }
            PlaceFact::County => Word::compare(record.counties(record.state.or(self.state)), |said| {
                self.counties().iter().all(|county| said.contains(county))
            }),
            PlaceFact::Grid => {
                Word::compare(record.grids(), |said| self.grids().iter().all(|grid| said.contains(grid)))
            }
            PlaceFact::Zone => Word::compare(self.zone_in(record), |zone| self.cq_zone() == Some(zone)),
        }
    }
}

/// Within the fifty states a record's state decides between Alaska, Hawaii and the rest.
fn entity_in(record: &Record) -> Option<u16> {
    match (record.dxcc, record.state) {
        (Some(dxcc), Some(state)) if same_country(dxcc, state.dxcc()) => Some(state.dxcc()),
        (Some(0), _) => None,
        (dxcc, _) => dxcc,
    }
}

/// Which of a contact's particulars are no longer as logged.
fn changed_particulars(contact: &Contact, logged: &Particulars) -> Vec<&'static str> {
    let changes = [
        ("call", contact.call != logged.call),
        ("band", contact.band != logged.band),
        ("mode", contact.mode_group != logged.mode_group),
        ("date", contact.time.day() != logged.time.day()),
    ];
    changes.into_iter().filter(|&(_, is_changed)| is_changed).map(|(what, _)| what).collect()
}

/// Leaves a corrected contact with the confirmations that are still of it, and tells of the others.
pub fn withdraw_outdated(contact: &mut Contact) -> Option<Note> {
    let changed = changed_particulars(contact, &contact.correction.as_ref()?.logged);
    if changed.is_empty() {
        return None;
    }
    let before = std::mem::take(&mut contact.confirmed);
    // The user has the card in hand, and may well be correcting the log from it.
    contact.confirmed.set(Source::Card, before.has(Source::Card));
    let lost = lost_between(before, contact.confirmed)?;
    Some(loss_note(contact, format!("the {} is not the one confirmed", changed.join(" or ")), &lost))
}

/// Tells of the confirmations that do not hold for a corrected place.
pub fn place_losses(contact: &Contact) -> Option<Note> {
    contact.correction.as_ref()?;
    let is_lost = |&fact: &PlaceFact| {
        contact.is_corrected_in(fact)
            && contact.has_place(fact)
            && contact.confirmed_for(fact) != contact.confirmed
    };
    let facts: Vec<_> = PlaceFact::ALL.into_iter().filter(is_lost).collect();
    let kept = facts.iter().map(|&fact| contact.confirmed_for(fact)).reduce(Sources::intersection)?;
    let nouns: Vec<_> = facts.iter().map(|fact| fact.noun()).collect();
    let lost = lost_between(contact.confirmed, kept)?;
    let cause = format!("the {} is not one that was confirmed", nouns.join(" or "));
    Some(loss_note(contact, cause, &format!("{lost}, for awards that count that")))
}

/// The names of what is in `before` and not in `after`.
fn lost_between(before: Sources, after: Sources) -> Option<String> {
    let lost = before.to_vec().into_iter().filter(|&source| !after.has(source));
    let mut names: Vec<_> = lost.map(Source::label).collect();
    if before.has_credits && !after.has_credits {
        names.push("the credit granted");
    }
    if before.by_organiser && !after.by_organiser {
        names.push("the organiser's log");
    }
    (!names.is_empty()).then(|| some_of(&names))
}

fn loss_note(contact: &Contact, cause: String, lost: &str) -> Note {
    let name = format!("{} on {}", contact.call, contact.time.day());
    let message = format!("After your correction to {name}, {cause}. This no longer counts: {lost}.");
    Note::new(Level::Warning, "", message)
}
