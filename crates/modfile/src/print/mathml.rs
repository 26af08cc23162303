//! Equations as MathML, from the same parsed expressions that are solved.

use std::mem::take;

use super::symbol::MathSymbol;
use crate::ast::{Ast, Binary, Expr, Function, Node, Symbol, Unary};

/// A side of a fraction with more symbols than this could not fit a phone, so it gets a slash.
const MAX_FRACTION_SYMBOLS: usize = 9;

/// How tightly a fragment binds, from the lowest precedence to the highest.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Precedence {
    #[default]
    Sum,
    Product,
    Power,
    Atom,
}

/// A variable's lead or lag.
#[derive(Clone, Copy)]
enum Timing {
    Plain(i32),
    /// The variable also gets a `data-link` attribute, so that the page can offer it as a channel's
    /// link.
    Link(i32),
    /// The variable is inside `STEADY_STATE`, and so has no date.
    SteadyState,
}

/// Part of an expression, as runs of elements. A line may break between two runs.
#[derive(Default)]
struct Fragment {
    runs: Vec<String>,
    precedence: Precedence,
    symbols: usize,
    /// Whether the fragment starts with a minus, or with a digit. Either way it cannot simply
    /// follow a factor.
    is_negative: bool,
    is_numeric: bool,
}

/// An equation, and then each local variable that it uses, as `<math>` elements.
pub(crate) fn equation_mathml(ast: &Ast, equation: usize) -> Vec<String> {
    let equation = &ast.equations[equation];
    let nodes = &equation.residual.nodes;
    // The last node subtracts the right side from the left, and is not shown.
    let count = nodes.len() - usize::from(equation.left.is_some());
    let mut fragments = typeset_nodes(ast, &equation.residual, count);
    let last = fragments.pop().unwrap_or_default();
    let whole = match equation.left {
        Some(left) => equate(take(&mut fragments[left]), last),
        None => equate(last, number(0.0)),
    };
    let local = |at: usize| {
        let value = typeset_nodes(ast, &ast.locals[at], usize::MAX).pop().unwrap_or_default();
        equate(typeset_symbol(ast, Symbol::Local(at), Timing::Plain(0)), value)
    };
    let locals = ast.locals_used_by(&equation.residual).into_iter().map(local);
    [whole].into_iter().chain(locals).collect()
}

/// The symbol for a name in the file, as a `<math>` element.
pub(crate) fn symbol_mathml(ast: &Ast, name: &str) -> Option<String> {
    Some(format!(
        "<math>{}</math>",
        typeset_symbol(ast, *ast.symbols.get(name)?, Timing::Plain(0)).row()
    ))
}

/// Typesets the first `count` nodes. Each fragment is moved out by the node that uses it, so only
/// the roots remain.
fn typeset_nodes(ast: &Ast, expr: &Expr, count: usize) -> Vec<Fragment> {
    let mut fragments: Vec<Fragment> = Vec::with_capacity(expr.nodes.len());
    for (node, is_dynamic) in expr.nodes.iter().zip(expr.dynamic_nodes()).take(count) {
        let fragment = match *node {
            Node::Number(value) => number(value),
            Node::VectorOp(..) => number(0.0),
            Node::Symbol { symbol, shift, .. } => typeset_symbol(
                ast,
                symbol,
                if is_dynamic { Timing::Link(shift) } else { Timing::SteadyState },
            ),
            Node::Unary(operation, x) => unary(operation, take(&mut fragments[x])),
            Node::Binary(operation, x, y) => {
                binary(operation, take(&mut fragments[x]), take(&mut fragments[y]))
            }
        };
        fragments.push(fragment);
    }
    fragments
}

