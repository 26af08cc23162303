//! Places a route's boxes by its steps alone. Each step is a stage, whose boxes share its width.

use midlun_api::{Arrow, BoxPlace};

/// The width of one box and its margins, in lanes.
const CELL_LANES: f64 = 1.4;
/// The margin between a box and its neighbour's cell, which leaves room for an arrow between them.
const MARGIN_LANES: f64 = 0.14;

/// The node in each cell of each step. An empty cell leaves room for an arrow to pass.
pub(super) struct RouteGrid(pub(super) Vec<Vec<Option<usize>>>);

impl RouteGrid {
    pub(super) fn places(&self) -> Vec<BoxPlace> {
        let width = CELL_LANES * self.0.iter().map(Vec::len).max().unwrap_or(1).max(2) as f64;
        let mut places = Vec::new();
        for (stage, cells) in (1..).zip(&self.0) {
            let cell_width = width / cells.len() as f64;
            for (at, node) in cells.iter().enumerate().filter_map(|(at, it)| Some((at, (*it)?))) {
                let margin = |is_outer: bool| if is_outer { 0.0 } else { MARGIN_LANES };
                let lanes = [
                    at as f64 * cell_width + margin(at == 0),
                    (at + 1) as f64 * cell_width - margin(at + 1 == cells.len()),
                ];
                places.push(BoxPlace { node, stage, lanes });
            }
        }
        places
    }

    /// Whether `arrow` leads onwards and crosses no box: to a neighbour in its step, to the next step,
    /// or straight on through empty cells.
    pub(super) fn has_room(&self, arrow: &Arrow) -> bool {
        let Some(((from, own), (to, other))) = self.cell_of(arrow.from).zip(self.cell_of(arrow.to))
        else {
            return false;
        };
        if from >= to {
            return from == to && own.abs_diff(other) == 1;
        }
        let is_clear =
            |cells: &Vec<Option<usize>>| cells.len() == self.0[from].len() && cells[own].is_none();
        self.0[from + 1..to].iter().all(is_clear)
    }

    /// The indices of a node's step, and of its cell in that step.
    fn cell_of(&self, node: usize) -> Option<(usize, usize)> {
        let within = |cells: &Vec<Option<usize>>| cells.iter().position(|it| *it == Some(node));
        self.0.iter().enumerate().find_map(|(step, cells)| Some((step, within(cells)?)))
    }
}
