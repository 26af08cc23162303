//! Warnings about results that solve the equations, but should not be taken at face value.

use std::fmt;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Warning {
    /// The response to a rate that is known to be held has flipped, or grown out of proportion.
    HeldRate {
        variable: String,
        flipped: bool,
    },
    /// The held rate left no exact path, so the result is the linearised model's.
    LinearOnly,
    /// The best policy would be another if the bank could plan for fewer quarters.
    Unsettled,
    /// The rate that keeps a peg would be another if the peg ended sooner.
    PegEnds,
    /// The shock outlasts the bank's plan, which matters to the loss but hardly to the paths.
    ApproximateLoss,
    /// The rate is still on its floor when the solve ends, and the loss grows with the time there.
    StuckAtFloor,
    /// Changed parameters have left a root just outside the unit circle.
    Drifts,
    /// What the model's card says about one of the scenario's shocks.
    ShockCaveat {
        shock: String,
        text: String,
    },
    FarFromBaseline {
        variable: String,
        label: String,
    },
    /// A level that is positive at the baseline has turned negative.
    BelowZero {
        variable: String,
        label: String,
    },
    StartsAfterHorizon {
        shock: String,
        label: String,
    },
    /// With channels off, the full model's innovations give this shock another size.
    SizeNotMet {
        shock: String,
        label: String,
    },
    /// A what-if's rate departs from the baseline by more than the models can be trusted with.
    LargeWhatIf,
    /// A what-if reaches into the years of Iceland's banking crisis and capital controls.
    CrisisYears,
    /// A what-if takes the policy rate below zero.
    NegativeRate,
    /// A what-if's rates are far below the baseline's, and would be near them if they were fractions.
    RatesLookLikeFractions,
    /// The card of a what-if's model does not say that the model suits what-ifs.
    UnsuitedModel {
        model: String,
        label: String,
    },
}

impl Warning {
    pub fn phrase(&self) -> Phrase {
        match self {
            Self::HeldRate { variable, flipped } => {
                let how = if *flipped { "flipped" } else { "amplified" };
                Phrase::new("held-rate").text("variable", variable).text("how", how)
            }
            Self::LinearOnly => Phrase::new("linear-only"),
            Self::Unsettled => Phrase::new("policy-unsettled"),
            Self::PegEnds => Phrase::new("peg-ends"),
            Self::ApproximateLoss => Phrase::new("approximate-loss"),
            Self::StuckAtFloor => Phrase::new("stuck-at-floor"),
            Self::Drifts => Phrase::new("drifts"),
            Self::ShockCaveat { text, .. } => Phrase::new("shock-caveat").card("text", text),
            Self::FarFromBaseline { variable, label } => {
                Phrase::new("far-from-baseline").text("variable", variable).card("label", label)
            }
            Self::BelowZero { label, .. } => Phrase::new("below-zero").card("label", label),
            Self::StartsAfterHorizon { shock, label } => {
                Phrase::new("starts-after-horizon").name("shock", shock, label)
            }
            Self::SizeNotMet { shock, label } => {
                Phrase::new("size-not-met").name("shock", shock, label)
            }
            Self::LargeWhatIf => Phrase::new("what-if-warning.large"),
            Self::CrisisYears => Phrase::new("what-if-warning.crisis"),
            Self::NegativeRate => Phrase::new("what-if-warning.negative"),
            Self::RatesLookLikeFractions => Phrase::new("what-if-warning.fractions"),
            Self::UnsuitedModel { model, label } => {
                Phrase::new("what-if-warning.model").name("model", model, label)
            }
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrase().fmt(out)
    }
}
