//! `midlun whatif`, which prints levels beside a baseline's, and `midlun record`, which makes one.

use std::path::Path;

use anyhow::{Context, Result};
use midlun_api::what_if::WhatIf;
use midlun_api::{MAX_QUARTERS, Scenario, find};

use crate::args::data::ReadOptions;
use crate::args::what_if::WhatIfArguments;
use crate::commands::scenario::{apply_changes, print_notes};
use crate::input::{baseline, dataset, files};
use crate::output;

pub(crate) fn what_if(arguments: WhatIfArguments) -> Result<String> {
    let mut engine = files::engine(&arguments.model)?;
    let mut baseline = match &arguments.data {
        Some(file) => {
            let reading = ReadOptions { decimal: arguments.decimal, ..ReadOptions::default() };
            baseline::from_table(&dataset::read(file, &reading)?, file)?
        }
        None => baseline::shipped_record()?,
    };
    arguments.target.iter().for_each(|target| baseline.set_target(*target));
    let what_if = WhatIf {
        from: arguments.from,
        rates: arguments.rate.map(|it| it.values).unwrap_or_default(),
    };

    let mut options = Scenario::new(&engine.model_info().id, arguments.shocks.shocks());
    (options.horizon, options.attention) = (arguments.horizon.unwrap_or(MAX_QUARTERS), 0.0);
    arguments.policy.apply(&mut options);
    apply_changes(arguments.changes, &mut engine, &mut options)?;
    let mut result = engine.what_if(&what_if, &baseline, options)?;
    print_notes(&result.outcome);

    if !arguments.vars.is_empty() {
        let pick = |typed: &String| {
            let index = find("variable", typed, result.levels.iter().map(|it| &*it.name));
            index
                .map(|at| result.levels[at].clone())
                .context("a what-if has only the variables of its baseline")
        };
        result.levels = arguments.vars.iter().map(pick).collect::<Result<_>>()?;
    }
    output::what_if::render(result, what_if, baseline, engine.model_info(), arguments.format)
}

pub(crate) fn record(workbook: &Path) -> Result<String> {
    let table = dataset::read(workbook, &ReadOptions::default())?;
    let context = || format!("{} is not the Bank's QMM database", files::name(workbook));
    midlun_data::make_record(&table).with_context(context)
}
