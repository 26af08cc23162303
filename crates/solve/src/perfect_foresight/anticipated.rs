//! The linear responses to a move that is known from period 0, for each period in which it may come.

use std::collections::BTreeMap;

use midlun_modfile::{Formula, Input, Variable};

use super::newton_step::{InverseJacobian, LinearSolver};
use super::stacked_system::StackedSystem;
use super::target::Instrument;
use crate::linalg::{SmallMatrix, add_scaled};

/// Returns a matrix for each formula, with a row for each period and a column for each move.
pub(super) fn responses(
    system: &StackedSystem,
    inverse: &InverseJacobian,
    loadings: &[(usize, f64)],
    formulas: &[&Formula],
    moves: usize,
) -> Vec<SmallMatrix> {
    let gradients = Vec::from_iter(formulas.iter().map(|it| system.model.gradient_at_baseline(it)));
    let endogenous = gradients.iter().flatten().filter_map(|(input, _)| match input.variable {
        Variable::Endogenous(index) => Some(index),
        Variable::Exogenous(_) => None,
    });
    let zeros = SmallMatrix::zeros(system.periods, moves);
    let mut by_variable = BTreeMap::from_iter(endogenous.map(|index| (index, zeros.clone())));
    solve_for_variables(system, inverse, loadings, moves, &mut by_variable);

    let of_formula = |gradient: &Vec<(Input, f64)>| {
        let mut responses = zeros.clone();
        for &(Input { variable, shift }, derivative) in gradient {
            for period in 0..system.periods {
                let Some(read) = period.checked_add_signed(shift as isize) else { continue };
                match variable {
                    Variable::Endogenous(index) if read < system.periods => {
                        add_scaled(
                            responses.row_mut(period),
                            derivative,
                            by_variable[&index].row(read),
                        );
                    }
                    Variable::Exogenous(index) if read < moves => {
                        let loading = loadings.iter().find(|(moved, _)| *moved == index);
                        responses[(period, read)] += loading.map_or(0.0, |it| derivative * it.1);
                    }
                    _ => {}
                }
            }
        }
        responses
    };
    gradients.iter().map(of_formula).collect()
}

/// Fills in the responses of each variable that `by_variable` lists.
fn solve_for_variables(
    system: &StackedSystem,
    inverse: &InverseJacobian,
    loadings: &[(usize, f64)],
    moves: usize,
    by_variable: &mut BTreeMap<usize, SmallMatrix>,
) {
    let forcing = |system: &StackedSystem, moved: usize| {
        let instrument =
            Instrument { loadings: loadings.to_vec(), periods: moved..moved + 1, later_share: 1.0 };
        let mut stacked = vec![0.0; system.size()];
        for (row, derivative) in system.instrument_column(&instrument, None) {
            stacked[row] -= derivative;
        }
        stacked
    };
    if let LinearSolver::FirstOrder(solution) = &inverse.method {
        // An equation may read the last move with a lag, and the run must be long enough for that.
        let periods = moves + system.model.max_lag_and_lead().0;
        let last = forcing(&StackedSystem { periods, ..*system }, moves - 1);
        return solution.fill_anticipated_responses(last, by_variable);
    }
    for moved in 0..moves {
        let mut stacked = forcing(system, moved);
        inverse.solve(&mut stacked);
        for (period, values) in stacked.chunks(system.model.equations.len()).enumerate() {
            by_variable.iter_mut().for_each(|(&index, it)| it[(period, moved)] = values[index]);
        }
    }
}
