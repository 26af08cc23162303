//! What a `.mod` file says, once parsed.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use crate::error::{Error, Result, Span};
use crate::expr::{Expr, Node, Symbol};
use crate::formula::{Input, Variable};
use crate::macros::{Expanded, Fault, Include, Text};
use crate::parser;
use crate::script::{Act, Step, Target};

/// A parsed model. It has as many equations as endogenous variables. Every span is in the text
/// that its macros came to.
#[derive(Clone, Debug, Default)]
pub struct ModFile {
    pub expanded: Expanded,
    pub endogenous: Vec<Declared>,
    pub exogenous: Vec<Declared>,
    pub parameters: Vec<Declared>,
    pub equations: Vec<Equation>,
    /// Those that are tagged `static`, each with the place of one that it replaces in a steady state.
    pub static_equations: Vec<(usize, Equation)>,
    /// The word `model`.
    pub block: Span,
    /// Whether the block is declared as `model(linear)`.
    pub is_linear: bool,
    /// Where the file tells Dynare to compute something, or where a simulation starts from.
    pub commands: Vec<Span>,
    /// Each word `endval`.
    pub endings: Vec<Span>,
    /// Declarations, equations and `steady_state_model`, which hold wherever they stand.
    pub timeless: Vec<Span>,
    pub(crate) symbols: HashMap<String, Symbol>,
    pub(crate) locals: Vec<Expr>,
    /// The names of the local variables, and of the helpers.
    pub(crate) local_names: Vec<String>,
    pub(crate) helpers: Vec<String>,
    /// The variables under `varobs`.
    pub(crate) observed: Vec<usize>,
    /// Everything that happens outside `steady_state_model`, in the file's order.
    pub(crate) script: Vec<Step>,
    /// The place there of the command that first-order results answer for.
    pub(crate) first_order: Option<usize>,
    pub(crate) follows_commands: bool,
    pub(crate) steady_state_model: Option<Vec<Step>>,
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

impl Declared {
    /// Its long name, or else its name.
    pub fn label(&self) -> &str {
        self.long_name.as_ref().unwrap_or(&self.name)
    }
}

#[derive(Clone, Debug)]
pub struct Equation {
    pub span: Span,
    pub(crate) tags: Vec<(String, String)>,
    /// The left side less the right.
    pub(crate) residual: Expr,
    /// Where the left side ends among the residual's nodes, if there is an `=`.
    pub(crate) left: Option<usize>,
    pub bound: Option<Bound>,
}

/// An equation's `mcp` tag: it holds only while this endogenous variable is off its limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bound {
    pub variable: usize,
    pub limit: f64,
    pub is_lower: bool,
}

impl ModFile {
    /// Parses `main`, with `defined` as the macro variables set from outside.
    pub fn read(
        main: Text,
        defined: &BTreeMap<String, i64>,
        include: Include,
    ) -> std::result::Result<Self, Fault> {
        let expanded = Expanded::new(main, defined, include)?;
        match parser::file(&expanded.text) {
            Ok(file) => Ok(Self { expanded, ..file }),
            Err(error) => Err(expanded.place(error)),
        }
    }

    /// The same for a text that includes no other.
    pub fn parse(text: &str, defined: &BTreeMap<String, i64>) -> Result<Self> {
        let main = Text { name: String::new(), text: text.to_owned() };
        Self::read(main, defined, &|_| Err("no other file is at hand".into()))
            .map_err(|it| it.error)
    }

    /// `error`, at the place where its text was written.
    pub fn render(&self, error: Error) -> String {
        self.expanded.place(error).to_string()
    }

    /// The text of every value that the file gives a parameter, outside `steady_state_model`.
    pub fn parameter_values(&self, parameter: usize) -> impl Iterator<Item = Span> {
        assignments(self.steps())
            .filter(move |it| it.0 == Symbol::Parameter(parameter))
            .map(|it| it.2.clone())
    }

    /// Whether `steady_state_model` computes this parameter, so that nothing else can set it.
    pub fn steady_state_sets(&self, parameter: usize) -> bool {
        self.closed_form().any(|(symbol, ..)| symbol == Symbol::Parameter(parameter))
    }

    /// The parameters that follow from others, or that `steady_state_model` computes.
    pub fn derived_parameters(&self) -> BTreeSet<usize> {
        let mut derived: HashSet<Symbol> = HashSet::new();
        for (symbol, value, _) in assignments(self.steps()) {
            let follows = |it: Symbol| {
                (it != symbol && matches!(it, Symbol::Parameter(_))) || derived.contains(&it)
            };
            if value.symbols().any(follows) {
                derived.insert(symbol)
            } else {
                derived.remove(&symbol)
            };
        }
        derived.extend(self.closed_form().map(|it| it.0));
        (0..self.parameters.len()).filter(|at| derived.contains(&Symbol::Parameter(*at))).collect()
    }

