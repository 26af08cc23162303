//! Whatever the reader has to be told above the charts: errors, warnings and progress.

use midlun_lab::{Action, Edit, Lab};
use yew::prelude::*;

pub(super) fn messages(lab: &Lab, act: &Callback<Action>) -> Html {
    let button = |label: &'static str, action: Action| {
        html! { <button onclick={act.reform(move |_| action.clone())}>{ label }</button> }
    };
    let way_out = || {
        let surprise = Action::Edit(Edit::SurpriseRate);
        lab.is_trapped().then(|| button("Make each quarter a surprise", surprise))
    };
    let warnings = lab.warnings();
    html! {
        <>
            if let Some(notice) = lab.notice() {
                <div class="message notice" role="alert">
                    { prose(notice) }
                    { button("Dismiss", Action::DismissNotice) }
                </div>
            }
            if let Some(problem) = lab.problem() {
                <div class="message problem" role="alert">
                    <div>
                        { prose(problem) }
                        if lab.shown().is_some() {
                            <p><b>{ "The charts are out of date:" }</b>{ " they show the last scenario that was solved." }</p>
                        }
                    </div>
                    { way_out() }
                    if lab.was_stopped() {
                        { button("Start again", Action::Retry) }
                    }
                </div>
            }
            if !warnings.is_empty() {
                <div class="message warning" role="status">
                    <div>{ for warnings.iter().map(|warning| prose(&warning.to_string())) }</div>
                    { way_out() }
                </div>
            }
            if let Some(progress) = lab.waiting() {
                <div class="waiting" role="status">
                    { "Solving" }
                    <progress aria-label="Solving" max={progress.map(|(_, total)| total.to_string())}
                        value={progress.map(|(done, _)| done.to_string())} />
                    { button("Stop", Action::Stop) }
                </div>
            }
        </>
    }
}

/// A message as a paragraph. One that quotes a file, over several lines, keeps its layout.
pub(super) fn prose(message: &str) -> Html {
    if message.contains('\n') {
        return html! { <pre>{ message }</pre> };
    }
    let stop = if message.ends_with(['.', '?']) { "" } else { "." };
    let parts = message.split('`').enumerate().map(|(at, part)| match at % 2 {
        0 => html! { { part } },
        _ => html! { <q>{ part }</q> },
    });
    html! { <p class="sentence">{ for parts }{ stop }</p> }
}
