//! A model's equations, bound to its parameters, and the baseline they rest at.

use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};

use crate::error::ModelError;
use crate::search::{reader, scale};
use crate::steady::{self, Doubt};

/// The residual that Dynare lets pass in a closed form, relative to the equation's terms.
const ROUGH: f64 = 1e-5;

#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) equations: Vec<Formula>,
    pub(crate) endogenous: Vec<f64>,
    pub(crate) exogenous: Vec<f64>,
    /// The size of each equation's terms, which its residual is judged against.
    pub(crate) scales: Vec<f64>,
    doubt: Option<Doubt>,
}

/// An endogenous variable's appearance in one equation, at one lead or lag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub equation: usize,
    pub input: Input,
}

impl Model {
    /// Finds the steady state, or checks the one that the file gives.
    pub fn new(file: &ModFile, values: &Calibration) -> Result<Self, ModelError> {
        Self::settled(file, values, 0.0)
    }

    /// The same for a model that is only to be made linear. Like Dynare, it takes a closed form with
    /// rounded numbers, or any at all if the file says `nocheck`.
    pub fn lenient(file: &ModFile, values: &Calibration) -> Result<Self, ModelError> {
        Self::settled(file, values, if values.is_checked { ROUGH } else { f64::MAX })
    }

    fn settled(file: &ModFile, values: &Calibration, slack: f64) -> Result<Self, ModelError> {
        let mut equations = bind(file, values)?;
        let mut replaced: Option<Vec<Formula>> = None;
        for (at, equation) in &file.static_equations {
            replaced.get_or_insert_with(|| equations.clone())[*at] =
                Formula::residual(equation, file, values).map_err(ModelError::File)?;
        }
        let at_rest = replaced.as_ref().unwrap_or(&equations);
        let mut point = values.endogenous.clone();
        let doubt = match values.closed_form {
            true => steady::check(at_rest, &point, &values.exogenous, slack)?,
            false => steady::find(at_rest, &mut point, &values.exogenous)?,
        };
        // What is static can hold where what is dynamic does not.
        let doubt = match replaced {
            Some(_) => steady::check(&equations, &point, &values.exogenous, slack)?.or(doubt),
            None => doubt,
        };
        if let Some(Doubt::Inexact { .. }) = doubt {
            let read = reader(&point, &values.exogenous);
            equations = equations.into_iter().map(|it| it.clone().less(it.value(&read))).collect();
        }
        Ok(Self { doubt, ..Self::at(equations, point, values.exogenous.clone()) })
    }

    /// With this baseline, whether or not it is a steady state.
    pub(crate) fn at(equations: Vec<Formula>, endogenous: Vec<f64>, exogenous: Vec<f64>) -> Self {
        let read = || reader(&endogenous, &exogenous);
        let equations: Vec<Formula> = equations.into_iter().map(|it| it.anchor(read())).collect();
        let scales = equations.iter().map(|equation| scale(equation, read())).collect();
        Self { equations, endogenous, exogenous, scales, doubt: None }
    }

    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    /// This model, with the variable of each link frozen at its baseline in that link's equation.
    #[must_use]
    pub fn cut(&self, links: &[Link]) -> Self {
        self.with_equations(|equation, formula| {
            let is_cut = |input: Input| links.contains(&Link { equation, input });
            formula.freeze(|input| is_cut(input).then(|| self.baseline(input.variable)))
        })
    }

    /// The tangent to `formula` at the baseline.
    pub fn linearise(&self, formula: &Formula) -> Formula {
        formula.linearise(|input| self.baseline(input.variable))
    }

    /// This model, with the tangent to each equation in its place.
    #[must_use]
    pub fn linearised(&self) -> Self {
        self.with_equations(|_, equation| self.linearise(equation))
    }

    fn with_equations(&self, change: impl Fn(usize, &Formula) -> Formula) -> Self {
        let equations = self.equations.iter().enumerate().map(|(at, own)| change(at, own));
        Self { equations: equations.collect(), ..self.clone() }
    }

    pub fn baseline(&self, variable: Variable) -> f64 {
        match variable {
            Variable::Endogenous(at) => self.endogenous[at],
            Variable::Exogenous(at) => self.exogenous[at],
        }
    }

    /// The value of `formula` with every variable at its baseline.
    pub fn at_baseline(&self, formula: &Formula) -> f64 {
        formula.value(|input| self.baseline(input.variable))
    }

    /// The most by which any equation misses at the baseline.
    pub fn largest_residual(&self) -> f64 {
        self.equations.iter().map(|equation| self.at_baseline(equation).abs()).fold(0.0, f64::max)
    }

    /// The longest lag and the longest lead in the equations.
    pub fn reach(&self) -> (usize, usize) {
        let shifts = self.equations.iter().flat_map(Formula::inputs).map(|input| input.shift);
        let (lag, lead) = shifts.fold((0, 0), |(lag, lead), at| (at.min(lag), at.max(lead)));
        (lag.unsigned_abs() as usize, lead.unsigned_abs() as usize)
    }
}

pub(crate) fn bind(file: &ModFile, values: &Calibration) -> Result<Vec<Formula>, ModelError> {
    let bind = |equation| Formula::residual(equation, file, values).map_err(ModelError::File);
    file.equations.iter().map(bind).collect()
}
