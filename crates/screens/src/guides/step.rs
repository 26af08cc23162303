//! One step of a guide: a heading, some text and a chart.

use midlun_api::{Result, SourceFile};

use super::file::StepTable;
use super::mistake::Mistake;
use super::scenario::GuideScenario;
use super::template::Template;
use crate::shared::{TextByLanguage, Translated};

#[derive(Debug, PartialEq)]
pub struct Step {
    pub heading: Translated<String>,
    /// The variable that is charted.
    pub variable: String,
    pub(super) text: Translated<Template>,
    /// If the step has an answer, the reader guesses the chart's first line before seeing either.
    pub(super) answer: Option<Translated<Template>>,
    /// For each line of the chart, an index into the guide's scenarios. There is at least one.
    pub(super) lines: Vec<usize>,
    pub(super) has_bars: bool,
    /// The quarter that the chart points to, counted from 1.
    pub marked_quarter: Option<usize>,
}

impl Step {
    /// Reads a step, and adds the variables that it needs to the queries of `scenarios`.
    pub(super) fn read(
        table: &StepTable,
        source: &SourceFile,
        scenarios: &mut [GuideScenario],
    ) -> Result<Self> {
        let mut lines = Vec::new();
        for name in table.lines.iter().flatten() {
            lines.push(source.check(name, |typed| GuideScenario::find(scenarios, typed))?);
        }
        if lines.is_empty() {
            lines.push(0);
        }
        let require = |holds: bool, mistake: Mistake| source.require(&table.chart, holds, mistake);
        let is_alone = lines.len() == 1 && table.answer.is_none();
        require(is_alone || !table.bars, Mistake::BarsNotAlone)?;
        let has_history = lines.iter().any(|&line| scenarios[line].history().is_some());
        require(is_alone || !has_history, Mistake::HistoryNotAlone)?;
        let start = |line: &usize| {
            scenarios[*line].what_if.as_ref().map(|it| (&it.baseline, it.what_if.from))
        };
        let is_alike = lines.iter().all(|line| start(line) == start(&lines[0]));
        let is_dated = start(&lines[0]).is_some();
        require(is_alike && !(is_dated && table.answer.is_some()), Mistake::LevelsNotAlike)?;
        let read_quarter = |text| source.check(text, |it| scenarios[lines[0]].parse_quarter(it));
        let marked_quarter = table.moment.as_ref().map(read_quarter).transpose()?;
        let is_distinct = lines.iter().enumerate().all(|(at, line)| !lines[..at].contains(line));
        require(is_distinct, Mistake::RepeatedLine)?;

        let mut add_variable = |line: usize, is_split: bool| {
            source.check(&table.chart, |typed| scenarios[line].add_variable(typed, is_split))
        };
        let variable = add_variable(lines[0], table.bars)?;
        for &line in &lines[1..] {
            require(add_variable(line, false)? == variable, Mistake::VariableNotShared)?;
        }
        let mut read_template = |text: &TextByLanguage| {
            Translated::read(text, |it| Template::read(it, source, scenarios))
        };
        let text = read_template(&table.text)?;
        let answer = table.answer.as_ref().map(read_template).transpose()?;
        let heading = Translated::read_plain(&table.heading, source)?;
        Ok(Self { heading, variable, text, answer, lines, has_bars: table.bars, marked_quarter })
    }

    /// The step's text, and then its answer if it has one.
    pub(super) fn templates(&self) -> impl Iterator<Item = &Translated<Template>> {
        [&self.text].into_iter().chain(&self.answer)
    }
}
