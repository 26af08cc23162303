//! The controls of one shock.

use std::rc::Rc;

use midlun_api::{Shock, ShockInfo, Timing, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit};
use yew::prelude::*;

use super::path::PathEditor;
use super::radio::radio;
use super::slider::{Scale, Slider, editing};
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
        editing(act, move |value: f64| {
            let mut shock = shock.clone();
            change(&mut shock, value);
            Edit::Shock(index, shock)
        })
    };
    let timings = Timing::ALL.map(|timing| {
        let edit = Edit::Shock(index, Shock { timing, ..shock.clone() });
        let group = format!("timing-{index}");
        radio(
            group,
            &format!("timing-{}", timing.name()),
            timing == shock.timing,
            words,
            emits(act, Action::Edit(edit)),
        )
    });
    let (size, quarters) = (shock.size.unwrap_or(info.size), shock.span().count());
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
            <p class="about">{ if shock.has_path() { words.say(&Phrase::new("path.about").text("label", &label).phrase("unit", info.unit.words())) } else { info.about_in(words) } }</p>
            if shock.has_path() {
                <PathEditor {index} start={shock.start} path={shock.path.clone()} reach={info.slider} unit={words.say(&info.unit.words())} {words} {act} />
            } else {
                <Slider label={words.get("lab-size")} unit={unit(info.unit.key(), number::exact(size.abs()))} {words} value={size}
                    scale={Scale::Signed(info.slider)} on_input={on_input(|shock, size| shock.size = Some(size))} />
            }
            <Slider label={words.get("lab-length")} unit={unit("quarters", quarters.to_string())} {words} value={quarters as f64}
                scale={QUARTERS} on_input={on_input(|shock, quarters| shock.set_length(quarters as usize))} />
            <details>
                <summary>{ words.say(&summary) }</summary>
                <Slider label={words.get("lab-start")} unit={words.get("lab-start.unit")} {words} value={shock.start as f64}
                    scale={QUARTERS} on_input={on_input(|shock, start| shock.start = start as usize)} />
                <div class="radios" role="radiogroup" aria-label={words.get("lab-timing")}>{ for timings }</div>
            </details>
        </section>
    }
}
