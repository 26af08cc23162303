//! The words that start a Dynare statement, and the names of the built-in functions.

use std::sync::LazyLock;

use crate::diagnostic::nearest_name;

/// The kind of statement that a word starts. Words that are treated alike share a variant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keyword {
    Var,
    Varexo,
    Parameters,
    PredeterminedVariables,
    Varobs,
    Model,
    SteadyStateModel,
    Initval,
    Endval,
    Histval,
    Shocks,
    Mshocks,
    SigmaE,
    LoadParams,
    ExternalFunction,
    EstimatedParams,
    Verbatim,
    Steady,
    Resid,
    Periods,
    PerfectForesightSetup,
    PerfectForesightSolver,
    Simul,
    StochSimul,
    Estimation,
    PlannerObjective,
    RamseyModel,
    RamseyPolicy,
    DiscretionaryPolicy,
    OsrParams,
    OsrParamsBounds,
    OptimWeights,
    Osr,
    /// A command that only prints or writes something.
    OutputCommand,
    /// A command that computes something that Midlun does not offer, and changes nothing that it does.
    IgnoredCommand,
    /// A block that only the ignored commands read.
    IgnoredBlock,
    Unsupported(UnsupportedFeature),
}

/// A part of Dynare that Midlun refuses, because skipping it would change the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnsupportedFeature {
    RamseyConstraints,
    OccbinConstraints,
    OccbinSimulation,
    ValuesFromFile,
    Homotopy,
    TrendVariables,
    ModelTransformation,
}

/// The functions that an expression can call.
pub const FUNCTION_NAMES: &str = "exp log ln log10 sqrt cbrt abs sign floor ceil round sin cos \
    tan asin acos atan sinh cosh tanh asinh acosh atanh erf erfc normcdf normpdf norminv logncdf \
    steady_state max min ones zeros linspace sum cumsum cumprod length numel";

/// Each kind of statement, and the words that start it.
const KEYWORDS: [(Keyword, &str); 43] = [
    (Keyword::Var, "var"),
    (Keyword::Varexo, "varexo varexo_det"),
    (Keyword::Parameters, "parameters"),
    (Keyword::PredeterminedVariables, "predetermined_variables"),
    (Keyword::Varobs, "varobs"),
    (Keyword::Model, "model"),
    (Keyword::SteadyStateModel, "steady_state_model"),
    (Keyword::Initval, "initval"),
    (Keyword::Endval, "endval"),
    (Keyword::Histval, "histval"),
    (Keyword::Shocks, "shocks"),
    (Keyword::Mshocks, "mshocks"),
    (Keyword::SigmaE, "sigma_e"),
    (Keyword::LoadParams, "load_params_and_steady_state"),
    (Keyword::ExternalFunction, "external_function"),
    (Keyword::EstimatedParams, "estimated_params estimated_params_init estimated_params_bounds"),
    (Keyword::Verbatim, "verbatim"),
    (Keyword::Steady, "steady"),
    (Keyword::Resid, "resid"),
    (Keyword::Periods, "periods"),
    (Keyword::PerfectForesightSetup, "perfect_foresight_setup"),
    (Keyword::PerfectForesightSolver, "perfect_foresight_solver"),
    (Keyword::Simul, "simul"),
    (Keyword::StochSimul, "stoch_simul"),
    (Keyword::Estimation, "estimation method_of_moments"),
    (Keyword::PlannerObjective, "planner_objective"),
    (Keyword::RamseyModel, "ramsey_model"),
    (Keyword::RamseyPolicy, "ramsey_policy"),
    (Keyword::DiscretionaryPolicy, "discretionary_policy"),
    (Keyword::OsrParams, "osr_params"),
    (Keyword::OsrParamsBounds, "osr_params_bounds"),
    (Keyword::OptimWeights, "optim_weights"),
    (Keyword::Osr, "osr"),
    (
        Keyword::OutputCommand,
        "check model_diagnostics model_info model_local_variable rplot write_latex_dynamic_model \
         write_latex_static_model write_latex_original_model write_latex_steady_state_model \
         write_latex_parameter_table write_latex_definitions write_latex_prior_table \
         print_bytecode_dynamic_model print_bytecode_static_model",
    ),
    (
        Keyword::IgnoredCommand,
        "evaluate_planner_objective identification dynare_sensitivity sensitivity \
         calib_smoother forecast conditional_forecast plot_conditional_forecast shock_decomposition \
         realtime_shock_decomposition plot_shock_decomposition initial_condition_decomposition \
         squeeze_shock_decomposition model_comparison prior_function posterior_function dsample \
         unit_root_vars varexobs dynatype dynasave save_params_and_steady_state bvar_density \
         bvar_forecast set_time",
    ),
    (
        Keyword::IgnoredBlock,
        "observation_trends epilogue \
         conditional_forecast_paths moment_calibration irf_calibration shock_groups init2shocks \
         filter_initial_state matched_moments generate_irfs heteroskedastic_shocks deterministic_trends",
    ),
    (Keyword::Unsupported(UnsupportedFeature::RamseyConstraints), "ramsey_constraints"),
    (Keyword::Unsupported(UnsupportedFeature::OccbinConstraints), "occbin_constraints"),
    (
        Keyword::Unsupported(UnsupportedFeature::OccbinSimulation),
        "occbin_setup occbin_solver extended_path",
    ),
    (
        Keyword::Unsupported(UnsupportedFeature::ValuesFromFile),
        "initval_file histval_file smoother2histval",
    ),
    (Keyword::Unsupported(UnsupportedFeature::Homotopy), "homotopy_setup"),
    (Keyword::Unsupported(UnsupportedFeature::TrendVariables), "trend_var log_trend_var"),
    (
        Keyword::Unsupported(UnsupportedFeature::ModelTransformation),
        "change_type model_remove model_replace var_remove model_options var_model pac_model \
         trend_component_model var_expectation_model markov_switching",
    ),
];

