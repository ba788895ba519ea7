//! Integer programmes, solved by `microlp` under a limit on work.

use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions};

use crate::order::Order;

/// A larger model is not attempted: its first relaxation alone would keep the user waiting.
const MOST_TERMS: usize = 120_000;
/// Nodes are allowed in inverse proportion to the model's size.
const NODES_TIMES_TERMS: usize = 10_000_000;
const MOST_NODES: usize = 20_000;
const TOLERANCE: f64 = 1e-5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(usize);

pub type Terms = Vec<(Variable, i64)>;

struct Column {
    gain: i64,
    most: i64,
    whole: bool,
}

/// Maximises the gain of variables that are at least 0.
#[derive(Default)]
pub struct Linear {
    columns: Vec<Column>,
    /// Each sum is at most its bound.
    rows: Vec<(Terms, i64)>,
    terms: usize,
}

pub enum Outcome {
    Solved(Solution),
    Infeasible,
    GaveUp,
}

pub struct Solution {
    values: Vec<f64>,
    pub optimal: bool,
}

impl Solution {
    pub fn value(&self, variable: Variable) -> usize {
        self.values[variable.0].round() as usize
    }

    fn is_whole(&self) -> bool {
        self.values.iter().all(|value| (value - value.round()).abs() < TOLERANCE)
    }
}

pub fn sum(variables: impl IntoIterator<Item = Variable>) -> Terms {
    variables.into_iter().map(|variable| (variable, 1)).collect()
}

impl Linear {
    /// A variable to branch on.
    pub fn choice(&mut self, gain: i64, most: usize) -> Variable {
        self.columns.push(Column { gain, most: most as i64, whole: true });
        Variable(self.columns.len() - 1)
    }

    /// A variable that comes out whole by itself once the choices are made.
    pub fn flow(&mut self, gain: i64, most: usize) -> Variable {
        self.columns.push(Column { gain, most: most as i64, whole: false });
        Variable(self.columns.len() - 1)
    }

    /// `lesser` ≤ `greater` + `slack`.
    pub fn at_most(&mut self, mut lesser: Terms, greater: &[(Variable, i64)], slack: i64) {
        lesser.extend(greater.iter().map(|&(variable, factor)| (variable, -factor)));
        lesser.order();
        let merged =
            lesser.chunk_by(|a, b| a.0 == b.0).map(|same| (same[0].0, same.iter().map(|term| term.1).sum()));
        let terms: Terms = merged.filter(|term| term.1 != 0).collect();
        self.terms += terms.len();
        self.rows.push((terms, slack));
    }

    pub fn is_too_large(&self) -> bool {
        self.terms > MOST_TERMS
    }

    pub fn solve(&self) -> Outcome {
        if self.is_too_large() {
            return Outcome::GaveUp;
        }
        self.run(None)
    }

    /// Like [`Self::solve`], with the flows whole too. With the choices fixed, the rest must be a network flow.
    pub fn solve_whole(&self) -> Outcome {
        match self.solve() {
            Outcome::Solved(first) if !first.is_whole() => match self.run(Some(&first)) {
                Outcome::Solved(second) if second.is_whole() => {
                    Outcome::Solved(Solution { optimal: first.optimal, ..second })
                }
                _ => Outcome::GaveUp,
            },
            outcome => outcome,
        }
    }

    fn run(&self, choices: Option<&Solution>) -> Outcome {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let add = |(column, position): (&Column, usize)| match (
            column.whole,
            choices.map(|made| made.values[position].round()),
        ) {
            (true, Some(value)) => problem.add_var(column.gain as f64, (value, value)),
            (true, None) => problem.add_integer_var(column.gain as f64, (0, column.most as i32)),
            (false, _) => problem.add_var(column.gain as f64, (0.0, column.most as f64)),
        };
        let variables: Vec<_> = self.columns.iter().zip(0..).map(add).collect();
        for (terms, bound) in &self.rows {
            let terms = terms.iter().map(|&(variable, factor)| (variables[variable.0], factor as f64));
            problem.add_constraint(terms, ComparisonOp::Le, *bound as f64);
        }
        let mut options = SolveOptions::default();
        options.node_limit = Some((NODES_TIMES_TERMS / self.terms.max(1)).min(MOST_NODES) as u64);
        match problem.solve_with(options) {
            Ok(outcome) => outcome.solution().map_or(Outcome::GaveUp, |found| {
                let values = variables.iter().map(|&variable| found.var_value(variable)).collect();
                Outcome::Solved(Solution { values, optimal: outcome.is_optimal() })
            }),
            Err(microlp::Error::Infeasible) => Outcome::Infeasible,
            Err(_) => Outcome::GaveUp,
        }
    }
}
