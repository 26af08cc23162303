//! An answer as the lines and bars of its charts, and as their columns of numbers.

use std::rc::Rc;

use midlun_api::protocol::{Answer, Task};
use midlun_api::{Band, ModelInfo, Outcome, Series};
use midlun_charts::{
    Axis, Bars, Chart, FrontierChart, Line, MODEL_COLOURS, SPARE_MODEL_COLOURS, TimeScale,
};
use midlun_i18n::{Phrase, Words};

/// A named line's style, its values, and the band around them.
type NamedLine<'a> = (&'a LineStyle, &'a Series, Option<&'a Band>);

/// An answer, with all else that is needed to chart it.
#[derive(Clone, Debug)]
pub struct Plot {
    pub answer: Rc<Answer>,
    pub model_info: Rc<ModelInfo>,
    /// A style for each of the answer's outcomes if they are drawn as named lines, and otherwise none.
    pub lines: Vec<LineStyle>,
    pub time_scale: TimeScale,
    /// The posterior bands that were fetched apart from the answer.
    pub bands: Rc<[Band]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct LineStyle {
    pub name: String,
    /// An index among the theme's colours for models.
    pub colour: usize,
    pub is_dashed: bool,
}

impl LineStyle {
    /// Ten colours are too many to tell apart at a glance, so a variant's line is dashed too.
    pub(crate) fn of_model(model_info: &ModelInfo, words: &Words) -> Self {
        Self {
            name: model_info.title_in(words),
            colour: model_colour(model_info),
            is_dashed: model_info.is_variant,
        }
    }
}

/// A model's index among the theme's colours for models. Those whose order has no colour of its
/// own take the spare colours in turn.
pub fn model_colour(model_info: &ModelInfo) -> usize {
    let index = model_info.order.saturating_sub(1);
    if index < MODEL_COLOURS { index } else { SPARE_MODEL_COLOURS[index % 2] }
}

/// Models are compared by address, because comparing their contents on every frame would be slow.
impl PartialEq for Plot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.model_info, &other.model_info)
            && (&self.answer, &self.lines, self.time_scale)
                == (&other.answer, &other.lines, other.time_scale)
            && self.bands == other.bands
    }
}

impl Plot {
    /// A plot with no named lines and no bands.
    pub fn new(answer: &Rc<Answer>, model_info: &Rc<ModelInfo>, time_scale: TimeScale) -> Self {
        Self {
            answer: Rc::clone(answer),
            model_info: Rc::clone(model_info),
            lines: Vec::new(),
            time_scale,
            bands: Rc::default(),
        }
    }

    /// The chart of `variable`, with bars if the answer has a split of it.
    pub fn chart<'a>(&'a self, variable: &str, axis: Axis, words: &'a Words) -> Option<Chart<'a>> {
        let line = |(style, series, band): NamedLine<'a>| {
            let LineStyle { name, colour, is_dashed } = style.clone();
            Line { name, colour, is_dashed, series, band }
        };
        let split = self.answer.split(variable);
        Some(Chart {
            models: self.named_lines(variable).into_iter().map(line).collect(),
            pinned: self.answer.pinned_series(variable),
            rule: self.answer.rule_series(variable),
            band: self.band(variable),
            is_level: self.answer.task == Task::Run,
            bars: split.map(|split| Bars { split, model_info: &self.model_info, chosen: None }),
            ..Chart::new(self.answer.series(variable)?, axis, self.time_scale, words)
        })
    }

    /// Each line's or part's name and values. A lone line has no name of its own.
    pub fn columns<'a>(
        &'a self,
        variable: &str,
        words: &Words,
    ) -> Vec<(Option<String>, &'a [f64])> {
        let own = self.answer.series(variable).filter(|_| self.lines.is_empty());
        let pinned = self.answer.pinned_series(variable);
        let parts = self.answer.split(variable).into_iter().flat_map(|split| &split.parts);
        let ends = |band: Option<&'a Band>, whose: String| {
            let both = band
                .into_iter()
                .flat_map(|it| [("bands-about.low", &it.low), ("bands-about.high", &it.high)]);
            both.map(move |(id, values)| (Some(format!("{whose}{}", words.get(id))), &**values))
        };
        let named = self.named_lines(variable).into_iter().flat_map(|(style, series, band)| {
            [(Some(style.name.clone()), &*series.values)]
                .into_iter()
                .chain(ends(band, format!("{}: ", style.name)))
        });
        (own.into_iter().map(|it| (None, &*it.values)))
            .chain(
                self.answer
                    .rule_series(variable)
                    .map(|it| (Some(words.get("regime-rule")), &*it.values)),
            )
            .chain(pinned.map(|it| (Some(words.get("table-pinned")), &*it.values)))
            .chain(ends(self.band(variable), String::new()))
            .chain(named)
            .chain(parts.map(|it| (Some(self.model_info.part_in(&it.name, words)), &*it.values)))
            .collect()
    }

    /// The chart of the policy frontier, if the answer has one. `axis` may give a variable's axis,
    /// which is otherwise fitted.
    pub fn frontier<'a>(
        &'a self,
        axis: impl Fn(&str) -> Option<Axis>,
        words: &'a Words,
    ) -> Option<FrontierChart<'a>> {
        let frontier = self.answer.frontier.as_ref()?;
        let fitted = |at: usize| Axis::fitted(frontier.points().map(|point| 1.1 * point[at]));
        let axes = [0, 1].map(|at| axis(&frontier.variables[at]).unwrap_or_else(|| fitted(at)));
        let labels = frontier.variables.each_ref().map(|name| {
            words.say(
                &Phrase::new("frontier.axis").text("label", self.model_info.label_of(name, words)),
            )
        });
        Some(FrontierChart { frontier, axes, labels, words })
    }

    /// The note that explains the plot's bands, if it has any.
    pub fn about_bands(&self) -> Option<Phrase> {
        let has_any =
            !self.bands.is_empty() || self.answer.outcomes().any(|it| !it.bands.is_empty());
        has_any.then(|| match self.answer.task {
            Task::Simulate(_) => Phrase::new("bands-about.fan"),
            _ if self.lines.is_empty() => Phrase::new("bands-about"),
            _ => Phrase::new("bands-about.var"),
        })
    }

    /// The band around a line that has no name.
    fn band(&self, variable: &str) -> Option<&Band> {
        let own = self.answer.outcome.band(variable).filter(|_| self.lines.is_empty());
        own.or_else(|| self.bands.iter().find(|band| band.name == variable))
    }

    fn named_lines(&self, variable: &str) -> Vec<NamedLine<'_>> {
        let named = |(style, outcome): (_, _)| {
            Some((style, Outcome::find(outcome, variable)?, Outcome::band(outcome, variable)))
        };
        self.lines.iter().zip(self.answer.outcomes()).filter_map(named).collect()
    }
}
