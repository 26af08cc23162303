//! Whether a model has exactly one stable solution, by the Blanchard-Kahn conditions.

use midlun_api::Result;
use midlun_i18n::Phrase;
use midlun_solve::{Model, Root, Roots, SolveError, Verdict};

use super::definition::{ModelDefinition, ModelKind};
use super::solve_failure::{explain_blanchard_kahn, failure_cause, verdict_key};

/// A model's roots, and what the Blanchard-Kahn conditions make of them.
pub struct Stability {
    /// The roots that are neither zero nor infinite, smallest first.
    pub roots: Vec<Root>,
    /// How many roots are outside the unit circle, infinite ones included.
    pub unstable: usize,
    /// How many unstable roots a unique solution needs.
    pub needed: usize,
    /// The verdict as the command prints it: `one`, `many`, `none` or `rank`.
    pub verdict: &'static str,
    pub is_unique: bool,
    pub explanation: Phrase,
}

impl Stability {
    pub(super) fn of(definition: &ModelDefinition, model: &Model) -> Result<Option<Self>> {
        let Roots { finite, blanchard_kahn } = match Roots::of(model) {
            Ok(roots) => roots,
            Err(SolveError::TooManyStates) if definition.kind == ModelKind::Nonlinear => {
                return Ok(None);
            }
            Err(error) => return Err(definition.at_model(failure_cause(definition, error, false))),
        };
        Ok(Some(Self {
            roots: finite,
            unstable: blanchard_kahn.unstable_roots,
            needed: blanchard_kahn.forward_looking,
            verdict: verdict_key(blanchard_kahn.verdict),
            is_unique: blanchard_kahn.verdict == Verdict::One,
            explanation: explain_blanchard_kahn(&definition.file, blanchard_kahn),
        }))
    }
}
