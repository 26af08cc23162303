//! A response, split into the parts that came through each channel. docs/channels.md explains it.

use midlun_api::{DIRECT, Part, Result, Split};
use midlun_i18n::Phrase;
use midlun_solve::{Accuracy, Paths, SolveError};

use crate::model::{ModelKind, blame_parameters, explain_failure};
use crate::simulate::{Simulator, SolvedScenario, SolverCache, simulate, suspends_rule};

/// The linearised model's paths, and each channel's contribution to them.
struct Contributions {
    linear: Paths,
    by_channel: Vec<Paths>,
    /// Whether the contributions would change with the number of quarters solved.
    depends_on_horizon: bool,
}

/// The outer result fails if the model cannot be solved, and an inner one if that variable cannot
/// be split.
pub(crate) fn split_by_channel(
    simulator: &mut Simulator,
    solved: &SolvedScenario,
    variables: &[String],
) -> Result<Vec<Result<Split>>> {
    let SolvedScenario { calibrated, scenario, shocks, .. } = solved;
    let definition = &calibrated.definition;
    let explain = |error| explain_failure(definition, error, scenario, suspends_rule(shocks));
    let (cache, full_cache) = simulator
        .caches_for(calibrated, scenario, shocks, solved.solve_horizon)
        .map_err(explain)?;
    // Variables that one split serves share its contributions.
    let mut by_split: Vec<Option<Contributions>> =
        definition.channel_links.splits.iter().map(|_| None).collect();
    let mut results = Vec::new();
    for variable in variables {
        results.push(match definition.split_index(variable) {
            Err(refusal) => Err(refusal),
            Ok(split) => {
                cache
                    .decomposition(split)
                    .map_err(|error| explain(error).within(Phrase::new("with-links-cut")))?;
                let contributions = match &mut by_split[split] {
                    Some(contributions) => contributions,
                    missing => missing.insert(
                        contributions(solved, &cache, full_cache.as_deref(), split)
                            .map_err(explain)?,
                    ),
                };
                read_split(solved, &cache, split, contributions, variable)
            }
        });
    }
    Ok(results)
}

/// Simulates the scenario in the linearised model, and splits the revision that each quarter's news
/// makes to the expected paths.
fn contributions(
    solved: &SolvedScenario,
    cache: &SolverCache,
    full_cache: Option<&SolverCache>,
    split: usize,
) -> Result<Contributions, SolveError> {
    let decomposition = cache.decomposition(split)?;
    let solvers = || cache.linear_solvers(full_cache, solved.policy.as_ref());
    let calibrated = &cache.calibrated;
    let is_linear = calibrated.definition.kind != ModelKind::Nonlinear;
    let last_news = cache.solvers(None, solved.policy.as_ref()).last_news(&solved.shocks);
    let mut before = cache.solvers(None, None).baseline(last_news);
    let channel_count = calibrated.definition.channel_links.splits[split].channels.len();
    let mut by_channel = vec![before.clone(); channel_count];
    let mut add = |quarter: usize, paths: &Paths| {
        decomposition.add_contributions(&before, paths, quarter - 1, &mut by_channel);
        before.clone_from(paths);
    };
    let linear = match Vec::from_iter(&solved.revised_in)[..] {
        // The paths are linear already, and are the only revision.
        [&quarter] if solved.is_linear => {
            add(quarter, &solved.paths);
            solved.paths.clone()
        }
        _ if !solved.revisions.is_empty() => {
            solved.revisions.iter().for_each(|(quarter, paths)| add(*quarter, paths));
            solved.paths.clone()
        }
        _ => simulate(solvers(), &solved.shocks, Accuracy::Linear, &mut |revision| {
            add(revision.quarter, revision.paths);
        })?
        .into_paths(),
    };
    let last_shock = solved.shocks.iter().map(|shock| shock.last).max().unwrap_or(0);
    // A nonlinear path is made to end at the baseline, so it is right that its parts do too.
    let depends_on_horizon =
        is_linear && decomposition.depends_on_horizon(&by_channel, &calibrated.model, last_shock);
    Ok(Contributions { linear, by_channel, depends_on_horizon })
}

fn read_split(
    solved: &SolvedScenario,
    cache: &SolverCache,
    split: usize,
    contributions: &Contributions,
    variable: &str,
) -> Result<Split> {
    let (calibrated, total) = (cache.with_linear_measures(), solved.series(variable)?);
    let model_info = &calibrated.definition.model_info;
    let measure = &calibrated.measures[model_info.variable_index(variable)?];
    let is_stable = |variable| cache.decomposition(split).is_ok_and(|it| it.is_stable(variable));
    if !measure.formula.inputs().all(|input| is_stable(input.variable)) {
        let unstable = Phrase::new("unsound-split").name("variable", &total.name, &total.label);
        return Err(blame_parameters(unstable.into(), &solved.scenario));
    }
    if contributions.depends_on_horizon {
        return Err(Phrase::new("lingering-split")
            .name("variable", &total.name, &total.label)
            .into());
    }
    let values = |paths: &Paths| solved.finite_values(|period| measure.read(paths, period));
    // The direct part is what the channels leave of the linear response.
    let mut parts = vec![Part { name: DIRECT.to_owned(), values: values(&contributions.linear)? }];
    let channels = &calibrated.definition.channel_links.splits[split].channels;
    for (&channel, paths) in channels.iter().zip(&contributions.by_channel) {
        let part = Part { name: model_info.channels[channel].name.clone(), values: values(paths)? };
        parts[0].values.iter_mut().zip(&part.values).for_each(|(direct, value)| *direct -= value);
        parts.push(part);
    }
    Ok(Split { total, parts })
}
