//! Parses `planner_objective` and the commands that ask for a planner, and checks that the problem
//! is linear-quadratic.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::declarations::parse_variable;
use super::expression::{Scope, parse_expression};
use super::lexer::Token;
use super::options::CommandOption;
use super::state::Parser;
use crate::ast::{Ast, Expr, Node, Planner, Regime, StatementKind, Symbol, Target, Unary};
use crate::error::{Hint, Result, SemanticError, SpannedError};

const OPTIONS: [&str; 3] = ["planner_discount", "planner_discount_latex_name", "instruments"];

/// What has been read about the planner, whose statements can come in any order.
#[derive(Default)]
pub(super) struct PlannerStatements {
    /// Whether a command anywhere in the file asks for a planner.
    pub(super) is_wanted: bool,
    objective: Option<(Expr, Span)>,
    /// The regime, and the span of the first command's word.
    command: Option<(Regime, Span)>,
    instruments: Vec<usize>,
}

impl PlannerStatements {
    pub(super) fn new(tokens: &[Token]) -> Self {
        let commands = ["ramsey_model", "ramsey_policy", "discretionary_policy"];
        let is_wanted = tokens.iter().any(|token| commands.iter().any(|word| token.is_word(word)));
        Self { is_wanted, ..Self::default() }
    }
}

pub(super) fn parse_planner_objective(parser: &mut Parser, word: &Span) -> Result<()> {
    if parser.planner.objective.is_some() {
        let repeated = SemanticError::Repeated("planner_objective".to_owned());
        return Err(SpannedError::new(word.clone(), repeated));
    }
    let start = parser.next_span().start;
    let objective = parse_expression(parser, Scope::Model)?;
    parser.planner.objective = Some((objective, parser.span_from(start)));
    parser.expect(';')
}

/// Applies `ramsey_model`, `ramsey_policy` or `discretionary_policy`, whose word is at `span`. As in
/// Dynare, a later command keeps the discount factor and the instruments of an earlier one.
pub(super) fn apply_planner_command(
    parser: &mut Parser,
    keyword: Keyword,
    options: &[CommandOption],
    span: &Span,
) -> Result<()> {
    let regime = match keyword {
        Keyword::DiscretionaryPolicy => Regime::Discretion,
        _ => Regime::Commitment,
    };
    match parser.planner.command.clone() {
        Some((earlier, _)) if earlier == regime => {}
        Some((_, other)) => return Err(conflict(parser, span, &other)),
        None => {
            parser.planner.command = Some((regime, span.clone()));
            let undiscounted = Expr { nodes: vec![Node::Number(1.0)] };
            parser.push(StatementKind::Assign(Target::PlannerDiscount, undiscounted), span.clone());
        }
    }
    for option in options {
        // The other commands pass over options that they do not know, which would hide a typo.
        let near = OPTIONS.into_iter().find(|it| strsim::osa_distance(it, &option.name) <= 2);
        match &*option.name {
            "planner_discount" => {
                let value = option.parse_value(parser, |it| parse_expression(it, Scope::Value))?;
                let discount = StatementKind::Assign(Target::PlannerDiscount, value);
                parser.push(discount, option.span.clone());
            }
            "instruments" => {
                parser.planner.instruments = option.parse_value(parser, parse_instruments)?;
            }
            _ if keyword == Keyword::RamseyModel || near.is_some() => {
                option.require_one_of(&OPTIONS).map_err(|error| error.with_suggestion(near))?;
            }
            _ => {}
        }
    }
    Ok(())
}

