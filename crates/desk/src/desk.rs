//! The Data screen: the table that was opened, and how actions and replies change what is known of it.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_scenario::estimation::{Choices, Effort, Estimates, Quarter};
use midlun_scenario::{Error, Source, find};
use midlun_words::Phrase;

use crate::action::{Action, Step, Years};
use crate::assumptions::Assumptions;
use crate::protocol::{Case, Lane, Offer, Order, Reading, Reply, Request};
use crate::reader::Reader;
use crate::run::Run;

const FIRST_EFFORT: Effort = Effort { draws: 10_000, seed: 1 };

pub struct Desk {
    cores: u32,
    /// `None` until the reader has said.
    pub(crate) offers: Option<Vec<Offer>>,
    pub(crate) model: usize,
    pub step: Step,
    pub notice: Option<Phrase>,
    pub reading: Option<Rc<Reading>>,
    /// The name of the file that the reader holds.
    file: String,
    /// By model.
    pub(crate) choices: BTreeMap<String, Choices>,
    pub(crate) own: BTreeMap<String, Rc<Estimates>>,
    pub(crate) assumed: BTreeMap<String, Assumptions>,
    /// Whether the priors can be typed over.
    pub shows_priors: bool,
    pub effort: Effort,
    pub series: usize,
    pub years: Years,
    pub(crate) origin: Option<Quarter>,
    pub run: Option<Run>,
    /// With its progress, or how it ended.
    pub(crate) contest: Option<(Case, Reply)>,
    pub(crate) reader: Reader,
    orders: Vec<Order>,
}

impl Desk {
    pub fn new(cores: u32) -> Self {
        let (offers, model, notice, reading, file, choices, own, series, origin, run, contest) =
            Default::default();
        let (assumed, shows_priors, reader, orders) = Default::default();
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
            reader,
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
        if !self.reader.is_busy()
            && let Some(request) =
                self.wishes().into_iter().find(|it| self.reader.answer(it).is_none())
        {
            self.ask(request);
        }
        std::mem::take(&mut self.orders)
    }

    fn ask(&mut self, request: Request) {
        self.reader.ask(request.clone());
        self.orders.push(Order::Send(Lane::Reader, request));
    }

    fn hear_reader(&mut self, reply: Reply) {
        let request = self.reader.answered();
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
                (self.reading, self.notice) = (Some(reading.into()), None);
                self.reader.forget_answers();
            }
            // Its table has gone with it. Estimates are kept.
            (_, Reply::Broken) => {
                (self.reading, self.notice, self.step) = (None, Some(broken()), Step::Data);
                self.reader = Reader::default();
                self.orders.push(Order::Stop(Lane::Reader));
            }
            (
                Some(Request::Offers | Request::Read { .. } | Request::Simulate { .. }),
                Reply::Failed(why),
            ) => self.notice = Some(why),
            (Some(request), reply) => self.reader.keep(request, reply),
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
