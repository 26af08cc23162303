//! A baseline that is drawn from the model's own shocks, with the bank following its rule.
//!
//! A draw is kept only if it is a real challenge, and is otherwise made again from the same stream of
//! numbers. Stretching a draw to size instead would give the future away, through the width of the fan.

use midlun_api::game::{GameSetup, LEAD_IN, OBSERVED, RandomBaseline, loss_terms};
use midlun_api::series::Quarter;
use midlun_api::what_if::{
    Baseline, LABOUR_FORCE, LevelSeries, POLICY_RATE, UNEMPLOYMENT, is_rate,
};
use midlun_api::{INFLATION, OUTPUT_GAP, Result, convolve};
use midlun_estimate::standard_normal_draws;
use midlun_i18n::Phrase;
use midlun_solve::add_scaled;

use super::forecast::at_rest;
use super::responses::LinearResponses;

const MAX_DRAWS: usize = 2000;
/// The misses of inflation and the output gap under the rule lie between these multiples of their usual size.
const USUAL_MISSES: [f64; 2] = [0.75, 1.25];
/// A rate that never moves must make them at least this many times as large.
const LEAST_COST_OF_INACTION: f64 = 1.5;
/// The player takes over with inflation at least this many of its usual misses from the target.
const LEAST_FIRST_MISS: f64 = 0.75;
/// Under the rule, the economy goes at most this share of the way to a dismissal.
const SHARE_OF_LIMITS: f64 = 0.7;
/// Levels are rounded to so many decimals, so that the solver's last digits cannot tell two machines apart.
const DECIMALS: i32 = 4;

/// Each shock's size in each quarter from the lead-in on, in standard deviations.
#[derive(Default)]
pub(super) struct DrawnShocks(Vec<Vec<f64>>);

impl DrawnShocks {
    pub(super) fn largest_in(&self, setup: &GameSetup, quarter: Quarter) -> Option<(String, f64)> {
        let at = (quarter - setup.from + LEAD_IN as i32) as usize;
        let sizes =
            setup.shocks.iter().zip(&self.0).map(|(shock, it)| (shock.name.clone(), it[at]));
        sizes.max_by(|(_, a), (_, b)| a.abs().total_cmp(&b.abs()))
    }
}

pub(super) fn draw(
    setup: &GameSetup,
    recipe: &RandomBaseline,
    responses: &LinearResponses,
) -> Result<(Baseline, DrawnShocks)> {
    let mut stream =
        standard_normal_draws(u64::from(recipe.seed) | (recipe.difficulty as u64) << 32);
    for _ in 0..MAX_DRAWS {
        let sizes = |_| Vec::from_iter(stream.by_ref().take(LEAD_IN + setup.term));
        let shocks = DrawnShocks(responses.to_shocks.iter().map(sizes).collect());
        let baseline = baseline(setup, recipe, responses, &shocks);
        if is_survivable(setup, &baseline) && is_challenge(setup, &baseline, responses) {
            return Ok((baseline, shocks));
        }
    }
    Err(Phrase::new("play-refusal.no-draw").into())
}

fn baseline(
    setup: &GameSetup,
    recipe: &RandomBaseline,
    responses: &LinearResponses,
    shocks: &DrawnShocks,
) -> Baseline {
    let (quarters, unit) = (LEAD_IN + setup.term, 10_f64.powi(DECIMALS));
    let mut series = Vec::new();
    for (index, name) in responses.to_shocks[0].iter().map(|it| &it.name).enumerate() {
        let usual = if is_rate(name) { recipe.unemployment } else { 100.0 };
        let mut levels = vec![at_rest(setup).get(index).copied().unwrap_or(usual); quarters];
        for (to_shock, sizes) in responses.to_shocks.iter().zip(&shocks.0) {
            add_scaled(&mut levels, 1.0, &convolve(&to_shock[index].values, sizes, quarters));
        }
        series.push((
            name.clone(),
            levels.iter().map(|it| Some((it * unit).round() / unit)).collect(),
        ));
    }
    if series.iter().any(|(name, _)| name == UNEMPLOYMENT) {
        series.push((LABOUR_FORCE.to_owned(), vec![Some(recipe.labour_force); quarters]));
    }
    let first = setup.from + -(LEAD_IN as i32);
    Baseline { file: String::new(), is_record: false, first, forecast_from: None, series }
}

/// Whether the rule keeps to the floor, and well clear of a dismissal.
fn is_survivable(setup: &GameSetup, baseline: &Baseline) -> bool {
    let inside =
        |rest: f64, limits: [f64; 2]| limits.map(|it| rest + SHARE_OF_LIMITS * (it - rest));
    baseline.series.iter().all(|(name, levels)| {
        let [low, high] = match name.as_str() {
            POLICY_RATE => [setup.floor, f64::MAX],
            INFLATION => inside(setup.target, setup.inflation_limits),
            OUTPUT_GAP => inside(0.0, setup.gap_limits),
            _ => [f64::MIN, f64::MAX],
        };
        levels
            .iter()
            .flatten()
            .all(|&it| (low..=high).contains(&it) && LevelSeries::is_possible(name, it))
    })
}

fn is_challenge(setup: &GameSetup, baseline: &Baseline, responses: &LinearResponses) -> bool {
    let variance = |variable: usize| {
        let values = responses.to_shocks.iter().flat_map(|it| &it[variable].values);
        values.map(|it| it * it).sum::<f64>()
    };
    let misses = |levels: &Baseline| {
        let terms =
            (0..setup.term).map(|at| loss_terms(levels, setup.from + at as i32, setup.target));
        (terms.map(|it| it[0] * it[0] + it[1] * it[1]).sum::<f64>() / setup.term as f64).sqrt()
    };
    let [first_miss, ..] = loss_terms(baseline, setup.from + -1, setup.target);
    let share_of_usual = misses(baseline) / (variance(1) + variance(2)).sqrt();
    first_miss.abs() >= LEAST_FIRST_MISS * variance(1).sqrt()
        && (USUAL_MISSES[0]..=USUAL_MISSES[1]).contains(&share_of_usual)
        && misses(&without_moves(setup, baseline, responses))
            >= LEAST_COST_OF_INACTION * misses(baseline)
}

/// The baseline, as the linear model would have it over the term if the rate never moved.
fn without_moves(setup: &GameSetup, baseline: &Baseline, responses: &LinearResponses) -> Baseline {
    let rates = baseline.levels(POLICY_RATE, setup.from + -1, 1 + setup.term);
    let rates = Vec::from_iter(rates.into_iter().flatten());
    let effects = responses.to_gaps(&Vec::from_iter(rates[1..].iter().map(|rate| rates[0] - rate)));
    let mut moved = baseline.clone();
    for ((_, levels), effects) in moved.series[..OBSERVED.len()].iter_mut().zip(effects) {
        levels[LEAD_IN..].iter_mut().flatten().zip(effects).for_each(|(level, it)| *level += it);
    }
    moved
}
