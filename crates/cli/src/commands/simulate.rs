//! `midlun simulate`: the perfect-foresight run that a `.mod` file asks for.

use anyhow::Result;
use midlun_engine::SolutionMethod;

use super::vars;
use crate::args::Simulate;
use crate::input::files;
use crate::output::outcome;
use crate::output::streams::{note, warn};

pub(crate) fn simulate(Simulate { file, vars, horizon, set, format }: Simulate) -> Result<String> {
    let engine = files::quiet_engine(&file)?;
    let (definition, model_info) = (engine.definition(), engine.model_info());
    definition.notes(SolutionMethod::PerfectForesight).iter().for_each(note);
    let run = engine.own_run(&set.into_iter().collect())?;
    run.steady_state_note.iter().for_each(note);
    run.stability_warning.iter().for_each(warn);
    let variables = vars::of_own_run(model_info, &vars)?;
    let periods = horizon.map_or(run.periods, |it| it.min(run.periods));
    outcome::by_quarter(&run.of(&variables, periods)?, periods).render(format)
}
