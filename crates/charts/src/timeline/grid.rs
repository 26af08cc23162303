//! A timeline's grid, and the labels of its two axes.

use midlun_api::series::Quarter;
use midlun_i18n::Words;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::Timeline;
use crate::frame::{Frame, MARGIN_LEFT, MARGIN_TOP};
use crate::painter::{DrawResult, FONT_SIZE, Painter, TextStyle};

/// The least room for a year's label, in pixels.
const YEAR_LABEL_WIDTH: f64 = 44.0;

impl Timeline {
    pub(super) fn draw_grid_on<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        words: &Words,
    ) -> DrawResult<B> {
        let (frame, axis) = (self.frame(painter), self.axis());
        let style = |align: HPos| TextStyle {
            size: FONT_SIZE,
            bold: false,
            colour: painter.theme.muted,
            align,
        };
        for (value, label) in axis.ticks() {
            let y = axis.place(value, MARGIN_TOP, frame.bottom()).floor() + 0.5;
            painter.line(
                &[(MARGIN_LEFT, y), (frame.width, y)],
                if value == 0.0 { painter.theme.muted } else { painter.theme.grid },
                1.0,
            )?;
            painter.text(
                &words.digits(label.trim_start_matches('+')),
                (MARGIN_LEFT - 7.0, y),
                style(HPos::Right),
            )?;
        }
        draw_time_ticks(painter, frame, self.first)?;
        let y = frame.bottom() + 18.0;
        match self.first {
            None => painter.text(&words.get("time-axis.quarters"), (0.0, y), style(HPos::Left)),
            Some(_) => Ok(()),
        }
    }
}

/// Labels the time axis with years, given the date of the `first` step. With no date, it numbers
/// the steps.
pub(crate) fn draw_time_ticks<B: DrawingBackend>(
    painter: &Painter<B>,
    frame: Frame,
    first: Option<Quarter>,
) -> DrawResult<B> {
    let style = |align: HPos| TextStyle {
        size: FONT_SIZE,
        bold: false,
        colour: painter.theme.muted,
        align,
    };
    let years_between_labels = [1, 2, 5, 10, 20, 50]
        .into_iter()
        .find(|years| 4.0 * f64::from(*years) * frame.step() >= YEAR_LABEL_WIDTH);
    let label = |at: usize| match first.map(|first| first + at as i32) {
        Some(date)
            if date.part() == 1 && date.year() % years_between_labels.unwrap_or(100) == 0 =>
        {
            Some(date.year().to_string())
        }
        None if frame.step() > 1.6 * FONT_SIZE || at % 2 == 1 => Some((at + 1).to_string()),
        _ => None,
    };
    let y = frame.bottom() + 18.0;
    for (x, label) in (0..frame.quarters).filter_map(|at| Some((frame.x(at + 1), label(at)?))) {
        painter.line(&[(x, frame.bottom()), (x, frame.bottom() + 5.0)], painter.theme.grid, 1.0)?;
        painter.text(
            &label,
            (x.min(frame.width - 3.5 * label.len() as f64), y),
            style(HPos::Center),
        )?;
    }
    Ok(())
}
