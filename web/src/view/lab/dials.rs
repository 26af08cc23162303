//! The sliders of the parameters, each with the equation that it sits in.

use std::rc::Rc;

use midlun_lab::{Action, Edit, Lab, is_own};
use midlun_scenario::{Dial, Formulae, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::map::DeterminacyMap;
use super::slider::{Input, Scale, Slider};
use crate::view::always;
use crate::view::math::{equation, math};

pub(super) fn dials(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let scenario = &lab.link().scenario;
    let menu = lab.menu(&scenario.model);
    let value = |dial: &Dial| {
        scenario.set.get(&dial.name).copied().unwrap_or_else(|| menu.dial_in(dial, scenario).value)
    };
    let controls = |dial: &Dial| {
        // The map stands under the later of its two sliders.
        let mapped = menu.map.filter(|[across, up]| menu.dials[*across.max(up)] == *dial);
        let mapped = mapped.map(|both| both.map(|at| menu.dials[at].clone()));
        html! {
            <>
                <DialControls dial={menu.dial_in(dial, scenario)} value={value(dial)} formulae={Shared(lab.formulae().cloned())} {words} {act} />
                if let Some(dials) = mapped {
                    <DeterminacyMap map={lab.map()} point={dials.each_ref().map(value)} {dials} {words} {act} />
                }
            </>
        }
    };
    let group = |dials: &[Dial]| {
        html! {
            <div class="shock dial-group" key={format!("{} {}", menu.id, dials[0].name)}>
                if !dials[0].heading.is_empty() {
                    <h2>{ words.or(&format!("parameter-{}.heading", dials[0].name), &dials[0].heading) }</h2>
                }
                { for dials.iter().map(controls) }
            </div>
        }
    };
    html! {
        <>
            <button class="reset-all" disabled={scenario.set.is_empty()} onclick={always(act, Action::Edit(Edit::ResetParameters))}>
                { words.get("dials-reset") }
            </button>
            <div>{ for menu.dials.chunk_by(|one, next| one.heading == next.heading).map(group) }</div>
            if menu.dials.is_empty() {
                <p class="about">{ words.get(if menu.var.is_some() { "dials-none.var" } else if is_own(&menu.id) { "dials-none.own" } else { "dials-none" }) }</p>
            }
        </>
    }
}

/// The same only if it is shared, which is quick to tell.
pub(super) struct Shared(pub(super) Option<Rc<Formulae>>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    dial: Dial,
    value: f64,
    formulae: Shared,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn DialControls(Props { dial, value, formulae, words, act }: &Props) -> Html {
    let name = dial.name.clone();
    let report = act.reform(move |input: Input| match input {
        Input::Dragged(value) => Action::Slide(Edit::Set(vec![(name.clone(), value)])),
        Input::Typed(value) => Action::Edit(Edit::Set(vec![(name.clone(), value)])),
        Input::Released => Action::Release,
    });
    let (label, scale) =
        (dial.label_in(words), Scale::Fixed { low: dial.low, high: dial.high, step: dial.step });
    let print = |value: f64| words.digits(&number::exact(value));
    let details = formulae.0.as_ref().and_then(|formulae| {
        let typeset = formulae.equations.get(dial.equation)?;
        let symbol = formulae.parameters.iter().find(|legend| legend.name == dial.name)?;
        let place = match &typeset.number {
            Some(number) => Phrase::new("dial-equation").text("number", format!("({number})")),
            None => Phrase::new("dial-equation.unnumbered"),
        };
        Some(html! {
            <details>
                <summary>{ math(&symbol.math) }{ " " }{ words.say(&place) }</summary>
                <p>{ dial.about_in(words) }</p>
                { equation(typeset, Some(&dial.name), words) }
            </details>
        })
    });
    html! {
        <div class="parameter-dial" data-parameter={dial.name.clone()}>
            <Slider label={label.clone()} unit="" {words} {value} {scale} {report} />
            <p class="ends" aria-hidden="true"><span>{ print(dial.low) }</span><span>{ print(dial.high) }</span></p>
            <div class="under">
                { details }
                if *value != dial.value {
                    <button aria-label={words.say(&Phrase::new("dial-reset.label").text("label", label))}
                        onclick={always(act, Action::Edit(Edit::ResetParameter(dial.name.clone())))}>
                        { words.say(&Phrase::new("dial-reset").text("value", print(dial.value))) }
                    </button>
                }
            </div>
        </div>
    }
}
