//! Stacked bars: parts that push up stand above zero, and the others hang below.

use plotters::prelude::*;

use crate::chart::Frame;
use crate::pen::{Drawn, Pen};

/// In pixels.
const WIDEST: f64 = 26.0;
const THINNEST: f64 = 0.15;

/// How far one bar has reached below zero, and above it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stack([f64; 2]);

impl Stack {
    /// The two ends of the piece that `value` adds.
    pub(crate) fn add(&mut self, value: f64) -> [f64; 2] {
        let reached = &mut self.0[usize::from(value > 0.0)];
        let from = *reached;
        *reached += value;
        [from, *reached]
    }
}

/// In pixels: this `share` of a step, but bars too narrow for a gap to show are run together.
pub(crate) fn half_width(frame: Frame, share: f64) -> f64 {
    (if frame.step() < 4.0 { 0.5 } else { share } * frame.step()).min(WIDEST / 2.0)
}

/// Draws a piece between two heights, unless it is too thin to see.
pub(crate) fn fill<B: DrawingBackend>(
    pen: &Pen<B>,
    x: f64,
    half_width: f64,
    [from, to]: [f64; 2],
    colour: RGBAColor,
) -> Drawn<B> {
    if (from - to).abs() >= THINNEST {
        pen.fill([(x - half_width, from.min(to)), (x + half_width, from.max(to))], colour)?;
    }
    Ok(())
}
