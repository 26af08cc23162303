//! The Data screen's layout: its tabs, its heading, the current step, and a button for the next.

use midlun_api::estimation::Method;
use midlun_screens::data::{Action, DataScreen, ModelState, Step, heading_id};
use yew::prelude::*;

use super::controls::Callbacks;
use super::estimates_in_use::estimates_in_use;
use super::estimation::estimation;
use super::file_choice::file_choice;
use super::least_squares::coefficient_table;
use super::messages::banners;
use super::results::results;
use super::table_summary::table_summary;
use crate::shared::callbacks::emits;
use crate::shared::fields::{choice, select_field};
use crate::shared::look::Look;

pub(super) fn page(
    screen: &DataScreen,
    model: &ModelState,
    look: &Look,
    callbacks: &Callbacks,
) -> Html {
    let (plan, words, act, step) = (&*model.plan, &*look.words, &callbacks.act, screen.step);
    let tab = |tab_step: Step| {
        html! {
            <button aria-pressed={(tab_step == step).to_string()} disabled={tab_step != step && !screen.can_open(tab_step)} onclick={emits(act, Action::GoToStep(tab_step))}>
                { words.get(&format!("desk-step.{}", tab_step.name())) }
            </button>
        }
    };
    let models =
        screen.models.iter().map(|it| choice(it.plan.model.clone(), words.card(&it.plan.title)));
    let heading = match step {
        Step::Data => "desk-open".to_owned(),
        _ => heading_id(step, model),
    };
    let next = Step::ALL.get(step as usize + 1).copied().filter(|next| screen.can_open(*next));
    html! {
        <div class="desk results" data-state={if screen.is_busy() { "stale" } else { "exact" }}>
            <header>
                <div class="tabs" role="group" aria-label={words.get("desk-step")}>{ for Step::ALL.map(tab) }</div>
                { select_field(words.get("lab-model"), plan.model.clone(), models, act.reform(Action::SelectModel)) }
            </header>
            <h1>{ words.get(&format!("{heading}.headline")) }</h1>
            <p class="standfirst">{ words.get(&format!("{heading}.standfirst")) }</p>
            <div>{ banners(screen, plan, words, act) }</div>
            <div>{ estimates_in_use(screen, model, words, act) }</div>
            <div key={step.name()}>
                { match step {
                    Step::Data => html! { <>{ file_choice(screen, plan, words, callbacks) }{ table_summary(screen, plan, look, act) }</> },
                    Step::Estimate if plan.method == Method::LeastSquares => coefficient_table(screen, plan, words),
                    Step::Estimate => estimation(screen, model, &look.words, callbacks),
                    _ => results(screen, model, look, act),
                } }
            </div>
            if let Some(next) = next {
                <p class="next"><button class="main" onclick={act.reform(move |_| { crate::browser::scroll_to_top(); Action::GoToStep(next) })}>
                    { words.get(&format!("desk-next.{}", next.name())) }
                </button></p>
            }
        </div>
    }
}
