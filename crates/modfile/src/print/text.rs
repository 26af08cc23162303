//! Equations as text again, with no more brackets than they need.

use std::mem::take;

use crate::ast::{Ast, Binary, Function, Node, Unary};

/// The precedence of a unary minus, and of a name or a call, on the scale of [`Binary::OPERATORS`].
const UNARY_MINUS: u8 = 4;
const PRIMARY: u8 = 6;

/// An equation after macro expansion, with every variable dated as it is solved.
pub(crate) fn equation_text(ast: &Ast, equation: usize) -> String {
    let equation = &ast.equations[equation];
    let nodes = &equation.residual.nodes;
    // Each node's text and precedence. The text is moved out by the node that uses it.
    let mut texts: Vec<(String, u8)> = Vec::with_capacity(nodes.len());
    for (at, node) in nodes.iter().enumerate() {
        let mut operand_text = |operand: usize, needed: u8| match take(&mut texts[operand]) {
            (text, precedence) if precedence < needed => format!("({text})"),
            (text, _) => text,
        };
        let printed = match *node {
            Node::Number(value) => {
                (format!("{value:?}").trim_end_matches(".0").to_owned(), PRIMARY)
            }
            Node::Symbol { symbol, shift: 0, .. } => (ast.name(symbol).to_owned(), PRIMARY),
            Node::Symbol { symbol, shift, .. } => {
                (format!("{}({shift:+})", ast.name(symbol)), PRIMARY)
            }
            Node::Unary(Unary::Negate, x) => {
                (format!("-{}", operand_text(x, UNARY_MINUS + 1)), UNARY_MINUS)
            }
            Node::Unary(call, x) => {
                (format!("{}({})", Function::Unary(call).name(), operand_text(x, 0)), PRIMARY)
            }
            Node::Binary(_, x, y) if equation.left.is_some() && at + 1 == nodes.len() => {
                (operand_text(x, 0) + " = " + &operand_text(y, 0), 0)
            }
            Node::Binary(Binary::NormalDensity, x, y) => {
                (format!("normpdf({}, 0, {})", operand_text(x, 0), operand_text(y, 0)), PRIMARY)
            }
            Node::Binary(operation, x, y) => {
                match Binary::OPERATORS.iter().find(|it| it.1 == operation) {
                    Some(&(sign, _, precedence)) => {
                        let left = operand_text(
                            x,
                            if operation == Binary::Power { PRIMARY } else { precedence },
                        );
                        let gap = if precedence < UNARY_MINUS - 1 { " " } else { "" };
                        (left + gap + sign + gap + &operand_text(y, precedence + 1), precedence)
                    }
                    None => (
                        format!(
                            "{}({}, {})",
                            Function::Binary(operation).name(),
                            operand_text(x, 0),
                            operand_text(y, 0)
                        ),
                        PRIMARY,
                    ),
                }
            }
            Node::VectorOp(..) => (String::new(), PRIMARY),
        };
        texts.push(printed);
    }
    texts.pop().unwrap_or_default().0
}
