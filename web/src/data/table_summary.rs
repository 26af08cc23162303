//! Shows what a table holds, which column serves each of the model's series, and the resulting sample.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use midlun_api::estimation::{ColumnMatch, EstimationPlan, SeriesForm};
use midlun_api::protocol::estimation::{ColumnSummary, Samples, TableSummary};
use midlun_api::series::Quarter;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, StepCharts};
use yew::prelude::*;

use super::messages::{diagnostic, notes, phrase_for_method, problem};
use super::results::chart_grid;
use crate::shared::fields::{choice, quarter_field, select_field};
use crate::shared::look::Look;
use crate::shared::select::{Choice, Select};

/// The value of a drop-down list whose series matches no column. No column can have this name.
const UNMATCHED: &str = "\n";

/// A longer name may not fit in its drop-down list, so it is repeated under the list.
const LONGEST_LISTED_NAME: usize = 28;

/// How long a drop-down list waits before it adds all the table's columns.
const FILL_DELAY_MS: u32 = 400;

pub(super) fn table_summary(
    screen: &DataScreen,
    plan: &EstimationPlan,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (Some(table), words) = (&screen.table, &look.words) else { return html! {} };
    let describe = |id: &str| {
        let phrase = Phrase::new(id).text("file", table.file_name.as_deref().unwrap_or_default());
        words.say(
            &phrase
                .number("count", table.columns.len())
                .text("from", table.span[0])
                .text("to", table.span[1]),
        )
    };
    html! {
        <>
            <section>
                <h2>{ words.get("desk-read") }</h2>
                <p>{ describe(if table.file_name.is_some() { "desk-read.file" } else { "desk-read.simulated" }) }</p>
                { notes(&table.notes, words) }
                if table.bad_cell_count > 0 {
                    <div class="message" role="status"><div>
                        <p><b>{ words.say(&Phrase::new("desk-faults").number("count", table.bad_cell_count)) }</b></p>
                        { for table.bad_cells.iter().map(|cell| diagnostic(cell, words)) }
                    </div></div>
                }
                <ColumnTable {table} {words} />
            </section>
            if let Some(samples) = screen.samples() {
                <section>
                    <h2>{ words.get("desk-columns") }</h2>
                    if table.file_name.is_some() && plan.file_sample.is_none() {
                        { form_field(samples.form, words, act) }
                    }
                    <div class="matches">{ for samples.matches.iter().map(|it| column_field(it, table, words, act)) }</div>
                </section>
                <section>
                    <h2>{ words.get("finding-data.headline") }</h2>
                    <p>{ words.say(&phrase_for_method("finding-data.standfirst", plan, words)) }</p>
                    { span_fields(screen, samples, words, act) }
                    { problem(screen, words) }
                    if let Some(sample) = screen.sample() {
                        { notes(&sample.notes, words) }
                    }
                    { StepCharts::new(screen, words).map(|charts| chart_grid(charts, look)) }
                </section>
            }
        </>
    }
}

fn form_field(form: SeriesForm, words: &Words, act: &Callback<Action>) -> Html {
    let choices = ["raw", "observables"]
        .map(|it| choice(it.to_owned(), words.get(&format!("desk-holds.{it}"))));
    let value = if form == SeriesForm::Raw { "raw" } else { "observables" };
    let choose = act.reform(|it: String| {
        Action::SetSeriesForm(if it == "raw" { SeriesForm::Raw } else { SeriesForm::Observables })
    });
    html! { <div class="tools">{ select_field(words.get("desk-holds"), value.to_owned(), choices.into_iter(), choose) }</div> }
}

fn column_field(
    matched: &ColumnMatch,
    table: &TableSummary,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (name, label) = (matched.name.clone(), words.card(&matched.label));
    let value = matched
        .column
        .as_ref()
        .map_or(UNMATCHED, |it| it.as_deref().unwrap_or_default())
        .to_owned();
    let prompt = match matched.column {
        Ok(_) => None,
        Err(_) => Some(choice(UNMATCHED.to_owned(), words.get("desk-columns.choose"))),
    };
    let columns = table.columns.iter().map(|it| choice(it.name.clone(), it.name.clone()));
    let choices = Vec::from_iter(
        prompt
            .into_iter()
            .chain([choice(String::new(), words.get("desk-columns.none"))])
            .chain(columns),
    );
    html! {
        <label key={matched.name.clone()} class={classes!(matched.column.is_err().then_some("lacking"), matched.is_shared.then_some("shared"))}>
            <span>if label != matched.name { { &label }{ " " } }<code>{ &matched.name }</code></span>
            <ColumnList {label} value={value.clone()} {choices} choose={act.reform(move |column| Action::SelectColumn { series: name.clone(), column })} />
            if value.chars().count() > LONGEST_LISTED_NAME {
                <small>{ value }</small>
            }
            if matched.is_shared {
                <small>{ words.get("desk-columns.shared") }</small>
            }
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct ColumnListProps {
    label: String,
    value: String,
    choices: Vec<Choice>,
    choose: Callback<String>,
}

/// A drop-down list of a table's columns. Thousands of options would delay the charts, so at first the
/// list has only the chosen one.
#[function_component]
fn ColumnList(ColumnListProps { label, value, choices, choose }: &ColumnListProps) -> Html {
    let is_filled = use_state_eq(|| false);
    let filled = is_filled.setter();
    use_effect_with((), move |()| {
        let wait = Timeout::new(FILL_DELAY_MS, move || filled.set(true));
        move || drop(wait)
    });
    let shown = choices.iter().filter(|it| *is_filled || it.value == *value).cloned();
    html! { <Select label={label.clone()} value={value.clone()} choices={Vec::from_iter(shown)} {choose} /> }
}

fn span_fields(
    screen: &DataScreen,
    samples: &Samples,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let Some(available) = samples.available else { return html! {} };
    let [from, to]: [Quarter; 2] = screen.span().unwrap_or(available);
    html! {
        <div class="tools">
            { quarter_field(words.get("desk-span.from"), from, available, &act.reform(Action::SetSampleStart)) }
            { quarter_field(words.get("desk-span.to"), to, available, &act.reform(Action::SetSampleEnd)) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ColumnTableProps {
    table: Rc<TableSummary>,
    words: Rc<Words>,
}

#[function_component]
fn ColumnTable(ColumnTableProps { table, words }: &ColumnTableProps) -> Html {
    let row = |ColumnSummary { name, span, count }: &ColumnSummary| {
        let ends = [0, 1].map(|end| html! { <td>{ span.map(|it| it[end].to_string()) }</td> });
        html! { <tr><th scope="row">{ name }</th>{ for ends }<td>{ count }</td></tr> }
    };
    // Hundreds of rows would hold up the charts, so they are drawn only once the details are opened.
    let is_opened = use_state_eq(|| false);
    let opened = is_opened.setter();
    let columns = if *is_opened { &table.columns[..] } else { &[] };
    let headings = ["desk-read.series", "desk-span.from", "desk-span.to", "desk-read.values"];
    html! {
        <details ontoggle={move |_| opened.set(true)}>
            <summary>{ words.get("desk-read.all") }</summary>
            <table class="figures listing">
                <thead><tr>{ for headings.map(|id| html! { <th scope="col">{ words.get(id) }</th> }) }</tr></thead>
                <tbody>{ for columns.iter().map(row) }</tbody>
            </table>
        </details>
    }
}
