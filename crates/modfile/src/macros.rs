//! The macro directives that choose between versions of a model.
//!
//! ```text
//! @#define NAME = VALUE      @#if VALUE      @#ifdef NAME      @#ifndef NAME      @#else      @#endif
//! ```
//!
//! A VALUE is a whole number, `true`, `false` or a defined name. Directives and the lines that
//! they switch off become spaces, so a position in the result is the same position in the original.

use std::collections::BTreeMap;

use crate::error::{Error, Result, Span};

/// An `@#if` whose `@#endif` is still to come.
struct Branch {
    opened: Span,
    taken: bool,
    in_else: bool,
}

pub(crate) fn expand(text: &str, defined: &BTreeMap<String, i64>) -> Result<String> {
    let mut defined = defined.clone();
    let mut branches: Vec<Branch> = Vec::new();
    let mut untaken = 0;
    let mut expanded = String::with_capacity(text.len());

    for line in text.split_inclusive('\n') {
        let directive = line.trim_start().strip_prefix("@#");
        if let Some(directive) = directive {
            let span = expanded.len()..expanded.len() + line.trim_end().len();
            let directive = directive.split("//").next().unwrap_or_default().trim();
            let (word, rest) = directive.split_once([' ', '\t']).unwrap_or((directive, ""));
            let (rest, live) = (rest.trim(), untaken == 0);
            match word {
                "if" | "ifdef" | "ifndef" => {
                    let taken = match word {
                        "if" => live && value(rest, &defined, &span)? != 0,
                        _ => defined.contains_key(rest) == (word == "ifdef"),
                    };
                    untaken += usize::from(!taken);
                    branches.push(Branch { opened: span, taken, in_else: false });
                }
                "else" | "endif" => {
                    let branch = branches.pop().filter(|open| !(open.in_else && word == "else"));
                    let branch = branch.ok_or_else(|| {
                        Error::new(span, format!("this `@#{word}` has no `@#if` of its own"))
                    })?;
                    untaken -= usize::from(!branch.taken);
                    if word == "else" {
                        untaken += usize::from(branch.taken);
                        branches.push(Branch { taken: !branch.taken, in_else: true, ..branch });
                    }
                }
                "define" if live => {
                    let (name, given) = rest.split_once('=').ok_or_else(|| {
                        Error::new(span.clone(), "expected `@#define NAME = VALUE`")
                    })?;
                    defined.insert(name.trim().to_owned(), value(given.trim(), &defined, &span)?);
                }
                "define" => {}
                _ => return Err(Error::new(span, format!("`@#{word}` is not supported"))),
            }
        }
        if directive.is_none() && untaken == 0 {
            expanded.push_str(line);
        } else {
            expanded.extend(line.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        }
    }
    match branches.pop() {
        Some(branch) => Err(Error::new(branch.opened, "this condition has no `@#endif`")),
        None => Ok(expanded),
    }
}

fn value(text: &str, defined: &BTreeMap<String, i64>, span: &Span) -> Result<i64> {
    let known = text.parse().ok().or_else(|| text.parse::<bool>().ok().map(i64::from));
    known.or_else(|| defined.get(text).copied()).ok_or_else(|| {
        Error::new(span.clone(), format!("the macro value `{text}` is not understood"))
            .hint("it can be a whole number, `true`, `false` or a name set by `@#define`")
    })
}
