//! Least squares on a card's equations: on made-up data, and on the Bank's if `MIDLUN_DATA` is set.

use std::path::Path;
use std::{env, fs};

use midlun_api::estimation::FittedCoefficient;
use midlun_api::{Diagnostic, SourceFile};
use midlun_data::Table;
use midlun_engine::estimation::fit_equations;
use midlun_engine::{ModelDefinition, catalogue};

const CARD: &str = r#"file = "m.mod"
    [fit]
    from = "2000Q1"
    to = "2001Q1"
    equations = ["y"]
    series = { y = { column = "Y" }, x = { column = "X" } }"#;
const DATA: &str = "quarter,X,Y\n2000Q1,0,9\n2000Q2,1,1\n2000Q3,2,3\n2000Q4,3,2\n2001Q1,9,4\n";

fn fit(equation: &str, data: &str) -> Result<Vec<FittedCoefficient>, Diagnostic> {
    let source =
        |name: &str, text: &str| SourceFile { name: name.to_owned(), text: text.to_owned() };
    let model = format!(
        "var y x; varexo e; parameters a b; a = 0; b = 0.5; model; [name='y'] {equation}; x = 0; end;"
    );
    let definition =
        ModelDefinition::new("m", source("card.toml", CARD), |name| Ok(source(name, &model)))?;
    fit_equations(&definition, &Table::from_csv(data)?, "data.csv")
}

#[test]
fn a_line_through_four_points_is_the_one_found_by_hand() {
    let fitted = fit("y = a + b*x(-1) + 2*e", DATA).unwrap();
    // The points are (0, 1), (1, 3), (2, 2) and (3, 4), and the squared residuals come to 1.8.
    let expected = [
        ("a", 1.3, 0.63_f64.sqrt()),
        ("b", 0.8, 0.18_f64.sqrt()),
        ("e", 0.9_f64.sqrt() / 2.0, 0.0),
    ];
    assert_eq!(fitted.len(), 3);
    for (found, (name, estimate, error)) in fitted.iter().zip(expected) {
        assert_eq!(found.name, name);
        assert!(
            (found.estimate - estimate).abs() + (found.standard_error.unwrap_or(0.0) - error).abs()
                < 1e-12,
            "{found:?}"
        );
    }
}

#[test]
fn what_cannot_be_fitted_gets_the_reason() {
    for (equation, data, words) in [
        ("y = a + b*b*x(-1) + e", DATA, "not linear in its parameters"),
        ("y = a*x + b*x + e", DATA, "cannot tell its coefficients apart"),
        ("y = a + b*x(+1) + e", DATA, "it has a lead"),
        ("y = a + b*x(-3) + e", DATA, "2 coefficients cannot be estimated from 2 quarters"),
        ("y = a + b*x(-9) + e", DATA, "from 0 quarters"),
        (
            "y = a + b*x + e",
            &DATA.replace("Q4,3,2", "Q4,3,"),
            "data.csv: line 5: `Y` needs a number for 2000Q4",
        ),
    ] {
        let error = fit(equation, data).unwrap_err().to_string();
        assert!(error.contains(words), "{equation}: {error}");
    }
}

#[test]
fn the_foreign_economy_in_dynimo_is_what_the_data_give() {
    let Some(folder) = env::var_os("MIDLUN_DATA") else {
        // Straight to the terminal: the harness would swallow `eprintln!`.
        return std::io::Write::write_all(
            &mut std::io::stderr(),
            b"skipped: MIDLUN_DATA is not set\n",
        )
        .unwrap();
    };
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(folder)
        .join("iceland_quarterly.csv");
    let text =
        fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let fitted = fit_equations(
        &catalogue::load("dynimo").unwrap(),
        &Table::from_csv(&text).unwrap(),
        "data",
    )
    .unwrap();
    assert_eq!(fitted.len(), 3 * 12 + 2 + 3);
    for row in fitted {
        assert!((row.estimate - row.in_model.unwrap()).abs() <= 5e-7, "{row:?}");
    }
}
