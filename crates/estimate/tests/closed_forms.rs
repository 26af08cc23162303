//! Each method, on a problem whose answer is known.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use midlun_estimate::{
    Autoregression, Chain, Climb, Draws, Filter, Normal, Posterior, Prior, Score, Shape, Summary,
    harmonic_mean, quantile, simulate,
};
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{StateSpace, Template};

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found}, not {expected}");
}

/// x = 0.8 x(-1) + e, where e has a standard deviation of 2.
fn autoregressive(measures: &[&str]) -> StateSpace {
    let text =
        "var x; varexo e; model(linear); x = 0.8*x(-1) + e; end; shocks; var e; stderr 2; end;";
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    Template::new(Formula::tunable(&file, &values, measures).unwrap(), 1)
        .unwrap()
        .solve(&values)
        .unwrap()
}

fn log_normal(value: f64, mean: f64, variance: f64) -> f64 {
    -0.5 * ((TAU * variance).ln() + (value - mean).powi(2) / variance)
}

#[test]
fn a_gap_in_an_autoregression_is_bridged_as_by_hand() {
    let (model, data) = (autoregressive(&["x"]), [vec![Some(1.0)], vec![None], vec![Some(3.0)]]);
    let mut filter = Filter::new(&model).unwrap();
    let expected = log_normal(1.0, 0.0, 4.0 / 0.36) + log_normal(3.0, 0.64, 4.0 * 1.64);
    assert_near(filter.run(&data).unwrap(), expected, 1e-12);
    let Normal { mean, sd } = filter.forecast(2)[1][0];
    assert_near(mean, 3.0 * 0.64, 1e-12);
    assert_near(sd, 2.0 * 1.64_f64.sqrt(), 1e-12);
    let smoothed =
        Filter::new(&model).unwrap().smooth(&data).unwrap().replay(&model, true, |_| true);
    for (found, expected) in smoothed.iter().zip([1.0, 0.8 * (1.0 + 3.0) / 1.64, 3.0]) {
        assert_near(found[0], expected, 1e-12);
    }
}

#[test]
fn two_series_from_one_shock_have_no_likelihood() {
    let model = autoregressive(&["x", "2*x"]);
    assert_eq!(Filter::new(&model).unwrap().run(&[vec![Some(1.0), Some(2.5)]]), None);
}

#[test]
fn each_prior_sums_to_one_and_has_its_mean_and_deviation() {
    for (shape, mean, sd) in [
        (Shape::Normal, 1.5, 0.2),
        (Shape::Beta, 0.75, 0.1),
        (Shape::Gamma, 1.0, 0.2),
        (Shape::InverseGamma, 0.75, 0.15),
        (Shape::InverseGamma, 0.005, f64::INFINITY),
        (Shape::Uniform, 2.0, 0.5),
    ] {
        let prior = Prior::new(shape, mean, sd).unwrap();
        let values = (0..600_000).map(|at| (-10.0 + 30.0 * f64::from(at) / 6e5).exp());
        let moment = |power: i32| {
            values
                .clone()
                .map(|it| 5e-5 * it.powi(power + 1) * prior.log_density(it).exp())
                .sum::<f64>()
        };
        assert_near(moment(0), 1.0, 2e-4);
        assert_near(moment(1), mean, 2e-4 * mean);
        if sd.is_finite() {
            assert_near((moment(2) / moment(0) - (moment(1) / moment(0)).powi(2)).sqrt(), sd, 2e-4);
        }
    }
    let impossible = [
        (Shape::Beta, 0.5, 0.6),
        (Shape::Beta, 1.5, 0.1),
        (Shape::Gamma, -1.0, 1.0),
        (Shape::Normal, 0.0, 0.0),
    ];
    assert_eq!(impossible.map(|(shape, mean, sd)| Prior::new(shape, mean, sd)), [None; 4]);
}

/// Three conjugate pairs. A chance with a Beta(2, 2) prior and 7 successes in 10 is Beta(9, 5). A rate
/// with a Gamma(1, 1) prior and no event in 3 periods is exponential with mean 1/4. A mean with a
/// N(0, 1) prior, seen once as 2 with variance 1, is N(1, 1/2).
fn with_conjugates<T>(work: impl FnOnce(&mut Posterior) -> T) -> T {
    let priors =
        [(Shape::Beta, 0.5, 0.05_f64.sqrt()), (Shape::Gamma, 1.0, 1.0), (Shape::Normal, 0.0, 1.0)];
    let priors = priors.map(|(shape, mean, sd)| Prior::new(shape, mean, sd).unwrap());
    let mut likelihood = |it: &[f64]| {
        Some(
            7.0 * it[0].ln() + 3.0 * (1.0 - it[0]).ln() - 3.0 * it[1] + log_normal(2.0, it[2], 1.0),
        )
    };
    work(&mut Posterior { priors: &priors, likelihood: &mut likelihood })
}

fn chain(posterior: &mut Posterior, seed: u32, number: u32, draws: usize, stride: usize) -> Draws {
    let peak = Climb::new(posterior, 0).unwrap().peak(posterior);
    let (mut chain, mut kept) =
        (Chain::new(posterior, &peak, seed, number, draws), Draws::default());
    while chain.left() > 0 {
        kept.append(chain.advance(posterior, stride));
    }
    kept
}

