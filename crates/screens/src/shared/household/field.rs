//! The figures that describe a household, and the values that each may have.

use midlun_api::{Diagnostic, Result, find, number};
use midlun_i18n::Phrase;

use super::loan::LoanKind;
use super::typed_amount;

const MAX_AMOUNT: f64 = 1e10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Loan,
    Years,
    /// The loan's rate, in per cent a year.
    Rate(LoanKind),
    /// How long a fixed rate lasts.
    FixedYears,
    Savings,
    SavingsRate,
    /// The pay for one month.
    Wage,
    /// The per cent of a move in the policy rate that reaches loans and savings.
    PassThrough,
    /// The inflation that there would be anyway, where no baseline gives it.
    Inflation,
}

/// A value for each field.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Figures([f64; Field::ALL.len()]);

impl Field {
    pub(super) const ALL: [Self; 12] = [
        Self::Loan,
        Self::Years,
        Self::Rate(LoanKind::Variable),
        Self::Rate(LoanKind::Fixed),
        Self::Rate(LoanKind::Indexed),
        Self::Rate(LoanKind::Foreign),
        Self::FixedYears,
        Self::Savings,
        Self::SavingsRate,
        Self::Wage,
        Self::PassThrough,
        Self::Inflation,
    ];

    /// The field's name in files, links and messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Loan => "loan",
            Self::Years => "years",
            Self::Rate(kind) => {
                ["variable_rate", "fixed_rate", "indexed_rate", "foreign_rate"][kind as usize]
            }
            Self::FixedYears => "fixed_years",
            Self::Savings => "savings",
            Self::SavingsRate => "savings_rate",
            Self::Wage => "wage",
            Self::PassThrough => "pass_through",
            Self::Inflation => "inflation",
        }
    }

    pub(super) fn find(typed: &str) -> Result<Self> {
        Ok(Self::ALL[find("setting", typed, Self::ALL.map(Self::name))?])
    }

    pub(super) fn is_amount(self) -> bool {
        matches!(self, Self::Loan | Self::Savings | Self::Wage)
    }

    /// Reads what a reader has typed. A unit after the number is passed over.
    pub(super) fn parse(self, typed: &str) -> Result<f64> {
        if self.is_amount() {
            return self.check(typed_amount::parse(typed)?);
        }
        let bare =
            typed.trim_end_matches(|c: char| c.is_alphabetic() || c.is_whitespace() || c == '%');
        self.check(number::parse(bare).map_err(|_| Diagnostic::not_a_number(typed))?)
    }

    /// `value`, if the field may have it. An amount is rounded to a whole one.
    pub(super) fn check(self, value: f64) -> Result<f64> {
        let (id, low, high) = match self {
            Self::Loan | Self::Savings | Self::Wage => ("household-limit.amount", 1.0, MAX_AMOUNT),
            Self::Years => ("household-limit.years", 1.0, 50.0),
            Self::FixedYears => ("household-limit.years", 1.0, 30.0),
            Self::Rate(_) | Self::SavingsRate | Self::Inflation => {
                ("household-limit.rate", 0.0, 50.0)
            }
            Self::PassThrough => ("household-limit.rate", 0.0, 200.0),
        };
        let is_whole = value.fract() == 0.0 || !matches!(self, Self::Years | Self::FixedYears);
        if (low..=high).contains(&value) && is_whole {
            return Ok(if self.is_amount() { value.round() } else { number::tidy(value) });
        }
        Err(Phrase::new(id).number("low", low).phrase("high", number::grouped(high as u64)).into())
    }

    fn index(self) -> usize {
        Self::ALL.iter().position(|it| *it == self).unwrap_or(0)
    }
}

impl Figures {
    pub(super) fn get(&self, field: Field) -> f64 {
        self.0[field.index()]
    }

    pub(super) fn set(&mut self, field: Field, value: f64) {
        self.0[field.index()] = value;
    }
}
