//! The steady state: the y that solves f(y, …, y) = 0, with every lead and lag equal.
//!
//! A file's closed form is only checked. A guess is improved as `search.rs` describes: first for
//! all the equations at once, and failing that block by block, where a poor guess for one variable
//! cannot lead the others astray. If a search fails, it starts again from other values.

use std::cell::Cell;

use midlun_modfile::{Formula, Variable};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};

use crate::error::ModelError;
use crate::search::{SETTLED, Search, TOLERANCE, reader};
use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

/// In multiplications: about two seconds.
const BUDGET: u64 = 8_000_000_000;
/// A larger model goes block by block at once.
const SMALL: usize = 150;
/// What takes the place of a guess of zero, in turn. Random starts follow.
const FOR_ZERO: [f64; 4] = [1.0, 0.5, 0.1, 5.0];
const STARTS: usize = 40;

/// Why a steady state may not be the one that Dynare would find.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// The closed form misses this equation by so much.
    Inexact { equation: usize, residual: f64 },
    /// The file's guesses led nowhere.
    Restarted,
    /// There are others all round it, and the guesses were none of them.
    NotUnique,
}

/// Tests the closed form in `point`. With `slack`, a residual up to that is only a doubt.
pub(crate) fn check(
    equations: &[Formula],
    point: &[f64],
    exogenous: &[f64],
    slack: f64,
) -> Result<Option<Doubt>, ModelError> {
    let budget = Cell::new(0);
    let all = Search {
        equations: equations.iter().collect(),
        unknowns: Vec::new(),
        exogenous,
        budget: &budget,
    };
    let (equation, miss) = all.worst(point);
    match residual(&equations[equation], point, exogenous) {
        _ if miss <= TOLERANCE => Ok(None),
        residual if !residual.is_finite() => Err(ModelError::Undefined { equation }),
        residual if miss <= slack => Ok(Some(Doubt::Inexact { equation, residual })),
        residual => Err(ModelError::WrongSteadyState { equation, residual }),
    }
}

/// Moves `point` from a guess to the steady state.
pub(crate) fn find(
    equations: &[Formula],
    point: &mut [f64],
    exogenous: &[f64],
) -> Result<Option<Doubt>, ModelError> {
    let (budget, guess) = (Cell::new(BUDGET), point.to_vec());
    let search = |places: &[usize], unknowns: Vec<usize>| {
        let equations = places.iter().map(|at| &equations[*at]).collect();
        Search { equations, unknowns, exogenous, budget: &budget }
    };
    let every: Vec<usize> = (0..point.len()).collect();
    let all = search(&every, every.clone());
    let (at_guess, miss) = all.worst(point);
    if miss < SETTLED {
        return Ok(None);
    }
    let unique = |is_unique: bool| (!is_unique && miss > TOLERANCE).then_some(Doubt::NotUnique);
    if point.len() <= SMALL {
        all.marquardt(point);
        all.newton(point);
        if let Some(is_unique) = all.verdict(point) {
            return Ok(unique(is_unique));
        }
        point.copy_from_slice(&guess);
    }
    if miss <= TOLERANCE {
        return Ok(None);
    }

    let (mut doubt, mut stuck) = (None, None);
    let blocks = blocks(equations);
    for (places, unknowns) in &blocks {
        let block = search(places, unknowns.clone());
        match persist(&block, point) {
            Some(own) => doubt = own.or(doubt),
            None => {
                let equation = places[block.worst(point).0];
                stuck = Some((equation, residual(&equations[equation], point, exogenous)));
                break;
            }
        }
    }
    if stuck.is_none() && !blocks.is_empty() {
        return Ok(doubt);
    }
    // With a unit root, an equation can pin down a variable of an earlier block.
    point.copy_from_slice(&guess);
    if blocks.len() != 1
        && let Some(doubt) = persist(&all, point)
    {
        return Ok(doubt);
    }
    let (equation, residual) = stuck.unwrap_or_else(|| {
        let equation = all.worst(point).0;
        (equation, residual(&equations[equation], point, exogenous))
    });
    Err(match residual.is_finite() {
        _ if miss.is_infinite() => ModelError::Undefined { equation: at_guess },
        true => ModelError::NoSteadyState { equation, residual },
        false => ModelError::Undefined { equation },
    })
}

/// Tries each method from each start. On failure, `point` is where the first start led.
fn persist(search: &Search, point: &mut [f64]) -> Option<Option<Doubt>> {
    let (guess, mut first) = (point.to_vec(), None);
    let mut source = Xoshiro256PlusPlus::seed_from_u64(1);
    for attempt in (0..STARTS).take_while(|_| search.budget.get() > 0) {
        let mut start = guess.clone();
        for &at in search.unknowns.iter().filter(|_| attempt > 0) {
            let draw: f64 = StandardNormal.sample(&mut source);
            start[at] = match FOR_ZERO.get(attempt - 1) {
                Some(other) if guess[at] == 0.0 => *other,
                _ if guess[at] == 0.0 || attempt % 3 == 0 => 0.5 * draw.exp(),
                _ => guess[at] * (0.7 * draw).exp(),
            };
        }
        for has_marquardt in [false, true] {
            point.copy_from_slice(&start);
            if has_marquardt {
                search.marquardt(point);
            }
            search.newton(point);
            match search.verdict(point) {
                Some(false) => return Some(Some(Doubt::NotUnique)),
                Some(true) => return Some((attempt > 0).then_some(Doubt::Restarted)),
                None => {}
            }
        }
        first.get_or_insert_with(|| point.to_vec());
    }
    point.copy_from_slice(&first.unwrap_or(guess));
    None
}

/// Equations and their unknowns, each after those that it depends on. None if they cannot be paired.
fn blocks(equations: &[Formula]) -> Vec<(Vec<usize>, Vec<usize>)> {
    let mut terms = Vec::new();
    for (equation, formula) in equations.iter().enumerate() {
        terms.extend(formula.inputs().filter_map(|input| match input.variable {
            Variable::Endogenous(variable) => {
                Some(Term { equation, variable, shift: 0, slope: 1.0 })
            }
            Variable::Exogenous(_) => None,
        }));
    }
    let Ok(structure) = Structure::new(&Slopes { count: equations.len(), terms }) else {
        return Vec::new();
    };
    let mut owners = vec![0; equations.len()];
    structure
        .paired
        .iter()
        .enumerate()
        .for_each(|(equation, &variable)| owners[variable] = equation);
    let block = |mut unknowns: Vec<usize>| {
        unknowns.sort_unstable();
        (unknowns.iter().map(|at| owners[*at]).collect(), unknowns)
    };
    structure.blocks().into_iter().rev().map(block).collect()
}

fn residual(equation: &Formula, point: &[f64], exogenous: &[f64]) -> f64 {
    equation.value(reader(point, exogenous))
}
