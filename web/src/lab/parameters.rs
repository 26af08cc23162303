//! The Lab's parameter panel: a slider for each parameter, with the equation that it appears in.

use std::rc::Rc;

use midlun_api::protocol::is_own;
use midlun_api::{ModelEquations, ParameterSlider, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit, Lab};
use yew::prelude::*;

use super::determinacy_map::determinacy_map;
use super::slider::{Scale, Slider, editing};
use crate::shared::callbacks::emits;
use crate::shared::math::{equation, math};

pub(super) fn parameters(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let model_info = lab.selection().model();
    let controls = |slider: &ParameterSlider| {
        // The determinacy map is drawn under the later of its two sliders.
        let has_map = model_info
            .determinacy_map
            .is_some_and(|[across, up]| model_info.sliders[across.max(up)] == *slider);
        html! {
            <>
                <ParameterControls slider={model_info.slider_in(slider, scenario)} value={model_info.parameter_in(slider, scenario)} equations={EquationsProp(lab.equations().cloned())} {words} {act} />
                if has_map {
                    { determinacy_map(lab, words, act) }
                    { lab.why_no_solution().map(|why| html! { <p class="why">{ words.say(&why) }</p> }) }
                }
            </>
        }
    };
    let group = |sliders: &[ParameterSlider]| {
        html! {
            <div class="shock dial-group" key={format!("{} {}", model_info.id, sliders[0].name)}>
                if !sliders[0].heading.is_empty() {
                    <h2>{ words.or(&format!("parameter-{}.heading", sliders[0].name), &sliders[0].heading) }</h2>
                }
                { for sliders.iter().map(controls) }
            </div>
        }
    };
    html! {
        <>
            <button class="reset-all" disabled={scenario.set.is_empty()} onclick={emits(act, Action::Edit(Edit::ResetParameters))}>
                { words.get("dials-reset") }
            </button>
            <div>{ for model_info.sliders.chunk_by(|one, next| one.heading == next.heading).map(group) }</div>
            if model_info.sliders.is_empty() {
                <p class="about">{ words.get(if model_info.var.is_some() { "dials-none.var" } else if is_own(&model_info.id) { "dials-none.own" } else { "dials-none" }) }</p>
            }
        </>
    }
}

/// A model's equations as a property. They are compared by pointer, which is quick.
pub(super) struct EquationsProp(pub(super) Option<Rc<ModelEquations>>);

impl PartialEq for EquationsProp {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    slider: ParameterSlider,
    value: f64,
    equations: EquationsProp,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn ParameterControls(Props { slider, value, equations, words, act }: &Props) -> Html {
    let name = slider.name.clone();
    let on_input = editing(act, move |value| Edit::Set(vec![(name.clone(), value)]));
    let (label, scale) = (
        slider.label_in(words),
        Scale::Fixed { low: slider.low, high: slider.high, step: slider.step },
    );
    let print = |value: f64| words.digits(&number::exact(value));
    let details = equations.0.as_ref().and_then(|equations| {
        let typeset = equations.equations.get(slider.equation)?;
        let symbol = equations.parameters.iter().find(|symbol| symbol.name == slider.name)?;
        let location = match &typeset.number {
            Some(number) => Phrase::new("dial-equation").text("number", format!("({number})")),
            None => Phrase::new("dial-equation.unnumbered"),
        };
        Some(html! {
            <details>
                <summary>{ math(&symbol.math) }{ " " }{ words.say(&location) }</summary>
                <p>{ slider.about_in(words) }</p>
                { equation(typeset, Some(&slider.name), words) }
            </details>
        })
    });
    html! {
        <div class="parameter-dial" data-parameter={slider.name.clone()}>
            <Slider label={label.clone()} unit="" {words} {value} {scale} {on_input} />
            <p class="ends" aria-hidden="true"><span>{ print(slider.low) }</span><span>{ print(slider.high) }</span></p>
            <div class="under">
                { details }
                if *value != slider.value {
                    <button aria-label={words.say(&Phrase::new("dial-reset.label").text("label", label))}
                        onclick={emits(act, Action::Edit(Edit::ResetParameter(slider.name.clone())))}>
                        { words.say(&Phrase::new("dial-reset").text("value", print(slider.value))) }
                    </button>
                }
            </div>
        </div>
    }
}
