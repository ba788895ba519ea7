//! Whom to work next: each station is tried in the log, and the awards are scored again.

use serde::{Deserialize, Serialize};

use super::what_if::changes;
use super::{Error, Tracker, build_book, describe_awards};
use crate::base::time::Moment;
use crate::input::profile::ManualContact;
use crate::radio::{looks_like_call, normalise_call};
use crate::read::CheckIn;
use crate::report::{self, Award};
use crate::rules::Scope;

const MOST_STATIONS: usize = 500;

/// The stations on the air now: a check-in list, pasted calls, or both.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Tonight {
    /// The name of a loaded check-in list.
    pub file: Option<String>,
    /// Any text with calls in it.
    pub calls: String,
    /// The net's name, where no list gives it.
    pub net: String,
    /// When the contacts would be made, as `2021-02-19T00:37:00Z`.
    pub time: String,
}

data! {
    /// What working one station would add.
    pub struct Prospect {
        /// The station's call.
        pub call: String,
        /// For ranking: higher is better, and 0 adds nothing.
        pub worth: u32,
        /// Each award that would gain, by title, and what would change.
        pub gains: Vec<(String, Vec<String>)>,
    }
}

impl Tracker {
    /// The contacts that could be made tonight, filled out with what the log already knows of each station.
    pub fn candidates(&mut self, tonight: &Tonight) -> Result<Vec<ManualContact>, Error> {
        let time = Moment::from_iso(&tonight.time)
            .ok_or_else(|| Error::Unsuitable("Give the time as 2021-02-19T00:37:00Z.".into()))?;
        let scored = self.scored();
        let lists = scored
            .files
            .iter()
            .filter(|file| Some(&file.parsed.info.name) == tonight.file.as_ref())
            .flat_map(|file| &file.parsed.check_ins);
        let pasted = tonight
            .calls
            .split(|c: char| c.is_whitespace() || ",;()".contains(c))
            .map(normalise_call)
            .filter(|call| looks_like_call(call));
        let pasted = pasted.map(|call| (tonight.net.as_str(), CheckIn { call, ..CheckIn::default() }));
        let mut seen: rustc_hash::FxHashSet<_> = scored.book.applicant.call.iter().cloned().collect();
        let stations = lists
            .flat_map(|list| list.stations.iter().map(|station| (list.net.as_str(), station.clone())))
            .chain(pasted);
        let stations: Vec<_> = stations
            .filter(|(_, station)| seen.insert(station.call.clone()))
            .take(MOST_STATIONS + 1)
            .collect();
        if stations.len() > MOST_STATIONS {
            return Err(Error::Unsuitable(format!(
                "That is more than {MOST_STATIONS} stations. Try fewer at a time."
            )));
        }
        let candidate = |(net, station): (&str, CheckIn)| {
            let last = scored
                .book
                .contacts
                .iter()
                .rfind(|contact| *contact.call == station.call && !contact.mobile)
                .filter(|_| station.state.is_empty());
            let tags = [("ncs", station.net_control), ("mobile", station.mobile)]
                .map(|(tag, has)| if has { tag } else { "" });
            let values = [
                ("Date", time.to_string()),
                ("Net", net.to_owned()),
                (
                    "Band",
                    crate::radio::Band::in_name(net).map(|band| band.name().to_owned()).unwrap_or_default(),
                ),
                (
                    "Mode",
                    net.split(' ')
                        .find(|word| crate::radio::Mode::listed(word).is_some())
                        .unwrap_or("")
                        .to_owned(),
                ),
                (
                    "State",
                    last.and_then(|contact| contact.state)
                        .map_or(station.state, |state| state.code().to_owned()),
                ),
                (
                    "City",
                    last.and_then(|contact| contact.text(crate::read::Field::City))
                        .map_or(station.city, str::to_owned),
                ),
                ("DXCC", station.dxcc),
                ("Tags", tags.join(" ")),
                ("Call", station.call),
            ];
            let mut contact = ManualContact::new();
            contact.extend(values.map(|(heading, value)| (heading.to_owned(), value)));
            contact
        };
        Ok(stations.into_iter().map(candidate).collect())
    }

    /// What one more contact would add. The tracker itself does not change.
    pub fn prospect(&mut self, candidate: &ManualContact) -> Prospect {
        let scored = self.scored();
        let mut profile = scored.profile.clone();
        profile.added.insert("\u{10ffff}".into(), candidate.clone());
        let book = build_book(scored.files, &profile, scored.programmes);
        let mut cache = scored.cache.clone();
        let mut prospect = Prospect {
            call: candidate.get("Call").cloned().unwrap_or_default(),
            worth: 0,
            gains: Vec::new(),
        };
        for (before, assessments) in scored.scopes() {
            let after = Scope::new(&book, before.programme);
            if after.contacts.len() == before.contacts.len() {
                continue;
            }
            let now = describe_awards(&before, assessments, scored.profile);
            let then = describe_awards(&after, &report::assess(&after, &profile, &mut cache), &profile);
            for (award, with) in now.iter().zip(&then) {
                let locked = award.after.as_ref().is_some_and(|below| award.waiting_for.contains(below));
                let worth = worth(award, with);
                if worth > 0 && (!locked || with.status < award.status) {
                    prospect.worth = prospect.worth.saturating_add(worth);
                    prospect.gains.push((award.name.clone(), changes(award, with)));
                }
            }
        }
        prospect
    }
}

/// A whole award outweighs a line, a line outweighs part of one, and points break ties.
fn worth(now: &Award, then: &Award) -> u32 {
    let parts = |award: &Award| -> u64 {
        let required = award.requirements.iter().filter(|line| !line.optional && line.need > 0);
        required
            .map(|line| {
                u64::from(line.have.min(line.need)) * 10_000 / u64::from(line.need)
                    + u64::from(line.done) * 5_000
            })
            .sum()
    };
    let merit = |award: &Award| {
        u64::from(report::Status::InProgress as u8 - award.status as u8) * 100_000
            + parts(award)
            + u64::from(award.points.unwrap_or(0))
    };
    u32::try_from(merit(then).saturating_sub(merit(now))).unwrap_or(u32::MAX)
}
