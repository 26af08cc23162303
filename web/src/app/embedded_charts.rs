//! Charts that stand alone in another page, with their title and their source.

use midlun_charts::Axis;
use midlun_screens::shared::{ChartExport, DatedChart};
use yew::prelude::*;

use crate::shared::chart::{Charts, Panel, Row};
use crate::shared::curve_diagram::CurveDiagram;
use crate::shared::look::Look;
use crate::shared::loss::Frontier;
use crate::shared::moments::moments;
use crate::shared::text::prose;
use crate::shared::timeline::TimelineFigure;
use crate::shared::variance::variance;

pub(super) fn embedded_charts(export: &ChartExport, look: &Look) -> Html {
    let (plot, words, no_removal) = (&export.plot, &look.words, Callback::noop());
    let body = match (plot.answer.moments.clone(), plot.answer.variance.clone()) {
        _ if !export.dated.is_empty() => {
            let figure = |chart: &DatedChart| {
                let caption = html! { <h2>{ &chart.label }</h2> };
                html! { <TimelineFigure key={chart.name.clone()} chart={chart.clone()} {caption} look={look.clone()} /> }
            };
            html! { <div class="charts" data-count={export.dated.len().to_string()}>{ for export.dated.iter().map(figure) }</div> }
        }
        (Some(mut found), _) => {
            found.rows.retain(|row| export.variables.contains(&row.name));
            moments(
                &found,
                Axis::fitted(found.rows.iter().map(|row| row.sd)),
                &plot.model_info,
                words,
                &no_removal,
            )
        }
        (_, Some(mut found)) => {
            found.rows.retain(|row| export.variables.contains(&row.name));
            variance(&found, &plot.model_info, words, &no_removal)
        }
        _ if plot.answer.curves.is_some() => {
            html! { <CurveDiagram plot={plot.clone()} quarter={export.marked_quarter} has_notes=false look={look.clone()} /> }
        }
        _ if plot.answer.frontier.is_some() => {
            html! { <Frontier plot={plot.clone()} look={look.clone()} /> }
        }
        _ => charts(export, look),
    };
    html! {
        <article class="results exhibit" data-state="exact">
            <h1>{ &export.title }</h1>
            <p class="standfirst">{ &export.subtitle }</p>
            { body }
            <div class="notes">{ for export.notes.iter().map(|note| prose(note)) }</div>
        </article>
    }
}

fn charts(export: &ChartExport, look: &Look) -> Html {
    let (plot, words) = (&export.plot, &look.words);
    let panel = |name: &String| {
        let (chart, label) = (plot.chart(name, Axis::FLAT, words)?, export.label(name));
        let held = export.axes.iter().find(|(variable, _)| variable == name);
        Some(Panel {
            variable: name.clone().into(),
            caption: html! { <h2>{ &label }</h2> },
            label: label.into(),
            unit: html! { { words.say(&chart.series.unit.words()) } },
            axis: held.map_or_else(|| chart.fitted_axis(), |(_, axis)| *axis),
            has_bars: true,
        })
    };
    let panels: Vec<Panel> = export.variables.iter().filter_map(panel).collect();
    let row = Row {
        marked_quarter: export.marked_quarter,
        chosen: export.chosen_part.clone().map(AttrValue::from),
        ..Row::new(plot.clone(), Some(plot.clone()), look)
    };
    html! { <Charts {row} {panels} /> }
}
