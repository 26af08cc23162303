//! Inflation against unemployment, with a slider that takes the curves through time.

use midlun_api::{Curves, Series, number};
use midlun_charts::Axis;
use midlun_i18n::Phrase;
use midlun_screens::shared::Plot;
use yew::prelude::*;

use super::canvas::paint;
use super::look::Look;
use super::range::Range;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) plot: Plot,
    /// The horizontal axis, and then the vertical one.
    pub(crate) axes: [Axis; 2],
    pub(crate) look: Look,
}

#[function_component]
pub(crate) fn Plane(props: &Props) -> Html {
    let (node, chosen_quarter, words) =
        (use_node_ref(), use_state_eq(|| None::<usize>), &props.look.words);
    use_effect_with((props.clone(), *chosen_quarter), {
        let node = node.clone();
        move |(props, chosen_quarter)| {
            paint(&node, &props.look, |area| {
                plane(props, *chosen_quarter)?.draw(area, &props.look.theme).ok()
            });
        }
    });
    let Some(plane) = plane(props, *chosen_quarter) else { return html! {} };
    let print = |value: f64, decimals: usize| words.digits(&number::signed(value, decimals));
    let [across, up] = [0, 1].map(|at| {
        print(plane.at(plane.quarter)[at], number::decimals_for(plane.series[at].largest().1))
    });
    let time = words.say(&match plane.quarter {
        0 => Phrase::new("player-before"),
        quarter => Phrase::new("parts-time.quarters").number("time", quarter),
    });
    let readout = words.say(
        &Phrase::new("curves.readout").text("time", &time).text("across", across).text("up", up),
    );
    let slope = |[across, up]: [f64; 2]| print((up / across).clamp(-999.0, 999.0), 2);
    let method = Phrase::new("curves.method").number("quarters", plane.curves.quarters);
    let method = method
        .text("demand", slope(plane.curves.demand))
        .text("supply", slope(plane.curves.supply));
    let set = chosen_quarter.setter();
    html! {
        <figure class="plane" data-quarter={plane.quarter.to_string()}>
            <p class="readout">{ &readout }</p>
            <div class="plot"><canvas ref={node} role="img" aria-label={format!("{}. {readout}", words.get("curves"))} /></div>
            <div class="dial">
                <span class="lead">{ words.get("player-time") }</span>
                <Range label={words.get("player-time")} spoken={readout.clone()} value={plane.quarter as f64} low={0.0}
                    high={plane.series[0].values.len() as f64} step={1.0} dragged={move |it: f64| set.set(Some(it as usize))} />
                <b>{ time }</b>
            </div>
            <figcaption><p>{ words.get("curves.about") }</p><p class="about">{ words.say(&method) }</p></figcaption>
        </figure>
    }
}

fn plane(
    Props { plot, axes, look }: &Props,
    chosen_quarter: Option<usize>,
) -> Option<midlun_charts::Plane<'_>> {
    plot.plane(
        chosen_quarter,
        |it: &Series| axes[usize::from(it.name == Curves::VARIABLES[1])],
        &look.words,
    )
}
