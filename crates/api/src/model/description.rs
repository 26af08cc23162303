//! What the Models screen shows: a model's equations, and how its results compare with its paper's.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

/// The part that takes no solving: the model in words, and its equations and symbols as MathML.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelEquations {
    pub purpose: Option<String>,
    pub departures: Vec<String>,
    pub equations: Vec<TypesetEquation>,
    pub variables: Vec<Symbol>,
    pub exogenous: Vec<Symbol>,
    pub parameters: Vec<Symbol>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TypesetEquation {
    /// The equation's number in the paper.
    pub number: Option<String>,
    pub title: String,
    /// The equation, and then each local variable that it uses. Empty if the equation, or the model
    /// up to it, is too long to typeset.
    pub math: Vec<String>,
    /// The name by which a channel's link refers to the equation.
    pub reference: String,
    /// The beginning of the equation, as it would be typed.
    pub text: String,
}

/// A variable or a parameter, as the legend under the equations lists it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symbol {
    pub name: String,
    pub math: String,
    pub label: Option<String>,
    /// Only a parameter has a value and an origin.
    pub value: Option<f64>,
    pub origin: Option<ParameterOrigin>,
}

/// Where a parameter's value came from, in a model whose paper does not give them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ParameterOrigin {
    Printed,
    Estimated,
    Assumed,
}

/// The part that is computed by solving the model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelDescription {
    /// Whether the model has one stable solution. `None` if its roots cannot be found, or if nobody
    /// in it looks ahead, so that there are no paths to choose among.
    pub verdict: Option<Phrase>,
    pub comparisons: Vec<PaperComparison>,
    pub tables: Vec<CheckedTable>,
}

/// A response that the paper reports, beside Midlun's value for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperComparison {
    pub shock: String,
    /// The size of the paper's shock, if that is not the shock's default size.
    pub shock_size: Option<f64>,
    pub variable: String,
    pub section: String,
    pub printed: String,
    pub value: f64,
    pub quarter: usize,
    /// Whether the paper gives a size, and not only a sign or a timing.
    pub is_size: bool,
    /// Whether the figure is how long the response keeps its sign, so that only `quarter` matters.
    pub is_spell: bool,
    /// Whether `value` is a multiple of the response to another shock.
    pub is_ratio: bool,
    pub agrees: bool,
    /// What users are told about a figure that the model does not reproduce.
    pub difference: Option<String>,
}

/// A table of moments, variance shares or estimates from the paper, beside Midlun's values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedTable {
    pub title: String,
    pub note: Option<String>,
    pub statistic: Statistic,
    /// The gap that counts as agreeing. For `Sd` it is a fraction of the printed figure, for `Means`
    /// a number of the paper's standard deviations, and otherwise it is in the figure's own unit.
    pub within: f64,
    /// The index of a group to leave out. The other shares, the paper's too, are rescaled without it.
    pub without: Option<usize>,
    pub rows: Vec<CheckedRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedRow {
    /// A variable, or in a table of `Means` a parameter.
    pub variable: String,
    /// The horizon of a `Share`, in quarters.
    pub horizon: Option<usize>,
    /// One cell, or in a table of `Shares` one for each group of shocks.
    pub cells: Vec<CheckedCell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedCell {
    pub printed: f64,
    /// `None` if the variable has no such figure in Midlun.
    pub value: Option<f64>,
    pub agrees: bool,
}

/// What a published table reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Statistic {
    Sd,
    Autocorrelation,
    /// Each group's share of a variance.
    Shares,
    /// The share of a few groups together, at one horizon.
    Share,
    /// Posterior means.
    Means,
}

/// How many of a paper's figures Midlun reproduces. A sign is far easier to get right than a size,
/// so the two are counted apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Agreement {
    pub sizes: Tally,
    /// The figures that are only a sign or a timing.
    pub signs: Tally,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub agreeing: usize,
    pub count: usize,
}

impl Agreement {
    /// Every figure in a table is a size.
    pub fn of(comparisons: &[PaperComparison], tables: &[CheckedTable]) -> Self {
        let mut agreement = Self::default();
        let mut add = |is_size: bool, agrees: bool| {
            let tally = if is_size { &mut agreement.sizes } else { &mut agreement.signs };
            tally.agreeing += usize::from(agrees);
            tally.count += 1;
        };
        for comparison in comparisons {
            add(comparison.is_size, comparison.agrees);
        }
        for cell in tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells) {
            add(true, cell.agrees);
        }
        agreement
    }
}

impl ParameterOrigin {
    pub const ALL: [Self; 3] = [Self::Printed, Self::Estimated, Self::Assumed];

    pub fn name(self) -> &'static str {
        ["printed", "estimated", "assumed"][self as usize]
    }
}
