//! What a user is told of how a file was read.

use std::collections::HashSet;

use crate::error::Error;
use crate::expr::{Expr, Symbol};
use crate::file::ModFile;
use crate::script::{Act, Command, Purpose, Step, Target};

/// Lines that are skipped get a note each, up to so many.
const MAX_NOTES: usize = 10;

impl ModFile {
    /// All in which Midlun's reading of the file may differ from Dynare's.
    pub fn notes(&self, purpose: Purpose) -> Vec<Error> {
        let chosen = self.chosen(purpose);
        let stop = if purpose == Purpose::Foresight { chosen.unwrap_or(0) } else { self.stop() };
        let mut skipped = self.script[..stop].iter().filter_map(|step| match &step.act {
            Act::Note(note) => Some(Error::new(step.span.clone(), note)),
            _ => None,
        });
        let mut notes = Vec::from_iter(skipped.by_ref().take(MAX_NOTES));
        if let Some(next) = skipped.next() {
            let more =
                format!("from here on, notes like these are left out: {}", 1 + skipped.count());
            notes.push(Error::new(next.span, more));
        }
        notes.extend(self.slips(stop));
        if chosen == Some(stop) && (self.follows_commands || purpose == Purpose::Foresight) {
            self.note_command(stop, purpose, &mut notes);
        }
        if purpose == Purpose::FirstOrder && self.follows_commands {
            let guessed = self.script[..stop].iter().find(|step| self.falls_back(step));
            notes.extend(guessed.map(|step| {
                let note = "what has no value takes its starting value from `estimated_params`";
                Error::new(step.span.clone(), note)
            }));
            let has_kink = |expr: &Expr| {
                expr.has_kink()
                    || self.locals_behind(expr).iter().any(|at| self.locals[*at].has_kink())
            };
            let kinked =
                self.equations.iter().find(|it| it.bound.is_some() || has_kink(&it.residual));
            notes.extend(kinked.map(|it| {
                let note = "at first order a bound or a kink has no effect; a perfect-foresight run respects it";
                Error::new(it.span.clone(), note)
            }));
        }
        notes
    }

    /// Helpers that nothing reads, and whose names are one slip away from a parameter's.
    fn slips(&self, stop: usize) -> impl Iterator<Item = Error> {
        let values = self.script.iter().chain(self.steady_state_model.iter().flatten());
        let read = values.filter_map(|step| {
            if let Act::Assign(_, value) = &step.act { Some(value) } else { None }
        });
        let read: HashSet<Symbol> = read.flat_map(Expr::symbols).collect();
        let unread = self.script[..stop].iter().filter_map(move |step| match step.act {
            Act::Assign(Target::Symbol(helper @ Symbol::Helper(_)), _)
                if !read.contains(&helper) =>
            {
                Some((self.name(helper), step))
            }
            _ => None,
        });
        unread.take(MAX_NOTES).filter_map(|(name, step)| {
            let near = self
                .parameters
                .iter()
                .find(|it| it.name.len() > 2 && strsim::osa_distance(&it.name, name) == 1)?;
            Some(Error::new(
                step.span.clone(),
                format!(
                    "`{name}` is no parameter, and nothing uses it; did you mean `{}`?",
                    near.name
                ),
            ))
        })
    }

    fn note_command(&self, at: usize, purpose: Purpose, notes: &mut Vec<Error>) {
        let Step { act: Act::Compute(request), span } = &self.script[at] else { return };
        let mut note = |note: String| notes.push(Error::new(span.clone(), note));
        let alike = || self.requests().filter(|(_, it)| it.command == request.command);
        match request.command {
            Command::Estimation => note(
                "this command is not run, so the parameters keep the values that they have here".into(),
            ),
            Command::Simul if purpose == Purpose::FirstOrder => note(
                "responses to shocks are at first order, around the last steady state, and are not this command's own run".into(),
            ),
            Command::Simul => {
                if request.is_linearised && self.looks_one_way() {
                    note("the model is made linear as asked, which Dynare does only if it has both leads and lags".into());
                }
                let has = |is_it: fn(&Act) -> bool| self.script[..at].iter().any(|step| is_it(&step.act));
                if has(|it| matches!(it, Act::Histval)) && has(|it| matches!(it, Act::Endval)) {
                    note("the run starts from `histval` and ends at `endval`; Dynare refuses the two together".into());
                }
            }
            Command::StochSimul => {
                // Dynare's default is 2.
                let order = request.order.unwrap_or(2.0);
                if order > 1.0 && !self.is_linear {
                    let how = if request.order.is_some() { "" } else { ", by default" };
                    note(format!("this asks for order {order}{how}, and is answered at first order"));
                }
                if self.is_in_logs() {
                    note("as `loglinear` asks, responses and moments are in logs".into());
                }
                for (option, instead) in &request.passed_over {
                    note(format!("the option `{option}` is passed over: {instead}"));
                }
            }
        }
        if let total @ 2.. = alike().count() {
            let number = alike().take_while(|(earlier, _)| *earlier <= at).count();
            note(format!(
                "the file computes several results, and this is number {number} of {total}"
            ));
        }
        let has_effect = |step: &&Step| {
            matches!(step.act, Act::Assign(..) | Act::Matlab | Act::Note(_) | Act::Refuse(_))
        };
        if let Some(next) = self.script[at + 1..].iter().find(has_effect) {
            let note = "this and the rest of the file are skipped: they come after the result";
            notes.push(Error::new(next.span.clone(), note));
        }
    }
}
