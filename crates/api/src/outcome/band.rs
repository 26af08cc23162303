//! The credible band that posterior draws put around a response.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

/// The share of the draws that a band or a credible interval holds.
pub const CREDIBLE_MASS: f64 = 0.9;
/// Nine in ten draws of a normal distribution lie within so many standard deviations.
pub const NORMAL_95TH_PERCENTILE: f64 = 1.644_853_626_951_472_2;

/// One draw's responses, by variable and then by quarter. `None` if the scenario has no solution at
/// that draw.
pub type DrawResponses = Option<Vec<Vec<f64>>>;

/// In each quarter, nine in ten of the draws' responses lie between `low` and `high`, with as many
/// above the band as below it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Band {
    pub name: String,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
}

impl Band {
    /// A band for each of `variables`, or no bands if no draw has a solution.
    pub fn around(variables: &[String], draws: &[DrawResponses]) -> Vec<Self> {
        let band = |(at, name): (usize, &String)| {
            let paths: Vec<&Vec<f64>> =
                draws.iter().flatten().filter_map(|it| it.get(at)).collect();
            let ends = |quarter: usize| {
                let mut values: Vec<f64> = paths.iter().map(|path| path[quarter]).collect();
                values.sort_unstable_by(f64::total_cmp);
                let last = values.len() - 1;
                let outside = (0.5 * (1.0 - CREDIBLE_MASS) * last as f64).round() as usize;
                (values[outside], values[last - outside])
            };
            let (low, high) = (0..paths.first()?.len()).map(ends).unzip();
            Some(Self { name: name.clone(), low, high })
        };
        variables.iter().enumerate().filter_map(band).collect()
    }

    /// Both ends of the band, in every quarter.
    pub fn ends(&self) -> impl Iterator<Item = f64> {
        self.low.iter().chain(&self.high).copied()
    }

    /// The band for a shock that is `factor` times as large.
    #[must_use]
    pub fn scaled(&self, factor: f64) -> Self {
        let [low, high] =
            if factor < 0.0 { [&self.high, &self.low] } else { [&self.low, &self.high] };
        let [low, high] = [low, high].map(|ends| ends.iter().map(|end| end * factor).collect());
        Self { name: self.name.clone(), low, high }
    }

    /// What to tell the reader if some of `draws` had no solution.
    pub fn caveat(draws: &[DrawResponses]) -> Option<Phrase> {
        match draws.iter().filter(|draw| draw.is_none()).count() {
            0 => None,
            lost => {
                Some(Phrase::new("bands-lost").number("count", lost).number("all", draws.len()))
            }
        }
    }
}
