//! Lays charts out as one figure that can stand alone: a title, panels with their units, a key and
//! notes.

use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::chart::Chart;
use crate::flow_chart::FlowChart;
use crate::frontier::FrontierChart;
use crate::painter::{DrawResult, Painter, Point, TextStyle, to_subpixels};
use crate::plane::Plane;
use crate::rows::Rows;
use crate::text_block::{TextBlock, block_height, key_places, wrap};
use crate::theme::Theme;
use crate::timeline::Timeline;

/// This and the three lengths after it are in pixels.
const MARGIN: f64 = 28.0;
const PANEL_WIDTH: f64 = 340.0;
const PLOT_HEIGHT: f64 = 212.0;
const GUTTER: f64 = 32.0;
/// The SVG backend divides every font size by this.
const FONT_SCALE: f64 = 1.24;

pub struct Figure<'a> {
    pub title: String,
    pub subtitle: String,
    pub panels: Vec<Panel<'a>>,
    /// What the colours of the bars and of the named lines stand for.
    pub key: Vec<(String, RGBColor)>,
    pub notes: Vec<String>,
    pub theme: Theme,
}

pub struct Panel<'a> {
    pub label: String,
    pub unit: String,
    pub drawing: Drawing<'a>,
}

pub enum Drawing<'a> {
    OverTime(Chart<'a>),
    Plane(Plane<'a>),
    Frontier(FrontierChart<'a>),
    Rows(Rows),
    Timeline(Timeline, &'a Words),
    /// Several layouts of one chart, of which the one that fits best is drawn.
    Flow(&'a [FlowChart]),
}

pub(crate) type SvgResult = Result<String, DrawingAreaErrorKind<std::io::Error>>;

/// Where the texts, the panels and the entries of the key go in a figure.
struct Layout {
    blocks: Vec<(TextBlock, Point)>,
    /// Each panel's corner and size.
    panels: Vec<[Point; 2]>,
    key: Vec<Point>,
    size: Point,
}

/// The name and the colour of each part that has bars in any of `panels`.
pub fn key(panels: &[Panel], theme: &Theme) -> Vec<(String, RGBColor)> {
    let mut key = Vec::new();
    for panel in panels {
        let Drawing::OverTime(Chart { bars: Some(bars), words, .. }) = panel.drawing else {
            continue;
        };
        for name in bars.split.acting().map(|part| &part.name) {
            let entry = (
                bars.model_info.part_in(name, words),
                theme.parts[bars.model_info.colour_of(name)],
            );
            if !key.contains(&entry) {
                key.push(entry);
            }
        }
    }
    key
}

impl<'a> Panel<'a> {
    /// A panel for `chart`. No slider will move it, so its axis is fitted to what it shows.
    pub fn over_time(label: String, chart: Chart<'a>) -> Self {
        let axis = chart.fitted_axis();
        let unit = chart.words.say(&chart.series.unit.words());
        Self { label, unit, drawing: Drawing::OverTime(Chart { axis, ..chart }) }
    }
}

impl Drawing<'_> {
    /// Draws within the part of the painter's area that has this `corner` and `size`.
    pub(crate) fn draw_within<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        corner: Point,
        size: Point,
    ) -> DrawResult<B> {
        let area = &painter.area.clone().shrink(to_subpixels(corner), to_subpixels(size));
        let painter = &Painter { area, ..*painter };
        match self {
            Self::OverTime(chart) => {
                chart.draw_grid_on(painter).and_then(|()| chart.draw_lines_on(painter))
            }
            Self::Plane(plane) => plane.draw_on(painter),
            Self::Frontier(frontier) => frontier.draw_on(painter),
            Self::Rows(rows) => rows.draw(painter, size.0),
            Self::Timeline(timeline, words) => timeline.draw_on(painter, words),
            Self::Flow(charts) => {
                let largest =
                    charts.iter().max_by(|a, b| a.scale_in(size).total_cmp(&b.scale_in(size)));
                largest.map_or(Ok(()), |chart| chart.draw_on(painter))
            }
        }
    }
}

impl Figure<'_> {
    /// The figure's width and height, in pixels.
    pub fn size(&self) -> (f64, f64) {
        self.layout().size
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> DrawResult<B> {
        self.draw_on(&Painter { area, theme: &self.theme, font_scale: 1.0 })
    }

    pub fn svg(&self) -> SvgResult {
        let (width, height) = self.size();
        let (subpixel_size, mut text) = (to_subpixels((width, height)), String::new());
        {
            let size = (subpixel_size.0 as u32, subpixel_size.1 as u32);
            let area = SVGBackend::with_string(&mut text, size).into_drawing_area();
            self.draw_on(&Painter { area: &area, theme: &self.theme, font_scale: FONT_SCALE })?;
            area.present()?;
        }
        // The view box keeps the subpixel coordinates, and the picture is shown at its size in
        // pixels.
        let subpixel_size = format!("width=\"{}\" height=\"{}\"", subpixel_size.0, subpixel_size.1);
        Ok(text.replacen(&subpixel_size, &format!("width=\"{width}\" height=\"{height}\""), 1))
    }

    fn draw_on<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let layout = self.layout();
        painter.fill([(0.0, 0.0), layout.size], self.theme.paper.to_rgba())?;
        for (block, corner) in layout.blocks {
            painter.text_block(&block, corner)?;
        }
        for (panel, [corner, size]) in self.panels.iter().zip(layout.panels) {
            panel.drawing.draw_within(painter, corner, size)?;
        }
        painter.key(&self.key, &layout.key)
    }

    fn layout(&self) -> Layout {
        let count = self.panels.len();
        let columns = if count == 4 { 2 } else { count.clamp(1, 3) };
        // A lone chart is twice as wide, and taller. A pair of charts is widened to make room for
        // long labels.
        let (wider, taller) = match count {
            1 => (2.0, 1.6),
            2 => (1.3, 1.2),
            _ => (1.0, 1.0),
        };
        let width = wider * PANEL_WIDTH;
        let inner_width = columns as f64 * (width + GUTTER) - GUTTER;

        let mut heading = wrap(&self.title, self.bold(22.0), inner_width);
        heading.extend(wrap(&self.subtitle, self.plain(14.0), inner_width));
        let mut y = MARGIN + block_height(&heading) + GUTTER / 2.0;
        let (mut blocks, mut panels) = (vec![(heading, (MARGIN, MARGIN))], Vec::new());
        for row in self.panels.chunks(columns) {
            let caption = |panel: &Panel| {
                let unit = wrap(&panel.unit, self.plain(12.5), width);
                [wrap(&panel.label, self.bold(15.0), width), unit].concat()
            };
            let height = |panel: &Panel| match &panel.drawing {
                Drawing::OverTime(_) | Drawing::Timeline(..) => taller * PLOT_HEIGHT,
                Drawing::Plane(_) | Drawing::Frontier(_) | Drawing::Flow(_) => {
                    1.3 * taller * PLOT_HEIGHT
                }
                Drawing::Rows(rows) => rows.height(),
            };
            let top = y + row.iter().map(|panel| block_height(&caption(panel))).fold(0.0, f64::max);
            for (at, panel) in row.iter().enumerate() {
                let x = MARGIN + at as f64 * (width + GUTTER);
                blocks.push((caption(panel), (x, y)));
                panels.push([(x, top), (width, height(panel))]);
            }
            y = top + row.iter().map(height).fold(0.0, f64::max) + GUTTER / 2.0;
        }

        let (key, key_height) = key_places(&self.key, (MARGIN, y), inner_width);
        y += key_height;
        let footnotes: TextBlock =
            self.notes.iter().flat_map(|it| wrap(it, self.plain(11.5), inner_width)).collect();
        let size =
            ((inner_width + 2.0 * MARGIN).ceil(), (y + block_height(&footnotes) + MARGIN).ceil());
        blocks.push((footnotes, (MARGIN, y)));
        Layout { blocks, panels, key, size }
    }

    fn bold(&self, size: f64) -> TextStyle {
        TextStyle { size, bold: true, colour: self.theme.ink, align: HPos::Left }
    }

    fn plain(&self, size: f64) -> TextStyle {
        TextStyle { bold: false, colour: self.theme.muted, ..self.bold(size) }
    }
}
