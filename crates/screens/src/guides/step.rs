//! One step of a guide: a heading, some text, and perhaps a chart.

use midlun_api::{Result, SourceFile, SpannedText};

use super::file::StepTable;
use super::mistake::Mistake;
use super::scenario::GuideScenario;
use super::template::Template;
use crate::shared::{LoanKind, Measure, TextByLanguage, Translated, household_variables};

#[derive(Debug, PartialEq)]
pub struct Step {
    pub heading: Translated<String>,
    /// The variable that is charted. It is empty in a step of text alone, or about a household.
    pub variable: String,
    pub household: Option<HouseholdChart>,
    pub(super) text: Translated<Template>,
    pub(super) answer: Option<Translated<Template>>,
    /// Whether the reader guesses the chart's first line before seeing it, or the answer.
    pub(super) has_guess: bool,
    /// For each line of the chart, an index into the guide's scenarios. There is at least one.
    pub(super) lines: Vec<usize>,
    pub(super) has_bars: bool,
    /// The quarter that the chart points to, counted from 1.
    pub marked_quarter: Option<usize>,
}

/// What a step shows of the reader's household.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HouseholdChart {
    /// `None` leaves the kind of loan to the reader.
    pub kind: Option<LoanKind>,
    pub measure: Measure,
}

/// The value of `household` that leaves the kind of loan to the reader.
const ANY_KIND: &str = "any";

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
        let has_options = table.answer.is_some() || table.bars || table.moment.is_some();
        let mut read_template = |text: &TextByLanguage| {
            Translated::read(text, |it| Template::read(it, source, scenarios))
        };
        let mut step = Self {
            heading: Translated::read_plain(&table.heading, source)?,
            variable: String::new(),
            household: None,
            text: read_template(&table.text)?,
            answer: table.answer.as_ref().map(read_template).transpose()?,
            has_guess: table.answer.is_some(),
            lines,
            has_bars: table.bars,
            marked_quarter: None,
        };
        match (&table.chart, &table.household) {
            (Some(chart), None) => step.read_chart(chart, table, source, scenarios)?,
            (Some(chart), Some(kind)) => {
                let scenario = &mut scenarios[step.lines[0]];
                let is_alone =
                    step.lines.len() == 1 && !has_options && scenario.history().is_none();
                source.require(chart, is_alone, Mistake::HouseholdNotAlone)?;
                step.household = Some(HouseholdChart::read(chart, kind, source)?);
                scenario.add_variables(household_variables(&scenario.model_info));
            }
            (None, household) => {
                let is_alone = !has_options && table.lines.is_none() && household.is_none();
                for heading in table.heading.0.values() {
                    source.require(heading, is_alone, Mistake::TextNotAlone)?;
                }
            }
        }
        Ok(step)
    }

    /// Whether the step has a chart, and so is not text alone.
    pub fn has_chart(&self) -> bool {
        !self.variable.is_empty() || self.household.is_some()
    }

    /// Reads the chart of a variable.
    fn read_chart(
        &mut self,
        chart: &SpannedText,
        table: &StepTable,
        source: &SourceFile,
        scenarios: &mut [GuideScenario],
    ) -> Result<()> {
        let lines = &self.lines;
        let require = |holds: bool, mistake: Mistake| source.require(chart, holds, mistake);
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
        self.marked_quarter = table.moment.as_ref().map(read_quarter).transpose()?;
        let is_distinct = lines.iter().enumerate().all(|(at, line)| !lines[..at].contains(line));
        require(is_distinct, Mistake::RepeatedLine)?;

        let mut add_variable = |line: usize, is_split: bool| {
            source.check(chart, |typed| scenarios[line].add_variable(typed, is_split))
        };
        let variable = add_variable(lines[0], table.bars)?;
        for &line in &lines[1..] {
            require(add_variable(line, false)? == variable, Mistake::VariableNotShared)?;
        }
        self.variable = variable;
        Ok(())
    }

    /// The step's text, and then its answer if it has one.
    pub(super) fn templates(&self) -> impl Iterator<Item = &Translated<Template>> {
        [&self.text].into_iter().chain(&self.answer)
    }
}

impl HouseholdChart {
    fn read(chart: &SpannedText, kind: &SpannedText, source: &SourceFile) -> Result<Self> {
        let read_kind = |typed: &str| {
            if typed == ANY_KIND { Ok(None) } else { LoanKind::find(typed).map(Some) }
        };
        Ok(Self {
            kind: source.check(kind, read_kind)?,
            measure: source.check(chart, Measure::find)?,
        })
    }
}
