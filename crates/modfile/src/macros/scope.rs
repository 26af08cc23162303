//! The macro variables and functions, and the value of an expression among them.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::builtins::{BUILTINS, Builtin};
use super::limits::{self, KEPT, Work, within};
use super::operators;
use super::syntax::{Expr, Kind, Link, Loop, Names};
use super::value::{List, Value};
use crate::error::{Error, Result, Span};
use crate::names::nearest_name;

type Variables = BTreeMap<Rc<str>, Value>;

/// Names that are compared with a mistyped one.
const CANDIDATES: usize = 2000;

#[derive(Default)]
pub(super) struct Scope {
    pub(super) work: Work,
    /// Whether errors will be dropped, which makes it wasteful to search for hints.
    pub(super) is_quiet: bool,
    globals: Variables,
    functions: BTreeMap<Rc<str>, Rc<Function>>,
    /// The variables of the call that is under way.
    locals: Option<Variables>,
    /// The variables of the call whose arguments are being evaluated.
    passed: Option<Variables>,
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

    /// As in Dynare, the variable of a loop or a comprehension outlives it.
    pub(super) fn set(&mut self, name: Rc<str>, value: Value) {
        if let Some(passed) = &mut self.passed {
            passed.insert(name.clone(), value.clone());
        }
        self.locals.as_mut().unwrap_or(&mut self.globals).insert(name, value);
    }

    pub(super) fn define(&mut self, name: Rc<str>, function: Function) {
        self.functions.insert(name, Rc::new(function));
    }

    /// Gives a loop's variables their values for one `item`.
    pub(super) fn bind(&mut self, Names { span, names }: &Names, item: &Value) -> Result<()> {
        let values = match item {
            _ if names.len() == 1 => std::slice::from_ref(item),
            Value::Tuple(list) if list.items().len() == names.len() => list.items(),
            _ => {
                let message = format!("each item must be a tuple of {} values", names.len());
                return Err(Error::new(span.clone(), message));
            }
        };
        for (name, value) in names.iter().zip(values) {
            self.work.spend(4 + name.len(), span)?;
            self.set(name.clone(), value.clone());
        }
        Ok(())
    }

    /// The items of a loop that pass its `when`, or what `make` makes of each.
    pub(super) fn items(&mut self, source: &Loop, make: Option<&Expr>) -> Result<Rc<List>> {
        let span = &source.over.span;
        let over = self.value(&source.over)?.array(span)?;
        if source.when.is_none() && make.is_none() {
            return Ok(over);
        }
        let mut made = List::default();
        for item in over.items() {
            self.bind(&source.names, item)?;
            if source.when.as_ref().map_or(Ok(true), |when| self.truth(when))? {
                let item = make.map_or_else(|| Ok(item.clone()), |make| self.value(make))?;
                made.push(item, &mut self.work, span)?;
            }
        }
        Ok(Rc::new(made))
    }

