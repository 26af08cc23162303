//! Charts as one page that can stand alone: a heading, the panels with their units, a key and the source.

use midlun_scenario::estimation::Band;
use midlun_scenario::{Menu, Outcome, Split};
use midlun_words::{Phrase, Words};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::bars::Bars;
use crate::chart::{Chart, Clock};
use crate::pen::{Drawn, Look, Pen, Point, place};
use crate::plane::Plane;
use crate::rows::Rows;
use crate::theme::Theme;
use crate::timeline::Timeline;

/// In pixels.
const MARGIN: f64 = 28.0;
const PANEL_WIDTH: f64 = 340.0;
const PLOT_HEIGHT: f64 = 212.0;
const GUTTER: f64 = 32.0;
const KEY_HEIGHT: f64 = 22.0;
const LINE_SPACING: f64 = 1.4;
/// The SVG backend divides every font size by this.
const FONT_SCALE: f64 = 1.24;

pub struct Sheet<'a> {
    pub title: String,
    pub standfirst: String,
    pub panels: Vec<Panel<'a>>,
    /// What the colours of the bars stand for.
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
    Rows(Rows),
    Timeline(Timeline, &'a Words),
}

/// Lines of text, one under another.
type Block = Vec<(String, Look)>;
type Page = Result<String, DrawingAreaErrorKind<std::io::Error>>;

/// Where everything goes.
struct Layout {
    blocks: Vec<(Block, Point)>,
    /// Each panel's corner and size.
    panels: Vec<[Point; 2]>,
    key: Vec<Point>,
    size: Point,
}

/// The English page for an outcome.
pub fn svg(outcome: &Outcome, menu: &Menu) -> Page {
    svg_with_bands(outcome, &outcome.bands, menu)
}

pub fn svg_with_bands(outcome: &Outcome, bands: &[Band], menu: &Menu) -> Page {
    page(outcome, None, bands, menu)
}

/// `outcome` has the one variable that is split.
pub fn svg_of_split(outcome: &Outcome, split: &Split, menu: &Menu) -> Page {
    page(outcome, Some(split), &[], menu)
}

fn page(outcome: &Outcome, split: Option<&Split>, bands: &[Band], menu: &Menu) -> Page {
    let (words, bars) = (&Words::english(), split.map(|split| Bars { split, menu, chosen: None }));
    let theme = if bars.is_some() { Theme::print().beside_channels() } else { Theme::print() };
    let panel = |series| {
        let chart = Chart { bars, ..Chart::new(series, Axis::roomy(0.0), Clock::Quarters, words) };
        let band = bands.iter().find(|band| band.name == chart.series.name);
        Panel::over_time(chart.series.label.clone(), Chart { band, ..chart })
    };
    let panels: Vec<Panel> = outcome.series.iter().map(panel).collect();
    let (title, standfirst) = (menu.describe(&outcome.scenario), words.get("sheet-standfirst"));
    let mut notes = remarks(outcome, words);
    notes.extend(bands.first().map(|_| words.get("bands-about")));
    notes.push(credit(menu, words));
    Sheet { title, standfirst, key: key(&panels, &theme), panels, notes, theme }.svg()
}

/// What a reader of an outcome must be told: its warnings, changes and differences from the paper.
pub fn remarks(outcome: &Outcome, words: &Words) -> Vec<String> {
    let changed =
        |change: String| Phrase::new("sheet-changed").text("change", words.digits(&change));
    let phrases = outcome
        .warnings
        .iter()
        .map(|it| it.phrase())
        .chain(outcome.provenance.iter().cloned())
        .chain(outcome.scenario.changes().map(changed));
    phrases.map(|it| words.say(&it)).chain(outcome.differences_in(words)).collect()
}

pub fn credit(menu: &Menu, words: &Words) -> String {
    let source = menu.field_in("source", &menu.source, words);
    words.say(
        &Phrase::new("sheet-credit").text("model", menu.title_in(words)).text("source", source),
    )
}

/// The name and the colour of each part that has bars in any of `panels`.
pub fn key(panels: &[Panel], theme: &Theme) -> Vec<(String, RGBColor)> {
    let mut key = Vec::new();
    for panel in panels {
        let Drawing::OverTime(Chart { bars: Some(bars), words, .. }) = panel.drawing else {
            continue;
        };
        for name in bars.split.acting().map(|part| &part.name) {
            let entry = (bars.menu.part_in(name, words), theme.parts[bars.menu.colour_of(name)]);
            key.extend((!key.contains(&entry)).then_some(entry));
        }
    }
    key
}

impl<'a> Panel<'a> {
    /// No slider will move it, so its axis is fitted to what it shows.
    pub fn over_time(label: String, chart: Chart<'a>) -> Self {
        let axis =
            if chart.is_level { Axis::of_level(&chart.series.values) } else { chart.fitted_axis() };
        let unit = chart.words.say(&chart.series.unit.words());
        Self { label, unit, drawing: Drawing::OverTime(Chart { axis, ..chart }) }
    }
}

