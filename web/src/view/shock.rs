//! The controls of one shock.

use midlun_lab::{Action, Edit};
use midlun_scenario::{Shock, ShockInfo, Timing};
use yew::prelude::*;

use super::slider::{Input, Scale, Slider};

const LONGEST: Scale = Scale::Quarters(12.0);

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Its place in the scenario.
    pub(super) at: usize,
    pub(super) shock: Shock,
    pub(super) info: ShockInfo,
    pub(super) act: Callback<Action>,
}

#[function_component]
pub(super) fn ShockControls(props: &Props) -> Html {
    let Props { at, ref shock, ref info, ref act } = *props;
    let report = |change: fn(&mut Shock, f64)| {
        let shock = shock.clone();
        let edit = move |value: f64| {
            let mut shock = shock.clone();
            change(&mut shock, value);
            Edit::Shock(at, shock)
        };
        act.reform(move |input: Input| match input {
            Input::Dragged(value) => Action::Slide(edit(value)),
            Input::Typed(value) => Action::Edit(edit(value)),
            Input::Released => Action::Release,
        })
    };
    let timings = Timing::ALL.map(|timing| {
        let (name, meaning) = words(timing);
        let edit = Edit::Shock(at, Shock { timing, ..shock.clone() });
        html! {
            <label>
                <input type="radio" name={format!("timing-{at}")} checked={timing == shock.timing}
                    onchange={act.reform(move |_| Action::Edit(edit.clone()))} />
                <span><b>{ name }</b>{ " " }{ meaning }</span>
            </label>
        }
    });
    let (size, quarters) =
        (shock.size.unwrap_or(info.size), shock.quarters.unwrap_or(info.quarters));
    html! {
        <section class="shock" role="group" aria-label={info.label.clone()}>
            <header>
                <h2>{ &info.label }</h2>
                <button class="remove" aria-label={format!("Remove the shock: {}", info.label)}
                    onclick={act.reform(move |_| Action::Edit(Edit::RemoveShock(at)))} />
            </header>
            <p class="about">{ &info.about }</p>
            <Slider label="Size" unit={info.unit.suffix(size).trim_start()} value={size}
                scale={Scale::Signed(info.slider)} report={report(|shock, size| shock.size = Some(size))} />
            <Slider label="Length" unit={if quarters == 1 { "quarter" } else { "quarters" }} value={quarters as f64}
                scale={LONGEST} report={report(|shock, quarters| shock.quarters = Some(quarters as usize))} />
            <details>
                <summary>{ format!("From quarter {}, {}", shock.start, words(shock.timing).0.to_lowercase()) }</summary>
                <Slider label="Start" unit="quarter" value={shock.start as f64}
                    scale={LONGEST} report={report(|shock, start| shock.start = start as usize)} />
                <div class="timings" role="radiogroup" aria-label="Timing">{ for timings }</div>
            </details>
        </section>
    }
}

fn words(timing: Timing) -> (&'static str, &'static str) {
    match timing {
        Timing::Known => {
            ("Known once it starts", "Nobody sees it coming, but then all know its course.")
        }
        Timing::Announced => ("Announced", "Everyone knows from quarter 1."),
        Timing::Surprise => ("A surprise each quarter", "People keep expecting it to end."),
    }
}
