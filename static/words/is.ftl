### Everything that the page says, in Icelandic. docs/words.md explains the format.
### This translation was written by a language model and has not been reviewed.
###
### A phrase that is put into a sentence has one form, so every sentence that takes it must fit that form:
###   times and amounts   accusative, after "eftir", "í" or "um". No amount is put in the dative.
###   a quarter           a bare number, which the sentence makes an ordinal: "á 5. fjórðungi"
###   causes              genitive, after "vegna", "til" or "áhrif"
###   subjects, units     nominative
###   a card's labels     nominative, set off by a colon, since their gender and number are unknown
###   errors              whole main clauses, so they follow a colon
### The plural form "one" covers 21, 31 and so on, so it prints its number.
### Some spaces are no-break spaces, and long titles have soft hyphens.

## Numbers and units

decimal-mark = ,
unit =
    { $unit ->
       *[percent] prósent
        [points] prósentustig
        [percent-of-gdp] prósent af VLF
        [percent-of-annual-gdp] prósent af VLF eins árs
        [standard-deviations] staðalfrávik
        [own] einingar líkansins
    }
amount =
    { $unit ->
       *[percent] { $amount }%
        [own] { $amount }
        [percent-of-gdp] { $amount }% af VLF
        [percent-of-annual-gdp] { $amount }% af VLF
        [points] { $amount } prósentustig
        [standard-deviations] { $amount } staðalfrávik
    }

## A scenario, as a headline

no-shock = Enginn skellur
headline-held =
    { $shock }: { $direction ->
       *[up] hækkun
        [down] lækkun
    } um { $amount } í { $quarters ->
        [1] einn ársfjórðung
        [one] { $quarters } ársfjórðung
       *[other] { $quarters } ársfjórðunga
    }
headline-impact =
    { $shock }: { $direction ->
       *[up] hækkun
        [down] lækkun
    } um { $amount } þegar í stað, vegna skells sem varir í { $quarters ->
        [1] einn ársfjórðung
        [one] { $quarters } ársfjórðung
       *[other] { $quarters } ársfjórðunga
    }
headline-later = { $shock }, frá og með { $start }. fjórðungi
headline-announced = { $shock }, frá og með { $start }. fjórðungi og tilkynnt fyrir fram
headline-surprise = { $shock }, óvænt á hverjum fjórðungi
headline-off =
    { $shocks }, með slökkt á { $count ->
        [1] einum farvegi
        [one] { $count } farvegi
       *[other] { $count } farvegum
    } ({ $channels })
about-residual = Hreyfing sem jafna líkansins skýrir ekki. Eitt staðalfrávik er hreyfing af venjulegri stærð.
direct-part = Bein áhrif
    .about = Það sem breytingin hefði sjálf í för með sér ef enginn farveganna bæri hana lengra.

## Warnings. Text between backquotes is shown in quotation marks.

held-rate =
    Taktu þessari niðurstöðu með fyrirvara. Þegar allir þekkja feril stýrivaxta svona langt fram í tímann bregst líkanið of harkalega við: hér hreyfist { $variable ->
        [output] landsframleiðsla
        [inflation] verðbólga
       *[other] `{ $variable }`
    } { $how ->
        [flipped] í ranga átt
       *[amplified] miklu meira en venjulega
    }. Með tímasetningunni `surprise` má komast hjá þessu.
linear-only = Viðbrögðin eru svo ýkt að enginn ferill fellur nákvæmlega að líkaninu. Hér er sýnd línuleg nálgun.
drifts = Strangt til tekið hefur líkanið enga stöðuga lausn með þessum stikum. Eitthvað í því fjarlægist jafnvægi, en um minna en 2% á ári, svo að áhrifin á næstu ár eru hverfandi.
far-from-baseline =
    Hér fer { $variable ->
        [output] landsframleiðsla
        [inflation] verðbólga
       *[other] `{ $variable }`
    } langt út fyrir það sem líkaninu var ætlað að lýsa.
below-zero = Hér fer stærðin `{ $label }` niður fyrir núll, en líkanið var ekki gert fyrir það.
starts-after-horizon = Skellurinn `{ $shock }` hefst eftir síðasta fjórðunginn sem er sýndur.
size-not-met = Þegar slökkt er á þessum farvegum hefur skellurinn `{ $shock }` ekki tilgreinda stærð. Hann fær aðeins þann kraft sem hann þarf í fullu líkani.

## Errors. The page gives each a capital and a full stop.

unknown-name =
    { $kind ->
        [model] ekkert líkan
        [shock] enginn skellur
        [variable] engin breyta
        [channel] enginn farvegur
        [parameter] enginn stiki
        [timing] engin tímasetning
        [view] ekkert yfirlit
        [setting] engin stilling
        [explainer] engin leiðsögn
        [scenario] engin sviðsmynd
        [blank] engin eyða
        [chart] engin mynd
       *[other] ekkert
    } heitir `{ $typed }`
nearest-name = { $unknown }; áttirðu við `{ $name }`?
unknown-channel = { $nearest } Farvegirnir eru { $names }
missing-number = tölu vantar
not-a-number = `{ $typed }` er ekki tala
out-of-range = { $what } verður að vera heil tala frá { $low } til { $high }, ekki `{ $given }`
the-horizon = lengd tímabilsins
the-solve-horizon = lengd lausnartímabilsins í þessari sviðsmynd
the-seed = slembifræið
the-sample = fjöldi ársfjórðunga
the-draws = fjöldi drátta
the-start = upphaf skells
the-length = lengd skells
the-step = skrefið
the-typed-number = þetta
fault-in-file = { $fault }
fault-at = { $place }: { $cause }{ $quote }
scenario-file =
    .short = skráin endar áður en sviðsmyndinni lýkur
    .unknown = enginn reitur í sviðsmynd heitir `{ $name }`
    .missing = reitinn `{ $name }` vantar
    .misplaced = þetta gildi á ekki heima hér
    .unreadable = þetta er ekki gilt JSON
newer-version = þessi sviðsmynd er úr nýrri gerð af Midlun: hún er á sniði `{ $given }`, en þessi gerð les snið { $version }
newer-explainer = þessi leiðsögn er fyrir nýrri gerð af Midlun: hún er á sniði `{ $given }`, en þessi gerð les snið { $version }
other-version = þessi gerð af Midlun les útgáfu { $version }, ekki útgáfu `{ $given }`
too-many-shocks = skellir í einni sviðsmynd mega ekki vera fleiri en { $limit }
too-many-sizes = fjöldi stærða sem þessi sviðsmynd þarf að ná er { $needed }, þegar þær eru taldar á ný í hvert sinn sem fréttir berast, en hámarkið er { $limit }; notaðu færri eða styttri skelli
ends-too-late = skellurinn `{ $shock }` stæði fram á { $last }. fjórðung, en skelli verður að ljúka í síðasta lagi á { $limit }. fjórðungi
two-values = `{ $name }` fær tvö ólík gildi
computed-parameter = ekki er hægt að stilla `{ $name }`: líkanið reiknar gildið þannig að grunnferillinn standist
undefined-at-baseline = `{ $name }` er ekki tala á grunnferlinum
too-large = þessi skellur er of stór fyrir líkanið: enginn ferill hagkerfisins uppfyllir allar jöfnur þess. Prófaðu minni eða styttri skell
too-large-held = { too-large }, eða tímasetninguna `surprise`: þegar allir vita fyrir fram að stýrivöxtum verður haldið föstum geta viðbrögðin vaxið takmarkalaust
singular = ekki er hægt að leysa líkanið: jöfnurnar ákvarða ekki feril fyrir hverja breytu
uncontrollable = líkanið getur ekki náð öllum þessum stærðum í einu; prófaðu færri eða styttri skelli
explosive = líkanið hefur enga stöðuga lausn: sérhver röskun vex endalaust
indeterminate = líkanið hefur enga ótvíræða lausn: margir ferlar uppfylla jöfnur þess og ekkert sker úr á milli þeirra
too-many-states = líkanið er of stórt til að leysa það með fyrsta stigs nálgun: breytur mega ekki vera fleiri en { $limit }, og framtíðargildi og tafir ekki fleiri en { $limit } samtals
ill-conditioned = ekki er hægt að leysa líkanið af nákvæmni: rætur þess liggja of þétt eða of mikill stærðarmunur er á stuðlum þess
root-count =
    það hefur { $unstable } { $unstable ->
        [one] óstöðuga rót
       *[other] óstöðugar rætur
    } á móti { $needed } { $needed ->
        [one] framsýnni breytu
       *[other] framsýnum breytum
    }
verdict-one = líkanið hefur eina stöðuga lausn: { root-count }. Hver óstöðug rót útilokar ferla sem færu úr böndunum, svo að aðeins einn stendur eftir sem fólk getur búist við
verdict-many = líkanið hefur margar stöðugar lausnir (er óákvarðað): { root-count }, en þær þurfa að vera jafnmargar. Þegar ræturnar eru of fáar hafa væntingar enga kjölfestu: allt sem fólk fer að búast við getur ræst af sjálfu sér, svo að ekki er hægt að teikna ein ákveðin viðbrögð. Algengasta orsökin er peningastefnuregla sem hækkar vexti minna en sem nemur aukningu verðbólgunnar
verdict-none = líkanið hefur enga stöðuga lausn: { root-count }, en þær þurfa að vera jafnmargar. Þegar ræturnar eru of margar geta engar væntingar komið í veg fyrir að röskun vaxi endalaust. Algengasta orsökin er skuld, skellur eða peningastefnuregla sem vindur upp á sig
verdict-rank = líkanið hefur enga stöðuga lausn því að metorðsskilyrðið (e. rank condition) er ekki uppfyllt: { root-count }, sem er réttur fjöldi, en ein óstöðug rót tilheyrir stærð sem fortíðin hefur þegar ákvarðað. Framsýnu breyturnar geta ekki haldið aftur af henni, svo að hún vex endalaust
verdict-timing = { $verdict }. Ábending: breytan { $names } kemur fyrir með framtíðargildi en enga töf. Ef hún er stofnstærð, ákveðin einu tímabili áður en hún er notuð, skaltu tímasetja hana þegar hún er ákveðin eða telja hana upp undir `predetermined_variables`
lacks-shock =
    líkanið `{ $model }` hefur ekki skellinn `{ $shock }`: { $why }. { $count ->
        [1] Líkanið sem hefur hann er
       *[other] Líkönin sem hafa hann eru
    } { $others }
    .explained = { $why }
    .unexplained = hann er aðeins hægt að skilgreina í card.toml sem liggur við hlið líkansins og nefnir það í `file`
no-random-shocks = líkanið `{ $model }` hefur enga slembiskelli: enginn skellur fær staðalfrávik í `shocks`-hluta þess
left-out =
    { $count ->
        [1] breytunni { $names } er sleppt
       *[other] breytunum { $names } er sleppt
    }: { $why }
    .unit-root = breyta með einingarrót gleymir sumum skellum aldrei, svo að hún reikar takmarkalaust og hefur enga skilgreinda dreifni til langs tíma
    .still = engri dreifni er hægt að skipta þar sem enginn skellur hefur áhrif
no-fit = á spjaldi líkansins `{ $model }` er ekkert `fit`, svo að þar er ekkert að meta með aðferð minnstu kvaðrata
with-channels-off = þegar slökkt er á { $channels } kemur þetta upp: { $cause }
with-parameters = { $cause }. Orsökin kann að vera breyttur stiki: { $changes }
no-channels = { $model } hefur enga farvegi
unfit-channels = { $none }, því að þeir sem líkanið erfir passa ekki við það: { $why }
no-switch = ekki er hægt að slökkva á farveginum `{ $channel }`: hann hefur engan rofa á spjaldi líkansins
with-links-cut = þegar tengslin á spjaldinu eru rofin kemur þetta upp: { $cause }
unserved-split = ekki er hægt að skipta breytunni `{ $variable }` eftir farvegum: líkanið hefur enga trausta skiptingu fyrir hana, svo að hlutarnir gætu vaxið hver í sína átt og jafnast út
unsound-split = ekki er hægt að skipta breytunni `{ $variable }` eftir farvegum: þegar tengslin eru rofin nær hún ekki jafnvægi af sjálfu sér, svo að hlutarnir héldu áfram að vaxa
lingering-split = ekki er hægt að skipta breytunni `{ $variable }` eftir farvegum í þessari sviðsmynd: hlutarnir fjara ekki út, svo að þeir yrðu háðir því hve langt fram í tímann líkanið er leyst
many-dates =
    fréttir berast á { $dates } { $dates ->
        [one] ársfjórðungi
       *[other] ársfjórðungum
    }, en í einni Dynare-hermun berast þær aðeins einu sinni; tilkynntu skellina fyrir fram eða láttu þá hefjast samtímis og án `surprise`
local-link = tengsl sem slökkt er á liggja um staðværa breytu sem aðrar jöfnur kunna að nota; skrifaðu hana fullum fetum í jöfnunni svo að hægt sé að flytja hana út
link-too-long = hann er of langur: stafir mega ekki vera fleiri en { $limit }
link-no-page = engin síða er á slóðinni `{ $route }`
link-no-model = hann nefnir ekkert líkan
link-no-shock = `{ $key }` kemur á undan fyrsta skellinum
link-two-pinned = hann festir fleiri en eina sviðsmynd
rival-left-out = { $model } er ekki með: { $cause }
in-pinned = í festu sviðsmyndinni kemur þetta upp: { $cause }
stopped = þú stöðvaðir útreikninginn
damaged-link = Þessi hlekkur er skemmdur, svo að Tilraunastofan opnaði venjulega dæmið sitt. Vandinn er þessi: { $cause }
beyond-explain = hann biður um meira en þessi síða getur sýnt
solver-broken = ekki tókst að keyra reiknivélina í þessum vafra; það gæti hjálpað að endurhlaða síðuna
solver-mismatched = síðan og reiknivél hennar eru ekki af sömu útgáfu; endurhladdu síðuna
file-missing = ekki tókst að lesa skrána `{ $file }`
file-too-large = skráin `{ $file }` er stærri en hámarkið, sem er { $limit } MB
guide-broken = ekki er hægt að sýna leiðsögnina `{ $name }`, því að villa er í skránni
words-missing = ekki tókst að sækja skrána `{ $file }`, svo að síðan er á ensku
words-mistake = villa er í línu { $line } í skránni `{ $file }`: { $cause }
    .unreadable = rita skal auðkenni, jafnaðarmerki og síðan textann, og slaufusvigar verða að standast á
    .unknown = `{ $name }` er ekki til í enska textanum sem fylgir vefnum
    .garbled = sumir stafir eru brenglaðir, svo að vista þarf skrána sem UTF-8
edit-refused = Breytingin var ekki gerð: { $cause }

## Charts. The Lab counts in quarters, and Explain in months and years.

time-quarter = { $quarter }
time-months =
    { $months } { $months ->
        [one] mánuð
       *[other] mánuði
    }
time-years = { $years } ár
time-years-months = { time-years } og { time-months }
time-axis =
    .quarters = Ársfj.
    .years = Ár
readout =
    .quarters = { $time }. fjórðungur: { $value }
    .years = Eftir { $time }: { $value }
