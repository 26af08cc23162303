//! The VAR's sampler alone: on made-up data, and on Baumeister and Hamilton's (2015) labour market if `MIDLUN_DATA` is set.

use midlun_estimate::{
    Chain, Climb, CrossProducts, Minnesota, Posterior, Prior, Regression, Restriction, Shape,
    Structure, Svar,
};
use nalgebra::DMatrix;

const PRIORS: Minnesota = Minnesota { weight: 2.0, tightness: 0.2, decay: 1.0, constant: 100.0 };

fn market(demand: f64, supply: f64) -> Structure {
    let now = DMatrix::from_row_slice(2, 2, &[-demand, 1.0, -supply, 1.0]);
    Structure { expected: now.clone(), now }
}

fn made_up() -> Vec<Vec<f64>> {
    (0..60).map(|at| [1.7, 0.9].map(|pace| f64::sin(pace * f64::from(at * at))).into()).collect()
}

#[test]
fn the_labour_market_has_the_posterior_that_a_grid_gives() {
    let Some(folder) = std::env::var_os("MIDLUN_DATA") else {
        return eprintln!("skipped: MIDLUN_DATA is not set");
    };
    let text =
        std::fs::read_to_string(std::path::Path::new(&folder).join("bh2015_labour.csv")).unwrap();
    let numbers = |line: &str| line.split(',').skip(1).map(|it| it.parse().unwrap()).collect();
    let data: Vec<Vec<f64>> = text.lines().skip(1).map(numbers).collect();
    assert_eq!(data.len(), 178 + 8);
    let supply = Restriction { passing: vec![0], precision: 10.0, ..Restriction::default() };
    let svar =
        Svar::new(&CrossProducts::of(&data, 8), PRIORS, &[Restriction::default(), supply]).unwrap();
    let priors = [(Shape::NegativeT, -0.6), (Shape::PositiveT, 0.6)]
        .map(|(shape, mode)| Prior::new(shape, mode, 0.6).unwrap());
    let mut likelihood = |it: &[f64]| Some(svar.log_likelihood(&market(it[0], it[1])));
    let mut posterior = Posterior { priors: &priors, likelihood: &mut likelihood };
    let peak = Climb::new(&mut posterior, 0).unwrap().peak(&mut posterior);
    let mut draws = Vec::new();
    for number in 0..4 {
        let mut chain = Chain::new(&mut posterior, &peak, 1, number, 50_000);
        draws.extend(chain.advance(&mut posterior, usize::MAX).values(&priors));
    }
    // With 10,000 nearly independent draws, a share's standard error is at most 0.005. The figures have two or three digits.
    for (at, points) in [[-1.87, -1.09, -0.60], [0.088, 0.150, 0.259]].into_iter().enumerate() {
        for (point, chance) in points.into_iter().zip([0.16, 0.5, 0.84]) {
            let below =
                draws.iter().filter(|it| it[at] < point).count() as f64 / draws.len() as f64;
            assert!((below - chance).abs() < 0.015, "{below} of the draws are below {point}");
        }
    }
}

#[test]
fn under_a_loose_prior_the_lags_are_those_of_least_squares_and_so_is_their_spread() {
    let (data, structure) = (made_up(), market(-1.0, 0.5));
    let loose = Minnesota { tightness: 1e5, weight: 1e-9, ..PRIORS };
    let rows = [Restriction { without: vec![1], ..Restriction::default() }, Restriction::default()];
    let svar = Svar::new(&CrossProducts::of(&data, 1), loose, &rows).unwrap();
    let regressors = [data[..59].iter().map(|it| it[0]).collect(), vec![1.0; 59]];
    let outcomes: Vec<f64> = data[1..].iter().map(|it| it[0] + it[1]).collect();
    let plain = Regression::new(&regressors, &outcomes).unwrap();

    let mean = &svar.equations(&structure, None).unwrap()[0];
    let expected = [plain.coefficients[0], 0.0, plain.coefficients[1]];
    assert!(
        mean.coefficients.iter().zip(expected).all(|(own, other)| (own - other).abs() < 1e-8),
        "{mean:?}"
    );
    // Both divide the squared residuals by 57.
    assert!((mean.deviation / plain.residual_deviation - 1.0).abs() < 1e-8);
    let gap =
        |seed| svar.equations(&structure, Some(seed)).unwrap()[0].coefficients[0] - expected[0];
    let spread = ((0..20_000).map(|seed| gap(seed).powi(2)).sum::<f64>() / 20_000.0).sqrt();
    assert!((spread / plain.standard_errors[0] - 1.0).abs() < 0.02, "{spread}");
}

#[test]
fn a_firm_belief_about_the_long_run_holds_exactly() {
    let firm = Restriction { passing: vec![0], precision: 1e10, ..Restriction::default() };
    let svar =
        Svar::new(&CrossProducts::of(&made_up(), 2), PRIORS, &[Restriction::default(), firm])
            .unwrap();
    let lags = &svar.equations(&market(-1.0, 0.5), None).unwrap()[1].coefficients;
    assert!((lags[0] + lags[2] + 0.5).abs() < 1e-6, "{lags:?}");
}

#[test]
fn each_of_students_priors_has_a_mass_of_one() {
    for (shape, mode) in [(Shape::T, -0.3), (Shape::PositiveT, 0.35), (Shape::NegativeT, -2.0)] {
        let prior = Prior::new(shape, mode, 0.5).unwrap();
        let mass: f64 = (-200_000..200_000)
            .map(|at| prior.log_density((f64::from(at) + 0.5) / 1e3).exp() / 1e3)
            .sum();
        assert!((mass - 1.0).abs() < 1e-6, "{shape:?}: {mass}");
        assert_eq!(Prior::new(shape, -mode, 0.5).is_some(), shape == Shape::T);
    }
}
