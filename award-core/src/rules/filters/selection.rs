//! Filters over many contacts at once. Each distinct test is worked out once for a contact, whichever awards ask.

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Filter, Flag, Test};
use crate::rules::Scope;

/// Contacts by outcome. Those in neither set lack the facts to tell.
#[derive(Clone)]
struct Outcomes {
    passed: FixedBitSet,
    failed: FixedBitSet,
}

/// For each test: the contacts tried so far, and how they fared.
#[derive(Clone, Default)]
pub(crate) struct Memo(Rc<RefCell<FxHashMap<Test, (FixedBitSet, Outcomes)>>>);

impl Test {
    /// Whether it means the same in every programme.
    fn is_common(&self) -> bool {
        use Flag::{CrossBand, Offshore, Relayed, Satellite};
        matches!(
            self,
            Self::Band(_) | Self::Mode(_) | Self::Flag(Relayed | Satellite | CrossBand | Offshore, _)
        )
    }
}

fn without(all: &FixedBitSet, unwanted: &FixedBitSet) -> FixedBitSet {
    let mut rest = all.clone();
    rest.difference_with(unwanted);
    rest
}

impl Scope<'_> {
    /// Those of `among` that pass.
    pub fn select(&self, filter: &Filter, among: &FixedBitSet) -> FixedBitSet {
        self.sift(filter, among).passed
    }

    fn sift(&self, filter: &Filter, among: &FixedBitSet) -> Outcomes {
        let (mut passed, mut undecided) = (among.clone(), among.clone());
        for test in &filter.tests {
            let outcomes = self.sift_by(test, &undecided);
            passed &= &outcomes.passed;
            undecided.difference_with(&outcomes.failed);
        }
        Outcomes { passed, failed: without(among, &undecided) }
    }

    fn sift_by(&self, test: &Test, among: &FixedBitSet) -> Outcomes {
        match test {
            Test::Is(name) => self.sift(self.programme.condition(name), among),
            Test::All(filter) => self.sift(filter, among),
            Test::Not(filter) => {
                let Outcomes { passed, failed } = self.sift(filter, among);
                Outcomes { passed: failed, failed: passed }
            }
            Test::Except(filter) => {
                let failed = self.select(filter, among);
                Outcomes { passed: without(among, &failed), failed }
            }
            Test::Any(filters) => {
                let (mut undecided, mut failed) = (among.clone(), among.clone());
                for filter in filters {
                    let outcomes = self.sift(filter, &undecided);
                    failed &= &outcomes.failed;
                    undecided.difference_with(&outcomes.passed);
                }
                Outcomes { passed: without(among, &undecided), failed }
            }
            leaf => self.try_on(leaf, among),
        }
    }

    fn try_on(&self, leaf: &Test, among: &FixedBitSet) -> Outcomes {
        let none = || FixedBitSet::with_capacity(among.len());
        let mut memo = if leaf.is_common() { &self.common_memo } else { &self.memo }.0.borrow_mut();
        let (tried, known) =
            memo.entry(leaf.clone()).or_insert_with(|| (none(), Outcomes { passed: none(), failed: none() }));
        for index in without(among, tried).ones() {
            match self.test(leaf, self.contact(index)) {
                Some(true) => known.passed.insert(index),
                Some(false) => known.failed.insert(index),
                None => {}
            }
        }
        *tried |= among;
        let mut outcomes = known.clone();
        outcomes.passed &= among;
        outcomes.failed &= among;
        outcomes
    }
}
