//! A model at one set of parameter values: its baseline, and how each variable is read off a path.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::{Diagnostic, Result, Unit, VariableInfo, VariableKind};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, Formula, Variable};
use midlun_solve::{FirstOrderSolution, Instrument, Model, Paths, Roots, SolveError};

use super::calibration::{calibrate, steady_state_note};
use super::card::Delivery;
use super::definition::{ModelDefinition, ModelKind};
use super::file_error::{FileError, ModelMistake, file_diagnostic};
use super::stability::Stability;

/// A model at one set of parameter values, with its steady state found.
pub struct CalibratedModel {
    pub(crate) definition: Rc<ModelDefinition>,
    /// The parameters that were changed, by their canonical names.
    pub(crate) set: BTreeMap<String, f64>,
    pub(crate) model: Rc<Model>,
    /// How to read each of `model_info.variables`.
    pub(crate) measures: Vec<Measure>,
    pub(crate) calibration: Calibration,
    // The solution and the roots are computed when they are first needed.
    solution: OnceCell<Result<Rc<FirstOrderSolution>, SolveError>>,
    roots: OnceCell<Result<Roots, SolveError>>,
}

/// How a reported variable is read off a path, as a deviation from the baseline in its unit.
pub(crate) struct Measure {
    pub(crate) formula: Formula,
    pub(crate) unit: Unit,
    pub(crate) baseline: f64,
    /// How far the formula moves for a reported move of 1.
    pub(crate) per_unit: f64,
}

impl Measure {
    /// The deviation from the baseline in `period`.
    pub(crate) fn read(&self, paths: &Paths, period: usize) -> f64 {
        (paths.evaluate(&self.formula, period) - self.baseline) / self.per_unit
    }

    /// The value of the formula that would be read as `deviation`.
    pub(crate) fn level(&self, deviation: f64) -> f64 {
        self.baseline + deviation * self.per_unit
    }
}

impl CalibratedModel {
    pub(crate) fn new(
        definition: Rc<ModelDefinition>,
        set: &BTreeMap<String, f64>,
    ) -> Result<Self> {
        let (file, set) = (&definition.file, definition.model_info.resolve_parameters(set)?);
        let calibration = match definition.optimal_rule(&set)? {
            Some(rule) => rule.calibration.clone(),
            None => calibrate(file, &definition.overrides(&set)?)
                .map_err(|error| error.blaming(&set))?,
        };
        let build = if definition.kind == ModelKind::Bare { Model::lenient } else { Model::new };
        let model = build(file, &calibration)
            .map_err(|error| FileError::unsolved(file, error, &calibration).blaming(&set))?;
        let mut calibrated = Self {
            definition,
            set,
            model: Rc::new(model),
            measures: Vec::new(),
            calibration,
            solution: OnceCell::new(),
            roots: OnceCell::new(),
        };
        calibrated.measures = calibrated.build_measures()?;
        Ok(calibrated)
    }

    /// Each endogenous variable's name and its level at the baseline.
    pub fn steady_state(&self) -> impl Iterator<Item = (&str, f64)> {
        let variables = (0..).map(Variable::Endogenous).zip(&self.definition.file.endogenous);
        variables.map(|(variable, declared)| (&*declared.name, self.model.baseline(variable)))
    }

    /// A note that says why the steady state may not be the one that Dynare finds.
    pub fn steady_state_note(&self) -> Option<String> {
        let warning = self.model.steady_state_warning()?;
        Some(steady_state_note(&self.definition.file, warning))
    }

