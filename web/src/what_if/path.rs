//! The policy rate's chart, on which the reader draws the path with a pointer or with the keys.

use midlun_api::number;
use midlun_charts::{Frame, Timeline};
use midlun_screens::shared::{DatedChart, steps_for_key};
use midlun_screens::what_if::{Action, STEPS_PER_POINT};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::look::Look;
use crate::shared::timeline::TimelineFigure;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) chart: DatedChart,
    pub(super) caption: Html,
    pub(super) is_draft: bool,
    pub(super) look: Look,
    pub(super) act: Callback<Action>,
}

/// The quarters are too close together for each to be a control that a finger could hit. So the whole
/// path is one slider, in which the left and right arrow keys choose the quarter.
#[function_component]
pub(super) fn PathChart(Props { chart, caption, is_draft, look, act }: &Props) -> Html {
    let (chosen, has_focus) = (use_state_eq(|| 0), use_state_eq(|| false));
    let last_point = use_mut_ref(|| None::<(usize, f64)>);
    let (timeline, words, zoom) = (&chart.timeline, &look.words, look.zoom);
    let (first, count, axis) = (timeline.handles.start, timeline.handles.len(), timeline.axis());
    let at = (*chosen).min(count.saturating_sub(1));
    let rate = timeline.traces[0].values.get(first + at).copied().flatten().unwrap_or_default();

    let draw = emits_if_some(act, {
        let (chosen, quarters) = (chosen.setter(), timeline.steps());
        move |event: PointerEvent| {
            let (area, is_move) =
                (event.target_dyn_into::<Element>()?, event.type_() == "pointermove");
            if event.buttons() != 1 || is_move && !area.has_pointer_capture(event.pointer_id()) {
                return None;
            }
            if !is_move {
                let _ = area.set_pointer_capture(event.pointer_id());
                hold_header(&area, true);
            }
            let place = area.parent_element()?.get_bounding_client_rect();
            let frame =
                Frame { width: place.width() / zoom, height: place.height() / zoom, quarters };
            let step = frame.quarter_at((f64::from(event.client_x()) - place.left()) / zoom) - 1;
            let rate = frame.value_at((f64::from(event.client_y()) - place.top()) / zoom, axis);
            let to = (step.saturating_sub(first).min(count - 1), rate);
            let from = last_point.replace(Some(to)).filter(|_| is_move).unwrap_or(to);
            chosen.set(to.0);
            Some(Action::Draw([from, to]))
        }
    });
    let release = act.reform(|event: PointerEvent| {
        hold_header(&event.target_unchecked_into(), false);
        Action::Release
    });
    let onkeydown = emits_if_some(act, {
        let chosen = chosen.setter();
        move |event: KeyboardEvent| {
            let steps = steps_for_key(&event.key());
            match event.key().as_str() {
                "ArrowLeft" => chosen.set(at.saturating_sub(1)),
                "ArrowRight" => chosen.set(at + 1),
                "Home" => chosen.set(0),
                "End" => chosen.set(count),
                _ => drop(steps?),
            }
            event.prevent_default();
            let to = (at, rate + steps? / STEPS_PER_POINT);
            Some(Action::Draw([to, to]))
        }
    });
    let focus = |has: bool| {
        let has_focus = has_focus.setter();
        move |_: FocusEvent| has_focus.set(has)
    };
    let spoken = format!(
        "{}: {}%",
        words.say(&timeline.label(first + at)),
        words.digits(&number::unsigned(rate, 2))
    );
    html! {
        <TimelineFigure chart={chart.clone()} caption={caption.clone()} is_draft={*is_draft} look={look.clone()} marked={has_focus.then_some(first + at)}>
            if count > 0 {
                <div class="drawable" role="slider" tabindex="0" aria-label={words.get("what-if-path")} aria-describedby="path-keys"
                    aria-orientation="vertical" aria-valuemin={axis.low().min(rate).to_string()} aria-valuemax={axis.high().max(rate).to_string()}
                    aria-valuenow={rate.to_string()} aria-valuetext={spoken} ~style={place_over_handles(timeline, zoom)}
                    onpointerdown={draw.clone()} onpointermove={draw} onlostpointercapture={release}
                    {onkeydown} onkeyup={emits(act, Action::Release)} onfocus={focus(true)} onblur={focus(false)} />
                <p id="path-keys" hidden=true>{ words.get("what-if-path.keys") }</p>
            }
        </TimelineFigure>
    }
}

/// The style that lays an element over the path's quarters. An edge's distance from the left is some
/// pixels of margin, plus a share of the chart's width.
fn place_over_handles(timeline: &Timeline, zoom: f64) -> String {
    let edge = |step: usize| {
        let x = |width: f64| {
            let frame = Frame { width, height: 0.0, quarters: timeline.steps() };
            frame.x(step) + frame.step() / 2.0
        };
        format!("calc({:.2}px + {:.3}%)", x(0.0) * zoom, 100.0 * (x(1.0) - x(0.0)))
    };
    format!("--from:{};--to:{}", edge(timeline.handles.start), edge(timeline.handles.end))
}

/// Keeps the words above the charts at their height, or lets them go again. Otherwise a sentence that
/// gained a line would move the chart under the pointer.
fn hold_header(within: &Element, is_held: bool) -> Option<()> {
    let header: HtmlElement =
        within.closest("article").ok()??.first_element_child()?.dyn_into().ok()?;
    let held = format!("height:{}px;overflow:hidden", header.get_bounding_client_rect().height());
    header.style().set_css_text(if is_held { &held } else { "" });
    Some(())
}
