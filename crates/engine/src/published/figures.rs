//! The responses that a model's authors published, beside what Midlun computes for them.

use std::rc::Rc;

use midlun_api::{PaperComparison, PaperDifference, Result, Scenario, Shock, highest_by};

use crate::model::{FigureStatistic, ModelDefinition, PublishedFigure};
use crate::simulate::{Settings, Simulator, SolvedScenario};

pub(crate) fn compare_figures(simulator: &mut Simulator) -> Result<Vec<PaperComparison>> {
    let definition = Rc::clone(&simulator.definition);
    let mut solve = |shock: &str, size: Option<f64>| {
        let shocks = vec![Shock { size, ..Shock::named(shock) }];
        simulator.solve(&Scenario::new(&definition.model_info.id, shocks), Settings::default())
    };
    let figures: Vec<&PublishedFigure> = definition.card.figures().collect();
    let mut comparisons = Vec::new();
    for of_one_shock in figures.chunk_by(|a, b| (&a.shock, a.size) == (&b.shock, b.size)) {
        let solved = solve(&of_one_shock[0].shock, of_one_shock[0].size)?;
        for &figure in of_one_shock {
            let (quarter, mut value) = read_figure(figure, &solved)?;
            if let Some(other) = &figure.over {
                let ratio = value / read_figure(figure, &solve(other, figure.size)?)?.1;
                value = if ratio.is_finite() { ratio } else { 0.0 };
            }
            let agrees = (figure.between[0]..=figure.between[1]).contains(&value)
                && figure.quarters.is_none_or(|[first, last]| (first..=last).contains(&quarter));
            comparisons.push(PaperComparison {
                shock: figure.shock.clone(),
                shock_size: figure.size,
                variable: figure.variable.clone(),
                section: figure.section.clone(),
                printed: figure.printed.clone(),
                value,
                quarter,
                is_size: figure.is_size(),
                is_spell: matches!(figure.read, FigureStatistic::Spell),
                is_ratio: figure.over.is_some(),
                agrees,
                difference: figure.difference.clone(),
            });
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
