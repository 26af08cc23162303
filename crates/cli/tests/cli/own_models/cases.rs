//! The language as people write it, and what they are told when they get it wrong.

use super::{GROWTH, TEXTBOOK, assert_row, midlun, with_files};

#[test]
fn each_kind_of_mistake_has_its_message() {
    let cases = [
        TEXTBOOK.replace("phi = 1.5", "phi = 0.7"),
        GROWTH.replace("predetermined_variables k;", ""),
        "var d q; varexo e; model(linear); d = 1.1*d(-1) + e; q = 3*q(+1); end;".into(),
        TEXTBOOK.replace("kappa*gap;", "kappa*gap"),
        TEXTBOOK.replace("phi*inflation", "pih*inflation"),
        TEXTBOOK.replace("theta = 0.75; ", "").replace("model(", "theta = 0.75; model("),
        "var c; varexo e;\nmodel;\nlog(-1 - c^2) = e;\nend;".into(),
        "var c; varexo e;\nmodel;\nc = c(-1) + 1 + e;\nend;".into(),
        "var c; varexo e; model; c = e; end;\nstoch_simul(loglinear, order=1);".into(),
        "var c; varexo e;\n@#include \"absent.mod\"".into(),
    ];
    let message = |model: String| {
        let (code, _, error) = midlun(&model, "run --shock e");
        assert_eq!(code, 1, "{model}");
        // Each system has its own words for a missing file.
        error.replace(&std::fs::read("absent.mod").unwrap_err().to_string(), "…")
    };
    insta::assert_snapshot!(cases.map(message).join("\n"));
}

#[test]
fn with_no_guesses_the_answer_is_the_same_and_says_so() {
    let expected = midlun(GROWTH, "run --shock e").1.remove(0);
    let (_, rows, notes) = midlun(&GROWTH.replace("c = 0.5; k = 0.25;", ""), "run --shock e");
    assert_row(&rows[0], &Vec::from_iter(expected[1..].iter().map(|it| it.parse().unwrap())));
    assert!(notes.contains("found from others"), "{notes}");
}

#[test]
fn a_price_level_settles_at_the_sum_of_inflation() {
    let kappa = 2.0 * 0.25 * (1.0 - 0.99 * 0.75) / 0.75;
    let first = -0.25 * kappa / (0.505 * 0.5 + kappa);
    assert_row(&midlun(TEXTBOOK, "run --shock e --vars prices").1[39], &[2.0 * first]);
}

#[test]
fn every_encoding_and_line_end_gives_the_same() {
    let text = format!(
        "// Þórður’s é\n@#define n = 1\n{}\n% end",
        TEXTBOOK.replace("var gap", "var gap (long_name='Slakí')")
    );
    let answers =
        |bytes: &[u8]| ["run --shock e", "list"].map(|it| with_files(&[("own.mod", bytes)], it));
    let expected = answers(text.as_bytes());
    assert!(expected[0].1.len() == 40 && expected[1].1.iter().any(|row| row[5] == "Slakí"));
    for end in ["\n", "\r\n", "\r"] {
        let text = text.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        let western = text.chars().map(|c| if c == '’' { 0x92 } else { c as u8 }).collect();
        let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        for bytes in [
            western,
            wide(&marked, u16::to_le_bytes),
            wide(&marked, u16::to_be_bytes),
            wide(&text, u16::to_le_bytes),
            marked.clone().into_bytes(),
        ] {
            assert_eq!(answers(&bytes), expected);
        }
    }
}

#[test]
fn an_error_in_an_included_file_is_placed_there() {
    let main = b"var a b; varexo e; model;\n@#for v in [\"a\", \"b\"]\n@#include \"parts/one.mod\"\n@#endfor\nend;";
    let run =
        |part: &[u8]| with_files(&[("own.mod", main), ("parts/one.mod", part)], "run --shock e");
    assert_row(&run(b"@{v} = 0.5*@{v}(-1) + e;").1[1], &[0.5, 0.5]);
    assert!(run(b"\n@{v} = 0.5*@{v}(-1) + ee;").2.starts_with("error: parts/one.mod:2:23: `ee`"));
}

#[test]
fn a_steady_state_file_is_not_passed_over() {
    let files = [("own.mod", GROWTH.as_bytes()), ("own_steadystate.m", b"function")];
    let (code, _, error) = with_files(&files, "check");
    assert!(code == 1 && error.contains("`own_steadystate.m`"), "{error}");
}

#[test]
fn correlated_and_dated_shocks_move_as_their_closed_forms() {
    let model = "var x y; varexo e u; model; x = e + e(-2) + 9*e(+1); y = u; end;
        shocks; var e = 4; var u = 25; corr e, u = 0.6; end;";
    let rows = midlun(model, "run --shock e").1;
    [[2.0, 3.0], [0.0, 0.0], [2.0, 0.0]]
        .iter()
        .zip(&rows)
        .for_each(|(due, row)| assert_row(row, due));
    assert_row(&midlun(model, "run --shock u").1[0], &[0.0, 4.0]);
    assert_row(&midlun(model, "moments").1[1], &[0.0, 5.0]);
    assert_row(&midlun(model, "variance").1[1], &[36.0, 64.0]);
}

#[test]
fn steady_state_terms_static_equations_and_logs_are_followed() {
    let model = "var y g p; varexo e; model; y = 2 + 0.5*y(-1) + e; g = y/STEADY_STATE(y);
        [dynamic] p = p(-1) + g - 1; [static] p = 8; end; shocks; var e = 1; end;";
    assert_row(&midlun(model, "run --shock e").1[1], &[0.5, 0.125, 0.375]);
    let (_, rows, notes) = midlun(&format!("{model} stoch_simul(loglinear);"), "run --shock e");
    assert_row(&rows[1], &[0.125, 0.125, 0.375 / 8.0]);
    assert!(notes.contains("in logs") && notes.contains("answered at first order"), "{notes}");
}

#[test]
fn a_rounded_steady_state_is_taken_with_a_note() {
    let model = |level: &str| {
        format!("var y; varexo e; model; 3*y = 1 + e; end; steady_state_model; y = {level}; end;")
    };
    let (_, rows, notes) = midlun(&model("0.333333"), "run --shock e");
    assert_row(&rows[0], &[1.0 / 3.0]);
    assert_row(&rows[1], &[0.0]);
    assert!(notes.contains("misses this equation by -1.00e-6"), "{notes}");
    assert_eq!(midlun(&model("0.33"), "run --shock e").0, 1);
}

#[test]
fn a_long_lag_and_hundreds_of_equations_are_solved() {
    let model =
        "@#for i in 1:400\nvar x@{i};\n@#endfor\nvarexo e; model; log(x1) = 0.5*log(x1(-150)) + e;
        @#for i in 2:400\nx@{i} = x@{i-1};\n@#endfor\nend;";
    assert_row(&midlun(model, "run --shock e --horizon 151 --vars x400").1[150], &[0.5]);
    assert!(
        midlun(&model.replace("400", "1001"), "run --shock e").2.contains("at most 1000 equations")
    );
}
