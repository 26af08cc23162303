//! `midlun compare`: each variable's largest response in several models.

use anyhow::{Context, Result};
use midlun_api::{Diagnostic, FLAT, ModelInfo, Scenario};
use midlun_engine::{Engine, Settings, catalogue};

use crate::input::files;
use crate::output::streams::{note, warn};
use crate::output::table::{Cell, Table};

/// With no `models`, every built-in model that has the shocks is compared.
pub(crate) fn peaks(models: &[String], scenario: &Scenario, variables: &[String]) -> Result<Table> {
    let mut engines: Vec<Engine> =
        models.iter().map(|it| files::engine(it)).collect::<Result<_, _>>()?;
    if engines.is_empty() {
        engines = catalogue::load_all()?.into_iter().map(Engine::new).collect();
        engines.retain(|engine| engine.model_info().is_compared);
        require_one(&engines, |engine| engine.model_info().resolve(scenario).map(drop))?;
        let fits = |engine: &Engine| {
            engine.model_info().resolve(scenario).inspect_err(|it| note(it)).is_ok()
        };
        engines.retain(fits);
    }
    for variable in variables {
        require_one(&engines, |engine| engine.model_info().variable(variable).map(drop))?;
    }

    warn_of_unshared_names(&engines, scenario, variables);

    let mut table = Table::new(&["model", "variable", "peak", "quarter", "unit"]);
    for engine in &mut engines {
        let id = engine.model_info().id.clone();
        let run = engine.run(scenario, Settings::default()).with_context(|| format!("in {id}"))?;
        let (own, lacking): (Vec<String>, Vec<String>) =
            variables.iter().cloned().partition(|name| engine.model_info().variable(name).is_ok());
        lacking.iter().for_each(|name| note(format!("`{id}` has no `{name}`")));
        engine.model_info().caveat.iter().for_each(|caveat| note(format!("{id}: {caveat}")));
        let outcome = run.compared_outcome(&own)?;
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

/// A name that two models share by chance may stand for different things, whose rows would still look
/// comparable.
fn warn_of_unshared_names(engines: &[Engine], scenario: &Scenario, variables: &[String]) {
    /// A name as a model spells it, and its label there.
    type Lookup<'a> = &'a dyn Fn(&ModelInfo) -> Option<(&str, &str)>;
    let check = |typed: &str, lookup: Lookup, shares: fn(&ModelInfo, &ModelInfo, &str) -> bool| {
        let models = engines.iter().map(Engine::model_info);
        let found = Vec::from_iter(models.filter_map(|model| Some((model, lookup(model)?))));
        let [(first, (name, _)), rest @ ..] = &found[..] else { return };
        if rest.iter().any(|(other, _)| !shares(first, other, name)) {
            let meanings =
                found.iter().map(|(model, (_, label))| format!("\"{label}\" in {}", model.id));
            let meanings = Vec::from_iter(meanings).join(", ");
            warn(format!(
                "`{typed}` is not a common name, and may differ in meaning or unit: {meanings}"
            ));
        }
    };
    for typed in variables {
        let lookup: Lookup = &|model| model.variable(typed).ok().map(|it| (&*it.name, &*it.label));
        check(typed, lookup, ModelInfo::shares_variable);
    }
    for typed in scenario.shocks.iter().map(|shock| &shock.name) {
        let lookup: Lookup = &|model| model.shock(typed).ok().map(|it| (&*it.name, &*it.label));
        check(typed, lookup, ModelInfo::shares_shock);
    }
}

/// Succeeds if any engine passes `test`. Otherwise the error is the first engine's.
fn require_one(
    engines: &[Engine],
    test: impl Fn(&Engine) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostic> {
    engines
        .iter()
        .map(test)
        .reduce(|first, next| if next.is_ok() { next } else { first })
        .unwrap_or(Ok(()))
}
