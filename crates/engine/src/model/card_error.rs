//! The mistakes that a card can have. They are for the card's author, and are only in English.

use midlun_api::{DEFAULT_HORIZON, Diagnostic, MAX_CHANNELS, MAX_QUARTERS};

use super::curve_diagrams::{CURVE_COLOURS, MAX_PANELS};

/// A mistake in a card, other than a misspelt name. The code that finds it adds its place.
#[derive(Debug, thiserror::Error)]
pub(super) enum CardError {
    // Files.
    #[error("it names no `file`")]
    NoFile,
    #[error("a card with a `var` has no `file`")]
    FileAndVar,
    #[error("the folder of `{model}` has no file called `{file}`")]
    MissingFile { model: String, file: String },
    #[error("no other file is at hand")]
    NoOtherFile,

    // Shocks and their groups.
    #[error("a shock needs a lever, a finite size and a slider above 0")]
    IncompleteShock,
    #[error("a shock lasts 1 to {MAX_QUARTERS} quarters")]
    ShockLength,
    #[error("the name `{0}` is taken")]
    NameTaken(String),
    #[error("this shock is in a group already")]
    ShockInTwoGroups,

    // Sliders.
    #[error("`{0}` does not enter this equation")]
    ParameterNotInEquation(String),
    #[error("a slider needs a parameter that has a value, and can be set")]
    ParameterNotSettable,
    #[error("this parameter has a slider already")]
    DuplicateSlider,
    #[error(
        "the range must rise, hold the model's value of {value}, and have room for a step above 0"
    )]
    SliderRange { value: f64 },
    #[error("the limits must rise from a finite number, and hold the model's own value")]
    LimitsRange,
    #[error("a map needs two different parameters")]
    MapAxesEqual,

    // Channels and links.
    #[error("a channel's name is made of letters, digits, `-` and `_`")]
    ChannelName,
    #[error("a model has at most {MAX_CHANNELS} channels, in colours 1 to {MAX_CHANNELS}")]
    TooManyChannels,
    #[error("colour {colour} belongs to `{owner}` already")]
    ColourTaken { colour: usize, owner: String },
    #[error("this link belongs to `{owner}` already, and can have only one channel")]
    LinkTaken { owner: String },
    #[error("write a link as `EQUATION <- VARIABLE`")]
    MalformedLink,
    #[error("`{variable}` does not appear in equation `{equation}`")]
    VariableNotInEquation { variable: String, equation: String },
    #[error("the equations run from #1 to #{count}")]
    EquationNumber { count: usize },
    #[error("no equation reads like this; give the equation a `name` tag, and use that")]
    EquationText,
    #[error("more than one equation has the tag `{0}`")]
    AmbiguousTag(String),

    // The diagram.
    #[error("a diagram needs a route")]
    NoRoute,
    #[error("a route needs splits that serve `inflation` and `output`")]
    RouteWithoutSplits,
    #[error("two boxes have this name")]
    DuplicateBox,
    #[error("this shock has a route already")]
    DuplicateRoute,
    #[error(
        "a box stands at a stage from 1 to {stages}, and its two lanes rise from 0 to {lanes} at most"
    )]
    BoxPosition { stages: usize, lanes: f64 },
    #[error("a box needs a `variable`, or a `channel` with a `gauge`")]
    BoxWithoutVariable,
    #[error("an arrow joins two different boxes")]
    ArrowToItself,
    #[error("this channel has no links in the split of `{0}`")]
    ChannelNotInSplit(String),
    #[error("`longest` runs from the shock's own length to {MAX_QUARTERS}")]
    RouteLength,
    #[error("a route's first step is one box")]
    RouteStart,
    #[error("a route has at most {steps} steps, each of 1 to {boxes} boxes")]
    RouteSize { steps: usize, boxes: usize },
    #[error("this box is on the route already")]
    BoxRepeatedOnRoute,
    #[error("this box would lie on `{0}`")]
    BoxesOverlap(String),

    // Published tables, and curves.
    #[error("`within` is a number, and not negative")]
    TableTolerance,
    #[error("each row of this table needs {0} finite figures")]
    TableRowWidth(usize),
    #[error("curves need `unemployment` and `inflation`")]
    IncompleteCurves,
    #[error("a curve is traced over 1 to {DEFAULT_HORIZON} quarters")]
    TracedQuarters,
    #[error("a diagram has 1 to {MAX_PANELS} panels, each of 1 to {} curves", CURVE_COLOURS.len())]
    CurveDiagramSize,
    #[error("a curve has one of `slope`, `best_response_to`, and `traced_by` with `quarters`")]
    CurveSlope,
    #[error(
        "`zero_bound` is how far the rate may fall from its baseline, so it must be zero or below"
    )]
    ZeroBound,
    #[error("a curve's colour is a number from 1 to {MAX_CHANNELS}")]
    CurveColour,
    #[error("a best response needs a `loss` in its panel")]
    BestResponseWithoutLoss,
}

impl From<CardError> for Diagnostic {
    fn from(error: CardError) -> Self {
        Self::file_mistake(error)
    }
}
