//! All that is factored for one model, at one set of parameters, with some channels switched off.

use std::cell::OnceCell;
use std::rc::Rc;

use midlun_modfile::Variable;
use midlun_solve::{PathError, Solver, Splitter};

use crate::economy::Economy;

pub(crate) struct Workings {
    pub(crate) economy: Rc<Economy>,
    pub(crate) off: Vec<String>,
    pub(crate) solver: Solver,
    /// These wait until a split is asked for. There is a splitter for each of the card's splits.
    linear_economy: OnceCell<Economy>,
    linear_solver: OnceCell<Solver>,
    splitters: Vec<OnceCell<Result<Rc<Splitter>, PathError>>>,
    /// Those of earlier workings. Most parameters of a linear model leave its cut economies alone.
    lent: Vec<Option<Rc<Splitter>>>,
}

impl Workings {
    /// `off` holds proper names.
    pub(crate) fn new(
        economy: Rc<Economy>,
        off: &[String],
        periods: usize,
        lent: Vec<Option<Rc<Splitter>>>,
    ) -> Result<Self, PathError> {
        let model = match off {
            [] => Rc::clone(&economy.model),
            _ => Rc::new(economy.model.cut(&economy.definition.links_cut_by(off))),
        };
        let model = if economy.definition.is_bare() { model.linearised().into() } else { model };
        // A VAR's estimates need not be stable, and its paths need no last condition.
        let solver = match economy.definition.is_first_order() && economy.definition.var.is_none() {
            true => Solver::recursive(model, economy.solution(off)?, periods),
            false => Solver::new(model, periods)?,
        };
        if !off.is_empty() {
            solver.require_stable()?;
        }
        let splitters = economy.definition.wiring.splits.iter().map(|_| OnceCell::new()).collect();
        Ok(Self {
            economy,
            off: off.to_vec(),
            solver,
            linear_economy: OnceCell::new(),
            linear_solver: OnceCell::new(),
            splitters,
            lent,
        })
    }

    /// None for a nonlinear model, whose factors are too large to keep on the chance.
    pub(crate) fn lend(&self) -> Vec<Option<Rc<Splitter>>> {
        let splitters = self.splitters.iter().filter(|_| self.economy.definition.is_first_order());
        splitters.map(|it| it.get().cloned()?.ok()).collect()
    }

    pub(crate) fn linear_economy(&self) -> &Economy {
        self.linear_economy.get_or_init(|| self.economy.linearised())
    }

    pub(crate) fn linear_solver(&self) -> &Solver {
        self.linear_solver.get_or_init(|| self.solver.linearised())
    }

    pub(crate) fn splitter(&self, plan: usize) -> Result<&Splitter, PathError> {
        let make = || {
            let wiring = &self.economy.definition.wiring;
            let served = self
                .economy
                .measures
                .iter()
                .zip(&wiring.serving)
                .filter(|(_, by)| **by == Some(plan));
            let wanted: Vec<Variable> =
                served.flat_map(|(it, _)| it.formula.inputs()).map(|it| it.variable).collect();
            let (links, earlier) =
                (&wiring.splits[plan].links, self.lent.get(plan).and_then(Option::as_deref));
            Splitter::new(self.solver.model(), links, &wanted, self.solver.periods(), earlier)
                .map(Rc::new)
        };
        self.splitters[plan].get_or_init(make).as_deref().map_err(|error| *error)
    }
}
