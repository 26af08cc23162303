//! The one entry to everything that can be asked of a model.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use midlun_api::estimation::{Estimates, HistoricalDecomposition};
use midlun_api::game::GameSetup;
use midlun_api::what_if::{Baseline, WhatIf};
use midlun_api::{
    Band, CheckedTable, Curves, Diagnostic, DrawResponses, EstimatesSource, Frontier,
    ModelDescription, ModelEquations, ModelInfo, Moments, Outcome, PaperComparison, Result,
    Scenario, Split, Variance,
};

use crate::game::Game;
use crate::model::{CalibratedModel, ModelDefinition};
use crate::run::Run;
use crate::simulate::{OwnRun, Scope, Settings, Simulation, Simulator};
use crate::var::PosteriorDraws;
use crate::what_if::WhatIfOutcome;
use crate::{decompose, export, published, simulate, var, what_if};

/// Answers questions about one model, and keeps the factorisations that the next one may need.
pub struct Engine {
    simulator: Simulator,
    /// A VAR's posterior draws, as the last scenario needed them.
    posterior_draws: Option<Rc<PosteriorDraws>>,
}

impl Engine {
    pub fn new(definition: ModelDefinition) -> Self {
        Self { simulator: Simulator::new(Rc::new(definition)), posterior_draws: None }
    }

    pub fn definition(&self) -> &ModelDefinition {
        &self.simulator.definition
    }

    pub fn model_info(&self) -> &ModelInfo {
        self.definition().model_info()
    }

    /// The model with the parameters in `set` in place of its own.
    pub fn calibrate(&self, set: &BTreeMap<String, f64>) -> Result<Rc<CalibratedModel>> {
        self.simulator.calibrate(set)
    }

    /// Solves a whole scenario.
    pub fn run(&mut self, scenario: &Scenario, settings: Settings) -> Result<Run> {
        self.run_with_progress(scenario, settings, &mut |_, _| {})
    }

