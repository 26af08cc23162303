//! Checks that a model has an equation for each variable, and says which is at fault if it has not.
//!
//! A maximum matching gives each equation a variable of its own. A variable that is left over, and
//! each one that could be left over in its place, is not determined. The same holds for equations
//! that are too many (the decomposition of Dulmage and Mendelsohn).

use midlun_api::Span;

use crate::ast::{Ast, Binary, Expr, Node, Symbol};
use crate::error::{Hint, Result, SemanticError, SpannedError};

/// The most variables or equations that a hint lists.
const MAX_LISTED: usize = 8;
/// The matching stops after so many steps, and the error then has no hint.
const MAX_STEPS: usize = 20_000_000;

pub(super) fn require_square(ast: &Ast, block: &Span) -> Result<()> {
    let (equations, variables) = (ast.equations.len(), ast.endogenous.len());
    if equations == variables && equations > 0 {
        return Ok(());
    }
    let added = ast.auxiliary.len();
    let kind =
        SemanticError::EquationCount { equations: equations - added, variables: variables - added };
    let error = SpannedError::new(block.clone(), kind);
    Err(match fault(ast) {
        Some(hint) => error.with_hint(hint),
        None => error,
    })
}

fn fault(ast: &Ast) -> Option<Hint> {
    let name = |&variable: &usize| ast.endogenous[variable].name.clone();
    let exprs = ast.equations.iter().map(|it| &it.residual).chain(&ast.locals);
    let mut is_used = vec![false; ast.endogenous.len()];
    for symbol in exprs.flat_map(Expr::symbols) {
        if let Symbol::Endogenous(at) = symbol {
            is_used[at] = true;
        }
    }
    if let Some(unused) = is_used.iter().position(|is_used| !is_used) {
        return Some(Hint::UnusedVariable(name(&unused)));
    }

    let by_equation = Vec::from_iter(ast.equations.iter().map(|it| variables(ast, &it.residual)));
    let mut by_variable = vec![Vec::new(); ast.endogenous.len()];
    for (equation, variables) in by_equation.iter().enumerate() {
        variables.iter().for_each(|&variable| by_variable[variable].push(equation));
    }
    let matching = Matching::new(&by_equation, by_variable.len())?;
    let Matching { variable_of, equation_of } = &matching;
    if by_equation.len() < by_variable.len() {
        let (left_over, all) = left_over(&by_variable, equation_of, variable_of);
        let names = Vec::from_iter(left_over.iter().take(MAX_LISTED).map(name));
        Some(Hint::UndeterminedVariables { names, alternatives: all.len() - left_over.len() })
    } else {
        let (left_over, all) = left_over(&by_equation, variable_of, equation_of);
        let numbers =
            |equations: &[usize]| equations.iter().take(MAX_LISTED).map(|it| it + 1).collect();
        let names = Vec::from_iter(all.iter().filter_map(|&it| variable_of[it].as_ref().map(name)));
        Some(match all.len() {
            0 => return None,
            1..=MAX_LISTED if !names.is_empty() => Hint::CompetingEquations(numbers(&all), names),
            _ => Hint::SpareEquations(numbers(&left_over)),
        })
    }
}

/// The endogenous variables in `expr` in the order of their first use, so that an equation is first
/// offered the variable on its left side. A term that is multiplied by 0 does not count.
fn variables(ast: &Ast, expr: &Expr) -> Vec<usize> {
    let mut counts = vec![true; expr.nodes.len()];
    let is_zero = |at: usize| matches!(expr.nodes[at], Node::Number(0.0));
    for (at, node) in expr.nodes.iter().enumerate().rev() {
        match *node {
            Node::Unary(_, x) => counts[x] = counts[at],
            Node::Binary(operation, x, y) => {
                let vanishes = operation == Binary::Multiply && (is_zero(x) || is_zero(y));
                (counts[x], counts[y]) = (counts[at] && !vanishes, counts[at] && !vanishes);
            }
            _ => {}
        }
    }
    let own = expr.nodes.iter().zip(counts).filter(|(_, counts)| *counts).map(|(node, _)| node);
    let locals = ast.locals_used_by(expr).into_iter().flat_map(|at| &ast.locals[at].nodes);
    let variable = |node: &Node| match node {
        Node::Symbol { symbol: Symbol::Endogenous(at), .. } => Some(*at),
        _ => None,
    };
    own.chain(locals).filter_map(variable).collect()
}

struct Matching {
    variable_of: Vec<Option<usize>>,
    equation_of: Vec<Option<usize>>,
}

impl Matching {
    /// Each equation in turn searches breadth first for a free variable, through the equations that
    /// could give up theirs. Returns `None` if that takes too long.
    fn new(by_equation: &[Vec<usize>], variables: usize) -> Option<Self> {
        let (mut variable_of, mut equation_of) =
            (vec![None; by_equation.len()], vec![None; variables]);
        // For each variable, the search that last reached it, and the equation that it came from.
        let (mut reached, mut steps) = (vec![(usize::MAX, 0); variables], 0);
        for start in 0..by_equation.len() {
            let (mut queue, mut next, mut free) = (vec![start], 0, None);
            while let (None, Some(&equation)) = (free, queue.get(next)) {
                next += 1;
                steps += by_equation[equation].len();
                for &variable in &by_equation[equation] {
                    if reached[variable].0 != start && free.is_none() {
                        reached[variable] = (start, equation);
                        match equation_of[variable] {
                            Some(holder) => queue.push(holder),
                            None => free = Some(variable),
                        }
                    }
                }
            }
            while let Some(variable) = free {
                let equation = reached[variable].1;
                equation_of[variable] = Some(equation);
                free = variable_of[equation].replace(variable);
            }
            if steps > MAX_STEPS {
                return None;
            }
        }
        Some(Self { variable_of, equation_of })
    }
}

/// The items on one side of a matching that have no partner, and then those with all that could take
/// their place. `partner_of` is for that side, and `item_of` for the other.
fn left_over(
    neighbours: &[Vec<usize>],
    partner_of: &[Option<usize>],
    item_of: &[Option<usize>],
) -> (Vec<usize>, Vec<usize>) {
    let mut is_found = Vec::from_iter(partner_of.iter().map(Option::is_none));
    let found = |is_found: &[bool]| Vec::from_iter((0..is_found.len()).filter(|&at| is_found[at]));
    let unmatched = found(&is_found);
    let mut waiting = unmatched.clone();
    while let Some(item) = waiting.pop() {
        for other in neighbours[item].iter().filter_map(|&neighbour| item_of[neighbour]) {
            if !std::mem::replace(&mut is_found[other], true) {
                waiting.push(other);
            }
        }
    }
    (unmatched, found(&is_found))
}
