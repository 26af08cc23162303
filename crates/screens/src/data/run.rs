//! An estimation under way, which searches for the posterior mode, runs chains from it, and has their
//! draws summarised.

use std::rc::Rc;

use midlun_api::estimation::{
    CHAINS, ChainDraws, EstimationPlan, Histogram, ModeSearch, PosteriorMode, SamplerSettings,
    chain_steps,
};
use midlun_api::protocol::estimation::{EstimationInput, EstimationOutput, EstimationQuery};
use midlun_i18n::Phrase;

use super::workers::chain_worker;
use crate::shared::WorkerClient;

/// A histogram of fewer draws than this shows nothing but noise.
const MIN_HISTOGRAM_DRAWS: usize = 40;

type Client = WorkerClient<EstimationQuery>;

pub struct EstimationRun {
    pub(super) plan: Rc<EstimationPlan>,
    pub(super) input: EstimationInput,
    settings: SamplerSettings,
    worker_count: u32,
    /// The searches for the mode that have ended, each with the number of its starting point.
    searches: Vec<(u32, Option<ModeSearch>)>,
    mode: Option<PosteriorMode>,
    chains: Vec<ChainDraws>,
    /// The steps that all the chains together have taken.
    steps_taken: usize,
    /// For each estimated parameter, every value drawn so far.
    values: Vec<Vec<f64>>,
}

impl EstimationRun {
    /// Asks for the searches for the mode. The searches, and then the chains, are shared evenly among
    /// at most as many workers as there are `cores`.
    pub(super) fn start(
        plan: Rc<EstimationPlan>,
        input: EstimationInput,
        settings: SamplerSettings,
        cores: u32,
        client: &mut Client,
    ) -> Self {
        let run = Self {
            values: vec![Vec::new(); plan.parameters.len()],
            plan,
            input,
            settings,
            worker_count: CHAINS.div_ceil(CHAINS.div_ceil(cores.max(1))),
            searches: Vec::new(),
            mode: None,
            chains: vec![ChainDraws::default(); CHAINS as usize],
            steps_taken: 0,
        };
        run.distribute(client, |starts| EstimationQuery::SearchForMode(run.input.clone(), starts));
        run
    }

    /// What the estimation is doing, to which model and data, and what share of the chains' steps is
    /// done.
    pub fn progress(&self) -> (Phrase, Option<f64>) {
        let share = Some(self.steps_taken as f64 / self.total_steps() as f64);
        let (id, share) = match self.mode {
            None => ("desk-progress.climbing", None),
            Some(_) if self.values[0].is_empty() => ("desk-progress.warming", share),
            Some(_) => ("desk-progress.drawing", share),
        };
        let doing = Phrase::new("desk-progress.estimating")
            .card("model", &self.plan.title)
            .phrase("data", self.input.sample.data_span().phrase())
            .phrase("doing", Phrase::new(id));
        (doing, share)
    }

    /// The histogram of a parameter's draws so far, once there are enough of them.
    pub(super) fn histogram(&self, parameter: usize) -> Option<Histogram> {
        Histogram::of(self.values.get(parameter).filter(|it| it.len() >= MIN_HISTOGRAM_DRAWS)?)
    }

    /// Takes in a worker's output, and asks for the next stage if this one is complete.
    pub(super) fn advance(&mut self, output: EstimationOutput, client: &mut Client) {
        let input = self.input.clone();
        match output {
            EstimationOutput::ModeSearches(searches) => {
                self.searches.extend(searches);
                if self.searches.len() == CHAINS as usize {
                    // The order makes the mode the same whichever worker finished first.
                    self.searches.sort_by_key(|(start, _)| *start);
                    let searches = self.searches.drain(..).map(|(_, search)| search).collect();
                    client.send_to(chain_worker(0), EstimationQuery::ChooseMode(input, searches));
                }
            }
            EstimationOutput::PosteriorMode(mode) => {
                self.distribute(client, |chains| {
                    EstimationQuery::RunChains(input.clone(), mode.clone(), self.settings, chains)
                });
                self.mode = Some(mode);
            }
            EstimationOutput::Draws { chain, steps, draws } => {
                for draw in draws.values(&self.plan.priors()) {
                    self.values.iter_mut().zip(draw).for_each(|(all, value)| all.push(value));
                }
                self.chains[chain as usize].append(draws);
                self.steps_taken += steps;
                if self.steps_taken == self.total_steps()
                    && let Some(mode) = self.mode.clone()
                {
                    let chains = std::mem::take(&mut self.chains);
                    let query =
                        EstimationQuery::SummariseChains(input, mode, self.settings, chains);
                    client.send_to(chain_worker(0), query);
                }
            }
            _ => {}
        }
    }

    pub(super) fn terminate_workers(self, client: &mut Client) {
        (0..self.worker_count).for_each(|index| client.cancel(chain_worker(index)));
    }

    fn total_steps(&self) -> usize {
        CHAINS as usize * chain_steps(self.settings.draws)
    }

    /// Sends each worker the `query` for its share of the chains' numbers.
    fn distribute(&self, client: &mut Client, query: impl Fn(Vec<u32>) -> EstimationQuery) {
        for index in 0..self.worker_count {
            let numbers = (index..CHAINS).step_by(self.worker_count as usize).collect();
            client.send_to(chain_worker(index), query(numbers));
        }
    }
}
