//! What the step on show needs, and what the page reads off the desk to draw it.

use std::rc::Rc;

use midlun_scenario::estimation::{
    Conditions, Estimates, Evaluation, Forecast, History, Method, Plan, PriorChanges, Quarter,
    Sample, Unknown,
};
use midlun_scenario::{Error, Fitted};
use midlun_words::Phrase;

use crate::action::{Given, Step, Years};
use crate::assumptions::Assumptions;
use crate::belief::Belief;
use crate::desk::Desk;
use crate::protocol::{Case, Offer, Prepared, Reply, Request};

impl Desk {
    /// Whether the reader has something to finish.
    pub fn is_busy(&self) -> bool {
        self.reader.is_busy()
    }

    pub fn offers(&self) -> &[Offer] {
        self.offers.as_deref().unwrap_or_default()
    }

    /// `None` until the offers have come, or if there are none.
    pub fn plan(&self) -> Option<&Rc<Plan>> {
        let card = &self.offers().get(self.model)?.plan;
        self.assumed.get(&card.model).and_then(|it| it.plan.as_ref()).or(Some(card))
    }

    /// What the forecast is told of the observable with this name.
    pub fn given(&self, name: &str) -> Given {
        self.assumptions().and_then(|it| it.given.get(name)).cloned().unwrap_or_default()
    }

    /// Whether the forecast is a simulation within the sample.
    pub fn is_replay(&self) -> bool {
        self.assumptions().is_some_and(|it| it.is_replay)
    }

    /// Fails if a path cannot be read.
    pub(crate) fn conditions(&self) -> Result<Conditions, Error> {
        match self.assumptions().zip(self.plan()) {
            Some((assumed, plan)) => assumed.conditions(plan, self.origin()),
            None => Ok(Conditions { origin: self.origin(), ..Conditions::default() }),
        }
    }

    fn assumptions(&self) -> Option<&Assumptions> {
        self.assumed.get(&self.plan()?.model)
    }

    /// For this model. While the user's last choice is being tried, it is the one before.
    pub fn prepared(&self) -> Option<&Prepared> {
        self.reader.prepared(&self.plan()?.model)
    }

    pub fn sample(&self) -> Option<&Rc<Sample>> {
        self.prepared()?.sample.as_ref().ok()
    }

    /// The sample, carried on to the end of the table.
    pub fn whole(&self) -> Option<&Rc<Sample>> {
        self.prepared()?.whole.as_ref().ok()
    }

    /// The sample's two ends, or those that were chosen if there is no such sample.
    pub fn span(&self) -> Option<[Quarter; 2]> {
        let (choices, [first, last]) =
            (self.choices.get(&self.plan()?.model), self.prepared()?.available?);
        let [from, to] = self.sample().map_or([first, last], |it| [it.from, it.to()]);
        Some([
            choices.and_then(|it| it.from).unwrap_or(from),
            choices.and_then(|it| it.to).unwrap_or(to),
        ])
    }

    /// The one that the step on show is about.
    pub(crate) fn in_view(&self) -> Option<&Result<Rc<Sample>, Phrase>> {
        let is_onward = (self.step == Step::Forecast && !self.is_replay())
            || (self.step == Step::History && self.years != Years::Sample);
        self.prepared().map(|it| if is_onward { &it.whole } else { &it.sample })
    }

    pub fn own(&self) -> Option<&Rc<Estimates>> {
        self.own.get(&self.plan()?.model)
    }

    /// The user's own, or else for real data those that come with the model.
    pub(crate) fn estimates(&self) -> Option<&Rc<Estimates>> {
        let shipped = || self.offers().get(self.model)?.shipped.as_ref();
        self.own().or_else(|| self.reading.as_ref()?.name.as_ref().and_then(|_| shipped()))
    }

    /// Those whose posteriors are drawn: the user's own, or else a VAR's that come with it.
    pub fn drawn(&self) -> Option<&Rc<Estimates>> {
        let offer = self.offers().get(self.model)?;
        self.own()
            .or(offer.shipped.as_ref().filter(|_| matches!(offer.plan.method, Method::Var { .. })))
    }

