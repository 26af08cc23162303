### Everything that the page says, in English. docs/words.md explains how to add a language.
### Translate only the text: ids, $names, the [keys] that start a line and the (marks) stay as they are.
### Keep each sentence on one line: Fluent keeps line breaks. Some spaces are no-break spaces.

## Numbers and units

decimal-mark = .
unit =
    { $unit ->
       *[percent] per cent
        [points] percentage points
        [percent-of-gdp] per cent of GDP
        [percent-of-annual-gdp] per cent of a year’s GDP
        [standard-deviations] standard deviations
        [own] the model’s own units
    }
amount =
    { $unit ->
       *[percent] { $amount }%
        [own] { $amount }
        [percent-of-gdp] { $amount }% of GDP
        [percent-of-annual-gdp] { $amount }% of GDP
        [points]
            { $amount } { $amount ->
                [one] point
               *[other] points
            }
        [standard-deviations]
            { $amount } { $amount ->
                [one] standard deviation
               *[other] standard deviations
            }
    }

## A scenario, as a headline

no-shock = No shock
# $direction is up or down.
headline-held =
    { $shock } { $direction } { $amount } for { $quarters ->
        [one] one quarter
       *[other] { $quarters } quarters
    }
headline-impact =
    { $shock } { $direction } { $amount } at once, from { $quarters ->
        [one] a one-quarter shock
       *[other] a shock lasting { $quarters } quarters
    }
headline-later = { $shock }, starting in quarter { $start }
headline-announced = { $shock }, starting in quarter { $start } and announced in advance
headline-surprise = { $shock }, each quarter a surprise
headline-off =
    { $shocks }, with { $count ->
        [one] one channel
       *[other] { $count } channels
    } off ({ $channels })
about-residual = A move that the model’s equation does not explain. One standard deviation is a move of the usual size.
direct-part = Direct
    .about = What the change would do by itself, if none of the channels carried it any further.

## Warnings. Text between backquotes is shown in quotation marks.

# $variable is output or inflation.
held-rate =
    Treat this result with care. When everyone knows the policy rate’s course this far ahead, the model overreacts: here { $variable } moves { $how ->
        [flipped] the wrong way
       *[amplified] far more than usual
    }. The `surprise` timing avoids this.
linear-only = The overreaction is so strong that no path fits the model exactly. What is shown is a straight-line approximation.
drifts = Strictly, the model has no stable solution with these parameters. Something in it drifts away, but by less than 2% a year, so the next few years are hardly affected.
far-from-baseline = Here { $variable } moves far beyond anything that the model was built to describe.
below-zero = Here `{ $label }` falls below zero, which the model was not built for.
starts-after-horizon = The `{ $shock }` shock starts after the last quarter shown.
size-not-met = With these channels off, the `{ $shock }` shock does not have its stated size. It is given only the push that it needs in the full model.

## Errors. The page gives each a capital and a full stop.

# $kind is model, shock, variable, channel, parameter, timing, view, setting, explainer, scenario or blank.
unknown-name = there is no { $kind } called `{ $typed }`
nearest-name = { $unknown }; did you mean `{ $name }`?
unknown-channel = { $nearest } The channels are { $names }
missing-number = a number is missing
not-a-number = `{ $typed }` is not a number
out-of-range = { $what } must be a whole number from { $low } to { $high }, not `{ $given }`
the-horizon = the horizon
the-solve-horizon = for this scenario, the solve horizon
the-seed = the seed
the-sample = the number of quarters
the-fan = with a fan, the number of quarters
the-draws = the number of draws
the-start = a shock's start
the-length = a shock's length
the-step = the step
the-typed-number = this
# A fault in a model or its card is described in English.
fault-in-file = { $fault }
fault-at = { $place }: { $cause }{ $quote }
# $fault is the reader of JSON's own English, and $name the field that it is about.
scenario-file =
    .short = the file ends before the scenario does
    .unknown = { $fault }
    .missing = { $fault }
    .misplaced = { $fault }
    .unreadable = { $fault }
newer-version = this scenario is from a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
newer-explainer = this explainer is for a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
other-version = this Midlun reads version { $version }, not version `{ $given }`
too-many-shocks = a scenario can have at most { $limit } shocks
too-many-sizes = this scenario has { $needed } sizes to meet, counting them again each time news arrives, and the limit is { $limit }; use fewer or shorter shocks
ends-too-late = `{ $shock }` would last until quarter { $last }, and a shock must end by quarter { $limit }
two-values = `{ $name }` is given two different values
computed-parameter = `{ $name }` cannot be set: the model computes it so that the baseline holds
undefined-at-baseline = `{ $name }` is not a number at the baseline
too-large = this shock is too large for the model: no path for the economy fits all its equations. Try a smaller or shorter one
too-large-held = { too-large }, or the `surprise` timing: when everyone knows in advance that the policy rate will be held, the response can grow without bound
singular = the model cannot be solved: the equations do not determine a path for every variable
uncontrollable = the model has no way to deliver all these sizes at once; try fewer or shorter shocks
explosive = the model has no stable solution: any disturbance grows without end
indeterminate = the model has no single solution: many paths fit its equations, and nothing chooses between them
too-many-states = the model is too large to be solved to first order: it may have { $limit } variables, and { $limit } leads and lags in all
ill-conditioned = the model cannot be solved accurately: its roots lie too close together, or its coefficients differ too much in size
# $unstable counts the roots outside the unit circle, and $needed the forward-looking variables.
root-count =
    it has { $unstable } unstable { $unstable ->
        [one] root
       *[other] roots
    } for { $needed } forward-looking { $needed ->
        [one] variable
       *[other] variables
    }
verdict-one = the model has one stable solution: { root-count }. Each unstable root rules out the paths that would explode, which leaves just one for people to expect
verdict-many = the model has many stable solutions (indeterminacy): { root-count }, and needs as many of each. With too few roots, nothing ties expectations down: whatever people come to expect can fulfil itself, so no single response can be drawn. The usual cause is a policy rule that raises the interest rate by less than inflation rises
verdict-none = the model has no stable solution: { root-count }, and needs as many of each. With too many roots, no choice of expectations can stop a disturbance from growing without end. The usual cause is a debt, a shock or a policy rule that feeds on itself
verdict-rank = the model has no stable solution, because the rank condition fails: { root-count }, which is the right count, but an unstable root belongs to something that the past has already fixed. The forward-looking variables cannot hold it back, so it grows without end
verdict-timing = { $verdict }. Hint: { $names } has a lead and no lag. If it is a stock, decided a period before it is used, date it when it is decided, or list it under `predetermined_variables`
lacks-shock =
    `{ $model }` has no `{ $shock }` shock: { $why }. { $count ->
        [one] The model that has one is
       *[other] The models that have one are
    } { $others }
    .explained = { $why }
    .unexplained = only a card.toml beside it, whose `file` names it, can define one
