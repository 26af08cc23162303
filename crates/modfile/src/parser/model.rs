//! The model block.

use super::Parser;
use super::expression::{Draft, Scope};
use crate::error::{Error, Result, Span};
use crate::expr::{Node, Symbol};
use crate::file::{Bound, Equation, ModFile};
use crate::operation::Binary;

/// Options that change how Dynare works, but not the answer.
const OPTIONS: [&str; 10] = [
    "linear",
    "block",
    "bytecode",
    "use_dll",
    "cutoff",
    "mfs",
    "no_static",
    "differentiate_forward_vars",
    "parallel_local_files",
    "balanced_growth_test_tol",
];
/// Numbers, names and operations in all the equations, with each local variable written out.
const MAX_TERMS: usize = 1_000_000;

impl Parser<'_> {
    pub(super) fn model(&mut self, opened: Span) -> Result<()> {
        for option in self.options()? {
            option.require_among(&OPTIONS)?;
            self.file.to_mut().is_linear |= option.name == "linear";
        }
        self.expect(';')?;
        while !self.block_ends(&opened)? {
            if self.eat('#') { self.local()? } else { self.equation()? }
        }
        self.model_block = Some(opened);
        Ok(())
    }

    /// Checks what only the whole file can show.
    pub(super) fn finish_model(&mut self) -> Result<()> {
        if let Some(open) = self.controls.last().filter(|_| !self.has_result) {
            return Err(Error::new(open.clone(), "this MATLAB block has no `end`"));
        }
        let Some(block) = self.model_block.clone() else {
            return Err(Error::new(0..0, "the file has no `model;` block"));
        };
        let file = self.file.to_mut();
        require_square(file, &block)?;
        file.block = block.clone();
        let dynamic =
            (0..file.equations.len()).filter(|at| file.equations[*at].tag("dynamic").is_some());
        let dynamic: Vec<usize> = dynamic.collect();
        if dynamic.len() != self.statics.len() {
            return Err(Error::new(
                block,
                "each equation tagged `static` needs one tagged `dynamic`",
            ));
        }
        file.static_equations = dynamic.into_iter().zip(self.statics.drain(..)).collect();
        let mut terms = 0;
        for at in 0..file.equations.len() {
            terms += file.typeset_size(at);
            if terms > MAX_TERMS {
                let limit = format!(
                    "with their local variables written out, the equations can have at most {MAX_TERMS} terms"
                );
                return Err(Error::new(file.equations[at].span.clone(), limit));
            }
        }
        // A stock that the file dates at the start of its period is decided in the period before.
        let residuals = file.equations.iter_mut().map(|equation| &mut equation.residual);
        for node in residuals.chain(&mut file.locals).flat_map(|expr| &mut expr.nodes) {
            if let Node::Symbol { symbol: Symbol::Endogenous(at), shift, .. } = node {
                *shift -= i32::from(self.predetermined.contains(at));
            }
        }
        Ok(())
    }

    fn local(&mut self) -> Result<()> {
        let (name, span) = self.name("the name of a local variable")?;
        self.expect('=')?;
        let value = self.expression(Scope::Model)?;
        self.expect(';')?;
        self.define(name, Symbol::Local(self.file.locals.len()), &span)?;
        self.file.to_mut().locals.push(value);
        self.file.to_mut().local_names.push(name.to_owned());
        Ok(())
    }

    fn equation(&mut self) -> Result<()> {
        let (mut tags, opening) = (Vec::new(), self.here().start);
        while self.eat('[') {
            tags.extend(self.tags(']')?);
        }
        let tagged = self.since(opening);
        let bound =
            tags.iter().find(|it| it.0 == "mcp").map(|it| self.bound(&it.1, tagged.clone()));
        if let Some((key, _)) = tags.iter().find(|it| matches!(&*it.0, "bind" | "relax")) {
            return Err(Error::new(tagged, format!("OccBin's tag `{key}` is not supported"))
                .hint("write the bound with `max` or `min`, in a perfect-foresight run"));
        }
        let start = self.here().start;
        let mut draft = Draft::new(Scope::Model);
        let left = self.whole(&mut draft)?;
        let has_sides = self.eat('=');
        if has_sides {
            let right = self.whole(&mut draft)?;
            draft.expr.push(Node::Binary(Binary::Subtract, left, right));
        }
        let span = self.since(start);
        self.expect(';')?;
        let (residual, left) = (draft.expr, has_sides.then_some(left));
        let equation = Equation { span, tags, residual, left, bound: bound.transpose()? };
        match equation.tag("static") {
            Some(_) => self.statics.push(equation),
            None => self.file.to_mut().equations.push(equation),
        }
        Ok(())
    }

    fn bound(&self, text: &str, span: Span) -> Result<Bound> {
        let read = |(name, limit): (&str, &str)| {
            let Symbol::Endogenous(variable) = *self.file.symbols.get(name.trim())? else {
                return None;
            };
            let limit = limit.trim().parse::<f64>().ok().filter(|it| it.is_finite())?;
            Some(Bound { variable, limit, is_lower: text.contains('>') })
        };
        text.split_once(['<', '>']).and_then(read).ok_or_else(|| {
            Error::new(span, "an `mcp` tag compares a variable with a number")
                .hint("as in `[mcp='i > 0']`")
        })
    }
}

fn require_square(file: &ModFile, block: &Span) -> Result<()> {
    let (equations, variables) = (file.equations.len(), file.endogenous.len());
    if equations == variables && equations > 0 {
        return Ok(());
    }
    let counts = format!("equations: {equations}, endogenous variables: {variables}");
    let mut error = Error::new(
        block.clone(),
        format!("a model needs one equation for each variable ({counts})"),
    );
    let mut is_used = vec![false; variables];
    let exprs = file.equations.iter().map(|it| &it.residual).chain(&file.locals);
    for symbol in exprs.flat_map(|expr| expr.symbols()) {
        if let Symbol::Endogenous(at) = symbol {
            is_used[at] = true;
        }
    }
    let unused = is_used.iter().position(|it| !it).map(|at| &file.endogenous[at].name);
    error.hint = unused.map(|name| format!("`{name}` appears in no equation"));
    Err(error)
}
