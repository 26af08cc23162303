//! The limits of the macro processor. A file may come from anyone, so its time and memory are
//! bounded.

use midlun_api::Span;

use crate::error::{Hint, MacroError, Result, SpannedError};

/// Bytes of expanded text, unless the main file is itself longer.
pub(super) const MAX_TEXT: usize = 4 << 20;
/// Conditions and loops open at once in one file.
pub(super) const MAX_BLOCK_DEPTH: usize = 100;
/// Levels of brackets and operators in an expression. Reading one recurses this deep.
pub(super) const MAX_EXPRESSION_DEPTH: usize = 64;
/// Levels of evaluation, through all the functions that are being called.
pub(super) const MAX_CALL_DEPTH: usize = 128;
/// Levels of arrays and tuples within one another.
pub(super) const MAX_VALUE_DEPTH: usize = 32;
/// Tokens in one directive or `@{…}`.
pub(super) const MAX_TOKENS: usize = 100_000;
/// Bytes in a name.
pub(super) const MAX_NAME: usize = 200;
/// Items in an array or a tuple, nested ones included. Eight bytes of a string count as one.
pub(super) const MAX_ITEMS: usize = 1_000_000;
/// Bytes in a string that is made by joining or casting.
pub(super) const MAX_STRING: usize = 1 << 20;
pub(super) const MAX_INCLUDE_DEPTH: usize = 20;
pub(super) const MAX_INCLUDES: usize = 200;
/// Folders named by `@#includepath`.
pub(super) const MAX_INCLUDE_PATHS: usize = 50;
/// Bytes in a path.
pub(super) const MAX_PATH: usize = 1000;
/// `@#echo` messages kept.
pub(super) const MAX_ECHOES: usize = 20;
/// Characters kept of what `@#echo` or `@#error` says.
pub(super) const MAX_MESSAGE: usize = 500;

/// Steps in one expansion. A step takes at most some tens of nanoseconds, or keeps a few bytes, so
/// this one number bounds both time and memory.
const MAX_STEPS: usize = 20_000_000;
/// The steps charged for making something that stays in memory, such as an item of an array.
pub(super) const ALLOCATION_COST: usize = 8;
/// The steps charged for an array or a tuple, before its items.
pub(super) const LIST_COST: usize = 4 * ALLOCATION_COST;

/// Counts the steps of work that an expansion has taken.
#[derive(Default)]
pub(super) struct Budget(usize);

impl Budget {
    /// Charges `steps`. Once the budget is spent every later call fails too, so the error still
    /// surfaces if it first arose in a comment, where errors are ignored.
    pub(super) fn spend(&mut self, steps: usize, span: &Span) -> Result<()> {
        self.0 = self.0.saturating_add(steps);
        if self.0 <= MAX_STEPS {
            return Ok(());
        }
        Err(SpannedError::new(span.clone(), MacroError::TooMuchWork)
            .with_hint(Hint::LookForLargeLoop))
    }
}

/// Fails with `error(limit)` if `count` is above `limit`.
pub(super) fn require_at_most(
    count: usize,
    limit: usize,
    span: &Span,
    error: fn(usize) -> MacroError,
) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    Err(SpannedError::new(span.clone(), error(limit)))
}
