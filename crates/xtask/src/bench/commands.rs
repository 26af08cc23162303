//! The command line, timed as whole processes.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use anyhow::{Result, ensure};
use wait4::Wait4;

use super::figures::Figures;
use crate::shell::Shell;

const RUNS: usize = 21;

pub(super) fn measure(shell: &Shell, midlun: &Path, figures: &mut Figures) -> Result<()> {
    let mut time = |key: &str, arguments: &[&str], runs: usize, per_second: f64| {
        let (seconds, bytes) = timed(midlun, arguments, runs)?;
        figures.set(key, seconds * per_second);
        figures.set(&format!("{key}-memory"), bytes as f64 / 1e6);
        anyhow::Ok(())
    };
    time("command", &["run", "qmm", "--shock", "monetary"], RUNS, 1e3)?;
    let folder = tempfile::tempdir()?;
    let (large, model) =
        (folder.path().join("large.mod"), shell.root.join("tests/bench/countries.mod"));
    fs::write(&large, format!("@#define countries = 10\n{}", fs::read_to_string(model)?))?;
    time("large", &["run", &large.to_string_lossy(), "--shock", "e_a1"], 5, 1e3)?;
    time("estimate", &["estimate", "soe", "--simulate"], 1, 1.0)?;
    time("var", &["estimate", "bsvar", "--simulate"], 5, 1.0)?;
    match env::var_os("MIDLUN_DATA") {
        Some(folder) => {
            let workbook = shell.root.join(folder).join("qmm-database.xlsx");
            time("workbook", &["data", &workbook.to_string_lossy()], RUNS, 1e3)?;
        }
        None => ["workbook", "data-workbook"]
            .iter()
            .for_each(|key| figures.skip(key, "MIDLUN_DATA is not set")),
    }
    Ok(())
}

/// The median time of a command in seconds, and its most memory in bytes.
fn timed(midlun: &Path, arguments: &[&str], runs: usize) -> Result<(f64, u64)> {
    let (mut times, mut memory) = (Vec::new(), 0);
    for _ in 0..runs {
        let start = Instant::now();
        let used = Command::new(midlun)
            .args(arguments)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?
            .wait4()?;
        times.push(start.elapsed().as_secs_f64());
        ensure!(used.status.success(), "`midlun {}` failed", arguments.join(" "));
        memory = used.rusage.maxrss.max(memory);
    }
    times.sort_by(f64::total_cmp);
    Ok((times[runs / 2], memory))
}
