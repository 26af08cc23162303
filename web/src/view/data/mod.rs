//! The Data screen: five steps, from a file to a test of the forecasts.

mod beliefs;
mod conditions;
mod estimate;
mod findings;
mod fitted;
mod opening;
mod reading;
mod timeline;

use midlun_desk::{Action, Desk, Step};
use midlun_scenario::estimation::{Decimal, Method, Plan, Quarter};
use midlun_words::{Phrase, Words};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::select::{Choice, Select};
use super::text::prose;
use super::{always, sometimes};
use crate::look::Look;

pub(crate) struct Acts {
    pub(crate) act: Callback<Action>,
    pub(crate) open: Callback<File>,
    /// The name of the publisher's file, and how to open that.
    pub(crate) offered: Option<(String, Callback<String>)>,
}

pub(crate) fn screen(desk: &Desk, plan: &Plan, look: &Look, acts: &Acts) -> Html {
    let (words, act, step) = (&*look.words, &acts.act, desk.step);
    let is_open = |step: Step| {
        step == Step::Data
            || desk.sample().is_some()
            || (step == Step::Estimate && desk.drawn().is_some())
    };
    let tab = |own: Step| {
        html! {
            <button aria-pressed={(own == step).to_string()} disabled={own != step && !is_open(own)} onclick={always(act, Action::Go(own))}>
                { words.get(&format!("desk-step.{}", own.name())) }
            </button>
        }
    };
    let models =
        desk.offers().iter().map(|it| choice(it.plan.model.clone(), words.card(&it.plan.title)));
    let about = match step {
        Step::Data => "desk-open".to_owned(),
        _ => desk.about(),
    };
    let next = Step::ALL.get(step as usize + 1).copied().filter(|next| is_open(*next));
    html! {
        <div class="desk results" data-state={if desk.is_busy() { "pending" } else { "exact" }}>
            <header>
                <div class="tabs" role="group" aria-label={words.get("desk-step")}>{ for Step::ALL.map(tab) }</div>
                { field(words.get("lab-model"), plan.model.clone(), models, act.reform(Action::Model)) }
            </header>
            <h1>{ words.get(&format!("{about}.headline")) }</h1>
            <p class="standfirst">{ words.get(&format!("{about}.standfirst")) }</p>
            <div>{ messages(desk, plan, words, act) }</div>
            <div key={step.name()}>
                { match step {
                    Step::Data => html! { <>{ opening::opening(desk, plan, words, acts) }{ reading::reading(desk, look, act) }</> },
                    Step::Estimate if plan.method == Method::LeastSquares => fitted::fitted(desk, plan, words),
                    Step::Estimate => estimate::estimate(desk, plan, &look.words, acts),
                    _ => findings::findings(desk, plan, look, act),
                } }
            </div>
            if let Some(next) = next {
                <p class="next"><button class="main" onclick={act.reform(move |_| { crate::browser::scroll_to_top(); Action::Go(next) })}>
                    { words.get(&format!("desk-next.{}", next.name())) }
                </button></p>
            }
        </div>
    }
}

fn messages(desk: &Desk, plan: &Plan, words: &Words, act: &Callback<Action>) -> Html {
    let simulated = desk.reading.as_ref().filter(|it| it.name.is_none());
    html! {
        <>
            if let Some(notice) = &desk.notice {
                <div class="message problem" role="alert">
                    { prose(&words.say(notice)) }
                    if notice.mentions("data-which-mark") {
                        { button(words, "desk-mark.point", act, Action::Mark(Decimal::Point)) }
                        { button(words, "desk-mark.comma", act, Action::Mark(Decimal::Comma)) }
                    }
                    { button(words, "dismiss", act, Action::DismissNotice) }
                </div>
            }
            if simulated.is_some() {
                <div class="message simulated" role="status">{ prose(&words.say(&Phrase::new("sample-simulated").card("model", &plan.title))) }</div>
            }
            if let Some(run) = &desk.run {
                { progress(words, run.progress(), act, Step::Estimate) }
            }
        </>
    }
}

/// What some long work is doing and what part is done, with a way to cancel the work of this `step`.
fn progress(
    words: &Words,
    (doing, done): (Phrase, Option<f64>),
    act: &Callback<Action>,
    step: Step,
) -> Html {
    html! {
        <div class="progress">
            <p role="status">{ words.say(&doing) }</p>
            <progress aria-label={words.say(&doing)} value={done.map(|it| format!("{it:.3}"))} />
            { button(words, "desk-cancel", act, Action::Cancel(step)) }
        </div>
    }
}

/// Why the step has nothing to show, if it has not.
fn problem(desk: &Desk, words: &Words) -> Html {
    html! {
        if let Some(problem) = desk.problem() {
            <div class="message problem" role="alert">{ prose(&words.say(&problem)) }</div>
        }
    }
}

/// A doubt stands out, and any other note is in small print.
fn notes(notes: &[Phrase], words: &Words) -> Html {
    let (doubts, plain): (Vec<&Phrase>, Vec<&Phrase>) =
        notes.iter().partition(|it| it.mentions("not-converged"));
    html! {
        <>
            { for doubts.iter().map(|it| html! { <div class="message doubt" role="status">{ prose(&words.say(it)) }</div> }) }
            <div class="notes">{ for plain.iter().map(|it| prose(&words.say(it))) }</div>
        </>
    }
}

fn button(words: &Words, id: &str, act: &Callback<Action>, action: Action) -> Html {
    html! { <button onclick={always(act, action)}>{ words.get(id) }</button> }
}

/// The message `id`, or the one that takes its place for this plan's method.
fn by_method(id: &str, plan: &Plan, words: &Words) -> Phrase {
    let own = Phrase::new(format!("{id}-{}", plan.method.name()));
    if words.find(&own).is_some() { own } else { Phrase::new(id) }
}

/// A box to type in, with its label in front. It reports once the typing is over.
fn typed(label: String, spoken: String, value: String, report: &Callback<String>) -> Html {
    let onchange =
        report.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
    html! { <label class="field typed">{ label }<input type="text" aria-label={spoken} autocomplete="off" {value} {onchange} /></label> }
}

fn choice(value: String, label: String) -> Choice {
    Choice { value, label, heading: None }
}

/// A list with its label in front.
fn field(
    label: String,
    value: String,
    choices: impl Iterator<Item = Choice>,
    choose: Callback<String>,
) -> Html {
    html! { <label class="field">{ &label }<Select label={label.clone()} {value} choices={Vec::from_iter(choices)} {choose} /></label> }
}

/// A list of the quarters from one end of `span` to the other.
fn quarter_field(
    label: String,
    value: Quarter,
    [first, last]: [Quarter; 2],
    choose: &Callback<Quarter>,
) -> Html {
    let choices = Quarter::all(&(first.min(value)..=last.max(value)))
        .map(|it| choice(it.to_string(), it.to_string()));
    field(label, value.to_string(), choices, sometimes(choose, |text: String| text.parse().ok()))
}