no-random-shocks = `{ $model }` has no random shocks: its `shocks` block gives none a standard error
left-out =
    { $count ->
        [one] { $names } is left out
       *[other] { $names } are left out
    }: { $why }
    .unit-root = a variable with a unit root never forgets some shocks, so it wanders without limit and has no variance in the long run
    .still = there is no variance to share where no shock has any effect
no-fit = the card of `{ $model }` has no `fit`, so it has nothing to estimate by least squares
with-channels-off = with { $channels } switched off, { $cause }
with-parameters = { $cause }. A changed parameter may be the cause: { $changes }
no-channels = { $model } has no channels
var-channels = `{ $model }` cannot be split by channel: a VAR finds how the series have moved together, and not the routes by which one moves another
var-announced = `{ $model }` cannot answer an announced shock: a VAR knows only what has followed surprises, and nobody in it looks ahead
var-others = { $why }. These models can: { $others }
no-curves = `{ $model }` has no demand and supply curves to draw; `moses` has
    .still = with these settings a curve has no direction, because its shock moves neither inflation nor unemployment
no-story = no history comes with `{ $model }`
unfit-channels = { $none }, because those that it inherits do not fit it: { $why }
no-switch = `{ $channel }` cannot be switched off: the model’s card gives it no switch
with-links-cut = with the card’s links cut, { $cause }
unserved-split = `{ $variable }` cannot be split by channel: the model has no split that is sound for it, so its parts could grow apart and cancel
unsound-split = `{ $variable }` cannot be split by channel: with the links cut it does not settle by itself, so its parts would keep growing
lingering-split = `{ $variable }` cannot be split by channel in this scenario: its parts do not die out, so they would depend on how far ahead the model is solved
many-dates = news arrives in { $dates } different quarters, and one Dynare simulation has only one date of news; announce the shocks, or start them together and without `surprise`
local-link = a link that is switched off runs through a local variable, which other equations may share; write it out in the equation to export it
link-too-long = it is longer than { $limit } characters
link-no-page = there is no page at `{ $route }`
link-no-model = it names no model
link-no-shock = `{ $key }` comes before any shock
link-two-pinned = it pins more than one scenario
rival-left-out = { $model } is left out: { $cause }
in-pinned = in the pinned scenario, { $cause }
stopped = you stopped the calculation
damaged-link = This link is damaged, so the Lab has opened its usual example. The trouble: { $cause }
beyond-explain = it asks for more than this page can show
solver-broken = the solver could not run in this browser; reloading the page may help
solver-mismatched = the page and its solver are of different versions; reload it
file-missing = the file `{ $file }` could not be read
file-too-large = the file `{ $file }` is larger than the limit of { $limit } MB
guide-broken = the guide `{ $name }` cannot be shown, because its file has a mistake
words-missing = the file `{ $file }` could not be fetched, so the page is in English
words-mistake = the file `{ $file }` has a mistake at line { $line }: { $cause }
    .unreadable = a message is written as its id, an equals sign and its text, with any braces in pairs
    .unknown = the English that comes with the site has no `{ $name }`
    .garbled = some letters are garbled, so save the file as UTF-8
edit-refused = That change was not made: { $cause }

## Charts. The Lab counts in quarters, and Explain in months and years.

time-quarter = { $quarter }
time-months =
    { $months } { $months ->
        [one] month
       *[other] months
    }
time-years =
    { $years } { $years ->
        [one] year
       *[other] years
    }
time-years-months = { time-years } and { time-months }
time-axis =
    .quarters = Quarter
    .years = Years
readout =
    .quarters = Quarter { $time }: { $value }
    .years = After { $time }: { $value }
    .dates = { $time }: { $value }
readout-lowest =
    .quarters = Lowest in quarter { $time }
    .years = Lowest after { $time }
    .dates = Lowest in { $time }
readout-highest =
    .quarters = Highest in quarter { $time }
    .years = Highest after { $time }
    .dates = Highest in { $time }
readout-flat = No change
readout-pinned = { $own }, pinned { $value }
chart-label = { $value }
    .pinned = Pinned { $value }
sheet-standfirst = Difference from what would have happened otherwise
sheet-about = About these numbers
sheet-changed = Changed: { $change }.
sheet-credit = Computed by Midlun, an independent implementation of { $model }. { $source }

## The page's frame

site-title = Midlun: how a shock travels through the economy
site-name = Midlun
site-tagline = How a shock travels through a small open economy
site-pages = Pages
site-colophon = Midlun is an independent implementation of published models. No central bank endorses it, and its results are not official forecasts. Everything is worked out on your device, and nothing is sent from it.
site-offline = Save it as one file, to use with no network
page-explain = Explain
page-guides = Guides
page-lab = Lab
page-data = Data
page-models = Models
loading = Loading the model…
dismiss = Dismiss
start-again = Start again
out-of-date = [The charts are out of date:](strong) they show the last scenario that was solved.
model-credit = Model: { $source }.
model-more = About { $model }
chart-description = { $label }, chart. The arrow keys read out each quarter.
table-caption = { $label }: difference from the baseline, in { $unit }
table-time =
    .quarters = Quarter
    .years = Time since the change
    .dates = Quarter
table-pinned = Pinned
parts-key = { $label }, by channel
parts-time =
    .quarters = In quarter { $time }
    .years = After { $time }
    .dates = In { $time }

## Sharing, embedding and presenting

share = Share
    .title = Share this page
    .close = Close
share-link = Link
    .copy = Copy the link
    .local = This link leads to a file on this computer, so it will not work on another.
share-copied = Copied.
    .failed = The browser would not copy it. It is selected, so you can copy it yourself.
