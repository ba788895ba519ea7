//! Meets targets by local search, and turns to exact search for the few that resist.

use std::ops::Range;

use super::exact::{self, Verdict};
use super::model::{DemandId, Plan, Target};
use super::state::State;
use crate::solve::budget::{Budget, FOR_A_PROGRAMME};

/// Grants tried for one move, and plans tried for one change of plan.
const SAMPLED_GRANTS: usize = 16;
const SAMPLED_PLANS: usize = 128;
/// Weights are halved after so many setbacks. Old disputes would otherwise hold a run to days that cannot work.
const SETBACKS_REMEMBERED: u32 = 100;
/// What one update of the state costs in the budget's units.
const WORK_PER_UPDATE: u64 = 8;
/// The most work for a proof that is only worth having if it is quick.
const QUICK_PROOF: u64 = 8_000_000;

/// When a spell of local search gives way.
#[derive(Clone, Copy)]
struct Patience {
    /// Moves that fail to improve.
    setbacks: u32,
    updates: u64,
}

const BRIEF: Patience = Patience { setbacks: 60, updates: 1_200_000 };
const USUAL: Patience = Patience { setbacks: 3000, updates: 30_000_000 };
const LONG: Patience = Patience { setbacks: 15_000, ..USUAL };

/// A spell of local search, then an exact search of the targets that gave it trouble.
struct Round {
    patience: Patience,
    /// Targets are included that gave at least one part in so many of the worst one's trouble. `None` includes all.
    one_in: Option<u32>,
    work: u64,
}

/// Most conflicts lie among a few lines, and a model of those alone is small. The last round is for a log so large that
/// a model of all its lines is not attempted.
const ROUNDS: [Round; 3] = [
    Round { patience: USUAL, one_in: Some(4), work: QUICK_PROOF },
    Round { patience: LONG, one_in: None, work: FOR_A_PROGRAMME },
    Round { patience: USUAL, one_in: Some(32), work: FOR_A_PROGRAMME },
];

#[derive(PartialEq)]
pub enum Answer {
    Met,
    /// These of the new targets, by position, cannot all be met along with the old ones.
    Impossible(Vec<usize>),
    Unknown,
}

pub struct Search {
    pub state: State,
    pub targets: Vec<Target>,
    pub budget: Budget,
    random: fastrand::Rng,
}

impl Search {
    pub fn new(budget: Budget) -> Self {
        Self { state: State::default(), targets: Vec::new(), budget, random: fastrand::Rng::with_seed(1) }
    }

    /// Adds targets if they can be met along with those already here. Otherwise nothing changes.
    pub fn require(&mut self, targets: Vec<Vec<Plan>>) -> Answer {
        let first_new = self.targets.len();
        self.attempt(targets, |search| search.settle(first_new))
    }

    /// The first spell of local search is made even with no work left, so that an easy claim is never missed.
    fn settle(&mut self, first_new: usize) -> Answer {
        for round in ROUNDS {
            if self.repair(round.patience) {
                return Answer::Met;
            }
            let hard = self.troublesome(round.one_in);
            let decide = |budget: &mut Budget| exact::solve(&self.state, &self.targets, &hard, budget);
            match self.budget.at_most(round.work, decide) {
                Verdict::Impossible => {
                    let new = hard[first_new..].iter().enumerate();
                    return Answer::Impossible(
                        new.filter_map(|(target, hard)| hard.then_some(target)).collect(),
                    );
                }
                Verdict::Unknown if self.budget.is_spent() => return Answer::Unknown,
                Verdict::Unknown => {}
                Verdict::Found { grants, plans } => {
                    grants.into_iter().for_each(|grant| self.state.take(grant));
                    plans.into_iter().for_each(|(target, plan)| self.choose(target, plan));
                }
            }
        }
        if self.repair(USUAL) { Answer::Met } else { Answer::Unknown }
    }

    fn troublesome(&self, one_in: Option<u32>) -> Vec<bool> {
        let worst = self.targets.iter().map(|target| target.trouble).max().unwrap_or(0);
        let least = one_in.map_or(0, |parts| (worst / parts).max(1));
        self.targets.iter().map(|target| target.trouble >= least).collect()
    }

