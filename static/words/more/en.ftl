### What the front page opens without. docs/words.md explains the format.

## Errors that Explain cannot meet

var-channels = `{ $model }` cannot be split by channel: a VAR finds how the series have moved together, and not the routes by which one moves another
var-announced = `{ $model }` cannot answer an announced shock: a VAR knows only what has followed surprises, and nobody in it looks ahead
var-others = { $why }. These models can: { $others }
no-curves = `{ $model }` has no curves to draw; `textbook` and `moses` have
    .still = with these settings one of the diagram’s curves has no direction
no-peg = `{ $model }` has no currency to peg
no-story = no history comes with `{ $model }`
the-fan = with a fan, the number of quarters
no-fit = the card of `{ $model }` has no `fit`, so it has nothing to estimate by least squares
the-draws = the number of draws
the-sample = the number of quarters
the-seed = the seed

## Policy: headlines, warnings and errors

headline-still =
    { $shock } held still for { $quarters ->
        [one] one quarter
       *[other] { $quarters } quarters
    }
headline-path =
    { $shock } on a set path for { $quarters ->
        [one] one quarter
       *[other] { $quarters } quarters
    }
headline-policy =
    .peg = { $shocks }; the currency pegged
    .commitment = { $shocks }; best policy, with promises
    .discretion = { $shocks }; best policy, without promises
headline-floor = { $shocks }; a floor lets the rate fall by { $fall } at most
setting-attention = attention { $value }
setting-weight = a weight of { $value } on { $label }
loss-rate-change = Changes in the rate
policy-unsettled = Treat this result with care. With these weights the model has no settled best policy: the answer changes with how far ahead the bank plans. Try less weight on output, or more on changes in the rate.
peg-ends = This peg is not for ever: the bank goes back to its rule long after the years shown. In this model the rate that keeps the peg depends on when.
approximate-loss = The effects of this shock last longer than the bank plans ahead, so its loss is only approximate. That hardly changes the years shown.
stuck-at-floor = With this floor the rate never rises again, and the slump feeds on itself without end. The loss then has no meaning. Try a lower floor or a smaller shock.
no-policy-rule = `{ $model }` has no card that names its policy rule, so Midlun cannot choose its policy. A card names the rule with a `held-rate` shock
    .var = a VAR cannot give a best policy or a floor, because it knows only what has followed surprises, and not how people would behave under another policy. It can follow a path for the rate
no-frontier = `{ $model }` has no policy frontier, which needs `inflation`, and `output_gap` or `output`
attention-range = attention is a share from 0 to 1, so it cannot be { $given }
floor-above-zero = the floor is how far the rate may fall from its baseline, so it must be zero or below, not { $given }
weight-range = the weight on `{ $name }` must be from 0 to { $limit }, not { $given }
too-many-weights = a loss can have at most { $limit } weights
zero-weights = every weight in the loss is zero, so no policy is better than another; give at least one of them a positive weight
path-not-held = `{ $shock }` cannot follow a path, because its size is set in its first quarter and is not held
path-and-size = `{ $shock }` has a path, which gives its sizes and its length, so it cannot have another size or length as well
path-below-floor = the rate is to be held at { $rate } in quarter { $quarter }, which is below the floor of { $floor }
no-best-policy = these weights do not single out one best policy, because some changes in the rate would cost nothing; put more weight on changes in the rate, or on a variable that the rate moves
no-path-above-floor = no path was found that keeps the rate above its floor: when everyone knows that the rate will be stuck there for long, the slump can feed on itself. Try a lower floor, a smaller shock or less attention
unshared-weight = it has no variable that is the same as `{ $variable }`, which has a weight in the loss

## The Guides screen. The explainers' own words are in their files.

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
    .quarter = Quarter { $time }
    .keys = Or set your guess with sliders
    .year = After { $time }
    .reveal = Show the answer
guess-line = Your guess
    .answer = The model
guess-verdict = Your line goes furthest after { $time }, to { $amount } { story-side } where it would have been.

## What if. $tense is past, or future for a path that begins in a forecast.

what-if-question =
    { $tense ->
       *[past] What if the bank had set these rates from { $quarter }?
        [future] What if the bank set these rates from { $quarter }?
    }
what-if-held =
    { $tense ->
       *[past] What if the bank had left its rate at { $rate }% for { what-if-length } from { $quarter }?
        [future] What if the bank left its rate at { $rate }% for { what-if-length }?
    }
    .label = No change
what-if-shifted =
    { $tense ->
       *[past] What if the rate had been a point { what-if-side } for { what-if-length } from { $quarter }?
        [future] What if the rate were a point { what-if-side } than forecast for { what-if-length }?
    }
    .label = A point { what-if-side }
what-if-length =
    { $quarters ->
        [4] a year
       *[other] { $time }
    }
what-if-side =
    { $direction ->
       *[up] higher
        [down] lower
    }
what-if-would =
    { $tense ->
       *[past] would have been
        [future] would be
    }
what-if-subject =
    { $variable ->
       *[inflation] [Inflation](inflation)
        [policy_rate] [The interest rate](policy_rate)
        [unemployment] [Unemployment](unemployment)
        [output] [The country’s output](output)
        [exchange_rate] [The króna](exchange_rate)
        [currency] The currency
        [house_prices] [House prices](house_prices)
    }
what-if-verdict =
    .gain = The gain
    .price = The price
what-if-unchanged =
    { $tense ->
       *[past] These are the rates that the bank did set, so this is what happened.
        [future] These are the rates in the forecast, so nothing changes.
    }
what-if-peak =
    { $tense ->
       *[past] [Inflation](inflation) would have peaked at [{ $level }%](strong), not { $baseline }%.
        [future] [Inflation](inflation) would peak at [{ $level }%](strong), not { $baseline }%.
    }
what-if-level = { what-if-subject } { what-if-would } [{ $level }%](strong) in { $quarter }, not { $baseline }%.
what-if-change =
    { $variable ->
        [exchange_rate] { what-if-subject } { what-if-would } up to [{ $size }% { what-if-strength }](strong), in { $quarter }.
        [currency] { what-if-subject } { what-if-would } up to [{ $size }% { what-if-strength }](strong), in { $quarter }.
       *[other] { what-if-subject } { what-if-would } up to [{ $size }% { what-if-side }](strong), in { $quarter }.
    }
what-if-strength =
    { $direction ->
       *[up] stronger
        [down] weaker
    }
what-if-unmoved =
    { $tense ->
       *[past] { what-if-subject } would hardly have changed.
        [future] { what-if-subject } would hardly change.
    }
what-if-people =
    { $direction ->
       *[up] About [{ $people } more people](strong) { what-if-would } out of work in { $quarter }.
        [down] About [{ $people } fewer people](strong) { what-if-would } out of work in { $quarter }.
    }
count = { $digits }
    .thousands = { $thousands },{ $digits }
what-if-range =
    { $count ->
        [2] Two
        [3] Three
       *[other] { $count }
    } [models](model) put it at { $low }% to { $high }%.
what-if-line = What if
    .past = What happened
    .forecast = The forecast
    .decision = Today’s decision
    .target = Target
    .band = Range of { $count } models
    .total = Whole difference
what-if-currency = The currency
what-if-unit =
    .rate = Per cent
    .index = Index, 2015 = 100
    .own = Level, as in the file
    .scaled =
        { $power ->
            [3] Thousands of the file’s unit
            [6] Millions of the file’s unit
           *[other] The file’s unit, times 10 to the power of { $power }
        }
    .difference = Difference, in { $unit }
