//! A row of charts, and in each: its title, its canvas, its read-out, its legend and its table.

use std::rc::Rc;

use midlun_charts::{Axis, Bars, Chart, Frame};
use midlun_i18n::Phrase;
use midlun_screens::shared::Plot;
use web_sys::Element;
use yew::prelude::*;

use super::callbacks::emits_if_some;
use super::canvas::{Layers, use_print_drawing};
use super::cursor::{is_chart, on_leave, use_cursor};
use super::legend::{models_legend, parts_legend};
use super::look::Look;
use super::table::Table;

/// What the charts of a row have in common.
#[derive(Clone, PartialEq)]
pub(crate) struct Row {
    pub(crate) plot: Plot,
    /// The same as `plot`, unless that is a draft.
    pub(crate) exact: Option<Plot>,
    pub(crate) look: Look,
    /// The quarter that the page has picked, which each chart marks.
    pub(crate) marked_quarter: Option<usize>,
    /// The part of the splits that is highlighted, and the callback that highlights another.
    pub(crate) chosen: Option<AttrValue>,
    pub(crate) choose: Option<Callback<String>>,
    /// Set if the reader may draw on the chart. It is given each point's quarter and value, and
    /// whether the line goes on from the last point.
    pub(crate) sketch: Option<Callback<(usize, f64, bool)>>,
}

impl Row {
    pub(crate) fn new(plot: Plot, exact: Option<Plot>, look: &Look) -> Self {
        let look = look.for_plot(&plot);
        Self { plot, exact, look, marked_quarter: None, chosen: None, choose: None, sketch: None }
    }
}

/// What is particular to one chart of a row.
#[derive(Clone, PartialEq)]
pub(crate) struct Panel {
    pub(crate) variable: AttrValue,
    pub(crate) label: AttrValue,
    pub(crate) caption: Html,
    /// What stands for the unit, in front of the read-out.
    pub(crate) unit: Html,
    pub(crate) axis: Axis,
    pub(crate) has_bars: bool,
}

#[derive(PartialEq, Properties)]
pub(crate) struct RowProps {
    pub(crate) row: Row,
    pub(crate) panels: Vec<Panel>,
}

/// All the charts read out the same quarter.
#[function_component]
pub(crate) fn Charts(RowProps { row, panels }: &RowProps) -> Html {
    let cursor = use_cursor();
    let panel = |panel: &Panel| {
        html! { <Figure key={panel.variable.as_str()} row={row.clone()} panel={panel.clone()} cursor={cursor.clone()} /> }
    };
    html! { <div class="charts" data-count={panels.len().to_string()}>{ for panels.iter().map(panel) }</div> }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    row: Row,
    panel: Panel,
    cursor: UseStateHandle<Option<usize>>,
}

