//! Dynare's likelihood and smoothed shocks, on a simulated sample with gaps.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::Shell;

/// Dynare starts its filter from the stationary distribution only if no variable has a unit root.
/// No observable depends on these levels, so damping them changes no answer.
const DAMPED: [(&str, &str); 5] = [
    ("pi_h = p_h - p_h(-1);", "pi_h = p_h - 0.5*p_h(-1);"),
    ("d = e - e(-1);", "d = e - 0.5*e(-1); dystar = ystar - ystar(-1);"),
    ("z = z(-1) + zeta;", "z = 0.5*z(-1) + zeta;"),
    ("p = p(-1) + pi;", "p = 0.5*p(-1) + pi;"),
    ("e = e(-1) + pi_E;", "e = 0.5*e(-1) + pi_E;"),
];

/// A row is a quarter: the log likelihood of them all, the data, and the shocks in standard deviations.
/// The gaps are a late start, a whole quarter, a scatter, and a ragged end.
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

/// Writes the sample and the model into `folder`.
pub(super) fn prepare(shell: &Shell, midlun: &Path, id: &str, folder: &Path) -> Result<()> {
    let command = "estimation(datafile='gapped.mat', mode_compute=0, mh_replic=0, lik_init=1, smoother, nograph, consider_only_observed);\n";
    Ok(fs::write(folder.join("scenario.mod"), estimable(shell, midlun, id, folder)? + command)?)
}

/// Writes a simulated sample into `folder`, and returns the model with all that comes before `estimation`.
pub(crate) fn estimable(shell: &Shell, midlun: &Path, id: &str, folder: &Path) -> Result<String> {
    let output = Command::new(midlun).args(["data", "--simulate", "--model", id]).output()?;
    ensure!(output.status.success(), "{id} could not be simulated");
    let sample = String::from_utf8(output.stdout)?;
    let names =
        sample.lines().next().and_then(|it| it.strip_prefix("quarter,")).context("no names")?;

    let model = fs::read_to_string(shell.root.join(format!("models/{id}/{id}.mod")))?;
    let model = DAMPED.iter().fold(model, |model, (own, damped)| model.replace(own, damped));
    let (model, _) = model.split_once("stoch_simul").context("no command")?;
    let declared = if model.contains("dystar") { "var dystar;" } else { "" };
    fs::write(folder.join("sample.csv"), &sample)?;
    Ok(format!(
        "{declared}\n{model}varobs {names};\nestimated_params; beta; end;\nestimated_params_init(use_calibration); end;\n"
    ))
}
