//! A model's equations, typeset for the page, with a key to their symbols.

use midlun_api::{ModelEquations, Symbol, TypesetEquation};
use midlun_modfile::Declaration;

use crate::model::{ModelDefinition, equation_references, parameter_origin};

/// How many numbers, names and operations are typeset, in all the equations and in any one.
const MAX_TERMS: usize = 20_000;
const MAX_TERMS_IN_EQUATION: usize = MAX_TERMS / 10;
/// How many characters of an equation's plain text are kept.
const MAX_TEXT_LENGTH: usize = 200;

pub(crate) fn typeset_equations(definition: &ModelDefinition) -> ModelEquations {
    let ModelDefinition { file, card, model_info, calibration, .. } = definition;
    let variable_named = |name: &str| {
        let variables = || model_info.variables.iter();
        let exact = variables().find(|it| it.name == name);
        exact.or_else(|| variables().find(|it| it.name.eq_ignore_ascii_case(name)))
    };
    let mut terms_so_far = 0;
    let typeset = |(equation, reference): (usize, String)| {
        let tag = |key: &str| file.equations[equation].tag(key);
        let label = tag("name").map(|name| variable_named(name).map_or(name, |it| &it.label));
        let terms = file.term_count(equation);
        terms_so_far += terms.min(MAX_TERMS_IN_EQUATION);
        let fits = terms <= MAX_TERMS_IN_EQUATION && terms_so_far <= MAX_TERMS;
        TypesetEquation {
            number: tag("number").map(str::to_owned),
            title: tag("title").or(label).unwrap_or_default().to_owned(),
            math: if fits { file.mathml(equation) } else { Vec::new() },
            reference,
            text: file.print(equation).chars().take(MAX_TEXT_LENGTH).collect(),
        }
    };
    let symbol = |declared: &Declaration| {
        let slider_label = model_info.slider(&declared.name).map(|slider| &slider.label);
        Symbol {
            name: declared.name.clone(),
            math: file.symbol_mathml(&declared.name).unwrap_or_default(),
            label: slider_label.or(declared.long_name.as_ref()).cloned(),
            value: None,
            origin: parameter_origin(declared),
        }
    };
    let parameters = file.parameters.iter().zip(&calibration.parameters);
    ModelEquations {
        purpose: card.purpose.clone(),
        departures: card.departures.clone().unwrap_or_default(),
        equations: equation_references(file).into_iter().enumerate().map(typeset).collect(),
        variables: file.endogenous.iter().map(symbol).collect(),
        exogenous: file.exogenous.iter().map(symbol).collect(),
        parameters: parameters.map(|(it, &value)| Symbol { value, ..symbol(it) }).collect(),
    }
}
