//! Collects the names that a file uses without declaring them, so that one error can list them all.

use std::collections::HashSet;

use midlun_api::{Span, similar_name};

use super::state::Parser;
use crate::error::{ErrorKind, Hint, Result, SemanticError, SpannedError, excerpt};

/// The most names that an error lists.
const MAX_LISTED: usize = 20;

#[derive(Default)]
pub(super) struct UndeclaredNames {
    /// The first use of the first name.
    first_span: Option<Span>,
    in_order: Vec<String>,
    seen: HashSet<String>,
}

impl UndeclaredNames {
    pub(super) fn record(&mut self, name: &str, span: &Span) {
        self.first_span.get_or_insert_with(|| span.clone());
        if self.seen.insert(excerpt(name)) {
            self.in_order.push(excerpt(name));
        }
    }
}

/// Fails with the undeclared names if there are any, since a later error may only follow from them.
pub(super) fn report_first<T>(parser: &mut Parser, parsed: Result<T>) -> Result<T> {
    if let Err(error) = &parsed
        && let ErrorKind::Semantic(SemanticError::Undeclared(name)) = error.kind()
    {
        parser.undeclared.record(name, &error.span);
    }
    match parser.undeclared.first_span.clone() {
        Some(span) => Err(undeclared_error(parser, &parser.undeclared.in_order, span)),
        None => parsed,
    }
}

/// The error for these `names`, of which there is at least one. It suggests any declared name that
/// is near one of them.
pub(super) fn undeclared_error(parser: &Parser, names: &[String], span: Span) -> SpannedError {
    let known = parser.ast.symbols.keys().chain(parser.workspace.names());
    let mut known: Vec<&str> = known.map(String::as_str).collect();
    known.sort_unstable();
    let suggestion = |name: &String| similar_name(name, known.iter().copied());
    if let [only] = names {
        let error = SpannedError::new(span, SemanticError::Undeclared(only.clone()));
        return error.with_suggestion(suggestion(only));
    }
    let (listed, more) = names.split_at(names.len().min(MAX_LISTED));
    let kind = SemanticError::SeveralUndeclared { names: listed.to_vec(), more: more.len() };
    let pair = |name: &String| Some(format!("`{}` for `{name}`", suggestion(name)?));
    match Vec::from_iter(listed.iter().filter_map(pair)) {
        pairs if pairs.is_empty() => SpannedError::new(span, kind),
        pairs => SpannedError::new(span, kind).with_hint(Hint::DidYouMeanEach(pairs)),
    }
}
