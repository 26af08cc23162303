//! The responses that a model's authors published, beside what Midlun computes for them.

use std::rc::Rc;

use midlun_api::{PaperDifference, Result, Scenario, Shock, highest_by};

use crate::model::{FigureStatistic, ModelDefinition, PublishedFigure};
use crate::simulate::{Settings, Simulator, SolvedScenario};

/// A published figure, and the value and quarter that Midlun finds for it.
#[derive(Clone, Debug)]
pub struct FigureComparison {
    pub figure: PublishedFigure,
    pub value: f64,
    pub quarter: usize,
    /// Whether the value and its quarter are both within what the card allows.
    pub agrees: bool,
}

pub(crate) fn compare_figures(simulator: &mut Simulator) -> Result<Vec<FigureComparison>> {
    let definition = Rc::clone(&simulator.definition);
    let mut solve = |shock: &str| {
        let scenario = Scenario::new(&definition.model_info.id, vec![Shock::named(shock)]);
        simulator.solve(&scenario, Settings::default())
    };
    let figures: Vec<&PublishedFigure> = definition.card.figures().collect();
    let mut comparisons = Vec::new();
    for of_one_shock in figures.chunk_by(|one, next| one.shock == next.shock) {
        let solved = solve(&of_one_shock[0].shock)?;
        for &figure in of_one_shock {
            let (quarter, mut value) = read_figure(figure, &solved)?;
            if let Some(other) = &figure.over {
                let ratio = value / read_figure(figure, &solve(other)?)?.1;
                value = if ratio.is_finite() { ratio } else { 0.0 };
            }
            let agrees = (figure.between[0]..=figure.between[1]).contains(&value)
                && figure.quarters.is_none_or(|[first, last]| (first..=last).contains(&quarter));
            comparisons.push(FigureComparison { figure: figure.clone(), value, quarter, agrees });
        }
    }
    Ok(comparisons)
}

/// What the card says about published figures that the model does not reproduce, for the scenario's
/// shocks and the variables with these canonical names.
pub(crate) fn known_differences(
    solved: &SolvedScenario,
    variables: &[String],
) -> Vec<PaperDifference> {
    // The paper's figures are for the whole model, at the paper's own estimates.
    if !solved.scenario.off.is_empty() || solved.scenario.estimates.is_some() {
        return Vec::new();
    }
    let ModelDefinition { card, model_info, .. } = &*solved.calibrated.definition;
    let is_shown = |figure: &&PublishedFigure| {
        solved.shocks.iter().any(|it| model_info.shocks[it.shock].name == figure.shock)
            && variables.contains(&figure.variable)
    };
    let difference = |figure: &PublishedFigure| {
        let id = format!("difference-{}-{}-{}", model_info.id, figure.shock, figure.variable);
        Some(PaperDifference { id, text: figure.difference.clone()? })
    };
    card.figures().filter(is_shown).filter_map(difference).collect()
}

/// The figure's quarter and its value.
fn read_figure(figure: &PublishedFigure, solved: &SolvedScenario) -> Result<(usize, f64)> {
    let values = solved.series(&figure.variable)?.values;
    Ok(match figure.read {
        FigureStatistic::Impact => (1, values[0]),
        FigureStatistic::Last => (values.len(), values[values.len() - 1]),
        FigureStatistic::Peak => highest_by(&values, |value| value),
        FigureStatistic::Trough => highest_by(&values, |value| -value),
        FigureStatistic::Largest => highest_by(&values, f64::abs),
        FigureStatistic::Spell => {
            let same_sign = (1..).zip(&values).take_while(|(_, it)| *it * values[0] > 0.0);
            same_sign.last().map_or((1, 0.0), |(quarter, value)| (quarter, *value))
        }
    })
}
