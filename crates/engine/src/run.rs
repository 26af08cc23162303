//! A solved scenario, and everything that can be read from it.

use std::rc::Rc;

use midlun_api::{Diagnostic, Outcome, Result, Series, Warning};

use crate::simulate::SolvedScenario;
use crate::var::PosteriorDraws;
use crate::{export, published};

/// A solved scenario.
pub struct Run {
    pub(crate) solved: SolvedScenario,
    /// What a reader must be told about the estimates or the optimal rule that the scenario uses.
    pub(crate) provenance: Vec<Diagnostic>,
    /// A VAR's posterior draws, which put bands around its responses.
    pub(crate) posterior_draws: Option<Rc<PosteriorDraws>>,
}

impl Run {
    /// The [`Self::outcome`] that can stand beside other models'.
    pub fn compared_outcome(&self, variables: &[String]) -> Result<Outcome> {
        let mut outcome = self.outcome(variables)?;
        for (name, other) in &self.solved.calibrated.definition.model_info.compared_as {
            if let Some(series) = outcome.series.iter_mut().find(|it| it.name == *name) {
                *series = Series { name: name.clone(), ..self.series(other)? };
                outcome.bands.retain(|band| band.name != *name);
            }
        }
        Ok(outcome)
    }

    /// The responses of `variables`, with all that is printed or drawn beside them.
    pub fn outcome(&self, variables: &[String]) -> Result<Outcome> {
        let solved = &self.solved;
        let names = solved.calibrated.definition.model_info.resolve_variables(variables)?;
        Ok(Outcome {
            scenario: solved.scenario.clone(),
            series: names.iter().map(|name| self.series(name)).collect::<Result<_>>()?,
            warnings: solved.warnings.iter().cloned().chain(self.caveats()).collect(),
            differences: published::known_differences(solved, &names),
            provenance: self.provenance.clone(),
            bands: self
                .posterior_draws
                .as_ref()
                .map_or(Ok(Vec::new()), |it| it.bands(solved, &names))?,
            loss: solved.loss(),
            multiplier: solved.multiplier(),
        })
    }

    /// A variable's deviation from the baseline in each quarter.
    pub fn series(&self, variable: &str) -> Result<Series> {
        self.solved.series(variable)
    }

    /// The level, not the deviation, of an expression in the file's variables in each quarter.
    pub fn levels(&self, expression: &str) -> Result<Vec<f64>> {
        let formula = self.solved.calibrated.formula(expression)?;
        self.solved.finite_values(|period| self.solved.paths.evaluate(&formula, period))
    }

    /// A note that says why the steady state may not be the one that Dynare finds.
    pub fn steady_state_note(&self) -> Option<String> {
        self.solved.calibrated.steady_state_note()
    }

    /// A `.mod` file that gives the same paths in Dynare.
    pub fn export(&self) -> Result<String> {
        export::dynare_file(&self.solved)
    }

    /// The card's caveat for each of the scenario's shocks that has one.
    fn caveats(&self) -> impl Iterator<Item = Warning> {
        let definition = &self.solved.calibrated.definition;
        let shocks = definition.model_info.shocks.iter().zip(&definition.mechanisms).enumerate();
        let acting = shocks.filter(|(at, _)| self.solved.shocks.iter().any(|it| it.shock == *at));
        acting.filter_map(|(_, (shock, mechanism))| {
            Some(Warning::ShockCaveat {
                shock: shock.name.clone(),
                text: mechanism.caveat.clone()?,
            })
        })
    }
}
