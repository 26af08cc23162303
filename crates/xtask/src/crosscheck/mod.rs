//! Regenerates the fixtures that hold Dynare's answers: a CSV of levels beside each scenario, and
//! for each linear model one of responses, moments and shares, and for a DSGE one of its Kalman filter.
//! Given a folder, compares Midlun with Dynare on the models in it instead.

pub(crate) mod filter;
mod folder;

use std::fs::{self, File};
use std::path::{self, Path};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::Shell;
use crate::{dynare, tools};

const FIXTURES: &str = "crates/scenario/tests/dynare";

const SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare scenario nolog;
    if !oo_.deterministic_simulation.status, exit(1); end;
    count = M_.orig_endo_nbr;
    out = fopen('answer.csv', 'w');
    fprintf(out, 'quarter,%s\n', strjoin(transpose(M_.endo_names(1:count)), ','));
    for quarter = 1:40
        levels = oo_.endo_simul(1:count, M_.maximum_lag + quarter);
        fprintf(out, '%d%s\n', quarter, sprintf(',%.12g', levels));
    end;
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

const FIRST_ORDER: [&str; 3] = ["dynimo", "soe", "moses"];
const FILTERED: [&str; 2] = ["dynimo", "soe"];
const BY_HORIZON: &str =
    "stoch_simul(order=1, irf=40, nograph, conditional_variance_decomposition=[1 4 20]);\n";

/// A row has a figure for each variable. Dynare gives NaN for a moment that does not exist.
const FIRST_ORDER_SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare scenario nolog;
    names = transpose(M_.endo_names(1:M_.orig_endo_nbr));
    out = fopen('answer.csv', 'w');
    row = @(kind, shock, quarter, values) fprintf(out, '%s,%s,%d%s\n', kind, shock, quarter, sprintf(',%.12g', values));
    fprintf(out, 'kind,shock,quarter,%s\n', strjoin(names, ','));
    row('sd', '', 0, sqrt(abs(diag(oo_.var))));
    row('autocorr', '', 0, diag(oo_.autocorr{1}));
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

pub(crate) fn run(shell: &Shell, only: &[String], midlun: Option<&Path>) -> Result<()> {
    if !dynare::is_installed(shell) {
        tools::system_packages(shell, &["dynare"])?;
    }
    let midlun = match midlun {
        Some(given) => {
            ensure!(given.is_file(), "{} is not a file", given.display());
            path::absolute(given)?
        }
        None => shell.build_midlun()?,
    };
    match only {
        [models] if Path::new(models).is_dir() => {
            folder::run(shell, &dynare::folder()?, &midlun, Path::new(models))
        }
        _ => regenerate(shell, &midlun, only),
    }
}

fn regenerate(shell: &Shell, midlun: &Path, only: &[String]) -> Result<()> {
    let mut scenarios = Vec::new();
    for entry in fs::read_dir(shell.root.join(FIXTURES))? {
        scenarios.extend(
            Some(entry?.path()).filter(|path| path.extension().is_some_and(|end| end == "json")),
        );
    }
    let is_wanted =
        |name: &str| only.is_empty() || only.iter().any(|start| name.starts_with(start));
    scenarios.retain(|path| is_wanted(&path.file_name().unwrap_or_default().to_string_lossy()));
    scenarios.sort();

    for scenario in scenarios {
        let (name, folder) =
            (scenario.file_name().unwrap_or_default().display(), tempfile::tempdir()?);
        let exported = File::create(folder.path().join("scenario.mod"))?;
        let status = Command::new(midlun)
            .args(["export", "--scenario"])
            .arg(&scenario)
            .stdout(exported)
            .status()?;
        ensure!(status.success(), "{name} could not be exported");

        solve(shell, SCRIPT, folder.path(), &scenario.with_extension("csv"))?;
    }
    for id in FIRST_ORDER.into_iter().filter(|id| is_wanted(id)) {
        let folder = tempfile::tempdir()?;
        let model = fs::read_to_string(shell.root.join(format!("models/{id}/{id}.mod")))?;
        fs::write(folder.path().join("scenario.mod"), model + BY_HORIZON)?;
        let fixture = shell.root.join(FIXTURES).join(format!("first-order/{id}.csv"));
        solve(shell, FIRST_ORDER_SCRIPT, folder.path(), &fixture)?;
    }
    for id in FILTERED.into_iter().filter(|id| is_wanted(&format!("filter-{id}"))) {
        let folder = tempfile::tempdir()?;
        filter::prepare(shell, midlun, id, folder.path())?;
        let fixture = shell.root.join(FIXTURES).join(format!("filter-{id}.csv"));
        solve(shell, filter::SCRIPT, folder.path(), &fixture)?;
    }
    shell
        .run("cargo", &["test", "--locked", "--workspace", "--test", "dynare", "--", "--nocapture"])
}

/// Runs `script` on the scenario.mod in `folder`, and keeps its answer as `fixture`.
fn solve(shell: &Shell, script: &str, folder: &Path, fixture: &Path) -> Result<()> {
    let name = fixture.file_stem().unwrap_or_default().display();
    let output = dynare::octave(shell, folder, script)?.output()?;
    let (said, complaints) =
        (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    ensure!(output.status.success(), "Dynare failed on {name}:\n{said}{complaints}");
    fs::copy(folder.join("answer.csv"), fixture)?;
    eprintln!("{name}: solved by {}", said.lines().last().unwrap_or_default());
    Ok(())
}
