//! A shock's path as a line with a handle for each quarter, to be drawn on or moved with the keys.

use std::rc::Rc;

use midlun_api::number;
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit, PATH_STEPS_PER_POINT};
use midlun_screens::shared::steps_for_key;
use web_sys::Element;
use yew::prelude::*;

use crate::shared::callbacks::{emits, emits_if_some};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The shock's index in the scenario.
    pub(super) index: usize,
    pub(super) start: usize,
    pub(super) path: Vec<f64>,
    /// The drawing reaches this far on each side of zero, or a multiple of it if the path needs that.
    pub(super) reach: f64,
    pub(super) unit: AttrValue,
    pub(super) words: Rc<Words>,
    pub(super) act: Callback<Action>,
}

#[function_component]
pub(super) fn PathEditor(props: &Props) -> Html {
    let Props { index, start, ref path, ref unit, ref words, ref act, .. } = *props;
    let (area, last_point) = (use_node_ref(), use_mut_ref(|| None::<(usize, f64)>));
    let touched = use_state_eq(|| 0);
    let largest = path.iter().fold(0.0, |largest, size| size.abs().max(largest));
    let (reach, quarters) = (props.reach * (largest / props.reach).ceil().max(1.0), path.len());

    let draw = emits_if_some(act, {
        let (area, touched) = (area.clone(), touched.setter());
        move |event: PointerEvent| {
            let (area, is_move) = (area.cast::<Element>()?, event.type_() == "pointermove");
            if event.buttons() != 1 || is_move && !area.has_pointer_capture(event.pointer_id()) {
                return None;
            }
            let _ = area.set_pointer_capture(event.pointer_id());
            let place = area.get_bounding_client_rect();
            let across = (f64::from(event.client_x()) - place.left()) / place.width();
            let down = (f64::from(event.client_y()) - place.top()) / place.height();
            let quarter = ((across * quarters as f64) as usize).min(quarters - 1);
            let to = (quarter, reach * (1.0 - 2.0 * down).clamp(-1.0, 1.0));
            let from = last_point.replace(Some(to)).filter(|_| is_move).unwrap_or(to);
            touched.set(quarter);
            Some(Action::Slide(Edit::DrawPath(index, [from, to])))
        }
    });

    // Places are per cents of the drawing's width and height.
    let place =
        |at: usize| (100.0 * (at as f64 + 0.5) / quarters as f64, 50.0 - 50.0 * path[at] / reach);
    let print = |size: f64| words.digits(&number::signed(size, 2));
    let label = |at: usize| words.say(&Phrase::new("path.quarter").number("quarter", start + at));
    let handle = |(at, &size): (usize, &f64)| {
        let onkeydown = emits_if_some(act, move |event: KeyboardEvent| {
            let to = (at, moved_by_key(&event, size, reach)?);
            Some(Action::Slide(Edit::DrawPath(index, [to, to])))
        });
        let ((x, y), touched) = (place(at), touched.setter());
        html! {
            <span role="slider" tabindex="0" aria-label={label(at)} aria-orientation="vertical" aria-valuemin={(-reach).to_string()}
                aria-valuemax={reach.to_string()} aria-valuenow={size.to_string()} aria-valuetext={format!("{} {unit}", print(size))}
                ~style={format!("left:{x:.2}%;top:{y:.2}%")} {onkeydown} onkeyup={emits(act, Action::Release)} onfocus={move |_| touched.set(at)} />
        }
    };
    let points: Vec<String> =
        (0..quarters).map(place).map(|(x, y)| format!("{x:.2},{y:.2}")).collect();
    let shown = (*touched).min(quarters - 1);
    html! {
        <div class="path" role="group" aria-label={words.get("path")}>
            <p><span class="how">{ words.get("path.how") }</span><b>{ format!("{}: {}", label(shown), print(path[shown])) }</b></p>
            <div class="scale" aria-hidden="true">{ for [reach, 0.0, -reach].map(|tick| html! { <span>{ words.digits(&number::signed(tick, usize::from(tick.fract() != 0.0))) }</span> }) }</div>
            <div class="area" ref={area} onpointerdown={draw.clone()} onpointermove={draw} onlostpointercapture={emits(act, Action::Release)}>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true"><polyline points={points.join(" ")} /></svg>
                { for path.iter().enumerate().map(handle) }
            </div>
        </div>
    }
}

/// The size to which a key moves a handle, or `None` for a key that has no use here.
fn moved_by_key(event: &KeyboardEvent, size: f64, reach: f64) -> Option<f64> {
    let steps = match event.key().as_str() {
        "ArrowRight" => 1.0,
        "ArrowLeft" => -1.0,
        "0" => -size * PATH_STEPS_PER_POINT,
        "Home" => f64::NEG_INFINITY,
        "End" => f64::INFINITY,
        name => steps_for_key(name)?,
    };
    event.prevent_default();
    Some((size + steps / PATH_STEPS_PER_POINT).clamp(-reach, reach))
}
