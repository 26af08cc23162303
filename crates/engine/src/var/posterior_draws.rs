//! A VAR's posterior draws, each solved and ready to run, and the bands that they put around a scenario.
//!
//! A draw need not be stable. An unstable one is run forward like the rest, because leaving it out would
//! bias the bands.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::{Band, DrawResponses, EstimatesSource, Result, Scenario};
use midlun_estimate::PosteriorValues;
use midlun_modfile::{Formula, Input};
use midlun_solve::{BackwardPaths, Condition};

use crate::model::{
    BackwardSolution, Delivery, EstimatesStore, Measure, ModelDefinition, estimated_var_parameters,
    file_diagnostic,
};
use crate::simulate::SolvedScenario;

pub(crate) struct PosteriorDraws {
    source: EstimatesSource,
    /// The parameters that the scenario sets, which have those values in every draw.
    set: BTreeMap<String, f64>,
    solutions: Vec<BackwardSolution>,
}

/// What a scenario does in one quarter.
struct QuarterShocks<'a> {
    /// Each exogenous variable, in standard deviations.
    standardised: Vec<f64>,
    /// The variables that shocks hold at stated sizes.
    conditions: Vec<Condition<'a>>,
}

/// A linear formula, as the weight on each of its inputs.
type Weights = Vec<(Input, f64)>;

impl PosteriorDraws {
    /// The draws for a resolved scenario, or `None` if the model is not a VAR. Solving them is slow, so
    /// `cache` keeps them for the next scenario with the same estimates and parameters.
    pub(crate) fn cached(
        cache: &mut Option<Rc<Self>>,
        definition: &ModelDefinition,
        store: &EstimatesStore,
        scenario: &Scenario,
    ) -> Result<Option<Rc<Self>>> {
        let Some((var, source)) = definition.var.as_ref().zip(store.source_for(scenario)) else {
            return Ok(None);
        };
        if cache.as_ref().is_some_and(|draws| draws.source == source && draws.set == scenario.set) {
            return Ok(cache.clone());
        }
        let file = &definition.file;
        let mut equations = Formula::parametric(file, &definition.calibration, &[])
            .map_err(|error| file_diagnostic(file.locate(error)))?;
        let names = definition.model_info.parameters.iter().enumerate();
        let overrides: Vec<(usize, f64)> =
            names.filter_map(|(index, name)| Some((index, *scenario.set.get(name)?))).collect();
        let (plan, estimates) = (definition.plan()?, store.get(source)?);
        let mut solutions = Vec::new();
        for mut values in estimated_var_parameters(var, plan, estimates, PosteriorValues::Draws)? {
            values.extend(overrides.iter().copied());
            // A draw whose equations are singular has no response, and so no part in a band.
            if let Ok(solution) = BackwardSolution::new(file, &mut equations, &values) {
                solutions.push(solution);
            }
        }
        *cache = Some(Rc::new(Self { source, set: scenario.set.clone(), solutions }));
        Ok(cache.clone())
    }

    /// The bands of the variables with these canonical `names`. A variable with a lead has none.
    pub(crate) fn bands(&self, solved: &SolvedScenario, names: &[String]) -> Result<Vec<Band>> {
        let (calibrated, definition) = (&solved.calibrated, &solved.calibrated.definition);
        let (mut banded_names, mut variables) = (Vec::new(), Vec::new());
        for name in names {
            let variable =
                weights(&calibrated.measures[definition.model_info.variable_index(name)?]);
            if variable.iter().all(|(input, _)| input.shift <= 0) {
                banded_names.push(name.clone());
                variables.push(variable);
            }
        }
        let targets: Vec<Weights> = (0..definition.mechanisms.len())
            .map(|shock| weights(calibrated.target(shock)))
            .collect();
        let quarters: Vec<QuarterShocks> =
            (1..=solved.scenario.horizon).map(|at| shocks_in(solved, at, &targets)).collect();

        let mut exogenous = Vec::new();
        let respond = |solution: &BackwardSolution| -> DrawResponses {
            let file = &definition.file;
            let mut paths = BackwardPaths::new(file.endogenous.len(), file.exogenous.len());
            for quarter in &quarters {
                let with_sds = quarter.standardised.iter().zip(&solution.shock_sds);
                exogenous.clear();
                exogenous.extend(with_sds.map(|(shock, sd)| shock * sd));
                solution.step(&mut paths, &exogenous, &quarter.conditions).ok()?;
            }
            let response = |variable: &Weights| {
                (1..paths.periods()).map(|period| paths.evaluate(variable, period)).collect()
            };
            let responses: Vec<Vec<f64>> = variables.iter().map(response).collect();
            if responses.iter().flatten().all(|it| it.is_finite()) { Some(responses) } else { None }
        };
        Ok(Band::around(&banded_names, &Vec::from_iter(self.solutions.iter().map(respond))))
    }
}

/// The weights that give `measure` in the unit in which it is shown.
fn weights(measure: &Measure) -> Weights {
    let gradient = measure.formula.gradient(|_| 0.0);
    gradient.into_iter().map(|(input, slope)| (input, slope / measure.per_unit)).collect()
}

/// `targets` has, for each of the model's shocks, the variable in which its size is stated.
fn shocks_in<'a>(
    solved: &SolvedScenario,
    quarter: usize,
    targets: &'a [Weights],
) -> QuarterShocks<'a> {
    let definition = &solved.calibrated.definition;
    let instrument = |shock: usize| definition.mechanisms[shock].instruments[0];
    let mut standardised = vec![0.0; definition.file.exogenous.len()];
    let mut held_sizes = BTreeMap::<usize, f64>::new();
    for scheduled in solved.shocks.iter().filter(|it| (it.start..=it.last).contains(&quarter)) {
        match scheduled.delivery {
            Delivery::Given => standardised[instrument(scheduled.shock)] += scheduled.size,
            _ => *held_sizes.entry(scheduled.shock).or_default() += scheduled.size,
        }
    }
    let condition = |(shock, value): (usize, f64)| Condition {
        shock: instrument(shock),
        measure: &targets[shock],
        value,
    };
    QuarterShocks { standardised, conditions: held_sizes.into_iter().map(condition).collect() }
}
