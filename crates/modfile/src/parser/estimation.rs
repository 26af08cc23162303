//! Parses `estimated_params` and the blocks that amend it, and the options of `estimation`.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::expression::{Scope, parse_expression};
use super::options::{CommandOption, parse_options};
use super::state::Parser;
use crate::ast::{
    Ast, Binary, Declaration, Estimated, EstimatedItem, EstimationValue, Expr, Node, PriorField,
    StatementKind, Symbol, Target, Unary,
};
use crate::error::{Expected, Result, SemanticError, SpannedError, excerpt};

/// The fields before a prior's shape, and those after it.
const BEFORE_SHAPE: [PriorField; 3] =
    [PriorField::Start, PriorField::LowerBound, PriorField::UpperBound];
const AFTER_SHAPE: [PriorField; 4] =
    [PriorField::Mean, PriorField::StandardDeviation, PriorField::LowerEnd, PriorField::UpperEnd];
const MAX_ITEMS: usize = 5000;
/// No table has more rows.
const MAX_OBSERVATIONS: usize = 1_000_000;

/// Parses the block that `word` opens: `estimated_params`, or that name with `_init` or `_bounds`.
pub(super) fn parse_estimated_params(
    parser: &mut Parser,
    word: &str,
    opening_span: &Span,
) -> Result<()> {
    let options = parse_options(parser)?;
    options.iter().try_for_each(|it| it.require_one_of(&["use_calibration", "overwrite"]))?;
    parser.expect(';')?;
    let ending = word.to_ascii_lowercase().split_off("estimated_params".len());
    if ending.is_empty() && !parser.ast.estimation.items.is_empty() {
        let estimation = &mut parser.ast.to_mut().estimation;
        estimation.items.clear();
        estimation.replacing_block =
            if options.is_empty() { Some(opening_span.clone()) } else { None };
    }
    while !parser.eat_block_end(opening_span)? {
        let start = parser.next_span().start;
        let Some(subject) = parse_subject(parser)? else {
            let (span, text) = (parser.span_from(start), parser.text);
            mark_unsupported(parser, &text[span.clone()], &span);
            parser.skip_statement();
            continue;
        };
        let span = parser.span_from(start);
        let (shape, fields) =
            parse_fields(parser, &BEFORE_SHAPE[usize::from(ending == "_bounds")..])?;
        add_start(parser, subject, &fields, ending == "_bounds");
        let items = &mut parser.ast.to_mut().estimation.items;
        if ending.is_empty() {
            if items.len() == MAX_ITEMS {
                return Err(SpannedError::new(
                    span,
                    SemanticError::TooManyDeclarations { limit: MAX_ITEMS },
                ));
            }
            items.push(EstimatedItem { subject, parameter: 0, shape, span });
        }
        let Some(item) = items.iter().rfind(|it| it.subject == subject).cloned() else { continue };
        for (field, value, span) in fields {
            parser.push(StatementKind::ForEstimation(item.field(field), value), span);
        }
    }
    Ok(())
}

/// Records the options of the file's first `estimation`.
pub(super) fn apply_estimation_options(parser: &mut Parser, options: &[CommandOption]) {
    if std::mem::replace(&mut parser.has_estimation, true) {
        return;
    }
    parser.ast.to_mut().estimation.options.is_loglinear = parser.task.is_loglinear;
    for option in options {
        let estimation = &mut parser.ast.to_mut().estimation;
        let (own, count) = (&mut estimation.options, option.whole_number(MAX_OBSERVATIONS).ok());
        let is_on = !option.has_value || option.number != Some(0.0);
        match (&*option.name, count) {
            ("first_obs", Some(_)) => own.first_obs = count,
            ("nobs", Some(_)) => own.nobs = count,
            ("presample", Some(count)) => own.presample = count,
            ("prefilter", _) => own.prefilter = is_on,
            ("loglinear", _) => own.is_loglinear = true,
            ("logdata", _) => own.has_logged_data = true,
            ("order" | "lik_init", Some(1)) => {}
            ("prior_trunc", _) if !is_on => {}
            ("presample", _) if !is_on => {}
            (
                "first_obs"
                | "nobs"
                | "presample"
                | "lik_init"
                | "diffuse_filter"
                | "prior_trunc"
                | "xls_sheet"
                | "xls_range"
                | "mode_file"
                | "conditional_likelihood",
                _,
            ) => estimation.ignored_options.push((option.name.clone(), option.span.clone())),
            (
                "order"
                | "dsge_var"
                | "endogenous_prior"
                | "heteroskedastic_filter"
                | "partial_information",
                _,
            ) => mark_unsupported(parser, &option.name, &option.span),
            _ => {}
        }
    }
}

/// Records something that Midlun can pass over unless the file is estimated.
pub(super) fn mark_unsupported(parser: &mut Parser, word: &str, span: &Span) {
    let unsupported = &mut parser.ast.to_mut().estimation.unsupported;
    unsupported.get_or_insert_with(|| (excerpt(word), span.clone()));
}

/// Gives each estimated item a parameter. Standard errors and correlations get the names that
/// Dynare prints for them.
pub(super) fn finish_estimation(ast: &mut Ast) {
    for at in 0..ast.estimation.items.len() {
        let EstimatedItem { subject, span, .. } = ast.estimation.items[at].clone();
        let shock = |at: usize| &ast.exogenous[at].name;
        let (mut name, label) = match subject {
            Estimated::Parameter(parameter) => {
                ast.estimation.items[at].parameter = parameter;
                continue;
            }
            Estimated::StandardError(at) => {
                (format!("SE_{}", shock(at)), format!("stderr {}", shock(at)))
            }
            Estimated::Correlation(one, other) => (
                format!("CC_{}_{}", shock(one), shock(other)),
                format!("corr {}, {}", shock(one), shock(other)),
            ),
            Estimated::MeasurementError(at) => {
                let name = &ast.endogenous[at].name;
                (format!("SE_EOBS_{name}"), format!("stderr {name}"))
            }
        };
        while ast.symbols.contains_key(&name) {
            name.push('_');
        }
        ast.estimation.items[at].parameter = ast.parameters.len();
        ast.parameters
            .push(Declaration { long_name: Some(label), ..Declaration::plain(name, span) });
    }
}

