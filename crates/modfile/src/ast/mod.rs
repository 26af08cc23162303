//! The abstract syntax of a `.mod` file, and the questions that it can answer without any values.

mod degree;
mod estimation;
mod expr;
mod items;
mod operation;
mod policy;
mod script;

use std::collections::{BTreeSet, HashMap, HashSet};

use midlun_api::Span;

pub use estimation::{
    Estimated, EstimatedItem, Estimation, EstimationOptions, EstimationValue, PriorField,
};
pub(crate) use expr::{Expr, Node, Symbol};
pub use expr::{Input, Variable};
pub use items::{Auxiliary, Bound, Declaration, Equation};
pub(crate) use operation::{Binary, Function, Unary, VectorOp};
pub use policy::{Planner, Regime, SimpleRule};
pub use script::SolutionMethod;
pub(crate) use script::{ComputingTask, Script, Statement, StatementKind, Target, TaskKind};

/// A parsed model. Unless it has a planner, it has as many equations as endogenous variables. Every
/// span is in the file's text after its macros have been expanded.
#[derive(Clone, Debug, Default)]
pub struct Ast {
    pub endogenous: Vec<Declaration>,
    pub exogenous: Vec<Declaration>,
    pub parameters: Vec<Declaration>,
    pub equations: Vec<Equation>,
    /// The equations tagged `static`, each with the index of the equation that it replaces in a
    /// steady state.
    pub static_equations: Vec<(usize, Equation)>,
    /// The variables that `EXPECTATION` and `var(log)` add. Each depends only on earlier ones.
    pub auxiliary: Vec<Auxiliary>,
    /// The endogenous variables that `differentiate_forward_vars` covers.
    pub differentiated: Vec<usize>,
    /// The span of the word `model`.
    pub model_span: Span,
    /// Whether the model block is declared as `model(linear)`, or must be linear for a planner.
    pub is_linear: bool,
    pub planner: Option<Planner>,
    pub estimation: Estimation,
    /// The span of `options_.steadystate_flag = 0`, which sets a MATLAB steady state aside.
    pub guesses_span: Option<Span>,
    /// The span of the first thing whose value has no text of its own that an export could rewrite.
    pub unexportable_span: Option<Span>,
    /// The span of each command, of each `histval` block, and of the settings of `osr`.
    pub command_spans: Vec<Span>,
    /// The span of each word `endval`.
    pub endval_spans: Vec<Span>,
    /// The span of each declaration, `model` and `steady_state_model`, which take effect wherever
    /// they stand.
    pub definition_spans: Vec<Span>,
    pub(crate) symbols: HashMap<String, Symbol>,
    /// The value of each model-local variable.
    pub(crate) locals: Vec<Expr>,
    /// The name of each model-local variable.
    pub(crate) local_names: Vec<String>,
    pub(crate) temporary_names: Vec<String>,
    pub(crate) script: Script,
    /// The file's `osr`, if first-order results answer for that command or for a later one.
    pub(crate) simple_rule: Option<SimpleRule>,
    pub(crate) steady_state_model: Option<Vec<Statement>>,
}

impl Ast {
    /// Whether the file has a command for a perfect-foresight run.
    pub fn has_perfect_foresight(&self) -> bool {
        self.script.selected_task(SolutionMethod::PerfectForesight).is_some()
    }

    /// Whether a perfect-foresight run is all that the file computes.
    pub fn has_only_perfect_foresight(&self) -> bool {
        self.script.first_order_task().is_some_and(|task| task.kind == TaskKind::PerfectForesight)
    }

    /// Whether the command that is followed asks for the logs of the variables.
    pub fn is_loglinear(&self) -> bool {
        self.script.is_loglinear()
    }

    /// The rule that is to be optimised before first-order results are computed.
    pub fn simple_rule(&self) -> Option<&SimpleRule> {
        if self.script.follows_commands { self.simple_rule.as_ref() } else { None }
    }

    /// The endogenous variables that the file lists in the command that is followed, or else under `varobs`.
    pub fn listed_variables(&self) -> &[usize] {
        match self.script.first_order_task() {
            Some(task) if !task.listed_variables.is_empty() => &task.listed_variables,
            _ => &self.estimation.observed,
        }
    }

    /// The offset from which the text has no bearing on the values, if there is any such text.
    pub fn ignored_from(&self) -> Option<usize> {
        let end = self.script.first_order_statements().len();
        self.script.statements.get(end).map(|statement| statement.span.start)
    }

