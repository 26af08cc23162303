//! Equations as MathML, from the same parsed expressions that are solved.

use std::mem::take;

use crate::expr::{Binary, Expr, Node, Symbol, Unary};
use crate::file::ModFile;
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
    /// Every name is in an element whose `data-name` gives it.
    pub fn mathml(&self, equation: usize) -> Vec<String> {
        let equation = &self.equations[equation];
        let nodes = &equation.residual.nodes;
        // The last node takes the right side from the left.
        let mut pieces = self.pieces(&nodes[..nodes.len() - usize::from(equation.left.is_some())]);
        let last = pieces.pop().unwrap_or_default();
        let whole = match equation.left {
            Some(left) => equate(take(&mut pieces[left]), last),
            None => equate(last, number(0.0)),
        };
        let local = |at: usize| {
            let Expr { nodes } = &self.locals[at];
            equate(self.symbol(Symbol::Local(at), 0), self.pieces(nodes).pop().unwrap_or_default())
        };
        let locals = self.locals_behind(&equation.residual).into_iter().map(local);
        [whole].into_iter().chain(locals).collect()
    }

    /// The symbol for a name in the file, as a `<math>` element.
    pub fn symbol_mathml(&self, name: &str) -> Option<String> {
        Some(format!("<math>{}</math>", self.symbol(*self.symbols.get(name)?, 0).row()))
    }

    /// Each piece is taken by the node that uses it, so only the roots are left whole.
    fn pieces(&self, nodes: &[Node]) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = Vec::with_capacity(nodes.len());
        for node in nodes {
            let piece = match *node {
                Node::Number(value) => number(value),
                Node::Symbol { symbol, shift, .. } => self.symbol(symbol, shift),
                Node::Unary(operation, x) => unary(operation, take(&mut pieces[x])),
                Node::Binary(operation, x, y) => {
                    binary(operation, take(&mut pieces[x]), take(&mut pieces[y]))
                }
            };
            pieces.push(piece);
        }
        pieces
    }

    fn symbol(&self, symbol: Symbol, shift: i32) -> Piece {
        let declared = match symbol {
            Symbol::Endogenous(at) => Some(&self.endogenous[at]),
            Symbol::Exogenous(at) => Some(&self.exogenous[at]),
            Symbol::Parameter(at) => Some(&self.parameters[at]),
            Symbol::Local(_) | Symbol::Helper(_) => None,
        };
        let name = declared.map_or_else(|| self.name(symbol), |declared| &declared.name);
        let Glyph { base, below, above } =
            Glyph::new(name, declared.and_then(|it| it.tex.as_deref()));
        let mut below = Vec::from_iter((!below.is_empty()).then(|| format!("<mi>{below}</mi>")));
        if matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_)) {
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
        Piece::new(format!(r#"<{tag} data-name="{name}">{base}{scripts}</{tag}>"#), 1)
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

fn unary(operation: Unary, x: Piece) -> Piece {
    let call = |name: &str, x: Piece| {
        let call = x.bracketed().after(&format!(r#"<mi class="function">{name}</mi>"#));
        Piece { hold: Hold::Power, ..call }
    };
    match operation {
        Unary::Negate => {
            let negated = x.held(Hold::Product).after(r#"<mo form="prefix">−</mo>"#);
            Piece { hold: Hold::Product, is_negative: true, ..negated }
        }
        Unary::Exp => call("exp", x),
        Unary::Log => call("ln", x),
        Unary::Sqrt => Piece::new(format!("<msqrt>{}</msqrt>", x.row()), x.symbols),
    }
}

fn binary(operation: Binary, x: Piece, y: Piece) -> Piece {
    let factor = |x: Piece| if x.hold == Hold::Sum { x.bracketed() } else { x };
    match operation {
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
