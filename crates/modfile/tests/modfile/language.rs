//! What each part of the language means, on files small enough to check by hand.

use std::collections::BTreeMap;

use midlun_modfile::{DeterministicShock, Formula, Input, ModFile, Variable};

use super::{formula, parse, read};

#[test]
fn operators_bind_as_in_dynare() {
    for (text, value) in [
        ("1 + 2*3", 7.0),
        ("8 - 4 - 2", 2.0),
        ("8/4/2", 1.0),
        ("-x^2", -9.0),
        ("a^-1", 0.5),
        ("2*-x", -6.0),
        ("- -x", 3.0),
        ("(x + y)*e", 56.0),
        ("1.5e1 + .5 + 2D0", 17.5),
        ("sqrt(exp(2*LN(x)))", 3.0),
        ("x(-2) + x(+1) + y(20) + e(-1)", 2.8 + 3.1 + 7.0 + 6.9),
        ("max(x, y) - min(x, y) + abs(-x)*sign(-y)", -1.0),
        ("(x < y) + 2*(x >= y) + 4*(x + 2 == y) + 8*(x != y)", 13.0),
        ("1 < 2 == 2 > 1", 1.0),
        ("log10(1000) + cbrt(-8) + a(+1)", 3.0),
        ("normcdf(x, 3, 2) + normpdf(y, 5, 2)", 0.5 + 0.5 / std::f64::consts::TAU.sqrt()),
        ("normcdf(1.959963984540054) + erf(0)", 0.975),
        ("x /* one */ + y // two\n + e % three", 15.0),
    ] {
        let found = formula(text).value(read);
        assert!((found - value).abs() < 1e-12, "{text} came to {found}");
    }
}

#[test]
fn derivatives_match_their_closed_forms() {
    let (x, y) = (3.0_f64, 5.0_f64);
    for (text, by_x, by_y) in [
        ("x*x - y", 2.0 * x, -1.0),
        ("x/y", 1.0 / y, -x / (y * y)),
        ("x^y", y * x.powf(y - 1.0), x.powf(y) * x.ln()),
        ("log(x*y)^a", 2.0 * (x * y).ln() / x, 2.0 * (x * y).ln() / y),
        ("exp(-x)*sqrt(y)", -(-x).exp() * y.sqrt(), (-x).exp() / (2.0 * y.sqrt())),
        // A negative base has no logarithm, which must not spoil a constant power.
        ("(x - y)^a", 2.0 * (x - y), -2.0 * (x - y)),
    ] {
        let gradient = formula(text).gradient(read);
        assert_eq!(gradient.len(), 2, "{text}");
        for (input, slope) in gradient {
            let exact = if input.variable == Variable::Endogenous(0) { by_x } else { by_y };
            assert!((slope / exact - 1.0).abs() < 1e-14, "{text}: {slope} against {exact}");
        }
    }
}

#[test]
fn each_lead_and_lag_has_a_derivative_of_its_own() {
    let gradient = formula("2*x(-1) + 3*x + 4*x(+19) + x(-1)").gradient(read);
    let slopes: BTreeMap<_, _> = gradient.into_iter().map(|(at, by)| (at.shift, by)).collect();
    assert_eq!(slopes, BTreeMap::from([(-1, 3.0), (0, 3.0), (19, 4.0)]));
}

#[test]
fn many_periods_at_once_equal_one_at_a_time() {
    let (formula, path) = (formula("log(x/x(-1))^a - x/3"), [1.0, 2.0, 4.5, 3.0]);
    let at_once = |input: Input| &path[(1 + input.shift) as usize..][..3];
    let one = |at: i32| formula.value(|input| path[(at + input.shift) as usize]);
    assert_eq!(formula.values(3, at_once, &mut Vec::new()), [1, 2, 3].map(one));
}

