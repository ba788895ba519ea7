//! The dual simplex method, with steepest-edge pricing and bound flipping.
//!
//! With every variable bounded, any basis is dual feasible, so each node of the search goes on from where the last
//! one stopped. Both of its answers are worked out again from the original rows: rounding can cost time, but
//! cannot cut off a solution.

use super::Linear;
use super::inverse::{Inverse, NEGLIGIBLE, Sparse, nonzero};
use crate::base::order::Arrange;
use crate::solve::Budget;

const FEASIBLE: f64 = 1e-7;
const SMALLEST_PIVOT: f64 = 1e-7;
/// Gains are moved by tiny random amounts that total less than this, to break the many ties.
const PERTURBATION: f64 = 0.2;

pub enum Relaxation {
    /// Solved; no solution within the bounds gains more than this.
    AtMost(f64),
    Infeasible,
    OutOfWork,
}

/// The programme's variables come first, then a slack for each row.
#[derive(Clone, Default)]
struct Unknown {
    column: Sparse,
    gain: f64,
    most: f64,
    lower: f64,
    upper: f64,
    value: f64,
    reduced_gain: f64,
    basic: bool,
}

pub struct Simplex<'a> {
    linear: &'a Linear,
    unknowns: Vec<Unknown>,
    /// The basic unknown of each row.
    basis: Vec<usize>,
    inverse: Inverse,
    random: fastrand::Rng,
    budget: &'a mut Budget,
    /// Scratch space, all zeros between uses.
    by_unknown: Vec<f64>,
}

impl<'a> Simplex<'a> {
    pub fn new(linear: &'a Linear, budget: &'a mut Budget) -> Self {
        let variable = |column: &super::Column| Unknown {
            gain: column.gain as f64,
            most: column.most as f64,
            ..Unknown::default()
        };
        let mut unknowns: Vec<Unknown> = linear.columns.iter().map(variable).collect();
        for ((terms, bound), row) in linear.rows.iter().zip(0..) {
            let lowest: i64 =
                terms.iter().map(|&(variable, factor)| factor.min(0) * linear.columns[variable.0].most).sum();
            terms
                .iter()
                .for_each(|&(variable, factor)| unknowns[variable.0].column.push((row, factor as f64)));
            unknowns.push(Unknown {
                column: vec![(row, 1.0)],
                most: (bound - lowest).max(0) as f64,
                ..Unknown::default()
            });
        }
        let (by_unknown, random) = (vec![0.0; unknowns.len()], fastrand::Rng::with_seed(1));
        let mut simplex = Self {
            linear,
            unknowns,
            basis: Vec::new(),
            inverse: Inverse::default(),
            random,
            budget,
            by_unknown,
        };
        simplex.start_afresh();
        simplex
    }

    pub fn value(&self, variable: usize) -> f64 {
        self.unknowns[variable].value
    }

    pub fn bounds(&self, variable: usize) -> (f64, f64) {
        (self.unknowns[variable].lower, self.unknowns[variable].upper)
    }

    fn start_afresh(&mut self) {
        let variables = self.linear.columns.len();
        let nudge =
            PERTURBATION / (1.0 + self.unknowns[..variables].iter().map(|unknown| unknown.most).sum::<f64>());
        for (position, unknown) in self.unknowns.iter_mut().enumerate() {
            unknown.basic = position >= variables;
            unknown.reduced_gain = match self.linear.columns.get(position) {
                Some(column) => {
                    let direction = if column.starts_high { 1.0 } else { -1.0 };
                    unknown.gain + direction * nudge * (1.0 + self.random.f64()) / 2.0
                }
                None => 0.0,
            };
        }
        self.basis = (variables..self.unknowns.len()).collect();
        self.inverse.reset(self.basis.len());
        self.spend(self.basis.len().pow(2));
    }

