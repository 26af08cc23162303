//! The factorisations of one calibrated model, with some of its channels switched off.

use std::cell::OnceCell;
use std::rc::Rc;

use midlun_api::Warning;
use midlun_modfile::Variable;
use midlun_solve::{
    Accuracy, ChannelDecomposition, PerfectForesightSolver, Roots, SolveError, Verdict,
};

use super::policy::{PolicyCache, PolicyProblem};
use super::state::Solvers;
use crate::model::{CalibratedModel, ModelKind};

/// A root below this grows by less than 2% a year. A debt that nobody repays can have such a root,
/// and its nonlinear path is still worth showing.
const MAX_DRIFT_ROOT: f64 = 1.0049;

pub(crate) struct SolverCache {
    pub(crate) calibrated: Rc<CalibratedModel>,
    /// The canonical names of the channels that are switched off.
    pub(super) off: Vec<String>,
    pub(crate) solver: PerfectForesightSolver,
    pub(super) policy: PolicyCache,
    // The next three are computed when they are first needed.
    with_linear_measures: OnceCell<CalibratedModel>,
    linear_solver: OnceCell<PerfectForesightSolver>,
    /// One for each of the card's splits.
    decompositions: Vec<OnceCell<Result<Rc<ChannelDecomposition>, SolveError>>>,
    /// The previous cache's decompositions. Most parameters of a linear model do not enter the
    /// equations that are left when the channels are cut, so their factorisations can be reused.
    reusable: Vec<Option<Rc<ChannelDecomposition>>>,
}

impl SolverCache {
    pub(super) fn new(
        calibrated: Rc<CalibratedModel>,
        off: &[String],
        periods: usize,
        reusable: Vec<Option<Rc<ChannelDecomposition>>>,
    ) -> Result<Self, SolveError> {
        let definition = &calibrated.definition;
        let model = match off {
            [] => Rc::clone(&calibrated.model),
            _ => Rc::new(calibrated.model.cut(&definition.links_cut_by(off))),
        };
        let first_order = |model| {
            Ok(PerfectForesightSolver::from_first_order(model, calibrated.solution(off)?, periods))
        };
        let solver = match definition.kind {
            ModelKind::Linear => first_order(model)?,
            ModelKind::Bare => first_order(Rc::new(model.linearised()))?,
            // A VAR's estimates need not be stable, and its paths need no terminal condition.
            ModelKind::Nonlinear | ModelKind::Var => PerfectForesightSolver::new(model, periods)?,
        };
        if !off.is_empty() {
            solver.check_stability()?;
        }
        Ok(Self {
            off: off.to_vec(),
            solver,
            policy: PolicyCache::default(),
            with_linear_measures: OnceCell::new(),
            linear_solver: OnceCell::new(),
            decompositions: definition
                .channel_links
                .splits
                .iter()
                .map(|_| OnceCell::new())
                .collect(),
            reusable,
            calibrated,
        })
    }

    /// The solvers for a simulation, where `full` is the cache of the full model if that is needed.
    pub(crate) fn solvers<'a>(
        &'a self,
        full: Option<&'a Self>,
        policy: Option<&'a PolicyProblem>,
    ) -> Solvers<'a> {
        let full = full.map(|full| &full.solver);
        Solvers { calibrated: &self.calibrated, solver: &self.solver, full, policy }
    }

    /// The same for the linearised model.
    pub(crate) fn linear_solvers<'a>(
        &'a self,
        full: Option<&'a Self>,
        policy: Option<&'a PolicyProblem>,
    ) -> Solvers<'a> {
        let (calibrated, full) = (self.with_linear_measures(), full.map(Self::linear_solver));
        Solvers { calibrated, solver: self.linear_solver(), full, policy }
    }

    /// Tests a nonlinear model whose parameters were changed, because its paths can be found
    /// whatever its roots are. A slow drift is only a warning.
    pub(super) fn check_stability(
        &self,
        accuracy: Accuracy,
    ) -> Result<Option<Warning>, SolveError> {
        let calibrated = &self.calibrated;
        if calibrated.set.is_empty() || calibrated.definition.kind != ModelKind::Nonlinear {
            return Ok(None);
        }
        // A draft has time only for the solver's own test, which sees what grows within the run.
        if accuracy == Accuracy::Linear && self.solver.check_stability().is_ok() {
            return Ok(None);
        }
        let Ok(Roots { finite, blanchard_kahn }) = calibrated.counted_roots() else {
            return self.solver.check_stability().map(|()| None);
        };
        let drifting = finite.iter().filter(|it| it.is_unstable() && it.modulus() < MAX_DRIFT_ROOT);
        let tolerated = blanchard_kahn.forward_looking + drifting.count();
        match blanchard_kahn.verdict {
            Verdict::One => Ok(None),
            Verdict::None if blanchard_kahn.unstable_roots <= tolerated => {
                Ok(Some(Warning::Drifts))
            }
            _ => Err(SolveError::BlanchardKahn(*blanchard_kahn)),
        }
    }

    /// The decompositions that the next cache may reuse. A nonlinear model offers none, because its
    /// factorisations are too large to keep on the chance.
    pub(super) fn reusable_decompositions(&self) -> Vec<Option<Rc<ChannelDecomposition>>> {
        if self.calibrated.definition.kind == ModelKind::Nonlinear {
            return Vec::new();
        }
        self.decompositions.iter().map(|it| it.get().cloned()?.ok()).collect()
    }

    pub(crate) fn with_linear_measures(&self) -> &CalibratedModel {
        self.with_linear_measures.get_or_init(|| self.calibrated.with_linear_measures())
    }

    fn linear_solver(&self) -> &PerfectForesightSolver {
        self.linear_solver.get_or_init(|| self.solver.linearised())
    }

    /// The decomposition for the card's split with this index.
    pub(crate) fn decomposition(&self, split: usize) -> Result<&ChannelDecomposition, SolveError> {
        let build = || {
            let channel_links = &self.calibrated.definition.channel_links;
            let measures = self.calibrated.measures.iter().zip(&channel_links.split_of_variable);
            let served = measures.filter(|(_, serving)| **serving == Some(split));
            let wanted: Vec<Variable> =
                served.flat_map(|(it, _)| it.formula.inputs()).map(|it| it.variable).collect();
            let (model, links) = (self.solver.model(), &channel_links.splits[split].links);
            let earlier = self.reusable.get(split).and_then(Option::as_deref);
            ChannelDecomposition::new(model, links, &wanted, self.solver.periods(), earlier)
                .map(Rc::new)
        };
        self.decompositions[split].get_or_init(build).as_deref().map_err(|error| *error)
    }
}
