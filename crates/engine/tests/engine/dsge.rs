//! The two DSGE models: against their papers, under each shock and timing, and split by channel.

use std::collections::BTreeMap;

use midlun_api::{DETERMINACY_MAP_SIDE, Determinacy, Permalink, Split, Statistic, Unit, Warning};
use midlun_engine::{Engine, Run, Settings, catalogue};

use crate::common::{assert_close, qmm, solve, values};

const MODELS: [&str; 2] = ["dynimo", "soe"];

fn engine(model: &str) -> Engine {
    Engine::new(catalogue::load(model).unwrap())
}

fn run(model: &str, query: &str) -> Run {
    solve(&format!("model={model}&{query}"), Settings::default()).unwrap()
}

fn splits(
    engine: &mut Engine,
    query: &str,
    periods: Option<usize>,
    names: &[String],
) -> Vec<Split> {
    let link = Permalink::parse(&format!("#/lab?model={}&{query}", engine.model_info().id))
        .unwrap()
        .unwrap();
    let run = engine
        .run(&link.scenario, Settings { solve_horizon: periods, ..Settings::default() })
        .unwrap();
    engine.split(&run, names).unwrap().into_iter().map(Result::unwrap).collect()
}

fn common_shocks(model: &str) -> Vec<String> {
    let shocks = engine(model).model_info().shocks.clone().into_iter();
    shocks.filter(|it| it.unit != Unit::StandardDeviations).map(|it| it.name).collect()
}

#[test]
fn the_published_tables_are_reproduced_but_for_the_foreign_shares() {
    for (model, allowances, cells, expected) in [
        ("dynimo", [0.1, 0.04, 2.5], 10 + 10 + 49, &["nx foreign", "s foreign", "r foreign"][..]),
        ("soe", [0.12, 0.06, 6.0], 7 + 7 + 100, &[]),
    ] {
        let (engine, mut count, mut missed) = (engine(model), 0, Vec::new());
        let tables = engine.compare_tables().unwrap();
        assert!(tables.iter().map(|table| table.within).eq(allowances));
        for table in &tables {
            let mut worst = 0.0_f64;
            for (row, (at, cell)) in table
                .rows
                .iter()
                .flat_map(|row| row.cells.iter().enumerate().map(move |it| (row, it)))
            {
                let whole = if table.statistic == Statistic::Sd { cell.printed } else { 1.0 };
                let gap = (cell.value.unwrap() - cell.printed).abs() / whole;
                assert_eq!(cell.agrees, gap <= table.within);
                missed.extend(
                    (!cell.agrees).then(|| {
                        format!("{} {}", row.variable, engine.model_info().groups[at].name)
                    }),
                );
                let is_foreign = table.statistic == Statistic::Shares
                    && engine.model_info().groups[at].name == "foreign";
                (count, worst) = (count + 1, if is_foreign { worst } else { worst.max(gap) });
            }
            println!("{model}, {} {:?}: within {worst:.3}", table.title, table.statistic);
        }
        assert_eq!((count, missed), (cells, expected.iter().map(|it| it.to_string()).collect()));
    }
}

#[test]
fn the_tables_come_from_the_mode_and_not_the_mean() {
    let tables = engine("dynimo-mean").compare_tables().unwrap();
    assert!(
        tables
            .iter()
            .flat_map(|it| &it.rows)
            .flat_map(|it| &it.cells[1..])
            .any(|cell| !cell.agrees)
    );
}

#[test]
fn a_rate_rise_has_the_size_and_timing_that_it_should() {
    let comparisons = engine("dynimo").compare_with_paper().unwrap();
    assert!(comparisons.len() == 3 && comparisons.iter().all(|it| it.agrees));
    for (model, variable, quarter, peak) in [
        ("dynimo", "output", 4, -0.32),
        ("dynimo", "inflation", 5, -0.14),
        ("soe", "output", 2, -1.90),
        ("soe", "inflation", 7, -0.95),
    ] {
        let found = run(model, "shock=monetary").series(variable).unwrap().largest();
        assert!(
            found.0 == quarter && (found.1 - peak).abs() <= 0.005,
            "{model}, {variable}: {found:?}"
        );
    }
}