#[test]
fn the_sampler_recovers_a_posterior_known_in_closed_form() {
    with_conjugates(|posterior| {
        let chains: Vec<Draws> =
            (0..4).map(|number| chain(posterior, 1, number, 50_000, 1000)).collect();
        let values: Vec<Vec<Vec<f64>>> =
            chains.iter().map(|it| it.values(posterior.priors)).collect();
        let summary = |at: usize| {
            Summary::of(&Vec::from_iter(
                values.iter().map(|it| it.iter().map(|draw| draw[at]).collect()),
            ))
        };
        let moments =
            [(9.0 / 14.0, (45.0_f64 / 196.0 / 15.0).sqrt()), (0.25, 0.25), (1.0, 0.5_f64.sqrt())];
        for (found, (mean, sd)) in [0, 1, 2].map(summary).into_iter().zip(moments) {
            assert!(found.rhat < 1.005 && found.ess > 5000.0, "{found:?}");
            assert_near(found.mean, mean, 4.0 * sd / found.ess.sqrt());
            assert_near(found.sd, sd, 0.06 * sd);
        }
        // An exponential's shortest interval starts at zero. One with equal tails would start at 0.013.
        assert_near(summary(1).low, 0.0, 0.001);
        assert_near(summary(1).high, 0.25 * 10_f64.ln(), 0.03);
        assert_near(summary(2).high - summary(2).low, 2.0 * 1.644_854 * 0.5_f64.sqrt(), 0.06);
        assert!(chains.iter().all(|it| (0.18..0.3).contains(&it.acceptance())));

        // B(9, 5) is 1/6435, and B(2, 2) is 1/6.
        let marginal = (6.0_f64 / 6435.0).ln() + 0.25_f64.ln() + log_normal(2.0, 0.0, 2.0);
        assert_near(harmonic_mean(&chains).unwrap(), marginal, 0.04);
        // Laplace's method is Stirling's formula here, which falls short by 0.081 and 0.020.
        let peak = Climb::new(posterior, 3).unwrap().peak(posterior);
        assert_near(peak.laplace.unwrap(), marginal - 0.081 - 0.020, 0.002);
        peak.mode
            .iter()
            .zip([8.0 / 12.0, 0.0, 1.0])
            .for_each(|(found, mode)| assert_near(*found, mode, 0.002));
    });
}

#[test]
fn the_same_seed_gives_the_same_draws_however_the_work_is_cut_up() {
    let draws = |seed, number, stride| {
        with_conjugates(|posterior| chain(posterior, seed, number, 300, stride))
    };
    assert_eq!(draws(5, 0, 1000), draws(5, 0, 7));
    assert!(draws(5, 0, 1000) != draws(6, 0, 1000) && draws(5, 0, 1000) != draws(5, 1, 1000));
}

#[test]
fn the_diagnostics_see_correlation_disagreement_and_standing_still() {
    let series = |seed: u64| simulate(&autoregressive(&["x"]), seed, 200_000).concat();
    let agreeing = Summary::of(&[series(1), series(2)]);
    assert_near(agreeing.ess, 400_000.0 * 0.2 / 1.8, 2500.0);
    assert_near(agreeing.rhat, 1.0, 0.002);
    // Two of the four halves are a standard deviation higher, so their means have a variance of 1/3.
    let shifted = series(2).iter().map(|it| it + 2.0 / 0.6).collect();
    assert_near(Summary::of(&[series(1), shifted]).rhat, (4.0_f64 / 3.0).sqrt(), 0.02);
    let still = Summary::of(&[vec![0.3; 10], vec![0.3; 10]]);
    assert!(still.rhat > 10.0 && still.rhat.is_finite() && still.ess == 1.0);
}

#[test]
fn a_mixture_has_the_quantiles_of_its_parts() {
    let parts = [Normal { mean: 1.0, sd: 2.0 }, Normal { mean: 101.0, sd: 3.0 }];
    assert_near(quantile(&parts[..1], 0.95), 1.0 + 2.0 * 1.644_853_6, 1e-6);
    assert_near(quantile(&parts, 0.75), 101.0, 1e-6);
}

#[test]
fn a_rival_recovers_its_own_law_and_an_error_comes_apart() {
    let mut data = vec![vec![Some(0.0), Some(0.0)]];
    for at in 1..20 {
        let given = f64::from(at * at % 7);
        data.push(vec![
            Some(1.0 + 0.5 * data[at as usize - 1][0].unwrap() + 2.0 * given),
            Some(given),
        ]);
    }
    data[5][0] = None;
    let forecast =
        Autoregression::fit(&data[..16], &[0], &[1]).unwrap().forecast(&data[15], &data[16..]);
    assert_near(forecast[3][0].unwrap(), data[19][0].unwrap(), 1e-10);
    // The errors are 0 and 4. The means differ by 2, and so do the standard deviations.
    assert_eq!(
        Score::of(&[(0.0, 0.0), (6.0, 2.0)]),
        Some(Score { rmse: 8_f64.sqrt(), shares: [0.5, 0.5, 0.0] })
    );
}
