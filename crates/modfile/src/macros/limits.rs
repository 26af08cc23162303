//! How much a file may ask of the macro processor.

use crate::error::{Error, Result, Span};

/// Bytes of expanded text, unless the main file is itself longer.
pub(super) const TEXT: usize = 4 << 20;
/// Conditions and loops open at once in one file.
pub(super) const BLOCKS: usize = 100;
/// Levels of brackets and operators in an expression. Reading one recurses this deep.
pub(super) const EXPRESSION_DEPTH: usize = 64;
/// Levels of evaluation, through all the functions that are being called.
pub(super) const CALL_DEPTH: usize = 128;
/// Levels of arrays and tuples within one another.
pub(super) const VALUE_DEPTH: usize = 32;
/// Tokens in one directive or `@{…}`.
pub(super) const TOKENS: usize = 100_000;
/// Bytes in a name.
pub(super) const NAME: usize = 200;
/// Items in an array or a tuple, nested ones included. Eight bytes of a string count as one.
pub(super) const ITEMS: usize = 1_000_000;
/// Bytes in a string that is made by joining or casting.
pub(super) const STRING: usize = 1 << 20;
pub(super) const INCLUDE_DEPTH: usize = 20;
pub(super) const INCLUDES: usize = 200;
/// Folders named by `@#includepath`.
pub(super) const FOLDERS: usize = 50;
/// Bytes in a path.
pub(super) const PATH: usize = 1000;
/// `@#echo` messages kept.
pub(super) const REMARKS: usize = 20;
/// Characters kept of what `@#echo` or `@#error` says.
pub(super) const MESSAGE: usize = 500;

/// Steps in one expansion. A step is some tens of nanoseconds at most, or a few bytes kept,
/// so this one number bounds both time and memory.
const WORK: usize = 20_000_000;
/// The steps charged for making something that stays in memory, such as an item of an array.
pub(super) const KEPT: usize = 8;
/// The steps charged for an array or a tuple, before its items.
pub(super) const LIST: usize = 4 * KEPT;

/// The steps taken so far.
#[derive(Default)]
pub(super) struct Work(usize);

impl Work {
    /// Once this has failed it always fails, so a comment cannot hide the fault.
    pub(super) fn spend(&mut self, steps: usize, span: &Span) -> Result<()> {
        self.0 = self.0.saturating_add(steps);
        if self.0 <= WORK {
            return Ok(());
        }
        Err(Error::new(span.clone(), "the macros take too much work to expand")
            .hint("look for a loop or an array that is far larger than was meant"))
    }
}

/// Refuses a `count` above `limit`. The message is `what`, with the limit in place of `{}`.
pub(super) fn within(count: usize, limit: usize, span: &Span, what: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Error::new(span.clone(), what.replace("{}", &limit.to_string())))
}
