//! The diagram's clock while it plays. It waits at each stage for as long as the caption takes to read.

use midlun_i18n::plain;

use super::question::HORIZON;
use super::stages::Stage;

/// How long it takes to play one quarter, and to read one character of a caption.
const QUARTER_MILLISECONDS: f64 = 480.0;
const CHARACTER_MILLISECONDS: f64 = 40.0;
/// A longer gap between frames, as after a hidden tab, counts as only this long.
const MAX_FRAME_MILLISECONDS: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playback {
    /// The time in quarters.
    pub time: f64,
    /// The milliseconds spent waiting at the start of this quarter.
    waited: f64,
    /// The browser's time at the last frame.
    timestamp: Option<f64>,
}

impl From<usize> for Playback {
    fn from(quarter: usize) -> Self {
        Self { time: quarter as f64, waited: 0.0, timestamp: None }
    }
}

impl Playback {
    pub fn quarter(self) -> usize {
        self.time as usize
    }

    pub fn has_ended(self) -> bool {
        self.quarter() >= HORIZON
    }

    /// The clock at the frame whose time, in the browser's milliseconds, is `now`.
    #[must_use]
    pub fn advanced(self, now: f64, stages: &[Stage]) -> Self {
        let elapsed = self.timestamp.map_or(0.0, |then| (now - then).min(MAX_FRAME_MILLISECONDS));
        let caption = stages.iter().find(|stage| stage.quarter == self.quarter());
        let reading = caption
            .map_or(0.0, |it| CHARACTER_MILLISECONDS * plain(&it.text).chars().count() as f64);
        let (time, timestamp) = (self.time + elapsed / QUARTER_MILLISECONDS, Some(now));
        if self.waited < reading {
            Self { waited: self.waited + elapsed, timestamp, ..self }
        } else if time as usize > self.quarter() {
            Self { timestamp, ..Self::from(time as usize) }
        } else {
            Self { time, timestamp, ..self }
        }
    }
}
