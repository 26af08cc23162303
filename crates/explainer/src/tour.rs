//! One reader's way through an explainer: the step, the size of the shocks, and the guesses.

use std::rc::Rc;

use midlun_charts::{Axis, Clock};
use midlun_lab::{Answer, Exhibit, Freshness, Plot, Request, Stroke, Task, model_colour};
use midlun_scenario::{Error, Link, Menu, Outcome, Scenario, Series, ShockInfo, View, number};
use midlun_words::{Phrase, Words, plain};

use crate::blank::amount;
use crate::explainer::{Case, Explainer, Step};
use crate::guess::Guess;
use crate::text::{Template, Translated};

/// The least and the most that the slider multiplies every shock by.
pub const SCALES: [f64; 2] = [0.25, 1.5];
pub const SCALE_STEP: f64 = 0.05;

/// Places among the theme's colours for models: for each scenario in turn, and for a guess.
const COLOURS: [usize; 6] = [0, 5, 2, 4, 6, 1];
const GUESS_COLOUR: usize = 3;
/// The axis of a guess reaches this much further than it must, lest it give the answer away.
const DISGUISE: f64 = 1.2;

pub struct Tour {
    pub(crate) explainer: Rc<Explainer>,
    /// From 0.
    pub(crate) at: usize,
    pub(crate) scale: f64,
    /// One for each step. Their values are for a scale of 1.
    guesses: Vec<Guess>,
    /// Each case's last exact answer, and the scale of that.
    solved: Vec<Option<(f64, Rc<Answer>)>>,
    /// The first answers, stretched to the largest scale. The axes are fitted to them once.
    largest: Vec<Rc<Answer>>,
    /// The last answers, stretched to the present scale. Empty until every case has one.
    shown: Vec<Rc<Answer>>,
    pub(crate) problem: Option<Phrase>,
    pub(crate) chosen: Option<String>,
}

impl Tour {
    pub(crate) fn new(explainer: &Rc<Explainer>) -> Self {
        Self {
            guesses: vec![
                Guess::new(explainer.cases[0].request.scenario.horizon);
                explainer.steps.len()
            ],
            solved: vec![None; explainer.cases.len()],
            explainer: Rc::clone(explainer),
            at: 0,
            scale: 1.0,
            largest: Vec::new(),
            shown: Vec::new(),
            problem: None,
            chosen: None,
        }
    }

    pub fn explainer(&self) -> &Explainer {
        &self.explainer
    }

    /// From 0.
    pub fn at(&self) -> usize {
        self.at
    }

    pub fn step(&self) -> &Step {
        &self.explainer.steps[self.at]
    }

    pub fn scale(&self) -> f64 {
        self.scale
    }

    pub fn problem(&self) -> Option<&Phrase> {
        self.problem.as_ref()
    }

    /// The part of the split that is lit up.
    pub fn chosen(&self) -> Option<&str> {
        self.chosen.as_deref()
    }

    /// The step's guess, for as long as its answer is hidden.
    pub fn guessing(&self) -> Option<&Guess> {
        Some(&self.guesses[self.at]).filter(|it| self.step().answer.is_some() && !it.is_revealed)
    }

    pub fn freshness(&self) -> Freshness {
        match (&self.problem, self.unsolved()) {
            (Some(_), _) => Freshness::OutOfDate,
            (_, Some(_)) => Freshness::Pending,
            _ => Freshness::Exact,
        }
    }

    /// The menus of the step's lines, each once. There is at least one.
    pub fn menus(&self) -> Vec<&Rc<Menu>> {
        let mut menus: Vec<&Rc<Menu>> = Vec::new();
        for Case { menu, .. } in self.cases() {
            menus.extend(menus.iter().all(|it| it.id != menu.id).then_some(menu));
        }
        menus
    }

    /// The scenario of the step's first line.
    pub fn scenario(&self) -> Scenario {
        self.request(self.step().lines[0]).scenario
    }

    /// The step's chart in the Lab, with its second line pinned.
    pub fn lab_fragment(&self) -> String {
        let pinned = self.step().lines.get(1).map(|&case| self.request(case).scenario);
        Link {
            pinned,
            view: if self.is_history() { View::Variance } else { View::Responses },
            variables: Some(vec![self.step().variable.clone()]),
            ..Link::to(self.scenario())
        }
        .fragment()
    }

    /// Whether the step's chart is of history, which no slider moves.
    pub fn is_history(&self) -> bool {
        self.cases().any(|case| case.story().is_some())
    }

