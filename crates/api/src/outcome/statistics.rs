//! A model's moments and variance decomposition, under its own random shocks.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use crate::model::{ShockGroup, Unit};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moments {
    pub rows: Vec<MomentRow>,
    pub left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MomentRow {
    pub name: String,
    pub unit: Unit,
    /// The baseline, in the same unit. A level that is shown in per cent is 100.
    pub mean: f64,
    pub sd: f64,
    /// `None` if the variable never moves.
    pub autocorrelation: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variance {
    pub groups: Vec<ShockGroup>,
    /// The forecast horizons, in quarters. `None` stands for the unconditional variance.
    pub horizons: Vec<Option<usize>>,
    pub rows: Vec<VarianceRow>,
    /// The variables that lack a share at some horizon.
    pub left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VarianceRow {
    pub name: String,
    /// The shares in per cent, by horizon and then by group. `None` where there is no variance to share.
    pub shares: Vec<Option<Vec<f64>>>,
}

/// Variables that have no figure, all for the same reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub names: Vec<String>,
    /// The reason is a unit root, or else that no shock moves the variables.
    pub has_unit_root: bool,
}

impl LeftOut {
    /// Says why the variables have no figure. `call` gives the words for a variable's name.
    pub fn phrase(&self, call: impl Fn(&str) -> String) -> Phrase {
        let names: Vec<String> =
            self.names.iter().map(|name| format!("`{}`", call(name))).collect();
        let why = if self.has_unit_root { "left-out.unit-root" } else { "left-out.still" };
        Phrase::new("left-out")
            .number("count", names.len())
            .text("names", names.join(", "))
            .phrase("why", Phrase::new(why))
    }

    /// Adds a variable to the entry of `all` that has the same reason.
    pub fn add(all: &mut Vec<Self>, name: &str, has_unit_root: bool) {
        match all.iter_mut().find(|it| it.has_unit_root == has_unit_root) {
            Some(same) if same.names.last().is_some_and(|last| last == name) => {}
            Some(same) => same.names.push(name.to_owned()),
            None => all.push(Self { names: vec![name.to_owned()], has_unit_root }),
        }
    }
}
