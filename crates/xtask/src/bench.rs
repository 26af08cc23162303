//! Speed and memory against their targets. tests/bench measures the browser's.

use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

use self::Target::{AtLeast, AtMost, Untargeted};
use crate::shell::Shell;

const RUNS: usize = 21;

#[derive(Clone, Copy)]
enum Target {
    Untargeted,
    AtMost(f64),
    /// To the nearest whole number.
    AtLeast(f64),
}

/// Each measure's key, its words, its unit and its target.
const MEASURES: [(&str, &str, &str, Target); 53] = [
    ("explain-slider", "Explain: size slider to painted page, median", "ms", AtMost(16.0)),
    ("explain-worst", "  95th percentile", "ms", Untargeted),
    ("explain-whole", "  median with the wait for a 60 Hz refresh", "ms", Untargeted),
    ("explain-length", "Explain: length slider, median", "ms", AtMost(16.0)),
    ("play-rate", "Explain: playing five years", "fps", AtLeast(60.0)),
    ("play-late", "  frames that came late", "", Untargeted),
    ("explain-first", "Explain: opening to the first chart, median", "ms", AtMost(1000.0)),
    ("slider", "Lab: size slider to painted charts, median", "ms", AtMost(16.0)),
    ("slider-worst", "  95th percentile", "ms", Untargeted),
    ("slider-whole", "  median with the wait for a 60 Hz refresh", "ms", Untargeted),
    ("length", "Lab: length slider, a step of a drag, median", "ms", AtMost(16.0)),
    ("length-jump", "  a jump or a turn to a new length, median", "ms", AtMost(16.0)),
    ("exact", "Lab: typed size to exact charts, median", "ms", Untargeted),
    ("first-chart", "Lab: opening to the first chart, median", "ms", AtMost(1000.0)),
    ("dynimo-parameter", "Lab: DYNIMO parameter to painted charts, median", "ms", AtMost(16.0)),
    ("soe-parameter", "Lab: SOE parameter, median", "ms", AtMost(16.0)),
    ("moses-parameter", "Lab: MOSES parameter, median", "ms", AtMost(16.0)),
    ("curves-slider", "Lab: size slider, on MOSES's curves, median", "ms", AtMost(16.0)),
    ("var-slider", "Lab: size slider, on the VAR with its bands, median", "ms", AtMost(16.0)),
    ("var-length", "  length slider, median", "ms", AtMost(16.0)),
    ("compare-slider", "Lab: size slider, comparing five models, median", "ms", AtMost(16.0)),
    ("qmm-parameter", "Lab: QMM parameter, median", "ms", AtMost(100.0)),
    ("qmm-frame", "  longest wait between two frames meanwhile", "ms", AtMost(100.0)),
    ("dynimo-map", "Lab: DYNIMO's determinacy map, median", "ms", AtMost(2000.0)),
    ("soe-map", "Lab: SOE's determinacy map, median", "ms", AtMost(2000.0)),
    ("keystroke", "Lab: 40 equations, keystroke to charts, median", "ms", AtMost(100.0)),
    ("large-keystroke", "  400 equations", "ms", AtMost(2000.0)),
    ("large", "  the same by midlun run", "ms", AtMost(2000.0)),
    ("stolen", "Processor time lost to a virtual machine's host", "%", Untargeted),
    ("page-memory", "Memory of the Lab and its worker, on opening", "MB", AtMost(100.0)),
    ("page-garbage", "  straight after 300 moves", "MB", Untargeted),
    ("page-rested", "  30 seconds later", "MB", AtMost(100.0)),
    ("front-bytes", "Download before the first chart, after Brotli", "KB", AtMost(600.0)),
    ("icelandic-bytes", "  in Icelandic", "KB", AtMost(600.0)),
    ("linked-bytes", "  from a link to a guide, with the solver", "KB", Untargeted),
    ("front-slow", "First chart at 10 Mbit/s, processor 4 times slower", "ms", AtMost(3000.0)),
    ("icelandic-slow", "  in Icelandic", "ms", AtMost(3000.0)),
    ("linked-slow", "  from a link to a guide", "ms", AtMost(3000.0)),
    ("single-file", "midlun.html", "MB", AtMost(8.0)),
    ("command", "midlun run qmm --shock monetary, median", "ms", AtMost(150.0)),
    ("command-memory", "  peak memory", "MB", AtMost(100.0)),
    ("soe-posterior", "Estimation: one evaluation of SOE's posterior", "ms", AtMost(0.7)),
    ("browser-posterior", "  in the browser", "ms", Untargeted),
    ("browser-ratio", "  which is slower by", "×", AtMost(2.5)),
    ("dynimo-posterior", "  of DYNIMO's, native", "ms", Untargeted),
    ("estimate", "midlun estimate soe --simulate", "s", Untargeted),
    ("estimate-memory", "  peak memory", "MB", AtMost(300.0)),
    ("var", "midlun estimate bsvar --simulate: 100,000 draws", "s", AtMost(20.0)),
    ("browser-var", "  in the browser", "s", Untargeted),
    ("var-ratio", "  which is slower by", "×", AtMost(2.5)),
    ("workbook", "midlun data, on the Bank's workbook, median", "ms", AtMost(1000.0)),
    ("data-workbook", "Data: choosing that workbook to its charts", "ms", AtMost(1000.0)),
    ("data-memory", "  most memory of the page and its workers, estimating", "MB", AtMost(300.0)),
];

