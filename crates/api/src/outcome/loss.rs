//! How well a policy does: its loss, the trade-off between the loss's parts, and a budget's multiplier.

use serde::{Deserialize, Serialize};

use crate::scenario::Regime;

/// A quarter counts in the loss for this share of the quarter before it.
pub const DISCOUNT: f64 = 0.99;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loss {
    pub terms: Vec<LossTerm>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LossTerm {
    /// A variable, or [`crate::RATE_CHANGE`].
    pub name: String,
    pub weight: f64,
    /// The discounted sum of the squared differences from the baseline, before the weight.
    pub squares: f64,
}

/// The sum of the moves in output over the sum of those in a budget item, from the shock's start.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Multiplier {
    pub quarters: usize,
    pub value: f64,
}

/// The losses that the linearised model gives a scenario's shocks under different policies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frontier {
    /// Output or its gap, and then inflation.
    pub variables: [String; 2],
    /// Under commitment, as the weight on the first of those rises.
    pub curve: Vec<Loss>,
    /// These three are at the scenario's own weights. Discretion may have no solution.
    pub rule: Loss,
    pub commitment: Loss,
    pub discretion: Option<Loss>,
}

impl Frontier {
    /// The regimes that have a solution, with their losses.
    pub fn marks(&self) -> impl Iterator<Item = (Regime, &Loss)> {
        let discretion = self.discretion.iter().map(|loss| (Regime::Discretion, loss));
        [(Regime::Rule, &self.rule), (Regime::Commitment, &self.commitment)]
            .into_iter()
            .chain(discretion)
    }

    /// How much each of the two variables swings: the root of its discounted sum of squares.
    pub fn swings(&self, loss: &Loss) -> [f64; 2] {
        self.variables.each_ref().map(|name| loss.term(name).map_or(0.0, |it| it.squares.sqrt()))
    }

    /// The swings at every point of the curve, and at every mark.
    pub fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        let losses = self.curve.iter().chain(self.marks().map(|(_, loss)| loss));
        losses.map(|loss| self.swings(loss))
    }
}

impl Loss {
    pub fn total(&self) -> f64 {
        self.terms.iter().map(LossTerm::part).sum()
    }

    pub fn term(&self, name: &str) -> Option<&LossTerm> {
        self.terms.iter().find(|term| term.name == name)
    }
}

impl LossTerm {
    /// What the term adds to the loss.
    pub fn part(&self) -> f64 {
        self.weight * self.squares
    }
}
