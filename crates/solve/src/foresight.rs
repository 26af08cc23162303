//! A file's own perfect-foresight run, from one state to another.
//!
//! The paths solve the stacked equations, with history given before the first period and the last
//! values after the end. Neither need be a steady state, so no Jacobian serves throughout: Newton's
//! method factors anew at each step. That also settles which side of a `max` or `min` holds in each
//! period. If whole steps fail they are shortened, and if that fails the history and the shocks are
//! brought in by stages, each solved from the last.

use std::collections::HashMap;

use midlun_modfile::{Error, Foresight, Input, ModFile, Variable};

use crate::error::ModelError;
use crate::model::{Model, bind};
use crate::paths::Paths;
use crate::system::{Step, System};

/// The largest miss that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-12;
/// Where rounding stops the steps from doing better, this will do.
const NEARLY: f64 = 1e-9;
const MAX_STEPS: u64 = 50;
const SMALLEST_STAGE: f64 = 1.0 / 1024.0;
/// Periods × equations × (1 + leads and lags), which the factors grow with.
const MAX_SIZE: u64 = 100_000_000;
const MAX_UNKNOWNS: u64 = 1_000_000;
/// Periods × equations × (1 + leads) × (1 + lags): the most that one factoring can take.
const MAX_WORK: u64 = 20_000_000_000;
/// That work, summed over the steps.
const BUDGET: u64 = 60_000_000_000;
const MAX_FACTORINGS: u64 = 600;
/// Factors that took more work than this are used again, for as long as each step gains enough.
const COSTLY: u64 = 100_000_000;
const ENOUGH: f64 = 0.3;

/// The level of every variable in each period of `run`.
pub fn foresee(file: &ModFile, run: &Foresight) -> Result<Paths, ModelError> {
    let refuse = |message: String| Err(ModelError::File(Error::new(run.span.clone(), message)));
    let model = model(file, run)?;
    let ([lags, leads], periods) = (states(&model), run.periods as u64);
    let unknowns = model.equations.len() as u64 * periods;
    let work = unknowns.saturating_mul((1 + lags) * (1 + leads));
    if unknowns.max(model.exogenous.len() as u64 * periods) > MAX_UNKNOWNS
        || unknowns * (1 + lags + leads) > MAX_SIZE
        || work > MAX_WORK
    {
        let count = model.equations.len();
        return refuse(format!(
            "a run of {periods} periods is too large for {count} equations with {lags} lags and {leads} leads; ask for fewer"
        ));
    }
    if let Some(late) = run.end.settings.iter().find(|it| *it.periods.end() > run.periods) {
        let (name, period) = (&file.exogenous[late.exogenous].name, late.periods.end());
        return refuse(format!(
            "`{name}` has a value for period {period}, but the run ends in period {}",
            run.periods
        ));
    }
    let system = System { model: &model, first: 0, periods: run.periods, controls: &[] };
    let mut newton = Newton {
        system,
        left: (BUDGET / work.max(500 * unknowns)).min(MAX_FACTORINGS),
        reuses: work > COSTLY,
    };
    let mut reached = Paths::baseline(&model, run.periods);
    let (mut done, mut stage, mut failure) = (0.0, 1.0_f64, None);
    while stage >= SMALLEST_STAGE && newton.left > 0 {
        let mut start = reached.clone();
        impose(&mut start, &model, run, done + stage);
        let is_first = failure.is_none();
        match newton
            .solve(start.clone(), false)
            .or_else(|it| if is_first { newton.solve(start, true) } else { Err(it) })
        {
            Ok(paths) if done + stage == 1.0 => return Ok(paths),
            Ok(paths) => {
                (reached, done) = (paths, done + stage);
                stage = (2.0 * stage).min(1.0 - done);
            }
            Err(paths) => {
                failure.get_or_insert_with(|| newton.worst(&paths));
                stage /= 2.0;
            }
        }
    }
    if system.factor(&reached).is_err() && newton.worst(&reached).size.is_finite() {
        return refuse("no path was found: the equations leave some variable undetermined".into());
    }
    let Miss { equation, period, residual, .. } = failure.unwrap_or_else(|| newton.worst(&reached));
    Err(ModelError::NoPath { equation, period: period + 1, residual })
}

fn model(file: &ModFile, run: &Foresight) -> Result<Model, ModelError> {
    let bounds = file.equations.iter().map(|equation| equation.bound.filter(|_| run.has_bounds));
    let equations =
        bind(file, &run.end)?.into_iter().zip(bounds).map(|(formula, bound)| match bound {
            Some(bound) => formula.bounded(bound),
            None => formula,
        });
    let model =
        Model::at(equations.collect(), run.end.endogenous.clone(), run.end.exogenous.clone());
    Ok(if run.is_linearised { model.linearised() } else { model })
}

