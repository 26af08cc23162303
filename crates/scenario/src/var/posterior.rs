//! A VAR's priors, joined to data: the density that its chains climb, and the rest of its parameters.

use std::collections::BTreeMap;

use midlun_estimate::{CrossProducts, Leaning, Minnesota, Restriction, Structure, Svar};
use midlun_modfile::{Calibration, Formula, Variable};
use midlun_words::Phrase;

use super::card::NamedVar;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::estimation::priors::{IMPACTS, LONG_RUN, TIGHTNESS};
use crate::estimation::{Estimates, Plan};
use crate::source::{Placed, Source};

/// Draws of the lags, for each draw of the structural parameters.
const REPEATS: usize = 2;
/// The priors are for data in per cent, and a model's variables are fractions.
const PER_CENT: f64 = 100.0;

/// Which part of a posterior is wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Points {
    Centre,
    Draws,
}

#[derive(Clone)]
pub(crate) struct Var {
    pub(super) named: NamedVar,
    values: Calibration,
    /// Each row of A, and what is expected of each row of B's first lag, as formulas in the series.
    now: Vec<Formula>,
    expected: Vec<Formula>,
    rows: Vec<Restriction>,
    /// Each with its place in the adjugate, or none for the determinant.
    impacts: Vec<(Option<(usize, usize)>, Leaning)>,
}

/// A VAR on one sample.
pub(crate) struct Belief {
    var: Var,
    svar: Svar,
    impact_weight: f64,
}

