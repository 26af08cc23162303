//! A number in an explainer's text, written as `{low rise inflation}`.
//!
//! The sentence around a blank says "below" or "above", and the blank gives only the amount. So its
//! name claims the sign too, and it fails if the model does not bear that out.

use std::rc::Rc;

use midlun_charts::Clock;
use midlun_lab::Answer;
use midlun_scenario::{DIRECT, Error, FLAT, Part, Series, Unit, find, number};
use midlun_words::Phrase;

use crate::explainer::Case;

/// Each blank's name, and what follows it.
const FORMS: [(&str, &str); 20] = [
    ("size", "SCENARIO"),
    ("length", "SCENARIO"),
    ("wait", "SCENARIO"),
    ("time", "QUARTER"),
    ("low", "SCENARIO VARIABLE"),
    ("high", "SCENARIO VARIABLE"),
    ("low-time", "SCENARIO VARIABLE"),
    ("high-time", "SCENARIO VARIABLE"),
    ("fade-time", "SCENARIO VARIABLE"),
    ("below", "SCENARIO VARIABLE QUARTER"),
    ("above", "SCENARIO VARIABLE QUARTER"),
    ("share", "SCENARIO VARIABLE CHANNEL"),
    ("date", "SCENARIO QUARTER"),
    ("weight", "SCENARIO VARIABLE CHANNEL"),
    ("adds", "SCENARIO VARIABLE CHANNEL QUARTER"),
    ("takes", "SCENARIO VARIABLE CHANNEL QUARTER"),
    ("least", "SCENARIO VARIABLE QUARTER"),
    ("most", "SCENARIO VARIABLE QUARTER"),
    ("doubt-time", "SCENARIO VARIABLE"),
    ("times", "SCENARIO VARIABLE OTHER-SCENARIO"),
];

/// The fields that its form lacks are left at their defaults.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Blank {
    name: &'static str,
    /// Places among the explainer's cases.
    case: usize,
    other: usize,
    variable: String,
    quarter: usize,
    part: String,
}

impl Blank {
    /// Reads what stands between the brackets, and tells the `cases` what it needs of them.
    pub(crate) fn read(text: &str, cases: &mut [Case]) -> Result<Self, Error> {
        let mut given = text.split_whitespace();
        let (name, form) =
            FORMS[find("blank", given.next().unwrap_or_default(), FORMS.map(|it| it.0))?];
        if given.clone().count() != form.split(' ').count() {
            return Err(Error::File(format!("this blank is written {{{name} {form}}}")));
        }
        let mut blank = Self { name, ..Self::default() };
        for (role, typed) in form.split(' ').zip(given) {
            let case = &mut cases[blank.case];
            match role {
                "SCENARIO" => blank.case = Case::find(cases, typed)?,
                "VARIABLE" => blank.variable = case.need(typed, form.contains("CHANNEL"))?,
                "QUARTER" if name == "time" => {
                    blank.quarter = number::parse_count(
                        typed,
                        "the quarter",
                        1..=case.request.scenario.horizon,
                    )?
                }
                "QUARTER" => blank.quarter = case.quarter(typed)?,
                "CHANNEL" if case.story().is_some() => {
                    let forces =
                        || case.menu.var.iter().flat_map(|it| &it.forces).map(|it| &*it.name);
                    forces()
                        .nth(find("force", typed, forces())?)
                        .unwrap_or_default()
                        .clone_into(&mut blank.part)
                }
                "CHANNEL" if typed == DIRECT => DIRECT.clone_into(&mut blank.part),
                "CHANNEL" => blank.part.clone_from(&case.menu.channel(typed)?.name),
                _ => {
                    blank.other = Case::find(cases, typed)?;
                    cases[blank.other].need(&blank.variable, false)?;
                }
            }
        }
        Ok(blank)
    }

