//! Compares the command line with Dynare on every .mod file under a folder, a line for each.

mod compare;
mod driver;
mod dynare;
mod midlun;
mod source;

use std::path::Path;

use anyhow::{Result, ensure};

use crate::shell::Shell;
use compare::{Figures, Gap};
use dynare::{Dynare, Reference};
use midlun::{Midlun, Silence};
use source::Source;

pub(super) fn run(shell: &Shell, dynare: &Path, midlun: &Path, folder: &Path) -> Result<()> {
    let models = source::models(folder)?;
    ensure!(!models.is_empty(), "{} holds no .mod file", folder.display());
    let dynare = Dynare::new(shell, dynare)?;
    let mut verdicts = Vec::new();
    for model in &models {
        let (verdict, detail) = judge(&dynare, midlun, &Source::read(model)?)?;
        println!("{:<12}  {}: {detail}", verdict.word(), model.strip_prefix(folder)?.display());
        verdicts.push(verdict);
    }
    let count = |verdict| verdicts.iter().filter(|it| **it == verdict).count();
    let [agree, differ, refused, alone] =
        [Verdict::Agrees, Verdict::Differs, Verdict::Refused, Verdict::NoReference].map(count);
    println!("\n{agree} agree, {differ} differ, {refused} refused, {alone} with no reference");
    ensure!(differ == 0, "Midlun differs from Dynare on {differ} of {} files", models.len());
    Ok(())
}

/// The two kinds of result that a file can ask for.
#[derive(Clone, Copy, Hash, PartialEq)]
enum Kind {
    FirstOrder,
    PerfectForesight,
}

impl Kind {
    fn name(self) -> &'static str {
        match self {
            Self::FirstOrder => "stoch_simul",
            Self::PerfectForesight => "perfect-foresight run",
        }
    }
}

/// A file with both kinds of result gets whichever of its two verdicts comes first here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
    Differs,
    Refused,
    Agrees,
    NoReference,
}

impl Verdict {
    fn word(self) -> &'static str {
        match self {
            Self::Differs => "DIFFERS",
            Self::Refused => "refused",
            Self::Agrees => "agrees",
            Self::NoReference => "no reference",
        }
    }
}

fn judge(dynare: &Dynare, program: &Path, source: &Source) -> Result<(Verdict, String)> {
    let copy = source.copy()?;
    let mut findings = Vec::new();
    let mut replies = Vec::new();
    for kind in [Kind::FirstOrder, Kind::PerfectForesight] {
        // Midlun goes first, since it chooses which of the file's results is compared.
        let mut midlun = Midlun::new(program, copy.path(), &source.name);
        let answer = midlun.answer(kind)?;
        let number = midlun.number();
        let result = format!("{} {number}", kind.name());
        let reply = match &answer {
            Ok(_) => "Midlun answered".to_owned(),
            Err(Silence::Refused(reason)) => format!("Midlun refused: {reason}"),
            Err(Silence::Broke(reason)) => reason.clone(),
        };
        match dynare.reference(source, kind, number)? {
            Reference::Absent => {}
            Reference::Failed(reason) => {
                findings.push((Verdict::NoReference, format!("{result}: {reason} ({reply})")));
            }
            Reference::Unreadable(reason) => {
                return Ok((Verdict::NoReference, format!("{reason} ({reply})")));
            }
            Reference::Solved(reference) => {
                let answer = match answer {
                    Ok(figures) => midlun.with_responses(figures, &compare::shocks(&reference))?,
                    silence => silence,
                };
                let (verdict, detail) = weigh(answer, &reference, &midlun.notes);
                findings.push((verdict, format!("{result}: {detail}")));
            }
        }
        replies.push(reply);
    }
    let Some(verdict) = findings.iter().map(|(verdict, _)| *verdict).min() else {
        let reason = "nothing to compare: it has no stoch_simul and no perfect-foresight run";
        return Ok((Verdict::NoReference, format!("{reason} ({})", replies[0])));
    };
    Ok((verdict, Vec::from_iter(findings.into_iter().map(|(_, detail)| detail)).join("; ")))
}

fn weigh(
    answer: Result<Figures, Silence>,
    reference: &Figures,
    notes: &[String],
) -> (Verdict, String) {
    let outcome = match answer {
        Ok(figures) => compare::compare(&figures, reference),
        Err(Silence::Refused(reason)) => return (Verdict::Refused, reason),
        Err(Silence::Broke(reason)) => Err(reason),
    };
    match outcome {
        Ok(Gap(gap)) => {
            (Verdict::Agrees, format!("largest gap {gap:.1e} in {}", compare::extent(reference)))
        }
        Err(difference) => {
            let notes = String::from_iter(notes.iter().map(|note| format!(" [{note}]")));
            (Verdict::Differs, difference + &notes)
        }
    }
}
