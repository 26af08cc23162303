//! The examples at the foot of each command's help.

/// Each is what follows `midlun`. `tests/cli/shell` runs the quick ones, and makes the files that they name.
macro_rules! examples {
    ($($arguments:literal),+ $(,)?) => {
        concat!("Examples:", $("\n  midlun ", $arguments),+)
    };
}
pub(super) use examples;

#[cfg(test)]
mod tests {
    use clap::error::ErrorKind;
    use clap::{Command, CommandFactory};

    use crate::args::Arguments;

    /// The subcommand that each example of `command` calls, or `None` if it asks for help.
    fn called(command: &Command) -> Vec<Option<String>> {
        let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        assert!(help.lines().count() > 1, "{} has no example", command.get_name());
        let parse = |example: &str| {
            let words = example.split_whitespace().take_while(|word| *word != ">");
            match Arguments::command().try_get_matches_from(words) {
                Ok(matches) => matches.subcommand_name().map(str::to_owned),
                Err(error) if error.kind() == ErrorKind::DisplayHelp => None,
                Err(error) => panic!("{example}: {error}"),
            }
        };
        help.lines().skip(1).map(parse).collect()
    }

    #[test]
    fn every_command_has_examples_of_itself_that_parse() {
        let midlun = Arguments::command();
        assert!(called(&midlun).iter().any(Option::is_some));
        for command in midlun.get_subcommands() {
            for name in called(command) {
                assert_eq!(name.as_deref(), Some(command.get_name()));
            }
        }
    }
}
