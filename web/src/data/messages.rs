//! The Data screen's errors, notes and progress bars.

use midlun_api::estimation::EstimationPlan;
use midlun_api::series::DecimalMark;
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen};
use yew::prelude::*;

use super::controls::button;
use crate::shared::text::prose;

/// What is shown above every step: the notice, a reminder that the data are simulated, and word
/// of any work that is under way or has just ended.
pub(super) fn banners(
    screen: &DataScreen,
    plan: &EstimationPlan,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let is_simulated = screen.table.as_ref().is_some_and(|table| table.file_name.is_none());
    html! {
        <>
            if let Some(notice) = &screen.notice {
                <div class="message problem notice" role="alert">
                    { diagnostic(notice, words) }
                    if notice.kind == DiagnosticKind::DecimalMarkUnknown {
                        { button(words, "desk-mark.point", act, Action::SetDecimalMark(DecimalMark::Point)) }
                        { button(words, "desk-mark.comma", act, Action::SetDecimalMark(DecimalMark::Comma)) }
                    }
                    { button(words, "dismiss", act, Action::DismissNotice) }
                </div>
            }
            if is_simulated {
                <div class="message simulated" role="status">{ prose(&words.sentence(&Phrase::new("sample-simulated").card("model", &plan.title))) }</div>
            }
            if let Some(plan) = &screen.newly_estimated {
                <div class="message" role="status">
                    <p>{ words.say(&Phrase::new("desk-result.ready").card("model", &plan.title)) }</p>
                    { button(words, "desk-result.show", act, Action::ShowEstimates(plan.model.clone())) }
                </div>
            }
            if let Some(run) = &screen.run {
                { progress_bar(words, run.progress(), act, Action::CancelEstimation) }
            }
            if screen.is_reading_file() {
                <p class="updating">{ words.get("what-if-options.reading") }{ button(words, "desk-cancel", act, Action::CancelReading) }</p>
            } else if screen.is_busy() {
                <p class="updating">{ words.get("desk-progress.updating") }</p>
            }
        </>
    }
}

/// Shows what some long work is doing and what share of it is done, with a button to `cancel` it.
pub(super) fn progress_bar(
    words: &Words,
    (doing, done): (Phrase, Option<f64>),
    act: &Callback<Action>,
    cancel: Action,
) -> Html {
    html! {
        <div class="progress">
            <p role="status">{ words.say(&doing) }</p>
            <progress aria-label={words.say(&doing)} value={done.map(|it| format!("{it:.3}"))} />
            { button(words, "desk-cancel", act, cancel) }
        </div>
    }
}

/// The error that keeps the current step from showing its results, unless it may be out of date.
pub(super) fn problem(screen: &DataScreen, words: &Words) -> Html {
    let problem = if screen.is_busy() { None } else { screen.problem() };
    html! {
        if let Some(problem) = problem {
            <div class="message problem" role="alert">{ diagnostic(&problem, words) }</div>
        }
    }
}

/// A note that casts doubt on the results stands out. Any other is in small print.
pub(super) fn notes(notes: &[Diagnostic], words: &Words) -> Html {
    let (doubts, others): (Vec<&Diagnostic>, Vec<&Diagnostic>) = notes
        .iter()
        .partition(|it| matches!(it.kind, DiagnosticKind::NotConverged | DiagnosticKind::Doubt));
    html! {
        <>
            { warnings(doubts.into_iter(), words) }
            <div class="notes">{ for others.iter().map(|it| diagnostic(it, words)) }</div>
        </>
    }
}

pub(super) fn warnings<'a>(all: impl Iterator<Item = &'a Diagnostic>, words: &Words) -> Html {
    all.map(|it| html! { <div class="message doubt" role="status">{ diagnostic(it, words) }</div> })
        .collect()
}

pub(super) fn diagnostic(diagnostic: &Diagnostic, words: &Words) -> Html {
    prose(&words.sentence(diagnostic.phrase()))
}

/// The variant of the message `id` for this plan's method of estimation, or for a plan that a model's
/// own file gives, or else `id` itself.
pub(super) fn phrase_for_method(id: &str, plan: &EstimationPlan, words: &Words) -> Phrase {
    let ending = if plan.file_sample.is_some() { "file" } else { plan.method.name() };
    let variant = Phrase::new(format!("{id}-{ending}"));
    if words.find(&variant).is_some() { variant } else { Phrase::new(id) }
}
