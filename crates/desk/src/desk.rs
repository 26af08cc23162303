//! The Data screen: the table that was opened, what the user has said of it, and what came of that.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_scenario::estimation::{
    Choices, Conditions, Effort, Estimates, Evaluation, Forecast, History, Method, Plan,
    PriorChanges, Quarter, Sample, Unknown,
};
use midlun_scenario::{Error, Fitted, Source, find};
use midlun_words::Phrase;

use crate::action::{Action, Given, Step, Years};
use crate::assumptions::Assumptions;
use crate::belief::Belief;
use crate::protocol::{Case, Lane, Offer, Order, Prepared, Reading, Reply, Request};
use crate::run::Run;

const FIRST_EFFORT: Effort = Effort { draws: 10_000, seed: 1 };

pub struct Desk {
    cores: u32,
    /// `None` until the reader has said.
    offers: Option<Vec<Offer>>,
    model: usize,
    pub step: Step,
    pub notice: Option<Phrase>,
    pub reading: Option<Rc<Reading>>,
    /// The name of the file that the reader holds.
    file: String,
    /// By model.
    choices: BTreeMap<String, Choices>,
    own: BTreeMap<String, Rc<Estimates>>,
    assumed: BTreeMap<String, Assumptions>,
    /// Whether the priors can be typed over.
    pub shows_priors: bool,
    pub effort: Effort,
    pub series: usize,
    pub years: Years,
    origin: Option<Quarter>,
    pub run: Option<Run>,
    /// With its progress, or how it ended.
    contest: Option<(Case, Reply)>,
    /// What the reader is working on, in order, and its last answer of each kind.
    asked: Vec<Request>,
    answers: Vec<(Request, Reply)>,
    orders: Vec<Order>,
}

impl Desk {
    pub fn new(cores: u32) -> Self {
        let (offers, model, notice, reading, file, choices, own, series, origin, run, contest) =
            Default::default();
        let (assumed, shows_priors, asked, answers, orders) = Default::default();
        let (step, effort, years) = (Step::Data, FIRST_EFFORT, Years::Sample);
        let mut desk = Self {
            cores,
            offers,
            model,
            step,
            notice,
            reading,
            file,
            choices,
            own,
            assumed,
            shows_priors,
            effort,
            series,
            years,
            origin,
            run,
            contest,
            asked,
            answers,
            orders,
        };
        desk.ask(Request::Offers);
        desk
    }

    pub fn act(&mut self, action: Action) {
        let model = self.plan().map(|plan| plan.model.clone()).unwrap_or_default();
        let choices = self.choices.entry(model.clone()).or_default();
        let assumed = self.assumed.entry(model.clone()).or_default();
        match action {
            Action::Prior(name, place, typed) => {
                let card = self.offers.iter().flatten().nth(self.model);
                let changed = card.map(|it| assumed.change_prior(&it.plan, &name, place, &typed));
                self.notice = changed
                    .and_then(Result::err)
                    .map(|it| Phrase::new("edit-refused").phrase("cause", it.phrase()));
            }
            Action::ResetPriors => (assumed.plan, self.notice) = (None, None),
            Action::ShowPriors(is_shown) => self.shows_priors = is_shown,
            Action::Give(name, given) => drop(assumed.given.insert(name, given)),
            Action::Replay(is_replay) => assumed.is_replay = is_replay,
            Action::Read(name) => {
                self.file.clone_from(&name);
                self.ask(Request::Read { name, decimal: None });
            }
            Action::Mark(mark) => {
                self.ask(Request::Read { name: self.file.clone(), decimal: Some(mark) })
            }
            Action::Simulate => self.ask(Request::Simulate { model }),
            Action::Reopen(source) => {
                self.notice = self.reopen(&source).err().map(|error| error.phrase())
            }
            Action::Refuse(why) => self.notice = Some(why),
            Action::DismissNotice => self.notice = None,
            Action::Model(id) => self.choose(
                self.offers().iter().position(|it| it.plan.model == id).unwrap_or(self.model),
            ),
            Action::Column(name, column) => drop(choices.columns.insert(name, column)),
            Action::From(from) => choices.from = Some(from),
            Action::To(to) => choices.to = Some(to),
            Action::Go(step) => (self.step, self.notice) = (step, None),
            Action::Effort(effort) => self.effort = effort,
            Action::Estimate => self.estimate(),
            Action::Contest => {
                self.orders.push(Order::Stop(Lane::Contest));
                self.contest = self.case().map(|case| (case, Reply::Played(0, 0)));
                self.orders.extend(
                    self.case().map(|case| Order::Send(Lane::Contest, Request::Contest(case))),
                );
            }
            Action::Cancel(Step::Errors) => {
                self.orders.extend(self.contest.take().map(|_| Order::Stop(Lane::Contest)))
            }
            Action::Cancel(_) => self.end_run(),
            Action::Series(at) => self.series = at,
            Action::Years(years) => self.years = years,
            Action::Origin(origin) => self.origin = Some(origin),
        }
    }

    pub fn receive(&mut self, lane: Lane, reply: Reply) {
        match (lane, reply) {
            (Lane::Reader, reply) => self.hear_reader(reply),
            (Lane::Contest, reply) => {
                if !matches!(reply, Reply::Played(..)) {
                    self.orders.push(Order::Stop(lane));
                }
                let reply = if reply == Reply::Broken { Reply::Failed(broken()) } else { reply };
                self.contest = self.contest.take().map(|(case, _)| (case, reply));
            }
            (_, Reply::Concluded(estimates)) => {
                self.own.insert(estimates.model.clone(), estimates);
                self.end_run();
            }
            (_, reply @ (Reply::Failed(_) | Reply::Broken)) => {
                self.notice = Some(if let Reply::Failed(why) = reply { why } else { broken() });
                self.end_run();
            }
            (_, reply) => self
                .orders
                .extend(self.run.as_mut().map(|run| run.receive(reply)).unwrap_or_default()),
        }
    }

