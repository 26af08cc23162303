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
