//! Prints a what-if as text, CSV, JSON or SVG.

use std::rc::Rc;

use anyhow::Result;
use midlun_api::protocol::{Answer, Task};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, WhatIf, is_rate};
use midlun_api::{ModelInfo, number};
use midlun_charts::Theme;
use midlun_engine::WhatIfOutcome;
use midlun_i18n::Words;
use midlun_screens::shared::Counterfactual;

use crate::args::Format;
use crate::output::table::Table;

pub(crate) fn render(
    WhatIfOutcome { outcome, levels, losses }: WhatIfOutcome,
    what_if: WhatIf,
    baseline: Baseline,
    model_info: &ModelInfo,
    format: Option<Format>,
) -> Result<String> {
    let last = what_if.from + (outcome.scenario.horizon as i32 - 1);
    let mut table = Table::dated(Quarter::all(&(what_if.from..=last)));
    for series in &levels {
        table.add_with_gaps(&series.name, &series.values, 2);
        table.add_with_gaps(&format!("{}_baseline", series.name), &series.baseline, 2);
    }
    let format = format.unwrap_or_default();
    if matches!(format, Format::Csv | Format::Json) {
        return table.render(format.of_table());
    }

    let (words, model) = (Words::english(), Rc::new(model_info.clone()));
    let question = words.say(&Counterfactual::question(&baseline, what_if.from));
    let answer = Answer::new(&Task::Solve, outcome);
    let result = Counterfactual::new(&Rc::new(baseline), what_if, &model, answer)?;
    if matches!(format, Format::Svg) {
        let names = result.line_names(&words);
        let charts = levels.iter().filter_map(|it| result.chart(&it.name, &names, &words));
        let export = result.export(question, charts.collect(), &[model], &words);
        return Ok(export.figure(&Theme::print()).svg()?);
    }

    let mut lines = result.plain_findings(&words);
    let rates = Vec::from_iter(levels.iter().map(|it| &*it.name).filter(|name| is_rate(name)));
    if !rates.is_empty() {
        lines.push(format!("In per cent: {}.", rates.join(", ")));
    }
    let [own, recorded] = losses.map(|loss| number::unsigned(loss.total(), 1));
    lines.push(format!("Loss over these quarters: {own}; in the baseline, {recorded}."));
    lines.push(format!("These are the estimates of {}. {}", model.title, result.baseline.credit()));
    Ok(format!("{}\n{}\n", table.fitted_to_terminal(), lines.join("\n")))
}
