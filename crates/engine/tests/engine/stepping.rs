//! A simulation that is stepped by its caller, against whole scenarios and against hand solutions.

use midlun_api::{DiagnosticKind, Permalink, Scenario, Shock, SourceFile, Timing};
use midlun_engine::{Engine, ModelDefinition, Settings, Simulation, catalogue};

use crate::common::assert_close;
use crate::small;

fn scenario(query: &str) -> Scenario {
    Permalink::parse(&format!("#/lab?{query}")).unwrap().unwrap().scenario
}

fn start(engine: &mut Engine, query: &str) -> Simulation {
    engine.start_simulation(&scenario(query), Settings::default()).unwrap()
}

fn shock(name: &str, size: f64, quarters: usize) -> Shock {
    Shock { size: Some(size), quarters: Some(quarters), ..Shock::named(name) }
}

fn values(simulation: &Simulation, variable: &str) -> Vec<f64> {
    simulation.series(variable).unwrap().values
}

/// Asserts that stepping through `news` gives every variable exactly as solving `shocks` at once does.
#[track_caller]
fn assert_steps_equal_run(query: &str, news: &[&[Shock]], shocks: &[Shock]) {
    let mut whole = scenario(query);
    let mut engine = Engine::new(catalogue::load(&whole.model).unwrap());
    let mut simulation = start(&mut engine, query);
    news.iter().for_each(|news| simulation.step(news).unwrap());

    whole.shocks = shocks.to_vec();
    let run = engine.run(&whole, Settings::default()).unwrap();
    assert!(run.series("output").unwrap().values.iter().any(|value| value.abs() > 0.01));
    for variable in &engine.model_info().variables {
        let expected = run.series(&variable.name).unwrap().values;
        assert_eq!(values(&simulation, &variable.name), expected, "{query}: {}", variable.name);
    }
}

#[test]
fn a_new_shock_in_each_quarter_is_a_surprise_to_the_last_digit() {
    for query in ["model=qmm", "model=soe", "model=dynimo", "model=moses", "model=bsvar"] {
        let each = [shock("monetary", 1.0, 1)];
        let surprise = Shock { start: 2, timing: Timing::Surprise, ..shock("monetary", 1.0, 3) };
        assert_steps_equal_run(query, &[&[], &each, &each, &each, &[]], &[surprise]);
    }
}

#[test]
fn a_shock_carries_on_through_later_steps() {
    let surprise = Shock { timing: Timing::Surprise, ..shock("exchange-rate", -5.0, 3) };
    let later = Shock { start: 3, ..shock("exchange-rate", -1.0, 1) };
    let news: [&[Shock]; 3] =
        [std::slice::from_ref(&surprise), &[], &[shock("exchange-rate", -1.0, 1)]];
    for query in ["model=soe", "model=soe&off=interest-rate"] {
        assert_steps_equal_run(query, &news, &[surprise.clone(), later.clone()]);
    }
}

/// With q = 2 r, output is y = −1.1 r + 0.4 y(−1). Under the rule r = 0.5 y it shrinks by 0.4 / 1.55.
#[test]
fn a_rate_chosen_each_quarter_equals_the_hand_solution() {
    let mut engine = small::engine(small::MODEL, small::CARD).unwrap();
    let mut simulation = start(&mut engine, "model=small&horizon=4");
    let decay = 0.4 / 1.55;

    simulation.step(&[shock("monetary", 1.0, 1)]).unwrap();
    let expected = [0, 1, 2, 3].map(|quarter| -1.1 * f64::powi(decay, quarter));
    assert_close(&values(&simulation, "output"), &expected, 1e-12, "after one quarter");

    simulation.step(&[shock("monetary", -2.0, 1)]).unwrap();
    let second = 2.2 + 0.4 * -1.1;
    let expected = [-1.1, second, second * decay, second * decay * decay];
    assert_close(&values(&simulation, "output"), &expected, 1e-12, "after two quarters");
}

/// With y = 0.5 y(+1) + e, news of a shock n quarters ahead moves y by 0.5ⁿ of its size.
#[test]
fn an_announcement_acts_from_the_quarter_in_which_it_is_made() {
    let text = "var y; varexo e; model(linear); y = 0.5*y(+1) + e; end;".to_owned();
    let file = SourceFile { name: "forward.mod".to_owned(), text };
    let mut engine = Engine::new(ModelDefinition::bare("forward", file).unwrap());
    let mut simulation = start(&mut engine, "model=forward&horizon=6");
    simulation.step(&[]).unwrap();
    simulation.step(&[]).unwrap();
    simulation
        .step(&[Shock { start: 3, timing: Timing::Announced, ..shock("e", 1.0, 1) }])
        .unwrap();
    assert_close(&values(&simulation, "y"), &[0.0, 0.0, 0.25, 0.5, 1.0, 0.0], 1e-12, "y");
}

#[test]
fn neither_a_trial_on_a_clone_nor_a_failed_step_changes_the_simulation() {
    let mut engine = Engine::new(catalogue::load("qmm").unwrap());
    let mut simulation = start(&mut engine, "model=qmm&horizon=2&shock=fiscal");
    simulation.step(&[]).unwrap();
    let before = values(&simulation, "output");

    let mut trial = simulation.clone();
    trial.step(&[shock("monetary", 1.0, 1)]).unwrap();
    assert_eq!(values(&trial, "output")[0], before[0]);
    assert_ne!(values(&trial, "output")[1], before[1]);
    assert_eq!(trial.step(&[]).unwrap_err().kind, DiagnosticKind::OutOfRange);

    let in_the_past = Shock { start: 0, ..Shock::named("monetary") };
    for (news, kind) in [
        (Shock::named("monetry"), DiagnosticKind::UnknownName),
        (in_the_past, DiagnosticKind::OutOfRange),
        (shock("exchange-rate", -1000.0, 1), DiagnosticKind::ShockTooLarge),
    ] {
        assert_eq!(simulation.step(&[news]).unwrap_err().kind, kind);
        assert_eq!(
            (simulation.quarters_done(), values(&simulation, "output")),
            (1, before.clone())
        );
    }
}
