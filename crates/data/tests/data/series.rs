//! Reading a table, and each step against its definition.

use midlun_api::Diagnostic;
use midlun_api::series::Transformation;
use midlun_data::Table;

const PLAIN: &str = "quarter,A,B\n1999Q4,1,x\n2000Q1,2,\n2000Q2,8,0\n2000Q3,4,1\n";

fn series(
    text: &str,
    name: &str,
    steps: &[Transformation],
    last: &str,
) -> Result<Vec<f64>, Diagnostic> {
    Table::from_csv(text)?.series(name, steps, "2000Q1".parse()?..=last.parse()?)
}

fn stepped(values: &[f64], step: Transformation) -> Vec<f64> {
    let quarter = |at: usize| format!("{}Q{}", 2000 + at / 4, at % 4 + 1);
    let rows: String =
        values.iter().enumerate().map(|(at, value)| format!("{},{value}\n", quarter(at))).collect();
    series(&format!("quarter,A\n{rows}"), "A", &[step], &quarter(values.len() - 1)).unwrap()
}

#[test]
fn a_difference_reaches_back_before_the_span() {
    let growth =
        series(PLAIN, "a", &[Transformation::Log, Transformation::Difference], "2000Q3").unwrap();
    let doublings: Vec<f64> =
        growth.iter().map(|it| (it / 2.0_f64.ln() * 1e9).round() / 1e9).collect();
    assert_eq!(doublings, [1.0, 2.0, -1.0]);
}

#[test]
fn what_spreadsheets_write_is_read() {
    let text = "\u{feff}quarter; A \r\n\r\n2000-q2;\u{2212}1,5;\r\n2000 Q1; 2 \r\n;\r\n";
    assert_eq!(series(text, "A", &[], "2000Q2"), Ok(vec![2.0, -1.5]));
    assert_eq!(series("A\tQuarter\n3\t2000Q1", "A", &[], "2000Q1"), Ok(vec![3.0]));
}

#[test]
fn means_and_seasons_are_taken_out() {
    let values = [1.0, 5.0, 3.0, 3.0, 3.0, 7.0, 3.0, 7.0];
    assert_eq!(
        stepped(&values, Transformation::Demean),
        [-3.0, 1.0, -1.0, -1.0, -1.0, 3.0, -1.0, 3.0]
    );
    assert_eq!(
        stepped(&values, Transformation::Deseason),
        [-1.0, -1.0, 0.0, -2.0, 1.0, 1.0, 0.0, 2.0]
    );
    assert!((stepped(&[0.08], Transformation::QuarterlyRate)[0] - 1.02_f64.ln()).abs() < 1e-15);
}

#[test]
fn the_filter_has_its_known_gain_far_from_the_ends_and_passes_no_line() {
    let wave = |at: usize| (0.2 * at as f64).cos();
    let cycle = stepped(
        &(0..400).map(|at| 3.0 + 0.1 * at as f64 + wave(at)).collect::<Vec<f64>>(),
        Transformation::HpCycle,
    );
    let weight = 4.0 * 1600.0 * (1.0 - 0.2_f64.cos()).powi(2);
    assert!((190..210).all(|at| (cycle[at] - wave(at) * weight / (1.0 + weight)).abs() < 1e-7));
}

#[test]
fn each_fault_is_placed() {
    for (text, name, words) in [
        ("PK\u{3}\u{4}", "A", "save the sheet as CSV"),
        ("", "A", "it has no quarters"),
        (PLAIN, "AA", "no column called `AA`; the nearest is `A`"),
        (PLAIN, "B", "line 3: `B` needs a number for 2000Q1, but is empty"),
        (
            &PLAIN.replace("2000Q2,8", "\n2000Q2,NaN"),
            "A",
            "line 5: `A` needs a number for 2000Q2, but is `NaN`",
        ),
        (&PLAIN.replace(",8,", ",-8,"), "A", "has no logarithm, in 2000Q2"),
        (&PLAIN.replace(",8,", ",8,5,"), "A", "line 4: it has more cells"),
        (&PLAIN.replace("2000Q2", "2000Q1"), "A", "line 4: 2000Q1 is on line 3 already"),
        (&PLAIN.replace("2000Q2", "2000Q5"), "A", "line 4: `2000Q5` is not a quarter"),
        (&PLAIN.replace("2000Q2", "2010Q2"), "A", "there is no line for 2000Q2"),
        (&PLAIN.replace(",B", ",A"), "A", "more than one column"),
    ] {
        let error = series(text, name, &[Transformation::Log], "2000Q3").unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

/// The raw series is made up. X-13ARIMA-SEATS 1.1 gave the other two, as its tables D11 and D12, from
/// `x11{ mode=add seasonalma=x11default trendma=5 sigmalim=(90 99) }`.
#[test]
fn the_seasons_and_the_noise_are_taken_out_as_by_the_census_bureaus_program() {
    let own = |name: &str, steps: &[Transformation]| {
        series(include_str!("x13.csv"), name, steps, "2009Q4").unwrap()
    };
    for (steps, theirs) in [
        (&[Transformation::Seasonal][..], "adjusted"),
        (&[Transformation::Seasonal, Transformation::Smooth], "trend"),
    ] {
        let misses: Vec<f64> = own("raw", steps)
            .iter()
            .zip(own(theirs, &[]))
            .map(|(ours, theirs)| (ours - theirs).abs())
            .collect();
        assert!(misses.iter().all(|miss| *miss < 1e-6), "{theirs}: {misses:?}");
    }
}

#[test]
fn a_rates_unit_is_judged_by_its_whole_column() {
    let rate = |text: &str| {
        series(text, "R", &[Transformation::QuarterlyRate], "2000Q2")
            .map(|it| (400.0 * it[0].exp_m1() * 1e9).round() / 1e9)
    };
    assert_eq!(rate("quarter,R\n1999Q4,1.5\n2000Q1,0.25\n2000Q2,0.1\n"), Ok(0.25));
    assert_eq!(rate("quarter,R\n2000Q1,0.8\n2000Q2,0.6\n"), Ok(0.8));
    assert_eq!(rate("quarter,R\n2000Q1,0.08\n2000Q2,0.06\n"), Ok(8.0));
    let mixed = rate("quarter,R\n2000Q1,0.08\n2000Q2,0.06\n2000Q3,7.25\n").unwrap_err().to_string();
    assert!(mixed.starts_with("line 4: `R` is 7.25 in 2000Q3, but 0.06 next to it"), "{mixed}");
}
