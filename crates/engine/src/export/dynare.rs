//! Writes a solved scenario as a `.mod` file that gives the same paths in Dynare.
//!
//! The file is the model's own, with the scenario's parameters, and with the values that were found
//! for the exogenous variables as its shocks. Dynare solves for every endogenous variable afresh.

use std::collections::BTreeSet;
use std::fmt::Write;

use midlun_api::{Diagnostic, Result, Span, Warning, number};
use midlun_i18n::Phrase;
use midlun_modfile::Variable;

use crate::model::{ModelKind, shock_too_large};
use crate::simulate::{MAX_SOLVE_HORIZON, SolvedScenario, suspends_rule};

/// Dynare's default tolerances stop at 1e-5. Below 1e-10, rounding may keep it from ever stopping.
const TOLERANCES: &str = "tolf=1e-10, tolx=1e-10";
/// A response that keeps this share of its largest size at the end of the run does not die out.
const LASTING: f64 = 1e-4;

pub(crate) fn dynare_file(solved: &SolvedScenario) -> Result<String> {
    if let Some(planner) = &solved.calibrated.definition.file.planner {
        return Err(Phrase::new("planner-export").text("command", &planner.command).into());
    }
    let file = &solved.calibrated.definition.file;
    if let Some(span) = &file.unexportable_span {
        let cause = "a file with this in it cannot be written out again with other values";
        return Err(Diagnostic::file_mistake(cause).at(file.place(span)));
    }
    let dates = &solved.revised_in;
    if dates.len() > 1 {
        return Err(Phrase::new("many-dates").number("dates", dates.len()).into());
    }
    if solved.warnings.contains(&Warning::LinearOnly) {
        return Err(shock_too_large(suspends_rule(&solved.shocks)));
    }
    let quarters_before = dates.first().map_or(0, |date| date - 1);
    let definition = &solved.calibrated.definition;
    let is_first_order = definition.kind != ModelKind::Nonlinear;

    // A first-order solution has no last quarter. A long run comes close to it, if the response
    // dies out.
    let ending =
        if is_first_order { terminal_text(solved, quarters_before) } else { String::new() };
    let periods =
        if is_first_order && ending.is_empty() { MAX_SOLVE_HORIZON } else { solved.solve_horizon };
    let is_approximate = is_first_order && !definition.file.is_linear;
    let options = if is_approximate { ", linear_approximation" } else { "" };

    let mut text = format!(
        "// A scenario for {}, written by Midlun.\n",
        one_line(&definition.model_info.title)
    );
    let _ = writeln!(text, "// {}.", one_line(&definition.model_info.describe(&solved.scenario)));
    text += "// Variable i in quarter q ends up in oo_.endo_simul(i, M_.maximum_lag + q), as a level.\n\n";
    text += model_text(solved)?.trim_end();
    if is_approximate && definition.file.is_purely_backward_or_forward() {
        text += "\n\n// Dynare makes a model linear only if it has both a lead and a lag.\n\
                 var midlun_idle;\nmodel;\nmidlun_idle = (midlun_idle(-1) + midlun_idle(+1))/4;\nend;";
    }
    let _ = write!(
        text,
        "\n\n// The scenario.\n\nsteady;\n\nshocks(overwrite);\n{}end;\n\n\
         perfect_foresight_setup(periods={periods});\n{ending}perfect_foresight_solver({TOLERANCES}{options});\n",
        shocks_text(solved, quarters_before),
    );
    if quarters_before > 0 {
        let _ = write!(
            text,
            "\n// Nobody knows of the shock before quarter {}, which is period 1 above.\n\
             // Put the quarters before it in front.\nverbatim;\n\
             oo_.endo_simul = [repmat(oo_.steady_state, 1, {quarters_before}), oo_.endo_simul];\n\
             oo_.exo_simul = [repmat(transpose(oo_.exo_steady_state), {quarters_before}, 1); oo_.exo_simul];\n\
             end;\n",
            quarters_before + 1
        );
    }
    Ok(text)
}

