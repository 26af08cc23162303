//! Keeps the solver and the spreadsheet reader out of the page, which must stay small and quick to
//! compile.

use anyhow::{Context, Result};

use crate::workspace::Workspace;

const PAGE_CRATES: [&str; 4] = ["midlun-web", "midlun-screens", "midlun-charts", "midlun-api"];
const FORBIDDEN_CRATES: [&str; 6] =
    ["midlun-engine", "midlun-solve", "midlun-modfile", "faer", "nalgebra", "calamine"];

/// A line for each way in which one of the page's crates depends on a forbidden crate.
/// Tests and build scripts may depend on anything.
pub(super) fn violations(workspace: &Workspace) -> Result<Vec<String>> {
    let mut violations = Vec::new();
    for package in PAGE_CRATES {
        let scope = ["tree", "--locked", "--package", package, "--edges=normal", "--target=all"];
        let cargo = workspace.command("cargo", &[&scope[..], &["--prefix=depth"]].concat())?;
        let tree = cargo.dir(&workspace.root).read();
        let tree = tree.with_context(|| format!("cannot list the dependencies of {package}"))?;
        let chains = forbidden_chains(&tree)?;
        violations.extend(chains.iter().map(|chain| format!("forbidden dependency: {chain}")));
    }
    Ok(violations)
}

/// Each chain of dependencies from the root of `tree` to the first forbidden crate on its way.
/// A line of `tree` is a depth, a crate's name and its version, as in `2faer v0.24.0`.
fn forbidden_chains(tree: &str) -> Result<Vec<String>> {
    let (mut chain, mut chains) = (Vec::new(), Vec::new());
    for line in tree.lines() {
        let package = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let depth = line[..line.len() - package.len()].parse();
        chain.truncate(depth.with_context(|| format!("`{line}` has no depth"))?);
        chain.push(package.split(' ').next().unwrap_or_default());
        if chain.iter().position(|name| FORBIDDEN_CRATES.contains(name)) == Some(chain.len() - 1) {
            chains.push(chain.join(" -> "));
        }
    }
    Ok(chains)
}

#[cfg(test)]
mod tests {
    use super::forbidden_chains;

    #[test]
    fn a_forbidden_crate_is_named_with_the_chain_that_leads_to_it() {
        let tree = "0midlun-web v0.1.0 (/web)\n1yew v0.23.0\n2serde v1.0.0\n1midlun-data v0.1.0\n\
                    2calamine v0.40.0\n1midlun-solve v0.1.0\n2faer v0.24.0\n";
        assert_eq!(
            forbidden_chains(tree).unwrap(),
            ["midlun-web -> midlun-data -> calamine", "midlun-web -> midlun-solve"]
        );
    }

    #[test]
    fn a_similar_name_is_allowed_and_an_unreadable_tree_is_an_error() {
        assert!(forbidden_chains("0midlun-web v0.1.0\n1faerie v1.0.0").unwrap().is_empty());
        assert!(forbidden_chains("└── faer v0.24.0").is_err());
    }
}
