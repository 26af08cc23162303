//! Parses the expanded text of a file to an [`Ast`], by recursive descent.
//!
//! ```text
//! file        = statement*
//! statement   = declaration | names | assignment | model | values | shocks | estimated | command
//!             | objective | osr_params | weights | bounds | verbatim | matlab
//! declaration = ("var" | "varexo" | "varexo_det" | "parameters") (NAME TEX? ("(" tags ")")? ","?)* ";"
//! names       = ("predetermined_variables" | "varobs") (NAME ","?)* ";"
//! assignment  = NAME "=" expression ";"
//! model       = "model" options? ";" (local | equation)* "end" ";"
//! local       = "#" NAME "=" expression ";"
//! equation    = ("[" tags "]")* expression ("=" expression)? ";"
//! tags        = NAME ("=" STRING)? ("," NAME ("=" STRING)?)*
//! values      = ("initval" | "endval" | "histval" | "steady_state_model") options? ";" assignment* "end" ";"
//! shocks      = "shocks" options? ";" (("var" | "corr") NAME ("," NAME)? shock)* "end" ";"
//! shock       = "=" expression ";" | ";" "stderr" expression ";" | ";" "periods" period+ ";" "values" unary+ ";"
//! period      = INTEGER (":" INTEGER)?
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
//! expression  = range
//! range       = binary (":" binary)*                      ":" only in MATLAB code
//! binary      = unary (OPERATOR unary)*                   precedence as in `Binary::OPERATORS`
//! unary       = ("+" | "-")* power
//! power       = primary ("^" ("+" | "-")* primary)?
//! primary     = NUMBER | NAME ("(" INTEGER ")")? | FUNCTION "(" range ("," range)* ")"
//!             | "(" range ")" | "[" vector "]"            "[" only in MATLAB code
//! ```
//!
//! Each rule is a function that takes the [`Parser`]. A new statement needs a word in
//! `midlun_api::syntax`, an arm in `statements.rs` and one such function.

mod calls;
mod commands;
mod declarations;
mod expression;
mod lexer;
mod matlab;
mod model;
mod options;
mod planner;
mod shocks;
mod simple_rule;
mod state;
mod statements;
mod values;

use std::borrow::Cow;

use midlun_api::syntax::TokenKind;

use crate::ast::{Ast, Expr};
use crate::error::{Expected, Result};
use expression::{Scope, parse_expression};
use model::finish_model;
use simple_rule::finish_simple_rule;
use state::Parser;
use statements::parse_statement;

pub(crate) fn parse_file(text: &str) -> Result<Ast> {
    let mut parser = Parser::new(text, Cow::Owned(Ast::default()))?;
    while parser.peek() != TokenKind::EndOfFile {
        parse_statement(&mut parser)?;
    }
    finish_model(&mut parser)?;
    let mut ast = parser.ast.into_owned();
    ast.script.select_first_order_task();
    finish_simple_rule(&mut ast)?;
    Ok(ast)
}

/// Parses one expression in the variables and parameters of a model.
pub(crate) fn parse_formula(text: &str, ast: &Ast) -> Result<Expr> {
    let mut parser = Parser::new(text, Cow::Borrowed(ast))?;
    let expr = parse_expression(&mut parser, Scope::Model)?;
    match parser.peek() {
        TokenKind::EndOfFile => Ok(expr),
        _ => Err(parser.expected(Expected::EndOfExpression)),
    }
}
