//! Writes a solved scenario as a `.mod` file that gives the same paths in Dynare.
//!
//! The file is the model's own, with the scenario's parameters, and with the values that were found
//! for the exogenous variables as its shocks. Dynare solves for every endogenous variable afresh.

use std::collections::BTreeSet;
use std::fmt::Write;

use midlun_modfile::{Span, Variable};
use midlun_words::Phrase;

use crate::engine::{LONGEST_SOLVE, Run};
use crate::error::{Error, Result};
use crate::warning::Warning;
use crate::{news, number};

/// Dynare's own defaults stop at 1e-5. Below 1e-10 it may never stop, for rounding.
const TOLERANCES: &str = "tolf=1e-10, tolx=1e-10";
/// A response that keeps this part of its largest size at the end of the run does not die out.
const LASTING: f64 = 1e-4;

impl Run {
    pub fn export(&self) -> Result<String> {
        let dates = news::dates(&self.events);
        if dates.len() > 1 {
            return Err(Phrase::new("many-dates").number("dates", dates.len()).into());
        }
        if self.warnings.contains(&Warning::LinearOnly) {
            return Err(Error::too_large(&self.events));
        }
        let waiting = dates.first().map_or(0, |date| date - 1);
        let definition = &self.economy.definition;

        // A first-order solution has no last quarter. A long run comes close, if it dies out.
        let ending =
            if definition.is_first_order() { self.ending_text(waiting) } else { String::new() };
        let periods = if definition.is_first_order() && ending.is_empty() {
            LONGEST_SOLVE
        } else {
            self.solve_horizon
        };
        let is_approximate = definition.is_first_order() && !definition.file.is_linear;
        let options = if is_approximate { ", linear_approximation" } else { "" };

        let mut text =
            format!("// A scenario for {}, written by Midlun.\n", one_line(&definition.menu.title));
        let _ = writeln!(text, "// {}.", one_line(&definition.menu.describe(&self.scenario)));
        text += "// Variable i in quarter q ends up in oo_.endo_simul(i, M_.maximum_lag + q), as a level.\n\n";
        text += self.model_text()?.trim_end();
        if is_approximate && definition.file.looks_one_way() {
            text += "\n\n// Dynare makes a model linear only if it has both a lead and a lag.\n\
                     var midlun_idle;\nmodel;\nmidlun_idle = (midlun_idle(-1) + midlun_idle(+1))/4;\nend;";
        }
        let _ = write!(
            text,
            "\n\n// The scenario.\n\nsteady;\n\nshocks(overwrite);\n{}end;\n\n\
             perfect_foresight_setup(periods={periods});\n{ending}perfect_foresight_solver({TOLERANCES}{options});\n",
            self.shocks_text(waiting),
        );
        if waiting > 0 {
            let _ = write!(
                text,
                "\n// Nobody knows of the shock before quarter {}, which is period 1 above.\n\
                 // Put the quarters before it in front.\nverbatim;\n\
                 oo_.endo_simul = [repmat(oo_.steady_state, 1, {waiting}), oo_.endo_simul];\n\
                 oo_.exo_simul = [repmat(transpose(oo_.exo_steady_state), {waiting}, 1); oo_.exo_simul];\n\
                 end;\n",
                waiting + 1
            );
        }
        Ok(text)
    }

    /// The model's file, with its macros expanded and without its own commands, with the scenario's parameter values, and with
    /// its baseline in place of each variable that a switch freezes.
    fn model_text(&self) -> Result<String> {
        let (definition, file) = (&self.economy.definition, &self.economy.definition.file);
        let mut text = file.expanded.text.clone();
        let idle = file.idle_from().unwrap_or(text.len());
        let commands = file.commands.iter().map(|span| (span.clone(), String::new()));
        let endings = file.endings.iter().map(|span| (span.clone(), "initval".to_owned()));
        let mut edits: Vec<(Span, String)> =
            commands.chain(endings).filter(|it| it.0.start < idle).collect();
        // Of what follows the file's own result, only the model itself is kept.
        let mut from = idle;
        for kept in
            file.timeless.iter().filter(|span| span.start > idle).chain([&(text.len()..text.len())])
        {
            edits.push((from..kept.start, "\n".to_owned()));
            from = kept.end;
        }
        for (at, name) in definition.menu.parameters.iter().enumerate() {
            let Some(value) = self.economy.set.get(name).copied().map(number::exact) else {
                continue;
            };
            if file.parameter_values(at).next().is_none() {
                let _ = write!(text, "\n{name} = {value};");
            }
            edits.extend(file.parameter_values(at).map(|span| (span, value.clone())));
        }
        for link in definition.links_cut_by(&self.scenario.off) {
            let baseline = number::exact(self.economy.model.baseline(link.input.variable));
            for (_, span) in file.appearances(link.equation).iter().filter(|it| it.0 == link.input)
            {
                let span = span.clone().ok_or_else(|| Phrase::new("local-link"))?;
                edits.push((span, format!("({baseline})")));
            }
        }
        edits.sort_by_key(|(span, _)| span.start);
        edits.dedup();
        for (span, replacement) in edits.into_iter().rev() {
            text.replace_range(span, &replacement);
        }
        Ok(text)
    }

    /// Where each variable with a lead stands after the last period, if one of them is not on its
    /// way back to the baseline, as Dynare would otherwise assume.
    fn ending_text(&self, waiting: usize) -> String {
        let (file, model) = (&self.economy.definition.file, &self.economy.model);
        let inputs = (0..file.equations.len()).flat_map(|at| file.appearances(at));
        let led: BTreeSet<Variable> =
            inputs.filter(|(it, _)| it.shift > 0).map(|(it, _)| it.variable).collect();
        let end = waiting + self.solve_horizon;
        let away = |period: usize| {
            led.iter()
                .map(|&it| (self.paths.level(it, period) - model.baseline(it)).abs())
                .fold(0.0, f64::max)
        };
        if away(end) <= LASTING * (0..end).map(away).fold(0.0, f64::max) {
            return String::new();
        }
        let mut text = "// The response lasts, so these are where Midlun finds it after the last period.\nverbatim;\n".to_owned();
        for variable in led {
            let Variable::Endogenous(at) = variable else { continue };
            let level = number::exact(self.paths.level(variable, end));
            let _ =
                writeln!(text, "oo_.endo_simul({}, size(oo_.endo_simul, 2)) = {level};", at + 1);
        }
        text + "end;\n"
    }

    /// Every exogenous value that is off its baseline, with period 1 after `waiting` quarters.
    fn shocks_text(&self, waiting: usize) -> String {
        let mut text = String::new();
        for (at, declared) in self.economy.definition.file.exogenous.iter().enumerate() {
            let variable = Variable::Exogenous(at);
            let (mut periods, mut values) = (Vec::new(), Vec::new());
            for period in 1..=self.solve_horizon {
                let level = self.paths.level(variable, waiting + period - 1);
                if level != self.economy.model.baseline(variable) {
                    periods.push(period.to_string());
                    values.push(format!("({})", number::exact(level)));
                }
            }
            if !periods.is_empty() {
                let (name, periods, values) =
                    (&declared.name, periods.join(" "), values.join("\n  "));
                let _ = writeln!(text, "var {name};\nperiods {periods};\nvalues\n  {values};");
            }
        }
        text
    }
}

/// A card's words, made safe to stand in a comment: no line break, and no macro.
fn one_line(text: &str) -> String {
    text.replace(|c: char| c.is_control() || c == '@', " ")
}