    /// Solves under the programme's own bounds, overridden in order by `narrowed`.
    pub fn solve(&mut self, narrowed: impl Iterator<Item = (usize, (f64, f64))>) -> Relaxation {
        self.unknowns.iter_mut().for_each(|unknown| (unknown.lower, unknown.upper) = (0.0, unknown.most));
        narrowed.for_each(|(variable, bounds)| {
            (self.unknowns[variable].lower, self.unknowns[variable].upper) = bounds
        });
        self.settle_values();
        while !self.budget.is_spent() {
            let Some(row) = self.worst_row() else { return Relaxation::AtMost(self.ceiling()) };
            let entries = self.inverse.row(row);
            let alphas = self.tableau_row(&entries);
            if !self.pivot(row, &entries, &alphas) {
                if self.is_contradiction(&entries, &alphas) {
                    return Relaxation::Infeasible;
                }
                self.start_afresh();
                self.settle_values();
            }
        }
        Relaxation::OutOfWork
    }

    fn spend(&mut self, work: usize) {
        self.budget.spend(work as u64 + 1);
    }

    /// Puts each unknown outside the basis at its better bound, and solves for the rest.
    fn settle_values(&mut self) {
        let mut remainder: Vec<f64> = self.linear.rows.iter().map(|row| row.1 as f64).collect();
        for unknown in self.unknowns.iter_mut().filter(|unknown| !unknown.basic) {
            unknown.value = if unknown.reduced_gain > 0.0 { unknown.upper } else { unknown.lower };
            unknown
                .column
                .iter()
                .for_each(|&(row, factor)| remainder[row as usize] -= factor * unknown.value);
        }
        self.basis.iter().for_each(|&unknown| self.unknowns[unknown].value = 0.0);
        self.move_basics(&nonzero(remainder.iter()), 1.0);
        self.spend(4 * (self.linear.terms + self.unknowns.len()));
    }

    /// Adds `scale` times the inverse's product with `vector` to the basic unknowns, and gives that product.
    fn move_basics(&mut self, vector: &Sparse, scale: f64) -> Sparse {
        let product = self.inverse.times(vector);
        product
            .iter()
            .for_each(|&(row, change)| self.unknowns[self.basis[row as usize]].value += scale * change);
        self.spend((vector.len() + 4) * self.basis.len() / 2);
        product
    }

    /// How far a basic unknown is above its upper bound or, if negative, below its lower one.
    fn excess(&self, row: usize) -> f64 {
        let Unknown { value, lower, upper, .. } = self.unknowns[self.basis[row]];
        if value > upper {
            value - upper
        } else if value < lower {
            value - lower
        } else {
            0.0
        }
    }

    fn worst_row(&self) -> Option<usize> {
        let (mut worst, mut highest) = (None, 0.0);
        for (row, weight) in self.inverse.weights.iter().enumerate() {
            let excess = self.excess(row);
            if excess.abs() > FEASIBLE && excess * excess > highest * weight.max(FEASIBLE) {
                (worst, highest) = (Some(row), excess * excess / weight.max(FEASIBLE));
            }
        }
        worst
    }

    /// The factor of every unknown in the combination of rows that one row of the inverse gives.
    fn tableau_row(&mut self, entries: &Sparse) -> Sparse {
        let mut touched = Vec::new();
        let mut alphas = Sparse::new();
        for &(source, multiple) in entries {
            alphas.push((self.linear.columns.len() as u32 + source, multiple));
            for &(variable, factor) in &self.linear.rows[source as usize].0 {
                self.by_unknown[variable.0] += multiple * factor as f64;
                touched.push(variable.0);
            }
        }
        self.spend(2 * touched.len());
        for variable in touched {
            let alpha = std::mem::take(&mut self.by_unknown[variable]);
            if alpha.abs() > NEGLIGIBLE {
                alphas.push((variable as u32, alpha));
            }
        }
        alphas
    }