/// Gives the model its planner, if a command asked for one.
pub(super) fn finish_planner(parser: &mut Parser) -> Result<()> {
    let Some((regime, span)) = parser.planner.command.take() else { return Ok(()) };
    if let Some(rule) = &parser.ast.simple_rule {
        return Err(conflict(parser, &rule.span, &span));
    }
    let command = parser.text[span.clone()].to_owned();
    let needs = |needed| {
        let command = command.clone();
        SpannedError::new(span.clone(), SemanticError::CommandNeeds { command, needed })
    };
    let (objective, objective_span) =
        parser.planner.objective.take().ok_or_else(|| needs("planner_objective"))?;
    let instruments = std::mem::take(&mut parser.planner.instruments);
    if regime == Regime::Discretion && instruments.is_empty() {
        return Err(needs("instruments=(…)"));
    }
    let planner = Planner { regime, command, span, instruments, objective, objective_span };
    require_quadratic(&planner)?;
    require_linear(&parser.ast, &planner.command)?;
    require_no_steady_state_terms(parser, &planner)?;
    require_free_instruments(&parser.ast, &planner)?;
    let ast = parser.ast.to_mut();
    (ast.planner, ast.is_linear) = (Some(planner), true);
    Ok(())
}

/// Fails at the first equation that is not linear, as `command` needs them all to be.
pub(super) fn require_linear(ast: &Ast, command: &str) -> Result<()> {
    let Some(at) = ast.first_nonlinear_equation(true) else { return Ok(()) };
    let kind = SemanticError::PolicyInNonlinearModel(command.to_owned());
    Err(SpannedError::new(ast.equations[at].span.clone(), kind).with_hint(Hint::Linearise))
}

fn parse_instruments(parser: &mut Parser) -> Result<Vec<usize>> {
    parser.expect('(')?;
    let mut instruments = vec![parse_variable(parser)?];
    while parser.eat(',') || matches!(parser.peek(), TokenKind::Identifier(_)) {
        instruments.push(parse_variable(parser)?);
    }
    instruments.sort_unstable();
    instruments.dedup();
    parser.expect(')').map(|()| instruments)
}

fn conflict(parser: &Parser, command: &Span, other: &Span) -> SpannedError {
    let word = |span: &Span| parser.text[span.clone()].to_owned();
    let kind = SemanticError::ConflictingPolicies { command: word(command), other: word(other) };
    SpannedError::new(command.clone(), kind)
}

fn require_quadratic(Planner { objective, objective_span, .. }: &Planner) -> Result<()> {
    for node in &objective.nodes {
        if let Node::Symbol { symbol, shift, span } = node
            && !matches!((symbol, shift), (Symbol::Parameter(_) | Symbol::Endogenous(_), 0))
        {
            return Err(SpannedError::new(span.clone(), SemanticError::NotAllowedInObjective)
                .with_hint(Hint::DefineObjectiveVariable));
        }
    }
    if objective.degree(&[], true) == Some(2) {
        return Ok(());
    }
    Err(SpannedError::new(objective_span.clone(), SemanticError::ObjectiveNotQuadratic)
        .with_hint(Hint::QuadraticForm))
}

/// The steady state is itself the planner's choice, so it can have no equations of its own, and cannot
/// be the objective's target.
fn require_no_steady_state_terms(parser: &Parser, planner: &Planner) -> Result<()> {
    let refuse = |feature, span: &Span| {
        let command = planner.command.clone();
        Err(SpannedError::new(span.clone(), SemanticError::NotWithPlanner { feature, command }))
    };
    if let Some(equation) = parser.static_equations.first() {
        return refuse("the tag `static`", &equation.span);
    }
    let has_operator =
        |expr: &Expr| expr.nodes.iter().any(|it| matches!(it, Node::Unary(Unary::SteadyState, _)));
    if has_operator(&planner.objective) {
        return refuse("`STEADY_STATE` in the objective", &planner.objective_span);
    }
    Ok(())
}

fn require_free_instruments(ast: &Ast, planner: &Planner) -> Result<()> {
    let (equations, variables) = (ast.equations.len(), ast.endogenous.len());
    let (free, listed) = (variables.saturating_sub(equations), planner.instruments.len());
    if equations > 0 && free > 0 && (listed == 0 || listed == free) {
        return Ok(());
    }
    let (command, instruments) = (planner.command.clone(), listed.max(1));
    let kind = SemanticError::InstrumentCount { command, equations, variables, instruments };
    let error = SpannedError::new(planner.span.clone(), kind);
    Err(if free == 0 { error.with_hint(Hint::DropPolicyRule) } else { error })
}
