//! Tells rates in per cent from rates in fractions, which is how a spreadsheet stores 7.25%.

use midlun_api::series::Quarter;
use midlun_api::what_if::{POLICY_RATE, TARGET, UNEMPLOYMENT, is_rate};
use midlun_api::{Diagnostic, DiagnosticKind, INFLATION, Result, number};
use midlun_i18n::Phrase;

use super::Source;
use crate::derived::{LARGEST_RATE, TYPICAL_RATE, UNIT_CHANGE_FACTOR};
use crate::quote::{quoted_name, short_list};

/// In per cent, these series do not stay below [`TYPICAL_RATE`] for long. An interest rate or a gap may.
const NEVER_SMALL: [&str; 3] = [INFLATION, UNEMPLOYMENT, TARGET];
/// A series that is meant as a level, and usually changes by this share in a quarter, is a growth rate.
const LARGEST_USUAL_CHANGE: f64 = 0.1;

/// Multiplies the rates that are fractions by 100, and returns notes on that and on doubtful levels.
/// Fails if the policy rate's unit cannot be told. `first` is the quarter of each series' first value.
pub(super) fn put_in_per_cent(sources: &mut [Source], first: Quarter) -> Result<Vec<Diagnostic>> {
    let has_fractions = sources.iter().any(|it| NEVER_SMALL.contains(&it.name) && it.is_small());
    let (mut converted, mut notes) = (Vec::new(), Vec::new());
    for source in sources {
        if !is_rate(source.name) {
            notes.extend(source.doubt_about_level());
            continue;
        }
        if source.name == POLICY_RATE && !source.says_per_cent() {
            source.require_one_unit(first)?;
            if source.is_small() && !has_fractions {
                return Err(Phrase::new("baseline-fractions.unsure").into());
            }
        }
        if has_fractions && source.is_small() {
            source.values.iter_mut().flatten().for_each(|it| *it = number::tidy(100.0 * *it));
            converted.push(quoted_name(&source.column.name));
        }
    }
    if !converted.is_empty() {
        notes.push(Phrase::new("baseline-fractions").text("names", short_list(converted)).into());
    }
    Ok(notes)
}

impl Source<'_> {
    /// Whether the values could be fractions.
    fn is_small(&self) -> bool {
        let largest = self.values.iter().flatten().fold(0.0, |largest, it| it.abs().max(largest));
        largest > 0.0 && largest < TYPICAL_RATE
    }

    /// This settles the policy rate's unit, unless other rates show that the spreadsheet stores fractions.
    fn says_per_cent(&self) -> bool {
        self.column.aliases.iter().chain([&self.column.name]).any(|heading| heading.contains('%'))
    }

    fn require_one_unit(&self, first: Quarter) -> Result<()> {
        for (at, pair) in (1..).zip(self.values.windows(2)) {
            let [Some(before), Some(now)] = *pair else { continue };
            let (small, large) = (before.min(now), before.max(now));
            if small > 0.0 && large > LARGEST_RATE.max(UNIT_CHANGE_FACTOR * small) {
                let mixed = Phrase::new("data-mixed-units")
                    .text("found", now.to_string())
                    .text("next", before.to_string());
                return Err(self.column.at_cell(first + at, None, mixed).into());
            }
        }
        Ok(())
    }

    fn doubt_about_level(&self) -> Option<Diagnostic> {
        let known = Vec::from_iter(self.values.iter().flatten());
        let jumps =
            known.windows(2).filter(|it| (it[1] / it[0] - 1.0).abs() > LARGEST_USUAL_CHANGE);
        if 2 * jumps.count() <= known.len() {
            return None;
        }
        let doubt = Phrase::new("baseline-growth").text("name", self.name);
        Some(Diagnostic::new(DiagnosticKind::Doubt, doubt))
    }
}