    /// Brings a row's unknown to its bound. Returns false when nothing can move far enough to do it.
    fn pivot(&mut self, row: usize, entries: &Sparse, alphas: &Sparse) -> bool {
        let excess = self.excess(row);
        let can_help = |&&(position, alpha): &&(u32, f64)| {
            let unknown = &self.unknowns[position as usize];
            let has_room = if alpha * excess > 0.0 {
                unknown.value < unknown.upper
            } else {
                unknown.value > unknown.lower
            };
            !unknown.basic && alpha.abs() > SMALLEST_PIVOT && has_room
        };
        let mut helpers: Sparse = alphas.iter().filter(can_help).copied().collect();
        // The bits of a positive float sort as it does.
        helpers.arrange_by_key(|&(position, alpha)| {
            (self.unknowns[position as usize].reduced_gain / alpha).abs().to_bits()
        });

        // Helpers that cannot do it alone go all the way to their other bound, and the first that can enters the basis.
        let mut left = excess.abs();
        let finishes = |&(position, alpha): &(u32, f64)| {
            let unknown = &self.unknowns[position as usize];
            left -= alpha.abs() * (unknown.upper - unknown.lower);
            left <= FEASIBLE
        };
        let Some(last) = helpers.iter().position(finishes) else { return false };
        let (entering, pivot) = (helpers[last].0 as usize, helpers[last].1);
        let mut flipped = vec![0.0; self.basis.len()];
        for &(position, alpha) in &helpers[..last] {
            let unknown = &mut self.unknowns[position as usize];
            let other_bound = if alpha * excess > 0.0 { unknown.upper } else { unknown.lower };
            let change = other_bound - std::mem::replace(&mut unknown.value, other_bound);
            unknown.column.iter().for_each(|&(source, factor)| flipped[source as usize] += factor * change);
        }
        self.move_basics(&nonzero(flipped.iter()), -1.0);
        let dual_step = self.unknowns[entering].reduced_gain / pivot;
        alphas.iter().for_each(|&(position, alpha)| {
            self.unknowns[position as usize].reduced_gain -= dual_step * alpha
        });
        self.spend(16 * helpers.len() + alphas.len());
        self.exchange(row, entries, entering, pivot, excess > 0.0);
        true
    }

    /// Moves `entering` until the row's unknown reaches its bound, and swaps the two.
    fn exchange(&mut self, row: usize, entries: &Sparse, entering: usize, pivot: f64, leaves_at_upper: bool) {
        let leaving = &self.unknowns[self.basis[row]];
        let bound = if leaves_at_upper { leaving.upper } else { leaving.lower };
        let step = (leaving.value - bound) / pivot;
        let product = self.move_basics(&self.unknowns[entering].column.clone(), -step);
        self.inverse.exchange(row, entries, &product, pivot);
        self.spend(entries.len() * product.len() + 8 * self.basis.len());

        let leaving = &mut self.unknowns[std::mem::replace(&mut self.basis[row], entering)];
        (leaving.basic, leaving.value) = (false, bound);
        let unknown = &mut self.unknowns[entering];
        (unknown.basic, unknown.value, unknown.reduced_gain) = (true, unknown.value + step, 0.0);
    }

    /// Whether this combination of the original rows cannot hold within the bounds.
    fn is_contradiction(&self, entries: &Sparse, alphas: &Sparse) -> bool {
        let target: f64 = entries
            .iter()
            .map(|&(source, multiple)| multiple * self.linear.rows[source as usize].1 as f64)
            .sum();
        let extreme = |sign: f64| -> f64 {
            alphas.iter().map(|&(position, alpha)| self.unknowns[position as usize].best(sign * alpha)).sum()
        };
        extreme(1.0) < target - FEASIBLE / 2.0 || -extreme(-1.0) > target + FEASIBLE / 2.0
    }

    /// The Lagrangian bound at the present prices, which is valid whatever they are.
    fn ceiling(&self) -> f64 {
        let prices: Vec<f64> =
            self.unknowns[self.linear.columns.len()..].iter().map(|slack| -slack.reduced_gain).collect();
        let for_rows: f64 =
            self.linear.rows.iter().zip(&prices).map(|(row, price)| row.1 as f64 * price).sum();
        for_rows
            + self
                .unknowns
                .iter()
                .map(|unknown| unknown.best(unknown.gain - dot(&unknown.column, &prices)))
                .sum::<f64>()
    }
}

impl Unknown {
    /// The most that `rate` times its value can be.
    fn best(&self, rate: f64) -> f64 {
        rate * if rate > 0.0 { self.upper } else { self.lower }
    }
}

fn dot(sparse: &Sparse, dense: &[f64]) -> f64 {
    sparse.iter().map(|&(position, factor)| factor * dense[position as usize]).sum()
}
