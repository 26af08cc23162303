//! Explain's charts: two with bars by channel, then the route's others, then the notes.

use midlun_charts::Clock;
use midlun_lab::Plot;
use midlun_scenario::Unit;
use yew::prelude::*;

use super::Props;
use crate::view::chart::{Charts, Panel, Row};
use crate::view::text::{marked, notes, term};

pub(super) fn charts(props: &Props) -> Html {
    let Props { scene, look, .. } = props;
    let (words, menu, route) = (&look.words, scene.question.menu(), scene.question.route());
    let plot = |answer| Plot::new(answer, menu, Clock::Years);
    let row = Row {
        moment: Some(props.moment),
        chosen: props.chosen.clone(),
        choose: Some(props.choose.clone()),
        ..Row::new(plot(&scene.answer), props.exact.as_ref().map(plot), look)
    };
    let section = |id: &str, variables: &[String], has_bars: bool| {
        let panel = |name: &String| {
            let unit = scene.answer.series(name)?.unit;
            let label =
                words.or(&format!("term-{name}"), &menu.variable(name).ok()?.label_in(words));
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
                axis: scene.scales.axis(name),
                has_bars,
            })
        };
        html! {
            <section class={if has_bars { "split" } else { "others" }}>
                <h2>{ words.get(id) }</h2>
                <p class="standfirst">{ marked(&words.get(&format!("{id}.about")), words, None) }</p>
                <Charts row={row.clone()} panels={variables.iter().filter_map(panel).collect::<Vec<_>>()} />
            </section>
        }
    };
    html! {
        <>
            { section("explain-bars", &route.told, true) }
            if !route.charts.is_empty() {
                { section("explain-others", &route.charts, false) }
            }
            <div class="notes">
                <p>
                    { marked(&words.get("explain-method"), words, None) }{ " " }
                    <a href={scene.question.lab_fragment()}>{ words.get("explain-open-lab") }</a>
                </p>
                { notes(Some(&scene.answer), menu, words) }
            </div>
        </>
    }
}
