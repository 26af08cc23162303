//! The structural VAR's sampler, on the labour market of Baumeister and Hamilton (2015).
//!
//! Their data are in the folder that `MIDLUN_DATA` names. Without that variable the test is reported
//! as ignored. With it, a missing file fails the test.

use std::path::Path;
use std::{env, fs};

use midlun_api::estimation::{Prior, PriorShape};
use midlun_estimate::{
    LagRestrictions, MetropolisChain, Posterior, Svar, cross_products, posterior_mode,
    search_for_mode,
};

use crate::svar::{PRIORS, market};

#[test]
#[cfg_attr(not(has_published_data), ignore = "MIDLUN_DATA is not set")]
fn the_labour_market_has_the_posterior_that_a_grid_gives() {
    let folder = env::var_os("MIDLUN_DATA").expect("MIDLUN_DATA should name the data's folder");
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let path = workspace.join(folder).join("bh2015_labour.csv");
    let text = fs::read_to_string(&path).unwrap_or_else(|it| panic!("{}: {it}", path.display()));
    let numbers = |line: &str| line.split(',').skip(1).map(|it| it.parse().unwrap()).collect();
    let data: Vec<Vec<f64>> = text.lines().skip(1).map(numbers).collect();
    assert_eq!(data.len(), 178 + 8);
    let supply = LagRestrictions {
        long_run_neutral: vec![0],
        long_run_precision: 10.0,
        ..LagRestrictions::default()
    };
    let svar = Svar::new(&cross_products(&data, 8), PRIORS, &[LagRestrictions::default(), supply])
        .unwrap();
    let priors = [(PriorShape::NegativeT, -0.6), (PriorShape::PositiveT, 0.6)]
        .map(|(shape, mode)| Prior::new(shape, mode, 0.6).unwrap());
    let mut likelihood = |it: &[f64]| Some(svar.log_likelihood(&market(it[0], it[1])));
    let mut posterior = Posterior { priors: &priors, log_likelihood: &mut likelihood };
    let search = search_for_mode(&mut posterior, 0).unwrap();
    let found_mode = posterior_mode(&search, &mut posterior);
    let mut draws = Vec::new();
    for number in 0..4 {
        let mut chain = MetropolisChain::new(&mut posterior, &found_mode, 1, number, 50_000);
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
