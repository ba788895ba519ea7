//! Everyone's score in an event, each worked out just as their own report would be.

use std::cmp::Reverse;

use super::{Error, Scored, Tracker};
use crate::Profile;
use crate::assess::Cache;
use crate::base::order::Arrange;
use crate::logbook::{Event, Logbook};
use crate::report::{self, Award, Count, Status};
use crate::rules::Programme;
use crate::scope::Scope;

data! {
    /// One row of an event's leaderboard.
    pub struct Hunter {
        /// The base call.
        pub call: String,
        /// From 1. Equal scores share a rank, and the next is skipped: 1, 2, 2, 4.
        pub rank: u32,
        /// Where the award stands for them.
        pub status: Status,
        /// Their score, and their goal.
        pub count: Count,
    }
}

impl Tracker {
    /// Every hunter who has scored in an event, the best first and then by call.
    ///
    /// The award, or an endorsement such as `jubilee/cw`, must be of a programme with `logs = "organiser"`.
    pub fn leaderboard(&mut self, award: &str) -> Result<Vec<Hunter>, Error> {
        let scored = self.scored();
        let (programme, position) = scored.locate_in_event(award)?;
        let endorsement = award.split_once('/').map(|(_, id)| id);
        let mut hunters = Vec::new();
        let mut list = |book: &Logbook, profile: &Profile| {
            let shown = hunters_award(&Scope::new(book, programme), profile, position);
            let standing = match endorsement {
                Some(id) => {
                    shown.endorsements.into_iter().find(|own| own.id == id).map(|own| (own.status, own.count))
                }
                None => Some((shown.status, shown.count)),
            };
            if let (Some(call), Some((status, count))) = (&profile.call, standing)
                && count.worked > 0.into()
            {
                hunters.push(Hunter { call: call.clone(), rank: 0, status, count });
            }
        };
        scored.with_event(|event| event.for_each_hunter(scored.profile, &mut list));
        rank(&mut hunters);
        Ok(hunters)
    }
}

impl<'a> Scored<'a> {
    /// The award's programme, which must be an event, and its own position there.
    pub(super) fn locate_in_event(&self, award: &str) -> Result<(&'a Programme, usize), Error> {
        let (at, position) = self.locate(award)?;
        let programme = &self.programmes.sources[at].programme;
        if !programme.is_event {
            return Err(Error::Unsuitable(format!(
                "{} is not scored from an organiser's logs.",
                programme.name
            )));
        }
        Ok((programme, position))
    }

    pub(super) fn with_event<T>(&self, work: impl FnOnce(&Event) -> T) -> T {
        let net_words = &self.programmes.net_words;
        self.programmes.with_shared(self.files, |files| work(&Event::new(files, self.profile, net_words)))
    }
}

/// The award at this position in the event's programme, for the hunter whose logbook is in the scope.
pub(super) fn hunters_award(scope: &Scope, profile: &Profile, position: usize) -> Award {
    report::score(scope, profile, &mut Cache::default(), None).awards.swap_remove(position)
}

fn rank(hunters: &mut [Hunter]) {
    hunters.arrange_by(|a, b| (Reverse(a.count.worked), &a.call).cmp(&(Reverse(b.count.worked), &b.call)));
    let mut rank = 1;
    for equals in hunters.chunk_by_mut(|a, b| a.count.worked == b.count.worked) {
        equals.iter_mut().for_each(|hunter| hunter.rank = rank);
        rank += equals.len() as u32;
    }
}
