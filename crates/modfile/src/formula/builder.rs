//! Compiles an expression to a formula's instructions, folding constants and sharing repeated
//! parts.

use std::collections::BTreeMap;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Formula, Instruction};
use crate::ast::{Ast, Expr, Input, Node, Symbol, Variable};
use crate::error::{Hint, Result, RuntimeError, SpannedError};
use crate::interpreter::Calibration;

/// The result of part of an expression. A constant becomes an instruction only if another
/// instruction reads it.
#[derive(Clone, Copy)]
enum Operand {
    Constant(f64),
    Instruction(usize),
}

pub(super) struct Builder<'a> {
    ast: &'a Ast,
    values: &'a Calibration,
    instructions: Vec<Instruction>,
    positions: FxHashMap<Instruction, usize>,
    locals: BTreeMap<usize, Operand>,
    keeps_parameters: bool,
}

impl<'a> Builder<'a> {
    pub(super) fn new(ast: &'a Ast, values: &'a Calibration) -> Self {
        // Few equations need more room than this, and growing the tables takes longer than the rest
        // of the work.
        let (instructions, locals) = (Vec::with_capacity(48), BTreeMap::new());
        let positions = FxHashMap::with_capacity_and_hasher(48, FxBuildHasher);
        Self { ast, values, instructions, positions, locals, keeps_parameters: false }
    }

    /// A builder that leaves each parameter as an instruction of its own, and does not fold it.
    pub(super) fn keeping_parameters(self) -> Self {
        Self { keeps_parameters: true, ..self }
    }

    pub(super) fn build(mut self, expr: &Expr) -> Result<Formula> {
        // A local variable uses only earlier ones, so rising order meets each before its users.
        for local in self.ast.locals_used_by(expr) {
            let operand = self.add(&self.ast.locals[local])?;
            self.locals.insert(local, operand);
        }
        let result = self.add(expr)?;
        let last = self.position(result);
        Ok(Formula { instructions: self.instructions[..=last].to_vec() })
    }

    fn add(&mut self, expr: &Expr) -> Result<Operand> {
        let mut operands: Vec<Operand> = Vec::with_capacity(expr.nodes.len());
        for node in &expr.nodes {
            operands.push(match *node {
                Node::Number(value) => Operand::Constant(value),
                Node::VectorOp(..) => Operand::Constant(f64::NAN),
                Node::Symbol { symbol, shift, ref span } => {
                    self.symbol(symbol, shift).ok_or_else(|| {
                        let name = self.ast.name(symbol);
                        SpannedError::new(
                            span.clone(),
                            RuntimeError::NeverAssigned(name.to_owned()),
                        )
                        .with_hint(Hint::AssignParameter(name.to_owned()))
                    })?
                }
                Node::Unary(operation, x) => match operands[x] {
                    Operand::Constant(x) => Operand::Constant(operation.apply(x)),
                    Operand::Instruction(x) => {
                        Operand::Instruction(self.push(Instruction::Unary(operation, x)))
                    }
                },
                Node::Binary(operation, x, y) => match (operands[x], operands[y]) {
                    (Operand::Constant(x), Operand::Constant(y)) => {
                        Operand::Constant(operation.apply(x, y))
                    }
                    (x, y) => {
                        let instruction =
                            Instruction::Binary(operation, self.position(x), self.position(y));
                        Operand::Instruction(self.push(instruction))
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
            Symbol::Parameter(at) if self.keeps_parameters => {
                let instruction = Instruction::Parameter(at, self.values.parameters[at]?.to_bits());
                return Some(Operand::Instruction(self.push(instruction)));
            }
            Symbol::Parameter(at) => return self.values.parameters[at].map(Operand::Constant),
            Symbol::Local(at) => return self.locals.get(&at).copied(),
            Symbol::Temporary(_) => return None,
        };
        Some(Operand::Instruction(self.push(Instruction::Input(Input { variable, shift }))))
    }

    fn position(&mut self, operand: Operand) -> usize {
        match operand {
            Operand::Constant(value) => self.push(Instruction::Constant(value.to_bits())),
            Operand::Instruction(at) => at,
        }
    }

    fn push(&mut self, instruction: Instruction) -> usize {
        *self.positions.entry(instruction).or_insert_with(|| {
            self.instructions.push(instruction);
            self.instructions.len() - 1
        })
    }
}
