//! A model at one set of parameter values: its baseline, and how each variable is read off a path.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::{Calibration, Formula, Variable};
use midlun_solve::{FirstOrder, Lever, Model, PathError, Paths, Roots};
use midlun_words::Phrase;

use crate::card::Delivery;
use crate::definition::Definition;
use crate::error::{Error, Result};
use crate::menu::{Group, Unit};
use crate::reading::{calibrate, placed};

pub struct Economy {
    pub(crate) definition: Rc<Definition>,
    pub(crate) set: BTreeMap<String, f64>,
    pub(crate) model: Rc<Model>,
    /// One for each variable in the menu.
    pub(crate) measures: Vec<Measure>,
    pub(crate) values: Calibration,
    /// These wait until they are asked for.
    solution: OnceCell<std::result::Result<Rc<FirstOrder>, PathError>>,
    roots: OnceCell<std::result::Result<Roots, PathError>>,
}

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

impl Definition {
    /// These values, which are under proper names, by their places among the parameters.
    pub(crate) fn overrides(&self, set: &BTreeMap<String, f64>) -> Result<BTreeMap<usize, f64>> {
        let given = self
            .menu
            .parameters
            .iter()
            .enumerate()
            .filter_map(|(at, name)| Some((at, name, *set.get(name)?)));
        let free = given.map(|(at, name, value)| match self.file.steady_state_sets(at) {
            true => Err(Phrase::new("computed-parameter").text("name", name).into()),
            false => Ok((at, value)),
        });
        free.collect()
    }

    /// A fault in the file, which the parameters that are `set` may have caused.
    pub(crate) fn blame(
        &self,
        mut error: midlun_modfile::Error,
        set: &BTreeMap<String, f64>,
    ) -> Error {
        if !set.is_empty() {
            let names: Vec<&str> = set.keys().map(String::as_str).collect();
            error.hint = Some(format!("check the value that you gave {}", names.join(", ")));
        }
        self.fault(&error)
    }
}

impl Economy {
    pub(crate) fn new(definition: Rc<Definition>, set: &BTreeMap<String, f64>) -> Result<Self> {
        let set = definition.menu.resolve_parameters(set)?;
        let (file, blame) = (&definition.file, |error| definition.blame(error, &set));
        let values = calibrate(file, &definition.overrides(&set)?).map_err(blame)?;
        let settle = if definition.is_bare() { Model::lenient } else { Model::new };
        let model = settle(file, &values).map_err(|error| blame(placed(file, error, &values)))?;
        let model = Rc::new(model);
        let (measures, solution, roots) = (Vec::new(), OnceCell::new(), OnceCell::new());
        let mut economy = Self { definition, set, model, measures, values, solution, roots };
        economy.measures = economy.bind_measures()?;
        Ok(economy)
    }

    /// Each endogenous variable's name and its level at the baseline.
    pub fn steady_state(&self) -> impl Iterator<Item = (&str, f64)> {
        let declared = self.definition.file.endogenous.iter().enumerate();
        declared
            .map(|(at, declared)| (&*declared.name, self.model.baseline(Variable::Endogenous(at))))
    }

