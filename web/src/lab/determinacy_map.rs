//! The determinacy map, with the current parameters on it. A click on the map sets them.

use std::fmt::Write;
use std::rc::Rc;

use midlun_api::{DETERMINACY_MAP_SIDE, Determinacy, ParameterSlider, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, DeterminacyGrid, Edit, Lab};
use web_sys::Element;
use yew::prelude::*;

/// Each kind of cell, and its CSS class.
const VERDICTS: [(Determinacy, &str); 3] =
    [(Determinacy::One, "one"), (Determinacy::Many, "many"), (Determinacy::None, "none")];

/// Nothing, if the model has no map.
pub(super) fn determinacy_map(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let model_info = lab.selection().model();
    let Some(indices) = model_info.determinacy_map else { return html! {} };
    let sliders = indices.map(|index| model_info.sliders[index].clone());
    let point = sliders.each_ref().map(|it| model_info.parameter_in(it, &lab.link().scenario));
    html! { <DeterminacyMap grid={lab.determinacy_grid()} {point} {sliders} {words} {act} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    grid: DeterminacyGrid,
    /// The parameter on the horizontal axis, and the one on the vertical axis.
    sliders: [ParameterSlider; 2],
    /// The current values of those two parameters.
    point: [f64; 2],
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn DeterminacyMap(Props { grid, sliders, point, words, act }: &Props) -> Html {
    let [x, y] =
        [0, 1].map(|at| (point[at] - sliders[at].low) / (sliders[at].high - sliders[at].low));
    let point_style = format!("--x:{:.4};--y:{:.4}", x.clamp(0.0, 1.0), y.clamp(0.0, 1.0));
    let clicked_sliders = sliders.clone();
    let onclick = act.reform(move |event: MouseEvent| {
        let area = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let across = (f64::from(event.client_x()) - area.left()) / area.width();
        let up = (area.bottom() - f64::from(event.client_y())) / area.height();
        let value = |(slider, fraction): (&ParameterSlider, f64)| {
            (slider.name.clone(), slider.snap(slider.low + fraction * (slider.high - slider.low)))
        };
        Action::Edit(Edit::Set(clicked_sliders.iter().zip([across, up]).map(value).collect()))
    });
    let [across, up] = sliders.each_ref().map(|slider| slider.label_in(words));
    let description = Phrase::new("map.description")
        .text("across", across.to_lowercase())
        .text("up", up.to_lowercase());
    let axis = |class: &'static str, slider: &ParameterSlider, label: String| {
        let print = |value: f64| words.digits(&number::exact(value));
        // The ticks are at whole numbers if the axis spans a few, and otherwise at its two ends.
        let has_whole_ticks = (2.0..=6.0).contains(&(slider.high - slider.low));
        let whole =
            (0..=6).map(|at| slider.low.ceil() + f64::from(at)).filter(|at| *at <= slider.high);
        let ticks: Vec<f64> =
            if has_whole_ticks { whole.collect() } else { vec![slider.low, slider.high] };
        let tick = |at: f64| html! { <span ~style={format!("--at:{:.4}", (at - slider.low) / (slider.high - slider.low))}>{ print(at) }</span> };
        html! { <div {class} aria-hidden="true"><p class="ticks">{ for ticks.into_iter().map(tick) }</p><p>{ label }</p></div> }
    };
    let layer = |rows: std::ops::Range<usize>| {
        VERDICTS
            .map(|(cell, class)| html! { <path {class} d={outline(grid, rows.clone(), cell)} /> })
    };
    let key = |(_, class): (Determinacy, &'static str)| html! { <li class={classes!("keyed", class)}>{ words.get(&format!("map.{class}")) }</li> };
    html! {
        <figure class="map" data-rows={grid.current_rows.to_string()} aria-busy={(grid.current_rows < DETERMINACY_MAP_SIDE).to_string()}>
            <figcaption>{ words.get("map") }<ul>{ for VERDICTS.map(key) }</ul></figcaption>
            { axis("up", &sliders[1], up) }
            <div class="area" role="img" aria-label={words.say(&description)} {onclick}>
                <svg viewBox={format!("0 0 {DETERMINACY_MAP_SIDE} {DETERMINACY_MAP_SIDE}")} preserveAspectRatio="none" aria-hidden="true">
                    <g>{ for layer(0..grid.current_rows) }</g>
                    <g class="stale">{ for layer(grid.current_rows..grid.rows.len()) }</g>
                </svg>
                <span class="point" ~style={point_style} />
            </div>
            { axis("across", &sliders[0], across) }
        </figure>
    }
}

/// An SVG path that covers each cell with this verdict in these rows.
fn outline(grid: &DeterminacyGrid, rows: std::ops::Range<usize>, verdict: Determinacy) -> String {
    let mut path = String::new();
    for row in rows {
        let mut column = 0;
        for run in grid.rows[row].chunk_by(PartialEq::eq) {
            if run[0] == verdict {
                let _ = write!(
                    path,
                    "M{column} {}h{1}v-1h-{1}z",
                    DETERMINACY_MAP_SIDE - row,
                    run.len()
                );
            }
            column += run.len();
        }
    }
    path
}
