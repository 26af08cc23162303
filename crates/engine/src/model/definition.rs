//! A `.mod` file joined to its card, and the lookups that every feature needs.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::estimation::{Estimates, EstimationPlan};
use midlun_api::protocol::EquationOutline;
use midlun_api::{
    Determinacy, Diagnostic, DiagnosticKind, ModelInfo, ParameterOrigin, Result, SourceFile,
    SpannedText, find,
};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, ModFile, SolutionMethod};
use midlun_solve::Link;

use super::card::Card;
use super::card_checks::parameter_origin;
use super::card_error::CardError;
use super::catalogue::Catalogue;
use super::channels::ChannelLinks;
use super::curve_diagrams::DeclaredPanel;
use super::file_estimation::FileEstimation;
use super::optimal_rule::OptimalRule;
use super::shocks::Mechanism;
use super::var_specification::VarSpecification;
use super::{determinacy, limits, links, load};

/// A `.mod` file and its card, checked against each other.
pub struct ModelDefinition {
    pub(crate) source: SourceFile,
    pub(crate) file: ModFile,
    /// The values that the file's own assignments give.
    pub(crate) calibration: Calibration,
    /// The card, with the fields that it inherits filled in.
    pub(crate) card: Card,
    /// The name of the card's file. `None` for a model with no card.
    pub(crate) card_name: Option<String>,
    pub(crate) kind: ModelKind,
    pub(crate) model_info: ModelInfo,
    /// The formula of each of `model_info.variables`.
    pub(crate) formulas: Vec<String>,
    /// How each of `model_info.shocks` is brought about.
    pub(crate) mechanisms: Vec<Mechanism>,
    pub(crate) channel_links: ChannelLinks,
    /// Why the channels that the card inherits do not fit its model, if they do not.
    pub(super) channel_mismatch: Option<Diagnostic>,
    /// The panels of each of `model_info.curve_diagrams`.
    pub(crate) curve_panels: Vec<Vec<DeclaredPanel>>,
    pub(crate) plan: Option<EstimationPlan>,
    /// What a plan from the file's own `estimated_params` needs besides, or why there is no such plan.
    pub(crate) file_estimation: Option<Result<FileEstimation>>,
    /// The estimates in the model's folder.
    pub(crate) shipped_estimates: Option<Rc<Estimates>>,
    pub(crate) var: Option<VarSpecification>,
    /// The last search of `osr`, which every part of an answer asks for again.
    pub(super) last_rule_search: RefCell<Option<RuleSearch>>,
}

/// The parameters that were changed, by their indices, and what `osr` then found.
type RuleSearch = (BTreeMap<usize, f64>, Result<Rc<OptimalRule>>);

/// What sort of model a definition is, which decides how its scenarios are solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModelKind {
    /// A nonlinear file with a card. Its scenarios are exact perfect-foresight paths.
    Nonlinear,
    /// A `model(linear)` file with a card. Its scenarios follow its first-order solution.
    Linear,
    /// A file that is read by its own commands and in its own units, as it is when it has no card.
    /// It is linearised, and its scenarios follow the first-order solution.
    Bare,
    /// A structural VAR, whose linear equations are written from its card. Its parameters always
    /// come from estimates, and need not give a stable model.
    Var,
}

impl ModelKind {
    pub(super) fn of(card: &Card, file: &ModFile) -> Self {
        match card.var {
            Some(_) => Self::Var,
            None if card.is_bare() => Self::Bare,
            None if file.is_linear => Self::Linear,
            None => Self::Nonlinear,
        }
    }
}

impl ModelDefinition {
    /// The model that `card` describes. `beside` reads a file in the card's folder.
    pub fn new(
        id: &str,
        card: SourceFile,
        beside: impl Fn(&str) -> Result<SourceFile>,
    ) -> Result<Self> {
        load::with_card(Catalogue::built_in(), id, &Card::parse(&card)?, &card, &beside)
    }

    /// A `.mod` file that has no card and includes no other file.
    pub fn bare(id: &str, source: SourceFile) -> Result<Self> {
        Self::bare_with(id, source, |_| Err(CardError::NoOtherFile.into()))
    }

