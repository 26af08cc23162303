//! Lays charts out as one figure that can stand alone: a title, panels with their units, a key and
//! notes.

use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;

use crate::chart::Chart;
use crate::frontier::FrontierChart;
use crate::painter::{DrawResult, Painter, Point, TextStyle, to_subpixels};
use crate::plane::Plane;
use crate::rows::Rows;
use crate::theme::Theme;
use crate::timeline::Timeline;

/// This and the four lengths after it are in pixels.
const MARGIN: f64 = 28.0;
const PANEL_WIDTH: f64 = 340.0;
const PLOT_HEIGHT: f64 = 212.0;
const GUTTER: f64 = 32.0;
const KEY_HEIGHT: f64 = 22.0;
const LINE_SPACING: f64 = 1.4;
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
}

/// Lines of text, one under another.
type TextBlock = Vec<(String, TextStyle)>;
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
        let axis =
            if chart.is_level { Axis::of_level(&chart.series.values) } else { chart.fitted_axis() };
        let unit = chart.words.say(&chart.series.unit.words());
        Self { label, unit, drawing: Drawing::OverTime(Chart { axis, ..chart }) }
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
        for (block, (x, mut y)) in layout.blocks {
            for (line, style) in block {
                y += LINE_SPACING * style.size;
                painter.text(&line, (x, y - LINE_SPACING * style.size / 2.0), style)?;
            }
        }
        for (panel, [corner, size]) in self.panels.iter().zip(layout.panels) {
            let painter = Painter {
                area: &painter.area.clone().shrink(to_subpixels(corner), to_subpixels(size)),
                ..*painter
            };
            match &panel.drawing {
                Drawing::OverTime(chart) => {
                    chart.draw_grid_on(&painter).and_then(|()| chart.draw_lines_on(&painter))?
                }
                Drawing::Plane(plane) => plane.draw_on(&painter)?,
                Drawing::Frontier(frontier) => frontier.draw_on(&painter)?,
                Drawing::Rows(rows) => rows.draw(&painter, size.0)?,
                Drawing::Timeline(timeline, words) => timeline.draw_on(&painter, words)?,
            }
        }
        for ((label, colour), (x, y)) in self.key.iter().zip(layout.key) {
            painter.fill([(x, y - 6.0), (x + 12.0, y + 6.0)], colour.to_rgba())?;
            painter.text(label, (x + 17.0, y), self.plain(12.5))?;
        }
        Ok(())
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
                Drawing::Plane(_) | Drawing::Frontier(_) => 1.3 * taller * PLOT_HEIGHT,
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

        let (mut key, mut x) = (Vec::new(), 0.0);
        for (label, _) in &self.key {
            let room = 36.0 + 0.6 * 12.5 * label.chars().count() as f64;
            if x > 0.0 && x + room > inner_width {
                (x, y) = (0.0, y + KEY_HEIGHT);
            }
            key.push((MARGIN + x, y + 4.0));
            x += room;
        }
        y += if key.is_empty() { 0.0 } else { KEY_HEIGHT + 4.0 };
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

fn block_height(block: &[(String, TextStyle)]) -> f64 {
    block.iter().map(|(_, style)| LINE_SPACING * style.size).sum()
}

/// Breaks `text` between words, into lines that fit `width` even if the viewer substitutes a wider
/// font.
fn wrap(text: &str, style: TextStyle, width: f64) -> TextBlock {
    let longest = (width / (style.size * if style.bold { 0.62 } else { 0.55 })) as usize;
    let mut lines: TextBlock = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some((line, _)) if line.chars().count() + word.chars().count() < longest => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push((word.to_owned(), style)),
        }
    }
    lines
}
