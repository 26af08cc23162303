### Everything that the page says, in English. docs/words.md explains how to add a language.
### Goes on in more/en.ftl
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
headline-lasting = { $shock } { $direction } { $amount } for good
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
    Treat this result with care. When everyone knows the interest rate’s course this far ahead, the model overreacts: here { $variable } moves { $how ->
        [flipped] the wrong way
       *[amplified] far more than usual
    }. It overreacts less if people pay less attention to the bank’s plans.
linear-only = The overreaction is so strong that no path fits the model exactly. What is shown is a straight-line approximation.
drifts = Strictly, the model has no stable solution with these parameters. Something in it drifts away, but by less than 2% a year, so the next few years are hardly affected.
shock-caveat = { $text }
far-from-baseline =
    Here { $variable ->
        [output] output
        [inflation] inflation
       *[other] `{ $label }`
    } moves far beyond anything that the model was built to describe.
below-zero = Here `{ $label }` falls below zero, which the model was not built for.
starts-after-horizon = The `{ $shock }` shock starts after the last quarter shown.
size-not-met = With these channels off, the `{ $shock }` shock does not have its stated size. It is given only the push that it needs in the full model.

## Errors. The page gives each a full stop, and a capital unless it opens with a name.

# $kind is model, shock, variable, channel, parameter, timing, view, setting, explainer, scenario or blank.
unknown-name = there is no { $kind } called `{ $typed }`
nearest-name = { $unknown }; did you mean `{ $name }`?
unknown-channel = { $nearest } The channels are { $names }
missing-number = a number is missing
not-a-number = `{ $typed }` is not a number
out-of-range = { $what } must be a whole number from { $low } to { $high }, not `{ $given }`
the-horizon = the horizon
the-solve-horizon = for this scenario, the solve horizon
the-start = a shock's start
the-length = a shock's length
the-bars = `bars`
the-clock = the clock
the-step = the step
the-typed-number = this
# A fault in a model or its card is described in English.
fault-in-file = { $fault }
fault-at = { $place }: { $cause }{ $quote }
# $name is the field that the mistake is in.
scenario-file =
    .short = the file ends before the scenario does
    .unknown = there is no field called `{ $name }` here; the fields are { $names }
    .missing = the field `{ $name }` is missing
    .twice = the field `{ $name }` is given twice
    .misplaced =
        { $name ->
            [model] `model` must be a name in quotation marks
            [name] `name` must be a name in quotation marks
            [shocks] `shocks` must be a list in square brackets, with each shock in curly brackets
            [set] `set` must hold names and their numbers, in curly brackets
            [off] `off` must be a list of names, in square brackets
           *[other] this is not a scenario, which stands in curly brackets
        }
    .unreadable = this is not valid JSON; look for a missing or stray comma, bracket or quotation mark
newer-version = this scenario is from a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
newer-explainer = this explainer is for a newer version of Midlun: its format is version `{ $given }`, and this Midlun reads version { $version }
other-version = this Midlun reads version { $version }, not version `{ $given }`
too-many-shocks = a scenario can have at most { $limit } shocks
too-many-sizes = this scenario has { $needed } sizes to meet, counting them again each time news arrives, and the limit is { $limit }; use fewer or shorter shocks
ends-too-late = `{ $shock }` would last until quarter { $last }, and a shock must end by quarter { $limit }
two-values = `{ $name }` is given two different values
beyond-limits = `{ $name }` has a meaning only from { $low } to { $high }, so it cannot be { $given }
    .below = `{ $name }` has no meaning below { $low }, so it cannot be { $given }