    /// A `.mod` file that has no card. `beside` reads a file by its path from that file's folder.
    pub fn bare_with(
        id: &str,
        source: SourceFile,
        beside: impl Fn(&str) -> Result<SourceFile>,
    ) -> Result<Self> {
        load::without_card(id, source, &beside)
    }

    /// The `.mod` file that `card` itself names, if it names one.
    pub fn file_named_by(card: &SourceFile) -> Result<Option<String>> {
        Ok(Card::parse(card)?.file.map(SpannedText::into_inner))
    }

    pub fn model_info(&self) -> &ModelInfo {
        &self.model_info
    }

    /// How the model is estimated. Fails with the reason if it cannot be.
    pub fn plan(&self) -> Result<&EstimationPlan> {
        let missing = || match &self.file_estimation {
            Some(Err(reason)) => reason.clone(),
            _ if self.card_name.is_none() => {
                Phrase::new("no-estimation.bare").text("model", &self.model_info.id).into()
            }
            _ => Phrase::new("no-estimation").text("model", &self.model_info.id).into(),
        };
        self.plan.as_ref().ok_or_else(missing)
    }

    /// Where the value of the parameter with this canonical name came from, if the file says.
    pub fn origin(&self, parameter: &str) -> Option<ParameterOrigin> {
        self.file.parameters.iter().find(|it| it.name == parameter).and_then(parameter_origin)
    }

    /// Where Midlun's reading of the file may differ from Dynare's. Each note is in English, and
    /// opens with its place. Unless the model is bare, there are notes only for what is skipped.
    pub fn notes(&self, method: SolutionMethod) -> Vec<String> {
        self.file.notes(method).iter().map(ToString::to_string).collect()
    }

    /// The rule that the file's `osr` finds, with the parameters in `set` in place of the file's own.
    /// `None` if the results do not come from that command.
    pub fn optimal_rule(&self, set: &BTreeMap<String, f64>) -> Result<Option<Rc<OptimalRule>>> {
        let Some(rule) = self.file.simple_rule() else { return Ok(None) };
        self.require_scenarios()?;
        let overrides = self.overrides(&self.model_info.resolve_parameters(set)?)?;
        let mut last = self.last_rule_search.borrow_mut();
        last.take_if(|(searched, _)| *searched != overrides);
        let (_, found) = last.get_or_insert_with(|| {
            let found = OptimalRule::search(self, rule, &overrides).map(Rc::new);
            (overrides, found)
        });
        found.clone().map(Some)
    }

    /// What a reader must be told about that rule. A search that fails has no notes, because
    /// whatever needs the rule reports the failure.
    pub(crate) fn optimal_rule_notes(&self, set: &BTreeMap<String, f64>) -> Vec<Diagnostic> {
        self.optimal_rule(set).ok().flatten().map_or(Vec::new(), |rule| rule.notes.clone())
    }

    /// Each equation's text, and how a channel's link refers to it.
    pub fn equation_outlines(&self) -> Vec<EquationOutline> {
        let references = links::equation_references(&self.file).into_iter().enumerate();
        references
            .map(|(index, reference)| EquationOutline { reference, text: self.file.print(index) })
            .collect()
    }

    /// The links that `text`, which is written as in a card, stands for in this model's equations.
    pub fn links(&self, text: &str) -> Result<Vec<Link>> {
        links::parse_links(text, &self.file)
    }

    /// One row of the determinacy map, counted from the bottom, with the other parameters as in
    /// `set` and the channels in `off` switched off. The row is empty if the card has no map.
    pub fn determinacy_row(
        &self,
        set: &BTreeMap<String, f64>,
        off: &[String],
        row: usize,
    ) -> Result<Vec<Determinacy>> {
        determinacy::row(self, set, off, row)
    }

    /// Fails if the file is too large for anything but its own perfect-foresight run. Call this
    /// before calibrating, because the search for such a file's steady state is slow.
    pub fn require_scenarios(&self) -> Result<()> {
        if self.kind == ModelKind::Bare { load::require_small(&self.file) } else { Ok(()) }
    }

