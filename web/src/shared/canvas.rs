//! Puts a chart on its two canvases, sharp at any density of screen.
//!
//! The grid and its labels are most of the drawing, and do not change while a slider moves. So they
//! have a canvas of their own, behind the lines.

use gloo::utils::window;
use midlun_charts::{Axis, Chart, Figure, SUBPIXELS};
use plotters::coord::Shift;
use plotters::prelude::{DrawingArea, IntoDrawingArea};
use plotters_canvas::CanvasBackend;
use web_sys::{DomRect, HtmlCanvasElement};
use yew::NodeRef;

use super::look::Look;
use crate::browser;

/// Dots to a pixel in a saved picture, which is enough for a slide or for print.
const PICTURE_DENSITY: f64 = 3.0;

/// The two canvases of a chart.
#[derive(Default)]
pub(crate) struct Layers {
    pub(crate) grid: NodeRef,
    pub(crate) lines: NodeRef,
    /// All that the grid depended on when it was drawn.
    drawn: Option<(Size, Axis, usize, Look)>,
}

/// A canvas's size in the screen's own dots, and the dots to one of the chart's pixels.
#[derive(Clone, Copy, PartialEq)]
struct Size {
    width: u32,
    height: u32,
    density: f64,
}

impl Size {
    fn of(place: &DomRect, look: &Look) -> Self {
        let density = window().device_pixel_ratio();
        let dots = |pixels: f64| (pixels * density).round() as u32;
        Self {
            width: dots(place.width()),
            height: dots(place.height()),
            density: density * look.zoom,
        }
    }
}

impl Layers {
    /// Draws `chart`. A `draft` is drawn only if it can be seen. Returns `None` if nothing was drawn.
    pub(crate) fn paint(&mut self, chart: &Chart, look: &Look, draft: bool) -> Option<()> {
        let lines: HtmlCanvasElement = self.lines.cast()?;
        let place = lines.get_bounding_client_rect();
        if draft
            && (place.bottom() < 0.0 || place.top() > window().inner_height().ok()?.as_f64()?)
        {
            return None;
        }
        let size = Size::of(&place, look);
        let wanted = Some((size, chart.axis, chart.series.values.len(), look.clone()));
        let is_new = self.drawn != wanted || browser::is_printing();
        if is_new {
            chart.draw_grid(&blank(self.grid.cast()?, size, true)?, &look.theme).ok()?;
            self.drawn = wanted;
        }
        chart.draw_lines(&blank(lines, size, is_new)?, &look.theme).ok()
    }
}

/// Makes a drawing that is light enough to need only one canvas. Returns `None` if nothing was drawn.
pub(crate) fn paint(
    node: &NodeRef,
    look: &Look,
    draw: impl FnOnce(&DrawingArea<CanvasBackend, Shift>) -> Option<()>,
) -> Option<()> {
    let canvas: HtmlCanvasElement = node.cast()?;
    let size =
        Some(Size::of(&canvas.get_bounding_client_rect(), look)).filter(|it| it.width > 0)?;
    draw(&blank(canvas, size, true)?)
}

/// Draws `figure` on a canvas that is not on the page.
pub(crate) fn picture(figure: &Figure) -> Option<HtmlCanvasElement> {
    let (canvas, (width, height)) = (browser::new_canvas()?, figure.size());
    let size = Size {
        width: (PICTURE_DENSITY * width) as u32,
        height: (PICTURE_DENSITY * height) as u32,
        density: PICTURE_DENSITY,
    };
    figure.draw(&blank(canvas.clone(), size, true)?).ok()?;
    Some(canvas)
}

/// The canvas, cleared, as an area with [`SUBPIXELS`] coordinates to a pixel.
///
/// Clearing is quicker than making a new bitmap, which `is_new` asks for. But Chromium prints a
/// cleared area as white paint.
fn blank(
    canvas: HtmlCanvasElement,
    size: Size,
    is_new: bool,
) -> Option<DrawingArea<CanvasBackend, Shift>> {
    let Size { width, height, density } = size;
    if is_new {
        // Given the size that it has already, Chromium only clears the bitmap.
        canvas.set_width(0);
        canvas.set_height(height);
        canvas.set_width(width);
    }
    let context = browser::canvas_context(&canvas)?;
    let scale = density / SUBPIXELS;
    let (across, down) = (f64::from(width) / scale, f64::from(height) / scale);
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
    if !is_new {
        context.clear_rect(0.0, 0.0, across, down);
    }
    context.set_line_join("round");

    // Plotters takes the canvas's own size for its area. Negative margins widen it to the finer grid.
    let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    Some(area.margin(0, height as i32 - down as i32, 0, width as i32 - across as i32))
}
