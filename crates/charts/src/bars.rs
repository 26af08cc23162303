//! A split as stacked bars: parts that push up stand above zero, and the others hang below.

use midlun_scenario::{Menu, Split};
use midlun_words::sorted;
use plotters::prelude::*;

use crate::chart::Frame;
use crate::pen::{Drawn, Pen};

/// In pixels.
const WIDEST: f64 = 26.0;
const THINNEST: f64 = 0.15;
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
        // Bars too narrow for a gap to show are run together.
        let half = (if frame.step() < 4.0 { 0.5 } else { 0.37 } * frame.step()).min(WIDEST / 2.0);
        let is_faded = |name: &str| self.chosen.is_some_and(|chosen| chosen != name);
        let parts = sorted(&self.split.parts, |a, b| is_faded(&a.name) && !is_faded(&b.name));
        let mut stacks = vec![[0.0; 2]; frame.quarters];
        for part in parts {
            let colour = pen.theme.parts[self.menu.colour_of(&part.name)];
            let colour = colour.mix(if is_faded(&part.name) { FADED } else { 1.0 });
            for ((quarter, &value), stack) in (1..).zip(&part.values).zip(&mut stacks) {
                let reached = &mut stack[usize::from(value > 0.0)];
                let (from, to) = (y(*reached), y(*reached + value));
                *reached += value;
                if (from - to).abs() >= THINNEST {
                    let x = frame.x(quarter);
                    pen.fill([(x - half, from.min(to)), (x + half, from.max(to))], colour)?;
                }
            }
        }
        Ok(())
    }
}