computed-parameter = `{ $name }` cannot be set: the model computes it so that the baseline holds
undefined-at-baseline = `{ $name }` is not a number at the baseline
too-large = this shock is too large for the model: no path for the economy fits all its equations. Try a smaller or shorter one
too-large-held = { too-large }, or lower people’s attention: when everyone knows in advance that the interest rate will be held, the response can grow without bound
singular = the model cannot be solved: the equations do not determine a path for every variable
uncontrollable = the model has no way to deliver all these sizes at once; try fewer or shorter shocks
explosive = the model has no stable solution: any disturbance grows without end
indeterminate = the model has no single solution: many paths fit its equations, and nothing chooses between them
too-many-states = the model is too large to be solved to first order: it may have { $limit } variables and { $limit } leads and lags in all, with at most { $span } on one variable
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
with-channels-off = with { $channels } switched off, { $cause }
with-parameters = { $cause }. A changed parameter may be the cause: { $changes }
no-channels = { $model } has no channels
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
readout-largest = The key gives each line’s peak
readout-cancelling = The channels nearly cancel
readout-pinned = { $own }, pinned { $value }
when =
    .quarters = in quarter { $time }
    .years = after { $time }
    .dates = in { $time }
    .at-once = at once
chart-label = { $value }
    .pinned = Pinned { $value }
sheet-standfirst = Difference from what would have happened otherwise
sheet-about = About these numbers
sheet-changed = Changed: { $change }.
sheet-parameter = one of the model’s assumptions
sheet-credit = Computed by Midlun, an independent implementation of { $model }. { $source }

## The page's frame

site-title = Midlun: how a shock travels through the economy
site-name = Midlun
# The address on a picture for social media. $address is the page’s own.
site-address = { $address }
site-tagline = How a shock travels through a small open economy
site-pages = Pages
site-colophon = Midlun is an independent implementation of published models. No central bank endorses it, and its results are not official forecasts. Everything is worked out on your device, and nothing is sent from it.
site-offline = Save it as one file, to use with no network
page-explain = Explain
page-what-if = What if
page-play = Play
page-more = More
page-guides = Guides
page-lessons = Lessons
page-lab = Lab
page-data = Data
page-models = Models
loading = Loading the model…
lab-solving = Solving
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
lab-model = Model
    .options = Options
    .region = Choice of model
guides = Guides
    .about = Each takes one question in a few short steps, and asks you to guess before it answers. Every number is worked out by a model as you read.
    .all = All guides
    .none = This site has no guides.
    .damaged = This link could not be opened, so here are all the guides. The trouble: { $cause }
    .left-out = A guide is left out, because its file has a mistake.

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
    .what-if = ← → go through the questions. ↑ ↓ move the rate.
    .play = ↑ ↓ try a rate. → decides. ← asks the adviser.
    .guides = ← → go through the steps. ↑ ↓ change the size.
    .lessons = ← → go through the questions.
    .lab = ← → change the length. ↑ ↓ change the size.

## Explain. In its sentences, [text](NAME) opens the meaning of term-NAME in the glossary,
## and [text](strong) is bold.

# What to replace in Explain, for the model of another country.
spelling-moses = króna: krona; krónur: kronor; Icelandic: Swedish; Iceland’s: Sweden’s
spelling-textbook = Iceland’s currency: The country’s money; each króna: each unit of it; It looks ahead, and: It; krónur now earn: the currency now earns; buy them: buy it; sell them: sell it; krónur: the currency; króna: currency; Icelandic: home-made
explain-choices = What changes
explain-more = More
explain-direction = Direction
explain-size = Size
explain-length = Length
explain-by = by
explain-damaged = This link could not be opened here, so this is the usual question. The trouble: { $cause }
explain-changed = { $model } has no answer here about `{ $shock }`, so the question has changed.
    .smaller = { $model } cannot take so large or so long a change here, so the sliders have moved.
explain-other-model = Models disagree widely on this question, so the size is uncertain.
explain-try-lab = Try it in the Lab
explain-open-lab = Open this in the Lab
explain-story = Step by step
explain-bars = How much came through each channel
    .about = The line is the whole effect. The bars split it by [channel](channel): those above zero push it up, and those below push it down.
