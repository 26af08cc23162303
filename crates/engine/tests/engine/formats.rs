//! Scenario files and links. `tests/formats/` keeps a sample of every version, which must never be edited.

use midlun_api::{Diagnostic, Permalink, Policy, Regime, Scenario, Shock, Timing};
use midlun_engine::{Engine, Settings, catalogue};

fn stored() -> Scenario {
    let timing = Timing::Announced;
    let rate = Shock {
        size: Some(-0.25),
        start: 3,
        quarters: Some(2),
        timing,
        ..Shock::named("monetary")
    };
    let mut scenario = Scenario::new("qmm", vec![rate, Shock::named("fiscal")]);
    scenario.horizon = 24;
    scenario.set.insert("rs_inflation".to_owned(), 2.0);
    scenario
}

fn run(scenario: &Scenario) -> Result<(), Diagnostic> {
    Engine::new(catalogue::load(&scenario.model)?).run(scenario, Settings::default()).map(drop)
}

#[test]
fn a_version_1_file_opens_whole() {
    let scenario = Scenario::from_json(include_str!("../formats/scenario-1.json"), "").unwrap();
    assert_eq!(scenario, stored());
    assert_eq!(run(&scenario), Ok(()));
    assert_eq!(Scenario::from_json(&serde_json::to_string(&scenario).unwrap(), ""), Ok(scenario));
}

#[test]
fn a_version_1_link_opens_whole() {
    let fragment = include_str!("../formats/link-1.txt").trim();
    let tax = Shock { size: Some(1.0), timing: Timing::Surprise, ..Shock::named("tax") };
    let mut pinned = Scenario::new("qmm-backward", vec![tax]);
    pinned.horizon = 24;
    let variables = Some(vec!["output".to_owned(), "RLV".to_owned()]);
    let link = Permalink { variables, pinned: Some(pinned), ..Permalink::to(stored()) };
    assert_eq!(link.fragment(), fragment);
    assert_eq!(Permalink::parse(fragment), Ok(Some(link)));
}

#[test]
fn a_link_keeps_any_name_and_every_digit() {
    let shock = Shock { size: Some(0.1 + 0.2), ..Shock::named("a&b=c #þ+%") };
    let link = Permalink::to(Scenario::new("x y", vec![shock]));
    assert_eq!(Permalink::parse(&link.fragment()), Ok(Some(link)));
}

#[test]
fn case_commas_and_typographic_minuses_are_understood() {
    let typed = r#"{"version": 1, "model": "QMM", "horizon": "24", "set": {"RS_Inflation": "2,0"},
        "shocks": [{"name": "Monetary", "size": "−0,25", "start": 3.0, "quarters": 2,
                    "timing": "ANNOUNCED"}, {"name": " fiscal "}]}"#;
    let scenario = Scenario::from_json(typed, "").unwrap();
    let definition = catalogue::load(&scenario.model).unwrap();
    assert_eq!(
        definition.model_info().resolve(&scenario),
        definition.model_info().resolve(&stored())
    );
}