    /// How many numbers, names and operations an equation has, with the local variables that it uses.
    pub fn term_count(&self, equation: usize) -> usize {
        let own = &self.equations[equation].residual;
        own.nodes.len()
            + self.locals_used_by(own).iter().map(|at| self.locals[*at].nodes.len()).sum::<usize>()
    }

    /// The span of every value that the file gives a parameter, outside `steady_state_model`.
    pub fn parameter_values(&self, parameter: usize) -> impl Iterator<Item = Span> {
        assignments(self.script.first_order_statements())
            .filter(move |it| it.0 == Symbol::Parameter(parameter))
            .map(|it| it.2.clone())
    }

    pub fn has_steady_state_operator(&self) -> bool {
        let exprs = self.equations.iter().map(|it| &it.residual).chain(&self.locals);
        exprs
            .flat_map(|expr| &expr.nodes)
            .any(|node| matches!(node, Node::Unary(Unary::SteadyState, _)))
    }

    /// The parameters that stand in an equation or in the planner's objective.
    pub(crate) fn parameters_in_model(&self) -> HashSet<Symbol> {
        let statics = self.static_equations.iter().map(|(_, equation)| equation);
        let residuals = self.equations.iter().chain(statics).map(|it| &it.residual);
        let objective = self.planner.iter().map(|planner| &planner.objective);
        let mut used: HashSet<Symbol> =
            residuals.chain(objective).flat_map(Expr::symbols).collect();
        for (at, local) in self.locals.iter().enumerate().rev() {
            if used.contains(&Symbol::Local(at)) {
                used.extend(local.symbols());
            }
        }
        used.retain(|symbol| matches!(symbol, Symbol::Parameter(_)));
        used
    }

    /// Whether `steady_state_model` computes this parameter, so that nothing else can set it.
    pub fn steady_state_sets(&self, parameter: usize) -> bool {
        self.steady_state_assignments().any(|(symbol, ..)| symbol == Symbol::Parameter(parameter))
    }

    /// The parameters that follow from others, or that `steady_state_model` or `osr` computes.
    pub fn derived_parameters(&self) -> BTreeSet<usize> {
        let mut derived: HashSet<Symbol> = HashSet::new();
        for (symbol, value, _) in assignments(self.script.first_order_statements()) {
            let follows = |it: Symbol| {
                (it != symbol && matches!(it, Symbol::Parameter(_))) || derived.contains(&it)
            };
            if value.symbols().any(follows) {
                derived.insert(symbol)
            } else {
                derived.remove(&symbol)
            };
        }
        derived.extend(self.steady_state_assignments().map(|it| it.0));
        let chosen = self.simple_rule().into_iter().flat_map(|rule| &rule.coefficients);
        derived.extend(chosen.map(|&at| Symbol::Parameter(at)));
        (0..self.parameters.len()).filter(|at| derived.contains(&Symbol::Parameter(*at))).collect()
    }

    /// Whether no endogenous variable has a lead, or none has a lag. Dynare 5.3 then ignores
    /// `linear_approximation`.
    pub fn is_purely_backward_or_forward(&self) -> bool {
        let all = Vec::from_iter((0..self.equations.len()).flat_map(|at| self.appearances(at)));
        [-1, 1].iter().any(|sign| all.iter().all(|(input, _)| input.shift.signum() != *sign))
    }

    /// The endogenous variable that stands alone on the left side of an equation.
    pub fn left_side(&self, equation: usize) -> Option<&str> {
        let Equation { residual, left, .. } = &self.equations[equation];
        match residual.nodes[..=(*left)?] {
            [Node::Symbol { symbol: Symbol::Endogenous(at), .. }] => {
                Some(&self.endogenous[at].name)
            }
            _ => None,
        }
    }

    /// Each appearance of an endogenous variable in an equation. Its span is `None` if the equation
    /// reads it through a local variable, which other equations may share.
    pub fn appearances(&self, equation: usize) -> Vec<(Input, Option<Span>)> {
        let own = &self.equations[equation].residual;
        let locals = self.locals_reached(own, true).into_iter().map(|at| (&self.locals[at], false));
        let mut found = Vec::new();
        for (expr, is_own) in locals.chain([(own, true)]) {
            for (node, _) in expr.nodes.iter().zip(expr.dynamic_nodes()).filter(|it| it.1) {
                if let Node::Symbol { symbol: Symbol::Endogenous(at), shift, ref span } = *node {
                    let input = Input { variable: Variable::Endogenous(at), shift };
                    found.push((input, if is_own { Some(span.clone()) } else { None }));
                }
            }
        }
        found
    }

