//! Regenerates the fixtures that hold Dynare's answers: a CSV of levels beside each scenario.

use std::fs::{self, File};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::Shell;
use crate::tools;

const FIXTURES: &str = "crates/scenario/tests/dynare";
/// Where Debian puts Dynare. DYNARE_PATH names any other place.
const DEBIAN: &str = "/usr/lib/dynare/matlab";

const SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare scenario nolog;
    if !oo_.deterministic_simulation.status, exit(1); end;
    count = M_.orig_endo_nbr;
    out = fopen('levels.csv', 'w');
    fprintf(out, 'quarter,%s\n', strjoin(transpose(M_.endo_names(1:count)), ','));
    for quarter = 1:40
        levels = oo_.endo_simul(1:count, M_.maximum_lag + quarter);
        fprintf(out, '%d%s\n', quarter, sprintf(',%.12g', levels));
    end;
    fclose(out);
    printf('Dynare %s\n', dynare_version());
";

pub(crate) fn run(shell: &Shell) -> Result<()> {
    let dynare = std::env::var("DYNARE_PATH").unwrap_or_else(|_| DEBIAN.to_owned());
    if !shell.has("octave") || !fs::exists(&dynare)? {
        tools::system_packages(shell, &["dynare"])?;
    }
    let midlun = shell.build_midlun()?;
    let mut scenarios = Vec::new();
    for entry in fs::read_dir(shell.root.join(FIXTURES))? {
        scenarios.extend(
            Some(entry?.path()).filter(|path| path.extension().is_some_and(|end| end == "json")),
        );
    }
    scenarios.sort();

    for scenario in scenarios {
        let (name, folder) =
            (scenario.file_name().unwrap_or_default().display(), tempfile::tempdir()?);
        let exported = File::create(folder.path().join("scenario.mod"))?;
        let status = Command::new(&midlun)
            .args(["export", "--scenario"])
            .arg(&scenario)
            .stdout(exported)
            .status()?;
        ensure!(status.success(), "{name} could not be exported");

        let mut octave = shell.command("octave", &["--no-gui", "--quiet", "--eval", SCRIPT])?;
        let output = octave.current_dir(&folder).env("DYNARE_PATH", &dynare).output()?;
        let (said, complaints) =
            (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        ensure!(output.status.success(), "Dynare failed on {name}:\n{said}{complaints}");
        fs::copy(folder.path().join("levels.csv"), scenario.with_extension("csv"))?;
        eprintln!("{name}: solved by {}", said.lines().last().unwrap_or_default());
    }
    shell.run("cargo", &["test", "--locked", "--test", "dynare", "--", "--nocapture"])
}
