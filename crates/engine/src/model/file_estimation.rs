//! Makes the plan of an estimation from a file's own `estimated_params` and `varobs`, as Dynare reads them.
//!
//! The data are in the model's own units, and each observed variable has its steady state as its mean.

use std::collections::BTreeMap;

use midlun_api::estimation::{
    EstimatedParameter, EstimationPlan, FileSample, Method, Observable, Role,
};
use midlun_api::series::{MAX_QUARTERS_IN_TABLE, Quarter, Transformation};
use midlun_api::{Diagnostic, DiagnosticKind, Result, ShockGroup, Span};
use midlun_modfile::{
    Calibration, Estimated, EstimatedItem, EstimationValue, ModFile, NoteKind, SolutionMethod,
};

use super::calibration::calibrate;
use super::definition::ModelDefinition;
use super::file_error::{FileError, ModelMistake};
use super::file_priors::read_prior;

/// The search for the mode takes time that grows with the square of this number.
const MAX_ESTIMATED: usize = 200;
/// The length of a simulated sample, if `nobs` gives none.
const SIMULATED_QUARTERS: usize = 120;

/// What the likelihood of a file's own estimation needs, besides its plan.
#[derive(Clone)]
pub(crate) struct FileEstimation {
    /// The file, with its values as they stand at `estimation`.
    pub(crate) file: ModFile,
    /// The parameters that were assigned from estimated ones. As in Dynare, they keep these values.
    pub(crate) held: BTreeMap<usize, f64>,
    /// Each observable that has an error, with the error's size.
    pub(crate) measurement_errors: Vec<(usize, ErrorSize)>,
    /// The value in the file of each estimated parameter, or else its starting value.
    pub(crate) calibrated_values: Vec<f64>,
}

#[derive(Clone, Copy)]
pub(crate) enum ErrorSize {
    Fixed(f64),
    /// The standard error is the estimated parameter with this index in the plan.
    Estimated(usize),
}

/// Why a file cannot be estimated as it is written.
#[derive(Debug, thiserror::Error)]
pub(super) enum EstimationMistake {
    #[error("`estimated_params` needs `varobs`, which names the variables that the data hold")]
    NoObservables,
    #[error("a file with `{0}` cannot be estimated")]
    Unsupported(String),
    #[error("at most {MAX_ESTIMATED} parameters can be estimated")]
    TooMany,
    #[error("this is estimated already")]
    Repeated,
    #[error("`steady_state_model` sets this parameter, so it cannot be estimated")]
    SetBySteadyState,
    #[error("this variable is not under `varobs`, so it has no error of measurement")]
    NotObserved,
    #[error(
        "{observables} variables are observed, which needs as many shocks or errors of measurement, and the model has {shocks}"
    )]
    TooFewShocks { observables: usize, shocks: usize },
    #[error(
        "the size of this shock is assigned from an estimated parameter, which Dynare would not follow; estimate `stderr {0}` instead"
    )]
    DerivedShockSize(String),
    #[error("the prior `{0}` is not supported")]
    UnknownShape(String),
    #[error("no `{0}` has this mean, this standard deviation and these ends")]
    ImpossiblePrior(String),
    #[error(
        "a line with no prior needs a lower and an upper bound, between which it is taken as uniform"
    )]
    UnboundedWithoutPrior,
    #[error("the prior allows no value between these bounds")]
    EmptyBounds,
}

/// Returns the plan of the estimation that the file of `definition` asks for, or `None` if it
/// estimates nothing.
pub(super) fn read_file_estimation(
    definition: &ModelDefinition,
) -> Option<Result<(EstimationPlan, FileEstimation)>> {
    let first = definition.file.estimation.items.first()?;
    Some(read(definition, &first.span))
}

