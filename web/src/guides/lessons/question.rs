//! One question of a lesson: its text, its chart, the student's answer, and then the explanation.

use midlun_i18n::{Phrase, Words};
use midlun_screens::guides;
use midlun_screens::guides::lessons::{
    Action, Lessons, Mark, OpenQuestion, QuestionKind, Route, Sheet,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::messages;
use crate::guides::chart::response_chart;
use crate::guides::step::{Heading, paragraphs, warnings};
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::curve_diagram::CurveDiagram;
use crate::shared::glossary::Glossary;
use crate::shared::look::Look;
use crate::shared::text::{Highlight, credit, prose};

pub(super) fn question(
    screen: &Lessons,
    sheet: &Sheet,
    open: &OpenQuestion,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (guide, words, index, marks) =
        (open.guide(), &look.words, sheet.question, screen.marks(sheet));
    let (model_infos, on_chart) = (guide.model_infos(), act.reform(Action::Chart));
    let choose = on_chart.reform(guides::Action::TogglePart);
    let highlight =
        Highlight { model_info: model_infos[0], chosen: guide.chosen_part(), choose: &choose };
    let (answer, place) = (&sheet.answers[index], format!("{} {index}", sheet.lesson.id));
    html! {
        <article class="tour lesson" data-state={data_state(screen.freshness())} data-question={(index + 1).to_string()}>
            <header>
                <a href={Route::Question.path()}>{ words.get("lessons.all") }</a>
                <h1>{ sheet.lesson.title.in_language(words) }</h1>
            </header>
            <section class="story told">
                <Heading guide_and_step={(sheet.lesson.id.clone(), index)} count={counter(sheet, index, words)} text={open.question().heading().in_language(words).clone()} />
                { paragraphs(guide.text(words), highlight, words) }
            </section>
            <div class="shown" key={place.clone()}>
                { messages(screen, Some(sheet), words, act) }
                { warnings(guide, words) }
                if let Some(plot) = guide.curves_plot() {
                    <CurveDiagram {plot} quarter={None} look={look.clone()} />
                }
                { response_chart(guide, look, &choose, &on_chart) }
            </div>
            <section class="reply" key={format!("reply {place}")}>
                if answer.is_empty() {
                    { form(screen, index, open, words, act) }
                    <details class="hint">
                        <summary>{ words.get("lesson-hint") }</summary>
                        { paragraphs(open.hint(words), highlight, words) }
                    </details>
                }
                <div aria-live="polite">
                    if !answer.is_empty() && open.key().is_some() {
                        <div class={classes!("story", "marked", marks[index].name())}>
                            { verdict(open, answer, marks[index], words) }
                            { paragraphs(guide.answer(words), highlight, words) }
                        </div>
                    }
                </div>
                { navigation(sheet, &marks, words, act) }
            </section>
            <div class="notes">
                <p>
                    { words.say(&Phrase::new("lesson-seed").text("seed", sheet.seed.unwrap_or_default().to_string())) }{ " " }
                    <a href={guide.lab_fragment()}>{ words.get("explain-open-lab") }</a>
                </p>
                { for model_infos.iter().map(|model_info| credit(model_info, words)) }
                <Glossary model_info={model_infos[0]} {words} />
            </div>
        </article>
    }
}

fn counter(sheet: &Sheet, index: usize, words: &Words) -> String {
    words.say(
        &Phrase::new("lesson-question")
            .number("place", index + 1)
            .number("count", sheet.answers.len()),
    )
}

fn form(
    screen: &Lessons,
    index: usize,
    open: &OpenQuestion,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (draft, unit_words) = (screen.draft(index), unit_words(words));
    let onsubmit = act.reform(move |event: SubmitEvent| {
        event.prevent_default();
        Action::Answer { unit_words: unit_words.clone() }
    });
    let oninput = act.reform(|event: InputEvent| {
        Action::Type(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let field = match &open.question().kind {
        QuestionKind::Drawing => html! {},
        QuestionKind::Number => html! {
            <input type="text" aria-labelledby="instruction" aria-invalid={screen.notice().is_some().to_string()}
                autocomplete="off" spellcheck="false" maxlength="60" value={draft.to_owned()} {oninput} />
        },
        QuestionKind::Choice(texts) => html! {
            <div role="radiogroup" aria-labelledby="instruction">
                { for texts.iter().enumerate().map(|(at, text)| html! {
                    <label>
                        <input type="radio" name="choice" checked={draft == (at + 1).to_string()} onchange={emits(act, Action::Choose(at))} />
                        { text.in_language(words) }
                    </label>
                }) }
            </div>
        },
    };
    html! {
        <form {onsubmit}>
            <p id="instruction" class="about">{ words.say(&open.instruction()) }</p>
            { field }
            <button class="onward">{ words.get("lesson-give") }</button>
            if let Some(notice) = screen.notice() {
                <div class="refusal" role="alert">{ prose(&words.sentence(notice.phrase())) }</div>
            }
        </form>
    }
}

/// English units are understood in every language.
fn unit_words(words: &Words) -> String {
    format!("{} {}", words.get("lesson-typed.units"), Words::english().get("lesson-typed.units"))
}

fn verdict(open: &OpenQuestion, answer: &[f64], mark: Mark, words: &Words) -> Html {
    let say = |id: &str, text: String| {
        format!(" {}", words.say(&Phrase::new(id).text("answer", text.trim_end_matches('.'))))
    };
    html! {
        <p>
            <b class="mark">{ words.get(&format!("lesson-mark.{}", mark.name())) }{ "." }</b>
            { say("lesson-mark.yours", open.describe(answer, words)) }
            if mark == Mark::Wrong {
                { open.describe_key(words).map(|key| say("lesson-mark.key", key)) }
            }
        </p>
    }
}

fn navigation(sheet: &Sheet, marks: &[Mark], words: &Words, act: &Callback<Action>) -> Html {
    let (index, is_answered) = (sheet.question, marks[sheet.question] != Mark::Unanswered);
    let onward = match (index + 1 == marks.len(), is_answered) {
        (true, _) => "lesson-question.finish",
        (_, true) => "guide-step.next",
        _ => "lesson-question.skip",
    };
    let dot = |(to, mark): (usize, &Mark)| {
        let label = format!(
            "{}: {}",
            counter(sheet, to, words),
            words.get(&format!("lesson-mark.{}", mark.name()))
        );
        html! { <button class={mark.name()} aria-label={label} aria-current={(to == index).then_some("step")} onclick={emits(act, Action::GoTo(to))} /> }
    };
    html! {
        <nav class="steps" aria-label={words.get("lesson-question.list")}>
            <button disabled={index == 0} onclick={emits(act, Action::GoTo(index.saturating_sub(1)))}>{ words.get("guide-step.back") }</button>
            <button class={classes!(is_answered.then_some("onward"))} onclick={emits(act, Action::GoTo(index + 1))}>{ words.get(onward) }</button>
            <span class="dots">{ for marks.iter().enumerate().map(dot) }</span>
        </nav>
    }
}