share-download = Download
    .which = Charts to download
    .all = All the charts
    .svg = Picture (SVG)
    .png = Picture (PNG)
    .csv = Numbers (CSV)
    .json = Scenario (JSON)
    .print = Print
    .none = There is no finished chart to download yet.
    .done = Saved as { $file }.
    .failed = The browser could not make that file. Try fewer charts.
share-embed = Put it on your own page
    .which = What to embed
    .page = This whole screen
    .guide = This guide
    .diagram = The diagram
    .charts = Charts alone
    .code = HTML to paste
    .copy = Copy the HTML
share-open = Open a scenario file
    .choose = Choose a file
    .refused = That file was not opened: { $cause }
embed-no-chart = this link leads to no chart
embed-colophon = These are a model’s results, not a forecast.
embed-open = Open in { site-name }
present = Present
    .leave = Stop presenting
    .explain = ← → move the clock. ↑ ↓ change the size.
    .guides = ← → go through the steps. ↑ ↓ change the size.
    .lab = ← → change the length. ↑ ↓ change the size.

## The Guides screen. The explainers' own words are in their files.

guides = Guides
    .about = Each takes one question in a few short steps, and asks you to guess before it answers. Every number is worked out by a model as you read.
    .all = All guides
    .none = This site has no guides.
    .damaged = This link could not be opened, so here are all the guides. The trouble: { $cause }
    .left-out = A guide is left out, because its file has a mistake.
guide-count =
    { $count } { $count ->
        [one] step
       *[other] steps
    }
guide-step = Step { $step } of { $count }
    .list = Steps
    .back = Back
    .next = Next
    .following = Next guide
guide-history = Zero is the average of all these years.
guide-size = Size of the change
guess = Draw your guess here
    .keys = Or set your guess with sliders
    .year = After { $time }
    .reveal = Show the answer
guess-line = Your guess
    .answer = The model
guess-verdict = Your line goes furthest after { $time }, to { $amount } { story-side } where it would have been.

## The Lab

lab-results = Results
lab-estimates = Estimates
    .published = The paper’s parameters
    .shipped = Re-estimated, with bands
    .own = Your estimates, with bands
lab-model = Model
    .region = Choice of model
lab-reset = Reset { $name }
lab-shocks = Shocks
lab-add-shock = Add a shock
    .residuals = In one equation
lab-remove-shock = Remove the shock: { $label }
lab-size = Size
lab-length = Length
lab-start = Start
    .unit = quarter
    .summary = From quarter { $start }, { $timing }
lab-typed = { $label }, typed
# What follows the box in which an amount is typed.
lab-unit =
    { $unit ->
       *[percent] %
        [percent-of-gdp] % of GDP
        [percent-of-annual-gdp] % of GDP
        [points]
            { $amount ->
                [one] point
               *[other] points
            }
        [standard-deviations]
            { $amount ->
                [one] standard deviation
               *[other] standard deviations
            }
        [quarters]
            { $amount ->
                [one] quarter
               *[other] quarters
            }
    }
lab-timing = Timing
timing-known = Known once it starts
    .about = Nobody sees it coming, but then all know its course.
timing-announced = Announced
    .about = Everyone knows from quarter 1.
timing-surprise = A surprise each quarter
    .about = People keep expecting it to end.
lab-channels = Channels
    .about = Switching one off asks how the economy would behave without it. That is another question from how much goes through it, which the bars show.
    .fixed = { $channel } has no switch: this model cannot be solved without it.
lab-bars = Bars by channel
lab-pin = Pin to compare
lab-unpin = Unpin
lab-now = Now:
lab-pinned = Pinned:
lab-add-chart = Add a chart
    .main = Main variables
    .endogenous = Everything that the model explains
    .exogenous = What the model takes as given
lab-remove-chart = Remove the chart: { $label }
lab-horizon = Time shown
    .quarters =
        { $quarters } { $quarters ->
            [one] quarter
           *[other] quarters
        }
lab-surprise = Make each quarter a surprise
lab-solving = Solving
lab-stop = Stop
lab-fold = Hide
lab-views = What to show
lab-redraw = Draw again

## The Lab's views

view-responses = Responses
    .standfirst = Each chart shows the difference that this makes: zero is what would have happened anyway.
view-compare = Compare
    .standfirst = The same shock in several models. Changed parameters and switches apply to { $model } alone.
view-curves = Demand and supply
    .standfirst = Inflation and unemployment are where two curves cross. A shock shifts the curves, and the economy follows their crossing.
curves = Inflation against unemployment
    .demand = Demand
    .supply = Supply
    .unit = Percentage points, with the curves of quarter { $quarter }
    .readout = { $time }: inflation { $up } and unemployment { $across } points
    .about = Along the supply curve, more unemployment means slower rises in wages and prices. Along the demand curve, more inflation brings higher interest rates, which cost jobs. The dashed lines are the curves before the shock. The path has a dot for each year.
    .method = This is Figure 2 of the paper, computed from the model. Each curve runs the way that a steady shock of the other kind has moved the economy after { $quarters } quarters. For each point of unemployment, inflation moves { $demand } along the demand curve and { $supply } along the supply curve.
view-moments = Moments
    .headline = How much the economy swings in { $model }, and for how long
    .standfirst = The model is hit every quarter by all its random shocks. These figures are worked out exactly from its solution.
view-variance = Variance
    .headline = Which shocks drive the economy in { $model }
    .standfirst = Each bar shares out the uncertainty in a forecast, in per cent, by how far ahead the forecast looks.
view-simulation = Simulation
    .headline = Twenty random years in { $model }
    .standfirst = Every shock is drawn afresh each quarter. The draws stay the same while you move a parameter.
compare-models = Models to compare
compare-peaks = The largest move, and when it comes
compare-when = in quarter { $quarter }
    .open = still growing in quarter { $quarter }
compare-absent = Not in this model
compare-remark = { $model }: { $remark }
table-variable = Variable
table-horizon = Looking ahead
moments-sd = Typical swing
    .about = Standard deviation
moments-autocorrelation = Persistence
    .about = Correlation with the quarter before
variance-horizon =
    { $quarters } { $quarters ->
        [one] quarter
       *[other] quarters
    }
    .long = Long run
    .none = No variance to share
variance-unit = per cent of the variance
variance-key = Groups of shocks

