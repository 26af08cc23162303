//! The quantiles of a forecast, the rival autoregression, and the scoring of errors.

use midlun_api::estimation::ForecastScore;
use midlun_estimate::{Autoregression, Normal, mixture_quantile, score_forecasts};

use crate::assert_near;

#[test]
fn a_mixture_has_the_quantiles_of_its_parts() {
    let parts = [Normal { mean: 1.0, sd: 2.0 }, Normal { mean: 101.0, sd: 3.0 }];
    assert_near(mixture_quantile(&parts[..1], 0.95), 1.0 + 2.0 * 1.644_853_6, 1e-6);
    assert_near(mixture_quantile(&parts, 0.75), 101.0, 1e-6);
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
        score_forecasts(&[(0.0, 0.0), (6.0, 2.0)]),
        Some(ForecastScore { rmse: 8_f64.sqrt(), shares: [0.5, 0.5, 0.0] })
    );
}
