//! The `shocks` block: standard errors, variances and values by period.

use std::ops::RangeInclusive;

use super::Parser;
use super::expression::{Draft, Scope};
use crate::error::{Error, Result, Span};
use crate::expr::Symbol;
use crate::file::{Assignment, Target};
use crate::lexer::Kind;

const MAX_PERIOD: u16 = 10_000;

impl Parser<'_> {
    pub(super) fn shocks(&mut self, opened: &Span) -> Result<()> {
        if self.eat('(') {
            if !self.eat_word("overwrite") {
                return Err(self.expected("the option `overwrite`"));
            }
            self.expect(')')?;
            self.file
                .to_mut()
                .assignments
                .retain(|given| matches!(given.target, Target::Symbol(_)));
        }
        self.expect(';')?;
        while !self.block_ends(opened)? {
            let start = self.here();
            let correlated = || Error::new(start.clone(), "correlated shocks are not supported");
            if self.eat_word("corr") {
                return Err(correlated());
            }
            if !self.eat_word("var") {
                return Err(self.expected("`var` or `end`"));
            }
            let (name, span) = self.name("the name of a shock")?;
            let Symbol::Exogenous(shock) = self.symbol(name, &span)? else {
                return Err(Error::new(span, format!("`{name}` is not declared under `varexo`")));
            };
            if self.eat(',') {
                return Err(correlated());
            }
            let assignments = self.shock(shock)?;
            self.file.to_mut().assignments.extend(assignments);
        }
        Ok(())
    }

    fn shock(&mut self, shock: usize) -> Result<Vec<Assignment>> {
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
        let mut assignments = Vec::new();
        for range in periods {
            if self.peek() == Kind::Mark(';') {
                return Err(self.expected("a value for each of the periods"));
            }
            let (start, mut draft) = (self.here().start, Draft::new(Scope::Value));
            self.signed(&mut draft)?;
            let target = Target::Periods(shock, range);
            assignments.push(Assignment { target, value: draft.expr, span: self.since(start) });
            self.eat(',');
        }
        self.expect(';').map(|()| assignments)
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
