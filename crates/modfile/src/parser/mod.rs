//! Parses the expanded text of a file to an [`Ast`], by recursive descent.
//!
//! ```text
//! file        = statement*
//! statement   = declaration | names | assignment | model | values | shocks | estimated | command
//!             | sigma_e | load_params | objective | osr_params | weights | bounds | verbatim | matlab
//! declaration = ("var" | "varexo" | "varexo_det" | "parameters") "(log)"? (NAME TEX? ("(" tags ")")? ","?)* ";"
//! names       = ("predetermined_variables" | "varobs") (NAME ","?)* ";"
//! assignment  = NAME "=" expression ";"
//! model       = "model" options? ";" (local | equation)* "end" ";"
//! local       = "#" NAME "=" expression ";"
//! equation    = ("[" tags "]")* expression ("=" expression)? ";"
//! tags        = NAME ("=" STRING)? ("," NAME ("=" STRING)?)*
//! values      = ("initval" | "endval" | "histval" | "steady_state_model") options? ";" assignment* "end" ";"
//! shocks      = ("shocks" | "mshocks") options? ";" (("var" | "corr") NAME ("," NAME)? shock)* "end" ";"
//! shock       = "=" expression ";" | ";" "stderr" expression ";" | ";" "periods" period+ ";" "values" unary+ ";"
//! period      = INTEGER (":" INTEGER)?
//! sigma_e     = "Sigma_e" "=" "[" (unary+ ";"?)* "]" ";"
//! load_params = "load_params_and_steady_state" "(" STRING ")" ";"
//! estimated   = "estimated_params" options? ";" (("stderr" | "corr" NAME ",")? NAME ("," field)* ";")* "end" ";"
//! objective   = "planner_objective" expression ";"
//! osr_params  = "osr_params" (NAME ","?)* ";"
//! weights     = "optim_weights" ";" (NAME ("," NAME)? expression ";")* "end" ";"
//! bounds      = "osr_params_bounds" ";" (NAME "," expression "," expression ";")* "end" ";"
//! command     = KEYWORD options? (NAME ","?)* ";"
//! options     = "(" (NAME ("=" anything)? ","?)* ")"
//! verbatim    = "verbatim" ";" matlab* "end" ";"
//! matlab      = anything else, up to a ";" or the end of its line
//!
//! expression  = binary | logical                          `logical` only in MATLAB code
//! logical     = comparison (("||" | "&&" | "|" | "&") comparison)*
//! comparison  = range (COMPARISON range)*                 from the left, unlike in `binary`
//! range       = binary (":" binary)*
//! binary      = unary (OPERATOR unary)*                   precedence as in `Binary::OPERATORS`
//! unary       = ("+" | "-" | "~")* power                  "~" only in MATLAB code
//! power       = primary ("^" ("+" | "-")* primary)?
//! primary     = NUMBER | NAME ("(" INTEGER ")")? | FUNCTION "(" expression ("," expression)* ")"
//!             | "diff" "(" expression ")" | "EXPECTATION" "(" INTEGER ")" "(" expression ")"
//!             | "(" expression ")" | "[" vector "]"       "[" only in MATLAB code
//! ```
//!
//! Each rule is a function that takes the [`Parser`]. A new statement needs a word in
//! `midlun_api::syntax`, an arm in `statements.rs` and one such function.

mod auxiliary;
mod calls;
mod commands;
mod covariance_matrix;
mod declarations;
mod equation_count;
mod estimation;
mod expression;
mod lexer;
mod matlab;
mod matlab_operators;
mod model;
mod options;
mod planner;
mod shocks;
mod simple_rule;
mod state;
mod statements;
mod undeclared;
mod values;

use std::borrow::Cow;

use midlun_api::syntax::TokenKind;

use crate::ast::{Ast, Expr};
use crate::error::{Expected, Result};
use expression::{Scope, parse_expression};
pub use matlab::Folder;
use model::finish_model;
use simple_rule::finish_simple_rule;
use state::Parser;
use statements::parse_statement;

pub(crate) fn parse_file(text: &str, folder: Folder) -> Result<Ast> {
    let mut parser = Parser { folder, ..Parser::new(text, Cow::Owned(Ast::default()))? };
    let mut parsed = Ok(());
    while parsed.is_ok() && parser.peek() != TokenKind::EndOfFile {
        parsed = parse_statement(&mut parser);
    }
    undeclared::report_first(&mut parser, parsed)?;
    finish_model(&mut parser)?;
    let mut ast = parser.ast.into_owned();
    ast.script.select_first_order_task();
    finish_simple_rule(&mut ast)?;
    estimation::finish_estimation(&mut ast);
    Ok(ast)
}

/// Parses one expression in the variables and parameters of a model.
pub(crate) fn parse_formula(text: &str, ast: &Ast) -> Result<Expr> {
    let mut parser = Parser::new(text, Cow::Borrowed(ast))?;
    let parsed = parse_expression(&mut parser, Scope::Model);
    let expr = undeclared::report_first(&mut parser, parsed)?;
    match parser.peek() {
        TokenKind::EndOfFile => Ok(expr),
        _ => Err(parser.expected(Expected::EndOfExpression)),
    }
}