    /// One for each unknown: from the chains under way, or else from the estimates that are drawn.
    pub fn beliefs(&self) -> Vec<Belief> {
        let Some(plan) = self.plan() else { return Vec::new() };
        let run = self.run.as_ref().filter(|run| run.plan.model == plan.model);
        let belief = |(at, unknown): (usize, &Unknown)| match run {
            Some(run) => Belief::new(unknown, None, run.density(at).as_ref()),
            None => {
                let estimate = self
                    .drawn()
                    .and_then(|own| own.parameters.iter().find(|it| it.name == unknown.name));
                Belief::new(unknown, estimate, estimate.map(|it| &it.density))
            }
        };
        plan.unknowns.iter().enumerate().map(belief).collect()
    }

    /// The last quarter that the forecast knows.
    pub fn origin(&self) -> Option<Quarter> {
        let whole = self.whole()?;
        Some(self.origin.map_or(whole.to(), |it| it.clamp(whole.from, whole.to())))
    }

    /// Why the step on show has nothing to show, if it never will.
    pub fn problem(&self) -> Option<Phrase> {
        if let (Step::Forecast, Err(error)) = (self.step, self.conditions()) {
            return Some(error.phrase());
        }
        let failure = |reply: &'_ Reply| matches!(reply, Reply::Failed(_));
        let asked =
            self.wishes().iter().find_map(|it| self.reader.answer(it).filter(|it| failure(it)));
        let contest = self.contest().filter(|_| self.step == Step::Errors);
        match asked.or(contest) {
            Some(Reply::Failed(why)) => Some(why.clone()),
            _ => self.in_view()?.clone().err(),
        }
    }

    /// The rounds that a contest under way has played, and out of how many.
    pub fn rounds(&self) -> Option<(usize, usize)> {
        if let Reply::Played(done, total) = self.contest()? { Some((*done, *total)) } else { None }
    }

    pub(crate) fn history(&self) -> Option<&History> {
        if let Reply::History(it) = self.last_answer()? { Some(it) } else { None }
    }

    pub(crate) fn forecast(&self) -> Option<&Forecast> {
        if let Reply::Forecast(it) = self.last_answer()? { Some(it) } else { None }
    }

    /// Of a model that is estimated by least squares.
    pub fn fitted(&self) -> Option<&[Fitted]> {
        if let Reply::Fitted(it) = self.last_answer()? { Some(it) } else { None }
    }

    pub(crate) fn evaluation(&self) -> Option<&Evaluation> {
        if let Reply::Judged(it) = self.contest()? { Some(it) } else { None }
    }

    /// To the last of the step's wishes.
    fn last_answer(&self) -> Option<&Reply> {
        self.reader.answer(self.wishes().last()?)
    }

    /// Of the sample on show.
    fn contest(&self) -> Option<&Reply> {
        self.contest
            .as_ref()
            .filter(|(case, _)| Some(case) == self.case().as_ref())
            .map(|(_, reply)| reply)
    }

    pub(crate) fn case(&self) -> Option<Case> {
        let (plan, sample) = (self.plan()?, Rc::clone(self.sample()?));
        Some(Case { model: plan.model.clone(), sample, priors: plan.changes.clone() })
    }

    /// What the reader must have answered for the step on show, in order.
    pub(crate) fn wishes(&self) -> Vec<Request> {
        let Some((plan, _)) = self.plan().zip(self.reading.as_ref()) else { return Vec::new() };
        let (model, estimates) = (plan.model.clone(), self.estimates().cloned());
        let choices = self.choices.get(&model).cloned().unwrap_or_default();
        let case =
            |sample: Rc<Sample>| Case { model: model.clone(), sample, priors: PriorChanges::new() };
        let outlook = self.in_view().and_then(|it| it.as_ref().ok()).and_then(|sample| match self
            .step
        {
            Step::History => Some(Request::History(case(Rc::clone(sample)), estimates)),
            Step::Forecast => {
                Some(Request::Forecast(case(Rc::clone(sample)), estimates, self.conditions().ok()?))
            }
            Step::Estimate if plan.method == Method::LeastSquares => {
                Some(Request::Fit(case(Rc::clone(sample))))
            }
            _ => None,
        });
        [Request::Prepare { model, choices }].into_iter().chain(outlook).collect()
    }
}
