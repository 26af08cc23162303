//! The paper's single-equation response tables, computed from the shipped `qmm.mod`.
//!
//! A table moves one right-hand variable for good, holds all the others still, and follows the
//! left-hand side. Its rows are the same quarter; 1, 4 and 8 quarters on; and the long run.

use std::collections::{BTreeMap, HashMap};

use midlun_modfile::{Formula, Input, ModFile, Variable};

const ROWS: [i32; 5] = [0, 1, 4, 8, 1000];
const ALLOWED: [f64; 5] = [0.011; 5];
/// These move by a percentage point. Everything else moves by one per cent.
const RATES: [&str; 6] = ["RS", "RL", "RLV", "UR", "NAIRU", "GAPAV"];

/// How far a variable has moved, some quarters after it began to.
type MovePath = fn(i32) -> i32;
const LEVEL: MovePath = |_| 1;
const GROWTH: MovePath = |quarters| quarters + 1;
const ANNUAL_GROWTH: MovePath = |quarters| quarters / 4 + 1;

/// The variables that move together, and the printed responses to them.
type Column = (&'static str, MovePath, [f64; 5]);

/// Asserts that each row of each column is within `allowed` of the paper's, and returns the columns.
/// `equations` are numbers in the paper, each with the variable that it is solved for.
fn table(
    equations: &[(&str, &str)],
    response: &str,
    allowed: [f64; 5],
    columns: &[Column],
) -> Vec<[f64; 5]> {
    let text = include_str!("../../../../models/qmm/qmm.mod");
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    let formula = |text: &str| Formula::parse(text, &file, &values).unwrap();
    let input = |name: &str| formula(name).inputs().next().unwrap();
    let baseline = |input: Input| match input.variable {
        Variable::Endogenous(at) => values.endogenous[at],
        Variable::Exogenous(at) => values.exogenous[at],
    };
    let slopes = |(number, unknown): &(&str, &str)| {
        let equation = file.equations.iter().find(|one| one.tag("number") == Some(number)).unwrap();
        (Formula::residual(equation, &file, &values).unwrap().gradient(baseline), input(unknown))
    };
    let equations: Vec<_> = equations.iter().map(slopes).collect();

    let mut computed = Vec::new();
    for (names, move_path, printed) in columns {
        let mut moves = HashMap::new();
        let effect = |slopes: &[(Input, f64)], moves: &HashMap<_, f64>, quarter: i32| -> f64 {
            let part = |(at, by): &(Input, f64)| {
                moves.get(&(at.variable, quarter + at.shift)).map(|moved| moved * by)
            };
            slopes.iter().filter_map(part).sum()
        };
        for quarter in 0..=ROWS[4] {
            for name in names.split(' ') {
                let unit = if RATES.contains(&name) { 1.0 } else { baseline(input(name)) };
                moves.insert((input(name).variable, quarter), unit * f64::from(move_path(quarter)));
            }
            for (slopes, unknown) in &equations {
                let own = slopes.iter().find(|(at, _)| at == unknown).unwrap().1;
                moves.insert((unknown.variable, quarter), -effect(slopes, &moves, quarter) / own);
            }
        }
        let found = ROWS.map(|row| effect(&formula(response).gradient(baseline), &moves, row));
        let agrees = (0..5).all(|row| (found[row] - printed[row]).abs() <= allowed[row]);
        assert!(agrees, "{response} to {names}: {found:.3?}, where the paper has {printed:?}");
        computed.push(found);
    }
    computed
}

#[test]
fn table_4_2_broad_money() {
    let columns = [
        // Real wealth has a column of its own, so here wealth keeps up with prices.
        ("PGDP WEL", LEVEL, [-0.67, -0.50, 0.10, 0.15, 0.00]),
        ("GDP", LEVEL, [0.00, 0.05, 0.29, 0.44, 0.42]),
        ("WEL", LEVEL, [0.12, 0.17, 0.38, 0.52, 0.58]),
        ("RS", LEVEL, [0.00, -0.01, -0.05, -0.09, -0.12]),
    ];
    table(&[("4.28", "M3")], "log(M3/PGDP)", ALLOWED, &columns);
}

#[test]
fn table_5_1_consumption() {
    let columns = [
        ("RHPI", LEVEL, [0.00, 0.33, 0.79, 1.08, 0.97]),
        ("WEL", LEVEL, [0.25, 0.17, 0.17, 0.06, 0.03]),
        ("UR", LEVEL, [-1.62, -1.06, -0.92, -0.17, 0.00]),
        ("RLV", LEVEL, [0.00, -0.84, -1.98, -2.71, -2.43]),
    ];
    table(&[("5.2", "C")], "log(C)", ALLOWED, &columns);
}

#[test]
fn table_5_2_business_investment() {
    let columns = [
        ("GDP", LEVEL, [0.00, 0.41, 0.97, 0.99, 1.00]),
        ("RCC", LEVEL, [0.00, -0.41, -0.82, -0.96, -1.00]),
    ];
    table(&[("5.10", "IBREG")], "log(IBREG)", ALLOWED, &columns);
}

#[test]
fn table_5_3_housing_investment() {
    let columns = [
        ("GDP", LEVEL, [0.00, 0.06, 0.46, 0.59, 1.00]),
        ("PH", LEVEL, [0.00, 0.31, 0.32, 0.33, 0.37]),
        ("PIH", LEVEL, [0.00, -0.02, -0.09, -0.15, -0.37]),
        ("RLV", LEVEL, [-1.44, -1.35, -1.11, -0.85, 0.00]),
    ];
    table(&[("5.14", "IH")], "log(IH)", ALLOWED, &columns);
}

#[test]
fn table_5_4_exports() {
    let columns = [
        ("TRADE", LEVEL, [0.00, 0.57, 0.96, 1.07, 1.00]),
        ("REX", LEVEL, [0.00, -0.27, -0.46, -0.51, -0.48]),
    ];
    table(&[("5.26", "EXREG")], "log(EXREG)", ALLOWED, &columns);
}

#[test]
fn table_5_5_imports() {
    let columns = [
        ("DD", LEVEL, [1.47, 1.10, 1.01, 1.00, 1.00]),
        ("REXM", LEVEL, [0.00, -0.39, -0.51, -0.49, -0.49]),
        ("SPEC", LEVEL, [0.00, 0.43, 0.57, 0.54, 0.55]),
    ];
    table(&[("5.30", "IMP")], "log(IMP)", ALLOWED, &columns);
}

#[test]
fn table_6_1_wages() {
    let columns = [
        ("REM", LEVEL, [-1.00; 5]),
        ("PRODT", LEVEL, [1.00; 5]),
        ("PGDP", LEVEL, [0.10, 0.53, 0.93, 1.00, 1.00]),
        ("CPI", LEVEL, [0.90, 0.47, 0.07, 0.00, 0.00]),
        ("UR", LEVEL, [-1.00, -1.51, -1.63, -1.34, -1.31]),
        ("REX", LEVEL, [0.00, 0.05, 0.10, 0.11, 0.11]),
    ];
    table(&[("6.2", "ULCT"), ("6.4", "W")], "log(W)", ALLOWED, &columns);
}

#[test]
fn table_6_2_unemployment() {
    let columns = [
        ("NAIRU", LEVEL, [0.00, 0.08, 0.33, 0.69, 1.00]),
        ("GDP", ANNUAL_GROWTH, [0.00, -0.02, -0.10, -0.21, -0.30]),
    ];
    table(&[("6.5", "UR")], "UR", ALLOWED, &columns);
}

#[test]
fn table_6_3_participation() {
    let columns = [("GDP", ANNUAL_GROWTH, [0.00, 0.03, 0.04, 0.07, 0.11])];
    table(&[("6.7", "PA")], "PA", ALLOWED, &columns);
}

#[test]
fn table_7_2_import_prices() {
    let columns = [
        ("ULCT", GROWTH, [0.00, 0.00, 0.06, 0.06, 0.06]),
        ("WPX", GROWTH, [0.75, 0.89, 0.87, 0.87, 0.87]),
        ("POIL", GROWTH, [0.00, 0.02, 0.02, 0.02, 0.02]),
        ("PCOM", GROWTH, [0.07, 0.06, 0.06, 0.06, 0.06]),
        ("EER", GROWTH, [0.75, 0.89, 0.87, 0.87, 0.87]),
        ("EUS", GROWTH, [0.07; 5]),
    ];
    table(&[("7.2", "PM")], "log(PM/PM(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_3_export_prices() {
    let columns = [
        ("CPI", GROWTH, [0.00, 0.00, 0.14, 0.14, 0.14]),
        ("WCPI", GROWTH, [0.80, 0.80, 0.86, 0.86, 0.86]),
        ("EER", GROWTH, [0.80, 0.80, 0.86, 0.86, 0.86]),
    ];
    table(&[("7.3", "PXREG")], "log(PXREG/PXREG(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_4_consumption_deflator() {
    let columns = [
        ("CPI", GROWTH, [0.67, 0.89, 1.00, 1.00, 1.00]),
        ("EER", GROWTH, [0.050, 0.016, 0.001, 0.000, 0.000]),
    ];
    table(&[("7.5", "PC")], "log(PC/PC(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_5_government_consumption_deflator() {
    let columns = [("ULCT", GROWTH, [0.67; 5]), ("CPI", GROWTH, [0.33; 5])];
    table(&[("7.6", "PG")], "log(PG/PG(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_6_investment_deflator() {
    let columns = [("BC", GROWTH, [0.59; 5]), ("PM", GROWTH, [0.41; 5])];
    table(&[("7.7", "PI")], "log(PI/PI(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_7_government_investment_deflator() {
    let columns = [
        ("BC", GROWTH, [0.64, 0.54, 0.56, 0.56, 0.56]),
        ("PI", GROWTH, [0.51, 0.43, 0.44, 0.44, 0.44]),
    ];
    table(&[("7.9", "PIG")], "log(PIG/PIG(-1))", ALLOWED, &columns);
}

#[test]
fn table_7_8_house_prices() {
    let columns = [
        ("KH", LEVEL, [0.00, 0.00, -0.38, -0.69, -0.64]),
        ("LY", LEVEL, [0.14, 0.14, 0.48, 0.69, 0.64]),
        ("RLV", LEVEL, [-1.40, -1.40, -1.57, -0.98, -0.88]),
    ];
    table(&[("7.12", "PH")], "log(PH/CPI)", ALLOWED, &columns);
}

#[test]
fn table_7_9_building_costs() {
    let columns = [
        ("CPI", GROWTH, [0.41, 0.87, 0.65, 0.64, 0.64]),
        ("ULCT", GROWTH, [0.22, 0.31, 0.36, 0.36, 0.36]),
    ];
    table(&[("7.13", "BC")], "log(BC/BC(-1))", ALLOWED, &columns);
}

/// The table and the equation are both printed to three decimals, which leaves the coefficients on
/// equity and the rate with only one and two digits. Each column is its coefficient times the effect
/// of the lags, so a cell can miss by the table's rounding, plus the coefficient's times that effect.
#[test]
fn table_8_1_financial_income_tax() {
    const ROUNDING: f64 = 0.0005;
    // The effects follow by hand from the printed lags, 1.304 and −0.416.
    for (column, effects_of_lags) in [
        (("EQP", LEVEL, [0.000, 0.000, 0.002, 0.009, 0.014]), [0.0, 0.0, 1.0, 5.66, 8.93]),
        (("RL", LEVEL, [0.000, 0.000, -0.018, -0.086, 0.000]), [0.0, 0.0, 1.0, 4.66, 0.0]),
    ] {
        let allowed = effects_of_lags.map(|effect| ROUNDING * (1.0 + effect));
        let computed = table(&[("8.4", "TI")], "TI/GDPN", allowed, &[column])[0];

        // One unrounded coefficient lies behind the whole column, so one factor must bring every
        // cell to within the table's own rounding.
        let (mut lowest, mut highest) = (0.0, f64::INFINITY);
        for row in (0..5).filter(|&row| column.2[row] != 0.0) {
            let (printed, computed) = (column.2[row].abs(), computed[row].abs());
            assert!(printed > allowed[row], "a response of zero would pass in row {row}");
            lowest = f64::max(lowest, (printed - ROUNDING) / computed);
            highest = f64::min(highest, (printed + ROUNDING) / computed);
        }
        assert!(
            lowest <= highest,
            "{}: no one coefficient turns {computed:.4?} into the paper's column",
            column.0
        );
    }
}

/// The table's one-quarter row is 0.011 from what the printed coefficients give.
#[test]
fn table_8_2_grants() {
    let columns = [("GAPAV", LEVEL, [-0.03, -0.04, -0.06, -0.06, -0.06])];
    table(&[("8.16", "CJ")], "CJ/GDPN", [0.02; 5], &columns);
}

/// The long run divides by 1 − 1.424 + 0.460, which magnifies the rounding of those coefficients.
#[test]
fn table_9_1_financial_income() {
    let columns = [
        ("RS", LEVEL, [0.00, 0.03, 0.16, 0.31, 0.79]),
        ("RLV", LEVEL, [-0.09, -0.21, -0.61, -1.06, -2.42]),
        ("CPI", GROWTH, [0.00, -0.06, -0.36, -0.73, -1.83]),
    ];
    table(&[("9.4", "YDIJ")], "YDIJ/GDPN", [0.011, 0.011, 0.011, 0.011, 0.04], &columns);
}
