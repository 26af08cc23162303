//! A diagram of curves that a model's card declares, such as aggregate demand and supply.

use std::collections::BTreeMap;

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use super::ModelInfo;
use crate::diagnostic::{Result, find};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurveDiagram {
    pub name: String,
    /// The label and the explanation. A diagram from a card's short `curves` table has none, and the
    /// page has words of its own for it.
    pub texts: Option<[String; 2]>,
    /// The parameters that the Lab sets when the diagram is chosen.
    pub set: BTreeMap<String, f64>,
    /// The variables on its axes, each once.
    pub variables: Vec<String>,
}

impl CurveDiagram {
    pub fn label_in(&self, words: &Words) -> String {
        self.texts.as_ref().map_or_else(|| words.get("curves"), |[label, _]| words.card(label))
    }

    pub fn about_in(&self, words: &Words) -> String {
        let own = self.texts.as_ref().map(|[_, about]| words.card(about));
        own.unwrap_or_else(|| words.get("curves.about"))
    }
}

impl ModelInfo {
    /// The index of the diagram called `typed`, or with `None` of the first.
    pub fn curve_diagram_index(&self, typed: Option<&str>) -> Result<usize> {
        match typed {
            _ if self.curve_diagrams.is_empty() => {
                Err(self.named_in(Phrase::new("no-curves")).into())
            }
            Some(typed) => find("diagram", typed, self.curve_diagrams.iter().map(|it| &*it.name)),
            None => Ok(0),
        }
    }
}
