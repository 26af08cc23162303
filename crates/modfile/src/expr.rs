//! Expressions as written.

use crate::error::Span;
use crate::operation::{Binary, Listwise, Unary};

/// A flat tree: a node refers only to nodes before it, and the last is the root.
/// Nothing that walks it recurses, so a sum of any length is safe.
#[derive(Clone, Debug, Default)]
pub(crate) struct Expr {
    pub(crate) nodes: Vec<Node>,
}

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Number(f64),
    Symbol {
        symbol: Symbol,
        shift: i32,
        span: Span,
    },
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
    /// Never in an equation.
    Listwise(Listwise, Vec<usize>),
}

/// A name, as its position among the names of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Endogenous(usize),
    Exogenous(usize),
    Parameter(usize),
    /// Defined with `#` in the model block.
    Local(usize),
    /// Never declared, but assigned outside the model block to help compute something else.
    Helper(usize),
}

impl Expr {
    /// Appends a node and returns its position.
    pub(crate) fn push(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Symbol { symbol, .. } => Some(*symbol),
            _ => None,
        })
    }

    /// For each node, whether it stands outside every `STEADY_STATE`.
    pub(crate) fn moving(&self) -> Vec<bool> {
        let mut moves = vec![true; self.nodes.len()];
        for (at, node) in self.nodes.iter().enumerate().rev() {
            match *node {
                Node::Unary(operation, x) => moves[x] = moves[at] && operation != Unary::Steady,
                Node::Binary(_, x, y) => (moves[x], moves[y]) = (moves[at], moves[at]),
                _ => {}
            }
        }
        moves
    }

    /// Whether its slope can jump.
    pub(crate) fn has_kink(&self) -> bool {
        let (mut varies, mut has_kink) = (Vec::with_capacity(self.nodes.len()), false);
        for node in &self.nodes {
            let (own, is_kink) = match *node {
                Node::Symbol { symbol, .. } => (!matches!(symbol, Symbol::Parameter(_)), false),
                Node::Unary(operation, x) => {
                    (varies[x] && operation != Unary::Steady, operation.has_kink())
                }
                Node::Binary(operation, x, y) => (varies[x] || varies[y], operation.has_kink()),
                Node::Number(_) | Node::Listwise(..) => (false, false),
            };
            has_kink |= own && is_kink;
            varies.push(own);
        }
        has_kink
    }
}