#[test]
fn the_common_variables_have_the_signs_that_they_have_in_qmm() {
    for (model, shock) in
        MODELS.into_iter().flat_map(|it| [(it, "shock=monetary"), (it, "shock=exchange-rate")])
    {
        for variable in
            ["policy_rate", "inflation", "output", "exchange_rate", "real_exchange_rate", "wages"]
        {
            let [own, usual] = [run(model, shock), qmm(shock)]
                .map(|it| values(&it, variable)[..4].iter().sum::<f64>());
            assert!(own * usual > 0.0, "{model}, {shock}: {variable}");
        }
    }
}

#[test]
fn each_size_is_delivered_under_each_timing() {
    let held = [
        ("monetary", "policy_rate"),
        ("fiscal", "government_spending"),
        ("productivity", "productivity"),
        ("world-demand", "ystar"),
        ("foreign-rate", "foreign_rate"),
    ];
    let on_impact = [
        ("exchange-rate", "exchange_rate"),
        ("terms-of-trade", "terms_of_trade"),
        ("wages", "wages"),
        ("prices", "p"),
        ("demand", "consumption"),
    ];
    assert_eq!(MODELS.map(|model| common_shocks(model).len()), [10, 8]);
    for (model, timing) in MODELS
        .into_iter()
        .flat_map(|it| ["known", "announced", "surprise"].map(|timing| (it, timing)))
    {
        for shock in common_shocks(model) {
            let run =
                run(model, &format!("shock={shock}&size=0.5&start=3&quarters=3&timing={timing}"));
            let (count, (_, target)) = match held.iter().find(|it| it.0 == shock) {
                Some(found) => (3, found),
                None => (1, on_impact.iter().find(|it| it.0 == shock).unwrap()),
            };
            assert_close(&values(&run, target)[2..2 + count], &vec![0.5; count], 1e-9, &shock);
            assert_eq!(
                values(&run, "output")[0].abs() > 1e-6,
                timing == "announced",
                "{model}, {shock}, {timing}"
            );
        }
    }
}

#[test]
fn the_risk_premium_is_even_and_then_follows_its_own_process() {
    for (model, premium, persistence) in [("dynimo", "z_B", 0.91), ("soe", "eta_prem", 0.867)] {
        for timing in ["known", "announced", "surprise"] {
            let path = values(
                &run(model, &format!("shock=exchange-rate&start=2&timing={timing}")),
                premium,
            );
            let shape: Vec<f64> = path[..6].iter().map(|it| it / path[1]).collect();
            assert_close(&shape, &[0.0, 1.0, 1.0, 1.0, 1.0, persistence], 1e-9, timing);
        }
    }
}

#[test]
fn the_channels_have_the_figures_that_were_found_independently() {
    for (model, variable, parts) in [
        ("dynimo", "output", [("interest-rate", -0.082), ("exchange-rate", -0.239)]),
        ("dynimo", "inflation", [("domestic-costs", -0.064), ("exchange-rate", -0.076)]),
        ("soe", "output", [("interest-rate", -0.474), ("exchange-rate", -1.127)]),
        ("soe", "inflation", [("domestic-costs", -0.373), ("exchange-rate", -0.270)]),
    ] {
        let split =
            splits(&mut engine(model), "shock=monetary", None, &[variable.to_owned()]).remove(0);
        for (part, expected) in parts {
            assert_close(&split.part(part).unwrap().values[3..4], &[expected], 0.005, part);
        }
        // Nothing is direct, so the two channels add up to the whole by themselves.
        assert_close(&split.parts[0].values, &[0.0; 40], 1e-4, "direct");
        assert_eq!(split.acting().count(), 2);
    }
}