    /// Each parameter that can be set, and its value.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, f64)> {
        let names = self.definition.menu.parameters.iter().enumerate();
        let free = names.filter(|(at, _)| !self.definition.file.steady_state_sets(*at));
        free.filter_map(|(at, name)| Some((&**name, self.values.parameters[at]?)))
    }

    /// The most by which any equation misses at the baseline.
    pub fn largest_residual(&self) -> f64 {
        self.model.largest_residual()
    }

    /// The longest lag and the longest lead, in quarters.
    pub fn reach(&self) -> (usize, usize) {
        self.model.reach()
    }

    /// The first-order solution, with the channels that have these proper names switched off.
    pub(crate) fn solution(
        &self,
        off: &[String],
    ) -> std::result::Result<Rc<FirstOrder>, PathError> {
        let solve = |model: &Model| FirstOrder::new(model).map(Rc::new);
        match off {
            [] => self.solution.get_or_init(|| solve(&self.model)).clone(),
            _ => solve(&self.model.cut(&self.definition.links_cut_by(off))),
        }
    }

    /// The roots, with a verdict that may not have tested the rank condition.
    pub(crate) fn counted_roots(&self) -> &std::result::Result<Roots, PathError> {
        self.roots.get_or_init(|| Roots::counted(&self.model))
    }

    /// The same economy, in which each variable is read off a path by its tangent at the baseline.
    pub(crate) fn linearised(&self) -> Self {
        let tangent =
            |own: &Measure| Measure { formula: self.model.linearise(&own.formula), ..*own };
        Self {
            definition: Rc::clone(&self.definition),
            set: self.set.clone(),
            model: Rc::clone(&self.model),
            measures: self.measures.iter().map(tangent).collect(),
            values: self.values.clone(),
            solution: self.solution.clone(),
            roots: self.roots.clone(),
        }
    }

    /// What the size of the shock at this place in the menu is a move in.
    pub(crate) fn target(&self, shock: usize) -> &Measure {
        &self.measures[self.definition.mechanisms[shock].target]
    }

    /// What the shock at this place in the menu moves, over `quarters` counted from 1.
    pub(crate) fn lever(&self, shock: usize, first: usize, last: usize) -> Lever {
        let mechanism = &self.definition.mechanisms[shock];
        // Several levers move by the same per cent.
        let weighted = |&at: &usize| {
            (at, Some(self.values.exogenous[at]).filter(|it| *it != 0.0).unwrap_or(1.0))
        };
        let moves = match (mechanism.delivery, mechanism.levers[0]) {
            (Delivery::Given, at) if self.definition.menu.shocks[shock].unit == Unit::Own => {
                vec![(at, 1.0)]
            }
            (Delivery::Given, at) => match self
                .values
                .earlier_impulse(at)
                .filter(|_| self.definition.values.standard_errors[at] == 0.0)
            {
                Some(earlier) => earlier.to_vec(),
                None => self.values.impulse(at),
            },
            _ => mechanism.levers.iter().map(weighted).collect(),
        };
        // A process that carries part of its value on needs only the rest to stay even.
        let carried = mechanism.persistence.and_then(|at| self.values.parameters[at]);
        Lever { moves, periods: first - 1..last, later: 1.0 - carried.unwrap_or(0.0) }
    }

    pub(crate) fn formula(&self, text: &str) -> Result<Formula> {
        let formula = Formula::parse(text, &self.definition.file, &self.values);
        formula.map(|it| it.anchor(|input| self.model.baseline(input.variable))).map_err(|error| {
            let card = self.definition.card_name.as_deref().unwrap_or_default();
            Error::File(error.render(&format!("{card}, in a formula"), text))
        })
    }

    fn bind_measures(&self) -> Result<Vec<Measure>> {
        let gdp =
            self.definition.card.gdp.as_ref().map(|gdp| self.formula(gdp.get_ref())).transpose()?;
        let in_logs = self.definition.file.is_in_logs();
        let logs = self.definition.card.logs == Some(true);
        let gdp = gdp.map_or(f64::from(logs), |gdp| self.model.at_baseline(&gdp));
        let variables = self.definition.menu.variables.iter().zip(&self.definition.formulas);
        // The menu has the file's own variables in their order.
        let (mut endogenous, mut exogenous) = (0.., 0..);
        let measures = variables.map(|(variable, text)| {
            let own = match variable.group {
                Group::Endogenous => endogenous.next().map(Variable::Endogenous),
                Group::Exogenous => exogenous.next().map(Variable::Exogenous),
                Group::Main | Group::Alias => None,
            };
            let formula = match own {
                Some(Variable::Endogenous(_)) if in_logs => {
                    self.model.linearise(&self.formula(&format!("log({text})"))?)
                }
                Some(own) => Formula::of(own),
                None => self.formula(text)?,
            };
            let baseline = self.model.at_baseline(&formula);
            let whole = match variable.unit {
                Unit::Own => 100.0,
                Unit::Percent if logs => 1.0,
                Unit::Percent => baseline.abs(),
                Unit::PercentOfGdp => gdp,
                Unit::PercentOfAnnualGdp => 4.0 * gdp,
                Unit::Points | Unit::StandardDeviations => 0.0,
            };
            if !baseline.is_finite() && in_logs {
                let declared =
                    self.definition.file.endogenous.iter().find(|it| it.name == variable.name);
                let fault = format!(
                    "`loglinear` asks for the log of `{}`, but its steady state is not above zero",
                    variable.name
                );
                let span = declared.map_or(0..0, |it| it.span.clone());
                return Err(self.definition.fault(&midlun_modfile::Error::new(span, fault)));
            }
            if !baseline.is_finite() {
                return Err(Phrase::new("undefined-at-baseline")
                    .text("name", &variable.name)
                    .into());
            }
            // Per cent of nothing has no meaning.
            let (unit, whole) =
                if whole > 1e-12 { (variable.unit, whole) } else { (Unit::Points, 1.0) };
            Ok(Measure { formula, unit, baseline, per_unit: whole / 100.0 })
        });
        measures.collect()
    }
}
