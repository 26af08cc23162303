//! Only what means the same in two models goes from one to the other.

use midlun_api::{Scenario, VariableKind};
use midlun_engine::{Engine, Settings, catalogue};
use midlun_i18n::Words;
use midlun_screens::lab::{Action, Edit};

use super::page::Page;

fn choose(page: &mut Page, model: &str) -> String {
    page.act(Action::Edit(Edit::Model(model.into())));
    page.lab.notice().map(|it| Words::english().say(it.phrase())).unwrap_or_default()
}

#[test]
fn a_pinned_mnemonic_is_not_drawn_in_another_models_chart() {
    let mut page = Page::open("#/lab?model=dynimo&shock=monetary&vars=q,a,output");
    page.act(Action::Edit(Edit::Pin));
    let notice = choose(&mut page, "soe");
    assert!(
        notice.contains("belongs to DYNIMO alone") && notice.contains("Value of installed capital"),
        "{notice}"
    );
    assert_eq!(page.lab.selection().charts(), ["output"]);

    page.act(Action::Edit(Edit::AddChart("q".into())));
    let answer = page.lab.results().shown().unwrap();
    assert!(answer.series("q").is_some() && answer.pinned_series("q").is_none());
    assert!(answer.pinned_series("output").is_some());
}

#[test]
fn a_parameter_stays_with_its_equations() {
    let mut page = Page::open("#/lab?model=three-equations.mod&shock=e_v&set.rho=0.2");
    assert!(choose(&mut page, "soe").contains("`rho = 0.2`"));
    let answer = page.lab.results().shown().unwrap();
    let published = Scenario::new("soe", answer.outcome.scenario.shocks.clone()).with_horizon(40);
    let run = Engine::new(catalogue::load("soe").unwrap()).run(&published, Settings::default());
    let output = run.unwrap().outcome(&["output".into()]).unwrap().series[0].largest().1;
    assert!((answer.series("output").unwrap().largest().1 - output).abs() < 1e-9);
    assert!((output + 1.90).abs() < 0.005, "{output}");

    let mut page = Page::open("#/lab?model=dynimo&shock=monetary&set.eta=2&vars=q");
    assert_eq!(choose(&mut page, "dynimo-mean"), "");
    assert_eq!((page.lab.link().scenario.set.len(), page.lab.selection().charts().len()), (1, 1));
    assert!(
        choose(&mut page, "soe").contains("`eta = 2`") && page.lab.link().scenario.set.is_empty()
    );
}

#[test]
fn a_dropped_shock_is_named_as_the_screen_names_it() {
    let notice = choose(&mut Page::open("#/lab?model=moses&shock=fiscal&shock=oil"), "soe");
    assert!(notice.starts_with("`SOE` has no `Government spending` shock"), "{notice}");
    assert!(notice.contains("`QMM`") && notice.contains("left behind: `Oil"), "{notice}");
}

#[test]
fn a_comparison_leaves_out_a_shock_or_a_variable_that_only_has_the_same_name() {
    let model = "var output; varexo monetary; model; output = 0.5*output(-1) + monetary; end;";
    let text: String = form_urlencoded::byte_serialize(model.as_bytes()).collect();
    let page = Page::open(&format!(
        "#/lab?model=m.mod&shock=monetary&pinned&model=soe&shock=monetary&file=m.mod&text={text}"
    ));
    assert!(page.lab.results().shown().unwrap().pinned.as_ref().unwrap().series.is_empty());

    let page = Page::open(
        "#/lab?model=dynimo&shock=monetary&view=compare&vars=q,real_rate&models=soe,moses",
    );
    let answer = page.lab.results().shown().unwrap();
    let models = |name| Vec::from_iter(answer.in_models(name).map(|(model, _)| model));
    assert_eq!([models("q"), models("real_rate")], [vec!["dynimo"], vec!["dynimo", "soe"]]);
}

#[test]
fn the_shipped_cards_share_every_name_that_they_give_but_one() {
    let all = catalogue::load_all().unwrap();
    let mut unshared = Vec::new();
    for (first, second) in
        all.iter().flat_map(|first| all.iter().map(move |second| (first, second)))
    {
        let (first, second) = (first.model_info(), second.model_info());
        let named =
            first.variables.iter().filter(|it| it.kind == VariableKind::Main).map(|it| &it.name);
        let in_both = named
            .filter(|name| second.variable(name).is_ok_and(|it| it.kind == VariableKind::Main));
        unshared.extend(in_both.filter(|name| !first.shares_variable(second, name)));
        let shocks = first.shocks.iter().filter(|it| !it.about.is_empty()).map(|it| &it.name);
        unshared.extend(
            shocks.filter(|name| second.shock(name).is_ok() && !first.shares_shock(second, name)),
        );
    }
    unshared.dedup();
    // MOSES's is a rate on loans, and the others' is the policy rate.
    assert_eq!(unshared, ["real_rate"]);
}
