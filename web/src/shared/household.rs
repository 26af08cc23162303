//! "What it means for a household": the kinds of loan, the reader's figures, and what the change does to them.

use std::rc::Rc;

use midlun_api::Result;
use midlun_i18n::Words;
use midlun_screens::guides::HouseholdChart;
use midlun_screens::shared::{
    Field, Household, HouseholdAction, LoanKind, Measure, Outlook, Prospects,
};
use yew::prelude::*;

use super::callbacks::emits;
use super::fields::radio;
use super::look::Look;
use super::text::{marked, prose};
use super::text_box::TextBox;
use super::timeline::TimelineFigure;

/// The id of the section, for a button that leads to it.
pub(crate) const SECTION_ID: &str = "household";

/// The reader's household, which every screen shares.
#[derive(Clone, PartialEq)]
pub(crate) struct SharedHousehold {
    /// `None` until the site's settings and the words for it have come.
    pub(crate) state: Option<Result<Rc<Household>>>,
    pub(crate) act: Callback<HouseholdAction>,
}

#[derive(PartialEq, Properties)]
struct Props {
    household: Rc<Household>,
    outlook: Outlook,
    /// In a guide, the one chart that the step is about.
    only: Option<HouseholdChart>,
    is_draft: bool,
    look: Look,
    act: Callback<HouseholdAction>,
}

impl SharedHousehold {
    /// The whole section, under its heading.
    pub(crate) fn section(&self, outlook: Option<Outlook>, is_draft: bool, look: &Look) -> Html {
        html! {
            if self.state.is_some() && outlook.is_some() {
                <section id={SECTION_ID} tabindex="-1">
                    <h2>{ look.words.get("household") }</h2>
                    { self.panel(outlook, None, is_draft, look) }
                </section>
            }
        }
    }

    pub(crate) fn panel(
        &self,
        outlook: Option<Outlook>,
        only: Option<HouseholdChart>,
        is_draft: bool,
        look: &Look,
    ) -> Html {
        match (&self.state, outlook) {
            (Some(Ok(household)), Some(outlook)) => {
                html! { <Panel {household} {outlook} {only} {is_draft} look={look.clone()} act={&self.act} /> }
            }
            (Some(Err(error)), _) => {
                html! { <div class="message problem" role="alert">{ prose(&look.words.sentence(error.phrase())) }</div> }
            }
            _ => html! {},
        }
    }
}

#[function_component]
fn Panel(props: &Props) -> Html {
    let Props { household, outlook, only, is_draft, look, act } = props;
    let (words, picked, axis_at_rest) = (&look.words, use_state(|| None), use_mut_ref(|| None));
    let set_kind = only.and_then(|it| it.kind);
    let kind = set_kind.unwrap_or(household.kind);
    let measure = only.map(|it| it.measure).or(*picked).unwrap_or(Measure::usual(kind));
    let prospects = Prospects::new(household, outlook, words);

    // The axis holds still while a slider moves.
    let mut chart = prospects.chart(kind, measure);
    if !is_draft || axis_at_rest.borrow().is_none() {
        axis_at_rest.replace(chart.timeline.held_axis);
    }
    Rc::make_mut(&mut chart.timeline).held_axis = *axis_at_rest.borrow();

    let kind_radio = |own: LoanKind| {
        let picked = picked.setter();
        let onchange = act.reform(move |_| {
            picked.set(None);
            HouseholdAction::SetKind(own)
        });
        radio("loan", lesson(own, &prospects, words), own == kind, onchange)
    };
    let effect = |own: Measure| {
        let [difference, detail] = prospects.figures(kind, own);
        html! { <><span>{ own.label(words) }</span>{ " " }<b>{ difference }</b>{ " " }<small>{ detail }</small></> }
    };
    let measure_radio = |own: Measure| {
        let picked = picked.setter();
        radio(
            "measure",
            effect(own),
            own == measure,
            Callback::from(move |_| picked.set(Some(own))),
        )
    };
    let fields = |all: Vec<Field>| html! { <Fields {all} {household} {words} {act} /> };
    let (first, further) = match only {
        Some(_) => (measure.fields(kind), Vec::new()),
        None => (
            Measure::Payment.fields(kind),
            [Measure::Savings.fields(kind), Measure::Wage.fields(kind)].concat(),
        ),
    };
    let caption = html! { <h3>{ &chart.label }</h3> };
    html! {
        <div class="household">
            if let Some(notice) = household.notice() {
                <div class="message notice" role="status">{ prose(&words.sentence(notice)) }</div>
            }
            if set_kind.is_none() && (only.is_none() || measure.is_of_loan()) {
                <p>{ words.say(&prospects.introduction()) }</p>
                <div class="kinds" role="radiogroup" aria-label={words.get("household-kind")}>
                    { for household.settings.kinds.iter().copied().map(kind_radio) }
                </div>
            }
            { fields(first) }
            <div class="outcome">
                if only.is_some() {
                    <p class="effect" aria-live="polite" aria-busy={is_draft.to_string()}>{ effect(measure) }</p>
                } else {
                    <div class="measures" role="radiogroup" aria-label={words.get("household-measure")}>
                        { for Measure::ALL.map(measure_radio) }
                    </div>
                }
                <div class="charts"><TimelineFigure key={format!("{} {}", kind.name(), measure.name())} {chart} {caption} {is_draft} look={look.clone()} /></div>
            </div>
            <details>
                <summary>{ words.get(if only.is_some() { "household.assumptions" } else { "household.further" }) }</summary>
                { fields([&further, prospects.assumed_fields()].concat()) }
            </details>
            <p class="about"><b>{ words.get("household-advice") }</b>{ " " }{ prospects.assumptions() }{ " " }{ words.get("household.private") }</p>
            if household.is_own() {
                <button onclick={emits(act, HouseholdAction::Reset)}>{ words.get("household.reset") }</button>
            }
        </div>
    }
}

fn lesson(kind: LoanKind, prospects: &Prospects, words: &Words) -> Html {
    let name = words.get(&format!("household-kind.{}", kind.name()));
    html! { <><strong>{ name }</strong>{ " " }<span>{ marked(&prospects.lesson(kind), words, None) }</span></> }
}

#[derive(PartialEq, Properties)]
struct FieldsProps {
    all: Vec<Field>,
    household: Rc<Household>,
    words: Rc<Words>,
    act: Callback<HouseholdAction>,
}

/// The text boxes are a component so that they are not drawn again while a slider moves.
#[function_component]
fn Fields(FieldsProps { all, household, words, act }: &FieldsProps) -> Html {
    let field = |&field: &Field| {
        let (label, refusal) = (
            words.get(&format!("household-field.{}", field.name())),
            household.refusal(field, words),
        );
        let entered = act.reform(move |typed| HouseholdAction::Type(field, typed));
        html! {
            <div key={field.name()} data-field={field.name()}>
                <label>
                    <span>{ &label }</span>
                    <TextBox label={label.clone()} value={household.text(field, words)} is_invalid={refusal.is_some()} {entered} />
                    <span>{ household.unit(field, words) }</span>
                </label>
                if let Some(refusal) = refusal {
                    <div role="alert">{ prose(&refusal) }</div>
                }
            </div>
        }
    };
    html! { <div class="own-figures">{ for all.iter().map(field) }</div> }
}
