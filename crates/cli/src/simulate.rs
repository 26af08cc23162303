//! What `simulate` prints.

use anyhow::Result;
use midlun_scenario::Purpose;

use crate::args::Simulate;
use crate::streams::remark;
use crate::{files, report, vars};

pub(crate) fn simulate(Simulate { file, vars, horizon, set, format }: Simulate) -> Result<String> {
    let engine = files::quiet_engine(&file)?;
    let (definition, menu) = (engine.definition(), engine.menu());
    definition.notes(Purpose::Foresight).iter().for_each(remark);
    let run = definition.own_run(&set.into_iter().collect())?;
    run.doubt.iter().for_each(remark);
    let variables = vars::of_own_run(menu, &vars)?;
    let periods = horizon.map_or(run.periods, |it| it.min(run.periods));
    report::by_quarter(&run.of(&variables, periods)?, periods).render(format)
}
