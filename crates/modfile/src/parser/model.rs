//! Parses the `model` block, and checks the model once the whole file has been read.

use midlun_api::Span;
use midlun_api::syntax::UnsupportedFeature;

use super::auxiliary;
use super::declarations::{parse_tags, parse_variable};
use super::equation_count::require_square;
use super::expression::{ExprBuilder, Scope, parse_expression, parse_range};
use super::options::parse_options;
use super::planner::finish_planner;
use super::state::Parser;
use crate::ast::{Binary, Bound, Equation, Node, Symbol};
use crate::error::{Expected, Hint, Result, SemanticError, SpannedError, SyntaxError};

/// The options of `model` that are followed, or that change only how Dynare works.
const OPTIONS: [&str; 11] = [
    "linear",
    "block",
    "bytecode",
    "use_dll",
    "cutoff",
    "mfs",
    "static_mfs",
    "no_static",
    "differentiate_forward_vars",
    "parallel_local_files",
    "balanced_growth_test_tol",
];
/// The most numbers, names and operations in all the equations, with each local variable written
/// out.
pub(super) const MAX_TERMS: usize = 1_000_000;

pub(super) fn parse_model(parser: &mut Parser, opening_span: Span) -> Result<()> {
    for option in parse_options(parser)? {
        option.require_one_of(&OPTIONS)?;
        parser.ast.to_mut().is_linear |= option.name == "linear";
        if option.name == "differentiate_forward_vars" && option.has_value {
            option.parse_value(parser, parse_differentiated)?;
        } else if option.name == "differentiate_forward_vars" {
            parser.differentiates_all = true;
        }
    }
    parser.expect(';')?;
    auxiliary::declare_logs(parser)?;
    parser.is_in_model = true;
    while !parser.eat_block_end(&opening_span)? {
        if parser.eat('#') { parse_local_variable(parser)? } else { parse_equation(parser)? }
    }
    (parser.model_block, parser.is_in_model) = (Some(opening_span), false);
    Ok(())
}

/// Parses the variables in brackets that `differentiate_forward_vars` is limited to.
fn parse_differentiated(parser: &mut Parser) -> Result<()> {
    parser.expect('(')?;
    while !parser.eat(')') {
        let variable = parse_variable(parser)?;
        parser.ast.to_mut().differentiated.push(variable);
        parser.eat(',');
    }
    Ok(())
}

/// Makes the checks that need the whole file, and shifts the dates of predetermined variables.
pub(super) fn finish_model(parser: &mut Parser) -> Result<()> {
    if let Some(open) = parser.blocks.innermost()
        && !parser.has_result
    {
        return Err(SpannedError::new(open.clone(), SyntaxError::UnclosedMatlabBlock));
    }
    let Some(block) = parser.model_block.clone() else {
        return Err(SpannedError::new(0..0, SemanticError::NoModelBlock));
    };
    auxiliary::add_equations(parser);
    finish_planner(parser)?;
    let ast = parser.ast.to_mut();
    if let (Some(span), Some(_)) = (&ast.guesses_span, &ast.steady_state_model) {
        return Err(SpannedError::new(span.clone(), SemanticError::SteadyStateModelTurnedOff));
    }
    if parser.differentiates_all {
        ast.differentiated = (0..ast.endogenous.len()).collect();
    }
    if ast.planner.is_none() {
        require_square(ast, &block)?;
    }
    ast.model_span = block.clone();
    let dynamic = (0..ast.equations.len()).filter(|at| ast.equations[*at].tag("dynamic").is_some());
    let dynamic: Vec<usize> = dynamic.collect();
    if dynamic.len() != parser.static_equations.len() {
        return Err(SpannedError::new(block, SemanticError::UnpairedStaticEquation));
    }
    ast.static_equations = dynamic.into_iter().zip(parser.static_equations.drain(..)).collect();
    let mut terms = 0;
    for at in 0..ast.equations.len() {
        terms += ast.term_count(at);
        if terms > MAX_TERMS {
            return Err(SpannedError::new(
                ast.equations[at].span.clone(),
                SemanticError::TooManyTerms { limit: MAX_TERMS },
            ));
        }
    }
    // The file dates a predetermined variable at the start of its period. It is decided in the
    // period before, which is how it is solved.
    let residuals = ast.equations.iter_mut().map(|equation| &mut equation.residual);
    for node in residuals.chain(&mut ast.locals).flat_map(|expr| &mut expr.nodes) {
        if let Node::Symbol { symbol: Symbol::Endogenous(at), shift, .. } = node {
            *shift -= i32::from(parser.predetermined.contains(at));
        }
    }
    Ok(())
}

fn parse_local_variable(parser: &mut Parser) -> Result<()> {
    let (name, span) = parser.expect_name(Expected::LocalVariableName)?;
    parser.expect('=')?;
    let value = parse_expression(parser, Scope::Model)?;
    parser.expect(';')?;
    parser.define(name, Symbol::Local(parser.ast.locals.len()), &span)?;
    parser.ast.to_mut().locals.push(value);
    parser.ast.to_mut().local_names.push(name.to_owned());
    Ok(())
}

fn parse_equation(parser: &mut Parser) -> Result<()> {
    let (mut tags, opening) = (Vec::new(), parser.next_span().start);
    while parser.eat('[') {
        tags.extend(parse_tags(parser, ']')?);
    }
    let tagged = parser.span_from(opening);
    let bound =
        tags.iter().find(|it| it.0 == "mcp").map(|it| parse_mcp_tag(parser, &it.1, tagged.clone()));
    if let Some((key, _)) = tags.iter().find(|it| matches!(&*it.0, "bind" | "relax")) {
        return Err(SpannedError::new(tagged, SemanticError::OccbinTag(key.clone()))
            .with_hint(Hint::Workaround(UnsupportedFeature::OccbinConstraints)));
    }
    let start = parser.next_span().start;
    let mut builder = ExprBuilder::new(Scope::Model);
    let left = parse_range(parser, &mut builder)?;
    let has_sides = parser.eat('=');
    if has_sides {
        let right = parse_range(parser, &mut builder)?;
        builder.expr.push(Node::Binary(Binary::Subtract, left, right));
    }
    let span = parser.span_from(start);
    parser.expect(';')?;
    let (residual, left) = (builder.expr, if has_sides { Some(left) } else { None });
    let equation = Equation { span, tags, residual, left, bound: bound.transpose()? };
    match equation.tag("static") {
        Some(_) => parser.static_equations.push(equation),
        None => parser.ast.to_mut().equations.push(equation),
    }
    Ok(())
}

/// Reads the text of an `mcp` tag, such as `i > 0`.
fn parse_mcp_tag(parser: &Parser, text: &str, span: Span) -> Result<Bound> {
    let read = |(name, limit): (&str, &str)| {
        let Symbol::Endogenous(variable) = *parser.ast.symbols.get(name.trim())? else {
            return None;
        };
        let limit = limit.trim().parse::<f64>().ok().filter(|it| it.is_finite())?;
        Some(Bound { variable, limit, is_lower: text.contains('>') })
    };
    text.split_once(['<', '>']).and_then(read).ok_or_else(|| {
        SpannedError::new(span, SyntaxError::MalformedMcpTag).with_hint(Hint::McpTagForm)
    })
}