#[test]
fn the_parts_add_up_and_do_not_move_with_the_solving_horizon() {
    for model in MODELS {
        let mut engine = engine(model);
        let served = engine.model_info().variables.iter().filter(|it| it.has_split);
        let served: Vec<String> = served.map(|it| it.name.clone()).collect();
        let mut worst = 0.0_f64;
        for shock in common_shocks(model) {
            // After a mark-up on home goods, the parts of inflation never die out, and are refused.
            let mut served = served.clone();
            if shock == "prices" {
                served.retain(|name| name != "inflation" && !name.starts_with("pi"));
            }
            for timing in ["", "&start=2&timing=announced", "&quarters=3&timing=surprise"] {
                let query = format!("shock={shock}{timing}");
                let [usual, long] =
                    [None, Some(600)].map(|periods| splits(&mut engine, &query, periods, &served));
                for (usual, long) in usual.iter().zip(&long) {
                    assert_close(&usual.remainder(), &[0.0; 40], 1e-10, &query);
                    let [low, high] = usual.extent();
                    for (one, other) in usual.parts.iter().zip(&long.parts) {
                        let gaps = one
                            .values
                            .iter()
                            .zip(&other.values)
                            .map(|(a, b)| (a - b).abs() / (high - low));
                        worst = gaps.fold(worst, f64::max);
                    }
                }
            }
        }
        println!("{model}: parts move by {worst:.1e} of their range");
        assert!(worst < 1e-3, "{model}: {worst}");
    }
}

#[test]
fn a_split_is_the_same_whatever_was_solved_before_it() {
    let (mut used, names) = (engine("dynimo"), ["output", "inflation"].map(str::to_owned));
    for set in ["phi_P=2", "theta_H=0.7", "h=0.5", "gamma_H=0.3"] {
        let query = format!("shock=monetary&set.{set}");
        assert_eq!(
            splits(&mut used, &query, None, &names),
            splits(&mut engine("dynimo"), &query, None, &names)
        );
    }
}

#[test]
fn parts_that_would_move_with_the_solving_horizon_are_refused() {
    for (model, shock) in [("dynimo", "e_mu_H"), ("soe", "e_f")] {
        let mut engine = engine(model);
        let run = run(model, &format!("shock={shock}"));
        let splits = engine.split(&run, &["output", "inflation"].map(str::to_owned)).unwrap();
        assert!(
            splits[0].is_ok()
                && splits[1].as_ref().unwrap_err().to_string().contains("do not die out")
        );
    }
}

#[test]
fn a_rate_held_for_8_quarters_gets_the_warning_and_what_explain_offers_does_not() {
    for model in MODELS {
        let is_warned = |query: &str| {
            let warnings =
                run(model, &format!("shock=monetary&{query}")).outcome(&[]).unwrap().warnings;
            warnings.iter().any(|it| matches!(it, Warning::HeldRate { .. }))
        };
        let longest = engine(model).model_info().diagram.as_ref().unwrap().routes[0].longest;
        assert!(is_warned("quarters=8") && !is_warned("quarters=8&timing=surprise"));
        assert!(!is_warned(&format!("quarters={longest}")));
    }
}

#[test]
fn a_switch_is_offered_only_where_the_cut_model_has_one_stable_solution() {
    for model in MODELS {
        let full = values(&run(model, "shock=monetary"), "inflation")[4];
        for channel in ["interest-rate", "domestic-costs"] {
            let cut = values(&run(model, &format!("shock=monetary&off={channel}")), "inflation")[4];
            assert!(full < cut && cut < 0.0, "{model} without {channel}: {cut}");
        }
        let refusal = |off: &str| {
            solve(&format!("model={model}&off={off}"), Settings::default())
                .err()
                .unwrap()
                .to_string()
        };
        assert!(refusal("exchange-rate").contains("cannot be switched off"));
        assert!(
            refusal("interest-rate,domestic-costs")
                .contains("switched off, the model has many stable")
        );
    }
}