#[function_component]
fn Figure(props: &Props) -> Html {
    let Props { row, panel, cursor } = props;
    let (layers, has_focus) = (use_mut_ref(Layers::default), use_state_eq(|| false));
    let is_draft =
        !row.exact.as_ref().is_some_and(|exact| Rc::ptr_eq(&exact.answer, &row.plot.answer));
    use_effect_with((row.clone(), panel.axis, **cursor, is_draft), {
        let (layers, props) = (Rc::clone(&layers), props.clone());
        move |_| {
            if let Some(chart) = chart(&props) {
                layers.borrow_mut().paint(&chart, &props.row.look, is_draft);
            }
        }
    });
    use_print_drawing({
        let (layers, props) = (Rc::clone(&layers), props.clone());
        move || {
            let look = Look::new(Rc::clone(&props.row.look.words)).for_plot(&props.row.plot);
            if let Some(chart) = chart(&props) {
                layers.borrow_mut().paint(&chart, &look, false);
            }
        }
    });
    let Some(chart) = chart(props) else { return html! {} };

    let quarters = chart.series.values.len();
    let set = Callback::from({
        let cursor = cursor.clone();
        move |quarter: Option<usize>| cursor.set(quarter)
    });
    let (sketch, axis, zoom) = (row.sketch.clone(), panel.axis, row.look.zoom);
    let point = set.reform(move |event: PointerEvent| {
        let canvas = event.target_unchecked_into::<Element>();
        let place = canvas.get_bounding_client_rect();
        let frame = Frame { width: place.width() / zoom, height: place.height() / zoom, quarters };
        let quarter = frame.quarter_at((f64::from(event.client_x()) - place.left()) / zoom);
        let is_joined = event.type_() == "pointermove";
        if let Some(sketch) = &sketch
            && event.buttons() == 1
            && (!is_joined || canvas.has_pointer_capture(event.pointer_id()))
        {
            let _ = canvas.set_pointer_capture(event.pointer_id());
            let value = frame.value_at((f64::from(event.client_y()) - place.top()) / zoom, axis);
            sketch.emit((quarter, value, is_joined));
        }
        Some(quarter)
    });
    let now = chart.cursor;
    let step = emits_if_some(&set, move |event: KeyboardEvent| stepped(&event, now, quarters));
    let focus = |focused: bool| {
        let has_focus = has_focus.clone();
        emits_if_some(&set, move |event: FocusEvent| {
            has_focus.set(focused);
            // A tap on the next chart has moved the cursor before this one loses the focus.
            if focused || is_chart(event.related_target()) { None } else { Some(None) }
        })
    };
    let description = Phrase::new("chart-description").text("label", panel.label.as_str());
    html! {
        <figure class="chart" data-variable={&panel.variable} data-axis={panel.axis.high().to_string()}>
            <figcaption>{ panel.caption.clone() }</figcaption>
            <p class="readout">
                <span class="unit">{ panel.unit.clone() }</span>
                <span aria-live={if *has_focus { "polite" } else { "off" }}>{ chart.readout() }</span>
            </p>
            <div class="plot">
                <canvas ref={layers.borrow().grid.clone()} aria-hidden="true" />
                <canvas ref={layers.borrow().lines.clone()} tabindex="0" role="img"
                    aria-label={chart.words.say(&description)}
                    onpointerdown={point.clone()} onpointermove={point} onpointerleave={on_leave(&set)}
                    onkeydown={step} onfocus={focus(true)} onblur={focus(false)} />
            </div>
            { parts_legend(&chart, &panel.label, row.choose.as_ref()) }
            { models_legend(&chart) }
            if let Some(exact) = &row.exact {
                <Table plot={exact.clone()} variable={&panel.variable} label={&panel.label} words={&row.look.words} />
            }
        </figure>
    }
}

/// The quarter, counted from 1, to which a key moves a cursor that is at `now`. Escape and Tab
/// remove the cursor. Returns `None` for a key that has no use here.
pub(crate) fn stepped(
    event: &KeyboardEvent,
    now: Option<usize>,
    quarters: usize,
) -> Option<Option<usize>> {
    let quarter = match event.key().as_str() {
        "ArrowRight" => now.map_or(1, |quarter| quarter + 1),
        "ArrowLeft" => now.map_or(1, |quarter| quarter - 1),
        "Home" => 1,
        "End" => quarters,
        "Escape" | "Tab" => return Some(None),
        _ => return None,
    };
    event.prevent_default();
    Some(Some(quarter.clamp(1, quarters)))
}

fn chart(Props { row, panel, cursor }: &Props) -> Option<Chart<'_>> {
    let chart = row.plot.chart(&panel.variable, panel.axis, &row.look.words)?;
    Some(Chart {
        bars: chart
            .bars
            .filter(|_| panel.has_bars)
            .map(|bars| Bars { chosen: row.chosen.as_deref(), ..bars }),
        cursor: cursor.filter(|quarter| *quarter <= chart.series.values.len()),
        marked_quarter: row.marked_quarter,
        ..chart
    })
}
