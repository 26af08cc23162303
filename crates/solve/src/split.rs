//! The parts of a response that came through each channel.
//!
//! Stack the linearised equations over time as M y = b. Let L(c) hold the entries of M that are the
//! links of channel c, and let M₀ = M − Σ L(c) be the economy with all of them cut. Then
//!
//! ```text
//! y = M₀⁻¹ b + Σ −M₀⁻¹ L(c) y
//! ```
//!
//! Channel c's part is the path that its links really took, fed into the cut economy. It costs one
//! solve with the factors of M₀. The direct part, M₀⁻¹ b, is what the channels leave of y.
//!
//! Only the variables that lie between the links and what is wanted are solved for. The links cannot
//! move those before them, and nobody asks about those after.

use std::rc::Rc;

use midlun_modfile::Variable;

use crate::error::PathError;
use crate::factors::Factors;
use crate::model::{Link, Model};
use crate::paths::Paths;
use crate::slopes::Slopes;
use crate::stability;
use crate::structure::Structure;

/// A part has not died out if it keeps this much of its size three quarters of the way through.
const LINGERING: f64 = 0.05;

pub struct Splitter {
    periods: usize,
    /// The endogenous variables that are solved for, in order.
    variables: Vec<usize>,
    /// Their equations in the cut economy, and the factors. `None` if there are no such variables.
    slopes: Slopes,
    factors: Option<Rc<Factors>>,
    /// The entries of each L(c), which are the same in every period. An equation is numbered by
    /// the place of its variable in `variables`.
    channels: Vec<Vec<(Link, f64)>>,
    /// Those of `variables` in which what the links feed into the cut economy keeps growing.
    growing: Vec<usize>,
    /// Those that the cut economy reads with a lead.
    led: Vec<usize>,
}

impl Splitter {
    /// For the `wanted` variables, in runs of `periods` periods. No link may be in two channels.
    /// An `earlier` splitter lends its factors, if its cut economy is the same.
    pub fn new(
        model: &Model,
        channels: &[Vec<Link>],
        wanted: &[Variable],
        periods: usize,
        earlier: Option<&Self>,
    ) -> Result<Self, PathError> {
        let links = channels.concat();
        let cut = Slopes::of(&model.cut(&links))?;
        let structure = Structure::new(&cut)?;
        let moved = structure.downstream(links.iter().map(|link| structure.paired[link.equation]));
        let is_wanted = |at: &usize| wanted.contains(&Variable::Endogenous(*at));
        let mut variables = structure.upstream((0..cut.count).filter(is_wanted));
        variables.retain(|at| moved.binary_search(at).is_ok());

        let entry = |link: &Link| {
            let equation = variables.binary_search(&structure.paired[link.equation]).ok()?;
            let slopes = model.equations[link.equation].gradient(|it| model.baseline(it.variable));
            let (_, slope) = slopes.into_iter().find(|(by, _)| *by == link.input)?;
            Some((Link { equation, ..*link }, slope))
        };
        let channels: Vec<Vec<(Link, f64)>> =
            channels.iter().map(|links| links.iter().filter_map(entry).collect()).collect();
        let count = variables.len();
        let slopes = structure.within(&cut, &variables);
        let led = slopes.leads().map(|it| variables[it.variable]).collect();
        let factors = match earlier.filter(|it| it.periods == periods && it.slopes == slopes) {
            Some(same) => same.factors.clone(),
            None if count == 0 => None,
            None => Some(Rc::new(Factors::steady(&slopes, periods)?)),
        };
        let fed: Vec<usize> = channels.iter().flatten().map(|(link, _)| link.equation).collect();
        let steady =
            factors.iter().flat_map(|it| stability::steady_variables(it, &fed, count, periods));
        let growing =
            variables.iter().zip(steady).filter(|(_, is)| !is).map(|(at, _)| *at).collect();
        Ok(Self { periods, variables, slopes, factors, channels, growing, led })
    }

    /// Whether the parts of `variable` die out or settle, as far as a run this long can tell.
    pub fn is_steady(&self, variable: Variable) -> bool {
        !matches!(variable, Variable::Endogenous(at) if self.growing.contains(&at))
    }

    /// Whether `parts`, for shocks up to period `last`, would come out differently in a longer run: a
    /// variable that looks ahead is taken to end at its baseline, and its part is not going there.
    pub fn feels_the_end(&self, parts: &[Paths], baseline: &Model, last: usize) -> bool {
        let size = |period: usize| {
            let led = self.led.iter().map(|&at| Variable::Endogenous(at));
            let sizes = led.flat_map(|it| {
                parts.iter().map(move |part| (part.level(it, period) - baseline.baseline(it)).abs())
            });
            sizes.fold(0.0, f64::max)
        };
        let late = last + (self.periods - last.min(self.periods)) * 3 / 4;
        self.periods >= last + stability::SHORTEST
            && size(late) > LINGERING * (0..late).map(size).fold(1e-12, f64::max)
    }

    /// Adds to each of `parts` its channel's share of a revision: the move of the linearised model
    /// from `before` to `after`, on news that came in period `first`.
    pub fn credit(&self, before: &Paths, after: &Paths, first: usize, parts: &mut [Paths]) {
        let Some(factors) = &self.factors else { return };
        let (count, size) = (self.variables.len(), self.variables.len() * self.periods);
        let mut fed = vec![0.0; size * self.channels.len()];
        for (entries, fed) in self.channels.iter().zip(fed.chunks_mut(size)) {
            for &(Link { equation, input }, slope) in entries {
                let [before, after] =
                    [before, after].map(|at| at.slice(input, first, self.periods));
                let rows = fed[equation..].iter_mut().step_by(count);
                for (row, (before, after)) in rows.zip(before.iter().zip(after)) {
                    *row -= slope * (after - before);
                }
            }
        }
        factors.solve(&mut fed);
        for (part, moves) in parts.iter_mut().zip(fed.chunks(size)) {
            for (place, &variable) in self.variables.iter().enumerate() {
                let levels = part.slice_mut(Variable::Endogenous(variable), first, self.periods);
                let moves = moves[place..].iter().step_by(count);
                levels.iter_mut().zip(moves).for_each(|(level, by)| *level += by);
            }
        }
    }
}