    pub(crate) fn fill(&self, cases: &[Case], answers: &[Rc<Answer>]) -> Result<Phrase, Error> {
        let answer = &answers[self.case];
        let shock = || {
            answer
                .outcome
                .scenario
                .shocks
                .first()
                .ok_or_else(|| Error::File("history has no shock".to_owned()))
        };
        let clock = if self.name == "time" { Clock::Years } else { cases[self.case].clock() };
        let time = |quarter: usize| clock.tell(quarter);
        // History is not known to two decimals, and its chart has one.
        let amount = |unit: Unit, value: f64| match clock {
            Clock::Dates(_) => unit.amount(&number::unsigned(value.abs(), 1)),
            _ => amount(unit, value),
        };
        let series = |case: usize| {
            answers[case].series(&self.variable).ok_or_else(|| self.untrue("is missing"))
        };
        let sign =
            if matches!(self.name, "low" | "low-time" | "below" | "takes") { -1.0 } else { 1.0 };
        Ok(match self.name {
            "size" => {
                let unit = cases[self.case].menu.shock(&shock()?.name)?.unit;
                unit.amount(&number::exact(shock()?.size.unwrap_or_default().abs()))
            }
            "length" => time(shock()?.span().count()),
            "wait" if shock()?.start == 1 => {
                return Err(Error::File(
                    "there is no wait: this shock starts in quarter 1".to_owned(),
                ));
            }
            "wait" => time(shock()?.start - 1),
            "time" | "date" => time(self.quarter),
            "low-time" | "high-time" => time(self.furthest(series(self.case)?, sign)?),
            "low" | "high" => {
                let series = series(self.case)?;
                amount(series.unit, series.values[self.furthest(series, sign)? - 1])
            }
            "below" | "above" => {
                let series = series(self.case)?;
                let value = series.at(self.quarter).filter(|value| sign * value > FLAT);
                let side = format!("is not {} its baseline in quarter {}", self.name, self.quarter);
                amount(series.unit, value.ok_or_else(|| self.untrue(&side))?)
            }
            "fade-time" => {
                let series = series(self.case)?;
                let (from, peak) = series.largest();
                let after = series.values[from..].iter().position(|value| value / peak <= 0.5);
                time(
                    from + 1
                        + after.ok_or_else(|| {
                            self.untrue("does not come halfway back within the horizon")
                        })?,
                )
            }
            "share" => Unit::Percent.amount(&format!("{:.0}", 100.0 * self.share(answer)?)),
            "weight" => {
                let size = |part: &Part| part.values.iter().map(|it| it.abs()).sum::<f64>();
                let all: f64 =
                    answer.split(&self.variable).iter().flat_map(|it| &it.parts).map(size).sum();
                Unit::Percent
                    .amount(&format!("{:.0}", 100.0 * size(self.part(answer)?) / all.max(FLAT)))
            }
            "adds" | "takes" => {
                let value = self
                    .part(answer)?
                    .values
                    .get(self.quarter - 1)
                    .filter(|value| sign * **value > FLAT);
                let untrue =
                    || self.untrue(&format!("is not moved that way by `{}` then", self.part));
                amount(series(self.case)?.unit, *value.ok_or_else(untrue)?)
            }
            "least" | "most" => {
                let [low, high] = self.band(answer)?[self.quarter - 1];
                let value = (low * high > 0.0).then(|| {
                    if self.name == "least" {
                        low.abs().min(high.abs())
                    } else {
                        low.abs().max(high.abs())
                    }
                });
                amount(
                    series(self.case)?.unit,
                    value.ok_or_else(|| {
                        self.untrue("has a band that reaches both sides of its baseline then")
                    })?,
                )
            }
            "doubt-time" => {
                let sure = self
                    .band(answer)?
                    .iter()
                    .position(|[low, high]| low * high <= 0.0)
                    .filter(|&at| at > 0);
                time(1 + sure.ok_or_else(|| self.untrue("has no band that starts on one side of its baseline and later reaches both"))?)
            }
            _ => {
                let ratio = series(self.case)?.largest().1 / series(self.other)?.largest().1;
                let ratio = Some(ratio).filter(|it| it.is_finite() && *it > 1.0);
                let ratio = ratio.ok_or_else(|| {
                    self.untrue("does not move further the same way than in the other scenario")
                })?;
                Unit::Own.amount(&format!("{ratio:.1}"))
            }
        })
    }

    /// The first quarter in which `series` is furthest from its baseline, on the side of `sign`.
    fn furthest(&self, series: &Series, sign: f64) -> Result<usize, Error> {
        let values = series.values.iter().map(|value| (sign * value).max(0.0)).collect();
        let (quarter, distance) = Series { values, ..series.clone() }.largest();
        let side = if sign < 0.0 { "below" } else { "above" };
        (distance > FLAT)
            .then_some(quarter)
            .ok_or_else(|| self.untrue(&format!("is never {side} its baseline")))
    }

    /// Of all the parts together, in the quarter of the largest move.
    fn share(&self, answer: &Answer) -> Result<f64, Error> {
        let split = answer
            .split(&self.variable)
            .ok_or_else(|| self.untrue("cannot be split by channel"))?;
        let at = split.total.largest().0 - 1;
        let whole: f64 = split.parts.iter().map(|part| part.values[at]).sum();
        let share = split.part(&self.part).map(|part| part.values[at] / whole);
        let not_a_share = format!(
            "has no share of its largest move, from 0 to 100%, that is due to `{}`",
            self.part
        );
        share.filter(|share| (0.0..=1.0).contains(share)).ok_or_else(|| self.untrue(&not_a_share))
    }

    fn part<'a>(&self, answer: &'a Answer) -> Result<&'a Part, Error> {
        let part = answer.split(&self.variable).and_then(|split| split.part(&self.part));
        part.ok_or_else(|| self.untrue(&format!("has no part that is due to `{}`", self.part)))
    }

    /// Its two ends, by quarter.
    fn band(&self, answer: &Answer) -> Result<Vec<[f64; 2]>, Error> {
        let band = answer.outcome.band(&self.variable).ok_or_else(|| self.untrue("has no band"))?;
        Ok(band.low.iter().zip(&band.high).map(|(low, high)| [*low, *high]).collect())
    }

    fn untrue(&self, fact: &str) -> Error {
        Error::File(format!("the model does not bear this out: here `{}` {fact}", self.variable))
    }
}

/// Without its sign. It has two decimals, as the chart's label has, unless it would then be zero.
pub(crate) fn amount(unit: Unit, value: f64) -> Phrase {
    let decimals = if value.abs() < 0.005 { number::decimals_for(value) } else { 2 };
    unit.amount(&number::unsigned(value.abs(), decimals))
}
