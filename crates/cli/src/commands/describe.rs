//! `midlun list`, `check` and `fit`: tables that describe a model.

use std::collections::BTreeMap;

use anyhow::Result;
use midlun_api::estimation::FittedCoefficient;
use midlun_api::{Agreement, Diagnostic, PaperComparison, ParameterOrigin, Statistic};
use midlun_engine::{Engine, Stability, catalogue};

use crate::output::streams::note;
use crate::output::table::{Cell, Table};

pub(crate) fn models() -> Result<Table> {
    let mut table = Table::new(&["model", "title", "summary"]);
    for definition in catalogue::load_all()? {
        let model_info = definition.model_info();
        table
            .rows
            .push([&*model_info.id, &model_info.title, &model_info.summary].map(Cell::text).into());
    }
    Ok(table)
}

pub(crate) fn model_info(engine: &Engine) -> Result<Table> {
    let mut table = Table::new(&["kind", "name", "default", "quarters", "unit", "label"]);
    let mut add = |kind: &str, name: &str, numbers: [Cell; 2], unit: &str, label: &str| {
        let names = [kind, name].map(Cell::text).into_iter();
        table.rows.push(names.chain(numbers).chain([unit, label].map(Cell::text)).collect());
    };
    let none = || Cell::text("");
    for shock in &engine.model_info().shocks {
        let numbers = [Cell::Number(shock.size, 4), Cell::Count(shock.quarters)];
        add("shock", &shock.name, numbers, &shock.unit.words().to_string(), &shock.label);
    }
    for variable in &engine.model_info().variables {
        add(
            "variable",
            &variable.name,
            [none(), none()],
            &variable.unit.words().to_string(),
            &variable.label,
        );
    }
    for (name, value) in engine.calibrate(&BTreeMap::new())?.parameters() {
        let label = engine.model_info().slider(name).map_or("", |slider| &slider.label);
        let origin = engine.definition().origin(name).map_or("", ParameterOrigin::name);
        add("parameter", name, [Cell::Number(value, 4), none()], origin, label);
    }
    for channel in &engine.model_info().channels {
        add("channel", &channel.name, [none(), none()], "", &channel.label);
    }
    Ok(table)
}

/// Returns the table, and an error as well unless the model has exactly one stable solution.
pub(crate) fn check(
    engine: &mut Engine,
    set: &BTreeMap<String, f64>,
) -> Result<(Table, Option<Diagnostic>)> {
    let mut table = Table::new(&["kind", "name", "value", "note"]);
    let mut add = |kind: &str, name: &str, value: Cell, note: &str| {
        table.rows.push(vec![Cell::text(kind), Cell::text(name), value, Cell::text(note)]);
    };
    let calibrated = engine.calibrate(set)?;
    calibrated.steady_state_note().iter().for_each(note);
    for (name, level) in calibrated.steady_state() {
        add(
            "steady-state",
            name,
            Cell::Number(level, 6),
            &engine.model_info().variable(name)?.label,
        );
    }
    if let Some(rule) = engine.definition().optimal_rule(set)? {
        rule.notes.iter().for_each(note);
        for (name, value) in &rule.coefficients {
            add("osr", name, Cell::Number(*value, 6), "A coefficient of the optimal simple rule");
        }
        add("model", "osr-loss", Cell::Number(rule.loss, 6), "The loss under that rule");
    }
    let (lag, lead) = calibrated.max_lag_and_lead();
    add("model", "equations", Cell::Count(calibrated.steady_state().count()), "");
    add("model", "longest-lag", Cell::Count(lag), "");
    add("model", "longest-lead", Cell::Count(lead), "");
    let residual = Cell::Number(calibrated.largest_residual(), 6);
    add("model", "largest-residual", residual, "The steady state satisfies every equation");

    let stability = calibrated.stability()?;
    match &stability {
        Some(stability) => roots(stability, &mut add),
        None => add(
            "model",
            "verdict",
            Cell::text("unknown"),
            "The model is too large for its roots to be found",
        ),
    }
    let fault = stability
        .filter(|it| !it.is_unique)
        .map(|it| engine.definition().at_model(it.explanation.into()));
    // The paper's figures are for the paper's parameters.
    if set.is_empty() && fault.is_none() {
        published(engine, &mut add)?;
    }
    Ok((table, fault))
}

