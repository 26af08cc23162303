//! A function's arguments, and MATLAB's rows and columns.

use super::Parser;
use super::expression::{Draft, Scope};
use crate::error::{Error, Result, Span};
use crate::expr::{Node, Symbol};
use crate::lexer::Kind;
use crate::operation::{Binary, Function, Listwise, Unary};

impl Parser<'_> {
    /// The call of `function`, whose name stands at `span`.
    pub(super) fn call(
        &mut self,
        draft: &mut Draft,
        function: Function,
        span: Span,
    ) -> Result<usize> {
        let (arguments, name) = (self.within(draft, false, Self::arguments)?, function.name());
        let (expr, is_equation) = (&mut draft.expr, draft.scope == Scope::Model);
        let node = match (function, &arguments[..]) {
            (Function::Unary(operation), &[x]) => Node::Unary(operation, x),
            (Function::Binary(operation), &[x, y]) => Node::Binary(operation, x, y),
            (
                Function::Unary(operation @ (Unary::NormCdf | Unary::NormPdf)),
                &[x, mean, deviation],
            ) => {
                let distance = match expr.nodes[mean] {
                    Node::Number(0.0) => x,
                    _ => expr.push(Node::Binary(Binary::Subtract, x, mean)),
                };
                match operation {
                    Unary::NormPdf => Node::Binary(Binary::Density, distance, deviation),
                    _ => Node::Unary(
                        operation,
                        expr.push(Node::Binary(Binary::Divide, distance, deviation)),
                    ),
                }
            }
            (Function::Listwise(operation), _) if !is_equation => {
                Node::Listwise(operation, arguments)
            }
            (Function::Listwise(_), _) => {
                return Err(Error::new(
                    span,
                    format!("the function `{name}` cannot stand in an equation"),
                ));
            }
            (Function::Unary(Unary::NormCdf | Unary::NormPdf), _) => {
                return Err(Error::new(span, format!("`{name}` takes one argument, or three")));
            }
            (Function::Unary(_), _) => {
                return Err(Error::new(span, format!("`{name}` takes one argument")));
            }
            (Function::Binary(_), _) => {
                return Err(Error::new(span, format!("`{name}` takes two arguments")));
            }
        };
        Ok(expr.push(node))
    }

    /// `oo_.steady_state(N)`, where Dynare keeps the value of the Nth variable.
    pub(super) fn stored_value(&mut self, draft: &mut Draft) -> Result<usize> {
        let start = self.here().start;
        self.advance();
        if !(self.eat('.') && self.eat_word("steady_state") && self.eat('(')) {
            return Err(Error::new(
                self.since(start),
                "of Dynare's own results, only `oo_.steady_state(N)` can be read",
            ));
        }
        let count = u16::try_from(self.file.endogenous.len()).unwrap_or(u16::MAX);
        let place = usize::from(self.count("a variable's place", count)?).checked_sub(1);
        let place =
            place.ok_or_else(|| Error::new(self.since(start), "variables are counted from 1"))?;
        self.expect(')')?;
        Ok(draft.expr.push(Node::Symbol {
            symbol: Symbol::Endogenous(place),
            shift: 0,
            span: self.since(start),
        }))
    }

    /// Up to and with the closing bracket.
    pub(super) fn arguments(&mut self, draft: &mut Draft) -> Result<Vec<usize>> {
        let mut arguments = vec![self.whole(draft)?];
        while self.eat(',') {
            arguments.push(self.whole(draft)?);
        }
        self.expect(')').map(|()| arguments)
    }

    /// Up to and with the closing square bracket.
    pub(super) fn list(&mut self, draft: &mut Draft) -> Result<usize> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            let is_over = self.peek() == Kind::Mark(']');
            if is_over || self.opens_line() || self.peek() == Kind::Mark(';') {
                match std::mem::take(&mut row)[..] {
                    [] => {}
                    [only] => rows.push(only),
                    ref all => {
                        rows.push(draft.expr.push(Node::Listwise(Listwise::Row, all.to_vec())))
                    }
                }
            }
            if self.eat(']') {
                return Ok(match rows[..] {
                    [only] => only,
                    _ => draft.expr.push(Node::Listwise(Listwise::Column, rows)),
                });
            }
            if !self.eat(';') && !self.eat(',') {
                row.push(self.whole(draft)?);
            }
        }
    }
}
