//! What `simulate` prints.

use anyhow::Result;
use midlun_scenario::{Group, Purpose};

use crate::args::Simulate;
use crate::streams::remark;
use crate::{files, report};

pub(crate) fn simulate(Simulate { file, vars, horizon, set, format }: Simulate) -> Result<String> {
    let engine = files::quiet_engine(&file)?;
    let (definition, menu) = (engine.definition(), engine.menu());
    definition.notes(Purpose::Foresight).iter().for_each(remark);
    let run = definition.own_run(&set.into_iter().collect())?;
    run.doubt.iter().for_each(remark);
    let named = |is_wanted: fn(Group) -> bool| {
        menu.variables.iter().filter(|it| is_wanted(it.group)).map(|it| it.name.clone()).collect()
    };
    let variables: Vec<String> = match &vars[..] {
        [] => named(|group| group == Group::Endogenous),
        [only] if only.eq_ignore_ascii_case("all") => {
            named(|group| matches!(group, Group::Endogenous | Group::Exogenous))
        }
        _ => menu.resolve_variables(&vars)?,
    };
    let periods = horizon.map_or(run.periods, |it| it.min(run.periods));
    report::by_quarter(&run.of(&variables, periods)?, periods).render(format)
}
