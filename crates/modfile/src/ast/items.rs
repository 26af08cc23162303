//! The items of a model: its declared names and its equations.

use midlun_api::Span;

use super::expr::Expr;

/// A variable or a parameter, as `var`, `varexo` or `parameters` declares it.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: String,
    pub long_name: Option<String>,
    /// The `origin` tag, which says where a parameter's value came from.
    pub origin: Option<String>,
    pub(crate) tex: Option<String>,
    pub span: Span,
}

/// An endogenous variable that the parser adds, and its equation, which has it alone on the left.
#[derive(Clone, Copy, Debug)]
pub struct Auxiliary {
    pub variable: usize,
    pub equation: usize,
}

impl Declaration {
    pub(crate) fn plain(name: String, span: Span) -> Self {
        Self { name, long_name: None, origin: None, tex: None, span }
    }

    /// The long name, or else the name.
    pub fn label(&self) -> &str {
        self.long_name.as_ref().unwrap_or(&self.name)
    }
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub span: Span,
    pub(crate) tags: Vec<(String, String)>,
    /// The left side minus the right side.
    pub(crate) residual: Expr,
    /// The index of the left side's root among the residual's nodes, if the equation has an `=`.
    pub(crate) left: Option<usize>,
    pub bound: Option<Bound>,
}

/// An equation's `mcp` tag: the equation holds only while this endogenous variable is off its
/// limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub variable: usize,
    pub limit: f64,
    pub is_lower: bool,
}

impl Equation {
    pub fn tag(&self, key: &str) -> Option<&str> {
        self.tags.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }
}