## Parameters

lab-parameters = Parameters
dials-none = This model’s card gives no parameter a slider.
dials-reset = Reset all
dial-reset = Reset to { $value }
    .label = Reset { $label }
dial-equation = in equation { $number }
    .unnumbered = in its equation
map = Where the rule gives one stable solution
    .description = A map of { $across } against { $up }. The sliders above move the point on it.
    .one = One solution
    .many = Many
    .none = None

## The Models screen

models-list = Models
models-open = Try it in the Lab
    .curves = See its demand and supply curves
models-purpose = What it is for
models-source = Source: { $source }.
models-shocks = Shocks that you can give it: { $shocks }.
models-published = The paper’s figures, beside Midlun’s
    .about = Midlun’s are computed on your device as this page opens. The paper’s never enter a result.
    .none = The paper gives no figures for this version.
    .waiting = Computing…
models-tally =
    { $differ ->
        [0] All { $count } agree.
       *[other] Of { $count } figures, { $agree } agree. The rest are marked.
    }
models-findings = Responses to each shock at its usual size
    .shock = Shock
    .section = section { $section }
    .value = { $value } in quarter { $quarter }
    .spell = until quarter { $quarter }
    .ratio = { $value } times, in quarter { $quarter }
models-paper = Paper
models-ours = Midlun
models-parameter = Parameter
models-origin = Of its coefficients, { $printed } are printed in the paper, { $estimated } are estimated here, and { $assumed } are assumed. The equations call them a, b and c, unless the paper has names for them.
    .printed = printed
    .estimated = estimated
    .assumed = assumed
models-differs = Differs
# $within is the largest gap that counts as agreeing.
models-table =
    .sd = { $title }: standard deviations, in per cent a quarter
    .autocorrelation = { $title }: autocorrelations
    .shares = { $title }: shares of the variance, in per cent
    .share = { $title }: the foreign share of a forecast’s error, in per cent
    .means = { $title }: posterior means
models-within =
    .sd = A figure agrees if it is within { $within }% of the paper’s.
    .autocorrelation = A figure agrees if it is within { $within } of the paper’s.
    .shares = Midlun’s figure stands above the paper’s, and agrees if it is within { $within } points.
    .share = A figure agrees if it is within { $within } points of the paper’s.
    .means = A figure agrees if it is within { $within } of the paper’s standard deviations.
models-departures = Where it departs from the print
models-equations = The equations
    .about = They are typeset from the file that Midlun solves, with the paper’s numbers. A date after t stands for what people expect at t.
models-where = where
models-symbols = The symbols
    .variables = What the model explains
    .exogenous = What it takes as given
    .parameters = Parameters

## Explain. In its sentences, [text](NAME) opens the meaning of term-NAME in the glossary,
## and [text](strong) is bold.

# What to replace in Explain, for the model of another country.
spelling-moses = króna: krona; krónur: kronor; Icelandic: Swedish; Iceland’s: Sweden’s
explain-choices = What changes
explain-direction = Direction
explain-size = Size
explain-length = Length
explain-by = by
explain-damaged = This link could not be opened here, so this is the usual question. The trouble: { $cause }
explain-try-lab = Try it in the Lab
explain-open-lab = Open this in the Lab
explain-story = What happens
explain-bars = How much came through each channel
    .about = The line is the whole effect. The bars split it by [channel](channel): those above zero push it up, and those below push it down.
explain-others = Elsewhere in the economy
    .about = Zero is [what would have happened anyway](baseline).
explain-method = These are the results of a [model](model), not a forecast.
explain-glossary = The words on this page

# One for each shock that has a route. $direction is up or down.
ask-monetary =
    What happens when the [central bank](central_bank) { $direction ->
       *[up] raises
        [down] cuts
    } its [interest rate](policy_rate)?
    .choice = Interest rate
    .size = [{ $size }](points)
    .up = Raise
    .down = Cut
ask-fiscal =
    What happens when the [government spends](government_spending) { $direction ->
       *[up] more
        [down] less
    }?
    .choice = Government spending
    .size = [{ $size }](gdp)
    .up = Raise
    .down = Cut
ask-exchange-rate =
    What happens when [the króna](exchange_rate) { $direction ->
       *[up] rises
        [down] falls
    } against other currencies?
    .choice = The króna
    .up = Rise
    .down = Fall
    .size = { $size } at first
    .for = under [pressure](pressure) for
ask-productivity =
    What happens when workers become { $direction ->
       *[up] more
        [down] less
    } [productive](productivity)?
    .choice = Productivity
    .up = Rise
    .down = Fall
# For any other shock, whose name is $label.
ask =
    { $label }: what happens when it goes { $direction ->
       *[up] up
        [down] down
    }?
    .up = Up
    .down = Down
    .size = { $size }
    .for = for

diagram = How the change travels
    .start = Starts here
    .start-short = Start
    .value =
        { $unit ->
           *[percent] [{ $sign }{ $amount }%](strong)
            [points] [{ $sign }{ $amount }](strong) points
            [percent-of-gdp] [{ $sign }{ $amount }%](strong) of GDP
            [percent-of-annual-gdp] [{ $sign }{ $amount }%](strong) of GDP
        }
    .now = How things stand [{ $time } later](strong)
    .before = How things stand [before the change](strong)
    .feedback = The bank reacts to inflation and output
    .hint = Follow the numbers from the start. Each box shows how far something is from [where it would have been](baseline), and a thicker arrow carries more of the effect. Choose a coloured box to follow its [channel](channel).
# What a channel's box shows, by the name of its variable.
gauge-RLV = Its box shows the interest rate on long-term loans, less inflation.
gauge-real_wealth = Its box shows what homes and savings, less debts, would buy, so lower prices lift it.
gauge-exchange_rate = Its box shows the króna’s value in other currencies.
gauge-inflation_ahead = Its box shows the inflation expected two years ahead, so it turns before inflation does.
gauge-real_rate = Its box shows the interest rate, less inflation.
gauge-unit_costs = Its box shows what it costs firms to produce more, next to the prices they charge.
gauge-credit = Its box shows what households owe, adjusted for prices.
gauge-INFE = Its box shows the inflation that people expect.
player-play = Play
player-pause = Pause
player-time = Time
player-before = Before the change
player-later = { $time } later

