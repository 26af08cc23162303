//! A model with no leads, solved at one set of parameter values so that it can be run forward.

use std::collections::BTreeMap;

use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{BackwardPaths, BackwardSolver, Condition};

pub(crate) struct BackwardSolution {
    solver: BackwardSolver,
    /// The standard deviation of each exogenous variable.
    pub(crate) shock_sds: Vec<f64>,
}

impl BackwardSolution {
    /// `equations` are the file's, from [`Formula::parametric`]. `overrides` replace the file's values,
    /// by the parameters' indices.
    pub(crate) fn new(
        file: &ModFile,
        equations: &mut [Formula],
        overrides: &BTreeMap<usize, f64>,
    ) -> Result<Self> {
        let values = file.calibrate(overrides).map_err(unsolvable)?;
        equations.iter_mut().for_each(|equation| equation.set_parameters(&values));
        let solver = BackwardSolver::new(equations).map_err(unsolvable)?;
        Ok(Self { solver, shock_sds: values.standard_errors })
    }

    /// Adds a period to `paths`, in which each condition's shock is whatever meets that condition.
    pub(crate) fn step(
        &self,
        paths: &mut BackwardPaths,
        exogenous: &[f64],
        conditions: &[Condition],
    ) -> Result<()> {
        self.solver.step(paths, exogenous, conditions).map_err(unsolvable)
    }
}

/// The reader gets one message whatever the `cause`, which goes with it as an argument.
fn unsolvable(cause: impl std::error::Error) -> Diagnostic {
    Diagnostic::from(Phrase::new("estimate-unsolvable").text("cause", cause.to_string()))
}
