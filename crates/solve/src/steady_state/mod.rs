//! The steady state: the y that solves f(y, …, y) = 0, with every lead and lag equal.
//!
//! A file's `steady_state_model` is only checked. Guesses from `initval` are improved block by block,
//! so that a poor guess for one variable cannot lead those that it depends on away from their nearest
//! root. If a block fails, all the equations are tried at once, and then each block is restarted from
//! other values.

mod damped_newton;
mod levenberg_marquardt;
mod static_system;

use std::cell::Cell;

use midlun_modfile::{Formula, Variable};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};

use self::damped_newton::damped_newton;
use self::levenberg_marquardt::levenberg_marquardt;
use self::static_system::{ROUNDING, Solution, StaticSystem, TOLERANCE, largest_residual};
pub(crate) use self::static_system::{residual_scale, static_values};
use crate::block_structure::BlockStructure;
use crate::error::ModelError;
use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::inverse_permutation;

/// The most work that finding a steady state may take, in multiplications: about two seconds.
const BUDGET: u64 = 8_000_000_000;
/// A model with more variables than this is solved all at once only as a last resort.
const MAX_JOINT_VARIABLES: usize = 150;
/// The values that replace a guess of zero in the first restarts. Later restarts are random.
const REPLACEMENTS_FOR_ZERO: [f64; 4] = [1.0, 0.5, 0.1, 5.0];
const MAX_STARTS: usize = 40;

/// Why a steady state may not be the one that Dynare would find.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SteadyStateWarning {
    /// `steady_state_model` leaves this residual in this equation.
    Inexact { equation: usize, residual: f64 },
    /// The file's guesses led to no steady state, so other starting values were used.
    Restarted,
    /// The steady state is one of a continuum, and the guesses were not a steady state themselves.
    NotUnique,
    /// The steady state lies beyond the bound in this equation's `mcp` tag.
    OutsideBound { equation: usize },
}

/// Checks that `point` is a steady state. A relative residual up to `slack` is only a warning.
pub(crate) fn check(
    equations: &[Formula],
    point: &[f64],
    exogenous: &[f64],
    slack: f64,
) -> Result<Option<SteadyStateWarning>, ModelError> {
    let (equation, relative) = largest_residual(equations.iter(), point, exogenous);
    let residual = equations[equation].value(static_values(point, exogenous));
    if relative <= TOLERANCE {
        Ok(None)
    } else if !residual.is_finite() {
        Err(ModelError::Undefined { equation })
    } else if relative <= slack {
        Ok(Some(SteadyStateWarning::Inexact { equation, residual }))
    } else {
        Err(ModelError::WrongSteadyState { equation, residual })
    }
}

/// Moves `point` from a guess to the steady state.
pub(crate) fn find(
    equations: &[Formula],
    point: &mut [f64],
    exogenous: &[f64],
) -> Result<Option<SteadyStateWarning>, ModelError> {
    let (budget, guess) = (Cell::new(BUDGET), point.to_vec());
    let system_of = |block: &Block| StaticSystem {
        equations: block.equations.iter().map(|&equation| &equations[equation]).collect(),
        unknowns: block.unknowns.clone(),
        exogenous,
        budget: &budget,
    };
    let with_residual = |equation: usize, point: &[f64]| {
        (equation, equations[equation].value(static_values(point, exogenous)))
    };
    let all: Vec<usize> = (0..point.len()).collect();
    let whole = system_of(&Block { equations: all.clone(), unknowns: all });
    let (worst_at_guess, residual_at_guess) = whole.largest_residual(point);
    if residual_at_guess < ROUNDING {
        return Ok(None);
    }
    let blocks = blocks(equations);
    let systems = Vec::from_iter(blocks.iter().map(system_of));
    match improve_by_blocks(&systems, point) {
        Some(Solution::NotUnique) if residual_at_guess > TOLERANCE => {
            return Ok(Some(SteadyStateWarning::NotUnique));
        }
        Some(_) => return Ok(None),
        None => point.copy_from_slice(&guess),
    }
    if point.len() <= MAX_JOINT_VARIABLES {
        fill_missing_guesses(&systems, point);
        levenberg_marquardt(&whole, point);
        damped_newton(&whole, point);
        match whole.classify(point) {
            Some(Solution::NotUnique) if residual_at_guess > TOLERANCE => {
                return Ok(Some(SteadyStateWarning::NotUnique));
            }
            Some(_) => return Ok(None),
            None => point.copy_from_slice(&guess),
        }
    }
    if residual_at_guess <= TOLERANCE {
        return Ok(None);
    }

    let (mut warning, mut unsolved) = (None, None);
    let mut unbounded = None;
    for (block, system) in blocks.iter().zip(&systems) {
        let Ok(block_warning) = solve_with_restarts(system, point) else {
            let (worst, _) = system.largest_residual(point);
            unbounded = system.unbounded_variable(&guess, point).map(|variable| {
                let (equation, is_negative) = (block.equations[worst], point[variable] < 0.0);
                ModelError::Unbounded { equation, variable, is_negative }
            });
            unsolved = Some(with_residual(block.equations[worst], point));
            break;
        };
        warning = block_warning.or(warning);
    }
    if unsolved.is_none() && !blocks.is_empty() {
        return Ok(warning);
    }
    // With a unit root, an equation can pin down a variable of an earlier block.
    point.copy_from_slice(&guess);
    if blocks.len() != 1
        && let Ok(warning) = solve_with_restarts(&whole, point)
    {
        return Ok(warning);
    }
    let (equation, residual) =
        unsolved.unwrap_or_else(|| with_residual(whole.largest_residual(point).0, point));
    Err(if residual_at_guess.is_infinite() {
        ModelError::Undefined { equation: worst_at_guess }
    } else if let Some(unbounded) = unbounded {
        unbounded
    } else if residual.is_finite() {
        ModelError::NoSteadyState { equation, residual }
    } else {
        ModelError::Undefined { equation }
    })
}