## The sentences. $direction is up or down. $end is open if the move is still growing when the charts end.

subject-inflation = [Inflation](inflation)
    .within = [inflation](inflation)
subject-output = [Output](output)
    .within = [output](output)
story-amount =
    { $unit ->
       *[percent] [{ $amount }%](strong)
        [points] [{ $amount }](strong) [points](points)
    }
story-less = less than { $amount }
story-side =
    { $direction ->
       *[up] above
        [down] below
    }
story-extreme =
    { $end ->
       *[closed]
            { $direction ->
               *[up] highest
                [down] lowest
            }
        [open]
            { $direction ->
               *[up] still rising
                [down] still falling
            }
    }
story-nothing = Nothing is changed, so everything stays [where it would have been](baseline). Move the slider to see what happens.
story-peak = { $subject } is { story-extreme } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-leader =
    { $share ->
        [all] Almost all
       *[most] Most
        [largest] The largest part
    } of that comes from { $cause }.
story-helper = The next largest part comes from { $cause }.
story-opponent = It is partly offset by { $cause }.
story-balance = Much of that cancels out. Within five years, the furthest it gets from where it would have been is { $amount } { story-side }, after [{ $time }](strong).
story-struggle = { $subject } is pulled both ways. After { $time }, it is pushed up { $lift } by { $lifter } and down { $drag } by { $dragger }.
story-onward-exchange_rate = [The króna](exchange_rate) goes further than its first move. It is { $direction ->
       *[up] strongest
        [down] weakest
    } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-reaction = The [central bank](central_bank) reacts. Its [interest rate](policy_rate) is { story-extreme } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-return = Once its move is over, the [central bank](central_bank) goes back to its [usual rule](rule).
story-reversal = { story-return } After [{ $time }](strong), its rate is { story-side } where it would have been.
effect = After { $time }, it { $first } and { $second }.
effect-on =
    { $direction ->
        [up] raises { $noun } by { $amount }
        [down] lowers { $noun } by { $amount }
       *[none] barely moves { $noun }
    }

## What a part is due to. $way says how the channel's own variable has moved: up, down or mixed.
## An attribute says how it acts on inflation or on output, or how it does so beside another channel.

cause = { $noun }
    .explained = { $noun }, { $how }
    .earlier = { $noun } earlier on
cause-interest-rate =
    { $way ->
        [up] higher borrowing costs
        [down] lower borrowing costs
       *[mixed] changes in borrowing costs
    }
    .output =
        { $way ->
           *[up] which make households and firms put off spending
            [down] which encourage households and firms to spend
        }
cause-asset-price =
    { $way ->
        [up] higher household wealth
        [down] lower household wealth
       *[mixed] changes in household wealth
    }
cause-exchange-rate =
    { $way ->
        [up] a stronger króna
        [down] a weaker króna
       *[mixed] swings in the króna
    }
    .inflation =
        { $way ->
           *[up] which makes imports cheaper and cools the economy
            [down] which makes imports dearer and heats up the economy
        }
    .inflation-beside-domestic-costs =
        { $way ->
           *[up] which makes imports cheaper
            [down] which makes imports dearer
        }
    .output =
        { $way ->
           *[up] which makes Icelandic goods harder to sell
            [down] which makes Icelandic goods easier to sell
        }
# For when a channel's gauge points against its effect, and its second gauge does not.
cause-exchange-rate-relative_prices =
    { $way ->
       *[up] Icelandic goods being dearer next to foreign ones
        [down] Icelandic goods being cheaper next to foreign ones
    }
cause-domestic-costs =
    { $way ->
        [up] higher costs at home
        [down] lower costs at home
       *[mixed] changes in costs at home
    }
    .inflation =
        { $way ->
           *[up] which firms pass on in their prices
            [down] which let firms hold their prices down
        }
cause-credit =
    { $way ->
        [up] households borrowing more
        [down] households borrowing less
       *[mixed] changes in household borrowing
    }
cause-expectations =
    { $way ->
        [up] higher expected inflation
        [down] lower expected inflation
       *[mixed] changes in expected inflation
    }
# For the direct part, $way is the direction of the shock.
cause-direct-fiscal =
    { $way ->
       *[up] the extra spending itself
        [down] the cut in spending itself
    }
cause-direct-productivity =
    { $way ->
       *[up] the gain in productivity itself
        [down] the loss of productivity itself
    }
    .output =
        { $way ->
           *[up] which lifts wages and so spending
            [down] which lowers wages and so spending
        }

## The glossary. A box in the diagram, or a chart, takes its title from the term with its name.

term-baseline = Where it would have been
    .meaning = The path the economy would have followed without this change, which every number here is measured from.
term-central_bank = Central bank
    .meaning = The public body that sets the main interest rate, with the aim of keeping inflation low and steady.
term-channel = Channel
    .meaning = One of the ways in which a change spreads through the economy, such as through the cost of loans or the value of the króna.
term-exchange_rate = The króna
    .meaning = Iceland’s currency, which is stronger when it buys more euros or dollars.
term-gdp = GDP
    .meaning = Gross domestic product, which is the value of everything that the country produces.
term-government_spending = Government spending
    .meaning = What the state pays for services such as schools and hospitals, measured here against everything that the country produces (GDP).
term-house_prices = House prices
    .meaning = What homes sell for, in krónur.
term-import_prices = Import prices
    .meaning = What goods and services from abroad cost in krónur.
term-inflation = Inflation
    .meaning = How much the prices that people pay have risen over the past year.
term-model = Model
    .meaning = A set of equations, fitted to the country’s past, that gives a simplified picture of how its economy works.
term-output = Output
    .meaning = Everything that the country produces, leaving aside changes in prices.
term-output_gap = Output gap
    .meaning = How far output is above or below what the economy can produce without strain, which makes prices rise faster or slower.
term-points = Percentage point
    .meaning = The plain difference between two percentages: a rise from 4% to 5% is one point.
term-policy_rate = Interest rate
    .meaning = The rate that the central bank sets, also called the policy rate, which steers what banks charge on loans and pay on savings.
term-pressure = Pressure on the króna
    .meaning = Investors find krónur riskier, or safer, to hold than before, and keep selling or buying them.
term-productivity = Productivity
    .meaning = How much each worker can produce.
