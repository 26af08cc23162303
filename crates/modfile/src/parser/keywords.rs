//! The words that open a statement of Dynare's.

use std::sync::LazyLock;

use crate::names::nearest_name;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Keyword {
    Var,
    Varexo,
    Parameters,
    Predetermined,
    Varobs,
    Model,
    SteadyStateModel,
    Initval,
    Endval,
    Histval,
    Shocks,
    Priors,
    Verbatim,
    Steady,
    Resid,
    Periods,
    Setup,
    Solver,
    Simul,
    StochSimul,
    Estimation,
    /// It only prints or writes something.
    Remark,
    /// It computes something that is not offered, and changes nothing that is.
    Idle,
    IdleBlock,
    Unsupported {
        instead: &'static str,
        /// Whether it changes the model even from after a result.
        is_timeless: bool,
    },
}

const fn unsupported(instead: &'static str, is_timeless: bool) -> Keyword {
    Keyword::Unsupported { instead, is_timeless }
}

const POLICY: &str = "write the policy as an equation of the model";
const IN_FILE: &str = "write the values in the file itself";
const TRENDS: &str = "write each variable relative to its trend";

/// Each keyword, and the words for it.
const WORDS: [(Keyword, &str); 34] = [
    (Keyword::Var, "var"),
    (Keyword::Varexo, "varexo varexo_det"),
    (Keyword::Parameters, "parameters"),
    (Keyword::Predetermined, "predetermined_variables"),
    (Keyword::Varobs, "varobs"),
    (Keyword::Model, "model"),
    (Keyword::SteadyStateModel, "steady_state_model"),
    (Keyword::Initval, "initval"),
    (Keyword::Endval, "endval"),
    (Keyword::Histval, "histval"),
    (Keyword::Shocks, "shocks"),
    (Keyword::Priors, "estimated_params estimated_params_init"),
    (Keyword::Verbatim, "verbatim"),
    (Keyword::Steady, "steady"),
    (Keyword::Resid, "resid"),
    (Keyword::Periods, "periods"),
    (Keyword::Setup, "perfect_foresight_setup"),
    (Keyword::Solver, "perfect_foresight_solver"),
    (Keyword::Simul, "simul"),
    (Keyword::StochSimul, "stoch_simul"),
    (Keyword::Estimation, "estimation method_of_moments"),
    (
        Keyword::Remark,
        "check model_diagnostics model_info model_local_variable rplot write_latex_dynamic_model \
         write_latex_static_model write_latex_original_model write_latex_steady_state_model \
         write_latex_parameter_table write_latex_definitions write_latex_prior_table \
         print_bytecode_dynamic_model print_bytecode_static_model",
    ),
    (
        Keyword::Idle,
        "planner_objective evaluate_planner_objective osr_params identification dynare_sensitivity \
         calib_smoother forecast conditional_forecast plot_conditional_forecast shock_decomposition \
         realtime_shock_decomposition plot_shock_decomposition initial_condition_decomposition \
         squeeze_shock_decomposition model_comparison prior_function posterior_function dsample \
         unit_root_vars varexobs dynatype dynasave save_params_and_steady_state bvar_density \
         bvar_forecast set_time",
    ),
    (
        Keyword::IdleBlock,
        "estimated_params_bounds observation_trends optim_weights osr_params_bounds epilogue \
         conditional_forecast_paths moment_calibration irf_calibration shock_groups init2shocks \
         filter_initial_state matched_moments generate_irfs heteroskedastic_shocks deterministic_trends",
    ),
    (
        unsupported(POLICY, true),
        "ramsey_model ramsey_policy ramsey_constraints discretionary_policy",
    ),
    (unsupported("set the rule's coefficients yourself", false), "osr"),
    (
        unsupported("write the bound with `max` or `min`, in a perfect-foresight run", true),
        "occbin_constraints",
    ),
    (
        unsupported("a perfect-foresight run respects `max` and `min`", false),
        "occbin_setup occbin_solver extended_path",
    ),
    (
        unsupported(IN_FILE, false),
        "initval_file histval_file load_params_and_steady_state smoother2histval",
    ),
    (unsupported("give the values in a `shocks` block", false), "mshocks sigma_e"),
    (
        unsupported("give the last values themselves; the search takes steps of its own", false),
        "homotopy_setup",
    ),
    (unsupported(TRENDS, true), "trend_var log_trend_var"),
    (unsupported("write the function out in the equations", true), "external_function"),
    (
        unsupported("write out the model that is to be solved", true),
        "change_type model_remove model_replace var_remove model_options var_model pac_model \
         trend_component_model var_expectation_model markov_switching",
    ),
];

pub(crate) fn is_keyword(word: &str) -> bool {
    Keyword::of(word).is_some() || matches!(word, "end" | "stderr" | "corr" | "values")
}

impl Keyword {
    /// In any letter case.
    pub(super) fn of(typed: &str) -> Option<Self> {
        static LISTED: LazyLock<Vec<(&str, Keyword)>> = LazyLock::new(|| {
            let each = |&(keyword, words): &(Keyword, &'static str)| {
                words.split(' ').map(move |it| (it, keyword))
            };
            WORDS.iter().flat_map(each).collect()
        });
        LISTED
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(typed))
            .map(|(_, keyword)| *keyword)
    }

    /// The word that `typed` may be a slip for.
    pub(super) fn near(typed: &str) -> Option<&'static str> {
        let near = nearest_name(typed, WORDS.iter().flat_map(|(_, words)| words.split(' ')))?;
        (typed.len() <= near.len() + 2 && strsim::osa_distance(near, typed) <= 2).then_some(near)
    }

    /// Whether Dynare takes it in before it runs anything, wherever it stands.
    pub(super) fn is_timeless(self) -> bool {
        use Keyword::{Model, Parameters, Predetermined, SteadyStateModel, Var, Varexo};
        matches!(self, Var | Varexo | Parameters | Predetermined | Model | SteadyStateModel)
            || matches!(self, Self::Unsupported { is_timeless: true, .. })
    }

    pub(super) fn computes(self) -> bool {
        matches!(self, Self::Solver | Self::Simul | Self::StochSimul | Self::Estimation)
    }

    pub(super) fn opens_block(self) -> bool {
        use Keyword::{Endval, Histval, IdleBlock, Initval, Priors, Shocks};
        matches!(self, Initval | Endval | Histval | Shocks | Priors | IdleBlock)
    }
}
