//! Draws the parts of a split, such as the channels of a response, as stacked bars.

use midlun_api::{ModelInfo, Split};
use midlun_i18n::sorted;
use plotters::prelude::*;

use crate::frame::Frame;
use crate::painter::{DrawResult, Painter};
use crate::stack;
use crate::stack::Stack;

/// The opacity of the other parts while one is highlighted.
const FADED_OPACITY: f64 = 0.2;

#[derive(Clone, Copy)]
pub struct Bars<'a> {
    pub split: &'a Split,
    pub model_info: &'a ModelInfo,
    /// The part to highlight. It is stacked first, so that it can be read against the axis.
    pub chosen: Option<&'a str>,
}

impl Bars<'_> {
    pub(crate) fn draw<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        frame: Frame,
        y: impl Fn(f64) -> f64,
    ) -> DrawResult<B> {
        let half_width = stack::half_width(frame, 0.37);
        let is_faded = |name: &str| self.chosen.is_some_and(|chosen| chosen != name);
        let parts = sorted(&self.split.parts, |a, b| is_faded(&a.name) && !is_faded(&b.name));
        let mut stacks = vec![Stack::default(); frame.quarters];
        for part in parts {
            let colour = painter.theme.parts[self.model_info.colour_of(&part.name)];
            let colour = colour.mix(if is_faded(&part.name) { FADED_OPACITY } else { 1.0 });
            for ((quarter, &value), stack) in (1..).zip(&part.values).zip(&mut stacks) {
                let [from, to] = stack.add(value);
                stack::fill(painter, frame.x(quarter), half_width, [y(from), y(to)], colour)?;
            }
        }
        Ok(())
    }
}
