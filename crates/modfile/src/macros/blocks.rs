//! The conditions and loops that are open at a point in a file.

use std::rc::Rc;

use super::limits::{self, within};
use super::scope::Scope;
use super::syntax::Names;
use super::value::List;
use crate::error::{Error, Result, Span};

#[derive(Default)]
pub(super) struct Blocks(Vec<Block>);

struct Block {
    opened: Span,
    is_live: bool,
    kind: Kind,
}

enum Kind {
    /// `is_waiting` while a later branch may still be taken.
    Condition { is_waiting: bool, in_else: bool },
    /// A loop in text that is switched off has no rounds.
    Loop(Option<Rounds>),
}

pub(super) struct Rounds {
    pub(super) names: Names,
    pub(super) items: Rc<List>,
    pub(super) done: usize,
    /// Where the loop's first line starts.
    pub(super) body: usize,
}

impl Blocks {
    /// Whether the text here is switched on.
    pub(super) fn is_live(&self) -> bool {
        self.0.last().is_none_or(|block| block.is_live)
    }

    pub(super) fn open_condition(&mut self, span: &Span, taken: bool) -> Result<()> {
        let is_waiting = self.is_live() && !taken;
        self.open(span, taken, Kind::Condition { is_waiting, in_else: false })
    }

    /// Moves on to an `@#elseif` or an `@#else`. `test` is asked only if its answer matters.
    pub(super) fn branch(
        &mut self,
        word: &str,
        span: &Span,
        test: impl FnOnce() -> Result<bool>,
    ) -> Result<()> {
        match self.0.last_mut() {
            Some(Block { is_live, kind: Kind::Condition { is_waiting, in_else }, .. })
                if !*in_else =>
            {
                *is_live = *is_waiting && test()?;
                (*is_waiting, *in_else) = (*is_waiting && !*is_live, word == "else");
                Ok(())
            }
            _ => Err(self.stray(word, "if", span)),
        }
    }

    pub(super) fn close_condition(&mut self, span: &Span) -> Result<()> {
        let closed = self.0.pop_if(|block| matches!(block.kind, Kind::Condition { .. }));
        closed.map(drop).ok_or_else(|| self.stray("endif", "if", span))
    }

    pub(super) fn open_loop(
        &mut self,
        span: &Span,
        mut rounds: Option<Rounds>,
        scope: &mut Scope,
    ) -> Result<()> {
        let is_live = next_round(&mut rounds, scope)?.is_some();
        self.open(span, is_live, Kind::Loop(rounds))
    }

    /// Where to go back to, if the loop has another round.
    pub(super) fn close_loop(&mut self, span: &Span, scope: &mut Scope) -> Result<Option<usize>> {
        let Some(Block { kind: Kind::Loop(rounds), .. }) = self.0.last_mut() else {
            return Err(self.stray("endfor", "for", span));
        };
        let again = next_round(rounds, scope)?;
        self.0.pop_if(|_| again.is_none());
        Ok(again)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        let Some(Block { opened, kind, .. }) = self.0.pop() else { return Ok(()) };
        Err(match kind {
            Kind::Condition { .. } => Error::new(opened, "this condition has no `@#endif`"),
            Kind::Loop(_) => Error::new(opened, "this loop has no `@#endfor`"),
        })
    }

    fn open(&mut self, span: &Span, is_live: bool, kind: Kind) -> Result<()> {
        self.0.push(Block { opened: span.clone(), is_live, kind });
        within(self.0.len(), limits::BLOCKS, span, "directives are nested more than {} deep")
    }

    fn stray(&self, word: &str, opener: &str, span: &Span) -> Error {
        let message = format!("this `@#{word}` has no `@#{opener}` of its own");
        let error = Error::new(span.clone(), message);
        match self.0.last().map(|block| &block.kind) {
            Some(Kind::Loop(_)) => error.hint("a loop is still open: close it with `@#endfor`"),
            Some(_) if opener == "for" => {
                error.hint("a condition is still open: close it with `@#endif`")
            }
            _ => error,
        }
    }
}

/// Binds the next item, if there is one, and gives the start of the body.
fn next_round(rounds: &mut Option<Rounds>, scope: &mut Scope) -> Result<Option<usize>> {
    let Some(rounds) = rounds else { return Ok(None) };
    let Some(item) = rounds.items.items().get(rounds.done) else { return Ok(None) };
    scope.bind(&rounds.names, item)?;
    rounds.done += 1;
    Ok(Some(rounds.body))
}
