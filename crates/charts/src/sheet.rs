//! A whole outcome as one SVG page: a heading, a chart for each variable, and the source.

use midlun_scenario::{Menu, Outcome, Split};
use midlun_words::{Phrase, Words};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::bars::Bars;
use crate::chart::{Chart, Clock};
use crate::pen::{Drawn, Look, Pen, SUBPIXELS, place};
use crate::theme::Theme;

/// In pixels.
const MARGIN: f64 = 28.0;
const PANEL_WIDTH: f64 = 340.0;
const PANEL_HEIGHT: f64 = 250.0;
const GUTTER: f64 = 32.0;
const KEY_HEIGHT: f64 = 28.0;
const LINE_SPACING: f64 = 1.4;
/// The SVG backend divides every font size by this.
const FONT_SCALE: f64 = 1.24;

/// Lines of text, one under another.
type Block = Vec<(String, Look)>;

type Page = Result<String, DrawingAreaErrorKind<std::io::Error>>;

pub fn svg(outcome: &Outcome, menu: &Menu) -> Page {
    page(outcome, None, menu, &Theme::print())
}

/// `outcome` has the one variable that is split.
pub fn svg_of_split(outcome: &Outcome, split: &Split, menu: &Menu) -> Page {
    page(outcome, Some(Bars { split, menu, chosen: None }), menu, &Theme::print().beside_channels())
}

fn page(outcome: &Outcome, bars: Option<Bars>, menu: &Menu, theme: &Theme) -> Page {
    let words = &Words::english();
    let count = outcome.series.len();
    let columns = if count == 4 { 2 } else { count.clamp(1, 3) };
    // A lone chart is twice as wide, and taller.
    let (panel_width, panel_height) = match count {
        1 => (2.0 * PANEL_WIDTH, 1.5 * PANEL_HEIGHT),
        _ => (PANEL_WIDTH, PANEL_HEIGHT),
    };
    let inner = columns as f64 * (panel_width + GUTTER) - GUTTER;
    let title = |size: f64| Look { size, bold: true, colour: theme.ink, align: HPos::Left };
    let plain = |size: f64| Look { bold: false, colour: theme.muted, ..title(size) };

    let mut head = wrap(&menu.describe(&outcome.scenario), title(22.0), inner);
    head.extend(wrap(&words.get("sheet-standfirst"), plain(14.0), inner));
    let changed = outcome
        .scenario
        .changes()
        .map(|change| words.say(&Phrase::new("sheet-changed").text("change", change)));
    let warnings = outcome.warnings.iter().map(ToString::to_string);
    let credit = words
        .say(&Phrase::new("sheet-credit").text("model", &menu.title).text("source", &menu.source));
    let notes = warnings.chain(changed).chain(outcome.differences.iter().cloned()).chain([credit]);
    let foot: Block = notes.flat_map(|note| wrap(&note, plain(11.5), inner)).collect();

    let top = MARGIN + depth(&head) + GUTTER / 2.0;
    let rows = count.div_ceil(columns) as f64 * (panel_height + GUTTER / 2.0);
    let foot_top = top + rows + bars.map_or(0.0, |_| KEY_HEIGHT);
    let (width, height) = (inner + 2.0 * MARGIN, (foot_top + depth(&foot) + MARGIN).ceil());
    let size = place((width, height));

    let mut text = String::new();
    {
        let area =
            SVGBackend::with_string(&mut text, (size.0 as u32, size.1 as u32)).into_drawing_area();
        area.fill(&theme.paper)?;
        let pen = Pen { area: &area, theme, font_scale: FONT_SCALE };
        let write = |block: &[(String, Look)], x: f64, mut y: f64| {
            block.iter().try_for_each(|(line, look)| {
                y += LINE_SPACING * look.size;
                pen.text(line, (x, y - LINE_SPACING * look.size / 2.0), *look)
            })
        };
        write(&head, MARGIN, MARGIN)?;
        write(&foot, MARGIN, foot_top)?;
        for (at, series) in outcome.series.iter().enumerate() {
            let x = MARGIN + (at % columns) as f64 * (panel_width + GUTTER);
            let y = top + (at / columns) as f64 * (panel_height + GUTTER / 2.0);
            let mut caption = wrap(&series.label, title(15.0), panel_width);
            caption.push((series.unit.words().to_string(), plain(12.5)));
            write(&caption, x, y)?;
            let corner = place((x, y + depth(&caption)));
            let panel =
                area.clone().shrink(corner, place((panel_width, panel_height - depth(&caption))));
            let values =
                series.values.iter().copied().chain(bars.iter().flat_map(|it| it.split.extent()));
            let (axis, clock) = (Axis::fitted(values.map(|value| 1.15 * value)), Clock::Quarters);
            let chart = Chart {
                series,
                pinned: None,
                bars,
                models: Vec::new(),
                axis,
                clock,
                cursor: None,
                moment: None,
                words,
            };
            let pen = Pen { area: &panel, ..pen };
            chart.grid(&pen)?;
            chart.lines(&pen)?;
        }
        if let Some(bars) = bars {
            key(&pen, bars, (MARGIN, foot_top - KEY_HEIGHT / 2.0 - 8.0), plain(12.5), words)?;
        }
        area.present()?;
    }
    // The view box keeps the fine coordinates, and the picture is shown at its size in pixels.
    let fine = format!("width=\"{}\" height=\"{}\"", width * SUBPIXELS, height * SUBPIXELS);
    Ok(text.replacen(&fine, &format!("width=\"{width}\" height=\"{height}\""), 1))
}

/// Each part's colour and name, in a row.
fn key<B: DrawingBackend>(
    pen: &Pen<B>,
    bars: Bars,
    (mut x, y): (f64, f64),
    look: Look,
    words: &Words,
) -> Drawn<B> {
    for part in bars.split.acting() {
        let (label, colour) =
            (bars.menu.part_in(&part.name, words), bars.menu.colour_of(&part.name));
        pen.fill([(x, y - 6.0), (x + 12.0, y + 6.0)], pen.theme.parts[colour].to_rgba())?;
        pen.text(&label, (x + 17.0, y), look)?;
        x += 36.0 + 0.5 * look.size * label.chars().count() as f64;
    }
    Ok(())
}

fn depth(block: &[(String, Look)]) -> f64 {
    block.iter().map(|(_, look)| LINE_SPACING * look.size).sum()
}

/// Breaks `text` between words, into lines that should fit `width`.
fn wrap(text: &str, look: Look, width: f64) -> Block {
    let longest = (width / (look.size * if look.bold { 0.56 } else { 0.5 })) as usize;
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
