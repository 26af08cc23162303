//! Regenerates the fixtures that hold Dynare's answers for the engine's tests.
//!
//! Each scenario file has a CSV of levels beside it. Each linear model has a CSV of responses,
//! moments and variance shares, and each DSGE model has one from the Kalman filter. The .mod files in
//! `optimal-policy/`, `lower-bound/` and `estimation/` are run as they stand, and each has its CSV beside it.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::kalman_filter;
use crate::dynare;
use crate::workspace::Workspace;

const FIXTURES: &str = "crates/engine/tests/dynare";

/// This script writes a row for each of QUARTERS quarters, with the level of each variable.
const PERFECT_FORESIGHT_SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare scenario nolog;
    if !oo_.deterministic_simulation.status, exit(1); end;
    count = M_.orig_endo_nbr;
    out = fopen('answer.csv', 'w');
    fprintf(out, 'quarter,%s\n', strjoin(transpose(M_.endo_names(1:count)), ','));
    for quarter = 1:QUARTERS
        levels = oo_.endo_simul(1:count, M_.maximum_lag + quarter);
        fprintf(out, '%d%s\n', quarter, sprintf(',%.12g', levels));
    end;
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

const LINEAR_MODELS: [&str; 4] = ["dynimo", "soe", "moses", "textbook"];
const DSGE_MODELS: [&str; 2] = ["dynimo", "soe"];
const STOCH_SIMUL: &str =
    "stoch_simul(order=1, irf=40, nograph, conditional_variance_decomposition=[1 4 20]);\n";

/// Each row that this script writes has a figure for each variable. Dynare gives NaN for a moment
/// that does not exist. After `osr`, the loss and each coefficient fill a row each.
const FIRST_ORDER_SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare scenario nolog;
    names = transpose(M_.endo_names(1:M_.orig_endo_nbr));
    out = fopen('answer.csv', 'w');
    row = @(kind, shock, quarter, values) fprintf(out, '%s,%s,%d%s\n', kind, shock, quarter, sprintf(',%.12g', values));
    fprintf(out, 'kind,shock,quarter,%s\n', strjoin(names, ','));
    row('sd', '', 0, sqrt(abs(diag(oo_.var))));
    row('autocorr', '', 0, diag(oo_.autocorr{1}));
    if isfield(oo_, 'osr')
        row('loss', '', 0, repmat(oo_.osr.objective_function, size(names)));
        for [value, name] = oo_.osr.optim_params
            row('coefficient', name, 0, repmat(value, size(names)));
        end;
    end;
    horizons = [1 4 20];
    for at = find(transpose(diag(M_.Sigma_e)))
        shock = M_.exo_names{at};
        row('share', shock, 0, oo_.variance_decomposition(:, at));
        for step = 1:3
            row('share', shock, horizons(step), 100 * oo_.conditional_variance_decomposition(:, step, at));
        end;
        for quarter = [1:6, 8, 12, 20, 40]
            row('response', shock, quarter, cellfun(@(name) oo_.irfs.([name '_' shock])(quarter), names));
        end;
    end;
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

/// This script writes the mode and Laplace's marginal likelihood. Dynare cannot read a CSV file in
/// Octave without a further package, so it gets the data as a MAT file.
const ESTIMATION_SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    names = strsplit(fgetl(fopen('data.csv')), ',');
    columns = cell2struct(num2cell(dlmread('data.csv', ',', 1, 0), 1), names, 2);
    save('-v7', 'data.mat', '-struct', 'columns');
    dynare scenario nolog;
    out = fopen('answer.csv', 'w');
    fprintf(out, 'kind,name,value\n');
    for [modes, kind] = oo_.posterior_mode
        for [value, name] = modes
            fprintf(out, '%s,%s,%.8g\n', kind, name, value);
        end;
    end;
    fprintf(out, 'laplace,,%.8g\n', oo_.MarginalDensity.LaplaceApproximation);
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

