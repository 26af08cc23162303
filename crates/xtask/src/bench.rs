//! Speed and memory against their targets. tests/bench.js measures the browser's.

use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

use crate::shell::Shell;

const RUNS: usize = 21;

/// Each measure's key, its words, its unit, and the most it may be if it has a target.
const MEASURES: [(&str, &str, &str, Option<f64>); 12] = [
    ("slider", "Size slider to painted charts, median", "ms", Some(16.0)),
    ("slider-worst", "  95th percentile", "ms", None),
    ("slider-whole", "  median with the wait for a 60 Hz refresh", "ms", None),
    ("length", "Length slider to painted charts, median", "ms", Some(16.0)),
    ("exact", "Typed size to exact charts, median", "ms", None),
    ("first-chart", "Opening the page to the first chart, median", "ms", Some(1000.0)),
    ("page-memory", "Memory of the page and its worker, on opening", "MB", Some(100.0)),
    ("page-garbage", "  straight after 300 moves", "MB", None),
    ("page-rested", "  30 seconds later", "MB", Some(100.0)),
    ("download", "The site, uncompressed", "MB", None),
    ("command", "midlun run qmm --shock monetary, median", "ms", Some(150.0)),
    ("command-memory", "  peak memory", "MB", Some(100.0)),
];

pub(crate) fn run(shell: &Shell) -> Result<()> {
    let midlun = shell.build_midlun()?;
    let (mut times, mut memory) = (Vec::new(), 0);
    for _ in 0..RUNS {
        let start = Instant::now();
        let mut command = Command::new(&midlun);
        let used = command
            .args(["run", "qmm", "--shock", "monetary"])
            .stdout(Stdio::null())
            .spawn()?
            .wait4()?;
        times.push(start.elapsed().as_secs_f64() * 1e3);
        ensure!(used.status.success(), "midlun failed");
        memory = used.rusage.maxrss.max(memory);
    }
    times.sort_by(f64::total_cmp);

    let browser = shell.command("node", &["tests/bench.js"])?.stderr(Stdio::inherit()).output()?;
    ensure!(browser.status.success(), "tests/bench.js failed");
    let mut lines = String::from_utf8(browser.stdout)?;
    lines += &format!("command {}\ncommand-memory {}\n", times[RUNS / 2], memory as f64 / 1e6);

    let mut misses = 0;
    for (key, words, unit, target) in MEASURES {
        let found = lines.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(' '));
        let value: f64 = found.with_context(|| format!("`{key}` was not measured"))?.parse()?;
        let verdict = match target {
            Some(target) if value <= target => format!("meets {target} {unit}"),
            Some(target) => {
                misses += 1;
                format!("MISSES {target} {unit}")
            }
            None => String::new(),
        };
        println!("{words:46}{value:7.1} {unit}  {verdict}");
    }
    ensure!(misses == 0, "targets missed: {misses}");
    Ok(())
}
