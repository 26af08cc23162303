//! One of a guide's scenarios, and what has to be asked of the worker for it.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, Task};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baselines, POLICY_RATE};
use midlun_api::{ModelInfo, Permalink, Result, SourceFile, Span, find, number};
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;

use super::file::ScenarioTable;
use super::mistake::Mistake;
use crate::shared::{Translated, WhatIfLink, what_if_query};

/// The response to at least one shock, a what-if, or the historical decomposition that comes with a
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
    /// The link to a what-if. Its path is the query's only shock, which the slider scales.
    pub(super) what_if: Option<WhatIfLink>,
    /// How lengths of time are told: in years for the public, and in quarters in a lesson.
    pub(super) duration_scale: TimeScale,
}

impl GuideScenario {
    /// The query has no variables until the steps add theirs with [`Self::add_variable`].
    pub(super) fn read(
        name: &str,
        table: &ScenarioTable,
        horizon: usize,
        source: &SourceFile,
        model_infos: &[Rc<ModelInfo>],
        baselines: Option<&Baselines>,
    ) -> Result<Self> {
        let (model_info, query, what_if) = source.check(&table.link, |link| {
            let query = Permalink::query_of(link);
            let is_what_if =
                !table.history && Permalink::pairs(query).any(|(key, _)| key == "from");
            let Some(baselines) = baselines.filter(|_| is_what_if) else {
                let (model_info, query) = read_link(query, table.history, horizon, model_infos)?;
                return Ok((model_info, query, None));
            };
            let link = WhatIfLink::parse(query, baselines, model_infos)?;
            let mut query =
                what_if_query(&link, model_infos, horizon.max(link.what_if.rates.len()))?;
            query.variables = vec![POLICY_RATE.to_owned()];
            Ok((Rc::clone(&link.model), query, Some(link)))
        })?;
        Ok(Self {
            name: name.to_owned(),
            link_span: table.link.span(),
            label: Translated::read_plain(&table.label, source)?,
            model_info,
            query,
            what_if,
            duration_scale: TimeScale::Years,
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
        self.dates().map_or(self.duration_scale, |[first, _]| TimeScale::Dates(first))
    }

    /// The first and the last quarter, in a what-if or a historical decomposition.
    fn dates(&self) -> Option<[Quarter; 2]> {
        let Some(link) = &self.what_if else { return self.history().map(|(_, dates)| *dates) };
        let from = link.what_if.from;
        Some([from, from + (self.query.scenario.horizon as i32 - 1)])
    }

    /// Reads a quarter, which is a date in a what-if or a historical decomposition, and else a count.
    /// The result is counted from 1.
    pub(super) fn parse_quarter(&self, typed: &str) -> Result<usize> {
        let Some([first, last]) = self.dates() else {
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
        if self
            .what_if
            .as_ref()
            .is_some_and(|it| !it.baseline.shared_with(&self.model_info).contains(name))
        {
            return Err(Mistake::VariableOutsideBaseline { variable: name.clone() }.into());
        }
        if is_split && !variable.has_split {
            return Err(Phrase::new("unserved-split").text("variable", name).into());
        }
        let name = name.clone();
        if is_split && !self.query.split.contains(&name) {
            self.query.split.push(name.clone());
        }
        self.add_variables(vec![name.clone()]);
        Ok(name)
    }

    /// Adds variables that the model is known to have to the query.
    pub(super) fn add_variables(&mut self, mut names: Vec<String>) {
        names.retain(|name| !self.query.variables.contains(name));
        self.query.variables.extend(names);
    }
}

/// The model that a link to the Lab names, and the query for its scenario.
fn read_link(
    query: &str,
    is_history: bool,
    horizon: usize,
    model_infos: &[Rc<ModelInfo>],
) -> Result<(Rc<ModelInfo>, SolverQuery)> {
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
