//! The directions of a diagram's curves, at a scenario's parameters.
//!
//! With the weights u and v on the two axes, the loss is u x² + v y². A curve with the direction
//! (a, b) touches one of its ellipses where u x a + v y b = 0. So the best response to that curve is the
//! line through the baseline with the direction (v b, −u a).

use std::rc::Rc;

use midlun_api::{
    Curve, CurvePanel, Curves, Policy, Regime, Result, Scenario, Shock, SlopeOrigin, Unit,
};
use midlun_i18n::Phrase;

use super::simulator::{Settings, Simulator};
use crate::model::{CalibratedModel, DeclaredPanel, DeclaredSlope};

/// A rate that is within so many points of its floor is on it.
const AT_FLOOR: f64 = 1e-6;

/// The curves of the diagram with this name, or else of the model's first.
pub(crate) fn curves(
    simulator: &mut Simulator,
    scenario: &Scenario,
    diagram: Option<&str>,
) -> Result<Curves> {
    let definition = Rc::clone(&simulator.definition);
    let diagram = definition.model_info.curve_diagram_index(diagram)?;
    let (scenario, calibrated) = simulator.prepare(scenario)?;
    let declared = definition.curve_panels[diagram].iter();
    let panels = declared.map(|it| panel(simulator, &calibrated, &scenario, it));
    Ok(Curves { diagram, panels: panels.collect::<Result<_>>()? })
}

fn panel(
    simulator: &mut Simulator,
    calibrated: &CalibratedModel,
    scenario: &Scenario,
    declared: &DeclaredPanel,
) -> Result<CurvePanel> {
    let (model_info, variables) = (&calibrated.definition.model_info, declared.variables.clone());
    let value = |formula: &str| -> Result<f64> {
        Ok(calibrated.model.at_baseline(&calibrated.formula(formula)?))
    };
    // A bank that minimises the scenario's loss has that loss's weights, and not its rule's.
    let chosen = model_info.loss_weights(&scenario.policy);
    let chosen = variables
        .each_ref()
        .map(|name| chosen.iter().find(|(term, _)| term == name).map_or(0.0, |(_, it)| *it));
    let loss_weights = match &declared.loss {
        None => None,
        Some(_) if scenario.policy.regime != Regime::Rule && chosen != [0.0; 2] => Some(chosen),
        Some(weight) => Some([value(weight)?, 1.0]),
    };

    let mut curves: Vec<Curve> = Vec::new();
    for curve in &declared.curves {
        let (step, origin) = match curve.slope {
            DeclaredSlope::Formula(ref slope) => (step_along(value(slope)?), SlopeOrigin::Formula),
            DeclaredSlope::Traced { ref shock, quarters } => {
                let mut shocked = scenario.clone().with_horizon(quarters);
                shocked.shocks = vec![Shock { quarters: Some(quarters), ..Shock::named(shock) }];
                shocked.policy = Policy::default();
                let solved = simulator.solve(&shocked, Settings::DRAFT)?;
                let [across, up] = variables.each_ref().map(|name| solved.series(name));
                ([across?, up?].map(|it| it.values[quarters - 1]), SlopeOrigin::Traced(quarters))
            }
            DeclaredSlope::BestResponseTo(other) => {
                let ([a, b], [u, v]) = (curves[other].direction, loss_weights.unwrap_or_default());
                ([v * b, -u * a], SlopeOrigin::BestResponse)
            }
        };
        let at_floor = match (&curve.slope_at_floor, scenario.policy.floor) {
            (Some(slope), Some(floor)) => {
                let quarters = quarters_at_floor(simulator, scenario, floor)?;
                Some((direction(step_along(value(slope)?))?, quarters))
            }
            _ => None,
        };
        let (name, label, direction) = (curve.name.clone(), curve.label.clone(), direction(step)?);
        curves.push(Curve { name, label, colour: curve.colour, direction, origin, at_floor });
    }

    let level = |name: &String| {
        let measure = &calibrated.measures[model_info.variable_index(name).ok()?];
        let has_level = declared.is_in_levels && measure.unit == Unit::Points;
        if has_level { Some(measure.baseline / measure.per_unit) } else { None }
    };
    Ok(CurvePanel { levels: variables.each_ref().map(level), variables, curves, loss_weights })
}

/// An infinite slope is that of an upright curve.
fn step_along(slope: f64) -> [f64; 2] {
    if slope.is_infinite() { [0.0, 1.0] } else { [1.0, slope] }
}

/// The step with a length of 1.
fn direction([across, up]: [f64; 2]) -> Result<[f64; 2]> {
    match across.hypot(up) {
        length if length.is_normal() => Ok([across / length, up / length]),
        _ => Err(Phrase::new("no-curves.still").into()),
    }
}

fn quarters_at_floor(
    simulator: &mut Simulator,
    scenario: &Scenario,
    floor: f64,
) -> Result<Vec<usize>> {
    let Some(rule) = simulator.definition.model_info.policy_rule.clone() else {
        return Ok(Vec::new());
    };
    let rates = simulator.solve(scenario, Settings::DRAFT)?.series(&rule.rate)?.values;
    Ok((1..)
        .zip(rates)
        .filter(|(_, rate)| *rate < floor + AT_FLOOR)
        .map(|(quarter, _)| quarter)
        .collect())
}
