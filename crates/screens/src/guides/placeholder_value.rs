//! Works out a placeholder's value from the solved scenarios.
//!
//! The sentence around a placeholder says "below" or "above", and the placeholder gives only the
//! amount. So the placeholder's name claims the sign too, and a claim that the model does not bear
//! out is an error.

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_api::what_if::{LevelSeries, POLICY_RATE, is_rate};
use midlun_api::{Band, Diagnostic, FLAT, Part, Result, Series, Shock, Unit, number};
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;

use super::mistake::{FalseClaim, Mistake, Side};
use super::placeholder::{Course, Placeholder, Quantity};
use super::scenario::GuideScenario;
use crate::shared::{WhatIfLink, highest_level, people};

/// A what-if's difference that is smaller than this has two decimals.
const SMALL: f64 = 0.095;
/// Two values that are no further apart than this count as the same. A peg misses by less.
const UNSEEN: f64 = 1e-4;

/// The value of `placeholder`, with its unit. `answers` has the answer to each of `scenarios`.
pub(super) fn value_of(
    placeholder: &Placeholder,
    scenarios: &[GuideScenario],
    answers: &[Rc<Answer>],
) -> Result<Phrase> {
    let (scenario, quarter) = (&scenarios[placeholder.scenario], placeholder.quarter);
    let results = Results { placeholder, answer: &answers[placeholder.scenario] };
    let time_scale = scenario.time_scale();
    let amount = |value: f64| -> Result<Phrase> {
        let unit = results.series()?.unit;
        Ok(match time_scale {
            // History is not known to two decimals, and its chart shows one.
            TimeScale::Dates(_) if scenario.what_if.is_none() || value.abs() >= SMALL => {
                unit.amount(&number::unsigned(value.abs(), 1))
            }
            _ => unsigned_amount(unit, value),
        })
    };
    let per_cent = |value: f64| Unit::Percent.amount(&format!("{value:.0}"));
    Ok(match placeholder.quantity {
        Quantity::ShockSize => {
            let shock = results.shock()?;
            let unit = scenario.model_info.shock(&shock.name)?.unit;
            size_of(shock, unit, scenario)
        }
        Quantity::ShockDuration => scenario.duration_scale.label(results.shock()?.span().count()),
        Quantity::ShockDelay => match results.shock()?.start {
            1 => return Err(Mistake::NoWait.into()),
            start => scenario.duration_scale.label(start - 1),
        },
        Quantity::Duration => scenario.duration_scale.label(quarter),
        Quantity::Date => time_scale.label(quarter),
        Quantity::Peak(_)
        | Quantity::Value(_)
        | Quantity::Difference(_)
        | Quantity::SharedValue
        | Quantity::NoMove
        | Quantity::PartValue(_)
        | Quantity::LeadingPart => amount(number_of(placeholder, answers)?)?,
        Quantity::Multiplier => {
            Unit::Own.amount(&number::unsigned(number_of(placeholder, answers)?, 2))
        }
        Quantity::PeakTime(side) => time_scale.label(results.peak(side)?.0),
        Quantity::FadeTime => time_scale.label(results.fade_quarter()?),
        Quantity::PeakRatio => {
            let other = Results { answer: &answers[placeholder.other_scenario], ..results };
            Unit::Own.amount(&format!("{:.1}", results.peak_ratio(other)?))
        }
        Quantity::ShareOfPeak => per_cent(results.per_cent_of_peak()?),
        Quantity::ShareOfTotal => per_cent(results.per_cent_of_total()?),
        Quantity::BandNearEnd => amount(results.band_distances()?[0])?,
        Quantity::BandFarEnd => amount(results.band_distances()?[1])?,
        Quantity::BandReachesZeroTime => time_scale.label(results.band_reaches_zero()?),
        Quantity::Level(course) => {
            let level = results.levels(scenario, course)?[quarter - 1];
            results.level_phrase(level.ok_or_else(|| results.error(FalseClaim::NoLevel))?)
        }
        Quantity::HighestLevel(course) => {
            results.level_phrase(results.highest(scenario, course)?.1)
        }
        Quantity::HighestLevelTime(course) => {
            time_scale.label(results.highest(scenario, course)?.0)
        }
        Quantity::People(side) => {
            let (link, (quarter, points)) = (what_if(scenario)?, results.peak(side)?);
            let people = people(&link.baseline, link.what_if.from + (quarter as i32 - 1), points);
            people.ok_or_else(|| results.error(FalseClaim::NoLabourForce))?
        }
        Quantity::EstimatedTo => {
            let last = scenario.model_info.var.as_ref().and_then(|var| var.estimated_to);
            TimeScale::Dates(last.ok_or(Mistake::NoEstimates)?).label(1)
        }
    })
}

