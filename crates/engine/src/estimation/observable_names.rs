//! Lets a user name an observable by the variable that scenarios chart it as.

use midlun_api::estimation::Observable;

use crate::model::ModelDefinition;

/// The observable that `typed` stands for, if that is a variable's name and not an observable's. The
/// two have the same formula, or a VAR's historical decomposition pairs them.
pub fn observable_for_variable<'a>(
    definition: &'a ModelDefinition,
    typed: &str,
) -> Option<&'a Observable> {
    let plan = definition.plan.as_ref()?;
    if plan.observable_indices(&[typed.to_owned()]).is_ok() {
        return None;
    }
    let index = definition.model_info.variable_index(typed).ok()?;
    let paired = || {
        let variable = &definition.model_info.variables[index].name;
        let series = definition.var.as_ref()?.table.series_behind(variable)?;
        plan.observables.iter().find(|it| it.name.eq_ignore_ascii_case(series))
    };
    plan.observables.iter().find(|it| it.formula == definition.formulas[index]).or_else(paired)
}
