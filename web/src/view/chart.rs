//! A row of charts, and in each: its title, its canvas, its read-out, its key and its table.

use std::rc::Rc;

use midlun_charts::{Axis, Bars, Chart, Clock, Frame, Line};
use midlun_lab::Answer;
use midlun_scenario::Menu;
use midlun_words::Phrase;
use web_sys::Element;
use yew::prelude::*;

use super::key::{key, models_key};
use super::table::Table;
use super::{model_colour, sometimes};
use crate::app::Look;
use crate::canvas::Layers;

/// What the charts of a row have in common.
#[derive(Clone, PartialEq)]
pub(super) struct Row {
    pub(super) answer: Rc<Answer>,
    /// The same as `answer`, unless that is a draft.
    pub(super) exact: Option<Rc<Answer>>,
    pub(super) menu: Rc<Menu>,
    /// In a comparison, the menus of all its models.
    pub(super) compared: Vec<Rc<Menu>>,
    pub(super) look: Look,
    pub(super) clock: Clock,
    pub(super) moment: Option<usize>,
    /// The part that is lit up, and how to light another.
    pub(super) chosen: Option<AttrValue>,
    pub(super) choose: Option<Callback<String>>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Panel {
    pub(super) variable: AttrValue,
    pub(super) label: AttrValue,
    pub(super) caption: Html,
    /// What stands for the unit, in front of the read-out.
    pub(super) unit: Html,
    pub(super) axis: Axis,
    pub(super) has_bars: bool,
}

#[derive(PartialEq, Properties)]
pub(super) struct RowProps {
    pub(super) row: Row,
    pub(super) panels: Vec<Panel>,
}

/// All the charts read out the same quarter.
#[function_component]
pub(super) fn Charts(RowProps { row, panels }: &RowProps) -> Html {
    let cursor = use_state_eq(|| None::<usize>);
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
    let is_draft = !row.exact.as_ref().is_some_and(|exact| Rc::ptr_eq(exact, &row.answer));
    use_effect_with((row.clone(), panel.axis, **cursor, is_draft), {
        let (layers, props) = (Rc::clone(&layers), props.clone());
        move |_| {
            if let Some(chart) = chart(&props) {
                layers.borrow_mut().paint(&chart, &props.row.look, is_draft);
            }
        }
    });
    let Some(chart) = chart(props) else { return html! {} };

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
                    onpointerdown={point.clone()} onpointermove={point} onpointerleave={set.reform(|_| None)}
                    onkeydown={step} onfocus={focus(true)} onblur={focus(false)} />
            </div>
            { key(&chart, &panel.label, row.choose.as_ref()) }
            { models_key(&chart) }
            if let Some(exact) = &row.exact {
                <Table answer={exact} variable={&panel.variable} label={&panel.label} clock={row.clock}
                    menu={&row.menu} compared={row.compared.clone()} words={&row.look.words} />
            }
        </figure>
    }
}

fn chart(Props { row, panel, cursor }: &Props) -> Option<Chart<'_>> {
    let series = row.answer.series(&panel.variable)?;
    let split = row.answer.split(&panel.variable).filter(|_| panel.has_bars);
    let line = |(model, series)| {
        let menu = row.compared.iter().find(|menu| menu.id == model)?;
        Some(Line { name: menu.title_in(&row.look.words), colour: model_colour(menu), series })
    };
    Some(Chart {
        series,
        models: row.answer.in_models(&panel.variable).filter_map(line).collect(),
        pinned: row.answer.pinned_series(&panel.variable),
        bars: split.map(|split| Bars { split, menu: &row.menu, chosen: row.chosen.as_deref() }),
        axis: panel.axis,
        clock: row.clock,
        cursor: cursor.filter(|quarter| *quarter <= series.values.len()),
        moment: row.moment,
        words: &row.look.words,
    })
}
