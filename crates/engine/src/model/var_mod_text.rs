//! Writes a card's `[var]` table out as a linear `.mod` file, so that a VAR is solved like any model.
//!
//! The file's parameters are the structural ones, in the order of their priors. Then come, for each
//! equation, its lag coefficients, its constant and its shock's standard deviation. The file's shocks
//! are in the order of the equations. They are followed by `one`, which multiplies the constants, and
//! is 1 on data and 0 in a response.

use std::collections::BTreeMap;

use midlun_api::series::Transformation;
use midlun_api::{Result, SourceFile, SpannedText, number};

use super::card::Card;
use super::estimation_error::VarCardError;
use super::var_table::{LevelTable, VarEquationTable, VarTable};

/// A shock's standard deviation until the model has been estimated.
const DEFAULT_SHOCK_SD: f64 = 0.01;

/// `table` is in `card`, whose file is `card_file`. `values` are by the parameters' indices. Without
/// them, each structural parameter is at the centre of its prior, and every lag's coefficient is zero.
pub(super) fn var_mod_text(
    table: &VarTable,
    card: &Card,
    card_file: &SourceFile,
    values: Option<&BTreeMap<usize, f64>>,
) -> Result<SourceFile> {
    let Some(estimation) = &card.estimation else {
        return Err(table.locate(card_file, VarCardError::NoEstimation));
    };
    let structural: Vec<&SpannedText> = estimation.prior_centres().map(|(name, _)| name).collect();
    table.check(card_file, &structural)?;
    let mut parameters: Vec<Parameter> = estimation
        .prior_centres()
        .map(|(name, default)| Parameter { name: name.to_string(), tex: None, default })
        .collect();
    let [mut variables, mut shocks, mut model, mut shock_sds] = [const { String::new() }; 4];
    for (row, equation) in table.equations.iter().enumerate() {
        let VarEquationTable { name, label, shock, shock_label, .. } = equation;
        variables += &format!("\n  {name} {}", long_name(label));
        shocks += &format!("\n  {shock} {}", long_name(shock_label));
        model += &equation_text(table, row, &mut parameters);
        shock_sds += &format!("var {shock}; stderr sigma_{name};\n");
    }
    for LevelTable { name, label, of } in &table.levels {
        let changed_steps = card.steps.as_ref().and_then(|steps| steps.get(of));
        let steps = changed_steps.map_or(estimation.steps_of(of.get_ref()), Vec::as_slice);
        // A level moves on from as many quarters back as its series' changes span.
        let lag = Transformation::quarters_lost_by(steps).max(1);
        variables += &format!("\n  {name} {}", long_name(label));
        model += &format!("[name='{name}']\n{name} = {name}(-{lag}) + {of};\n");
    }
    let constant = long_name("The constant");
    let mut text = format!("var{variables};\n\nvarexo{shocks}\n  one $1$ {constant};\n\n");
    for (index, Parameter { name, tex, default }) in parameters.iter().enumerate() {
        let tex = tex.as_ref().map(|tex| format!(" ${tex}$")).unwrap_or_default();
        let value = number::exact(*values.and_then(|it| it.get(&index)).unwrap_or(default));
        text += &format!("parameters {name}{tex}; {name} = {value};\n");
    }
    text += &format!("\nmodel(linear);\n{model}end;\n\nshocks;\n{shock_sds}end;\n");
    Ok(SourceFile { name: format!("the equations that {} stands for", card_file.name), text })
}

struct Parameter {
    name: String,
    tex: Option<String>,
    default: f64,
}

/// The equation in this `row`, with its tags. Its own parameters are added to `parameters`.
fn equation_text(table: &VarTable, row: usize, parameters: &mut Vec<Parameter>) -> String {
    let VarEquationTable { name, number, shock, contemporaneous, .. } = &table.equations[row];
    let mut declare = |name: String, tex: String, default: f64| {
        parameters.push(Parameter { name, tex: Some(tex), default });
    };
    let number = number.as_ref().map(|it| format!(", number={}", quoted(it))).unwrap_or_default();
    let mut text = format!("[name='{name}'{number}]\n{name} = ");
    if let Some(contemporaneous) = contemporaneous {
        text += &format!("{contemporaneous}\n  + ");
    }
    for at in table.lags_in(row) {
        let (column, lag) = (at % table.equations.len(), 1 + at / table.equations.len());
        let series = &table.equations[column].name;
        let coefficient = format!("b_{name}_{series}_{lag}");
        text += &format!("{coefficient}*{series}(-{lag}) + ");
        declare(coefficient, format!("b_{{{},{},{lag}}}", row + 1, column + 1), 0.0);
    }
    declare(format!("c_{name}"), format!("c_{{{}}}", row + 1), 0.0);
    declare(format!("sigma_{name}"), format!("\\sigma_{{{}}}", row + 1), DEFAULT_SHOCK_SD);
    text + &format!("c_{name}*one + {shock};\n")
}

fn long_name(label: &str) -> String {
    format!("(long_name={})", quoted(label))
}

/// `text` in single quotes, with nothing in it that could end them.
fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "’").replace(char::is_control, " "))
}
