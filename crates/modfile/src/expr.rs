//! Expressions as written, and the arithmetic of each operation.
//!
//! To add a function, give it a variant, a name, a value and a slope, all in this file.

use crate::error::Span;

/// A flat tree: a node refers only to nodes before it, and the last is the root.
/// Nothing that walks it recurses, so a sum of any length is safe.
#[derive(Clone, Debug, Default)]
pub(crate) struct Expr {
    pub(crate) nodes: Vec<Node>,
}

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Number(f64),
    Symbol { symbol: Symbol, shift: i32, span: Span },
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Negate,
    Exp,
    Log,
    Sqrt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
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
}

impl Unary {
    pub(crate) const FUNCTIONS: [(&str, Self); 4] =
        [("exp", Self::Exp), ("log", Self::Log), ("ln", Self::Log), ("sqrt", Self::Sqrt)];

    pub(crate) fn apply(self, x: f64) -> f64 {
        match self {
            Self::Negate => -x,
            Self::Exp => x.exp(),
            Self::Log => x.ln(),
            Self::Sqrt => x.sqrt(),
        }
    }

    /// The derivative at `x`, where the operation gave `value`.
    pub(crate) fn slope(self, x: f64, value: f64) -> f64 {
        match self {
            Self::Negate => -1.0,
            Self::Exp => value,
            Self::Log => 1.0 / x,
            Self::Sqrt => 0.5 / value,
        }
    }
}

impl Binary {
    pub(crate) fn apply(self, x: f64, y: f64) -> f64 {
        match self {
            Self::Add => x + y,
            Self::Subtract => x - y,
            Self::Multiply => x * y,
            Self::Divide => x / y,
            Self::Power => x.powf(y),
        }
    }

    /// The derivatives with respect to `x` and `y`, where the operation gave `value`.
    pub(crate) fn slopes(self, x: f64, y: f64, value: f64) -> (f64, f64) {
        match self {
            Self::Add => (1.0, 1.0),
            Self::Subtract => (1.0, -1.0),
            Self::Multiply => (y, x),
            Self::Divide => (1.0 / y, -value / y),
            // x^0 is constant, even at x = 0, where the general rule gives zero times infinity.
            Self::Power if y == 0.0 => (0.0, x.ln()),
            Self::Power => (y * x.powf(y - 1.0), value * x.ln()),
        }
    }
}
