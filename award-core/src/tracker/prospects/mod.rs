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
use crate::input::profile::ManualContact;
use crate::radio::normalise_call;
use crate::report::{self, Award, Outcome, Status};
use crate::rules::{Programme, Scope};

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
    /// What one more contact would add. The tracker itself does not change.
    pub fn prospect(&mut self, candidate: &ManualContact) -> Prospect {
        self.scored().weigh(std::slice::from_ref(candidate), |_| true).swap_remove(0)
    }

    /// What each station would add to the programmes that are still open, the best first.
    /// `band` and `mode` may be empty. They stand where neither a spot nor the net's name gives them.
    pub fn prospects(&mut self, tonight: &Tonight, band: &str, mode: &str) -> Result<Vec<Prospect>, Error> {
        let candidates = self.candidates_on(tonight, band, mode)?;
        let mut prospects = self.scored().weigh(&candidates, |programme| !programme.closed);
        prospects.sort_by_key(|prospect| Reverse(prospect.worth));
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
    /// The candidates first make a small log of their own, which is enough for most collections.
    fn weigh(&self, candidates: &[ManualContact], is_wanted: fn(&Programme) -> bool) -> Vec<Prospect> {
        let call = |candidate: &ManualContact| candidate.get("Call").cloned().unwrap_or_default();
        let mut prospects: Vec<_> = candidates
            .iter()
            .map(|candidate| Prospect { call: call(candidate), worth: 0, gains: Vec::new() })
            .collect();
        let applicant = &self.book.applicant;
        let profile = Profile {
            call: applicant.call.clone(),
            added: (0..).map(|number| format!("{number:03}")).zip(candidates.iter().cloned()).collect(),
            edits: BTreeMap::new(),
            ..self.profile.clone()
        };
        let small = self.book_with(None, &profile);
        let positions: BTreeMap<_, _> =
            candidates.iter().map(|candidate| normalise_call(&call(candidate))).zip(0..).collect();
        let owner = |index: usize| {
            positions.get(&*small.contacts[index].call).copied().or((candidates.len() == 1).then_some(0))
        };
        let mut to_rescore: BTreeMap<usize, Vec<(&Programme, &Outcome)>> = BTreeMap::new();

        for (programme, outcome) in self
            .programmes
            .iter()
            .zip(self.outcomes)
            .filter(|pair| is_wanted(pair.0) && pair.0.takes_contacts())
        {
            let heard = Scope::new(&small, programme);
            if !additions::suits(programme) {
                let may_count =
                    |&index: &usize| heard.eligible.contains(index) || !programme.judges_contacts_alone();
                for position in (0..small.contacts.len()).filter(may_count).filter_map(owner) {
                    to_rescore.entry(position).or_default().push((programme, outcome));
                }
                continue;
            }
            let log = Scope::bare(self.book, programme);
            for ((rules, assessment), award) in
                programme.awards.iter().zip(&outcome.assessments).zip(&outcome.awards)
            {
                for addition in additions::additions(&log, &heard, rules, assessment) {
                    if let Some(position) = owner(addition.contact) {
                        prospects[position].add(award, addition.worth, vec![addition.change]);
                    }
                }
            }
        }
        for (position, programmes) in to_rescore {
            let mut profile = self.profile.clone();
            profile.added.insert("\u{10ffff}".into(), candidates[position].clone());
            let (book, mut cache) = (build_book(self.files, &profile, self.programmes), self.cache.clone());
            for (programme, now) in programmes {
                compare(
                    now,
                    &report::score(&Scope::new(&book, programme), &profile, &mut cache),
                    &mut prospects[position],
                );
            }
        }
        prospects
    }
}

fn compare(now: &Outcome, then: &Outcome, prospect: &mut Prospect) {
    for (award, with) in now.awards.iter().zip(&then.awards) {
        let is_locked = now
            .awards
            .iter()
            .any(|below| Some(&below.id) == award.after.as_ref() && below.status != Status::Earned);
        let worth = worth(award, with);
        if worth > 0 && (!is_locked || with.status < award.status) {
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
