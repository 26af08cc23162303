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
    linear: OnceCell<(Economy, Solver)>,
    splitters: Vec<OnceCell<Result<Splitter, PathError>>>,
}

impl Workings {
    /// `off` holds proper names.
    pub(crate) fn new(
        economy: Rc<Economy>,
        off: &[String],
        periods: usize,
    ) -> Result<Self, PathError> {
        let model = match off {
            [] => Rc::clone(&economy.model),
            _ => Rc::new(economy.model.cut(&economy.definition.links_cut_by(off))),
        };
        let model =
            if economy.definition.card_name.is_none() { model.linearised().into() } else { model };
        let solver = match economy.definition.is_first_order() {
            true => Solver::recursive(model, economy.solution(off)?, periods),
            false => Solver::new(model, periods)?,
        };
        if !off.is_empty() {
            solver.require_stable()?;
        }
        let splitters = economy.definition.wiring.splits.iter().map(|_| OnceCell::new()).collect();
        Ok(Self { economy, off: off.to_vec(), solver, linear: OnceCell::new(), splitters })
    }

    /// The linearised economy and its solver.
    pub(crate) fn linear(&self) -> &(Economy, Solver) {
        self.linear.get_or_init(|| (self.economy.linearised(), self.solver.linearised()))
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
            Splitter::new(
                self.solver.model(),
                &wiring.splits[plan].links,
                &wanted,
                self.solver.periods(),
            )
        };
        self.splitters[plan].get_or_init(make).as_ref().map_err(|error| *error)
    }
}
