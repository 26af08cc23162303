//! An explainer, with every name in it checked against the models.

use std::ops::Range;
use std::rc::Rc;

use midlun_charts::Clock;
use midlun_lab::{Request, Task};
use midlun_scenario::estimation::Quarter;
use midlun_scenario::{Error, Link, Menu, Placed, Source, find, number};
use midlun_words::{Phrase, sorted};

use crate::file::{File, Header, Languages, ScenarioTable, StepTable};
use crate::text::{Template, Translated};

/// Where a site has its explainers, and the file there that names them in order.
pub const FOLDER: &str = "explainers";
pub const LIST: &str = "list.txt";

const VERSION: i64 = 1;
const USUAL_HORIZON: usize = 20;
const LONGEST_HORIZON: usize = 80;
const MOST_SCENARIOS: usize = 6;
const MOST_STEPS: usize = 20;

#[derive(Debug, PartialEq)]
pub struct Explainer {
    /// The name of its file, without `.toml`.
    pub id: String,
    pub title: Translated<String>,
    pub summary: Translated<String>,
    /// Never empty, and nor are the cases.
    pub steps: Vec<Step>,
    pub(crate) cases: Vec<Case>,
    pub(crate) source: Source,
}

/// One of its scenarios, which has a shock unless it is history.
#[derive(Debug, PartialEq)]
pub(crate) struct Case {
    name: String,
    /// Of its link, in the file.
    pub(crate) place: Range<usize>,
    pub(crate) label: Translated<String>,
    pub(crate) menu: Rc<Menu>,
    /// For all that the steps chart or say of it.
    pub(crate) request: Request,
}

#[derive(Debug, PartialEq)]
pub struct Step {
    pub heading: Translated<String>,
    pub variable: String,
    pub(crate) text: Translated<Template>,
    /// If there is one, the reader first guesses the first line.
    pub(crate) answer: Option<Translated<Template>>,
    /// Places among the cases. Never empty.
    pub(crate) lines: Vec<usize>,
    pub(crate) has_bars: bool,
    /// The quarter that its chart points to, from 1.
    pub moment: Option<usize>,
}

/// The ids in the text of a [`LIST`]: one to a line, except on a line that starts with `#`.
pub fn listed(text: &str) -> Vec<String> {
    let mut ids: Vec<String> = Vec::new();
    for line in
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let id = line.trim_end_matches(".toml").to_owned();
        ids.extend((!ids.contains(&id)).then_some(id));
    }
    ids
}

impl Explainer {
    pub fn read(source: Source, menus: &[Rc<Menu>]) -> Result<Self, Error> {
        let Header { version } = source.toml()?;
        if *version.get_ref() != VERSION {
            let id = if *version.get_ref() > VERSION { "newer-explainer" } else { "other-version" };
            let fault =
                Phrase::new(id).number("version", VERSION).text("given", version.to_string());
            return Err(source.fault(version.span(), &fault.into()));
        }
        let file: File = source.toml()?;
        let within = |count: usize, most: usize, what: &str| {
            source.require(
                &file.version,
                (1..=most).contains(&count),
                &format!("an explainer has 1 to {most} {what}"),
            )
        };
        within(file.scenarios.len(), MOST_SCENARIOS, "scenarios")?;
        within(file.steps.len(), MOST_STEPS, "steps")?;
        if let Some(horizon) = &file.horizon {
            let fits = (4..=LONGEST_HORIZON).contains(horizon.get_ref())
                && horizon.get_ref().is_multiple_of(4);
            source.require(
                horizon,
                fits,
                &format!(
                    "the horizon is whole years: 4, 8 and so on, up to {LONGEST_HORIZON} quarters"
                ),
            )?;
        }
        let horizon = file.horizon.as_ref().map_or(USUAL_HORIZON, |it| *it.get_ref());

        let tables = sorted(&file.scenarios, |a, b| a.1.link.span().start > b.1.link.span().start);
        let case = |(name, table): (&String, &ScenarioTable)| {
            let (menu, request) =
                source.check(&table.link, |link| request(link, table.history, horizon, menus))?;
            Ok(Case {
                name: name.clone(),
                place: table.link.span(),
                label: plain(&table.label, &source)?,
                menu,
                request,
            })
        };
        let mut cases: Vec<Case> = tables.into_iter().map(case).collect::<Result<_, Error>>()?;
        let steps = file.steps.iter().map(|table| Step::read(table, &source, &mut cases));
        let steps = steps.collect::<Result<_, Error>>()?;

        let (title, summary) = (plain(&file.title, &source)?, plain(&file.summary, &source)?);
        let name = source.name.rsplit(['/', '\\']).next().unwrap_or_default();
        Ok(Self {
            id: name.trim_end_matches(".toml").to_owned(),
            title,
            summary,
            steps,
            cases,
            source,
        })
    }
}

impl Case {
    pub(crate) fn find(cases: &[Self], typed: &str) -> Result<usize, Error> {
        find("scenario", typed, cases.iter().map(|case| &*case.name))
    }

