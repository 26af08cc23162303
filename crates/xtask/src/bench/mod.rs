//! Speed and memory against their targets. crates/trials holds the engine's work, and tests/bench measures the page.

mod commands;
mod figures;
mod measures;
mod race;

use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;

use self::figures::{Figures, gap};
use crate::shell::Shell;
use crate::{WASM, tools, trunk};

/// The most by which the browser's answers may differ from the native ones. Its logarithms are its own.
const SAME: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Part {
    /// The solvers, against Dynare and in the browser
    Engine,
    /// The command line and the page
    Product,
}

pub(crate) fn run(shell: &Shell, only: Option<Part>) -> Result<()> {
    tools::for_browser_tests(shell)?;
    let (midlun, mut figures, mut measures) =
        (shell.build_midlun()?, Figures::default(), Vec::new());
    figures.gather(shell, "cargo", &["bench", "--quiet", "--locked", "--bench", "speed"])?;
    if only != Some(Part::Product) {
        engine(shell, &midlun, &mut figures)?;
        measures.extend(measures::ENGINE);
    }
    if only != Some(Part::Engine) {
        commands::measure(shell, &midlun, &mut figures)?;
        page(shell, &mut figures)?;
        measures.extend([measures::COMMANDS, measures::PAGE].concat());
    }
    let misses = figures.report(&measures)?;
    ensure!(misses == 0, "targets missed: {misses}");
    Ok(())
}

fn engine(shell: &Shell, midlun: &Path, figures: &mut Figures) -> Result<()> {
    race::against_dynare(shell, midlun, figures)?;
    figures.gather(shell, "cargo", &["bench", "--quiet", "--locked", "--bench", "growth"])?;

    // The steps that Trunk takes for the page's workers.
    tools::for_site(shell)?;
    let build = ["build", "--quiet", "--locked", "--profile", "worker", "--target", WASM];
    shell
        .run("cargo", &[&build[..], &["--package", "midlun-worker", "--bin", "trials"]].concat())?;
    let (built, folder) =
        (shell.target().join(WASM).join("worker/trials.wasm"), tempfile::tempdir()?);
    let (site, module) = (folder.path().to_string_lossy(), folder.path().join("trials_bg.wasm"));
    shell.run(
        "wasm-bindgen",
        &["--target", "no-modules", "--out-dir", &site, &built.to_string_lossy()],
    )?;
    shell.run("wasm-opt", &["-O2", &module.to_string_lossy(), "-o", &module.to_string_lossy()])?;
    let names = Vec::from_iter(race::works());
    figures.gather(shell, "node", &[&["tests/bench/engine.js", &site], &names[..]].concat())?;

    for name in names {
        let key = |end: &str| format!("{name}-{end}");
        let gap = gap(figures.all(&key("answer"))?, figures.all(&key("browser-answer"))?);
        ensure!(gap <= SAME, "{name}: the browser's answer is {gap:.1e} from the native one");
        figures.divide(&key("lead"), &key("dynare"), name)?;
        figures.divide(&key("lag"), &key("browser"), name)?;
    }
    Ok(())
}

fn page(shell: &Shell, figures: &mut Figures) -> Result<()> {
    trunk(shell, &["build"])?;
    for script in ["data", "own", "speed", "download"] {
        figures.gather(shell, "node", &[&format!("tests/bench/{script}.js")])?;
    }
    figures.divide("browser-ratio", "browser-posterior", "soe-posterior")?;
    figures.divide("var-ratio", "browser-var", "var")
}
