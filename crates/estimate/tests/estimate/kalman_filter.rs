//! The Kalman filter and smoother, on an autoregression that can be filtered by hand.

use midlun_estimate::{KalmanFilter, Normal};

use crate::{assert_near, autoregressive, log_normal};

#[test]
fn a_gap_in_an_autoregression_is_bridged_as_by_hand() {
    let (model, data) = (autoregressive(&["x"]), [vec![Some(1.0)], vec![None], vec![Some(3.0)]]);
    let mut filter = KalmanFilter::new(&model).unwrap();
    let expected = log_normal(1.0, 0.0, 4.0 / 0.36) + log_normal(3.0, 0.64, 4.0 * 1.64);
    assert_near(filter.filter(&data).unwrap(), expected, 1e-12);
    let Normal { mean, sd } = filter.forecast(2)[1][0];
    assert_near(mean, 3.0 * 0.64, 1e-12);
    assert_near(sd, 2.0 * 1.64_f64.sqrt(), 1e-12);
    let smoothed =
        KalmanFilter::new(&model)
            .unwrap()
            .smooth(&data)
            .unwrap()
            .observables(&model, true, |_| true);
    for (found, expected) in smoothed.iter().zip([1.0, 0.8 * (1.0 + 3.0) / 1.64, 3.0]) {
        assert_near(found[0], expected, 1e-12);
    }
}

#[test]
fn two_series_from_one_shock_have_no_likelihood() {
    let model = autoregressive(&["x", "2*x"]);
    assert_eq!(KalmanFilter::new(&model).unwrap().filter(&[vec![Some(1.0), Some(2.5)]]), None);
}