    /// If it is history: its variable, and its first and last quarter.
    pub(crate) fn story(&self) -> Option<&(String, [Quarter; 2])> {
        self.menu.var.as_ref()?.story.as_ref().filter(|_| self.request.task == Task::History)
    }

    pub(crate) fn clock(&self) -> Clock {
        self.story().map_or(Clock::Years, |(_, [first, _])| Clock::Dates(*first))
    }

    /// Reads a quarter: a count, or in history a date. It is counted from 1.
    pub(crate) fn quarter(&self, typed: &str) -> Result<usize, Error> {
        let Some(&(_, [first, last])) = self.story() else {
            return number::parse_count(typed, "the quarter", 1..=self.request.scenario.horizon);
        };
        let date = typed.parse().ok().filter(|date| (first..=last).contains(date));
        date.map(|date: Quarter| (date - first + 1) as usize)
            .ok_or_else(|| Error::File(format!("write a quarter from {first} to {last}")))
    }

    /// Adds a variable to its request, and returns the proper name.
    pub(crate) fn need(&mut self, typed: &str, is_split: bool) -> Result<String, Error> {
        let variable = self.menu.variable(typed)?;
        let name = &variable.name;
        if let Some((own, _)) = self.story() {
            return (own == name)
                .then(|| name.clone())
                .ok_or_else(|| Error::File(format!("this history is only of `{own}`")));
        }
        if is_split && !variable.has_split {
            return Err(Phrase::new("unserved-split").text("variable", name).into());
        }
        let Request { variables, split, .. } = &mut self.request;
        for list in [variables].into_iter().chain(is_split.then_some(split)) {
            list.extend((!list.contains(name)).then(|| name.clone()));
        }
        Ok(name.clone())
    }
}

impl Step {
    fn read(table: &StepTable, source: &Source, cases: &mut [Case]) -> Result<Self, Error> {
        let line = |name: &Placed| source.check(name, |typed| Case::find(cases, typed));
        let mut lines: Vec<usize> =
            table.lines.iter().flatten().map(line).collect::<Result<_, Error>>()?;
        lines.extend(lines.is_empty().then_some(0));
        let is_alone = lines.len() == 1 && table.answer.is_none();
        source.require(
            &table.chart,
            is_alone || !table.bars,
            "a chart with bars has one line, and no answer to guess",
        )?;
        let has_history = lines.iter().any(|&line| cases[line].story().is_some());
        source.require(
            &table.chart,
            is_alone || !has_history,
            "a chart of history has one line, and no answer to guess",
        )?;
        let moment = table
            .moment
            .as_ref()
            .map(|it| source.check(it, |typed| cases[lines[0]].quarter(typed)))
            .transpose()?;
        let is_distinct = lines.iter().enumerate().all(|(at, line)| !lines[..at].contains(line));
        source.require(
            &table.chart,
            is_distinct,
            "this chart has one scenario twice among its lines",
        )?;

        let variable =
            source.check(&table.chart, |typed| cases[lines[0]].need(typed, table.bars))?;
        for &line in &lines[1..] {
            let name = source.check(&table.chart, |typed| cases[line].need(typed, false))?;
            source.require(
                &table.chart,
                name == variable,
                "these models do not share this variable",
            )?;
        }
        let mut template =
            |text: &Languages| Translated::read(text, |it| Template::read(it, source, cases));
        let (text, answer) =
            (template(&table.text)?, table.answer.as_ref().map(template).transpose()?);
        Ok(Self {
            heading: plain(&table.heading, source)?,
            variable,
            text,
            answer,
            lines,
            has_bars: table.bars,
            moment,
        })
    }
}

fn plain(text: &Languages, source: &Source) -> Result<Translated<String>, Error> {
    Translated::read(text, |it| {
        source.require(
            it,
            !it.get_ref().contains('{'),
            "only a step's text and its answer can have blanks",
        )?;
        Ok(it.get_ref().trim().to_owned())
    })
}

/// `link` is a whole URL, or what follows the last `?` in one.
fn request(
    link: &str,
    is_history: bool,
    horizon: usize,
    menus: &[Rc<Menu>],
) -> Result<(Rc<Menu>, Request), Error> {
    let query = link.trim().rsplit('?').next().unwrap_or_default();
    let link = Link::parse(&format!("?{query}"))?.ok_or_else(|| Phrase::new("link-no-model"))?;
    let menu = &menus[Menu::find(menus.iter().map(Rc::as_ref), &link.scenario.model)?];
    let scenario = menu.resolve(&link.scenario.with_horizon(horizon))?;
    if is_history {
        let has_story =
            menu.var.as_ref().is_some_and(|it| it.story.is_some()) && scenario.estimates.is_none();
        let request = has_story.then(|| (Rc::clone(menu), Request::new(Task::History, scenario)));
        return request.ok_or_else(|| Phrase::new("no-story").text("model", &menu.id).into());
    }
    if scenario.shocks.is_empty() {
        return Err(Error::File("this link has no shock".to_owned()));
    }
    Ok((Rc::clone(menu), Request::new(Task::Solve, scenario)))
}
