//! One of a guide's scenarios, and what has to be asked of the worker for it.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, Task};
use midlun_api::series::Quarter;
use midlun_api::{ModelInfo, Permalink, Result, SourceFile, Span, find, number};
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;

use super::file::ScenarioTable;
use super::mistake::Mistake;
use super::translated::Translated;

/// Either the response to at least one shock, or the historical decomposition that comes with a
/// VAR.
#[derive(Debug, PartialEq)]
pub(super) struct GuideScenario {
    name: String,
    /// Where the scenario's link stands in the file.
    pub(super) link_span: Span,
    pub(super) label: Translated<String>,
    pub(super) model_info: Rc<ModelInfo>,
    /// Asks for everything that the guide's steps chart or say about this scenario.
    pub(super) query: SolverQuery,
}

impl GuideScenario {
    /// The query has no variables until the steps add theirs with [`Self::add_variable`].
    pub(super) fn read(
        name: &str,
        table: &ScenarioTable,
        horizon: usize,
        source: &SourceFile,
        model_infos: &[Rc<ModelInfo>],
    ) -> Result<Self> {
        let (model_info, query) = source
            .check(&table.link, |link| read_link(link, table.history, horizon, model_infos))?;
        Ok(Self {
            name: name.to_owned(),
            link_span: table.link.span(),
            label: Translated::read_plain(&table.label, source)?,
            model_info,
            query,
        })
    }

    /// The index of the scenario that is called `typed`.
    pub(super) fn find(scenarios: &[Self], typed: &str) -> Result<usize> {
        find("scenario", typed, scenarios.iter().map(|scenario| &*scenario.name))
    }

    pub(super) fn has_model_of(&self, other: &Self) -> bool {
        self.model_info.id == other.model_info.id
    }

    /// If this is a historical decomposition: its variable, and its first and last quarter.
    pub(super) fn history(&self) -> Option<&(String, [Quarter; 2])> {
        if self.query.task != Task::History {
            return None;
        }
        self.model_info.var.as_ref()?.history.as_ref()
    }

    pub(super) fn time_scale(&self) -> TimeScale {
        self.history().map_or(TimeScale::Years, |(_, [first, _])| TimeScale::Dates(*first))
    }

    /// Reads a quarter, which is a date in a historical decomposition and a count anywhere else.
    /// The result is counted from 1.
    pub(super) fn parse_quarter(&self, typed: &str) -> Result<usize> {
        let Some(&(_, [first, last])) = self.history() else {
            return self.parse_quarter_count(typed);
        };
        match typed.parse::<Quarter>() {
            Ok(date) if (first..=last).contains(&date) => Ok((date - first + 1) as usize),
            _ => Err(Mistake::DateOutsideHistory { first, last }.into()),
        }
    }

    /// Reads a number of quarters, from 1 to the horizon.
    pub(super) fn parse_quarter_count(&self, typed: &str) -> Result<usize> {
        number::parse_count(typed, "the quarter", 1..=self.query.scenario.horizon)
    }

    /// Adds a variable to the query, and its split by channel if `is_split`. Returns the model's
    /// own spelling of the variable's name.
    pub(super) fn add_variable(&mut self, typed: &str, is_split: bool) -> Result<String> {
        let variable = self.model_info.variable(typed)?;
        let name = &variable.name;
        if let Some((only, _)) = self.history() {
            if only != name {
                return Err(Mistake::VariableOutsideHistory { only: only.clone() }.into());
            }
            return Ok(name.clone());
        }
        if is_split && !variable.has_split {
            return Err(Phrase::new("unserved-split").text("variable", name).into());
        }
        if !self.query.variables.contains(name) {
            self.query.variables.push(name.clone());
        }
        if is_split && !self.query.split.contains(name) {
            self.query.split.push(name.clone());
        }
        Ok(name.clone())
    }
}

/// The model that `link` names, and the query for its scenario. `link` is a whole URL, or what
/// follows the last `?` in one.
fn read_link(
    link: &str,
    is_history: bool,
    horizon: usize,
    model_infos: &[Rc<ModelInfo>],
) -> Result<(Rc<ModelInfo>, SolverQuery)> {
    let query = link.trim().rsplit('?').next().unwrap_or_default();
    let link =
        Permalink::parse(&format!("?{query}"))?.ok_or_else(|| Phrase::new("link-no-model"))?;
    let model_info =
        &model_infos[ModelInfo::find(model_infos.iter().map(Rc::as_ref), &link.scenario.model)?];
    let scenario = model_info.resolve(&link.scenario.with_horizon(horizon))?;
    if is_history {
        let has_history = model_info.var.as_ref().is_some_and(|var| var.history.is_some());
        if !has_history || scenario.estimates.is_some() {
            return Err(Phrase::new("no-story").text("model", &model_info.id).into());
        }
    } else if scenario.shocks.is_empty() {
        return Err(Mistake::LinkWithoutShock.into());
    }
    let task = if is_history { Task::History } else { Task::Solve };
    Ok((Rc::clone(model_info), SolverQuery::new(task, scenario)))
}
