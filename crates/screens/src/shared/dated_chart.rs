//! A timeline with its title, as the page shows it and as it is saved.

use std::rc::Rc;

use midlun_api::{ModelInfo, Part, Split};
use midlun_charts::{Drawing, Mark, Panel, RGBColor, Theme, ThemeColour, Timeline, Trace};
use midlun_i18n::Words;

#[derive(Clone, Debug, PartialEq)]
pub struct DatedChart {
    /// The name by which an embed picks the chart.
    pub name: String,
    pub label: String,
    pub unit: String,
    pub timeline: Rc<Timeline>,
}

/// A header, and each row's date and numbers. A number that is missing is NaN.
type Table = (Vec<String>, Vec<(Vec<String>, Vec<f64>)>);

impl DatedChart {
    pub(super) fn panel<'a>(&self, words: &'a Words) -> Panel<'a> {
        let timeline = Timeline::clone(&self.timeline);
        let (label, unit) = (self.label.clone(), self.unit.clone());
        Panel { label, unit, drawing: Drawing::Timeline(timeline, words) }
    }
}

/// The thin line of a target, which has the same colour everywhere.
pub(crate) fn target_trace(values: Vec<Option<f64>>, words: &Words) -> Trace {
    let (name, colour) = (words.get("what-if-line.target"), ThemeColour::Model(6));
    Trace { name, mark: Mark::Reference, colour, values }
}

/// A split's total as a line, and each part that acts as bars. `dated` puts values on the chart's steps.
pub(crate) fn split_traces(
    split: &Split,
    model: &ModelInfo,
    words: &Words,
    dated: impl Fn(&[f64]) -> Vec<Option<f64>>,
) -> Vec<Trace> {
    let bars = |part: &Part| Trace {
        name: model.part_in(&part.name, words),
        mark: Mark::Bars,
        colour: ThemeColour::Part(model.colour_of(&part.name)),
        values: dated(&part.values),
    };
    let (name, values) = (words.get("what-if-line.total"), dated(&split.total.values));
    let total = Trace { name, mark: Mark::Line, colour: ThemeColour::Plain, values };
    [total].into_iter().chain(split.acting().map(bars)).collect()
}

/// A timeline's columns, each under a heading that has the chart's `label` and `unit`.
pub(crate) fn titled_columns<'a>(
    timeline: &'a Timeline,
    label: &str,
    unit: &str,
) -> Vec<(String, &'a [Option<f64>])> {
    let titled = |(name, values)| (format!("{label}: {name} ({unit})"), values);
    timeline.columns().into_iter().map(titled).collect()
}

/// The name and the colour of each trace, once. A line's own label may have found no room.
pub(super) fn key(charts: &[DatedChart], theme: &Theme) -> Vec<(String, RGBColor)> {
    let mut key = Vec::new();
    let traces = charts.iter().flat_map(|chart| &chart.timeline.traces);
    for trace in traces.filter(|trace| trace.mark != Mark::Background) {
        let entry = (trace.name.clone(), trace.key_colour(theme));
        if !key.contains(&entry) {
            key.push(entry);
        }
    }
    key
}

/// The numbers of charts that cover the same quarters.
pub(super) fn table(charts: &[DatedChart], words: &Words) -> Table {
    let columns = charts.iter().flat_map(|it| titled_columns(&it.timeline, &it.label, &it.unit));
    let (mut header, columns): (Vec<String>, Vec<_>) = columns.unzip();
    let (time_scale, steps) =
        charts.first().map(|it| (it.timeline.time_scale, it.timeline.steps())).unwrap_or_default();
    header.insert(0, words.get("table-time.dates"));
    let row = |at: usize| {
        let date = time_scale.first_date().map(|first| (first + at as i32).to_string());
        let numbers = columns.iter().map(|values| values[at].unwrap_or(f64::NAN));
        (vec![date.unwrap_or_else(|| (at + 1).to_string())], numbers.collect())
    };
    (header, (0..steps).map(row).collect())
}
