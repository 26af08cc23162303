//! Whether a model has one stable solution, and the words for it when it has not.

use std::collections::BTreeSet;

use midlun_modfile::Variable;
use midlun_solve::{Accuracy, Diagnosis, MAX_STATES, PathError, Root, Roots, Verdict};
use midlun_words::Phrase;

use crate::definition::Definition;
use crate::economy::Economy;
use crate::error::{Error, Result};
use crate::news::Event;
use crate::scenario::Scenario;
use crate::warning::Warning;
use crate::workings::Workings;

/// A root below this grows by less than 2% a year. A debt that nobody repays can have one, and a
/// nonlinear path is still worth showing.
const DRIFT: f64 = 1.0049;

pub struct Stability {
    /// Those that are neither zero nor infinite, smallest first.
    pub roots: Vec<Root>,
    /// The roots outside the unit circle, infinite ones included, and how many there must be.
    pub unstable: usize,
    pub needed: usize,
    /// `one`, `many`, `none` or `rank`.
    pub verdict: &'static str,
    pub is_unique: bool,
    pub explanation: Phrase,
}

impl Economy {
    /// `None` for a nonlinear model with a card that is too large for its roots to be found.
    pub fn stability(&self) -> Result<Option<Stability>> {
        let Roots { finite, diagnosis } = match Roots::of(&self.model) {
            Err(PathError::TooManyStates) if !self.definition.is_first_order() => return Ok(None),
            roots => roots
                .map_err(|error| self.definition.at_model(self.definition.cause(error, &[])))?,
        };
        Ok(Some(Stability {
            roots: finite,
            unstable: diagnosis.unstable,
            needed: diagnosis.needed,
            verdict: key(diagnosis.verdict),
            is_unique: diagnosis.verdict == Verdict::One,
            explanation: self.definition.explain(diagnosis),
        }))
    }
}

/// A nonlinear path can be found whatever the roots are, so changed parameters are tested here.
/// A draft has time only for the probe, which sees what grows within the run.
pub(crate) fn require_stable(
    workings: &Workings,
    accuracy: Accuracy,
) -> std::result::Result<Option<Warning>, PathError> {
    let economy = &workings.economy;
    if economy.set.is_empty() || economy.definition.is_first_order() {
        return Ok(None);
    }
    if accuracy == Accuracy::Linear && workings.solver.require_stable().is_ok() {
        return Ok(None);
    }
    let Ok(Roots { finite, diagnosis }) = economy.counted_roots() else {
        return workings.solver.require_stable().map(|()| None);
    };
    let slow = finite.iter().filter(|root| root.is_unstable() && root.modulus() < DRIFT).count();
    match diagnosis.verdict {
        Verdict::One => Ok(None),
        Verdict::None if diagnosis.unstable <= diagnosis.needed + slow => Ok(Some(Warning::Drifts)),
        _ => Err(PathError::Roots(*diagnosis)),
    }
}

impl Definition {
    /// `error`, with the channels and parameters in `scenario` that may be to blame.
    pub(crate) fn unsolved(
        &self,
        error: PathError,
        scenario: &Scenario,
        events: &[Event],
    ) -> Error {
        let cause = self.cause(error, events);
        let cause = match scenario.off.as_slice() {
            [] if scenario.set.is_empty() => self.at_model(cause),
            [] => cause,
            off => Phrase::new("with-channels-off")
                .text("channels", format!("`{}`", off.join("`, `")))
                .phrase("cause", cause.phrase())
                .into(),
        };
        cause.blame_parameters(scenario)
    }

    /// A fault of a file's equations as a whole, placed at its model block. A card's model needs no place.
    pub fn at_model(&self, cause: Error) -> Error {
        if !self.is_bare() || !matches!(cause, Error::Refused(_)) {
            return cause;
        }
        let place = self
            .file
            .expanded
            .place(midlun_modfile::Error::new(self.file.block.clone(), ""))
            .place();
        Phrase::new("fault-at")
            .text("place", place)
            .text("quote", "")
            .phrase("cause", cause.phrase())
            .into()
    }

    fn cause(&self, error: PathError, events: &[Event]) -> Error {
        Error::from(match error {
            PathError::NoSolution => return Error::too_large(events),
            PathError::Singular => return self.singular(),
            PathError::Steep { equation } => {
                let span = self.file.equations[equation].span.clone();
                return self.fault(&midlun_modfile::Error::new(
                    span,
                    "this equation has an infinite slope at the steady state",
                ));
            }
            PathError::Uncontrollable => Phrase::new("uncontrollable"),
            PathError::Explosive => Phrase::new("explosive"),
            PathError::Indeterminate => Phrase::new("indeterminate"),
            PathError::Roots(diagnosis) => self.explain(diagnosis),
            PathError::TooManyStates => Phrase::new("too-many-states").number("limit", MAX_STATES),
            PathError::IllConditioned => Phrase::new("ill-conditioned"),
        })
    }

    fn singular(&self) -> Error {
        let appearances = (0..self.file.equations.len()).flat_map(|at| self.file.appearances(at));
        let used: BTreeSet<Variable> = appearances.map(|(input, _)| input.variable).collect();
        match (0..)
            .zip(&self.file.endogenous)
            .find(|(at, _)| !used.contains(&Variable::Endogenous(*at)))
        {
            Some((_, it)) => self.fault(&midlun_modfile::Error::new(
                it.span.clone(),
                format!("`{}` appears in no equation", it.name),
            )),
            None => Phrase::new("singular").into(),
        }
    }

    fn explain(&self, Diagnosis { verdict, unstable, needed }: Diagnosis) -> Phrase {
        let told = Phrase::new(format!("verdict-{}", key(verdict)))
            .number("unstable", unstable)
            .number("needed", needed);
        match self.file.stocks_with_leads().first().filter(|_| verdict == Verdict::Many) {
            Some(name) => Phrase::new("verdict-timing")
                .phrase("verdict", told)
                .text("names", format!("`{name}`")),
            None => told,
        }
    }
}

fn key(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::One => "one",
        Verdict::Many => "many",
        Verdict::None => "none",
        Verdict::Rank => "rank",
    }
}