/// The value of `placeholder` with its sign, if it is one that can be read off a chart.
pub(super) fn number_of(placeholder: &Placeholder, answers: &[Rc<Answer>]) -> Result<f64> {
    let results = Results { placeholder, answer: &answers[placeholder.scenario] };
    let other = Results { answer: &answers[placeholder.other_scenario], ..results };
    let claim = |value: f64, holds: bool, claim: FalseClaim| {
        if holds { Ok(value) } else { Err(results.error(claim)) }
    };
    let quarter = placeholder.quarter;
    match placeholder.quantity {
        Quantity::Peak(side) => Ok(results.peak(side)?.1),
        Quantity::PeakTime(side) => Ok(results.peak(side)?.0 as f64),
        Quantity::Value(side) => results.value(side),
        Quantity::PartValue(side) => results.part_value(side),
        Quantity::Difference(side) => {
            let difference = results.now()? - other.now()?;
            claim(
                difference,
                side.sign() * difference > UNSEEN,
                FalseClaim::NotOnSideOfOther { side, quarter },
            )
        }
        Quantity::SharedValue => {
            let is_same = (results.now()? - other.now()?).abs() <= UNSEEN;
            claim(results.now()?, is_same, FalseClaim::NotSame { quarter })
        }
        Quantity::NoMove => {
            claim(0.0, results.now()?.abs() <= UNSEEN, FalseClaim::Moves { quarter })
        }
        Quantity::Multiplier => {
            let size = results.shock()?.size.filter(|it| *it != 0.0).ok_or(Mistake::NoShock)?;
            Ok(results.now()? / size.abs())
        }
        Quantity::LeadingPart => {
            let own = results.part()?.values[quarter - 1];
            let mut parts =
                results.answer.split(&placeholder.variable).into_iter().flat_map(|it| &it.parts);
            let leads = parts
                .all(|it| it.name == placeholder.part || it.values[quarter - 1].abs() < own.abs());
            claim(own, leads, FalseClaim::PartNotLargest { part: placeholder.part.clone() })
        }
        _ => Err(Mistake::NotOnChart.into()),
    }
}

/// A shock's largest size, with its unit. That of a what-if is a gap between two rates, and is rounded.
pub(super) fn size_of(shock: &Shock, unit: Unit, scenario: &GuideScenario) -> Phrase {
    match scenario.what_if {
        Some(_) => unsigned_amount(unit, shock.largest_size()),
        None if unit == Unit::StandardDeviations => {
            Phrase::new("usual-size").number("amount", number::exact(shock.largest_size().abs()))
        }
        None => unit.amount(&number::exact(shock.largest_size())),
    }
}

fn what_if(scenario: &GuideScenario) -> Result<&WhatIfLink> {
    scenario.what_if.as_ref().ok_or_else(|| Mistake::NotAWhatIf.into())
}

/// `value` with its unit and without its sign. It has two decimals, as a chart's label has, unless
/// it would then read as zero.
pub(super) fn unsigned_amount(unit: Unit, value: f64) -> Phrase {
    let decimals = if value.abs() < 0.005 { number::decimals_for(value) } else { 2 };
    unit.amount(&number::unsigned(value.abs(), decimals))
}

/// One scenario's results for a placeholder's variable. Quarters are counted from 1.
#[derive(Clone, Copy)]
struct Results<'a> {
    placeholder: &'a Placeholder,
    answer: &'a Answer,
}

