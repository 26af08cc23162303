//! Boxes joined by arrows: Explain's diagram, for a saved picture.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::painter::{DrawResult, Painter, Point, TextStyle};
use crate::text_block::{block_height, wrap};
use crate::timeline::ThemeColour;

/// A chart is enlarged by no more than this to fill its area.
const MAX_SCALE: f64 = 1.3;

/// Lengths are pixels at the chart's natural size.
#[derive(Clone, Debug, PartialEq)]
pub struct FlowChart {
    pub size: (f64, f64),
    pub boxes: Vec<FlowBox>,
    pub arrows: Vec<FlowArrow>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rectangle {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FlowBox {
    pub rectangle: Rectangle,
    pub label: String,
    pub value: String,
    pub colour: ThemeColour,
    /// The box where the change starts is filled with the colour of text.
    pub is_start: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FlowArrow {
    pub shaft: Vec<[f64; 2]>,
    pub thickness: f64,
    pub head: [[f64; 2]; 3],
    pub colour: ThemeColour,
}

impl FlowChart {
    /// The factor by which the chart must be scaled to fit an area of this size.
    pub(crate) fn scale_in(&self, (width, height): Point) -> f64 {
        (width / self.size.0).min(height / self.size.1).min(MAX_SCALE)
    }

    /// Draws the chart in the middle of the painter's area.
    pub(crate) fn draw_on<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let (room, theme) = (painter.size(), painter.theme);
        let scale = self.scale_in((room.0 - 2.0, room.1 - 2.0));
        let corner = ((room.0 - scale * self.size.0) / 2.0, (room.1 - scale * self.size.1) / 2.0);
        let point = |[x, y]: [f64; 2]| (corner.0 + scale * x, corner.1 + scale * y);
        for FlowArrow { shaft, thickness, head, colour } in &self.arrows {
            let shaft = Vec::from_iter(shaft.iter().copied().map(point));
            painter.line(&shaft, colour.rgb(theme), scale * thickness)?;
            painter.shade(head.iter().copied().map(point), colour.rgb(theme).to_rgba())?;
        }
        for FlowBox { rectangle, label, value, colour, is_start } in &self.boxes {
            let Rectangle { x, y, width, height } = *rectangle;
            let [(left, top), (right, bottom)] = [[x, y], [x + width, y + height]].map(point);
            let (edge, ink) =
                if *is_start { (theme.ink, theme.paper) } else { (colour.rgb(theme), theme.ink) };
            painter.fill([(left, top), (right, bottom)], edge.to_rgba())?;
            if !is_start {
                let inside = [(left + 1.5, top + 1.5), (right - 1.5, bottom - 1.5)];
                painter.fill(inside, theme.paper.to_rgba())?;
                painter.fill(inside, edge.mix(0.12))?;
            }
            let style = |bold: bool| TextStyle {
                size: 14.0 * scale,
                bold,
                colour: ink,
                align: HPos::Center,
            };
            // The canvas has the site's own narrow font, so a line may be longer than `wrap` allows for.
            let room = 1.15 * (right - left);
            // A value ends with a number and its unit, which stay on one line.
            let value = match value.rsplit_once(' ') {
                Some((rest, unit)) => format!("{rest}\u{a0}{unit}"),
                None => value.clone(),
            };
            let lines = [wrap(label, style(true), room), wrap(&value, style(false), room)].concat();
            painter.text_block(
                &lines,
                ((left + right) / 2.0, (top + bottom - block_height(&lines)) / 2.0),
            )?;
        }
        Ok(())
    }
}
