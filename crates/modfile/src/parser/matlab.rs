//! Lines that Dynare hands to MATLAB.
//!
//! A plain assignment is evaluated, and so is `set_param_value`. Code that only shows something is
//! skipped. So is any other assignment, but its target then has no value, and whatever needs it
//! fails. The rest could change the answer, and is refused.

use super::Parser;
use super::expression::Scope;
use super::keywords::Keyword;
use super::shocks::MAX_PERIOD;
use crate::error::{Error, Result, Span, excerpt};
use crate::expr::{Expr, Node, Symbol};
use crate::lexer::{Kind, Token};
use crate::script::{Act, Target};

/// Functions that show or save something, and change no value.
const HARMLESS: &str = "addpath axis bar beep box clc clf close collect_latex_files datatomfile diary \
    disp display drawnow dyntable echo fclose figure format fprintf grid hist hold legend mkdir more \
    orient pause pkg plot print printf rand randn rng save saveas set set_dynare_seed sgtitle \
    sprintf subplot suptitle surf text tic title toc warning who whos xlabel xlim ylabel ylim zlabel";
/// Functions that can change any value, wherever in a statement they stand.
const POWERFUL: &str = "assignin eval evalc evalin feval run set_param_value set_all_parameters \
    steady stoch_simul perfect_foresight_solver dynare";
/// Fields of `options_` that change how Dynare works or prints, but not a first-order response or a path.
const IDLE_OPTIONS: &str = "TeX ar console_mode debug dynatol graph_format irf irf_plot_threshold \
    MaxNumberOfBytes maxit_ nocorr nodecomposition nodisplay nofunctions nograph nomoments noprint \
    order periods plot_priors pruning qz_criterium qz_zero_threshold simul solve_algo solve_tolf solve_tolx steady verbosity";
/// Dynare's own variables.
const INTERNALS: &str = "M_ oo_ options_ ys0_ ex0_ estim_params_ bayestopt_";
/// Fields of `oo_` that only a perfect-foresight run reads.
const PATHS: &str = "endo_simul exo_simul";
const OPENERS: &str = "if for parfor while switch try function";
const BRANCHES: &str = "else elseif case otherwise catch";
const CLOSERS: &str = "end endif endfor endwhile endswitch end_try_catch endfunction";

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

impl<'a> Parser<'a> {
    pub(super) fn verbatim(&mut self, opened: &Span) -> Result<()> {
        self.expect(';')?;
        while !self.ends_verbatim() {
            if self.peek() == Kind::EndOfFile {
                return Err(Error::new(opened.clone(), "this block has no `end;`"));
            }
            if !self.eat(';') {
                self.matlab(true)?;
            }
        }
        Ok(())
    }

    /// Takes `end;` if it is next.
    pub(super) fn ends_verbatim(&mut self) -> bool {
        self.peek_second() == Kind::Mark(';') && self.eat_word("end") && self.eat(';')
    }

    /// One statement.
    pub(super) fn matlab(&mut self, is_verbatim: bool) -> Result<()> {
        let (first, start) = (self.next, self.here().start);
        if self.is_lost {
            self.skip_line();
            return Ok(());
        }
        self.note_periods();
        if self.plain_assignment() {
            return Ok(());
        }
        self.next = first;
        if !is_verbatim {
            self.step(Act::Matlab, self.here());
        }
        if self.eat_word("set_param_value") {
            return self.set_param_value(&self.since(start));
        }
        let end = self.statement_end()?;
        let (tokens, span) =
            (self.tokens[first..end].to_vec(), start..self.tokens[end - 1].span.end);
        self.judge(&tokens, &span)?;
        self.next = end;
        self.eat(',');
        if !matches!(tokens[0].kind, Kind::Name(word) if is_among(CLOSERS, word) || is_among(BRANCHES, word))
        {
            let note =
                format!("the MATLAB code `{}` is skipped", excerpt(&self.text[span.clone()]));
            self.step(Act::Note(note), span);
        }
        Ok(())
    }

    pub(super) fn skip_line(&mut self) {
        self.advance();
        while !self.opens_line() && !self.eat(';') {
            self.advance();
        }
    }

    /// Fails within a MATLAB loop or condition, where the statement at `span` may run any number of times.
    pub(super) fn require_unconditional(&self, span: &Span) -> Result<()> {
        self.controls.last().map_or(Ok(()), |open| {
            let (word, control) = (excerpt(&self.text[span.clone()]), &self.text[open.clone()]);
            Err(Error::new(span.clone(), format!("`{word}` stands within MATLAB's `{control}`, which is not run"))
                .hint("skipping it could change the answer; choose between versions with `@#define` and `@#if` instead"))
        })
    }