/// The model's file, with its macros expanded and its own commands removed. It has the scenario's
/// parameter values, and the baseline in place of each link that a switch cuts.
fn model_text(solved: &SolvedScenario) -> Result<String> {
    let (definition, file) = (&solved.calibrated.definition, &solved.calibrated.definition.file);
    let mut text = file.expanded.text.clone();
    let ignored_from = file.ignored_from().unwrap_or(text.len());
    let commands = file.command_spans.iter().map(|span| (span.clone(), String::new()));
    let endval_spans = file.endval_spans.iter().map(|span| (span.clone(), "initval".to_owned()));
    let mut edits: Vec<(Span, String)> =
        commands.chain(endval_spans).filter(|it| it.0.start < ignored_from).collect();
    // After the command that gives the file's own result, only the model's definition is kept.
    let mut from = ignored_from;
    for kept in file
        .definition_spans
        .iter()
        .filter(|span| span.start > ignored_from)
        .chain([&(text.len()..text.len())])
    {
        edits.push((from..kept.start, "\n".to_owned()));
        from = kept.end;
    }
    for (index, name) in definition.model_info.parameters.iter().enumerate() {
        let Some(value) = solved.calibrated.set.get(name).copied().map(number::exact) else {
            continue;
        };
        if file.parameter_values(index).next().is_none() {
            let _ = write!(text, "\n{name} = {value};");
        }
        edits.extend(file.parameter_values(index).map(|span| (span, value.clone())));
    }
    // The command `osr` is removed, so the coefficients that it led to are assigned at the end.
    for &index in file.simple_rule().into_iter().flat_map(|rule| &rule.coefficients) {
        if let Some(value) = solved.calibrated.calibration.parameters[index] {
            let _ = write!(text, "\n{} = {};", file.parameters[index].name, number::exact(value));
        }
    }
    for link in definition.links_cut_by(&solved.scenario.off) {
        let baseline = number::exact(solved.calibrated.model.baseline(link.input.variable));
        for (_, span) in file.appearances(link.equation).iter().filter(|it| it.0 == link.input) {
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

/// Statements that set each variable with a lead after the last period. They are needed only if
/// such a variable is not on its way back to the baseline, as Dynare would otherwise assume.
fn terminal_text(solved: &SolvedScenario, quarters_before: usize) -> String {
    let (file, model) = (&solved.calibrated.definition.file, &solved.calibrated.model);
    let inputs = (0..file.equations.len()).flat_map(|index| file.appearances(index));
    let with_leads: BTreeSet<Variable> =
        inputs.filter(|(it, _)| it.shift > 0).map(|(it, _)| it.variable).collect();
    let end = quarters_before + solved.solve_horizon;
    let distance = |period: usize| {
        with_leads
            .iter()
            .map(|&it| (solved.paths.level(it, period) - model.baseline(it)).abs())
            .fold(0.0, f64::max)
    };
    if distance(end) <= LASTING * (0..end).map(distance).fold(0.0, f64::max) {
        return String::new();
    }
    let mut text = "// The response lasts, so these are where Midlun finds it after the last period.\nverbatim;\n".to_owned();
    for variable in with_leads {
        let Variable::Endogenous(index) = variable else { continue };
        let level = number::exact(solved.paths.level(variable, end));
        let _ = writeln!(text, "oo_.endo_simul({}, size(oo_.endo_simul, 2)) = {level};", index + 1);
    }
    text + "end;\n"
}

/// Every exogenous value that is off its baseline, with period 1 after the `quarters_before` the
/// news.
fn shocks_text(solved: &SolvedScenario, quarters_before: usize) -> String {
    let mut text = String::new();
    for (index, declared) in solved.calibrated.definition.file.exogenous.iter().enumerate() {
        let variable = Variable::Exogenous(index);
        let (mut periods, mut values) = (Vec::new(), Vec::new());
        for period in 1..=solved.solve_horizon {
            let level = solved.paths.level(variable, quarters_before + period - 1);
            if level != solved.calibrated.model.baseline(variable) {
                periods.push(period.to_string());
                values.push(format!("({})", number::exact(level)));
            }
        }
        if !periods.is_empty() {
            let (name, periods, values) = (&declared.name, periods.join(" "), values.join("\n  "));
            let _ = writeln!(text, "var {name};\nperiods {periods};\nvalues\n  {values};");
        }
    }
    text
}

/// A card's words, made safe to stand in a comment: no line break, and no macro.
fn one_line(text: &str) -> String {
    text.replace(|c: char| c.is_control() || c == '@', " ")
}