    /// Fails with the reason if `variable` cannot be split by channel.
    pub fn require_split(&self, variable: &str) -> Result<()> {
        self.split_index(variable).map(drop)
    }

    /// Points a general failure of a bare file's equations at its `model` block. Any other error
    /// says enough already, and so does any error of a model with a card.
    pub fn at_model(&self, cause: Diagnostic) -> Diagnostic {
        use DiagnosticKind::{Explosive, General, Indeterminate};
        if self.kind != ModelKind::Bare
            || !matches!(cause.kind, General | Indeterminate | Explosive)
        {
            return cause;
        }
        let start = self.file.model_span.start;
        cause.at_unquoted(self.file.place(&(start..start + 1)))
    }

    /// Fails with the reason if the model has no channels.
    pub(crate) fn require_channels(&self) -> Result<()> {
        let none = self.model_info.no_channels();
        match &self.channel_mismatch {
            Some(mismatch) => {
                let message = Phrase::new("unfit-channels").phrase("none", none);
                let mut error = Diagnostic::from(message.phrase("why", mismatch.phrase().clone()));
                error.places.clone_from(&mismatch.places);
                Err(error)
            }
            None if self.model_info.channels.is_empty() => Err(none.into()),
            None => Ok(()),
        }
    }

    /// The index of the card's split that serves `variable`, or the reason why none does.
    pub(crate) fn split_index(&self, variable: &str) -> Result<usize> {
        self.require_channels()?;
        let index = self.model_info.variable_index(variable)?;
        self.channel_links.split_of_variable[index].ok_or_else(|| {
            let variable = &self.model_info.variables[index];
            let message =
                Phrase::new("unserved-split").name("variable", &variable.name, &variable.label);
            Diagnostic::new(DiagnosticKind::NoSplit, message)
        })
    }

    /// The links that are cut when the channels with these canonical names are switched off.
    pub(crate) fn links_cut_by(&self, off: &[String]) -> Vec<Link> {
        let switches = self.model_info.channels.iter().zip(&self.channel_links.switches);
        let switched_off = switches.filter(|(channel, _)| off.contains(&channel.name));
        switched_off.flat_map(|(_, links)| links).copied().collect()
    }

    /// The values in `set`, which are under canonical names, by their parameters' indices. Fails if
    /// the file's `steady_state_model` block computes one of those parameters, or if a value has no meaning.
    pub(crate) fn overrides(&self, set: &BTreeMap<String, f64>) -> Result<BTreeMap<usize, f64>> {
        let mut overrides = BTreeMap::new();
        for (index, name) in self.model_info.parameters.iter().enumerate() {
            let Some(&value) = set.get(name) else { continue };
            if self.file.steady_state_sets(index) {
                return Err(Phrase::new("computed-parameter").text("name", name).into());
            }
            limits::require_within_limits(self, index, value)?;
            overrides.insert(index, value);
        }
        Ok(overrides)
    }

    /// The canonical name of a variable that `card` mentions.
    pub(crate) fn canonical_variable(
        &self,
        card: &SourceFile,
        typed: &SpannedText,
    ) -> Result<String> {
        card.check(typed, |typed| Ok(self.model_info.variable(typed)?.name.clone()))
    }

    pub(crate) fn endogenous_index(&self, typed: &str) -> Result<usize> {
        find("endogenous variable", typed, self.file.endogenous.iter().map(|it| &*it.name))
    }

    pub(crate) fn exogenous_index(&self, typed: &str) -> Result<usize> {
        find("exogenous variable", typed, self.file.exogenous.iter().map(|it| &*it.name))
    }

    pub(crate) fn parameter_index(&self, typed: &str) -> Result<usize> {
        find("parameter", typed, self.model_info.parameters.iter().map(String::as_str))
    }

    pub(crate) fn group_index(&self, typed: &str) -> Result<usize> {
        find("group", typed, self.model_info.groups.iter().map(|group| &*group.name))
    }

    /// Whether the exogenous variable with this index is in a group of shocks.
    pub(crate) fn is_grouped(&self, exogenous: usize) -> bool {
        self.model_info.groups.iter().any(|group| group.has(exogenous))
    }
}
