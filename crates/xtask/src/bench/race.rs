//! Times Dynare on the work of crates/trials, at each of its settings, and compares the answers.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::figures::{Figures, gap};
use crate::crosscheck::filter::estimable;
use crate::shell::Shell;
use crate::{dynare, timed};

const SCRIPT: &str = include_str!("race.m");

struct Race {
    /// As race.m knows it.
    task: &'static str,
    /// The keys of Midlun's work, and of Dynare's time for the same.
    works: &'static [(&'static str, &'static str)],
    /// The most by which the two answers may differ.
    tolerance: f64,
    /// Options for the model block, and for the command.
    settings: &'static [(&'static str, &'static str)],
}

const RACES: [Race; 3] = [
    Race {
        task: "path",
        works: &[("qmm-shock", "solve"), ("qmm-text", "text")],
        tolerance: 1e-6,
        settings: &[
            ("", ""),
            ("use_dll", ""),
            ("bytecode", ""),
            // Dynare cannot split QMM's static equations into blocks, since they have unit roots.
            ("block, use_dll, no_static", ""),
            ("block, bytecode, no_static", ""),
            ("block, bytecode, no_static", "stack_solve_algo=5"),
            // At its usual tolerance, the block solver stops too early to agree.
            ("block, bytecode, no_static", "stack_solve_algo=5, tolf=1e-8"),
        ],
    },
    Race {
        task: "first-order",
        works: &[("dynimo-solution", "solve")],
        tolerance: 1e-10,
        settings: &[
            ("", ""),
            ("use_dll", ""),
            ("use_dll", "k_order_solver"),
            ("bytecode", ""),
            ("block", ""),
        ],
    },
    Race {
        task: "likelihood",
        works: &[("soe-likelihood", "solve")],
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

pub(super) fn works() -> impl Iterator<Item = &'static str> {
    RACES.iter().flat_map(|race| race.works).map(|(name, _)| *name)
}

/// Gives each work Dynare's least time, among the settings whose answer agrees with Midlun's.
pub(super) fn against_dynare(shell: &Shell, midlun: &Path, figures: &mut Figures) -> Result<()> {
    if !dynare::is_installed(shell) {
        works().for_each(|name| figures.skip(&format!("{name}-dynare"), "Dynare is not installed"));
        return Ok(());
    }
    for race in RACES {
        let mut least = vec![f64::INFINITY; race.works.len()];
        for &(model, command) in race.settings {
            let setting = Vec::from_iter([model, command].into_iter().filter(|it| !it.is_empty()));
            print!("Dynare, {} ({}): ", race.task, setting.join(", "));
            let theirs = match race.run(shell, midlun, model, command)? {
                Ok(theirs) => theirs,
                Err(why) => {
                    println!("{why}");
                    continue;
                }
            };
            let mut furthest: f64 = 0.0;
            for ((name, key), least) in race.works.iter().zip(&mut least) {
                let gap = gap(figures.all(&format!("{name}-answer"))?, theirs.all("answer")?);
                print!("{key} {:.1} ms, ", theirs.one(key)?);
                furthest = furthest.max(gap);
                if gap <= race.tolerance {
                    *least = least.min(theirs.one(key)?);
                }
            }
            let verdict = if furthest <= race.tolerance { "agrees to" } else { "DIFFERS by" };
            println!("{verdict} {furthest:.0e}");
        }
        for ((name, _), least) in race.works.iter().zip(least) {
            ensure!(least.is_finite(), "{name}: no setting of Dynare's gave Midlun's answer");
            figures.set(&format!("{name}-dynare"), least);
        }
    }
    Ok(())
}

impl Race {
    /// The inner error is Dynare's.
    fn run(
        &self,
        shell: &Shell,
        midlun: &Path,
        model: &str,
        command: &str,
    ) -> Result<Result<Figures, String>> {
        let folder = tempfile::tempdir()?;
        let more =
            |options: &str| if options.is_empty() { String::new() } else { format!(", {options}") };
        let text = self.text(shell, midlun, folder.path(), &more(command))?;
        let text = text.replace("\nmodel(linear)", &format!("\nmodel(linear{})", more(model)));
        let text = if model.is_empty() {
            text
        } else {
            text.replace("\nmodel;", &format!("\nmodel({model});"))
        };
        fs::write(folder.path().join("race.mod"), text)?;
        fs::write(folder.path().join("timing.m"), SCRIPT)?;

        let mut octave = dynare::octave(shell, folder.path(), "timing")?;
        let Some(finished) = timed::run(octave.env("RACE_TASK", self.task))? else {
            return Ok(Err(format!("took over {} s", timed::LIMIT.as_secs())));
        };
        if !finished.status.success() {
            let cause = finished.stderr.lines().find_map(|line| line.strip_prefix("error: "));
            return Ok(Err(format!("failed: {}", cause.unwrap_or("Octave gave no cause"))));
        }
        let mut figures = Figures::default();
        figures.read(&fs::read_to_string(folder.path().join("figures.txt"))?)?;
        Ok(Ok(figures))
    }

    /// The model with its command, which does as little as it can. Dynare keeps its own, looser tolerances.
    fn text(&self, shell: &Shell, midlun: &Path, folder: &Path, options: &str) -> Result<String> {
        let before = |text: &str, command: &str| {
            Ok::<_, anyhow::Error>(text.split_once(command).context("no command")?.0.to_owned())
        };
        Ok(match self.task {
            "path" => {
                let export = shell
                    .output(&midlun.to_string_lossy(), &["export", "qmm", "--shock", "monetary"]);
                let model = before(
                    &export.context("QMM could not be exported")?,
                    "perfect_foresight_solver",
                )?;
                format!("{model}perfect_foresight_solver(noprint{options});\n")
            }
            "first-order" => {
                let model = before(
                    &fs::read_to_string(shell.root.join("models/dynimo/dynimo.mod"))?,
                    "stoch_simul",
                )?;
                format!("{model}stoch_simul(order=1, irf=0, nomoments, noprint{options});\n")
            }
            _ => format!(
                "{}estimation(datafile='sample.mat', mode_compute=0, mh_replic=0, lik_init=1, nograph{options});\n",
                estimable(shell, midlun, "soe", folder)?
            ),
        })
    }
}
