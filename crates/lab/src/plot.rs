//! An answer as the lines and bars of its charts, and as their columns of numbers.

use std::rc::Rc;

use midlun_charts::{Axis, Bars, Chart, Clock, Line, MODEL_COLOURS, Plane};
use midlun_scenario::estimation::Band;
use midlun_scenario::{Curves, Menu, Outcome, Series};
use midlun_words::{Phrase, Words};

use crate::protocol::{Answer, Task};

type Named<'a> = (&'a Stroke, &'a Series, Option<&'a Band>);

#[derive(Clone, Debug)]
pub struct Plot {
    pub answer: Rc<Answer>,
    pub menu: Rc<Menu>,
    /// One for each of the answer's outcomes, where they are drawn as named lines.
    pub lines: Vec<Stroke>,
    pub clock: Clock,
    pub bands: Rc<[Band]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    pub name: String,
    /// A place among the theme's colours for models.
    pub colour: usize,
    pub is_dashed: bool,
}

impl Stroke {
    pub(crate) fn of_model(menu: &Menu, words: &Words) -> Self {
        Self { name: menu.title_in(words), colour: model_colour(menu), is_dashed: false }
    }
}

/// A model's place among the theme's colours for models.
pub fn model_colour(menu: &Menu) -> usize {
    menu.order.saturating_sub(1) % MODEL_COLOURS
}

/// Menus are the same only if they are one, which is quick to tell.
impl PartialEq for Plot {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.menu, &other.menu)
            && (&self.answer, &self.lines, self.clock) == (&other.answer, &other.lines, other.clock)
            && self.bands == other.bands
    }
}

impl Plot {
    /// With no named lines.
    pub fn new(answer: &Rc<Answer>, menu: &Rc<Menu>, clock: Clock) -> Self {
        Self {
            answer: Rc::clone(answer),
            menu: Rc::clone(menu),
            lines: Vec::new(),
            clock,
            bands: Rc::default(),
        }
    }

    /// With bars, if the answer has a split of `variable`.
    pub fn chart<'a>(&'a self, variable: &str, axis: Axis, words: &'a Words) -> Option<Chart<'a>> {
        let line = |(stroke, series, band): Named<'a>| {
            let Stroke { name, colour, is_dashed } = stroke.clone();
            Line { name, colour, is_dashed, series, band }
        };
        let split = self.answer.split(variable);
        Some(Chart {
            models: self.named(variable).into_iter().map(line).collect(),
            pinned: self.answer.pinned_series(variable),
            band: self.band(variable),
            is_level: self.answer.task == Task::Run,
            bars: split.map(|split| Bars { split, menu: &self.menu, chosen: None }),
            ..Chart::new(self.answer.series(variable)?, axis, self.clock, words)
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
        let named = self.named(variable).into_iter().flat_map(|(stroke, series, band)| {
            [(Some(stroke.name.clone()), &*series.values)]
                .into_iter()
                .chain(ends(band, format!("{}: ", stroke.name)))
        });
        (own.into_iter().map(|it| (None, &*it.values)))
            .chain(pinned.map(|it| (Some(words.get("table-pinned")), &*it.values)))
            .chain(ends(self.band(variable), String::new()))
            .chain(named)
            .chain(parts.map(|it| (Some(self.menu.part_in(&it.name, words)), &*it.values)))
            .collect()
    }

    /// If the answer has curves: those of a quarter, or else of the one in which inflation moves most.
    pub fn plane<'a>(
        &'a self,
        moment: Option<usize>,
        axis: impl Fn(&Series) -> Axis,
        words: &'a Words,
    ) -> Option<Plane<'a>> {
        let [across, up] = Curves::VARIABLES.map(|name| self.answer.series(name));
        let (series, curves) = ([across?, up?], self.answer.curves?);
        let moment = moment.unwrap_or(series[1].largest().0).min(series[1].values.len());
        let labels = series.map(|it| self.menu.label_of(&it.name, words));
        Some(Plane { series, labels, axes: series.map(axis), curves, moment, words })
    }

    /// What its bands are, if it has any.
    pub fn about_bands(&self) -> Option<Phrase> {
        let has_any =
            !self.bands.is_empty() || self.answer.outcomes().any(|it| !it.bands.is_empty());
        has_any.then(|| match self.answer.task {
            Task::Simulate(_) => Phrase::new("bands-about.fan"),
            _ if self.lines.is_empty() => Phrase::new("bands-about"),
            _ => Phrase::new("bands-about.var"),
        })
    }

    /// That of a lone line.
    fn band(&self, variable: &str) -> Option<&Band> {
        let own = self.answer.outcome.band(variable).filter(|_| self.lines.is_empty());
        own.or_else(|| self.bands.iter().find(|band| band.name == variable))
    }

    fn named(&self, variable: &str) -> Vec<Named<'_>> {
        let named = |(stroke, outcome): (_, _)| {
            Some((stroke, Outcome::find(outcome, variable)?, Outcome::band(outcome, variable)))
        };
        self.lines.iter().zip(self.answer.outcomes()).filter_map(named).collect()
    }
}
