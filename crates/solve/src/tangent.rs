//! The stacked system made linear at one point, and the Newton step that this gives.
//!
//! Let y be the stacked variables and u the levers, f the misses of the equations and g those of
//! the targets. The step solves
//!
//! ```text
//! J dy + B du = −f          J = ∂f/∂y    B = ∂f/∂u
//! G dy + H du = −g          G = ∂g/∂y    H = ∂g/∂u
//! ```
//!
//! Eliminating dy leaves S du = G J⁻¹f − g, where S = H − G J⁻¹B is small and dense. J is the same
//! whatever the targets are, so one factorisation of it serves every scenario.

use std::cell::RefCell;
use std::rc::Rc;

use midlun_modfile::Input;
use nalgebra::{DMatrix, DVector, Dyn, LU};

use crate::error::PathError;
use crate::factors::Factors;
use crate::first_order::FirstOrder;
use crate::paths::Paths;
use crate::system::{Control, Misses, Step, System};

/// How many numbers the remembered responses to levers may hold: 8 MB.
const MEMORY: usize = 1 << 20;
/// A pivot of S this small, next to its largest entry, means that the targets conflict.
const SMALLEST_PIVOT: f64 = 1e-13;

/// A column of B, as its rows and values.
type Push = Vec<(usize, f64)>;

/// How J⁻¹ is applied.
pub(crate) enum Method {
    /// After the last period, everything is at baseline.
    Stacked(Factors),
    /// After the last period, the stable solution carries on for ever.
    Recursive(Rc<FirstOrder>),
}

impl Method {
    fn solve(&self, right_side: &mut [f64]) {
        match self {
            Self::Stacked(factors) => factors.solve(right_side),
            Self::Recursive(solution) => solution.solve(right_side),
        }
    }
}

/// J⁻¹, and J⁻¹ times the columns of B that were last asked for.
pub(crate) struct Inverse {
    pub(crate) method: Method,
    responses: RefCell<Vec<(Push, Rc<[f64]>)>>,
}

impl Inverse {
    pub(crate) fn new(method: Method) -> Rc<Self> {
        Rc::new(Self { method, responses: RefCell::default() })
    }

    fn response(&self, push: &Push, size: usize) -> Rc<[f64]> {
        let mut responses = self.responses.borrow_mut();
        if let Some((_, response)) = responses.iter().find(|(known, _)| known == push) {
            return Rc::clone(response);
        }
        let mut response = vec![0.0; size];
        push.iter().for_each(|&(row, value)| response[row] += value);
        self.method.solve(&mut response);
        if !responses.is_empty() && responses.len() * size > MEMORY {
            responses.remove(0);
        }
        let response: Rc<[f64]> = response.into();
        responses.push((push.clone(), Rc::clone(&response)));
        response
    }
}

pub(crate) struct Tangent {
    inverse: Rc<Inverse>,
    pushes: Vec<Push>,
    /// The rows of G, as their columns and values.
    readings: Vec<Vec<(usize, f64)>>,
    schur: LU<f64, Dyn, Dyn>,
}

impl Tangent {
    /// `inverse` must have been made along the same `paths`. No paths means the baseline.
    pub(crate) fn new(
        system: &System,
        inverse: Rc<Inverse>,
        paths: Option<&Paths>,
    ) -> Result<Self, PathError> {
        let controls = system.controls;
        let slopes_of = |control: &Control| system.slopes(control.target, paths, control.period);
        let slopes: Vec<Vec<(Input, f64)>> = controls.iter().map(slopes_of).collect();
        let reading = |(control, slopes): (&Control, &Vec<(Input, f64)>)| {
            let place = |&(input, slope)| Some((system.unknown(input, control.period)?, slope));
            slopes.iter().filter_map(place).collect()
        };
        let readings: Vec<Vec<(usize, f64)>> = controls.iter().zip(&slopes).map(reading).collect();
        let pushes: Vec<Push> = controls.iter().map(|by| system.push(&by.lever, paths)).collect();

        let mut schur = DMatrix::zeros(controls.len(), controls.len());
        for (column, by) in controls.iter().enumerate() {
            let response = inverse.response(&pushes[column], system.size());
            for (row, control) in controls.iter().enumerate() {
                let direct = |&(input, slope)| by.lever.reaches(input, control.period) * slope;
                let direct: f64 = slopes[row].iter().map::<f64, _>(direct).sum();
                schur[(row, column)] = direct - dot(&readings[row], &response);
            }
        }
        let smallest = SMALLEST_PIVOT * schur.iter().fold(1.0, |top, entry| entry.abs().max(top));
        let schur = schur.lu();
        if controls.is_empty() || schur.u().diagonal().iter().all(|pivot| pivot.abs() > smallest) {
            Ok(Self { inverse, pushes, readings, schur })
        } else {
            Err(PathError::Uncontrollable)
        }
    }

    /// Moves `paths` by `step`.
    pub(crate) fn advance(&self, system: &System, paths: &mut Paths, step: &Step) {
        system.advance(paths, step);
        if let Method::Recursive(solution) = &self.inverse.method {
            solution.carry_on(system.model, paths, system.first + system.periods);
        }
    }

    pub(crate) fn step(&self, misses: &Misses) -> Step {
        let mut variables: Vec<f64> = misses.equations.iter().map(|miss| -miss).collect();
        if variables.iter().any(|miss| *miss != 0.0) {
            self.inverse.method.solve(&mut variables);
        }
        if self.pushes.is_empty() {
            return Step { variables, levers: Vec::new() };
        }
        let left = |row: usize, _| -misses.targets[row] - dot(&self.readings[row], &variables);
        let mut levers = DVector::from_fn(self.pushes.len(), left);
        self.schur.solve_mut(&mut levers);

        // While the responses all fit in memory, adding them up costs less than a second solve.
        if self.pushes.len() * variables.len() <= MEMORY / 2 {
            for (push, amount) in self.pushes.iter().zip(&levers) {
                let response = self.inverse.response(push, variables.len());
                variables.iter_mut().zip(&*response).for_each(|(sum, by)| *sum -= amount * by);
            }
        } else {
            variables.iter_mut().zip(&misses.equations).for_each(|(side, miss)| *side = -miss);
            for (push, amount) in self.pushes.iter().zip(&levers) {
                push.iter().for_each(|&(row, value)| variables[row] -= amount * value);
            }
            self.inverse.method.solve(&mut variables);
        }
        Step { variables, levers: levers.data.into() }
    }
}

fn dot(sparse: &[(usize, f64)], dense: &[f64]) -> f64 {
    sparse.iter().map(|&(at, value)| value * dense[at]).sum()
}