/// Solves each block in turn from its guesses. Returns `None` if one has no solution near them.
fn improve_by_blocks(blocks: &[StaticSystem], point: &mut [f64]) -> Option<Solution> {
    let mut found = if blocks.is_empty() { None } else { Some(Solution::Unique) };
    for block in blocks {
        if let Solution::NotUnique = improve(block, point)? {
            found = Some(Solution::NotUnique);
        }
    }
    found
}

/// Solves each block whose variables all lack a guess, with the other variables at their guesses. A
/// search on all the equations at once then has no large residual that it could trade against theirs.
fn fill_missing_guesses(blocks: &[StaticSystem], point: &mut [f64]) {
    if point.iter().all(|guess| *guess == 0.0) {
        return;
    }
    for block in blocks {
        let has_guess = block.unknowns.iter().any(|&variable| point[variable] != 0.0);
        if !has_guess && improve(block, point).is_none() {
            block.unknowns.iter().for_each(|&variable| point[variable] = 0.0);
        }
    }
}

/// Tries Newton's method from `point`, alone and then after Levenberg-Marquardt.
fn improve(system: &StaticSystem, point: &mut [f64]) -> Option<Solution> {
    let start = Vec::from_iter(system.unknowns.iter().map(|&variable| point[variable]));
    damped_newton(system, point);
    system.classify(point).or_else(|| {
        system.unknowns.iter().zip(start).for_each(|(&variable, value)| point[variable] = value);
        levenberg_marquardt(system, point);
        damped_newton(system, point);
        system.classify(point)
    })
}

/// No starting value led to a solution.
struct NotFound;

/// Tries the guesses, and then other starting values. On failure, `point` is where the first starting value led.
fn solve_with_restarts(
    system: &StaticSystem,
    point: &mut [f64],
) -> Result<Option<SteadyStateWarning>, NotFound> {
    let (guess, mut first_result) = (point.to_vec(), None);
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for attempt in 0..MAX_STARTS {
        if !system.has_budget() {
            break;
        }
        let mut start = guess.clone();
        if attempt > 0 {
            for &variable in &system.unknowns {
                let draw = StandardNormal.sample(&mut random);
                start[variable] = restart_value(guess[variable], attempt, draw);
            }
        }
        point.copy_from_slice(&start);
        match improve(system, point) {
            Some(Solution::NotUnique) => return Ok(Some(SteadyStateWarning::NotUnique)),
            Some(Solution::Unique) if attempt == 0 => return Ok(None),
            Some(Solution::Unique) => return Ok(Some(SteadyStateWarning::Restarted)),
            None => {}
        }
        first_result.get_or_insert_with(|| point.to_vec());
    }
    point.copy_from_slice(&first_result.unwrap_or(guess));
    Err(NotFound)
}

/// Returns a variable's starting value in a restart, counted from 1. `draw` is standard normal.
fn restart_value(guess: f64, restart: usize, draw: f64) -> f64 {
    match REPLACEMENTS_FOR_ZERO.get(restart - 1) {
        Some(&replacement) if guess == 0.0 => replacement,
        _ if guess == 0.0 || restart.is_multiple_of(3) => 0.5 * draw.exp(),
        _ => guess * (0.7 * draw).exp(),
    }
}

/// Equations that must be solved together, and their unknowns in rising order.
struct Block {
    equations: Vec<usize>,
    unknowns: Vec<usize>,
}

/// Returns the blocks, each after those that it depends on. There are none if the equations cannot
/// be matched with the variables.
fn blocks(equations: &[Formula]) -> Vec<Block> {
    let mut entries = Vec::new();
    for (equation, formula) in equations.iter().enumerate() {
        for input in formula.inputs() {
            if let Variable::Endogenous(variable) = input.variable {
                entries.push(Derivative { equation, variable, shift: 0, value: 1.0 });
            }
        }
    }
    let Ok(structure) = BlockStructure::new(&Jacobian { size: equations.len(), entries }) else {
        return Vec::new();
    };
    let equation_of = inverse_permutation(structure.matched_variable.iter().copied());
    let block = |mut unknowns: Vec<usize>| {
        unknowns.sort_unstable();
        Block {
            equations: unknowns.iter().map(|&unknown| equation_of[unknown]).collect(),
            unknowns,
        }
    };
    structure.blocks().into_iter().rev().map(block).collect()
}
