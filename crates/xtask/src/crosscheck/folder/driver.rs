//! Edits the script that Dynare's preprocessor writes, so that it stops at one result.
//!
//! Each of the file's commands is one line of that script, so the lines can be counted. Wrapping
//! Dynare's functions would count calls instead, and a loop or another command may make many of
//! those.

use super::{Analysis, Command};

const STOCH_SIMUL: &str = "[info, oo_, options_, M_] = stoch_simul(M_, options_, oo_, var_list_);";
const DISCRETION: &str =
    "[info, oo_, options_, M_] = discretionary_policy(M_, options_, oo_, var_list_);";
const SOLVER: &str = "perfect_foresight_solver;";

/// These commands take long or change the model, so the run stops at them. Each pair is the call in
/// the script, and the command's name in a .mod file.
const SLOW_COMMANDS: [(&str, &str); 9] = [
    ("dynare_estimation(", "estimation"),
    ("dynare_identification(", "identification"),
    ("dynare_sensitivity(", "dynare_sensitivity"),
    ("evaluate_smoother(", "calib_smoother"),
    ("extended_path(", "extended_path"),
    ("mom.run(", "method_of_moments"),
    ("occbin.solver(", "occbin_solver"),
    ("osr(", "osr"),
    ("ramsey_policy(", "ramsey_policy"),
];

/// Makes the script write its answer and stop at the `wanted` command. Returns the edited script,
/// and how many commands it has for that analysis.
pub(super) fn stop_at(driver: &str, wanted: Command) -> (String, usize) {
    let Command { analysis, number, pass } = wanted;
    let (mut lines, mut count, mut previous) = (Vec::new(), 0, "");
    for line in driver.lines() {
        let found = match line {
            // A call with no list of variables above it is the file's own MATLAB code, and not a
            // command.
            STOCH_SIMUL if previous.starts_with("var_list_ = {") => Some(Analysis::FirstOrder),
            DISCRETION => Some(Analysis::FirstOrder),
            SOLVER => Some(Analysis::PerfectForesight),
            _ => None,
        };
        count += usize::from(found == Some(analysis));
        let is_wanted = found == Some(analysis) && count == number;
        // The command itself must run first, because it prepares the model for `stoch_simul`.
        if is_wanted && line == DISCRETION {
            lines.push(format!("options_.nograph = true; {line}"));
        }
        lines.push(match (found, is_wanted) {
            (Some(Analysis::FirstOrder), true) => {
                format!("crosscheck('write_responses', {pass}); options_.nograph = true; {line}")
            }
            // Any other stoch_simul still runs, since the code that follows may read its results.
            (Some(Analysis::FirstOrder), false) => format!("options_.nograph = true; {line}"),
            (Some(Analysis::PerfectForesight), true) => {
                format!("crosscheck('write_path', {pass}); crosscheck('solve_path');")
            }
            (Some(Analysis::PerfectForesight), false) => "crosscheck('solve_path');".to_owned(),
            (None, _) if line == "steady;" => "crosscheck('solve_steady');".to_owned(),
            (None, _) => match slow_command(line) {
                Some(name) => format!("error('nothing to compare: it reaches {name} first');"),
                None => line.to_owned(),
            },
        });
        previous = line;
    }
    (lines.join("\n") + "\n", count)
}

fn slow_command(line: &str) -> Option<&'static str> {
    if !line.ends_with(");") || line.starts_with('%') {
        return None;
    }
    let call = line.split_once('=').map_or(line, |(_, call)| call).trim_start();
    let found =
        SLOW_COMMANDS.iter().find(|(start, _)| call.starts_with(start) || line.starts_with(start));
    found.map(|(_, name)| *name)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: Command = Command { analysis: Analysis::FirstOrder, number: 1, pass: 1 };

    #[test]
    fn only_commands_for_the_wanted_analysis_are_counted() {
        let command = format!("var_list_ = {{}};\n{STOCH_SIMUL}\n");
        let driver = format!("{command}{STOCH_SIMUL}\n{SOLVER}\n{command}");
        let (edited, count) = stop_at(&driver, Command { number: 2, ..FIRST });
        assert_eq!(count, 2);
        assert_eq!(edited.lines().position(|line| line.contains("write_")), Some(5));
    }

    #[test]
    fn an_estimation_is_never_run() {
        let (edited, _) = stop_at("out=dynare_estimation(var_list_);", FIRST);
        assert_eq!(edited, "error('nothing to compare: it reaches estimation first');\n");
    }
}
