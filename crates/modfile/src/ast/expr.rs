//! Expressions as written, and the symbols in them.

use midlun_api::Span;

use super::operation::{Binary, Unary, VectorOp};

/// An expression as a flat tree: a node refers only to nodes before it, and the last node is the
/// root. Nothing that walks it recurses, so a sum of any length is safe.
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
    /// An operation on vectors, which never appears in an equation.
    VectorOp(VectorOp, Vec<usize>),
}

/// A name, as its position among the names of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Endogenous(usize),
    Exogenous(usize),
    Parameter(usize),
    /// A model-local variable, defined with `#` in the model block.
    Local(usize),
    /// A name that is assigned without being declared: a MATLAB variable, or an intermediate result
    /// in `steady_state_model`.
    Temporary(usize),
}

/// A variable, by its position among the declarations of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Variable {
    Endogenous(usize),
    Exogenous(usize),
}

/// A variable at a lead (positive `shift`) or a lag (negative).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Input {
    pub variable: Variable,
    pub shift: i32,
}

impl Node {
    pub(crate) fn is_inequality(&self) -> bool {
        use Binary::{Greater, GreaterOrEqual, Less, LessOrEqual};
        matches!(self, Self::Binary(Less | LessOrEqual | Greater | GreaterOrEqual, ..))
    }

    /// This node, with each operand's position changed by `renumber`.
    pub(crate) fn renumbered(&self, renumber: impl Fn(usize) -> usize) -> Self {
        match self {
            Self::Unary(operation, x) => Self::Unary(*operation, renumber(*x)),
            Self::Binary(operation, x, y) => Self::Binary(*operation, renumber(*x), renumber(*y)),
            Self::VectorOp(operation, all) => {
                Self::VectorOp(*operation, all.iter().copied().map(renumber).collect())
            }
            Self::Number(_) | Self::Symbol { .. } => self.clone(),
        }
    }
}

impl Expr {
    /// Appends the nodes of `other`, and returns the position of its root.
    pub(crate) fn append(&mut self, other: Self) -> usize {
        let offset = self.nodes.len();
        self.nodes.extend(other.nodes.iter().map(|node| node.renumbered(|at| at + offset)));
        self.nodes.len() - 1
    }

    /// Appends a node and returns its position.
    pub(crate) fn push(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// Whether the expression is a row or a column in square brackets, or one that was loaded.
    pub(crate) fn is_list(&self) -> bool {
        matches!(self.nodes.last(), Some(Node::VectorOp(VectorOp::Row | VectorOp::Column, _)))
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Symbol { symbol, .. } => Some(*symbol),
            _ => None,
        })
    }

    /// For each node, whether it is outside every `STEADY_STATE`.
    pub(crate) fn dynamic_nodes(&self) -> Vec<bool> {
        let mut is_dynamic = vec![true; self.nodes.len()];
        for (at, node) in self.nodes.iter().enumerate().rev() {
            match *node {
                Node::Unary(operation, x) => {
                    is_dynamic[x] = is_dynamic[at] && operation != Unary::SteadyState
                }
                Node::Binary(_, x, y) => {
                    (is_dynamic[x], is_dynamic[y]) = (is_dynamic[at], is_dynamic[at])
                }
                _ => {}
            }
        }
        is_dynamic
    }

    /// Whether the expression's derivative with respect to a variable can jump.
    pub(crate) fn has_kink(&self) -> bool {
        let (mut varies, mut has_kink) = (Vec::with_capacity(self.nodes.len()), false);
        for node in &self.nodes {
            let (own, is_kink) = match *node {
                Node::Symbol { symbol, .. } => (!matches!(symbol, Symbol::Parameter(_)), false),
                Node::Unary(operation, x) => {
                    (varies[x] && operation != Unary::SteadyState, operation.has_kink())
                }
                Node::Binary(operation, x, y) => (varies[x] || varies[y], operation.has_kink()),
                Node::Number(_) | Node::VectorOp(..) => (false, false),
            };
            has_kink |= own && is_kink;
            varies.push(own);
        }
        has_kink
    }
}
