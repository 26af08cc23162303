//! The equations of a file's own perfect-foresight run, with the terminal values as their baseline.

use midlun_modfile::{Formula, Input, ModFile, PerfectForesightSetup, Variable};

use crate::blanchard_kahn::BlanchardKahn;
use crate::error::ModelError;
use crate::first_order::Roots;
use crate::model::{Model, bind_equations, with_auxiliary};
use crate::state_layout::StateLayout;
use crate::steady_state;

/// The roots of a model with more leads and lags than this would take longer than its run.
const MAX_CHECKED_STATES: usize = 300;
/// Terminal values that miss the equations by less than this are a steady state with rounded numbers.
const STEADY_STATE_SLACK: f64 = 1e-5;

/// The Blanchard-Kahn conditions where `run` ends. Returns `None` if that is no steady state, or if
/// the roots cannot be found quickly.
pub fn terminal_stability(file: &ModFile, run: &PerfectForesightSetup) -> Option<BlanchardKahn> {
    let model = plain_model(file, run).ok()?;
    steady_state::check(&model.equations, &model.endogenous, &model.exogenous, STEADY_STATE_SLACK)
        .ok()?;
    let layout = StateLayout::new(&model.jacobian().ok()?).ok()?;
    if layout.lags.len() + layout.jumps.len() > MAX_CHECKED_STATES {
        return None;
    }
    Some(Roots::counted(&model).ok()?.blanchard_kahn)
}

/// The model as the options of `run` have it. A bound stays a bound in a model that is made linear.
pub(super) fn terminal_model(
    file: &ModFile,
    run: &PerfectForesightSetup,
) -> Result<Model, ModelError> {
    let plain = plain_model(file, run)?;
    let Model { mut equations, mut endogenous, exogenous, .. } =
        if run.is_linearised { plain.linearised() } else { plain };
    if run.has_bounds {
        let bounded = equations.into_iter().zip(&file.equations).map(|(formula, equation)| {
            match equation.bound {
                Some(bound) => formula.bounded(bound),
                None => formula,
            }
        });
        equations = bounded.collect();
    }
    differentiate_leads(&mut equations, &mut endogenous, &file.differentiated);
    Ok(Model::with_baseline(equations, endogenous, exogenous))
}

/// The file's equations as they are written.
pub(super) fn plain_model(
    file: &ModFile,
    run: &PerfectForesightSetup,
) -> Result<Model, ModelError> {
    let equations = bind_equations(file, &run.end)?;
    let endogenous = with_auxiliary(file, &equations, &run.end);
    Ok(Model::with_baseline(equations, endogenous, run.end.exogenous.clone()))
}

/// Writes each lead of these `variables` as the present value plus the changes to come, as
/// `differentiate_forward_vars` asks. Each change is a new variable whose terminal value is zero, so
/// the variable itself stays where the last period leaves it.
fn differentiate_leads(equations: &mut Vec<Formula>, terminal: &mut Vec<f64>, variables: &[usize]) {
    let at = |index: usize, shift: i32| Input { variable: Variable::Endogenous(index), shift };
    let (mut has_lead, mut change_of) = (vec![false; terminal.len()], vec![None; terminal.len()]);
    for input in equations.iter().flat_map(Formula::inputs) {
        if let (Variable::Endogenous(index), 1..) = (input.variable, input.shift) {
            has_lead[index] = true;
        }
    }
    let mut definitions = Vec::new();
    for &index in variables {
        if has_lead[index] && change_of[index].is_none() {
            let change = *change_of[index].insert(terminal.len());
            terminal.push(0.0);
            let terms = [(at(change, 0), 1.0), (at(index, 0), -1.0), (at(index, -1), 1.0)];
            definitions.push(Formula::linear(0.0, terms));
        }
    }
    if definitions.is_empty() {
        return;
    }
    let as_changes = |input: Input| {
        let (Variable::Endogenous(index), 1..) = (input.variable, input.shift) else { return None };
        let change = change_of[index]?;
        Some((1..=input.shift).map(|lead| at(change, lead)).chain([at(index, 0)]).collect())
    };
    equations.iter_mut().for_each(|equation| *equation = equation.substitute(as_changes));
    equations.extend(definitions);
}
