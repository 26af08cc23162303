//! Assignments to parameters, and the blocks that give values.

use super::Parser;
use super::expression::Scope;
use crate::error::{Error, Result, Span};
use crate::expr::Symbol;
use crate::formula::{Input, Variable};
use crate::lexer::Kind;
use crate::script::{Act, Step, Target};

impl Parser<'_> {
    pub(super) fn parameter_assignment(&mut self) -> Result<()> {
        let shares_line = self.was_matlab && !self.opens_line();
        let (name, span) = self.name("a name")?;
        self.require_unconditional(&span)?;
        self.expect('=')?;
        let symbol @ Symbol::Parameter(_) = self.symbol(name, &span)? else {
            return Err(not_one("outside a block, only a parameter", name, span)
                .hint("a variable's starting value belongs in an `initval` block"));
        };
        if shares_line {
            let note = format!(
                "`{name}` is set here, but Dynare would leave the rest of this line to MATLAB and not set it"
            );
            self.step(Act::Note(note), span);
        }
        let step = self.value_for(Target::Symbol(symbol))?;
        self.file.to_mut().script.push(step);
        self.workspace.remove(name);
        Ok(())
    }

    /// The inside of `endval` too.
    pub(super) fn initval(&mut self, opened: &Span) -> Result<()> {
        self.block_options(&["all_values_required"])?;
        while !self.block_ends(opened)? {
            let (name, span) = self.name("a name")?;
            self.expect('=')?;
            let symbol @ (Symbol::Endogenous(_) | Symbol::Exogenous(_)) =
                self.symbol(name, &span)?
            else {
                let block = &self.text[opened.clone()];
                return Err(not_one(&format!("in `{block}`, only a variable"), name, span));
            };
            let step = self.value_for(Target::Symbol(symbol))?;
            self.file.to_mut().script.push(step);
        }
        Ok(())
    }

    pub(super) fn histval(&mut self, opened: &Span) -> Result<()> {
        self.block_options(&["all_values_required"])?;
        self.step(Act::Histval, opened.clone());
        while !self.block_ends(opened)? {
            let (name, span) = self.name("a name")?;
            let variable = match self.symbol(name, &span)? {
                Symbol::Endogenous(at) => Variable::Endogenous(at),
                Symbol::Exogenous(at) => Variable::Exogenous(at),
                _ => return Err(not_one("in `histval`, only a variable", name, span)),
            };
            self.expect('(')?;
            let shift @ ..=0 = self.shift()? else {
                return Err(Error::new(self.since(span.start), "history ends in period 0"));
            };
            self.expect('=')?;
            let step = self.value_for(Target::History(Input { variable, shift }))?;
            self.file.to_mut().script.push(step);
        }
        let whole = self.since(opened.start);
        self.file.to_mut().commands.push(whole);
        Ok(())
    }

    pub(super) fn steady_state_model(&mut self, opened: &Span) -> Result<()> {
        self.expect(';')?;
        self.temporaries = Some(Default::default());
        while !self.block_ends(opened)? {
            if self.peek() == Kind::Mark('[') {
                return Err(Error::new(self.here(), "a MATLAB function cannot be called from here")
                    .hint("write its equations out, or give guesses in `initval` and leave this block out"));
            }
            let (name, span) = self.name("a name")?;
            self.expect('=')?;
            let declared =
                self.file.symbols.get(name).copied().filter(|it| !matches!(it, Symbol::Local(_)));
            if let Some(Symbol::Exogenous(_)) = declared {
                let only = "in `steady_state_model`, only an endogenous variable or a parameter";
                return Err(not_one(only, name, span));
            }
            let step = self.value_for(Target::Symbol(
                declared.unwrap_or(Symbol::Helper(self.file.helpers.len())),
            ))?;
            if declared.is_none() {
                let helper = self.new_helper(name);
                self.temporaries.get_or_insert_default().insert(name.to_owned(), helper);
            }
            self.file.to_mut().steady_state_model.get_or_insert_default().push(step);
        }
        self.temporaries = None;
        Ok(())
    }

    /// Keeps each line's starting value, or else its prior's mean.
    pub(super) fn priors(&mut self, opened: &Span) -> Result<()> {
        self.block_options(&["use_calibration", "overwrite"])?;
        while !self.block_ends(opened)? {
            let is_deviation = self.eat_word("stderr");
            if self.eat_word("corr") || self.eat_word("dsge_prior_weight") {
                self.skip_statement();
                continue;
            }
            let (name, span) = self.name("a parameter, or `stderr`")?;
            let target = match (self.symbol(name, &span)?, is_deviation) {
                (symbol @ Symbol::Parameter(_), false) => Some(Target::Symbol(symbol)),
                (Symbol::Exogenous(shock), true) => Some(Target::StandardError(shock)),
                (Symbol::Endogenous(_), true) => None,
                _ => {
                    return Err(Error::new(
                        span,
                        format!("`{name}` cannot be estimated in this way"),
                    ));
                }
            };
            // Between a starting value and the shape stand two bounds, and after the shape the mean.
            let (mut start, mut wants_value) = (None, true);
            while self.eat(',') {
                if matches!(self.peek(), Kind::Name(shape) if shape.to_ascii_lowercase().contains("_pdf"))
                {
                    self.advance();
                    wants_value = true;
                    continue;
                }
                if !matches!(self.peek(), Kind::Mark(',' | ';')) {
                    let from = self.here().start;
                    let field = (self.expression(Scope::Value)?, self.since(from));
                    start = start.or(wants_value.then_some(field));
                }
                wants_value = false;
            }
            self.expect(';')?;
            if let Some((target, (value, span))) = target.zip(start) {
                self.step(Act::Fallback(target, value), span);
            }
        }
        Ok(())
    }

    /// `whole;`, as the value of `target`.
    pub(super) fn value_for(&mut self, target: Target) -> Result<Step> {
        let start = self.here().start;
        let value = self.expression(Scope::Value)?;
        let span = self.since(start);
        self.expect(';')?;
        Ok(Step { act: Act::Assign(target, value), span })
    }

    pub(super) fn new_helper(&mut self, name: &str) -> usize {
        self.file.to_mut().helpers.push(name.to_owned());
        self.file.helpers.len() - 1
    }
}

fn not_one(only: &str, name: &str, span: Span) -> Error {
    Error::new(span, format!("{only} can be given a value, and `{name}` is not one"))
}