readout-lowest =
    .quarters = Lágmark á { $time }. fjórðungi
    .years = Lágmark eftir { $time }
readout-highest =
    .quarters = Hámark á { $time }. fjórðungi
    .years = Hámark eftir { $time }
readout-flat = Engin breyting
readout-pinned = { $own }, fest { $value }
chart-label = { $value }
    .pinned = Fest { $value }
sheet-standfirst = Frávik frá því sem annars hefði orðið
sheet-about = Um þessar tölur
sheet-changed = Breytt: { $change }.
sheet-credit = Reiknað með Midlun, sjálfstæðri útfærslu á líkaninu { $model }. { $source }

## The page's frame

site-title = Midlun: hvernig skellur berst um hagkerfið
site-name = Midlun
site-tagline = Hvernig skellur berst um lítið, opið hagkerfi
site-pages = Síður
site-colophon = Midlun er sjálfstæð útfærsla á birtum líkönum. Enginn seðlabanki ábyrgist hana og niðurstöðurnar eru ekki opinberar spár. Allt er reiknað í tækinu þínu og ekkert er sent úr því.
site-offline = Vista sem eina skrá til að nota án nettengingar
page-explain = Skýring
page-guides = Leiðsögn
page-lab = Tilraunir
page-data = Gögn
page-models = Líkön
loading = Sæki líkanið…
dismiss = Loka
start-again = Byrja aftur
out-of-date = [Myndirnar eru úreltar:](strong) þær sýna síðustu sviðsmyndina sem var leyst.
model-credit = Líkan: { $source }.
model-more = Um { $model }
chart-description = { $label }, línurit. Örvalyklarnir lesa upp gildi hvers ársfjórðungs.
table-caption = { $label }: frávik frá grunnferli ({ $unit })
table-time =
    .quarters = Ársfjórðungur
    .years = Eftir
table-pinned = Fest
parts-key = { $label }, eftir farvegum
parts-time =
    .quarters = Á { $time }. fjórðungi
    .years = Eftir { $time }

## Sharing, embedding and presenting

share = Deila
    .title = Deila þessari síðu
    .close = Loka
share-link = Hlekkur
    .copy = Afrita hlekkinn
    .local = Þessi hlekkur vísar á skrá í þessari tölvu og virkar því ekki í annarri.
share-copied = Afritað.
    .failed = Vafrinn leyfði ekki afritun. Textinn er valinn, svo að þú getur afritað hann.
share-download = Sækja
    .which = Myndir til að sækja
    .all = Allar myndirnar
    .svg = Mynd (SVG)
    .png = Mynd (PNG)
    .csv = Tölur (CSV)
    .json = Sviðsmynd (JSON)
    .print = Prenta
    .none = Engin mynd er enn tilbúin til að sækja.
    .done = Vistað sem { $file }.
    .failed = Vafrinn gat ekki búið skrána til. Prófaðu færri myndir.
share-embed = Birta á eigin vef
    .which = Efni til að birta
    .page = Öll þessi síða
    .guide = Þessi leiðsögn
    .diagram = Skýringarmyndin
    .charts = Aðeins myndir
    .code = HTML-kóði til að líma inn
    .copy = Afrita kóðann
share-open = Opna sviðsmynd úr skrá
    .choose = Velja skrá
    .refused = Skráin var ekki opnuð: { $cause }
embed-no-chart = þessi hlekkur vísar ekki á neina mynd
embed-colophon = Þetta eru niðurstöður líkans, ekki spá.
embed-open = Opna í { site-name }
present = Kynna
    .leave = Hætta kynningu
    .explain = ← → færa tímann. ↑ ↓ breyta stærðinni.
    .guides = ← → fletta skrefum. ↑ ↓ breyta stærðinni.
    .lab = ← → breyta lengdinni. ↑ ↓ breyta stærðinni.

## The Guides screen. The explainers' own words are in their files.

guides = Leiðsögn
    .about = Hver leiðsögn svarar einni spurningu í fáum, stuttum skrefum og biður þig að giska áður en svarið birtist. Líkan reiknar allar tölurnar á meðan þú lest.
    .all = Öll leiðsögn
    .none = Á þessum vef er engin leiðsögn.
    .damaged = Ekki tókst að opna þennan hlekk, svo að hér er yfirlitið. Vandinn: { $cause }
    .left-out = Eina leiðsögn vantar, því að villa er í skrá hennar.
guide-count = { $count } skref
guide-step = Skref { $step } af { $count }
    .list = Skref
    .back = Til baka
    .next = Áfram
    .following = Næsta leiðsögn
guide-size = Stærð breytingarinnar
guess = Teiknaðu ágiskun þína hér
    .keys = Eða stilltu ágiskunina með sleðum
    .year = Eftir { $time }
    .reveal = Sýna svarið
guess-line = Ágiskun þín
    .answer = Líkanið
guess-verdict = Línan þín nær lengst eftir { $time } og er þá { $amount } { story-side } því sem annars hefði orðið.

## The Lab

lab-results = Niðurstöður
lab-estimates = Mat
    .published = Stikar ritsins
    .shipped = Endurmetið, með óvissubilum
    .own = Þitt mat, með óvissubilum
lab-model = Líkan
    .region = Val á líkani
lab-reset = Endurstilla { $name }
lab-shocks = Skellir
lab-add-shock = Bæta við skelli
    .residuals = Í einni jöfnu
lab-remove-shock = Fjarlægja skellinn: { $label }
lab-size = Stærð
lab-length = Lengd
lab-start = Upphaf
    .unit = fjórðungur
    .summary = Frá { $start }. fjórðungi, { $timing }
lab-typed = { $label }, innsláttur
lab-unit =
    { $unit ->
       *[percent] %
        [percent-of-gdp] % af VLF
        [percent-of-annual-gdp] % af VLF
        [points] prósentustig
        [standard-deviations] staðalfrávik
        [quarters]
            { $amount ->
                [one] fjórðungur
               *[other] fjórðungar
            }
    }
lab-timing = Tímasetning
timing-known = Þekktur þegar hann hefst
    .about = Enginn sér skellinn fyrir, en síðan þekkja allir framvinduna.
timing-announced = Tilkynntur
    .about = Allir vita af skellinum frá 1. fjórðungi.
timing-surprise = Óvæntur á hverjum fjórðungi
    .about = Fólk býst sífellt við að skellinum ljúki.
lab-channels = Farvegir
    .about = Með því að slökkva á farvegi er spurt hvernig hagkerfið hegðaði sér án hans. Það er önnur spurning en hve mikið fer um hann, en það sýna súlurnar.
    .fixed = { $channel }: þessi farvegur hefur engan rofa, því að ekki er hægt að leysa líkanið án hans.
lab-bars = Súlur eftir farvegum
lab-pin = Festa og bera saman
lab-unpin = Losa
lab-now = Nú:
lab-pinned = Fest:
lab-add-chart = Bæta við mynd
    .main = Helstu breytur
    .endogenous = Allt sem líkanið skýrir
    .exogenous = Það sem líkanið tekur sem gefið
lab-remove-chart = Fjarlægja myndina: { $label }
lab-horizon = Tímabil
    .quarters =
        { $quarters } { $quarters ->
            [one] fjórðungur
           *[other] fjórðungar
        }
lab-surprise = Hafa hvern fjórðung óvæntan
lab-solving = Reikna
lab-stop = Stöðva
lab-fold = Fela
lab-views = Hvað á að sýna
lab-redraw = Draga aftur

## The Lab's views

view-responses = Viðbrögð
    .standfirst = Hver mynd sýnir hverju þetta breytir: núll er það sem hefði gerst hvort sem er.
view-compare = Bera saman
    .standfirst = Sami skellur í nokkrum líkönum. Breyttir stikar og rofar eiga aðeins við um { $model }.
view-moments = Sveiflur
    .headline = Hve mikið hagkerfið sveiflast í { $model } og hve lengi
    .standfirst = Allir slembiskellir líkansins dynja á því á hverjum ársfjórðungi. Tölurnar eru reiknaðar nákvæmlega út frá lausn þess.
view-variance = Dreifni
    .headline = Hvaða skellir knýja hagkerfið í { $model }
    .standfirst = Hver súla sýnir hvernig óvissa í spá skiptist, í prósentum, eftir því hve langt fram í tímann er spáð.
view-simulation = Hermun
    .headline = Tuttugu ár af handahófi í { $model }
    .standfirst = Hver skellur er dreginn að nýju á hverjum ársfjórðungi. Útdrátturinn helst óbreyttur á meðan þú breytir stika.
compare-models = Líkön til samanburðar
compare-peaks = Mesta frávikið og hvenær það verður
compare-when = á { $quarter }. fjórðungi
    .open = vex enn á { $quarter }. fjórðungi
compare-absent = Ekki í þessu líkani
compare-remark = { $model }: { $remark }
table-variable = Breyta
table-horizon = Spátími
moments-sd = Dæmigerð sveifla
    .about = Staðalfrávik
moments-autocorrelation = Tregða
    .about = Fylgni við fjórðunginn á undan
variance-horizon =
    { $quarters } { $quarters ->
        [one] fjórðungur
       *[other] fjórðungar
    }
    .long = Til lengdar
    .none = Engin dreifni til skiptanna
variance-unit = prósent af dreifninni
variance-key = Flokkar skella

## Parameters

lab-parameters = Stikar
dials-none = Enginn stiki hefur sleða á spjaldi þessa líkans.
dials-reset = Endurstilla allt
dial-reset = Aftur í { $value }
    .label = Endurstilla: { $label }
dial-equation = í jöfnu { $number }
    .unnumbered = í jöfnu sinni
map = Hvar reglan gefur eina stöðuga lausn
    .description = Kort með tveimur ásum. Lárétt: { $across }. Lóðrétt: { $up }. Sleðarnir fyrir ofan færa punktinn á kortinu.
    .one = Ein lausn
    .many = Margar
    .none = Engin

## The Models screen

models-list = Líkön
models-open = Prófa í Tilraunastofunni
models-purpose = Til hvers það er
models-source = Heimild: { $source }.
models-shocks = Skellir sem hægt er að prófa: { $shocks }.
models-published = Tölur ritsins við hlið talna Midlun
    .about = Tölur Midlun eru reiknaðar í tækinu þínu þegar síðan opnast. Tölur ritsins eru aldrei notaðar í niðurstöðum.
    .none = Ritið birtir engar tölur fyrir þessa útgáfu.
    .waiting = Reikna…
models-tally =
    { $differ ->
        [0] Allar tölurnar stemma, { $count } talsins.
       *[other]
            Af { $count } { $count ->
                [one] tölu
               *[other] tölum
            } { $agree ->
                [one] stemmir
               *[other] stemma
            } { $agree }. Það sem út af stendur er merkt.
    }
models-findings = Viðbrögð við hverjum skelli af venjulegri stærð
    .shock = Skellur
    .section = kafli { $section }
    .value = { $value } á { $quarter }. fjórðungi
    .spell = fram á { $quarter }. fjórðung
models-paper = Ritið
models-ours = Midlun
models-differs = Víkur frá
models-table =
    .sd = { $title }: staðalfrávik, í prósentum á ársfjórðungi
    .autocorrelation = { $title }: sjálffylgni
    .shares = { $title }: hlutdeild í dreifni, í prósentum
models-within =
    .sd = Tala stemmir ef hún víkur ekki meira en { $within }% frá tölu ritsins.
    .autocorrelation = Tala stemmir ef hún víkur ekki meira en { $within } frá tölu ritsins.
    .shares = Tala Midlun stendur fyrir ofan tölu ritsins og stemmir ef munurinn er í mesta lagi { $within } prósentustig.
models-departures = Hvar vikið er frá ritinu
models-equations = Jöfnurnar
    .about = Þær eru settar upp eftir skránni sem Midlun leysir, með númerum ritsins. Tímasetning á eftir t táknar það sem fólk býst við á tíma t.
models-where = þar sem
models-symbols = Táknin
    .variables = Það sem líkanið skýrir
    .exogenous = Það sem það tekur sem gefið
    .parameters = Stikar

## Explain. In its sentences, [text](NAME) opens the meaning of term-NAME in the glossary,
## and [text](strong) is bold.

explain-choices = Hvað breytist
explain-direction = Stefna
explain-size = Stærð
explain-length = Lengd
explain-by = um
explain-damaged = Ekki tókst að opna hlekkinn hér, svo að þetta er venjulega spurningin. Vandinn er þessi: { $cause }
explain-try-lab = Prófa í Tilraunastofunni
explain-open-lab = Opna í Tilraunastofunni
explain-story = Hvað gerist
explain-bars = Hve mikið barst um hvern farveg
    .about = Línan sýnir heildaráhrifin. Súlurnar skipta þeim eftir [farvegum](channel): þær sem eru yfir núlli ýta upp á við og þær sem eru undir núlli toga niður.
explain-others = Annars staðar í hagkerfinu
    .about = Núll er [það sem hefði gerst hvort sem er](baseline).
explain-method = Þetta eru niðurstöður [líkans](model), ekki spá.
explain-glossary = Orðin á þessari síðu

ask-monetary =
    Hvað gerist þegar [Seðlabankinn](central_bank) { $direction ->
       *[up] hækkar
        [down] lækkar
    } [stýrivexti](policy_rate)?
    .choice = Stýri­vextir
    .size = [{ $size }](points)
    .up = Hækka
    .down = Lækka
ask-fiscal =
    Hvað gerist þegar [ríkisútgjöld](government_spending) eru { $direction ->
       *[up] aukin
        [down] skorin niður
    }?
    .choice = Ríkis­útgjöld
    .size = [{ $size }](gdp)
    .up = Auka
    .down = Minnka
ask-exchange-rate =
    Hvað gerist þegar [krónan](exchange_rate) { $direction ->
       *[up] styrkist
        [down] veikist
    } gagnvart öðrum gjaldmiðlum?
    .choice = Krónan
    .up = Styrkist
    .down = Veikist
    .size = { $size } í fyrstu
    .for = undir [þrýstingi](pressure) í
ask-productivity =
    Hvað gerist þegar [framleiðni](productivity) vinnandi fólks { $direction ->
       *[up] eykst
        [down] minnkar
    }?
    .choice = Fram­leiðni
    .up = Eykst
    .down = Minnkar
ask =
    { $label }: hvað gerist við { $direction ->
       *[up] hækkun
        [down] lækkun
    }?
    .up = Hækkun
    .down = Lækkun
    .size = { $size }
    .for = í

diagram = Hvernig breytingin berst áfram
    .start = Byrjar hér
    .start-short = Upphaf
    .value =
        { $unit ->
           *[percent] [{ $sign }{ $amount }%](strong)
            [points] [{ $sign }{ $amount }](strong) pr.stig
            [percent-of-gdp] [{ $sign }{ $amount }%](strong) af VLF
            [percent-of-annual-gdp] [{ $sign }{ $amount }%](strong) af VLF
        }
    .now = Staðan [eftir { $time }](strong)
    .before = Staðan [fyrir breytinguna](strong)
    .feedback = Bankinn bregst við verðbólgu og framleiðslu
    .hint = Fylgdu tölunum frá upphafinu. Hver reitur sýnir frávik frá [því sem annars hefði orðið](baseline), og því breiðari sem ör er, þeim mun meira ber hún af áhrifunum. Veldu litaðan reit til að rekja [farveg](channel) hans.
