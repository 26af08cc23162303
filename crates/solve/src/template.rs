//! A linear model whose parameters change, solved for what is observed of it.
//!
//! What does not depend on the values is worked out once: which slopes exist, and which variables
//! matter. The rest, such as levels that only add up growth rates, are left out.
//!
//! With x the lags and f the jumps, as in `pencil.rs`, and e the shocks, the equations are
//!
//! ```text
//! Aₓ x + A₀ y + A₊ f' + B e = 0
//! ```
//!
//! A₀ may be singular. So write f = G x + g, for a fixed G with no pattern, which moves part of A₊
//! into A₀. One solve then gives y in terms of x, e and g', and `doubling.rs` finds g in terms of x.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Formula, Input, Variable};
use nalgebra::DMatrix;

use crate::dense::{Dense, add_scaled};
use crate::doubling::{Period, feedback};
use crate::error::PathError;
use crate::pencil::State;
use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

/// The most by which a rule may miss its own equation, next to its size.
const TOLERANCE: f64 = 1e-7;

/// [x(t), m(t)] = x(t−1) `carried` + e(t) `impacts`, as rows. x is the state, m the measures, and e
/// the shocks, which are independent and have a variance of 1.
#[derive(Clone, Debug)]
pub struct StateSpace {
    pub carried: Dense,
    pub impacts: Dense,
}

#[derive(Clone)]
pub struct Template {
    /// The equations' residuals, and then the measures.
    formulas: Vec<Formula>,
    /// The terms in the variables that matter, and those in the shocks.
    terms: Vec<(Term, Source)>,
    pushes: Vec<(Term, Source)>,
    count: usize,
    state: State,
    /// Each measure's variable.
    measured: Vec<usize>,
    /// G.
    guess: Dense,
}

/// A formula and a place in its gradient. `None` for a slope that never changes.
type Source = Option<(usize, usize)>;

impl StateSpace {
    pub fn states(&self) -> usize {
        self.carried.rows()
    }

    pub fn measures(&self) -> usize {
        self.carried.columns() - self.states()
    }
}

impl Template {
    /// `formulas` are from [`Formula::tunable`], with `equations` residuals first. A slope that is
    /// zero at the values that they have now is taken to be zero always.
    pub fn new(formulas: Vec<Formula>, equations: usize) -> Result<Self, PathError> {
        // Each measure is a variable with an equation of its own, and so is each shock that has a lag.
        let (mut terms, mut pushes, mut echoes) = (Vec::new(), Vec::new(), BTreeMap::new());
        for (equation, formula) in formulas.iter().enumerate() {
            let slopes = formula.gradient(|_| 0.0).into_iter().enumerate();
            for (at, (Input { variable, shift }, slope)) in slopes.filter(|(_, it)| it.1 != 0.0) {
                let term = |variable: usize| {
                    (Term { equation, variable, shift, slope }, Some((equation, at)))
                };
                match (variable, shift) {
                    (Variable::Endogenous(variable), _) => terms.push(term(variable)),
                    (Variable::Exogenous(shock), 0) => pushes.push(term(shock)),
                    (Variable::Exogenous(shock), ..0) => {
                        let next = formulas.len() + echoes.len();
                        terms.push(term(*echoes.entry(shock).or_insert(next)));
                    }
                    // Nobody can foresee a shock.
                    (Variable::Exogenous(_), _) => {}
                }
            }
        }
        let count = formulas.len() + echoes.len();
        let fixed =
            |equation, variable, slope| (Term { equation, variable, shift: 0, slope }, None);
        terms.extend((equations..count).map(|own| fixed(own, own, -1.0)));
        pushes.extend(echoes.into_iter().map(|(shock, own)| fixed(own, shock, 1.0)));

        let slopes = |count: usize, terms: &[(Term, Source)]| Slopes {
            count,
            terms: terms.iter().map(|it| it.0).collect(),
        };
        let structure = Structure::new(&slopes(count, &terms))?;
        let leads = terms.iter().filter(|(it, _)| it.shift > 0);
        let ahead = leads.flat_map(|(it, _)| [it.variable, structure.paired[it.equation]]);
        let kept = structure.upstream(ahead.chain(equations..formulas.len()));
        let place = |variable: usize| kept.binary_search(&variable).ok();
        let moved = |(term, source): (Term, Source), variable: Option<usize>| {
            Some((
                Term {
                    equation: place(structure.paired[term.equation])?,
                    variable: variable?,
                    ..term
                },
                source,
            ))
        };
        let terms: Vec<_> =
            terms.into_iter().filter_map(|it| moved(it, place(it.0.variable))).collect();
        let pushes = pushes.into_iter().filter_map(|it| moved(it, Some(it.0.variable))).collect();
        let state = State::new(&slopes(kept.len(), &terms))?;
        let scattered = |row: usize, at: usize| {
            ((37 * (row + 2) * (at + 3) + 11 * at * at) % 101) as f64 / 500.0 - 0.097
        };
        let guess = Dense::from_fn(state.jumps.len(), state.lags.len(), scattered);
        let measured = (equations..formulas.len()).filter_map(place).collect();
        Ok(Self { formulas, terms, pushes, count: kept.len(), state, measured, guess })
    }

