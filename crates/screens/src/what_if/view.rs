//! What the page draws of the What if screen's state.

use std::rc::Rc;

use midlun_api::ModelInfo;
use midlun_api::series::Quarter;
use midlun_api::what_if::POLICY_RATE;
use midlun_charts::Timeline;
use midlun_i18n::Words;

use super::questions::Question;
use super::responses::SPLIT;
use super::state::WhatIfScreen;
use crate::shared::{
    ChartExport, Counterfactual, DatedChart, Freshness, LineNames, MAX_PATH, Outlook, WhatIfLink,
};

impl WhatIfScreen {
    /// What the controls say.
    pub fn link(&self) -> &WhatIfLink {
        &self.link
    }

    pub fn models(&self) -> &[Rc<ModelInfo>] {
        &self.models
    }

    pub fn questions(&self) -> &[Question] {
        &self.questions
    }

    /// The index of the question that the link asks, unless the reader has made a path of their own.
    pub fn asked(&self) -> Option<usize> {
        self.questions.iter().position(|question| question.is_asked_by(&self.link))
    }

    pub fn headline(&self, words: &Words) -> String {
        match self.asked() {
            Some(index) => self.questions[index].text(words),
            None => {
                words.say(&Counterfactual::question(&self.link.baseline, self.link.what_if.from))
            }
        }
    }

    /// What the charts and the sentences show. [`Self::freshness`] says whether it answers the link.
    pub fn shown(&self) -> Option<&Rc<Counterfactual>> {
        self.shown.as_ref()
    }

    /// The latest quarter in which the path may end.
    pub fn latest_end(&self) -> Quarter {
        self.link.baseline.last().min(self.link.what_if.from + (MAX_PATH as i32 - 1))
    }

    /// The charts in levels. That of the rate has a handle for each quarter of the path.
    pub fn charts(&self, words: &Words) -> Vec<DatedChart> {
        let Some(shown) = &self.shown else { return Vec::new() };
        let names = self.line_names(shown, words);
        let chart = |variable: &str| {
            let mut chart = self.with_held_axis(|it| it.chart(variable, &names, words))?;
            if variable == POLICY_RATE {
                self.add_handles(shown, Rc::make_mut(&mut chart.timeline));
            }
            Some(chart)
        };
        shown.charted().filter_map(chart).collect()
    }

    /// Whether the line's model can split the difference by channel.
    pub fn has_channels(&self) -> bool {
        let can_split = |name: &&str| self.link.model.variable(name).is_ok_and(|it| it.has_split);
        SPLIT.iter().filter(|name| self.link.baseline.has(name)).any(can_split)
    }

    /// The charts of the difference by channel, if the reader has asked for them and they have come.
    pub fn channel_charts(&self, words: &Words) -> Vec<DatedChart> {
        if !self.link.shows_channels {
            return Vec::new();
        }
        SPLIT
            .iter()
            .filter_map(|name| self.with_held_axis(|it| it.channel_chart(name, words)))
            .collect()
    }

    /// The names of the parts that have bars in those charts, each once.
    pub fn acting_channels(&self) -> Vec<&str> {
        let splits = || self.shown.iter().flat_map(|shown| &shown.answer.splits);
        let acts = |name: &&str| splits().flat_map(|it| it.acting()).any(|part| part.name == *name);
        self.link.model.parts().filter(acts).collect()
    }

    /// The charts for saving or embedding. It is `None` unless they are exact, and all have come.
    pub fn chart_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        if self.freshness() != Freshness::Exact || self.link.shows_channels && self.is_busy() {
            return None;
        }
        let mut charts = [self.charts(words), self.channel_charts(words)].concat();
        charts.iter_mut().for_each(|chart| Rc::make_mut(&mut chart.timeline).handles = 0..0);
        Some(self.shown.as_ref()?.export(self.headline(words), charts, &self.models, words))
    }

    /// The economy that a household faces in what is shown.
    pub fn outlook(&self, words: &Words) -> Option<Outlook> {
        let shown = self.shown.as_ref()?;
        Some(Outlook::of_what_if(shown, self.line_names(shown, words)))
    }

    fn line_names(&self, shown: &Counterfactual, words: &Words) -> LineNames {
        if !self.asked().is_some_and(|at| self.questions[at].is_about_decision()) {
            return shown.line_names(words);
        }
        LineNames {
            what_if: words.get("what-if-held.label"),
            baseline: words.get("what-if-line.decision"),
        }
    }

    /// A chart of what is shown, on the axis that it had when the path was last at rest.
    fn with_held_axis(
        &self,
        draw: impl Fn(&Counterfactual) -> Option<DatedChart>,
    ) -> Option<DatedChart> {
        let shown = self.shown.as_ref()?;
        let mut chart = draw(shown)?;
        let at_rest = self.at_rest.as_ref().filter(|it| !Rc::ptr_eq(it, shown));
        if let Some(rested) = at_rest.and_then(|it| draw(it)) {
            Rc::make_mut(&mut chart.timeline).held_axis = Some(rested.timeline.axis());
        }
        Some(chart)
    }

    /// The path follows the pointer even while its answer is lacking.
    fn add_handles(&self, shown: &Counterfactual, timeline: &mut Timeline) {
        let WhatIfLink { what_if, baseline, .. } = &self.link;
        if (shown.what_if.from, shown.what_if.rates.len(), &shown.baseline)
            == (what_if.from, what_if.rates.len(), baseline)
        {
            timeline.handles = shown.lead_in()..shown.lead_in() + what_if.rates.len();
            let line = &mut timeline.traces[0].values[timeline.handles.clone()];
            line.iter_mut().zip(&what_if.rates).for_each(|(value, rate)| *value = Some(*rate));
        }
    }
}
