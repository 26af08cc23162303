//! A linear model whose parameters change, solved for what is observed of it.
//!
//! What does not depend on the values is worked out once: which slopes exist, and which variables
//! matter. The rest, such as levels that only add up growth rates, are left out.
//! `direct.rs` has the method.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Formula, Input, Variable};

use crate::dense::Dense;
use crate::direct::{Direct, Solution};
use crate::error::PathError;
use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

/// The most by which a rule may miss its own equation, next to its size.
const TOLERANCE: f64 = 1e-7;
/// A root within about a millionth of the unit circle is still not told from it after these.
const MAX_DOUBLINGS: usize = 25;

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
    direct: Direct,
    /// Each measure's variable.
    measured: Vec<usize>,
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
        let direct = Direct::new(&slopes(kept.len(), &terms))?;
        let measured = (equations..formulas.len()).filter_map(place).collect();
        Ok(Self { formulas, terms, pushes, direct, measured })
    }

    /// `None` unless the model has one stable solution at these values, with no unit root.
    pub fn solve(&mut self, values: &Calibration) -> Option<StateSpace> {
        self.formulas.iter_mut().for_each(|formula| formula.retune(values));
        let gradients: Vec<_> = self.formulas.iter().map(|it| it.gradient(|_| 0.0)).collect();
        let tuned = |&(term, source): &(Term, Source)| Term {
            slope: source.map_or(term.slope, |(of, at)| gradients[of][at].1),
            ..term
        };
        let [terms, pushes] =
            [&self.terms, &self.pushes].map(|it| Vec::from_iter(it.iter().map(tuned)));
        let (lags, shocks) = (self.direct.state.lags.len(), values.standard_errors.len());
        let Solution { whole, miss, .. } =
            self.direct.solve(&terms, (&pushes, shocks), &self.measured, |period| {
                period.clone().stable_rule(MAX_DOUBLINGS)
            })?;
        let impact =
            |shock: usize, at: usize| values.standard_errors[shock] * whole[(at, lags + shock)];
        (miss <= TOLERANCE).then(|| StateSpace {
            carried: Dense::from_fn(lags, whole.rows(), |lag, at| whole[(at, lag)]),
            impacts: Dense::from_fn(shocks, whole.rows(), impact),
        })
    }
}