    /// `None` unless the model has one stable solution at these values, with no unit root.
    pub fn solve(&mut self, values: &Calibration) -> Option<StateSpace> {
        let now = self.now(values)?;
        let (lags, jumps) = (self.state.lags.len(), self.state.jumps.len());
        let (known, all) = (lags + values.standard_errors.len(), now.nrows());

        // Each row below is in terms of x, e and g', in that order.
        let mut next = Dense::zeros(lags + self.measured.len(), all);
        let measures = self.measured.iter().map(|&variable| (variable, -1));
        for (row, (variable, shift)) in self.state.lags.iter().copied().chain(measures).enumerate()
        {
            match shift {
                -1 => next.row_mut(row).copy_from_slice(now.column(variable).as_slice()),
                _ => next[(row, row - 1)] = 1.0,
            }
        }
        let mut gaps = Dense::zeros(jumps, all);
        for (row, &(variable, ahead)) in self.state.jumps.iter().enumerate() {
            if ahead == 0 {
                gaps.row_mut(row).copy_from_slice(now.column(variable).as_slice());
            } else {
                next.add_rows_to(gaps.row_mut(row), self.guess.row(row - 1));
                gaps[(row, known + row - 1)] += 1.0;
            }
            add_scaled(gaps.row_mut(row), -1.0, self.guess.row(row));
        }
        let part = |of: &Dense, rows: usize, first: usize, columns: usize| {
            Dense::from_fn(rows, columns, |row, at| of[(row, first + at)])
        };
        let period = Period {
            onward: part(&next, lags, 0, lags),
            pull: part(&next, lags, known, jumps),
            rule: part(&gaps, jumps, 0, lags),
            backward: part(&gaps, jumps, known, jumps),
        };
        let rule = period.clone().stable_rule()?;

        // g' = Y x', where x' itself depends on g'.
        let expected =
            feedback(&rule, &period.pull)?.times(&rule).times(&part(&next, lags, 0, known));
        let mut miss =
            Dense::from_fn(jumps, lags, |row, at| period.rule[(row, at)] - rule[(row, at)]);
        miss.add_product(1.0, &period.backward.transposed(), &expected);
        let mut whole = part(&next, next.rows(), 0, known);
        whole.add_product(1.0, &part(&next, next.rows(), known, jumps).transposed(), &expected);
        let is_sound =
            miss.largest() <= TOLERANCE * rule.largest().max(1.0) && whole.largest().is_finite();
        let impact =
            |shock: usize, at: usize| values.standard_errors[shock] * whole[(at, lags + shock)];
        is_sound.then(|| StateSpace {
            carried: Dense::from_fn(lags, whole.rows(), |lag, at| whole[(at, lag)]),
            impacts: Dense::from_fn(known - lags, whole.rows(), impact),
        })
    }

    /// A column for each variable, in terms of x, e and g'.
    fn now(&mut self, values: &Calibration) -> Option<DMatrix<f64>> {
        self.formulas.iter_mut().for_each(|formula| formula.retune(values));
        let gradients: Vec<_> = self.formulas.iter().map(|it| it.gradient(|_| 0.0)).collect();
        let slope = |term: &Term, source: &Source| {
            source.map_or(term.slope, |(of, at)| gradients[of][at].1)
        };
        let (state, lags) = (&self.state, self.state.lags.len());
        let known = lags + values.standard_errors.len();
        let mut left = DMatrix::<f64>::zeros(self.count, self.count);
        let mut right = DMatrix::<f64>::zeros(known + state.jumps.len(), self.count);
        for (term, source) in &self.pushes {
            right[(lags + term.variable, term.equation)] -= slope(term, source);
        }
        for (term @ Term { equation, variable, shift, .. }, source) in &self.terms {
            let (equation, slope) = (*equation, slope(term, source));
            match shift {
                ..0 => right[(state.lag(*variable, *shift), equation)] -= slope,
                0 => left[(equation, *variable)] += slope,
                _ => {
                    let jump = state.jump(*variable, shift - 1);
                    right[(known + jump, equation)] -= slope;
                    for (at, (&(lagged, back), weight)) in
                        state.lags.iter().zip(self.guess.row(jump)).enumerate()
                    {
                        match back {
                            -1 => left[(equation, lagged)] += slope * weight,
                            _ => right[(at - 1, equation)] -= slope * weight,
                        }
                    }
                }
            }
        }
        // With a column for each equation, substitution runs along whole columns and skips the
        // factors' many zeros.
        let factors = left.lu();
        factors.p().permute_columns(&mut right);
        let (both, length) = (factors.lu_internal(), right.nrows().max(1));
        let mut columns: Vec<&mut [f64]> = right.as_mut_slice().chunks_mut(length).collect();
        for at in 0..columns.len() {
            let (earlier, [own, ..]) = columns.split_at_mut(at) else { break };
            let weighted = earlier.iter().zip(0..).map(|(column, from)| (column, both[(at, from)]));
            weighted
                .filter(|it| it.1 != 0.0)
                .for_each(|(column, weight)| add_scaled(own, -weight, column));
        }
        for at in (0..columns.len()).rev() {
            let ([.., own], later) = columns.split_at_mut(at + 1) else { break };
            let weighted =
                later.iter().zip(at + 1..).map(|(column, from)| (column, both[(at, from)]));
            weighted
                .filter(|it| it.1 != 0.0)
                .for_each(|(column, weight)| add_scaled(own, -weight, column));
            let inverse = both[(at, at)].recip();
            own.iter_mut().for_each(|entry| *entry *= inverse);
        }
        right.iter().all(|entry| entry.is_finite()).then_some(right)
    }
}
