//! Which grants are in force, and how far that meets each demand. Every change can be undone.

use super::model::{DemandId, FREE, GrantId, Model};
use crate::base::order::Arrange;

const END: u32 = u32::MAX;

/// Many short lists in two arrays.
#[derive(Default)]
struct Lists {
    heads: Vec<u32>,
    /// Each item, and the link to the next.
    links: Vec<(u32, u32)>,
}

impl Lists {
    fn push(&mut self, list: u32, item: u32) {
        self.links.push((item, self.heads[list as usize]));
        self.heads[list as usize] = self.links.len() as u32 - 1;
    }
}

/// Groups of one demand that stand or fall together.
pub struct Bundle {
    demand: u32,
    pub groups: u32,
    /// How many of the grants that would represent them are in force.
    supports: u32,
}

#[derive(Default)]
pub struct Meter {
    pub have: u32,
    pub want: u32,
    /// Rises each time the demand proves hard to meet.
    pub weight: u32,
    /// What each that it lacks adds to the difficulty of a plan. It is higher where few grants could supply it.
    pub scarcity: u32,
    /// Groups that need no grant.
    pub free: u32,
    /// Each bundle with each grant that would represent it, ordered by bundle.
    pub options: Vec<(u32, GrantId)>,
}

impl Meter {
    pub fn penalty(&self, want: u32) -> u64 {
        u64::from(want.saturating_sub(self.have)) * u64::from(self.weight)
    }
}

#[derive(Default)]
pub struct State {
    pub model: Model,
    pub meters: Vec<Meter>,
    pub bundles: Vec<Bundle>,
    /// The weighted shortfall of all demands.
    pub penalty: u64,
    /// Counts updates, so that the search can be bounded.
    pub work: u64,
    /// For each resource, the grant in force. [`FREE`] means none.
    holders: Vec<GrantId>,
    supported: Lists,
    dependants: Lists,
    trail: Vec<(GrantId, bool)>,
}

impl State {
    /// Takes in whatever was added to the model since the last call.
    pub fn catch_up(&mut self) {
        let known = self.supported.heads.len();
        self.holders.resize(self.model.resources, FREE);
        self.supported.heads.resize(self.model.grants.len(), END);
        self.dependants.heads.resize(self.model.grants.len(), END);
        for (grant, id) in self.model.grants[known..].iter().zip(known as GrantId..) {
            grant
                .depends_on
                .into_iter()
                .filter(|&parent| parent != FREE)
                .for_each(|parent| self.dependants.push(parent, id));
        }
        (self.meters.len()..self.model.demands.len()).for_each(|id| self.add_meter(id));
    }

    fn add_meter(&mut self, id: DemandId) {
        let mut pairs: Vec<_> = self.model.demands[id]
            .candidates
            .iter()
            .map(|candidate| (candidate.group, candidate.grant))
            .collect();
        pairs.arrange();
        pairs.dedup();
        let mut meter = Meter { weight: 1, ..Meter::default() };
        let mut lone_grants = Vec::new();
        let mut add_bundle = |meter: &mut Meter, groups: usize, grants: &mut dyn Iterator<Item = GrantId>| {
            let bundle = self.bundles.len() as u32;
            self.bundles.push(Bundle { demand: id as u32, groups: groups as u32, supports: 0 });
            for grant in grants {
                meter.options.push((bundle, grant));
                self.supported.push(grant, bundle);
            }
        };
        for group in pairs.chunk_by(|a, b| a.0 == b.0) {
            match group {
                [(_, FREE), ..] => meter.free += 1,
                [(_, grant)] => lone_grants.push(*grant),
                _ => add_bundle(&mut meter, 1, &mut group.iter().map(|pair| pair.1)),
            }
        }
        lone_grants.arrange();
        for same in lone_grants.chunk_by(|a, b| a == b) {
            add_bundle(&mut meter, same.len(), &mut same.iter().copied().take(1));
        }
        meter.have = meter.free;
        meter.scarcity = 8 + 16 / (meter.options.len() as u32 + 1);
        self.meters.push(meter);
    }

    pub fn in_force(&self, grant: GrantId) -> bool {
        self.holders[self.model.grants[grant as usize].resource as usize] == grant
    }

    pub fn is_represented(&self, bundle: u32) -> bool {
        self.bundles[bundle as usize].supports > 0
    }

    pub fn adjust(&mut self, id: DemandId, change: impl FnOnce(&mut Meter)) {
        let meter = &mut self.meters[id];
        self.penalty -= meter.penalty(meter.want);
        change(meter);
        self.penalty += meter.penalty(meter.want);
    }

    /// Puts a grant in force with all that it depends on, and withdraws whatever is in the way.
    pub fn take(&mut self, grant: GrantId) {
        if self.in_force(grant) {
            return;
        }
        let details = self.model.grants[grant as usize];
        details.depends_on.into_iter().for_each(|parent| self.take(parent));
        self.withdraw(self.holders[details.resource as usize]);
        self.switch(grant, true);
        self.trail.push((grant, true));
    }

    fn withdraw(&mut self, grant: GrantId) {
        if grant == FREE || !self.in_force(grant) {
            return;
        }
        let mut link = self.dependants.heads[grant as usize];
        while let Some(&(dependant, next)) = self.dependants.links.get(link as usize) {
            self.withdraw(dependant);
            self.work += 1;
            link = next;
        }
        self.switch(grant, false);
        self.trail.push((grant, false));
    }

    fn switch(&mut self, grant: GrantId, on: bool) {
        self.holders[self.model.grants[grant as usize].resource as usize] = if on { grant } else { FREE };
        let mut link = self.supported.heads[grant as usize];
        while let Some(&(bundle, next)) = self.supported.links.get(link as usize) {
            let bundle = &mut self.bundles[bundle as usize];
            bundle.supports = if on { bundle.supports + 1 } else { bundle.supports - 1 };
            if bundle.supports == u32::from(on) {
                let (demand, groups) = (bundle.demand as usize, bundle.groups);
                self.adjust(demand, |meter| {
                    meter.have = if on { meter.have + groups } else { meter.have - groups }
                });
            }
            self.work += 1;
            link = next;
        }
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo_to(&mut self, mark: usize) {
        while self.trail.len() > mark
            && let Some((grant, on)) = self.trail.pop()
        {
            self.switch(grant, !on);
        }
    }
}