    pub(super) fn truth(&mut self, expr: &Expr) -> Result<bool> {
        self.value(expr)?.truth(&expr.span)
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Result<Value> {
        self.work.spend(2, &expr.span)?;
        let message = "calls and expressions are nested more than {} deep";
        within(self.depth, limits::CALL_DEPTH, &expr.span, message)?;
        self.depth += 1;
        let value = self.evaluate(expr);
        self.depth -= 1;
        value
    }

    fn evaluate(&mut self, Expr { span, kind }: &Expr) -> Result<Value> {
        match kind {
            Kind::Constant(value) => Ok(value.clone()),
            Kind::Name(name) => self.read(name, span),
            Kind::Call(name, arguments) => self.call(name, arguments, span),
            Kind::Index(name, indices) => {
                let (whole, indices) = (self.read(name, span)?, self.list(indices, span)?);
                operators::index(&whole, &indices, &mut self.work, span)
            }
            Kind::Array(items) => self.list(items, span).map(Value::Array),
            Kind::Tuple(items) => self.list(items, span).map(Value::Tuple),
            Kind::Prefix("!", inner) => Ok(Value::Boolean(!self.truth(inner)?)),
            Kind::Prefix("-", inner) => Ok(Value::Real(-self.real(inner)?)),
            Kind::Prefix(_, inner) => self.real(inner).map(Value::Real),
            Kind::Cast(cast, inner) => cast.apply(&self.value(inner)?, &mut self.work, span),
            Kind::Chain(first, links) => links.iter().try_fold(self.value(first)?, |left, link| {
                self.link(&left, link, &(first.span.start..link.right.span.end))
            }),
            Kind::Comprehension(make, source) => {
                self.items(source, make.as_deref()).map(Value::Array)
            }
        }
    }

    fn real(&mut self, expr: &Expr) -> Result<f64> {
        self.value(expr)?.real(&expr.span)
    }

    fn list(&mut self, items: &[Expr], span: &Span) -> Result<Rc<List>> {
        self.work.spend(limits::LIST, span)?;
        let mut list = List::default();
        for item in items {
            list.push(self.value(item)?, &mut self.work, span)?;
        }
        Ok(Rc::new(list))
    }

    fn link(&mut self, left: &Value, link: &Link, span: &Span) -> Result<Value> {
        self.work.spend(2, span)?;
        match link.operator {
            "&&" => Ok(Value::Boolean(left.truth(span)? && self.truth(&link.right)?)),
            "||" => Ok(Value::Boolean(left.truth(span)? || self.truth(&link.right)?)),
            ":" => {
                let step = link.step.as_ref().map_or(Ok(1.0), |step| self.real(step))?;
                let (from, to) = (left.real(span)?, self.real(&link.right)?);
                operators::range(from, step, to, &mut self.work, span)
            }
            other => operators::apply(other, left, &self.value(&link.right)?, &mut self.work, span),
        }
    }

    fn variable(&self, name: &str) -> Option<&Value> {
        self.locals.as_ref().and_then(|locals| locals.get(name)).or_else(|| self.globals.get(name))
    }

    fn read(&mut self, name: &str, span: &Span) -> Result<Value> {
        self.work.spend(1 + name.len() / 2, span)?;
        let value = match self.variable(name) {
            Some(value) => value.clone(),
            None if name.eq_ignore_ascii_case("inf") => Value::Real(f64::INFINITY),
            None if name.eq_ignore_ascii_case("nan") => Value::Real(f64::NAN),
            None => {
                let locals = self.locals.iter().flat_map(BTreeMap::keys);
                let known = locals.chain(self.globals.keys()).map(|name| &**name);
                let message = format!("the macro variable `{name}` is not defined");
                let error = Error::new(span.clone(), message).hint("set it with `@#define`");
                return Err(error.suggest(self.nearest(name, known)));
            }
        };
        // In an argument Dynare sees the parameters passed so far, and not the caller's own.
        // Neither reading can be trusted where they differ.
        if let Some(passed) = &self.passed
            && let Some(other) = passed.get(name).or_else(|| self.globals.get(name))
        {
            self.work.spend(value.size(), span)?;
            if *other != value {
                let message = format!("this `{name}` has a namesake, which Dynare would take");
                return Err(Error::new(span.clone(), message)
                    .hint("give the function's parameter a name that is used nowhere else"));
            }
        }
        Ok(value)
    }

    fn call(&mut self, name: &str, arguments: &[Expr], span: &Span) -> Result<Value> {
        self.work.spend(2 * KEPT + name.len(), span)?;
        match (Builtin::named(name), arguments) {
            (Some(Builtin::Defined), [Expr { kind: Kind::Name(name), .. }]) => {
                self.work.spend(name.len(), span)?;
                Ok(Value::Boolean(self.has_variable(name) || self.functions.contains_key(name)))
            }
            (Some(builtin), _) => {
                let values = arguments.iter().map(|argument| self.value(argument));
                builtin.call(name, &values.collect::<Result<Vec<_>>>()?, &mut self.work, span)
            }
            (None, _) => {
                let function = self.function(name, arguments.len(), span)?;
                self.work.spend(KEPT * self.locals.as_ref().map_or(0, BTreeMap::len), span)?;
                // A copy, so that a comprehension in an argument leaves nothing behind.
                let copy = self.locals.clone().unwrap_or_default();
                let outer = (self.locals.replace(copy), self.passed.replace(Variables::new()));
                let value = self.enter(name, &function, arguments, span);
                (self.locals, self.passed) = outer;
                value
            }
        }
    }

    fn enter(
        &mut self,
        name: &str,
        called: &Function,
        given: &[Expr],
        span: &Span,
    ) -> Result<Value> {
        for (parameter, argument) in called.parameters.iter().zip(given) {
            self.work.spend(KEPT + parameter.len(), span)?;
            let value = self.value(argument)?;
            self.passed.get_or_insert_default().insert(parameter.clone(), value);
        }
        self.locals = self.passed.take();
        // The body may stand in another file, so its faults are shown at the call.
        self.value(&called.body).map_err(|error| Error {
            span: span.clone(),
            hint: error.hint.or_else(|| Some(format!("this happened within `{name}`"))),
            ..error
        })
    }

    fn function(&self, name: &str, given: usize, span: &Span) -> Result<Rc<Function>> {
        let Some(function) = self.functions.get(name) else {
            let builtins = BUILTINS.iter().map(|builtin| builtin.0);
            let known = builtins.chain(self.functions.keys().map(|name| &**name));
            let message = format!("the macro function `{name}` is not defined");
            return Err(Error::new(span.clone(), message).suggest(self.nearest(name, known)));
        };
        match function.parameters.len() {
            taken if taken == given => Ok(function.clone()),
            1 => Err(Error::new(span.clone(), format!("`{name}` takes 1 argument"))),
            taken => Err(Error::new(span.clone(), format!("`{name}` takes {taken} arguments"))),
        }
    }

    fn nearest<'a>(&self, name: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
        if self.is_quiet { None } else { nearest_name(name, known.take(CANDIDATES)) }
    }
}