what-if-questions = Ask another question
what-if-path = The interest rate that the bank might have set
    .how = Drag the dots to set your own rates.
    .keys = The left and right arrow keys choose a quarter. The up and down arrow keys change its rate.
    .reset = Use the bank’s own rates
what-if-estimate = These are a model’s estimates, not facts.
what-if-channels = Show by channel
    .about = The line is the whole difference. Each colour is one [channel](channel), or route by which the rate acts. The bars are worked out for small changes, so they may not quite add up to a large one.
what-if-open = Open in What if
what-if-options = Change the dates, the model or the data
    .from = First quarter
    .to = Last quarter
    .rates = Rates, quarter by quarter
    .drop = To use your own numbers, drop a CSV file or an Excel workbook here. It needs a date and a column called `policy_rate`, and may have `inflation`, `target`, `output`, `unemployment`, `labour_force`, `exchange_rate` and `house_prices`. A column called `forecast` marks with a 1 where the forecast begins.
    .reading = Reading the file…
    .carried = The baseline is { $file }. It stays on your device, but this page’s link now holds its numbers, so share that with care.
what-if-notes =
    .method = These are the estimates of a [model](model). Everything else is taken to be as it was, and each quarter’s rate comes as a surprise. After the last rate that is set, the bank follows its [usual rule](rule) again.
    .band = The line is that of { $model }. The shaded band runs from the lowest to the highest of { $count } models, where more than one has the series. The truth could lie outside it.
    .record = Interest rates are averages over a quarter. Output and unemployment are adjusted for the seasons, and smoothed.
    .own = The baseline is not Midlun’s. The effects added to it are those of a model, which may describe another country’s economy.
record-credit = Data: Statistics Iceland (CC BY 4.0) and the Central Bank of Iceland, from the Bank’s QMM database. The adjustments are Midlun’s.
baseline-credit = Data: { $file }.
what-if-warning =
    .large = this is a larger change than the models can be trusted with, so read the numbers as a rough guide at best
    .crisis = the models know nothing of the banks’ collapse or of capital controls, so they are a poor guide to the years from 2008 to 2016
    .negative = the interest rate goes below zero here, and the models do not know that a real bank can hardly take it there
    .fractions = the rates are read as per cent, but look like fractions; write 7.25 for 7.25%
    .model = `{ $model }` is not marked as suited to what-ifs, and may give absurd sizes when the rate is changed for long
what-if-impossible = so large a change would take `{ $variable }` to an impossible level in { $quarter }, so the model cannot describe it; try a smaller one
what-if-outside = the start, { $quarter }, is outside the baseline, which runs from { $first } to { $last }
    .end = the path runs to { $quarter }, but the baseline ends in { $last }; give fewer rates, or a longer baseline
what-if-rate-range = a rate is from { $low } to { $high } per cent, but that for { $quarter } is { $rate }
what-if-below-floor = the rate for { $quarter } is { $rate }, which is below the floor of { $floor }
what-if-two-rates = the rates are given twice: as a path in levels, and as the shock `{ $shock }`
what-if-too-long = a path on this page has at most { $limit } quarters
what-if-no-rule = `{ $model }` has no rule for a `policy_rate`, so no other rate can be set in it
what-if-no-model = no model on this site has a policy rate that can be set
what-if-no-inflation = the best policy needs the baseline’s `inflation`, which has no value in { $quarter }
what-if-link = this link cannot be opened: { $cause }
    .no-start = it does not say when the path starts
    .no-site = it is about a publisher’s own baseline, and this site has none
    .baseline = the numbers that it carries are damaged or cut short
newer-what-ifs = this list of questions is for a newer Midlun: it has version `{ $given }`, and this one reads version { $version }
baseline-no-rate = a baseline needs a column called `policy_rate` with numbers in it, but the columns are { $names }
baseline-several = several columns could be `{ $name }`: { $names }; keep one
baseline-rate-gap = the policy rate can have no gaps: { $cause }
baseline-gap = `{ $name }` has a gap from { $quarter }, which is left empty
baseline-impossible = `{ $name }` cannot be { $found }, as it is in { $date }; give a level, and not a change
baseline-growth = `{ $name }` jumps about as a rate of growth does, but is read as a level
baseline-fractions = read as fractions, so that 0.0725 is 7.25%: { $names }
    .unsure = `policy_rate` never reaches 0.3, so it looks like a fraction, but no other rate does; give it in per cent, as in 7.25, or call the column `policy_rate (%)` if it is in per cent already
baseline-unused = a baseline has no use for these columns: { $names }
baseline-today = the file has no column called `forecast`, so the forecast is taken to begin in { $quarter }
baseline-cut = the quarters before { $quarter } were left out, so that a link can hold the rest

## What it means for a household. $amount, $with and $without are sums of money, in the site’s currency.

household = What it means for a household
    .jump = What does it mean for my mortgage?
    .example = Take a mortgage of { $loan } over { $time }, or put in your own below.
    .further = Savings, wage and assumptions
    .assumptions = Change the assumptions
    .private = Your figures stay on this device, and out of links unless you choose to share them.
    .reset = Go back to the example
household-advice = This is an illustration, not advice.
household-kind = Kind of loan
    .variable = Variable rate
    .fixed = Fixed for a time
    .indexed = Indexed to prices
    .foreign = In foreign currency
household-lesson =
    .variable = The payment follows the central bank’s rate. It is [{ $amount } { $direction ->
           *[up] more
            [down] less
        }](strong) a month { $when }.
    .fixed = The payment [does not change for { $time }](strong). After that it follows the central bank’s rate.
    .indexed = The debt follows prices. { $direction ->
           *[up] Higher
            [down] Lower
        } inflation leaves it [{ $amount } { $direction ->
           *[up] larger
            [down] smaller
        }](strong) { $when }.
    .foreign = The debt follows the exchange rate. It is [{ $amount } { $direction ->
           *[up] larger
            [down] smaller
        }](strong) { $when }.
    .none = Nothing changes for this loan.
household-field =
    .loan = Loan
    .years = Time left
    .variable_rate = Loan’s rate
    .fixed_rate = Loan’s rate
    .indexed_rate = Loan’s rate
    .foreign_rate = Loan’s rate
    .fixed_years = Fixed for
    .savings = Savings
    .savings_rate = Savings rate
    .wage = Monthly wage
    .pass_through = Share of a rate change passed on
    .inflation = Usual inflation
# $power is the power of ten that a chart’s amounts are counted in.
household-unit =
    { $power ->
       *[0] { "" }
        [3] thousand
        [6] million
        [9] billion
    }
    .years = years
household-measure = What to chart
    .payment = Monthly payment
    .debt = Debt
    .savings = What the savings buy
    .wage = What the wage buys
household-effect = { $amount } { $direction ->
       *[up] more
        [down] less
    }
    .detail = { $when } ({ $with } instead of { $without })
household-same = No change
    .detail = ({ $with } { $when })
    .nearly = Hardly changes
    .within = (always within { $amount } of { $without })
household-line = With the change
    .without = Without it
household-assumes =
    .pass_through = It assumes that lenders pass on { $value }% of each move in the bank’s rate to variable loans and to savings, and none to indexed loans.
    .inflation = Prices would otherwise rise by { $value }% a year.
    .reference = Your rates are taken to be those of { $quarter }, when the bank’s was { $rate }%.
    .wages = Your wage keeps up with prices, but for what the change does to wages in the model.
    .no-wages = This model has no wages, so yours is taken to be untouched by the change.
household-amount = `{ $typed }` cannot be read as an amount; write it as 40,000,000 or 40m
    .ambiguous = in `{ $typed }`, does the mark stand for decimals or for thousands? Write the amount out in full
