//! The textbook model against its books' closed forms, and its diagrams against its equations.

use midlun_api::{COMMON_SHOCKS, Curves, Permalink, SourceFile, Warning};
use midlun_engine::{Accuracy, Engine, ModelDefinition, Run, Settings, catalogue};

use crate::common::{assert_close, solve, values};

const CARLIN_SOSKICE: &str = "set.alpha=0&set.f=0&set.best=1&set.rho=0";
const GALI: &str = "set.alpha=0&set.f=1";
const BETA: f64 = 0.99;

fn run(query: &str) -> Run {
    solve(&format!("model=textbook&horizon=12&{query}"), Settings::default()).unwrap()
}

fn curves(query: &str, diagram: &str) -> Curves {
    let link = Permalink::parse(&format!("#/lab?model=textbook&{query}")).unwrap().unwrap();
    let mut engine = Engine::new(catalogue::load("textbook").unwrap());
    engine.curves(&link.scenario, Some(diagram)).unwrap()
}

fn geometric(first: f64, ratio: f64) -> Vec<f64> {
    (0..12).map(|quarter| first * ratio.powi(quarter)).collect()
}

#[test]
fn it_rests_at_a_target_of_two_per_cent_and_has_every_common_shock() {
    let calm = run("shock=fiscal&size=0");
    assert_close(&calm.levels("pi").unwrap(), &[0.02; 12], 1e-12, "inflation");
    assert_close(&calm.levels("i").unwrap(), &[0.03; 12], 1e-12, "the rate");
    for shock in COMMON_SHOCKS {
        for policy in ["rule", "commitment", "discretion", "peg"] {
            let run = run(&format!("shock={shock}&policy={policy}"));
            assert!(
                values(&run, "policy_rate").iter().any(|it| it.abs() > 1e-4),
                "{shock} {policy}"
            );
        }
    }
}

#[test]
fn carlin_and_soskices_best_response_halves_the_inflation_gap_each_period() {
    for lag in [0, 1] {
        let unit = "set.kappa=1&set.a=1&set.mpc=0&set.lambda=1";
        let run = run(&format!("shock=prices&size=0.5&{CARLIN_SOSKICE}&{unit}&set.delay={lag}"));
        assert_close(&values(&run, "inflation"), &geometric(2.0, 0.5), 1e-9, "inflation");
        assert_close(&values(&run, "output_gap")[1..], &geometric(-2.0, 0.5)[1..], 1e-9, "the gap");
        if lag == 1 {
            // Their Taylor rule: the real rate rises by half of the inflation gap.
            assert_close(&values(&run, "real_rate"), &geometric(1.0, 0.5), 1e-9, "the real rate");
        }
    }
    let run = run(&format!("shock=prices&size=0.5&{CARLIN_SOSKICE}&set.kappa=0.5&set.lambda=2"));
    assert_close(&values(&run, "inflation"), &geometric(2.0, 2.0 / 2.25), 1e-9, "other weights");
}

/// The closed forms are those of Galí (2015), chapters 3 and 5, for a cost-push of 0.25 points.
#[test]
fn looking_ahead_it_gives_galis_closed_forms() {
    let (kappa, rho, weight, a, push) = (0.3, 0.5, 0.4, 0.5, 0.25);
    let scale = push / (kappa * kappa + weight * (1.0 - BETA * rho));
    let policy = "weight.output_gap=0.4&weight.rate-change=0&policy=";
    for how in ["set.best=1&set.lambda=0.4".to_owned(), format!("{policy}discretion")] {
        let run = run(&format!("shock=e_u&{GALI}&{how}"));
        assert_close(&values(&run, "inflation"), &geometric(weight * scale, rho), 1e-6, &how);
        assert_close(&values(&run, "output_gap"), &geometric(-kappa * scale, rho), 1e-6, &how);
    }

    let (taylor, damping) = (run(&format!("shock=e_u&{GALI}")), (1.0 - rho) / a + 0.5);
    let scale = push / ((1.0 - BETA * rho) * damping + kappa * (1.5 - rho));
    assert_close(&values(&taylor, "inflation"), &geometric(damping * scale, rho), 1e-9, "Taylor");
    assert_close(
        &values(&taylor, "output_gap"),
        &geometric((rho - 1.5) * scale, rho),
        1e-9,
        "Taylor",
    );

    let share = weight / (weight * (1.0 + BETA) + kappa * kappa);
    let delta = (1.0 - (1.0 - 4.0 * BETA * share * share).sqrt()) / (2.0 * share * BETA);
    let mut gap = 0.0;
    let gaps = Vec::from_iter(geometric(push, rho).into_iter().map(|push| {
        gap = delta * gap - kappa * delta / (weight * (1.0 - delta * BETA * rho)) * push;
        gap
    }));
    let promised = run(&format!("shock=e_u&{GALI}&{policy}commitment"));
    assert_close(&values(&promised, "output_gap"), &gaps, 1e-6, "commitment");
}

