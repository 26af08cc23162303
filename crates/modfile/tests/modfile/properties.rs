//! What must hold of any expression, tried on seeded random ones.

use std::collections::BTreeMap;

use midlun_api::syntax::highlight;
use midlun_modfile::{Formula, Input};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::{formula, parse, read};

const LEAVES: [&str; 10] = ["x", "y", "e", "a", "x(-1)", "y(+2)", "e(-3)", "0.5", "3", "1.25e-1"];
/// Templates in which `@` stands for an operand. Each is defined and smooth nearly everywhere.
const SHAPES: [&str; 34] = [
    "(@+@)",
    "(@-@)",
    "(@*@)",
    "(@/@)",
    "(-@)",
    "(@^2)",
    "((1+@^2)^sin(@))",
    "(a^-cos(@))",
    "(@<@)",
    "(@>=@)",
    "(@!=3.5)",
    "exp(sin(@))",
    "log(1+@^2)",
    "log10(2+cos(@))",
    "sqrt(1+@^2)",
    "cbrt(@)",
    "abs(@)",
    "sign(@)",
    "sin(@)",
    "cos(@)",
    "tan(tanh(@))",
    "asin(sin(@)/2)",
    "acos(cos(@)/2)",
    "atan(@)",
    "sinh(atan(@))",
    "cosh(atan(@))",
    "erf(@/4)",
    "erfc(@/4)",
    "normcdf(@/3)",
    "normpdf(@/3)",
    "normcdf(@,@,2+sin(@))",
    "normpdf(@,@,3+cos(@))",
    "max(@,@+0.01)",
    "min(@,@-0.01)",
];

fn random(source: &mut Xoshiro256PlusPlus, depth: usize) -> String {
    if depth == 0 {
        return LEAVES[source.random_range(0..LEAVES.len())].to_owned();
    }
    // Operators are where brackets matter.
    let choices = if source.random() { 6 } else { SHAPES.len() };
    let mut text = SHAPES[source.random_range(0..choices)].to_owned();
    while text.contains('@') {
        let below = source.random_range(depth.saturating_sub(2)..depth);
        text = text.replacen('@', &random(source, below), 1);
    }
    text
}

fn samples(depth: usize) -> impl Iterator<Item = String> {
    let mut source = Xoshiro256PlusPlus::seed_from_u64(8);
    (0..2500).map(move |_| random(&mut source, depth))
}

#[test]
fn what_is_printed_parses_to_the_same() {
    let reading = |equation: &str| {
        let file =
            parse(&format!("var x y; varexo e; parameters a; a = 2; model; {equation}; y; end;"));
        let values = file.calibrate(&BTreeMap::new()).unwrap();
        let value = Formula::residual(&file.equations[0], &file, &values).unwrap().value(read);
        (file.print(0), format!("{value:?}"))
    };
    for text in samples(5) {
        let once = reading(&format!("STEADY_STATE(x) - y = {text}"));
        assert_eq!(reading(&once.0), once, "{text}");
    }
    assert_eq!(reading("(x) = ((a*x(-1)) + (-(y^2))/(1-a))").0, "x = a*x(-1) + -y^2/(1 - a)");
}

#[test]
fn exact_derivatives_match_finite_differences() {
    let mut compared = 0;
    for text in samples(3) {
        let formula = formula(&text);
        for (input, slope) in formula.gradient(read) {
            let at =
                |by: f64| formula.value(|it: Input| read(it) + if it == input { by } else { 0.0 });
            let [below, above] = [-1e-6, 1e-6].map(|by| (at(by) - at(0.0)) / by);
            // At a kink or a pole, the two sides differ and there is no derivative to match.
            if (above - below).abs() < 1e-3 * above.abs().max(1.0) && slope.is_finite() {
                let gap = (slope - (above + below) / 2.0).abs();
                assert!(
                    gap < 1e-6 * slope.abs().max(at(0.0).abs()).max(1.0),
                    "{text}: {slope} against {above}"
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 2500, "{compared}");
}

#[test]
fn colours_cover_any_text_once() {
    let (mut source, bits) = (
        Xoshiro256PlusPlus::seed_from_u64(3),
        ["var", " ", "\n", "'", "$", "/*", "*/", "%", "@#", "@{", "}", "1.", "...", "þ", "exp("],
    );
    for _ in 0..2000 {
        let text: String = (0..12).map(|_| bits[source.random_range(0..bits.len())]).collect();
        assert_eq!(highlight(&text).map(|(_, span)| &text[span]).collect::<String>(), text);
    }
}
