//! How well the bank does: the key to the rule's line above the charts, and the loss below them.

use midlun_api::View;
use midlun_i18n::Words;
use midlun_screens::lab::{Lab, Panel};
use midlun_screens::shared::{LossTable, loss_verdict, multiplier_note, rule_line};
use yew::prelude::*;

use crate::shared::loss::loss_table;

/// Says what the grey line is, and how the scenario's loss compares with that line's.
pub(super) fn rule_key(lab: &Lab, words: &Words) -> Html {
    let results = lab.results();
    let verdict = results.assessed().and_then(|answer| loss_verdict(answer));
    html! {
        if let Some(id) = results.shown().and_then(|answer| rule_line(answer)) {
            <ul class="key">
                <li class="rule">{ words.get(id) }{ " " }<b>{ verdict.map(|it| words.say(&it)) }</b></li>
            </ul>
        }
    }
}

/// The loss is for those who have asked about policy. The multiplier comes with any shock to a budget.
pub(super) fn assessment(lab: &Lab, words: &Words) -> Html {
    let view = lab.link().view;
    let Some(answer) =
        lab.results().assessed().filter(|_| matches!(view, View::Responses | View::Frontier))
    else {
        return html! {};
    };
    let model_info = lab.selection().model_info(&answer.outcome.scenario.model);
    let shows_loss =
        lab.panel() == Panel::Policy || answer.rule.is_some() || view == View::Frontier;
    let table = if shows_loss { LossTable::of(answer, model_info, words) } else { None };
    html! {
        <>
            if view == View::Frontier {
                <p class="assessment">{ words.get("frontier.about") }</p>
            }
            if let Some(note) = multiplier_note(answer, words) {
                <p class="assessment">{ words.say(&note) }</p>
            }
            { table.map(|table| loss_table(&table, words)) }
        </>
    }
}
