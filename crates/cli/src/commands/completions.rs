//! `midlun completions`: the script with which a shell completes commands.

use anyhow::Result;
use clap::builder::PossibleValuesParser;
use clap::{Arg, CommandFactory};
use clap_complete::Shell;
use midlun_engine::catalogue;

use crate::args::Arguments;

pub(crate) fn script(shell: Shell) -> Result<String> {
    let mut midlun = Arguments::command();
    // Only Bash is offered the models' ids, because it falls back on file names when no id fits.
    // Other shells would then stop completing file names.
    if shell == Shell::Bash {
        midlun = midlun.mut_subcommands(|command| command.mut_args(offer_ids));
    }
    // The generator panics if it cannot write, so it is not given standard output.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut midlun, "midlun", &mut script);
    Ok(String::from_utf8(script)?)
}

fn offer_ids(argument: Arg) -> Arg {
    match argument.get_value_names().and_then(<[_]>::first).map(|name| name.as_str()) {
        Some("MODEL" | "MODELS") => {
            argument.value_parser(PossibleValuesParser::new(catalogue::ids()))
        }
        _ => argument,
    }
}
