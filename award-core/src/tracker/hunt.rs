//! One hunter in an event: their score, their slots, and what would reach the next level.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::leaderboard::hunters_award;
use super::{Error, Tracker};
use crate::attributes::declared::signal::MODE;
use crate::base::amount::Amount;
use crate::base::order::Arrange;
use crate::base::text::{Text, quoted};
use crate::base::time::Moment;
use crate::logbook::{Event, HunterBooks, Turned, as_made_by};
use crate::radio::{Band, Callsign, ModeGroup, parse_call};
use crate::read::Record;
use crate::report::{Award, Status};
use crate::rules::{self, Filter, Programme};
use crate::scope::Scope;

/// Each open slot is scored beside all the hunter's contacts. Past this many in all, that is not done.
const MOST_CONTACTS_TRIED: usize = 1_000_000;

data! {
    /// Where one hunter stands in an event.
    #[non_exhaustive]
    pub struct Hunt {
        /// The base call.
        pub call: String,
        /// The award, as their own report would have it.
        pub award: Award,
        /// Wherever the event's stations have been on the air, by station, mode and band.
        pub slots: Vec<Slot>,
        /// Open slots that together would reach the next level, by position. Empty if none are found.
        pub way_up: Vec<u32>,
        /// Each station, and the time of the newest contact in its log.
        pub newest: Vec<(String, String)>,
        /// The bands of the slots, from the longest.
        pub bands: Vec<String>,
    }

    /// One station on one band and mode.
    #[non_exhaustive]
    pub struct Slot {
        /// The base call.
        pub station: String,
        /// The group of modes, or the mode itself where the award tells those apart. Empty if the log gives none.
        pub mode: String,
        /// Empty if the log gives none.
        pub band: String,
        /// Whether the hunter has a contact there that counts.
        pub worked: bool,
        /// What a contact there would add to the score, where that was worked out.
        pub gain: Option<Amount>,
    }
}

/// A slot's station, mode and band.
type Place = (String, String, Option<Band>);

/// Scores one hunter, with or without some further contacts.
struct Scorer<'a> {
    books: HunterBooks<'a>,
    programme: &'a Programme,
    /// Of the award.
    position: usize,
    tells_modes_apart: bool,
    call: &'a str,
    own: Vec<Turned>,
}

impl Tracker {
    /// Where the hunter with this call stands in an award of a programme with `logs = "organiser"`.
    pub fn hunt(&mut self, award: &str, call: &str) -> Result<Hunt, Error> {
        let signed = parse_call(call)
            .ok_or_else(|| Error::Unsuitable(format!("{} is not a callsign.", quoted(call))))?;
        let call = Callsign::parse(&signed).base;
        let scored = self.scored();
        let (programme, position) = scored.locate_in_event(award)?;
        let tells_modes_apart = tells_modes_apart(&programme.awards[position]);
        Ok(scored.with_event(|event| {
            let own = event
                .turned(event.records().filter(|(_, record)| Callsign::parse(&record.call).base == call));
            let books = event.hunter_books(scored.profile);
            hunt(event, Scorer { books, programme, position, tells_modes_apart, call, own })
        }))
    }
}

