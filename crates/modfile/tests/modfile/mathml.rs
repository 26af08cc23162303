//! Reads the MathML back as a person would, and holds its value against the equation that is solved.

use std::collections::BTreeMap;

use midlun_modfile::{Formula, Input, ModFile, Variable};
use roxmltree::{Document, Node};

/// What stands on the page, as text in the language of the file.
fn read(node: Node, locals: &BTreeMap<String, String>) -> String {
    let parts = || node.children().map(|child| read(child, locals)).collect::<Vec<String>>();
    if let Some(name) = node.attribute("data-name") {
        let shown: String =
            node.descendants().filter(Node::is_text).filter_map(|it| it.text()).collect();
        let date = shown
            .trim_end_matches('*')
            .rsplit_once(['+', '−'])
            .map(|(before, by)| (shown[before.len()..].starts_with('+'), by));
        let date = date.map(|(is_lead, by)| {
            format!(
                "({}{})",
                if is_lead { '+' } else { '-' },
                by.trim_end_matches(|c: char| !c.is_ascii_digit())
            )
        });
        return locals
            .get(name)
            .cloned()
            .unwrap_or_else(|| name.to_owned() + &date.unwrap_or_default());
    }
    match node.tag_name().name() {
        "" => node.text().unwrap().replace('−', "-").replace(['·', '\u{2062}'], "*"),
        "mfrac" => format!("(({}))", parts().join(")/(")),
        "msup" => format!("{}^({})", parts()[0], parts()[1]),
        "msqrt" => format!("sqrt({})", parts().concat()),
        _ => parts().concat(),
    }
}

fn check(text: &str) {
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    let value = |Input { variable: Variable::Endogenous(at) | Variable::Exogenous(at), shift }| {
        1.0 + 0.1 * (at as f64 * 1.7 + f64::from(shift) * 0.9).sin()
    };
    for (at, equation) in file.equations.iter().enumerate() {
        let (lines, mut locals) = (file.mathml(at), BTreeMap::new());
        for line in &lines[1..] {
            let line = read(Document::parse(line).unwrap().root_element(), &locals);
            let (name, value) = line.split_once('=').unwrap();
            locals.insert(name.to_owned(), format!("({value})"));
        }
        let shown = read(Document::parse(&lines[0]).unwrap().root_element(), &locals)
            .replace('=', "-(")
            + ")";
        let shown_value = Formula::parse(&shown, &file, &values).expect(&shown).value(value);
        let solved = Formula::residual(equation, &file, &values).expect(&shown).value(value);
        assert!((shown_value - solved).abs() <= 1e-12 * solved.abs().max(1.0), "{shown}");
    }
}

#[test]
fn every_shipped_equation_reads_back_as_what_is_solved() {
    check(include_str!("../../../../models/qmm/qmm.mod"));
    check(include_str!("../../../../models/dynimo/dynimo.mod"));
    check(include_str!("../../../../models/soe/soe.mod"));
}

#[test]
fn brackets_stand_wherever_the_meaning_needs_them() {
    let long = ["a"; 12].join(" + ");
    for right in [
        "a - (b - a)",
        "a - -b",
        "-(a + b)*-b",
        "(-a)^2",
        "-a^2",
        "(a^b)^2",
        "(a/b)^2",
        "(a*b)^-a",
        "exp(a)^2",
        "2*3*sqrt(a(-1) + b(+12))",
        &format!("({long})/(b*a)*b"),
        &format!("b/({long})/a"),
    ] {
        check(&format!("var a b; model; a = {right}; b - 1; end;"));
    }
}

#[test]
fn a_name_becomes_a_symbol_and_never_markup() {
    let text =
        r"var pi_Hstar y $\hat{y}$ x $\phi_{\Delta P}^*$ z $<b>&$; model; pi_Hstar; y; x; z; end;";
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let shown = |name: &str| {
        let markup = file.symbol_mathml(name).unwrap();
        let document = Document::parse(&markup).unwrap();
        document
            .descendants()
            .filter(Node::is_text)
            .filter_map(|it| it.text())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(["pi_Hstar", "y", "x", "z"].map(shown), ["π H , t *", "y t", "ϕ ΔP , t *", "z t"]);
}
