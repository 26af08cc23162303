//! [`ModFile`], the entry to every stage: it reads a file, runs it, and places its errors and notes.

use std::collections::BTreeMap;
use std::ops::Deref;

use midlun_api::{Place, Span};

use crate::ast::{Ast, EstimationValue, SolutionMethod};
use crate::error::{Error, Note, SpannedError};
use crate::interpreter::{
    Calibration, Failure, Interpreter, PerfectForesightSetup, SteadyStateSolver,
};
use crate::macros::{Expanded, SourceFile};
use crate::notes::find_notes;
use crate::parser::{self, Folder};
use crate::print;

/// A parsed model together with the text that it came from. It dereferences to its [`Ast`], which
/// has the declarations and the equations.
#[derive(Clone, Debug, Default)]
pub struct ModFile {
    /// The text that every span in the model refers to.
    pub expanded: Expanded,
    ast: Ast,
}

impl ModFile {
    /// Expands and parses `main`, with `defined` as the macro variables set from outside.
    pub fn read(
        main: SourceFile,
        defined: &BTreeMap<String, i64>,
        folder: Folder,
    ) -> Result<Self, Error> {
        let expanded = Expanded::new(main, defined, folder.text)?;
        match parser::parse_file(&expanded.text, folder) {
            Ok(ast) => Ok(Self { expanded, ast }),
            Err(error) => Err(locate(&expanded, error)),
        }
    }

    /// Reads a text that has no file name and includes no other file.
    pub fn parse(text: &str, defined: &BTreeMap<String, i64>) -> Result<Self, Error> {
        let main = SourceFile { name: String::new(), text: text.to_owned() };
        Self::read(main, defined, Folder::default())
    }

    /// The place where the author wrote this span of the model, which may be in an included file.
    pub fn place(&self, span: &Span) -> Place {
        self.expanded.place(span)
    }

    /// Gives its place to an error whose span is in this model.
    pub fn locate(&self, error: SpannedError) -> Error {
        locate(&self.expanded, error)
    }

    /// From here on, takes the values as they stand at the command that results answer for.
    /// Without this, commands are passed over, as far as the file can be followed.
    pub fn follow_commands(&mut self) {
        self.ast.script.follows_commands = true;
    }

    /// This file, with its values as they stand at `estimation`, or else at its end.
    #[must_use]
    pub fn at_estimation(&self) -> Self {
        let mut file = self.clone();
        file.ast.script.select_estimation();
        file.ast.simple_rule = None;
        file
    }

    /// The numbers that only an estimation reads. Any of them may be infinite.
    pub fn estimation_values(&self) -> Result<BTreeMap<EstimationValue, f64>, Error> {
        Interpreter::new(self, &BTreeMap::new()).estimation_values().map_err(|it| self.error_of(it))
    }

    /// Computes every value, with `overrides` (by parameter) in place of what the file assigns.
    /// Whatever is derived from an overridden parameter follows it.
    pub fn calibrate(&self, overrides: &BTreeMap<usize, f64>) -> Result<Calibration, Error> {
        Interpreter::new(self, overrides).calibrate(None).map_err(|it| self.error_of(it))
    }

    /// Calibrates a file that computes values from a steady state that only `solver` can find.
    pub fn calibrate_with_solver<E: From<Error>>(
        &self,
        overrides: &BTreeMap<usize, f64>,
        solver: SteadyStateSolver<E>,
    ) -> Result<Calibration, E> {
        Interpreter::new(self, overrides).calibrate(Some(solver)).map_err(|it| self.error_of(it))
    }

    /// The file's own perfect-foresight run, ready to be solved.
    pub fn perfect_foresight_setup<E: From<Error>>(
        &self,
        overrides: &BTreeMap<usize, f64>,
        solver: SteadyStateSolver<E>,
    ) -> Result<PerfectForesightSetup, E> {
        let interpreter = Interpreter::new(self, overrides);
        interpreter.perfect_foresight_setup(solver).map_err(|it| self.error_of(it))
    }

    /// The notes of the macro processor, and then every way in which Midlun's results by this method may
    /// differ from Dynare's.
    pub fn notes(&self, method: SolutionMethod) -> Vec<Note> {
        let found = find_notes(self, method).into_iter();
        let placed = found.map(|(kind, span)| Note { kind, place: self.place(&span) });
        self.expanded.notes().iter().cloned().chain(placed).collect()
    }

    /// An equation as text, after macro expansion and with every variable dated as it is solved.
    pub fn print(&self, equation: usize) -> String {
        print::equation_text(self, equation)
    }

    /// An equation, and then each local variable that it uses, as `<math>` elements.
    /// Every name is in an element whose `data-name` gives it. Where an endogenous variable can be
    /// a channel's link, `data-link` before that gives it with its lead or lag, as in `pi(+1)`.
    pub fn mathml(&self, equation: usize) -> Vec<String> {
        print::equation_mathml(self, equation)
    }

    /// The symbol for a name in the file, as a `<math>` element.
    pub fn symbol_mathml(&self, name: &str) -> Option<String> {
        print::symbol_mathml(self, name)
    }

    /// The caller's error for a script that stopped.
    pub(crate) fn error_of<E: From<Error>>(&self, failure: Failure<E>) -> E {
        match failure {
            Failure::Script(error) => self.locate(error).into(),
            Failure::Solver(error) => error,
        }
    }
}

impl Deref for ModFile {
    type Target = Ast;

    fn deref(&self) -> &Ast {
        &self.ast
    }
}

fn locate(expanded: &Expanded, error: SpannedError) -> Error {
    let place = expanded.place(&error.span);
    error.at(place)
}
