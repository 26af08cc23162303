//! A name as a mathematical symbol: a base with a subscript and a superscript.
//!
//! A TeX name is read if it keeps to letters, Greek letters, `_`, `^` and braces. A plain name is
//! read in the same spirit: `kappa_H` has a subscript, and `ystar` a star.

const GREEK: [(&str, char); 36] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("varepsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'ϕ'),
    ("varphi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
    ("ast", '*'),
];

/// Each part holds only letters, digits, `,` and `*`, so it needs no escaping.
#[derive(Debug, Default, PartialEq)]
pub(super) struct MathSymbol {
    pub(super) base: String,
    pub(super) subscript: String,
    pub(super) superscript: String,
}

impl MathSymbol {
    pub(super) fn new(name: &str, tex: Option<&str>) -> Self {
        tex.and_then(Self::from_tex).unwrap_or_else(|| Self::from_name(name))
    }

    fn from_name(name: &str) -> Self {
        let starred = name.strip_suffix("star").filter(|rest| !rest.is_empty());
        let word = |word: &str| greek(word).map_or_else(|| word.to_owned(), String::from);
        let mut words = starred.unwrap_or(name).split('_').filter(|it| !it.is_empty()).map(word);
        Self {
            base: words.next().unwrap_or_else(|| name.to_owned()),
            subscript: words.collect::<Vec<String>>().join(","),
            superscript: starred.map_or("", |_| "*").to_owned(),
        }
    }

    fn from_tex(tex: &str) -> Option<Self> {
        let mut parts: [String; 3] = Default::default();
        let (mut rest, mut part, mut depth) = (tex.chars().peekable(), 0, 0_usize);
        while let Some(next) = rest.next() {
            match next {
                ' ' => {}
                '_' | '^' if depth == 0 => part = if next == '_' { 1 } else { 2 },
                '{' => depth += usize::from(part > 0),
                '}' => depth = depth.saturating_sub(1),
                '\\' => {
                    let letters = std::iter::from_fn(|| rest.next_if(char::is_ascii_alphabetic));
                    parts[part].push(greek(&letters.collect::<String>())?);
                }
                _ if next.is_alphanumeric() || matches!(next, ',' | '*') => parts[part].push(next),
                _ => return None,
            }
        }
        let [base, subscript, superscript] = parts;
        if base.is_empty() { None } else { Some(Self { base, subscript, superscript }) }
    }
}

fn greek(word: &str) -> Option<char> {
    GREEK.iter().find(|(name, _)| *name == word).map(|(_, letter)| *letter)
}