    /// Whether no endogenous variable has a lead, or none has a lag. Dynare 5.3 then passes over `linear_approximation`.
    pub fn looks_one_way(&self) -> bool {
        let all = Vec::from_iter((0..self.equations.len()).flat_map(|at| self.appearances(at)));
        [-1, 1].iter().any(|sign| all.iter().all(|(input, _)| input.shift.signum() != *sign))
    }

    /// The endogenous variable that stands alone on the left of the equation at this place.
    pub fn left_side(&self, equation: usize) -> Option<&str> {
        let Equation { residual, left, .. } = &self.equations[equation];
        match residual.nodes[..=(*left)?] {
            [Node::Symbol { symbol: Symbol::Endogenous(at), .. }] => {
                Some(&self.endogenous[at].name)
            }
            _ => None,
        }
    }

    /// Each appearance of an endogenous variable in the equation at this place. Its text is `None`
    /// if the equation reads it through a local variable, which other equations may share.
    pub fn appearances(&self, equation: usize) -> Vec<(Input, Option<Span>)> {
        let own = &self.equations[equation].residual;
        let locals = self.locals_reached(own, true).into_iter().map(|at| (&self.locals[at], false));
        let mut found = Vec::new();
        for (expr, is_own) in locals.chain([(own, true)]) {
            for (node, _) in expr.nodes.iter().zip(expr.moving()).filter(|it| it.1) {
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
        for (symbol, value, _) in assignments(self.steps()).chain(self.closed_form()).rev() {
            if matches!(symbol, Symbol::Parameter(_) | Symbol::Helper(_)) && used.contains(&symbol)
            {
                used.extend(value.symbols());
            }
        }
        (0..self.parameters.len()).filter(|&at| used.contains(&Symbol::Parameter(at))).collect()
    }

    /// For each parameter, the first equation that depends on it. One that only sizes a shock or
    /// sets a steady state is given the first of all.
    pub fn first_equations(&self) -> Vec<Option<usize>> {
        let mut first: HashMap<Symbol, usize> = HashMap::new();
        let reach = |first: &mut HashMap<Symbol, usize>, expr: &Expr, at: usize| {
            for symbol in expr.symbols() {
                first.entry(symbol).and_modify(|own| *own = at.min(*own)).or_insert(at);
            }
        };
        self.equations.iter().enumerate().for_each(|(at, it)| reach(&mut first, &it.residual, at));
        for (local, expr) in self.locals.iter().enumerate().rev() {
            first
                .get(&Symbol::Local(local))
                .copied()
                .into_iter()
                .for_each(|at| reach(&mut first, expr, at));
        }
        for step in self.steps().iter().chain(self.steady_state_model.iter().flatten()).rev() {
            let (at, value) = match &step.act {
                Act::Assign(
                    Target::Symbol(symbol @ (Symbol::Parameter(_) | Symbol::Helper(_))),
                    value,
                ) => (first.get(symbol).copied(), value),
                Act::Assign(_, value) => (Some(usize::MAX), value),
                _ => continue,
            };
            at.into_iter().for_each(|at| reach(&mut first, value, at));
        }
        let own = |at: usize| {
            first.get(&Symbol::Parameter(at)).map(|it| if *it == usize::MAX { 0 } else { *it })
        };
        (0..self.parameters.len()).map(own).collect()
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
        self.locals_reached(expr, false)
    }

    fn locals_reached(&self, expr: &Expr, must_move: bool) -> BTreeSet<usize> {
        let (mut found, mut waiting) = (BTreeSet::new(), vec![expr]);
        while let Some(expr) = waiting.pop() {
            let moving = must_move.then(|| expr.moving());
            for (at, node) in expr.nodes.iter().enumerate() {
                if let Node::Symbol { symbol: Symbol::Local(local), .. } = *node
                    && moving.as_ref().is_none_or(|moving| moving[at])
                    && found.insert(local)
                {
                    waiting.push(&self.locals[local]);
                }
            }
        }
        found
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Endogenous(at) => &self.endogenous[at].name,
            Symbol::Exogenous(at) => &self.exogenous[at].name,
            Symbol::Parameter(at) => &self.parameters[at].name,
            Symbol::Local(at) => &self.local_names[at],
            Symbol::Helper(at) => &self.helpers[at],
        }
    }

    fn closed_form(&self) -> impl DoubleEndedIterator<Item = (Symbol, &Expr, &Span)> {
        assignments(self.steady_state_model.as_deref().unwrap_or_default())
    }
}

/// Each name that these steps give a value, with the value and its text.
fn assignments(steps: &[Step]) -> impl DoubleEndedIterator<Item = (Symbol, &Expr, &Span)> {
    steps.iter().filter_map(|step| match &step.act {
        Act::Assign(Target::Symbol(symbol), value) => Some((*symbol, value, &step.span)),
        _ => None,
    })
}

impl Equation {
    pub fn tag(&self, key: &str) -> Option<&str> {
        self.tags.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }
}
