//! Reads the values that a model takes from other files, by MATLAB's `load` and by Dynare's
//! `load_params_and_steady_state`.

use midlun_api::Span;
use midlun_api::series::{MatVariable, Matrix};
use midlun_api::syntax::TokenKind;

use super::tokens::{DYNARE_GLOBALS, is_among, statement_end, text_arguments};
use super::workspace;
use crate::ast::{Expr, Node, StatementKind, Symbol, Target, VectorOp};
use crate::error::{Expected, LoadError, NoteKind, Result, SemanticError, SpannedError, excerpt};
use crate::macros::IncludeLoader;
use crate::parser::state::Parser;

/// The most times that a model can load a file, and the most numbers that it can take from them all.
const MAX_LOADS: usize = 30;
const MAX_NUMBERS: usize = 200_000;

/// Reads the files beside a model. An error is the reason why a file cannot be read.
#[derive(Clone, Copy)]
pub struct Folder<'a> {
    pub text: IncludeLoader<'a>,
    pub mat_file: &'a dyn Fn(&str) -> std::result::Result<Vec<MatVariable>, String>,
}

#[derive(Default)]
pub(in crate::parser) struct LoadHistory {
    loads: usize,
    numbers: usize,
    /// The names, without their endings, of the files that the model's own code would write.
    saved: Vec<String>,
}

impl Default for Folder<'_> {
    /// A folder with no files.
    fn default() -> Self {
        const REASON: &str = "no other file is at hand";
        Self { text: &|_| Err(REASON.into()), mat_file: &|_| Err(REASON.into()) }
    }
}

/// Records that skipped code would have written the file at `path`, so that any copy is out of date.
pub(in crate::parser) fn record_saved_file(parser: &mut Parser, path: &str) {
    parser.loads.saved.push(stem(path).to_owned());
}

/// Consumes `load FILE` or `NAME = load('FILE')`, if one is next and can be followed.
pub(super) fn try_load(parser: &mut Parser) -> Result<bool> {
    let (first, end) = (parser.position, statement_end(parser)?);
    let kinds = Vec::from_iter(parser.tokens[first..end].iter().take(3).map(|token| token.kind));
    let (target, call) = match kinds[..] {
        [TokenKind::Identifier(name), TokenKind::Punct('='), TokenKind::Identifier("load")] => {
            (Some(name), first + 2)
        }
        [TokenKind::Identifier("load"), next, ..] if next != TokenKind::Punct('=') => (None, first),
        _ => return Ok(false),
    };
    let mut arguments = text_arguments(parser.text, &parser.tokens[call..end]).unwrap_or_default();
    let is_text = arguments.contains(&"-ascii");
    arguments.retain(|it| !matches!(*it, "-ascii" | "-mat"));
    let [path, ref wanted @ ..] = arguments[..] else { return Ok(false) };
    if !parser.blocks.is_running()
        || target.is_some_and(|name| is_among(DYNARE_GLOBALS, name))
        || wanted.iter().any(|name| name.contains(['*', '-']))
    {
        return Ok(false);
    }
    let span = parser.tokens[first].span.start..parser.tokens[end - 1].span.end;
    let loaded = match read_variables(parser, path, is_text) {
        Ok(loaded) => loaded,
        // The variable may serve only a plot, so it is just left without a value.
        Err(cause) if let Some(name) = target => {
            workspace::invalidate(parser, name, &span);
            let note = NoteKind::NotLoaded { path: excerpt(path), cause };
            parser.push(StatementKind::Note(note), span.clone());
            Loaded::MatFile(Vec::new())
        }
        Err(cause) => return Err(load_error(&span, path, cause)),
    };
    match loaded {
        Loaded::Text(matrix) => {
            let own_name = stem(path).replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            assign(parser, target.unwrap_or(&own_name), Some(matrix), &span);
        }
        Loaded::MatFile(mut variables) => {
            variables.retain(|it| wanted.is_empty() || wanted.contains(&&*it.name));
            target.into_iter().for_each(|name| workspace::invalidate(parser, name, &span));
            for MatVariable { name, matrix } in variables {
                let name = target.map_or(name.clone(), |target| format!("{target}.{name}"));
                if is_among(DYNARE_GLOBALS, &name) {
                    return Err(load_error(&span, path, LoadError::DynareVariable(name)));
                }
                assign(parser, &name, matrix, &span);
            }
        }
    }
    parser.position = end;
    parser.eat(',');
    Ok(true)
}

