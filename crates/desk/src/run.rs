//! An estimation under way: climbs, their peak, the chains, and the summing up.

use std::rc::Rc;

use midlun_scenario::estimation::{CHAINS, Chain, Climb, Density, Draws, Effort, Peak, Plan};
use midlun_words::Phrase;

use crate::protocol::{Case, Lane, Order, Reply, Request};

/// With fewer draws than this, their histogram is no picture of anything.
const FEWEST: usize = 40;

pub struct Run {
    pub(crate) plan: Rc<Plan>,
    pub(crate) case: Case,
    effort: Effort,
    workers: u32,
    climbs: Vec<(u32, Option<Climb>)>,
    peak: Option<Peak>,
    chains: Vec<Draws>,
    steps: usize,
    /// By unknown, every value drawn so far.
    values: Vec<Vec<f64>>,
}

impl Run {
    /// The chains are shared among as many workers as there are `cores`.
    pub(crate) fn start(
        plan: Rc<Plan>,
        case: Case,
        effort: Effort,
        cores: u32,
    ) -> (Self, Vec<Order>) {
        let (values, chains) =
            (vec![Vec::new(); plan.unknowns.len()], vec![Draws::default(); CHAINS as usize]);
        let workers = CHAINS.div_ceil(CHAINS.div_ceil(cores.max(1)));
        let run = Self {
            plan,
            case,
            effort,
            workers,
            climbs: Vec::new(),
            peak: None,
            chains,
            steps: 0,
            values,
        };
        let orders = run.to_each(|starts| Request::Climb(run.case.clone(), starts));
        (run, orders)
    }

    /// What it is doing, and what part of its chains is done.
    pub fn progress(&self) -> (Phrase, Option<f64>) {
        let done = self.steps as f64 / self.total() as f64;
        match self.peak {
            None => (Phrase::new("desk-progress.climbing"), None),
            Some(_) if self.values[0].is_empty() => {
                (Phrase::new("desk-progress.warming"), Some(done))
            }
            Some(_) => (Phrase::new("desk-progress.drawing"), Some(done)),
        }
    }

    pub(crate) fn density(&self, unknown: usize) -> Option<Density> {
        Density::of(self.values.get(unknown).filter(|it| it.len() >= FEWEST)?)
    }

    pub(crate) fn receive(&mut self, reply: Reply) -> Vec<Order> {
        let (first, case) = (Lane::Chains(0), self.case.clone());
        match reply {
            Reply::Climbed(start, climb) => {
                self.climbs.push((start, climb));
                self.climbs.sort_by_key(|(start, _)| *start);
                let peak = || {
                    Request::Peak(
                        case,
                        self.climbs.iter().map(|(_, climb)| climb.clone()).collect(),
                    )
                };
                Vec::from_iter(
                    (self.climbs.len() == CHAINS as usize).then(|| Order::Send(first, peak())),
                )
            }
            Reply::Peaked(peak) => {
                self.peak = Some(peak.clone());
                self.to_each(|numbers| {
                    Request::Draw(case.clone(), peak.clone(), self.effort, numbers)
                })
            }
            Reply::Drew(number, steps, draws) => {
                for draw in draws.values(&self.plan.priors()) {
                    self.values.iter_mut().zip(draw).for_each(|(all, value)| all.push(value));
                }
                self.chains[number as usize].append(draws);
                self.steps += steps;
                let peak = self.peak.as_ref().filter(|_| self.steps == self.total()).cloned();
                let conclude = |peak: Peak| {
                    Request::Conclude(case, peak, self.effort, std::mem::take(&mut self.chains))
                };
                Vec::from_iter(peak.map(conclude).map(|request| Order::Send(first, request)))
            }
            _ => Vec::new(),
        }
    }

    pub(crate) fn stop(&self) -> impl Iterator<Item = Order> + use<> {
        (0..self.workers).map(|worker| Order::Stop(Lane::Chains(worker)))
    }

    fn total(&self) -> usize {
        CHAINS as usize * Chain::steps(self.effort.draws)
    }

    fn to_each(&self, request: impl Fn(Vec<u32>) -> Request) -> Vec<Order> {
        let share = |worker: u32| (worker..CHAINS).step_by(self.workers as usize).collect();
        (0..self.workers)
            .map(|worker| Order::Send(Lane::Chains(worker), request(share(worker))))
            .collect()
    }
}
