//! Reads a placeholder: the stand-in for a number in a guide's text, as in `{low rise inflation}`.

use midlun_api::what_if::UNEMPLOYMENT;
use midlun_api::{DIRECT, Result, find};

use super::mistake::{Mistake, Side};
use super::scenario::GuideScenario;

/// A field for which the placeholder has no argument keeps its default.
#[derive(Debug, PartialEq)]
pub(super) struct Placeholder {
    pub(super) quantity: Quantity,
    /// This and `other_scenario` are indices into the guide's scenarios.
    pub(super) scenario: usize,
    pub(super) other_scenario: usize,
    pub(super) variable: String,
    /// The quarter is counted from 1.
    pub(super) quarter: usize,
    /// The name of a part of the variable's split: a channel, or in history a force.
    pub(super) part: String,
}

/// What a placeholder stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    ShockSize,
    ShockDuration,
    /// How long it is until the shock starts.
    ShockDelay,
    /// A number of quarters, said in years and months.
    Duration,
    /// A quarter, said as the scenario's chart says it.
    Date,
    /// The variable's largest move on one side of its baseline.
    Peak(Side),
    PeakTime(Side),
    /// When the variable has first come halfway back from its largest move.
    FadeTime,
    /// The variable's move in one quarter.
    Value(Side),
    /// How far the variable is on one side of its value in the other scenario, in one quarter.
    Difference(Side),
    /// The variable's move in one quarter, which is the same in the other scenario.
    SharedValue,
    /// The variable's move in one quarter, which is none.
    NoMove,
    /// The variable's move in one quarter, divided by the size of the shock.
    Multiplier,
    /// The variable's largest move, as a multiple of that in the other scenario.
    PeakRatio,
    /// A part's share of the variable's largest move.
    ShareOfPeak,
    /// A part's share of all the parts' absolute values, summed over every quarter.
    ShareOfTotal,
    /// A part's value in one quarter.
    PartValue(Side),
    /// A part's value in one quarter, which is further from zero than any other part's.
    LeadingPart,
    /// The end of the uncertainty band that is nearer to the baseline, in one quarter.
    BandNearEnd,
    BandFarEnd,
    /// When the uncertainty band first includes the baseline.
    BandReachesZeroTime,
    /// The variable's level in one quarter of a what-if, or of its baseline.
    Level(Course),
    HighestLevel(Course),
    HighestLevelTime(Course),
    /// The most people by which unemployment is on one side of its baseline.
    People(Side),
    /// The last quarter of the data that a VAR was estimated on.
    EstimatedTo,
}

/// One of the two lines of a chart in levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Course {
    WhatIf,
    Baseline,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Argument {
    Scenario,
    OtherScenario,
    Variable,
    Channel,
    Quarter,
}

/// Each placeholder's name in a file, what it stands for, and the arguments that follow the name.
const FORMS: [(&str, Quantity, &[Argument]); 35] = {
    use Argument::{Channel, OtherScenario, Quarter, Scenario, Variable};
    use Side::{Above, Below};
    [
        ("size", Quantity::ShockSize, &[Scenario]),
        ("length", Quantity::ShockDuration, &[Scenario]),
        ("wait", Quantity::ShockDelay, &[Scenario]),
        ("time", Quantity::Duration, &[Quarter]),
        ("low", Quantity::Peak(Below), &[Scenario, Variable]),
        ("high", Quantity::Peak(Above), &[Scenario, Variable]),
        ("low-time", Quantity::PeakTime(Below), &[Scenario, Variable]),
        ("high-time", Quantity::PeakTime(Above), &[Scenario, Variable]),
        ("fade-time", Quantity::FadeTime, &[Scenario, Variable]),
        ("below", Quantity::Value(Below), &[Scenario, Variable, Quarter]),
        ("above", Quantity::Value(Above), &[Scenario, Variable, Quarter]),
        ("share", Quantity::ShareOfPeak, &[Scenario, Variable, Channel]),
        ("date", Quantity::Date, &[Scenario, Quarter]),
        ("weight", Quantity::ShareOfTotal, &[Scenario, Variable, Channel]),
        ("adds", Quantity::PartValue(Above), &[Scenario, Variable, Channel, Quarter]),
        ("takes", Quantity::PartValue(Below), &[Scenario, Variable, Channel, Quarter]),
        ("least", Quantity::BandNearEnd, &[Scenario, Variable, Quarter]),
        ("most", Quantity::BandFarEnd, &[Scenario, Variable, Quarter]),
        ("doubt-time", Quantity::BandReachesZeroTime, &[Scenario, Variable]),
        ("times", Quantity::PeakRatio, &[Scenario, Variable, OtherScenario]),
        ("higher", Quantity::Difference(Above), &[Scenario, Variable, Quarter, OtherScenario]),
        ("lower", Quantity::Difference(Below), &[Scenario, Variable, Quarter, OtherScenario]),
        ("same", Quantity::SharedValue, &[Scenario, Variable, Quarter, OtherScenario]),
        ("still", Quantity::NoMove, &[Scenario, Variable, Quarter]),
        ("multiplier", Quantity::Multiplier, &[Scenario, Variable, Quarter]),
        ("leads", Quantity::LeadingPart, &[Scenario, Variable, Channel, Quarter]),
        ("level", Quantity::Level(Course::WhatIf), &[Scenario, Variable, Quarter]),
        ("peak", Quantity::HighestLevel(Course::WhatIf), &[Scenario, Variable]),
        ("peak-time", Quantity::HighestLevelTime(Course::WhatIf), &[Scenario, Variable]),
        ("actual", Quantity::Level(Course::Baseline), &[Scenario, Variable, Quarter]),
        ("actual-peak", Quantity::HighestLevel(Course::Baseline), &[Scenario, Variable]),
        ("actual-peak-time", Quantity::HighestLevelTime(Course::Baseline), &[Scenario, Variable]),
        ("jobs-lost", Quantity::People(Above), &[Scenario]),
        ("jobs-gained", Quantity::People(Below), &[Scenario]),
        ("estimated-to", Quantity::EstimatedTo, &[Scenario]),
    ]
};

