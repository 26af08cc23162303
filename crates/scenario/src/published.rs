//! The figures that a model's authors published, beside what Midlun computes for them.

use crate::card::{Figure, Reading};
use crate::engine::{Engine, Run, Settings};
use crate::error::Result;
use crate::outcome::highest_by;
use crate::scenario::{Scenario, Shock};

#[derive(Clone, Debug)]
pub struct Comparison {
    pub figure: Figure,
    pub value: f64,
    pub quarter: usize,
    /// Whether the value and its quarter are both within what the card allows.
    pub agrees: bool,
}

impl Engine {
    /// Computes every published figure in the card, at the model's own parameter values.
    pub fn compare_with_paper(&mut self) -> Result<Vec<Comparison>> {
        let figures: Vec<Figure> = self.definition().card.figures().cloned().collect();
        let mut comparisons = Vec::new();
        for figures in figures.chunk_by(|one, next| one.shock == next.shock) {
            let run = self.run_alone(&figures[0].shock)?;
            for figure in figures {
                let (quarter, mut value) = figure.read_in(&run)?;
                if let Some(other) = &figure.over {
                    let ratio = value / figure.read_in(&self.run_alone(other)?)?.1;
                    value = if ratio.is_finite() { ratio } else { 0.0 };
                }
                let agrees = (figure.between[0]..=figure.between[1]).contains(&value)
                    && figure
                        .quarters
                        .is_none_or(|[first, last]| (first..=last).contains(&quarter));
                comparisons.push(Comparison { figure: figure.clone(), value, quarter, agrees });
            }
        }
        Ok(comparisons)
    }

    fn run_alone(&mut self, shock: &str) -> Result<Run> {
        self.run(&Scenario::new(&self.menu().id, vec![Shock::named(shock)]), Settings::default())
    }
}

impl Figure {
    /// Its quarter and its value.
    fn read_in(&self, run: &Run) -> Result<(usize, f64)> {
        let values = run.series(&self.variable)?.values;
        Ok(match self.read {
            Reading::Impact => (1, values[0]),
            Reading::Last => (values.len(), values[values.len() - 1]),
            Reading::Peak => highest_by(&values, |value| value),
            Reading::Trough => highest_by(&values, |value| -value),
            Reading::Largest => highest_by(&values, f64::abs),
            Reading::Spell => {
                let kept = (1..).zip(&values).take_while(|(_, it)| *it * values[0] > 0.0);
                kept.last().map_or((1, 0.0), |(quarter, value)| (quarter, *value))
            }
        })
    }
}