#[test]
fn the_fiscal_multiplier_is_larger_under_a_peg_than_under_a_float() {
    let [float, peg] = ["rule", "peg"].map(|it| run(&format!("shock=fiscal&policy={it}")));
    let cumulative = |run: &Run| run.outcome(&[]).unwrap().multiplier.unwrap().value;
    assert!(values(&peg, "output")[0] > 1.0 && values(&float, "output")[0] < 1.0);
    assert!(cumulative(&peg) > cumulative(&float) && cumulative(&float) > 0.0);
    assert_close(&values(&peg, "exchange_rate"), &[0.0; 12], 1e-4, "the peg");
}

#[test]
fn a_peg_imports_the_rate_abroad_and_adds_nothing_to_the_loss() {
    let pegged = run("shock=foreign-rate&policy=peg");
    assert_close(
        &values(&pegged, "policy_rate")[..6],
        &[1.0, 1.0, 1.0, 1.0, 0.0, 0.0],
        0.02,
        "rate",
    );
    assert_eq!(pegged.outcome(&[]).unwrap().loss.unwrap().terms.len(), 3);
    for model in ["qmm", "dynimo", "soe", "moses"] {
        let largest = |policy: &str| {
            let query = format!("model={model}&shock=foreign-rate&horizon=20&policy={policy}");
            solve(&query, Settings::default()).unwrap().series("exchange_rate").unwrap().largest().1
        };
        assert!(largest("peg").abs() < 0.02 * largest("rule").abs(), "{model}");
    }
    let refusal = solve("model=moses-core&shock=wages&policy=peg", Settings::default());
    assert_eq!(refusal.err().unwrap().phrase().id(), "no-peg");
}

/// A curve's height at a gap of zero comes here from the other terms of its equation, and not from the
/// simulated point. So the two curves cross at that point only if both slopes are right.
#[test]
fn the_curves_cross_at_the_simulated_point_in_every_quarter() {
    for (alpha, f, best) in [(0.0, 0.0, 1.0), (0.3, 0.5, 0.0), (0.3, 0.5, 1.0), (0.5, 1.0, 0.0)] {
        let set = format!("set.alpha={alpha}&set.f={f}&set.best={best}&set.lambda=0.6&set.a=0.7");
        let run = run(&format!("shock=prices&shock=fiscal&shock=exchange-rate&horizon=13&{set}"));
        let [x, pi, r, q, s, g, u, expected] =
            ["x", "pi", "r", "q", "s", "g", "u", "pi_e"].map(|name| values(&run, name));
        let slopes = |diagram: &str, panel: usize| {
            [0, 1].map(|at| curves(&set, diagram).panels[panel].curves[at].slope_in(0).unwrap())
        };
        let ([ad, supply], [is, flat], [pc, mr]) =
            (slopes("ad-as", 0), slopes("is-pc-mr", 0), slopes("is-pc-mr", 1));
        let crossing = |[(a, one), (b, other)]: [(f64, f64); 2]| {
            let across = (b - a) / (one - other);
            [across, a + one * across]
        };
        for t in 0..12 {
            let phillips = expected[t] + u[t] - alpha * 0.5 * q[t];
            let neutral = (f * s[t + 1] + (g[t] - alpha * q[t]) / (1.0 - alpha)) / 0.7;
            let demand = (1.0 - best) * (neutral + f * pi[t + 1]) / (0.5 + f);
            assert_close(&crossing([(phillips, supply), (demand, ad)]), &[x[t], pi[t]], 1e-9, &set);
            assert_close(&crossing([(neutral, is), (r[t], flat)]), &[x[t], r[t]], 1e-9, &set);
            if best == 1.0 {
                assert_close(&crossing([(phillips, pc), (0.0, mr)]), &[x[t], pi[t]], 1e-9, &set);
            }
        }
    }
}

