//! Compares the command line with Dynare on every .mod file under a folder, and prints a line for
//! each.

mod compare;
mod driver;
mod dynare;
mod midlun;
mod model_files;

use std::path::Path;

use anyhow::{Result, ensure};

use crate::workspace::Workspace;
use compare::{LargestGap, Values};
use dynare::{Dynare, Reference};
use midlun::{Midlun, NoAnswer};
use model_files::ModelFiles;

pub(super) fn run(workspace: &Workspace, midlun: &Path, folder: &Path) -> Result<()> {
    let models = model_files::find_models(folder)?;
    ensure!(!models.is_empty(), "{} holds no .mod file", folder.display());
    let dynare = Dynare::new(workspace)?;
    let mut verdicts = Vec::new();
    for model in &models {
        let (verdict, detail) = compare_model(&dynare, midlun, &ModelFiles::read(model)?)?;
        println!("{:<12}  {}: {detail}", verdict.label(), model.strip_prefix(folder)?.display());
        verdicts.push(verdict);
    }
    let count = |verdict| verdicts.iter().filter(|it| **it == verdict).count();
    let [agree, differ, refused, unchecked] =
        [Verdict::Agrees, Verdict::Differs, Verdict::Refused, Verdict::NoReference].map(count);
    println!("\n{agree} agree, {differ} differ, {refused} refused, {unchecked} with no reference");
    ensure!(differ == 0, "Midlun differs from Dynare on {differ} of {} files", models.len());
    Ok(())
}

/// The two analyses that a file can ask for.
#[derive(Clone, Copy, Hash, PartialEq)]
enum Analysis {
    FirstOrder,
    PerfectForesight,
}

impl Analysis {
    fn name(self) -> &'static str {
        match self {
            Self::FirstOrder => "stoch_simul",
            Self::PerfectForesight => "perfect-foresight run",
        }
    }
}

/// One command of a file.
#[derive(Clone, Copy, Hash)]
struct Command {
    analysis: Analysis,
    /// Its place among the file's commands for that analysis, counted from 1.
    number: usize,
    /// Which time it is run, if it is in a loop, counted from 1.
    pass: usize,
}

/// A file that asks for both analyses gets whichever of its two verdicts is listed first here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Differs,
    Refused,
    Agrees,
    NoReference,
}

impl Verdict {
    fn label(self) -> &'static str {
        match self {
            Self::Differs => "DIFFERS",
            Self::Refused => "refused",
            Self::Agrees => "agrees",
            Self::NoReference => "no reference",
        }
    }
}

/// Returns the verdict on one model, and the details to print after it.
fn compare_model(dynare: &Dynare, program: &Path, files: &ModelFiles) -> Result<(Verdict, String)> {
    let copy = files.copy()?;
    let mut findings = Vec::new();
    let mut midlun_outcomes = Vec::new();
    for analysis in [Analysis::FirstOrder, Analysis::PerfectForesight] {
        // Midlun goes first, since it chooses which of the file's commands is compared.
        let mut midlun = Midlun::new(program, copy.path(), &files.name);
        let answer = midlun.answer(analysis)?;
        let command = midlun.command(analysis);
        let result = format!("{} {}", analysis.name(), command.number);
        let midlun_outcome = match &answer {
            Ok(_) => "Midlun answered".to_owned(),
            Err(NoAnswer::Refused(reason)) => format!("Midlun refused: {reason}"),
            Err(NoAnswer::Malfunction(reason)) => reason.clone(),
        };
        match dynare.reference(files, command)? {
            Reference::Absent => {}
            Reference::Failed(reason) => {
                findings
                    .push((Verdict::NoReference, format!("{result}: {reason} ({midlun_outcome})")));
            }
            Reference::Unreadable(reason) => {
                return Ok((Verdict::NoReference, format!("{reason} ({midlun_outcome})")));
            }
            Reference::Solved(reference) => {
                let answer = match answer {
                    Ok(values) => midlun.with_responses(values, &compare::shocks(&reference))?,
                    failure => failure,
                };
                let (verdict, detail) = compare_answer(answer, &reference, &midlun.notes);
                findings.push((verdict, format!("{result}: {detail}")));
            }
        }
        midlun_outcomes.push(midlun_outcome);
    }
    let Some(verdict) = findings.iter().map(|(verdict, _)| *verdict).min() else {
        let reason = "nothing to compare: it has no stoch_simul and no perfect-foresight run";
        return Ok((Verdict::NoReference, format!("{reason} ({})", midlun_outcomes[0])));
    };
    Ok((verdict, Vec::from_iter(findings.into_iter().map(|(_, detail)| detail)).join("; ")))
}

fn compare_answer(
    answer: Result<Values, NoAnswer>,
    reference: &Values,
    notes: &[String],
) -> (Verdict, String) {
    let outcome = match answer {
        Ok(values) => compare::compare(&values, reference),
        Err(NoAnswer::Refused(reason)) => return (Verdict::Refused, reason),
        Err(NoAnswer::Malfunction(reason)) => Err(reason),
    };
    match outcome {
        Ok(LargestGap(gap)) => {
            (Verdict::Agrees, format!("largest gap {gap:.1e} in {}", compare::describe(reference)))
        }
        Err(difference) => {
            let notes = String::from_iter(notes.iter().map(|note| format!(" [{note}]")));
            (Verdict::Differs, difference + &notes)
        }
    }
}
