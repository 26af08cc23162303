//! The model's linear responses to a surprise in the rate, and to each of a game's shocks.

use std::iter::successors;

use midlun_api::game::{GameBaseline, GameSetup, OBSERVED, ShockProcess};
use midlun_api::what_if::{UNEMPLOYMENT, rate_rule};
use midlun_api::{
    EXCHANGE_RATE, INFLATION, Result, Scenario, Series, Shock, Split, convolve, surprises,
};
use midlun_i18n::Phrase;
use midlun_solve::Accuracy;

use crate::decompose::split_by_channel;
use crate::simulate::{Settings, Simulator};

pub(super) struct LinearResponses {
    /// The responses of [`OBSERVED`] to a rise of one point for one quarter.
    pub(super) to_rate: Vec<Vec<f64>>,
    /// For each shock, the responses to one standard deviation and to what persists of it:
    /// of [`OBSERVED`], and then of unemployment and the currency if the model has them.
    pub(super) to_shocks: Vec<Vec<Series>>,
    /// Inflation's response to the rate by channel, if the model has channels.
    split: Option<Split>,
}

impl LinearResponses {
    pub(super) fn new(
        simulator: &mut Simulator,
        setup: &GameSetup,
        quarters: usize,
    ) -> Result<Self> {
        let definition = simulator.definition.clone();
        let model = definition.model_info();
        let rule =
            rate_rule(model).ok_or_else(|| model.named_in(Phrase::new("what-if-no-rule")))?;
        let mut solve = |shock: Shock| {
            let scenario = Scenario::new(&model.id, vec![shock]).with_horizon(quarters);
            simulator.solve(&scenario, Settings { accuracy: Accuracy::Linear, solve_horizon: None })
        };
        let scale = match setup.baseline {
            GameBaseline::Random(recipe) => recipe.difficulty.scale(),
            GameBaseline::Given(_) => 1.0,
        };
        let further =
            [UNEMPLOYMENT, EXCHANGE_RATE].into_iter().filter(|it| model.variable(it).is_ok());
        let variables = Vec::from_iter(OBSERVED.into_iter().chain(further));
        let mut to_shocks = Vec::new();
        for ShockProcess { name, sd, persistence } in &setup.shocks {
            let solved = solve(Shock { size: Some(scale * sd), ..Shock::named(name) })?;
            let sizes =
                Vec::from_iter(successors(Some(1.0), |it| Some(it * persistence)).take(quarters));
            let respond = |variable: &&str| {
                let once = solved.series(variable)?;
                Ok(Series { values: convolve(&once.values, &sizes, quarters), ..once })
            };
            to_shocks.push(variables.iter().map(respond).collect::<Result<_>>()?);
        }
        let rise = solve(Shock::along(&rule.shock, vec![1.0]))?;
        let to_rate =
            OBSERVED.iter().map(|it| Ok(rise.series(it)?.values)).collect::<Result<_>>()?;
        let splits =
            split_by_channel(simulator, &rise, &[INFLATION.to_owned()]).unwrap_or_default();
        Ok(Self { to_rate, to_shocks, split: splits.into_iter().flatten().next() })
    }

    /// The response of each of [`OBSERVED`] to these `gaps` in the rate, for as long as they last.
    pub(super) fn to_gaps(&self, gaps: &[f64]) -> Vec<Vec<f64>> {
        let surprises = surprises(&self.to_rate[0], gaps);
        self.to_rate.iter().map(|response| convolve(response, &surprises, gaps.len())).collect()
    }

    /// The same for inflation, by channel.
    pub(super) fn split(&self, gaps: &[f64]) -> Option<Split> {
        let surprises = surprises(&self.to_rate[0], gaps);
        Some(self.split.as_ref()?.convolved(&surprises, gaps.len()))
    }
}