#[test]
fn on_the_floor_demand_slopes_up_from_the_height_that_the_stuck_rate_gives_it() {
    let query = "shock=demand&size=-1.5&quarters=2&floor=-1&set.alpha=0&set.f=0.5&set.kappa=0.1";
    let (run, demand) = (run(query), curves(query, "ad-as").panels.remove(0).curves.remove(0));
    let [x, pi, i, s, e] = ["x", "pi", "i", "s", "e_s"].map(|name| values(&run, name));
    let stuck = Vec::from_iter((0..11).filter(|t| i[*t] < -1.0 + 1e-9));
    assert!(!stuck.is_empty() && stuck.len() < 11, "{i:?}");
    for t in 0..11 {
        let slope = demand.slope_in(t + 1).unwrap();
        assert_eq!(slope > 0.0, stuck.contains(&t));
        let height = (-1.0 - 0.5 * pi[t + 1] - (0.5 * s[t + 1] + e[t]) / 0.5) / 0.5;
        assert!(slope < 0.0 || (height + slope * x[t] - pi[t]).abs() < 1e-9, "quarter {}", t + 1);
    }
}

#[test]
fn a_deflation_spiral_and_a_peg_that_ends_are_each_named_for_what_they_are() {
    let spiral = run("shock=demand&size=-3.6&quarters=4&floor=-3&set.alpha=0&set.f=0");
    let warnings = spiral.outcome(&[]).unwrap().warnings;
    assert!(
        matches!(warnings[..], [Warning::FarFromBaseline { .. }, Warning::StuckAtFloor]),
        "{warnings:?}"
    );
    let peg = solve("model=qmm&shock=fiscal&policy=peg&horizon=12", Settings::default()).unwrap();
    assert_eq!(peg.outcome(&[]).unwrap().warnings, [Warning::PegEnds]);
}

#[test]
fn a_lag_makes_demand_upright_and_a_chosen_loss_turns_the_best_response() {
    assert_eq!(curves("set.delay=1", "ad-as").panels[0].curves[0].slope_in(0), None);
    let panel = |query: &str| curves(query, "is-pc-mr").panels.remove(1);
    assert_eq!(panel("weight.output_gap=3").loss_weights, Some([1.0, 1.0]));
    let chosen = panel("weight.output_gap=3&policy=discretion");
    assert_close(&[chosen.curves[1].slope_in(0).unwrap()], &[-3.0 / 0.3], 1e-9, "MR");
    assert_close(&chosen.levels.map(Option::unwrap), &[0.0, 2.0], 1e-12, "the target");
}

#[test]
fn a_mistake_in_a_diagram_is_named_with_its_line() {
    let card = include_str!("../../../../models/textbook/card.toml");
    for (right, wrong, cause) in [
        ("slope = \"0\"", "slope = \"kapa\"", "kapa"),
        ("slope = \"0\"", "traced_by = \"fiscal\"", "has one of"),
        ("slope = \"0\"", "traced_by = \"fiscal\", quarters = 0", "1 to 40 quarters"),
        ("slope = \"0\", colour = 3", "slope = \"0\", colour = 9", "from 1 to 6"),
        ("best_response_to = \"pc\"", "best_response_to = \"mr\"", "no earlier curve"),
        ("up = \"acting_rate\"", "up = \"rate\"", "no variable"),
        ("set = { best = 1 }", "set = { best = 2 }", "only from 0 to 1"),
    ] {
        let line = card.lines().position(|it| it.contains(right)).unwrap() + 1;
        let source = |name: &str, text: String| SourceFile { name: name.to_owned(), text };
        let model = include_str!("../../../../models/textbook/textbook.mod");
        let edited = source("card.toml", card.replace(right, wrong));
        let error = ModelDefinition::new("own", edited, |name| Ok(source(name, model.to_owned())));
        let said = error.err().unwrap().to_string();
        assert!(said.contains(&format!("card.toml:{line}:")) && said.contains(cause), "{said}");
    }
}

#[test]
fn a_draft_is_split_as_the_exact_answer_is_when_people_notice_a_path_gradually() {
    for path in ["0.5,1,0.5,0,0.25".to_owned(), ["0.25"; 14].join(",")] {
        let query = format!("model=textbook&shock=wages&shock=monetary&path={path}&attention=0.5");
        let link = Permalink::parse(&format!("#/lab?{query}")).unwrap().unwrap();
        let mut engine = Engine::new(catalogue::load("textbook").unwrap());
        let [draft, exact] = [Accuracy::Linear, Accuracy::Exact].map(|accuracy| {
            let settings = Settings { accuracy, ..Settings::default() };
            let run = engine.run(&link.scenario, settings).unwrap();
            engine.split(&run, &["inflation".to_owned()]).unwrap().remove(0).unwrap()
        });
        for (one, other) in draft.parts.iter().zip(&exact.parts) {
            assert_close(&one.values, &other.values, 1e-9, &path);
        }
    }
}