/// Parses what a line estimates. Returns `None` for something that Midlun cannot estimate.
fn parse_subject(parser: &mut Parser) -> Result<Option<Estimated>> {
    if parser.eat_keyword("dsge_prior_weight") {
        return Ok(None);
    }
    let (is_stderr, is_correlation) = (parser.eat_keyword("stderr"), parser.eat_keyword("corr"));
    let (name, span) = parser.expect_name(Expected::ParameterOrStderr)?;
    let symbol = parser.symbol(name, &span)?;
    if is_correlation {
        parser.expect(',')?;
        let (other, span) = parser.expect_name(Expected::ShockName)?;
        return Ok(match (symbol, parser.symbol(other, &span)?) {
            (Symbol::Exogenous(one), Symbol::Exogenous(other)) if one != other => {
                Some(Estimated::Correlation(one.min(other), one.max(other)))
            }
            _ => None,
        });
    }
    match (symbol, is_stderr) {
        (Symbol::Parameter(at), false) => Ok(Some(Estimated::Parameter(at))),
        (Symbol::Exogenous(at), true) => Ok(Some(Estimated::StandardError(at))),
        (Symbol::Endogenous(at), true) => Ok(Some(Estimated::MeasurementError(at))),
        _ => Err(SpannedError::new(span, SemanticError::CannotBeEstimated(name.to_owned()))),
    }
}

/// A field that is not empty, with its value and the value's span.
type Field = (PriorField, Expr, Span);

/// Parses the rest of a line, whose fields before any shape are the `first`. Returns the shape too.
fn parse_fields(
    parser: &mut Parser,
    first: &'static [PriorField],
) -> Result<(Option<String>, Vec<Field>)> {
    let (mut shape, mut fields, mut expected) = (None, Vec::new(), first.iter());
    while parser.eat(',') {
        if let TokenKind::Identifier(word) = parser.peek()
            && word.to_ascii_lowercase().ends_with("_pdf")
        {
            parser.advance();
            (shape, expected) = (Some(word.to_ascii_lowercase()), AFTER_SHAPE.iter());
            continue;
        }
        let (field, start) = (expected.next(), parser.next_span().start);
        if !matches!(parser.peek(), TokenKind::Punct(',' | ';')) {
            let value = parse_expression(parser, Scope::Value)?;
            // Old files write NaN for a field that is left empty.
            let is_empty = matches!(value.nodes[..], [Node::Number(it)] if it.is_nan());
            fields.extend(
                field.filter(|_| !is_empty).map(|it| (*it, value, parser.span_from(start))),
            );
        }
    }
    parser.expect(';').map(|()| (shape, fields))
}

/// Adds the value that `subject` takes if it gets no other: its starting value, or else its prior's
/// mean, or else the middle of its range.
fn add_start(parser: &mut Parser, subject: Estimated, fields: &[Field], only_bounds: bool) {
    let target = match subject {
        _ if only_bounds => return,
        Estimated::Parameter(at) => Target::Symbol(Symbol::Parameter(at)),
        Estimated::StandardError(at) => Target::StandardError(at),
        Estimated::Correlation(one, other) => Target::Correlation(one, other),
        Estimated::MeasurementError(_) => return,
    };
    let field = |wanted: PriorField| {
        fields
            .iter()
            .find(|it| it.0 == wanted)
            .map(|(_, value, span)| (value.clone(), span.clone()))
    };
    let middle = |low: PriorField, high: PriorField| {
        let ((mut value, low_span), (high, high_span)) = (field(low)?, field(high)?);
        let (low, high) = (value.nodes.len() - 1, value.append(high));
        let (sum, two) =
            (value.push(Node::Binary(Binary::Add, low, high)), value.push(Node::Number(2.0)));
        value.push(Node::Binary(Binary::Divide, sum, two));
        Some((value, low_span.start..high_span.end))
    };
    let start = (field(PriorField::Start).or_else(|| field(PriorField::Mean)))
        .or_else(|| middle(PriorField::LowerEnd, PriorField::UpperEnd))
        .or_else(|| middle(PriorField::LowerBound, PriorField::UpperBound));
    if let Some((value, span)) = start {
        parser.push(StatementKind::EstimationStart(target, value), span);
    }
}

/// Parses the rest of an entry in `shocks` that gives the error in observing this `variable`.
pub(super) fn parse_measurement_error(
    parser: &mut Parser,
    variable: usize,
    span: &Span,
) -> Result<()> {
    let is_variance = parser.eat('=');
    if !(is_variance || parser.eat(';') && parser.eat_keyword("stderr")) {
        mark_unsupported(parser, "corr", span);
        parser.skip_statement();
        return Ok(());
    }
    let start = parser.next_span().start;
    let mut value = parse_expression(parser, Scope::Value)?;
    if is_variance {
        value.push(Node::Unary(Unary::Sqrt, value.nodes.len() - 1));
    }
    let kind = StatementKind::ForEstimation(EstimationValue::MeasurementError(variable), value);
    parser.push(kind, parser.span_from(start));
    parser.expect(';')
}