    /// MATLAB keeps the value that it has for a parameter when Dynare computes another.
    pub(super) fn hide_computed_parameters(&mut self, span: &Span) {
        let steps = self.file.steady_state_model.iter().flatten();
        let computed = steps.filter_map(|step| match step.act {
            Act::Assign(Target::Symbol(Symbol::Parameter(at)), _) => Some(at),
            _ => None,
        });
        computed.collect::<Vec<usize>>().into_iter().for_each(|at| self.hide(at, span));
    }

    fn hide(&mut self, parameter: usize, span: &Span) {
        let name = self.file.parameters[parameter].name.clone();
        if !self.workspace.contains_key(&name) {
            let (helper, symbol) = (self.helper(&name), Symbol::Parameter(parameter));
            let value = Expr { nodes: vec![Node::Symbol { symbol, shift: 0, span: span.clone() }] };
            self.step(Act::Keep(helper, value), span.clone());
        }
    }

    /// `periods = 100` and `options_.periods = 100` give the length of a perfect-foresight run.
    fn note_periods(&mut self) {
        let kinds = self.tokens[self.next..].iter().take(6).map(|token| token.kind);
        let kinds =
            Vec::from_iter(kinds.skip(if self.peek() == Kind::Name("options_") { 2 } else { 0 }));
        if let [Kind::Name("periods"), Kind::Mark('='), ref rest @ ..] = kinds[..] {
            self.periods = match rest {
                [Kind::Number(count), Kind::Mark(';'), ..]
                    if self.controls.is_empty() && count.fract() == 0.0 =>
                {
                    Some(*count as usize).filter(|it| (1..=MAX_PERIOD.into()).contains(it))
                }
                _ => None,
            };
        }
    }

    /// Takes `NAME = value`, if that is what is next and all of it can be evaluated.
    fn plain_assignment(&mut self) -> bool {
        let Kind::Name(name) = self.peek() else { return false };
        self.advance();
        if !self.controls.is_empty() || is_among(INTERNALS, name) || !self.eat('=') {
            return false;
        }
        let start = self.here().start;
        let Ok(value) = self.expression(Scope::Matlab) else { return false };
        let span = self.since(start);
        let ends = self.opens_line() || self.peek() == Kind::Mark(';') || self.eat(',');
        if ends {
            if let Some(Symbol::Parameter(_)) = self.file.symbols.get(name) {
                let note = format!("this sets MATLAB's `{name}`, and not the parameter");
                self.step(Act::Note(note), span.clone());
            }
            let helper = Symbol::Helper(self.helper(name));
            self.step(Act::Assign(Target::Symbol(helper), value), span);
        }
        ends
    }

    fn set_param_value(&mut self, word: &Span) -> Result<()> {
        self.require_unconditional(word)?;
        self.expect('(')?;
        let (Kind::Text(name), span) = (self.peek(), self.here()) else {
            return Err(self.expected("a parameter's name in quotes"));
        };
        self.advance();
        let symbol @ Symbol::Parameter(_) = self.symbol(name, &span)? else {
            return Err(Error::new(span, format!("`{name}` is not declared under `parameters`")));
        };
        self.expect(',')?;
        let start = self.here().start;
        let value = self.expression(Scope::Matlab)?;
        let value_span = self.since(start);
        self.expect(')')?;
        self.workspace.remove(name);
        self.step(Act::Assign(Target::Symbol(symbol), value), value_span);
        Ok(())
    }

    /// The place of the token after the statement that starts at the next.
    fn statement_end(&self) -> Result<usize> {
        // Only square and curly brackets carry a statement on to the next line.
        let (mut round, mut lists) = (0_usize, Vec::new());
        for (at, token) in self.tokens.iter().enumerate().skip(self.next) {
            let is_over =
                token.opens_line || round == 0 && matches!(token.kind, Kind::Mark(';' | ','));
            // What follows `else` is a statement of its own.
            let follows_branch = at == self.next + 1
                && matches!(self.peek(), Kind::Name("else" | "try" | "otherwise"));
            if at > self.next && lists.is_empty() && is_over || follows_branch {
                return Ok(at);
            }
            match token.kind {
                Kind::Mark('(') => round += 1,
                Kind::Mark(')') => round = round.saturating_sub(1),
                Kind::Mark('[' | '{') => lists.push(token.span.clone()),
                Kind::Mark(']' | '}') => drop(lists.pop()),
                _ => {}
            }
        }
        Err(Error::new(lists.pop().unwrap_or_else(|| self.here()), "this bracket is never closed"))
    }

