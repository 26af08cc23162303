//! The degree of an expression as a polynomial in the variables, whatever the parameters' values.

use super::Ast;
use super::expr::{Expr, Node, Symbol};
use super::operation::{Binary, Unary};

impl Ast {
    /// The index of the first equation that is not linear in the variables.
    /// `STEADY_STATE` counts as a variable if the `steady_state_varies`, as it does under a planner.
    pub(crate) fn first_nonlinear_equation(&self, steady_state_varies: bool) -> Option<usize> {
        // A local variable uses only earlier ones.
        let mut locals = Vec::with_capacity(self.locals.len());
        for local in &self.locals {
            locals.push(local.degree(&locals, steady_state_varies));
        }
        self.equations
            .iter()
            .position(|it| !matches!(it.residual.degree(&locals, steady_state_varies), Some(0 | 1)))
    }
}

impl Expr {
    /// The degree as written, so terms that cancel still count. It is `None` if the expression is
    /// no polynomial. `locals` has the degree of each local variable.
    pub(crate) fn degree(&self, locals: &[Option<u32>], steady_state_varies: bool) -> Option<u32> {
        let mut degrees: Vec<Option<u32>> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            degrees.push(match *node {
                Node::Symbol { symbol: Symbol::Endogenous(_) | Symbol::Exogenous(_), .. } => {
                    Some(1)
                }
                Node::Symbol { symbol: Symbol::Local(at), .. } => locals[at],
                Node::Number(_) | Node::Symbol { .. } => Some(0),
                Node::Unary(Unary::SteadyState, _) if !steady_state_varies => Some(0),
                Node::Unary(Unary::Negate | Unary::SteadyState, x) => degrees[x],
                Node::Unary(_, x) if degrees[x] == Some(0) => Some(0),
                Node::Unary(..) | Node::VectorOp(..) => None,
                Node::Binary(operation, x, y) => match (degrees[x], degrees[y]) {
                    (Some(left), Some(right)) => {
                        binary_degree(operation, left, right, &self.nodes[y])
                    }
                    _ => None,
                },
            });
        }
        degrees.pop().flatten()
    }
}

fn binary_degree(operation: Binary, left: u32, right: u32, right_node: &Node) -> Option<u32> {
    match (operation, right_node) {
        _ if left == 0 && right == 0 => Some(0),
        (Binary::Add | Binary::Subtract, _) => Some(left.max(right)),
        (Binary::Multiply, _) => left.checked_add(right),
        (Binary::Divide, _) if right == 0 => Some(left),
        (Binary::Power, &Node::Number(power)) if power.fract() == 0.0 => {
            left.checked_mul(power as u32)
        }
        _ => None,
    }
}
