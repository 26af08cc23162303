//! What `list`, `check` and `fit` print.

use std::collections::BTreeMap;

use anyhow::Result;
use midlun_scenario::{Engine, Error, Fitted, Origin, Stability, Statistic, catalogue};

use crate::streams::remark;
use crate::table::{Cell, Table};

pub(crate) fn models() -> Result<Table> {
    let mut table = Table::new(&["model", "title", "summary"]);
    for definition in catalogue::load_all()? {
        let menu = definition.menu();
        table.rows.push([&*menu.id, &menu.title, &menu.summary].map(Cell::text).into());
    }
    Ok(table)
}

pub(crate) fn menu(engine: &Engine) -> Result<Table> {
    let mut table = Table::new(&["kind", "name", "default", "quarters", "unit", "label"]);
    let mut add = |kind: &str, name: &str, numbers: [Cell; 2], unit: &str, label: &str| {
        let names = [kind, name].map(Cell::text).into_iter();
        table.rows.push(names.chain(numbers).chain([unit, label].map(Cell::text)).collect());
    };
    let none = || Cell::text("");
    for shock in &engine.menu().shocks {
        let numbers = [Cell::Number(shock.size, 4), Cell::Count(shock.quarters)];
        add("shock", &shock.name, numbers, &shock.unit.words().to_string(), &shock.label);
    }
    for variable in &engine.menu().variables {
        add(
            "variable",
            &variable.name,
            [none(), none()],
            &variable.unit.words().to_string(),
            &variable.label,
        );
    }
    for (name, value) in engine.economy(&BTreeMap::new())?.parameters() {
        let label = engine.menu().dial(name).map_or("", |dial| &dial.label);
        let origin = engine.definition().origin(name).map_or("", Origin::name);
        add("parameter", name, [Cell::Number(value, 4), none()], origin, label);
    }
    for channel in &engine.menu().channels {
        add("channel", &channel.name, [none(), none()], "", &channel.label);
    }
    Ok(table)
}

/// The table, and the verdict as an error if the model has not one stable solution.
pub(crate) fn check(
    engine: &mut Engine,
    set: &BTreeMap<String, f64>,
) -> Result<(Table, Option<Error>)> {
    let mut table = Table::new(&["kind", "name", "value", "note"]);
    let mut add = |kind: &str, name: &str, value: Cell, note: &str| {
        table.rows.push(vec![Cell::text(kind), Cell::text(name), value, Cell::text(note)]);
    };
    let economy = engine.economy(set)?;
    economy.doubt().iter().for_each(remark);
    for (name, level) in economy.steady_state() {
        add("steady-state", name, Cell::Number(level, 6), &engine.menu().variable(name)?.label);
    }
    let (lag, lead) = economy.reach();
    add("model", "equations", Cell::Count(economy.steady_state().count()), "");
    add("model", "longest-lag", Cell::Count(lag), "");
    add("model", "longest-lead", Cell::Count(lead), "");
    let residual = Cell::Number(economy.largest_residual(), 6);
    add("model", "largest-residual", residual, "The steady state satisfies every equation");

    let stability = economy.stability()?;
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
    for comparison in engine.compare_with_paper()? {
        let (figure, quarter) = (&comparison.figure, comparison.quarter);
        let verdict = if comparison.agrees { "Agrees with" } else { "DIFFERS from" };
        let note = format!(
            "In quarter {quarter}. {verdict} section {}: {}",
            figure.section, figure.printed
        );
        let name = format!("{}:{}", figure.shock, figure.variable);
        add("published", &name, Cell::Number(comparison.value, 6), &note);
    }
    for table in engine.compare_tables()? {
        for row in &table.rows {
            for (at, cell) in row.cells.iter().enumerate() {
                let column = match table.statistic {
                    Statistic::Sd => "sd",
                    Statistic::Autocorrelation => "autocorr1",
                    Statistic::Shares => &engine.menu().groups[at].name,
                    Statistic::Share => &format!("share{}", row.horizon.unwrap_or_default()),
                    Statistic::Means => "mean",
                };
                let verdict = if cell.agrees { "Agrees with" } else { "DIFFERS from" };
                let left_out = table
                    .without
                    .filter(|&left| left != at)
                    .map(|left| &engine.menu().groups[left].name);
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
    Ok(())
}

pub(crate) fn fit(fitted: &[Fitted]) -> Table {
    let mut table = Table::new(&["parameter", "estimate", "se", "in_model"]);
    for row in fitted {
        let numbers =
            [Some(row.estimate), row.standard_error, row.in_model].map(|it| Cell::maybe(it, 6));
        table.rows.push([Cell::text(&row.name)].into_iter().chain(numbers).collect());
    }
    table
}
