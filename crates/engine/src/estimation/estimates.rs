//! Sums up an estimation's chains as the estimates that are saved.

use midlun_api::estimation::{
    ChainDraws, Estimate, Estimates, EstimationPlan, Histogram, Method, PosteriorMode, Sample,
    SamplerSettings,
};
use midlun_estimate::{modified_harmonic_mean, summarise_draws};

use super::sample::var_cross_products;

/// How many draws are kept for bands and fans, and to how many significant digits.
const KEPT_DRAWS: usize = 200;
const KEPT_DIGITS: usize = 6;

/// `chains` must be finished, and in the order of their numbers.
pub(super) fn summarise_chains(
    plan: &EstimationPlan,
    sample: &Sample,
    settings: SamplerSettings,
    mode: &PosteriorMode,
    chains: &[ChainDraws],
) -> Estimates {
    let priors = plan.priors();
    let draws: Vec<Vec<Vec<f64>>> = chains.iter().map(|chain| chain.values(&priors)).collect();
    let estimate = |parameter: usize| {
        let by_chain: Vec<Vec<f64>> =
            draws.iter().map(|chain| chain.iter().map(|draw| draw[parameter]).collect()).collect();
        Some(Estimate {
            name: plan.parameters[parameter].name.clone(),
            mode: mode.mode[parameter],
            density: Histogram::of(&by_chain.concat())?,
            posterior: summarise_draws(&by_chain),
        })
    };
    // The kept draws come from each chain in turn, so that the first few stand for them all.
    let kept_draws = (0..KEPT_DRAWS).map(|at| {
        let chain = &draws[at % draws.len()];
        let round = |value: &f64| format!("{value:.*e}", KEPT_DIGITS - 1).parse().unwrap_or(*value);
        chain[at * chain.len() / KEPT_DRAWS].iter().map(round).collect()
    });
    // A VAR's weighted priors do not integrate to 1, so it has no marginal likelihood.
    let (laplace, harmonic_mean) = match plan.method {
        Method::Filter => (mode.laplace, modified_harmonic_mean(chains)),
        Method::Var { .. } | Method::LeastSquares => (None, None),
    };
    Estimates {
        version: Estimates::VERSION,
        model: plan.model.clone(),
        data: sample.data_span(),
        seed: settings.seed,
        draws: settings.draws,
        acceptance: chains.iter().map(ChainDraws::acceptance).collect(),
        laplace,
        harmonic_mean,
        priors: plan.changes.clone(),
        cross_products: var_cross_products(sample, plan),
        log_likelihood: None,
        historical_decomposition: None,
        parameters: (0..plan.parameters.len()).filter_map(estimate).collect(),
        kept_draws: kept_draws.collect(),
    }
}
