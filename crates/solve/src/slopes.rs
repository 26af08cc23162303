//! A model's equations made linear at its baseline, as a list of coefficients.

use midlun_modfile::{Input, Variable};

use crate::error::PathError;
use crate::model::Model;

/// An equation's derivative with respect to a variable at a lead or lag. It is never zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Term {
    pub(crate) equation: usize,
    pub(crate) variable: usize,
    pub(crate) shift: i32,
    pub(crate) slope: f64,
}

/// The terms in the endogenous variables of `count` equations.
#[derive(PartialEq)]
pub(crate) struct Slopes {
    pub(crate) count: usize,
    pub(crate) terms: Vec<Term>,
}

impl Model {
    /// The terms in the endogenous variables, and those in the exogenous ones.
    pub(crate) fn terms(&self) -> (Vec<Term>, Vec<Term>) {
        let (mut endogenous, mut exogenous) = (Vec::new(), Vec::new());
        for (equation, formula) in self.equations.iter().enumerate() {
            let gradient = formula.gradient(|input| self.baseline(input.variable));
            for (Input { variable, shift }, slope) in gradient.into_iter().filter(|by| by.1 != 0.0)
            {
                let (list, variable) = match variable {
                    Variable::Endogenous(at) => (&mut endogenous, at),
                    Variable::Exogenous(at) => (&mut exogenous, at),
                };
                list.push(Term { equation, variable, shift, slope });
            }
        }
        (endogenous, exogenous)
    }
}

impl Slopes {
    pub(crate) fn of(model: &Model) -> Result<Self, PathError> {
        let (count, (terms, _)) = (model.equations.len(), model.terms());
        match terms.iter().find(|term| !term.slope.is_finite()) {
            Some(&Term { equation, .. }) => Err(PathError::Steep { equation }),
            None => Ok(Self { count, terms }),
        }
    }

    pub(crate) fn leads(&self) -> impl Iterator<Item = &Term> + Clone {
        self.terms.iter().filter(|term| term.shift > 0)
    }

    /// Each variable's longest lag and longest lead.
    pub(crate) fn reach(&self) -> Vec<(usize, usize)> {
        let mut reach = vec![(0, 0); self.count];
        for term in &self.terms {
            let (lag, lead) = &mut reach[term.variable];
            let side = if term.shift < 0 { lag } else { lead };
            *side = (term.shift.unsigned_abs() as usize).max(*side);
        }
        reach
    }

    /// The same equations with the largest coefficient of each equation, and then of each variable,
    /// at 1, so that no choice of units can look like a singularity. Also each variable's new unit.
    pub(crate) fn scaled(&self) -> (Self, Vec<f64>) {
        let (scaled, _, units) = self.balanced();
        (scaled, units)
    }

    /// The same, with what each equation was multiplied by before the units.
    pub(crate) fn balanced(&self) -> (Self, Vec<f64>, Vec<f64>) {
        let mut terms = self.terms.clone();
        let mut scale = |by: fn(&Term) -> usize| {
            let mut units = vec![f64::INFINITY; self.count];
            terms.iter().for_each(|it| units[by(it)] = units[by(it)].min(it.slope.abs().recip()));
            terms.iter_mut().for_each(|term| term.slope *= units[by(term)]);
            units
        };
        let rows = scale(|term| term.equation);
        let units = scale(|term| term.variable);
        (Self { count: self.count, terms }, rows, units)
    }
}
