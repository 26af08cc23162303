//! The user's own estimates, which can arrive while the Lab is open.

use midlun_api::estimation::Estimates;
use midlun_api::protocol::{SolverQuery, Task};
use midlun_api::{EstimatesSource, ModelInfo, Scenario};
use midlun_engine::{Engine, catalogue};
use midlun_screens::lab::Action;

use super::page::Page;

/// Hands over the shipped estimates with the stickiness of prices multiplied by `factor`.
fn give_estimates(page: &mut Page, factor: f64) {
    let engine = Engine::new(catalogue::load("soe").unwrap());
    let mut estimates = Estimates::clone(engine.estimates(EstimatesSource::Shipped).unwrap());
    let at = estimates.parameters.iter().position(|it| it.name == "theta_h").unwrap();
    estimates.parameters[at].posterior.mean *= factor;
    estimates.kept_draws.truncate(10);
    estimates.kept_draws.iter_mut().for_each(|draw| draw[at] *= factor);
    let task = Task::UseOwnEstimates(estimates.to_json());
    page.service.output(&SolverQuery::new(task, Scenario::new("soe", Vec::new()))).unwrap();
    let own_estimates = Some(estimates.summary());
    let model_info = ModelInfo { own_estimates, ..engine.model_info().clone() };
    page.lab.set_model_info(model_info.into());
}

#[test]
fn new_estimates_replace_the_line_the_band_and_the_sliders_together() {
    let link = "#/lab?v=1&model=soe&estimates=own&shock=monetary";
    let (mut open, mut fresh) = (Page::open("#/lab"), Page::open("#/lab"));
    for (page, factor) in [(&mut open, 1.0), (&mut fresh, 0.5)] {
        give_estimates(page, factor);
        page.act(Action::Open(link.to_owned()));
    }
    let shown = |page: &Page| {
        let plot = page.lab.results().plot(page.lab.results().shown().unwrap());
        (plot.answer.outcome.clone(), plot.bands.to_vec(), plot.model_info.own_estimates.clone())
    };
    assert!(!shown(&open).1.is_empty() && shown(&open) != shown(&fresh));
    give_estimates(&mut open, 0.5);
    open.settle();
    assert!(shown(&open) == shown(&fresh));
}