term-rule = Usual rule
    .meaning = In the model, the bank raises its rate when inflation is heading above target or the economy is running hot, and lowers it in the opposite case.
term-unemployment = Unemployment
    .meaning = The share of people who want a job and have none.
term-wages = Wages
    .meaning = What employees are paid, in krónur.

## Reading a file of data. $place is one of the first three.

data-place = line { $line }
    .field = line { $line }, column { $column }
    .cell = sheet `{ $sheet }`, cell { $cell }
data-at = { $place }: { $cause }
data-in-sheet = in sheet `{ $sheet }`, { $note }
data-too-large = it is larger than the limit of { $limit } MB
data-unpacks-large = it unpacks to more than the limit of { $limit } MB; save just the sheet that you need
data-too-many-cells = it has more than the limit of { $limit } filled cells
data-too-many-series = it has more than the limit of { $limit } series
data-too-long = it runs from { $from } to { $to }, which is more than the limit of { $limit } quarters; look for a mistyped year
data-long-line = line { $line } is longer than the limit of 1 MB
data-open-quote = line { $line } opens a quotation mark that is never closed
data-not-text = it is neither text nor an .xlsx workbook; save the sheet as CSV
data-old-workbook = it is an old .xls workbook, or has a password; save it as .xlsx with no password, or as CSV
data-damaged-workbook = it is damaged, or is not an .xlsx workbook; save it again as .xlsx or as CSV
data-no-quarters = it has no quarters: it needs a column or a row of dates such as 1991Q1, with named series of numbers beside it
data-no-names = its series have no names; add a line of names before the first date
data-no-quarter = `{ $found }` is not a quarter, such as 1991Q1
data-no-date = there are numbers here, but no date
data-day-or-month = its dates can be read with the day or with the month first; write them as 1991Q1 or 1991-03-31
data-daily = its dates are days or weeks; Midlun reads quarters and months
data-yearly = its dates are years or half-years; Midlun reads quarters and months
data-twice = { $place }: { $date } is on { $earlier } already; a date may come once, and each series needs a column or a row of its own
data-extra-cell = { $place }: it has more cells than there are names; look for a stray separator
data-short-line = { $place }: it has fewer cells than there are names, so its numbers may stand under the wrong ones; give it a separator for each empty cell
    .noted = { $place }: it has fewer cells than there are names, so the last series are taken to be empty there (such lines in all: { $count })
data-second-names = { $place }: a second line of names stands among the dates; put the two tables side by side
data-mixed-units = `{ $name }` is { $found } in { $date }, but { $next } next to it; give all of a rate in per cent, or all as fractions
data-which-mark = { $place }: in `{ $found }` the mark could stand before the decimals or between the thousands, and the other numbers do not settle which
data-needs-number = `{ $name }` needs a number for { $date }, but is `{ $found }`
    .empty = `{ $name }` needs a number for { $date }, but is empty
data-no-line = there is no line for { $date }
data-no-logarithm = `{ $name }` is { $found }, which has no logarithm, in { $date }
data-no-divisor = `{ $name }` is { $found }, which nothing can be divided by, in { $date }
data-unusable = `{ $name }` is too large, or has no logarithm, in { $date }
data-bad-span = a span runs forwards, for at most { $limit } quarters
data-no-column = there is no column called `{ $name }`; the nearest is `{ $nearest }`
data-several = more than one column is called `{ $name }`: choose among { $names }
data-passed-over =
    { $count ->
        [one] row { $rows } holds no data, and was passed over
       *[other] rows { $rows } hold no data, and were passed over
    }
data-only-text =
    { $count ->
        [one] { $names } holds only text, and was left out
       *[other] { $names } hold only text, and were left out
    }
data-unnamed = { $place }: this series (number { $lane } from the edge) has no name, and was left out
data-undated =
    { $count ->
        [one] { $place }: the numbers here have no date, and were left out
       *[other] { $place }: the numbers here have no date, and were left out, as in { $count } places in all
    }
data-monthly = the series are monthly, so each quarter is the average of its three months
data-partial =
    { $count ->
        [one] one quarter lacks a month, and is left empty: { $quarters }
       *[other] { $count } quarters lack a month, and are left empty: { $quarters }
    }
data-sheet-left = nothing was read: { $cause }
    .undated = there are no dated numbers, so it was passed over
data-renamed = series that share a name were given longer ones: { $names }
data-in-per-cent = `{ $name }` is too large for a fraction, so it is taken to be in per cent

## A model's sample, its estimates, and what is made of them. $label is the card's name for a series.

sample-lacks = the model needs `{ $name }` ({ $label }), but { $cause }
sample-nothing = in no quarter does it have even half of the series that the model needs
    .all = in no quarter does it have all the series that the model needs
sample-needed = `{ $name }` ({ $label }), made from { $columns }, has no usable value in { $quarter }, and this model can bridge no gap
    .series = this model cannot go without `{ $name }` ({ $label }), which is made from { $columns }
sample-beyond = it has the model’s series from { $from } to { $to }, so a sample cannot reach { $quarter }
sample-short = { $from } to { $to } is { $count } quarters, which is too short a sample: at least { $least } are needed
    .lags = { $from } to { $to } is { $count } quarters, which is too short a sample for { $lags } lags: an equation has { $coefficients } coefficients on them and the constant, so at least { $least } quarters are needed
sample-backwards = a sample cannot run backwards, from { $from } to { $to }
sample-wild = in { $quarter }, { $names } is { $times } times as far from its middle as usual. If that was no crisis, look for a slip in the file
sample-sparse = `{ $name }` ({ $label }), made from { $columns }, has { $count } values from { $from } to { $to }, and needs at least { $least }
sample-still = `{ $name }` ({ $label }), made from { $columns }, never moves from { $from } to { $to }, which no shock can explain
sample-paper = the sample is { $from } to { $to }. The paper’s was { $start } to { $end }, and the file has the model’s series from { $first } to { $last }
    .same = the sample is the paper’s, { $from } to { $to }. The file has the model’s series from { $first } to { $last }
sample-named = { $label } ({ $name })
    .more = { $earlier }, { $label } ({ $name })