fn typeset_symbol(ast: &Ast, symbol: Symbol, timing: Timing) -> Fragment {
    let declared = match symbol {
        Symbol::Endogenous(at) => Some(&ast.endogenous[at]),
        Symbol::Exogenous(at) => Some(&ast.exogenous[at]),
        Symbol::Parameter(at) => Some(&ast.parameters[at]),
        Symbol::Local(_) | Symbol::Temporary(_) => None,
    };
    let name = ast.name(symbol);
    let MathSymbol { base, subscript, superscript } =
        MathSymbol::new(name, declared.and_then(|it| it.tex.as_deref()));
    let mut subscript =
        if subscript.is_empty() { Vec::new() } else { vec![format!("<mi>{subscript}</mi>")] };
    if matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_))
        && let Timing::Plain(shift) | Timing::Link(shift) = timing
    {
        let (sign, by) = (if shift < 0 { '−' } else { '+' }, shift.unsigned_abs());
        subscript.push(match by {
            0 => "<mi>t</mi>".to_owned(),
            _ => format!(r#"<mi>t</mi><mo lspace="0" rspace="0">{sign}</mo><mn>{by}</mn>"#),
        });
    }
    let subscript = subscript.join(r#"<mo rspace="0">,</mo>"#);
    // With an ordinary font, a subscript would hang lower from a letter with a tail.
    let base = format!(r#"<mpadded depth="0"><mi>{base}</mi></mpadded>"#);
    let (tag, scripts) = match (subscript.is_empty(), superscript.is_empty()) {
        (true, true) => ("mrow", String::new()),
        (false, true) => ("msub", format!("<mrow>{subscript}</mrow>")),
        (true, false) => ("msup", format!("<mi>{superscript}</mi>")),
        (false, false) => ("msubsup", format!("<mrow>{subscript}</mrow><mi>{superscript}</mi>")),
    };
    let link = match (symbol, timing) {
        (Symbol::Endogenous(_), Timing::Link(0)) => format!(r#" data-link="{name}(0)""#),
        (Symbol::Endogenous(_), Timing::Link(by)) => format!(r#" data-link="{name}({by:+})""#),
        _ => String::new(),
    };
    Fragment::new(format!(r#"<{tag}{link} data-name="{name}">{base}{scripts}</{tag}>"#), 1)
}

impl Fragment {
    fn new(element: String, symbols: usize) -> Self {
        Self { runs: vec![element], precedence: Precedence::Atom, symbols, ..Self::default() }
    }

    fn row(&self) -> String {
        format!("<mrow>{}</mrow>", self.runs.concat())
    }

    fn prefixed(mut self, element: &str) -> Self {
        self.runs[0].insert_str(0, element);
        self
    }

    /// This fragment in brackets, unless it binds at least as tightly as `needed` and has no
    /// leading minus.
    fn bracketed_below(self, needed: Precedence) -> Self {
        if self.precedence >= needed && !self.is_negative { self } else { self.bracketed() }
    }

    fn bracketed(mut self) -> Self {
        if self.symbols <= MAX_FRACTION_SYMBOLS / 3 {
            self.runs = vec![self.runs.concat()];
        }
        self.runs
            .last_mut()
            .into_iter()
            .for_each(|run| *run += r#"<mo form="postfix" stretchy="false">)</mo>"#);
        let opened = self.prefixed(r#"<mo form="prefix" stretchy="false">(</mo>"#);
        Self { precedence: Precedence::Atom, is_negative: false, is_numeric: false, ..opened }
    }

    /// Joins two fragments with an operator. A line may break before the operator of a sum, and
    /// before a long factor.
    fn join(mut self, operator: &str, other: Self, precedence: Precedence) -> Self {
        let breaks = precedence == Precedence::Sum
            || self.symbols + other.symbols > MAX_FRACTION_SYMBOLS / 2;
        self.symbols += other.symbols;
        let mut runs = other.prefixed(operator).runs.into_iter();
        if let (false, Some(last)) = (breaks, self.runs.last_mut()) {
            last.extend(runs.next());
        }
        self.runs.extend(runs);
        Self { precedence, ..self }
    }
}

fn equate(left: Fragment, right: Fragment) -> String {
    let whole = left.join(r#"<mo form="infix">=</mo>"#, right, Precedence::Sum);
    format!(r#"<math displaystyle="true"><mrow>{}</mrow></math>"#, whole.runs.join("</mrow><mrow>"))
}

fn number(value: f64) -> Fragment {
    Fragment { is_numeric: true, ..Fragment::new(format!("<mn>{value}</mn>"), 1) }
}

fn call(name: &str, arguments: Fragment) -> Fragment {
    let call = arguments.bracketed().prefixed(&format!(r#"<mi class="function">{name}</mi>"#));
    Fragment { precedence: Precedence::Power, ..call }
}

fn unary(operation: Unary, x: Fragment) -> Fragment {
    match operation {
        Unary::Negate => {
            let negated =
                x.bracketed_below(Precedence::Product).prefixed(r#"<mo form="prefix">−</mo>"#);
            Fragment { precedence: Precedence::Product, is_negative: true, ..negated }
        }
        Unary::Log => call("ln", x),
        Unary::Sqrt => Fragment::new(format!("<msqrt>{}</msqrt>", x.row()), x.symbols),
        Unary::SteadyState => {
            let (x, bar) = (x.bracketed_below(Precedence::Atom), r#"<mrow class="steady">"#);
            Fragment::new(format!("{bar}{}</mrow>", x.runs.concat()), x.symbols)
        }
        _ => call(Function::Unary(operation).name(), x),
    }
}

fn binary(operation: Binary, x: Fragment, y: Fragment) -> Fragment {
    let factor = |x: Fragment| if x.precedence == Precedence::Sum { x.bracketed() } else { x };
    let list = |x: Fragment, y: Fragment| x.join("<mo>,</mo>", y, Precedence::Sum);
    let compare = |x: Fragment, sign: &str, y: Fragment| {
        x.join(&format!("<mo>{sign}</mo>"), y, Precedence::Sum).bracketed()
    };
    match operation {
        Binary::Max | Binary::Min => call(Function::Binary(operation).name(), list(x, y)),
        Binary::NormalDensity => call("normpdf", list(list(x, number(0.0)), y)),
        Binary::Less => compare(x, "&lt;", y),
        Binary::LessOrEqual => compare(x, "≤", y),
        Binary::Greater => compare(x, "&gt;", y),
        Binary::GreaterOrEqual => compare(x, "≥", y),
        Binary::Equal => compare(x, "=", y),
        Binary::NotEqual => compare(x, "≠", y),
        Binary::Add => x.join(
            r#"<mo form="infix">+</mo>"#,
            y.bracketed_below(Precedence::Sum),
            Precedence::Sum,
        ),
        Binary::Subtract => x.join(
            r#"<mo form="infix">−</mo>"#,
            y.bracketed_below(Precedence::Product),
            Precedence::Sum,
        ),
        Binary::Multiply => {
            let y = y.bracketed_below(Precedence::Product);
            let times = match y.is_numeric {
                true => r#"<mo form="infix">·</mo>"#,
                false => r#"<mo lspace="0" rspace="0.17em">&#x2062;</mo>"#,
            };
            factor(x).join(times, y, Precedence::Product)
        }
        Binary::Divide if x.symbols.max(y.symbols) > MAX_FRACTION_SYMBOLS => {
            // The quotient is bracketed, so that a factor after it is not taken for part of the
            // divisor.
            factor(x)
                .join(
                    r#"<mo form="infix">/</mo>"#,
                    y.bracketed_below(Precedence::Power),
                    Precedence::Product,
                )
                .bracketed()
        }
        Binary::Divide => {
            let fraction = format!("<mfrac>{}{}</mfrac>", x.row(), y.row());
            let fraction = Fragment::new(fraction, x.symbols.max(y.symbols));
            Fragment {
                precedence: Precedence::Power,
                is_numeric: x.is_numeric && y.is_numeric && x.symbols + y.symbols == 2,
                ..fraction
            }
        }
        Binary::Power => {
            let base = x.bracketed_below(Precedence::Atom);
            let power =
                Fragment::new(format!("<msup>{}{}</msup>", base.row(), y.row()), base.symbols + 1);
            Fragment { precedence: Precedence::Power, is_numeric: base.is_numeric, ..power }
        }
    }
}
