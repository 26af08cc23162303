//! The structural VAR's posterior on artificial data, where its priors make it a known regression.

use midlun_estimate::{
    LagRestrictions, MinnesotaPrior, Regression, StructuralMatrices, Svar, cross_products,
};
use nalgebra::DMatrix;

pub(crate) const PRIORS: MinnesotaPrior =
    MinnesotaPrior { variance_weight: 2.0, tightness: 0.2, lag_decay: 1.0, constant_scale: 100.0 };

/// A market with these elasticities of demand and supply.
pub(crate) fn market(demand: f64, supply: f64) -> StructuralMatrices {
    let contemporaneous = DMatrix::from_row_slice(2, 2, &[-demand, 1.0, -supply, 1.0]);
    StructuralMatrices { first_lag_mean: contemporaneous.clone(), contemporaneous }
}

fn artificial_data() -> Vec<Vec<f64>> {
    (0..60).map(|at| [1.7, 0.9].map(|pace| f64::sin(pace * f64::from(at * at))).into()).collect()
}

#[test]
fn under_a_loose_prior_the_lags_are_those_of_least_squares_and_so_is_their_spread() {
    let (data, matrices) = (artificial_data(), market(-1.0, 0.5));
    let loose = MinnesotaPrior { tightness: 1e5, variance_weight: 1e-9, ..PRIORS };
    let rows = [
        LagRestrictions { excluded: vec![1], ..LagRestrictions::default() },
        LagRestrictions::default(),
    ];
    let svar = Svar::new(&cross_products(&data, 1), loose, &rows).unwrap();
    let regressors = [data[..59].iter().map(|it| it[0]).collect(), vec![1.0; 59]];
    let outcomes: Vec<f64> = data[1..].iter().map(|it| it[0] + it[1]).collect();
    let plain = Regression::new(&regressors, &outcomes).unwrap();

    let mean = &svar.equations(&matrices, None).unwrap()[0];
    let expected = [plain.coefficients[0], 0.0, plain.coefficients[1]];
    assert!(
        mean.coefficients.iter().zip(expected).all(|(own, other)| (own - other).abs() < 1e-8),
        "{mean:?}"
    );
    // Both divide the squared residuals by 57.
    assert!((mean.shock_sd / plain.residual_sd - 1.0).abs() < 1e-8);
    let gap =
        |seed| svar.equations(&matrices, Some(seed)).unwrap()[0].coefficients[0] - expected[0];
    let spread = ((0..20_000).map(|seed| gap(seed).powi(2)).sum::<f64>() / 20_000.0).sqrt();
    assert!((spread / plain.standard_errors[0] - 1.0).abs() < 0.02, "{spread}");
}

#[test]
fn a_tight_prior_on_the_long_run_holds_exactly() {
    let tight = LagRestrictions {
        long_run_neutral: vec![0],
        long_run_precision: 1e10,
        ..LagRestrictions::default()
    };
    let svar = Svar::new(
        &cross_products(&artificial_data(), 2),
        PRIORS,
        &[LagRestrictions::default(), tight],
    )
    .unwrap();
    let lags = &svar.equations(&market(-1.0, 0.5), None).unwrap()[1].coefficients;
    assert!((lags[0] + lags[2] + 0.5).abs() < 1e-6, "{lags:?}");
}
