//! Parses `osr` and its settings: `osr_params`, `optim_weights` and `osr_params_bounds`.

use midlun_api::Span;
use midlun_api::syntax::Keyword;

use super::declarations::{at_next_statement, parse_variable};
use super::expression::{Scope, parse_expression};
use super::lexer::Token;
use super::planner::require_linear;
use super::state::Parser;
use super::values::parse_value;
use crate::ast::{Ast, SimpleRule, SolutionMethod, StatementKind, Symbol, Target};
use crate::error::{Expected, Result, SemanticError, SpannedError};

/// A search without derivatives is not reliable in more dimensions than this.
const MAX_COEFFICIENTS: usize = 20;

/// The settings that have been read for `osr`.
#[derive(Default)]
pub(super) struct RuleStatements {
    /// Whether the file has the word `osr` anywhere.
    pub(super) is_wanted: bool,
    coefficients: Vec<usize>,
    has_weights: bool,
}

impl RuleStatements {
    pub(super) fn new(tokens: &[Token]) -> Self {
        Self { is_wanted: tokens.iter().any(|token| token.is_word("osr")), ..Self::default() }
    }
}

pub(super) fn parse_rule_setting(parser: &mut Parser, keyword: Keyword, word: &Span) -> Result<()> {
    match keyword {
        Keyword::OsrParams => parse_coefficients(parser)?,
        Keyword::OptimWeights => parse_weights(parser, word)?,
        _ => parse_bounds(parser, word)?,
    }
    let whole = parser.span_from(word.start);
    parser.ast.to_mut().command_spans.push(whole);
    Ok(())
}

/// Records the command `osr`, which is about to be added to the script.
pub(super) fn apply_osr(parser: &mut Parser, span: &Span) -> Result<()> {
    let fail = |kind| Err(SpannedError::new(span.clone(), kind));
    let needs = |needed| fail(SemanticError::CommandNeeds { command: "osr".to_owned(), needed });
    if parser.ast.simple_rule.is_some() {
        return fail(SemanticError::Repeated("osr".to_owned()));
    }
    // After an error the settings are no longer read, and the script never runs this far.
    if parser.has_deferred_error {
        return Ok(());
    }
    if parser.rule.coefficients.is_empty() {
        return needs("osr_params");
    }
    if !parser.rule.has_weights {
        return needs("optim_weights");
    }
    let (coefficients, statement) =
        (parser.rule.coefficients.clone(), parser.ast.script.statements.len());
    parser.ast.to_mut().simple_rule =
        Some(SimpleRule { coefficients, span: span.clone(), statement });
    Ok(())
}

/// Drops an `osr` that comes after the file's result, and checks one that does not.
pub(super) fn finish_simple_rule(ast: &mut Ast) -> Result<()> {
    let result = ast.script.selected_task(SolutionMethod::FirstOrder);
    ast.simple_rule.take_if(|rule| result.is_none_or(|result| result < rule.statement));
    let Some(rule) = &ast.simple_rule else { return Ok(()) };
    if let Some(&at) = rule.coefficients.iter().find(|&&at| ast.steady_state_sets(at)) {
        let kind = SemanticError::ComputedRuleCoefficient(ast.parameters[at].name.clone());
        return Err(SpannedError::new(rule.span.clone(), kind));
    }
    require_linear(ast, "osr")
}

fn parse_coefficients(parser: &mut Parser) -> Result<()> {
    parser.rule.coefficients.clear();
    while !parser.eat(';') {
        if at_next_statement(parser) {
            return parser.expect(';');
        }
        let (parameter, span) = parse_parameter(parser)?;
        if !parser.rule.coefficients.contains(&parameter) {
            parser.rule.coefficients.push(parameter);
        }
        if parser.rule.coefficients.len() > MAX_COEFFICIENTS {
            let kind = SemanticError::TooManyRuleCoefficients { limit: MAX_COEFFICIENTS };
            return Err(SpannedError::new(span, kind));
        }
        parser.eat(',');
    }
    Ok(())
}

fn parse_weights(parser: &mut Parser, word: &Span) -> Result<()> {
    if std::mem::replace(&mut parser.rule.has_weights, true) {
        let repeated = SemanticError::Repeated("optim_weights".to_owned());
        return Err(SpannedError::new(word.clone(), repeated));
    }
    parser.expect(';')?;
    while !parser.eat_block_end(word)? {
        let one = parse_variable(parser)?;
        let other = if parser.eat(',') { parse_variable(parser)? } else { one };
        let statement = parse_value(parser, Target::LossWeight(one, other))?;
        parser.ast.to_mut().script.statements.push(statement);
    }
    Ok(())
}

fn parse_bounds(parser: &mut Parser, word: &Span) -> Result<()> {
    parser.expect(';')?;
    while !parser.eat_block_end(word)? {
        let (parameter, span) = parse_parameter(parser)?;
        if !parser.rule.coefficients.contains(&parameter) {
            let name = parser.ast.parameters[parameter].name.clone();
            return Err(SpannedError::new(span, SemanticError::NotRuleCoefficient(name)));
        }
        for target in [Target::LowerBound(parameter), Target::UpperBound(parameter)] {
            parser.expect(',')?;
            let value = parse_expression(parser, Scope::Value)?;
            parser.push(StatementKind::Assign(target, value), parser.span_from(span.start));
        }
        parser.expect(';')?;
    }
    Ok(())
}

fn parse_parameter(parser: &mut Parser) -> Result<(usize, Span)> {
    let (name, span) = parser.expect_name(Expected::Name)?;
    let Symbol::Parameter(at) = parser.symbol(name, &span)? else {
        let kind = SemanticError::NotDeclaredAs { name: name.to_owned(), keyword: "parameters" };
        return Err(SpannedError::new(span, kind));
    };
    Ok((at, span))
}
