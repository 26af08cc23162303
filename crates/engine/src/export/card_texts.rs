//! Gives each text of a model the id by which a language translates it. docs/words.md lists the ids.

use std::collections::BTreeMap;

use midlun_api::{ModelInfo, VariableKind};

use crate::model::ModelDefinition;

/// Every label and note of the model that a reader may see, with its message id.
pub fn card_texts(model: &ModelDefinition) -> Vec<(String, String)> {
    let mut texts = Texts { model: &model.model_info().id, all: Vec::new() };
    add_model_info(&mut texts, model.model_info());
    add_notes(&mut texts, model);
    add_equations(&mut texts, model);
    add_estimation(&mut texts, model);
    texts.all
}

struct Texts<'a> {
    model: &'a str,
    all: Vec<(String, String)>,
}

impl Texts<'_> {
    /// Adds `text`, if there is any, under the id that is made of `parts`.
    fn add<'a>(&mut self, parts: &[&str], text: impl Into<Option<&'a String>>) {
        let Some(text) = text.into().filter(|text| !text.is_empty()) else { return };
        let id = format!("text-{}-{}", self.model, parts.join("-"));
        let id = id.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', "-");
        self.all.push((id, text.clone()));
    }
}

fn add_model_info(texts: &mut Texts, info: &ModelInfo) {
    texts.add(&["title"], &info.title);
    texts.add(&["summary"], &info.summary);
    texts.add(&["source"], &info.source);
    texts.add(&["caveat"], &info.caveat);
    // The variables of the file itself are among its symbols.
    let is_named = |kind| matches!(kind, VariableKind::Main | VariableKind::Alias);
    for variable in info.variables.iter().filter(|variable| is_named(variable.kind)) {
        texts.add(&["variable", &variable.name], &variable.label);
        texts.add(&["variable", &variable.name, "gloss"], &variable.gloss);
    }
    for shock in &info.shocks {
        texts.add(&["shock", &shock.name], &shock.label);
        texts.add(&["shock", &shock.name, "about"], &shock.about);
    }
    for missing in &info.missing_shocks {
        texts.add(&["lacks", &missing.shock], &missing.why);
    }
    for channel in info.channels.iter().chain(info.var.iter().flat_map(|var| &var.forces)) {
        texts.add(&["channel", &channel.name], &channel.label);
        texts.add(&["channel", &channel.name, "about"], &channel.about);
    }
    for slider in &info.sliders {
        texts.add(&["parameter", &slider.name], &slider.label);
        texts.add(&["parameter", &slider.name, "about"], &slider.about);
        texts.add(&["parameter", &slider.name, "heading"], &slider.heading);
    }
    for group in &info.groups {
        texts.add(&["group", &group.name], &group.label);
    }
}

/// What the card says about the model and its paper.
fn add_notes(texts: &mut Texts, model: &ModelDefinition) {
    let card = &model.card;
    texts.add(&["purpose"], &card.purpose);
    for (number, departure) in (1_usize..).zip(card.departures.iter().flatten()) {
        texts.add(&["departure", &number.to_string()], departure);
    }
    for (shock, mechanism) in model.model_info().shocks.iter().zip(&model.mechanisms) {
        texts.add(&["shock", &shock.name, "caveat"], &mechanism.caveat);
    }
    for (diagram, panels) in model.model_info().curve_diagrams.iter().zip(&model.curve_panels) {
        if let Some([label, about]) = &diagram.texts {
            texts.add(&["diagram", &diagram.name], label);
            texts.add(&["diagram", &diagram.name, "about"], about);
        }
        for curve in panels.iter().flat_map(|panel| &panel.curves) {
            texts.add(&["diagram", &diagram.name, "curve", &curve.name], &curve.label);
        }
    }
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for figure in card.figures() {
        let read = format!("{:?}", figure.read).to_lowercase();
        let mut id = ["published", &figure.shock, &figure.variable, &read].join("-");
        // A paper may report both the size and the timing of one reading.
        let count = counts.entry(id.clone()).and_modify(|count| *count += 1).or_insert(1);
        if *count > 1 {
            id = format!("{id}-{count}");
        }
        texts.add(&[&id], &figure.printed);
        texts.add(&[&id, "difference"], &figure.difference);
    }
    for (number, table) in (1_usize..).zip(card.tables.iter().flatten()) {
        texts.add(&["table", &number.to_string()], table.title.get_ref());
        texts.add(&["table", &number.to_string(), "note"], &table.note);
    }
}

fn add_equations(texts: &mut Texts, model: &ModelDefinition) {
    let file = &model.file;
    for symbol in file.endogenous.iter().chain(&file.exogenous).chain(&file.parameters) {
        texts.add(&["symbol", &symbol.name], &symbol.long_name);
    }
    for equation in &file.equations {
        let Some(tag) = equation.tag("name").or(equation.tag("number")) else { continue };
        let title = equation.tag("title").or(equation.tag("name"));
        texts.add(&["equation", tag], &title.map(str::to_owned));
    }
}

fn add_estimation(texts: &mut Texts, model: &ModelDefinition) {
    let Some(plan) = &model.plan else { return };
    for (name, label) in &plan.columns {
        texts.add(&["column", name], label);
    }
    for observable in &plan.observables {
        texts.add(&["observable", &observable.name], &observable.label);
    }
    for parameter in &plan.parameters {
        texts.add(&["prior", &parameter.name], &parameter.label);
        texts.add(&["prior", &parameter.name, "heading"], &parameter.heading);
    }
}