impl Var {
    pub(super) fn new(definition: &Definition, named: &NamedVar, card: &Source) -> Result<Self> {
        let (plan, count) = (definition.plan()?, named.equations.len());
        let names = || named.equations.iter().map(|it| &**it.name.get_ref());
        let is_matched = names().eq(plan.observables.iter().map(|it| &*it.name));
        named.require(
            card,
            is_matched,
            "the observables are the VAR's series, in the order of its equations",
        )?;
        let series = |typed: &Placed| card.check(typed, |it| find("series", it, names()));
        let formula = |place: &Placed, text: String| {
            card.check(place, |_| {
                let mut all = Formula::tunable(&definition.file, &definition.values, &[&text])
                    .map_err(|it| Error::File(it.message))?;
                let is_now = |own: &Formula| {
                    own.inputs()
                        .all(|it| it.shift == 0 && it.variable < Variable::Endogenous(count))
                };
                let own = all.pop().filter(is_now).filter(|it| is_linear(it, &definition.values));
                let rule = "this is a sum of the VAR's series, each times a coefficient, with no constant, lead or lag";
                own.ok_or_else(|| Error::File(rule.to_owned()))
            })
        };
        let (mut now, mut expected, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        for own in &named.equations {
            if let Some(text) = &own.now {
                let itself = Variable::Endogenous(rows.len());
                let has_others =
                    formula(text, text.to_string())?.inputs().all(|it| it.variable != itself);
                card.require(
                    text,
                    has_others,
                    "a series cannot depend on itself in the same quarter",
                )?;
            }
            let row =
                format!("{} - ({})", own.name, own.now.as_ref().map_or("0", |it| it.get_ref()));
            let place = own.now.as_ref().unwrap_or(&own.name);
            expected.push(match &own.expected {
                Some(text) => formula(text, text.to_string())?,
                None => formula(place, format!("({})*({row})", named.memory))?,
            });
            now.push(formula(place, row)?);
            let without: Vec<usize> =
                (0..count).filter(|&at| own.foreign && !named.equations[at].foreign).collect();
            let is_closed = now[rows.len()]
                .inputs()
                .all(|it| without.iter().all(|&at| it.variable != Variable::Endogenous(at)));
            card.require(place, is_closed, "a foreign series cannot depend on a domestic one")?;
            rows.push(Restriction {
                without,
                passing: own.passing.iter().map(series).collect::<Result<_>>()?,
                precision: 0.0,
            });
        }
        let mut impacts = Vec::new();
        for own in &named.impacts {
            let place = own
                .of
                .as_ref()
                .map(|[variable, cause]| Ok::<_, Error>((series(variable)?, series(cause)?)));
            impacts.push((
                place.transpose()?,
                Leaning { location: own.location, scale: own.scale, skew: own.skew },
            ));
        }
        Ok(Self {
            named: named.clone(),
            values: definition.values.clone(),
            now,
            expected,
            rows,
            impacts,
        })
    }

    /// `None` if the products are not a VAR's of this size, or leave a series nothing to explain.
    pub(crate) fn given(
        &self,
        data: &CrossProducts,
        weights: &BTreeMap<String, f64>,
    ) -> Option<Belief> {
        let NamedVar { weight, decay, constant, .. } = self.named;
        let priors = Minnesota { weight, tightness: weights[TIGHTNESS], decay, constant };
        let rows =
            self.rows.iter().map(|row| Restriction { precision: weights[LONG_RUN], ..row.clone() });
        let svar = (data.lags == self.named.lags())
            .then(|| Svar::new(data, priors, &Vec::from_iter(rows)))??;
        Some(Belief { var: self.clone(), svar, impact_weight: weights[IMPACTS] })
    }

    /// Every parameter at the centre of `estimates`, if those are of these equations and weights.
    pub(super) fn centre_if_current(
        &self,
        plan: &Plan,
        estimates: &Estimates,
    ) -> Option<BTreeMap<usize, f64>> {
        let weights = plan.believing(&estimates.priors).ok()?.weights;
        let mut belief = self.given(estimates.products.as_ref()?, &weights)?;
        let mode: Vec<f64> = estimates.parameters.iter().map(|it| it.mode).collect();
        let gap = belief.log_density(&mode)? / estimates.height? - 1.0;
        let rows = estimates.rows(plan, Points::Centre, &vec![0.0; plan.unknowns.len()]).ok()?;
        belief.whole(rows.first().filter(|_| gap.abs() < 1e-9)?, None)
    }

    /// Every parameter of the model, by its place: once for the centre of `estimates`, or for each draw.
    pub(crate) fn points(
        &self,
        plan: &Plan,
        estimates: &Estimates,
        points: Points,
    ) -> Result<Vec<BTreeMap<usize, f64>>> {
        let rows = estimates.rows(plan, points, &vec![0.0; plan.unknowns.len()])?;
        self.at(&plan.believing(&estimates.priors)?, estimates.products.as_ref(), &rows, points)
    }

    /// The same, for these `rows` of structural parameters.
    pub(crate) fn at(
        &self,
        plan: &Plan,
        data: Option<&CrossProducts>,
        rows: &[Vec<f64>],
        points: Points,
    ) -> Result<Vec<BTreeMap<usize, f64>>> {
        let all = data.and_then(|data| self.given(data, &plan.weights)).and_then(|mut belief| {
            let repeats = if points == Points::Draws { REPEATS } else { 1 };
            let rows = (0..).zip(rows.iter().cycle().take(repeats * rows.len()));
            rows.map(|(seed, row)| belief.whole(row, (points == Points::Draws).then_some(seed)))
                .collect()
        });
        all.ok_or_else(|| Phrase::new("estimates-unfit").into())
    }
}

/// Judged at values with no pattern, since a parameter's own may be zero.
fn is_linear(formula: &Formula, values: &Calibration) -> bool {
    let (mut formula, mut values) = (formula.clone(), values.clone());
    values
        .parameters
        .iter_mut()
        .zip(1..)
        .for_each(|(it, at)| *it = Some(1.0 / (1.37 + f64::from(at))));
    formula.retune(&values);
    let slopes = formula.gradient(|_| 0.0).into_iter().map(|(_, slope)| slope).sum::<f64>();
    [0.0, 0.7, -1.9].into_iter().all(|at| (formula.value(|_| at) - at * slopes).abs() < 1e-9)
}

impl Belief {
    /// Of the data and of the priors on impacts, at these values of the structural parameters.
    pub(crate) fn log_density(&mut self, values: &[f64]) -> Option<f64> {
        let structure = self.structure(values);
        let (determinant, adjugate) = structure.adjugate()?;
        let impact = |(place, prior): &(Option<(usize, usize)>, Leaning)| {
            prior.log_density(place.map_or(determinant, |it| adjugate[it]))
        };
        Some(
            self.svar.log_likelihood(&structure)
                + self.impact_weight * self.var.impacts.iter().map(impact).sum::<f64>(),
        )
    }

    /// In the order of the text's parameters.
    fn whole(&mut self, values: &[f64], seed: Option<u64>) -> Option<BTreeMap<usize, f64>> {
        let (structure, mut all) = (self.structure(values), values.to_vec());
        for (row, own) in self.svar.equations(&structure, seed)?.into_iter().enumerate() {
            all.extend(self.var.named.lagged(row).map(|at| own.coefficients[at]));
            all.extend([own.coefficients.last()?, &own.deviation].map(|it| it / PER_CENT));
        }
        Some(all.into_iter().enumerate().collect())
    }

    fn structure(&mut self, values: &[f64]) -> Structure {
        let Var { now, expected, values: all, .. } = &mut self.var;
        all.parameters.iter_mut().zip(values).for_each(|(own, value)| *own = Some(*value));
        let count = now.len();
        let [now, expected] = [now, expected].map(|rows| {
            let mut entries = vec![0.0; count * count];
            for (row, formula) in rows.iter_mut().enumerate() {
                formula.retune(all);
                for (input, slope) in formula.gradient(|_| 0.0) {
                    let (Variable::Endogenous(at) | Variable::Exogenous(at)) = input.variable;
                    entries[row * count + at] = slope;
                }
            }
            entries
        });
        Structure::from_fns(
            count,
            |row, at| now[row * count + at],
            |row, at| expected[row * count + at],
        )
    }
}
