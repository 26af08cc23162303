//! The steps of a guide that are about the reader's household.

use std::rc::Rc;

use midlun_charts::TimeScale;
use midlun_i18n::Words;

use super::open_guide::OpenGuide;
use super::step::HouseholdChart;
use crate::shared::{ChartExport, Freshness, Household, LineNames, Outlook, Plot, Prospects};

impl OpenGuide {
    /// The economy in the step's first scenario, once that is solved.
    pub fn outlook(&self, words: &Words) -> Option<Outlook> {
        let (index, scenario) = self.lines().next()?;
        if scenario.what_if.is_none() {
            return Some(Outlook::of_response(self.solutions.shown().get(index)?, words));
        }
        let what_if = self.first_counterfactual()?;
        let names = LineNames {
            what_if: scenario.label.in_language(words).clone(),
            ..what_if.line_names(words)
        };
        Some(Outlook::of_what_if(&what_if, names))
    }

    /// The household's chart for saving or embedding. It is `None` unless the step has one, and that is exact.
    pub fn household_export(
        &self,
        household: &Household,
        words: &Rc<Words>,
    ) -> Option<ChartExport> {
        let HouseholdChart { kind, measure } = self.step().household?;
        if self.freshness() != Freshness::Exact {
            return None;
        }
        let (kind, outlook) = (kind.unwrap_or(household.kind), self.outlook(words)?);
        let prospects = Prospects::new(household, &outlook, words);
        let (chart, model_infos) = (prospects.chart(kind, measure), &self.guide().model_infos);
        let mut export = match self.first_counterfactual() {
            Some(what_if) => what_if.export(
                self.guide().title.in_language(words).clone(),
                Vec::new(),
                model_infos,
                words,
            ),
            None => {
                let answer = self.solutions.shown().get(self.step().lines[0])?;
                let plot = Plot::new(answer, self.model_infos()[0], TimeScale::Years);
                ChartExport::for_public(plot, Vec::new(), model_infos, words)
            }
        };
        let [difference, detail] = prospects.figures(kind, measure);
        export.subtitle = prospects.description(kind, measure);
        export.findings =
            vec![(chart.name.clone(), format!("{}: {difference} {detail}", chart.label))];
        export
            .sources
            .splice(0..0, [format!("{}.", export.subtitle), words.get("household-advice")]);
        export.notes.splice(0..0, [words.get("household-advice"), prospects.assumptions()]);
        Some(ChartExport { variables: vec![chart.name.clone()], dated: vec![chart], ..export })
    }
}
