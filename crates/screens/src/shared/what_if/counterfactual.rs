//! A solved what-if, in levels, in each model that was asked.

use std::rc::Rc;

use midlun_api::protocol::{Answer, SolverQuery, Task};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, LevelSeries, WhatIf};
use midlun_api::{EXCHANGE_RATE, FLAT, INFLATION, ModelInfo, Outcome, Result, Warning};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, plain};

use super::charts::CHARTED;
use super::link::{WhatIfLink, suited_models};
use crate::shared::{ChartExport, DatedChart, Plot, household_variables};

#[derive(Debug, PartialEq)]
pub struct Counterfactual {
    pub baseline: Rc<Baseline>,
    pub what_if: WhatIf,
    /// The model that is drawn as the line.
    pub model: Rc<ModelInfo>,
    /// The differences from the baseline. Its own outcome has the what-if's warnings.
    pub answer: Rc<Answer>,
    /// The levels in that model, and then in each other that gives possible ones.
    levels: Vec<Vec<LevelSeries>>,
}

/// The query for a link's charts over at most so many quarters, in its model and the other suited ones.
pub(crate) fn what_if_query(
    link: &WhatIfLink,
    model_infos: &[Rc<ModelInfo>],
    horizon: usize,
) -> Result<SolverQuery> {
    let others = suited_models(model_infos).into_iter().filter(|it| it.id != link.model.id);
    let task = Task::Compare(others.map(|it| it.id.clone()).collect());
    let scenario = link.what_if.surprises(&link.baseline, &link.model, horizon)?;
    let mut variables = link.baseline.shared_with(&link.model);
    variables.retain(|name| CHARTED.contains(&&**name));
    let further = household_variables(&link.model).into_iter().filter(|it| !variables.contains(it));
    variables.extend(Vec::from_iter(further));
    Ok(SolverQuery { variables, ..SolverQuery::new(task, scenario) })
}

impl Counterfactual {
    /// Fails if the model's response would give a level that cannot be. Another model's is left out then.
    pub fn new(
        baseline: &Rc<Baseline>,
        what_if: WhatIf,
        model: &Rc<ModelInfo>,
        mut answer: Answer,
    ) -> Result<Self> {
        let in_levels = |outcome: &Outcome| LevelSeries::all(outcome, baseline, what_if.from);
        let mut levels = vec![in_levels(&answer.outcome)?];
        answer.rivals.retain(|rival| in_levels(rival).map(|it| levels.push(it)).is_ok());
        for warning in what_if.warnings(baseline, model, &answer.outcome) {
            if !answer.outcome.warnings.contains(&warning) {
                answer.outcome.warnings.push(warning);
            }
        }
        // The band is the range of the models, and the figures in their papers are about other shocks.
        for outcome in answer.rivals.iter_mut().chain([&mut answer.outcome]) {
            (outcome.bands, outcome.differences) = Default::default();
        }
        let (baseline, model) = (Rc::clone(baseline), Rc::clone(model));
        Ok(Self { baseline, what_if, model, answer: answer.into(), levels })
    }

    /// A variable in the line's model.
    pub fn series(&self, variable: &str) -> Option<&LevelSeries> {
        self.levels[0].iter().find(|series| series.name == variable)
    }

    /// A variable in every model that has it, the line's first.
    pub(super) fn in_models(&self, variable: &str) -> Vec<&LevelSeries> {
        self.levels.iter().flatten().filter(|series| series.name == variable).collect()
    }

    /// The variables that have a chart, in the order of the page.
    pub fn charted(&self) -> impl Iterator<Item = &'static str> {
        let has_values = |it: &LevelSeries| it.values.iter().any(Option::is_some);
        CHARTED.into_iter().filter(move |name| self.series(name).is_some_and(has_values))
    }

    pub fn warnings(&self) -> &[Warning] {
        &self.answer.outcome.warnings
    }

    /// Whether the path is the baseline's own, so that nothing differs.
    pub fn is_baseline(&self) -> bool {
        self.answer.outcome.series.iter().flat_map(|it| &it.values).all(|it| it.abs() < FLAT)
    }

    pub fn horizon(&self) -> usize {
        self.answer.outcome.scenario.horizon
    }

    /// Whether `variable` is a currency that need not be the króna.
    pub fn is_other_currency(&self, variable: &str) -> bool {
        variable == EXCHANGE_RATE && !self.baseline.is_record
    }

    /// The key by which messages choose between "would have been" and "would be".
    pub(crate) fn tense(baseline: &Baseline, from: Quarter) -> &'static str {
        if baseline.is_forecast(from) { "future" } else { "past" }
    }

    /// What a reader must be told about the method and the data, beside the baseline's credit.
    pub fn notes(&self) -> Vec<Phrase> {
        let mut notes = vec![Phrase::new("what-if-notes.method")];
        if self.levels.len() > 1 {
            notes.push(
                self.model
                    .named_in(Phrase::new("what-if-notes.band"))
                    .number("count", self.levels.len()),
            );
        }
        let about =
            if self.baseline.is_record { "what-if-notes.record" } else { "what-if-notes.own" };
        notes.push(Phrase::new(about));
        notes
    }

    /// Each sentence of the findings, without its marks.
    pub fn plain_findings(&self, words: &Words) -> Vec<String> {
        let sentences = self.findings().into_iter().flat_map(|finding| finding.sentences);
        sentences.map(|it| plain(&words.say(&it))).collect()
    }

    /// `charts` for saving or embedding, under `title` and the findings. `model_infos` must include
    /// every model of the answer.
    pub fn export(
        &self,
        title: String,
        charts: Vec<DatedChart>,
        model_infos: &[Rc<ModelInfo>],
        words: &Rc<Words>,
    ) -> ChartExport {
        let plot = Plot::new(&self.answer, &self.model, TimeScale::Dates(self.what_if.from));
        let variables = charts.iter().map(|chart| chart.name.clone()).collect();
        let mut export = ChartExport::for_public(plot, variables, model_infos, words);
        let finding = |chart: &DatedChart| {
            let lead = self.on_inflation().filter(|_| chart.name == INFLATION);
            let sentences = lead.map_or_else(|| self.sentences_on(&chart.name), |it| it.sentences);
            let first = sentences.first().filter(|_| !self.is_baseline())?;
            Some((chart.name.clone(), plain(&words.say(first))))
        };
        export.findings = charts.iter().filter_map(finding).collect();
        export.sources.push(words.say(&self.baseline.credit()));
        export.subtitle = self.plain_findings(words).join(" ");
        export.notes.extend(self.notes().iter().map(|it| plain(&words.say(it))));
        export.notes.push(words.say(&self.baseline.credit()));
        ChartExport { context: title.clone(), title, dated: charts, ..export }
    }

    /// The question that any path answers.
    pub fn question(baseline: &Baseline, from: Quarter) -> Phrase {
        let question = Phrase::new("what-if-question").text("tense", Self::tense(baseline, from));
        question.phrase("quarter", TimeScale::Dates(from).label(1))
    }
}
