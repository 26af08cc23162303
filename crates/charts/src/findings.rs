//! A sample, its history, its forecast and a contest's errors, each as a timeline in per cent.

use std::ops::Range;

use midlun_scenario::estimation::{
    CHANCES, Evaluation, Forecast, History, Method, Plan, RIVALS, Sample,
};
use midlun_words::{Phrase, Words};

use crate::sheet::{Drawing, Panel, Sheet};
use crate::theme::Theme;
use crate::timeline::{Ink, Mark, Timeline, Trace};

/// The quarters of data that lead up to a fan.
const LEAD_IN: usize = 24;
/// The place of the fourth quarter among those ahead.
const YEAR_AHEAD: usize = 3;
const RIVAL_INKS: [Ink; RIVALS.len()] = [Ink::Current, Ink::Model(4), Ink::Model(3), Ink::Muted];

/// Each method takes an observable's place in the plan.
#[derive(Clone, Copy)]
pub struct Findings<'a> {
    pub plan: &'a Plan,
    pub sample: &'a Sample,
    /// Whether rates are per year, and not per quarter.
    pub is_annual: bool,
    pub words: &'a Words,
}

impl<'a> Findings<'a> {
    pub fn observed(self, at: usize) -> Timeline {
        let data = self.trace(at, "trace-data", Mark::Line, Ink::Current, self.sample.series(at));
        Timeline { first: Some(self.sample.from), traces: vec![data], telling: None }
    }

    /// Less the series' mean, over these places in the sample.
    pub fn history(self, at: usize, history: &History, quarters: Range<usize>) -> Timeline {
        let own =
            |part: &[Vec<f64>]| part[quarters.clone()].iter().map(|it| Some(it[at])).collect();
        let gaps = quarters
            .clone()
            .map(|quarter| Some(self.sample.values[quarter][at]? - history.means[at]));
        let mut traces = vec![self.trace(at, "trace-gap", Mark::Line, Ink::Plain, gaps.collect())];
        for (place, (group, part)) in self.plan.groups.iter().zip(&history.parts).enumerate() {
            let bars = self.trace(at, "", Mark::Bars, Ink::Group(place), own(part));
            traces.push(Trace { name: group.label_in(self.words), ..bars });
        }
        let initial = if self.plan.method == Method::Filter {
            "trace-initial"
        } else {
            "trace-initial.steady"
        };
        traces.push(self.trace(at, initial, Mark::Bars, Ink::Faint, own(&history.initial)));
        Timeline { first: Some(self.sample.from + quarters.start as i32), traces, telling: None }
    }

    /// It was made from the sample's first `known` quarters. Any later ones are drawn as the outcome.
    pub fn forecast(self, at: usize, forecast: &Forecast, known: usize) -> Timeline {
        let (data, steps) =
            (self.sample.series(at), known.saturating_sub(LEAD_IN)..known + forecast.means.len());
        let datum = |quarter: usize| *data.get(quarter)?;
        // A fan opens from the last value that was known, unless that is long past.
        let opening = (known.saturating_sub(4)..known).rfind(|quarter| datum(*quarter).is_some());
        let quantile = |place: usize| {
            let value = |quarter: usize| match quarter.checked_sub(known) {
                Some(ahead) => Some(forecast.quantiles[ahead][at][place]),
                None => datum(quarter).filter(|_| Some(quarter) == opening),
            };
            steps.clone().map(value).collect()
        };
        let within = |range: Range<usize>| {
            steps.clone().map(|it| datum(it).filter(|_| range.contains(&it))).collect()
        };
        let mut traces =
            vec![self.trace(at, "trace-data", Mark::Line, Ink::Plain, within(0..known))];
        if known < data.len() {
            traces.push(self.trace(
                at,
                "trace-outcome",
                Mark::Dashes,
                Ink::Plain,
                within(known - 1..data.len()),
            ));
        }
        let middle = CHANCES.len() / 2;
        traces.push(self.trace(
            at,
            "trace-forecast",
            Mark::Unbroken,
            Ink::Current,
            quantile(middle),
        ));
        for (low, high) in (0..middle).rev().zip(middle + 1..) {
            let name = self
                .words
                .say(&Phrase::new("trace-chance").number("chance", CHANCES[high] - CHANCES[low]));
            let mark = Mark::Band(self.scaled(at, quantile(high)));
            traces.push(Trace { name, ..self.trace(at, "", mark, Ink::Current, quantile(low)) });
        }
        Timeline {
            first: Some(self.sample.from + steps.start as i32),
            traces,
            telling: Some(known - steps.start + YEAR_AHEAD),
        }
    }

    pub fn errors(self, at: usize, evaluation: &Evaluation) -> Timeline {
        let rival = |(place, name): (usize, &str)| {
            let records = evaluation.records.iter().filter(|it| it.observable == at);
            let errors = records.map(|it| Some(it.scores[place]?.rmse)).collect();
            let mark = if place + 1 == RIVALS.len() { Mark::Dashes } else { Mark::Line };
            self.trace(at, &format!("rival.{name}"), mark, RIVAL_INKS[place], errors)
        };
        Timeline {
            first: None,
            telling: Some(YEAR_AHEAD),
            traces: self.plan.rivals().into_iter().enumerate().map(rival).collect(),
        }
    }

    pub fn label(self, at: usize) -> String {
        self.words.card(&self.plan.observables[at].label)
    }

    pub fn unit(self, at: usize) -> String {
        self.words.say(&self.plan.observables[at].unit(self.is_annual))
    }

    /// These observables' timelines as a page. `about` is a message with a `headline` and a `standfirst`.
    pub fn sheet(
        self,
        about: &str,
        timelines: Vec<(usize, Timeline)>,
        notes: &[Phrase],
        theme: &Theme,
    ) -> Sheet<'a> {
        let traces = timelines.first().into_iter().flat_map(|(_, it)| &it.traces);
        let keyed =
            traces.filter(|it| !matches!(it.mark, Mark::Band(_)) && about != "finding-data");
        let key = keyed.map(|it| (it.name.clone(), it.ink.colour(theme))).collect();
        let panel = |(at, timeline)| Panel {
            label: self.label(at),
            unit: self.unit(at),
            drawing: Drawing::Timeline(timeline, self.words),
        };
        let source = Phrase::new("finding-source")
            .card("model", &self.plan.title)
            .phrase("data", self.sample.provenance().phrase());
        Sheet {
            title: self.words.get(&format!("{about}.headline")),
            standfirst: self.words.get(&format!("{about}.standfirst")),
            panels: timelines.into_iter().map(panel).collect(),
            key,
            notes: notes
                .iter()
                .chain([&source])
                .map(|it| self.words.say(it).replace('`', ""))
                .collect(),
            theme: theme.clone(),
        }
    }

    fn trace(self, at: usize, name: &str, mark: Mark, ink: Ink, values: Vec<Option<f64>>) -> Trace {
        Trace { name: self.words.get(name), mark, ink, values: self.scaled(at, values) }
    }

    fn scaled(self, at: usize, values: Vec<Option<f64>>) -> Vec<Option<f64>> {
        let scale = self.plan.observables[at].scale(self.is_annual);
        values.into_iter().map(|it| Some(scale * it?)).collect()
    }
}
