//! A household's payment, debt, savings and wage with and without the change: as sentences and as charts.

use std::rc::Rc;

use midlun_api::{Result, find, number};
use midlun_charts::{Axis, Mark, ThemeColour, TimeScale, Timeline, Trace};
use midlun_i18n::{Phrase, Words};

use super::field::Field;
use super::loan::{Instalment, LoanKind, Terms, instalments};
use super::outlook::{Course, Outlook};
use super::state::Household;
use crate::shared::DatedChart;

/// An axis has this share of its range to spare on each side.
const HEADROOM: f64 = 0.1;
/// A larger amount would not fit beside an axis, and is shown in thousands or millions.
const LARGEST_TICK: f64 = 2000.0;
/// Wages and prices often move together. If less than this share of the wage is left between them, its
/// direction and its date are an accident.
const NEGLIGIBLE_SHARE: f64 = 0.001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Payment,
    Debt,
    /// What the savings would buy, with their interest, at the prices of the start.
    Savings,
    /// What a month's pay would buy, at the prices of the start.
    Wage,
}

pub struct Prospects<'a> {
    household: &'a Household,
    outlook: &'a Outlook,
    /// With the change, and without it.
    courses: [Course; 2],
    words: &'a Words,
}

/// A measure in the quarter in which the change matters most to it, as whole amounts.
struct LargestEffect {
    quarter: usize,
    with: f64,
    without: f64,
}

impl Measure {
    pub const ALL: [Self; 4] = [Self::Payment, Self::Debt, Self::Savings, Self::Wage];

    /// The measure's name in guides and messages.
    pub fn name(self) -> &'static str {
        ["payment", "debt", "savings", "wage"][self as usize]
    }

    pub(crate) fn find(typed: &str) -> Result<Self> {
        Ok(Self::ALL[find("household's chart", typed, Self::ALL.map(Self::name))?])
    }

    pub fn is_of_loan(self) -> bool {
        matches!(self, Self::Payment | Self::Debt)
    }

    /// The measure on which the change shows first, in this kind of loan.
    pub fn usual(kind: LoanKind) -> Self {
        if matches!(kind, LoanKind::Variable | LoanKind::Fixed) {
            Self::Payment
        } else {
            Self::Debt
        }
    }

    /// The fields that are the measure's own.
    pub fn fields(self, kind: LoanKind) -> Vec<Field> {
        match self {
            Self::Savings => vec![Field::Savings, Field::SavingsRate],
            Self::Wage => vec![Field::Wage],
            _ if kind == LoanKind::Fixed => {
                vec![Field::Loan, Field::Years, Field::Rate(kind), Field::FixedYears]
            }
            _ => vec![Field::Loan, Field::Years, Field::Rate(kind)],
        }
    }

    pub fn label(self, words: &Words) -> String {
        words.get(&format!("household-measure.{}", self.name()))
    }
}

impl<'a> Prospects<'a> {
    pub fn new(household: &'a Household, outlook: &'a Outlook, words: &'a Words) -> Self {
        let courses = outlook.courses(household.figures.get(Field::Inflation));
        Self { household, outlook, courses, words }
    }

    /// Says which loan the lessons are about.
    pub fn introduction(&self) -> Phrase {
        Phrase::new("household.example")
            .text("loan", self.household.settings.money(self.figure(Field::Loan), self.words))
            .phrase("time", TimeScale::Years.label(4 * self.figure(Field::Years) as usize))
    }

    /// What the change does to a loan of this kind, with its markup.
    pub fn lesson(&self, kind: LoanKind) -> String {
        let effect = self.largest_effect(kind, Measure::usual(kind));
        let lesson = match kind {
            LoanKind::Fixed => {
                let years = self.figure(Field::FixedYears).min(self.figure(Field::Years));
                Phrase::new("household-lesson.fixed")
                    .phrase("time", TimeScale::Years.label(4 * years as usize))
            }
            _ if effect.with == effect.without => Phrase::new("household-lesson.none"),
            _ => self.with_effect(&format!("household-lesson.{}", kind.name()), &effect),
        };
        self.words.say(&lesson)
    }

    /// A measure's largest difference, with its sign, and then when that is and between which amounts.
    pub fn figures(&self, kind: LoanKind, measure: Measure) -> [String; 2] {
        let effect = self.largest_effect(kind, measure);
        let ids = match (effect.with - effect.without).abs() {
            0.0 => ["household-same", "household-same.detail"],
            size if measure == Measure::Wage && size < NEGLIGIBLE_SHARE * effect.without => {
                ["household-same.nearly", "household-same.within"]
            }
            _ => ["household-effect", "household-effect.detail"],
        };
        ids.map(|id| self.words.say(&self.with_effect(id, &effect)))
    }

    pub fn chart(&self, kind: LoanKind, measure: Measure) -> DatedChart {
        let (words, amounts) = (self.words, self.amounts(kind, measure));
        let largest = amounts.iter().flatten().copied().fold(0.0, f64::max);
        let thousands = (0..3).take_while(|it| largest / 1000_f64.powi(*it) > LARGEST_TICK).count();
        let divisor = 1000_f64.powi(thousands as i32);
        let names = &self.outlook.names;
        let styles = [
            (&names.what_if, ThemeColour::Current, Mark::Line),
            (&names.baseline, ThemeColour::Plain, Mark::Dashes),
        ];
        let trace = |((name, colour, mark), amounts): ((&String, ThemeColour, Mark), &Vec<f64>)| {
            let values = amounts.iter().map(|it| Some(it / divisor)).collect();
            Trace { name: name.clone(), mark, colour, values }
        };
        let mut timeline = Timeline {
            time_scale: self.outlook.time_scale(),
            traces: styles.into_iter().zip(&amounts).map(trace).collect(),
            default_cursor: Some(self.largest_effect(kind, measure).quarter - 1),
            decimals: Some(if largest / divisor < 100.0 { 2 } else { 1 }),
            has_labels: true,
            ..Timeline::default()
        };
        let [low, high] = timeline.extent();
        let spare = HEADROOM * (high - low);
        timeline.held_axis = Some(Axis::around((low - spare).max(0.0), high + spare));
        let multiple = words.say(&Phrase::new("household-unit").number("power", 3 * thousands));
        let unit = self.household.settings.in_currency(&multiple, words);
        DatedChart {
            name: measure.name().to_owned(),
            label: measure.label(words),
            unit,
            timeline: Rc::new(timeline),
        }
    }

