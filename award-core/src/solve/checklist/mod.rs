//! Checklists, and series of them in which a station serves one rank.

mod compile;
mod exact;
mod extract;
mod grants;
mod model;
mod progress;
mod search;
mod state;

use rustc_hash::FxHashSet;

use super::Job;
use crate::logbook::StationId;
use crate::rules::{Claim, Scope};
use grants::Granter;
use model::Controls;
use search::{Answer, Search};

/// Reaches the highest rank possible. The ranks above it get what the earned ones can spare.
pub fn solve(scope: &Scope, ranks: &[Job]) -> Vec<Claim> {
    let (mut claims, earned) = climb(scope, ranks);
    let proven = claims.last().is_none_or(|claim| claim.proven);
    let stations = |claim: &Claim| {
        claim.picks.iter().map(|pick| scope.contact(pick.contact).station).collect::<Vec<_>>()
    };
    let mut spent: FxHashSet<StationId> = claims[..earned].iter().flat_map(stations).collect();
    for job in &ranks[claims.len()..] {
        let spare =
            job.contacts.iter().copied().filter(|&index| !spent.contains(&scope.contact(index).station));
        let (alone, complete) = climb(scope, &[Job { award: job.award, contacts: spare.collect() }]);
        spent.extend(alone[..complete].iter().flat_map(stations));
        claims.extend(alone.into_iter().map(|claim| Claim { proven, ..claim }));
    }
    claims
}

/// Claims for the ranks up to the first that cannot be reached, and how many of them are complete.
fn climb(scope: &Scope, ranks: &[Job]) -> (Vec<Claim>, usize) {
    let mut search = Search::new();
    let mut granter = Granter::default();
    let mut tried = Vec::new();
    for (rank, job) in ranks.iter().enumerate() {
        let (goals, holds) = compile::compile(scope, job, &mut search.state.model);
        granter.grant(scope, &mut search.state.model, &holds, (ranks.len() > 1).then_some(rank));
        search.state.catch_up();

        let first_target = search.targets.len();
        let require = |search: &mut Search, controls| {
            search.require(goals.iter().map(|goal| search.state.model.goal_plans(goal, controls)).collect())
        };
        let doubtful = goals.iter().any(|goal| progress::is_doubtful(&search, goal));
        let mut answer = require(&mut search, Controls::AllKnown);
        let mut proven = answer != Answer::Unknown;
        if answer != Answer::Met && doubtful {
            answer = require(&mut search, Controls::ThoseKnown);
            proven &= answer != Answer::Unknown;
        }
        let complete = answer == Answer::Met || progress::make(&mut search, &goals);
        tried.push((first_target..search.targets.len(), complete, proven || (complete && !doubtful)));
        if !complete {
            break;
        }
    }
    let earned = tried.iter().filter(|(_, complete, _)| *complete).count();
    let claim = |(job, (targets, complete, proven)): (&Job, (std::ops::Range<usize>, bool, bool))| Claim {
        picks: extract::picks(scope, job.award, &search.state, &search.targets[targets], complete),
        proven,
    };
    (ranks.iter().zip(tried).map(claim).collect(), earned)
}
