//! An expression with its parameters filled in, ready to evaluate and differentiate.
//!
//! A formula is a list of instructions, each of which reads only earlier ones. Constants are folded
//! and repeated parts are shared. Derivatives come from one backward pass over the same
//! instructions (reverse-mode automatic differentiation), so they are exact to rounding.

mod builder;

use std::collections::HashMap;

use crate::ast::{Binary, Bound, Equation, Expr, Input, Planner, Unary, Variable};
use crate::error::{Error, Result};
use crate::file::ModFile;
use crate::interpreter::Calibration;
use crate::parser::parse_formula;
use builder::Builder;

#[derive(Clone, Debug)]
pub struct Formula {
    /// The list is never empty, and the last instruction gives the result.
    instructions: Vec<Instruction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Instruction {
    /// The bits of the number, which can be hashed.
    Constant(u64),
    /// A parameter that is not folded into the constants, and the bits of its value.
    Parameter(usize, u64),
    Input(Input),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

impl Formula {
    /// The left side of `equation` minus its right side.
    pub fn residual(
        equation: &Equation,
        file: &ModFile,
        values: &Calibration,
    ) -> std::result::Result<Self, Error> {
        Builder::new(file, values).build(&equation.residual).map_err(|error| file.locate(error))
    }

    /// The objective of the `planner` of `file`.
    pub fn objective(
        planner: &Planner,
        file: &ModFile,
        values: &Calibration,
    ) -> std::result::Result<Self, Error> {
        Builder::new(file, values).build(&planner.objective).map_err(|error| file.locate(error))
    }

    /// `constant`, plus each input times its coefficient. No input may be listed twice.
    pub fn linear(constant: f64, terms: impl IntoIterator<Item = (Input, f64)>) -> Self {
        let mut instructions = vec![Instruction::Constant(constant.to_bits())];
        for (input, coefficient) in terms {
            let (sum, next) = (instructions.len() - 1, instructions.len());
            instructions.extend([
                Instruction::Input(input),
                Instruction::Constant(coefficient.to_bits()),
                Instruction::Binary(Binary::Multiply, next, next + 1),
                Instruction::Binary(Binary::Add, sum, next + 2),
            ]);
        }
        Self { instructions }
    }

    /// Parses an expression in the variables and parameters of `file`. An error's span is in
    /// `text`.
    pub fn parse(text: &str, file: &ModFile, values: &Calibration) -> Result<Self> {
        Builder::new(file, values).build(&parse_formula(text, file)?)
    }

    /// A variable as it is, with no lead or lag.
    pub fn of(variable: Variable) -> Self {
        Self { instructions: vec![Instruction::Input(Input { variable, shift: 0 })] }
    }

    /// The residual of each equation of `file`, and then each of `expressions`, in a form whose
    /// parameters [`Self::set_parameters`] can change. An error's span is in the text that it came
    /// from.
    pub fn parametric(
        file: &ModFile,
        values: &Calibration,
        expressions: &[&str],
    ) -> Result<Vec<Self>> {
        let build = |expr: &Expr| Builder::new(file, values).keeping_parameters().build(expr);
        let residuals = file.equations.iter().map(|equation| build(&equation.residual));
        residuals.chain(expressions.iter().map(|it| build(&parse_formula(it, file)?))).collect()
    }

    /// Gives a formula from [`Self::parametric`] these parameters, far faster than it could be
    /// built anew.
    pub fn set_parameters(&mut self, values: &Calibration) {
        for instruction in &mut self.instructions {
            if let Instruction::Parameter(at, bits) = instruction {
                *bits = values.parameters[*at].map_or(*bits, f64::to_bits);
            }
        }
    }

    /// Every variable that the formula reads, once for each lead or lag.
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.instructions.iter().filter_map(|instruction| match instruction {
            Instruction::Input(input) => Some(*input),
            _ => None,
        })
    }

    /// This formula, with a constant in place of each input that `fixed` has a value for.
    #[must_use]
    pub fn fix_inputs(&self, fixed: impl Fn(Input) -> Option<f64>) -> Self {
        let fix_input = |instruction: &Instruction| match *instruction {
            Instruction::Input(input) => {
                fixed(input).map_or(*instruction, |at| Instruction::Constant(at.to_bits()))
            }
            other => other,
        };
        Self { instructions: self.instructions.iter().map(fix_input).collect() }
    }

    /// This formula, with a sum of other inputs in place of each input that `terms` gives one for.
    #[must_use]
    pub fn substitute(&self, terms: impl Fn(Input) -> Option<Vec<Input>>) -> Self {
        let (mut instructions, mut positions) = (Vec::new(), HashMap::new());
        let mut push = |instruction: Instruction| {
            *positions.entry(instruction).or_insert_with(|| {
                instructions.push(instruction);
                instructions.len() - 1
            })
        };
        let mut moved: Vec<usize> = Vec::with_capacity(self.instructions.len());
        for instruction in &self.instructions {
            moved.push(match *instruction {
                Instruction::Input(input) if let Some(terms) = terms(input) => {
                    let zero = push(Instruction::Constant(0));
                    terms.into_iter().fold(zero, |sum, term| {
                        let term = push(Instruction::Input(term));
                        push(Instruction::Binary(Binary::Add, sum, term))
                    })
                }
                Instruction::Unary(operation, x) => push(Instruction::Unary(operation, moved[x])),
                Instruction::Binary(operation, x, y) => {
                    push(Instruction::Binary(operation, moved[x], moved[y]))
                }
                other => push(other),
            });
        }
        instructions.truncate(moved[moved.len() - 1] + 1);
        Self { instructions }
    }

    /// This formula, with a constant in place of each `STEADY_STATE`. `read` gives the steady
    /// state.
    #[must_use]
    pub fn bind_steady_state(self, read: impl Fn(Input) -> f64) -> Self {
        if !self.has_steady_state_operator() {
            return self;
        }
        let (values, mut instructions) = (self.forward(read), self.instructions);
        let mut is_used = vec![false; instructions.len()];
        is_used[instructions.len() - 1] = true;
        for (at, instruction) in instructions.iter_mut().enumerate().rev() {
            match *instruction {
                _ if !is_used[at] => *instruction = Instruction::Constant(0),
                Instruction::Unary(Unary::SteadyState, _) => {
                    *instruction = Instruction::Constant(values[at].to_bits())
                }
                Instruction::Unary(_, x) => is_used[x] = true,
                Instruction::Binary(_, x, y) => (is_used[x], is_used[y]) = (true, true),
                _ => {}
            }
        }
        Self { instructions }
    }

    /// This formula, minus `amount`.
    #[must_use]
    pub fn minus(mut self, amount: f64) -> Self {
        let last = self.instructions.len() - 1;
        self.instructions.extend([
            Instruction::Constant(amount.to_bits()),
            Instruction::Binary(Binary::Subtract, last, last + 1),
        ]);
        self
    }

    /// This residual as a complementarity condition. The result is zero if the residual is zero
    /// with the variable inside its bound, or if the variable is at the bound and the residual has
    /// the bound's sign.
    #[must_use]
    pub fn bounded(mut self, Bound { variable, limit, is_lower }: Bound) -> Self {
        let (residual, input) = (
            self.instructions.len() - 1,
            Instruction::Input(Input { variable: Variable::Endogenous(variable), shift: 0 }),
        );
        let level =
            self.instructions.iter().position(|instruction| *instruction == input).unwrap_or_else(
                || {
                    self.instructions.push(input);
                    residual + 1
                },
            );
        let (next, choice) =
            (self.instructions.len(), if is_lower { Binary::Min } else { Binary::Max });
        self.instructions.extend([
            Instruction::Constant(limit.to_bits()),
            Instruction::Binary(Binary::Subtract, level, next),
            Instruction::Binary(choice, next + 1, residual),
        ]);
        self
    }

    /// The number of operations in one evaluation.
    pub fn cost(&self) -> usize {
        self.instructions.len()
    }

    /// The tangent to this formula, at the point that `read` gives.
    #[must_use]
    pub fn linearise(&self, read: impl Fn(Input) -> f64) -> Self {
        let mut instructions = vec![Instruction::Constant(self.value(&read).to_bits())];
        for (input, derivative) in self.gradient(&read) {
            let (sum, next) = (instructions.len() - 1, instructions.len());
            instructions.extend([
                Instruction::Input(input),
                Instruction::Constant(read(input).to_bits()),
                Instruction::Binary(Binary::Subtract, next, next + 1),
                Instruction::Constant(derivative.to_bits()),
                Instruction::Binary(Binary::Multiply, next + 2, next + 3),
                Instruction::Binary(Binary::Add, sum, next + 4),
            ]);
        }
        Self { instructions }
    }

    pub fn value(&self, read: impl Fn(Input) -> f64) -> f64 {
        match self.instructions[..] {
            [Instruction::Input(input)] => read(input),
            _ => self.forward(read)[self.instructions.len() - 1],
        }
    }

    /// The derivative with respect to each of [`Self::inputs`].
    pub fn gradient(&self, read: impl Fn(Input) -> f64) -> Vec<(Input, f64)> {
        let values = self.forward(read);
        let mut adjoints = vec![0.0; values.len()];
        adjoints[values.len() - 1] = 1.0;
        let mut gradient = Vec::with_capacity(self.inputs().count());
        for (at, instruction) in self.instructions.iter().enumerate().rev() {
            let adjoint = adjoints[at];
            match *instruction {
                Instruction::Constant(_) | Instruction::Parameter(..) => {}
                Instruction::Input(input) => gradient.push((input, adjoint)),
                Instruction::Unary(operation, x) => {
                    adjoints[x] += adjoint * operation.derivative(values[x], values[at]);
                }
                Instruction::Binary(operation, x, y) => {
                    let (by_x, by_y) = operation.derivatives(values[x], values[y], values[at]);
                    adjoints[x] += adjoint * by_x;
                    adjoints[y] += adjoint * by_y;
                }
            }
        }
        gradient
    }

    /// The value in each of `periods` periods, given each input's values in those periods.
    ///
    /// Each instruction runs over all the periods at once, which costs far less than interpreting
    /// the instructions once a period. The result lives in `scratch`, which can be reused between
    /// calls.
    pub fn values<'a, 'b>(
        &self,
        periods: usize,
        read: impl Fn(Input) -> &'a [f64],
        scratch: &'b mut Vec<f64>,
    ) -> &'b [f64] {
        let needed = self.instructions.len() * periods;
        scratch.resize(needed.max(scratch.len()), 0.0);
        for (at, instruction) in self.instructions.iter().enumerate() {
            let (earlier, rest) = scratch.split_at_mut(at * periods);
            let out = &mut rest[..periods];
            // Constants and inputs are read where they are, and never copied.
            let row = |instruction: usize| match self.instructions[instruction] {
                Instruction::Constant(bits) | Instruction::Parameter(_, bits) => {
                    Row::Same(f64::from_bits(bits))
                }
                Instruction::Input(input) => Row::Elementwise(read(input)),
                _ => Row::Elementwise(&earlier[instruction * periods..][..periods]),
            };
            let none = Row::Same(0.0);
            // Each of the commonest operations has a loop of its own, so that the compiler can
            // vectorise it.
            match *instruction {
                Instruction::Unary(Unary::Log, x) => row(x).join(none, out, |x, _| x.ln()),
                Instruction::Unary(operation, x) => {
                    row(x).join(none, out, |x, _| operation.apply(x))
                }
                Instruction::Binary(Binary::Add, x, y) => row(x).join(row(y), out, |x, y| x + y),
                Instruction::Binary(Binary::Subtract, x, y) => {
                    row(x).join(row(y), out, |x, y| x - y)
                }
                Instruction::Binary(Binary::Multiply, x, y) => {
                    row(x).join(row(y), out, |x, y| x * y)
                }
                Instruction::Binary(Binary::Divide, x, y) => row(x).join(row(y), out, |x, y| x / y),
                Instruction::Binary(operation, x, y) => {
                    row(x).join(row(y), out, |x, y| operation.apply(x, y))
                }
                _ if at + 1 == self.instructions.len() => row(at).join(none, out, |x, _| x),
                _ => {}
            }
        }
        &scratch[needed - periods..needed]
    }