    /// Solves a whole scenario, and tells `progress` how many of its quarters with news have been
    /// solved, and out of how many.
    pub fn run_with_progress(
        &mut self,
        scenario: &Scenario,
        settings: Settings,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Run> {
        let (scenario, calibrated) = self.simulator.prepare(scenario)?;
        let provenance = self.provenance(&scenario);
        let Simulator { definition, estimates, .. } = &self.simulator;
        let posterior_draws =
            PosteriorDraws::cached(&mut self.posterior_draws, definition, estimates, &scenario)?;
        let solved = self.simulator.solve_prepared(
            &scenario,
            &calibrated,
            (settings, Scope::Paths),
            progress,
        )?;
        Ok(Run { solved, provenance, posterior_draws })
    }

    /// What `baseline` would have been with the rates of `what_if`. `options` has any other shocks, the
    /// policy and the longest horizon. Its floor is a level.
    pub fn what_if(
        &mut self,
        what_if: &WhatIf,
        baseline: &Baseline,
        options: Scenario,
    ) -> Result<WhatIfOutcome> {
        what_if::what_if(&mut self.simulator, what_if, baseline, options)
    }

    /// Sets up a game of Be the governor, which then needs the engine no more.
    pub fn game(&mut self, setup: GameSetup) -> Result<Game> {
        Game::new(&mut self.simulator, setup)
    }

    /// What would have happened in place of `outcome` if the bank had followed its rule. `None` if
    /// it did, or if that cannot be solved: the scenario's own result is still worth showing then.
    pub fn rule_outcome(
        &mut self,
        outcome: &Outcome,
        variables: &[String],
        settings: Settings,
    ) -> Option<Outcome> {
        let scenario = self.model_info().under_rule(&outcome.scenario)?;
        self.run(&scenario, settings).ok()?.outcome(variables).ok()
    }

    /// Starts a simulation at the baseline, to be stepped through the scenario's horizon. The
    /// scenario gives the parameters, the channels that are off, and any shocks fixed in advance.
    pub fn start_simulation(
        &mut self,
        scenario: &Scenario,
        settings: Settings,
    ) -> Result<Simulation> {
        Simulation::new(&mut self.simulator, scenario, settings)
    }

    /// Solves the perfect-foresight run that the model's file asks for, with the parameters in
    /// `set` in place of its own.
    pub fn own_run(&self, set: &BTreeMap<String, f64>) -> Result<OwnRun> {
        OwnRun::new(self.definition(), set)
    }

    /// The curves of the diagram with this name, or else of the first, at the scenario's parameters.
    pub fn curves(&mut self, scenario: &Scenario, diagram: Option<&str>) -> Result<Curves> {
        simulate::curves(&mut self.simulator, scenario, diagram)
    }

    /// The least loss after the scenario's shocks at each weight on output, and the loss under each regime.
    pub fn frontier(&mut self, scenario: &Scenario) -> Result<Frontier> {
        simulate::frontier(&mut self.simulator, scenario)
    }

    /// Splits each of `variables` by channel, in a run of this engine's. The outer result fails if
    /// the model cannot be solved, and an inner one if that variable cannot be split.
    pub fn split(&mut self, run: &Run, variables: &[String]) -> Result<Vec<Result<Split>>> {
        decompose::split_by_channel(&mut self.simulator, &run.solved, variables)
    }

    /// The variables' moments under the model's random shocks. Like the four methods after it, this
    /// takes the scenario's parameters and switches, and ignores its shocks.
    pub fn moments(&self, scenario: &Scenario, variables: &[String]) -> Result<Moments> {
        simulate::moments(&self.simulator, scenario, variables)
    }

    /// Each group of shocks' share of the forecast error variance at each horizon. Horizon 1 is the
    /// quarter of impact, and `None` asks for the unconditional variance.
    pub fn variance(
        &self,
        scenario: &Scenario,
        variables: &[String],
        horizons: &[Option<usize>],
    ) -> Result<Variance> {
        decompose::variance_shares(&self.simulator, scenario, variables, horizons)
    }

    /// Each group's mean share of the variance, over the horizons from 1 to `quarters`.
    pub fn average_variance(
        &self,
        scenario: &Scenario,
        variables: &[String],
        quarters: usize,
    ) -> Result<Variance> {
        decompose::average_variance_shares(&self.simulator, scenario, variables, quarters)
    }

    /// The bands that hold nine in ten stochastic simulations from the baseline.
    pub fn fans(
        &self,
        scenario: &Scenario,
        variables: &[String],
        quarters: usize,
    ) -> Result<Vec<Band>> {
        simulate::fans(&self.simulator, scenario, variables, quarters)
    }

    /// A stochastic simulation from the baseline, with every random shock drawn in each quarter.
    pub fn sample(
        &self,
        scenario: &Scenario,
        variables: &[String],
        seed: u32,
        quarters: usize,
    ) -> Result<Outcome> {
        simulate::sample(&self.simulator, scenario, variables, seed, quarters)
    }

    /// Makes `estimates` the user's own, for scenarios that ask for those.
    pub fn adopt(&mut self, estimates: Estimates) -> Result<()> {
        self.simulator.estimates.adopt(estimates)?;
        self.posterior_draws = None;
        Ok(())
    }

    pub fn estimates(&self, source: EstimatesSource) -> Result<&Rc<Estimates>> {
        self.simulator.estimates.get(source)
    }

    /// The parameters that `scenario` changes: first to its estimates' means, then as it sets them.
    pub fn changed_parameters(&self, scenario: &Scenario) -> Result<BTreeMap<String, f64>> {
        self.simulator.estimates.changed_parameters(scenario)
    }

    /// What a reader must be told about the scenario's estimates, and about a rule that `osr` chose.
    pub fn provenance(&self, scenario: &Scenario) -> Vec<Diagnostic> {
        let mut notes = self.simulator.estimates.provenance(scenario);
        notes.extend(self.definition().optimal_rule_notes(&scenario.set));
        notes
    }

    /// The scenario's responses at as many of these posterior `draws` as its estimates have. A VAR
    /// gives none, because its outcomes come with their bands.
    pub fn responses(
        &self,
        scenario: &Scenario,
        variables: &[String],
        draws: Range<usize>,
    ) -> Result<Vec<DrawResponses>> {
        simulate::posterior_responses(&self.simulator, scenario, variables, draws)
    }

    /// The historical decomposition that is saved with a VAR's estimates, and its series' distance
    /// from the mean, split among the card's forces.
    pub fn historical_decomposition(
        &self,
        scenario: &Scenario,
    ) -> Result<(&HistoricalDecomposition, Split)> {
        var::historical_decomposition(self.definition(), &self.simulator.estimates, scenario)
    }

    /// The typeset equations, with a key to their symbols.
    pub fn equations(&self) -> Result<ModelEquations> {
        Ok(export::typeset_equations(self.definition()))
    }

    /// Whether the model has one stable solution, and how it compares with its paper.
    pub fn description(&mut self) -> Result<ModelDescription> {
        published::describe(&mut self.simulator)
    }

    /// Computes every published figure in the card, at the model's own parameter values.
    pub fn compare_with_paper(&mut self) -> Result<Vec<PaperComparison>> {
        published::compare_figures(&mut self.simulator)
    }

    /// Computes every published table in the card, at the model's own parameter values.
    pub fn compare_tables(&self) -> Result<Vec<CheckedTable>> {
        published::compare_tables(&self.simulator)
    }
}
