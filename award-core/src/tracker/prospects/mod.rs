//! Whom to work next: what a contact with each station would add.

mod additions;
mod candidates;
mod heard;

use std::cmp::Reverse;
use std::collections::BTreeMap;

pub use candidates::Tonight;

use super::what_if::changes;
use super::{Error, Scored, Tracker, build_book};
use crate::Profile;
use crate::assess;
use crate::base::order::Arrange;
use crate::input::profile::ManualContact;
use crate::logbook::{Contact, FiledRecord};
use crate::radio::normalise_call;
use crate::report::{self, Award, Outcome, Status};
use crate::rules::Programme;
use crate::scope::{Scope, Shared};

data! {
    /// What working one station would add.
    pub struct Prospect {
        /// The station's call.
        pub call: String,
        /// For ranking: higher is better, and 0 adds nothing.
        pub worth: u32,
        /// Each award that would gain, by title, and what would change.
        pub gains: Vec<(String, Vec<String>)>,
        /// Its state and country, as far as they are known.
        pub place: String,
        /// The gains of collections again, as data.
        pub additions: Vec<Addition>,
    }

    /// What one station would add to one collection or endorsement.
    #[non_exhaustive]
    pub struct Addition {
        /// The award's id.
        pub award: String,
        /// The endorsement's name, if it is for one.
        pub endorsement: Option<String>,
        /// The names of the items.
        pub items: Vec<String>,
        /// Otherwise they are worked already, and this is another chance of a confirmation.
        pub is_new: bool,
        /// With it, enough would be worked.
        pub completes: bool,
        /// Enough is worked already, and its confirmation is all that the award lacks.
        #[serde(default)]
        pub wins: bool,
        /// Its part of the station's worth.
        pub worth: u32,
    }
}

impl Tracker {
    /// What one more contact would add. The tracker itself does not change.
    pub fn prospect(&mut self, candidate: &ManualContact) -> Prospect {
        self.scored().weigh(std::slice::from_ref(candidate), |_| true).swap_remove(0)
    }

    /// What each station would add to the programmes that are still open, the best first.
    /// `band` and `mode` may be empty. They stand where neither a spot nor the net's name gives them.
    pub fn prospects(&mut self, tonight: &Tonight, band: &str, mode: &str) -> Result<Vec<Prospect>, Error> {
        let candidates = self.candidates_on(tonight, band, mode)?;
        let mut prospects = self.scored().weigh(&candidates, |programme| !programme.closed);
        prospects.arrange_by_key(|prospect| Reverse(prospect.worth));
        Ok(prospects)
    }
}

impl Prospect {
    fn add(&mut self, award: &Award, worth: u32, changes: Vec<String>) {
        self.worth = self.worth.saturating_add(worth);
        match self.gains.last_mut().filter(|gain| gain.0 == award.name) {
            Some(gain) => gain.1.extend(changes),
            None => self.gains.push((award.name.clone(), changes)),
        }
    }
}

