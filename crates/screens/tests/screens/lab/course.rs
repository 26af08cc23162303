//! What the Lab has for a course: diagrams, a peg, fitted axes, few bars, and plain words for no solution.

use midlun_api::{DETERMINACY_MAP_SIDE, Regime, Shock, View};
use midlun_charts::Theme;
use midlun_i18n::Words;
use midlun_screens::lab::{Action, Edit, PolicyChoice, PolicyEdit};
use midlun_screens::shared::{CurvePlot, PresenterKey};

use super::page::Page;

fn edit(page: &mut Page, edit: Edit) {
    page.act(Action::Edit(edit));
}

#[test]
fn each_drawn_curve_passes_through_the_economy_and_the_best_response_stays_put() {
    let (mut page, words) = (
        Page::open("#/lab?model=textbook&shock=prices&shock=fiscal&view=curves"),
        Words::english(),
    );
    edit(&mut page, Edit::Diagram("is-pc-mr".to_owned()));
    assert!(page.lab.fragment().ends_with("set.best=1&view=curves&diagram=is-pc-mr"));
    let results = page.lab.results();
    let plot = results.plot(results.shown().unwrap());
    for quarter in 0..=40 {
        let curves = CurvePlot::new(&plot, Some(quarter)).unwrap();
        let planes = curves.planes(&results.plane_axes(), &words);
        for plane in &planes {
            let [x, y] = plane.at(quarter);
            for [[x0, y0], [x1, y1]] in plane.panel.curves.iter().map(|it| plane.ends(it, quarter))
            {
                assert!(
                    ((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)).abs() < 1e-9 && x0 < x && x < x1
                );
            }
        }
        let [then, now] =
            [0, quarter].map(|it| planes[1].ends(&planes[1].panel.curves[1], it).concat());
        assert!(then.iter().zip(now).all(|(then, now)| (then - now).abs() < 1e-9));
        assert_eq!((planes[1].at(0), curves.notes(&words)), ([0.0, 2.0], vec![]));
    }
    edit(&mut page, Edit::Diagram("ad-as".to_owned()));
    assert!(page.lab.link().scenario.set.is_empty());
}

#[test]
fn a_diagrams_quarter_is_in_its_link_and_its_download_with_any_doubt_about_it() {
    let mut page =
        Page::open("#/lab?model=textbook&shock=monetary&set.best=1&view=curves&diagram=is-pc-mr");
    let saved = |page: &Page| {
        page.lab.results().chart_export().unwrap().figure(&Theme::print()).svg().unwrap()
    };
    assert!(saved(&page).contains("the economy is off it"));
    page.act(page.lab.action_for_key(PresenterKey::Forward).unwrap());
    let receiver = Page::open(&page.lab.fragment());
    assert!(
        saved(&receiver).contains("In quarter 2")
            && !saved(&receiver).contains("the economy is off it")
    );
}

#[test]
fn one_click_runs_the_same_shocks_and_policy_in_qmm() {
    let mut page =
        Page::open("#/lab?model=textbook&shock=fiscal&size=2&policy=peg&set.f=1&view=curves");
    let other = page.lab.selection().counterpart().unwrap().id.clone();
    edit(&mut page, Edit::CompareWith(other));
    let answer = page.lab.results().shown().unwrap();
    let [qmm] = &answer.rivals[..] else { panic!("{:?}", answer.refusals) };
    let alone = Page::open("#/lab?model=qmm&shock=fiscal&size=2&policy=peg");
    assert_eq!(qmm.find("output"), alone.lab.results().shown().unwrap().series("output"));
}

#[test]
fn beside_another_model_the_textbooks_inflation_is_the_rise_over_a_year() {
    let shock = "shock=prices&size=0.5&horizon=12";
    let alone = Page::open(&format!("#/lab?model=textbook&{shock}"));
    let quarterly = &alone.lab.results().shown().unwrap().series("inflation").unwrap().values;
    for model in ["textbook", "qmm"] {
        let page =
            Page::open(&format!("#/lab?model={model}&{shock}&view=compare&models=textbook,qmm"));
        let mut outcomes = page.lab.results().shown().unwrap().outcomes();
        let own = outcomes.find(|it| it.scenario.model == "textbook").unwrap();
        for (at, yearly) in own.find("inflation").unwrap().values.iter().enumerate() {
            let sum: f64 = quarterly[at.saturating_sub(3)..=at].iter().sum();
            assert!((yearly - sum / 4.0).abs() < 1e-6, "{model}, in quarter {}", at + 1);
        }
    }
}

