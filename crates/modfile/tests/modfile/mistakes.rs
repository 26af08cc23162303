//! Deliberate mistakes, and what their authors are told.

use std::collections::BTreeMap;

use midlun_modfile::{Error, ErrorKind, Folder, Formula, Hint, ModFile, SemanticError, SourceFile};

const GOOD: &str = "var output;
varexo e;
parameters rho;
rho = 0.9;
model;
output = rho*output(-1) + e;
end;
shocks; var e; stderr 0.1; end;
";

/// Each replaces one piece of the good file.
const MISTAKES: [(&str, &str); 68] = [
    ("rho = 0.9;", "rho = 0.9"),
    ("rho = 0.9;", "rho = 0,9;"),
    ("rho = 0.9;", "rho = 0.9.1;"),
    ("rho = 0.9;", "rho = \u{2212}0.9;"),
    ("rho = 0.9;", "rho = 1/0;"),
    ("rho = 0.9;", "rho = rho + 1;"),
    ("rho = 0.9;", ""),
    ("rho = 0.9;", "output = 1;"),
    ("rho = 0.9;", "/* rho = 0.9;"),
    ("rho = 0.9;", "@#if 1"),
    ("rho = 0.9;", "@#for i in 1:2"),
    ("var output;", "var output"),
    ("var output;", "var output spare;"),
    ("varexo e;", "varexo e output;"),
    ("parameters", "paramters"),
    ("rho*output", "rho*outptu"),
    ("rho*output(-1)", "rho(output)"),
    ("rho*output(-1)", "besselj(output)"),
    ("rho*output(-1)", "rho^2^3"),
    ("(-1)", "(-1.5)"),
    ("(-1)", "(-99999)"),
    ("+ e;", "+ (e;"),
    ("stderr 0.1;", "stderr -0.1;"),
    ("0.1; end;", "0.1;"),
    ("e;\nend;", "e;"),
    ("(-1)", "(t-1)"),
    ("rho = 0.9;", "rho = 0.9; Sigma_e = [1 0];"),
    ("rho = 0.9;", "rho = 0.9; my_settings;"),
    ("rho = 0.9;", "load calibration.mat"),
    ("rho = 0.9;", "rho = 0.9;\nM_.params(1) = 0.5;"),
    ("rho = 0.9;", "rho = 0.9;\noptions_.prefilter = 1;"),
    ("rho = 0.9;", "rho = 0.9;\nx = eval('3');"),
    ("rho = 0.9;", "if flag\nrho = 0.9;\nend"),
    ("rho = 0.9;", "for i = 1:n\nset_param_value('rho', i/3)\nend"),
    ("rho = 0.9;", "rho = 0.9;\nif flag"),
    ("rho = 0.9;", "root = fzero(@f, 1);\nhalf = root/2;\nrho = half;"),
    ("rho = 0.9;", "h = 0.9;\nh(1) = 0.5;\nrho = h;"),
    ("rho = 0.9;", "m = [1 2; 3 4];\nrho = m(2);"),
    ("rho = 0.9;", "v = [0.9 0.5];\nrho = v;"),
    ("rho = 0.9;", "h = 0.9;\nrho = 0.1;\nerror('stop')"),
    ("rho = 0.9;", "rho = 0.9;\nx = [1 2"),
    ("rho = 0.9;", "rho = 0.9;\nend;"),
    ("rho = 0.9;", "rho = 0.9; ramsey_model;"),
    ("rho = 0.9;", "rho = 0.9; homotopy_setup; end;"),
    ("var output;", "var(deflator=A) output;"),
    ("rho*output(-1)", "EXPECTATION(-1)output"),
    ("rho*output(-1)", "diff(output(-1000))"),
    ("rho*output(-1) + e", "roh*outptu(-1) + kappa*kappa + ee"),
    ("output = rho", "output = 0; output = rho"),
    ("var output;", "var output x y; model; x = y + output; end;"),
    ("rho = 0.9;", "rho = 0.9; external_function(name=mine, nargs=1);"),
    ("rho = 0.9;", "rho = 0.9;\nload_params_and_steady_state('saved.txt');"),
    ("rho = 0.9;", "save values.mat rho\nload values"),
    ("rho = 0.9;", "global h\nh = 0.9;\nx = solve_it(1);\nrho = h;"),
    ("rho = 0.9;", "rho = 0.9;\n1/output = 2;"),
    ("rho = 0.9;", "rho = 0.9;\nfor i = 1:90000\nrho = i/1e5;\nend"),
    (
        "rho = 0.9;",
        "rho = 0.9;\noptions_.steadystate_flag = 0;\nsteady_state_model; output = 0; end;",
    ),
    ("rho*output(-1)", "max(output)"),
    ("output = rho", "[mcp='output > rho'] output = rho"),
    ("output = rho", "[dynamic] output = rho"),
    ("stderr 0.1;", "periods 1:2; values 1 2;"),
    ("var e; stderr 0.1;", "corr e, e = 0.5;"),
    ("shocks;", "shocks(surprise);"),
    ("0.1; end;", "0.1; end; simul;"),
    ("0.1; end;", "0.1; end; simul(periods=999999);"),
    ("0.1; end;", "0.1; end; stoch_simul(partial_information);"),
    ("0.1; end;", "0.1; end; stoch_simul(order=1) outptu;"),
    ("0.1; end;", "0.1; end; histval; output(1) = 1; end;"),
];