/// Adds a row to the table of `check`: its kind, name, value and note.
type Add<'a> = &'a mut dyn FnMut(&str, &str, Cell, &str);

fn roots(stability: &Stability, add: Add) {
    for (place, root) in (1..).zip(&stability.roots) {
        let kind = match root {
            _ if root.is_unit() => "Unit root",
            _ if root.is_unstable() => "Unstable",
            _ => "Stable",
        };
        let imaginary = (root.imaginary.abs() >= 5e-7).then(|| format!("{:+.6}i", root.imaginary));
        let note = format!("{kind}: {:.6}{}", root.real, imaginary.unwrap_or_default());
        add("root", &place.to_string(), Cell::Number(root.modulus(), 6), &note);
    }
    let finite = stability.roots.iter().filter(|root| root.is_unstable()).count();
    let infinite = format!("Of which infinite: {}", stability.unstable.saturating_sub(finite));
    add("model", "unstable-roots", Cell::Count(stability.unstable), &infinite);
    add(
        "model",
        "forward-looking",
        Cell::Count(stability.needed),
        "A variable counts once for each quarter of its longest lead",
    );
    let mut explanation = stability.explanation.to_string();
    explanation.get_mut(..1).map(str::make_ascii_uppercase);
    add("model", "verdict", Cell::text(stability.verdict), &explanation);
}

fn published(engine: &mut Engine, add: Add) -> Result<()> {
    let (comparisons, tables) = (engine.compare_with_paper()?, engine.compare_tables()?);
    for comparison in &comparisons {
        let PaperComparison { shock, variable, section, printed, quarter, .. } = comparison;
        let mut when = format!("In quarter {quarter}");
        if let Some(size) = comparison.shock_size {
            when += &format!(", after a shock of {size}");
        }
        let verdict = if comparison.agrees { "Agrees with" } else { "DIFFERS from" };
        let kind = if comparison.is_size { "" } else { " (sign or timing only)" };
        let note = format!("{when}. {verdict} section {section}: {printed}{kind}");
        let name = format!("{shock}:{variable}");
        add("published", &name, Cell::Number(comparison.value, 6), &note);
    }
    for table in &tables {
        for row in &table.rows {
            for (at, cell) in row.cells.iter().enumerate() {
                let column = match table.statistic {
                    Statistic::Sd => "sd",
                    Statistic::Autocorrelation => "autocorr1",
                    Statistic::Shares => &engine.model_info().groups[at].name,
                    Statistic::Share => &format!("share{}", row.horizon.unwrap_or_default()),
                    Statistic::Means => "mean",
                };
                let verdict = if cell.agrees { "Agrees with" } else { "DIFFERS from" };
                let left_out = table
                    .without
                    .filter(|&left| left != at)
                    .map(|left| &engine.model_info().groups[left].name);
                let rescaled =
                    left_out.map(|name| format!(", with both rescaled to leave out `{name}`"));
                let note = format!(
                    "{verdict} {}: {:.2}{}",
                    table.title,
                    cell.printed,
                    rescaled.unwrap_or_default()
                );
                add(
                    "published",
                    &format!("{column}:{}", row.variable),
                    Cell::maybe(cell.value, 6),
                    &note,
                );
            }
        }
    }
    let Agreement { sizes, signs } = Agreement::of(&comparisons, &tables);
    for (name, tally, what) in
        [("sizes-agreeing", sizes, "sizes"), ("signs-agreeing", signs, "signs and timings")]
    {
        if tally.count > 0 {
            let note = format!("Published {what}: {} of {} agree", tally.agreeing, tally.count);
            add("model", name, Cell::Count(tally.agreeing), &note);
        }
    }
    Ok(())
}

pub(crate) fn fit(fitted: &[FittedCoefficient]) -> Table {
    let mut table = Table::new(&["parameter", "estimate", "se", "in_model"]);
    for row in fitted {
        let numbers =
            [Some(row.estimate), row.standard_error, row.in_model].map(|it| Cell::maybe(it, 6));
        table.rows.push([Cell::text(&row.name)].into_iter().chain(numbers).collect());
    }
    table
}
