//! The determinacy map: the verdict at each point of a grid of two parameters.

use std::collections::BTreeMap;

use midlun_solve::{Model, Roots, Verdict};
use serde::{Deserialize, Serialize};

use crate::definition::Definition;
use crate::dial::Dial;
use crate::error::Result;

/// The cells along each side.
pub const MAP_SIDE: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cell {
    One,
    Many,
    /// No stable solution, or no baseline at all.
    None,
}

impl Dial {
    /// The value in the middle of this cell of the map, counted from 0.
    pub fn in_cell(&self, cell: usize) -> f64 {
        self.low + (self.high - self.low) * (cell as f64 + 0.5) / MAP_SIDE as f64
    }
}

impl Definition {
    /// One row of the map, counted from the bottom, with the other parameters as in `set` and these
    /// channels `off`. Empty if the card has no map.
    pub fn map_row(
        &self,
        set: &BTreeMap<String, f64>,
        off: &[String],
        row: usize,
    ) -> Result<Vec<Cell>> {
        let Some([across, up]) = self.menu.map.map(|map| map.map(|at| &self.menu.dials[at])) else {
            return Ok(Vec::new());
        };
        let (mut set, links) = (self.menu.resolve_parameters(set)?, self.links_cut_by(off));
        set.insert(up.name.clone(), up.in_cell(row));
        let mut verdict = |column: usize| {
            set.insert(across.name.clone(), across.in_cell(column));
            let names = self.menu.parameters.iter().enumerate();
            let overrides = names.filter_map(|(at, name)| Some((at, *set.get(name)?))).collect();
            let model =
                Model::new(&self.file, &crate::reading::calibrate(&self.file, &overrides).ok()?)
                    .ok()?;
            let model = if links.is_empty() { model } else { model.cut(&links) };
            Some(Roots::counted(&model).ok()?.diagnosis.verdict)
        };
        let cell = |column: usize| match verdict(column) {
            Some(Verdict::One) => Cell::One,
            Some(Verdict::Many) => Cell::Many,
            _ => Cell::None,
        };
        Ok((0..MAP_SIDE).map(cell).collect())
    }
}
