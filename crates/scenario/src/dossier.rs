//! All that the Models screen says of a model, beyond its menu.

use std::collections::BTreeMap;

use midlun_modfile::Declared;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::card::Reading;
use crate::engine::Engine;
use crate::error::Result;
use crate::origin::Origin;
use crate::published::Comparison;
use crate::tables::CheckedTable;
use crate::wiring;

/// Numbers, names and operations in all the equations that are typeset. One may have a tenth.
const MAX_TYPESET: usize = 20_000;
/// Characters of an equation's text.
const PRINTED: usize = 200;

/// What takes no solving: the model in words, and its equations and symbols as MathML.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Formulae {
    pub purpose: Option<String>,
    pub departures: Vec<String>,
    pub equations: Vec<Typeset>,
    pub variables: Vec<Legend>,
    pub exogenous: Vec<Legend>,
    pub parameters: Vec<Legend>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Typeset {
    /// The paper's.
    pub number: Option<String>,
    pub title: String,
    /// The equation, and then each local variable that it uses. None once the model's equations have grown too long to typeset.
    pub math: Vec<String>,
    /// What a link calls it.
    pub handle: String,
    /// Its beginning, as it would be typed.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Legend {
    pub name: String,
    pub math: String,
    pub label: Option<String>,
    /// A parameter's.
    pub value: Option<f64>,
    pub origin: Option<Origin>,
}

/// What is computed on the spot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dossier {
    /// `None` also where nobody looks ahead, and there are no paths to choose among.
    pub verdict: Option<Phrase>,
    pub findings: Vec<Finding>,
    pub tables: Vec<CheckedTable>,
}

/// A published response, beside Midlun's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub shock: String,
    pub variable: String,
    pub section: String,
    pub printed: String,
    pub value: f64,
    pub quarter: usize,
    /// Whether the quarter is the last of a spell, and its value beside the point.
    pub is_spell: bool,
    /// Whether the value is a multiple of another shock's.
    pub is_ratio: bool,
    pub agrees: bool,
    pub difference: Option<String>,
}

impl Engine {
    pub fn formulae(&self) -> Result<Formulae> {
        let (definition, menu) = (self.definition(), self.menu());
        let (file, mut typeset_so_far) = (&definition.file, 0);
        let typeset = |(at, handle): (usize, String)| {
            let tag = |key: &str| file.equations[at].tag(key);
            let labelled = |name: &str| {
                menu.variables
                    .iter()
                    .find(|it| it.name == name)
                    .or_else(|| menu.variables.iter().find(|it| it.name.eq_ignore_ascii_case(name)))
            };
            let named = tag("name").map(|name| labelled(name).map_or(name, |it| &it.label));
            let title = tag("title").or(named).unwrap_or_default().to_owned();
            let size = file.typeset_size(at);
            typeset_so_far += size.min(MAX_TYPESET / 10);
            let fits = size <= MAX_TYPESET / 10 && typeset_so_far <= MAX_TYPESET;
            let text = file.print(at).chars().take(PRINTED).collect();
            let math = if fits { file.mathml(at) } else { Vec::new() };
            Typeset { number: tag("number").map(str::to_owned), title, math, handle, text }
        };
        let legend = |declared: &Declared| Legend {
            name: declared.name.clone(),
            math: file.symbol_mathml(&declared.name).unwrap_or_default(),
            label: menu
                .dial(&declared.name)
                .map(|it| it.label.clone())
                .or(declared.long_name.clone()),
            value: None,
            origin: Origin::of(declared),
        };
        let parameters = file.parameters.iter().zip(&definition.values.parameters);
        Ok(Formulae {
            purpose: definition.card.purpose.clone(),
            departures: definition.card.departures.clone().unwrap_or_default(),
            equations: wiring::handles(file).into_iter().enumerate().map(typeset).collect(),
            variables: file.endogenous.iter().map(legend).collect(),
            exogenous: file.exogenous.iter().map(legend).collect(),
            parameters: parameters.map(|(it, &value)| Legend { value, ..legend(it) }).collect(),
        })
    }

    pub fn dossier(&mut self) -> Result<Dossier> {
        let finding = |Comparison { figure, value, quarter, agrees }: Comparison| Finding {
            is_spell: matches!(figure.read, Reading::Spell),
            is_ratio: figure.over.is_some(),
            shock: figure.shock,
            variable: figure.variable,
            section: figure.section,
            printed: figure.printed,
            value,
            quarter,
            agrees,
            difference: figure.difference,
        };
        Ok(Dossier {
            verdict: self
                .economy(&BTreeMap::new())?
                .stability()?
                .filter(|it| it.needed > 0 || !it.is_unique)
                .map(|it| it.explanation),
            findings: self.compare_with_paper()?.into_iter().map(finding).collect(),
            tables: self.compare_tables()?,
        })
    }
}
