//! Equations as MathML, from the same parsed expressions that are solved.

use std::mem::take;

use crate::expr::{Expr, Node, Symbol};
use crate::file::ModFile;
use crate::operation::{Binary, Function, Unary};
use crate::symbol::Glyph;

/// A side of a fraction with more symbols than this could not fit a phone, so it gets a slash.
const WIDEST: usize = 9;

/// How tightly a piece holds together, loosest first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Hold {
    #[default]
    Sum,
    Product,
    Power,
    Atom,
}

/// A variable's lead or lag.
#[derive(Clone, Copy)]
enum Dated {
    Plain(i32),
    Link(i32),
    /// It stands within `STEADY_STATE`.
    Steady,
}

/// Part of an expression, as runs of elements. A line may break between two runs.
#[derive(Default)]
struct Piece {
    runs: Vec<String>,
    hold: Hold,
    symbols: usize,
    /// Whether it opens with a minus or a digit, and so cannot simply follow a factor.
    is_negative: bool,
    is_numeric: bool,
}

impl ModFile {
    /// The equation at this place, and then each local variable that it uses, as `<math>` elements.
    /// Every name is in an element whose `data-name` gives it. Where an endogenous variable can be
    /// a channel's link, `data-link` before that gives it with its lead or lag, as in `pi(+1)`.
    pub fn mathml(&self, equation: usize) -> Vec<String> {
        let equation = &self.equations[equation];
        let nodes = &equation.residual.nodes;
        // The last node takes the right side from the left.
        let count = nodes.len() - usize::from(equation.left.is_some());
        let mut pieces = self.pieces(&equation.residual, count);
        let last = pieces.pop().unwrap_or_default();
        let whole = match equation.left {
            Some(left) => equate(take(&mut pieces[left]), last),
            None => equate(last, number(0.0)),
        };
        let local = |at: usize| {
            let value = self.pieces(&self.locals[at], usize::MAX).pop().unwrap_or_default();
            equate(self.symbol(Symbol::Local(at), Dated::Plain(0)), value)
        };
        let locals = self.locals_behind(&equation.residual).into_iter().map(local);
        [whole].into_iter().chain(locals).collect()
    }

    /// How many numbers, names and operations [`Self::mathml`] would typeset.
    pub fn typeset_size(&self, equation: usize) -> usize {
        let own = &self.equations[equation].residual;
        own.nodes.len()
            + self.locals_behind(own).iter().map(|at| self.locals[*at].nodes.len()).sum::<usize>()
    }

    /// The symbol for a name in the file, as a `<math>` element.
    pub fn symbol_mathml(&self, name: &str) -> Option<String> {
        Some(format!(
            "<math>{}</math>",
            self.symbol(*self.symbols.get(name)?, Dated::Plain(0)).row()
        ))
    }

