//! The models in which nobody looks ahead: the VAR and MOSES.

use midlun_api::estimation::Estimates;
use midlun_api::{Curves, Diagnostic, Outcome, Permalink, Scenario, SourceFile, Statistic, View};
use midlun_engine::estimation::Estimator;
use midlun_engine::{Engine, ModelDefinition, Settings, catalogue};

fn engine(id: &str) -> Engine {
    Engine::new(catalogue::load(id).unwrap())
}

fn scenario(query: &str) -> Scenario {
    Permalink::parse(&format!("#/lab?{query}")).unwrap().unwrap().scenario
}

fn outcome(engine: &mut Engine, query: &str, variables: &[&str]) -> Result<Outcome, Diagnostic> {
    let scenario = scenario(&format!("model={}&{query}", engine.model_info().id));
    engine
        .run(&scenario, Settings::default())?
        .outcome(&Vec::from_iter(variables.iter().map(|it| (*it).to_owned())))
}

#[test]
fn no_draw_of_the_var_lets_a_domestic_shock_move_the_foreign_block() {
    let mut var = engine("bsvar");
    for shock in ["e_y", "e_pi", "e_r", "e_s", "e_f", "e_e", "e_ystar"] {
        let found =
            outcome(&mut var, &format!("shock={shock}"), &["ystar", "pistar", "rstar"]).unwrap();
        assert_eq!(found.bands.len(), 3);
        let lines = found.series.iter().flat_map(|it| it.values.clone());
        let largest = lines
            .chain(found.bands.iter().flat_map(|it| it.ends()))
            .fold(0.0, |most, it| it.abs().max(most));
        assert_eq!(largest < 1e-12, shock != "e_ystar", "{shock}: {largest}");
    }
}

#[test]
fn the_vars_shares_sum_to_100_and_stand_beside_the_papers() {
    for (id, agreeing) in [("bsvar", 0), ("bsvar-annual", 1)] {
        let (mut var, names) = (engine(id), ["pi", "y", "r", "s"].map(str::to_owned));
        let variance = var
            .variance(&Scenario::new(id, Vec::new()), &names, &[Some(1), Some(16), None])
            .unwrap();
        let sums: Vec<f64> = variance
            .rows
            .iter()
            .flat_map(|it| &it.shares)
            .flatten()
            .map(|it| it.iter().sum())
            .collect();
        assert!(sums.len() == 12 && sums.iter().all(|sum| (sum - 100.0).abs() < 1e-9), "{sums:?}");

        let tables = var.description().unwrap().tables;
        let count = |statistic: Statistic| {
            let rows = &tables.iter().find(|it| it.statistic == statistic).unwrap().rows;
            (rows.iter().filter(|row| row.cells[0].agrees).count(), rows.len())
        };
        assert_eq!(
            (count(Statistic::Means), count(Statistic::Share)),
            ((16, 16), (agreeing, 3)),
            "{id}"
        );
    }
}

/// With every parameter set, each draw is the same model, which the bands run by a method of their own.
#[test]
fn a_band_closes_on_the_line_when_nothing_is_in_doubt() {
    let (mut var, variables) = (engine("bsvar"), ["inflation", "exchange_rate"]);
    let query =
        "model=bsvar&shock=monetary&quarters=3&shock=exchange-rate&start=5&shock=e_y&start=2";
    let (mut sure, names) = (scenario(query), variables.map(str::to_owned));
    let open = var.run(&sure, Settings::default()).unwrap().outcome(&names).unwrap();
    assert!(open.bands[0].high[3] - open.bands[0].low[3] > 0.1);
    let parameters = var.equations().unwrap().parameters;
    sure.set.extend(parameters.into_iter().map(|it| (it.name, it.value.unwrap())));
    let closed = var.run(&sure, Settings::default()).unwrap().outcome(&names).unwrap();
    for (band, line) in closed.bands.iter().zip(&open.series) {
        let gaps = band.low.iter().chain(&band.high).zip(line.values.iter().cycle());
        assert!(
            gaps.map(|(end, line)| (end - line).abs()).fold(0.0, f64::max) < 1e-9,
            "{}",
            band.name
        );
    }
    assert_eq!(closed.bands.len(), 2);
}

#[test]
fn what_a_var_cannot_answer_says_why_and_names_the_models_that_can() {
    let mut var = engine("bsvar");
    for (query, why, others) in [
        (
            "shock=monetary&start=5&timing=announced",
            "nobody in it looks ahead",
            "can: `dynimo`, `qmm`, `soe`, `textbook`",
        ),
        (
            "shock=monetary&off=exchange-rate",
            "not the routes",
            "`dynimo`, `moses`, `qmm`, `soe`, `textbook`",
        ),
        ("shock=fiscal", "the government’s", "`dynimo`, `moses`, `qmm`, `textbook`"),
    ] {
        let error = outcome(&mut var, query, &[]).unwrap_err().to_string();
        assert!(error.contains(why) && error.ends_with(others), "{error}");
    }
}

