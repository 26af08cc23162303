//! The controls of one shock.

use std::rc::Rc;

use midlun_api::{Shock, ShockInfo, Timing, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit};
use yew::prelude::*;

use super::slider::{Input, Scale, Slider};
use crate::shared::callbacks::emits;

const QUARTERS: Scale = Scale::Quarters(12.0);

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The shock's index in the scenario.
    pub(super) index: usize,
    pub(super) shock: Shock,
    pub(super) info: ShockInfo,
    pub(super) words: Rc<Words>,
    pub(super) act: Callback<Action>,
}

#[function_component]
pub(super) fn ShockControls(props: &Props) -> Html {
    let Props { index, ref shock, ref info, ref words, ref act } = *props;
    let on_input = |change: fn(&mut Shock, f64)| {
        let shock = shock.clone();
        let edit = move |value: f64| {
            let mut shock = shock.clone();
            change(&mut shock, value);
            Edit::Shock(index, shock)
        };
        act.reform(move |input: Input| match input {
            Input::Dragged(value) => Action::Slide(edit(value)),
            Input::Typed(value) => Action::Edit(edit(value)),
            Input::Released => Action::Release,
        })
    };
    let timings = Timing::ALL.map(|timing| {
        let id = format!("timing-{}", timing.name());
        let edit = Edit::Shock(index, Shock { timing, ..shock.clone() });
        html! {
            <label>
                <input type="radio" name={format!("timing-{index}")} checked={timing == shock.timing}
                    onchange={emits(act, Action::Edit(edit))} />
                <span><b>{ words.get(&id) }</b>{ " " }{ words.get(&format!("{id}.about")) }</span>
            </label>
        }
    });
    let (size, quarters) =
        (shock.size.unwrap_or(info.size), shock.quarters.unwrap_or(info.quarters));
    let unit = |unit: &str, amount: String| {
        words.say(&Phrase::new("lab-unit").text("unit", unit).number("amount", amount))
    };
    let timing = words.get(&format!("timing-{}", shock.timing.name())).to_lowercase();
    let summary =
        Phrase::new("lab-start.summary").number("start", shock.start).text("timing", timing);
    let label = info.label_in(words);
    html! {
        <section class="shock" role="group" aria-label={label.clone()}>
            <header>
                <h2>{ &label }</h2>
                <button class="remove" aria-label={words.say(&Phrase::new("lab-remove-shock").text("label", &label))}
                    onclick={emits(act, Action::Edit(Edit::RemoveShock(index)))} />
            </header>
            <p class="about">{ info.about_in(words) }</p>
            <Slider label={words.get("lab-size")} unit={unit(info.unit.key(), number::exact(size.abs()))} {words} value={size}
                scale={Scale::Signed(info.slider)} on_input={on_input(|shock, size| shock.size = Some(size))} />
            <Slider label={words.get("lab-length")} unit={unit("quarters", quarters.to_string())} {words} value={quarters as f64}
                scale={QUARTERS} on_input={on_input(|shock, quarters| shock.quarters = Some(quarters as usize))} />
            <details>
                <summary>{ words.say(&summary) }</summary>
                <Slider label={words.get("lab-start")} unit={words.get("lab-start.unit")} {words} value={shock.start as f64}
                    scale={QUARTERS} on_input={on_input(|shock, start| shock.start = start as usize)} />
                <div class="timings" role="radiogroup" aria-label={words.get("lab-timing")}>{ for timings }</div>
            </details>
        </section>
    }
}
