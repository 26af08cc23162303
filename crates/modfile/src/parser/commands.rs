//! Commands and their options.

use super::Parser;
use super::keywords::Keyword;
use super::shocks::MAX_PERIOD;
use crate::error::{Error, Result, Span};
use crate::expr::Symbol;
use crate::lexer::Kind;
use crate::script::{Act, Command, Request};

/// Each may take a steady state or a copy of every value.
const MAX_COMMANDS: usize = 200;

/// Options of `stoch_simul` that change what it prints, and what is done instead.
const PASSED_OVER: [(&str, &str); 6] = [
    ("qz_criterium", "a root counts as unstable beyond 1.000001"),
    ("relative_irf", "a shock's size is in standard deviations"),
    ("hp_filter", "moments are of the series unfiltered"),
    ("one_sided_hp_filter", "moments are of the series unfiltered"),
    ("bandpass_filter", "moments are of the series unfiltered"),
    ("periods", "moments are exact, and not those of a simulation"),
];

/// Options of a perfect-foresight run that are followed, or that change only how Dynare finds it.
const FORESIGHT: [&str; 16] = [
    "periods",
    "lmmcp",
    "linear_approximation",
    "maxit",
    "tolf",
    "tolx",
    "stack_solve_algo",
    "solve_algo",
    "no_homotopy",
    "noprint",
    "print",
    "markowitz",
    "minimal_solving_periods",
    "robust_lin_solve",
    "nograph",
    "cutoff",
];

pub(super) struct Choice {
    /// In lower case.
    pub(super) name: String,
    span: Span,
    /// Its value, if that is one number.
    number: Option<f64>,
    has_value: bool,
}

impl Choice {
    pub(super) fn require_among(&self, known: &[&str]) -> Result<()> {
        if known.contains(&&*self.name) {
            return Ok(());
        }
        Err(self.unsupported().hint(format!("these are: {}", known.join(", "))))
    }

    fn unsupported(&self) -> Error {
        Error::new(self.span.clone(), format!("the option `{}` is not supported", self.name))
    }

    fn whole_number(&self, limit: u16) -> Result<f64> {
        self.number
            .filter(|it| it.fract() == 0.0 && (1.0..=f64::from(limit)).contains(it))
            .ok_or_else(|| {
                Error::new(
                    self.span.clone(),
                    format!("`{}` must be a whole number from 1 to {limit}", self.name),
                )
            })
    }
}

