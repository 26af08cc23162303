//! The messages above the charts: errors, warnings and progress.

use std::rc::Rc;

use midlun_api::{DiagnosticKind, Warning};
use midlun_i18n::Words;
use midlun_screens::lab::{Action, Edit, Lab, ModelEdit, OwnAction, Panel, PolicyEdit};
use yew::prelude::*;

use super::determinacy_map::determinacy_map;
use crate::shared::callbacks::emits;
use crate::shared::text::{failure, prose};

pub(super) fn messages(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let results = lab.results();
    let button = |id: &str, action: Action| {
        html! { <button onclick={emits(act, action)}>{ words.get(id) }</button> }
    };
    let cure = |attention: f64| {
        let id = if attention == 0.0 { "lab-surprise" } else { "lab-attention.cure" };
        button(id, Action::Edit(Edit::Policy(PolicyEdit::Attention(attention))))
    };
    let warnings = results.warnings().iter().map(Warning::phrase).chain(results.pinned_warnings());
    let warnings = Vec::from_iter(warnings);
    html! {
        <>
            if let Some(notice) = lab.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.sentence(notice.phrase())) }
                    { button("dismiss", Action::DismissNotice) }
                </div>
            }
            if let Some((problem, why)) = lab.problem().zip(lab.why_no_solution()) {
                <div class="message problem no-solution">
                    <div role="alert">
                        { failure(&words.say(&why), results.shown().is_some(), words) }
                        <details open={lab.editor().model().is_some()}>
                            <summary>{ words.get("no-solution.details") }</summary>
                            { prose(&words.sentence(problem.phrase())) }
                        </details>
                    </div>
                    if lab.panel() != Panel::Parameters {
                        { determinacy_map(lab, words, act) }
                    }
                </div>
            } else if let Some(problem) = lab.problem() {
                <div class="message problem" role="alert">
                    { failure(&words.sentence(problem.phrase()), results.shown().is_some(), words) }
                    { results.attention_cure().map(cure) }
                    if problem.kind == DiagnosticKind::MatlabSteadyState {
                        { button("own-from-guesses", Action::Own(OwnAction::Edit(ModelEdit::SolveFromGuesses))) }
                    }
                    if results.was_stopped() || problem.kind == DiagnosticKind::WorkerBroken {
                        { button("start-again", Action::Retry) }
                    }
                </div>
            }
            if !warnings.is_empty() {
                <div class="message warning" role="status">
                    <div>{ for warnings.iter().map(|warning| prose(&words.sentence(warning))) }</div>
                    { results.attention_cure().map(cure) }
                </div>
            }
            if let Some(progress) = results.waiting() {
                <div class="waiting" role="status">
                    { words.get("lab-solving") }
                    <progress aria-label={words.get("lab-solving")} max={progress.map(|it| it.total.to_string())}
                        value={progress.map(|it| it.done.to_string())} />
                    { button("lab-stop", Action::Stop) }
                </div>
            }
        </>
    }
}