#[test]
fn a_vars_version_1_estimates_open_whole() {
    let (mut var, text) = (engine("bsvar"), include_str!("../formats/var-estimates-1.json"));
    let estimates =
        Estimates::from_json(&SourceFile { name: String::new(), text: text.to_owned() }).unwrap();
    let [again, stored] = [&estimates.to_json(), text]
        .map(|it| serde_json::from_str::<serde_json::Value>(it).unwrap());
    assert_eq!(again, stored);
    var.adopt(estimates).unwrap();
    let own = scenario("model=bsvar&shock=monetary&estimates=own");
    let found =
        var.run(&own, Settings::default()).unwrap().outcome(&["inflation".to_owned()]).unwrap();
    assert!(
        found.bands.len() == 1
            && found.provenance.iter().any(|it| it.to_string().contains("gamma_y"))
    );
    assert_eq!(var.historical_decomposition(&own).unwrap().1.total.values.len(), 37);
}

/// The paper has 0.2. The reconstruction misses that, and must say so.
#[test]
fn a_cut_in_moses_lifts_inflation_at_the_papers_time_and_its_miss_is_shown() {
    let mut moses = engine("moses");
    let cut =
        outcome(&mut moses, "shock=monetary&size=-1&quarters=1", &["inflation", "policy_rate"])
            .unwrap();
    let (quarter, peak) = cut.series[0].largest();
    assert!((5..=8).contains(&quarter) && peak > 0.0);
    let back = 1 + cut.series[1].values.iter().position(|it| *it >= 0.0).unwrap();
    assert!((7..=9).contains(&back), "{back}");
    let shown = moses.description().unwrap().comparisons.remove(0);
    assert!(shown.shock_size == Some(-1.0) && (shown.value - peak).abs() < 1e-9);
    assert_eq!(
        (shown.agrees, shown.difference.is_none()),
        ((0.15..=0.25).contains(&peak), shown.agrees)
    );
}

#[test]
fn moses_has_every_equation_of_the_appendix_and_its_variant_changes_only_two() {
    let [usual, phillips] = ["moses", "moses-phillips"].map(|id| engine(id).equations().unwrap());
    let numbers = usual.equations.iter().filter_map(|it| it.number.as_ref()?.parse::<i32>().ok());
    assert!(numbers.eq((47..=66).filter(|it| *it != 56)));
    let changed = usual
        .equations
        .iter()
        .zip(&phillips.equations)
        .filter(|(one, other)| one.math != other.math);
    assert_eq!(Vec::from_iter(changed.flat_map(|it| it.0.number.as_deref())), ["49", "50"]);
    assert!(usual.parameters.iter().chain(&phillips.parameters).all(|it| it.origin.is_some()));
}

/// With no weight on growth or costs in prices, (2) and (3) can be followed by hand.
#[test]
fn the_five_equations_give_what_a_student_works_out() {
    let query = "shock=monetary&set.a12=0&set.c11=0&set.a32=0";
    let found = outcome(&mut engine("moses-core"), query, &["policy_rate", "output"]).unwrap();
    for (at, (rate, output)) in
        (0..).zip(found.series[0].values.iter().zip(&found.series[1].values))
    {
        assert!((rate - 0.82_f64.powi(at)).abs() < 1e-9);
        assert!((output + 0.18 * f64::from(at) * 0.82_f64.powi(at - 1)).abs() < 1e-9);
    }
}

#[test]
fn the_curves_slope_as_in_figure_2_and_demand_flattens_under_a_stricter_bank() {
    let link =
        Permalink::parse(include_str!("../formats/curves-link-1.txt").trim()).unwrap().unwrap();
    let mut moses = engine("moses");
    let slopes = |curves: Curves| [0, 1].map(|at| curves.panels[0].curves[at].slope_in(0).unwrap());
    let [demand, supply] = slopes(moses.curves(&scenario("model=moses"), None).unwrap());
    assert!(supply < 0.0 && 0.0 < demand && link.view == View::Curves);
    let [stricter, _] = slopes(moses.curves(&link.scenario, None).unwrap());
    assert!(0.0 < stricter && stricter < demand, "{stricter}");
}

#[test]
fn a_mistake_in_a_vars_card_is_named_and_a_change_sets_its_estimates_aside() {
    let (card, saved) = (
        include_str!("../../../../models/bsvar/card.toml"),
        include_str!("../../../../models/bsvar/estimates.json"),
    );
    for (old, new, words) in [
        ("beta_y*pi ", "beta_y*pi*r ", "each times a coefficient"),
        ("zeta_pi*pi_f", "zeta_pi*pi_f^2", "each times a coefficient"),
        ("beta_y*pi ", "3 + beta_y*pi ", "no constant"),
        ("beta_y*pi ", "beta_y*y ", "cannot depend on itself"),
        ("beta_y*pi ", "0.1*pi ", "in none of the VAR's equations"),
        ("weight = 2", "weight = 0", "`weight` must be above 0"),
        ("tightness = 0.1", "tightness = 0.2", "no estimates that fit its card"),
        ("lags = 2", "lags = 3", "no estimates that fit its card"),
        ("theta_y*ystar", "theta_y*rstar", "no estimates that fit its card"),
    ] {
        let source =
            |name: &str, text: &str| SourceFile { name: name.to_owned(), text: text.to_owned() };
        let own =
            ModelDefinition::new("bsvar", source("card.toml", &card.replace(old, new)), |name| {
                Ok(source(name, saved))
            });
        assert!(own.as_ref().ok().is_none_or(|it| Estimator::new(it).is_ok()));
        let error =
            own.and_then(|it| outcome(&mut Engine::new(it), "shock=monetary", &[])).unwrap_err();
        assert!(error.to_string().contains(words), "{new}: {error}");
    }
}
