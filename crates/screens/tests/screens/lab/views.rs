//! The Lab's parameters, map and views, and the Models screen.

use std::rc::Rc;

use super::page::Page;
use midlun_api::protocol::Task;
use midlun_api::{DETERMINACY_MAP_SIDE, EstimatesSource, Shock, View};
use midlun_screens::lab::{Action, Edit, Panel};
use midlun_screens::models::ModelsScreen;
use midlun_service::SolverService;

const SOE: &str = "#/lab?model=soe&shock=monetary";

fn set(name: &str, value: f64) -> Edit {
    Edit::Set(vec![(name.to_owned(), value)])
}

#[test]
fn a_passive_rule_gives_the_verdict_and_dragging_back_the_charts() {
    let mut page = Page::open(SOE);
    let usual = page.lab.results().shown().cloned();
    page.act(Action::Slide(set("a_pi", 0.8)));
    assert!(page.lab.problem().unwrap().to_string().contains("many stable solutions"));
    assert_eq!(page.lab.results().shown(), usual.as_ref());
    page.act(Action::Slide(set("a_pi", 2.0)));
    assert!(
        page.lab.problem().is_none()
            && page.lab.results().shown() != usual.as_ref()
            && page.rate() == 1.0
    );
    page.act(Action::Edit(Edit::ResetParameters));
    assert_eq!(page.lab.results().shown(), usual.as_ref());
}

#[test]
fn the_map_comes_a_row_at_a_time_and_gives_way_to_a_slider() {
    let mut page = Page::open(SOE);
    assert_eq!(page.lab.determinacy_grid().current_rows, 0, "nobody is looking");
    page.lab.act(Action::ShowPanel(Panel::Parameters));
    for task in [Task::Equations, Task::DeterminacyRow(0), Task::DeterminacyRow(1)] {
        let request = page.lab.next_request().unwrap();
        assert_eq!(request.query.task, task);
        page.lab.receive(page.service.answer(&request, &|_| {}));
    }
    page.act(Action::Slide(set("a_pi", 2.0)));
    assert_eq!(page.lab.determinacy_grid().current_rows, 2, "its own parameters do not outdate it");
    page.act(Action::Release);
    let whole = page.lab.determinacy_grid();
    assert_eq!(
        (whole.current_rows, whole.rows.len()),
        (DETERMINACY_MAP_SIDE, DETERMINACY_MAP_SIDE)
    );

    page.act(Action::Slide(set("rho", 0.2)));
    assert_eq!(
        (page.lab.determinacy_grid().current_rows, &page.lab.determinacy_grid().rows),
        (0, &whole.rows)
    );
    page.act(Action::Release);
    assert!(
        page.lab.determinacy_grid().current_rows == DETERMINACY_MAP_SIDE
            && page.lab.determinacy_grid().rows != whole.rows
    );
}

#[test]
fn a_comparison_gives_each_model_the_same_shock_and_says_who_lacks_it() {
    let mut page = Page::open("#/lab?model=dynimo&shock=monetary&view=compare&set.eta=2");
    let models = |page: &Page| -> Vec<String> {
        page.lab.results().shown().unwrap().outcomes().map(|it| it.scenario.model.clone()).collect()
    };
    assert_eq!(models(&page), ["dynimo", "qmm", "soe", "moses", "bsvar"]);
    let alone = Page::open(SOE).lab.results().shown().unwrap().series("output").cloned();
    assert_eq!(
        page.lab.results().shown().unwrap().in_models("output").nth(2).map(|it| it.1),
        alone.as_ref()
    );

    for size in [2.0, -1.5] {
        page.act(Action::Slide(Edit::Shock(
            0,
            Shock { size: Some(size), ..Shock::named("monetary") },
        )));
        let (shown, axis) =
            (page.lab.results().shown().unwrap(), page.lab.results().axis("policy_rate"));
        assert!(shown.in_models("policy_rate").all(|(_, it)| (it.values[0] - size).abs() < 1e-9));
        assert!(axis.low() <= size && size <= axis.high());
    }
    page.act(Action::Edit(Edit::AddShock("fiscal".to_owned())));
    assert!(
        page.lab.results().shown().unwrap().refusals[0]
            .to_string()
            .contains("it has no government")
    );
    page.act(Action::Edit(Edit::ToggleComparedModel("qmm".to_owned())));
    assert_eq!(models(&page), ["dynimo", "moses"]);
    page.act(Action::Edit(Edit::Model("soe".to_owned())));
    assert!(page.lab.notice().unwrap().to_string().contains("it has no government"));
    assert_eq!(models(&page), ["soe", "dynimo", "moses", "bsvar"]);
}

