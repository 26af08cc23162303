//! Equations as text again, with no more brackets than they need.

use std::mem::take;

use crate::expr::Node;
use crate::file::ModFile;
use crate::operation::{Binary, Function, Unary};

/// How tightly a sign binds, and a name or a call, on the scale of [`Binary::OPERATORS`].
const SIGNED: u8 = 4;
const ATOM: u8 = 6;

impl ModFile {
    /// The equation at this place, as its macros left it, and with every variable dated as it is solved.
    pub fn print(&self, equation: usize) -> String {
        let equation = &self.equations[equation];
        let nodes = &equation.residual.nodes;
        // Each text is taken by the node that uses it.
        let mut texts: Vec<(String, u8)> = Vec::with_capacity(nodes.len());
        for (at, node) in nodes.iter().enumerate() {
            let mut held = |operand: usize, needed: u8| match take(&mut texts[operand]) {
                (text, hold) if hold < needed => format!("({text})"),
                (text, _) => text,
            };
            let printed = match *node {
                Node::Number(value) => {
                    (format!("{value:?}").trim_end_matches(".0").to_owned(), ATOM)
                }
                Node::Symbol { symbol, shift: 0, .. } => (self.name(symbol).to_owned(), ATOM),
                Node::Symbol { symbol, shift, .. } => {
                    (format!("{}({shift:+})", self.name(symbol)), ATOM)
                }
                Node::Unary(Unary::Negate, x) => (format!("-{}", held(x, SIGNED + 1)), SIGNED),
                Node::Unary(call, x) => {
                    (format!("{}({})", Function::Unary(call).name(), held(x, 0)), ATOM)
                }
                Node::Binary(_, x, y) if equation.left.is_some() && at + 1 == nodes.len() => {
                    (held(x, 0) + " = " + &held(y, 0), 0)
                }
                Node::Binary(Binary::Density, x, y) => {
                    (format!("normpdf({}, 0, {})", held(x, 0), held(y, 0)), ATOM)
                }
                Node::Binary(operation, x, y) => {
                    match Binary::OPERATORS.iter().find(|it| it.1 == operation) {
                        Some(&(sign, _, hold)) => {
                            let left =
                                held(x, if operation == Binary::Power { ATOM } else { hold });
                            let gap = if hold < SIGNED - 1 { " " } else { "" };
                            (left + gap + sign + gap + &held(y, hold + 1), hold)
                        }
                        None => (
                            format!(
                                "{}({}, {})",
                                Function::Binary(operation).name(),
                                held(x, 0),
                                held(y, 0)
                            ),
                            ATOM,
                        ),
                    }
                }
                Node::Listwise(..) => (String::new(), ATOM),
            };
            texts.push(printed);
        }
        texts.pop().unwrap_or_default().0
    }
}