    /// Of the first `count` nodes. Each piece is taken by the node that uses it, so only the roots are left whole.
    fn pieces(&self, expr: &Expr, count: usize) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = Vec::with_capacity(expr.nodes.len());
        for (node, moves) in expr.nodes.iter().zip(expr.moving()).take(count) {
            let piece = match *node {
                Node::Number(value) => number(value),
                Node::Listwise(..) => number(0.0),
                Node::Symbol { symbol, shift, .. } => {
                    self.symbol(symbol, if moves { Dated::Link(shift) } else { Dated::Steady })
                }
                Node::Unary(operation, x) => unary(operation, take(&mut pieces[x])),
                Node::Binary(operation, x, y) => {
                    binary(operation, take(&mut pieces[x]), take(&mut pieces[y]))
                }
            };
            pieces.push(piece);
        }
        pieces
    }

    fn symbol(&self, symbol: Symbol, dated: Dated) -> Piece {
        let declared = match symbol {
            Symbol::Endogenous(at) => Some(&self.endogenous[at]),
            Symbol::Exogenous(at) => Some(&self.exogenous[at]),
            Symbol::Parameter(at) => Some(&self.parameters[at]),
            Symbol::Local(_) | Symbol::Helper(_) => None,
        };
        let name = self.name(symbol);
        let Glyph { base, below, above } =
            Glyph::new(name, declared.and_then(|it| it.tex.as_deref()));
        let mut below = Vec::from_iter((!below.is_empty()).then(|| format!("<mi>{below}</mi>")));
        if matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_))
            && let Dated::Plain(shift) | Dated::Link(shift) = dated
        {
            let (sign, by) = (if shift < 0 { '−' } else { '+' }, shift.unsigned_abs());
            let shift =
                (by > 0).then(|| format!(r#"<mo lspace="0" rspace="0">{sign}</mo><mn>{by}</mn>"#));
            below.push(format!("<mi>t</mi>{}", shift.unwrap_or_default()));
        }
        let below = below.join(r#"<mo rspace="0">,</mo>"#);
        // With an ordinary font, a subscript would hang lower from a letter with a tail.
        let base = format!(r#"<mpadded depth="0"><mi>{base}</mi></mpadded>"#);
        let (tag, scripts) = match (below.is_empty(), above.is_empty()) {
            (true, true) => ("mrow", String::new()),
            (false, true) => ("msub", format!("<mrow>{below}</mrow>")),
            (true, false) => ("msup", format!("<mi>{above}</mi>")),
            (false, false) => ("msubsup", format!("<mrow>{below}</mrow><mi>{above}</mi>")),
        };
        let link = match (symbol, dated) {
            (Symbol::Endogenous(_), Dated::Link(0)) => format!(r#" data-link="{name}(0)""#),
            (Symbol::Endogenous(_), Dated::Link(by)) => format!(r#" data-link="{name}({by:+})""#),
            _ => String::new(),
        };
        Piece::new(format!(r#"<{tag}{link} data-name="{name}">{base}{scripts}</{tag}>"#), 1)
    }
}

impl Piece {
    fn new(element: String, symbols: usize) -> Self {
        Self { runs: vec![element], hold: Hold::Atom, symbols, ..Self::default() }
    }

    fn row(&self) -> String {
        format!("<mrow>{}</mrow>", self.runs.concat())
    }

    fn after(mut self, element: &str) -> Self {
        self.runs[0].insert_str(0, element);
        self
    }

    /// In brackets, unless it holds together as tightly as `needed`.
    fn held(self, needed: Hold) -> Self {
        if self.hold >= needed && !self.is_negative { self } else { self.bracketed() }
    }

    fn bracketed(mut self) -> Self {
        if self.symbols <= WIDEST / 3 {
            self.runs = vec![self.runs.concat()];
        }
        self.runs
            .last_mut()
            .into_iter()
            .for_each(|run| *run += r#"<mo form="postfix" stretchy="false">)</mo>"#);
        let opened = self.after(r#"<mo form="prefix" stretchy="false">(</mo>"#);
        Self { hold: Hold::Atom, is_negative: false, is_numeric: false, ..opened }
    }

    /// A line may break before the operator of a sum, and before a long factor.
    fn join(mut self, operator: &str, other: Self, hold: Hold) -> Self {
        let breaks = hold == Hold::Sum || self.symbols + other.symbols > WIDEST / 2;
        self.symbols += other.symbols;
        let mut runs = other.after(operator).runs.into_iter();
        if let (false, Some(last)) = (breaks, self.runs.last_mut()) {
            last.extend(runs.next());
        }
        self.runs.extend(runs);
        Self { hold, ..self }
    }
}

fn equate(left: Piece, right: Piece) -> String {
    let whole = left.join(r#"<mo form="infix">=</mo>"#, right, Hold::Sum);
    format!(r#"<math displaystyle="true"><mrow>{}</mrow></math>"#, whole.runs.join("</mrow><mrow>"))
}

fn number(value: f64) -> Piece {
    Piece { is_numeric: true, ..Piece::new(format!("<mn>{value}</mn>"), 1) }
}

fn call(name: &str, arguments: Piece) -> Piece {
    let call = arguments.bracketed().after(&format!(r#"<mi class="function">{name}</mi>"#));
    Piece { hold: Hold::Power, ..call }
}

fn unary(operation: Unary, x: Piece) -> Piece {
    match operation {
        Unary::Negate => {
            let negated = x.held(Hold::Product).after(r#"<mo form="prefix">−</mo>"#);
            Piece { hold: Hold::Product, is_negative: true, ..negated }
        }
        Unary::Log => call("ln", x),
        Unary::Sqrt => Piece::new(format!("<msqrt>{}</msqrt>", x.row()), x.symbols),
        Unary::Steady => {
            let (x, bar) = (x.held(Hold::Atom), r#"<mrow class="steady">"#);
            Piece::new(format!("{bar}{}</mrow>", x.runs.concat()), x.symbols)
        }
        _ => call(Function::Unary(operation).name(), x),
    }
}

fn binary(operation: Binary, x: Piece, y: Piece) -> Piece {
    let factor = |x: Piece| if x.hold == Hold::Sum { x.bracketed() } else { x };
    let list = |x: Piece, y: Piece| x.join("<mo>,</mo>", y, Hold::Sum);
    let compare = |x: Piece, sign: &str, y: Piece| {
        x.join(&format!("<mo>{sign}</mo>"), y, Hold::Sum).bracketed()
    };
    match operation {
        Binary::Max | Binary::Min => call(Function::Binary(operation).name(), list(x, y)),
        Binary::Density => call("normpdf", list(list(x, number(0.0)), y)),
        Binary::Less => compare(x, "&lt;", y),
        Binary::AtMost => compare(x, "≤", y),
        Binary::Greater => compare(x, "&gt;", y),
        Binary::AtLeast => compare(x, "≥", y),
        Binary::Equal => compare(x, "=", y),
        Binary::Unequal => compare(x, "≠", y),
        Binary::Add => x.join(r#"<mo form="infix">+</mo>"#, y.held(Hold::Sum), Hold::Sum),
        Binary::Subtract => x.join(r#"<mo form="infix">−</mo>"#, y.held(Hold::Product), Hold::Sum),
        Binary::Multiply => {
            let y = y.held(Hold::Product);
            let times = match y.is_numeric {
                true => r#"<mo form="infix">·</mo>"#,
                false => r#"<mo lspace="0" rspace="0.17em">&#x2062;</mo>"#,
            };
            factor(x).join(times, y, Hold::Product)
        }
        Binary::Divide if x.symbols.max(y.symbols) > WIDEST => {
            // Bracketed, so that a factor after it is not taken for part of the divisor.
            factor(x)
                .join(r#"<mo form="infix">/</mo>"#, y.held(Hold::Power), Hold::Product)
                .bracketed()
        }
        Binary::Divide => {
            let fraction = format!("<mfrac>{}{}</mfrac>", x.row(), y.row());
            let fraction = Piece::new(fraction, x.symbols.max(y.symbols));
            Piece {
                hold: Hold::Power,
                is_numeric: x.is_numeric && y.is_numeric && x.symbols + y.symbols == 2,
                ..fraction
            }
        }
        Binary::Power => {
            let base = x.held(Hold::Atom);
            let power =
                Piece::new(format!("<msup>{}{}</msup>", base.row(), y.row()), base.symbols + 1);
            Piece { hold: Hold::Power, is_numeric: base.is_numeric, ..power }
        }
    }
}
