//! A model's equations, bound to its parameters, and the baseline they rest at.

use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};

use crate::error::ModelError;
use crate::steady;

#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) equations: Vec<Formula>,
    pub(crate) endogenous: Vec<f64>,
    pub(crate) exogenous: Vec<f64>,
    /// The size of each equation's terms, which its residual is judged against.
    pub(crate) scales: Vec<f64>,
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
        let bind = |equation| Formula::residual(equation, file, values).map_err(ModelError::File);
        let mut model = Self {
            equations: file.equations.iter().map(bind).collect::<Result<_, _>>()?,
            endogenous: values.endogenous.clone(),
            exogenous: values.exogenous.clone(),
            scales: Vec::new(),
        };
        steady::settle(&mut model, values.closed_form)?;
        Ok(model)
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