impl Keyword {
    /// The keyword that `name` spells, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        // The parser asks at every statement, so the table is split only once.
        static BY_WORD: LazyLock<Vec<(&str, Keyword)>> = LazyLock::new(|| {
            let each = |&(keyword, words): &(Keyword, &'static str)| {
                words.split(' ').map(move |word| (word, keyword))
            };
            KEYWORDS.iter().flat_map(each).collect()
        });
        BY_WORD
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(name))
            .map(|(_, keyword)| *keyword)
    }

    /// The keyword that `typed` may be a misspelling of.
    pub fn suggestion(typed: &str) -> Option<&'static str> {
        let nearest = nearest_name(typed, KEYWORDS.iter().flat_map(|(_, words)| words.split(' ')))?;
        let is_close = typed.len() <= nearest.len() + 2
            && strsim::osa_distance(nearest, typed) <= 2.min(nearest.len() / 3);
        if is_close { Some(nearest) } else { None }
    }

    /// Whether the statement is part of the model's definition. Dynare reads all such statements
    /// before it runs any command, so they take effect wherever they stand.
    pub fn defines_model(self) -> bool {
        use UnsupportedFeature::{
            ModelTransformation, OccbinConstraints, RamseyConstraints, TrendVariables,
        };
        matches!(
            self,
            Self::Var
                | Self::Varexo
                | Self::Parameters
                | Self::PredeterminedVariables
                | Self::Model
                | Self::SteadyStateModel
                | Self::PlannerObjective
                | Self::RamseyModel
                | Self::ExternalFunction
                | Self::Unsupported(
                    RamseyConstraints | OccbinConstraints | TrendVariables | ModelTransformation
                )
        )
    }

    /// Whether the statement runs a simulation or an estimation.
    pub fn computes_result(self) -> bool {
        matches!(
            self,
            Self::PerfectForesightSolver
                | Self::Simul
                | Self::StochSimul
                | Self::Estimation
                | Self::RamseyPolicy
                | Self::DiscretionaryPolicy
                | Self::Osr
        )
    }

    /// Whether the statement opens a block of values or settings, which runs to `end;`.
    pub fn opens_block(self) -> bool {
        use Keyword::{Endval, EstimatedParams, Histval, IgnoredBlock, Initval, Shocks};
        matches!(self, Initval | Endval | Histval | Shocks | EstimatedParams | IgnoredBlock)
            || matches!(self, Self::Mshocks | Self::OptimWeights | Self::OsrParamsBounds)
            || self == Self::Unsupported(UnsupportedFeature::Homotopy)
    }
}

/// Whether `word` starts a statement, or has a fixed meaning inside a block.
pub(super) fn is_keyword(word: &str) -> bool {
    Keyword::from_name(word).is_some() || matches!(word, "end" | "stderr" | "corr" | "values")
}

pub(super) fn is_function_name(word: &str) -> bool {
    FUNCTION_NAMES.split(' ').any(|name| name.eq_ignore_ascii_case(word))
}