impl Scored<'_> {
    fn weigh(&self, candidates: &[ManualContact], is_wanted: fn(&Programme) -> bool) -> Vec<Prospect> {
        let call = |candidate: &ManualContact| candidate.get("Call").cloned().unwrap_or_default();
        let mut prospects: Vec<_> = candidates
            .iter()
            .map(|candidate| Prospect {
                call: call(candidate),
                worth: 0,
                gains: Vec::new(),
                place: String::new(),
                additions: Vec::new(),
            })
            .collect();
        // The candidates first make a small log of their own, which shows the programmes that they touch.
        let alone = Profile {
            call: self.book.applicant.call.clone(),
            added: BTreeMap::new(),
            edits: BTreeMap::new(),
            ..self.profile.clone()
        };
        let small = self.book_with(None, &with_added(&alone, candidates));
        let positions: BTreeMap<_, _> =
            candidates.iter().map(|candidate| normalise_call(&call(candidate))).zip(0..).collect();
        let owner = |contact: &Contact| {
            positions.get(&*contact.call).copied().or((candidates.len() == 1).then_some(0))
        };

        for contact in &small.contacts {
            if let Some(position) = owner(contact) {
                let country = contact.dxcc.map(|dxcc| small.prefixes.name(dxcc));
                let parts = contact.state.map(|state| state.code().to_owned()).into_iter().chain(country);
                prospects[position].place = parts.collect::<Vec<_>>().join(", ");
            }
        }

        let mut together = Vec::new();
        let mut one_by_one: BTreeMap<usize, Vec<(&Programme, &Outcome)>> = BTreeMap::new();
        for (programme, outcome) in self.programmes.iter().zip(self.outcomes) {
            if !is_wanted(programme) || !programme.takes_contacts() {
                continue;
            }
            let heard = Scope::new(&small, programme);
            if additions::suits(programme) {
                together.extend((!heard.contacts.is_empty()).then_some((programme, outcome)));
                continue;
            }
            let may_count =
                |&index: &usize| heard.eligible.contains(index) || !programme.judges_contacts_alone();
            for position in
                (0..small.contacts.len()).filter(may_count).filter_map(|index| owner(heard.contact(index)))
            {
                one_by_one.entry(position).or_default().push((programme, outcome));
            }
        }
        if !together.is_empty() {
            self.weigh_together(candidates, &together, |contact, award, worth, addition| {
                if let Some(position) = owner(contact) {
                    prospects[position].add(award, worth, vec![additions::change(&addition)]);
                    prospects[position].additions.push(Addition {
                        award: award.id.clone(),
                        is_new: addition.gain > 0.into(),
                        completes: addition.completes,
                        wins: addition.wins,
                        endorsement: addition.endorsement,
                        items: addition.items,
                        worth,
                    });
                }
            });
        }
        for (position, programmes) in one_by_one {
            let profile = with_added(self.profile, &candidates[position..=position]);
            let (book, mut cache) = (build_book(self.files, &profile, self.programmes), self.cache.clone());
            for (programme, now) in programmes {
                let then = report::score(&Scope::new(&book, programme), &profile, &mut cache, None);
                compare(now, &then, &mut prospects[position]);
            }
        }
        prospects
    }

    /// Puts all the candidates into one logbook, and tells `found` what each adds to each collection.
    fn weigh_together(
        &self,
        candidates: &[ManualContact],
        programmes: &[(&Programme, &Outcome)],
        mut found: impl FnMut(&Contact, &Award, u32, assess::Addition),
    ) {
        let profile = with_added(self.profile, candidates);
        let book = build_book(self.files, &profile, self.programmes);
        // What is typed in is the last file, and the candidates are its last records.
        let (typed_in, already) = (book.file_names.len() - 1, self.profile.added.len() as u32);
        let is_candidate = |source: &FiledRecord| source.file == typed_in && source.record.number > already;
        let shared = Shared::default();
        for (programme, outcome) in programmes {
            let scope = Scope::sharing(&book, programme, &shared);
            let imagined = scope.set_of(
                scope.eligible.ones().filter(|&index| scope.contact(index).sources.iter().all(is_candidate)),
            );
            let all = assess::additions(&scope, &profile, &imagined);
            for ((rules, award), own) in programme.awards.iter().zip(&outcome.awards).zip(all) {
                if !is_locked(outcome, award) {
                    for mut addition in own {
                        addition.wins &= !award.has_open_conditions();
                        found(
                            scope.contact(addition.contact),
                            award,
                            additions::worth(rules, &addition),
                            addition,
                        );
                    }
                }
            }
        }
    }
}

/// Their ids sort after any that the user's own contacts have.
fn with_added(profile: &Profile, candidates: &[ManualContact]) -> Profile {
    let mut profile = profile.clone();
    profile
        .added
        .extend((0..).map(|number| format!("\u{10ffff}{number:04}")).zip(candidates.iter().cloned()));
    profile
}

/// Whether the rank below it is not earned yet.
fn is_locked(outcome: &Outcome, award: &Award) -> bool {
    outcome
        .awards
        .iter()
        .any(|below| Some(&below.id) == award.after.as_ref() && below.status != Status::Earned)
}

fn compare(now: &Outcome, then: &Outcome, prospect: &mut Prospect) {
    for (award, with) in now.awards.iter().zip(&then.awards) {
        let worth = worth(award, with);
        if worth > 0 && (!is_locked(now, award) || with.status < award.status) {
            prospect.add(award, worth, changes(award, with));
        }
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
        u64::from(Status::InProgress as u8 - award.status as u8) * 100_000
            + parts(award)
            + u64::from(award.points.unwrap_or(0))
    };
    u32::try_from(merit(then).saturating_sub(merit(now))).unwrap_or(u32::MAX)
}
