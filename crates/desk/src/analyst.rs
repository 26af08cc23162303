//! A worker's side: requests in, replies out.

use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_scenario::estimation::{
    Chain, Choices, Contest, DEFAULT_AHEAD, Effort, Estimated, Estimator, Judge, Method, Peak,
    Plan, Quarter, Reach, Sample, Table,
};
use midlun_scenario::{Catalogue, Engine, Error, quotable};
use midlun_words::Phrase;

use crate::protocol::{Case, Listed, Offer, Prepared, Reading, Reply, Request};

/// The steps that a chain takes between two replies.
const STRIDE: usize = 200;
const LISTED_FAULTS: usize = 5;

pub struct Analyst {
    catalogue: Catalogue,
    /// The last that was needed.
    estimator: Option<Estimator>,
    /// A file, until it has been read.
    bytes: Vec<u8>,
    /// With its file's name. A file that cannot be read leaves it as it was.
    table: Option<(Table, Option<String>)>,
}

impl Analyst {
    pub fn new(catalogue: Catalogue) -> Self {
        Self { catalogue, estimator: None, bytes: Vec::new(), table: None }
    }

    pub fn hold(&mut self, bytes: Vec<u8>) {
        self.bytes = bytes;
    }

    pub fn answer(&mut self, request: Request, post: &mut dyn FnMut(Reply)) {
        match self.last_reply(request, post) {
            Ok(reply) => reply.into_iter().for_each(post),
            Err(error) => post(Reply::Failed(error.phrase())),
        }
    }

    fn last_reply(
        &mut self,
        request: Request,
        post: &mut dyn FnMut(Reply),
    ) -> Result<Option<Reply>, Error> {
        Ok(Some(match request {
            Request::Offers => Reply::Offers(self.offers()?),
            Request::Read { name, decimal } => {
                let refused = |cause: Phrase| {
                    Phrase::new("desk-refused").text("file", quotable(&name)).phrase("cause", cause)
                };
                let table = Table::read(&self.bytes, decimal).map_err(|error| refused(error.0))?;
                self.bytes = Vec::new();
                self.keep(table, Some(name))
            }
            Request::Simulate { model } => {
                let table = Table::from_csv(&self.estimator(&model)?.simulate(1)?)?;
                self.keep(table, None)
            }
            Request::Prepare { model, choices } => {
                let plan = self.estimator(&model)?.plan().clone();
                Reply::Prepared(self.prepare(&plan, &choices)?.into())
            }
            Request::History(case, estimates) => Reply::History(
                self.estimator_for(&case)?.history(&case.sample, estimates.as_deref())?,
            ),
            Request::Forecast(case, estimates, conditions) => {
                Reply::Forecast(self.estimator_for(&case)?.forecast_if(
                    &case.sample,
                    estimates.as_deref(),
                    DEFAULT_AHEAD,
                    &conditions,
                )?)
            }
            Request::Fit(case) => Reply::Fitted(self.estimator_for(&case)?.fit(&case.sample)?),
            Request::Climb(case, starts) => {
                let mut estimator = self.estimator_for(&case)?;
                starts.into_iter().for_each(|start| {
                    post(Reply::Climbed(start, estimator.climb(&case.sample, start)))
                });
                return Ok(None);
            }
            Request::Peak(case, climbs) => {
                Reply::Peaked(self.estimator_for(&case)?.peak(&case.sample, &climbs)?)
            }
            Request::Draw(case, peak, effort, numbers) => {
                return self.draw(&case, &peak, effort, &numbers, post).map(|()| None);
            }
            Request::Conclude(case, peak, effort, chains) => Reply::Concluded(
                self.estimator_for(&case)?.conclude(&case.sample, effort, &peak, &chains).into(),
            ),
            Request::Contest(case) => {
                let mut estimator = self.estimator_for(&case)?;
                let mut contest = Contest::for_plan(
                    estimator.plan(),
                    Rc::unwrap_or_clone(case.sample),
                    Judge::Peak,
                )?;
                while contest.origin().is_some() {
                    let (done, total) = contest.progress();
                    post(Reply::Played(done, total));
                    contest.play(&mut estimator, None)?;
                }
                Reply::Judged(contest.evaluation(&estimator))
            }
        }))
    }