gauge-RLV = Reiturinn sýnir vexti langtímalána að frádreginni verðbólgu.
gauge-real_wealth = Reiturinn sýnir hvað fengist fyrir húsnæði og sparnað að frádregnum skuldum, svo að talan hækkar þegar verðlag lækkar.
gauge-exchange_rate = Reiturinn sýnir virði krónunnar í öðrum gjaldmiðlum.
gauge-inflation_ahead = Reiturinn sýnir verðbólguna sem búist er við eftir tvö ár, svo að talan snýst við á undan verðbólgunni sjálfri.
gauge-real_rate = Reiturinn sýnir vexti að frádreginni verðbólgu.
gauge-unit_costs = Reiturinn sýnir hvað það kostar fyrirtæki að framleiða meira, miðað við verðið sem þau setja upp.
gauge-INFE = Reiturinn sýnir verðbólguna sem fólk býst við.
player-play = Spila
player-pause = Hlé
player-time = Tími
player-before = Fyrir breytinguna
player-later = Eftir { $time }

## The sentences. story-struggle says "hún" of its subject, so a subject must be feminine and singular.

subject-inflation = [Verðbólga](inflation)
    .within = [verðbólga](inflation)
subject-output = [Landsframleiðsla](output)
    .within = [landsframleiðsla](output)
story-amount =
    { $unit ->
       *[percent] [{ $amount }%](strong)
        [points] [{ $amount }](strong) [prósentustig](points)
    }
story-less = minna en { $amount }
story-side =
    { $direction ->
       *[up] yfir
        [down] undir
    }
# This includes the verb, which is plural for the policy rate.
story-extreme =
    { $end ->
       *[closed]
            { $variable ->
                [policy_rate] ná
               *[other] nær
            } { $direction ->
               *[up] hámarki
                [down] lágmarki
            }
        [open]
            { $variable ->
                [policy_rate] eru
               *[other] er
            } enn á { $direction ->
               *[up] uppleið
                [down] niðurleið
            }
    }
story-nothing = Engu er breytt, svo að allt verður [eins og það hefði annars orðið](baseline). Færðu sleðann til að sjá hvað gerist.
story-peak = { $subject } { story-extreme } eftir [{ $time }](strong) og er þá { $amount } { story-side } því sem annars hefði orðið.
story-leader =
    { $share ->
        [all] Það má nær allt
       *[most] Það má að mestu
        [largest] Stærsta hlutann má
    } rekja til { $cause }.
story-helper = Næststærsti hlutinn er vegna { $cause }.
story-opponent = Á móti vega að hluta áhrif { $cause }.
story-balance = Þessi áhrif jafnast að miklu leyti út. Á fyrstu fimm árunum verður frávikið mest eftir [{ $time }](strong), { $amount } { story-side } því sem annars hefði orðið.
story-struggle = { $subject } verður fyrir áhrifum í báðar áttir. Eftir { $time } eykst hún um { $lift } vegna { $lifter } en minnkar um { $drag } vegna { $dragger }.
story-onward-exchange_rate = [Krónan](exchange_rate) heldur áfram eftir fyrstu hreyfinguna. Hún verður { $direction ->
       *[up] sterkust
        [down] veikust
    } eftir [{ $time }](strong) og er gengið þá { $amount } { story-side } því sem annars hefði orðið.
story-reaction = [Seðlabankinn](central_bank) bregst við. [Stýrivextir](policy_rate) hans { story-extreme } eftir [{ $time }](strong) og eru þá { $amount } { story-side } því sem annars hefði orðið.
story-return = Þegar aðgerðinni lýkur fer [Seðlabankinn](central_bank) aftur að fylgja [venjulegri reglu](rule) sinni.
story-reversal = { story-return } Eftir [{ $time }](strong) eru vextir hans { story-side } því sem annars hefði orðið.
effect = Eftir { $time } veldur þetta því að { $first } og { $second }.
effect-on =
    { $direction ->
        [up] { $noun } eykst um { $amount }
        [down] { $noun } minnkar um { $amount }
       *[none] { $noun } breytist varla
    }

## What a part is due to, in the genitive. An attribute is a relative clause, whose verb agrees with that noun.

cause = { $noun }
    .explained = { $noun }, { $how }
    .earlier = { $noun } fyrr á tímabilinu
cause-interest-rate =
    { $way ->
        [up] hærri lántökukostnaðar
        [down] lægri lántökukostnaðar
       *[mixed] breytinga á lántökukostnaði
    }
    .output =
        { $way ->
           *[up] sem fær heimili og fyrirtæki til að fresta útgjöldum
            [down] sem hvetur heimili og fyrirtæki til að auka útgjöld
        }
cause-asset-price =
    { $way ->
        [up] meiri auðs heimilanna
        [down] minni auðs heimilanna
       *[mixed] breytinga á auði heimilanna
    }
cause-exchange-rate =
    { $way ->
        [up] sterkari krónu
        [down] veikari krónu
       *[mixed] sveiflna í gengi krónunnar
    }
    .inflation =
        { $way ->
           *[up] sem gerir innflutning ódýrari og kælir hagkerfið
            [down] sem gerir innflutning dýrari og kyndir undir hagkerfinu
        }
    .inflation-beside-domestic-costs =
        { $way ->
           *[up] sem gerir innflutning ódýrari
            [down] sem gerir innflutning dýrari
        }
    .output =
        { $way ->
           *[up] sem torveldar sölu á íslenskum vörum
            [down] sem auðveldar sölu á íslenskum vörum
        }
cause-exchange-rate-relative_prices =
    { $way ->
       *[up] hærra verðs á íslenskum vörum miðað við erlendar
        [down] lægra verðs á íslenskum vörum miðað við erlendar
    }
cause-domestic-costs =
    { $way ->
        [up] hærri innlends kostnaðar
        [down] lægri innlends kostnaðar
       *[mixed] breytinga á innlendum kostnaði
    }
    .inflation =
        { $way ->
           *[up] sem fyrirtæki velta út í verðlagið
            [down] sem gerir fyrirtækjum kleift að halda verði niðri
        }
cause-expectations =
    { $way ->
        [up] hærri verðbólguvæntinga
        [down] lægri verðbólguvæntinga
       *[mixed] breytinga á verðbólguvæntingum
    }
cause-direct-fiscal =
    { $way ->
       *[up] sjálfrar útgjaldaaukningarinnar
        [down] sjálfs niðurskurðarins
    }
cause-direct-productivity =
    { $way ->
       *[up] sjálfrar framleiðniaukningarinnar
        [down] sjálfs framleiðnitapsins
    }
    .output =
        { $way ->
           *[up] sem hækkar laun og eykur þar með útgjöld
            [down] sem lækkar laun og dregur þar með úr útgjöldum
        }

## The glossary. A box in the diagram, or a chart, takes its title from the term with its name.

term-baseline = Það sem annars hefði orðið
    .meaning = Grunnferillinn, leiðin sem hagkerfið hefði fylgt án þessarar breytingar og allar tölur hér miðast við.
term-central_bank = Seðla­bankinn
    .meaning = Opinber stofnun sem ákveður stýrivexti með það að markmiði að halda verðbólgu lítilli og stöðugri.
term-channel = Farvegur
    .meaning = Ein af leiðunum sem breyting berst eftir um hagkerfið, til dæmis í gegnum kostnað við lán eða gengi krónunnar.
term-exchange_rate = Krónan
    .meaning = Gjaldmiðill Íslands, sem er sterkari þegar fleiri evrur eða dalir fást fyrir hann.
term-gdp = VLF
    .meaning = Verg landsframleiðsla, sem er verðmæti alls þess sem framleitt er í landinu.
term-government_spending = Ríkis­útgjöld
    .meaning = Það sem hið opinbera greiðir fyrir þjónustu á borð við skóla og sjúkrahús, hér mælt sem hlutfall af öllu sem framleitt er í landinu (VLF).
term-house_prices = Húsnæðis­verð
    .meaning = Söluverð íbúðarhúsnæðis í krónum.
term-import_prices = Innflutt verðlag
    .meaning = Það sem vörur og þjónusta frá útlöndum kosta í krónum.
term-inflation = Verðbólga
    .meaning = Hversu mikið verðið sem fólk greiðir hefur hækkað undanfarið ár.
term-model = Líkan
    .meaning = Safn af jöfnum sem eru lagaðar að reynslu fyrri ára og gefa einfaldaða mynd af því hvernig hagkerfi landsins virkar.
term-output = Lands­framleiðsla
    .meaning = Allt sem framleitt er í landinu, að frátöldum verðbreytingum.
term-output_gap = Fram­leiðslu­spenna
    .meaning = Hversu langt framleiðslan er yfir eða undir því sem hagkerfið ræður við án þenslu, en það hraðar eða hægir á verðhækkunum.
term-points = Prósentu­stig
    .meaning = Mismunur tveggja prósentutalna: hækkun úr 4% í 5% er eitt prósentustig.
term-policy_rate = Stýri­vextir
    .meaning = Vextirnir sem Seðlabankinn ákveður, einnig nefndir meginvextir, og ráða miklu um vexti banka á lánum og sparnaði.
term-pressure = Þrýstingur á krónuna
    .meaning = Fjárfestar telja áhættusamara, eða öruggara, en áður að eiga krónur og halda áfram að selja þær eða kaupa.
term-productivity = Fram­leiðni
    .meaning = Hversu mikið hver starfsmaður getur framleitt.
term-rule = Venjuleg regla
    .meaning = Í líkaninu hækkar bankinn vexti þegar verðbólga stefnir yfir markmið eða þensla er í hagkerfinu, og lækkar þá þegar því er öfugt farið.
term-unemployment = Atvinnu­leysi
    .meaning = Hlutfall þeirra sem vilja vinna en hafa ekki vinnu.
term-wages = Laun
    .meaning = Það sem launafólk fær greitt, í krónum.

## Reading a file of data

data-place = lína { $line }
    .field = lína { $line }, dálkur { $column }
    .cell = síða `{ $sheet }`, reitur { $cell }
data-at = { $place }: { $cause }
data-in-sheet = síða `{ $sheet }`: { $note }
data-too-large = hún er stærri en hámarkið, sem er { $limit } MB
data-unpacks-large = afþjöppuð er hún stærri en hámarkið, sem er { $limit } MB; vistaðu aðeins síðuna sem þú þarft
data-too-many-cells = útfylltir reitir eru fleiri en hámarkið, sem er { $limit }
data-too-many-series = raðirnar eru fleiri en hámarkið, sem er { $limit }
data-too-long = hún nær frá { $from } til { $to }, en hámarkið er { $limit } ársfjórðungar; leitaðu að misrituðu ártali
data-long-line = lína { $line } er lengri en hámarkið, sem er 1 MB
data-open-quote = í línu { $line } eru opnaðar gæsalappir sem er aldrei lokað
data-not-text = hún er hvorki texti né .xlsx-vinnubók; vistaðu síðuna sem CSV
data-old-workbook = hún er gömul .xls-vinnubók eða varin með lykilorði; vistaðu hana sem .xlsx án lykilorðs eða sem CSV
data-damaged-workbook = hún er skemmd eða er ekki .xlsx-vinnubók; vistaðu hana aftur sem .xlsx eða CSV
data-no-quarters = í henni eru engir ársfjórðungar: þar þarf að vera dálkur eða lína með dagsetningum á borð við 1991Q1 og nefndar talnaraðir við hliðina
data-no-names = raðirnar hafa engin heiti; bættu við línu með heitum á undan fyrstu dagsetningunni
data-no-quarter = `{ $found }` er ekki ársfjórðungur á borð við 1991Q1
data-no-date = hér eru tölur en engin dagsetning
data-day-or-month = lesa má dagsetningarnar bæði með daginn og mánuðinn fremst; skrifaðu þær sem 1991Q1 eða 1991-03-31
data-daily = dagsetningarnar eru dagar eða vikur; Midlun les ársfjórðunga og mánuði
data-yearly = dagsetningarnar eru ár eða misseri; Midlun les ársfjórðunga og mánuði
data-twice = { $place }: { $date } hefur þegar komið fyrir ({ $earlier }); hver dagsetning má koma einu sinni og hver röð þarf eigin dálk eða línu
data-extra-cell = { $place }: reitirnir eru fleiri en heitin; leitaðu að skiltákni sem er ofaukið
data-short-line = { $place }: reitirnir eru færri en heitin, svo að tölurnar gætu staðið undir röngum heitum; settu skiltákn fyrir hvern auðan reit
    .noted = { $place }: reitirnir eru færri en heitin, svo að síðustu raðirnar teljast auðar þar (slíkar línur alls: { $count })
data-second-names = { $place }: önnur lína með heitum stendur innan um dagsetningarnar; settu töflurnar tvær hlið við hlið
data-mixed-units = `{ $name }` er { $found } á { $date } en { $next } við hliðina; hafðu vextina alla í prósentum eða alla sem hlutföll
data-which-mark = { $place }: í `{ $found }` gæti merkið staðið á undan aukastöfum eða milli þúsunda, og hinar tölurnar skera ekki úr um það
data-needs-number = í `{ $name }` þarf að vera tala fyrir { $date }, en þar stendur `{ $found }`
    .empty = í `{ $name }` þarf að vera tala fyrir { $date }, en reiturinn er auður
data-no-line = engin lína er fyrir { $date }
data-no-logarithm = `{ $name }` er { $found } á { $date }, og sú tala á sér engan logra
data-no-divisor = `{ $name }` er { $found } á { $date }, og með þeirri tölu er ekki hægt að deila
data-unusable = gildi `{ $name }` á { $date } er of stórt eða á sér engan logra
data-bad-span = tímabil liggur fram í tímann og er í mesta lagi { $limit } ársfjórðungar
data-no-column = enginn dálkur heitir `{ $name }`; líkastur er `{ $nearest }`
data-several = fleiri en einn dálkur heitir `{ $name }`: veldu á milli { $names }
data-passed-over =
    { $count ->
        [1] í línu { $rows } eru engin gögn og var henni sleppt
       *[other] í línum { $rows } eru engin gögn og var þeim sleppt
    }
data-only-text =
    { $count ->
        [1] í { $names } er aðeins texti og var röðinni sleppt
       *[other] í { $names } er aðeins texti og var röðunum sleppt
    }
data-unnamed = { $place }: þessi röð (númer { $lane } frá jaðri) hefur ekkert heiti og var henni sleppt
data-undated =
    { $count ->
        [1] { $place }: tölurnar hér hafa enga dagsetningu og var þeim sleppt
       *[other] { $place }: tölurnar hér hafa enga dagsetningu og var þeim sleppt (slíkir staðir alls: { $count })
    }
data-monthly = raðirnar eru mánaðarlegar, svo að hver ársfjórðungur er meðaltal þriggja mánaða
data-partial =
    { $count ->
        [one] í { $count } ársfjórðung vantar mánuð og er hann hafður auður: { $quarters }
       *[other] í { $count } ársfjórðunga vantar mánuð og eru þeir hafðir auðir: { $quarters }
    }
