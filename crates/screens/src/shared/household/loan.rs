//! An annuity loan, month by month.
//!
//! With a debt D, a monthly rate r and n months left, the payment is D r / (1 − (1 + r)^−n). It is
//! worked out afresh each month, so the debt ends at zero however the rate or the debt has moved.

use midlun_api::{Result, find};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoanKind {
    /// The rate follows the central bank's.
    Variable,
    /// The rate is fixed for a time, and then variable.
    Fixed,
    /// The rate is fixed, and the debt follows consumer prices.
    Indexed,
    /// The rate is fixed, and the debt follows the price of foreign currency.
    Foreign,
}

/// What a loan meets in one month.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Terms {
    /// The rate, in per cent a year.
    pub(super) rate: f64,
    /// What the debt follows, at the month's end. It is 1 when the loan begins.
    pub(super) index: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Instalment {
    pub(super) payment: f64,
    /// What is owed after the payment.
    pub(super) debt: f64,
}

impl LoanKind {
    pub const ALL: [Self; 4] = [Self::Variable, Self::Fixed, Self::Indexed, Self::Foreign];

    /// The kind's name in files, links and messages.
    pub fn name(self) -> &'static str {
        ["variable", "fixed", "indexed", "foreign"][self as usize]
    }

    pub(crate) fn find(typed: &str) -> Result<Self> {
        Ok(Self::ALL[find("kind of loan", typed, Self::ALL.map(Self::name))?])
    }
}

/// An instalment for each month of `terms`, on a loan of `amount` that runs for so many `months`.
pub(super) fn instalments(
    amount: f64,
    months: usize,
    terms: impl Iterator<Item = Terms>,
) -> Vec<Instalment> {
    // The debt is kept in units of the index.
    let mut debt = amount;
    let pay = |(month, Terms { rate, index }): (usize, Terms)| {
        if month >= months {
            return Instalment::default();
        }
        let (rate, left) = (rate / 1200.0, (months - month) as f64);
        let share = if rate == 0.0 { 1.0 / left } else { rate / -(-left * rate.ln_1p()).exp_m1() };
        let payment = share * debt;
        debt += rate * debt - payment;
        Instalment { payment: payment * index, debt: debt * index }
    };
    terms.enumerate().map(pay).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steady(rate: f64) -> Vec<Instalment> {
        instalments(40e6, 480, (0..490).map(|_| Terms { rate, index: 1.0 }))
    }

    #[test]
    fn an_annuity_is_level_and_ends_at_zero() {
        for (rate, payment) in
            [(9.0, 308_545.0), (10.0, 339_658.0), (0.0, 83_333.0), (1e-13, 83_333.0)]
        {
            let all = steady(rate);
            assert!(all[..480].iter().all(|it| it.payment.round() == payment), "{rate}");
            assert!(all[478].debt > 80_000.0 && all[479].debt.abs() < 1e-3, "{rate}");
            assert_eq!(all[480], Instalment::default());
        }
    }

    #[test]
    fn an_indexed_loan_follows_the_price_level_and_ends_at_zero() {
        let index = |month: usize| {
            1.04_f64.powf((month + 1) as f64 / 12.0) * if month > 30 { 1.1 } else { 1.0 }
        };
        let all = instalments(40e6, 480, (0..480).map(|at| Terms { rate: 4.5, index: index(at) }));
        // The same loan as a lender keeps it: the debt is raised by prices, then bears interest, then is paid.
        let (rate, mut debt, mut before) = (0.00375_f64, 40e6, 1.0);
        let first = debt * rate / (1.0 - (1.0 + rate).powi(-480));
        for (month, instalment) in all.iter().enumerate() {
            debt = debt * index(month) / before * (1.0 + rate) - first * index(month);
            before = index(month);
            assert!((instalment.payment - first * index(month)).abs() < 1e-3);
            assert!((instalment.debt - debt).abs() < 1e-2);
        }
        assert!(all[59].debt > 40e6 && all[479].debt.abs() < 1e-3);
    }
}
