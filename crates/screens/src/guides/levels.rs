//! The steps of a guide whose lines are what-ifs, and whose charts are therefore in levels.

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_api::what_if::WhatIf;
use midlun_api::{Result, Warning};
use midlun_charts::{Mark, ThemeColour, Timeline};
use midlun_i18n::{Phrase, Words};

use super::open_guide::OpenGuide;
use crate::shared::{ChartExport, Counterfactual, DatedChart, LineNames, WhatIfLink};

/// The colours of the lines after the first, which differ from its blue and from the target's green.
const FURTHER_COLOURS: [usize; 5] = [4, 3, 2, 9, 8];

impl OpenGuide {
    /// Whether the step's lines are what-ifs.
    pub fn is_what_if(&self) -> bool {
        self.lines().any(|(_, scenario)| scenario.what_if.is_some())
    }

    /// The chart of a step whose lines are what-ifs, once they are solved. Its axis has room for the
    /// largest scale.
    pub fn dated_chart(&self, words: &Words) -> Option<DatedChart> {
        let chart = self.chart_of(self.solutions.shown(), words)?;
        let largest = self.chart_of(self.solutions.largest(), words);
        let [[low, high], [lowest, highest]] =
            [&chart, largest.as_ref().unwrap_or(&chart)].map(|it| it.timeline.extent());
        let (step, mut timeline) = (self.step(), Timeline::clone(&chart.timeline));
        timeline.held_axis = Some(match largest {
            Some(largest) if step.has_bars => largest.timeline.axis(),
            _ => Counterfactual::axis_around(&step.variable, [low.min(lowest), high.max(highest)]),
        });
        if let Some(quarter) = step.marked_quarter {
            let at = (self.what_if_link(step.lines[0])?.what_if.from
                - timeline.time_scale.first_date()?) as usize
                + quarter
                - 1;
            timeline.default_cursor = Some(at);
            timeline.callouts.fill(at);
        }
        Some(DatedChart { timeline: Rc::new(timeline), ..chart })
    }

    /// The step's first line in levels, if it is a what-if and has any.
    pub fn first_counterfactual(&self) -> Option<Counterfactual> {
        self.counterfactual(self.step().lines[0])?.ok()
    }

    /// The link to a scenario that is a what-if, with its path at the present scale.
    pub(super) fn what_if_link(&self, scenario: usize) -> Option<WhatIfLink> {
        let link = self.guide().scenarios[scenario].what_if.as_ref()?;
        let gaps = self.solutions.query(scenario).scenario.shocks.pop().map(|it| it.path);
        let what_if = WhatIf::above(&link.baseline, link.what_if.from, &gaps.unwrap_or_default());
        Some(WhatIfLink { what_if, ..link.clone() })
    }

    /// A scenario in levels at the present scale. `None` unless it is a what-if, and is solved.
    pub(super) fn counterfactual(&self, scenario: usize) -> Option<Result<Counterfactual>> {
        self.counterfactual_in(self.solutions.shown(), scenario)
    }

    /// The warnings about the step's what-ifs, each once, or else why one has no levels.
    pub(super) fn what_if_warnings(&self) -> Vec<Phrase> {
        let mut warnings = Vec::new();
        for found in self.lines().filter_map(|(index, _)| self.counterfactual(index)) {
            let own = match found {
                Ok(found) => found.warnings().iter().map(Warning::phrase).collect(),
                Err(error) => vec![error.into_phrase()],
            };
            warnings.extend(Vec::from_iter(own.into_iter().filter(|it| !warnings.contains(it))));
        }
        warnings
    }

    pub(super) fn what_if_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        let (step, guide) = (self.step(), self.guide());
        let first = self.first_counterfactual()?;
        let (title, charts) =
            (guide.title.in_language(words).clone(), vec![self.dated_chart(words)?]);
        let mut export = first.export(title, charts, &guide.model_infos, words);
        export.subtitle.clone_from(step.heading.in_language(words));
        let own = Vec::from_iter(first.warnings().iter().map(Warning::phrase));
        let further = self.what_if_warnings().into_iter().filter(|it| !own.contains(it));
        export.notes.splice(0..0, further.map(|it| words.sentence(&it)));
        Some(export)
    }

    fn counterfactual_in(
        &self,
        answers: &[Rc<Answer>],
        scenario: usize,
    ) -> Option<Result<Counterfactual>> {
        let (link, answer) = (self.what_if_link(scenario)?, answers.get(scenario)?);
        Some(Counterfactual::new(&link.baseline, link.what_if, &link.model, Answer::clone(answer)))
    }

    /// With several lines, the chart has no band, which would be that of only one.
    fn chart_of(&self, answers: &[Rc<Answer>], words: &Words) -> Option<DatedChart> {
        let (step, mut charts) = (self.step(), Vec::new());
        for (index, scenario) in self.lines() {
            let found = self.counterfactual_in(answers, index)?.ok()?;
            if step.has_bars {
                return found.channel_chart(&step.variable, words);
            }
            let what_if = scenario.label.in_language(words).clone();
            let names = LineNames { what_if, ..found.line_names(words) };
            charts.push(found.chart(&step.variable, &names, words)?);
        }
        let first = charts.first()?.clone();
        let mut timeline = Timeline::clone(&first.timeline);
        for (at, chart) in charts.iter().enumerate().skip(1) {
            let mut line = chart.timeline.traces[0].clone();
            line.colour = ThemeColour::Model(FURTHER_COLOURS[(at - 1) % FURTHER_COLOURS.len()]);
            line.values.resize(timeline.steps(), None);
            timeline.traces.retain(|it| !matches!(it.mark, Mark::Band(_)));
            timeline.traces.insert(at.min(timeline.traces.len()), line);
            if let Some(&callout) = chart.timeline.callouts.first() {
                timeline.callouts.insert(at.min(timeline.callouts.len()), callout);
            }
        }
        Some(DatedChart { timeline: Rc::new(timeline), ..first })
    }
}
