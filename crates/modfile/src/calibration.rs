//! Runs a file's assignments in order, to give every parameter and starting value a number.

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

use crate::error::{Error, Result};
use crate::expr::{Node, Symbol};
use crate::file::{Assignment, ModFile, Target};

/// The numbers that a file's assignments come to, in the order of its declarations.
#[derive(Clone, Debug)]
pub struct Calibration {
    /// `None` where the file gives no value, which matters only if an equation uses it.
    pub parameters: Vec<Option<f64>>,
    pub exogenous: Vec<f64>,
    /// The steady state if `closed_form`, and otherwise a guess at it.
    pub endogenous: Vec<f64>,
    /// Whether the file has a `steady_state_model` block.
    pub closed_form: bool,
    /// Zero for an exogenous variable that the `shocks` block leaves out.
    pub standard_errors: Vec<f64>,
    pub settings: Vec<Setting>,
}

/// The value that the `shocks` block gives an exogenous variable in some periods, counted from 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    pub exogenous: usize,
    pub periods: RangeInclusive<usize>,
    pub value: f64,
}

impl ModFile {
    /// Computes every value, with `overrides` (by parameter) in place of what the file assigns.
    /// Whatever is derived from an overridden parameter follows it.
    pub fn calibrate(&self, overrides: &BTreeMap<usize, f64>) -> Result<Calibration> {
        let mut known: HashMap<Symbol, f64> =
            overrides.iter().map(|(&at, &value)| (Symbol::Parameter(at), value)).collect();
        // Variables start at zero, as in Dynare.
        known.extend((0..self.exogenous.len()).map(|at| (Symbol::Exogenous(at), 0.0)));
        known.extend((0..self.endogenous.len()).map(|at| (Symbol::Endogenous(at), 0.0)));
        let mut standard_errors = vec![0.0; self.exogenous.len()];
        let mut settings = Vec::new();

        for assignment in &self.assignments {
            if matches!(assignment.target,
                Target::Symbol(Symbol::Parameter(at)) if overrides.contains_key(&at))
            {
                continue;
            }
            let value = self.evaluate(assignment, &known)?;
            match assignment.target.clone() {
                Target::Symbol(symbol) => drop(known.insert(symbol, value)),
                Target::StandardError(_) | Target::Variance(_) if value < 0.0 => {
                    return Err(Error::new(assignment.span.clone(), "this cannot be negative"));
                }
                Target::StandardError(shock) => standard_errors[shock] = value,
                Target::Variance(shock) => standard_errors[shock] = value.sqrt(),
                Target::Periods(exogenous, periods) => {
                    settings.push(Setting { exogenous, periods, value });
                }
            }
        }

        if let Some(block) = &self.steady_state_model {
            // The block may not lean on a starting guess.
            known.retain(|symbol, _| !matches!(symbol, Symbol::Endogenous(_)));
            for assignment in block {
                if let Target::Symbol(symbol) = assignment.target {
                    known.insert(symbol, self.evaluate(assignment, &known)?);
                }
            }
        }

        let values = |kind: fn(usize) -> Symbol, count: usize| {
            (0..count).map(|at| known.get(&kind(at)).copied()).collect::<Vec<_>>().into_iter()
        };
        let or_zero = |value: Option<f64>| value.unwrap_or(0.0);
        Ok(Calibration {
            parameters: values(Symbol::Parameter, self.parameters.len()).collect(),
            exogenous: values(Symbol::Exogenous, self.exogenous.len()).map(or_zero).collect(),
            endogenous: values(Symbol::Endogenous, self.endogenous.len()).map(or_zero).collect(),
            closed_form: self.steady_state_model.is_some(),
            standard_errors,
            settings,
        })
    }

    fn evaluate(&self, assignment: &Assignment, known: &HashMap<Symbol, f64>) -> Result<f64> {
        let mut values: Vec<f64> = Vec::with_capacity(assignment.value.nodes.len());
        for node in &assignment.value.nodes {
            values.push(match node {
                Node::Number(value) => *value,
                Node::Unary(operation, x) => operation.apply(values[*x]),
                Node::Binary(operation, x, y) => operation.apply(values[*x], values[*y]),
                Node::Symbol { symbol, span, .. } => *known.get(symbol).ok_or_else(|| {
                    let name = self.name(*symbol);
                    Error::new(span.clone(), format!("`{name}` is used before it has a value"))
                })?,
            });
        }
        values.pop().filter(|value| value.is_finite()).ok_or_else(|| {
            Error::new(assignment.span.clone(), "this does not come to a number")
                .hint("look for a division by zero, or the log or root of a negative number")
        })
    }
}
