//! The extra parts of a comparison: remarks on the models above the charts, and the peaks below.

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_api::{FLAT, ModelInfo, Outcome, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::Lab;
use yew::prelude::*;

use crate::shared::classes::model_class;
use crate::shared::text::prose;

/// Says which models are left out and why, and gives the compared models' warnings.
pub(super) fn remarks(lab: &Lab, answer: &Answer, words: &Words) -> Html {
    // A draft has no warnings, so they come from the last exact answer and do not flicker
    // while a slider moves.
    let exact = lab.results().last_exact().filter(|exact| exact.task == answer.task);
    let warnings = exact.into_iter().flat_map(|it| &it.rivals).flat_map(|outcome| {
        let model_info = lab.selection().model_info(&outcome.scenario.model);
        outcome
            .warnings
            .iter()
            .map(|warning| remark(model_info, words.say(&warning.phrase()), words))
    });
    let all: Vec<String> =
        answer.refusals.iter().map(|it| words.sentence(it.phrase())).chain(warnings).collect();
    html! {
        if !all.is_empty() {
            <div class="message" role="status"><div>{ for all.iter().map(|it| prose(it)) }</div></div>
        }
    }
}

/// The table of each variable's peak in each model, and the models' caveats.
pub(super) fn peaks(lab: &Lab, answer: &Answer, words: &Words) -> Html {
    let model_of =
        |outcome: &Outcome| Rc::clone(lab.selection().model_info(&outcome.scenario.model));
    let model_infos: Vec<Rc<ModelInfo>> = answer.outcomes().map(model_of).collect();
    let cell = |outcome: &Outcome, name: &str| {
        // On a phone the cells stand one under another, and each names its model.
        let model_info = model_of(outcome);
        let (class, title) = (model_class(&model_info), model_info.title_in(words));
        let Some(series) = outcome.find(name) else {
            return html! { <td {class} data-model={title}><small>{ words.get("compare-absent") }</small></td> };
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
            <td {class} data-model={title} data-peak={number::exact(peak)} data-quarter={quarter.to_string()}>
                <b>{ words.digits(&number::signed(peak, number::decimals_for(peak))) }</b>{ " " }<small>{ words.say(&when) }</small>
            </td>
        }
    };
    let row = |name: &String| {
        let unit = answer.series(name)?.unit;
        Some(html! {
            <tr data-variable={name.clone()}>
                <th scope="row">{ model_infos[0].label_of(name, words) }{ " " }<small>{ words.say(&unit.words()) }</small></th>
                { for answer.outcomes().map(|outcome| cell(outcome, name)) }
            </tr>
        })
    };
    let heading = |model_info: &Rc<ModelInfo>| html! { <th scope="col" class={classes!("named", model_class(model_info))}>{ model_info.title_in(words) }</th> };
    let caveat = |model_info: &Rc<ModelInfo>| {
        let caveat = model_info.caveat_in(words)?;
        Some(html! { <p class="caveat">{ remark(model_info, caveat, words) }</p> })
    };
    html! {
        <div class="peaks">
            <div class="scrolls" role="region" tabindex="0" aria-label={words.get("compare-peaks")}>
                <table class="figures">
                    <caption>{ words.get("compare-peaks") }</caption>
                    <thead><tr><th scope="col">{ words.get("table-variable") }</th>{ for model_infos.iter().map(heading) }</tr></thead>
                    <tbody>{ for lab.selection().charts().iter().filter_map(row) }</tbody>
                </table>
            </div>
            { for model_infos.iter().filter_map(caveat) }
        </div>
    }
}

fn remark(model_info: &ModelInfo, remark: String, words: &Words) -> String {
    words.say(
        &Phrase::new("compare-remark")
            .text("model", model_info.title_in(words))
            .text("remark", remark),
    )
}
