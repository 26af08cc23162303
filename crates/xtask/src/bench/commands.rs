//! Measures the time and the peak memory of whole runs of the `midlun` command.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use anyhow::{Result, ensure};
use wait4::Wait4;

use super::results::Results;
use crate::workspace::Workspace;

const RUNS: usize = 21;

pub(super) fn measure(workspace: &Workspace, midlun: &Path, results: &mut Results) -> Result<()> {
    let mut time = |key: &str, arguments: &[&str], runs: usize, units_per_second: f64| {
        let (seconds, bytes) = time_and_memory(midlun, arguments, runs)?;
        results.set(key, seconds * units_per_second);
        results.set(&format!("{key}-memory"), bytes as f64 / 1e6);
        anyhow::Ok(())
    };
    time("command", &["run", "qmm", "--shock", "monetary"], RUNS, 1e3)?;
    let folder = tempfile::tempdir()?;
    let (large, model) =
        (folder.path().join("large.mod"), workspace.root.join("tests/bench/countries.mod"));
    fs::write(&large, format!("@#define countries = 10\n{}", fs::read_to_string(model)?))?;
    time("large", &["run", &large.to_string_lossy(), "--shock", "e_a1"], 5, 1e3)?;
    for (key, command, model) in costly_models() {
        let file = folder.path().join(format!("{key}.mod"));
        fs::write(&file, model)?;
        time(key, &[command, &[&*file.to_string_lossy()]].concat(), 3, 1e3)?;
    }
    time("estimate", &["estimate", "soe", "--simulate"], 1, 1.0)?;
    time("var", &["estimate", "bsvar", "--simulate"], 5, 1.0)?;
    match env::var_os("MIDLUN_DATA") {
        Some(folder) => {
            let workbook = workspace.root.join(folder).join("qmm-database.xlsx");
            time("workbook", &["data", &workbook.to_string_lossy()], RUNS, 1e3)?;
        }
        None => {
            for key in ["workbook", "data-workbook"] {
                results.skip(key, "MIDLUN_DATA is not set");
            }
        }
    }
    Ok(())
}

/// Models at the sizes where a careless method takes many seconds, each with its key and its command.
fn costly_models() -> [(&'static str, &'static [&'static str], String); 3] {
    let ring = |equation: &str, shocks: usize, commands: &str| {
        format!(
            "@#for i in 0:399\nvar x@{{i}};\n@#endfor\n\
             @#for i in 1:{shocks}\nvarexo e@{{i}};\n@#endfor\n\
             model;\n@#for i in 0:399\n{equation};\n@#endfor\nend;\n{commands}"
        )
    };
    let stochastic = ring(
        "x@{i} = 0.5*x@{i}(-1) + 0.3*x@{mod(i + 399, 400)}(-1) + e@{1 + mod(i, 100)}",
        100,
        "shocks;\n@#for i in 1:100\nvar e@{i}; stderr 1;\n@#endfor\nend;",
    );
    let deterministic = ring(
        "x@{i} = 0.4*x@{i}(-1) + 0.3*x@{i}(+1) + 0.2*x@{mod(i + 399, 400)} + e1",
        1,
        "shocks; var e1; periods 1; values 0.1; end; simul(periods=200);",
    );
    let lead = "var x; varexo e; model; x = 0.5*x(+400) + e; end; shocks; var e; stderr 1; end;";
    [
        ("variance", &["variance", "--vars", "all"], stochastic),
        ("foresight", &["simulate"], deterministic),
        ("long-lead", &["run", "--shock", "e"], lead.to_owned()),
    ]
}

/// The median time of a command in seconds, and its peak memory in bytes.
fn time_and_memory(midlun: &Path, arguments: &[&str], runs: usize) -> Result<(f64, u64)> {
    let (mut times, mut memory) = (Vec::new(), 0);
    for _ in 0..runs {
        let start = Instant::now();
        // This is a plain `Command`, because only `wait4` reports the memory of one child.
        let usage = Command::new(midlun)
            .args(arguments)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?
            .wait4()?;
        times.push(start.elapsed().as_secs_f64());
        ensure!(usage.status.success(), "`midlun {}` failed", arguments.join(" "));
        memory = usage.rusage.maxrss.max(memory);
    }
    times.sort_by(f64::total_cmp);
    Ok((times[runs / 2], memory))
}