pub(crate) fn run(shell: &Shell) -> Result<()> {
    let midlun = shell.build_midlun()?;
    let mut lines = String::new();
    let mut time = |key: &str, arguments: &[&str], runs: usize, per_second: f64| {
        let (seconds, bytes) = timed(&midlun, arguments, runs)?;
        anyhow::Ok(writeln!(
            lines,
            "{key} {}\n{key}-memory {}",
            seconds * per_second,
            bytes as f64 / 1e6
        )?)
    };
    time("command", &["run", "qmm", "--shock", "monetary"], RUNS, 1e3)?;
    let folder = tempfile::tempdir()?;
    let (large, model) =
        (folder.path().join("large.mod"), shell.root.join("tests/bench/countries.mod"));
    fs::write(&large, format!("@#define countries = 10\n{}", fs::read_to_string(model)?))?;
    time("large", &["run", &large.to_string_lossy(), "--shock", "e_a1"], 5, 1e3)?;
    time("estimate", &["estimate", "soe", "--simulate"], 1, 1.0)?;
    time("var", &["estimate", "bsvar", "--simulate"], 5, 1.0)?;
    let workbook =
        env::var_os("MIDLUN_DATA").map(|folder| shell.root.join(folder).join("qmm-database.xlsx"));
    workbook
        .iter()
        .try_for_each(|it| time("workbook", &["data", &it.to_string_lossy()], RUNS, 1e3))?;
    for (program, arguments) in [
        ("cargo", &["bench", "--quiet", "--locked", "--bench", "posterior"][..]),
        ("node", &["tests/bench/data.js"]),
        ("node", &["tests/bench/own.js"]),
        ("node", &["tests/bench/speed.js"]),
        ("node", &["tests/bench/download.js"]),
    ] {
        let output = shell.command(program, arguments)?.stderr(Stdio::inherit()).output()?;
        ensure!(output.status.success(), "`{program} {}` failed", arguments.join(" "));
        lines += &String::from_utf8(output.stdout)?;
    }
    for (key, browser, native) in [
        ("browser-ratio", "browser-posterior", "soe-posterior"),
        ("var-ratio", "browser-var", "var"),
    ] {
        let ratio = measured(&lines, browser)? / measured(&lines, native)?;
        writeln!(lines, "{key} {ratio}")?;
    }

    let mut misses = 0;
    for (key, words, unit, target) in MEASURES {
        if workbook.is_none() && key.ends_with("workbook") {
            println!("{words:55}skipped: MIDLUN_DATA is not set");
            continue;
        }
        let value = measured(&lines, key)?;
        let verdict = match target {
            AtMost(target) if value <= target => format!("meets {target} {unit}"),
            AtLeast(target) if value.round() >= target => format!("meets {target} {unit}"),
            AtMost(target) | AtLeast(target) => {
                misses += 1;
                format!("MISSES {target} {unit}")
            }
            Untargeted => String::new(),
        };
        let decimals = if value < 3.0 { 2 } else { 1 };
        println!("{words:55}{value:7.decimals$} {unit:3}  {verdict}");
    }
    ensure!(misses == 0, "targets missed: {misses}");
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

fn measured(lines: &str, key: &str) -> Result<f64> {
    let found = lines.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(' '));
    Ok(found.with_context(|| format!("`{key}` was not measured"))?.parse()?)
}