fn read(text: &str) -> Result<(), Error> {
    let main = SourceFile { name: "model.mod".into(), text: text.into() };
    let file = ModFile::read(
        main,
        &BTreeMap::new(),
        Folder { text: &|_| Err("there is no such file".into()), ..Folder::default() },
    )?;
    let values = file.calibrate(&BTreeMap::new())?;
    file.equations.iter().try_for_each(|one| Formula::residual(one, &file, &values).map(drop))
}

#[test]
fn each_mistake_is_placed_and_explained() {
    assert_eq!(read(GOOD), Ok(()));
    let messages = MISTAKES.map(|(right, wrong)| {
        let text = GOOD.replacen(right, wrong, 1);
        read(&text).expect_err(wrong).to_string()
    });
    insta::assert_snapshot!(messages.join("\n\n"));
}

#[test]
fn deep_brackets_are_refused() {
    let text = GOOD.replace("+ e;", &format!("+ {}e;", "(".repeat(100_000)));
    assert_eq!(
        read(&text).unwrap_err().kind().to_string(),
        "brackets can be nested at most 100 deep"
    );
}

#[test]
fn any_stray_character_gives_a_model_or_a_placed_error() {
    for at in 0..GOOD.len() {
        for stray in ["", "(", ")", ";", "'", "#", "@#", "\0", "þ", "\n", "1e999"] {
            let text = format!("{}{stray}{}", &GOOD[..at], &GOOD[at + 1..]);
            if let Err(error) = read(&text) {
                assert!(error.place().marked.end <= text.len(), "{text}");
                assert!(error.to_string().starts_with("model.mod:"));
            }
        }
    }
}

#[test]
fn past_each_limit_a_file_is_refused() {
    let many =
        |count: usize, piece: &dyn Fn(usize) -> String| (0..count).map(piece).collect::<String>();
    let doubling = many(2000, &|at| format!("# a{} = a{at} + a{at} + rho*rho;", at + 1));
    let variables = many(200, &|at| format!("var v{at};"));
    for (text, limit) in [
        (many(5001, &|at| format!("var v{at};")), "at most 5000 equations"),
        (format!("{GOOD}{}", "+".repeat(1_000_000)), "at most 1000000 names"),
        (format!("{GOOD}{}", "steady;".repeat(201)), "at most 200 commands"),
        (format!("var {};", "x".repeat(201)), "at most 200 characters"),
        (
            format!("{GOOD}v = 1:99999; {} rho = v(1);", "v = v + 1;".repeat(60)),
            "at most 10000000 operations",
        ),
        (
            format!(
                "{variables} parameters rho; model; # a0 = 1; {doubling} {} end;",
                many(200, &|at| format!("v{at} = a2000;"))
            ),
            "at most 1000000 terms",
        ),
    ] {
        let message = read(&text).unwrap_err().kind().to_string();
        assert!(message.contains(limit), "{message}");
    }
}

#[test]
fn an_error_leads_back_to_its_bytes() {
    for (wrong, marked) in [("þ + outptu", "þ"), ("outptu", "outptu"), ("/* þ */ outptu", "outptu")]
    {
        let text = GOOD.replace("+ e;", &format!("+ {wrong};"));
        let error = read(&text).unwrap_err();
        assert_eq!(&text[error.place().marked.clone()], marked);
        assert_eq!(error.place().file, "model.mod");
    }
}

#[test]
fn an_error_in_an_included_file_has_its_kind_hint_and_place() {
    let source = |name: &str, text: &str| SourceFile { name: name.into(), text: text.into() };
    let main = source("model.mod", "var output;\n@#include \"part.mod\"");
    let include = |path: &str| Ok(source(path, "model;\n  outptu = 1;\nend;"));
    let error =
        ModFile::read(main, &BTreeMap::new(), Folder { text: &include, ..Folder::default() })
            .unwrap_err();
    assert_eq!(error.kind(), &ErrorKind::Semantic(SemanticError::Undeclared("outptu".into())));
    assert_eq!(error.hint(), Some(&Hint::DidYouMean("output".into())));
    assert_eq!(error.place().to_string(), "part.mod:2:3");
    assert_eq!(error.place().marked, 9..15);
}
