//! Explain's charts: inflation and output with bars by channel, then the route's other variables,
//! then the notes.

use midlun_api::Unit;
use midlun_charts::TimeScale;
use midlun_screens::shared::Plot;
use yew::prelude::*;

use super::AnswerProps;
use crate::shared::chart::{self, Panel, Row};
use crate::shared::text::{marked, notes, term};

#[function_component]
pub(super) fn Charts(props: &AnswerProps) -> Html {
    let AnswerProps { answered, look, .. } = props;
    let (words, model_info, route) =
        (&look.words, answered.question.model_info(), answered.question.route());
    let plot = |answer| Plot::new(answer, model_info, TimeScale::Years);
    let row = Row {
        marked_quarter: Some(props.quarter.unwrap_or_else(|| answered.key_quarter())),
        chosen: props.chosen.clone(),
        choose: Some(props.choose.clone()),
        ..Row::new(plot(&answered.answer), props.exact.as_ref().map(plot), look)
    };
    let section = |id: &str, variables: &[String], has_bars: bool| {
        let panel = |name: &String| {
            let unit = answered.answer.series(name)?.unit;
            let label = model_info.public_label(name, words);
            let unit_words = words.say(&unit.words());
            Some(Panel {
                variable: name.clone().into(),
                caption: html! { <h3>{ term(name, &label, words) }</h3> },
                label: label.into(),
                unit: if unit == Unit::Points {
                    term("points", &unit_words, words)
                } else {
                    html! { { unit_words } }
                },
                axis: answered.ranges.axis(name),
                has_bars,
            })
        };
        html! {
            <section class={if has_bars { "split" } else { "others" }}>
                <h2>{ words.get(id) }</h2>
                <p class="standfirst">{ marked(&words.get(&format!("{id}.about")), words, None) }</p>
                <chart::Charts row={row.clone()} panels={variables.iter().filter_map(panel).collect::<Vec<_>>()} />
            </section>
        }
    };
    html! {
        <>
            { section(if route.has_split { "explain-bars" } else { "explain-whole" }, &route.subjects, true) }
            if !route.charts.is_empty() {
                { section("explain-others", &route.charts, false) }
            }
            <div class="notes">
                <p>
                    { marked(&words.get("explain-method"), words, None) }{ " " }
                    <a href={answered.question.lab_fragment()}>{ words.get("explain-open-lab") }</a>
                </p>
                { notes(Some(&answered.answer), model_info, words) }
            </div>
        </>
    }
}