impl Sheet<'_> {
    /// In pixels.
    pub fn size(&self) -> (f64, f64) {
        self.layout().size
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> Drawn<B> {
        self.put(&Pen { area, theme: &self.theme, font_scale: 1.0 })
    }

    pub fn svg(&self) -> Page {
        let (width, height) = self.size();
        let (fine, mut text) = (place((width, height)), String::new());
        {
            let size = (fine.0 as u32, fine.1 as u32);
            let area = SVGBackend::with_string(&mut text, size).into_drawing_area();
            self.put(&Pen { area: &area, theme: &self.theme, font_scale: FONT_SCALE })?;
            area.present()?;
        }
        // The view box keeps the fine coordinates, and the picture is shown at its size in pixels.
        let fine = format!("width=\"{}\" height=\"{}\"", fine.0, fine.1);
        Ok(text.replacen(&fine, &format!("width=\"{width}\" height=\"{height}\""), 1))
    }

    fn put<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let layout = self.layout();
        pen.fill([(0.0, 0.0), layout.size], self.theme.paper.to_rgba())?;
        for (block, (x, mut y)) in layout.blocks {
            for (line, look) in block {
                y += LINE_SPACING * look.size;
                pen.text(&line, (x, y - LINE_SPACING * look.size / 2.0), look)?;
            }
        }
        for (panel, [corner, size]) in self.panels.iter().zip(layout.panels) {
            let pen = Pen { area: &pen.area.clone().shrink(place(corner), place(size)), ..*pen };
            match &panel.drawing {
                Drawing::OverTime(chart) => chart.grid(&pen).and_then(|()| chart.lines(&pen))?,
                Drawing::Plane(plane) => plane.put(&pen)?,
                Drawing::Rows(rows) => rows.draw(&pen, size.0)?,
                Drawing::Timeline(timeline, words) => timeline.put(&pen, None, words)?,
            }
        }
        for ((label, colour), (x, y)) in self.key.iter().zip(layout.key) {
            pen.fill([(x, y - 6.0), (x + 12.0, y + 6.0)], colour.to_rgba())?;
            pen.text(label, (x + 17.0, y), self.plain(12.5))?;
        }
        Ok(())
    }

    fn layout(&self) -> Layout {
        let count = self.panels.len();
        let columns = if count == 4 { 2 } else { count.clamp(1, 3) };
        // A lone chart is twice as wide, and taller. Two have room for long labels.
        let (wider, taller) = match count {
            1 => (2.0, 1.6),
            2 => (1.3, 1.2),
            _ => (1.0, 1.0),
        };
        let width = wider * PANEL_WIDTH;
        let inner = columns as f64 * (width + GUTTER) - GUTTER;

        let mut head = wrap(&self.title, self.bold(22.0), inner);
        head.extend(wrap(&self.standfirst, self.plain(14.0), inner));
        let mut y = MARGIN + depth(&head) + GUTTER / 2.0;
        let (mut blocks, mut panels) = (vec![(head, (MARGIN, MARGIN))], Vec::new());
        for row in self.panels.chunks(columns) {
            let caption = |panel: &Panel| {
                let unit = wrap(&panel.unit, self.plain(12.5), width);
                [wrap(&panel.label, self.bold(15.0), width), unit].concat()
            };
            let height = |panel: &Panel| match &panel.drawing {
                Drawing::OverTime(_) | Drawing::Timeline(..) => taller * PLOT_HEIGHT,
                Drawing::Plane(_) => 1.3 * taller * PLOT_HEIGHT,
                Drawing::Rows(rows) => rows.height(),
            };
            let top = y + row.iter().map(|panel| depth(&caption(panel))).fold(0.0, f64::max);
            for (at, panel) in row.iter().enumerate() {
                let x = MARGIN + at as f64 * (width + GUTTER);
                blocks.push((caption(panel), (x, y)));
                panels.push([(x, top), (width, height(panel))]);
            }
            y = top + row.iter().map(height).fold(0.0, f64::max) + GUTTER / 2.0;
        }

        let (mut key, mut x) = (Vec::new(), 0.0);
        for (label, _) in &self.key {
            let room = 36.0 + 0.5 * 12.5 * label.chars().count() as f64;
            if x > 0.0 && x + room > inner {
                (x, y) = (0.0, y + KEY_HEIGHT);
            }
            key.push((MARGIN + x, y + 4.0));
            x += room;
        }
        y += if key.is_empty() { 0.0 } else { KEY_HEIGHT + 4.0 };
        let foot: Block =
            self.notes.iter().flat_map(|it| wrap(it, self.plain(11.5), inner)).collect();
        let size = ((inner + 2.0 * MARGIN).ceil(), (y + depth(&foot) + MARGIN).ceil());
        blocks.push((foot, (MARGIN, y)));
        Layout { blocks, panels, key, size }
    }

    fn bold(&self, size: f64) -> Look {
        Look { size, bold: true, colour: self.theme.ink, align: HPos::Left }
    }

    fn plain(&self, size: f64) -> Look {
        Look { bold: false, colour: self.theme.muted, ..self.bold(size) }
    }
}

fn depth(block: &[(String, Look)]) -> f64 {
    block.iter().map(|(_, look)| LINE_SPACING * look.size).sum()
}

/// Breaks `text` between words, into lines that fit `width` even in a wide stand-in for the font.
fn wrap(text: &str, look: Look, width: f64) -> Block {
    let longest = (width / (look.size * if look.bold { 0.62 } else { 0.55 })) as usize;
    let mut lines: Block = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some((line, _)) if line.chars().count() + word.chars().count() < longest => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push((word.to_owned(), look)),
        }
    }
    lines
}