#[test]
fn a_peg_is_a_choice_of_policy_and_a_model_with_no_currency_says_that_it_drops_it() {
    let mut page = Page::open("#/lab?model=textbook&shock=wages&view=curves&diagram=is-pc-mr");
    edit(&mut page, Edit::Policy(PolicyEdit::Choose(PolicyChoice::Peg, Vec::new())));
    assert!(page.lab.results().heading().0.ends_with("the currency pegged"));
    edit(&mut page, Edit::Model("moses-core".to_owned()));
    assert_eq!(
        (page.lab.link().scenario.policy.regime, &page.lab.link().diagram),
        (Regime::Rule, &None)
    );
    assert!(page.lab.notice().unwrap().to_string().contains("no currency to peg"));
    assert!(!PolicyChoice::offered(page.lab.selection().model()).contains(&PolicyChoice::Peg));
}

#[test]
fn at_rest_every_line_fills_its_axis_and_during_a_drag_the_axes_hold() {
    let mut page = Page::open("#/lab");
    let fills = |page: &Page| {
        let (results, charts) = (page.lab.results(), page.lab.selection().charts());
        Vec::from_iter(charts.iter().map(|name| {
            let values = &results.shown().unwrap().series(name).unwrap().values;
            let (low, high) =
                values.iter().fold((0.0, 0.0), |(low, high), it| (it.min(low), it.max(high)));
            (high - low) / (results.axis(name).high() - results.axis(name).low())
        }))
    };
    assert!(fills(&page).iter().all(|it| (0.5..1.0).contains(it)), "{:?}", fills(&page));
    page.act(Action::Slide(Edit::Shock(0, Shock { size: Some(0.3), ..Shock::named("monetary") })));
    page.act(Action::Pause);
    assert!(fills(&page).iter().all(|it| *it < 0.3));
    page.act(Action::Release);
    assert!(fills(&page).iter().all(|it| (0.5..1.0).contains(it)), "{:?}", fills(&page));
}

#[test]
fn only_inflation_and_output_have_bars_until_the_user_asks() {
    let mut page = Page::open("#/lab?model=qmm&shock=monetary&vars=inflation,output,unemployment");
    let split = |page: &Page| page.lab.results().shown().unwrap().splits.len();
    assert_eq!(split(&page), 2);
    for (bars, count) in [(Some(true), 3), (Some(false), 0), (None, 2)] {
        page.act(Action::ShowBars(bars));
        assert_eq!(split(&Page::open(&page.lab.fragment())), count);
    }
}

#[test]
fn the_lower_bound_example_opens_on_its_own_run_which_can_be_pinned() {
    let mut page = Page::open("#/lab?model=lower-bound.mod");
    assert_eq!(page.lab.link().view, View::Run);
    let before = page.lab.results().shown().unwrap().series("x").unwrap().clone();
    edit(&mut page, Edit::Pin);
    edit(&mut page, Edit::Set(vec![("kappa".to_owned(), 0.01)]));
    let results = page.lab.results();
    assert_eq!(results.shown().unwrap().pinned_series("x"), Some(&before));
    assert!(results.shown().unwrap().series("x").unwrap().values[0] > before.values[0] + 1.0);
    assert!(results.axis("x").covers(before.values[0]));
    assert!(results.chart_export().unwrap().notes[0].ends_with("The file as it is written."));
}

#[test]
fn a_passive_rule_is_explained_in_plain_words_and_its_map_is_fetched() {
    for (set, id) in [("set.f=1", "no-solution.many-map"), ("set.f=0", "no-solution.none-map")] {
        let page = Page::open(&format!("#/lab?model=textbook&shock=demand&set.phi_pi=0.5&{set}"));
        assert_eq!(page.lab.why_no_solution().unwrap().id(), id);
        assert_eq!(page.lab.determinacy_grid().current_rows, DETERMINACY_MAP_SIDE);
    }
    assert_eq!(Page::open("#/lab?model=textbook&shock=demand&set.f=2").lab.why_no_solution(), None);
}
