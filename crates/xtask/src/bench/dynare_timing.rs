//! Times Dynare on the benchmarks of crates/bench, under each of its settings, and compares the
//! answers.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::results::{Results, largest_difference};
use crate::crosscheck::kalman_filter::prepare_estimation;
use crate::workspace::Workspace;
use crate::{dynare, time_limit};

const SCRIPT: &str = include_str!("dynare_timing.m");

#[derive(Clone, Copy)]
enum Task {
    PerfectForesight,
    FirstOrder,
    Likelihood,
}

struct Comparison {
    task: Task,
    /// The name of each of Midlun's benchmarks, with the key under which the script gives Dynare's
    /// time for it.
    benchmarks: &'static [(&'static str, &'static str)],
    /// The most by which the two answers may differ.
    tolerance: f64,
    /// Each setting is the options of Dynare's model block, and those of its command.
    settings: &'static [(&'static str, &'static str)],
}

const COMPARISONS: [Comparison; 3] = [
    Comparison {
        task: Task::PerfectForesight,
        benchmarks: &[("qmm-shock", "solve"), ("qmm-text", "text")],
        tolerance: 1e-6,
        settings: &[
            ("", ""),
            ("use_dll", ""),
            ("bytecode", ""),
            // Dynare cannot split QMM's static equations into blocks, since they have unit roots.
            ("block, use_dll, no_static", ""),
            ("block, bytecode, no_static", ""),
            ("block, bytecode, no_static", "stack_solve_algo=5"),
            // At its usual tolerance, the block solver stops too early to agree with Midlun.
            ("block, bytecode, no_static", "stack_solve_algo=5, tolf=1e-8"),
        ],
    },
    Comparison {
        task: Task::FirstOrder,
        benchmarks: &[("dynimo-solution", "solve")],
        tolerance: 1e-10,
        settings: &[
            ("", ""),
            ("use_dll", ""),
            ("use_dll", "k_order_solver"),
            ("bytecode", ""),
            ("block", ""),
        ],
    },
    Comparison {
        task: Task::Likelihood,
        benchmarks: &[("soe-likelihood", "solve")],
        tolerance: 1e-6,
        settings: &[
            ("", ""),
            ("use_dll", ""),
            ("use_dll", "fast_kalman_filter"),
            ("bytecode", ""),
            ("block", ""),
        ],
    },
];

pub(super) fn benchmark_names() -> impl Iterator<Item = &'static str> {
    COMPARISONS.iter().flat_map(|comparison| comparison.benchmarks).map(|(name, _)| *name)
}

/// Records Dynare's best time for each benchmark, among the settings whose answer agrees with
/// Midlun's.
pub(super) fn measure(workspace: &Workspace, midlun: &Path, results: &mut Results) -> Result<()> {
    if !dynare::is_installed(workspace) {
        for name in benchmark_names() {
            results.skip(&format!("{name}-dynare"), "Dynare is not installed");
        }
        return Ok(());
    }
    for Comparison { task, benchmarks, tolerance, settings } in COMPARISONS {
        let mut best_times = vec![f64::INFINITY; benchmarks.len()];
        for &(model_options, command_options) in settings {
            print!("Dynare, {} ({}): ", task.name(), join_options(model_options, command_options));
            let dynare = match task.run(workspace, midlun, model_options, command_options)? {
                Ok(dynare) => dynare,
                Err(reason) => {
                    println!("{reason}");
                    continue;
                }
            };
            let mut largest_gap: f64 = 0.0;
            for ((name, key), best_time) in benchmarks.iter().zip(&mut best_times) {
                let answer = results.values(&format!("{name}-answer"))?;
                let gap = largest_difference(answer, dynare.values("answer")?);
                print!("{key} {:.1} ms, ", dynare.value(key)?);
                largest_gap = largest_gap.max(gap);
                if gap <= tolerance {
                    *best_time = best_time.min(dynare.value(key)?);
                }
            }
            let verdict = if largest_gap <= tolerance { "agrees to" } else { "DIFFERS by" };
            println!("{verdict} {largest_gap:.0e}");
        }
        for ((name, _), best_time) in benchmarks.iter().zip(best_times) {
            ensure!(best_time.is_finite(), "{name}: no setting of Dynare's gave Midlun's answer");
            results.set(&format!("{name}-dynare"), best_time);
        }
    }
    Ok(())
}

