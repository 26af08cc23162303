//! A split as stacked bars.

use midlun_scenario::{Menu, Split};
use midlun_words::sorted;
use plotters::prelude::*;

use crate::chart::Frame;
use crate::pen::{Drawn, Pen};
use crate::stack::{self, Stack};

/// How much of its colour is left to a part while another is chosen.
const FADED: f64 = 0.2;

#[derive(Clone, Copy)]
pub struct Bars<'a> {
    pub split: &'a Split,
    pub menu: &'a Menu,
    /// The part to light up. It is stacked first, so that it can be read against the axis.
    pub chosen: Option<&'a str>,
}

impl Bars<'_> {
    pub(crate) fn draw<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        frame: Frame,
        y: impl Fn(f64) -> f64,
    ) -> Drawn<B> {
        let half = stack::half_width(frame, 0.37);
        let is_faded = |name: &str| self.chosen.is_some_and(|chosen| chosen != name);
        let parts = sorted(&self.split.parts, |a, b| is_faded(&a.name) && !is_faded(&b.name));
        let mut stacks = vec![Stack::default(); frame.quarters];
        for part in parts {
            let colour = pen.theme.parts[self.menu.colour_of(&part.name)];
            let colour = colour.mix(if is_faded(&part.name) { FADED } else { 1.0 });
            for ((quarter, &value), stack) in (1..).zip(&part.values).zip(&mut stacks) {
                let [from, to] = stack.add(value);
                stack::fill(pen, frame.x(quarter), half, [y(from), y(to)], colour)?;
            }
        }
        Ok(())
    }
}