household-limit =
    .amount = the amount must be from { $low } to { $high }
    .years = this must be a whole number of years, from { $low } to { $high }
    .rate = this must be from { $low } to { $high } per cent
household-refused = { $cause }. The results are still for { $value }
household-link = the household’s figures came with the link that you opened
    .damaged = the household’s figures in that link could not be read: { $cause }
    .include = Include my household’s figures
newer-file = this file is for a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
usual-size = { $amount } times the usual size

## A picture for social media

social = Picture for social media
    .make = Make a picture
    .subject = What to show
    .headline = Headline
    .wide = Save wide (1200 × 630)
    .square = Save square (1080 × 1080)
    .disclaimer = A model’s estimate, not a forecast
    .unit = Difference from what would have happened otherwise, in { $unit }
    .finding = { $label }: { $amount } { $direction ->
           *[up] higher
            [down] lower
        } than otherwise { $when }.

## These are no longer shown. They stay so that a publisher’s file which has them is still accepted.

story-balance = Much of that cancels out. Within five years, the furthest it gets from where it would have been is { $amount } { story-side }, after [{ $time }](strong).

## The Lab

lab-results = Results
lab-estimates = Estimates
    .published = The paper’s parameters
    .shipped = Re-estimated, with bands
    .own = Your estimates, with bands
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
    .about = Switch one off to see how the economy would behave without it. The bars answer a different question: how much goes through it.
    .fixed = { $channel } has no switch: this model cannot be solved without it.
lab-bars = Bars by channel
    .main = Bars for inflation and output
    .all = Bars on every chart
    .none = No bars
lab-more = More
    .entry = More…
    .search = Search
    .nothing = Nothing has those words.
lab-diagram = Diagram
lab-counterpart = Does it hold in { $model }?
own-starter-three-equations = Three equations
own-starter-real-business-cycle = A real business cycle
own-starter-lower-bound = The lower bound
no-solution =
    .many = Many different futures fit these settings, so there is no one line to draw. Whatever people come to expect can make itself true, and nothing in the model rules it out.
    .none = With these settings the economy never settles: any disturbance feeds on itself, and grows without end.
    .many-map = Many different futures fit these settings, so there is no one line to draw. Suppose that people expect more inflation. If the bank raises its rate by less than that, borrowing gets cheaper in real terms, spending rises, and they are proved right. Try a stronger response to inflation, where the map shows one solution.
    .none-map = With these settings the economy never settles. Usually the bank raises its rate by less than inflation rises, so borrowing gets cheaper in real terms, and inflation feeds on itself. Try a point where the map shows one solution.
    .details = In the model’s own terms
lab-pin = Pin to compare
lab-unpin = Unpin
lab-now = Now:
lab-pinned = Pinned:
pinned-warning = About the pinned line: { $cause }
left-behind = What belongs to { $model } alone was left behind: { $names }
    .after = { $cause }. { left-behind }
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
lab-policy = Policy
    .choices = What the bank does
    .regimes = Whether the bank can promise
    .no-shock = Give the bank something to respond to, such as a fall in the currency.
policy-rule = Follow its rule
    .about = The rate responds to the economy as it usually does.
policy-hold = Hold still
    .about = The rate stays where it was, and then the rule takes over.
policy-draw = Draw the path
    .about = You set the rate for each quarter, and then the rule takes over.
policy-best = Do the best possible
    .about = The bank keeps its loss as small as it can.
policy-peg = Peg the currency
    .about = The bank sets whatever rate keeps the currency where it was.
regime-rule = The rule
regime-commitment = Commitment
    .about = The bank can promise what it will do later, and is believed.
regime-discretion = Discretion
    .about = The bank decides afresh each quarter, and everyone knows it.
lab-weights = What the bank cares about
    .add = Add a goal
    .reset = Reset
lab-attention = Attention
    .about = How well people see the bank’s plans coming: not at all at 0, and perfectly at 1.
    .cure = Lower attention to a half
lab-floor = Floor
    .switch = Put a floor under the rate
    .about = The most that the rate can fall, in percentage points.
    .zero = At { $floor } the rate is zero.
path = The path
    .about = { $label }: how far it is from where it would have been, in { $unit }.
    .how = Drag to draw
    .quarter = Quarter { $quarter }
rule-line = If the bank followed its rule.
    .about = The grey line is what would happen if the bank followed its rule.
rule-line-no-floor = If the bank followed its rule, with no floor.
    .about = The grey line is what would happen if the bank followed its rule, with no floor.
readout-rule = { $own }, rule { $value }
chart-label-rule = Rule { $value }
loss = The bank’s loss
    .own = This policy
    .term = { $label } (weight { $weight })
    .total = In all
    .about = The loss is a score for how far things stray from where they would have been, and lower is better. Each quarter’s distance is squared and weighted, and later quarters count a little less.
loss-verdict =
    .same = This policy’s loss is about the same.
    .less = This policy’s loss is { $share }% smaller.
    .more = This policy’s loss is { $share }% larger.
    .times = This policy’s loss is { $times } times as large.
multiplier = The cumulative multiplier is { $value }: over { $quarters } quarters, output moves by { $value } for every 1 that spending or tax moves.
    .rule = { $own } Under the bank’s rule it is { $value }.
lab-stop = Stop
lab-fold = Hide
lab-views = What to show
lab-redraw = Draw again

## A model of the user's own

own-open = Open .mod files
own-list = Your own models
    .starters = Write your own, starting from
own-keeping = Kept in this browser, with your edits.
    .starter = Edit the text, and the charts follow. You can also drop your own Dynare files on this page.
    .guest = This model came in a link. If you edit it, it is kept in this browser, apart from your other models.
    .lost = This browser cannot keep the model. Download the file before you leave, or your edits will be lost.
own-text = Text
own-files = Files
own-notes = How this file was read
own-show = Go there
own-mat-file = This MAT file holds numbers that the model loads. It cannot be edited here.
own-from-guesses = Solve from the guesses
run-unstable = this path may mislead, because at the steady state where it ends, { $verdict }
own-download = Download file
own-close = Remove file
    .sure = Remove { $name } from this model?
own-discard = Discard model
    .sure = Discard { $name } and your edits to it? Files on your computer stay as they are.
own-channels = Channels
    .about = Click the variables through which a shock reaches an equation, such as the interest rate in spending. The charts then show how much came that way.
    .save = Save as card
    .by-hand = This model’s card was written by hand, so its channels are edited there: choose Text, and then card.toml.
own-channel = Channel { $number }
    .add = New channel
    .name = Name
    .remove = Remove
    .unlink = Remove the link { $link }
own-channel-removed = The channel `{ $label }` was removed.
    .undo = Undo
stale-links =
    { $count ->
        [one] One link
       *[other] { $count } links
    } in { $channels } can no longer be found in the equations. The bars and switches leave out what is missing. Mend the text, or the links under Channels.
    .mark = no longer in the equations
own-left-out =
    The model does not read { $names }, so { $count ->
        [one] it was
       *[other] they were
    } left out. To add a file, first name it in an `@#include` line. Files of data belong on the Data page.