fn hunt(event: &Event, mut scorer: Scorer) -> Hunt {
    let (award, counting) = scorer.score(&[]);
    let worked: Vec<Place> = counting.iter().map(|record| scorer.place(&record.call, record)).collect();
    let on_the_air = scorer.on_the_air(event);
    let can_try = on_the_air.len() * (scorer.own.len() + 1) <= MOST_CONTACTS_TRIED;
    let (mut slots, mut open, mut bands) = (Vec::new(), Vec::new(), Vec::new());
    let mut newest = BTreeMap::<String, Moment>::new();
    for (place, mut records) in on_the_air {
        records.arrange_by_key(|(_, record)| record.time);
        let is_worked = worked.contains(&place);
        let mut gain = None;
        if can_try && !is_worked {
            // The first and the last may lie outside the event's hours.
            let Some((log, middle)) = event.turned([records[records.len() / 2]]).pop() else { continue };
            let like_it = (log, Arc::new(as_made_by(scorer.call, &middle)));
            let (then, counting) = scorer.score(std::slice::from_ref(&like_it));
            if !counting.iter().any(|record| Arc::ptr_eq(record, &like_it.1)) {
                continue;
            }
            gain = Some(then.count.worked.beyond(award.count.worked));
            open.push((Reverse(gain), slots.len() as u32, like_it));
        }
        let (station, mode, band) = place;
        let latest = records[records.len() - 1].1.time;
        newest.entry(station.clone()).and_modify(|time| *time = latest.max(*time)).or_insert(latest);
        bands.push(band);
        slots.push(Slot { station, mode, band: band_name(band), worked: is_worked, gain });
    }
    open.arrange_by_key(|&(gain, position, _)| (gain, position));
    bands.arrange();
    bands.dedup();
    Hunt {
        call: scorer.call.to_owned(),
        way_up: scorer.way_up(&award, open.into_iter().map(|(_, position, record)| (position, record))),
        award,
        slots,
        newest: newest.into_iter().map(|(station, time)| (station, time.to_string())).collect(),
        bands: bands.into_iter().map(band_name).collect(),
    }
}

/// Whether it counts or picks out one mode of a group without the others, as FT8 without RTTY.
fn tells_modes_apart(award: &rules::Award) -> bool {
    let is_group = |name: &Text| ModeGroup::parse(name).is_some();
    let mut lists =
        award.filters().into_iter().flat_map(Filter::leaves).filter_map(|(test, _)| test.asks_of(&MODE));
    award.keys().iter().any(|key| key.is(&MODE))
        || lists.any(|list| !list.spellings().iter().all(|(_, name)| is_group(name)))
}

fn band_name(band: Option<Band>) -> String {
    band.map(|band| band.name().to_owned()).unwrap_or_default()
}

impl Scorer<'_> {
    /// The award, and the records that pass its conditions.
    fn score(&mut self, further: &[Turned]) -> (Award, Vec<Arc<Record>>) {
        let (programme, position) = (self.programme, self.position);
        self.books.with_book(self.call, [&self.own, further].concat(), |book, profile| {
            let scope = Scope::new(book, programme);
            let award = hunters_award(&scope, profile, position);
            let contacts = scope.contacts_for(&programme.awards[position]);
            let sources = contacts.into_iter().flat_map(|index| &book.contacts[index].sources);
            (award, sources.map(|source| Arc::clone(&source.record)).collect())
        })
    }

    fn place(&self, station: &str, record: &Record) -> Place {
        let mode = if self.tells_modes_apart {
            record.mode.as_ref().map(|mode| mode.label())
        } else {
            record.mode_group.map(|group| group.name())
        };
        (Callsign::parse(station).base.to_owned(), mode.unwrap_or_default().to_owned(), record.band)
    }

    /// The records of each slot, with any hunter, within the event's dates.
    fn on_the_air<'e>(&self, event: &Event<'e>) -> BTreeMap<Place, Vec<(usize, &'e Record)>> {
        let Programme { from, to, .. } = *self.programme;
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for (log, record) in event.records().filter(|(_, record)| record.void.is_none()) {
            let day = record.time.day();
            let is_within = from.is_none_or(|from| from <= day) && to.is_none_or(|to| day <= to);
            if (is_within || Callsign::parse(&record.call).base == self.call)
                && let Some(station) = event.station_of(log, record)
            {
                places.entry(self.place(station, record)).or_default().push((log, record));
            }
        }
        places
    }

    /// Takes `open` slots in their order, each only if it still adds to the score, until a level is gained.
    fn way_up(&mut self, now: &Award, open: impl Iterator<Item = (u32, Turned)>) -> Vec<u32> {
        let height = |award: &Award| (award.status == Status::Earned, award.level);
        if now.status == Status::Earned && now.levels.iter().all(|level| level.reached) {
            return Vec::new();
        }
        let (mut positions, mut records, mut score) = (Vec::new(), Vec::new(), now.count.worked);
        for (position, record) in open {
            records.push(record);
            let then = self.score(&records).0;
            if then.count.worked <= score {
                records.pop();
                continue;
            }
            score = then.count.worked;
            positions.push(position);
            if height(&then) > height(now) {
                return positions;
            }
        }
        Vec::new()
    }
}
