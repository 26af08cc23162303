//! Holds the macro variables and functions, and evaluates macro expressions.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::{Span, similar_name};

use super::builtins::{BUILTINS, Builtin};
use super::limits::{self, ALLOCATION_COST, Budget, require_at_most};
use super::operators;
use super::parser::{Expr, ExprKind, Loop, LoopVariables, Operation};
use super::value::{List, Value};
use crate::error::{Hint, MacroError, Result, SpannedError};

type Variables = BTreeMap<Rc<str>, Value>;

/// The most names that are compared with a mistyped one.
const MAX_SUGGESTION_CANDIDATES: usize = 2000;

#[derive(Default)]
pub(super) struct Scope {
    pub(super) budget: Budget,
    /// True while errors will be ignored, which makes it wasteful to search for a similar name.
    pub(super) skips_suggestions: bool,
    globals: Variables,
    functions: BTreeMap<Rc<str>, Rc<Function>>,
    /// The variables of the call that is under way.
    locals: Option<Variables>,
    /// The parameters bound so far, while the arguments of a call are being evaluated.
    arguments_so_far: Option<Variables>,
    depth: usize,
}

pub(super) struct Function {
    pub(super) parameters: Vec<Rc<str>>,
    pub(super) body: Expr,
}

impl Scope {
    pub(super) fn has_variable(&self, name: &str) -> bool {
        self.variable(name).is_some()
    }

    /// Sets a variable. As in Dynare, the variable of a loop or a comprehension outlives the loop.
    pub(super) fn set(&mut self, name: Rc<str>, value: Value) {
        if let Some(arguments_so_far) = &mut self.arguments_so_far {
            arguments_so_far.insert(name.clone(), value.clone());
        }
        self.locals.as_mut().unwrap_or(&mut self.globals).insert(name, value);
    }

    pub(super) fn define(&mut self, name: Rc<str>, function: Function) {
        self.functions.insert(name, Rc::new(function));
    }

    /// Gives a loop's variables their values for one `item`.
    pub(super) fn bind(
        &mut self,
        LoopVariables { span, names }: &LoopVariables,
        item: &Value,
    ) -> Result<()> {
        let values = match item {
            _ if names.len() == 1 => std::slice::from_ref(item),
            Value::Tuple(list) if list.items().len() == names.len() => list.items(),
            _ => {
                return Err(SpannedError::new(span.clone(), MacroError::TupleLength(names.len())));
            }
        };
        for (name, value) in names.iter().zip(values) {
            self.budget.spend(4 + name.len(), span)?;
            self.set(name.clone(), value.clone());
        }
        Ok(())
    }

    /// The items of a loop that pass its `when` filter, each mapped through `element` if that is
    /// given.
    pub(super) fn items(&mut self, source: &Loop, element: Option<&Expr>) -> Result<Rc<List>> {
        let span = &source.over.span;
        let over = self.value(&source.over)?.as_array(span)?;
        if source.when.is_none() && element.is_none() {
            return Ok(over);
        }
        let mut items = List::default();
        for item in over.items() {
            self.bind(&source.names, item)?;
            if source.when.as_ref().map_or(Ok(true), |when| self.evaluate_bool(when))? {
                let item =
                    element.map_or_else(|| Ok(item.clone()), |element| self.value(element))?;
                items.push(item, &mut self.budget, span)?;
            }
        }
        Ok(Rc::new(items))
    }

