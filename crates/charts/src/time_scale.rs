//! How a chart or a sentence names a quarter.

use midlun_api::series::Quarter;
use midlun_i18n::Phrase;

/// The unit in which time is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimeScale {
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

    /// The id of the version of the message `id` that suits this scale.
    pub fn message(self, id: &str) -> String {
        let suffix = match self {
            Self::Quarters => "quarters",
            Self::Years => "years",
            Self::Dates(_) => "dates",
        };
        format!("{id}.{suffix}")
    }
}
