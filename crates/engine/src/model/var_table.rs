//! The `[var]` table of a card, as it is written. docs/cards.md is the contract.
//!
//! The table describes the structural VAR A z(t) = B x(t) + u(t), where z is its series, x is their
//! lags and a constant, and u is its shocks. [`midlun_estimate::Svar`] explains the priors.

use std::collections::BTreeMap;

use midlun_api::estimation::{IMPACT_WEIGHT, LONG_RUN_WEIGHT, TIGHTNESS};
use midlun_api::{Diagnostic, Result, SourceFile, SpannedText};
use midlun_estimate::MinnesotaPrior;
use serde::Deserialize;
use toml::Spanned;

use super::estimation_error::VarCardError as Error;

const MAX_LAGS: usize = 8;
const MAX_EQUATIONS: usize = 12;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct VarTable {
    lags: Spanned<usize>,
    pub(super) equations: Vec<VarEquationTable>,
    #[serde(default)]
    pub(super) levels: Vec<LevelTable>,
    /// The prior mean of B's first lag, as a multiple of A.
    #[serde(rename = "memory")]
    pub(super) persistence: f64,
    /// This and the next three are the settings of the [`MinnesotaPrior`].
    tightness: f64,
    #[serde(rename = "decay")]
    lag_decay: f64,
    #[serde(rename = "constant")]
    constant_scale: f64,
    #[serde(rename = "weight")]
    variance_weight: f64,
    #[serde(default)]
    pub(super) impacts: Vec<ImpactPriorTable>,
    #[serde(default)]
    impact_weight: f64,
    #[serde(default)]
    long_run_weight: f64,
    #[serde(rename = "story")]
    pub(crate) historical_decomposition: Option<DecompositionTable>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct VarEquationTable {
    /// The series that the equation explains.
    pub(super) name: SpannedText,
    pub(super) label: String,
    pub(super) number: Option<String>,
    pub(super) shock: SpannedText,
    pub(super) shock_label: String,
    /// How the series depends on the others in the same quarter.
    #[serde(rename = "now")]
    pub(super) contemporaneous: Option<SpannedText>,
    /// The prior mean of the equation's first lags, in place of the one from `persistence`.
    #[serde(rename = "expected")]
    pub(super) first_lag_mean: Option<SpannedText>,
    /// Whether the series is foreign, so that only foreign series enter its equation.
    #[serde(default)]
    pub(super) foreign: bool,
    /// The series that have no part in the equation in the long run.
    #[serde(default, rename = "passing")]
    pub(super) long_run_neutral: Vec<SpannedText>,
}

/// A variable that is the running sum of a series of changes.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LevelTable {
    pub(super) name: SpannedText,
    pub(super) label: String,
    pub(super) of: SpannedText,
}

/// An asymmetric t prior on a shock's impact, which is an entry of the adjugate of A.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ImpactPriorTable {
    /// The series that responds, and the one whose equation has the shock. Without them, the prior is on
    /// the determinant of A.
    pub(super) of: Option<[SpannedText; 2]>,
    pub(super) location: f64,
    pub(super) scale: f64,
    pub(super) skew: f64,
}

/// The series whose historical decomposition is saved with the estimates.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DecompositionTable {
    pub(crate) series: SpannedText,
    /// The variable that is the series' change over a year.
    pub(crate) variable: SpannedText,
    pub(crate) forces: Vec<ForceTable>,
}

/// Some groups of shocks that a historical decomposition shows as one.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ForceTable {
    pub(crate) name: SpannedText,
    pub(super) label: String,
    pub(super) about: String,
    pub(super) colour: usize,
    /// A force with no groups takes whatever the others leave.
    pub(crate) groups: Vec<SpannedText>,
}

impl VarTable {
    pub(super) fn lags(&self) -> usize {
        *self.lags.get_ref()
    }

    /// The settings of the priors that a user may change, by name.
    pub(super) fn prior_weights(&self) -> BTreeMap<String, f64> {
        let weights = [
            (TIGHTNESS, self.tightness),
            (IMPACT_WEIGHT, self.impact_weight),
            (LONG_RUN_WEIGHT, self.long_run_weight),
        ];
        weights.map(|(name, weight)| (name.to_owned(), weight)).into()
    }