    /// The assumptions that a reader can change.
    pub fn assumed_fields(&self) -> &'static [Field] {
        if self.outlook.assumes_inflation() {
            &[Field::PassThrough, Field::Inflation]
        } else {
            &[Field::PassThrough]
        }
    }

    /// Every assumption, in sentences.
    pub fn assumptions(&self) -> String {
        let assumed = self.assumed_fields().iter().map(|&field| {
            Phrase::new(format!("household-assumes.{}", field.name()))
                .text("value", self.household.print(field, self.words))
        });
        Vec::from_iter(assumed.chain(self.outlook.assumptions()).map(|it| self.words.say(&it)))
            .join(" ")
    }

    /// The figures that a measure is worked out from, as a sentence.
    pub fn description(&self, kind: LoanKind, measure: Measure) -> String {
        let (household, words) = (self.household, self.words);
        let field = |field: Field| {
            let value = if field.is_amount() {
                household.settings.money(self.figure(field), words)
            } else {
                format!("{}\u{a0}{}", household.print(field, words), household.unit(field, words))
            };
            format!("{}: {value}", words.get(&format!("household-field.{}", field.name())))
        };
        let kind_name = if measure.is_of_loan() {
            Some(words.get(&format!("household-kind.{}", kind.name())))
        } else {
            None
        };
        Vec::from_iter(kind_name.into_iter().chain(measure.fields(kind).into_iter().map(field)))
            .join(" · ")
    }

    /// A measure at the end of each quarter: with the change, and without it.
    pub fn amounts(&self, kind: LoanKind, measure: Measure) -> [Vec<f64>; 2] {
        self.courses.each_ref().map(|course| {
            let quarters = 1..course.prices.len();
            match measure {
                Measure::Payment | Measure::Debt => {
                    let all = self.instalments(kind, course);
                    let amount = |it: &Instalment| {
                        if measure == Measure::Debt { it.debt } else { it.payment }
                    };
                    all.iter().skip(2).step_by(3).map(amount).collect()
                }
                Measure::Savings => {
                    let mut balance = self.figure(Field::Savings);
                    let saved = |at: usize| {
                        balance *=
                            (1.0 + self.rate(Field::SavingsRate, course.rate[at]) / 1200.0).powi(3);
                        balance / course.prices[at]
                    };
                    quarters.map(saved).collect()
                }
                Measure::Wage => quarters
                    .map(|at| self.figure(Field::Wage) * course.wages[at] / course.prices[at])
                    .collect(),
            }
        })
    }

    fn instalments(&self, kind: LoanKind, course: &Course) -> Vec<Instalment> {
        let (field, fixed_months) =
            (Field::Rate(kind), 12 * self.figure(Field::FixedYears) as usize);
        let terms = |month: usize| {
            let (quarter, share) = (month / 3 + 1, (month % 3 + 1) as f64 / 3.0);
            let following = |it: &[f64]| Terms {
                rate: self.figure(field),
                index: it[quarter - 1] * (it[quarter] / it[quarter - 1]).powf(share),
            };
            let set_in =
                |quarter: usize| Terms { rate: self.rate(field, course.rate[quarter]), index: 1.0 };
            match kind {
                LoanKind::Fixed if month < fixed_months => set_in(0),
                LoanKind::Variable | LoanKind::Fixed => set_in(quarter),
                LoanKind::Indexed => following(&course.prices),
                LoanKind::Foreign => following(&course.currency),
            }
        };
        let months = 0..3 * (course.rate.len() - 1);
        instalments(
            self.figure(Field::Loan),
            12 * self.figure(Field::Years) as usize,
            months.map(terms),
        )
    }

    /// The rate in `field`, once the policy rate has moved by so many `points`. It is never below zero.
    fn rate(&self, field: Field, points: f64) -> f64 {
        (self.figure(field) + self.figure(Field::PassThrough) / 100.0 * points).max(0.0)
    }

    fn largest_effect(&self, kind: LoanKind, measure: Measure) -> LargestEffect {
        let [with, without] = self.amounts(kind, measure);
        let size = |at: &usize| (with[*at] - without[*at]).abs().round() as u64;
        // Of quarters in which it is equally large, the first is taken.
        let at = (0..with.len()).rev().max_by_key(size).unwrap_or(0);
        LargestEffect { quarter: at + 1, with: with[at].round(), without: without[at].round() }
    }

    fn with_effect(
        &self,
        id: &str,
        &LargestEffect { quarter, with, without }: &LargestEffect,
    ) -> Phrase {
        let (money, time_scale) =
            (|it: f64| self.household.settings.money(it, self.words), self.outlook.time_scale());
        let when = match (time_scale, quarter) {
            (TimeScale::Years, 1) => Phrase::new("when.at-once"),
            _ => time_scale.when(quarter),
        };
        Phrase::new(id)
            .text("direction", number::direction(with - without))
            .text("amount", money(with - without))
            .text("with", money(with))
            .text("without", money(without))
            .phrase("when", when)
    }

    fn figure(&self, field: Field) -> f64 {
        self.household.figures.get(field)
    }
}
