//! A file's script, paused at `osr` so that a search can try coefficients for the rule.

use std::collections::BTreeMap;

use crate::ast::SimpleRule;
use crate::error::Error;
use crate::file::ModFile;
use crate::interpreter::{Calibration, Interpreter, SteadyStateSolver};

/// As in Dynare, only `steady_state_model` follows the coefficients. A parameter that an earlier
/// line computed from one of them keeps the value that it got there.
pub struct RuleCalibrator<'a, E> {
    file: &'a ModFile,
    rule: &'a SimpleRule,
    interpreter: Interpreter<'a>,
    solver: SteadyStateSolver<'a, E>,
}

impl<'a, E: From<Error>> RuleCalibrator<'a, E> {
    /// Runs the script of `file` up to its `rule`, with `overrides` in place of what it assigns.
    pub fn new(
        file: &'a ModFile,
        rule: &'a SimpleRule,
        overrides: &'a BTreeMap<usize, f64>,
        solver: SteadyStateSolver<'a, E>,
    ) -> Result<Self, E> {
        let mut interpreter = Interpreter::new(file, overrides);
        let earlier = &file.script.statements[..rule.statement];
        interpreter.run(earlier, Some(solver)).map_err(|it| file.error_of(it))?;
        interpreter.factor_covariances().map_err(|it| file.locate(it))?;
        Ok(Self { file, rule, interpreter, solver })
    }

    /// The values at `osr`, with each of these parameters changed to its value.
    pub fn try_coefficients(
        &mut self,
        coefficients: &[(usize, f64)],
    ) -> Result<Calibration, Error> {
        self.interpreter.set_parameters(coefficients);
        self.interpreter.trial_values().map_err(|it| self.file.locate(it))
    }

    /// Runs the rest of the script with these coefficients, up to the command that results answer for.
    pub fn finish(mut self, coefficients: &[(usize, f64)]) -> Result<Calibration, E> {
        self.interpreter.set_parameters(coefficients);
        let Self { file, rule, mut interpreter, solver } = self;
        let later = &file.script.first_order_statements()[rule.statement..];
        interpreter.run(later, Some(solver)).map_err(|it| file.error_of(it))?;
        Ok(interpreter.finish().map_err(|it| file.locate(it))?)
    }
}
