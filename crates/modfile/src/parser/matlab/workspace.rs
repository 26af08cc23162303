//! MATLAB's variables, each of which is one of the script's temporaries.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::Span;

use crate::ast::{Expr, Node, StatementKind, Symbol, Target};
use crate::parser::state::Parser;

/// In MATLAB code, a variable shadows a declared name.
#[derive(Default)]
pub(in crate::parser) struct Workspace {
    /// Each variable's index among the temporaries. A field of a loaded file is kept as `NAME.FIELD`.
    variables: BTreeMap<String, usize>,
    /// The variables that `global` has shared with MATLAB's functions.
    pub(super) globals: BTreeSet<String>,
}

impl Workspace {
    pub(in crate::parser) fn get(&self, name: &str) -> Option<usize> {
        self.variables.get(name).copied()
    }

    pub(in crate::parser) fn names(&self) -> impl Iterator<Item = &String> {
        self.variables.keys()
    }

    /// From here on, `name` is the parameter of that name again.
    pub(in crate::parser) fn remove(&mut self, name: &str) {
        self.variables.remove(name);
    }
}

/// Gives MATLAB's variable `name` this value.
pub(super) fn assign(parser: &mut Parser, name: &str, value: Expr, span: &Span) {
    let temporary = Symbol::Temporary(replaced(parser, name));
    parser.push(StatementKind::Assign(Target::Symbol(temporary), value), span.clone());
}

/// Leaves MATLAB's variable `name` with no known value.
pub(super) fn invalidate(parser: &mut Parser, name: &str, span: &Span) {
    let temporary = replaced(parser, name);
    parser.push(StatementKind::InvalidateMatlab(temporary), span.clone());
}

pub(super) fn clear(parser: &mut Parser, span: &Span) {
    for at in std::mem::take(&mut parser.workspace.variables).into_values() {
        parser.push(StatementKind::InvalidateMatlab(at), span.clone());
    }
}

/// A function that is not run may have changed any global variable.
pub(super) fn invalidate_globals(parser: &mut Parser, span: &Span) {
    for name in parser.workspace.globals.clone() {
        invalidate(parser, &name, span);
    }
}

/// Copies to MATLAB's workspace each parameter that `steady_state_model` sets. MATLAB code
/// keeps seeing the old value after Dynare has computed a new one.
pub(in crate::parser) fn shadow_computed_parameters(parser: &mut Parser, span: &Span) {
    let statements = parser.ast.steady_state_model.iter().flatten();
    let computed = statements.filter_map(|statement| match statement.kind {
        StatementKind::Assign(Target::Symbol(Symbol::Parameter(at)), _) => Some(at),
        _ => None,
    });
    for at in computed.collect::<Vec<usize>>() {
        shadow_parameter(parser, at, span);
    }
}

/// Copies a parameter to MATLAB's workspace, before Dynare changes it without telling MATLAB.
pub(super) fn shadow_parameter(parser: &mut Parser, parameter: usize, span: &Span) {
    let name = parser.ast.parameters[parameter].name.clone();
    if parser.workspace.get(&name).is_none() {
        let (temporary, symbol) = (replaced(parser, &name), Symbol::Parameter(parameter));
        let value = Expr { nodes: vec![Node::Symbol { symbol, shift: 0, span: span.clone() }] };
        parser.push(StatementKind::CopyToMatlab(temporary, value), span.clone());
    }
}

/// The index of the temporary that is to take a new value for the variable `name`. It is added if
/// there is none, and any fields that the variable had are forgotten.
fn replaced(parser: &mut Parser, name: &str) -> usize {
    let fields = format!("{name}.")..format!("{name}/");
    parser.workspace.variables.extract_if(fields, |_, _| true).for_each(drop);
    let temporary = parser.workspace.get(name).unwrap_or_else(|| parser.new_temporary(name));
    parser.workspace.variables.insert(name.to_owned(), temporary);
    temporary
}