#[test]
fn declarations_tags_and_locals_are_read() {
    let file = parse(
        "var x $X_t$ (long_name='The first'), y; varexo e;
         model(linear);
         # gap = x - y(-1);
         # twice = 2*gap;
         [name='x', number=\"4.1\"] x = twice + e;
         y - x;
         end;",
    );
    assert_eq!(file.endogenous[0].long_name.as_deref(), Some("The first"));
    assert_eq!(file.equations[0].tag("number"), Some("4.1"));
    assert_eq!(file.equations[1].tag("number"), None);
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    let residual = |at: usize| Formula::residual(&file.equations[at], &file, &values).unwrap();
    assert!((residual(0).value(read) - (3.0 - 2.0 * (3.0 - 4.9) - 7.0)).abs() < 1e-12);
    assert_eq!(residual(1).value(read), 2.0);
}

#[test]
fn whatever_is_derived_follows_a_parameter_that_is_set() {
    let file = parse(
        "var x; varexo e; parameters a b c; a = 2; half = a/2; b = half + 1;
         model; x = b*e + c; end;
         initval; e = 10*b; x = -1; end;
         steady_state_model; x = 100; c = x - b*e; end;",
    );
    let own = file.calibrate(&BTreeMap::new()).unwrap();
    assert_eq!(own.parameters, [Some(2.0), Some(2.0), Some(60.0)]);
    let set = file.calibrate(&BTreeMap::from([(0, 4.0)])).unwrap();
    assert_eq!(set.parameters, [Some(4.0), Some(3.0), Some(10.0)]);
    assert_eq!((set.exogenous, set.endogenous, set.closed_form), (vec![30.0], vec![100.0], true));
    assert_eq!([0, 2].map(|at| file.steady_state_sets(at)), [false, true]);
}

#[test]
fn the_shocks_block_gives_deviations_and_paths() {
    let text = "var x; varexo e u v; model; x = e + u + v; end;
         shocks; var e; stderr 0.5; var u = 9; var v; periods 1 3:4; values 2 (-1/4); end;
         stoch_simul(order=1, irf=(20)) x;";
    let values = parse(text).calibrate(&BTreeMap::new()).unwrap();
    assert_eq!(values.standard_errors, [0.5, 3.0, 0.0]);
    let setting =
        |periods, value| DeterministicShock { exogenous: 2, periods, value, is_factor: false };
    assert_eq!(values.deterministic_shocks, [setting(1..=1, 2.0), setting(3..=4, -0.25)]);

    let replaced = parse(&format!("{text} shocks(overwrite); var v = 4; end;"));
    let values = replaced.calibrate(&BTreeMap::new()).unwrap();
    assert_eq!(
        (values.standard_errors, values.deterministic_shocks),
        (vec![0.0, 0.0, 2.0], vec![])
    );
}

#[test]
fn macros_choose_between_versions() {
    let text = "@#ifndef late\n@#define late = 0\n@#endif
        var x; parameters a;
        @#if late
          @#ifdef absent\n a = 1;\n @#else\n a = 2;\n @#endif
        @#else
          a = 3;
        @#endif
        model; x = a; end;";
    let a = |defined| {
        ModFile::parse(text, &defined).unwrap().calibrate(&BTreeMap::new()).unwrap().parameters[0]
    };
    assert_eq!(a(BTreeMap::new()), Some(3.0));
    assert_eq!(a(BTreeMap::from([("late".to_owned(), 1)])), Some(2.0));
}

#[test]
fn a_very_long_sum_does_not_exhaust_the_stack() {
    assert_eq!(formula(&vec!["x"; 100_000].join("+")).value(read), 300_000.0);
}

#[test]
fn a_steady_state_term_becomes_a_constant() {
    let file = parse("var x y; model; # g = x(-1)*y; x = STEADY_STATE(g + y)*y(+1); y = 1; end;");
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    let anchored =
        Formula::residual(&file.equations[0], &file, &values).unwrap().bind_steady_state(|_| 2.0);
    let slopes: Vec<_> = anchored.gradient(read).iter().map(|(at, by)| (at.shift, *by)).collect();
    assert_eq!(slopes, [(1, -6.0), (0, 1.0)]);
    assert_eq!(file.appearances(0).len(), 2);
}