impl Parser<'_> {
    pub(super) fn command(&mut self, keyword: Keyword, word: &str, span: &Span) -> Result<()> {
        self.command_count += 1;
        if self.command_count > MAX_COMMANDS {
            return Err(Error::new(
                span.clone(),
                format!("a file can have at most {MAX_COMMANDS} commands"),
            ));
        }
        let note = |parser: &mut Self, act: Act| parser.step(act, span.clone());
        match keyword {
            Keyword::Periods => {
                self.periods = Some(self.count("the number of periods", MAX_PERIOD)?.max(1).into());
                self.expect(';')?;
            }
            Keyword::Idle => {
                note(
                    self,
                    Act::Note(format!("`{word}` is skipped: it has no bearing on the result")),
                );
                self.skip_statement();
            }
            Keyword::Remark if word == "model_local_variable" => self.skip_statement(),
            _ => {
                let options = self.options()?;
                let shown = self.listed()?;
                for act in self.acts(keyword, &options, shown, span)? {
                    note(self, act);
                }
            }
        }
        self.has_result |= keyword.computes();
        if word != "model_local_variable" {
            let whole = self.since(span.start);
            self.file.to_mut().commands.push(whole);
        }
        Ok(())
    }

    /// Options in brackets, if there are any.
    pub(super) fn options(&mut self) -> Result<Vec<Choice>> {
        let mut options = Vec::new();
        if !self.eat('(') {
            return Ok(options);
        }
        while !self.eat(')') {
            // Old versions had `resid(1)`.
            if let Kind::Number(_) = self.peek() {
                self.advance();
                continue;
            }
            let (name, span) = self.name("an option or `)`")?;
            let has_value = self.eat('=');
            let (first, mut depth) = (self.next, 0_usize);
            while has_value && (depth > 0 || !matches!(self.peek(), Kind::Mark(',' | ')'))) {
                match self.peek() {
                    Kind::Mark('(' | '[' | '{') => depth += 1,
                    Kind::Mark(')' | ']' | '}') => depth = depth.saturating_sub(1),
                    Kind::Mark(';') if depth > 0 => {}
                    Kind::Mark(';') | Kind::EndOfFile => return Err(self.expected("`)`")),
                    _ => {}
                }
                self.advance();
            }
            let number = match self.tokens[first].kind {
                Kind::Number(value) if self.next == first + 1 => Some(value),
                _ => None,
            };
            options.push(Choice { name: name.to_ascii_lowercase(), span, number, has_value });
            self.eat(',');
        }
        Ok(options)
    }

    /// A block's options and the `;` after them. Says whether there were any.
    pub(super) fn block_options(&mut self, known: &[&str]) -> Result<bool> {
        let options = self.options()?;
        options.iter().try_for_each(|option| option.require_among(known))?;
        self.expect(';').map(|()| !options.is_empty())
    }

    /// The endogenous variables among the names up to a `;`.
    fn listed(&mut self) -> Result<Vec<usize>> {
        let mut shown = Vec::new();
        while let Kind::Name(name) = self.peek()
            && !self.next_statement_begins()
            // Stopping at anything else on a new line finds a missing semicolon.
            && (self.file.symbols.contains_key(name) || !self.opens_line())
        {
            if let Symbol::Endogenous(at) = self.symbol(name, &self.here())? {
                shown.push(at);
            }
            self.advance();
            self.eat(',');
        }
        self.expect(';').map(|()| shown)
    }

    fn acts(
        &mut self,
        keyword: Keyword,
        options: &[Choice],
        shown: Vec<usize>,
        span: &Span,
    ) -> Result<Vec<Act>> {
        let mut acts = Vec::new();
        let command = match keyword {
            Keyword::Resid | Keyword::Steady => {
                self.hide_computed_parameters(span);
                let is_checked = options.iter().all(|it| it.name != "nocheck");
                return Ok(vec![if keyword == Keyword::Resid {
                    Act::Resid
                } else {
                    Act::Steady { is_checked }
                }]);
            }
            Keyword::StochSimul => {
                options.iter().try_for_each(|option| self.random_option(option))?;
                Command::StochSimul
            }
            Keyword::Setup | Keyword::Solver | Keyword::Simul => {
                options.iter().try_for_each(|option| self.foresight_option(option))?;
                if keyword != Keyword::Solver {
                    let periods = self.periods.ok_or_else(|| {
                        Error::new(span.clone(), "the number of periods is missing")
                            .hint("add `(periods=200)`")
                    })?;
                    acts.push(Act::Setup { periods });
                }
                if keyword == Keyword::Setup {
                    return Ok(acts);
                }
                Command::Simul
            }
            Keyword::Estimation => Command::Estimation,
            _ => return Ok(acts),
        };
        acts.push(Act::Compute(Request { command, shown, ..self.request.clone() }));
        Ok(acts)
    }

    fn random_option(&mut self, option: &Choice) -> Result<()> {
        match &*option.name {
            "order" => self.request.order = Some(option.whole_number(99)?),
            "loglinear" => self.request.in_logs = true,
            "linear" => self.request.order = Some(1.0),
            "partial_information" => return Err(option.unsupported()),
            name if let Some(near) = ["order", "loglinear"]
                .into_iter()
                .find(|it| strsim::osa_distance(it, name) <= 2) =>
            {
                let note = format!("there is no option `{name}`; did you mean `{near}`?");
                self.step(Act::Note(note), option.span.clone());
            }
            name => {
                self.request.passed_over.retain(|it| it.0 != name);
                let is_on = !option.has_value || option.number != Some(0.0);
                self.request
                    .passed_over
                    .extend(PASSED_OVER.iter().find(|it| is_on && it.0 == name));
            }
        }
        Ok(())
    }

    fn foresight_option(&mut self, option: &Choice) -> Result<()> {
        option.require_among(&FORESIGHT)?;
        match (&*option.name, option.number) {
            ("periods", _) => self.periods = Some(option.whole_number(MAX_PERIOD)? as usize),
            ("lmmcp", _) | ("solve_algo", Some(10.0 | 11.0)) => self.request.has_bounds = true,
            ("linear_approximation", _) => self.request.is_linearised = true,
            _ => {}
        }
        Ok(())
    }
}