sample-gaps = missing in { $quarters }: { $names }. There the model goes by the other series
sample-without = left out: { $names }. The model goes by the other series
sample-ready = the file has the model’s own series, so they are used as they stand, in per cent a quarter
    .fractions = the file has the model’s own series, and they are so small that they are taken as fractions, not per cent
sample-simulated = these numbers are simulated from { $model }; they are not real data, and their dates mean nothing
observed-unit = per cent from trend
    .plain = per cent
    .annual = per cent a year
    .quarterly = per cent a quarter
provenance = { $file }, { $from } to { $to }
    .simulated = a simulated sample, not real data
estimated-on = The parameters were estimated on { $data }.
    .nothing = The parameters are the model’s own, and are taken as certain.
    .rebased = The coefficients are the model’s own, and are taken as certain. Only its constants and trends are fitted again, to all the quarters of this sample.
    .changed = These priors were changed from the paper’s: { $names }.
not-converged = The chains have not converged for { $count } of the { $all } parameters, so these results are only rough. For `{ $name }`, R-hat is { $rhat }. It should be at most { $limit }, with at least { $least } effective draws. Estimate again with more draws.
no-estimation = the card of `{ $model }` has no `estimation`, so it cannot be estimated from data; `soe`, `dynimo`, `bsvar` and `moses` can
no-estimates =
    .shipped = no estimates come with `{ $model }`
    .own = this scenario uses someone’s own estimates of `{ $model }`, which are not here. Open their saved file on the Data page, or give it with `--estimates`
estimate-no-start = the model has no stable solution that fits these series anywhere near its priors; check that each series is in the right column and unit
    .var = these series leave the VAR nothing to estimate: one follows exactly from its own past, or no parameters near the priors fit. Check that each is in the right column
estimate-unsolvable = at these parameters the equations do not give every variable a value, or a series has no shock that can move it at once
estimate-unfitted = the equation for `{ $name }` cannot be fitted: { $cause }
estimates-unfit = these estimates lack some of the VAR’s parameters or of its data’s cross products, or those do not fit it
prior-impossible = `{ $name }` cannot have the prior `{ $given }`: { $rule }
    .two = it needs two numbers, a centre and a spread
    .large = no number may be beyond a million
    .spread = its spread must be above 0
    .positive = it is positive, so its centre and its spread must both be above 0
    .negative = it is negative, so its centre must be below 0, and its spread above
    .beta = it lies between 0 and 1, so its centre must too, and its spread must be above 0 and less than the root of centre × (1 − centre)
    .weight = a weight is one number, and not below 0
    .tightness = it is one number, above 0
forecast-origin = a forecast cannot start from { $quarter }: with this sample it can from { $from } to { $to }
forecast-no-later = the sample ends in { $quarter }, so there are no later data to follow; start the forecast earlier, or give a path
forecast-unconditional = `{ $model }` can only forecast freely; `moses` and `bsvar` can be given paths, and be simulated within a sample
forecast-unsteered = `{ $name }` cannot be given a path: no shock of its own is free to put it there
    .far = the path of `{ $name }` is not one that it can take
    .all = `foreign` takes no numbers; give a path to each foreign series by its name
forecast-given = Put on a chosen path: { $label }.
    .data = Taken as it turned out: { $label }.
    .foreign = The rest of the world is taken as it turned out.
story-saved = these are the parts of `{ $variable }` that are saved with the estimates, in percentage points; --data gives every series. Source: { $source }
estimate-unstable = at these parameters the model has no single stable solution, or it makes one observed series a combination of the others
estimates-damaged = { $file } is not a file of estimates that Midlun can read: { $cause }
    .ragged = it needs from 1 to { $limit } draws, each with a value for every parameter
estimates-impossible = `{ $name }` is listed twice, or has a value that its prior rules out
estimates-of-other = these are estimates of `{ $own }`, not of `{ $model }`
evaluation-rounds = Forecasts were made from each of the { $count } quarters from { $from } to { $to }.
evaluation-peeked = These estimates have seen some of the quarters that are forecast, which flatters the model.
evaluation-unfit = A rival has no score where the sample was too short to fit it.
bands-about = The shaded band holds 90% of the responses that the estimates allow. The line is the response at their average.
    .var = The shaded band is what the data say: it holds 90% of the responses that the VAR allows.
    .fan = The fan holds nine in ten of all such simulations. The line is one of them.
    .low = Low end of the band
    .high = High end of the band
bands-lost = { $count } of the { $all } draws give this scenario no answer, and are left out of the bands.
readout-band = { $own } ({ $low } to { $high })
timeline-quarter = { $year } Q{ $part }
timeline-ahead =
    { $quarters ->
        [one] { $quarters } quarter ahead
       *[other] { $quarters } quarters ahead
    }
timeline-range = { $low } to { $high }
trace-data = Data
trace-gap = Data, less their average
trace-initial = Before the data begin
    .steady = With no shocks
trace-outcome = What happened
trace-forecast = Middle forecast
trace-chance = { $chance }% chance
rival =
    .dsge = The model
    .model = The model
    .conditional = The model, knowing the future abroad
    .var = Past patterns (VAR)
    .varx = The same, knowing the future abroad (VARX)
    .naive = No change
finding-source = Model: { $model }. Data: { $data }. Computed by Midlun.
finding-data =
    .headline = What the model sees
    .standfirst = Each series is made from the columns above as the paper made it, with the seasons and the noise taken out where the paper did so.
finding-estimate =
    .headline = What the data say about the model’s parameters
    .standfirst = Each parameter starts as a broad belief, which is the paper’s. The computer then tries many thousands of values, and keeps them in proportion to how well they explain the data. Where the blue shape ends up narrower than the grey, or somewhere else, the data have taught us something.
finding-fit =
    .headline = What the data say about the coefficients that the paper has lost
    .standfirst = Each equation is fitted by least squares, with every coefficient that is printed in the paper held fixed.
finding-history =
    .headline = What drove the economy, by this model
    .standfirst = The line is the gap between a series and its average. Each bar is the part of that gap that one kind of shock brought about, then or earlier.
finding-forecast =
    .headline = Where the model expects the economy to go
    .standfirst = From the darkest band to the lightest, the model gives a chance of 50, 70 and 90% that a quarter’s figure falls inside. It is a model’s arithmetic, not an official forecast.
