//! Turns an expression into a formula's steps, folding constants and sharing repeated parts.

use std::collections::BTreeMap;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Formula, Input, Step, Variable};
use crate::calibration::Calibration;
use crate::error::{Error, Result};
use crate::expr::{Expr, Node, Symbol};
use crate::file::ModFile;

/// What part of an expression comes to. A constant becomes a step only if something needs it to.
#[derive(Clone, Copy)]
enum Operand {
    Constant(f64),
    Step(usize),
}

pub(super) struct Builder<'a> {
    file: &'a ModFile,
    values: &'a Calibration,
    steps: Vec<Step>,
    positions: FxHashMap<Step, usize>,
    locals: BTreeMap<usize, Operand>,
    is_tunable: bool,
}

impl<'a> Builder<'a> {
    pub(super) fn new(file: &'a ModFile, values: &'a Calibration) -> Self {
        // Few equations need more, and growing takes longer than the rest.
        let (steps, locals) = (Vec::with_capacity(48), BTreeMap::new());
        let positions = FxHashMap::with_capacity_and_hasher(48, FxBuildHasher);
        Self { file, values, steps, positions, locals, is_tunable: false }
    }

    /// One that leaves each parameter as a step of its own.
    pub(super) fn tunable(self) -> Self {
        Self { is_tunable: true, ..self }
    }

    pub(super) fn build(mut self, expr: &Expr) -> Result<Formula> {
        // A local variable uses only earlier ones, so rising order meets each before its users.
        for local in self.file.locals_behind(expr) {
            let operand = self.add(&self.file.locals[local])?;
            self.locals.insert(local, operand);
        }
        let result = self.add(expr)?;
        let last = self.position(result);
        Ok(Formula { steps: self.steps[..=last].to_vec() })
    }

    fn add(&mut self, expr: &Expr) -> Result<Operand> {
        let mut operands: Vec<Operand> = Vec::with_capacity(expr.nodes.len());
        for node in &expr.nodes {
            operands.push(match *node {
                Node::Number(value) => Operand::Constant(value),
                Node::Listwise(..) => Operand::Constant(f64::NAN),
                Node::Symbol { symbol, shift, ref span } => {
                    self.symbol(symbol, shift).ok_or_else(|| {
                        let name = self.file.name(symbol);
                        Error::new(span.clone(), format!("`{name}` is never given a value")).hint(
                            format!("assign it before the model is solved, as in `{name} = 0.5;`"),
                        )
                    })?
                }
                Node::Unary(operation, x) => match operands[x] {
                    Operand::Constant(x) => Operand::Constant(operation.apply(x)),
                    Operand::Step(x) => Operand::Step(self.push(Step::Unary(operation, x))),
                },
                Node::Binary(operation, x, y) => match (operands[x], operands[y]) {
                    (Operand::Constant(x), Operand::Constant(y)) => {
                        Operand::Constant(operation.apply(x, y))
                    }
                    (x, y) => {
                        let step = Step::Binary(operation, self.position(x), self.position(y));
                        Operand::Step(self.push(step))
                    }
                },
            });
        }
        Ok(operands[expr.nodes.len() - 1])
    }

    fn symbol(&mut self, symbol: Symbol, shift: i32) -> Option<Operand> {
        let variable = match symbol {
            Symbol::Endogenous(at) => Variable::Endogenous(at),
            Symbol::Exogenous(at) => Variable::Exogenous(at),
            Symbol::Parameter(at) if self.is_tunable => {
                let step = Step::Parameter(at, self.values.parameters[at]?.to_bits());
                return Some(Operand::Step(self.push(step)));
            }
            Symbol::Parameter(at) => return self.values.parameters[at].map(Operand::Constant),
            Symbol::Local(at) => return self.locals.get(&at).copied(),
            Symbol::Helper(_) => return None,
        };
        Some(Operand::Step(self.push(Step::Input(Input { variable, shift }))))
    }

    fn position(&mut self, operand: Operand) -> usize {
        match operand {
            Operand::Constant(value) => self.push(Step::Constant(value.to_bits())),
            Operand::Step(at) => at,
        }
    }

    fn push(&mut self, step: Step) -> usize {
        *self.positions.entry(step).or_insert_with(|| {
            self.steps.push(step);
            self.steps.len() - 1
        })
    }
}