    fn offers(&self) -> Result<Vec<Offer>, Error> {
        let offer = |engine: Engine| {
            let plan = engine
                .definition()
                .plan()
                .ok()
                .filter(|_| engine.menu().can_estimate)?
                .clone()
                .into();
            Some(Offer { plan, shipped: engine.estimates(Estimated::Shipped).ok().cloned() })
        };
        let mut offers: Vec<Offer> =
            self.catalogue.load_all()?.into_iter().map(Engine::new).filter_map(offer).collect();
        // The smallest of the models that are filtered comes first.
        offers.sort_by_key(|offer| {
            (offer.plan.method != Method::Filter, offer.plan.observables.len())
        });
        Ok(offers)
    }

    fn keep(&mut self, table: Table, name: Option<String>) -> Reply {
        let listed = table.columns().iter().map(|it| Listed {
            name: it.name.clone(),
            span: it.span().map(ends),
            count: it.filled().count(),
        });
        let faults = || table.columns().iter().flat_map(|column| column.faults());
        let reading = Reading {
            name: name.as_deref().map(quotable),
            span: ends(table.span()),
            columns: listed.collect(),
            notes: table.notes().to_vec(),
            faults: (faults().take(LISTED_FAULTS).collect(), faults().count()),
        };
        self.table = Some((table, name));
        Reply::Read(reading)
    }

    fn prepare(&self, plan: &Plan, choices: &Choices) -> Result<Prepared, Error> {
        let (table, name) = self.table.as_ref().ok_or_else(|| Phrase::new("solver-broken"))?;
        let sample = |choices: &Choices, reach: Reach| {
            plan.sample(table, name.as_deref(), choices, reach)
                .map(Rc::new)
                .map_err(|error| error.phrase())
        };
        let own = sample(choices, Reach::Paper);
        let onward =
            |own: &Rc<Sample>| Choices { from: Some(own.from), to: None, ..choices.clone() };
        Ok(Prepared {
            matches: plan.matches(table, choices),
            available: plan.available(table, choices).ok().map(ends),
            whole: own.clone().and_then(|own| sample(&onward(&own), Reach::Latest)),
            sample: own,
        })
    }

    fn draw(
        &mut self,
        case: &Case,
        peak: &Peak,
        effort: Effort,
        numbers: &[u32],
        post: &mut dyn FnMut(Reply),
    ) -> Result<(), Error> {
        let mut estimator = self.estimator_for(case)?;
        // A VAR's steps are so quick that the replies would take longer.
        let stride = if estimator.plan().method == Method::Filter { STRIDE } else { 10 * STRIDE };
        let mut chains: Vec<Chain> =
            numbers.iter().map(|it| estimator.chain(&case.sample, peak, effort, *it)).collect();
        while let Some(steps @ 1..) = chains.first().map(|chain| chain.left().min(stride)) {
            for (chain, number) in chains.iter_mut().zip(numbers) {
                post(Reply::Drew(*number, steps, estimator.advance(&case.sample, chain, steps)));
            }
        }
        Ok(())
    }

    fn estimator_for(&mut self, case: &Case) -> Result<Estimator, Error> {
        self.estimator(&case.model)?.clone().believing(&case.priors)
    }

    fn estimator(&mut self, model: &str) -> Result<&mut Estimator, Error> {
        let estimator = match self.estimator.take().filter(|it| it.plan().model == model) {
            Some(kept) => kept,
            None => self.catalogue.load(model)?.estimator()?,
        };
        Ok(self.estimator.insert(estimator))
    }
}

fn ends(span: RangeInclusive<Quarter>) -> [Quarter; 2] {
    span.into_inner().into()
}