data-sheet-left = ekkert var lesið: { $cause }
    .undated = þar eru engar dagsettar tölur og var henni því sleppt
data-renamed = samnefndar raðir fengu lengri heiti: { $names }
data-in-per-cent = gildi `{ $name }` eru of há til að vera hlutföll og teljast því vera í prósentum

## A model's sample, its estimates, and what is made of them

sample-lacks = líkanið þarf `{ $name }` ({ $label }), en { $cause }
sample-nothing = á engum ársfjórðungi er þar einu sinni helmingur þeirra raða sem líkanið þarf
sample-beyond = raðir líkansins ná frá { $from } til { $to }, svo að úrtak getur ekki náð til { $quarter }
sample-short = úrtakið frá { $from } til { $to } er of stutt: fjöldi ársfjórðunga er { $count } en þarf að vera minnst { $least }
sample-backwards = úrtak getur ekki legið aftur á bak, frá { $from } til { $to }
sample-wild = á { $quarter } er frávik raðarinnar { $names } frá miðgildi { $times } sinnum meira en venjulega. Hafi þá ekki verið kreppa skaltu leita að villu í skránni
sample-sparse = röðin `{ $name }` ({ $label }), gerð úr { $columns }, hefur { $count } gildi frá { $from } til { $to } en þarf minnst { $least }
sample-still = röðin `{ $name }` ({ $label }), gerð úr { $columns }, hreyfist ekkert frá { $from } til { $to } og það getur enginn skellur skýrt
sample-paper = úrtakið nær frá { $from } til { $to }. Úrtak ritsins náði frá { $start } til { $end }, og í skránni ná raðir líkansins frá { $first } til { $last }
sample-named = { $label } ({ $name })
    .more = { $earlier }, { $label } ({ $name })
sample-gaps = gildi vantar á { $quarters }: { $names }. Þar styðst líkanið við hinar raðirnar
sample-without = sleppt: { $names }. Líkanið styðst við hinar raðirnar
sample-ready = í skránni eru raðir líkansins sjálfs og eru þær notaðar óbreyttar, í prósentum á ársfjórðungi
    .fractions = í skránni eru raðir líkansins sjálfs, og svo smáar að þær teljast vera hlutföll en ekki prósentur
sample-simulated = þessar tölur eru hermdar með { $model }; þær eru ekki raungögn og dagsetningarnar merkja ekkert
observed-unit = prósent frá leitni
    .annual = prósent á ári
    .quarterly = prósent á ársfjórðungi
provenance = { $file }, { $from } til { $to }
    .simulated = hermt úrtak, ekki raungögn
estimated-on = Gögnin sem stikarnir voru metnir með: { $data }.
    .nothing = Stikarnir eru líkansins eigin og teljast vissir.
not-converged = Keðjurnar hafa ekki náð samleitni fyrir { $count } af { $all } stikum, svo að niðurstöðurnar eru aðeins grófar. Fyrir `{ $name }` er R-hattur { $rhat }. Hann ætti að vera í mesta lagi { $limit } og virkir drættir minnst { $least }. Endurtaktu matið með fleiri dráttum.
no-estimation = á spjaldi líkansins `{ $model }` er ekkert `estimation`, svo að ekki er hægt að meta það með gögnum; það má gera við `soe` og `dynimo`
no-estimates =
    .shipped = ekkert mat fylgir líkaninu `{ $model }`
    .own = þessi sviðsmynd notar eigið mat einhvers á `{ $model }`, og það er ekki hér. Opnaðu vistaða matið á síðunni Gögn
estimate-no-start = líkanið á sér enga stöðuga lausn nálægt fyrirframdreifingunum sem fellur að þessum röðum; gakktu úr skugga um að hver röð sé í réttum dálki og réttri einingu
estimate-unstable = með þessum stikum á líkanið sér ekki eina stöðuga lausn, eða ein mæld röð ræðst alveg af hinum
estimates-damaged = { $file } er ekki vistað mat sem Midlun getur lesið: { $cause }
    .ragged = þar þurfa að vera frá 1 til { $limit } drættir, hver með gildi fyrir alla stika
estimates-impossible = `{ $name }` kemur tvisvar fyrir eða hefur gildi sem fyrirframdreifingin útilokar
estimates-of-other = þetta er mat á `{ $own }` en ekki á `{ $model }`
evaluation-rounds = Spáð var frá hverjum ársfjórðungi frá { $from } til { $to }, alls { $count } sinnum.
evaluation-peeked = Þetta mat hefur séð hluta þeirra ársfjórðunga sem spáð er fyrir um, og það fegrar líkanið.
evaluation-unfit = Keppinautur fær enga einkunn þar sem úrtakið var of stutt til að meta hann.
bands-about = Innan skyggða bilsins eru 90% þeirra viðbragða sem matið leyfir. Línan sýnir viðbragðið við meðaltal matsins.
    .low = Neðri mörk bilsins
    .high = Efri mörk bilsins
bands-lost = Í { $count } af { $all } dráttum á sviðsmyndin sér enga lausn, og er þeim sleppt úr bilunum.
readout-band = { $own } ({ $low } til { $high })
timeline-quarter = { $part }. ársfj. { $year }
timeline-ahead =
    { $quarters ->
        [one] { $quarters } ársfjórðung fram
       *[other] { $quarters } ársfjórðunga fram
    }
timeline-range = { $low } til { $high }
trace-data = Gögn
trace-gap = Gögn, að frádregnu meðaltali
trace-initial = Áður en gögnin hefjast
trace-outcome = Það sem gerðist
trace-forecast = Miðgildi spár
trace-chance = { $chance }% líkur
rival =
    .dsge = Líkanið
    .var = Fyrri mynstur (VAR)
    .varx = Sama, með erlendri framvindu (VARX)
    .naive = Engin breyting
finding-source = Líkan: { $model }. Gögn: { $data }. Reiknað með Midlun.
finding-data =
    .headline = Það sem líkanið sér
    .standfirst = Hver röð er gerð úr dálkunum að ofan eins og í ritinu, og árstíðasveifla og suð eru fjarlægð þar sem ritið gerði það.
finding-estimate =
    .headline = Hvað gögnin segja um stika líkansins
    .standfirst = Í upphafi er aðeins gróf hugmynd um hvern stika, sú sama og í ritinu. Tölvan prófar síðan mörg þúsund gildi og heldur þeim í hlutfalli við það hve vel þau skýra gögnin. Þar sem bláa formið endar mjórra en það gráa, eða annars staðar, hafa gögnin kennt okkur eitthvað.
finding-history =
    .headline = Hvað knúði hagkerfið, samkvæmt þessu líkani
    .standfirst = Línan er frávik raðar frá meðaltali sínu. Hver súla er sá hluti fráviksins sem ein tegund skella olli, þá eða fyrr.
finding-forecast =
    .headline = Hvert líkanið telur að hagkerfið stefni
    .standfirst = Frá dekksta bilinu til þess ljósasta telur líkanið 50, 70 og 90% líkur á að tala ársfjórðungsins lendi innan þess. Þetta er útreikningur líkans en ekki opinber spá.
finding-errors =
    .headline = Hve vel líkanið hefði spáð
    .standfirst = Dæmigerð skekkja (rót meðalferskekkju), eftir því hve langt fram var spáð. Lægra er betra.

## The Data screen

desk-step = Skref
    .data = 1. Gögn
    .estimate = 2. Mat
    .history = 3. Saga
    .forecast = 4. Spá
    .errors = 5. Prófun
desk-next =
    .estimate = Næst: meta líkanið
    .history = Næst: hvað knúði hagkerfið
    .forecast = Næst: spá
    .errors = Næst: prófa spárnar
desk-no-model = ekkert af líkönum þessa vefs er hægt að meta með gögnum
desk-open =
    .headline = Láttu líkan glíma við raungögn
    .standfirst = Opnaðu töflu, láttu líkanið læra af henni, sjáðu hvaða skellir knúðu hagkerfið og gerðu spá. Skráin fer aldrei úr þessum vafra.
    .drop = Dragðu CSV-skrá eða Excel-vinnubók hingað
    .another = Dragðu aðra skrá hingað
    .choose = Velja skrá
    .offered = Nota { $file }
    .simulate = Prófa hermt úrtak
    .estimates = Opna vistað mat
desk-needs = Hvað þarf að vera í skránni
    .about = Dálkur eða lína með ársfjórðungum eða mánuðum, minnst fimm ár, og fyrir { $model } raðirnar hér að neðan. Þær mega heita öðrum nöfnum og í þeim mega vera eyður. Þær eru allar í QMM-gagnagrunni Seðlabanka Íslands, sem opnast óbreyttur.
desk-refused = ekki tókst að opna { $file }: { $cause }
desk-mark =
    .point = Aukastafir koma á eftir punkti
    .comma = Aukastafir koma á eftir kommu
desk-read = Það sem var lesið
    .file = Fjöldi raða í { $file } er { $count }, frá { $from } til { $to }.
    .simulated = Fjöldi hermdra raða í úrtakinu er { $count }, dagsettar frá { $from } til { $to }.
    .all = Sýna allar raðir
    .series = Röð
    .values = Ársfjórðungar með tölu
desk-faults =
    { $count ->
        [one] Í { $count } reit er texti í stað tölu. Það skiptir aðeins máli ef líkanið þarf á því gildi að halda.
       *[other] Í { $count } reitum er texti í stað tölu. Það skiptir aðeins máli ef líkanið þarf á þeim að halda.
    }
desk-columns = Hvaða dálkur er hvað
    .choose = Veldu…
    .none = Sleppa
desk-span =
    .from = Frá
    .to = Til
desk-estimate = Meta
    .again = Meta aftur
desk-effort = Drættir
    .glance = 1.000: gróf fyrsta sýn
    .usual = 10.000: dugar oftast
    .careful = 25.000: vandað
    .thorough = 100.000: ítarlegt og hægt
    .seed = Fræ
desk-cancel = Hætta við
desk-progress =
    .climbing = Leita að gildunum sem falla best að gögnunum…
    .warming = Hita upp fjórar keðjur af slembitilraunum…
    .drawing = Dreg gildin sem gögnin leyfa…
    .contest = Met og spái, einn ársfjórðung í senn…
desk-result =
    .converged = Fjórum óháðum keðjum drátta ber saman.
    .fit = Logri jaðarsennileikans, sem líkön af sömu gögnum eru borin saman með, er { $laplace } með aðferð Laplace og { $harmonic } með breyttu þýðu meðaltali. Undir hverri mynd er meðaltalið og stysta bil sem rúmar 90% dráttanna.
    .save = Vista matið
    .lab = Nota það í Tilraunum
desk-belief = Án gagnanna var meðaltalið { $prior }. Mat ritsins er { $published }.
    .alone = Án gagnanna var meðaltalið { $prior }.
    .prior = Án gagnanna (fyrirframdreifing)
    .posterior = Með gögnunum (eftirádreifing)
    .published = Mat ritsins
    .chains = R-hattur { $rhat }, virkir drættir { $ess }
    .doubt = ekki samleitið
desk-years = Ár
    .sample = Ár úrtaksins
    .latest = Síðustu tíu
    .all = Til loka skrárinnar
desk-drivers = Á þessum árum vegur „{ $first }“ þyngst, með { $most }% af öllum súlunum. Næst kemur „{ $second }“, með { $next }%.
    .alone = Í þessu líkani á nær allt sér eina uppsprettu: „{ $first }“.
desk-origin = Spá frá
desk-contest = Keyra prófið
desk-tally = Yfir allar raðir og spálengdir er líkanið betra en „engin breyting“ í { $naive } af { $all } tilvikum, og betra en allir þrír keppinautarnir í { $best }.
desk-method =
    .history = Skellur er óvænt atvik sem líkanið þarf til að falla að gögnunum. Heitið segir hvar hann kemur inn í líkanið en ekki hvað olli honum: bankakreppa eða heimsfaraldur verður að birtast sem þessir skellir.
    .forecast = Bilin gera ráð fyrir ókomnum skellum og óvissu um stikana, en ekki því að líkanið sé rangt. Veldu fyrri ársfjórðung til að bera spá saman við það sem gerðist. Matið og jöfnun raðanna kunna þá að hafa séð síðari ársfjórðungana.
    .errors = Prófið fer aftur til hvers af síðustu 16 ársfjórðungum úrtaksins, metur líkanið með því sem á undan kom og spáir tvö ár fram. Þrír einfaldir keppinautar gera slíkt hið sama. Einn þeirra fær að vita hvað gerðist í raun erlendis. Eins og í ritgerðinni að baki prófinu eru raðirnar jafnaðar einu sinni yfir allt úrtakið, og það fegrar allar spár til skamms tíma.
desk-save =
    .svg = Vista myndirnar (SVG)
    .csv = Vista tölurnar (CSV)

## From the card and the file of qmm

text-qmm = QMM
    .for = QMM
text-central-bank-icelands-forecasting = Spálíkan Seðlabanka Íslands, útgáfa 2.0. Markaðir og þeir sem ákveða verð horfa fram á við.
    .for = The Central Bank of Iceland’s forecasting model, version 2.0. Markets and price setters look ahead.
text-danelsson-others-2009-quarterly = Daníelsson o.fl. (2009), Quarterly Macroeconomic Model, þjóðhagslíkan Seðlabanka Íslands, útgáfa 2.0
    .for = Daníelsson and others (2009), the Quarterly Macroeconomic Model of the Central Bank of Iceland, version 2.0
text-qmm-model-that-bank = QMM er líkanið sem Seðlabankinn smíðaði fyrir spár sínar. Flestar jöfnur þess eru metnar hver fyrir sig með íslenskum gögnum og það nær yfir fleira en hin líkönin: húsnæði, auð, atvinnuleysi og opinber fjármál. Notaðu það til að kanna hve mikil áhrif eru og hvar í hagkerfinu þau koma fram.
    .for = QMM is the model that the Bank built for its forecasts. Most of its equations are fitted to Icelandic data one by one, and it covers more than the others do: housing, wealth, unemployment and the public finances. Use it to ask how large an effect is, and where in the economy it shows.
text-paper-gives-no-baseline = Í ritinu er enginn grunnferill. Midlun býr til grunnferil með jöfnum vexti, út frá forsendum ritsins og gögnum bankans fyrir árin 2000 til 2007, og gefur hverri metinni jöfnu þann fasta sem lætur hana standast þar. Fæst skatthlutföll er að finna í þessum heimildum og eru þau því gefin sem forsendur.
    .for = The paper gives no baseline. Midlun builds one that grows evenly, from the paper’s assumptions and the Bank’s data for 2000 to 2007, and gives each estimated equation the constant that makes it hold there. Most tax rates are in neither source, and are assumed.
text-510-third-lag-has = Í (5.10) hefur þriðja töfin stuðulinn −0,134, en í textanum stendur +0,134. Aðeins með mínus fæst tafla 5.2 í ritinu.
    .for = In (5.10), the third lag has the coefficient −0.134, where the text has +0.134. Only the minus gives the paper’s Table 5.2.