/// `span` is that of the first estimated item, where a mistake of the whole estimation is placed.
fn read(definition: &ModelDefinition, span: &Span) -> Result<(EstimationPlan, FileEstimation)> {
    let file = definition.file.at_estimation();
    require_supported(&file, span)?;
    let (estimation, values) =
        (&file.estimation, file.estimation_values().map_err(FileError::from)?);
    let mut parameters: Vec<EstimatedParameter> = Vec::new();
    for item in &estimation.items {
        let declared = &file.parameters[item.parameter];
        parameters.push(EstimatedParameter {
            name: declared.name.clone(),
            label: declared.label().to_owned(),
            heading: String::new(),
            prior: read_prior(item, &values).map_err(|it| mistake(&file, &item.span, it))?,
            published: None,
        });
    }
    let base = calibrate(&file, &BTreeMap::new())?;
    let (held, moved) = held_parameters(&file, &base, &parameters)?;
    let measurement_errors = measurement_errors(&file, &values);

    let observed = |&(observable, _): &(usize, ErrorSize)| {
        &file.endogenous[estimation.observed[observable]].name
    };
    let mut shocks = Vec::from_iter(file.exogenous.iter().map(|it| it.name.clone()));
    let mut groups = Vec::new();
    for (at, declared) in
        file.exogenous.iter().enumerate().filter(|(at, _)| moved.standard_errors[*at] > 0.0)
    {
        groups.push(ShockGroup {
            name: declared.name.clone(),
            label: declared.label().to_owned(),
            shocks: vec![at],
        });
    }
    for name in measurement_errors.iter().map(observed) {
        let (name, label) = (format!("EOBS_{name}"), format!("Error in measuring {name}"));
        groups.push(ShockGroup { name: name.clone(), label, shocks: vec![shocks.len()] });
        shocks.push(name);
    }
    if groups.len() < estimation.observed.len() {
        let lack = EstimationMistake::TooFewShocks {
            observables: estimation.observed.len(),
            shocks: groups.len(),
        };
        return Err(mistake(&file, span, lack));
    }

    let (options, observables) = (&estimation.options, observables(&file));
    let quarters = options.first_obs.unwrap_or(1) - 1 + options.nobs.unwrap_or(SIMULATED_QUARTERS);
    let plan = EstimationPlan {
        model: definition.model_info.id.clone(),
        title: definition.model_info.title.clone(),
        first_shock: None,
        from: Quarter::FIRST_UNDATED,
        to: Quarter::FIRST_UNDATED + (quarters.min(MAX_QUARTERS_IN_TABLE) as i32 - 1),
        columns: observables.iter().map(|it| (it.name.clone(), it.label.clone())).collect(),
        observables,
        shocks,
        groups,
        method: Method::Filter,
        weights: BTreeMap::new(),
        changes: BTreeMap::new(),
        file_sample: Some(FileSample {
            first_obs: options.first_obs,
            nobs: options.nobs,
            notes: notes(&file, &held),
        }),
        parameters,
    };
    let calibrated = |(item, parameter): (&EstimatedItem, &EstimatedParameter)| {
        let value = match item.subject {
            Estimated::Parameter(at) => base.parameters[at],
            Estimated::StandardError(at) => Some(base.standard_errors[at]),
            Estimated::Correlation(..) | Estimated::MeasurementError(_) => None,
        };
        value.unwrap_or(parameter.prior.start())
    };
    let calibrated_values = estimation.items.iter().zip(&plan.parameters).map(calibrated).collect();
    Ok((plan, FileEstimation { file, held, measurement_errors, calibrated_values }))
}

fn require_supported(file: &ModFile, span: &Span) -> Result<()> {
    let estimation = &file.estimation;
    let planner = file.planner.as_ref().map(|it| (it.command.clone(), it.span.clone()));
    if let Some((word, span)) = estimation.unsupported.clone().or(planner) {
        return Err(mistake(file, &span, EstimationMistake::Unsupported(word)));
    }
    if estimation.observed.is_empty() {
        return Err(mistake(file, span, EstimationMistake::NoObservables));
    }
    for (at, item) in estimation.items.iter().enumerate() {
        let fault = match item.subject {
            _ if at == MAX_ESTIMATED => EstimationMistake::TooMany,
            subject if estimation.items[..at].iter().any(|it| it.subject == subject) => {
                EstimationMistake::Repeated
            }
            Estimated::Parameter(at) if file.steady_state_sets(at) => {
                EstimationMistake::SetBySteadyState
            }
            Estimated::MeasurementError(at) if !estimation.observed.contains(&at) => {
                EstimationMistake::NotObserved
            }
            _ => continue,
        };
        return Err(mistake(file, &item.span, fault));
    }
    Ok(())
}

/// Returns the parameters that would follow the estimated ones, with their values in `base`, and the
/// values that show this. Fails if a shock's size would follow.
fn held_parameters(
    file: &ModFile,
    base: &Calibration,
    parameters: &[EstimatedParameter],
) -> Result<(BTreeMap<usize, f64>, Calibration)> {
    let items = &file.estimation.items;
    let overrides: BTreeMap<usize, f64> = items
        .iter()
        .zip(parameters)
        .map(|(item, it)| (item.parameter, it.prior.generic_value(item.parameter)))
        .collect();
    let moved = calibrate(file, &overrides)?;
    for (at, declared) in file.exogenous.iter().enumerate() {
        let is_estimated = items.iter().any(|item| item.subject == Estimated::StandardError(at));
        if !is_estimated && moved.standard_errors[at] != base.standard_errors[at] {
            return Err(mistake(
                file,
                &declared.span,
                EstimationMistake::DerivedShockSize(declared.name.clone()),
            ));
        }
    }
    let follows = |at: &usize| {
        !overrides.contains_key(at)
            && !file.steady_state_sets(*at)
            && moved.parameters[*at] != base.parameters[*at]
    };
    let held = (0..file.parameters.len())
        .filter(follows)
        .filter_map(|at| Some((at, base.parameters[at]?)));
    Ok((held.collect(), moved))
}

