//! What stands around the charts of a comparison: remarks on the models, and the table of peaks.

use std::rc::Rc;

use midlun_lab::{Answer, Lab};
use midlun_scenario::{FLAT, Menu, Outcome, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use crate::view::model_class;
use crate::view::text::prose;

/// In the order of the answer's outcomes.
fn menus(lab: &Lab, answer: &Answer) -> Vec<Rc<Menu>> {
    answer.outcomes().map(|outcome| Rc::clone(lab.menu(&outcome.scenario.model))).collect()
}

/// Models that are left out, and the other models' warnings.
pub(super) fn remarks(lab: &Lab, answer: &Answer, words: &Words) -> Html {
    // A draft has no warnings, and they should not flicker while a slider moves.
    let exact = lab.last_exact().filter(|exact| exact.task == answer.task);
    let warnings = exact.into_iter().flat_map(|it| &it.rivals).flat_map(|outcome| {
        let menu = lab.menu(&outcome.scenario.model);
        outcome.warnings.iter().map(|warning| remark(menu, words.say(&warning.phrase()), words))
    });
    let all: Vec<String> = answer.refusals.iter().map(|it| words.say(it)).chain(warnings).collect();
    html! {
        if !all.is_empty() {
            <div class="message" role="status"><div>{ for all.iter().map(|it| prose(it)) }</div></div>
        }
    }
}

pub(super) fn peaks(lab: &Lab, answer: &Answer, words: &Words) -> Html {
    let menus = menus(lab, answer);
    let cell = |outcome: &Outcome, name: &str| {
        let Some(series) = outcome.series.iter().find(|series| series.name == name) else {
            return html! { <td><small>{ words.get("compare-absent") }</small></td> };
        };
        let (quarter, peak) = series.largest();
        let when = match quarter {
            _ if peak.abs() < FLAT => Phrase::new("readout-flat"),
            _ if quarter == series.values.len() => {
                Phrase::new("compare-when.open").number("quarter", quarter)
            }
            _ => Phrase::new("compare-when").number("quarter", quarter),
        };
        html! {
            <td data-peak={number::exact(peak)} data-quarter={quarter.to_string()}>
                <b>{ words.digits(&number::signed(peak, number::decimals_for(peak))) }</b>{ " " }<small>{ words.say(&when) }</small>
            </td>
        }
    };
    let row = |name: &String| {
        let unit = answer.series(name)?.unit;
        Some(html! {
            <tr data-variable={name.clone()}>
                <th scope="row">{ menus[0].label_of(name, words) }{ " " }<small>{ words.say(&unit.words()) }</small></th>
                { for answer.outcomes().map(|outcome| cell(outcome, name)) }
            </tr>
        })
    };
    let heading = |menu: &Rc<Menu>| html! { <th scope="col" class={classes!("named", model_class(menu))}>{ menu.title_in(words) }</th> };
    let caveat = |menu: &Rc<Menu>| {
        let caveat = menu.field_in("caveat", menu.caveat.as_ref()?, words);
        Some(html! { <p class="caveat">{ remark(menu, caveat, words) }</p> })
    };
    html! {
        <div class="peaks">
            <div class="scrolls" role="region" tabindex="0" aria-label={words.get("compare-peaks")}>
                <table class="figures">
                    <caption>{ words.get("compare-peaks") }</caption>
                    <thead><tr><th scope="col">{ words.get("table-variable") }</th>{ for menus.iter().map(heading) }</tr></thead>
                    <tbody>{ for lab.charts().iter().filter_map(row) }</tbody>
                </table>
            </div>
            { for menus.iter().filter_map(caveat) }
        </div>
    }
}

fn remark(menu: &Menu, remark: String, words: &Words) -> String {
    words.say(
        &Phrase::new("compare-remark").text("model", menu.title_in(words)).text("remark", remark),
    )
}