text-530-coefficient-on-specialisation = Í (5.30) er stuðullinn við sérhæfingu 0,545, eins og í jöfnunni. Í samantektinni undir töflu 5.5 stendur 0,554.
    .for = In (5.30), the coefficient on specialisation is 0.545, as in the equation. The summary under Table 5.5 has 0.554.
text-71-lead-written-on = Í (7.1) er notað framtíðargildi verðbólgu en ekki verðlags, sem kemur í sama stað niður samkvæmt (7.15).
    .for = In (7.1), the lead is written on inflation and not on the price level, which is the same thing by (7.15).
text-papers-inf-called-inf4 = Breytan INF í ritinu heitir hér INF4, því að Dynare les INF sem óendanlegt. RI er sleppt, því að hún kemur ekki fyrir í neinni jöfnu.
    .for = The paper’s INF is called INF4, because Dynare reads INF as infinity. RI is left out, because it enters no equation.
text-policy-rate = Stýrivextir
    .for = Policy rate
text-central-banks-interest-rate = Vextir Seðlabankans
    .for = The central bank’s interest rate
text-long-term-interest-rate = Langtímavextir
    .for = Long-term interest rate
text-yield-on-five-year = Ávöxtunarkrafa fimm ára ríkisskuldabréfa
    .for = The yield on five-year government bonds
text-inflation = Verðbólga
    .for = Inflation
text-rise-consumer-prices-over = Hækkun neysluverðs á einu ári
    .for = The rise in consumer prices over a year
text-output = Landsframleiðsla
    .for = Output
text-all-that-economy-produces = Allt sem hagkerfið framleiðir (VLF að raunvirði)
    .for = All that the economy produces (real GDP)
text-output-gap = Framleiðsluspenna
    .for = Output gap
text-output-relative-what-economy = Framleiðsla miðað við það sem hagkerfið stendur undir
    .for = Output, relative to what the economy can sustain
text-unemployment = Atvinnuleysi
    .for = Unemployment
text-share-labour-force-out = Hlutfall vinnuaflsins sem er án vinnu
    .for = The share of the labour force out of work
text-krona = Krónan
    .for = The króna
text-up-means-stronger-currency = Hækkun þýðir sterkari krónu
    .for = Up means a stronger currency
text-real-exchange-rate = Raungengi
    .for = Real exchange rate
text-up-means-iceland-dearer = Hækkun þýðir að Ísland er dýrara miðað við önnur lönd
    .for = Up means Iceland is dearer next to other countries
text-household-spending = Útgjöld heimila
    .for = Household spending
text-private-consumption-adjusted-for = Einkaneysla á föstu verðlagi
    .for = Private consumption, adjusted for prices
text-investment = Fjárfesting
    .for = Investment
text-by-firms-households-government = Hjá fyrirtækjum, heimilum og hinu opinbera, á föstu verðlagi
    .for = By firms, households and government, adjusted for prices
text-exports = Útflutningur
    .for = Exports
text-goods-services-adjusted-for = Vörur og þjónusta á föstu verðlagi
    .for = Goods and services, adjusted for prices
text-imports = Innflutningur
    .for = Imports
text-wages = Laun
    .for = Wages
text-kronur-not-adjusted-for = Í krónum, ekki leiðrétt fyrir verðlagi
    .for = In krónur, not adjusted for prices
text-house-prices = Húsnæðisverð
    .for = House prices
text-kronur-not-adjusted-for-2 = Í krónum, ekki leiðrétt fyrir öðru verðlagi
    .for = In krónur, not adjusted for other prices
text-household-wealth = Auður heimila
    .for = Household wealth
text-homes-savings-less-debt = Húsnæði og sparnaður að frádregnum skuldum, í krónum
    .for = Homes and savings less debt, in krónur
text-wage-growth = Launavöxtur
    .for = Wage growth
text-rise-wages-over-year = Hækkun launa á einu ári
    .for = The rise in wages over a year
text-terms-trade = Viðskiptakjör
    .for = Terms of trade
text-export-prices-relative-import = Útflutningsverð miðað við innflutningsverð
    .for = Export prices relative to import prices
text-trade-balance = Vöru- og þjónustujöfnuður
    .for = Trade balance
text-exports-less-imports = Útflutningur að frádregnum innflutningi
    .for = Exports less imports
text-government-spending = Ríkisútgjöld
    .for = Government spending
text-public-consumption-adjusted-for = Samneysla á föstu verðlagi
    .for = Public consumption, adjusted for prices
text-income-tax = Tekjuskattur
    .for = Income tax
text-what-households-pay-kronur = Það sem heimilin greiða, í krónum
    .for = What households pay, in krónur
text-inflation-over-four-quarters = Verðbólga yfir fjóra ársfjórðunga
    .for = Inflation over four quarters
text-household-wealth-adjusted-for = Auður heimila á föstu verðlagi
    .for = Household wealth, adjusted for prices
text-inflation-two-years-later = Verðbólga tveimur árum síðar
    .for = Inflation two years later
text-central-bank-holds-its = Seðlabankinn heldur vöxtum sínum yfir eða undir því sem annars hefði orðið og fer svo aftur að fylgja venjulegri reglu sinni.
    .for = The central bank holds its interest rate above or below where it would have been, then goes back to its usual rule.
text-government-buys-more-or = Ríkið kaupir meira, eða minna, um tíma. Mismuninum er mætt með lántöku.
    .for = The government buys more, or less, for a time. It borrows the difference.
text-households-pay-more-or = Heimilin greiða hærri, eða lægri, tekjuskatt um tíma.
    .for = Households pay more, or less, income tax for a time.
text-investors-change-their-minds = Fjárfestar endurmeta áhættuna af því að eiga krónur. Stærðin er gengisbreytingin á fyrsta ársfjórðungnum.
    .for = Investors change their minds about the risk of holding krónur. The size is the currency’s move in the first quarter.
text-productivity = Framleiðni
    .for = Productivity
text-each-worker-can-produce = Hver starfsmaður getur framleitt meira, eða minna, um tíma.
    .for = Each worker can produce more, or less, for a time.
text-world-prices-fish-aluminium = Heimsmarkaðsverð á fiski og áli breytist. Stærðin er breyting útflutningsverðs miðað við innflutningsverð á fyrsta ársfjórðungnum.
    .for = World prices of fish and aluminium change. The size is the first quarter’s move in export prices relative to import prices.
text-world-demand = Erlend eftirspurn
    .for = World demand
text-output-trade-abroad-rise = Framleiðsla og viðskipti erlendis aukast, eða dragast saman, um tíma.
    .for = Output and trade abroad rise, or fall, for a time.
text-borrowing-costs = Lántöku­kostnaður
    .for = Borrowing costs
text-dearer-loans-make-households = Dýrari lán fá heimili og fyrirtæki til að fresta útgjöldum en ódýrari lán flýta þeim.
    .for = Dearer loans make households and firms put off spending, and cheaper loans bring it forward.
text-wealth = Auður
    .for = Wealth
text-when-homes-are-worth = Þegar húsnæði lækkar í verði eyða eigendurnir minna og minna er byggt, en því er öfugt farið þegar það hækkar.
    .for = When homes are worth less, their owners spend less and fewer are built, and the reverse when they are worth more.
text-stronger-krona-makes-imports = Sterkari króna gerir innflutning ódýrari og torveldar útflutning, en veikari króna hefur öfug áhrif.
    .for = A stronger króna makes imports cheaper and exports harder to sell, and a weaker one does the reverse.
text-expectations = Væntingar
    .for = Expectations
text-firms-set-prices-with = Fyrirtæki ákveða verð með hliðsjón af verðbólgunni sem þau búast við; væntingar um vexti hafa áhrif um hina farvegina.
    .for = Firms set prices with an eye on the inflation they expect; expected interest rates work through the other channels.
text-response-inflation = Viðbrögð við verðbólgu
    .for = Response to inflation
text-how-many-points-bank = Um hve mörg prósentustig bankinn hækkar vexti á endanum fyrir hvert prósentustig verðbólgu.
    .for = How many points the bank ends up adding to its rate for each point of inflation.
text-policy-rule = Peningastefnureglan
    .for = The policy rule
text-response-output-gap = Viðbrögð við framleiðsluspennu
    .for = Response to the output gap
text-how-many-it-adds = Um hve mörg hann hækkar þá fyrir hvert prósentustig framleiðslu umfram það sem hagkerfið stendur undir.
    .for = How many it adds for each point of output above what the economy can sustain.
text-smoothing-rate = Jöfnun vaxtabreytinga
    .for = Smoothing of the rate
text-how-much-last-quarters = Hve mikið af vöxtum síðasta ársfjórðungs helst áfram.
    .for = How much of last quarter’s rate carries over.
text-pull-demand-on-prices = Áhrif eftirspurnar á verðlag
    .for = Pull of demand on prices
text-how-much-point-output = Hve miklu eitt prósentustig framleiðsluspennu bætir við verðbólgu.
    .for = How much a point of output gap adds to inflation.
text-prices-wages = Verðlag og laun
    .for = Prices and wages
text-pull-import-prices = Áhrif innflutningsverðs
    .for = Pull of import prices
text-how-much-rise-import = Hve mikið af hækkun innflutningsverðs skilar sér í verðbólgu í fyrstu.
    .for = How much of a rise in import prices passes into inflation at first.
text-persistence-inflation = Tregða verðbólgu
    .for = Persistence of inflation
text-how-much-last-quarters-2 = Hve mikið af verðbólgu síðasta ársfjórðungs helst áfram.
    .for = How much of last quarter’s inflation carries over.
text-weight-expectations = Vægi væntinga
    .for = Weight of expectations
text-how-much-inflation-expected = Hve þungt verðbólgan sem búist er við eftir tvö ár vegur í dag.
    .for = How much the inflation expected in two years counts today.
text-pull-unemployment-on-wages = Áhrif atvinnuleysis á laun
    .for = Pull of unemployment on wages
text-more-negative-it-more = Því neikvæðara sem gildið er, þeim mun meira heldur atvinnuleysi aftur af launum.
    .for = The more negative it is, the more unemployment holds wages back.
text-interest-rates-spending = Vextir og útgjöld
    .for = Interest rates and spending
text-by-how-many-per = Um hve mörg prósent útgjöld minnka á endanum fyrir hvert prósentustig sem raunvextir hækka.
    .for = By how many per cent spending falls in the end, for each point on the real interest rate.
text-spending = Útgjöld
    .for = Spending
text-wealth-spending = Auður og útgjöld
    .for = Wealth and spending
text-by-how-many-per-2 = Um hve mörg prósent útgjöld aukast strax þegar auður eykst um eitt prósent.
    .for = By how many per cent spending rises at once, when wealth rises by one.
text-krona-exports = Krónan og útflutningur
    .for = The króna and exports
text-by-how-many-per-3 = Um hve mörg prósent útflutningur annar en fiskur og ál minnkar á endanum þegar krónan er einu prósenti dýrari.
    .for = By how many per cent exports other than fish and aluminium fall in the end, when the króna is one per cent dearer.
text-trade = Utanríkisviðskipti
    .for = Trade
text-prices-imports = Verð og innflutningur
    .for = Prices and imports
text-by-how-many-per-4 = Um hve mörg prósent innflutningur minnkar á endanum þegar hann er einu prósenti dýrari.
    .for = By how many per cent imports fall in the end, when they are one per cent dearer.
text-interest-rates-money = Vextir og peningar
    .for = Interest rates and money
text-prices = Verðlag
    .for = Prices
text-wages-jobs = Laun og atvinna
    .for = Wages and jobs
text-taxes-incomes = Skattar og tekjur
    .for = Taxes and incomes
text-024-at-once = +0,24 strax
    .for = +0.24 at once
text-067-at-once = +0,67 strax
    .for = +0.67 at once
text-045-at-once = −0,45 strax
    .for = −0.45 at once
text-041-quarter-5 = −0,41 á 5. fjórðungi
    .for = −0.41 in quarter 5
text-024-quarter-5 = −0,24 á 5. fjórðungi
    .for = −0.24 in quarter 5
text-020-quarter-5 = −0,20 á 5. fjórðungi
    .for = −0.20 in quarter 5
text-025-quarter-3 = −0,25 á 3. fjórðungi
    .for = −0.25 in quarter 3
text-028-quarter-7 = −0,28 á 7. fjórðungi
    .for = −0.28 in quarter 7
text-004-quarter-8 = +0,04 á 8. fjórðungi
    .for = +0.04 in quarter 8
text-peak-quarter-4 = hámark á 4. fjórðungi
    .for = peak in quarter 4
text-lowest-quarter-3 = lágmark á 3. fjórðungi
    .for = lowest in quarter 3
text-beyond-1 = niður fyrir −1
    .for = beyond −1
text-paper-reports-that-one = Samkvæmt ritinu dregur hækkun stýrivaxta um eitt prósentustig úr atvinnuvegafjárfestingu um meira en 1%. Hún minnkar minna á þessum grunnferli, þar sem meira en þriðjungur hennar er í áliðnaði og flugvélum og bregst ekki við.
    .for = The paper reports that a one-point rise in the policy rate lowers business investment by over 1%. It falls less on this baseline, where more than a third of it is in aluminium and aircraft, which do not respond.
text-deficit-1 = halli sem nemur 1
    .for = a deficit of 1
text-paper-reports-trade-deficit = Samkvæmt ritinu verður halli á vöru- og þjónustujöfnuði sem nemur 1% af VLF eftir hækkun stýrivaxta um eitt prósentustig. Jöfnur ritsins gefa mun minni halla á þessum grunnferli.
    .for = The paper reports a trade deficit of 1% of GDP after a one-point rise in the policy rate. Its equations give a much smaller one on this baseline.
text-just-under-05-at = rétt undir +0,5 strax
    .for = just under +0.5 at once
text-near-06-quarter-4 = nálægt +0,6 á 4. fjórðungi
    .for = near +0.6 in quarter 4
text-near-05-quarter-5 = nálægt +0,5 á 5. fjórðungi
    .for = near +0.5 in quarter 5
text-weakens-for-year = veiking í eitt ár
    .for = weakens for a year
text-rises = hækkun
    .for = rises
text-peak-025 = hámarkið er +0,25
    .for = a peak of +0.25
text-paper-reports-that-1 = Samkvæmt ritinu eykur 1% veiking krónunnar verðbólgu um nálægt 0,25 prósentustig. Jöfnur ritsins gefa meiri aukningu á þessum grunnferli.
    .for = The paper reports that a 1% fall in the króna lifts inflation by about 0.25 points. Its equations give more than that on this baseline.
text-04-quarter-6 = −0,4 á 6. fjórðungi
    .for = −0.4 in quarter 6
text-paper-reports-that-1-2 = Samkvæmt ritinu lækkar 1% veiking krónunnar raungengið um nálægt 0,4%. Jöfnur ritsins gefa margfalt meiri lækkun á þessum grunnferli.
    .for = The paper reports that a 1% fall in the króna lowers the real exchange rate by about 0.4%. Its equations give a fall several times as large on this baseline.
text-falls-slightly = lítils háttar lækkun
    .for = falls slightly
text-043-quarter-4 = +0,43 á 4. fjórðungi
    .for = +0.43 in quarter 4
text-1-at-once = −1 strax
    .for = −1 at once
text-falls = lækkun
    .for = falls