    /// Like [`Self::require`], in place of the targets from `first` on.
    pub fn require_instead(&mut self, first: usize, targets: Vec<Vec<Plan>>) -> Answer {
        self.in_place_of(first..self.targets.len(), |search| search.require(targets))
    }

    /// A quick proof that `targets` cannot be met along with the first `old`. It leaves out the old ones that have a
    /// choice of plans, which make the exact search slow.
    pub fn refutes(&mut self, old: usize, targets: Vec<Vec<Plan>>) -> bool {
        let fixed = self.targets[..old].iter().filter(|target| target.plans.len() == 1);
        let all = fixed.map(|target| target.plans.clone()).chain(targets);
        let targets: Vec<_> = all.map(|plans| Target { plans, chosen: 0, trouble: 0 }).collect();
        let prove =
            |budget: &mut Budget| exact::solve(&self.state, &targets, &vec![true; targets.len()], budget);
        matches!(self.budget.at_most(QUICK_PROOF, prove), Verdict::Impossible)
    }

    /// Like [`Self::require`], but soon gives up.
    pub fn try_for(&mut self, targets: Vec<Vec<Plan>>) -> bool {
        self.attempt(targets, Self::repair_briefly) == Answer::Met
    }

    /// Swaps a target for a more ambitious one, if that can be met.
    pub fn try_instead(&mut self, target: usize, plans: Vec<Plan>) -> bool {
        self.in_place_of(target..target + 1, |search| search.attempt(vec![plans], Self::repair_briefly))
            == Answer::Met
    }

    fn repair_briefly(&mut self) -> Answer {
        if self.repair(BRIEF) { Answer::Met } else { Answer::Unknown }
    }

    /// The targets that `add` adds take the place of the `old`, which stay if it fails.
    fn in_place_of(&mut self, old: Range<usize>, add: impl FnOnce(&mut Self) -> Answer) -> Answer {
        let mut targets: Vec<Target> = self.targets.drain(old.clone()).collect();
        targets.iter().for_each(|target| self.set_wants(target.plan(), false));
        let others = self.targets.len();
        let answer = add(self);
        if answer == Answer::Met {
            targets = self.targets.split_off(others);
        } else {
            targets.iter().for_each(|target| self.set_wants(target.plan(), true));
        }
        self.targets.splice(old.start..old.start, targets);
        answer
    }

    fn attempt(&mut self, targets: Vec<Vec<Plan>>, effort: impl FnOnce(&mut Self) -> Answer) -> Answer {
        if let Some(hopeless) = targets.iter().position(Vec::is_empty) {
            return Answer::Impossible(vec![hopeless]);
        }
        let mark = self.state.mark();
        let earlier: Vec<usize> = self.targets.iter().map(|target| target.chosen).collect();
        self.targets.iter_mut().for_each(|target| target.trouble = 0);
        for plans in targets {
            let chosen = self.easiest(&plans, 0..plans.len()).unwrap_or(0);
            self.set_wants(&plans[chosen], true);
            self.targets.push(Target { plans, chosen, trouble: 0 });
        }
        let answer = effort(self);
        if answer != Answer::Met {
            for target in self.targets.split_off(earlier.len()) {
                self.set_wants(target.plan(), false);
            }
            earlier.into_iter().enumerate().for_each(|(target, plan)| self.choose(target, plan));
            self.state.undo_to(mark);
        }
        answer
    }

    fn set_wants(&mut self, plan: &Plan, wanted: bool) {
        for (id, want) in self.state.model.wants(plan).collect::<Vec<_>>() {
            self.state.adjust(id, |meter| meter.want = if wanted { want } else { 0 });
        }
    }

    fn choose(&mut self, target: usize, plan: usize) {
        if self.targets[target].chosen != plan {
            self.set_wants(&self.targets[target].plan().clone(), false);
            self.targets[target].chosen = plan;
            self.set_wants(&self.targets[target].plan().clone(), true);
        }
    }

    /// The first of the least difficult.
    fn easiest(&self, plans: &[Plan], candidates: impl Iterator<Item = usize>) -> Option<usize> {
        let mut previous: Option<(&Plan, u64)> = None;
        candidates.min_by_key(|&candidate| {
            let plan = &plans[candidate];
            let of = |demands| self.difficulty(&Plan { demands, ..*plan });
            let difficulty = match previous {
                // Neighbouring runs share most of their days.
                Some((earlier, known)) if plan.slides_on_from(earlier) => {
                    let (old, new) = (&earlier.demands, &plan.demands);
                    known - of(old.start..new.start) + of(old.end..new.end)
                }
                _ => self.difficulty(plan),
            };
            debug_assert_eq!(difficulty, self.difficulty(plan));
            previous = Some((plan, difficulty));
            difficulty
        })
    }

