//! A what-if's charts: each variable beside its baseline, and its difference by channel.

use std::rc::Rc;

use midlun_api::series::Quarter;
use midlun_api::what_if::{POLICY_RATE, TARGET, UNEMPLOYMENT, is_rate};
use midlun_api::{EXCHANGE_RATE, INFLATION, Warning};
use midlun_charts::{Axis, Mark, ThemeColour, TimeScale, Timeline, Trace};
use midlun_i18n::{Phrase, Words};

use super::counterfactual::Counterfactual;
use crate::shared::{DatedChart, split_traces, target_trace};

/// The variables that the What if screen charts.
pub(crate) const CHARTED: [&str; 6] =
    [INFLATION, POLICY_RATE, "output", UNEMPLOYMENT, EXCHANGE_RATE, "house_prices"];
/// How many quarters are charted before a what-if begins.
const QUARTERS_BEFORE: i32 = 4;
/// An axis has this share of its range to spare, so that a dragged line stays on it.
const HEADROOM: f64 = 0.12;
/// The policy rate's axis has at least this many points to spare.
const RATE_HEADROOM: f64 = 1.5;
/// A larger level would not fit beside an axis, and is shown in thousands or millions.
const LARGEST_TICK: f64 = 9999.0;

/// What a chart calls its two lines.
#[derive(Clone, Debug, PartialEq)]
pub struct LineNames {
    pub what_if: String,
    pub baseline: String,
}

impl Counterfactual {
    /// The usual names, which say whether the baseline is the past or a forecast.
    pub fn line_names(&self, words: &Words) -> LineNames {
        let last = self.what_if.from + (self.horizon() as i32 - 1);
        let id = if self.baseline.is_forecast(last) {
            "what-if-line.forecast"
        } else {
            "what-if-line.past"
        };
        LineNames { what_if: words.get("what-if-line"), baseline: words.get(id) }
    }

    /// A variable's chart in levels. Its axis has room for this what-if, and a little more.
    pub fn chart(&self, variable: &str, names: &LineNames, words: &Words) -> Option<DatedChart> {
        let mut timeline = self.timeline(variable, names, words)?;
        let mut unit = match (is_rate(variable), self.baseline.is_record) {
            (true, _) => Phrase::new("what-if-unit.rate"),
            (_, true) => Phrase::new("what-if-unit.index"),
            _ => Phrase::new("what-if-unit.own"),
        };
        let levels = self.baseline.levels(variable, self.first_charted(), timeline.steps());
        let largest = levels.into_iter().flatten().fold(0.0, f64::max);
        let thousands = (0..).take_while(|it| largest / 1000_f64.powi(*it) > LARGEST_TICK).count();
        if thousands > 0 {
            divide(&mut timeline, 1000_f64.powi(thousands as i32));
            unit = Phrase::new("what-if-unit.scaled").number("power", 3 * thousands);
        }
        timeline.held_axis = Some(Self::axis_around(variable, timeline.extent()));
        let (label, unit) = (self.label(variable, words), words.say(&unit));
        Some(DatedChart { name: variable.to_owned(), label, unit, timeline: Rc::new(timeline) })
    }

    /// An axis for levels of `variable` between `low` and `high`. That of a rate includes zero.
    pub(crate) fn axis_around(variable: &str, [low, high]: [f64; 2]) -> Axis {
        let spare = HEADROOM * (high - low);
        match variable {
            POLICY_RATE => Axis::tight(low, high + spare.max(RATE_HEADROOM)),
            _ if is_rate(variable) => Axis::tight(1.05 * low, (1.0 + HEADROOM) * high),
            _ => Axis::around(low - spare / 2.0, high + spare / 2.0),
        }
    }

    /// A variable's difference from the baseline, with a bar for each channel. `None` if the answer
    /// has no split of it.
    pub fn channel_chart(&self, variable: &str, words: &Words) -> Option<DatedChart> {
        let split = self.answer.split(variable)?;
        let dated = |values: &[f64]| self.after_lead_in(values.iter().copied().map(Some), None);
        let traces = split_traces(split, &self.model, words, dated);
        let timeline = Timeline {
            has_labels: false,
            callouts: Vec::new(),
            default_cursor: Some(self.lead_in() + split.total.largest().0 - 1),
            decimals: Some(2),
            ..self.frame(variable, traces)
        };
        let label = Phrase::new("parts-key").text("label", self.label(variable, words));
        let unit = Phrase::new("what-if-unit.difference").phrase("unit", split.total.unit.words());
        let (name, label, unit) =
            (format!("{variable}-channels"), words.say(&label), words.say(&unit));
        Some(DatedChart { name, label, unit, timeline: Rc::new(timeline) })
    }