text-weakens = veiking
    .for = weakens
text-short-term-policy-interest = Skammtímavextir (stýrivextir)
    .for = Short-term (policy) interest rate
text-long-term-indexed-real = Verðtryggðir langtímavextir (raunvextir)
    .for = Long-term indexed (real) interest rate
text-real-cost-capital-per = Raunkostnaður fjármagns, á ársfjórðungi
    .for = Real cost of capital, per quarter
text-real-interest-rate-differential = Raunvaxtamunur, á ársfjórðungi
    .for = Real interest rate differential, per quarter
text-price-foreign-currency-up = Verð erlends gjaldeyris (hækkun er veikari króna)
    .for = Price of foreign currency (up is a weaker krona)
text-price-us-dollar = Verð Bandaríkjadals
    .for = Price of the US dollar
text-price-euro = Verð evru
    .for = Price of the euro
text-real-exchange-rate-up = Raungengi (hækkun er sterkari króna)
    .for = Real exchange rate (up is a stronger krona)
text-real-exchange-rate-for = Raungengi útflytjenda
    .for = Real exchange rate for exporters
text-import-prices-relative-domestic = Innflutningsverð miðað við innlent verðlag
    .for = Import prices relative to domestic prices
text-share-prices = Hlutabréfaverð
    .for = Share prices
text-housing-wealth = Húsnæðisauður
    .for = Housing wealth
text-net-financial-wealth-households = Hreinn fjármálaauður heimila
    .for = Net financial wealth of households
text-financial-assets-households = Fjáreignir heimila
    .for = Financial assets of households
text-household-debt = Skuldir heimila
    .for = Household debt
text-revaluation-household-assets = Endurmat eigna heimila
    .for = Revaluation of household assets
text-revaluation-household-debt = Endurmat skulda heimila
    .for = Revaluation of household debt
text-broad-money = Peningamagn í víðum skilningi
    .for = Broad money
text-private-consumption = Einkaneysla
    .for = Private consumption
text-private-consumption-nominal = Einkaneysla, að nafnvirði
    .for = Private consumption, nominal
text-government-consumption-nominal = Samneysla, að nafnvirði
    .for = Government consumption, nominal
text-fixed-investment = Fjármunamyndun
    .for = Fixed investment
text-fixed-investment-nominal = Fjármunamyndun, að nafnvirði
    .for = Fixed investment, nominal
text-business-investment-without-aluminium = Atvinnuvegafjárfesting án áliðnaðar og flugvéla
    .for = Business investment, without aluminium and aircraft
text-business-investment = Atvinnuvegafjárfesting
    .for = Business investment
text-business-investment-nominal = Atvinnuvegafjárfesting, að nafnvirði
    .for = Business investment, nominal
text-housing-investment = Íbúðafjárfesting
    .for = Housing investment
text-housing-investment-nominal = Íbúðafjárfesting, að nafnvirði
    .for = Housing investment, nominal
text-government-investment-nominal = Fjárfesting hins opinbera, að nafnvirði
    .for = Government investment, nominal
text-government-investment-net-depreciation = Fjárfesting hins opinbera að frádregnum afskriftum, að nafnvirði
    .for = Government investment net of depreciation, nominal
text-capital-stock = Fjármagnsstofn
    .for = Capital stock
text-business-capital-stock = Fjármagnsstofn atvinnuvega
    .for = Business capital stock
text-housing-stock = Stofn íbúðarhúsnæðis
    .for = Housing stock
text-stockbuilding = Birgðabreytingar
    .for = Stockbuilding
text-stockbuilding-nominal = Birgðabreytingar, að nafnvirði
    .for = Stockbuilding, nominal
text-domestic-demand = Þjóðarútgjöld
    .for = Domestic demand
text-domestic-demand-nominal = Þjóðarútgjöld, að nafnvirði
    .for = Domestic demand, nominal
text-exports-without-aluminium-marine = Útflutningur án áls og sjávarafurða
    .for = Exports, without aluminium and marine products
text-exports-nominal = Útflutningur, að nafnvirði
    .for = Exports, nominal
text-imports-nominal = Innflutningur, að nafnvirði
    .for = Imports, nominal
text-world-trade-relative-world = Heimsviðskipti miðað við heimsframleiðslu
    .for = World trade relative to world output
text-net-interest-profits-from = Hreinar vaxta- og arðstekjur frá útlöndum
    .for = Net interest and profits from abroad
text-current-account-balance = Viðskiptajöfnuður
    .for = Current account balance
text-net-foreign-assets = Hrein erlend staða
    .for = Net foreign assets
text-icelandic-holdings-foreign-assets = Erlendar eignir Íslendinga
    .for = Icelandic holdings of foreign assets
text-foreign-holdings-icelandic-assets = Íslenskar eignir erlendra aðila
    .for = Foreign holdings of Icelandic assets
text-gross-domestic-product = Verg landsframleiðsla
    .for = Gross domestic product
text-gross-domestic-product-nominal = Verg landsframleiðsla, að nafnvirði
    .for = Gross domestic product, nominal
text-potential-output = Framleiðslugeta
    .for = Potential output
text-output-gap-four-quarter = Framleiðsluspenna, meðaltal fjögurra ársfjórðunga
    .for = Output gap, four-quarter average
text-unit-labour-costs = Launakostnaður á framleidda einingu
    .for = Unit labour costs
text-trend-unit-labour-costs = Leitni launakostnaðar á framleidda einingu
    .for = Trend unit labour costs
text-unemployment-rate = Atvinnuleysishlutfall
    .for = Unemployment rate
text-number-unemployed = Fjöldi atvinnulausra
    .for = Number unemployed
text-participation-rate = Atvinnuþátttaka
    .for = Participation rate
text-trend-participation-rate = Leitni atvinnuþátttöku
    .for = Trend participation rate
text-employment = Atvinna
    .for = Employment
text-trend-employment = Leitni atvinnu
    .for = Trend employment
text-labour-productivity = Framleiðni vinnuafls
    .for = Labour productivity
text-trend-labour-productivity = Leitni framleiðni vinnuafls
    .for = Trend labour productivity
text-consumer-prices = Neysluverð
    .for = Consumer prices
text-import-prices = Innflutningsverð
    .for = Import prices
text-export-prices-without-aluminium = Útflutningsverð án áls og sjávarafurða
    .for = Export prices, without aluminium and marine products
text-export-prices = Útflutningsverð
    .for = Export prices
text-private-consumption-deflator = Verðvísitala einkaneyslu
    .for = Private consumption deflator
text-government-consumption-deflator = Verðvísitala samneyslu
    .for = Government consumption deflator
text-investment-deflator = Verðvísitala fjárfestingar
    .for = Investment deflator
text-housing-investment-deflator = Verðvísitala íbúðafjárfestingar
    .for = Housing investment deflator
text-government-investment-deflator = Verðvísitala fjárfestingar hins opinbera
    .for = Government investment deflator
text-gdp-deflator = Verðvísitala landsframleiðslu
    .for = GDP deflator
text-building-costs = Byggingarkostnaður
    .for = Building costs
text-inflation-over-one-quarter = Verðbólga yfir einn ársfjórðung
    .for = Inflation over one quarter
text-world-inflation = Alþjóðleg verðbólga
    .for = World inflation
text-expected-inflation = Verðbólguvæntingar
    .for = Expected inflation
text-total-tax-receipts = Heildarskatttekjur
    .for = Total tax receipts
text-household-taxes = Skattar heimila
    .for = Household taxes
text-household-income-tax = Tekjuskattur heimila
    .for = Household income tax
text-household-financial-income-tax = Fjármagnstekjuskattur heimila
    .for = Household financial income tax
text-other-household-taxes = Aðrir skattar heimila
    .for = Other household taxes
text-corporate-taxes = Skattar fyrirtækja
    .for = Corporate taxes
text-corporate-income-tax = Tekjuskattur fyrirtækja
    .for = Corporate income tax
text-corporate-property-tax = Eignarskattur fyrirtækja
    .for = Corporate property tax
text-other-tax-payments = Aðrar skattgreiðslur
    .for = Other tax payments
text-payroll-tax = Launaskattur
    .for = Payroll tax
text-taxes-on-production-imports = Skattar á framleiðslu og innflutning
    .for = Taxes on production and imports
text-value-added-tax = Virðisaukaskattur
    .for = Value-added tax
text-tariffs-other-taxes-on = Tollar og aðrir skattar á innflutning
    .for = Tariffs and other taxes on imports
text-other-taxes-on-spending = Aðrir skattar á útgjöld
    .for = Other taxes on spending
text-subsidies = Framleiðslustyrkir
    .for = Subsidies
text-grants-households = Tilfærslur til heimila
    .for = Grants to households
text-interest-on-government-debt = Vextir af skuldum hins opinbera
    .for = Interest on government debt
text-public-sector-net-borrowing = Hrein lánsfjárþörf hins opinbera
    .for = Public sector net borrowing
text-household-income-before-tax = Tekjur heimila fyrir skatt
    .for = Household income before tax
text-wage-income = Launatekjur
    .for = Wage income
text-other-household-income = Aðrar tekjur heimila
    .for = Other household income
text-net-financial-income-households = Hreinar fjármagnstekjur heimila
    .for = Net financial income of households
text-real-household-income-after = Rauntekjur heimila eftir skatt
    .for = Real household income after tax
text-real-labour-income-after = Atvinnutekjur eftir skatt, að raunvirði
    .for = Real labour income after tax
text-inflation-target = Verðbólgumarkmið
    .for = Inflation target
text-neutral-real-interest-rate = Hlutlausir raunvextir
    .for = Neutral real interest rate
text-term-premium = Tímaálag
    .for = Term premium
text-inflation-risk-premium = Verðbólguáhættuálag
    .for = Inflation risk premium
text-business-risk-premium = Áhættuálag fyrirtækja
    .for = Business risk premium
text-risk-premium-on-krona = Áhættuálag á krónuna
    .for = Risk premium on the krona
text-equilibrium-real-exchange-rate = Jafnvægisraungengi
    .for = Equilibrium real exchange rate
text-government-consumption = Samneysla
    .for = Government consumption
text-government-investment = Fjárfesting hins opinbera
    .for = Government investment
text-investment-aluminium = Fjárfesting í áliðnaði
    .for = Investment in aluminium
text-investment-aircraft = Fjárfesting í flugvélum
    .for = Investment in aircraft
text-exports-aluminium = Útflutningur áls
    .for = Exports of aluminium
text-exports-marine-products = Útflutningur sjávarafurða
    .for = Exports of marine products
text-depreciation-rate-all-capital = Afskriftahlutfall alls fjármagns
    .for = Depreciation rate of all capital
text-depreciation-rate-business-capital = Afskriftahlutfall fjármagns atvinnuvega
    .for = Depreciation rate of business capital
text-depreciation-rate-government-capital = Afskriftahlutfall fjármagns hins opinbera
    .for = Depreciation rate of government capital
text-depreciation-rate-housing = Afskriftahlutfall íbúðarhúsnæðis
    .for = Depreciation rate of housing
text-natural-rate-unemployment = Jafnvægisatvinnuleysi
    .for = Natural rate of unemployment
text-population-working-age = Mannfjöldi á vinnualdri
    .for = Population of working age
text-labour-cost-relative-wages = Launakostnaður miðað við laun
    .for = Labour cost relative to wages
text-world-output = Heimsframleiðsla
    .for = World output
text-world-trade = Heimsviðskipti
    .for = World trade
text-world-consumer-prices = Alþjóðlegt neysluverð
    .for = World consumer prices
text-world-export-prices = Alþjóðlegt útflutningsverð
    .for = World export prices
text-world-share-prices = Alþjóðlegt hlutabréfaverð
    .for = World share prices
text-world-interest-rate = Alþjóðlegir vextir
    .for = World interest rate
text-oil-price = Olíuverð
    .for = Oil price
text-commodity-prices = Hrávöruverð
    .for = Commodity prices
text-world-price-aluminium = Heimsmarkaðsverð áls
    .for = World price of aluminium
text-world-price-marine-products = Heimsmarkaðsverð sjávarafurða
    .for = World price of marine products
text-premium-on-return-on = Álag á ávöxtun hreinnar erlendrar stöðu
    .for = Premium on the return on net foreign assets
text-net-transfers-from-abroad = Hrein rekstrarframlög frá útlöndum
    .for = Net transfers from abroad
text-household-income-tax-rate = Tekjuskattshlutfall heimila
    .for = Household income tax rate
text-personal-tax-allowance = Persónuafsláttur
    .for = Personal tax allowance
text-rate-other-household-taxes = Hlutfall annarra skatta heimila
    .for = Rate of other household taxes
text-corporate-income-tax-rate = Tekjuskattshlutfall fyrirtækja
    .for = Corporate income tax rate
text-corporate-property-tax-rate = Eignarskattshlutfall fyrirtækja
    .for = Corporate property tax rate
text-rate-other-tax-payments = Hlutfall annarra skattgreiðslna
    .for = Rate of other tax payments
text-payroll-tax-rate = Hlutfall launaskatts
    .for = Payroll tax rate
text-value-added-tax-rate = Hlutfall virðisaukaskatts
    .for = Value-added tax rate
text-tax-rate-on-imports = Skatthlutfall innflutnings
    .for = Tax rate on imports
text-rate-other-taxes-on = Hlutfall annarra skatta á útgjöld
    .for = Rate of other taxes on spending
text-subsidy-rate = Hlutfall framleiðslustyrkja
    .for = Subsidy rate
text-other-household-income-relative = Aðrar tekjur heimila miðað við launatekjur
    .for = Other household income relative to wage income
text-unexplained-part-policy-rate = Óskýrður hluti stýrivaxta
    .for = Unexplained part of the policy rate
text-unexplained-part-potential-output = Óskýrður hluti framleiðslugetu
    .for = Unexplained part of potential output
text-unexplained-part-long-term = Óskýrður hluti langtímavaxta
    .for = Unexplained part of the long-term interest rate
text-unexplained-part-real-exchange = Óskýrður hluti raungengis
    .for = Unexplained part of the real exchange rate
text-unexplained-part-consumer-prices = Óskýrður hluti neysluverðs
    .for = Unexplained part of consumer prices
text-unexplained-part-broad-money = Óskýrður hluti peningamagns
    .for = Unexplained part of broad money
text-unexplained-part-private-consumption = Óskýrður hluti einkaneyslu
    .for = Unexplained part of private consumption
text-unexplained-part-business-investment = Óskýrður hluti atvinnuvegafjárfestingar
    .for = Unexplained part of business investment
text-unexplained-part-housing-investment = Óskýrður hluti íbúðafjárfestingar
    .for = Unexplained part of housing investment
text-unexplained-part-exports = Óskýrður hluti útflutnings
    .for = Unexplained part of exports
text-unexplained-part-imports = Óskýrður hluti innflutnings
    .for = Unexplained part of imports
text-unexplained-part-wages = Óskýrður hluti launa
    .for = Unexplained part of wages
text-unexplained-part-unemployment = Óskýrður hluti atvinnuleysis
    .for = Unexplained part of unemployment
text-unexplained-part-participation = Óskýrður hluti atvinnuþátttöku
    .for = Unexplained part of participation