    /// What a plan lacks now, counted higher where few grants could supply it.
    fn difficulty(&self, plan: &Plan) -> u64 {
        let of_demand = |(id, want): (DemandId, u32)| {
            let meter = &self.state.meters[id];
            meter.penalty(want) * u64::from(meter.scarcity)
        };
        self.state.model.wants(plan).map(of_demand).sum()
    }

    /// Keeps mending an unmet demand. One that is often unmet gains weight, and so wins its disputes in the end.
    fn repair(&mut self, patience: Patience) -> bool {
        let work_before = self.state.work;
        let most_work = work_before + patience.updates;
        let mut setbacks = 0;
        let mut unmet = Vec::new();
        while self.state.penalty > 0 && setbacks < patience.setbacks && self.state.work < most_work {
            if unmet.is_empty() {
                for (position, target) in self.targets.iter().enumerate() {
                    let short = self
                        .state
                        .model
                        .wants(target.plan())
                        .filter(|&(id, want)| self.state.meters[id].have < want);
                    unmet.extend(short.map(|(id, _)| (position, id)));
                }
                self.state.work += self.targets.len() as u64;
            }
            let (target, id) = unmet.swap_remove(self.random.u32(..unmet.len() as u32) as usize);
            let is_short = |state: &State| state.meters[id].have < state.meters[id].want;
            if is_short(&self.state) && self.state.meters[id].weight > 1 {
                self.reconsider(target);
            }
            if is_short(&self.state) && !self.mend(id) {
                setbacks += 1;
                self.targets[target].trouble += 1;
                self.state.adjust(id, |meter| meter.weight += 1);
                if setbacks % SETBACKS_REMEMBERED == 0 {
                    self.halve_weights();
                }
            }
        }
        self.budget.spend(WORK_PER_UPDATE * (self.state.work - work_before));
        self.state.penalty == 0
    }

    fn halve_weights(&mut self) {
        for id in 0..self.state.meters.len() {
            self.state.adjust(id, |meter| meter.weight = meter.weight.div_ceil(2));
        }
        self.state.work += self.state.meters.len() as u64;
    }

    /// Takes the best of some grants that would help the demand. Returns whether that was a gain overall.
    fn mend(&mut self, id: DemandId) -> bool {
        let (before, mark) = (self.state.penalty, self.state.mark());
        let count = self.state.meters[id].options.len();
        let start = self.random.u32(..count.max(1) as u32) as usize;
        let (mut best, mut tried) = (None, 0);
        for offset in 0..count {
            let (bundle, grant) = self.state.meters[id].options[(start + offset) % count];
            if self.state.is_represented(bundle) {
                continue;
            }
            self.state.take(grant);
            // At equal penalty, the move that disturbs least.
            let outcome = (self.state.penalty, self.state.mark() - mark);
            self.state.undo_to(mark);
            if best.is_none_or(|(least, _)| outcome < least) {
                best = Some((outcome, grant));
            }
            tried += 1;
            if tried >= SAMPLED_GRANTS || (outcome.0 < before && tried >= SAMPLED_GRANTS / 4) {
                break;
            }
        }
        best.into_iter().for_each(|(_, grant)| self.state.take(grant));
        self.state.penalty < before
    }

    fn reconsider(&mut self, target: usize) {
        let Target { plans, chosen, .. } = &self.targets[target];
        let (count, chosen) = (plans.len(), *chosen);
        if count == 1 {
            return;
        }
        let stride = count.div_ceil(SAMPLED_PLANS);
        let sampled = (self.random.u32(..stride as u32) as usize..count).step_by(stride);
        let candidates =
            [chosen, chosen.saturating_sub(1), (chosen + 1).min(count - 1)].into_iter().chain(sampled);
        let best = self.easiest(plans, candidates).unwrap_or(chosen);
        self.state.work += (count.min(SAMPLED_PLANS) * plans[chosen].demands.len()) as u64;
        self.choose(target, best);
    }
}