    pub fn has_steady_state_operator(&self) -> bool {
        self.instructions
            .iter()
            .any(|instruction| matches!(instruction, Instruction::Unary(Unary::SteadyState, _)))
    }

    /// The value of every instruction.
    fn forward(&self, read: impl Fn(Input) -> f64) -> Vec<f64> {
        let mut values: Vec<f64> = Vec::with_capacity(self.instructions.len());
        for instruction in &self.instructions {
            values.push(match *instruction {
                Instruction::Constant(bits) | Instruction::Parameter(_, bits) => {
                    f64::from_bits(bits)
                }
                Instruction::Input(input) => read(input),
                Instruction::Unary(operation, x) => operation.apply(values[x]),
                Instruction::Binary(operation, x, y) => operation.apply(values[x], values[y]),
            });
        }
        values
    }
}

/// An instruction's value in each of some periods.
#[derive(Clone, Copy)]
enum Row<'a> {
    Same(f64),
    Elementwise(&'a [f64]),
}

impl Row<'_> {
    #[inline]
    fn join(self, other: Self, out: &mut [f64], apply: impl Fn(f64, f64) -> f64) {
        match (self, other) {
            (Self::Same(x), Self::Same(y)) => out.fill(apply(x, y)),
            (Self::Same(x), Self::Elementwise(y)) => {
                out.iter_mut().zip(y).for_each(|(out, y)| *out = apply(x, *y))
            }
            (Self::Elementwise(x), Self::Same(y)) => {
                out.iter_mut().zip(x).for_each(|(out, x)| *out = apply(*x, y))
            }
            (Self::Elementwise(x), Self::Elementwise(y)) => {
                out.iter_mut().zip(x.iter().zip(y)).for_each(|(out, (x, y))| *out = apply(*x, *y));
            }
        }
    }
}