fn measurement_errors(
    file: &ModFile,
    values: &BTreeMap<EstimationValue, f64>,
) -> Vec<(usize, ErrorSize)> {
    let size = |(observable, &variable): (usize, &usize)| {
        let estimated = file
            .estimation
            .items
            .iter()
            .position(|it| it.subject == Estimated::MeasurementError(variable));
        let fixed =
            values.get(&EstimationValue::MeasurementError(variable)).filter(|size| **size != 0.0);
        Some((
            observable,
            estimated.map(ErrorSize::Estimated).or(fixed.copied().map(ErrorSize::Fixed))?,
        ))
    };
    file.estimation.observed.iter().enumerate().filter_map(size).collect()
}

fn observables(file: &ModFile) -> Vec<Observable> {
    let options = &file.estimation.options;
    let mut steps = Vec::new();
    if options.is_loglinear && !options.has_logged_data {
        steps.push(Transformation::Log);
    }
    if options.prefilter {
        steps.push(Transformation::Demean);
    }
    let observable = |&variable: &usize| {
        let (name, label) = (&file.endogenous[variable].name, file.endogenous[variable].label());
        Observable {
            name: name.clone(),
            label: label.to_owned(),
            formula: if options.is_loglinear { format!("log({name})") } else { name.clone() },
            factors: vec![(name.clone(), false)],
            steps: steps.clone(),
            is_foreign: false,
            role: Role::Shown,
            change_of: None,
            instrument: None,
            is_exponential: false,
            start: None,
            is_gap: false,
            is_in_own_units: true,
        }
    };
    file.estimation.observed.iter().map(observable).collect()
}

/// Every way in which the estimation may differ from Dynare's, in English.
fn notes(file: &ModFile, held: &BTreeMap<usize, f64>) -> Vec<Diagnostic> {
    use NoteKind::{
        SkippedAfterResult, SkippedEstimation, SkippedMeasurementError, ValuesFromEstimatedParams,
    };
    let note = |kind: DiagnosticKind, text: String| {
        Diagnostic::new(kind, Diagnostic::file_mistake(text).into_phrase())
    };
    let placed = |kind: DiagnosticKind, span: &Span, text: &str| {
        note(kind, format!("{}: {text}", file.place(span)))
    };
    let mut read = file.notes(SolutionMethod::FirstOrder);
    read.retain(|it| {
        !matches!(
            it.kind,
            SkippedAfterResult
                | SkippedEstimation
                | SkippedMeasurementError
                | ValuesFromEstimatedParams
        )
    });
    let mut notes =
        Vec::from_iter(read.iter().map(|it| note(DiagnosticKind::General, it.to_string())));

    let estimation = &file.estimation;
    for (option, span) in &estimation.ignored_options {
        let instead = match &**option {
            "lik_init" | "diffuse_filter" | "conditional_likelihood" => {
                "the filter starts from the model's stationary distribution, so the likelihood differs from Dynare's"
            }
            "mode_file" => "the mode is searched for afresh",
            "prior_trunc" => "the priors are not cut short",
            _ => "check that the sample is the one that was meant",
        };
        notes.push(placed(
            DiagnosticKind::Doubt,
            span,
            &format!("the option `{option}` is passed over: {instead}"),
        ));
    }
    if let Some(span) = &estimation.replacing_block {
        let text =
            "as in Dynare 5.3, this block replaces the earlier one; Dynare 6 and 7 would add to it";
        notes.push(placed(DiagnosticKind::Doubt, span, text));
    }
    if let Some(item) = estimation.items.iter().find(|item| item.shape.is_none()) {
        let text = "a line with no prior gets a uniform one between its bounds, so the mode is the maximum of the likelihood";
        notes.push(placed(DiagnosticKind::General, &item.span, text));
    }
    if let Some(&first) = held.keys().next() {
        let names =
            Vec::from_iter(held.keys().map(|&at| format!("`{}`", file.parameters[at].name)))
                .join(", ");
        let text = format!(
            "as in Dynare, a parameter that is assigned from an estimated one keeps its first value: {names}. \
             Write it as a `#` local variable if it should follow"
        );
        notes.push(placed(DiagnosticKind::General, &file.parameters[first].span, &text));
    }
    notes
}

fn mistake(file: &ModFile, span: &Span, mistake: EstimationMistake) -> Diagnostic {
    FileError::new(file, span, ModelMistake::Estimation(mistake)).into()
}
