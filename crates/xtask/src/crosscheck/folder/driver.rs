//! Edits the script that Dynare's preprocessor writes, so that it stops at one result.
//!
//! Shadowing Dynare's functions would count calls, which a loop or another command multiplies.
//! In the script each of the file's commands is one line.

use super::Kind;

const STOCH_SIMUL: &str = "[info, oo_, options_, M_] = stoch_simul(M_, options_, oo_, var_list_);";
const SOLVER: &str = "perfect_foresight_solver;";

/// Commands that take long or change the model, each after the call that the script has for it.
const OTHERS: [(&str, &str); 10] = [
    ("discretionary_policy(", "discretionary_policy"),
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

/// Also returns how many commands of this kind there are.
pub(super) fn stop_at(driver: &str, kind: Kind, number: usize) -> (String, usize) {
    let (mut lines, mut count, mut previous) = (Vec::new(), 0, "");
    for line in driver.lines() {
        let found = match line {
            // Without the list above it, the call is the file's own MATLAB code and no command.
            STOCH_SIMUL if previous.starts_with("var_list_ = {") => Some(Kind::FirstOrder),
            SOLVER => Some(Kind::PerfectForesight),
            _ => None,
        };
        count += usize::from(found == Some(kind));
        let is_wanted = found == Some(kind) && count == number;
        lines.push(match (found, is_wanted) {
            (Some(Kind::FirstOrder), true) => "crosscheck('write_responses');".to_owned(),
            // As the file wrote it, since the code that follows may read its results.
            (Some(Kind::FirstOrder), false) => format!("options_.nograph = true; {line}"),
            (Some(Kind::PerfectForesight), true) => "crosscheck('write_path');".to_owned(),
            (Some(Kind::PerfectForesight), false) => "crosscheck('solve_path');".to_owned(),
            (None, _) if line == "steady;" => "crosscheck('solve_steady');".to_owned(),
            (None, _) => match other_command(line) {
                Some(name) => format!("error('nothing to compare: it reaches {name} first');"),
                None => line.to_owned(),
            },
        });
        previous = line;
    }
    (lines.join("\n") + "\n", count)
}

fn other_command(line: &str) -> Option<&'static str> {
    let call = line.split_once('=').map_or(line, |(_, call)| call).trim_start();
    let other = OTHERS.iter().find(|(start, _)| call.starts_with(start) || line.starts_with(start));
    other.filter(|_| line.ends_with(");") && !line.starts_with('%')).map(|(_, name)| *name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_commands_of_the_wanted_kind_are_counted() {
        let command = format!("var_list_ = {{}};\n{STOCH_SIMUL}\n");
        let driver = format!("{command}{STOCH_SIMUL}\n{SOLVER}\n{command}");
        let (edited, count) = stop_at(&driver, Kind::FirstOrder, 2);
        assert_eq!(count, 2);
        assert_eq!(edited.lines().position(|line| line.contains("write_")), Some(5));
    }

    #[test]
    fn an_estimation_is_never_run() {
        let (edited, _) = stop_at("out=dynare_estimation(var_list_);", Kind::FirstOrder, 1);
        assert_eq!(edited, "error('nothing to compare: it reaches estimation first');\n");
    }
}
