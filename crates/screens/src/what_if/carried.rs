//! Cuts a reader's baseline down to what the screen shows, so that a link can carry it.

use midlun_api::what_if::{Baseline, LABOUR_FORCE, TARGET};
use midlun_api::{Diagnostic, number};
use midlun_i18n::Phrase;

use crate::shared::CHARTED;

/// With eight series of six digits, this many quarters keep a link within its limit.
const MAX_QUARTERS: usize = 160;

/// The baseline's last quarters, to six digits, and a note if earlier ones were left out.
pub(super) fn for_link(mut baseline: Baseline) -> (Baseline, Option<Diagnostic>) {
    let excess = baseline.quarters_from(baseline.first).saturating_sub(MAX_QUARTERS);
    baseline.first = baseline.first + excess as i32;
    baseline
        .series
        .retain(|(name, _)| CHARTED.iter().chain(&[TARGET, LABOUR_FORCE]).any(|it| it == name));
    for (_, values) in &mut baseline.series {
        values.drain(..excess);
        values.iter_mut().flatten().for_each(|it| *it = number::significant(*it, 6));
    }
    let cut = Phrase::new("baseline-cut").text("quarter", baseline.first);
    (baseline, if excess > 0 { Some(cut.into()) } else { None })
}