/// Regenerates the fixtures whose names begin with one of `only`, or all if it is empty, and then
/// runs the tests that read them.
pub(super) fn regenerate(workspace: &Workspace, midlun: &Path, only: &[String]) -> Result<()> {
    let fixtures = workspace.root.join(FIXTURES);
    let is_wanted =
        |name: &str| only.is_empty() || only.iter().any(|start| name.starts_with(start));
    let mut scenarios = Vec::new();
    for entry in fs::read_dir(&fixtures)? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        if name.ends_with(".json") && is_wanted(&name) {
            scenarios.push(name);
        }
    }
    scenarios.sort();

    for name in scenarios {
        let (scenario, folder) = (fixtures.join(&name), tempfile::tempdir()?);
        let export =
            workspace.command(midlun, &["export", "--scenario", &scenario.to_string_lossy()])?;
        let exported = export.stdout_path(folder.path().join("scenario.mod")).run();
        exported.with_context(|| format!("{name} could not be exported"))?;
        let script = PERFECT_FORESIGHT_SCRIPT.replace("QUARTERS", "40");
        solve(workspace, &script, folder.path(), &scenario.with_extension("csv"))?;
    }
    let whole_path = PERFECT_FORESIGHT_SCRIPT.replace("QUARTERS", "options_.periods");
    for (name, script) in [
        ("optimal-policy", FIRST_ORDER_SCRIPT),
        ("lower-bound", &whole_path),
        ("estimation", ESTIMATION_SCRIPT),
    ] {
        if is_wanted(name) {
            solve_each_model(workspace, script, &fixtures.join(name))?;
        }
    }
    for id in LINEAR_MODELS.into_iter().filter(|id| is_wanted(id)) {
        let folder = tempfile::tempdir()?;
        let model = fs::read_to_string(workspace.root.join(format!("models/{id}/{id}.mod")))?;
        fs::write(folder.path().join("scenario.mod"), model + STOCH_SIMUL)?;
        let fixture = fixtures.join(format!("first-order/{id}.csv"));
        solve(workspace, FIRST_ORDER_SCRIPT, folder.path(), &fixture)?;
    }
    for id in DSGE_MODELS.into_iter().filter(|id| is_wanted(&format!("filter-{id}"))) {
        let folder = tempfile::tempdir()?;
        kalman_filter::prepare_smoother(workspace, midlun, id, folder.path())?;
        let fixture = fixtures.join(format!("filter-{id}.csv"));
        solve(workspace, kalman_filter::SCRIPT, folder.path(), &fixture)?;
    }
    let tests = ["test", "--locked", "--package", "midlun-engine", "--tests"];
    workspace.run("cargo", &[&tests[..], &["dynare", "--", "--nocapture"]].concat())
}

/// Runs `script` on each .mod file in `models`. A file may include the others there.
fn solve_each_model(workspace: &Workspace, script: &str, models: &Path) -> Result<()> {
    let files = fs::read_dir(models)?.map(|entry| Ok(entry?.path()));
    let files: Vec<PathBuf> = files.collect::<Result<_>>()?;
    for model in files.iter().filter(|file| file.extension().is_some_and(|end| end == "mod")) {
        let folder = tempfile::tempdir()?;
        for file in &files {
            fs::copy(file, folder.path().join(file.file_name().unwrap_or_default()))?;
        }
        fs::copy(model, folder.path().join("scenario.mod"))?;
        solve(workspace, script, folder.path(), &model.with_extension("csv"))?;
    }
    Ok(())
}

/// Runs `script` on the scenario.mod in `folder`, and keeps its answer as `fixture`.
fn solve(workspace: &Workspace, script: &str, folder: &Path, fixture: &Path) -> Result<()> {
    let name = fixture.file_stem().unwrap_or_default().display();
    let octave = dynare::octave(workspace, folder, script)?;
    let output = octave.stdin_null().stdout_capture().stderr_capture().unchecked().run()?;
    let (stdout, stderr) =
        (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    ensure!(output.status.success(), "Dynare failed on {name}:\n{stdout}{stderr}");
    fs::copy(folder.join("answer.csv"), fixture)?;
    eprintln!("{name}: solved by {}", stdout.lines().last().unwrap_or_default());
    Ok(())
}
