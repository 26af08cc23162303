//! The mode search, the Metropolis sampler and its diagnostics, on conjugate posteriors.

use midlun_api::estimation::{ChainDraws, Prior, PriorShape};
use midlun_estimate::{
    MetropolisChain, Posterior, modified_harmonic_mean, posterior_mode, search_for_mode, simulate,
    summarise_draws,
};

use crate::{assert_near, autoregressive, log_normal};

/// Three conjugate pairs. A chance with a Beta(2, 2) prior and 7 successes in 10 is Beta(9, 5). A rate
/// with a Gamma(1, 1) prior and no event in 3 periods is exponential with mean 1/4. A mean with a
/// N(0, 1) prior, seen once as 2 with variance 1, is N(1, 1/2).
fn with_conjugates<T>(work: impl FnOnce(&mut Posterior) -> T) -> T {
    let priors = [
        (PriorShape::Beta, 0.5, 0.05_f64.sqrt()),
        (PriorShape::Gamma, 1.0, 1.0),
        (PriorShape::Normal, 0.0, 1.0),
    ];
    let priors = priors.map(|(shape, mean, sd)| Prior::new(shape, mean, sd).unwrap());
    let mut likelihood = |it: &[f64]| {
        Some(
            7.0 * it[0].ln() + 3.0 * (1.0 - it[0]).ln() - 3.0 * it[1] + log_normal(2.0, it[2], 1.0),
        )
    };
    work(&mut Posterior { priors: &priors, log_likelihood: &mut likelihood })
}

fn chain(
    posterior: &mut Posterior,
    seed: u32,
    number: u32,
    draws: usize,
    stride: usize,
) -> ChainDraws {
    let search = search_for_mode(posterior, 0).unwrap();
    let found_mode = posterior_mode(&search, posterior);
    let (mut chain, mut kept) =
        (MetropolisChain::new(posterior, &found_mode, seed, number, draws), ChainDraws::default());
    while chain.steps_left() > 0 {
        kept.append(chain.advance(posterior, stride));
    }
    kept
}

#[test]
fn the_sampler_recovers_a_posterior_known_in_closed_form() {
    with_conjugates(|posterior| {
        let chains: Vec<ChainDraws> =
            (0..4).map(|number| chain(posterior, 1, number, 50_000, 1000)).collect();
        let values: Vec<Vec<Vec<f64>>> =
            chains.iter().map(|it| it.values(posterior.priors)).collect();
        let summary = |at: usize| {
            summarise_draws(&Vec::from_iter(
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
        assert_near(modified_harmonic_mean(&chains).unwrap(), marginal, 0.04);
        // Laplace's method is Stirling's formula here, which falls short by 0.081 and 0.020.
        let search = search_for_mode(posterior, 3).unwrap();
        let found_mode = posterior_mode(&search, posterior);
        assert_near(found_mode.laplace.unwrap(), marginal - 0.081 - 0.020, 0.002);
        found_mode
            .mode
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
    let agreeing = summarise_draws(&[series(1), series(2)]);
    assert_near(agreeing.ess, 400_000.0 * 0.2 / 1.8, 2500.0);
    assert_near(agreeing.rhat, 1.0, 0.002);
    // Two of the four halves are a standard deviation higher, so their means have a variance of 1/3.
    let shifted = series(2).iter().map(|it| it + 2.0 / 0.6).collect();
    assert_near(summarise_draws(&[series(1), shifted]).rhat, (4.0_f64 / 3.0).sqrt(), 0.02);
    let still = summarise_draws(&[vec![0.3; 10], vec![0.3; 10]]);
    assert!(still.rhat > 10.0 && still.rhat.is_finite() && still.ess == 1.0);
}
