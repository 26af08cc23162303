//! A structural VAR's equations and priors, checked and ready to be joined to data.
//!
//! The VAR is A z(t) = B x(t) + u(t). Its *structural* parameters are those that have priors of their
//! own, on which A and the prior mean of B depend.

use midlun_api::{Diagnostic, Result, SourceFile, SpannedText, find};
use midlun_estimate::{AsymmetricT, LagRestrictions, StructuralMatrices};
use midlun_modfile::{Calibration, Formula, Variable};

use super::definition::ModelDefinition;
use super::estimation_error::VarCardError as Error;
use super::var_table::{ImpactPriorTable, VarTable};

#[derive(Clone)]
pub(crate) struct VarSpecification {
    pub(crate) table: VarTable,
    pub(super) restrictions: Vec<LagRestrictions>,
    pub(super) impact_priors: Vec<ImpactPrior>,
    values: Calibration,
    /// Each row of A, and of the prior mean of B's first lag, as a formula in the series.
    contemporaneous: Vec<Formula>,
    first_lag_mean: Vec<Formula>,
}

#[derive(Clone, Copy)]
pub(super) struct ImpactPrior {
    /// A row and a column of the adjugate of A, or `None` for its determinant.
    pub(super) entry: Option<(usize, usize)>,
    pub(super) distribution: AsymmetricT,
}

impl VarSpecification {
    /// `table` is in `card`, and the model in `definition` was written from it.
    pub(super) fn new(
        definition: &ModelDefinition,
        table: &VarTable,
        card: &SourceFile,
    ) -> Result<Self> {
        let count = table.equations.len();
        let names = || table.equations.iter().map(|it| &**it.name.get_ref());
        if !names().eq(definition.plan()?.observables.iter().map(|it| &*it.name)) {
            return Err(table.locate(card, Error::ObservablesOutOfOrder));
        }
        let series = |typed: &SpannedText| card.check(typed, |it| find("series", it, names()));
        let parse = |place: &SpannedText, text: &str| {
            card.check(place, |_| linear_combination(definition, text, count))
        };
        let has = |formula: &Formula, series: usize| {
            formula.inputs().any(|input| input.variable == Variable::Endogenous(series))
        };
        let (mut contemporaneous, mut first_lag_mean) = (Vec::new(), Vec::new());
        let mut restrictions = Vec::new();
        for (row, equation) in table.equations.iter().enumerate() {
            let written = equation.contemporaneous.as_ref();
            if let Some(text) = written {
                let has_itself = has(&parse(text, text.get_ref())?, row);
                card.require(text, !has_itself, Error::DependsOnItself)?;
            }
            let place = written.unwrap_or(&equation.name);
            let row_text =
                format!("{} - ({})", equation.name, written.map_or("0", |it| it.get_ref()));
            first_lag_mean.push(match &equation.first_lag_mean {
                Some(text) => parse(text, text.get_ref())?,
                None => parse(place, &format!("({})*({row_text})", table.persistence))?,
            });
            contemporaneous.push(parse(place, &row_text)?);
            let excluded: Vec<usize> =
                (0..count).filter(|&at| equation.foreign && !table.equations[at].foreign).collect();
            let has_excluded = excluded.iter().any(|&at| has(&contemporaneous[row], at));
            card.require(place, !has_excluded, Error::ForeignDependsOnDomestic)?;
            restrictions.push(LagRestrictions {
                excluded,
                long_run_neutral: equation
                    .long_run_neutral
                    .iter()
                    .map(series)
                    .collect::<Result<_>>()?,
                // The user may change this weight, so it is set when the VAR is joined to data.
                long_run_precision: 0.0,
            });
        }
        let mut impact_priors = Vec::new();
        for &ImpactPriorTable { ref of, location, scale, skew } in &table.impacts {
            let entry = match of {
                Some([responding, shocked]) => Some((series(responding)?, series(shocked)?)),
                None => None,
            };
            let distribution = AsymmetricT { location, scale, skew };
            impact_priors.push(ImpactPrior { entry, distribution });
        }
        Ok(Self {
            table: table.clone(),
            restrictions,
            impact_priors,
            values: definition.calibration.clone(),
            contemporaneous,
            first_lag_mean,
        })
    }

    /// A and the prior mean of B's first lag, at these values of the structural parameters.
    pub(super) fn matrices(&mut self, structural: &[f64]) -> StructuralMatrices {
        for (parameter, value) in self.values.parameters.iter_mut().zip(structural) {
            *parameter = Some(*value);
        }
        let count = self.contemporaneous.len();
        let entries = |rows: &mut [Formula]| {
            let mut entries = vec![0.0; count * count];
            for (row, formula) in rows.iter_mut().enumerate() {
                formula.set_parameters(&self.values);
                for (input, coefficient) in formula.gradient(|_| 0.0) {
                    let (Variable::Endogenous(column) | Variable::Exogenous(column)) =
                        input.variable;
                    entries[row * count + column] = coefficient;
                }
            }
            move |row: usize, column: usize| entries[row * count + column]
        };
        let contemporaneous = entries(&mut self.contemporaneous);
        StructuralMatrices::from_fns(count, contemporaneous, entries(&mut self.first_lag_mean))
    }
}

/// Parses `text`, which must be a weighted sum of the current values of the first `series` variables.
fn linear_combination(definition: &ModelDefinition, text: &str, series: usize) -> Result<Formula> {
    let mut formulas = Formula::parametric(&definition.file, &definition.calibration, &[text])
        .map_err(|error| Diagnostic::file_mistake(error.kind()))?;
    let is_combination = |formula: &Formula| {
        formula.inputs().all(|it| it.shift == 0 && it.variable < Variable::Endogenous(series))
            && is_linear(formula, &definition.calibration)
    };
    formulas.pop().filter(is_combination).ok_or_else(|| Error::NotALinearCombination.into())
}

/// Whether `formula` is linear and has no constant. It is tried at parameter values with no pattern,
/// since a parameter's own value may be zero.
fn is_linear(formula: &Formula, values: &Calibration) -> bool {
    let (mut formula, mut values) = (formula.clone(), values.clone());
    for (parameter, number) in values.parameters.iter_mut().zip(1..) {
        *parameter = Some(1.0 / (1.37 + f64::from(number)));
    }
    formula.set_parameters(&values);
    let slope = formula.gradient(|_| 0.0).into_iter().map(|(_, slope)| slope).sum::<f64>();
    [0.0, 0.7, -1.9]
        .into_iter()
        .all(|point| (formula.value(|_| point) - point * slope).abs() < 1e-9)
}
