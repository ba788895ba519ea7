//! What "in a row" means for days, months and net sessions, and who ran the nets of each day.

use rustc_hash::FxHashMap;

use super::{Period, Scope};
use crate::base::groups::{distinct, gather};
use crate::base::time::Day;
use crate::logbook::{Contact, SessionId, StationId};

/// Positions that differ by one exactly when nothing lies between.
#[derive(Default)]
pub(super) struct Timeline {
    /// Without a list of nets, days stand in for sessions.
    has_list: bool,
    in_own_net: FxHashMap<SessionId, i64>,
    net_days: FxHashMap<Day, i64>,
    controls: FxHashMap<Day, DayControls>,
}

/// The net controls of one day, but for the applicant.
#[derive(Clone, Default)]
pub(crate) struct DayControls {
    pub operators: Vec<StationId>,
    /// Whether some net of the day has no known net control.
    pub incomplete: bool,
}

impl Scope<'_> {
    pub fn position(&self, period: Period, contact: &Contact) -> Option<i64> {
        match period {
            Period::Months => Some(self.day(contact).month().0.into()),
            Period::SessionsOfOneNet if self.timeline().has_list => {
                self.timeline().in_own_net.get(&contact.session?).copied()
            }
            Period::NetDays if self.timeline().has_list => {
                self.timeline().net_days.get(&self.session_day(contact.session?)).copied()
            }
            _ => Some(self.day(contact).0.into()),
        }
    }

    pub fn controls_on(&self, day: Day) -> DayControls {
        self.timeline()
            .controls
            .get(&day)
            .cloned()
            .unwrap_or(DayControls { operators: Vec::new(), incomplete: true })
    }

    fn timeline(&self) -> &Timeline {
        self.timeline.get_or_init(|| {
            let session = |id: SessionId| &self.book.sessions[id];
            let mut timeline = Timeline {
                has_list: self.sessions.iter().any(|&id| session(id).in_a_list),
                ..Timeline::default()
            };
            let mut counter = Counter::default();
            for (_, ids) in gather(self.sessions.iter().map(|&id| (session(id).series, id))) {
                counter.previous = None;
                let steps =
                    ids.iter().map(|&id| (id, counter.next(self.session_day(id), session(id).in_a_list)));
                timeline.in_own_net.extend(steps);
            }
            counter.previous = None;
            let days = gather(self.sessions.iter().map(|&id| (self.session_day(id), session(id).in_a_list)));
            timeline.net_days = days
                .into_iter()
                .map(|(day, listed)| (day, counter.next(day, listed.contains(&true))))
                .collect();
            timeline.controls = self.controls_by_day();
            timeline
        })
    }

    fn controls_by_day(&self) -> FxHashMap<Day, DayControls> {
        // A session that runs past midnight belongs to both days.
        let worked = self
            .contacts
            .iter()
            .map(|&index| self.contact(index))
            .filter_map(|contact| Some((self.day(contact), contact.session?)));
        let sittings = distinct(self.sessions.iter().map(|&id| (self.session_day(id), id)).chain(worked));
        let mut days: FxHashMap<Day, DayControls> = FxHashMap::default();
        for (day, id) in sittings {
            let controls = self.book.sessions[id].controls();
            let entry = days.entry(day).or_default();
            entry.incomplete |= controls.is_empty();
            entry.operators.extend(
                controls.into_iter().filter(|&operator| Some(operator) != self.book.applicant.operator),
            );
        }
        days
    }
}

#[derive(Default)]
struct Counter {
    position: i64,
    previous: Option<(Day, bool)>,
}

impl Counter {
    /// Only a list can vouch that no net was held on the days between two sessions.
    fn next(&mut self, day: Day, listed: bool) -> i64 {
        let adjacent = self
            .previous
            .is_some_and(|(earlier, was_listed)| (listed && was_listed) || day.0 - earlier.0 <= 1);
        self.position += if adjacent { 1 } else { 2 };
        self.previous = Some((day, listed));
        self.position
    }
}