    /// The prior on the lags, with a `tightness` that the user may have changed.
    pub(super) fn minnesota_prior(&self, tightness: f64) -> MinnesotaPrior {
        let Self { variance_weight, lag_decay, constant_scale, .. } = *self;
        MinnesotaPrior { variance_weight, tightness, lag_decay, constant_scale }
    }

    /// The indices in x of the lags that enter this equation.
    pub(super) fn lags_in(&self, equation: usize) -> impl Iterator<Item = usize> {
        let all = &self.equations;
        (0..self.lags() * all.len())
            .filter(move |at| !all[equation].foreign || all[at % all.len()].foreign)
    }

    /// The series whose change over a year is `variable`, if the historical decomposition pairs them.
    pub(crate) fn series_behind(&self, variable: &str) -> Option<&str> {
        let table = self.historical_decomposition.as_ref()?;
        let is_paired = table.variable.get_ref().eq_ignore_ascii_case(variable);
        if is_paired { Some(table.series.get_ref()) } else { None }
    }

    /// Places an error that concerns the whole table at its `lags`.
    pub(super) fn locate(&self, card: &SourceFile, error: Error) -> Diagnostic {
        card.locate(self.lags.span(), error.into())
    }

    /// Checks all that can be checked before the equations are parsed. `parameters` are the names of
    /// the structural parameters.
    pub(super) fn check(&self, card: &SourceFile, parameters: &[&SpannedText]) -> Result<()> {
        self.check_numbers().map_err(|error| self.locate(card, error))?;
        // Names and formulas are pasted into a `.mod` file, so none may end a statement or begin one.
        let is_in_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let series = self.equations.iter().flat_map(|it| [&it.name, &it.shock]);
        let levels = self.levels.iter().flat_map(|it| [&it.name, &it.of]);
        for name in series.chain(levels).chain(parameters.iter().copied()) {
            let is_name = name.get_ref().starts_with(|c: char| c.is_ascii_alphabetic())
                && name.get_ref().chars().all(is_in_name);
            card.require(name, is_name, Error::MalformedName)?;
        }
        for name in parameters {
            let formulas = self
                .equations
                .iter()
                .flat_map(|it| it.contemporaneous.iter().chain(&it.first_lag_mean));
            let mut words = formulas.flat_map(|it| it.get_ref().split(|c| !is_in_name(c)));
            card.require(name, words.any(|word| word == name.get_ref()), Error::UnusedParameter)?;
        }
        for formula in self.equations.iter().flat_map(|it| &it.contemporaneous) {
            let text = formula.get_ref();
            let is_plain = text.chars().all(|c| is_in_name(c) || " +-*/^().".contains(c));
            let has_comment = text.contains("//") || text.contains("/*");
            card.require(formula, is_plain && !has_comment, Error::MalformedFormula)?;
        }
        Ok(())
    }

    fn check_numbers(&self) -> Result<(), Error> {
        let require = |holds: bool, error: Error| if holds { Ok(()) } else { Err(error) };
        require(
            (1..=MAX_LAGS).contains(&self.lags())
                && (1..=MAX_EQUATIONS).contains(&self.equations.len()),
            Error::Size { max_lags: MAX_LAGS, max_equations: MAX_EQUATIONS },
        )?;
        let is_positive = |value: f64| value.is_normal() && value > 0.0;
        let positive = [
            ("tightness", self.tightness),
            ("constant", self.constant_scale),
            ("weight", self.variance_weight),
        ];
        let scales = self.impacts.iter().map(|it| ("scale", it.scale));
        for (key, value) in positive.into_iter().chain(scales) {
            require(is_positive(value), Error::NotPositive { key })?;
        }
        for (key, value) in [
            ("decay", self.lag_decay),
            ("impact_weight", self.impact_weight),
            ("long_run_weight", self.long_run_weight),
        ] {
            require(value == 0.0 || is_positive(value), Error::Negative { key })?;
        }
        let signed =
            self.impacts.iter().flat_map(|it| [("location", it.location), ("skew", it.skew)]);
        for (key, value) in signed.chain([("memory", self.persistence)]) {
            require(value.is_finite(), Error::NotFinite { key })?;
        }
        Ok(())
    }
}