explain-whole = Inflation and output
    .about = { explain-others.about }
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
    .start = The [central bank](central_bank) { $direction ->
           *[up] raises
            [down] cuts
        } its [interest rate](policy_rate) by [{ $size }](strong), and holds it there for { $time }. New loans cost { $direction ->
           *[up] more
            [down] less
        } at once.
ask-fiscal =
    What happens when the [government spends](government_spending) { $direction ->
       *[up] more
        [down] less
    }?
    .choice = Government spending
    .size = [{ $size }](gdp)
    .up = Raise
    .down = Cut
    .start = The [government spends](government_spending) { $direction ->
           *[up] more
            [down] less
        } for { $time }, by [{ $size }](strong), where GDP is all that the country produces. Firms get { $direction ->
           *[up] more
            [down] fewer
        } orders at once.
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
    .start = Investors { $direction ->
           *[up] buy
            [down] sell
        } krónur for { $time }, and [the króna](exchange_rate) { $direction ->
           *[up] rises
            [down] falls
        } by [{ $size }](strong) at first.
ask-productivity =
    What happens when workers become { $direction ->
       *[up] more
        [down] less
    } [productive](productivity)?
    .choice = Productivity
    .up = Rise
    .down = Fall
    .start = For { $time }, each worker can [produce](productivity) [{ $size }](strong) { $direction ->
           *[up] more
            [down] less
        }.
ask-wages =
    What happens when pay deals { $direction ->
       *[up] raise
        [down] hold down
    } [wages](wages)?
    .choice = Pay deals
    .up = Rise
    .down = Fall
    .size = { $size } at first
    .for = deals made over
    .start = Pay deals give { $direction ->
           *[up] more
            [down] less
        } than usual, and [wages](wages) { $direction ->
           *[up] rise
            [down] fall
        } by [{ $size }](strong) at first.
ask-prices-abroad =
    What happens when [goods from abroad](import_prices) get { $direction ->
       *[up] dearer
        [down] cheaper
    }?
    .choice = Prices from abroad
    .up = Rise
    .down = Fall
    .start = [Import prices](import_prices) { $direction ->
           *[up] rise
            [down] fall
        } by [{ $size }](strong) at once, and do not go back.
ask-prices =
    What happens when firms { $direction ->
       *[up] raise
        [down] cut
    } their [prices](inflation)?
    .choice = Firms’ prices
    .up = Raise
    .down = Cut
    .size = { $size } at first
    .for = over
    .start = Firms { $direction ->
           *[up] raise
            [down] cut
        } their prices by [{ $size }](strong) at first, though their costs have not changed.
ask-demand =
    What happens when [households spend](consumption) { $direction ->
       *[up] more
        [down] less
    }?
    .choice = Household spending
    .up = Rise
    .down = Fall
    .size = { $size } at first
    .for = for
    .start = Households choose to [spend](consumption) [{ $size }](strong) { $direction ->
           *[up] more
            [down] less
        } at first.
ask-foreign-rate =
    What happens when [interest rates abroad](foreign_rate) { $direction ->
       *[up] rise
        [down] fall
    }?
    .choice = Rates abroad
    .size = [{ $size }](points)
    .up = Rise
    .down = Fall
    .start = [Interest rates abroad](foreign_rate) { $direction ->
           *[up] rise
            [down] fall
        } by [{ $size }](strong), and stay there for { $time }.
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
    .start = { $label } goes { $direction ->
           *[up] up
            [down] down
        } by [{ $size }](strong).

# .start and .start-short are no longer shown. They stay so that a publisher’s file which has them is still accepted.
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
    .hint = Each box shows how far something is from [where it would have been](baseline), and a thicker arrow carries more of the effect. Choose a coloured box to follow its [channel](channel).
diagram-summary = How it happens, according to a [model](model)
    .first = How things stand [in the first { $time }](strong)