/// The sum of each endogenous variable's longest lag, and that of their longest leads.
fn states(model: &Model) -> [u64; 2] {
    let mut reach = vec![(0, 0); model.endogenous.len()];
    for Input { variable, shift } in model.equations.iter().flat_map(|it| it.inputs()) {
        if let Variable::Endogenous(at) = variable {
            reach[at] = (shift.min(reach[at].0), shift.max(reach[at].1));
        }
    }
    reach.iter().fold([0, 0], |[lags, leads], it| {
        [lags + u64::from(it.0.unsigned_abs()), leads + u64::from(it.1.unsigned_abs())]
    })
}

/// Puts history and the shocks this `part` of the way from the last values to the run's own.
fn impose(paths: &mut Paths, model: &Model, run: &Foresight, part: f64) {
    let blend = |variable: Variable, own: f64| (1.0 - part) * model.baseline(variable) + part * own;
    let history: HashMap<Input, f64> = run.history.iter().copied().collect();
    let endogenous = (0..).map(Variable::Endogenous).zip(&run.start.endogenous);
    for (variable, start) in
        endogenous.chain((0..).map(Variable::Exogenous).zip(&run.start.exogenous))
    {
        let given = |back: usize| history.get(&Input { variable, shift: -(back as i32) });
        paths.set_history(variable, |back| blend(variable, *given(back).unwrap_or(start)));
    }
    for setting in &run.end.settings {
        let (variable, (first, last)) =
            (Variable::Exogenous(setting.exogenous), setting.periods.clone().into_inner());
        paths.slice_mut(variable, first - 1, last + 1 - first).fill(blend(variable, setting.value));
    }
}

struct Newton<'a> {
    system: System<'a>,
    /// How many more times the Jacobian may be factored.
    left: u64,
    reuses: bool,
}

/// The worst of the stacked equations. Its `size` is relative to its terms.
#[derive(Default)]
struct Miss {
    equation: usize,
    period: usize,
    residual: f64,
    size: f64,
}

impl Newton<'_> {
    /// Fails with the paths that came closest. Unless it `is_careful`, a step need only be defined.
    fn solve(&mut self, mut paths: Paths, is_careful: bool) -> Result<Paths, Paths> {
        let norm = |residuals: &[f64]| residuals.iter().map(|it| it * it).sum::<f64>();
        let mut best = (self.worst(&paths).size, paths.clone());
        for _ in 0..MAX_STEPS.min(self.left) {
            if best.0 <= TOLERANCE {
                break;
            }
            self.left -= 1;
            let Ok(factors) = self.system.factor(&paths) else { break };
            let step = |from: &Paths, tries: i32, gain: f64| {
                let mut step = self.residuals(from);
                let before = norm(&step);
                factors.solve(&mut step);
                (0..tries).find_map(|halvings| {
                    let variables = step.iter().map(|by| -by * 0.5_f64.powi(halvings)).collect();
                    let mut next = from.clone();
                    self.system.advance(&mut next, &Step { variables, levers: Vec::new() });
                    (norm(&self.residuals(&next)) < gain * before).then_some(next)
                })
            };
            let Some(next) = step(&paths, 12, if is_careful { 1.0 } else { f64::INFINITY }) else {
                break;
            };
            paths = next;
            for _ in (0..MAX_STEPS).filter(|_| self.reuses) {
                let Some(next) = step(&paths, 1, ENOUGH) else { break };
                paths = next;
            }
            match self.worst(&paths).size {
                size if size < best.0 => best = (size, paths.clone()),
                _ if best.0 <= NEARLY => break,
                _ => {}
            }
        }
        if best.0 <= NEARLY { Ok(best.1) } else { Err(best.1) }
    }

    fn residuals(&self, paths: &Paths) -> Vec<f64> {
        self.system.residuals(paths, self.system.periods).0
    }

    fn worst(&self, paths: &Paths) -> Miss {
        let scales = &self.system.model.scales;
        let miss = |(at, residual): (usize, f64)| {
            let (period, equation) = (at / scales.len(), at % scales.len());
            let size = if residual.is_finite() {
                residual.abs() / scales[equation]
            } else {
                f64::INFINITY
            };
            Miss { equation, period, residual, size }
        };
        let misses = self.residuals(paths).into_iter().enumerate().map(miss);
        misses
            .fold(Miss::default(), |worst, next| if next.size > worst.size { next } else { worst })
    }
}