    /// Fails unless this statement can be skipped.
    fn judge(&mut self, tokens: &[Token<'a>], span: &Span) -> Result<()> {
        let refuse = |why: &str| {
            let code = excerpt(&self.text[span.clone()]);
            Error::new(span.clone(), format!("the MATLAB code `{code}` is not run, and {why}"))
                .hint("give parameters their values in plain assignments, or turn the line into a comment")
        };
        let could_change = refuse("skipping it could change the answer");
        if names(tokens).any(|name| is_among(POWERFUL, name)) {
            return Err(could_change);
        }
        let word = match tokens[0].kind {
            Kind::Name(word) => word,
            Kind::Mark('[') => "",
            _ => return Err(self.expected("a statement")),
        };
        let assigned = targets(tokens);
        if is_among(OPENERS, word) {
            self.controls.push(tokens[0].span.clone());
        } else if is_among(CLOSERS, word) {
            self.controls
                .pop()
                .ok_or_else(|| Error::new(span.clone(), "this `end` closes nothing"))?;
        } else if matches!(word, "clear" | "clearvars") {
            self.workspace
                .values()
                .copied()
                .collect::<Vec<usize>>()
                .into_iter()
                .for_each(|at| self.step(Act::Forget(at), span.clone()));
            self.workspace.clear();
        } else if word == "error" && self.controls.is_empty() {
            return Err(refuse("it would stop the file"));
        } else if assigned.is_empty() {
            let is_known =
                [HARMLESS, BRANCHES, INTERNALS, "error"].iter().any(|words| is_among(words, word));
            if !is_known && !self.workspace.contains_key(word) {
                return Err(match Keyword::near(word) {
                    Some(near) => Error::new(
                        tokens[0].span.clone(),
                        format!("the statement `{word}` is not supported"),
                    )
                    .suggest(Some(near)),
                    None => could_change,
                });
            }
        }
        for name in assigned {
            let field = names_field(tokens).filter(|_| name == word).unwrap_or_default();
            match name {
                "options_" if is_among(IDLE_OPTIONS, field) => {}
                "oo_" if is_among(PATHS, field) => {
                    self.step(Act::Spoil(could_change.clone()), span.clone())
                }
                _ if is_among(INTERNALS, name) => return Err(could_change),
                _ => {}
            }
            let helper = self.helper(name);
            self.step(Act::Forget(helper), span.clone());
        }
        Ok(())
    }

    /// MATLAB's variable of this name.
    fn helper(&mut self, name: &str) -> usize {
        let helper = self.workspace.get(name).copied().unwrap_or_else(|| self.new_helper(name));
        self.workspace.insert(name.to_owned(), helper);
        helper
    }
}

fn names<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = &'a str> {
    let is_field = |at: usize| at > 0 && tokens[at - 1].kind == Kind::Mark('.');
    tokens.iter().enumerate().filter_map(move |(at, token)| match token.kind {
        Kind::Name(name) if !is_field(at) => Some(name),
        _ => None,
    })
}

/// The field in a statement that opens as `NAME.FIELD`.
fn names_field<'a>(tokens: &[Token<'a>]) -> Option<&'a str> {
    match (tokens.get(1)?.kind, tokens.get(2)?.kind) {
        (Kind::Mark('.'), Kind::Name(field)) => Some(field),
        _ => None,
    }
}

/// The variables that a statement assigns to, in whole or in part.
fn targets<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let mark = |at: usize| match tokens.get(at) {
        Some(Token { kind: Kind::Mark(mark), .. }) => *mark,
        _ => ' ',
    };
    let is_loop = matches!(tokens[0].kind, Kind::Name("for" | "parfor"));
    let (mut depth, mut found) = (0_i32, Vec::new());
    for (at, token) in tokens.iter().enumerate().skip(usize::from(is_loop)) {
        let before = mark(at.wrapping_sub(1));
        match token.kind {
            Kind::Mark('(' | '{') if !is_loop => depth += 1,
            Kind::Mark(')' | '}') if !is_loop => depth -= 1,
            Kind::Name(name) if depth == 0 && before != '.' => found.push(name),
            Kind::Mark('=') if depth == 0 && mark(at + 1) != '=' && !"=<>~!".contains(before) => {
                // Two names side by side are a command and its argument, or a mistake.
                let is_one = found.len() == 1
                    || mark(0) == '['
                    || is_among(OPENERS, found[..].first().unwrap_or(&""));
                return if is_one { found } else { Vec::new() };
            }
            _ => {}
        }
    }
    Vec::new()
}
