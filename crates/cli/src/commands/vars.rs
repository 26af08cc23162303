//! The variables that `--vars` asks for.

use anyhow::Result;
use midlun_api::{ModelInfo, Unit, VariableKind};

/// The kinds of variable that `all` means. An alias would only repeat another variable.
const OFFERED: [VariableKind; 3] =
    [VariableKind::Main, VariableKind::Endogenous, VariableKind::Exogenous];

/// The variables to print of a response to shocks.
pub(crate) fn of_response(model_info: &ModelInfo, typed: &[String]) -> Result<Vec<String>> {
    let is_bare = model_info.common().is_empty()
        || model_info.variables.iter().all(|it| it.unit == Unit::Own);
    let usual = if is_bare {
        in_groups(model_info, &[VariableKind::Endogenous])
    } else {
        model_info.common()
    };
    chosen(model_info, typed, usual, &OFFERED)
}

/// The variables to print of moments, variance shares and samples.
pub(crate) fn of_statistics(model_info: &ModelInfo, typed: &[String]) -> Result<Vec<String>> {
    chosen(
        model_info,
        typed,
        in_groups(model_info, &[VariableKind::Main, VariableKind::Endogenous]),
        &OFFERED,
    )
}

/// The variables to print of a file's own run, which knows nothing of a card's formulas.
pub(crate) fn of_own_run(model_info: &ModelInfo, typed: &[String]) -> Result<Vec<String>> {
    let usual = in_groups(model_info, &[VariableKind::Endogenous]);
    chosen(model_info, typed, usual, &[VariableKind::Endogenous, VariableKind::Exogenous])
}

fn chosen(
    model_info: &ModelInfo,
    typed: &[String],
    usual: Vec<String>,
    all: &[VariableKind],
) -> Result<Vec<String>> {
    let typed: Vec<String> = typed.iter().filter(|name| !name.trim().is_empty()).cloned().collect();
    Ok(match typed.as_slice() {
        [] => usual,
        [only] if only.eq_ignore_ascii_case("all") => in_groups(model_info, all),
        typed => model_info.resolve_variables(typed)?,
    })
}

fn in_groups(model_info: &ModelInfo, groups: &[VariableKind]) -> Vec<String> {
    model_info
        .variables
        .iter()
        .filter(|it| groups.contains(&it.kind))
        .map(|it| it.name.clone())
        .collect()
}