    /// What the slider is called, and the size that it stands at.
    pub fn dial(&self, words: &Words) -> (String, String) {
        let (menu, scenario) = (self.menus()[0], self.scenario());
        let Some(shock) = scenario.shocks.first() else { return Default::default() };
        let said = |info: &ShockInfo| {
            let size = info.unit.amount(&number::exact(shock.size.unwrap_or_default().abs()));
            (
                words.or(&format!("ask-{}.choice", info.name), &info.label_in(words)),
                words.say(&size),
            )
        };
        menu.shock(&shock.name).map(said).unwrap_or_default()
    }

    /// The step's paragraphs, with marks. There are none until the scenarios are solved.
    pub fn text(&self, words: &Words) -> Result<Vec<String>, Error> {
        self.fill(Some(&self.step().text), words)
    }

    /// Those that follow a guess, once that is over.
    pub fn answer(&self, words: &Words) -> Result<Vec<String>, Error> {
        self.fill(self.step().answer.as_ref().filter(|_| self.guessing().is_none()), words)
    }

    /// What the reader's line said, once its answer is on show.
    pub fn verdict(&self) -> Option<Phrase> {
        let guess = Some(&self.guesses[self.at]).filter(|it| it.is_revealed && it.is_drawn())?;
        let series = self.guessed(guess)?;
        let (quarter, value) = series.largest();
        let verdict =
            Phrase::new("guess-verdict").text("direction", if value < 0.0 { "down" } else { "up" });
        Some(
            verdict
                .phrase("time", Clock::Years.tell(quarter))
                .phrase("amount", amount(series.unit, value)),
        )
    }

    /// The warnings of the lines on show.
    pub fn warnings(&self) -> Vec<Phrase> {
        let lines = &self.step().lines[usize::from(self.guessing().is_some())..];
        let answers = lines.iter().filter_map(|&case| self.shown.get(case));
        answers.flat_map(|it| &it.outcome.warnings).map(|it| it.phrase()).collect()
    }

    pub fn plot(&self, words: &Words) -> Option<Plot> {
        let (step, guess) = (self.step(), &self.guesses[self.at]);
        let first = self.shown.get(step.lines[0])?;
        let is_by_model = self.menus().len() == step.lines.len();
        let line = |(&at, case): (&usize, &Case)| {
            let colour = if is_by_model { model_colour(&case.menu) } else { COLOURS[at] };
            // A label tells a scenario from the others, and here there is only the guess.
            let name = if step.lines.len() == 1 {
                words.get("guess-line.answer")
            } else {
                case.label.of(words).clone()
            };
            (Stroke { name, colour, is_dashed: false }, self.shown[at].outcome.clone())
        };
        let hidden = usize::from(self.guessing().is_some());
        let mut lines: Vec<(Stroke, Outcome)> =
            step.lines.iter().zip(self.cases()).skip(hidden).map(line).collect();
        let has_guess = self.guessing().is_some() || guess.is_drawn();
        if has_guess {
            let stroke =
                Stroke { name: words.get("guess-line"), colour: GUESS_COLOUR, is_dashed: true };
            lines.push((stroke, Outcome::plain(self.scenario(), vec![self.guessed(guess)?])));
        }
        let (mut lines, mut rivals): (Vec<Stroke>, Vec<Outcome>) = lines.into_iter().unzip();
        if lines.len() == 1 && !has_guess {
            lines.clear();
        }
        let splits =
            first.split(&step.variable).filter(|_| step.has_bars).cloned().into_iter().collect();
        let own = Answer::new(&first.task, rivals.remove(0));
        Some(Plot {
            lines,
            ..Plot::new(
                &Answer { rivals, splits, ..own }.into(),
                self.menus()[0],
                self.explainer.cases[step.lines[0]].clock(),
            )
        })
    }

    /// It has room for the largest scale, so that a larger shock looks larger.
    pub fn axis(&self) -> Axis {
        let step = self.step();
        let answers = || step.lines.iter().filter_map(|&case| self.largest.get(case));
        let values = answers()
            .filter_map(|it| it.series(&step.variable))
            .flat_map(|it| it.values.iter().copied());
        let stacks = answers().filter_map(|it| it.split(&step.variable)).filter(|_| step.has_bars);
        let bands =
            answers().filter_map(|it| it.outcome.band(&step.variable)).flat_map(|it| it.ends());
        let values = values.chain(stacks.flat_map(|split| split.extent())).chain(bands);
        let (low, high) =
            values.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
        let reach = DISGUISE * high.max(-low);
        if step.answer.is_some() { Axis::tight(-reach, reach) } else { Axis::tight(low, high) }
    }