#[test]
fn mistakes_in_a_file_are_explained() {
    let with = |fields: &str| format!(r#"{{"version": 1, "model": "qmm", {fields}}}"#);
    let shock = |fields: &str| with(&format!(r#""shocks": [{{"name": {fields}}}]"#));
    let many = vec![r#"{"name": "tax"}"#; 101].join(",");
    let files = [
        String::new(),
        r#"{"version": 2, "model": "qmm", "shocks": [], "novelty": true}"#.to_owned(),
        r#"{"version": 1, "model": "qnm", "shocks": []}"#.to_owned(),
        with(r#""horizon": 20"#),
        with(r#""shocks": [],"#),
        with(r#""shocks": ["tax"]"#),
        with(r#""shocks": [], "shocks": []"#),
        with(r#""shocks": [], "set": [2]"#),
        "42".to_owned(),
        with(r#""shocks": [], "horizon": 401"#),
        with(r#""shocks": [], "set": {"rs_inflaton": 2}"#),
        with(r#""shocks": [], "set": {"a_C": 2}"#),
        with(r#""shocks": [], "set": {"equilibrium_rex": 0}"#),
        with(r#""shocks": [], "off": ["exchange"]"#),
        with(&format!(r#""shocks": [{many}]"#)),
        shock(r#""monetry""#),
        shock(r#""tax", "sise": 1"#),
        shock(r#""tax", "size": "big""#),
        shock(r#""tax", "start": 0"#),
        shock(r#""tax", "start": 399"#),
        shock(r#""tax", "timing": "suprise""#),
        shock(r#""monetary", "quarters": 10"#),
    ];
    let messages = files.map(|text| {
        let result = Scenario::from_json(&text, "scenario.json").and_then(|read| run(&read));
        result.expect_err(&text).to_string()
    });
    // A line of the model file moves with every edit above it.
    let place = |line: &str| match line.strip_prefix("models/qmm/qmm.mod:") {
        Some(rest) => format!("qmm.mod: {}", rest.split_once(' ').unwrap().1),
        None => line.to_owned(),
    };
    insta::assert_snapshot!(messages.map(|message| place(&message)).join("\n\n"));
}

#[test]
fn damage_to_a_link_is_explained() {
    let links = [
        "#/lob?v=1&model=qmm",
        "#/lab?novelty=1&v=2&model=qmm",
        "#/lab?v=1",
        "#/lab?v=1&model=qmm&size=1",
        "#/lab?v=1&model=qmm&shock=tax&size=",
        "#/lab?v=1&model=qmm&shock=tax&quart",
        "#/lab?v=1&model=qmm&horizon=1e9",
        "#/lab?v=1&model=qmm&pinned&model=qmm&pinned",
        &format!("#/lab?v=1&model=qmm{}", "&shock=tax".repeat(2000)),
    ];
    insta::assert_snapshot!(
        links.map(|link| Permalink::parse(link).unwrap_err().to_string()).join("\n")
    );
}

#[test]
fn a_version_1_link_to_a_view_opens_whole() {
    let fragment = include_str!("../formats/views-link-1.txt").trim();
    let mut scenario = Scenario::new("dynimo", vec![Shock::named("monetary")]);
    scenario.set.insert("theta_H".to_owned(), 0.95);
    assert_eq!(run(&scenario), Ok(()));
    let models = Some(vec!["qmm".to_owned(), "soe".to_owned()]);
    let link =
        Permalink { view: midlun_api::View::Compare, models, seed: 7, ..Permalink::to(scenario) };
    assert_eq!(link.fragment(), fragment);
    assert_eq!(Permalink::parse(fragment), Ok(Some(link)));
}

#[test]
fn a_version_1_policy_opens_whole_from_a_file_and_from_a_link() {
    let path = Shock::along("monetary", vec![0.0, 0.25, -0.5]);
    let mut scenario = Scenario::new("qmm", vec![Shock::named("exchange-rate"), path]);
    let weights = [("output_gap".to_owned(), 2.0), ("rate-change".to_owned(), 0.1)].into();
    scenario.policy = Policy { regime: Regime::Discretion, weights, floor: Some(-1.0) };
    scenario.attention = 0.5;
    assert_eq!(run(&scenario), Ok(()));
    let written = serde_json::to_string(&scenario).unwrap();
    for text in [include_str!("../formats/policy-scenario-1.json"), &written] {
        assert_eq!(Scenario::from_json(text, "").as_ref(), Ok(&scenario));
    }
    let fragment = include_str!("../formats/policy-link-1.txt").trim();
    let link = Permalink { view: midlun_api::View::Frontier, ..Permalink::to(scenario) };
    assert_eq!(link.fragment(), fragment);
    assert_eq!(Permalink::parse(fragment), Ok(Some(link)));
}
