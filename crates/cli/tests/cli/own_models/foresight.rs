//! `simulate`, against paths that are known in closed form.

use super::{GROWTH, assert_row, midlun};

#[test]
fn an_economy_grows_from_one_steady_state_to_another() {
    for command in [
        "simul(periods=80);",
        "periods 80; simul;",
        "perfect_foresight_setup(periods=80); perfect_foresight_solver;",
    ] {
        let model = format!("{GROWTH} steady; endval; e = 0.1; end; steady; {command}")
            .replace("0.9*z(-1) + e", "10*e");
        let (code, rows, _) = midlun(&model, "simulate");
        assert_eq!((code, rows.len()), (0, 80));
        // A fixed share of output is saved.
        let mut capital = 0.288_f64.powf(1.0 / 0.7);
        for row in &rows {
            let output = 1_f64.exp() * capital.powf(0.3);
            capital = 0.288 * output;
            assert_row(row, &[output - capital, capital, 1.0]);
        }
    }
}

#[test]
fn history_and_shocks_by_period_are_followed() {
    let model =
        "var x; varexo e; parameters r; r = 0.5; model; x = r*x(-2) + e(-1) + 10*e(+1); end;
        histval; x(0) = 4; x(-1) = 8; e(0) = 100; end;
        path = [1; 2];
        shocks; var e; periods 2:3, 5; values (path) -3; end; simul(periods=5);";
    for (command, path) in [
        ("simulate", [114.0, 22.0, 58.0, -17.0, 29.0]),
        ("simulate --set r=0", [110.0, 20.0, 1.0, -28.0, 0.0]),
    ] {
        let rows = midlun(model, command).1;
        path.iter().enumerate().for_each(|(at, level)| assert_row(&rows[at], &[*level]));
    }
    let (_, rows, _) = midlun(model, "simulate --vars e --horizon 3");
    assert_eq!(rows.len(), 3);
    assert_row(&rows[2], &[2.0]);
}

#[test]
fn the_rate_stays_at_its_lower_bound() {
    for (rule, option) in [
        ("i = max(0, 1 + 1.5*p)", ""),
        ("-i = min(-1 - 1.5*p, 0)", ""),
        ("[mcp='i > 0'] i = 1 + 1.5*p", ", lmmcp"),
    ] {
        let model = format!(
            "var x p i; varexo r; model; x = x(+1) - (i - p(+1) - r); p = 0.99*p(+1) + 0.1*x; {rule}; end;
             initval; r = 1; end; steady; shocks; var r; periods 1:8; values -2; end; simul(periods=30{option});"
        );
        let rows = midlun(&model, "simulate").1;
        assert_row(&rows[8], &[0.0, 0.0, 1.0]);
        // Back from the first quarter at rest, trying the rule and then the bound.
        let (mut gap, mut prices, mut at_bound) = (0.0, 0.0, 0);
        for row in rows[..8].iter().rev() {
            let free = (gap - 3.0 + prices - 1.5 * 0.99 * prices) / 1.15;
            let rate = f64::max(0.0, 1.0 + 1.5 * (0.99 * prices + 0.1 * free));
            gap += prices - rate - 2.0;
            prices = 0.99 * prices + 0.1 * gap;
            at_bound += usize::from(rate == 0.0);
            assert_row(row, &[gap, prices, rate]);
        }
        assert_eq!(at_bound, 7);
    }
}

#[test]
fn a_run_that_cannot_be_made_says_why() {
    let model = |rest: &str| {
        format!("var x; varexo e;\nmodel;\nx^2 = 1 + e;\nend; initval; x = 1; end;\n{rest}")
    };
    let message = |rest: &str| {
        let (code, _, error) = midlun(&model(rest), "simulate");
        assert_eq!(code, 1, "{rest}");
        error
    };
    insta::assert_snapshot!(
        [
            "stoch_simul;",
            "perfect_foresight_solver;",
            "shocks; var e; periods 3; values -2; end; simul(periods=5);",
            "shocks; var e; periods 9; values 1; end; simul(periods=5);",
            "v = [1 2 3];\nshocks; var e; periods 1:2; values (v); end; simul(periods=5);",
            "perfect_foresight_setup(periods=5);\noo_.exo_simul(2) = 1;\nperfect_foresight_solver;",
        ]
        .map(message)
        .join("\n")
    );
}

#[test]
fn a_run_starts_from_the_closed_form_or_from_a_share_of_the_steady_state() {
    let model = "var k; varexo e; model; k = 0.5*k(-1) + 2 + e; end;";
    for (rest, first) in [
        ("steady_state_model; k = 4; end; shocks; var e; periods 1; values 1; end;", 5.0),
        ("steady;\nhalf = oo_.steady_state(1)/2;\nhistval; k(0) = half; end;", 3.0),
    ] {
        assert_row(
            &midlun(&format!("{model} {rest} simul(periods=5);"), "simulate").1[0],
            &[first],
        );
    }
}

#[test]
fn a_long_ring_of_leads_and_lags_satisfies_every_equation() {
    let size = 100;
    let names: String = (0..size).map(|at| format!(" x{at}")).collect();
    let equation = |at: usize| {
        let (before, shock) = ((at + size - 1) % size, if at == 0 { " + e" } else { "" });
        format!("x{at} = 0.4*x{at}(-1) + 0.3*x{at}(+1) + 0.2*x{before}{shock};")
    };
    let equations: String = (0..size).map(equation).collect();
    let model = format!(
        "var{names}; varexo e; model; {equations} end; shocks; var e; periods 2; values 1; end; simul(periods=20);"
    );
    let rows = midlun(&model, "simulate --vars all").1;
    let level = |period: usize, at: usize| {
        rows.get(period.wrapping_sub(1)).map_or(0.0, |row| row[1 + at].parse::<f64>().unwrap())
    };
    for (period, at) in (1..=20).flat_map(|period| (0..size).map(move |at| (period, at))) {
        let right = 0.4 * level(period - 1, at)
            + 0.3 * level(period + 1, at)
            + 0.2 * level(period, (at + size - 1) % size);
        assert!((level(period, at) - right - f64::from((period, at) == (2, 0))).abs() < 1e-9);
    }
}
