//! The rules from `whole` to `atom`.

use super::Parser;
use crate::error::{Error, Result, Span, excerpt};
use crate::expr::{Expr, Node, Symbol};
use crate::lexer::Kind;
use crate::operation::{Binary, Function, Listwise, Unary};

/// Brackets within brackets. The parser recurses a few times for each.
const MAX_NESTING: usize = 100;
/// The longest lead or lag.
const MAX_SHIFT: u16 = 1000;
/// How tightly `+` binds, and `^`, in [`Binary::OPERATORS`].
const SUM: u8 = 2;
const POWER: u8 = 5;

/// Where an expression stands, which decides what it may name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    /// In an equation: leads, lags and local variables are allowed.
    Model,
    /// Where Dynare computes a number: helpers are allowed.
    Value,
    /// In a MATLAB statement: lists are allowed, and a helper hides a declared name.
    Matlab,
}

/// An expression under construction.
pub(super) struct Draft {
    pub(super) expr: Expr,
    pub(super) scope: Scope,
    nesting: usize,
    /// Whether it is directly within square brackets, where a space can part two entries.
    pub(super) is_in_list: bool,
}

impl Draft {
    pub(super) fn new(scope: Scope) -> Self {
        Self { expr: Expr::default(), scope, nesting: 0, is_in_list: false }
    }

    fn binary(&mut self, operation: Binary, is_dotted: bool, x: usize, y: usize) -> usize {
        self.expr.push(match is_dotted && self.scope == Scope::Matlab {
            true => Node::Listwise(Listwise::Each(operation), vec![x, y]),
            false => Node::Binary(operation, x, y),
        })
    }
}

/// An operator that is next, and the tokens that it takes.
struct Operator {
    operation: Binary,
    hold: u8,
    is_dotted: bool,
    tokens: usize,
}

