//! What a `.mod` file says, once parsed.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::RangeInclusive;

use crate::error::{Result, Span};
use crate::expr::{Expr, Node, Symbol};
use crate::formula::{Input, Variable};
use crate::{macros, parser};

/// A parsed model. It has as many equations as endogenous variables.
#[derive(Clone, Debug, Default)]
pub struct ModFile {
    pub endogenous: Vec<Declared>,
    pub exogenous: Vec<Declared>,
    pub parameters: Vec<Declared>,
    pub equations: Vec<Equation>,
    /// Whether the block is declared as `model(linear)`.
    pub is_linear: bool,
    /// Where the file tells Dynare to compute something. Midlun reads past these.
    pub commands: Vec<Span>,
    pub(crate) symbols: HashMap<String, Symbol>,
    pub(crate) locals: Vec<Expr>,
    /// Everything that gives a value outside `steady_state_model`, in the file's order.
    pub(crate) assignments: Vec<Assignment>,
    pub(crate) steady_state_model: Option<Vec<Assignment>>,
}

#[derive(Clone, Debug)]
pub struct Declared {
    pub name: String,
    pub long_name: Option<String>,
    /// Its `origin` tag, which says where a parameter's value came from.
    pub origin: Option<String>,
    pub(crate) tex: Option<String>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub span: Span,
    pub(crate) tags: Vec<(String, String)>,
    /// The left side less the right.
    pub(crate) residual: Expr,
    /// Where the left side ends among the residual's nodes, if there is an `=`.
    pub(crate) left: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Assignment {
    pub(crate) target: Target,
    pub(crate) value: Expr,
    /// The text of the value.
    pub(crate) span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Target {
    Symbol(Symbol),
    StandardError(usize),
    Variance(usize),
    /// An exogenous variable's value in some periods of a simulation.
    Periods(usize, RangeInclusive<usize>),
}

impl ModFile {
    /// Parses `text`, with `defined` as the macro variables set from outside.
    pub fn parse(text: &str, defined: &BTreeMap<String, i64>) -> Result<Self> {
        parser::file(&macros::expand(text, defined)?)
    }

    /// The text of every value that the file gives a parameter, outside `steady_state_model`.
    pub fn parameter_values(&self, parameter: usize) -> impl Iterator<Item = Span> {
        let target = Target::Symbol(Symbol::Parameter(parameter));
        let assigned = self.assignments.iter().filter(move |given| given.target == target);
        assigned.map(|given| given.span.clone())
    }

    /// Whether `steady_state_model` computes this parameter, so that nothing else can set it.
    pub fn steady_state_sets(&self, parameter: usize) -> bool {
        let target = Target::Symbol(Symbol::Parameter(parameter));
        self.steady_state_model.iter().flatten().any(|given| given.target == target)
    }

    /// Each appearance of an endogenous variable in the equation at this place. Its text is `None`
    /// if the equation reads it through a local variable, which other equations may share.
    pub fn appearances(&self, equation: usize) -> Vec<(Input, Option<Span>)> {
        let own = &self.equations[equation].residual;
        let locals = self.locals_behind(own).into_iter().map(|at| (&self.locals[at], false));
        let mut found = Vec::new();
        for (expr, is_own) in locals.chain([(own, true)]) {
            for node in &expr.nodes {
                if let Node::Symbol { symbol: Symbol::Endogenous(at), shift, ref span } = *node {
                    let input = Input { variable: Variable::Endogenous(at), shift };
                    found.push((input, is_own.then(|| span.clone())));
                }
            }
        }
        found
    }

    /// The parameters that the equation at this place depends on, directly or through others.
    pub fn parameters_in(&self, equation: usize) -> BTreeSet<usize> {
        let own = &self.equations[equation].residual;
        let locals = self.locals_behind(own).into_iter().map(|at| &self.locals[at]);
        let mut used: HashSet<Symbol> = locals.chain([own]).flat_map(Expr::symbols).collect();
        for given in self.assignments.iter().rev() {
            if let Target::Symbol(symbol @ (Symbol::Parameter(_) | Symbol::Helper(_))) =
                given.target
                && used.contains(&symbol)
            {
                used.extend(given.value.symbols());
            }
        }
        (0..self.parameters.len()).filter(|&at| used.contains(&Symbol::Parameter(at))).collect()
    }

    /// The variables that look like stocks dated at the start of the period, as `k` does in
    /// `k(+1) = k + i`: never lagged, and an equation's only lead, on its left side.
    pub fn stocks_with_leads(&self) -> BTreeSet<&str> {
        let all: Vec<_> = (0..self.equations.len()).map(|at| self.appearances(at)).collect();
        let lagged = all.iter().flatten().filter(|(input, _)| input.shift < 0);
        let lagged: HashSet<Variable> = lagged.map(|(input, _)| input.variable).collect();
        let stock = |(equation, appearances): (&Equation, &Vec<(Input, Option<Span>)>)| {
            let leads = appearances.iter().filter(|(input, _)| input.shift > 0).count();
            let left = &equation.residual.nodes[..=equation.left.filter(|_| leads == 1)?];
            left.iter().find_map(|node| match *node {
                Node::Symbol { symbol: Symbol::Endogenous(at), shift: 1, .. } => Some(at),
                _ => None,
            })
        };
        let stocks = self.equations.iter().zip(&all).filter_map(stock);
        let stocks = stocks.filter(|&at| !lagged.contains(&Variable::Endogenous(at)));
        stocks.map(|at| &*self.endogenous[at].name).collect()
    }

    /// The local variables that `expr` uses, directly or through others.
    pub(crate) fn locals_behind(&self, expr: &Expr) -> BTreeSet<usize> {
        let (mut found, mut waiting) = (BTreeSet::new(), vec![expr]);
        while let Some(expr) = waiting.pop() {
            for node in &expr.nodes {
                if let Node::Symbol { symbol: Symbol::Local(local), .. } = *node
                    && found.insert(local)
                {
                    waiting.push(&self.locals[local]);
                }
            }
        }
        found
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        let named = self.symbols.iter().find(|(_, known)| **known == symbol);
        named.map_or("", |(name, _)| name)
    }
}

impl Equation {
    pub fn tag(&self, key: &str) -> Option<&str> {
        self.tags.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }
}