own-unlinked = This model is too long for a link to carry, so the link works only in this browser. Send its files instead.
own-no-model = none of these files is a model; the name of one must end in `.mod`
own-bad-name = the name `{ $name }` is too long for a file, or has characters that cannot be shown
own-too-large = a model can have at most { $files } files, of { $limit } MB together
own-many-shocks = shares of variance are drawn for at most { $limit } shocks; the command line prints them for more
planner-undefined = a coefficient of the planner’s problem does not come to a number; look for a division by zero, or a discount factor very close to zero
planner-no-weights = every square in the planner’s objective has a weight of zero, so no policy is better than another
planner-indefinite = the planner’s objective is neither a loss nor a measure of welfare, because it rewards some swings and punishes others. Give every square the same sign, and keep the weights on products small beside them
planner-no-steady-state = the model has no steady state under the planner’s policy. Look for a level, such as prices, that never comes to rest when the objective has a target other than zero
planner-undetermined = the planner has no single best policy: the objective and the equations do not determine every variable. Look for an instrument that moves nothing in the objective, or for two equations that say the same
planner-not-converged = no policy was found under discretion: the planner’s rule had not settled after iteration { $iterations }. The loss may grow without end whatever the planner does, or `planner_discount` may be too close to 1
planner-too-large = the model is too large to be solved under discretion: its variables, equations, lags and leads may add up to { $limit }
planner-many = the planner’s problem has many stable solutions: { root-count }, with the planner’s multipliers counted. The usual causes are a `planner_discount` of 1, which is the default, and an objective that leaves an instrument free
planner-none = the model has no stable solution under the planner’s policy: { root-count }. Either no instrument can stop some disturbance from growing, or the objective gives the planner too little reason to stop it
planner-export = a scenario cannot be exported from a file with `{ $command }`; the file itself runs in Dynare
# $coefficients is a list such as “phi = 1.5, rho = 0.8”, and $names lists parameters.
osr-found = The optimal simple rule has { $coefficients }, and its loss is { $loss }.
osr-held = These were set, and so were not chosen: { $names }.
osr-unbounded = The loss was still falling where the search stops, for { $names }. Give bounds in osr_params_bounds, or put a weight on the instrument.
osr-unfinished = The search stopped at its limit of { $trials } trials, so a better rule may exist.
osr-edge = This rule is at the edge of those that give one stable solution, so a small change to it can leave none or many.
osr-start = `osr` must start from a rule under which the model can be solved, but { $cause }
osr-no-start = `osr` needs a value of `{ $name }` to start from; assign one before the command
osr-weights = `optim_weights` does not describe a loss: it needs a weight above zero, no negative weight on a variance, and weights on covariances that are small beside those on the variances
osr-no-shocks = `osr` needs a shock with a variance, since every rule has a loss of zero without one
osr-unit-root = `osr` has no loss to start from, because a variable in `optim_weights` has a unit root, and so no variance
own-missing = `{ $model }` is not kept in this browser; open its file, or drop it on this page
own-unreadable = `{ $model }` is kept in a form that this version of Midlun cannot read, and has been left as it is
own-unfit = Part of the link does not fit its model, and was left out: { $cause }
link-no-file = `text` must come after a `file`

## The Lab's views

view-responses = Responses
    .standfirst = Each chart shows the difference that this makes: zero is what would have happened anyway.
view-compare = Compare
    .standfirst = The same shock and policy in several models. Changed parameters and switches apply to { $model } alone.
view-frontier = Frontier
    .standfirst = The bank can steady inflation or the economy, but seldom both. Nearer the bottom left corner is better.
frontier = The policy frontier
    .axis = { $label }: swings
    .unit = Swings after the shock, in points
    .weight = Weight on output
    .about = The curve is the best that a bank can do if it can promise. At its left end the bank cares almost only about output, and at its right end about inflation. Any point in the shade can be bettered on both counts. To get beyond the curve, the bank must move its rate more, which has a cost too. A swing is the square root of a variable’s loss before its weight, in the linearised model.
    .no-discretion = With these settings, discretion has no solution.
view-curves = Demand and supply
    .declared = The economy is where the curves cross. Press Play to follow it quarter by quarter.
    .standfirst = Inflation and unemployment are where two curves cross. A shock shifts the curves, and the economy follows their crossing.
# .unit and .readout are no longer shown. They stay so that a publisher’s file which has them is still accepted.
curves = Inflation against unemployment
    .level = { $label }, per cent
    .move = { $label }, { $unit }
    .key = The dashed lines are the curves before the shock. The square is the economy now, and the dots are the quarters before.
    .off-best = The dashed { $curve } is the bank’s best response. In this quarter the economy is off it, because the bank does something else or its rate cannot yet act. The solid line shows by how far.
    .at-floor = In this quarter the rate is on its floor and cannot answer inflation, so { $curve } has another slope. It is drawn as if the rate stayed there.
    .off-rule = The bank is not following its rule here. The slopes are still those of the rule, and what the bank does instead shows as a shift.
    .all-channels = The slopes are those with every channel on.
    .demand = Demand
    .supply = Supply
    .unit = Percentage points, with the curves of quarter { $quarter }
    .readout = { $time }: inflation { $up } and unemployment { $across } points
    .about = Along the supply curve, more unemployment means slower rises in wages and prices. Along the demand curve, more inflation brings higher interest rates, which cost jobs. A move in the currency changes the cost of imports, and so shifts supply too.
    .method = This is Figure 2 of the paper, computed from the model. Each curve runs the way that a steady shock of the other kind has moved the economy after { $quarters } quarters. For each point of unemployment, inflation moves { $demand } along the demand curve and { $supply } along the supply curve.
view-diagrams = Diagrams
view-run = The file’s own run
    .as-written = The file as it is written
    .caption = { $label }: its level, in { $unit }
    .headline = Perfect foresight in { $model }
    .standfirst = Each chart shows a level, for up to 400 quarters. Everyone knows the whole course of the shocks from the first.
view-moments = Moments
    .headline = How much the economy swings in { $model }, and for how long
    .standfirst = The model is hit every quarter by all its random shocks. These figures are worked out exactly from its solution.
view-variance = Variance
    .headline = Which shocks drive the economy in { $model }
    .standfirst = Each bar is the uncertainty in a forecast that looks that far ahead. The colours show each shock’s share of it, in per cent.
view-simulation = Simulation
    .headline = Twenty random years in { $model }
    .standfirst = Every shock is drawn afresh each quarter. The draws stay the same while you move a parameter.
unshared-shock = it has no shock that is the same as `{ $shock }`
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
    .own = No parameter in this file has a plain number of its own to slide.
    .var = A VAR takes its parameters from the data. To change its priors and estimate it again, go to the Data page.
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
    .curves = See its curves
models-purpose = What it is for
models-source = Source: { $source }.
models-shocks = Shocks that you can give it: { $shocks }.
models-published = The paper’s figures, beside Midlun’s
    .about = Midlun’s figures are computed on your device as this page opens. The paper’s are only for comparison.
    .none = The paper gives no figures for this version.
    .waiting = Computing…
models-tally =
    Sizes that agree with the paper: { $differ ->
        [0] all { $count }
       *[other] { $agree } of { $count }
    }
models-agreement =
    .signs = Checks of sign or timing alone that agree: { $agree } of { $count }
    .sign-only = sign or timing only
models-findings = Responses to the paper’s shocks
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
data-not-text = it is neither text, a workbook nor a MAT file; save the sheet as CSV
data-old-workbook = it has a password; save it with none, or as CSV
data-damaged-workbook = it is damaged, or is not an Excel workbook; save it again as .xlsx or as CSV
data-no-quarters = it has no quarters: it needs a column or a row of dates such as 1991Q1, with named series of numbers beside it
data-no-names = its series have no names; add a line of names before the first date
data-no-quarter = `{ $found }` is not a quarter, such as 1991Q1
data-no-date = there are numbers here, but no date
data-day-or-month = its dates can be read with the day or with the month first; write them as 1991Q1 or 1991-03-31
data-daily = its dates are neither days, weeks, months nor quarters, so they cannot be averaged
data-yearly = its dates are years or half-years; Midlun reads quarters, months, weeks and days
data-twice = { $place }: { $date } is on { $earlier } already, and nothing tells the two apart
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
data-unusable = the series `{ $name }` is too large, or has no logarithm, in { $date }
data-bad-span = a span runs forwards, for at most { $limit } quarters
data-no-column = there is no column called `{ $name }`; the nearest is `{ $nearest }`
    .listed = there is no column called `{ $name }`; the file has { $names }