# What a box says in the summary. diagram-way-VARIABLE is for that variable alone.
diagram-way =
    { $direction ->
       *[up] ▲ higher
        [down] ▼ lower
    }
    .none = no change
    .small = [changes little](strong)
diagram-way-exchange_rate =
    { $direction ->
       *[up] ▲ stronger
        [down] ▼ weaker
    }
diagram-push =
    { $direction ->
       *[up] pushes up
        [down] pushes down
    }
diagram-dated =
    .size = [{ $sign }{ $size }](strong)
    .for = { $value } for { $time }
    .at-first = { $value } at first
    .lasting = { $value }, and stays so
    .growing = { $value }, { $later }
    .after = { $value } after { $time }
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
player-summary = Drag through time
    .first = First { $time }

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
answer = [Inflation](inflation) [{ $direction ->
       *[up] rises
        [down] falls
    }](strong), and after { $time } is { $amount } { $direction ->
       *[up] higher
        [down] lower
    } than it would have been (say { $after }% instead of { $before }%), mainly because { $reason }.
    .small = [Inflation](inflation) [changes little](strong), by less than { $amount } at any time, because { $first } but { $second }.
    .unmoved = [Inflation](inflation) does not change.
    .slow = The effect on inflation takes time, because firms change their prices slowly.
    .compound = Inflation moves by slightly more than prices do, because the change comes on top of the year’s usual rise.
    .tug = The push up and the push down are both strongest after about { $time }, and they nearly cancel.
story-peak = { $subject } is { story-extreme } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-leader =
    { $share ->
        [all] Almost all
       *[most] Most
        [largest] The largest part
    } of that comes from { $cause }.
story-helper = The next largest part comes from { $cause }.
story-opponent = It is partly offset by { $cause }.
story-output = [Output](output) is everything that the country produces.
story-small = Those nearly cancel, so it stays within { $amount } of where it would have been.
    .others = Other things move it too, and in all it stays within { $amount } of where it would have been.
story-struggle = { $subject } is pulled both ways. After { $time }, it is pushed up { $lift } by { $lifter } and down { $drag } by { $dragger }.
story-onward-exchange_rate = The move in [the króna](exchange_rate) builds up. It is { $direction ->
       *[up] strongest
        [down] weakest
    } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-onward-wages = In this model, each move in [wages](wages) leads to another. They are { story-extreme } after [{ $time }](strong), { $amount } { story-side } where they would have been.
story-onward-consumption = [Household spending](consumption) goes further than its first move. It is { story-extreme } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-reaction = The [central bank](central_bank) reacts. Its [interest rate](policy_rate) is { story-extreme } after [{ $time }](strong), { $amount } { story-side } where it would have been.
story-return = Once its move is over, the [central bank](central_bank) goes back to its [usual rule](rule).
story-reversal = { story-return } After [{ $time }](strong), its rate is { story-side } where it would have been.
story-why-reversal =
    { $direction ->
       *[up] That is because the economy is now busier and inflation higher, so the rule calls for a higher rate.
        [down] That is because the economy has now cooled and inflation is lower, so the rule calls for a lower rate.
    }
story-aim =
    { $direction ->
       *[up] It looks ahead, and raises the rate to keep inflation near its target.
        [down] It looks ahead, and cuts the rate to keep inflation near its target.
    }
story-currency = [The króna](exchange_rate) { $direction ->
       *[up] gets stronger
        [down] gets weaker
    }.
    .rate = { story-currency } { $direction ->
           *[up] That is because krónur now earn more interest, so investors buy them.
            [down] That is because krónur now earn less interest, so investors sell them.
        }
    .prices = { story-currency } { $direction ->
           *[up] That is because prices at home are lower, so each króna is worth more.
            [down] That is because prices at home are higher, so each króna is worth less, whatever interest it earns.
        }
    .abroad = { story-currency } { $direction ->
           *[up] That is because money now earns less abroad, so investors buy krónur.
            [down] That is because money now earns more abroad, so investors sell krónur.
        }