impl Task {
    /// The name by which dynare_timing.m knows the task.
    fn name(self) -> &'static str {
        match self {
            Self::PerfectForesight => "path",
            Self::FirstOrder => "first-order",
            Self::Likelihood => "likelihood",
        }
    }

    /// Times the task under one setting. The inner error says why Dynare gave no answer, which some
    /// settings never do.
    fn run(
        self,
        workspace: &Workspace,
        midlun: &Path,
        model_options: &str,
        command_options: &str,
    ) -> Result<Result<Results, String>> {
        let folder = tempfile::tempdir()?;
        let mut text = self.mod_file(workspace, midlun, folder.path(), command_options)?;
        if !model_options.is_empty() {
            text = text
                .replace("\nmodel(linear)", &format!("\nmodel(linear, {model_options})"))
                .replace("\nmodel;", &format!("\nmodel({model_options});"));
        }
        fs::write(folder.path().join("benchmark.mod"), text)?;
        fs::write(folder.path().join("dynare_timing.m"), SCRIPT)?;

        let octave = dynare::octave(workspace, folder.path(), "dynare_timing")?;
        let Some(output) = time_limit::run(&octave.env("BENCHMARK_TASK", self.name()))? else {
            return Ok(Err(format!("took over {} s", time_limit::LIMIT.as_secs())));
        };
        if !output.status.success() {
            let cause = output.stderr.lines().find_map(|line| line.strip_prefix("error: "));
            return Ok(Err(format!("failed: {}", cause.unwrap_or("Octave gave no cause"))));
        }
        let mut results = Results::default();
        results.read(&fs::read_to_string(folder.path().join("results.txt"))?)?;
        Ok(Ok(results))
    }

    /// The task's model, with a command that does as little besides the task as it can.
    /// Dynare keeps its own tolerances, which are looser than Midlun's.
    fn mod_file(
        self,
        workspace: &Workspace,
        midlun: &Path,
        folder: &Path,
        options: &str,
    ) -> Result<String> {
        let before = |text: &str, command: &str| {
            let parts = text.split_once(command);
            anyhow::Ok(parts.with_context(|| format!("the model has no {command}"))?.0.to_owned())
        };
        Ok(match self {
            Self::PerfectForesight => {
                let export =
                    workspace.command(midlun, &["export", "qmm", "--shock", "monetary"])?;
                let exported = export.read().context("QMM could not be exported")?;
                let model = before(&exported, "perfect_foresight_solver")?;
                format!("{model}perfect_foresight_solver({});\n", join_options("noprint", options))
            }
            Self::FirstOrder => {
                let dynimo = fs::read_to_string(workspace.root.join("models/dynimo/dynimo.mod"))?;
                let options = join_options("order=1, irf=0, nomoments, noprint", options);
                format!("{}stoch_simul({options});\n", before(&dynimo, "stoch_simul")?)
            }
            Self::Likelihood => {
                let model = prepare_estimation(workspace, midlun, "soe", folder)?;
                let fixed =
                    "datafile='sample.mat', mode_compute=0, mh_replic=0, lik_init=1, nograph";
                format!("{model}estimation({});\n", join_options(fixed, options))
            }
        })
    }
}

/// Joins two lists of Dynare's options, either of which may be empty.
fn join_options(first: &str, second: &str) -> String {
    Vec::from_iter([first, second].into_iter().filter(|options| !options.is_empty())).join(", ")
}
