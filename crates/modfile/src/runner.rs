//! Runs a file's script, a step at a time.

use std::collections::BTreeMap;

use crate::calibration::{Calibration, Foresight, Setting, Settle};
use crate::covariance::{self, MAX_CORRELATED};
use crate::error::{Error, Result, Span};
use crate::expr::{Expr, Symbol};
use crate::file::ModFile;
use crate::formula::Input;
use crate::script::{Act, Command, Step, Target};
use crate::value::Value;

const MAX_SETTINGS: usize = 1_000_000;

pub(crate) struct Runner<'a> {
    file: &'a ModFile,
    overrides: &'a BTreeMap<usize, f64>,
    settle: Option<Settle<'a>>,
    now: Calibration,
    /// A helper's fault matters only if something needs its value.
    helpers: Vec<Option<Result<Value>>>,
    /// The parameters that `steady_state_model` last came to.
    computed: BTreeMap<usize, f64>,
    covariances: BTreeMap<(usize, usize), f64>,
    /// The last of them to be given.
    covariance_span: Span,
    /// Whether the endogenous values stand for a steady state that has not been found.
    are_guesses: bool,
    /// What `endval` found in place.
    start: Option<Calibration>,
    history: Option<Vec<(Input, f64)>>,
    pub(crate) set_up: Option<Result<Foresight>>,
    work: usize,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(
        file: &'a ModFile,
        overrides: &'a BTreeMap<usize, f64>,
        settle: Option<Settle<'a>>,
    ) -> Self {
        // Variables start at zero, as in Dynare.
        let now = Calibration {
            parameters: (0..file.parameters.len()).map(|at| overrides.get(&at).copied()).collect(),
            exogenous: vec![0.0; file.exogenous.len()],
            endogenous: vec![0.0; file.endogenous.len()],
            closed_form: file.steady_state_model.is_some(),
            is_checked: true,
            standard_errors: vec![0.0; file.exogenous.len()],
            ..Calibration::default()
        };
        let (computed, covariances, covariance_span, start, history, set_up) = Default::default();
        let (helpers, are_guesses, work) = (vec![None; file.helpers.len()], false, 0);
        Self {
            file,
            overrides,
            settle,
            now,
            helpers,
            computed,
            covariances,
            covariance_span,
            are_guesses,
            start,
            history,
            set_up,
            work,
        }
    }

    pub(crate) fn calibrate(mut self) -> Result<Calibration> {
        let steps = self.file.steps();
        self.run(steps)?;
        for step in steps.iter().rev().filter(|step| self.file.falls_back(step)) {
            let Act::Fallback(target, value) = &step.act else { continue };
            let is_wanted = match *target {
                Target::Symbol(Symbol::Parameter(at)) => self.now.parameters[at].is_none(),
                Target::StandardError(at) => self.now.standard_errors[at] == 0.0,
                _ => false,
            };
            if is_wanted {
                self.assign(target, value, &step.span)?;
            }
        }
        self.now.endogenous = self.closed_form()?;
        self.now.parameters = self.parameters();
        self.correlate().map(|()| self.now)
    }

    pub(crate) fn run(&mut self, steps: &[Step]) -> Result<()> {
        for Step { act, span } in steps {
            match act {
                Act::Assign(target, value) => self.assign(target, value, span)?,
                Act::Keep(at, value) => {
                    self.assign(&Target::Symbol(Symbol::Helper(*at)), value, span)?
                }
                Act::Forget(at) => {
                    self.helpers[*at] =
                        Some(Err(Error::new(span.clone(), "this MATLAB code is not run")));
                }
                Act::Refuse(error) => return Err(error.clone()),
                Act::Spoil(error) => self.set_up = self.set_up.take().map(|_| Err(error.clone())),
                Act::Resid => drop(self.closed_form()),
                Act::Steady { is_checked } => {
                    self.now.is_checked &= is_checked;
                    self.steady()?;
                }
                Act::Compute(request) if request.command == Command::StochSimul => {
                    self.correlate()?;
                    let all = (0..self.now.exogenous.len()).map(|at| (at, self.now.impulse(at)));
                    let moving = Vec::from_iter(all.filter(|(_, it)| !it.is_empty()));
                    self.now.earlier.extend(moving);
                    self.steady()?;
                }
                Act::Endval => self.start = Some(self.now.clone()),
                Act::Histval => self.history = Some(Vec::new()),
                Act::Overwrite => {
                    self.now.standard_errors.fill(0.0);
                    (self.now.settings, self.covariances) = Default::default();
                }
                Act::Setup { periods } => {
                    // Dynare takes the closed form here, whether or not the file says `steady`.
                    if self.now.closed_form {
                        self.steady()?;
                    }
                    self.set_up = Some(Ok(self.set_up(*periods, span)));
                }
                Act::Fallback(..) | Act::Note(_) | Act::Matlab | Act::Compute(_) => {}
            }
        }
        Ok(())
    }

    fn assign(&mut self, target: &Target, expr: &Expr, span: &Span) -> Result<()> {
        if matches!(target, Target::Symbol(Symbol::Parameter(at)) if self.overrides.contains_key(at))
        {
            return Ok(());
        }
        let takes_guess = matches!(target, Target::Symbol(Symbol::Endogenous(_)));
        let value = self.evaluate(expr, span, |runner, at, span| {
            (takes_guess || !runner.are_guesses)
                .then(|| runner.now.endogenous[at])
                .ok_or_else(|| Error::unsettled(span.clone()))
        });
        let (now, at_fault) =
            (&mut self.now, |message: &str| Err(Error::new(span.clone(), message)));
        match *target {
            Target::Symbol(Symbol::Helper(at)) => self.helpers[at] = Some(value),
            Target::Periods(exogenous, ref periods) => {
                let values = value?;
                let (values, first) = (finite(&values, span)?, *periods.start());
                let setting = |periods, value| Setting { exogenous, periods, value };
                match values {
                    _ if now.settings.len() + values.len() > MAX_SETTINGS => {
                        return at_fault(&format!(
                            "a file can give at most {MAX_SETTINGS} values by period"
                        ));
                    }
                    [only] => now.settings.push(setting(periods.clone(), *only)),
                    _ if values.len() != periods.clone().count() => {
                        return at_fault(&format!(
                            "this has {} values, for {} periods",
                            values.len(),
                            periods.clone().count()
                        ));
                    }
                    _ => now
                        .settings
                        .extend((first..).zip(values).map(|(at, it)| setting(at..=at, *it))),
                }
            }
            _ => match (target, number(&value?, span)?) {
                (&Target::Symbol(Symbol::Endogenous(at)), value) => now.endogenous[at] = value,
                (&Target::Symbol(Symbol::Exogenous(at)), value) => now.exogenous[at] = value,
                (&Target::Symbol(Symbol::Parameter(at)), value) => {
                    now.parameters[at] = Some(value);
                    self.computed.remove(&at);
                }
                (Target::StandardError(_) | Target::Variance(_), ..0.0) => {
                    return at_fault("this cannot be negative");
                }
                (&Target::StandardError(shock), value) => now.standard_errors[shock] = value,
                (&Target::Variance(shock), value) => now.standard_errors[shock] = value.sqrt(),
                (Target::Correlation(..), value) if value.abs() > 1.0 => {
                    return at_fault("a correlation lies between -1 and 1");
                }
                (&(Target::Covariance(one, other) | Target::Correlation(one, other)), value) => {
                    let unit = match target {
                        Target::Covariance(..) => 1.0,
                        _ => now.standard_errors[one] * now.standard_errors[other],
                    };
                    self.covariances.insert((one, other), value * unit);
                    self.covariance_span = span.clone();
                }
                (&Target::History(input), value) => {
                    self.history.get_or_insert_default().push((input, value))
                }
                (Target::Symbol(_) | Target::Periods(..), _) => {}
            },
        }
        Ok(())
    }

    /// `endogenous` gives the value of such a variable, which stands in this text.
    fn evaluate(
        &mut self,
        expr: &Expr,
        span: &Span,
        endogenous: impl Fn(&Self, usize, &Span) -> Result<f64>,
    ) -> Result<Value> {
        let mut work = self.work;
        let value = Value::of(expr, span, &mut work, |symbol, span| {
            let known = match symbol {
                Symbol::Endogenous(at) => Some(endogenous(self, at, span)?),
                Symbol::Exogenous(at) => Some(self.now.exogenous[at]),
                Symbol::Parameter(at) => {
                    self.computed.get(&at).copied().or(self.now.parameters[at])
                }
                Symbol::Helper(at) => return self.helper(at, span),
                Symbol::Local(_) => None,
            };
            known.map(Value::Number).ok_or_else(|| self.too_early(symbol, span))
        });
        self.work = work;
        value
    }

    /// A fault is passed on from where it arose.
    fn helper(&self, at: usize, span: &Span) -> Result<Value> {
        let value = self.helpers[at].clone();
        value.ok_or_else(|| self.too_early(Symbol::Helper(at), span))?.map_err(|mut error| {
            let needed = || {
                format!(
                    "the answer needs `{}`, so give that in a plain assignment",
                    self.file.helpers[at]
                )
            };
            error.hint = error.hint.or_else(|| Some(needed()));
            error
        })
    }

    fn too_early(&self, symbol: Symbol, span: &Span) -> Error {
        let name = self.file.name(symbol);
        Error::new(span.clone(), format!("`{name}` is used before it has a value"))
            .hint("a file is read from the top, so give it one on an earlier line")
    }

    /// The endogenous values, with those of `steady_state_model` in place of any guess.
    fn closed_form(&mut self) -> Result<Vec<f64>> {
        let Some(block) = &self.file.steady_state_model else {
            return Ok(self.now.endogenous.clone());
        };
        // The block may not lean on a starting guess, or on what it came to before.
        let mut found: Vec<Option<f64>> = vec![None; self.now.endogenous.len()];
        self.computed.clear();
        for Step { act, span } in block {
            let Act::Assign(Target::Symbol(symbol), expr) = act else { continue };
            let value = self.evaluate(expr, span, |runner, at, span| {
                found[at].ok_or_else(|| runner.too_early(Symbol::Endogenous(at), span))
            });
            match *symbol {
                Symbol::Endogenous(at) => found[at] = Some(number(&value?, span)?),
                Symbol::Parameter(at) => drop(self.computed.insert(at, number(&value?, span)?)),
                Symbol::Helper(at) => self.helpers[at] = Some(value),
                Symbol::Exogenous(_) | Symbol::Local(_) => {}
            }
        }
        Ok(found.iter().zip(&self.now.endogenous).map(|(it, guess)| it.unwrap_or(*guess)).collect())
    }

    fn steady(&mut self) -> Result<()> {
        self.now.endogenous = self.closed_form()?;
        match self.settle {
            Some(settle) => {
                self.now.endogenous =
                    settle(&Calibration { parameters: self.parameters(), ..self.now.clone() })?;
            }
            None => self.are_guesses = !self.now.closed_form,
        }
        Ok(())
    }

    pub(crate) fn parameters(&self) -> Vec<Option<f64>> {
        let mut parameters = self.now.parameters.clone();
        self.computed.iter().for_each(|(at, value)| parameters[*at] = Some(*value));
        parameters
    }

    fn correlate(&mut self) -> Result<()> {
        let factors = covariance::factor(&self.now.standard_errors, &self.covariances);
        self.now.correlated = factors.ok_or_else(|| {
            Error::new(self.covariance_span.clone(), "no shocks can have these variances and covariances")
                .hint(format!("a covariance cannot exceed the product of the standard errors, and at most {MAX_CORRELATED} shocks can be correlated"))
        })?;
        Ok(())
    }

    fn set_up(&self, periods: usize, span: &Span) -> Foresight {
        let mut start = self.start.clone().unwrap_or_else(|| self.now.clone());
        if self.history.is_some() {
            // What `histval` leaves out is zero.
            start.endogenous.fill(0.0);
            start.exogenous.fill(0.0);
        }
        let (end, history) = (self.now.clone(), self.history.clone().unwrap_or_default());
        Foresight {
            end,
            start,
            history,
            periods,
            is_linearised: false,
            has_bounds: false,
            span: span.clone(),
        }
    }
}

fn finite<'a>(value: &'a Value, span: &Span) -> Result<&'a [f64]> {
    Some(value.numbers()).filter(|all| all.iter().all(|it| it.is_finite())).ok_or_else(|| {
        Error::new(span.clone(), "this does not come to a number")
            .hint("look for a division by zero, or the log or root of a negative number")
    })
}

fn number(value: &Value, span: &Span) -> Result<f64> {
    match finite(value, span)? {
        [only] => Ok(*only),
        all => {
            Err(Error::new(span.clone(), format!("this comes to {} numbers, not one", all.len())))
        }
    }
}
