//! Skips a MATLAB statement that Midlun does not run, unless that could change the answer.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::tokens::{
    BRANCHES, DYNARE_GLOBALS, OPENERS, assigned_names, assignment_sign, is_among, is_command_form,
    leading_fields, statement_end, text_arguments, variable_names,
};
use super::{load, settings, workspace};
use crate::ast::{Function, StatementKind};
use crate::error::{
    Expected, Hint, NoteKind, Result, SemanticError, SpannedError, SyntaxError, excerpt,
};
use crate::parser::lexer::Token;
use crate::parser::state::Parser;

/// Functions that show, save or set up something, and change no value.
const OUTPUT_FUNCTIONS: &str = "addpath axis bar beep box clc clf close collect_latex_files \
    collapse_figures_in_tabgroup cputime datatomfile date diary disp display display_parameter_values \
    drawnow dynare_version dyntable echo fclose fflush figure format fprintf grid hist hold legend \
    mkdir more orient path pause pkg plot print printf pwd rand randn rmpath rng save saveas \
    send_endogenous_variables_to_workspace send_exogenous_variables_to_workspace \
    send_irfs_to_workspace set set_dynare_seed sgtitle skipline sprintf subplot suptitle surf text tic \
    title toc ver version warning who whos xlabel xlim ylabel ylim zlabel";
/// Functions that only return a value, besides those that Midlun can evaluate.
const PURE_FUNCTIONS: &str = "corr cov det diag eig inv mean median norm num2str pi size std trace";
/// Functions that can change any value, wherever in a statement they are called.
const MUTATING_FUNCTIONS: &str = "assignin eval evalc evalin feval run set_param_value set_all_parameters \
    set_shock_stderr_value steady stoch_simul perfect_foresight_solver dynare";
/// Fields of `oo_` that only a perfect-foresight run reads.
const SIMULATION_FIELDS: &str = "endo_simul exo_simul";
/// Each skipped statement makes every global variable unknown, so their number is limited.
const MAX_GLOBALS: usize = 500;

/// Consumes the statement at the parser's position, and leaves a note that it was skipped.
pub(super) fn skip_statement(parser: &mut Parser) -> Result<()> {
    let end = statement_end(parser)?;
    let tokens = parser.tokens[parser.position..end].to_vec();
    let span = tokens[0].span.start..tokens[tokens.len() - 1].span.end;
    check_skippable(parser, &tokens, &span)?;
    parser.position = end;
    parser.eat(',');
    let is_silent = match tokens[0].kind {
        TokenKind::Identifier("options_") => settings::is_followed(&tokens),
        TokenKind::Identifier(word) => is_among(BRANCHES, word),
        _ => false,
    };
    if !is_silent {
        let note = NoteKind::SkippedMatlab(excerpt(&parser.text[span.clone()]));
        parser.push(StatementKind::Note(note), span);
    }
    Ok(())
}

/// The error for MATLAB code at `span`, of a `kind` that quotes it.
pub(super) fn refusal(
    parser: &Parser,
    span: &Span,
    kind: fn(String) -> SemanticError,
) -> SpannedError {
    let code = excerpt(&parser.text[span.clone()]);
    SpannedError::new(span.clone(), kind(code)).with_hint(Hint::UsePlainAssignments)
}

/// Fails unless this statement can be skipped, and records the variables that it leaves without
/// a value.
fn check_skippable(parser: &mut Parser, tokens: &[Token], span: &Span) -> Result<()> {
    let could_change = refusal(parser, span, SemanticError::MatlabMayChangeResult);
    let is_assignment = assignment_sign(tokens).is_some();
    let word = match tokens[0].kind {
        TokenKind::Identifier(word) => word,
        TokenKind::Punct('[') => "",
        TokenKind::Number(_) | TokenKind::String(_) | TokenKind::Punct('(' | '+' | '-' | '~')
            if !is_assignment =>
        {
            ""
        }
        _ => return Err(parser.expected(Expected::Statement)),
    };
    if word == "save" {
        let arguments = text_arguments(parser.text, tokens).unwrap_or_default();
        arguments.iter().for_each(|file| load::record_saved_file(parser, file));
    }
    if is_among(OUTPUT_FUNCTIONS, word) && is_command_form(tokens) {
        return Ok(());
    }
    if variable_names(tokens).any(|name| is_among(MUTATING_FUNCTIONS, name)) {
        return Err(could_change);
    }
    let assigned = assigned_names(tokens);
    match word {
        "clear" | "clearvars" => workspace::clear(parser, span),
        "global" => {
            let names = variable_names(&tokens[1..]).filter(|it| !is_among(DYNARE_GLOBALS, it));
            parser.workspace.globals.extend(names.map(str::to_owned));
            return if parser.workspace.globals.len() > MAX_GLOBALS {
                Err(could_change)
            } else {
                Ok(())
            };
        }
        "error" if parser.blocks.is_running() => {
            return Err(refusal(parser, span, SemanticError::MatlabWouldStop));
        }
        _ if !assigned.is_empty() || is_harmless(parser, word, is_assignment) => {}
        _ => {
            let Some(near) = Keyword::suggestion(word) else { return Err(could_change) };
            let unknown = SyntaxError::UnknownStatement(word.to_owned());
            return Err(
                SpannedError::new(tokens[0].span.clone(), unknown).with_suggestion(Some(near))
            );
        }
    }
    let is_unknown = |name: &str| !assigned.contains(&name) && !is_harmless(parser, name, false);
    if variable_names(tokens).any(is_unknown) {
        workspace::invalidate_globals(parser, span);
    }
    for name in assigned {
        let fields = if name == word { leading_fields(tokens).0 } else { Vec::new() };
        match (name, &fields[..]) {
            ("options_", [_, ..]) if settings::apply_setting(parser, tokens) => {}
            ("oo_", [field, ..]) if is_among(SIMULATION_FIELDS, field) => {
                parser.push(StatementKind::InvalidateSetup(could_change.clone()), span.clone())
            }
            _ if is_among(DYNARE_GLOBALS, name) => return Err(could_change),
            _ => {}
        }
        workspace::invalidate(parser, name, span);
    }
    Ok(())
}

/// Whether a statement that starts with `word` is known to run no code of the user's own. The word
/// is empty if the statement starts with a number or a sign.
fn is_harmless(parser: &Parser, word: &str, is_assignment: bool) -> bool {
    let is_listed = [OUTPUT_FUNCTIONS, OPENERS, BRANCHES, DYNARE_GLOBALS, "error"]
        .iter()
        .any(|words| is_among(words, word));
    let only_computes = word.is_empty()
        || is_among(PURE_FUNCTIONS, word)
        || Function::from_name(word).is_some()
        || parser.ast.symbols.contains_key(word);
    is_listed || parser.workspace.get(word).is_some() || only_computes && !is_assignment
}
