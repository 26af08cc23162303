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
    /// The equation, and then each local variable that it uses.
    pub math: Vec<String>,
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
        let (file, economy) = (&definition.file, self.economy(&BTreeMap::new())?);
        let typeset = |at: usize| {
            let tag = |key: &str| file.equations[at].tag(key);
            let named = tag("name").map(|name| menu.variable(name).map_or(name, |it| &it.label));
            let title = tag("title").or(named).unwrap_or_default().to_owned();
            Typeset { number: tag("number").map(str::to_owned), title, math: file.mathml(at) }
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
        let parameters = file.parameters.iter().zip(&economy.values.parameters);
        Ok(Formulae {
            purpose: definition.card.purpose.clone(),
            departures: definition.card.departures.clone().unwrap_or_default(),
            equations: (0..file.equations.len()).map(typeset).collect(),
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
