//! Charts that stand alone in another page, with their title and their source.

use midlun_charts::Axis;
use midlun_lab::Exhibit;
use midlun_scenario::Curves;
use yew::prelude::*;

use super::chart::{Charts, Panel, Row};
use super::lab::{moments::moments, variance::variance};
use super::plane::Plane;
use super::text::prose;
use crate::look::Look;

pub(super) fn exhibit(exhibit: &Exhibit, look: &Look) -> Html {
    let (plot, words, inert) = (&exhibit.plot, &look.words, Callback::noop());
    let body = match (plot.answer.moments.clone(), plot.answer.variance.clone()) {
        (Some(mut found), _) => {
            found.rows.retain(|row| exhibit.variables.contains(&row.name));
            moments(
                &found,
                Axis::fitted(found.rows.iter().map(|row| row.sd)),
                &plot.menu,
                words,
                &inert,
            )
        }
        (_, Some(mut found)) => {
            found.rows.retain(|row| exhibit.variables.contains(&row.name));
            variance(&found, &plot.menu, words, &inert)
        }
        _ if plot.answer.curves.is_some() => {
            let axes = Curves::VARIABLES
                .map(|name| Axis::roomy(plot.answer.series(name).map_or(0.0, |it| it.largest().1)));
            html! { <Plane plot={plot.clone()} {axes} look={look.clone()} /> }
        }
        _ => charts(exhibit, look),
    };
    html! {
        <article class="results exhibit" data-state="exact">
            <h1>{ &exhibit.title }</h1>
            <p class="standfirst">{ &exhibit.standfirst }</p>
            { body }
            <div class="notes">{ for exhibit.notes.iter().map(|note| prose(note)) }</div>
        </article>
    }
}

fn charts(exhibit: &Exhibit, look: &Look) -> Html {
    let (plot, words) = (&exhibit.plot, &look.words);
    let panel = |name: &String| {
        let (chart, label) = (plot.chart(name, Axis::roomy(0.0), words)?, exhibit.label(name));
        Some(Panel {
            variable: name.clone().into(),
            caption: html! { <h2>{ &label }</h2> },
            label: label.into(),
            unit: html! { { words.say(&chart.series.unit.words()) } },
            axis: chart.fitted_axis(),
            has_bars: true,
        })
    };
    let panels: Vec<Panel> = exhibit.variables.iter().filter_map(panel).collect();
    html! { <Charts row={Row::new(plot.clone(), Some(plot.clone()), look)} {panels} /> }
}
