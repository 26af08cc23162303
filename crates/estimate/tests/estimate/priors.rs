//! The priors' densities, integrated on a grid.

use midlun_api::estimation::{Prior, PriorShape};

use crate::assert_near;

#[test]
fn each_prior_sums_to_one_and_has_its_mean_and_deviation() {
    for (shape, mean, sd) in [
        (PriorShape::Normal, 1.5, 0.2),
        (PriorShape::Beta, 0.75, 0.1),
        (PriorShape::Gamma, 1.0, 0.2),
        (PriorShape::InverseGamma, 0.75, 0.15),
        (PriorShape::InverseGamma, 0.005, f64::INFINITY),
        (PriorShape::InverseGammaVariance, 0.75, 0.15),
        (PriorShape::Weibull, 1.2, 0.5),
        (PriorShape::Uniform, 2.0, 0.5),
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
        (PriorShape::Beta, 0.5, 0.6),
        (PriorShape::Beta, 1.5, 0.1),
        (PriorShape::Gamma, -1.0, 1.0),
        (PriorShape::Normal, 0.0, 0.0),
    ];
    assert_eq!(impossible.map(|(shape, mean, sd)| Prior::new(shape, mean, sd)), [None; 4]);
}

#[test]
fn each_of_students_priors_has_a_mass_of_one() {
    for (shape, mode) in
        [(PriorShape::T, -0.3), (PriorShape::PositiveT, 0.35), (PriorShape::NegativeT, -2.0)]
    {
        let prior = Prior::new(shape, mode, 0.5).unwrap();
        let mass: f64 = (-200_000..200_000)
            .map(|at| prior.log_density((f64::from(at) + 0.5) / 1e3).exp() / 1e3)
            .sum();
        assert!((mass - 1.0).abs() < 1e-6, "{shape:?}: {mass}");
        assert_eq!(Prior::new(shape, -mode, 0.5).is_some(), shape == PriorShape::T);
    }
}
