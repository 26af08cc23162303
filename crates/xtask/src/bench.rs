//! Speed and memory against their targets. tests/bench measures the browser's.

use std::process::{Command, Stdio};
use std::time::Instant;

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
const MEASURES: [(&str, &str, &str, Target); 33] = [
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
    ("qmm-parameter", "Lab: QMM parameter, median", "ms", AtMost(100.0)),
    ("qmm-frame", "  longest wait between two frames meanwhile", "ms", AtMost(100.0)),
    ("dynimo-map", "Lab: DYNIMO's determinacy map, median", "ms", AtMost(2000.0)),
    ("soe-map", "Lab: SOE's determinacy map, median", "ms", AtMost(2000.0)),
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

    let mut lines =
        format!("command {}\ncommand-memory {}\n", times[RUNS / 2], memory as f64 / 1e6);
    for script in ["tests/bench/speed.js", "tests/bench/download.js"] {
        let browser = shell.command("node", &[script])?.stderr(Stdio::inherit()).output()?;
        ensure!(browser.status.success(), "{script} failed");
        lines += &String::from_utf8(browser.stdout)?;
    }

    let mut misses = 0;
    for (key, words, unit, target) in MEASURES {
        let found = lines.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(' '));
        let value: f64 = found.with_context(|| format!("`{key}` was not measured"))?.parse()?;
        let verdict = match target {
            AtMost(target) if value <= target => format!("meets {target} {unit}"),
            AtLeast(target) if value.round() >= target => format!("meets {target} {unit}"),
            AtMost(target) | AtLeast(target) => {
                misses += 1;
                format!("MISSES {target} {unit}")
            }
            Untargeted => String::new(),
        };
        println!("{words:51}{value:7.1} {unit:3}  {verdict}");
    }
    ensure!(misses == 0, "targets missed: {misses}");
    Ok(())
}