#[test]
fn each_view_shows_only_its_own_answer_and_opens_from_its_link() {
    let mut page = Page::open(SOE);
    for view in [View::Moments, View::Variance, View::Simulation, View::Compare, View::Responses] {
        page.lab.act(Action::Edit(Edit::View(view)));
        assert_eq!(page.lab.results().shown(), None);
        page.act(Action::Edit(Edit::Seed(9)));
        let shown = page.lab.results().shown().unwrap();
        assert_eq!(
            (shown.moments.is_some(), shown.variance.is_some()),
            (view == View::Moments, view == View::Variance)
        );
        assert_eq!(Page::open(&page.lab.link().fragment()).lab.results().shown(), Some(shown));
    }
}

#[test]
fn the_models_screen_files_each_reply_under_the_model_that_was_asked_about() {
    let mut service = SolverService::built_in().unwrap();
    let model_infos = service.model_infos();
    let mut screen =
        ModelsScreen::new(model_infos.into_iter().map(Rc::new).collect(), "#/models?model=sooe")
            .unwrap();
    assert!(screen.problem().unwrap().to_string().contains("did you mean `soe`"));
    let early = screen.next_request().unwrap();
    screen.open(&ModelsScreen::fragment("soe"));
    assert_eq!(screen.next_request(), None);
    screen.receive(service.answer(&early, &|_| {}));
    assert!(screen.equations().is_none() && screen.problem().is_none());
    while let Some(request) = screen.next_request() {
        screen.receive(service.answer(&request, &|_| {}));
    }
    assert_eq!(
        (screen.equations().unwrap().equations.len(), screen.description().unwrap().tables.len()),
        (32, 3)
    );
}

#[test]
fn estimates_bring_bands_that_follow_the_size_at_once_and_go_with_the_model() {
    let mut page = Page::open("#/lab?model=soe&shock=monetary&horizon=8&vars=output");
    let bands = |page: &Page| page.lab.results().plot(page.lab.results().shown().unwrap()).bands;
    assert!(bands(&page).is_empty() && page.lab.selection().has_bars().is_none());
    page.act(Action::Edit(Edit::Estimates(Some(EstimatesSource::Shipped))));
    let (band, line) = (
        bands(&page)[0].clone(),
        page.lab.results().shown().unwrap().series("output").unwrap().values[3],
    );
    assert!(
        band.low[3] < line
            && line < band.high[3]
            && page.lab.selection().has_bars() == Some(false)
            && !page.lab.results().awaits_bands()
    );
    assert!(
        page.lab.results().chart_export().unwrap().csv().contains("Output: Low end of the band")
    );

    let shock = Shock { size: Some(-2.0), ..page.lab.link().scenario.shocks[0].clone() };
    page.lab.act(Action::Edit(Edit::Shock(0, shock)));
    assert!(!page.lab.results().awaits_bands());
    page.settle();
    assert_eq!(bands(&page)[0].high[3], -2.0 * band.low[3]);
    page.lab.act(Action::Edit(Edit::Set(vec![("theta_h".to_owned(), 0.5)])));
    assert!(page.lab.results().awaits_bands());
    page.act(Action::Edit(Edit::Model("qmm".to_owned())));
    assert!(bands(&page).is_empty() && page.lab.problem().is_none());
}

#[test]
fn a_move_that_stays_is_not_said_to_last_one_quarter() {
    assert_eq!(
        Page::open("#/lab?model=moses&shock=oil").lab.results().heading().0,
        "Oil price up 20% for good"
    );
}

#[test]
fn a_model_that_is_left_out_of_a_comparison_gives_just_its_reason() {
    let page = Page::open("#/lab?model=dynimo&shock=fiscal&view=compare");
    assert_eq!(
        page.lab.results().shown().unwrap().refusals[0].to_string(),
        "SOE is left out: it has no government"
    );
}