    /// `None` unless the chart is exact, and hides nothing.
    pub fn exhibit(&self, words: &Rc<Words>) -> Option<Exhibit> {
        let is_ready = self.freshness() == Freshness::Exact && self.guessing().is_none();
        let menus: Vec<Rc<Menu>> = self.menus().into_iter().cloned().collect();
        let plot = self.plot(words).filter(|_| is_ready)?;
        let mut exhibit = Exhibit::new(plot, vec![self.step().variable.clone()], &menus, words);
        if self.is_history() {
            (exhibit.title, exhibit.standfirst) =
                (self.explainer.title.of(words).clone(), plain(&words.get("guide-history")));
        }
        if self.step().lines.len() > 1 {
            exhibit.title.clone_from(self.explainer.title.of(words));
            let describe = |(&at, case): (&usize, &Case)| {
                let scenario = case.menu.describe_fully(&self.request(at).scenario, false, words);
                format!("{}: {scenario}.", case.label.of(words))
            };
            exhibit.notes.splice(0..0, self.step().lines.iter().zip(self.cases()).map(describe));
        }
        Some(exhibit)
    }

    pub(crate) fn guess_mut(&mut self) -> &mut Guess {
        &mut self.guesses[self.at]
    }

    pub(crate) fn rescale(&mut self, scale: f64) {
        self.scale = tidy((scale / SCALE_STEP).round() * SCALE_STEP).clamp(SCALES[0], SCALES[1]);
        self.problem = None;
        self.shown = self.stretched(self.scale);
    }

    /// The first case that has no exact answer at the present scale.
    pub(crate) fn unsolved(&self) -> Option<usize> {
        self.solved.iter().position(|it| it.as_ref().is_none_or(|(scale, _)| *scale != self.scale))
    }

    pub(crate) fn request(&self, case: usize) -> Request {
        self.request_at(case, self.scale)
    }

    pub(crate) fn keep(&mut self, case: usize, scale: f64, answer: Rc<Answer>) {
        self.solved[case] = Some((scale, answer));
        self.shown = self.stretched(self.scale);
        if self.largest.is_empty() {
            self.largest = self.stretched(SCALES[1]);
        }
    }

    pub(crate) fn fill_template(
        &self,
        template: &Template,
        words: &Words,
    ) -> Result<Vec<String>, Error> {
        template.fill(&self.explainer.cases, &self.shown, &self.explainer.source, words)
    }

    fn fill(
        &self,
        text: Option<&Translated<Template>>,
        words: &Words,
    ) -> Result<Vec<String>, Error> {
        let text = text.filter(|_| !self.shown.is_empty());
        text.map_or(Ok(Vec::new()), |text| self.fill_template(text.of(words), words))
    }

    fn cases(&self) -> impl Iterator<Item = &Case> {
        self.step().lines.iter().map(|&case| &self.explainer.cases[case])
    }

    fn guessed(&self, guess: &Guess) -> Option<Series> {
        let answer = self.shown.get(self.step().lines[0])?.series(&self.step().variable)?;
        Some(Series {
            values: guess.values().iter().map(|value| value * self.scale).collect(),
            ..answer.clone()
        })
    }

    fn request_at(&self, case: usize, scale: f64) -> Request {
        let mut request = self.explainer.cases[case].request.clone();
        let sizes = request.scenario.shocks.iter_mut().flat_map(|shock| &mut shock.size);
        sizes.for_each(|size| *size = tidy(*size * scale));
        request
    }

    fn stretched(&self, scale: f64) -> Vec<Rc<Answer>> {
        let stretch = |(case, solved): (usize, &Option<(f64, Rc<Answer>)>)| {
            let (own, answer) = solved.as_ref()?;
            let mut answer = Answer::clone(answer);
            answer.scale(if answer.task == Task::History { 1.0 } else { scale / own });
            answer.outcome.scenario = self.request_at(case, scale).scenario;
            Some(answer.into())
        };
        self.solved.iter().enumerate().map(stretch).collect::<Option<_>>().unwrap_or_default()
    }
}

/// Without the last digits of a product, which a reader would otherwise be shown.
fn tidy(value: f64) -> f64 {
    (value * 1e9).round() / 1e9
}