    pub(super) fn evaluate_bool(&mut self, expr: &Expr) -> Result<bool> {
        self.value(expr)?.as_bool(&expr.span)
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Result<Value> {
        self.budget.spend(2, &expr.span)?;
        require_at_most(self.depth, limits::MAX_CALL_DEPTH, &expr.span, MacroError::CallsTooDeep)?;
        self.depth += 1;
        let value = self.evaluate(expr);
        self.depth -= 1;
        value
    }

    fn evaluate(&mut self, Expr { span, kind }: &Expr) -> Result<Value> {
        match kind {
            ExprKind::Constant(value) => Ok(value.clone()),
            ExprKind::Name(name) => self.read(name, span),
            ExprKind::Call(name, arguments) => self.call(name, arguments, span),
            ExprKind::Index(name, indices) => {
                let (whole, indices) = (self.read(name, span)?, self.list(indices, span)?);
                operators::index(&whole, &indices, &mut self.budget, span)
            }
            ExprKind::Array(items) => self.list(items, span).map(Value::Array),
            ExprKind::Tuple(items) => self.list(items, span).map(Value::Tuple),
            ExprKind::Prefix("!", inner) => Ok(Value::Boolean(!self.evaluate_bool(inner)?)),
            ExprKind::Prefix("-", inner) => Ok(Value::Real(-self.evaluate_real(inner)?)),
            ExprKind::Prefix(_, inner) => self.evaluate_real(inner).map(Value::Real),
            ExprKind::Cast(cast, inner) => cast.apply(&self.value(inner)?, &mut self.budget, span),
            ExprKind::Chain(first, operations) => {
                operations.iter().try_fold(self.value(first)?, |left, operation| {
                    self.operation(&left, operation, &(first.span.start..operation.right.span.end))
                })
            }
            ExprKind::Comprehension(element, source) => {
                self.items(source, element.as_deref()).map(Value::Array)
            }
        }
    }

    fn evaluate_real(&mut self, expr: &Expr) -> Result<f64> {
        self.value(expr)?.as_real(&expr.span)
    }

    fn list(&mut self, items: &[Expr], span: &Span) -> Result<Rc<List>> {
        self.budget.spend(limits::LIST_COST, span)?;
        let mut list = List::default();
        for item in items {
            list.push(self.value(item)?, &mut self.budget, span)?;
        }
        Ok(Rc::new(list))
    }

    fn operation(&mut self, left: &Value, operation: &Operation, span: &Span) -> Result<Value> {
        self.budget.spend(2, span)?;
        match operation.operator {
            "&&" => {
                Ok(Value::Boolean(left.as_bool(span)? && self.evaluate_bool(&operation.right)?))
            }
            "||" => {
                Ok(Value::Boolean(left.as_bool(span)? || self.evaluate_bool(&operation.right)?))
            }
            ":" => {
                let step =
                    operation.step.as_ref().map_or(Ok(1.0), |step| self.evaluate_real(step))?;
                let (from, to) = (left.as_real(span)?, self.evaluate_real(&operation.right)?);
                operators::range(from, step, to, &mut self.budget, span)
            }
            other => operators::apply(
                other,
                left,
                &self.value(&operation.right)?,
                &mut self.budget,
                span,
            ),
        }
    }

    fn variable(&self, name: &str) -> Option<&Value> {
        self.locals.as_ref().and_then(|locals| locals.get(name)).or_else(|| self.globals.get(name))
    }

    fn read(&mut self, name: &str, span: &Span) -> Result<Value> {
        self.budget.spend(1 + name.len() / 2, span)?;
        let value = match self.variable(name) {
            Some(value) => value.clone(),
            None if name.eq_ignore_ascii_case("inf") => Value::Real(f64::INFINITY),
            None if name.eq_ignore_ascii_case("nan") => Value::Real(f64::NAN),
            None => {
                let locals = self.locals.iter().flat_map(BTreeMap::keys);
                let known = locals.chain(self.globals.keys()).map(|name| &**name);
                let error =
                    SpannedError::new(span.clone(), MacroError::UndefinedVariable(name.to_owned()))
                        .with_hint(Hint::DefineVariable);
                return Err(error.with_suggestion(self.nearest(name, known)));
            }
        };
        // In an argument, Dynare sees the parameters bound so far and not the caller's own
        // variables. If the two readings differ, the author may have meant either, so the file is
        // refused.
        if let Some(arguments_so_far) = &self.arguments_so_far
            && let Some(other) = arguments_so_far.get(name).or_else(|| self.globals.get(name))
        {
            self.budget.spend(value.size(), span)?;
            if *other != value {
                return Err(SpannedError::new(
                    span.clone(),
                    MacroError::ShadowedVariable(name.to_owned()),
                )
                .with_hint(Hint::RenameFunctionParameter));
            }
        }
        Ok(value)
    }

    fn call(&mut self, name: &str, arguments: &[Expr], span: &Span) -> Result<Value> {
        self.budget.spend(2 * ALLOCATION_COST + name.len(), span)?;
        match (Builtin::from_name(name), arguments) {
            (Some(Builtin::Defined), [Expr { kind: ExprKind::Name(name), .. }]) => {
                self.budget.spend(name.len(), span)?;
                Ok(Value::Boolean(self.has_variable(name) || self.functions.contains_key(name)))
            }
            (Some(builtin), _) => {
                let values = arguments.iter().map(|argument| self.value(argument));
                builtin.call(name, &values.collect::<Result<Vec<_>>>()?, &mut self.budget, span)
            }
            (None, _) => {
                let function = self.function(name, arguments.len(), span)?;
                self.budget
                    .spend(ALLOCATION_COST * self.locals.as_ref().map_or(0, BTreeMap::len), span)?;
                // The locals are copied, so that a comprehension in an argument leaves no variable
                // behind.
                let copy = self.locals.clone().unwrap_or_default();
                let outer =
                    (self.locals.replace(copy), self.arguments_so_far.replace(Variables::new()));
                let value = self.call_function(name, &function, arguments, span);
                (self.locals, self.arguments_so_far) = outer;
                value
            }
        }
    }

    fn call_function(
        &mut self,
        name: &str,
        called: &Function,
        given: &[Expr],
        span: &Span,
    ) -> Result<Value> {
        for (parameter, argument) in called.parameters.iter().zip(given) {
            self.budget.spend(ALLOCATION_COST + parameter.len(), span)?;
            let value = self.value(argument)?;
            self.arguments_so_far.get_or_insert_default().insert(parameter.clone(), value);
        }
        self.locals = self.arguments_so_far.take();
        // The body may be in another file, so an error in it is reported at the call.
        self.value(&called.body).map_err(|mut error| {
            error.span = span.clone();
            error.or_hint(|| Hint::InsideFunction(name.to_owned()))
        })
    }

    fn function(&self, name: &str, given: usize, span: &Span) -> Result<Rc<Function>> {
        let Some(function) = self.functions.get(name) else {
            let builtins = BUILTINS.iter().map(|builtin| builtin.0);
            let known = builtins.chain(self.functions.keys().map(|name| &**name));
            return Err(SpannedError::new(
                span.clone(),
                MacroError::UndefinedFunction(name.to_owned()),
            )
            .with_suggestion(self.nearest(name, known)));
        };
        let expected = function.parameters.len();
        if given != expected {
            return Err(SpannedError::new(
                span.clone(),
                MacroError::ArgumentCount { function: name.to_owned(), expected },
            ));
        }
        Ok(function.clone())
    }

    fn nearest<'a>(&self, name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        if self.skips_suggestions {
            None
        } else {
            similar_name(name, known.take(MAX_SUGGESTION_CANDIDATES))
        }
    }
}
