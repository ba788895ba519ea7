//! A checklist as demands on things that can be given to only one use.
//!
//! A *resource* is such a thing: a station among the ranks, a station among a phrase's letters, a contact among
//! the lines. A *grant* gives one resource to one use, and may depend on other grants: a contact can be given
//! to a line of Ensign only while its station is given to Ensign.

use std::ops::Range;

pub type GrantId = u32;
pub type DemandId = usize;

/// The grant of a candidate that nothing competes for. It is always in force.
pub const FREE: GrantId = 0;

pub struct Model {
    pub grants: Vec<Grant>,
    pub resources: usize,
    pub demands: Vec<Demand>,
}

#[derive(Clone, Copy)]
pub struct Grant {
    pub resource: u32,
    pub depends_on: [GrantId; 2],
}

/// A number of groups, each to be represented by one contact.
pub struct Demand {
    pub line: usize,
    pub part: crate::rules::Part,
    pub need: u32,
    /// Numbered from 0.
    pub groups: u32,
    /// In the scope's order.
    pub candidates: Vec<Candidate>,
    /// Gathers the rest of the claim, as a total does.
    pub gathers: bool,
    /// For a day of a run: the demands for its net controls, where the award asks for them.
    pub controls: Vec<DemandId>,
    /// For such a day: whether some of its net controls are unknown.
    pub doubtful: bool,
}

#[derive(Clone, Copy)]
pub struct Candidate {
    pub contact: u32,
    pub group: u32,
    pub grant: GrantId,
}

/// What a line needs: one of its ways.
pub struct Goal {
    /// A line that must also spell its name has two goals.
    pub line: usize,
    pub ways: Vec<Way>,
}

/// Any `length` neighbouring demands out of `demands`. Unless it is a run, that is all of them.
#[derive(Clone)]
pub struct Way {
    pub demands: Range<DemandId>,
    pub length: usize,
    pub is_run: bool,
}

/// Definite demands to meet.
#[derive(Clone, Debug)]
pub struct Plan {
    pub demands: Range<DemandId>,
    pub with_controls: bool,
    /// Asks no more than this of any demand, for partial progress.
    pub cap: u32,
}

impl Plan {
    /// Whether it is the `earlier` with some of its first demands dropped, and perhaps some added at the end.
    pub fn slides_on_from(&self, earlier: &Self) -> bool {
        (self.with_controls, self.cap) == (earlier.with_controls, earlier.cap)
            && earlier.demands.contains(&self.demands.start)
            && earlier.demands.end <= self.demands.end
    }
}

/// One of `plans` must be met.
pub struct Target {
    pub plans: Vec<Plan>,
    pub chosen: usize,
    /// How often it has stood in the search's way.
    pub trouble: u32,
}

impl Target {
    pub fn plan(&self) -> &Plan {
        &self.plans[self.chosen]
    }
}

/// How much a run must show of the net controls of its days.
#[derive(Clone, Copy, PartialEq)]
pub enum Controls {
    AllKnown,
    ThoseKnown,
    Ignored,
}

impl Default for Model {
    fn default() -> Self {
        Self { grants: vec![Grant { resource: 0, depends_on: [FREE; 2] }], resources: 1, demands: Vec::new() }
    }
}

impl Model {
    /// Each demand of a plan, with how much of it is wanted.
    pub fn wants<'a>(&'a self, plan: &Plan) -> impl Iterator<Item = (DemandId, u32)> + use<'a> {
        let Plan { with_controls, cap, .. } = *plan;
        let controls = plan
            .demands
            .clone()
            .filter(move |_| with_controls)
            .flat_map(|id| self.demands[id].controls.iter().copied());
        plan.demands.clone().chain(controls).map(move |id| (id, self.demands[id].need.min(cap)))
    }

    /// The plans for a way that would work if nothing competed with it.
    pub fn plans(&self, way: &Way, controls: Controls) -> Vec<Plan> {
        let within_reach = |id: DemandId| self.demands[id].groups >= self.demands[id].need;
        let mut usable_in_a_row = 0;
        let mut plans = Vec::new();
        for id in way.demands.clone() {
            let demand = &self.demands[id];
            let controls_fit = controls == Controls::Ignored
                || (demand.controls.iter().all(|&control| within_reach(control))
                    && !(demand.doubtful && controls == Controls::AllKnown));
            usable_in_a_row = if within_reach(id) && controls_fit { usable_in_a_row + 1 } else { 0 };
            if usable_in_a_row >= way.length {
                plans.push(Plan {
                    demands: id + 1 - way.length..id + 1,
                    with_controls: controls != Controls::Ignored,
                    cap: u32::MAX,
                });
            }
        }
        plans
    }

    pub fn goal_plans(&self, goal: &Goal, controls: Controls) -> Vec<Plan> {
        goal.ways.iter().flat_map(|way| self.plans(way, controls)).collect()
    }
}
