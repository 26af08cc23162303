//! The determinacy map, with the current parameters on it. Choosing a point sets them.

use std::fmt::Write;
use std::rc::Rc;

use midlun_lab::{Action, Edit, Map};
use midlun_scenario::{Cell, Dial, MAP_SIDE, number};
use midlun_words::{Phrase, Words};
use web_sys::Element;
use yew::prelude::*;

const VERDICTS: [(Cell, &str); 3] =
    [(Cell::One, "one"), (Cell::Many, "many"), (Cell::None, "none")];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) map: Map,
    /// Across, and up.
    pub(super) dials: [Dial; 2],
    pub(super) point: [f64; 2],
    pub(super) words: Rc<Words>,
    pub(super) act: Callback<Action>,
}

#[function_component]
pub(super) fn DeterminacyMap(Props { map, dials, point, words, act }: &Props) -> Html {
    let [x, y] = [0, 1].map(|at| (point[at] - dials[at].low) / (dials[at].high - dials[at].low));
    let place = format!("--x:{:.4};--y:{:.4}", x.clamp(0.0, 1.0), y.clamp(0.0, 1.0));
    let chosen = dials.clone();
    let onclick = act.reform(move |event: MouseEvent| {
        let area = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let across = (f64::from(event.client_x()) - area.left()) / area.width();
        let up = (area.bottom() - f64::from(event.client_y())) / area.height();
        let value = |(dial, part): (&Dial, f64)| {
            (dial.name.clone(), dial.snap(dial.low + part * (dial.high - dial.low)))
        };
        Action::Edit(Edit::Set(chosen.iter().zip([across, up]).map(value).collect()))
    });
    let [across, up] = dials.each_ref().map(|dial| dial.label_in(words));
    let description = Phrase::new("map.description")
        .text("across", across.to_lowercase())
        .text("up", up.to_lowercase());
    let axis = |class: &'static str, dial: &Dial, label: String| {
        let print = |value: f64| words.digits(&number::exact(value));
        // Whole numbers, if there are a few of them, and else the two ends.
        let is_counted = (2.0..=6.0).contains(&(dial.high - dial.low));
        let whole = (0..=6).map(|at| dial.low.ceil() + f64::from(at)).filter(|at| *at <= dial.high);
        let ticks: Vec<f64> = if is_counted { whole.collect() } else { vec![dial.low, dial.high] };
        let tick = |at: f64| html! { <span ~style={format!("--at:{:.4}", (at - dial.low) / (dial.high - dial.low))}>{ print(at) }</span> };
        html! { <div {class} aria-hidden="true"><p class="ticks">{ for ticks.into_iter().map(tick) }</p><p>{ label }</p></div> }
    };
    let layer = |rows: std::ops::Range<usize>| {
        VERDICTS
            .map(|(cell, class)| html! { <path {class} d={outline(map, rows.clone(), cell)} /> })
    };
    let key = |(_, class): (Cell, &'static str)| html! { <li class={classes!("keyed", class)}>{ words.get(&format!("map.{class}")) }</li> };
    html! {
        <figure class="map" data-rows={map.fresh.to_string()} aria-busy={(map.fresh < MAP_SIDE).to_string()}>
            <figcaption>{ words.get("map") }<ul>{ for VERDICTS.map(key) }</ul></figcaption>
            { axis("up", &dials[1], up) }
            <div class="area" role="img" aria-label={words.say(&description)} {onclick}>
                <svg viewBox={format!("0 0 {MAP_SIDE} {MAP_SIDE}")} preserveAspectRatio="none" aria-hidden="true">
                    <g>{ for layer(0..map.fresh) }</g>
                    <g class="stale">{ for layer(map.fresh..map.rows.len()) }</g>
                </svg>
                <span class="point" ~style={place} />
            </div>
            { axis("across", &dials[0], across) }
        </figure>
    }
}

/// An SVG path that covers each cell with this verdict in these rows.
fn outline(map: &Map, rows: std::ops::Range<usize>, verdict: Cell) -> String {
    let mut path = String::new();
    for row in rows {
        let mut column = 0;
        for run in map.rows[row].chunk_by(PartialEq::eq) {
            if run[0] == verdict {
                let _ = write!(path, "M{column} {}h{1}v-1h-{1}z", MAP_SIDE - row, run.len());
            }
            column += run.len();
        }
    }
    path
}