#[test]
fn a_value_that_breaks_a_model_gives_the_verdict() {
    for (query, words) in [
        ("model=dynimo&set.phi_P=0.9", "many stable solutions"),
        ("model=dynimo-mean&set.rho_G=1.1", "no stable solution"),
        ("model=soe&set.a_pi=0.8", "many stable solutions"),
        ("model=soe&set.theta_h=0", "does not come to a number"),
        ("model=qmm&set.cpi_lag1=1.3", "no stable solution"),
        ("model=qmm-backward&set.rs_smoothing=1.2", "no stable solution"),
    ] {
        for accuracy in [midlun_engine::Accuracy::Linear, midlun_engine::Accuracy::Exact] {
            let error = solve(
                &format!("{query}&shock=monetary"),
                Settings { accuracy, ..Settings::default() },
            )
            .err()
            .expect(query);
            assert!(error.to_string().contains(words), "{query}: {error}");
        }
    }
    assert!(
        (values(&run("dynimo", "shock=monetary&set.theta_Hstar=1e-8"), "policy_rate")[0] - 1.0)
            .abs()
            < 1e-6
    );
    let drifting = run("qmm-backward", "shock=monetary&set.neutral_rate=0.06");
    assert_eq!(drifting.outcome(&[]).unwrap().warnings, [Warning::Drifts]);
}

#[test]
fn each_end_of_each_slider_gives_a_modest_response_or_a_verdict() {
    for mut engine in catalogue::load_all().unwrap().into_iter().map(Engine::new) {
        let model_info = engine.model_info().clone();
        let least = [("moses", 6), ("bsvar", 0)].iter().find(|it| model_info.id.starts_with(it.0));
        assert!(model_info.sliders.len() >= least.map_or(10, |it| it.1), "{}", model_info.id);
        for (slider, end) in model_info.sliders.iter().flat_map(|it| [(it, it.low), (it, it.high)])
        {
            let query =
                format!("?model={}&shock=monetary&set.{}={end}", model_info.id, slider.name);
            match engine
                .run(&Permalink::parse(&query).unwrap().unwrap().scenario, Settings::default())
            {
                Ok(run) => {
                    assert!(run.series("output").unwrap().largest().1.abs() < 20.0, "{query}")
                }
                Err(error) => {
                    assert!(error.to_string().contains("stable solution"), "{query}: {error}")
                }
            }
        }
    }
}

#[test]
fn a_missing_shock_gets_the_reason_and_the_models_that_have_it() {
    let error = solve("model=soe&shock=fiscal", Settings::default()).err().unwrap().to_string();
    assert_eq!(
        error,
        "`soe` has no `fiscal` shock: it has no government. The models that have one are `dynimo`, `moses`, `qmm`, `textbook`"
    );
    assert!(
        catalogue::load_all()
            .unwrap()
            .iter()
            .flat_map(|it| &it.model_info().missing_shocks)
            .all(|lack| lack.why.is_some())
    );
}

#[test]
fn the_map_gives_the_full_verdict_at_each_cell() {
    let mut seen = Vec::new();
    for (model, row) in
        MODELS.into_iter().flat_map(|it| [0, 12, DETERMINACY_MAP_SIDE - 1].map(|row| (it, row)))
    {
        let engine = engine(model);
        let [across, up] =
            engine.model_info().determinacy_map.unwrap().map(|at| &engine.model_info().sliders[at]);
        let mut set = BTreeMap::from([("eta".to_owned(), 3.0)]);
        let cells = engine.definition().determinacy_row(&set, &[], row).unwrap();
        assert_eq!(cells.len(), 40);
        for (column, cell) in cells.into_iter().enumerate() {
            set.extend([
                (across.name.clone(), across.in_cell(column)),
                (up.name.clone(), up.in_cell(row)),
            ]);
            let verdict = engine.calibrate(&set).unwrap().stability().unwrap().unwrap().verdict;
            assert_eq!(format!("{cell:?}").to_lowercase(), verdict, "{model}: {set:?}");
            assert!(cell == Determinacy::One || across.in_cell(column) < 1.1);
            seen.push(cell);
        }
    }
    assert!(
        [Determinacy::One, Determinacy::Many, Determinacy::None]
            .iter()
            .all(|cell| seen.contains(cell))
    );
}
