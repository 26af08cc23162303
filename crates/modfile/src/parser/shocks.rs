//! The `shocks` block: standard errors, variances, correlations and values by period.

use std::ops::RangeInclusive;

use super::Parser;
use super::expression::{Draft, Scope};
use crate::error::{Error, Result, Span};
use crate::expr::Symbol;
use crate::lexer::Kind;
use crate::script::{Act, Step, Target};

pub(super) const MAX_PERIOD: u16 = 10_000;

impl Parser<'_> {
    pub(super) fn shocks(&mut self, opened: &Span) -> Result<()> {
        if self.block_options(&["overwrite"])? {
            self.step(Act::Overwrite, opened.clone());
        }
        let mut steps = Vec::new();
        while !self.block_ends(opened)? {
            let is_correlation = self.eat_word("corr");
            if !is_correlation && !self.eat_word("var") {
                return Err(self.expected("`var`, `corr` or `end`"));
            }
            let span = self.here();
            let Some(shock) = self.shock_name()? else {
                self.skip_statement();
                if self.eat_word("stderr") {
                    self.skip_statement();
                }
                let note = "this error of measurement is skipped: it matters only to estimation";
                steps.push(Step { act: Act::Note(note.into()), span });
                continue;
            };
            if is_correlation || self.peek() == Kind::Mark(',') {
                self.expect(',')?;
                let span = self.here();
                let other = self.shock_name()?.filter(|other| *other != shock);
                let other = other.ok_or_else(|| Error::new(span, "this must be another shock"))?;
                self.expect('=')?;
                let pair = if is_correlation { Target::Correlation } else { Target::Covariance };
                steps.push(self.value_for(pair(shock.min(other), shock.max(other)))?);
            } else {
                steps.extend(self.shock(shock)?);
            }
        }
        // A correlation needs the standard errors, wherever in the block they stand.
        steps.sort_by_key(|step| matches!(step.act, Act::Assign(Target::Correlation(..), _)));
        self.file.to_mut().script.extend(steps);
        Ok(())
    }

    /// `None` for an endogenous variable, if the file has data on any.
    fn shock_name(&mut self) -> Result<Option<usize>> {
        let (name, span) = self.name("the name of a shock")?;
        match self.symbol(name, &span)? {
            Symbol::Exogenous(shock) => Ok(Some(shock)),
            Symbol::Endogenous(_) if self.has_varobs => Ok(None),
            _ => Err(Error::new(span, format!("`{name}` is not declared under `varexo`"))),
        }
    }

    fn shock(&mut self, shock: usize) -> Result<Vec<Step>> {
        if self.eat('=') {
            return Ok(vec![self.value_for(Target::Variance(shock))?]);
        }
        self.expect(';')?;
        if self.eat_word("stderr") {
            return Ok(vec![self.value_for(Target::StandardError(shock))?]);
        }
        if !self.eat_word("periods") {
            return Err(self.expected("`stderr` or `periods`"));
        }
        let periods = self.periods()?;
        if !self.eat_word("values") {
            return Err(self.expected("`values`"));
        }
        let mut steps = Vec::new();
        for range in periods {
            if self.peek() == Kind::Mark(';') {
                return Err(self.expected("a value for each of the periods"));
            }
            let (start, mut draft) = (self.here().start, Draft::new(Scope::Value));
            self.signed(&mut draft)?;
            let act = Act::Assign(Target::Periods(shock, range), draft.expr);
            steps.push(Step { act, span: self.since(start) });
            self.eat(',');
        }
        self.expect(';').map(|()| steps).map_err(|error| {
            error.hint("give one value for each period or range of periods, with any sum or product in brackets")
        })
    }

    fn periods(&mut self) -> Result<Vec<RangeInclusive<usize>>> {
        let mut periods = Vec::new();
        while !self.eat(';') {
            let start = self.here().start;
            let first = self.count("a period", MAX_PERIOD)?;
            let last = if self.eat(':') { self.count("a period", MAX_PERIOD)? } else { first };
            if first == 0 || last < first {
                return Err(Error::new(self.since(start), "periods count upwards from 1"));
            }
            periods.push(usize::from(first)..=usize::from(last));
            self.eat(',');
        }
        Ok(periods)
    }
}
