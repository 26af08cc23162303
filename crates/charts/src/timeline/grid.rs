//! A timeline's grid, and the labels of its two axes.

use midlun_i18n::Words;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::Timeline;
use crate::frame::{MARGIN_LEFT, MARGIN_TOP};
use crate::painter::{DrawResult, FONT_SIZE, Painter, TextStyle};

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
        self.time_scale.draw_axis(painter, frame, words)
    }
}
