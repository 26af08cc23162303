//! The charts of an estimation, each a timeline in per cent: the data, their historical
//! decomposition, a forecast, and the errors of rival forecasters.

use std::ops::Range;

use midlun_api::estimation::{
    EstimationPlan, FORECASTERS, Forecast, ForecastEvaluation, Method, PERCENTILES, Sample,
    ShockDecomposition,
};
use midlun_api::number;
use midlun_i18n::{Phrase, Words};

use crate::axis::Axis;
use crate::figure::{Drawing, Figure, Panel};
use crate::theme::Theme;
use crate::time_scale::TimeScale;
use crate::timeline::{Mark, ThemeColour, Timeline, Trace};

/// How many quarters of data are drawn before a forecast's fan.
const QUARTERS_BEFORE_FORECAST: usize = 24;
/// The index of the fourth quarter among the quarters ahead.
const YEAR_AHEAD: usize = 3;
const FORECASTER_COLOURS: [ThemeColour; FORECASTERS.len()] =
    [ThemeColour::Current, ThemeColour::Model(4), ThemeColour::Model(3), ThemeColour::Muted];

/// Makes an estimation's charts. `observable` is always an index into the plan's observables.
#[derive(Clone, Copy)]
pub struct EstimationCharts<'a> {
    pub plan: &'a EstimationPlan,
    pub sample: &'a Sample,
    /// Whether rates are per year, and not per quarter.
    pub is_annual: bool,
    pub words: &'a Words,
}

impl<'a> EstimationCharts<'a> {
    pub fn observed(self, observable: usize) -> Timeline {
        let data = self.trace(
            observable,
            "trace-data",
            Mark::Line,
            ThemeColour::Current,
            self.sample.series(observable),
        );
        let timeline = Timeline {
            time_scale: TimeScale::Dates(self.sample.from),
            traces: vec![data],
            ..Timeline::default()
        };
        self.fitted_to_units(observable, timeline)
    }

    /// A series in a model's own units can be of any size and far from zero, so its range decides its
    /// axis and its decimals.
    fn fitted_to_units(self, observable: usize, mut timeline: Timeline) -> Timeline {
        let [low, high] = timeline.extent();
        if self.plan.observables[observable].is_in_own_units && low < high {
            timeline.decimals = Some(number::decimals_for(high - low));
            if matches!(timeline.time_scale, TimeScale::Dates(_)) {
                timeline.held_axis = Some(Axis::around(low, high));
            }
        }
        timeline
    }

    /// The historical decomposition of an observable less its mean, over this range of the sample's
    /// quarters.
    pub fn history(
        self,
        observable: usize,
        history: &ShockDecomposition,
        quarters: Range<usize>,
    ) -> Timeline {
        let own = |part: &[Vec<f64>]| {
            part[quarters.clone()].iter().map(|it| Some(it[observable])).collect()
        };
        let deviations = quarters.clone().map(|quarter| {
            Some(self.sample.values[quarter][observable]? - history.means[observable])
        });
        let mut traces = vec![self.trace(
            observable,
            "trace-gap",
            Mark::Line,
            ThemeColour::Plain,
            deviations.collect(),
        )];
        for (index, (group, part)) in self.plan.groups.iter().zip(&history.parts).enumerate() {
            let bars = self.trace(observable, "", Mark::Bars, ThemeColour::Group(index), own(part));
            traces.push(Trace { name: group.label_in(self.words), ..bars });
        }
        let initial = if self.plan.method == Method::Filter {
            "trace-initial"
        } else {
            "trace-initial.steady"
        };
        traces.push(self.trace(
            observable,
            initial,
            Mark::Bars,
            ThemeColour::Faint,
            own(&history.initial),
        ));
        let time_scale = TimeScale::Dates(self.sample.from + quarters.start as i32);
        self.fitted_to_units(observable, Timeline { time_scale, traces, ..Timeline::default() })
    }

