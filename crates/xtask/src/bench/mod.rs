//! `cargo xtask bench`: measures speed and memory against their targets.
//!
//! crates/bench holds the engine's benchmarks, and the scripts in tests/bench measure the page.

mod commands;
mod dynare_timing;
mod results;
mod targets;

use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;

use self::results::{Results, largest_difference};
use crate::install;
use crate::site::{self, Profile};
use crate::workspace::{WASM_TARGET, Workspace};

/// The most by which the browser's answers may differ from the native ones. They are not identical,
/// because WebAssembly computes logarithms with another library.
const BROWSER_TOLERANCE: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Part {
    /// The solvers, against Dynare and in the browser
    Engine,
    /// The command line and the page
    Product,
}

pub(crate) fn run(workspace: &Workspace, only: Option<Part>) -> Result<()> {
    install::browser_test_tools(workspace, "chromium")?;
    let midlun = workspace.build_release_midlun()?;
    let (mut results, mut metrics) = (Results::default(), Vec::new());
    results.collect(workspace, "cargo", &["bench", "--quiet", "--locked", "--bench", "speed"])?;
    if only != Some(Part::Product) {
        measure_engine(workspace, &midlun, &mut results)?;
        metrics.extend(targets::ENGINE);
    }
    if only != Some(Part::Engine) {
        commands::measure(workspace, &midlun, &mut results)?;
        measure_page(workspace, &mut results)?;
        metrics.extend([targets::COMMANDS, targets::PAGE].concat());
    }
    let misses = results.report(&metrics)?;
    ensure!(misses == 0, "targets missed: {misses}");
    Ok(())
}

fn measure_engine(workspace: &Workspace, midlun: &Path, results: &mut Results) -> Result<()> {
    dynare_timing::measure(workspace, midlun, results)?;
    results.collect(workspace, "cargo", &["bench", "--quiet", "--locked", "--bench", "scaling"])?;

    let folder = tempfile::tempdir()?;
    build_bench_module(workspace, folder.path())?;
    let names = Vec::from_iter(dynare_timing::benchmark_names());
    let script = ["tests/bench/engine.js", &folder.path().to_string_lossy()];
    results.collect(workspace, "node", &[&script, &names[..]].concat())?;

    for name in names {
        let key = |suffix: &str| format!("{name}-{suffix}");
        let gap = largest_difference(
            results.values(&key("answer"))?,
            results.values(&key("browser-answer"))?,
        );
        ensure!(
            gap <= BROWSER_TOLERANCE,
            "{name}: the browser's answer is {gap:.1e} from the native one"
        );
        results.set_ratio(&key("dynare-ratio"), &key("dynare"), name)?;
        results.set_ratio(&key("browser-ratio"), &key("browser"), name)?;
    }
    Ok(())
}

/// Compiles the benchmarks for the browser into `folder`, by the steps that Trunk takes for a
/// published worker.
fn build_bench_module(workspace: &Workspace, folder: &Path) -> Result<()> {
    site::install_tools(workspace, Profile::Release)?;
    let build = ["build", "--quiet", "--locked", "--profile", "worker", "--target", WASM_TARGET];
    let program = ["--package", "midlun-worker", "--bin", "bench"];
    workspace.run("cargo", &[&build[..], &program].concat())?;

    let compiled = workspace.target_dir().join(WASM_TARGET).join("worker/bench.wasm");
    let module = folder.join("bench_bg.wasm");
    let [compiled, module, folder] = [&compiled, &module, folder].map(Path::to_string_lossy);
    workspace.run("wasm-bindgen", &["--target", "no-modules", "--out-dir", &folder, &compiled])?;
    workspace.run("wasm-opt", &["-O2", &module, "-o", &module])
}

fn measure_page(workspace: &Workspace, results: &mut Results) -> Result<()> {
    site::build(workspace, Profile::Release)?;
    for script in ["data", "own-model", "page", "play", "policy", "what-if", "download"] {
        results.collect(workspace, "node", &[&format!("tests/bench/{script}.js")])?;
    }
    results.set_ratio("browser-ratio", "browser-posterior", "soe-posterior")?;
    results.set_ratio("var-ratio", "browser-var", "var")
}
