//! What `compare` prints.

use anyhow::{Context, Result};
use midlun_scenario::{Engine, Error, FLAT, Scenario, Settings, catalogue};

use crate::files;
use crate::streams::{remark, warn};
use crate::table::{Cell, Table};

/// With no `models` it takes the catalogue's, and passes over those that lack a shock.
pub(crate) fn peaks(models: &[String], scenario: &Scenario, variables: &[String]) -> Result<Table> {
    let mut engines: Vec<Engine> =
        models.iter().map(|it| files::engine(it)).collect::<Result<_, _>>()?;
    if engines.is_empty() {
        engines = catalogue::load_all()?.into_iter().map(Engine::new).collect();
        engines.retain(|engine| !engine.menu().is_variant);
        require_one(&engines, |engine| engine.menu().resolve(scenario).map(drop))?;
        let fits =
            |engine: &Engine| engine.menu().resolve(scenario).inspect_err(|it| remark(it)).is_ok();
        engines.retain(fits);
    }
    for variable in variables {
        require_one(&engines, |engine| engine.menu().variable(variable).map(drop))?;
    }

    let mut table = Table::new(&["model", "variable", "peak", "quarter", "unit"]);
    for engine in &mut engines {
        let id = engine.menu().id.clone();
        let run = engine.run(scenario, Settings::default()).with_context(|| format!("in {id}"))?;
        let (own, lacking): (Vec<String>, Vec<String>) =
            variables.iter().cloned().partition(|name| engine.menu().variable(name).is_ok());
        lacking.iter().for_each(|name| remark(format!("`{id}` has no `{name}`")));
        engine.menu().caveat.iter().for_each(|caveat| remark(format!("{id}: {caveat}")));
        let outcome = run.outcome(&own)?;
        outcome.warnings.iter().for_each(|warning| warn(format!("{id}: {warning}")));
        for series in &outcome.series {
            let (quarter, peak) = series.largest();
            let quarter = if peak.abs() > FLAT { Cell::Count(quarter) } else { Cell::text("") };
            let unit = Cell::Text(series.unit.words().to_string());
            table.rows.push(vec![
                Cell::text(&id),
                Cell::text(&series.name),
                Cell::Number(peak, 3),
                quarter,
                unit,
            ]);
        }
    }
    Ok(table)
}

/// Fails as the first engine does, unless one of them passes `test`.
fn require_one(
    engines: &[Engine],
    test: impl Fn(&Engine) -> Result<(), Error>,
) -> Result<(), Error> {
    engines
        .iter()
        .map(test)
        .reduce(|first, next| if next.is_ok() { next } else { first })
        .unwrap_or(Ok(()))
}
