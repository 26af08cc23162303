//! The `@#if` and `@#for` blocks that are open at a point in a file.

use std::rc::Rc;

use midlun_api::Span;

use super::limits::{self, require_at_most};
use super::parser::LoopVariables;
use super::scope::Scope;
use super::value::List;
use crate::error::{Hint, MacroError, Result, SpannedError};

#[derive(Default)]
pub(super) struct BlockStack(Vec<Block>);

struct Block {
    opened: Span,
    is_active: bool,
    kind: BlockKind,
}

enum BlockKind {
    /// `awaits_branch` is true while a later branch may still be taken.
    Condition { awaits_branch: bool, in_else: bool },
    /// A loop inside a branch that is not taken has no iteration.
    Loop(Option<Iteration>),
}

/// The progress of a `@#for` loop through its items.
pub(super) struct Iteration {
    pub(super) names: LoopVariables,
    pub(super) items: Rc<List>,
    pub(super) done: usize,
    /// The offset of the first line of the loop's body.
    pub(super) body: usize,
}

impl BlockStack {
    /// Whether the text at this point is expanded, and not in a branch or a loop that is skipped.
    pub(super) fn is_active(&self) -> bool {
        self.0.last().is_none_or(|block| block.is_active)
    }

    pub(super) fn open_condition(&mut self, span: &Span, taken: bool) -> Result<()> {
        let awaits_branch = self.is_active() && !taken;
        self.open(span, taken, BlockKind::Condition { awaits_branch, in_else: false })
    }

    /// Moves on to an `@#elseif` or an `@#else`. `test` is called only if its answer matters.
    pub(super) fn branch(
        &mut self,
        directive: &str,
        span: &Span,
        test: impl FnOnce() -> Result<bool>,
    ) -> Result<()> {
        match self.0.last_mut() {
            Some(Block {
                is_active,
                kind: BlockKind::Condition { awaits_branch, in_else },
                ..
            }) if !*in_else => {
                *is_active = *awaits_branch && test()?;
                (*awaits_branch, *in_else) = (*awaits_branch && !*is_active, directive == "else");
                Ok(())
            }
            _ => Err(self.unmatched(directive, "if", span)),
        }
    }

    pub(super) fn close_condition(&mut self, span: &Span) -> Result<()> {
        let closed = self.0.pop_if(|block| matches!(block.kind, BlockKind::Condition { .. }));
        closed.map(drop).ok_or_else(|| self.unmatched("endif", "if", span))
    }

    pub(super) fn open_loop(
        &mut self,
        span: &Span,
        mut iteration: Option<Iteration>,
        scope: &mut Scope,
    ) -> Result<()> {
        let is_active = next_iteration(&mut iteration, scope)?.is_some();
        self.open(span, is_active, BlockKind::Loop(iteration))
    }

    /// Handles `@#endfor`. Returns the offset to jump back to, if the loop has another item.
    pub(super) fn close_loop(&mut self, span: &Span, scope: &mut Scope) -> Result<Option<usize>> {
        let Some(Block { kind: BlockKind::Loop(iteration), .. }) = self.0.last_mut() else {
            return Err(self.unmatched("endfor", "for", span));
        };
        let again = next_iteration(iteration, scope)?;
        self.0.pop_if(|_| again.is_none());
        Ok(again)
    }

    pub(super) fn finish(mut self) -> Result<()> {
        let Some(Block { opened, kind, .. }) = self.0.pop() else { return Ok(()) };
        Err(match kind {
            BlockKind::Condition { .. } => SpannedError::new(opened, MacroError::UnclosedIf),
            BlockKind::Loop(_) => SpannedError::new(opened, MacroError::UnclosedFor),
        })
    }

    fn open(&mut self, span: &Span, is_active: bool, kind: BlockKind) -> Result<()> {
        self.0.push(Block { opened: span.clone(), is_active, kind });
        require_at_most(self.0.len(), limits::MAX_BLOCK_DEPTH, span, MacroError::BlocksTooDeep)
    }

    fn unmatched(&self, directive: &str, opener: &'static str, span: &Span) -> SpannedError {
        let error = SpannedError::new(
            span.clone(),
            MacroError::UnmatchedDirective { directive: directive.to_owned(), opener },
        );
        match self.0.last().map(|block| &block.kind) {
            Some(BlockKind::Loop(_)) => error.with_hint(Hint::CloseLoop),
            Some(_) if opener == "for" => error.with_hint(Hint::CloseCondition),
            _ => error,
        }
    }
}

/// Binds the loop's variables to the next item, if there is one, and returns the offset of the
/// body.
fn next_iteration(iteration: &mut Option<Iteration>, scope: &mut Scope) -> Result<Option<usize>> {
    let Some(iteration) = iteration else { return Ok(None) };
    let Some(item) = iteration.items.items().get(iteration.done) else { return Ok(None) };
    scope.bind(&iteration.names, item)?;
    iteration.done += 1;
    Ok(Some(iteration.body))
}
