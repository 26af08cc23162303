//! Lines, stacked bars and fans over dated quarters, or over the horizons of a forecast.

mod drawing;
mod grid;

use std::ops::Range;

use midlun_api::number;
use midlun_i18n::{Phrase, Words};
use plotters::style::RGBColor;

use crate::axis::Axis;
use crate::stack::Stack;
use crate::theme::Theme;
use crate::time_scale::TimeScale;

const BAND_OPACITY: f64 = 0.17;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline {
    /// Each step is a quarter. Those that are only counted are the quarters ahead of a forecast.
    pub time_scale: TimeScale,
    /// The traces are equally long, and are drawn from the last to the first.
    pub traces: Vec<Trace>,
    /// The step whose values are read out until the reader picks one. `None` means the last step.
    pub default_cursor: Option<usize>,
    /// The axis, if it is not to be fitted to the traces.
    pub held_axis: Option<Axis>,
    /// The decimals of a value that is read out. By default, dated values have one and others two.
    pub decimals: Option<usize>,
    /// Whether each line's name is written beside it.
    pub has_labels: bool,
    /// For each of the first traces, the step whose value is written with its name.
    pub callouts: Vec<usize>,
    /// The first step that is a forecast. It and the later ones are shaded.
    pub forecast_from: Option<usize>,
    /// What stands over the forecast, if not the usual word.
    pub forecast_label: Option<String>,
    /// The steps in which the first trace can be dragged, and so has a dot.
    pub handles: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub name: String,
    pub mark: Mark,
    pub colour: ThemeColour,
    pub values: Vec<Option<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Line,
    Dashes,
    /// A line that is drawn straight across its gaps.
    Unbroken,
    /// A thin line to measure the others against, such as a target.
    Reference,
    /// A pale line behind the others, with no label and no place in the key.
    Background,
    /// Bars, which are stacked with those of the other traces.
    Bars,
    /// A band, which is shaded from the trace's values up to these.
    Band(Vec<Option<f64>>),
}

/// One of the theme's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThemeColour {
    Plain,
    Muted,
    Faint,
    Current,
    Model(usize),
    Group(usize),
    Part(usize),
}

impl ThemeColour {
    pub fn rgb(self, theme: &Theme) -> RGBColor {
        match self {
            Self::Plain => theme.ink,
            Self::Muted => theme.muted,
            Self::Faint => theme.grid,
            Self::Current => theme.current,
            Self::Model(at) => theme.models[at],
            Self::Group(at) => theme.group(at),
            Self::Part(at) => theme.parts[at],
        }
    }
}

impl Trace {
    /// The colour that the trace appears in, which for a band is paler than its own.
    pub fn key_colour(&self, theme: &Theme) -> RGBColor {
        let (own, paper) = (self.colour.rgb(theme), theme.paper);
        let opacity = if matches!(self.mark, Mark::Band(_)) { BAND_OPACITY } else { 1.0 };
        let mix = |own: u8, paper: u8| {
            (opacity * f64::from(own) + (1.0 - opacity) * f64::from(paper)) as u8
        };
        RGBColor(mix(own.0, paper.0), mix(own.1, paper.1), mix(own.2, paper.2))
    }
}

impl Timeline {
    pub fn steps(&self) -> usize {
        self.traces.first().map_or(0, |trace| trace.values.len())
    }

    /// The name of the step with this index: a date, a time from the start, or a number of quarters ahead.
    pub fn label(&self, at: usize) -> Phrase {
        match self.time_scale {
            TimeScale::Quarters => Phrase::new("timeline-ahead").number("quarters", at + 1),
            TimeScale::Years => {
                Phrase::new("parts-time.years").phrase("time", TimeScale::Years.label(at + 1))
            }
            dates => dates.label(at + 1),
        }
    }

    /// A trace's value at a step as text, or the two ends of a band.
    pub fn print(&self, trace: &Trace, at: usize, words: &Words) -> Option<String> {
        let decimals =
            self.decimals.unwrap_or(if self.time_scale == TimeScale::Quarters { 2 } else { 1 });
        let print = |values: &[Option<f64>]| {
            let signed = if trace.mark == Mark::Bars { number::signed } else { number::unsigned };
            Some(words.digits(&signed((*values.get(at)?)?, decimals)))
        };
        match &trace.mark {
            Mark::Band(high) => Some(
                words.say(
                    &Phrase::new("timeline-range")
                        .text("low", print(&trace.values)?)
                        .text("high", print(high)?),
                ),
            ),
            _ => print(&trace.values),
        }
    }

    /// Each trace's name and values. A band gives two columns, whose names end in arrows.
    pub fn columns(&self) -> Vec<(String, &[Option<f64>])> {
        let mut columns = Vec::new();
        for Trace { name, mark, values, .. } in &self.traces {
            match mark {
                Mark::Band(high) => columns
                    .extend([(format!("{name} ↓"), &values[..]), (format!("{name} ↑"), high)]),
                _ => columns.push((name.clone(), values)),
            }
        }
        columns
    }

    /// The lowest and the highest value that is drawn.
    pub fn extent(&self) -> [f64; 2] {
        let own = self.columns().into_iter().flat_map(|(_, values)| values).flatten().copied();
        let all = own.chain(self.bar_segments().into_iter().map(|(.., [_, to])| to));
        all.fold([f64::MAX, f64::MIN], |[low, high], it| [it.min(low), it.max(high)])
    }

    pub fn axis(&self) -> Axis {
        self.held_axis.unwrap_or_else(|| {
            let [low, high] = self.extent();
            Axis::tight(1.05 * low.min(0.0), 1.05 * high.max(0.0))
        })
    }

    /// Every segment of the stacked bars: its colour, its step, and its two ends.
    fn bar_segments(&self) -> Vec<(ThemeColour, usize, [f64; 2])> {
        let (mut stacks, mut bar_segments) = (vec![Stack::default(); self.steps()], Vec::new());
        for trace in self.traces.iter().filter(|it| it.mark == Mark::Bars) {
            for (at, (value, stack)) in trace.values.iter().zip(&mut stacks).enumerate() {
                bar_segments.push((trace.colour, at, stack.add(value.unwrap_or(0.0))));
            }
        }
        bar_segments
    }
}