text-unexplained-part-import-prices = Óskýrður hluti innflutningsverðs
    .for = Unexplained part of import prices
text-unexplained-part-export-prices = Óskýrður hluti útflutningsverðs
    .for = Unexplained part of export prices
text-unexplained-part-private-consumption-2 = Óskýrður hluti verðvísitölu einkaneyslu
    .for = Unexplained part of the private consumption deflator
text-unexplained-part-government-consumption = Óskýrður hluti verðvísitölu samneyslu
    .for = Unexplained part of the government consumption deflator
text-unexplained-part-investment-deflator = Óskýrður hluti verðvísitölu fjárfestingar
    .for = Unexplained part of the investment deflator
text-unexplained-part-government-investment = Óskýrður hluti verðvísitölu fjárfestingar hins opinbera
    .for = Unexplained part of the government investment deflator
text-unexplained-part-house-prices = Óskýrður hluti húsnæðisverðs
    .for = Unexplained part of house prices
text-unexplained-part-building-costs = Óskýrður hluti byggingarkostnaðar
    .for = Unexplained part of building costs
text-unexplained-part-financial-income = Óskýrður hluti fjármagnstekjuskatts
    .for = Unexplained part of financial income tax
text-unexplained-part-grants-households = Óskýrður hluti tilfærslna til heimila
    .for = Unexplained part of grants to households
text-unexplained-part-net-financial = Óskýrður hluti hreinna fjármagnstekna
    .for = Unexplained part of net financial income

## From the card and the file of qmm-backward

text-qmm-backward-looking = QMM, baksýnt
    .for = QMM, backward-looking
text-same-model-with-nobody = Sama líkan, nema hvað enginn horfir fram á við: væntingar fylgja því sem þegar hefur gerst.
    .for = The same model with nobody looking ahead: expectations follow what has already happened.
text-firms-set-prices-with-2 = Fyrirtæki ákveða verð með hliðsjón af verðbólgunni sem þau búast við, en hér ræðst hún af verðbólgunni sem þau hafa séð.
    .for = Firms set prices with an eye on the inflation they expect, which here follows the inflation they have seen.

## From the card and the file of dynimo

text-dynimo = DYNIMO
    .for = DYNIMO
text-central-bank-icelands-dsge = DSGE-líkan Seðlabanka Íslands. Heimili og fyrirtæki skipuleggja fram í tímann og verð og laun breytast hægt.
    .for = The Central Bank of Iceland’s DSGE model. Households and firms plan ahead, and prices and wages are slow to change.
text-seneca-2010-dsge-model = Seneca (2010), A DSGE model for Iceland, Seðlabanki Íslands
    .for = Seneca (2010), a DSGE model for Iceland, Central Bank of Iceland
text-dynimo-builds-economy-up = DYNIMO byggir hagkerfið upp frá ákvörðunum heimila og fyrirtækja, svo að rök liggja að baki hverri jöfnu. Í því eru fjárfesting, hið opinbera og verð sem er ákveðið í gjaldmiðli kaupandans, og það var metið með íslenskum gögnum frá 1991 til 2005. Notaðu það til að kanna hvers vegna hagkerfið bregst við eins og það gerir, og hvernig það breyttist ef verð væri tregbreytanlegra eða bankinn strangari.
    .for = DYNIMO builds the economy up from the choices of households and firms, so that every equation has a reason behind it. It has investment, a government and prices that are set in the buyer’s currency, and it was estimated on Icelandic data from 1991 to 2005. Use it to ask why the economy responds as it does, and how that would change if prices were stickier or the bank stricter.
text-export-equation-117-lagged = Í útflutningsjöfnunni (117) hefur tafði liðurinn öfugt formerki miðað við ritið. Eins og jafnan er prentuð myndi vöxtur útflutnings sveiflast upp og niður milli ársfjórðunga, þvert á töflu 4 í ritinu sjálfu.
    .for = In the export equation (117), the lagged term has the opposite sign to the print. As printed, export growth would swing up and down from one quarter to the next, against the paper’s own Table 4.
text-97-99-101-each = Í (97), (99) og (101) er hvert verð tengt eigin fyrri verðbólgu, eins og í jöfnum (63), (66) og (67) í ritinu. Í prentuðu jöfnunum er það tengt neysluverði.
    .for = In (97), (99) and (101), each price is indexed to its own past inflation, as in the paper’s (63), (66) and (67). The printed versions index it to consumer prices.
text-paper-says-that-it = Í ritinu segir að niðurstöðurnar miðist við meðaltöl eftirádreifingarinnar, en töflur 4 og 5 byggjast á líklegasta gildi hennar. Meðaltölin eru einnig í boði, sem „DYNIMO, eftirámeðaltal“ (dynimo-mean).
    .for = The paper says that it reports results at the posterior means, but its Tables 4 and 5 come from the posterior mode. The means are offered too, as “DYNIMO, posterior mean” (dynimo-mean).
text-coefficients-foreign-economy-115 = Stuðlar erlenda hagkerfisins (115) eru ekki birtir. Hér eru þeir metnir með aðferð minnstu kvaðrata út frá gagnagrunni bankans, 1991 til 2005. Núverandi gögn gefa minni erlenda skelli en ritið greinir frá, einkum í vöxtum.
    .for = The coefficients of the foreign economy (115) are not printed. They are estimated here by least squares from the Bank’s database, 1991 to 2005. Today’s data give smaller foreign shocks than the paper reports, above all to the interest rate.
text-capital-stock-foreign-assets = Fjármagnsstofninn og erlendar eignir miðast við þann tíma þegar þau eru ákveðin, einum ársfjórðungi fyrr en í ritinu. Þrjár jöfnur leggja vöxt saman í stöðustærðir og hafa engin önnur áhrif.
    .for = The capital stock and foreign assets are dated when they are decided, a quarter before the paper dates them. Three equations add up growth rates into levels, and affect nothing else.
text-its-taxes-are-lump = skattar þess eru eingreiðslur sem jafna afkomu hins opinbera á hverjum ársfjórðungi, svo að skattalækkun hefur ekkert að verka á
    .for = its taxes are lump sums that balance the budget each quarter, so a cut has nothing to act on
text-gdp-measured-by-consumer = VLF, mæld í þeim neysluvörum sem fengjust fyrir hana
    .for = GDP, measured by the consumer goods it would buy
text-capital-adjusted-for-prices = Í fjármunum, á föstu verðlagi
    .for = In capital, adjusted for prices
text-real-interest-rate = Raunvextir
    .for = Real interest rate
text-policy-rate-less-next = Stýrivextir að frádreginni verðbólgu næsta ársfjórðungs
    .for = The policy rate, less next quarter’s inflation
text-kronur = Í krónum
    .for = In krónur
text-costs-at-home = Innlendur kostnaður
    .for = Costs at home
text-cost-producing-more-relative = Kostnaður við að framleiða meira, miðað við söluverð
    .for = The cost of producing more, relative to its price
text-public-consumption-relative-trend = Samneysla miðað við leitni
    .for = Public consumption, relative to trend
text-icelandic-prices-relative-foreign = Íslenskt verðlag miðað við erlent
    .for = Icelandic prices relative to foreign ones
text-government-buys-more-or-2 = Ríkið kaupir meira, eða minna, um tíma og skattar standa jafnóðum undir því. Síðan fjarar breytingin út.
    .for = The government buys more, or less, for a time, and taxes pay for it at once. The change then fades.
text-investors-change-their-minds-2 = Fjárfestar endurmeta áhættuna af því að eiga krónur og hverfa svo hægt aftur til fyrra mats. Stærðin er gengisbreytingin á fyrsta ársfjórðungnum.
    .for = Investors change their minds about the risk of holding krónur, and then slowly change them back. The size is the currency’s move in the first quarter.
text-each-worker-can-produce-2 = Hver starfsmaður getur framleitt meira, eða minna, um tíma. Síðan fjarar breytingin út.
    .for = Each worker can produce more, or less, for a time. The change then fades.
text-exporters-change-their-mark = Útflytjendur breyta álagningu sinni, svo að hér selst líka minna af dýrari útflutningi. Stærðin er breyting útflutningsverðs miðað við innflutningsverð á fyrsta ársfjórðungnum.
    .for = Exporters change their mark-up, so dearer exports here also sell less. The size is the first quarter’s move in export prices relative to import prices.
text-output-abroad-rises-or = Framleiðsla erlendis eykst, eða minnkar, um tíma. Í þessu líkani breytist erlendur kostnaður 2,7 sinnum meira, svo að verð innflutnings skiptir meira máli en eftirspurn eftir útflutningi.
    .for = Output abroad rises, or falls, for a time. In this model foreign costs move 2.7 times as far, so the price of imports matters more than the demand for exports.
text-when-it-costs-firms = Þegar framleiðslukostnaður fyrirtækja lækkar hækka þau verð hægar, en því er öfugt farið þegar hann hækkar.
    .for = When it costs firms less to produce, they raise their prices more slowly, and the reverse when it costs more.
text-response-output = Viðbrögð við framleiðslu
    .for = Response to output
text-how-much-it-ends = Hve mikið hann hækkar ársfjórðungsvexti sína á endanum fyrir hvert prósent framleiðslu.
    .for = How much it ends up adding to its quarterly rate for each per cent of output.
text-response-krona = Viðbrögð við gengi krónunnar
    .for = Response to the króna
text-how-much-it-adds = Hve mikið hann hækkar vexti þegar krónan er veik.
    .for = How much it adds when the króna is weak.
text-stickiness-home-prices = Tregða innlends verðs
    .for = Stickiness of home prices
text-share-firms-that-cannot = Hlutfall fyrirtækja sem geta ekki endurskoðað verð sitt á hverjum ársfjórðungi.
    .for = The share of firms that cannot review their price in a quarter.
text-stickiness-import-prices = Tregða innflutningsverðs
    .for = Stickiness of import prices
text-share-importers-who-cannot = Hlutfall innflytjenda sem geta það ekki. Því hærra sem það er, þeim mun hægar skilar gengið sér í verðlag.
    .for = The share of importers who cannot. The higher it is, the more slowly the króna reaches prices.
text-stickiness-export-prices = Tregða útflutningsverðs
    .for = Stickiness of export prices
text-share-exporters-who-cannot = Hlutfall útflytjenda sem geta það ekki.
    .for = The share of exporters who cannot.
text-stickiness-wages = Tregða launa
    .for = Stickiness of wages
text-share-wages-that-are = Hlutfall launa sem ekki er samið um að nýju á hverjum ársfjórðungi.
    .for = The share of wages that are not renegotiated in a quarter.
text-indexation-home-prices = Verðbólgutenging innlends verðs
    .for = Indexation of home prices
text-how-far-prices-that = Að hve miklu leyti verð sem ekki er endurskoðað fylgir fyrri verðbólgu.
    .for = How far prices that are not reviewed follow past inflation.
text-habit-spending = Venjumyndun í neyslu
    .for = Habit in spending
text-how-hard-households-cling = Hve fast heimilin halda í lífskjör síðasta ársfjórðungs.
    .for = How hard households cling to last quarter’s standard of living.
text-ease-changing-investment = Sveigjanleiki fjárfestingar
    .for = Ease of changing investment
text-how-strongly-investment-follows = Hve sterkt fjárfesting fylgir virði fjármagns.
    .for = How strongly investment follows the value of capital.
text-openness = Opnun hagkerfisins
    .for = Openness
text-share-imports-what-country = Hlutur innflutnings í því sem þjóðin kaupir.
    .for = The share of imports in what the country buys.
text-switching-imports = Skipti yfir í innflutning
    .for = Switching to imports
text-how-readily-buyers-swap = Hve fúslega kaupendur skipta innlendum vörum út fyrir erlendar þegar verð breytist.
    .for = How readily buyers swap home goods for foreign ones when prices change.
text-sluggishness-exports = Tregða útflutnings
    .for = Sluggishness of exports
text-how-slowly-exports-follow = Hve hægt útflutningur bregst við verði sínu.
    .for = How slowly exports follow their price.
text-risk-premium-on-debt = Áhættuálag á skuldir
    .for = Risk premium on debt
text-how-much-more-country = Hve miklu meira þjóðin greiðir fyrir lán eftir því sem erlendar skuldir hennar vaxa.
    .for = How much more the country pays to borrow as its foreign debt grows.
text-abroad = Útlönd
    .for = Abroad
text-mark-ups = Álagning
    .for = Mark-ups
text-technology = Tækni
    .for = Technology
text-wish-spend = Neysluvilji
    .for = Wish to spend
text-monetary-policy = Peningastefna
    .for = Monetary policy
text-government = Hið opinbera
    .for = Government
text-risk-premium = Áhættuálag
    .for = Risk premium
text-lowest-quarter-3-or = lágmark á 3. eða 4. fjórðungi
    .for = lowest in quarter 3 or 4
text-deficit-for-about-six = halli í um sex ársfjórðunga
    .for = a deficit for about six quarters
text-table-4 = Tafla 4
    .for = Table 4
text-table-5 = Tafla 5
    .for = Table 5
text-foreign-economy-estimated-afresh = Erlenda hagkerfið er metið að nýju og skellir þess eru minni í núverandi gögnum. Hinir flokkarnir eru því bornir saman sem hlutdeild í þeirri dreifni sem ekki er erlend, og tölur ritsins um þá eru kvarðaðar til samræmis.
    .for = The foreign economy is estimated afresh, and its shocks are smaller in today’s data. So the other groups are compared as shares of the variance that is not foreign, and the paper’s figures for them are rescaled to match.
text-consumer-price-inflation-per = Verðbólga neysluverðs, á ársfjórðungi
    .for = Consumer price inflation, per quarter
text-inflation-home-goods-per = Verðbólga innlendra vara, á ársfjórðungi
    .for = Inflation in home goods, per quarter
text-inflation-exports-foreign-currency = Verðbólga útflutnings í erlendum gjaldmiðli, á ársfjórðungi
    .for = Inflation in exports, in foreign currency, per quarter
text-inflation-imports-per-quarter = Verðbólga innflutnings, á ársfjórðungi
    .for = Inflation in imports, per quarter
text-fall-krona-per-quarter = Veiking krónunnar, á ársfjórðungi
    .for = Fall in the króna, per quarter
text-wage-inflation-per-quarter = Launaverðbólga, á ársfjórðungi
    .for = Wage inflation, per quarter
text-relative-price-home-goods = Hlutfallslegt verð innlendra vara
    .for = Relative price of home goods
text-relative-price-exports-abroad = Hlutfallslegt verð útflutnings erlendis
    .for = Relative price of exports abroad
text-relative-price-imports = Hlutfallslegt verð innflutnings
    .for = Relative price of imports
text-real-exchange-rate-up-2 = Raungengi (hækkun er veikari króna)
    .for = Real exchange rate (up is a weaker króna)
text-import-prices-relative-export = Innflutningsverð miðað við útflutningsverð
    .for = Import prices relative to export prices
text-policy-rate-per-quarter = Stýrivextir, á ársfjórðungi
    .for = Policy rate, per quarter
text-cost-holding-foreign-assets = Kostnaður við að eiga erlendar eignir
    .for = Cost of holding foreign assets