impl<'a> Results<'a> {
    fn shock(self) -> Result<&'a Shock> {
        self.answer.outcome.scenario.shocks.first().ok_or_else(|| Mistake::NoShock.into())
    }

    fn series(self) -> Result<&'a Series> {
        let series = self.answer.series(&self.placeholder.variable);
        series.ok_or_else(|| self.error(FalseClaim::Missing))
    }

    fn part(self) -> Result<&'a Part> {
        let Placeholder { variable, part, .. } = self.placeholder;
        let found = self.answer.split(variable).and_then(|split| split.part(part));
        found.ok_or_else(|| self.error(FalseClaim::NoPart { part: part.clone() }))
    }

    fn band(self) -> Result<&'a Band> {
        let band = self.answer.outcome.band(&self.placeholder.variable);
        band.ok_or_else(|| self.error(FalseClaim::NoBand))
    }

    /// The first quarter in which the variable is furthest from its baseline on one side, and its
    /// value then.
    fn peak(self, side: Side) -> Result<(usize, f64)> {
        let series = self.series()?;
        let values = series.values.iter().map(|value| (side.sign() * value).max(0.0)).collect();
        match (Series { values, ..series.clone() }).largest() {
            (quarter, distance) if distance > FLAT => Ok((quarter, series.values[quarter - 1])),
            _ => Err(self.error(FalseClaim::NeverOnSide(side))),
        }
    }

    fn levels(self, scenario: &GuideScenario, course: Course) -> Result<Vec<Option<f64>>> {
        let link = what_if(scenario)?;
        let levels = LevelSeries::new(self.series()?, &link.baseline, link.what_if.from)?;
        Ok(if course == Course::WhatIf { levels.values } else { levels.baseline })
    }

    /// The first quarter in which the level is highest, and that level.
    fn highest(self, scenario: &GuideScenario, course: Course) -> Result<(usize, f64)> {
        let highest = highest_level(&self.levels(scenario, course)?);
        highest.map(|(at, level)| (at + 1, level)).ok_or_else(|| self.error(FalseClaim::NoLevel))
    }

    fn level_phrase(self, level: f64) -> Phrase {
        let variable = &self.placeholder.variable;
        let unit = if is_rate(variable) { Unit::Percent } else { Unit::Own };
        unit.amount(&number::unsigned(level, if variable == POLICY_RATE { 2 } else { 1 }))
    }

    fn fade_quarter(self) -> Result<usize> {
        let series = self.series()?;
        let (peak_quarter, peak) = series.largest();
        match series.values[peak_quarter..].iter().position(|value| value / peak <= 0.5) {
            Some(later) => Ok(peak_quarter + 1 + later),
            None => Err(self.error(FalseClaim::DoesNotFade)),
        }
    }

    /// The variable's move in the placeholder's quarter.
    fn now(self) -> Result<f64> {
        self.series()?.at(self.placeholder.quarter).ok_or_else(|| self.error(FalseClaim::Missing))
    }

    fn value(self, side: Side) -> Result<f64> {
        let quarter = self.placeholder.quarter;
        let value = self.series()?.at(quarter).filter(|value| side.sign() * value > FLAT);
        value.ok_or_else(|| self.error(FalseClaim::NotOnSide { side, quarter }))
    }

    fn peak_ratio(self, other: Self) -> Result<f64> {
        let ratio = self.series()?.largest().1 / other.series()?.largest().1;
        if ratio.is_finite() && ratio > 1.0 {
            Ok(ratio)
        } else {
            Err(self.error(FalseClaim::NotLarger))
        }
    }

    /// The part's share of all the parts together, in the quarter of the variable's largest move.
    fn per_cent_of_peak(self) -> Result<f64> {
        let Placeholder { variable, part, .. } = self.placeholder;
        let split = self.answer.split(variable).ok_or_else(|| self.error(FalseClaim::NoSplit))?;
        let index = split.total.largest().0 - 1;
        let whole: f64 = split.parts.iter().map(|part| part.values[index]).sum();
        match split.part(part).map(|part| part.values[index] / whole) {
            Some(share) if (0.0..=1.0).contains(&share) => Ok(100.0 * share),
            _ => Err(self.error(FalseClaim::NoShare { part: part.clone() })),
        }
    }

    fn per_cent_of_total(self) -> Result<f64> {
        let size = |part: &Part| part.values.iter().map(|value| value.abs()).sum::<f64>();
        let split = self.answer.split(&self.placeholder.variable);
        let total: f64 = split.iter().flat_map(|split| &split.parts).map(size).sum();
        Ok(100.0 * size(self.part()?) / total.max(FLAT))
    }

    fn part_value(self, side: Side) -> Result<f64> {
        let part = self.part()?;
        match part.values.get(self.placeholder.quarter - 1) {
            Some(&value) if side.sign() * value > FLAT => Ok(value),
            _ => Err(self.error(FalseClaim::PartOnOtherSide { part: part.name.clone() })),
        }
    }

    /// How far the band's nearer and farther end are from the baseline. Both must be on one side.
    fn band_distances(self) -> Result<[f64; 2]> {
        let (band, index) = (self.band()?, self.placeholder.quarter - 1);
        let (low, high) = (band.low[index], band.high[index]);
        if low * high > 0.0 {
            Ok([low.abs().min(high.abs()), low.abs().max(high.abs())])
        } else {
            Err(self.error(FalseClaim::BandIncludesZero))
        }
    }

    /// The first quarter in which the band includes the baseline, which must not be quarter 1.
    fn band_reaches_zero(self) -> Result<usize> {
        let band = self.band()?;
        match band.low.iter().zip(&band.high).position(|(low, high)| low * high <= 0.0) {
            Some(index @ 1..) => Ok(index + 1),
            _ => Err(self.error(FalseClaim::BandNeverWidensToZero)),
        }
    }

    fn error(self, claim: FalseClaim) -> Diagnostic {
        Mistake::FalseClaim { variable: self.placeholder.variable.clone(), claim }.into()
    }
}