impl Parser<'_> {
    pub(super) fn expression(&mut self, scope: Scope) -> Result<Expr> {
        let mut draft = Draft::new(scope);
        self.whole(&mut draft)?;
        Ok(draft.expr)
    }

    pub(super) fn whole(&mut self, draft: &mut Draft) -> Result<usize> {
        let first = self.operands(draft, 0)?;
        if draft.scope != Scope::Matlab || self.peek() != Kind::Mark(':') {
            return Ok(first);
        }
        let mut limits = vec![first];
        while self.eat(':') {
            limits.push(self.operands(draft, SUM)?);
        }
        Ok(draft.expr.push(Node::Listwise(Listwise::Range, limits)))
    }

    /// Operands joined by operators that bind at least so tightly, grouped from the left.
    fn operands(&mut self, draft: &mut Draft, loosest: u8) -> Result<usize> {
        let mut left = self.signed(draft)?;
        while let Some(next) = self.operator(draft).filter(|it| (loosest..POWER).contains(&it.hold))
        {
            self.next += next.tokens;
            let right = self.operands(draft, next.hold + 1)?;
            left = draft.binary(next.operation, next.is_dotted, left, right);
        }
        Ok(left)
    }

    fn operator(&self, draft: &Draft) -> Option<Operator> {
        let is_dotted = self.peek() == Kind::Mark('.');
        let at = self.next + usize::from(is_dotted);
        let Kind::Mark(_) = self.tokens[at].kind else { return None };
        let rest = &self.text[self.tokens[at].span.start..];
        let (sign, operation, hold) =
            Binary::OPERATORS.into_iter().find(|it| rest.starts_with(it.0))?;
        let opens_entry =
            draft.is_in_list && hold == SUM && self.is_apart(at) && !self.is_apart(at + 1);
        let ends_row = draft.is_in_list && self.opens_line();
        let tokens = usize::from(is_dotted) + sign.len();
        (!opens_entry && !ends_row && (!is_dotted || hold > SUM)).then_some(Operator {
            operation,
            hold,
            is_dotted,
            tokens,
        })
    }

    pub(super) fn signed(&mut self, draft: &mut Draft) -> Result<usize> {
        self.after_signs(draft, Self::power)
    }

    fn power(&mut self, draft: &mut Draft) -> Result<usize> {
        let mut base = self.atom(draft)?;
        let mut is_first = true;
        loop {
            if draft.scope == Scope::Matlab && self.eat('\'') {
                base = draft.expr.push(Node::Listwise(Listwise::Transpose, vec![base]));
                continue;
            }
            let Some(next) = self.operator(draft).filter(|it| it.hold == POWER) else {
                return Ok(base);
            };
            if !std::mem::take(&mut is_first) && draft.scope != Scope::Matlab {
                return Err(Error::new(self.here(), "a power of a power can be read in two ways")
                    .hint("write `(a^b)^c` or `a^(b^c)`"));
            }
            self.next += next.tokens;
            let exponent = self.after_signs(draft, Self::atom)?;
            base = draft.binary(Binary::Power, next.is_dotted, base, exponent);
        }
    }

    fn after_signs(
        &mut self,
        draft: &mut Draft,
        operand: fn(&mut Self, &mut Draft) -> Result<usize>,
    ) -> Result<usize> {
        let mut negative = false;
        while matches!(self.peek(), Kind::Mark('+' | '-')) {
            negative ^= self.peek() == Kind::Mark('-');
            self.advance();
        }
        let node = operand(self, draft)?;
        Ok(if negative { draft.expr.push(Node::Unary(Unary::Negate, node)) } else { node })
    }

    fn atom(&mut self, draft: &mut Draft) -> Result<usize> {
        let span = self.here();
        match self.peek() {
            Kind::Number(value) if value.is_nan() => {
                Err(Error::new(span, "this cannot be read as a number"))
            }
            Kind::Number(value) => {
                self.advance();
                Ok(draft.expr.push(Node::Number(value)))
            }
            Kind::Mark('(') => {
                let inner = self.within(draft, false, Self::whole)?;
                self.expect(')').map(|()| inner)
            }
            Kind::Mark('[') if draft.scope == Scope::Matlab => self.within(draft, true, Self::list),
            Kind::Name("oo_") if draft.scope != Scope::Model => self.stored_value(draft),
            Kind::Name(name) => {
                self.advance();
                let is_called = self.peek() == Kind::Mark('(')
                    && !(draft.is_in_list && self.is_apart(self.next));
                let function = is_called.then(|| Function::named(name)).flatten();
                // A file may give one of its own names to a function, but for the commonest.
                let is_reserved = |it: &Function| {
                    matches!(it, Function::Unary(Unary::Exp | Unary::Log | Unary::Sqrt))
                };
                match (self.lookup(name, draft.scope), function) {
                    (Some(symbol), _) if !function.iter().any(is_reserved) => {
                        self.reference(draft, symbol, is_called, span)
                    }
                    (_, Some(function)) => self.call(draft, function, span),
                    _ => self.constant(draft, name, is_called, span),
                }
            }
            _ => Err(self.expected("a number, a name or `(`")),
        }
    }

    /// Takes an opening bracket, and what `read` makes of the rest.
    pub(super) fn within<T>(
        &mut self,
        draft: &mut Draft,
        is_list: bool,
        read: fn(&mut Self, &mut Draft) -> Result<T>,
    ) -> Result<T> {
        if draft.nesting == MAX_NESTING {
            let message = format!("brackets can be nested at most {MAX_NESTING} deep");
            return Err(Error::new(self.here(), message));
        }
        self.advance();
        let outer = std::mem::replace(&mut draft.is_in_list, is_list);
        draft.nesting += 1;
        let inner = read(self, draft)?;
        (draft.nesting, draft.is_in_list) = (draft.nesting - 1, outer);
        Ok(inner)
    }

    fn lookup(&self, name: &str, scope: Scope) -> Option<Symbol> {
        let declared = self.file.symbols.get(name).copied();
        let temporary = self.temporaries.as_ref().and_then(|all| all.get(name));
        let helper = temporary.or_else(|| self.workspace.get(name)).map(|at| Symbol::Helper(*at));
        match (scope, declared) {
            (Scope::Matlab, _) | (Scope::Value, Some(Symbol::Local(_))) => helper.or(declared),
            _ => declared.or(helper),
        }
    }

    /// A name that the file has not given a meaning.
    fn constant(
        &mut self,
        draft: &mut Draft,
        name: &str,
        is_called: bool,
        span: Span,
    ) -> Result<usize> {
        let value = match name {
            _ if draft.scope == Scope::Model || is_called => None,
            "pi" => Some(std::f64::consts::PI),
            "inf" | "Inf" | "INF" => Some(f64::INFINITY),
            "nan" | "NaN" => Some(f64::NAN),
            "true" | "false" => Some(f64::from(name == "true")),
            _ => None,
        };
        if let Some(value) = value {
            return Ok(draft.expr.push(Node::Number(value)));
        }
        let name = excerpt(name);
        let is_function =
            is_called && !self.has_shift() || name.eq_ignore_ascii_case("expectation");
        Err(if is_function {
            let known = Function::ALL.iter().filter(|it| !matches!(it.1, Function::Listwise(_)));
            Error::new(span, format!("the function `{name}` is not supported"))
                .hint(format!("these are: {}", Vec::from_iter(known.map(|it| it.0)).join(", ")))
        } else if draft.scope == Scope::Matlab {
            // Such a line is usually skipped, so a search for a like name would be wasted.
            Error::new(span, format!("`{name}` has no value that can be computed"))
        } else {
            self.undeclared(&name, &span)
        })
    }

    /// Whether what is next reads as a lead or a lag.
    fn has_shift(&self) -> bool {
        let kinds = self.tokens[self.next..].iter().take(4).map(|token| token.kind);
        matches!(
            kinds.collect::<Vec<Kind>>()[..],
            [Kind::Mark('('), Kind::Mark('+' | '-'), Kind::Number(_), Kind::Mark(')')]
                | [Kind::Mark('('), Kind::Number(0.0 | 1.0 | 2.0), Kind::Mark(')'), ..]
        )
    }

    fn reference(
        &mut self,
        draft: &mut Draft,
        symbol: Symbol,
        is_called: bool,
        span: Span,
    ) -> Result<usize> {
        let is_variable = matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_));
        let misplaced = match (symbol, draft.scope) {
            (Symbol::Helper(_), Scope::Model) => Some("must be declared under `parameters` first"),
            (Symbol::Local(_), Scope::Value | Scope::Matlab) => {
                Some("exists only inside the model block")
            }
            (Symbol::Helper(_), _) => None,
            (_, Scope::Model) if is_variable => None,
            // As in Dynare, a parameter is the same at any date.
            (Symbol::Parameter(_), Scope::Model) if self.has_shift() => None,
            _ if is_called => Some("cannot have a lead or lag here; is a `*` missing?"),
            _ => None,
        };
        if let Some(reason) = misplaced {
            return Err(Error::new(span, format!("`{}` {reason}", self.file.name(symbol))));
        }
        if is_called && let Symbol::Helper(_) = symbol {
            let list = draft.expr.push(Node::Symbol { symbol, shift: 0, span });
            let operands = [vec![list], self.within(draft, false, Self::arguments)?].concat();
            return Ok(draft.expr.push(Node::Listwise(Listwise::Index, operands)));
        }
        let shift = if is_called && self.eat('(') { self.shift()? } else { 0 };
        let shift = if is_variable { shift } else { 0 };
        Ok(draft.expr.push(Node::Symbol { symbol, shift, span: self.since(span.start) }))
    }

    /// A lead or a lag, and the bracket that closes it.
    pub(super) fn shift(&mut self) -> Result<i32> {
        let sign = if !self.eat('+') && self.eat('-') { -1 } else { 1 };
        let periods =
            self.count("a lead or lag", MAX_SHIFT).map_err(|error| match self.peek() {
                Kind::Name(_) => {
                    error.hint("write `y(-1)`, `y` and `y(+1)`, with no `t`; or is a `*` missing?")
                }
                _ => error,
            })?;
        self.expect(')')?;
        Ok(sign * i32::from(periods))
    }
}
