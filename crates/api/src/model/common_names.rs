//! Which names mean the same in two models, so that they may be taken from one to the other.
//!
//! A mnemonic belongs to its model: `q` is the value of capital in DYNIMO, and the real exchange rate
//! in SOE. So a name is shared only if both models run the same equations, or if both cards define it
//! and either it is a common name or they give it the same label. Every name here is canonical.

use super::{COMMON_SHOCKS, ModelInfo, ShockInfo, Unit, VariableInfo, VariableKind};

/// The channels that are of one kind in every model that has them.
const COMMON_CHANNELS: [&str; 2] = ["interest-rate", "exchange-rate"];

impl ModelInfo {
    pub fn shares_variable(&self, other: &Self, name: &str) -> bool {
        let both = [self, other].map(|model| model.variables.iter().find(|it| it.name == name));
        let [Some(own), Some(theirs)] = both else { return false };
        let is_from_card = |variable: &VariableInfo| variable.kind == VariableKind::Main;
        let is_alike = own.is_common() || own.label == theirs.label;
        own.unit == theirs.unit
            && (self.has_equations_of(other)
                || is_from_card(own) && is_from_card(theirs) && is_alike)
    }

    pub fn shares_shock(&self, other: &Self, name: &str) -> bool {
        let both = [self, other].map(|model| model.shocks.iter().find(|it| it.name == name));
        let [Some(own), Some(theirs)] = both else { return false };
        let is_from_card =
            |shock: &ShockInfo| !matches!(shock.unit, Unit::StandardDeviations | Unit::Own);
        let is_alike = COMMON_SHOCKS.contains(&name) || own.label == theirs.label;
        own.unit == theirs.unit && (self.has_equations_of(other) || is_from_card(own) && is_alike)
    }

    pub fn shares_channel(&self, other: &Self, name: &str) -> bool {
        let [Some(own), Some(theirs)] = [self, other].map(|model| model.channel_of(name)) else {
            return false;
        };
        self.has_equations_of(other) || COMMON_CHANNELS.contains(&name) || own.label == theirs.label
    }

    /// No parameter has a common name, so parameters are shared only if this holds.
    pub fn has_equations_of(&self, other: &Self) -> bool {
        self.equations_of == other.equations_of
    }
}
