//! An answer as the lines and bars of its charts, and as their columns of numbers.

use std::rc::Rc;

use midlun_charts::{Axis, Bars, Chart, Clock, Line, MODEL_COLOURS};
use midlun_scenario::estimation::Band;
use midlun_scenario::{Menu, Outcome, Series};
use midlun_words::Words;

use crate::protocol::Answer;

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
    pub fn of_model(menu: &Menu, words: &Words) -> Self {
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
        let line = |(stroke, series): (&Stroke, &'a Series)| {
            let Stroke { name, colour, is_dashed } = stroke.clone();
            Line { name, colour, is_dashed, series }
        };
        let split = self.answer.split(variable);
        Some(Chart {
            models: self.named(variable).into_iter().map(line).collect(),
            pinned: self.answer.pinned_series(variable),
            band: self.band(variable),
            bars: split.map(|split| Bars { split, menu: &self.menu, chosen: None }),
            ..Chart::new(self.answer.series(variable)?, axis, self.clock, words)
        })
    }

    /// Each line's or part's name and values. A lone line has no name of its own.
    pub fn columns(&self, variable: &str, words: &Words) -> Vec<(Option<String>, &[f64])> {
        let own = self.answer.series(variable).filter(|_| self.lines.is_empty());
        let pinned = self.answer.pinned_series(variable);
        let parts = self.answer.split(variable).into_iter().flat_map(|split| &split.parts);
        let named = self.named(variable).into_iter();
        let ends = self
            .band(variable)
            .into_iter()
            .flat_map(|it| [("bands-about.low", &it.low), ("bands-about.high", &it.high)]);
        (own.into_iter().map(|it| (None, &*it.values)))
            .chain(pinned.map(|it| (Some(words.get("table-pinned")), &*it.values)))
            .chain(ends.map(|(id, values)| (Some(words.get(id)), &**values)))
            .chain(named.map(|(stroke, it)| (Some(stroke.name.clone()), &*it.values)))
            .chain(parts.map(|it| (Some(self.menu.part_in(&it.name, words)), &*it.values)))
            .collect()
    }

    fn band(&self, variable: &str) -> Option<&Band> {
        self.bands.iter().find(|band| band.name == variable)
    }

    fn named(&self, variable: &str) -> Vec<(&Stroke, &Series)> {
        let series = self.answer.outcomes().map(|outcome: &Outcome| outcome.find(variable));
        self.lines.iter().zip(series).filter_map(|(stroke, it)| Some((stroke, it?))).collect()
    }
}
