//! Has Dynare compute the likelihood and the smoothed shocks of a simulated sample that has gaps.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::workspace::Workspace;

/// Dynare starts its filter from the stationary distribution only if no variable has a unit root.
/// These replacements make the levels stationary. No observable depends on a level, so no answer
/// changes.
const STATIONARY_EQUATIONS: [(&str, &str); 5] = [
    ("pi_h = p_h - p_h(-1);", "pi_h = p_h - 0.5*p_h(-1);"),
    ("d = e - e(-1);", "d = e - 0.5*e(-1); dystar = ystar - ystar(-1);"),
    ("z = z(-1) + zeta;", "z = 0.5*z(-1) + zeta;"),
    ("p = p(-1) + pi;", "p = 0.5*p(-1) + pi;"),
    ("e = e(-1) + pi_E;", "e = 0.5*e(-1) + pi_E;"),
];

/// This script writes a row for each quarter: the whole sample's log likelihood, the data, and the
/// shocks in standard deviations. It first makes gaps in the data: a late start, a whole quarter,
/// scattered values and a ragged end.
pub(super) const SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    names = strsplit(strtok(fileread('sample.csv'), char(10)), ',')(2:end);
    values = dlmread('sample.csv', ',', 1, 1) / 100;
    values(1:9, 6) = NaN; values(23, :) = NaN; values(17:29:end) = NaN; values(end, [2 5]) = NaN;
    gapped = cell2struct(num2cell(values, 1), names, 2);
    save('-v7', 'gapped.mat', '-struct', 'gapped');
    dynare scenario nolog noclearall;
    bounds = struct('lb', -Inf, 'ub', Inf); options_.qz_criterium = 1 - 1e-6;
    likelihood = -dsge_likelihood(beta, dataset_, dataset_info, options_, M_, estim_params_, bayestopt_, bounds, oo_);
    sizes = sqrt(diag(M_.Sigma_e));
    shocks = cell2mat(cellfun(@(name) oo_.SmoothedShocks.(name), transpose(M_.exo_names), 'UniformOutput', false));
    rows = [values, shocks ./ transpose(sizes)];
    out = fopen('answer.csv', 'w');
    fprintf(out, 'likelihood,%s,%s\n', strjoin(names, ','), strjoin(transpose(M_.exo_names), ','));
    for quarter = 1:size(rows, 1)
        fprintf(out, '%.15g%s\n', likelihood, sprintf(',%.13g', rows(quarter, :)));
    end;
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

/// Writes the sample and the model that [`SCRIPT`] reads into `folder`.
pub(super) fn prepare_smoother(
    workspace: &Workspace,
    midlun: &Path,
    id: &str,
    folder: &Path,
) -> Result<()> {
    let command = "estimation(datafile='gapped.mat', mode_compute=0, mh_replic=0, lik_init=1, smoother, nograph, consider_only_observed);\n";
    Ok(fs::write(
        folder.join("scenario.mod"),
        prepare_estimation(workspace, midlun, id, folder)? + command,
    )?)
}

/// Writes a simulated sample into `folder`, and returns the model's text with every declaration
/// that Dynare's `estimation` command needs.
pub(crate) fn prepare_estimation(
    workspace: &Workspace,
    midlun: &Path,
    id: &str,
    folder: &Path,
) -> Result<String> {
    let simulate = workspace.command(midlun, &["data", "--simulate", "--model", id])?;
    let output = simulate.stdout_capture().stderr_null().run();
    let output = output.with_context(|| format!("{id} could not be simulated"))?;
    let sample = String::from_utf8(output.stdout)?;
    let names = sample
        .lines()
        .next()
        .and_then(|it| it.strip_prefix("quarter,"))
        .context("the sample has no header")?;

    let model = fs::read_to_string(workspace.root.join(format!("models/{id}/{id}.mod")))?;
    let model = STATIONARY_EQUATIONS
        .iter()
        .fold(model, |model, (original, stationary)| model.replace(original, stationary));
    let (model, _) = model.split_once("stoch_simul").context("the model has no stoch_simul")?;
    let declared = if model.contains("dystar") { "var dystar;" } else { "" };
    fs::write(folder.join("sample.csv"), &sample)?;
    Ok(format!(
        "{declared}\n{model}varobs {names};\nestimated_params; beta; end;\nestimated_params_init(use_calibration); end;\n"
    ))
}