    /// The parameters that an equation depends on, directly or through others.
    pub fn parameters_in(&self, equation: usize) -> BTreeSet<usize> {
        let own = &self.equations[equation].residual;
        let locals = self.locals_used_by(own).into_iter().map(|at| &self.locals[at]);
        let mut used: HashSet<Symbol> = locals.chain([own]).flat_map(Expr::symbols).collect();
        for (symbol, value, _) in assignments(self.script.first_order_statements())
            .chain(self.steady_state_assignments())
            .rev()
        {
            if matches!(symbol, Symbol::Parameter(_) | Symbol::Temporary(_))
                && used.contains(&symbol)
            {
                used.extend(value.symbols());
            }
        }
        (0..self.parameters.len()).filter(|&at| used.contains(&Symbol::Parameter(at))).collect()
    }

    /// For each parameter, the first equation that depends on it. A parameter that only sizes a
    /// shock, sets a steady state or enters a policy's objective is given equation 0.
    pub fn first_equations(&self) -> Vec<Option<usize>> {
        let mut first: HashMap<Symbol, usize> = HashMap::new();
        let reach = |first: &mut HashMap<Symbol, usize>, expr: &Expr, at: usize| {
            for symbol in expr.symbols() {
                first.entry(symbol).and_modify(|own| *own = at.min(*own)).or_insert(at);
            }
        };
        self.equations.iter().enumerate().for_each(|(at, it)| reach(&mut first, &it.residual, at));
        if let Some(planner) = &self.planner {
            reach(&mut first, &planner.objective, usize::MAX);
        }
        for (local, expr) in self.locals.iter().enumerate().rev() {
            if let Some(&at) = first.get(&Symbol::Local(local)) {
                reach(&mut first, expr, at);
            }
        }
        for statement in self
            .script
            .first_order_statements()
            .iter()
            .chain(self.steady_state_model.iter().flatten())
            .rev()
        {
            let (at, value) = match &statement.kind {
                StatementKind::Assign(
                    Target::Symbol(symbol @ (Symbol::Parameter(_) | Symbol::Temporary(_))),
                    value,
                ) => (first.get(symbol).copied(), value),
                StatementKind::Assign(_, value) => (Some(usize::MAX), value),
                _ => continue,
            };
            if let Some(at) = at {
                reach(&mut first, value, at);
            }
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
            if leads != 1 {
                return None;
            }
            let left = &equation.residual.nodes[..=equation.left?];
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
    pub(crate) fn locals_used_by(&self, expr: &Expr) -> BTreeSet<usize> {
        self.locals_reached(expr, false)
    }

    /// The local variables that `expr` uses. With `only_dynamic`, uses inside `STEADY_STATE` do not
    /// count.
    fn locals_reached(&self, expr: &Expr, only_dynamic: bool) -> BTreeSet<usize> {
        let (mut found, mut waiting) = (BTreeSet::new(), vec![expr]);
        while let Some(expr) = waiting.pop() {
            let is_dynamic = if only_dynamic { Some(expr.dynamic_nodes()) } else { None };
            for (at, node) in expr.nodes.iter().enumerate() {
                if let Node::Symbol { symbol: Symbol::Local(local), .. } = *node
                    && is_dynamic.as_ref().is_none_or(|is_dynamic| is_dynamic[at])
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
            Symbol::Temporary(at) => &self.temporary_names[at],
        }
    }

    fn steady_state_assignments(&self) -> impl DoubleEndedIterator<Item = (Symbol, &Expr, &Span)> {
        assignments(self.steady_state_model.as_deref().unwrap_or_default())
    }
}

/// Each symbol that these statements assign, with its value and the value's span.
fn assignments(
    statements: &[Statement],
) -> impl DoubleEndedIterator<Item = (Symbol, &Expr, &Span)> {
    statements.iter().filter_map(|statement| match &statement.kind {
        StatementKind::Assign(Target::Symbol(symbol), value) => {
            Some((*symbol, value, &statement.span))
        }
        _ => None,
    })
}
