//! Follows the MATLAB lines that set one of Dynare's options, such as `options_.order = 1`.

use midlun_api::syntax::TokenKind;

use super::tokens::{is_among, leading_fields};
use crate::error::IgnoredOption;
use crate::parser::lexer::Token;
use crate::parser::shocks::MAX_PERIOD;
use crate::parser::state::Parser;

/// Fields of `options_` that change how Dynare searches or what it prints, but not the answer.
const HARMLESS_FIELDS: &str = "MaxNumberOfBytes Schur_vec_tol SpectralDensity TeX aim_solver ar \
    conditional_variance_decomposition console_mode contemporaneous_correlation cutoff debug \
    dr_cycle_reduction dr_cycle_reduction_tol dr_display_tol dr_logarithmic_reduction drop dynatol \
    graph_format gstep homotopy_force_continue homotopy_mode homotopy_steps impulse_responses irf \
    irf_plot_threshold jacobian_flag k_order_solver lyapunov_complex_threshold lyapunov_db \
    lyapunov_doubling_tol lyapunov_fixed_point_tol lyapunov_fp lyapunov_srs markowitz maxit_ mh_drop \
    mh_init_scale mh_jscale mh_nblck mh_replic minimal_solving_periods mode_check mode_compute \
    no_homotopy nocorr nodecomposition nodiagnostic nodisplay nofunctions nograph nomodelsummary \
    nomoments noprint plot_priors pruning qz_zero_threshold replic schur_vec_tol simul_replic slowc \
    solve_maxit solve_tolf solve_tolx steady sylvester_fixed_point_tol sylvester_fp threads verbosity";

/// Whether these tokens set a field of `options_` that Midlun follows as it would a command's option.
pub(super) fn is_followed(tokens: &[Token]) -> bool {
    matches!(
        leading_fields(tokens).0[..],
        ["order" | "loglinear" | "periods" | "solve_algo" | "stack_solve_algo"]
    )
}

/// Follows an assignment to a field of `options_`. Returns false if it could change the answer in a
/// way that Midlun neither follows nor notes.
pub(super) fn apply_setting(parser: &mut Parser, tokens: &[Token]) -> bool {
    let (fields, rest) = leading_fields(tokens);
    let number = match rest {
        [_, value] if parser.blocks.is_running() => match value.kind {
            TokenKind::Number(number) => Some(number),
            TokenKind::Identifier("true") => Some(1.0),
            TokenKind::Identifier("false") => Some(0.0),
            _ => None,
        },
        _ => None,
    };
    let task = &mut parser.task;
    match (&fields[..], number) {
        (["order"], _) => task.order = number.map(|it| it as u16),
        (["loglinear"], Some(number)) => task.is_loglinear = number != 0.0,
        (["solve_algo"], _) => task.solve_algo = number,
        (["stack_solve_algo"], Some(_)) => task.stack_solve_algo = number,
        (["simul"] | ["simul", "maxit" | "robust_lin_solve"], _) => {}
        ([field], _) if let Some(option) = IgnoredOption::from_name(field) => {
            task.set_ignored_option(option, number != Some(0.0));
        }
        _ => return is_among(HARMLESS_FIELDS, fields[0]),
    }
    true
}

/// Consumes `options_.steadystate_flag = 0`, which tells Dynare to leave out the MATLAB file that has
/// the steady state, and to search from the guesses.
pub(super) fn eat_steady_state_flag(parser: &mut Parser) -> bool {
    use TokenKind::{Identifier, Number, Punct};
    let line = [
        Identifier("options_"),
        Punct('.'),
        Identifier("steadystate_flag"),
        Punct('='),
        Number(0.0),
    ];
    let next = parser.tokens[parser.position..].iter().map(|token| token.kind);
    let is_next = next.take(line.len() + 1).eq(line.into_iter().chain([Punct(';')]))
        && (parser.blocks.is_running() || parser.has_deferred_error);
    if is_next {
        let start = parser.next_span().start;
        parser.position += line.len();
        let span = parser.span_from(start);
        parser.ast.to_mut().guesses_span = Some(span);
    }
    is_next
}

/// Records `periods = 100` or `options_.periods = 100`, which give the length of a
/// perfect-foresight run.
pub(super) fn record_periods(parser: &mut Parser) {
    let prefix = if parser.peek() == TokenKind::Identifier("options_") { 2 } else { 0 };
    let kinds = parser.tokens[parser.position..].iter().take(6).map(|token| token.kind);
    let kinds = Vec::from_iter(kinds.skip(prefix));
    if let [TokenKind::Identifier("periods"), TokenKind::Punct('='), ref rest @ ..] = kinds[..] {
        parser.periods = match rest {
            [TokenKind::Number(count), TokenKind::Punct(';'), ..]
                if parser.blocks.is_running() && count.fract() == 0.0 =>
            {
                Some(*count as usize).filter(|it| (1..=MAX_PERIOD).contains(it))
            }
            _ => None,
        };
    }
}