/// Parses the rest of `load_params_and_steady_state(FILE);`. Each line of that file has a name and a
/// value.
pub(in crate::parser) fn parse_load_params(parser: &mut Parser, word: &Span) -> Result<()> {
    parser.expect('(')?;
    let (TokenKind::String(path) | TokenKind::Identifier(path)) = parser.peek() else {
        return Err(parser.expected(Expected::QuotedText));
    };
    parser.advance();
    parser.expect(')')?;
    let span = parser.span_from(word.start);
    parser.expect(';')?;
    let fail = |cause: LoadError| load_error(&span, path, cause);
    let text = check_load(parser, path).and_then(|()| read_text(parser, path)).map_err(fail)?;
    parser.ast.to_mut().unexportable_span.get_or_insert(span.clone());
    let mut unknown = Vec::new();
    for (line, words) in (1..).zip(text.lines()) {
        let (name, value) = match Vec::from_iter(words.split_whitespace())[..] {
            [] => continue,
            [name, value] if let Ok(value) = value.parse::<f64>() => (name, value),
            _ => return Err(fail(LoadError::NotNameAndValue { line })),
        };
        parser.loads.numbers += 1;
        if parser.loads.numbers > MAX_NUMBERS {
            return Err(fail(LoadError::TooManyNumbers { limit: MAX_NUMBERS }));
        }
        match parser.ast.symbols.get(name).copied() {
            Some(
                symbol @ (Symbol::Parameter(_) | Symbol::Endogenous(_) | Symbol::Exogenous(_)),
            ) => {
                if let Symbol::Parameter(at) = symbol {
                    workspace::shadow_parameter(parser, at, &span);
                }
                let value = Expr { nodes: vec![Node::Number(value)] };
                parser.push(StatementKind::Assign(Target::Symbol(symbol), value), span.clone());
            }
            // Dynare saves its auxiliary variables too.
            _ if name.starts_with("AUX_") => {}
            _ => unknown.push(name),
        }
    }
    if !unknown.is_empty() {
        let note = NoteKind::UnknownLoadedNames(excerpt(&unknown.join(", ")));
        parser.push(StatementKind::Note(note), span);
    }
    Ok(())
}

enum Loaded {
    Text(Matrix),
    MatFile(Vec<MatVariable>),
}

/// As in MATLAB, a name with no ending is first taken for a MAT file's.
fn read_variables(
    parser: &mut Parser,
    path: &str,
    is_text: bool,
) -> std::result::Result<Loaded, LoadError> {
    check_load(parser, path)?;
    let mat_file = |path: &str| {
        (parser.folder.mat_file)(path).map(Loaded::MatFile).map_err(LoadError::Unreadable)
    };
    let text = || parse_matrix(&read_text(parser, path)?).map(Loaded::Text);
    if is_text {
        text()
    } else if path.to_ascii_lowercase().ends_with(".mat") {
        mat_file(path)
    } else if path.ends_with(stem(path)) {
        mat_file(&format!("{path}.mat")).or_else(|cause| text().or(Err(cause)))
    } else {
        text()
    }
}

fn check_load(parser: &mut Parser, path: &str) -> std::result::Result<(), LoadError> {
    parser.loads.loads += 1;
    if parser.loads.loads > MAX_LOADS {
        return Err(LoadError::TooManyLoads { limit: MAX_LOADS });
    }
    let is_saved = parser.loads.saved.iter().any(|saved| saved == stem(path));
    if is_saved { Err(LoadError::WrittenBySkippedCode) } else { Ok(()) }
}

fn read_text(parser: &Parser, path: &str) -> std::result::Result<String, LoadError> {
    (parser.folder.text)(path).map(|file| file.text).map_err(LoadError::Unreadable)
}

/// Reads a row of numbers from each line.
fn parse_matrix(text: &str) -> std::result::Result<Matrix, LoadError> {
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for (line, content) in (1..).zip(text.lines()) {
        let words = content.split('%').next().unwrap_or_default().split([' ', '\t', ',', ';']);
        let row: Option<Vec<f64>> =
            words.filter(|word| !word.is_empty()).map(|word| word.parse().ok()).collect();
        match row {
            Some(row) if row.is_empty() => {}
            Some(row) if rows.first().is_none_or(|first| first.len() == row.len()) => {
                rows.push(row)
            }
            _ => return Err(LoadError::NotRowOfNumbers { line }),
        }
    }
    let by_column = |column: usize| rows.iter().map(move |row| row[column]);
    let numbers = (0..rows.first().map_or(0, Vec::len)).flat_map(by_column).collect();
    Ok(Matrix { rows: rows.len(), numbers })
}

/// Only a number, a row or a column gets a value.
fn assign(parser: &mut Parser, name: &str, matrix: Option<Matrix>, span: &Span) {
    let room = MAX_NUMBERS.saturating_sub(parser.loads.numbers);
    let is_vector = |it: &Matrix| it.rows == 1 || it.rows == it.numbers.len();
    let Some(matrix) = matrix.filter(|it| is_vector(it) && it.numbers.len() <= room) else {
        return workspace::invalidate(parser, name, span);
    };
    parser.loads.numbers += matrix.numbers.len();
    let mut value = Expr { nodes: matrix.numbers.into_iter().map(Node::Number).collect() };
    let shape = if matrix.rows == 1 { VectorOp::Row } else { VectorOp::Column };
    value.push(Node::VectorOp(shape, (0..value.nodes.len()).collect()));
    workspace::assign(parser, name, value, span);
}

fn load_error(span: &Span, path: &str, cause: LoadError) -> SpannedError {
    SpannedError::new(span.clone(), SemanticError::CannotLoad { path: excerpt(path), cause })
}

/// A file's name, without its folder and its ending.
fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