text-gdp-relative-trend = VLF miðað við leitni
    .for = GDP, relative to trend
text-production-home-goods = Framleiðsla innlendra vara
    .for = Production of home goods
text-home-goods-sold-at = Innlendar vörur seldar innanlands
    .for = Home goods sold at home
text-consumption = Neysla
    .for = Consumption
text-net-exports = Hreinn útflutningur
    .for = Net exports
text-net-foreign-assets-at = Hrein erlend staða í lok ársfjórðungs
    .for = Net foreign assets, at the end of the quarter
text-capital-use = Fjármagn í notkun
    .for = Capital in use
text-capital-stock-at-end = Fjármagnsstofn í lok ársfjórðungs
    .for = Capital stock, at the end of the quarter
text-use-capacity = Nýting framleiðslugetu
    .for = Use of capacity
text-value-installed-capital = Virði uppsetts fjármagns
    .for = Value of installed capital
text-rent-on-capital = Leiguverð fjármagns
    .for = Rent on capital
text-hours-worked = Vinnustundir
    .for = Hours worked
text-real-wage = Raunlaun
    .for = Real wage
text-real-wage-that-households = Raunlaun sem heimilin myndu sætta sig við
    .for = Real wage that households would accept
text-real-marginal-cost = Raunjaðarkostnaður
    .for = Real marginal cost
text-wage-mark-up = Launaálagning
    .for = Wage mark-up
text-mark-up-on-home = Álagning á innlendar vörur
    .for = Mark-up on home goods
text-mark-up-on-exports = Álagning á útflutning
    .for = Mark-up on exports
text-mark-up-on-imports = Álagning á innflutning
    .for = Mark-up on imports
text-efficiency-investment = Skilvirkni fjárfestingar
    .for = Efficiency of investment
text-appetite-for-krona = Ásókn í krónur
    .for = Appetite for the króna
text-growth-permanent-technology = Vöxtur varanlegs tæknistigs
    .for = Growth of permanent technology
text-technology-gap-with-abroad = Tæknibil gagnvart útlöndum
    .for = Technology gap with abroad
text-departure-from-policy-rule = Frávik frá peningastefnureglunni
    .for = Departure from the policy rule
text-foreign-inflation-per-quarter = Erlend verðbólga, á ársfjórðungi
    .for = Foreign inflation, per quarter
text-foreign-output = Erlend framleiðsla
    .for = Foreign output
text-foreign-interest-rate-per = Erlendir vextir, á ársfjórðungi
    .for = Foreign interest rate, per quarter
text-foreign-marginal-cost = Erlendur jaðarkostnaður
    .for = Foreign marginal cost
text-investment-with-maintenance = Fjárfesting að meðtöldu viðhaldi
    .for = Investment, with maintenance
text-growth-consumption-per-quarter = Vöxtur neyslu, á ársfjórðungi
    .for = Growth of consumption, per quarter
text-growth-exports-per-quarter = Vöxtur útflutnings, á ársfjórðungi
    .for = Growth of exports, per quarter
text-growth-gdp-per-quarter = Hagvöxtur, á ársfjórðungi
    .for = Growth of GDP, per quarter
text-growth-investment-per-quarter = Vöxtur fjárfestingar, á ársfjórðungi
    .for = Growth of investment, per quarter
text-growth-imports-per-quarter = Vöxtur innflutnings, á ársfjórðungi
    .for = Growth of imports, per quarter
text-growth-government-consumption-per = Vöxtur samneyslu, á ársfjórðungi
    .for = Growth of government consumption, per quarter
text-real-fall-krona-per = Raunveiking krónunnar, á ársfjórðungi
    .for = Real fall in the króna, per quarter
text-growth-hours-per-quarter = Fjölgun vinnustunda, á ársfjórðungi
    .for = Growth of hours, per quarter
text-level-permanent-technology = Varanlegt tæknistig
    .for = Level of permanent technology
text-price-foreign-currency = Verð erlends gjaldeyris
    .for = Price of foreign currency
text-foreign-inflation = Erlend verðbólga
    .for = Foreign inflation
text-foreign-interest-rate = Erlendir vextir
    .for = Foreign interest rate
text-real-exchange-rate-2 = Raungengið
    .for = The real exchange rate
text-terms-trade-2 = Viðskiptakjörin
    .for = The terms of trade
text-demand-for-home-goods = Eftirspurn eftir innlendum vörum
    .for = Demand for home goods
text-home-demand-for-home = Innlend eftirspurn eftir innlendum vörum
    .for = Home demand for home goods
text-gdp = VLF
    .for = GDP
text-capital-stock-2 = Fjármagnsstofninn
    .for = The capital stock
text-interest-parity = Vaxtajafnvægi
    .for = Interest parity
text-risk-premium-2 = Áhættuálagið
    .for = The risk premium
text-value-capital = Virði fjármagns
    .for = The value of capital
text-wage-setting = Launamyndun
    .for = Wage setting
text-real-wage-2 = Raunlaunin
    .for = The real wage
text-labour-supply = Framboð vinnuafls
    .for = Labour supply
text-production = Framleiðsla
    .for = Production
text-mix-labour-capital = Samsetning vinnuafls og fjármagns
    .for = The mix of labour and capital
text-marginal-cost = Jaðarkostnaður
    .for = Marginal cost
text-price-setting-at-home = Verðlagning innanlands
    .for = Price setting at home
text-price-home-goods = Verð innlendra vara
    .for = The price of home goods
text-price-setting-for-exports = Verðlagning útflutnings
    .for = Price setting for exports
text-price-exports = Verð útflutnings
    .for = The price of exports
text-price-setting-for-imports = Verðlagning innflutnings
    .for = Price setting for imports
text-price-imports = Verð innflutnings
    .for = The price of imports
text-foreign-interest-rate-2 = Erlendu vextirnir
    .for = The foreign interest rate
text-growth-consumption = Vöxtur neyslu
    .for = Growth of consumption
text-growth-exports = Vöxtur útflutnings
    .for = Growth of exports
text-growth-gdp = Hagvöxtur
    .for = Growth of GDP
text-growth-imports = Vöxtur innflutnings
    .for = Growth of imports
text-growth-government-consumption = Vöxtur samneyslu
    .for = Growth of government consumption
text-growth-investment = Vöxtur fjárfestingar
    .for = Growth of investment
text-growth-hours = Fjölgun vinnustunda
    .for = Growth of hours
text-change-real-exchange-rate = Breyting raungengis
    .for = Change in the real exchange rate
text-level-technology = Tæknistigið
    .for = The level of technology
text-price-level = Verðlagið
    .for = The price level
text-price-foreign-currency-2 = Verð erlends gjaldeyris
    .for = The price of foreign currency

## From the card and the file of dynimo-mean

text-dynimo-posterior-mean = DYNIMO, eftirámeðaltal
    .for = DYNIMO, posterior mean
text-same-model-at-average = Sama líkan með meðaltali stikamatsins í stað líklegustu gildanna. Töflur ritsins byggjast á líklegustu gildunum, svo að þessi útgáfa víkur frá sumum þeirra.
    .for = The same model at the average of its estimates, and not at the likeliest ones. The paper’s tables come from the likeliest, so this version misses some of them.

## From the card and the file of soe

text-soe = SOE
    .for = SOE
text-small-open-economy-dsge = DSGE-líkan af Íslandi sem litlu, opnu hagkerfi, úr meistararitgerð. Í því er hvorki fjárfesting né hið opinbera.
    .for = A small open-economy DSGE model of Iceland, from a master’s thesis. It has no investment and no government.
text-masters-thesis-on-dsge = Meistararitgerð um DSGE-líkan fyrir Ísland, Háskóli Íslands (2012)
    .for = A master’s thesis on a DSGE model of Iceland, University of Iceland (2012)
text-soe-smallest-model-that = SOE er minnsta líkanið sem þó hefur gengi, tregbreytanleg laun og tregbreytanlegt verð á innlendum og innfluttum vörum. Jöfnur þess rúmast á einni síðu og því er best að byrja á því í kennslu. Það var metið með íslenskum gögnum til að kanna hve vel slíkt líkan spáir.
    .for = SOE is the smallest model that still has an exchange rate, sticky wages and sticky prices at home and on imports. Its equations fit on one page, which makes it the one to start with in a course. It was estimated on Icelandic data to test how well such a model forecasts.
text-its-responses-policy-rate = Viðbrögð þess við stýrivöxtum eru margföld á við hin líkönin. Það stafar ekki af villu í einingum: raunvextir þess haldast háir mun lengur og utanríkisviðskiptin bregðast strax við gengi krónunnar.
    .for = Its responses to the policy rate are several times those of the other models. That is no error of units: its real interest rate stays up for much longer, and its trade reacts to the króna at once.
text-only-copy-thesis-at = Eina tiltæka eintak ritgerðarinnar er illa skannað. Jöfnur (4.15), (4.19), (4.22), (4.24) og (4.32) og línurnar í töflum A.1, A.2 og 7.2 eru lesnar á þann hátt sem skilar töflum hennar sjálfrar.
    .for = The only copy of the thesis at hand is a poor scan. Equations (4.15), (4.19), (4.22), (4.24) and (4.32), and the rows of Tables A.1, A.2 and 7.2, are read in the way that reproduces its own tables.
text-thesis-defines-terms-trade = Ritgerðin skilgreinir viðskiptakjör og raungengi tvisvar: sem stöðu og sem breytingu. Midlun notar breytingarnar og leggur þær saman til að fá verðlag og gengi.
    .for = The thesis defines the terms of trade and the real exchange rate twice: in levels, and in changes. Midlun uses the changes, and adds up the price level and the exchange rate from them.
text-it-has-no-government = í því er enginn opinber geiri
    .for = it has no government
text-it-sells-one-good = það selur eina vöru á sama verði heima og erlendis, svo að útflutningur þess hefur ekkert eigið heimsmarkaðsverð
    .for = it sells one good at one price at home and abroad, so its exports have no world price of their own
text-output-abroad-rises-or-2 = Framleiðsla erlendis eykst, eða minnkar, um tíma. Síðan fjarar breytingin út.
    .for = Output abroad rises, or falls, for a time. The change then fades.
text-dearer-loans-make-households-2 = Dýrari lán fá heimili til að fresta útgjöldum en ódýrari lán flýta þeim.
    .for = Dearer loans make households put off spending, and cheaper loans bring it forward.
text-dislike-uneven-spending = Óbeit á ójafnri neyslu
    .for = Dislike of uneven spending
text-higher-it-less-an = Því hærra sem gildið er, þeim mun minna færa vextir útgjöld milli ársfjórðunga.
    .for = The higher it is, the less an interest rate moves spending from one quarter to another.
text-share-imports-what-households = Hlutur innflutnings í því sem heimilin kaupa.
    .for = The share of imports in what households buy.
text-momentum-krona = Skriðþungi krónunnar
    .for = Momentum in the króna
text-how-far-move-currency = Að hve miklu leyti gengisbreyting heldur áfram á næsta ársfjórðungi.
    .for = How far a move in the currency carries on into the next quarter.
text-home-mark-up = Innlend álagning
    .for = Home mark-up
text-import-mark-up = Álagning innflutnings
    .for = Import mark-up
text-foreign-rates = Erlendir vextir
    .for = Foreign rates
text-table-71 = Tafla 7.1
    .for = Table 7.1
text-table-72 = Tafla 7.2
    .for = Table 7.2
text-scan-garbles-few-digits = Nokkrir tölustafir eru ólæsilegir í skannaða eintakinu. Þeir eru lesnir þannig að summa hverrar línu verði 100.
    .for = The scan garbles a few digits. They are read so that each row adds up to 100.
text-import-prices-relative-home = Innflutningsverð miðað við innlent verð
    .for = Import prices relative to home prices
text-world-price-imports-relative = Heimsmarkaðsverð innflutnings miðað við verð hans innanlands
    .for = World price of imports relative to their price at home
text-growth-productivity-per-quarter = Vöxtur framleiðni, á ársfjórðungi
    .for = Growth of productivity, per quarter
text-prices-home-goods = Verð innlendra vara
    .for = Prices of home goods
text-consumer-price-inflation = Verðbólga neysluverðs
    .for = Consumer price inflation
text-change-real-exchange-rate-2 = Breyting raungengisins
    .for = The change in the real exchange rate
text-growth-productivity = Vöxtur framleiðni
    .for = Growth of productivity
text-real-fall-krona = Raunveiking krónunnar
    .for = Real fall in the króna

## From the cards' plans for estimation

text-private-consumption-fixed-prices = Einkaneysla, á föstu verðlagi
    .for = Private consumption, at fixed prices
text-gdp-current-prices = Landsframleiðsla, á verðlagi hvers tíma
    .for = GDP, at current prices
text-real-exchange-rate-up-observed = Raungengi (hækkun er sterkari króna)
    .for = Real exchange rate (up is a stronger króna)
text-consumer-prices-abroad = Neysluverð erlendis
    .for = Consumer prices abroad
text-gdp-abroad = Landsframleiðsla erlendis
    .for = GDP abroad
text-interest-rate-abroad = Vextir erlendis
    .for = Interest rate abroad
text-wages-salaries-paid = Greidd laun
    .for = Wages and salaries paid
text-growth-gdp-per-head = Hagvöxtur á mann
    .for = Growth of GDP per head
text-growth-consumption-per-head = Vöxtur neyslu á mann
    .for = Growth of consumption per head
text-wage-inflation = Launahækkanir
    .for = Wage inflation
text-growth-abroad = Hagvöxtur erlendis
    .for = Growth abroad
text-inflation-abroad = Verðbólga erlendis
    .for = Inflation abroad
text-spending-prices-krona = Útgjöld, verðlag og krónan
    .for = Spending, prices and the króna
text-how-long-shocks-last = Hve lengi skellir vara
    .for = How long shocks last
text-how-large-shocks = Hve stórir skellir eru
    .for = How large shocks are
text-response-change-inflation = Viðbrögð við breyttri verðbólgu
    .for = Response to a change in inflation
text-response-growth = Viðbrögð við hagvexti
    .for = Response to growth
text-response-fall-krona = Viðbrögð við veikingu krónunnar
    .for = Response to a fall in the króna
text-exports-fixed-prices = Útflutningur, á föstu verðlagi
    .for = Exports, at fixed prices
text-government-consumption-fixed-prices = Samneysla, á föstu verðlagi
    .for = Government consumption, at fixed prices
text-investment-fixed-prices = Fjárfesting, á föstu verðlagi
    .for = Investment, at fixed prices
text-imports-fixed-prices = Innflutningur, á föstu verðlagi
    .for = Imports, at fixed prices
text-growth-investment-per-head = Vöxtur fjárfestingar á mann
    .for = Growth of investment per head
text-growth-government-consumption-per-observed = Vöxtur samneyslu á mann
    .for = Growth of government consumption per head
text-growth-exports-per-head = Vöxtur útflutnings á mann
    .for = Growth of exports per head
text-growth-imports-per-head = Vöxtur innflutnings á mann
    .for = Growth of imports per head
text-growth-hours-per-head = Fjölgun vinnustunda á mann
    .for = Growth of hours per head
text-output-abroad = Framleiðsla erlendis
    .for = Output abroad
