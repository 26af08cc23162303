//! A chart's numbers, for screen readers.

use std::rc::Rc;

use midlun_charts::Clock;
use midlun_lab::Answer;
use midlun_scenario::{Menu, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) answer: Rc<Answer>,
    pub(super) variable: AttrValue,
    pub(super) label: AttrValue,
    pub(super) clock: Clock,
    pub(super) menu: Rc<Menu>,
    pub(super) compared: Vec<Rc<Menu>>,
    pub(super) words: Rc<Words>,
}

#[function_component]
pub(super) fn Table(
    Props { answer, variable, label, clock, menu, compared, words }: &Props,
) -> Html {
    let Some(series) = answer.series(variable) else { return html! {} };
    let mut columns: Vec<(String, &[f64])> = vec![(label.to_string(), &series.values)];
    columns
        .extend(answer.pinned_series(variable).map(|it| (words.get("table-pinned"), &*it.values)));
    if !compared.is_empty() {
        let title = |model: &str| Some(compared.iter().find(|it| it.id == model)?.title_in(words));
        columns = answer
            .in_models(variable)
            .filter_map(|(model, it)| Some((title(model)?, &*it.values)))
            .collect();
    }
    let parts = answer.split(variable).into_iter().flat_map(|split| &split.parts);
    columns.extend(parts.map(|part| (menu.part_in(&part.name, words), &*part.values)));

    let decimals = number::decimals_for(series.largest().1) + 1;
    let cell = |value: &f64| {
        html! { <td data-value={number::exact(*value)}>{ words.digits(&number::signed(*value, decimals)) }</td> }
    };
    let row = |at: usize| {
        html! {
            <tr>
                <th scope="row">{ words.say(&clock.tell(at + 1)) }</th>
                { for columns.iter().filter_map(|(_, values)| values.get(at)).map(cell) }
            </tr>
        }
    };
    let caption = Phrase::new("table-caption")
        .text("label", label.as_str())
        .phrase("unit", series.unit.words());
    html! {
        <div class="unseen">
            <table>
                <caption>{ words.say(&caption) }</caption>
                <thead>
                    <tr>
                        <th scope="col">{ words.get(&clock.message("table-time")) }</th>
                        { for columns.iter().map(|(heading, _)| html! { <th scope="col">{ heading }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for (0..series.values.len()).map(row) }</tbody>
            </table>
        </div>
    }
}
