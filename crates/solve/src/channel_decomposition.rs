//! Splits a response into the contribution of each transmission channel.
//!
//! A channel is a set of [`Link`]s. Stack the linearised equations over time as M y = b. Let L(c)
//! hold the entries of M that are the links of channel c, and let M₀ = M − Σ L(c) be the *cut
//! model*, which has none of them. Then
//!
//! ```text
//! y = M₀⁻¹ b + Σ −M₀⁻¹ L(c) y
//! ```
//!
//! So a channel's contribution is the path that its links really took, fed into the cut model. It
//! costs one solve with the factors of M₀. The direct effect, M₀⁻¹ b, is what the channels leave of y.
//!
//! Only the variables between the links and the wanted variables are solved for. The links cannot
//! move a variable upstream of them, and nothing reads one downstream of the wanted variables.

use std::rc::Rc;

use midlun_modfile::Variable;

use crate::block_structure::BlockStructure;
use crate::error::SolveError;
use crate::jacobian::Jacobian;
use crate::model::{Link, Model};
use crate::paths::Paths;
use crate::perfect_foresight::{StackedFactors, stability};

/// A contribution has not died out if it keeps this share of its peak three quarters of the way
/// from the last shock to the end of the run.
const PERSISTENT_SHARE: f64 = 0.05;

pub struct ChannelDecomposition {
    periods: usize,
    /// The endogenous variables that are solved for, in rising order.
    variables: Vec<usize>,
    /// The Jacobian of the cut model, restricted to `variables`.
    jacobian: Jacobian,
    /// The factors of M₀, or `None` if `variables` is empty.
    factors: Option<Rc<StackedFactors>>,
    /// The entries of each L(c), which are the same in every period. An equation is numbered by
    /// the position of its variable in `variables`.
    channels: Vec<Vec<(Link, f64)>>,
    /// The variables whose response to the links keeps growing in the cut model.
    explosive: Vec<usize>,
    /// The variables that the cut model reads with a lead.
    forward_looking: Vec<usize>,
}

impl ChannelDecomposition {
    /// Prepares to decompose the `wanted` variables in runs of `periods` periods. No link may be in
    /// two channels. The factors of an `earlier` decomposition are reused if its cut model is the same.
    pub fn new(
        model: &Model,
        channels: &[Vec<Link>],
        wanted: &[Variable],
        periods: usize,
        earlier: Option<&Self>,
    ) -> Result<Self, SolveError> {
        let links = channels.concat();
        let cut = model.cut(&links).jacobian()?;
        let structure = BlockStructure::new(&cut)?;
        let variable_of = |link: &Link| structure.matched_variable[link.equation];
        let affected = structure.downstream(links.iter().map(variable_of));
        let is_wanted = |variable: &usize| wanted.contains(&Variable::Endogenous(*variable));
        let mut variables = structure.upstream((0..cut.size).filter(is_wanted));
        variables.retain(|variable| affected.binary_search(variable).is_ok());

        let entry = |link: &Link| {
            let equation = variables.binary_search(&variable_of(link)).ok()?;
            let gradient = model.gradient_at_baseline(&model.equations[link.equation]);
            let (_, derivative) = gradient.into_iter().find(|(input, _)| *input == link.input)?;
            Some((Link { equation, ..*link }, derivative))
        };
        let channels: Vec<Vec<(Link, f64)>> =
            channels.iter().map(|links| links.iter().filter_map(entry).collect()).collect();
        let jacobian = structure.restrict(&cut, &variables);
        let forward_looking = jacobian.leads().map(|lead| variables[lead.variable]).collect();
        let factors = match earlier {
            Some(same) if same.periods == periods && same.jacobian == jacobian => {
                same.factors.clone()
            }
            _ if variables.is_empty() => None,
            _ => Some(Rc::new(StackedFactors::time_invariant(&jacobian, periods)?)),
        };
        let mut explosive = Vec::new();
        if let Some(factors) = &factors {
            let linked = Vec::from_iter(channels.iter().flatten().map(|(link, _)| link.equation));
            let positions =
                stability::explosive_variables(factors, &linked, jacobian.size, periods);
            explosive.extend(positions.into_iter().map(|position| variables[position]));
        }
        Ok(Self { periods, variables, jacobian, factors, channels, explosive, forward_looking })
    }

    /// Returns whether the contributions to `variable` die out or settle, as far as a run of this
    /// length can show.
    pub fn is_stable(&self, variable: Variable) -> bool {
        !matches!(variable, Variable::Endogenous(index) if self.explosive.contains(&index))
    }

    /// Returns whether `contributions` would be different in a longer run. The terminal condition
    /// puts each forward-looking variable at its baseline, which is wrong if a contribution to it
    /// has not died out by then. `last_shock` is the period of the last shock.
    pub fn depends_on_horizon(
        &self,
        contributions: &[Paths],
        model: &Model,
        last_shock: usize,
    ) -> bool {
        let size = |period: usize| {
            let variables = self.forward_looking.iter().map(|&index| Variable::Endogenous(index));
            let deviations = variables.flat_map(|variable| {
                let levels = contributions.iter().map(move |paths| paths.level(variable, period));
                levels.map(move |level| (level - model.baseline(variable)).abs())
            });
            deviations.fold(0.0, f64::max)
        };
        let late = last_shock + (self.periods - last_shock.min(self.periods)) * 3 / 4;
        self.periods >= last_shock + stability::MIN_PERIODS
            && size(late) > PERSISTENT_SHARE * (0..late).map(size).fold(1e-12, f64::max)
    }

    /// Adds to each of `contributions` its channel's share of a revision. A revision is the move of
    /// the linearised model from `before` to `after`, on news that arrived in period `first`.
    pub fn add_contributions(
        &self,
        before: &Paths,
        after: &Paths,
        first: usize,
        contributions: &mut [Paths],
    ) {
        let Some(factors) = &self.factors else { return };
        let count = self.variables.len();
        let size = count * self.periods;
        let mut stacked = vec![0.0; size * self.channels.len()];
        for (entries, right_side) in self.channels.iter().zip(stacked.chunks_mut(size)) {
            for &(Link { equation, input }, derivative) in entries {
                let [before, after] =
                    [before, after].map(|paths| paths.slice(input, first, self.periods));
                let rows = right_side[equation..].iter_mut().step_by(count);
                for (row, (before, after)) in rows.zip(before.iter().zip(after)) {
                    *row -= derivative * (after - before);
                }
            }
        }
        factors.solve(&mut stacked);
        for (paths, changes) in contributions.iter_mut().zip(stacked.chunks(size)) {
            paths.add_stacked(self.variables.iter().copied(), first, changes);
        }
    }
}