story-fade = After [{ $time }](strong), most of the effect on inflation has worn off.
    .overshoot = Later it swings a little the other way, as the economy returns to normal.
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
        [up] higher costs for firms
        [down] lower costs for firms
       *[mixed] changes in firms’ costs
    }
    .inflation =
        { $way ->
           *[up] which they pass on in their prices
            [down] which let them hold their prices down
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
cause-direct-wages =
    { $way ->
       *[up] the rise in wages itself
        [down] the fall in wages itself
    }
cause-direct-prices =
    { $way ->
       *[up] the jump in prices itself
        [down] the drop in prices itself
    }
cause-direct-demand =
    { $way ->
       *[up] the extra spending itself
        [down] the cut in spending itself
    }
cause-direct-foreign-rate = the change abroad itself
cause-direct-prices-abroad =
    { $way ->
       *[up] the dearer imports themselves
        [down] the cheaper imports themselves
    }
    .output =
        { $way ->
           *[up] which turn buyers to goods made at home
            [down] which turn buyers to goods made abroad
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

## Why inflation moves, as a clause that follows "because". An attribute names the way that the cause has
## moved, and then the way that it pushes inflation. Where there is none, `because` stands in.

because = it is pushed { $direction ->
       *[up] up
        [down] down
    } by { $cause }
    .unknown = of the change
because-interest-rate =
    .up-down = dearer loans cool the economy
    .down-up = cheaper loans heat up the economy
because-exchange-rate =
    .up-down = a stronger króna makes imports cheaper
    .down-up = a weaker króna makes imports dearer
because-domestic-costs =
    .up-up = firms pass on their higher costs
    .down-down = lower costs let firms hold their prices down
because-expectations =
    .up-up = firms expect more inflation, and price it in
    .down-down = firms expect less inflation, and hold their prices down
because-direct-fiscal =
    .up-up = a busier economy lets firms raise prices
    .down-down = a quieter economy holds prices down
because-direct-demand =
    .up-up = { because-direct-fiscal.up-up }
    .down-down = { because-direct-fiscal.down-down }
because-direct-productivity =
    .up-down = firms with more to sell hold their prices down
    .down-up = firms with less to sell raise their prices
because-direct-wages =
    .up-up = firms pass on their higher wage bills
    .down-down = lower wage bills hold prices down
because-direct-prices =
    .up-up = firms have put their prices up
    .down-down = firms have cut their prices
because-direct-prices-abroad =
    .up-up = shops pass on the higher cost of imports
    .down-down = shops pass on the lower cost of imports

## The glossary. A box in the diagram, or a chart, takes its title from the term with its name.

term-baseline = Where it would have been
    .meaning = The path the economy would have followed without this change, which every number here is measured from.
term-central_bank = Central bank
    .meaning = The public body that sets the main interest rate, with the aim of keeping inflation low and steady.
term-channel = Channel
    .meaning = One of the ways in which a change spreads through the economy, such as through the cost of loans or the value of the króna.
term-consumer_prices = Firms’ prices
    .meaning = What households are charged for the things that they buy.
term-consumption = Household spending
    .meaning = What people buy for themselves, leaving aside changes in prices.
term-exchange_rate = The króna
    .meaning = Iceland’s currency, which is stronger when it buys more euros or dollars.
term-foreign_rate = Rates abroad
    .meaning = Interest rates in other countries, which draw money out of krónur when they rise.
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
term-labour_costs = Wage bills
    .meaning = What firms pay in wages for each thing that they produce.
term-model = Model
    .meaning = A set of equations, fitted to the country’s past, that gives a simplified picture of how its economy works.
term-output = Output
    .meaning = Everything that the country produces, leaving aside changes in prices.
term-output_gap = Economic strain
    .meaning = How far output is above or below what the economy can comfortably produce, which economists call the output gap.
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
