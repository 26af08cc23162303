//! What was read, which column is which, and what the model then sees.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use midlun_desk::{Action, Desk, Listed, Prepared, Reading};
use midlun_scenario::estimation::{Matched, Quarter};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::findings::charts;
use super::{choice, notes, problem, quarter_field};
use crate::look::Look;
use crate::view::select::{Choice, Select};
use crate::view::text::prose;

/// The value of a list whose series has not been found. No column can be called this.
const UNKNOWN: &str = "\n";

/// Milliseconds until a list has all its columns.
const FILLED: u32 = 400;

pub(super) fn reading(desk: &Desk, look: &Look, act: &Callback<Action>) -> Html {
    let (Some(reading), words) = (&desk.reading, &look.words) else { return html! {} };
    let told = |id: &str| {
        let phrase = Phrase::new(id).text("file", reading.name.as_deref().unwrap_or_default());
        words.say(
            &phrase
                .number("count", reading.columns.len())
                .text("from", reading.span[0])
                .text("to", reading.span[1]),
        )
    };
    let (faults, all) = &reading.faults;
    html! {
        <>
            <section>
                <h2>{ words.get("desk-read") }</h2>
                <p>{ told(if reading.name.is_some() { "desk-read.file" } else { "desk-read.simulated" }) }</p>
                { notes(&reading.notes, words) }
                if *all > 0 {
                    <div class="message" role="status"><div>
                        <p><b>{ words.say(&Phrase::new("desk-faults").number("count", all)) }</b></p>
                        { for faults.iter().map(|fault| prose(&words.say(fault))) }
                    </div></div>
                }
                <Listing {reading} {words} />
            </section>
            if let Some(prepared) = desk.prepared() {
                <section>
                    <h2>{ words.get("desk-columns") }</h2>
                    <div class="matches">{ for prepared.matches.iter().map(|it| matched(it, reading, words, act)) }</div>
                </section>
                <section>
                    <h2>{ words.get("finding-data.headline") }</h2>
                    <p>{ words.get("finding-data.standfirst") }</p>
                    { span(desk, prepared, words, act) }
                    { problem(desk, words) }
                    if let Some(sample) = desk.sample() {
                        { notes(&sample.notes, words) }
                    }
                    { desk.exhibit(words).map(|exhibit| charts(exhibit, look)) }
                </section>
            }
        </>
    }
}

fn matched(matched: &Matched, reading: &Reading, words: &Words, act: &Callback<Action>) -> Html {
    let (name, label) = (matched.name.clone(), words.card(&matched.label));
    let value =
        matched.column.as_ref().map_or(UNKNOWN, |it| it.as_deref().unwrap_or_default()).to_owned();
    let unknown = matched
        .column
        .is_err()
        .then(|| choice(UNKNOWN.to_owned(), words.get("desk-columns.choose")));
    let columns = reading.columns.iter().map(|it| choice(it.name.clone(), it.name.clone()));
    let choices = Vec::from_iter(
        unknown
            .into_iter()
            .chain([choice(String::new(), words.get("desk-columns.none"))])
            .chain(columns),
    );
    html! {
        <label key={matched.name.clone()} class={classes!(matched.column.is_err().then_some("lacking"))}>
            <span>{ &label }{ " " }<code>{ &matched.name }</code></span>
            <ColumnList {label} {value} {choices} choose={act.reform(move |column| Action::Column(name.clone(), column))} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    label: String,
    value: String,
    choices: Vec<Choice>,
    choose: Callback<String>,
}

/// Thousands of options would hold up the charts, so at first it has only the one that is chosen.
#[function_component]
fn ColumnList(ListProps { label, value, choices, choose }: &ListProps) -> Html {
    let is_filled = use_state_eq(|| false);
    let filled = is_filled.setter();
    use_effect_with((), move |()| {
        let wait = Timeout::new(FILLED, move || filled.set(true));
        move || drop(wait)
    });
    let shown = choices.iter().filter(|it| *is_filled || it.value == *value).cloned();
    html! { <Select label={label.clone()} value={value.clone()} choices={Vec::from_iter(shown)} {choose} /> }
}

fn span(desk: &Desk, prepared: &Prepared, words: &Words, act: &Callback<Action>) -> Html {
    let Some(available) = prepared.available else { return html! {} };
    let [from, to]: [Quarter; 2] = desk.span().unwrap_or(available);
    html! {
        <div class="tools">
            { quarter_field(words.get("desk-span.from"), from, available, &act.reform(Action::From)) }
            { quarter_field(words.get("desk-span.to"), to, available, &act.reform(Action::To)) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    reading: Rc<Reading>,
    words: Rc<Words>,
}

#[function_component]
fn Listing(Props { reading, words }: &Props) -> Html {
    let row = |Listed { name, span, count }: &Listed| {
        let ends = [0, 1].map(|end| html! { <td>{ span.map(|it| it[end].to_string()) }</td> });
        html! { <tr><th scope="row">{ name }</th>{ for ends }<td>{ count }</td></tr> }
    };
    // Hundreds of rows would hold up the charts, so they wait until they are asked for.
    let is_asked = use_state_eq(|| false);
    let asked = is_asked.setter();
    let heads = ["desk-read.series", "desk-span.from", "desk-span.to", "desk-read.values"];
    html! {
        <details ontoggle={move |_| asked.set(true)}>
            <summary>{ words.get("desk-read.all") }</summary>
            <table class="figures listing">
                <thead><tr>{ for heads.map(|id| html! { <th scope="col">{ words.get(id) }</th> }) }</tr></thead>
                <tbody>{ for reading.columns.iter().filter(|_| *is_asked).map(row) }</tbody>
            </table>
        </details>
    }
}
