//! Puts a chart on its two canvases, sharp at any density of screen.
//!
//! The grid and its labels are most of the drawing, and do not change while a slider moves. So they
//! have a canvas of their own, behind the lines.

use gloo::utils::window;
use midlun_charts::{Axis, Chart, Figure, SUBPIXELS, SocialPicture, TimeScale, Timeline};
use plotters::coord::Shift;
use plotters::prelude::{DrawingArea, IntoDrawingArea};
use plotters_canvas::CanvasBackend;
use web_sys::{DomRect, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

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
    drawn: Option<(Size, Grid, Look)>,
}

type Area = DrawingArea<CanvasBackend, Shift>;

/// What a chart's two axes show.
#[derive(PartialEq)]
struct Grid {
    axis: Axis,
    time_scale: TimeScale,
    quarters: usize,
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
        let grid = Grid {
            axis: chart.axis,
            time_scale: chart.time_scale,
            quarters: chart.series.values.len(),
        };
        let area =
            self.prepare(grid, look, draft, &|area| chart.draw_grid(area, &look.theme).ok())?;
        chart.draw_lines(&area, &look.theme).ok()
    }

    /// As [`Self::paint`]. `cursor` is the step being read out.
    pub(crate) fn paint_timeline(
        &mut self,
        timeline: &Timeline,
        cursor: Option<usize>,
        look: &Look,
        draft: bool,
    ) -> Option<()> {
        let (theme, words) = (&look.theme, &look.words);
        let grid = Grid {
            axis: timeline.axis(),
            time_scale: timeline.time_scale,
            quarters: timeline.steps(),
        };
        let area =
            self.prepare(grid, look, draft, &|area| timeline.draw_grid(area, theme, words).ok())?;
        timeline.draw_traces(&area, theme, cursor, words).ok()
    }

    /// Draws the grid if it has changed, and returns the cleared canvas of the lines.
    fn prepare(
        &mut self,
        grid: Grid,
        look: &Look,
        draft: bool,
        draw_grid: &dyn Fn(&Area) -> Option<()>,
    ) -> Option<Area> {
        let lines: HtmlCanvasElement = self.lines.cast()?;
        let place = lines.get_bounding_client_rect();
        let height = window().inner_height().ok()?.as_f64()?;
        if place.width() == 0.0 || draft && (place.bottom() < 0.0 || place.top() > height) {
            return None;
        }
        let size = Size::of(&place, look);
        let wanted = Some((size, grid, look.clone()));
        if self.drawn != wanted || browser::is_printing() {
            draw_grid(&blank(self.grid.cast()?, size)?)?;
            self.drawn = wanted;
        }
        blank(lines, size)
    }
}

/// Has the latest `draw` run for the printer at once. Yew may put an effect off, and a browser does
/// not wait for it.
#[hook]
pub(crate) fn use_print_drawing<F: Fn() + 'static>(draw: F) {
    let latest = use_mut_ref(|| None);
    latest.replace(Some(draw));
    use_memo((), move |()| {
        browser::on_printing(&Callback::from(move |()| {
            latest.borrow().iter().for_each(|draw| draw())
        }))
    });
}

/// Makes a drawing that is light enough to need only one canvas. Returns `None` if nothing was drawn.
pub(crate) fn paint(
    node: &NodeRef,
    look: &Look,
    draw: impl FnOnce(&Area) -> Option<()>,
) -> Option<()> {
    let canvas: HtmlCanvasElement = node.cast()?;
    let size =
        Some(Size::of(&canvas.get_bounding_client_rect(), look)).filter(|it| it.width > 0)?;
    draw(&blank(canvas, size)?)
}

/// Draws `figure` on a canvas that is not on the page.
pub(crate) fn picture(figure: &Figure) -> Option<HtmlCanvasElement> {
    let (canvas, (width, height)) = (browser::new_canvas()?, figure.size());
    let size = Size {
        width: (PICTURE_DENSITY * width) as u32,
        height: (PICTURE_DENSITY * height) as u32,
        density: PICTURE_DENSITY,
    };
    figure.draw(&blank(canvas.clone(), size)?).ok()?;
    Some(canvas)
}

/// Draws `picture` on `canvas`, at the size of its file.
pub(crate) fn paint_social(
    canvas: HtmlCanvasElement,
    picture: &SocialPicture,
    logo: Option<&HtmlImageElement>,
) -> Option<()> {
    let ((width, height), density) = (picture.shape.size(), picture.shape.density());
    let [width, height] = [width, height].map(|it| (density * it).round() as u32);
    picture.draw(&blank(canvas.clone(), Size { width, height, density })?).ok()?;
    let place = picture.logo();
    let [x, y, width, height] =
        [place.x, place.y, place.width, place.height].map(|it| SUBPIXELS * it);
    browser::canvas_context(&canvas)?
        .draw_image_with_html_image_element_and_dw_and_dh(logo?, x, y, width, height)
        .ok()
}

/// The canvas, cleared, as an area with [`SUBPIXELS`] coordinates to a pixel.
///
/// Clearing is quicker than making a new bitmap, but Chromium prints a cleared area as white paint.
fn blank(canvas: HtmlCanvasElement, size: Size) -> Option<Area> {
    let Size { width, height, density } = size;
    let is_new = (canvas.width(), canvas.height()) != (width, height) || browser::is_printing();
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
