//! Finds what a Rust file names elsewhere in its own crate.
//!
//! The file is read as tokens. Comments and strings therefore never count, and paths inside macros
//! do. Items under `#[cfg(test)]` are passed over, because a test may use any module.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, anyhow};
use proc_macro2::{Delimiter, Group, TokenTree};

/// The names at the crate's root that `source` reaches by `crate::` and `super::` paths.
/// `module` is the file's own path from the root, such as `["model", "card"]`.
pub(super) fn root_names(source: &str, module: &[String]) -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::new();
    collect_root_names(&tokenize(source)?, module, &mut names);
    Ok(names)
}

/// For each name that a crate's root file brings in with `use`, the module or crate that it comes
/// from. The names behind a `*` are not known, so they are left out.
pub(super) fn reexports(source: &str) -> Result<BTreeMap<String, String>> {
    let tokens = tokenize(source)?;
    let mut origins = BTreeMap::new();
    for at in (0..tokens.len()).filter(|at| is_word(&tokens[*at], "use")) {
        for mut path in expand(&tokens[at + 1..]) {
            path.retain(|segment| segment != "crate" && segment != "self");
            if let [origin, .., name] = &path[..] {
                origins.insert(name.clone(), origin.clone());
            }
        }
    }
    Ok(origins)
}

fn tokenize(source: &str) -> Result<Vec<TokenTree>> {
    let stream: proc_macro2::TokenStream = source.parse().map_err(|error| anyhow!("{error}"))?;
    Ok(Vec::from_iter(stream))
}

fn collect_root_names(tokens: &[TokenTree], module: &[String], names: &mut BTreeSet<String>) {
    let mut is_in_test_item = false;
    for (at, token) in tokens.iter().enumerate() {
        if is_in_test_item {
            is_in_test_item = !is_mark(token, ';') && braces(token).is_none();
            continue;
        }
        match (token, &tokens[..at]) {
            (TokenTree::Group(attribute), [.., hash]) if is_mark(hash, '#') => {
                is_in_test_item = attribute.stream().to_string().replace(' ', "") == "cfg(test)";
            }
            (TokenTree::Group(body), [.., keyword, name]) if is_word(keyword, "mod") => {
                let inner = [module, &[name.to_string()]].concat();
                collect_root_names(&Vec::from_iter(body.stream()), &inner, names);
            }
            (TokenTree::Group(group), _) => {
                collect_root_names(&Vec::from_iter(group.stream()), module, names);
            }
            // This token continues a path that has been read already.
            (_, [.., first, second]) if is_mark(first, ':') && is_mark(second, ':') => {}
            _ if is_word(token, "crate") || is_word(token, "super") => {
                let paths = expand(&tokens[at..]);
                names.extend(paths.iter().filter_map(|path| root_name(path, module)));
            }
            _ => {}
        }
    }
}

/// The segments of each path in the plain path or the `use` tree with which `tokens` begin.
/// A name that is given with `as` becomes one more segment.
fn expand(tokens: &[TokenTree]) -> Vec<Vec<String>> {
    match tokens {
        [TokenTree::Ident(name), first, second, rest @ ..]
            if is_mark(first, ':') && is_mark(second, ':') =>
        {
            expand(rest).into_iter().map(|tail| [vec![name.to_string()], tail].concat()).collect()
        }
        [TokenTree::Ident(name), keyword, alias, ..] if is_word(keyword, "as") => {
            vec![vec![name.to_string(), alias.to_string()]]
        }
        [TokenTree::Ident(name), ..] => vec![vec![name.to_string()]],
        [token, ..] if let Some(list) = braces(token) => {
            let list = Vec::from_iter(list.stream());
            list.split(|token| is_mark(token, ',')).flat_map(expand).collect()
        }
        _ => vec![Vec::new()],
    }
}

/// The first segment of `path`, once it is written from the crate's root and not from `module`.
fn root_name(path: &[String], module: &[String]) -> Option<String> {
    let mut absolute = module.to_vec();
    for segment in path {
        match segment.as_str() {
            "crate" => absolute.clear(),
            "super" => drop(absolute.pop()),
            _ => absolute.push(segment.clone()),
        }
    }
    absolute.into_iter().next()
}

fn braces(token: &TokenTree) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group),
        _ => None,
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(source: &str, module: &str) -> Vec<String> {
        let module = Vec::from_iter(module.split("::").map(str::to_owned));
        Vec::from_iter(root_names(source, &module).unwrap())
    }

    #[test]
    fn paths_are_found_in_use_trees_types_and_macros() {
        let source = "use crate::{a::{x, y}, b as z,};
                      pub(crate) fn f(x: crate::c::T) { html! { <crate::d::View /> } }";
        assert_eq!(names(source, "own"), ["a", "b", "c", "d"]);
    }

    #[test]
    fn super_is_counted_from_the_module_that_it_stands_in() {
        assert_eq!(names("use super::a::X;", "own"), ["a"]);
        assert_eq!(names("use super::a::X;", "own::inner"), ["own"]);
        assert_eq!(names("use super::super::a::X;", "own::inner"), ["a"]);
        assert_eq!(names("mod inner { use super::a::X; }", "own"), ["own"]);
    }

    #[test]
    fn comments_strings_and_tests_do_not_count() {
        let source = r#"/// See [`crate::a`].
            const B: &str = "crate::b"; // crate::c
            #[cfg(test)] use crate::d;
            #[cfg(test)] mod tests { use crate::e; }
            use crate::f;"#;
        assert_eq!(names(source, "own"), ["f"]);
    }

    #[test]
    fn a_reexported_name_leads_to_its_module() {
        let origins = reexports("mod a; pub use a::{X, inner::Y as Z}; use crate::b::W;").unwrap();
        let origins = Vec::from_iter(origins.iter().map(|(name, from)| format!("{from}::{name}")));
        assert_eq!(origins, ["b::W", "a::X", "a::Z"]);
    }
}