    /// Each parameter that can be set, and its value.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, f64)> {
        let names = self.definition.model_info.parameters.iter().enumerate();
        let settable = names.filter(|(index, _)| !self.definition.file.steady_state_sets(*index));
        settable.filter_map(|(index, name)| Some((&**name, self.calibration.parameters[index]?)))
    }

    /// The most by which any equation misses at the baseline.
    pub fn largest_residual(&self) -> f64 {
        self.model.largest_residual()
    }

    /// The longest lag and the longest lead, in quarters.
    pub fn max_lag_and_lead(&self) -> (usize, usize) {
        self.model.max_lag_and_lead()
    }

    /// The Blanchard-Kahn conditions. `None` for a nonlinear model with a card that is too large
    /// for its roots to be found.
    pub fn stability(&self) -> Result<Option<Stability>> {
        Stability::of(&self.definition, &self.model)
    }

    /// The first-order solution, with the channels that have these canonical names switched off.
    pub(crate) fn solution(&self, off: &[String]) -> Result<Rc<FirstOrderSolution>, SolveError> {
        let solve = |model: &Model| FirstOrderSolution::new(model).map(Rc::new);
        match off {
            [] => self.solution.get_or_init(|| solve(&self.model)).clone(),
            _ => solve(&self.model.cut(&self.definition.links_cut_by(off))),
        }
    }

    /// The roots, with a verdict that may not have tested the rank condition.
    pub(crate) fn counted_roots(&self) -> &Result<Roots, SolveError> {
        self.roots.get_or_init(|| Roots::counted(&self.model))
    }

    /// A copy in which each variable is read off a path by its tangent at the baseline.
    pub(crate) fn with_linear_measures(&self) -> Self {
        let tangent = |measure: &Measure| Measure {
            formula: self.model.linearise(&measure.formula),
            ..*measure
        };
        Self {
            definition: Rc::clone(&self.definition),
            set: self.set.clone(),
            model: Rc::clone(&self.model),
            measures: self.measures.iter().map(tangent).collect(),
            calibration: self.calibration.clone(),
            solution: self.solution.clone(),
            roots: self.roots.clone(),
        }
    }

    /// The variable that the size of the shock with this index is a move in.
    pub(crate) fn target(&self, shock: usize) -> &Measure {
        &self.measures[self.definition.mechanisms[shock].target]
    }

    /// The exogenous variables that the shock with this index moves, from quarter `first` to `last`.
    /// Quarters are counted from 1.
    pub(crate) fn instrument(&self, shock: usize, first: usize, last: usize) -> Instrument {
        let (mechanism, calibration) = (&self.definition.mechanisms[shock], &self.calibration);
        let loadings = match (mechanism.delivery, mechanism.instruments[0]) {
            (Delivery::Given, exogenous) => {
                if self.definition.model_info.shocks[shock].unit == Unit::Own {
                    vec![(exogenous, 1.0)]
                } else if self.definition.calibration.standard_errors[exogenous] == 0.0
                    && let Some(earlier) = calibration.earlier_impulse(exogenous)
                {
                    earlier.to_vec()
                } else {
                    calibration.impulse(exogenous)
                }
            }
            // Several exogenous variables move by the same per cent.
            _ => (mechanism.instruments.iter())
                .map(|&exogenous| {
                    let baseline = calibration.exogenous[exogenous];
                    (exogenous, if baseline == 0.0 { 1.0 } else { baseline })
                })
                .collect(),
        };
        // A persistent process carries part of its value on, and needs only the rest to stay level.
        let persistence = mechanism.persistence.and_then(|index| calibration.parameters[index]);
        let later_share = if mechanism.once { 0.0 } else { 1.0 - persistence.unwrap_or(0.0) };
        Instrument { loadings, periods: first - 1..last, later_share }
    }

    /// Parses an expression in the file's variables and parameters.
    pub(crate) fn formula(&self, text: &str) -> Result<Formula> {
        let formula =
            Formula::parse(text, &self.definition.file, &self.calibration).map_err(|error| {
                let card = self.definition.card_name.as_deref().unwrap_or_default();
                file_diagnostic(error.in_file(&format!("{card}, in a formula"), text))
            })?;
        Ok(formula.bind_steady_state(|input| self.model.baseline(input.variable)))
    }

    fn build_measures(&self) -> Result<Vec<Measure>> {
        let ModelDefinition { card, file, model_info, formulas, .. } = &*self.definition;
        let is_in_logs = card.logs == Some(true);
        let gdp = match &card.gdp {
            Some(gdp) => self.model.at_baseline(&self.formula(gdp.get_ref())?),
            None => f64::from(is_in_logs),
        };
        let is_loglinear = file.is_loglinear();
        // The file's own variables are listed in the order of their declarations.
        let (mut endogenous, mut exogenous) = (0.., 0..);
        let measures = model_info.variables.iter().zip(formulas).map(|(variable, text)| {
            let declared = match variable.kind {
                VariableKind::Endogenous => endogenous.next().map(Variable::Endogenous),
                VariableKind::Exogenous => exogenous.next().map(Variable::Exogenous),
                VariableKind::Main | VariableKind::Alias => None,
            };
            let formula = match declared {
                Some(Variable::Endogenous(_)) if is_loglinear => {
                    self.model.linearise(&self.formula(&format!("log({text})"))?)
                }
                Some(declared) => Formula::of(declared),
                None => self.formula(text)?,
            };
            let baseline = self.model.at_baseline(&formula);
            if !baseline.is_finite() {
                return Err(self.undefined_at_baseline(variable));
            }
            // This is the move in the formula that is reported as 100.
            let scale = match variable.unit {
                Unit::Own => 100.0,
                Unit::Percent if is_in_logs => 1.0,
                Unit::Percent => baseline.abs(),
                Unit::PercentOfGdp => gdp,
                Unit::PercentOfAnnualGdp => 4.0 * gdp,
                Unit::Points | Unit::StandardDeviations => 0.0,
            };
            // A per cent of zero has no meaning, so such a variable is reported in points.
            let (unit, scale) =
                if scale > 1e-12 { (variable.unit, scale) } else { (Unit::Points, 1.0) };
            Ok(Measure { formula, unit, baseline, per_unit: scale / 100.0 })
        });
        measures.collect()
    }

    fn undefined_at_baseline(&self, VariableInfo { name, .. }: &VariableInfo) -> Diagnostic {
        let file = &self.definition.file;
        if !file.is_loglinear() {
            return Phrase::new("undefined-at-baseline").text("name", name).into();
        }
        let declared = file.endogenous.iter().find(|declared| declared.name == *name);
        let span = declared.map_or(0..0, |declared| declared.span.clone());
        let mistake = ModelMistake::LogOfNonPositive { variable: name.clone() };
        FileError::new(file, &span, mistake).into()
    }
}
