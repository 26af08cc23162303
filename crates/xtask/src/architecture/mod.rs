//! Checks the two rules of docs/architecture.md that the compiler cannot: the page does not depend
//! on the solver, and no crate has an import cycle.

mod cycles;
mod dependencies;
mod imports;

use anyhow::{Result, ensure};

use crate::workspace::Workspace;

pub(crate) fn check(workspace: &Workspace) -> Result<()> {
    let violations =
        [cycles::violations(workspace)?, dependencies::violations(workspace)?].concat();
    ensure!(violations.is_empty(), "the architecture is broken:\n{}", violations.join("\n"));
    Ok(())
}