    /// The name that the public knows a variable by. Another country's currency is not the króna.
    pub fn label(&self, variable: &str, words: &Words) -> String {
        if self.is_other_currency(variable) {
            return words.get("what-if-currency");
        }
        self.model.public_label(variable, words)
    }

    /// How many quarters each chart has before the what-if's first.
    pub fn lead_in(&self) -> usize {
        (self.what_if.from - self.first_charted()) as usize
    }

    fn first_charted(&self) -> Quarter {
        self.baseline.first.max(self.what_if.from + -QUARTERS_BEFORE)
    }

    fn timeline(&self, variable: &str, names: &LineNames, words: &Words) -> Option<Timeline> {
        let (own, models) = (self.series(variable)?, self.in_models(variable));
        let steps = self.lead_in() + self.horizon();
        let recorded = |name: &str| self.baseline.levels(name, self.first_charted(), steps);
        let before = self.baseline.level(variable, self.what_if.from + -1);
        let mut traces = Vec::new();
        if !self.what_if.rates.is_empty() || !self.is_baseline() {
            let values = self.after_lead_in(own.values.iter().copied(), before);
            let mut what_if = line(names.what_if.clone(), ThemeColour::Current, values);
            if self.warnings().iter().any(|it| *it != Warning::NegativeRate)
                && variable != POLICY_RATE
            {
                what_if.mark = Mark::Dashes;
            }
            traces.push(what_if);
        }
        traces.push(line(names.baseline.clone(), ThemeColour::Plain, recorded(variable)));
        if variable == INFLATION && recorded(TARGET).iter().any(Option::is_some) {
            traces.push(target_trace(recorded(TARGET), words));
        }
        if models.len() > 1 && traces[0].colour == ThemeColour::Current {
            let end = |pick: fn(f64, f64) -> f64| {
                let at = |at: usize| models.iter().filter_map(|it| it.values[at]).reduce(pick);
                self.after_lead_in((0..self.horizon()).map(at), before)
            };
            let name = words.say(&Phrase::new("what-if-line.band").number("count", models.len()));
            let low = line(name, ThemeColour::Current, end(f64::min));
            traces.push(Trace { mark: Mark::Band(end(f64::max)), ..low });
        }
        let lines = traces.iter().filter(|it| matches!(it.mark, Mark::Line | Mark::Dashes)).count();
        let mut timeline = self.frame(variable, traces);
        timeline.callouts.truncate(if self.is_baseline() { 1 } else { lines });
        timeline.columns().iter().flat_map(|(_, values)| *values).flatten().next()?;
        Some(timeline)
    }

    /// A timeline of `traces`, which points to the quarters that the sentences about `variable` quote.
    fn frame(&self, variable: &str, traces: Vec<Trace>) -> Timeline {
        let first = self.first_charted();
        let quoted = self.quoted_quarters(variable).into_iter().flatten();
        let callouts = Vec::from_iter(quoted.map(|at| self.lead_in() + at));
        Timeline {
            time_scale: TimeScale::Dates(first),
            traces,
            default_cursor: callouts.first().copied(),
            callouts,
            decimals: Some(self.decimals_of(variable)),
            has_labels: true,
            forecast_from: self.baseline.forecast_from.map(|it| (it - first).max(0) as usize),
            ..Timeline::default()
        }
    }

    /// `values` from the what-if's first quarter on, with the quarters before them added. The last of
    /// those has the value `before`, from which the line sets out.
    fn after_lead_in(
        &self,
        values: impl Iterator<Item = Option<f64>>,
        before: Option<f64>,
    ) -> Vec<Option<f64>> {
        let lead_in = (0..self.lead_in()).rev().map(|left| if left == 0 { before } else { None });
        lead_in.chain(values).collect()
    }
}

fn line(name: String, colour: ThemeColour, values: Vec<Option<f64>>) -> Trace {
    Trace { name, mark: Mark::Line, colour, values }
}

fn divide(timeline: &mut Timeline, divisor: f64) {
    for Trace { mark, values, .. } in &mut timeline.traces {
        let high = if let Mark::Band(high) = mark { &mut high[..] } else { &mut [] };
        values.iter_mut().chain(high).flatten().for_each(|value| *value /= divisor);
    }
}
