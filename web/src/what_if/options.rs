//! The controls that most readers never need: the path's dates and exact rates, the model, and a file.

use std::rc::Rc;

use midlun_api::number_list::print_rates;
use midlun_api::series::DecimalMark;
use midlun_i18n::{Phrase, Words};
use midlun_screens::what_if::{Action, WhatIfScreen};
use yew::prelude::*;

use super::BaselineReader;
use crate::shared::callbacks::emits;
use crate::shared::fields::{
    TABLE_EXTENSIONS, file_button, quarter_field, select_field, text_field,
};
use crate::shared::select::Choice;
use crate::shared::text::prose;

pub(super) fn options(
    screen: &WhatIfScreen,
    words: &Rc<Words>,
    act: &Callback<Action>,
    reader: &BaselineReader,
) -> Html {
    let is_open = screen.shows_options();
    let carried = Phrase::new("what-if-options.carried").text("file", &screen.link().baseline.file);
    let cancel = {
        let reader = reader.clone();
        move |_| reader.cancel()
    };
    html! {
        <section class="further">
            <button aria-expanded={is_open.to_string()} onclick={emits(act, Action::ShowOptions(!is_open))}>{ words.get("what-if-options") }</button>
            if is_open {
                { fields(screen, words, act) }
                <div class="drop">
                    { prose(&words.get("what-if-options.drop")) }
                    { file_button(words.get("desk-open.choose"), TABLE_EXTENSIONS, &reader.callback()) }
                </div>
            }
            if screen.is_reading_file() {
                <p class="waiting" role="status">{ words.get("what-if-options.reading") }</p>
                <button onclick={cancel}>{ words.get("desk-cancel") }</button>
            }
            if let Some(notes) = screen.file_notes() {
                <div class="message">
                    <div>
                        <p>{ words.say(&carried) }</p>
                        { for notes.iter().map(|note| prose(&words.sentence(note.phrase()))) }
                    </div>
                </div>
            }
        </section>
    }
}

fn fields(screen: &WhatIfScreen, words: &Words, act: &Callback<Action>) -> Html {
    let link = screen.link();
    let (from, rates) = (link.what_if.from, &link.what_if.rates);
    let (starts, end) =
        ([link.baseline.first, link.baseline.last()], from + (rates.len() as i32 - 1));
    let mark = if words.has_decimal_comma() { DecimalMark::Comma } else { DecimalMark::Point };
    let (label, typed) =
        (words.get("what-if-options.rates"), act.reform(move |text| Action::TypeRates(text, mark)));
    let models = screen.models().iter().map(|model| Choice::model(model, words));
    html! {
        <div class="fields">
            { quarter_field(words.get("what-if-options.from"), from, starts, &act.reform(Action::SetStart)) }
            { quarter_field(words.get("what-if-options.to"), end, [from, screen.latest_end()], &act.reform(Action::SetEnd)) }
            { select_field(words.get("lab-model"), link.model.id.clone(), models, act.reform(Action::SelectModel)) }
            { text_field(html! { { &label } }, label.clone(), print_rates(rates, words), &typed) }
        </div>
    }
}