    /// What the workers are to do now. The reader is asked for one thing at a time, so the newest wish wins.
    pub fn orders(&mut self) -> Vec<Order> {
        if self.asked.is_empty()
            && let Some(request) = self.wishes().into_iter().find(|it| self.answer(it).is_none())
        {
            self.ask(request);
        }
        std::mem::take(&mut self.orders)
    }

    /// Whether the reader has something to finish.
    pub fn is_busy(&self) -> bool {
        !self.asked.is_empty()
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
        let own = &self.plan()?.model;
        self.answers.iter().find_map(|pair| match pair {
            (Request::Prepare { model, .. }, Reply::Prepared(prepared)) if model == own => {
                Some(&**prepared)
            }
            _ => None,
        })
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
    pub fn estimates(&self) -> Option<&Rc<Estimates>> {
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
        let asked = self.wishes().iter().find_map(|it| self.answer(it).filter(|it| failure(it)));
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
        if let Reply::History(it) = self.answer(self.wishes().last()?)? { Some(it) } else { None }
    }

    pub(crate) fn forecast(&self) -> Option<&Forecast> {
        if let Reply::Forecast(it) = self.answer(self.wishes().last()?)? { Some(it) } else { None }
    }

    /// Of a model that is estimated by least squares.
    pub fn fitted(&self) -> Option<&[Fitted]> {
        if let Reply::Fitted(it) = self.answer(self.wishes().last()?)? { Some(it) } else { None }
    }

    pub(crate) fn evaluation(&self) -> Option<&Evaluation> {
        if let Reply::Judged(it) = self.contest()? { Some(it) } else { None }
    }

    /// Of the sample on show.
    fn contest(&self) -> Option<&Reply> {
        self.contest
            .as_ref()
            .filter(|(case, _)| Some(case) == self.case().as_ref())
            .map(|(_, reply)| reply)
    }

    fn case(&self) -> Option<Case> {
        let (plan, sample) = (self.plan()?, Rc::clone(self.sample()?));
        Some(Case { model: plan.model.clone(), sample, priors: plan.changes.clone() })
    }

    /// What the reader must have answered for the step on show, in order.
    fn wishes(&self) -> Vec<Request> {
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

    fn answer(&self, request: &Request) -> Option<&Reply> {
        self.answers.iter().find(|(asked, _)| asked == request).map(|(_, reply)| reply)
    }

    fn ask(&mut self, request: Request) {
        self.asked.push(request.clone());
        self.orders.push(Order::Send(Lane::Reader, request));
    }

    fn hear_reader(&mut self, reply: Reply) {
        let request = (!self.asked.is_empty()).then(|| self.asked.remove(0));
        match (request, reply) {
            (_, Reply::Offers(offers)) => {
                self.offers = Some(offers);
                self.choose(self.model);
            }
            (_, Reply::Read(reading)) => {
                // A mended file keeps what was said of it.
                if self.reading.as_ref().is_none_or(|last| last.name != reading.name) {
                    (self.choices, self.origin, self.step) = (BTreeMap::new(), None, Step::Data);
                }
                (self.reading, self.notice, self.answers) =
                    (Some(reading.into()), None, Vec::new());
            }
            // Its table has gone with it. Estimates are kept.
            (_, Reply::Broken) => {
                (self.reading, self.notice, self.step) = (None, Some(broken()), Step::Data);
                (self.asked, self.answers) = Default::default();
                self.orders.push(Order::Stop(Lane::Reader));
            }
            (
                Some(Request::Offers | Request::Read { .. } | Request::Simulate { .. }),
                Reply::Failed(why),
            ) => self.notice = Some(why),
            (Some(request), reply) => {
                self.answers.retain(|(asked, _)| {
                    std::mem::discriminant(asked) != std::mem::discriminant(&request)
                });
                self.answers.push((request, reply));
            }
            (None, _) => {}
        }
    }

    /// A simulated sample is of one model, so another model gets its own.
    fn choose(&mut self, model: usize) {
        if model != self.model && self.reading.as_ref().is_some_and(|it| it.name.is_none()) {
            self.ask(Request::Simulate { model: self.offers()[model].plan.model.clone() });
        }
        let first =
            self.offers().get(model).and_then(|it| it.plan.shown().next()).map_or(0, |(at, _)| at);
        (self.model, self.series) = (model, first);
    }

    fn reopen(&mut self, source: &Source) -> Result<(), Error> {
        let estimates = Estimates::from_json(source)?;
        let model =
            find("model", &estimates.model, self.offers().iter().map(|it| &*it.plan.model))?;
        let card = Rc::clone(&self.offers()[model].plan);
        estimates.check(&card)?;
        self.assumed.entry(card.model.clone()).or_default().believe(&card, &estimates.priors)?;
        self.own.insert(estimates.model.clone(), estimates.into());
        self.choose(model);
        self.step = Step::Estimate;
        Ok(())
    }

    fn estimate(&mut self) {
        self.end_run();
        let Some((plan, case)) = self.plan().cloned().zip(self.case()) else { return };
        let (run, orders) = Run::start(plan, case, self.effort, self.cores);
        (self.run, self.notice) = (Some(run), None);
        self.orders.extend(orders);
    }

    fn end_run(&mut self) {
        self.orders.extend(self.run.take().iter().flat_map(Run::stop));
    }
}

fn broken() -> Phrase {
    Phrase::new("solver-broken")
}