data-several = more than one column is called `{ $name }`: choose among { $names }
data-passed-over =
    { $count ->
        [one] row { $rows } holds no data, and was passed over
       *[other] rows { $rows } hold no data, and were passed over
    }
data-only-text =
    { $count ->
        [one] the series { $names } holds only text, and was left out
       *[other] the series { $names } hold only text, and were left out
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
    .hidden = nothing was read, since the sheet is hidden
data-too-many-sheets = it has more than the limit of { $limit } sheets
data-other-workbook = it is an OpenDocument or a binary (.xlsb) workbook; save it as .xlsx or as CSV
data-markup = it is a web page, XML or JSON, whatever its name says; download it as CSV, or open it in a spreadsheet and save it as .xlsx
data-mat-version = it is not a MAT file of version 5 to 7; save it again with `save -v7`
data-mat-damaged = it is a damaged MAT file
data-mat-large = it unpacks to more than the limit of { $limit } MB; save just the variables that you need
data-hidden-read = the series were read though the sheet is hidden, since no other has any
data-uncalculated = some formulas were never calculated, so their cells hold no data; open the workbook in a spreadsheet and save it again
data-zero-formulas = every formula has the result 0, so they may never have been calculated; open the workbook in a spreadsheet and save it again
data-days = the series are daily or weekly, so each quarter is the average of its values
data-partial-days =
    { $count ->
        [one] the days cover only part of one quarter, which is left empty: { $quarters }
       *[other] the days cover only part of { $count } quarters, which are left empty: { $quarters }
    }
data-quarter-numbers = dates such as `{ $found }` are taken for quarters and not months, since none ends above 4
data-flags = flags after the numbers were passed over: { $flags } (such numbers in all: { $count })
data-years-left = the figures for whole years or half-years were left out
data-frequencies = the dates have several frequencies, so a series’ quarters are used where it has them, and otherwise its months
data-long-form = the rows hold several series one after another, which were set side by side: { $names }
data-renamed = series that share a name were given longer ones: { $names }
data-in-per-cent = the column `{ $name }` is too large for a fraction, so it is taken to be in per cent

## A model's sample, its estimates, and what is made of them. $label is the card's name for a series.

sample-lacks = the model needs `{ $name }` ({ $label }), but { $cause }
sample-nothing = in no quarter does the file have even half of the series that the model needs
    .all = in no quarter does the file have all the series that the model needs
sample-needed = the series “{ $label }”, made from { $columns }, has no usable value in { $quarter }, and this model can bridge no gap
    .series = this model cannot go without the series “{ $label }”, which is made from { $columns }
sample-beyond = the file has the model’s series from { $from } to { $to }, so a sample cannot reach { $quarter }
sample-short = { $from } to { $to } is { $count } quarters, which is too short a sample: at least { $least } are needed
    .lags = { $from } to { $to } is { $count } quarters, which is too short a sample for { $lags } lags: an equation has { $coefficients } coefficients on them and the constant, so at least { $least } quarters are needed
sample-backwards = a sample cannot run backwards, from { $from } to { $to }
sample-wild = in { $quarter }, { $names } is { $times } times as far from its middle as usual. If that was no crisis, look for a slip in the file
sample-sparse = the series “{ $label }”, made from { $columns }, has { $count } values from { $from } to { $to }, and needs at least { $least }
sample-still = the series “{ $label }”, made from { $columns }, never moves from { $from } to { $to }, which no shock can explain
sample-paper = the sample is { $from } to { $to }. The paper’s was { $start } to { $end }, and the file has the model’s series from { $first } to { $last }
    .same = the sample is the paper’s, { $from } to { $to }. The file has the model’s series from { $first } to { $last }
sample-asked = the sample is { $from } to { $to }, as `first_obs` and `nobs` in the model ask. The file has the model’s series from { $first } to { $last }
    .refused = `first_obs` or `nobs` in the model does not fit these data, so choose the quarters yourself: { $cause }
sample-undated = the file has no dates, so its rows are numbered as quarters from { $first }
sample-named = { $label } (from { $columns })
    .more = { $earlier }, { $label } (from { $columns })
sample-gaps = missing in { $quarters }: { $names }. There the model goes by the other series
sample-without = left out: { $names }. The model goes by the other series
sample-ready = the file has the model’s own series, so they are used as they stand, in per cent a quarter
    .fractions = the file has the model’s own series, and they are so small that they are taken as fractions, not per cent
sample-shared = the column `{ $column }` serves two series, “{ $first }” and “{ $second }”. Unless one is meant to stand in for the other, the results are wrong
sample-cut = the data after { $to } are left out: { $cause }
index-rebased = the index in { $columns } has another base than the estimates use, so it is put on theirs. Results for “{ $label }” are shown on the file’s base
index-unchecked = the file does not have { $columns } for all of { $from } to { $to }, so Midlun cannot check that this index has the base year that the estimates use. If it has not, the results are wrong. To be sure, estimate the model on this file
sample-simulated = these numbers are simulated from { $model }; they are not real data, and their dates mean nothing
observed-as = `{ $typed }` is taken as the series `{ $name }`, in { $unit }
observed-unit = per cent from trend
    .plain = per cent
    .annual = per cent a year
    .quarterly = per cent a quarter
    .own = the model’s own units
provenance = { $file }, { $from } to { $to }
    .simulated = a simulated sample ({ $from } to { $to }), not real data
estimated-on = The parameters were estimated on { $data }.
    .nothing = The parameters are the model’s own, and are taken as certain.
    .rebased = The coefficients are the model’s own, and are taken as certain. Only its constants and trends are fitted again, to all the quarters of this sample, even any after a forecast starts.
    .changed = These priors were changed from the paper’s: { $names }.
not-converged = The chains have not converged for { $count } of the { $all } parameters, so these results are only rough. For `{ $name }`, R-hat is { $rhat }. It should be at most { $limit }, with at least { $least } effective draws. Estimate again with more draws.
no-estimation = the card of `{ $model }` has no `estimation`, so it cannot be estimated from data; `soe`, `dynimo`, `bsvar` and `moses` can
    .bare = `{ $model }` has no `estimated_params` and no card, so it cannot be estimated from data
no-estimates =
    .shipped = no estimates come with `{ $model }`
    .var = no estimates that fit its card come with `{ $model }`. Make them with `midlun estimate`, and save them beside the card as `estimates.json`
    .own = this scenario uses someone’s own estimates of `{ $model }`, which are not here. Open their saved file on the Data page, or give it with `--estimates`
estimate-no-start = the model has no stable solution that fits these series anywhere near its priors; check that each series is in the right column and unit
    .var = these series leave the VAR nothing to estimate: one follows exactly from its own past, or no parameters near the priors fit. Check that each is in the right column
estimate-unsolvable = at these parameters the equations do not give every variable a value, or a series has no shock that can move it at once
estimate-unfitted = the equation for `{ $name }` cannot be fitted: { $cause }
estimates-unfit = these estimates lack some of the VAR’s parameters or of its data’s cross products, or those do not fit it
    .story = these estimates have no whole `story`, with a part for each group of shocks in each quarter
prior-impossible = `{ $name }` cannot have the prior `{ $given }`: { $rule }
    .two = it needs two numbers, a centre and a spread
    .large = no number may be beyond a million
    .small = a spread or a weight cannot be between 0 and a millionth
    .spread = its spread must be above 0
    .positive = it is positive, so its centre and its spread must both be above 0
    .negative = it is negative, so its centre must be below 0, and its spread above
    .beta = it lies between 0 and 1, so its centre must too, and its spread must be above 0 and less than the root of centre × (1 − centre)
    .weight = a weight is one number, and not below 0
    .tightness = it is one number, above 0
forecast-origin = a forecast cannot start from { $quarter }: with this sample it can from { $from } to { $to }
forecast-no-later = the sample ends in { $quarter }, so there are no later data to follow; start the forecast earlier, or give a path
forecast-unconditional = `{ $model }` can only forecast freely; `moses` and `bsvar` can be given paths, and be simulated within a sample
forecast-unsteered = `{ $name }` cannot be given a path. These can: { $others }
    .taken = `{ $name }` cannot be given a path, since the shock that would put it there is holding another series
    .far = the path of `{ $name }` is not one that it can take
    .all = `foreign` takes no numbers; give a path to each foreign series by its name
forecast-given = This forecast is conditional: “{ $label }” is put on the path { $path }, whose last value then holds.
    .data = This forecast is conditional: “{ $label }” is taken as it turned out.
    .foreign = This forecast is conditional: the rest of the world is taken as it turned out.
story-saved = these are the parts of `{ $variable }` that are saved with the estimates, in percentage points; --data gives every series. Source: { $source }
estimate-unstable = at these parameters the model has no single stable solution, or it makes one observed series a combination of the others
estimates-damaged = the file { $file } is not a file of estimates that Midlun can read: { $cause }
    .empty = it is empty
    .cut = it breaks off in line { $line }, so it may not have been saved or copied whole
    .syntax = at line { $line }, column { $column }, it is not written as Midlun saves estimates
    .lacks = it has no `{ $name }`
    .value = near line { $line }, column { $column }, a value is missing or is of the wrong kind
    .ragged = it needs from 1 to { $limit } draws, each with a value for every parameter
estimates-impossible = the parameter `{ $name }` is listed twice, or has a value that its prior rules out
estimates-of-other = these are estimates of `{ $own }`, not of `{ $model }`
evaluation-rounds = Forecasts were made from each of the { $count } quarters from { $from } to { $to }.
evaluation-peeked = These estimates have seen some of the quarters that are forecast, which flatters the model.
evaluation-unfit = A rival has no score where the sample was too short to fit it.
bands-about = The shaded band holds 90% of the responses that the estimates allow. The line is the response at their average.
    .var = The shaded band holds 90% of the responses that the VAR allows, given the data and its own assumptions.
    .fan = The fan holds nine in ten of all such simulations. The line is one of them.
    .low = Low end of the band
    .high = High end of the band
bands-lost = { $count } of the { $all } draws give this scenario no answer, and are left out of the bands.
readout-band = { $own } ({ $low } to { $high })
timeline-quarter = { $year } Q{ $part }
timeline-ahead =
    { $quarters ->
        [one] { $quarters } quarter ahead
       *[other] { $quarters } quarters ahead
    }
timeline-forecast = Forecast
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
    .standfirst-file = Each series is taken in the model’s own units, as the file’s estimation asks.
finding-estimate =
    .headline = What the data say about the model’s parameters
    .standfirst = Each parameter starts from a broad guess by the model’s author, shown in grey. The computer then tries many thousands of values, and keeps them in proportion to how well they explain the data. Where the blue shape ends up narrower than the grey, or somewhere else, the data have taught us something.
finding-fit =
    .headline = What the data say about the coefficients that are missing from the paper
    .standfirst = Each equation is fitted by least squares, with every coefficient that is printed in the paper held fixed.
finding-history =
    .headline = What drove the economy, according to this model
    .standfirst = The line is the gap between a series and its average. Each bar is the part of that gap that one kind of shock brought about, then or earlier.
finding-forecast =
    .headline = Where the model expects the economy to go
    .standfirst = The model gives each quarter’s figure a 50% chance of falling within the inner band, 70% within the middle one and 90% within the outer one. It is a model’s arithmetic, not an official forecast.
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
    .record = Open Iceland’s record
    .another = Drop another file here
    .choose = Choose a file
    .offered = Use { $file }
    .simulate = Try a simulated sample
    .estimates = Open saved estimates
    .model = Open a .mod file
desk-needs = What the file needs
    .about = A column or a row of quarters or months, at least five years of them, and for { $model } the series below. They may have other names, and gaps. The Central Bank of Iceland’s QMM database has them all, and opens as it is.
    .about-var = A column or a row of quarters or months, at least six years of them, and for { $model } the series below. They may have other names, but no gaps. The Central Bank of Iceland’s QMM database has them all, and opens as it is.
    .about-least-squares = A column or a row of quarters or months, at least five years of them, and for { $model } the series below. They may have other names, but no gaps.
    .about-file = At least 20 quarters of the series below, in the units of { $model }. They may have other names, and gaps. With no dates, each row is a quarter.
desk-refused = the file { $file } could not be opened: { $cause }
    .model = its estimates are of a model called `{ $model }`, which this site cannot estimate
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
    .shared = Another series has this column too.
desk-holds = The file holds
    .raw = Series as they are published
    .observables = The model’s own series, ready made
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
    .refused = it cannot be `{ $typed }`: { $rule }
    .reset-file = Back to the file’s
desk-in-use =
    .own = In use: your estimates, made on { $data }.
    .shipped = In use: the estimates that come with the model, made on { $data }.
    .none = The test uses neither your estimates nor those that come with the model. It makes its own in each round.
    .unsaved = You have not saved your estimates.
    .other = These estimates were not made on the present sample, which is { $data }. Estimate again to fit it.
    .changed = The file’s numbers or its columns have changed since these estimates were made. Estimate again to fit them.
    .simulated = Your own estimates were made on a simulated sample, so they are not used with real data.
    .priors = You have changed the priors, but that has no effect until you estimate the model.
    .discard = Discard my estimates
    .restore = Restore the earlier ones: { $data }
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
    .estimating = Estimating { $model } on { $data }. { $doing }
    .updating = Calculating…
desk-result =
    .converged = Four independent chains of draws agree with each other.
    .fit = The log marginal likelihood, by which models of the same data are compared, is { $laplace } by Laplace’s method and { $harmonic } by the modified harmonic mean. Under each chart are the average, and the shortest range that holds 90% of the draws.
    .fit-var = Under each chart are the average, and the shortest range that holds 90% of the draws.
    .save = Save the estimates
    .lab = Use them in the Lab
    .own = Shown below: your estimates, made on { $data }.
    .shipped = Shown below: the estimates that come with the model, made on { $data }.
    .ready = Your estimates of { $model } are ready.
    .show = Show them
    .failed = the estimation of { $model } failed: { $cause }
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
    .refused = the path of “{ $label }” cannot be read: { $cause }. Write it like 3 3.5 4
    .read =
        { $count ->
            [1] Read as { $path } in every quarter.
           *[other] Read as { $count } quarters: { $path }. The last value then holds.
        }
list-comma =
    .separator = A comma was taken to separate two numbers. If you meant decimals, write them with a point, as in 3.5.
    .decimal = The comma was taken as a decimal mark. If you meant two numbers, put a space between them.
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

## Be the governor

play = Be the governor
    .about = You run the central bank. Set the interest rate every three months, to keep prices steady and people in work. A game takes about five minutes.
    .titled = Be the governor: { $game }
    .none = This site has no games.
    .left-out = A game is left out, because its file has a mistake.
    .damaged = This link could not be opened, so here are all the games. The trouble: { $cause }
    .all = All games
    .start = Play
    .resume = Back to your game
    .again = Play again
    .another = A new future
    .retry = Try again
play-span = Iceland, { $first }–{ $last } · { $count } decisions
    .random = Made up · { $count } decisions
play-difficulty = Difficulty
    .easy = Easy
    .normal = Normal
    .hard = Hard
    .choose = Pick a level to start.
play-seeded = { $title }, no. { $seed } ({ $difficulty })
play-who =
    .you = You
    .friend = Your friend
    .bank = The real Bank
    .rule = The adviser
    .best = Perfect hindsight
    .unchanged = Doing nothing
    .line = Line { $line }
    .dismissed = Fired
play-turn = { $quarter } · Decision { $number } of { $term }
    .random = { play-turn } · Made-up future
play-task = Beat { play-opponent }: keep inflation near { $target }%, and the economy neither hot nor cold. A higher interest rate cools both. Lose control, and you are fired.
# $who is friend, bank or rule.
play-opponent =
    { $who ->
       *[friend] { $name }
        [bank] the real Bank
        [rule] the adviser
    }
play-race =
    .level = You are level with { play-opponent }.
    .ahead = Your score so far is { $lead }% ahead of { play-opponent }.
    .behind = Your score so far is { $lead }% behind { play-opponent }.
    .outlasted = You have lasted longer than { play-opponent }.
play-surprise =
    Surprise! Inflation is { $points } { $direction ->
       *[up] above
        [down] below
    } forecast.
play-milestone = Mortgage bills are up { $rise }% since you began.
play-advice-move =
    The adviser would { $direction ->
       *[up] raise
        [down] cut
    } to { $rate }%
play-advice =
    .none = The adviser would wait, and keep the rate at { $rate }%.
    .inflation =
        { play-advice-move }, because inflation is heading too { $direction ->
           *[up] high
            [down] low
        }.
    .output_gap =
        { play-advice-move }, because the economy is on the { $direction ->
           *[up] hot
            [down] cold
        } side.
    .neutral = { play-advice-move }, to bring the rate back towards normal.
play-warning =
    .inflation =
        Careful! You will be fired if inflation goes { $direction ->
           *[up] above
            [down] below
        } { $limit }%.
    .output_gap =
        Careful! You will be fired if the economy gets much { $direction ->
           *[up] hotter
            [down] colder
        }.
play-quiet =
    { $direction ->
       *[up] A quiet three months. Inflation rises to { $level }%.
        [down] A quiet three months. Inflation falls to { $level }%.
        [same] A quiet three months. Inflation stays near { $level }%.
    }
# News in a random game. A shock with no play-shock-NAME of its own gets the first.
play-shock =
    { $label }: a sudden { $direction ->
       *[up] rise
        [down] fall
    }.
play-shock-prices =
    .up = Shops put up their prices by more than their costs explain.
    .down = A price war breaks out between the shops.
play-shock-prices-abroad =
    .up = Fuel and food from abroad suddenly cost more.
    .down = Goods from abroad suddenly get cheaper.
play-shock-exchange-rate =
    .up = Investors abroad rush to buy the króna.
    .down = Investors abroad take fright, and start selling the króna.
play-shock-demand =
    .up = Families feel confident, and go on a spending spree.
    .down = Families worry about the future, and cut their spending.
play-shock-world-demand =
    .up = The world economy picks up, and exporters get new orders.
    .down = The world economy stumbles, and exporters lose orders.
play-shock-fiscal =
    .up = The government opens its purse, and spends more.
    .down = The government cuts its spending.
play-state =
    .inflation =
        { $state ->
           *[on] near target
            [high] too high
            [highest] far too high
            [low] too low
            [lowest] far too low
        }
    .output_gap =
        { $state ->
           *[on] about right
            [high] running hot
            [highest] overheating
            [low] running cold
            [lowest] in a slump
        }
play-now =
    .inflation = [Inflation](inflation) is [{ $state }](strong)
    .output_gap = [The economy](output_gap) is [{ $state }](strong)
play-ahead = In 2 years: [{ $state }](strong)
play-chart =
    .policy_rate = Interest rate
    .inflation = Inflation
    .output_gap = The economy: hot or cold
    .channels = Your effect on inflation
play-unit =
    .policy_rate = Per cent
    .inflation = Per cent a year
    .output_gap = Per cent from normal output
play-line =
    .now = Now
    .ahead = In 2 years
    .assumed = If you keep { $rate }%
    .balanced = About right
    .unchanged = With no change
play-assumption = The forecast, if the interest rate is kept at { $rate }%
play-lag =
    .none = A change in the rate takes a year or more to work. This will show how much of yours is still to come.
    .arrived =
        { $direction ->
           *[other] Had you never moved: [{ $level }%](strong)
            [same] Your moves have not shown yet
        }
    .to-come =
        { $direction ->
           *[up] Still to come: [{ $points } higher](strong)
            [down] Still to come: [{ $points } lower](strong)
            [same] Little is still to come
        }
play-rate = Interest rate
    .level = { $rate }%
    .lower = Lower the rate by a quarter point
    .higher = Raise the rate by a quarter point
play-fact =
    .mortgage = Mortgage a month
    .out-of-work = Out of work
play-adviser = Ask the adviser
    .says = Try { $rate }%
    .agrees = The adviser agrees
play-decide =
    { $direction ->
       *[same] Keep it at { $rate }%
        [up] Raise to { $rate }%
        [down] Cut to { $rate }%
    }
play-vote = Hands up: cut, keep or raise?
play-scored = You scored { $score } out of 100
    .other = { $name } scored { $score } out of 100
play-decisions =
    { $count ->
        [one] { $count } decision
       *[other] { $count } decisions
    }
play-dismissed = You were fired after { play-decisions }
    .other = { $name } was fired after { play-decisions }
play-dismissal =
    .inflation = Inflation ran out of control.
    .deflation = Prices were falling fast, and debts grew ever heavier.
    .overheating = The economy overheated badly.
    .slump = The economy sank into a deep slump.
    .beyond-model = The next rate would have taken the economy beyond anything that the model can describe.
play-verdict =
    { $place ->
       *[level] That is as good as { play-opponent }.
        [ahead] That beats { play-opponent }!
        [behind] That is not enough to beat { play-opponent }.
    }
    .ahead =
        { $verdict } It was won mainly { $cause ->
           *[inflation] by keeping inflation closer to its target.
            [gap] by keeping the economy steadier.
            [moves] by moving the rate more calmly.
            [aftermath] by leaving a better outlook to the next governor.
        }
    .behind =
        { $verdict } It was lost mainly because { $cause ->
           *[inflation] inflation strayed further from its target.
            [gap] the economy ran hotter or colder.
            [moves] the rate jumped about more.
            [aftermath] the next governor was left with a worse outlook.
        }
play-outdated = This episode has changed since the game was played. The decisions have been played again on the new one, so the score may differ.
play-send = Send your result
    .name = Your name, if you like
    .link = The link to your result
    .copy = Copy the link to my result
play-result =
    .beat = Play the same game
    .reveal = Show the decisions
play-debrief =
    .scores = Scores
    .lessons = What you did
    .why = Read why
    .paths = How it went
    .channels = How your decisions got through
    .channels-about = Your rates differed from those of { play-opponent }, and that reached prices by several routes. The largest was “{ $channel }”. { $meaning }
    .epilogue = What really happened
    .what-if = See what other models make of your rates.
play-move =
    { $direction ->
       *[up] up to { $rate }%
        [down] down to { $rate }%
    }
play-due = With hindsight, the rate should have been { play-move } by { $quarter }.
play-too-little = Too little
    .text =
        { play-due } Yours never went { $direction ->
           *[up] above
            [down] below
        } { $furthest }%.
play-too-late = Too late
    .text = { play-due } You got there { $months } months later, and a move then needs a year or more to work.
play-too-soon = Sooner than needed
    .text = { play-due } You got there { $months } months earlier.
play-in-time = In good time
    .text = { play-due } You got there at about the right time, which matters, since a move needs a year or more to work.
play-not-far-enough = In time, but not far enough
    .text = You set out at about the right time, but stopped at { $furthest }%. With hindsight, the rate should have gone on to { $needed }%.
play-too-much = Too much
    .text = You took the rate { play-move }. With hindsight, { $enough }% was far enough.
play-wrong-way = The wrong way
    .text =
        You took the rate { play-move }. With hindsight, it should never have { $direction ->
           *[up] risen above
            [down] fallen below
        } { $enough }%.
play-stop-and-go = Stop and go
    .text = You changed direction { $count } times, often before the last move had had time to work. Every jolt in the rate counts against you.
play-costliest = The decision that mattered most
    .text =
        In { $quarter } you set { $rate }%. With hindsight, the best choice open to you was { $better }%.{ $points ->
            [0] {""}
            [1] {" "}That cost you about one point.
           *[other] {" "}That cost you about { $points } points.
        }
play-who-paid = Who paid
    .text = At your highest rate, a family’s mortgage cost { $payment } a month. Under { play-opponent } it reached { $their_payment } a month. In { $quarter }, you had { $people } people out of work, against { $their_people }.
play-notes =
    .fan = The dashed line is the forecast if you keep the rate that you are trying. Half of all outcomes should fall in the dark band, and nine in ten in the pale one. The forecast knows only the figures up to now.
    .fan-on-record = { play-notes.fan } Real events often surprised it by more than that.
    .score = A perfect 100 needs hindsight. The score falls with every miss in inflation, every hot or cold spell, and every jolt in the rate. It also counts the forecast for { $months } months after you leave.
    .history = Events are real, and what your rates change is a model’s estimate.
    .hindsight = This is no verdict on the real Bank. It had other aims too, and only early, rough figures to go by.
    .random = This economy is simulated: the model drew its shocks at random.
play-class = Play it with a class
    .invitation = Teaching? Play it with a class, and rank the results.
    .about = Give everyone the same game, then paste their result links here. There are no accounts, and nothing leaves this browser.
    .give = 1. Give out one link
    .episode = Game
    .link = The link for the class
    .project = Or project it, and let the room vote.
    .collect = 2. Paste the results
    .collect-about = Paste up to 500 links, with or without names in front. They stay in this browser until you clear the box.
    .ranking = Ranking: { $game }
    .csv = Download the ranking (CSV)
    .paths = Everyone’s paths
    .paths-about = Each pale line is a player. Choose a name in the ranking to pick it out.
    .dismissed = Fired after { play-decisions }.
    .outdated = The episode has changed since this game.
play-column =
    .rank = Rank
    .name = Name
    .score = Score
    .loss = Loss
    .remarks = Remarks
play-skipped = Line { $line } is left out: { $cause }
    .named = Line { $line } ({ $name }) is left out: { $cause }
play-link =
    .none = it has no link to a game
    .no-episode = the link names no episode
    .no-rates = the link holds no decisions
    .cut = the end of the link is missing
    .unfinished = the game in this link was not played to its end
    .other-game = it is of another game than most of the links
    .repeated = it repeats line { $line }
    .too-many = only { $limit } links are read, so it and all after it are passed over
    .newer = the link is from a newer Midlun: it has version `{ $given }`, and this one reads version { $version }
play-refusal =
    .many = the term has { $term } decisions, but there are { $count } rates
    .step = a rate moves in quarter points, by at most { $most } at a time, so that for { $quarter } cannot be { $rate }
    .model = a game needs a model with a policy rule, inflation and an output gap, which `{ $model }` is not
    .no-site = there is no baseline of the site’s own; give one with --data
    .data = this episode needs `{ $name }` in every quarter from { $first } to { $last }, but the baseline has none in { $quarter }
    .no-forecast = no forecast can be made from this episode’s shocks; try smaller ones
    .no-best = the best rates for this episode cannot be found
    .no-draw = this episode’s shocks never give a game that is both hard enough and possible; try a longer term, smaller shocks, wider limits or a higher neutral rate

## Lessons

lessons = Lessons
    .about = A short course in macroeconomics. Each question has a live chart beside it, and a model works out the answer. Every student gets shocks of another size.
    .all = All lessons
    .none = This site has no lessons.
    .damaged = This link could not be opened, so here are all the lessons. The trouble: { $cause }
    .left-out = A lesson is left out, because its file has a mistake.
    .open = This site cannot keep answers secret. They are worked out in the browser, so anyone can look them up, or edit a link. Use the marks for practice, and not for an exam.
lesson-file =
    .newer = this lesson is for a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
lesson-count =
    { $count } { $count ->
        [one] question
       *[other] questions
    }
    .begun = { lesson-count }, { $answered } answered
lesson-question = Question { $place } of { $count }
    .list = Questions
    .skip = Skip for now
    .finish = See your marks
the-question = the question
lesson-chart = Zero is what would have happened anyway. Point at the chart, or tap it, to read a quarter.
lesson-seed = Your shocks have the sizes of seed { $seed }.
lesson-hint = A hint
lesson-give = Answer
    .number = Answer in { $unit }, to within { $within }, with a minus for a fall. Your first answer counts.
    .ratio = Answer with a plain number, to within { $within }. Your first answer counts.
    .quarter = Answer with the number of a quarter. Your first answer counts.
    .near-quarter = Answer with the number of a quarter, to within { $within }. Your first answer counts.
    .choice = Choose one. Your first answer counts.
    .drawing = Draw on the chart. Your line is right if it misses by at most { $within } on average, in { $unit }. Your first answer counts.
# .units lists, in lower case, every word that may stand beside a typed number. The English ones always may.
lesson-typed = `{ $typed }` could not be read, and has not been counted. Give one number, with a minus for a fall
    .missing = there is no answer yet to count
    .units = per cent percent percentage point points pt pts pp ppt p of gdp in quarter quarters q st nd rd th times x
lesson-mark =
    .right = Right
    .wrong = Not right
    .unanswered = No answer
    .unmarked = Not marked yet
    .yours = Your answer: { $answer }.
    .key = The model’s: { $answer }.
    .miss = a line that misses by { $amount } on average
lesson-outdated = The lesson has changed since these answers were given, so the marks may be wrong.
lesson-result = { $right } of { $count } right
    .unmarked = Not marked yet
    .hand-in = Hand it in
    .name = Your name
    .link = The link to hand in
    .about = Send this link to your teacher. It holds your name and your answers, and nothing is sent unless you send it.
    .again = Start again, with other sizes
lesson-class = Set a lesson, and mark it
    .invitation = Teaching? Set a lesson, and mark a whole class at once.
    .about = Give everyone one link. Each student gets other sizes, and hands in a link of their own. There are no accounts, and nothing leaves this browser.
    .lesson = Lesson
    .marks = Marks: { $lesson }
    .csv = Download the marks (CSV)
    .seed = Seed
    .right = Right, of { $count }
    .same-seed = Has the same seed as line { $line }.
    .same-name = Has the same name as line { $line }.
    .unmarked = A question could not be marked.
lesson-link =
    .none = it has no link to a lesson
    .no-lesson = the link names no lesson
    .no-seed = the link has answers but no seed
    .no-answers = the link holds no answers
    .other-lesson = it is of another lesson than most of the links