finding-replay =
    .headline = Could the model have retraced these years?
    .standfirst = It is told where the economy started, and nothing later but what it does not explain, such as the oil price and a few exceptional quarters. The bands hold 50, 70 and 90% of its runs under random shocks.
finding-errors =
    .headline = How well the model would have forecast
    .standfirst = The typical miss (the root mean squared error), by how far ahead the forecast looked. Lower is better.

## The Data screen

desk-step = Steps
    .data = 1. Data
    .estimate = 2. Estimate
    .history = 3. History
    .forecast = 4. Forecast
    .errors = 5. Test
desk-next =
    .estimate = Next: estimate the model
    .history = Next: what drove the economy
    .forecast = Next: forecast
    .errors = Next: test the forecasts
desk-no-model = none of this site’s models can be estimated from data
desk-open =
    .headline = Put a model to work on real data
    .standfirst = Open a spreadsheet, let the model learn from it, see which shocks drove the economy, and forecast. The file never leaves this browser.
    .drop = Drop a CSV file or an Excel workbook here
    .another = Drop another file here
    .choose = Choose a file
    .offered = Use { $file }
    .simulate = Try a simulated sample
    .estimates = Open saved estimates
desk-needs = What the file needs
    .about = A column or a row of quarters or months, at least five years of them, and for { $model } the series below. They may have other names, and gaps. The Central Bank of Iceland’s QMM database has them all, and opens as it is.
    .about-var = A column or a row of quarters or months, at least six years of them, and for { $model } the series below. They may have other names, but no gaps. The Central Bank of Iceland’s QMM database has them all, and opens as it is.
    .about-least-squares = A column or a row of quarters or months, at least five years of them, and for { $model } the series below. They may have other names, but no gaps.
desk-refused = { $file } could not be opened: { $cause }
desk-mark =
    .point = Decimals follow a point
    .comma = Decimals follow a comma
desk-read = What was read
    .file = { $file } has { $count } series, from { $from } to { $to }.
    .simulated = The sample has { $count } simulated series, dated { $from } to { $to }.
    .all = List the series
    .series = Series
    .values = Quarters with a number
desk-faults =
    { $count ->
        [one] One cell has text in place of a number. It matters only if the model needs it.
       *[other] { $count } cells have text in place of a number. They matter only if the model needs them.
    }
desk-columns = Which column is which
    .choose = Choose…
    .none = Go without
desk-span =
    .from = From
    .to = To
desk-estimate = Estimate
    .again = Estimate again
desk-effort = Draws
    .glance = 1,000: a rough first look
    .usual = 10,000: usually enough
    .careful = 25,000: careful
    .thorough = 100,000: thorough and slow
    .seed = Seed
desk-priors = Change the priors
    .about = Under each chart are the centre and the spread of the belief before the data. Type others, and estimate again.
    .centre = Centre
    .spread = Spread
    .tightness = Freedom of the lags
    .impact-weight = Weight on impacts
    .long-run-weight = Weight on the long run
    .reset = Back to the paper’s
    .stale = The priors have changed since these estimates were made. Estimate again to see what that does.
desk-fit = A name begins with its equation’s variable. The other steps keep the model’s own coefficients, and fit only its constants and trends to this sample.
    .name = Coefficient
    .estimate = On this sample
    .error = Standard error
    .own = In the model
    .shock = typical shock
desk-cancel = Cancel
desk-progress =
    .climbing = Looking for the values that fit best…
    .warming = Warming up four chains of random tries…
    .drawing = Drawing the values that the data allow…
    .contest = Estimating and forecasting, one quarter at a time…
desk-result =
    .converged = Four independent chains of draws agree with each other.
    .fit = The log marginal likelihood, by which models of the same data are compared, is { $laplace } by Laplace’s method and { $harmonic } by the modified harmonic mean. Under each chart are the average, and the shortest range that holds 90% of the draws.
    .fit-var = Under each chart are the average, and the shortest range that holds 90% of the draws.
    .save = Save the estimates
    .lab = Use them in the Lab
desk-belief = Before the data, its centre was { $prior }. The paper estimates { $published }.
    .alone = Before the data, its centre was { $prior }.
    .prior = Before the data (prior)
    .posterior = After the data (posterior)
    .published = The paper’s estimate
    .chains = R-hat { $rhat }, { $ess } effective draws
    .doubt = not converged
desk-years = Years
    .sample = Those of the sample
    .latest = The last ten
    .all = Up to the file’s end
desk-drivers = Over these years the largest force is “{ $first }”, with { $most }% of all the bars. Next comes “{ $second }”, with { $next }%.
    .alone = In this model, nearly all of it comes from “{ $first }”.
desk-origin = Forecast from
desk-kind = Show
    .ahead = A forecast
    .replay = The sample, retraced
desk-given = { $label }: per cent in each quarter, with the last value held
    .free = As the model expects
    .outcome = As it turned out
    .path = On a path of mine
    .values = Per cent, quarter by quarter
desk-contest = Run the test
desk-tally = Across every series and distance ahead, the model beats “no change” in { $naive } of { $all } cases, and beats all three rivals in { $best }.
    .naive = Across every series and distance ahead, the model beats “no change” in { $naive } of { $all } cases.
desk-method =
    .history = A shock is a surprise that the model needs in order to match the data. Its name says where it enters the model, and not what caused it: a banking crisis or a pandemic has to show up as these.
    .forecast = The bands allow for future shocks and for doubt about the parameters, but not for the model being wrong. Choose an earlier quarter to lay a forecast beside what happened. The estimates and the smoothing may then have seen those later quarters.
    .errors = The test goes back to each of the sample’s last 16 quarters, estimates the model on what came before, and forecasts two years. Three simple rivals do the same. One of them is told what really happened abroad. As in the thesis behind the test, the series are smoothed once over the whole sample, which flatters everyone at short range.
    .forecast-least-squares = The bands come from thousands of runs under random shocks. They do not allow for doubt about the coefficients, or for the model being wrong. A series that you put on a path is held there by its own shock, and the rest react.
    .errors-least-squares = As in section 7 of the paper, the test forecasts up to 14 quarters from each of the sample’s last 40, with the same coefficients throughout. It does so freely, and again knowing the oil price and what happened abroad.
desk-save =
    .svg = Save the charts (SVG)
    .csv = Save the numbers (CSV)