    /// The fan chart of a forecast that was made from the sample's first `known` quarters. Any
    /// later data are drawn as the outcome.
    pub fn forecast(self, observable: usize, forecast: &Forecast, known: usize) -> Timeline {
        let (data, steps) = (
            self.sample.series(observable),
            known.saturating_sub(QUARTERS_BEFORE_FORECAST)..known + forecast.means.len(),
        );
        let datum = |quarter: usize| *data.get(quarter)?;
        // A fan opens from the last value that was known, unless that is long past.
        let fan_start = (known.saturating_sub(4)..known).rfind(|quarter| datum(*quarter).is_some());
        let quantile = |index: usize| {
            let value = |quarter: usize| match quarter.checked_sub(known) {
                Some(ahead) => Some(forecast.quantiles[ahead][observable][index]),
                None if Some(quarter) == fan_start => datum(quarter),
                None => None,
            };
            steps.clone().map(value).collect()
        };
        let within = |range: Range<usize>| {
            steps.clone().map(|it| if range.contains(&it) { datum(it) } else { None }).collect()
        };
        let mut traces = vec![self.trace(
            observable,
            "trace-data",
            Mark::Line,
            ThemeColour::Plain,
            within(0..known),
        )];
        if known < data.len() {
            traces.push(self.trace(
                observable,
                "trace-outcome",
                Mark::Dashes,
                ThemeColour::Plain,
                within(known - 1..data.len()),
            ));
        }
        let middle = PERCENTILES.len() / 2;
        traces.push(self.trace(
            observable,
            "trace-forecast",
            Mark::Unbroken,
            ThemeColour::Current,
            quantile(middle),
        ));
        for (low, high) in (0..middle).rev().zip(middle + 1..) {
            let name = self.words.say(
                &Phrase::new("trace-chance").number("chance", PERCENTILES[high] - PERCENTILES[low]),
            );
            let mark = Mark::Band(self.scaled(observable, quantile(high)));
            traces.push(Trace {
                name,
                ..self.trace(observable, "", mark, ThemeColour::Current, quantile(low))
            });
        }
        let timeline = Timeline {
            time_scale: TimeScale::Dates(self.sample.from + steps.start as i32),
            traces,
            default_cursor: Some(known - steps.start + YEAR_AHEAD),
            ..Timeline::default()
        };
        self.fitted_to_units(observable, timeline)
    }

    /// Each forecaster's root mean squared error, by the number of quarters ahead.
    pub fn errors(self, observable: usize, evaluation: &ForecastEvaluation) -> Timeline {
        let forecaster = |(index, name): (usize, &str)| {
            let records = evaluation.records.iter().filter(|it| it.observable == observable);
            let errors = records.map(|it| Some(it.scores[index]?.rmse)).collect();
            let mark = if index + 1 == FORECASTERS.len() { Mark::Dashes } else { Mark::Line };
            self.trace(
                observable,
                &format!("rival.{name}"),
                mark,
                FORECASTER_COLOURS[index],
                errors,
            )
        };
        let timeline = Timeline {
            default_cursor: Some(YEAR_AHEAD),
            traces: self.plan.forecasters().into_iter().enumerate().map(forecaster).collect(),
            ..Timeline::default()
        };
        self.fitted_to_units(observable, timeline)
    }

    pub fn label(self, observable: usize) -> String {
        self.words.card(&self.plan.observables[observable].label)
    }

    pub fn unit(self, observable: usize) -> String {
        self.words.say(&self.plan.observables[observable].unit(self.is_annual))
    }

    /// Names the model and the data.
    pub fn source(self) -> Phrase {
        let source = Phrase::new("finding-source").card("model", &self.plan.title);
        source.phrase("data", self.sample.data_span().phrase())
    }

    /// These observables' timelines as one figure. The message `message_id` has the attributes
    /// `headline` and `standfirst`, which give the title and the subtitle.
    pub fn figure(
        self,
        message_id: &str,
        timelines: Vec<(usize, Timeline)>,
        notes: &[Phrase],
        theme: &Theme,
    ) -> Figure<'a> {
        let traces = timelines.first().into_iter().flat_map(|(_, it)| &it.traces);
        let keyed =
            traces.filter(|it| !matches!(it.mark, Mark::Band(_)) && message_id != "finding-data");
        let key = keyed.map(|it| (it.name.clone(), it.colour.rgb(theme))).collect();
        let panel = |(observable, timeline)| Panel {
            label: self.label(observable),
            unit: self.unit(observable),
            drawing: Drawing::Timeline(timeline, self.words),
        };
        Figure {
            title: self.words.get(&format!("{message_id}.headline")),
            subtitle: self.words.get(&format!("{message_id}.standfirst")),
            panels: timelines.into_iter().map(panel).collect(),
            key,
            notes: notes
                .iter()
                .chain([&self.source()])
                .map(|it| self.words.say(it).replace('`', ""))
                .collect(),
            theme: theme.clone(),
        }
    }

    fn trace(
        self,
        observable: usize,
        name: &str,
        mark: Mark,
        colour: ThemeColour,
        values: Vec<Option<f64>>,
    ) -> Trace {
        Trace { name: self.words.get(name), mark, colour, values: self.scaled(observable, values) }
    }

    fn scaled(self, observable: usize, values: Vec<Option<f64>>) -> Vec<Option<f64>> {
        let scale = self.plan.observables[observable].scale(self.is_annual);
        values.into_iter().map(|it| Some(scale * it?)).collect()
    }
}
