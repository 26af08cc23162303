//! Puts a chart on a canvas, sharp at any density of screen.

use gloo::utils::window;
use midlun_charts::{Chart, SUBPIXELS, Theme};
use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// A `draft` is drawn only if it can be seen. `None` if nothing was drawn.
pub(crate) fn paint(
    canvas: HtmlCanvasElement,
    chart: &Chart,
    theme: &Theme,
    draft: bool,
) -> Option<()> {
    let place = canvas.get_bounding_client_rect();
    if draft && (place.bottom() < 0.0 || place.top() > window().inner_height().ok()?.as_f64()?) {
        return None;
    }
    let density = window().device_pixel_ratio();
    let dots = |pixels: f64| (pixels * density).round() as u32;
    let (width, height) = (dots(place.width()), dots(place.height()));
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }

    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    let scale = density / SUBPIXELS;
    let (across, down) = (f64::from(width) / scale, f64::from(height) / scale);
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).ok()?;
    context.clear_rect(0.0, 0.0, across, down);
    context.set_line_join("round");

    // Plotters takes the canvas's own size for its area. Negative margins widen it to the finer grid.
    let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    let area = area.margin(0, height as i32 - down as i32, 0, width as i32 - across as i32);
    chart.draw(&area, theme).ok()
}