impl Placeholder {
    /// Reads what stands between the braces, and adds its variable to the queries of `scenarios`.
    pub(super) fn read(text: &str, scenarios: &mut [GuideScenario]) -> Result<Self> {
        let mut given = text.split_whitespace();
        let names = FORMS.map(|(name, ..)| name);
        let (name, quantity, arguments) =
            FORMS[find("blank", given.next().unwrap_or_default(), names)?];
        if given.clone().count() != arguments.len() {
            let arguments: Vec<&str> = arguments.iter().map(|it| it.name()).collect();
            let arguments = arguments.join(" ");
            return Err(Mistake::PlaceholderArguments { name, arguments }.into());
        }
        let (scenario, other_scenario, variable, quarter, part) = Default::default();
        let mut read = Self { quantity, scenario, other_scenario, variable, quarter, part };
        for (argument, typed) in arguments.iter().zip(given) {
            let scenario = &mut scenarios[read.scenario];
            match argument {
                Argument::Scenario => read.scenario = GuideScenario::find(scenarios, typed)?,
                Argument::OtherScenario => {
                    read.other_scenario = GuideScenario::find(scenarios, typed)?;
                    scenarios[read.other_scenario].add_variable(&read.variable, false)?;
                }
                Argument::Variable => {
                    let is_split = arguments.contains(&Argument::Channel);
                    read.variable = scenario.add_variable(typed, is_split)?;
                }
                Argument::Channel => read.part = find_part(scenario, typed)?.to_owned(),
                Argument::Quarter if quantity == Quantity::Duration => {
                    read.quarter = scenario.parse_quarter_count(typed)?;
                }
                Argument::Quarter => read.quarter = scenario.parse_quarter(typed)?,
            }
        }
        if let Quantity::People(_) = quantity {
            read.variable = scenarios[read.scenario].add_variable(UNEMPLOYMENT, false)?;
        }
        Ok(read)
    }
}

impl Quantity {
    /// Whether the quantity can be read off a chart of responses, and so can be a question's key.
    pub(super) fn is_on_chart(self) -> bool {
        matches!(
            self,
            Self::Peak(_)
                | Self::PeakTime(_)
                | Self::Value(_)
                | Self::Difference(_)
                | Self::SharedValue
                | Self::NoMove
                | Self::Multiplier
                | Self::PartValue(_)
                | Self::LeadingPart
        )
    }
}

impl Argument {
    /// What the manual and the error messages call this argument.
    fn name(self) -> &'static str {
        match self {
            Self::Scenario => "SCENARIO",
            Self::OtherScenario => "OTHER-SCENARIO",
            Self::Variable => "VARIABLE",
            Self::Channel => "CHANNEL",
            Self::Quarter => "QUARTER",
        }
    }
}

/// The model's own spelling of the name of a part of a split.
fn find_part<'a>(scenario: &'a GuideScenario, typed: &str) -> Result<&'a str> {
    if let (Some(var), Some(_)) = (&scenario.model_info.var, scenario.history()) {
        let index = find("force", typed, var.forces.iter().map(|force| &*force.name))?;
        return Ok(&var.forces[index].name);
    }
    Ok(if typed == DIRECT { DIRECT } else { &scenario.model_info.channel(typed)?.name })
}
