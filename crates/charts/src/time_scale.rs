//! How a sentence names a quarter, and how a chart's time axis does.

use midlun_api::series::Quarter;
use midlun_i18n::{Phrase, Words};
use plotters::prelude::DrawingBackend;
use plotters::style::text_anchor::HPos;

use crate::axis::quarters_between_ticks;
use crate::frame::Frame;
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, TextStyle};

/// The least room for a year's label, in pixels.
const YEAR_LABEL_WIDTH: f64 = 44.0;

/// The unit in which time is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TimeScale {
    #[default]
    Quarters,
    /// In months and years from the start, to the end of the quarter.
    Years,
    /// As calendar dates, starting from this quarter.
    Dates(Quarter),
}

impl TimeScale {
    /// The name of `quarter`, which is counted from 1.
    pub fn label(self, quarter: usize) -> Phrase {
        let (years, months) = (quarter / 4, 3 * (quarter % 4));
        match (self, years, months) {
            (Self::Quarters, ..) => Phrase::new("time-quarter").number("quarter", quarter),
            (Self::Dates(first), ..) => {
                let date = first + (quarter as i32 - 1);
                Phrase::new("timeline-quarter")
                    .text("year", date.year().to_string())
                    .number("part", date.part())
            }
            (_, 0, _) | (_, 1, 1..) => Phrase::new("time-months").number("months", 3 * quarter),
            (_, _, 0) => Phrase::new("time-years").number("years", years),
            _ => Phrase::new("time-years-months").number("years", years).number("months", months),
        }
    }

    /// `quarter` as the time of something in a sentence, as in "after 15 months".
    pub fn when(self, quarter: usize) -> Phrase {
        Phrase::new(self.message("when")).phrase("time", self.label(quarter))
    }

    /// The date of the first quarter, if quarters have dates.
    pub fn first_date(self) -> Option<Quarter> {
        if let Self::Dates(first) = self { Some(first) } else { None }
    }

    /// The id of the version of the message `id` that suits this scale.
    pub fn message(self, id: &str) -> String {
        let suffix = match self {
            Self::Quarters => "quarters",
            Self::Years => "years",
            Self::Dates(_) => "dates",
        };
        format!("{id}.{suffix}")
    }

    /// Draws the ticks and the labels under a plot.
    pub(crate) fn draw_axis<B: DrawingBackend>(
        self,
        painter: &Painter<B>,
        frame: Frame,
        words: &Words,
    ) -> DrawResult<B> {
        let (y, colour) = (frame.bottom() + 18.0, painter.theme.muted);
        let style = |align: HPos| TextStyle { size: FONT_SIZE, bold: false, colour, align };
        if !matches!(self, Self::Dates(_)) {
            painter.text(&words.get(&self.message("time-axis")), (0.0, y), style(HPos::Left))?;
        }
        for (quarter, label) in self.ticks(frame) {
            let (x, bottom) = (frame.x(quarter), frame.bottom());
            painter.line(&[(x, bottom), (x, bottom + 5.0)], painter.theme.grid, 1.0)?;
            let half = CHARACTER_ASPECT * FONT_SIZE * label.len() as f64 / 2.0;
            painter.text(&label, (x.min(frame.width - half), y), style(HPos::Center))?;
        }
        Ok(())
    }

    /// Each quarter that has a tick, counted from 1, and its label.
    fn ticks(self, frame: Frame) -> Vec<(usize, String)> {
        let Self::Dates(first) = self else {
            let unit = if self == Self::Years { 4 } else { 1 };
            let step = quarters_between_ticks(frame.quarters).max(unit);
            let quarters = (step..=frame.quarters).step_by(step);
            return quarters.map(|quarter| (quarter, (quarter / unit).to_string())).collect();
        };
        let has_room = |years: &i32| 4.0 * f64::from(*years) * frame.step() >= YEAR_LABEL_WIDTH;
        let years = [1, 2, 5, 10, 20, 50].into_iter().find(has_room).unwrap_or(100);
        let dates = (1..=frame.quarters).map(|quarter| (quarter, first + (quarter as i32 - 1)));
        let labelled = dates.filter(|(_, date)| date.part() == 1 && date.year() % years == 0);
        labelled.map(|(quarter, date)| (quarter, date.year().to_string())).collect()
    }
}
