//! One chart: its title, its canvas, its read-out and its table.

use std::rc::Rc;

use midlun_charts::{Axis, Chart, Frame};
use midlun_lab::{Action, Answer, Edit};
use midlun_scenario::{Group, VariableInfo};
use web_sys::Element;
use yew::prelude::*;

use super::sometimes;
use super::table::Table;
use crate::app::Look;
use crate::canvas::Layers;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) info: VariableInfo,
    pub(super) answer: Rc<Answer>,
    /// The same as `answer`, unless that is a draft.
    pub(super) exact: Option<Rc<Answer>>,
    pub(super) axis: Axis,
    pub(super) cursor: UseStateHandle<Option<usize>>,
    pub(super) look: Look,
    pub(super) act: Callback<Action>,
}

#[function_component]
pub(super) fn ChartPanel(props: &Props) -> Html {
    let Props { info, answer, cursor, .. } = props;
    let (layers, has_focus) = (use_mut_ref(Layers::default), use_state_eq(|| false));
    use_effect({
        let (layers, answer, name) = (Rc::clone(&layers), Rc::clone(answer), info.name.clone());
        let (axis, cursor, look) = (props.axis, **cursor, props.look.clone());
        let is_draft = !props.exact.as_ref().is_some_and(|exact| Rc::ptr_eq(exact, &answer));
        move || {
            if let Some(chart) = chart(&answer, &name, axis, cursor) {
                layers.borrow_mut().paint(&chart, &look, is_draft);
            }
        }
    });
    let Some(chart) = chart(answer, &info.name, props.axis, **cursor) else { return html! {} };

    let quarters = chart.series.values.len();
    let set = Callback::from({
        let cursor = cursor.clone();
        move |quarter: Option<usize>| cursor.set(quarter)
    });
    let point = set.reform(move |event: PointerEvent| {
        let place = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let frame = Frame { width: place.width(), height: place.height(), quarters };
        Some(frame.quarter_at(f64::from(event.client_x()) - place.left()))
    });
    let now = chart.cursor;
    let step = sometimes(&set, move |event: KeyboardEvent| {
        let quarter = match event.key().as_str() {
            "ArrowRight" => now.map_or(1, |quarter| quarter + 1),
            "ArrowLeft" => now.map_or(1, |quarter| quarter - 1),
            "Home" => 1,
            "End" => quarters,
            "Escape" => return Some(None),
            _ => return None,
        };
        event.prevent_default();
        Some(Some(quarter.clamp(1, quarters)))
    });
    let focus = |focused: bool| {
        let has_focus = has_focus.clone();
        sometimes(&set, move |_: FocusEvent| {
            has_focus.set(focused);
            (!focused).then_some(None)
        })
    };
    let remove = Edit::RemoveChart(info.name.clone());
    let gloss =
        info.gloss.clone().or_else(|| (info.group != Group::Main).then(|| info.name.clone()));
    html! {
        <figure class="chart" data-variable={info.name.clone()} data-axis={props.axis.high().to_string()}>
            <figcaption>
                <h2>{ &info.label }</h2>
                <button class="remove" aria-label={format!("Remove the chart: {}", info.label)}
                    onclick={props.act.reform(move |_| Action::Edit(remove.clone()))} />
                <p class="about">{ gloss }</p>
            </figcaption>
            <p class="readout">
                <span class="unit">{ chart.series.unit.words() }</span>
                <span aria-live={if *has_focus { "polite" } else { "off" }}>{ chart.readout() }</span>
            </p>
            <div class="plot">
                <canvas ref={layers.borrow().grid.clone()} aria-hidden="true" />
                <canvas ref={layers.borrow().lines.clone()} tabindex="0" role="img"
                    aria-label={format!("{}, chart. The arrow keys read out each quarter.", info.label)}
                    onpointerdown={point.clone()} onpointermove={point} onpointerleave={set.reform(|_| None)}
                    onkeydown={step} onfocus={focus(true)} onblur={focus(false)} />
            </div>
            if let Some(exact) = &props.exact {
                <Table answer={exact} variable={info.name.clone()} />
            }
        </figure>
    }
}

fn chart<'a>(
    answer: &'a Answer,
    name: &str,
    axis: Axis,
    cursor: Option<usize>,
) -> Option<Chart<'a>> {
    let series = answer.series(name)?;
    let cursor = cursor.filter(|quarter| *quarter <= series.values.len());
    Some(Chart { series, pinned: answer.pinned_series(name), axis, cursor })
}
