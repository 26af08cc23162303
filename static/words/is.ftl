### Everything that the page says, in Icelandic. docs/words.md explains the format.
### This translation was written by a language model and has not been reviewed.
### Goes on in more/is.ftl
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
headline-lasting =
    { $shock }: { $direction ->
       *[up] hækkun
        [down] lækkun
    } um { $amount } til frambúðar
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
    }. Viðbrögðin verða minni ef fólk gefur áformum bankans minni gaum.
linear-only = Viðbrögðin eru svo ýkt að enginn ferill fellur nákvæmlega að líkaninu. Hér er sýnd línuleg nálgun.
drifts = Strangt til tekið hefur líkanið enga stöðuga lausn með þessum stikum. Eitthvað í því fjarlægist jafnvægi, en um minna en 2% á ári, svo að áhrifin á næstu ár eru hverfandi.
shock-caveat = { $text }
far-from-baseline =
    Hér fer { $variable ->
        [output] landsframleiðsla
        [inflation] verðbólga
       *[other] stærðin `{ $label }`
    } langt út fyrir það sem líkaninu var ætlað að lýsa.
below-zero = Hér fer stærðin `{ $label }` niður fyrir núll, en líkanið var ekki gert fyrir það.
starts-after-horizon = Skellurinn `{ $shock }` hefst eftir síðasta fjórðunginn sem er sýndur.
size-not-met = Þegar slökkt er á þessum farvegum hefur skellurinn `{ $shock }` ekki tilgreinda stærð. Hann fær aðeins þann kraft sem hann þarf í fullu líkani.

## Errors. The page gives each a full stop, and a capital unless it opens with a name.

unknown-name =
    { $kind ->
        [model] ekkert líkan
        [shock] enginn skellur
        [variable] engin breyta
        [channel] enginn farvegur
        [parameter] enginn stiki
        [timing] engin tímasetning
        [policy] engin stefna
        [view] ekkert yfirlit
        [setting] engin stilling
        [explainer] engin leiðsögn
        [episode] enginn leikur
        [scenario] engin sviðsmynd
        [blank] engin eyða
        [chart] engin mynd
        [diagram] engin skýringarmynd
        [lesson] engin kennslustund
       *[other] ekkert
    } heitir `{ $typed }`
nearest-name = { $unknown }; áttirðu við `{ $name }`?
unknown-channel = { $nearest } Farvegirnir eru { $names }
missing-number = tölu vantar
not-a-number = `{ $typed }` er ekki tala
out-of-range = { $what } verður að vera heil tala frá { $low } til { $high }, ekki `{ $given }`
the-horizon = lengd tímabilsins
the-solve-horizon = lengd lausnartímabilsins í þessari sviðsmynd
the-start = upphaf skells
the-length = lengd skells
the-bars = `bars`
the-clock = tíminn
the-step = skrefið
the-typed-number = þetta
fault-in-file = { $fault }
fault-at = { $place }: { $cause }{ $quote }
scenario-file =
    .short = skráin endar áður en sviðsmyndinni lýkur
    .unknown = enginn reitur hér heitir `{ $name }`; reitirnir eru { $names }
    .missing = reitinn `{ $name }` vantar
    .twice = reiturinn `{ $name }` kemur tvisvar fyrir
    .misplaced =
        { $name ->
            [model] `model` verður að vera heiti innan gæsalappa
            [name] `name` verður að vera heiti innan gæsalappa
            [shocks] `shocks` verður að vera listi í hornklofum, með hvern skell í slaufusvigum
            [set] `set` verður að geyma heiti og tölur þeirra, í slaufusvigum
            [off] `off` verður að vera listi af heitum, í hornklofum
           *[other] þetta er ekki sviðsmynd, en hún á að standa í slaufusvigum
        }
    .unreadable = þetta er ekki gilt JSON; leitaðu að kommu, sviga eða gæsalöpp sem vantar eða er ofaukið
newer-version = þessi sviðsmynd er úr nýrri gerð af Midlun: hún er á sniði `{ $given }`, en þessi gerð les snið { $version }
newer-explainer = þessi leiðsögn er fyrir nýrri gerð af Midlun: hún er á sniði `{ $given }`, en þessi gerð les snið { $version }
other-version = þessi gerð af Midlun les útgáfu { $version }, ekki útgáfu `{ $given }`
too-many-shocks = skellir í einni sviðsmynd mega ekki vera fleiri en { $limit }
too-many-sizes = fjöldi stærða sem þessi sviðsmynd þarf að ná er { $needed }, þegar þær eru taldar á ný í hvert sinn sem fréttir berast, en hámarkið er { $limit }; notaðu færri eða styttri skelli
ends-too-late = skellurinn `{ $shock }` stæði fram á { $last }. fjórðung, en skelli verður að ljúka í síðasta lagi á { $limit }. fjórðungi
two-values = `{ $name }` fær tvö ólík gildi
beyond-limits = stikinn `{ $name }` hefur aðeins merkingu frá { $low } til { $high } og getur því ekki verið { $given }
    .below = stikinn `{ $name }` hefur enga merkingu undir { $low } og getur því ekki verið { $given }
computed-parameter = ekki er hægt að stilla `{ $name }`: líkanið reiknar gildið þannig að grunnferillinn standist
undefined-at-baseline = `{ $name }` er ekki tala á grunnferlinum
too-large = þessi skellur er of stór fyrir líkanið: enginn ferill hagkerfisins uppfyllir allar jöfnur þess. Prófaðu minni eða styttri skell
too-large-held = { too-large }, eða dragðu úr athygli fólks: þegar allir vita fyrir fram að stýrivöxtum verður haldið föstum geta viðbrögðin vaxið takmarkalaust
singular = ekki er hægt að leysa líkanið: jöfnurnar ákvarða ekki feril fyrir hverja breytu
uncontrollable = líkanið getur ekki náð öllum þessum stærðum í einu; prófaðu færri eða styttri skelli
explosive = líkanið hefur enga stöðuga lausn: sérhver röskun vex endalaust
indeterminate = líkanið hefur enga ótvíræða lausn: margir ferlar uppfylla jöfnur þess og ekkert sker úr á milli þeirra
too-many-states = líkanið er of stórt til að leysa það með fyrsta stigs nálgun: breytur mega ekki vera fleiri en { $limit }, og framtíðargildi og tafir ekki fleiri en { $limit } samtals og { $span } á einni breytu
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
    .dates = { $time }: { $value }
readout-lowest =
    .quarters = Lágmark á { $time }. fjórðungi
    .years = Lágmark eftir { $time }
    .dates = Lágmark á { $time }
readout-highest =
    .quarters = Hámark á { $time }. fjórðungi
    .years = Hámark eftir { $time }
    .dates = Hámark á { $time }
readout-flat = Engin breyting
readout-largest = Skýringin sýnir mestu frávikin
readout-cancelling = Farvegirnir jafnast nær út
readout-pinned = { $own }, fest { $value }
when =
    .quarters = á fjórðungi { $time }
    .years = eftir { $time }
    .dates = á { $time }
    .at-once = strax
chart-label = { $value }
    .pinned = Fest { $value }
sheet-standfirst = Frávik frá því sem annars hefði orðið
sheet-about = Um þessar tölur
sheet-changed = Breytt: { $change }.
sheet-parameter = ein af forsendum líkansins
sheet-credit = Reiknað með Midlun, sjálfstæðri útfærslu á líkaninu { $model }. { $source }

## The page's frame

site-title = Midlun: hvernig skellur berst um hagkerfið
site-name = Midlun
site-address = { $address }
site-tagline = Hvernig skellur berst um lítið, opið hagkerfi
site-pages = Síður
site-colophon = Midlun er sjálfstæð útfærsla á birtum líkönum. Enginn seðlabanki ábyrgist hana og niðurstöðurnar eru ekki opinberar spár. Allt er reiknað í tækinu þínu og ekkert er sent úr því.
site-offline = Vista sem eina skrá til að nota án nettengingar
page-explain = Skýring
page-what-if = Hvað ef
page-play = Leikur
page-more = Meira
page-guides = Leiðsögn
page-lessons = Kennsla
page-lab = Tilraunir
page-data = Gögn
page-models = Líkön
loading = Sæki líkanið…
lab-solving = Reikna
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
    .dates = Ársfjórðungur
table-pinned = Fest
parts-key = { $label }, eftir farvegum
parts-time =
    .quarters = Á { $time }. fjórðungi
    .years = Eftir { $time }
    .dates = Á { $time }
lab-model = Líkan
    .options = Stillingar
    .region = Val á líkani
guides = Leiðsögn
    .about = Hver leiðsögn svarar einni spurningu í fáum, stuttum skrefum og biður þig að giska áður en svarið birtist. Líkan reiknar allar tölurnar á meðan þú lest.
    .all = Öll leiðsögn
    .none = Á þessum vef er engin leiðsögn.
    .damaged = Ekki tókst að opna þennan hlekk, svo að hér er yfirlitið. Vandinn: { $cause }
    .left-out = Eina leiðsögn vantar, því að villa er í skrá hennar.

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
    .what-if = ← → fletta spurningum. ↑ ↓ færa vextina.
    .play = ↑ ↓ prófa vexti. → ákveður. ← spyr ráðgjafann.
    .guides = ← → fletta skrefum. ↑ ↓ breyta stærðinni.
    .lessons = ← → fara á milli spurninga.
    .lab = ← → breyta lengdinni. ↑ ↓ breyta stærðinni.

## Explain. In its sentences, [text](NAME) opens the meaning of term-NAME in the glossary,
## and [text](strong) is bold.

spelling-moses = íslenskum: sænskum; Íslands: Svíþjóðar
spelling-textbook = Krónan: Myntin; krónan: myntin; krónunnar: myntarinnar; krónuna: myntina; krónur bera: myntin ber; kaupa þær: kaupa hana; selja þær: selja hana; krónur: myntina; krónum: mynt landsins; krónu: myntar; Hann horfir fram á veginn og: Hann; króna: mynt; íslenskum: innlendum; Íslands: landsins
explain-choices = Hvað breytist
explain-more = Fleira
explain-direction = Stefna
explain-size = Stærð
explain-length = Lengd
explain-by = um
explain-damaged = Ekki tókst að opna hlekkinn hér, svo að þetta er venjulega spurningin. Vandinn er þessi: { $cause }
explain-changed = { $model } hefur hér ekkert svar um skellinn `{ $shock }`, svo að spurningin breyttist.
    .smaller = { $model } ræður hér ekki við svo stóra eða langa breytingu, svo að sleðarnir færðust.
explain-other-model = Líkönum ber mjög á milli um þessa spurningu, svo að stærðin er óviss.
explain-try-lab = Prófa í Tilraunastofunni
explain-open-lab = Opna í Tilraunastofunni
explain-story = Skref fyrir skref
explain-bars = Hve mikið barst um hvern farveg
    .about = Línan sýnir heildaráhrifin. Súlurnar skipta þeim eftir [farvegum](channel): þær sem eru yfir núlli ýta upp á við og þær sem eru undir núlli toga niður.
explain-whole = Verðbólga og landsframleiðsla
    .about = { explain-others.about }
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
    .start = [Seðlabankinn](central_bank) { $direction ->
           *[up] hækkar
            [down] lækkar
        } [stýrivexti](policy_rate) um [{ $size }](strong) og heldur þeim þar í { $time }. Ný lán verða strax { $direction ->
           *[up] dýrari
            [down] ódýrari
        }.
ask-fiscal =
    Hvað gerist þegar [ríkisútgjöld](government_spending) eru { $direction ->
       *[up] aukin
        [down] skorin niður
    }?
    .choice = Ríkis­útgjöld
    .size = [{ $size }](gdp)
    .up = Auka
    .down = Minnka
    .start = [Ríkisútgjöld](government_spending) eru { $direction ->
           *[up] aukin
            [down] skorin niður
        } um [{ $size }](strong) í { $time }. Fyrirtæki fá strax { $direction ->
           *[up] fleiri
            [down] færri
        } verkefni.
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
    .start = Fjárfestar { $direction ->
           *[up] kaupa
            [down] selja
        } krónur í { $time } og [krónan](exchange_rate) { $direction ->
           *[up] styrkist
            [down] veikist
        } um [{ $size }](strong) í fyrstu.
ask-productivity =
    Hvað gerist þegar [framleiðni](productivity) vinnandi fólks { $direction ->
       *[up] eykst
        [down] minnkar
    }?
    .choice = Fram­leiðni
    .up = Eykst
    .down = Minnkar
    .start = [Framleiðni](productivity) hvers starfsmanns { $direction ->
           *[up] eykst
            [down] minnkar
        } um [{ $size }](strong) í { $time }.
ask-wages =
    Hvað gerist þegar kjarasamningar { $direction ->
       *[up] hækka
        [down] lækka
    } [laun](wages)?
    .choice = Kjara­samningar
    .up = Hækka
    .down = Lækka
    .size = { $size } í fyrstu
    .for = með þrýstingi í
    .start = Kjarasamningar skila { $direction ->
           *[up] meiru
            [down] minna
        } en venjulega og [laun](wages) { $direction ->
           *[up] hækka
            [down] lækka
        } um [{ $size }](strong) í fyrstu.
ask-prices-abroad =
    Hvað gerist þegar [vörur frá útlöndum](import_prices) verða { $direction ->
       *[up] dýrari
        [down] ódýrari
    }?
    .choice = Verð erlendis frá
    .up = Hækkar
    .down = Lækkar
    .start = [Innflutt verðlag](import_prices) { $direction ->
           *[up] hækkar
            [down] lækkar
        } strax um [{ $size }](strong) og það gengur ekki til baka.
ask-prices =
    Hvað gerist þegar fyrirtæki { $direction ->
       *[up] hækka
        [down] lækka
    } [verð](inflation)?
    .choice = Verðlag
    .up = Hækka
    .down = Lækka
    .size = { $size } í fyrstu
    .for = með þrýstingi í
    .start = Fyrirtæki { $direction ->
           *[up] hækka
            [down] lækka
        } verð um [{ $size }](strong) í fyrstu, þótt kostnaður þeirra hafi ekki breyst.
ask-demand =
    Hvað gerist þegar [útgjöld heimila](consumption) { $direction ->
       *[up] aukast
        [down] minnka
    }?
    .choice = Útgjöld heimila
    .up = Aukast
    .down = Minnka
    .size = { $size } í fyrstu
    .for = með þrýstingi í
    .start = Heimilin kjósa að { $direction ->
           *[up] auka
            [down] minnka
        } [útgjöld](consumption) sín um [{ $size }](strong) í fyrstu.
ask-foreign-rate =
    Hvað gerist þegar [vextir erlendis](foreign_rate) { $direction ->
       *[up] hækka
        [down] lækka
    }?
    .choice = Vextir erlendis
    .size = [{ $size }](points)
    .up = Hækka
    .down = Lækka
    .start = [Vextir erlendis](foreign_rate) { $direction ->
           *[up] hækka
            [down] lækka
        } um [{ $size }](strong) og haldast þar í { $time }.
ask =
    { $label }: hvað gerist við { $direction ->
       *[up] hækkun
        [down] lækkun
    }?
    .up = Hækkun
    .down = Lækkun
    .size = { $size }
    .for = í
    .start = { $label }: { $direction ->
           *[up] hækkun
            [down] lækkun
        } um [{ $size }](strong).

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
    .hint = Hver reitur sýnir frávik frá [því sem annars hefði orðið](baseline), og því breiðari sem ör er, þeim mun meira ber hún af áhrifunum. Veldu litaðan reit til að rekja [farveg](channel) hans.
diagram-summary = Svona gerist það, samkvæmt [líkani](model)
    .first = Staðan [fyrstu { $time }](strong)
diagram-way =
    { $direction ->
       *[up] ▲ upp
        [down] ▼ niður
    }
    .none = engin breyting
    .small = [breytist lítið](strong)
diagram-way-exchange_rate =
    { $direction ->
       *[up] ▲ sterkari
        [down] ▼ veikari
    }
diagram-push =
    { $direction ->
       *[up] ýtir upp
        [down] togar niður
    }
diagram-dated =
    .size = [{ $sign }{ $size }](strong)
    .for = { $value } í { $time }
    .at-first = { $value } í fyrstu
    .lasting = { $value } til frambúðar
    .growing = { $value }, { $later }
    .after = { $value } eftir { $time }
gauge-RLV = Reiturinn sýnir vexti langtímalána að frádreginni verðbólgu.
gauge-real_wealth = Reiturinn sýnir hvað fengist fyrir húsnæði og sparnað að frádregnum skuldum, svo að talan hækkar þegar verðlag lækkar.
gauge-exchange_rate = Reiturinn sýnir virði krónunnar í öðrum gjaldmiðlum.
gauge-inflation_ahead = Reiturinn sýnir verðbólguna sem búist er við eftir tvö ár, svo að talan snýst við á undan verðbólgunni sjálfri.
gauge-real_rate = Reiturinn sýnir vexti að frádreginni verðbólgu.
gauge-unit_costs = Reiturinn sýnir hvað það kostar fyrirtæki að framleiða meira, miðað við verðið sem þau setja upp.
gauge-credit = Reiturinn sýnir skuldir heimilanna að raunvirði.
gauge-INFE = Reiturinn sýnir verðbólguna sem fólk býst við.
player-play = Spila
player-pause = Hlé
player-time = Tími
player-before = Fyrir breytinguna
player-later = Eftir { $time }
player-summary = Dragðu fram í tímann
    .first = Fyrstu { $time }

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
answer = [Verðbólga](inflation) [{ $direction ->
       *[up] eykst
        [down] minnkar
    }](strong) og er eftir { $time } { $amount } { $direction ->
       *[up] yfir
        [down] undir
    } því sem annars hefði orðið (til dæmis { $after }% í stað { $before }%), einkum vegna þess að { $reason }.
    .small = [Verðbólga](inflation) [breytist lítið](strong), alltaf um minna en { $amount }, því að { $first } en { $second }.
    .unmoved = [Verðbólga](inflation) breytist ekki.
    .slow = Áhrifin á verðbólgu taka tíma, því að fyrirtæki breyta verði hægt.
    .compound = Verðbólgan breytist ögn meira en verðið, því að breytingin bætist ofan á venjulega hækkun ársins.
    .tug = Það sem ýtir upp og það sem togar niður er hvort tveggja sterkast eftir um { $time } og jafnast nær út.
story-peak = { $subject } { story-extreme } eftir [{ $time }](strong) og er þá { $amount } { story-side } því sem annars hefði orðið.
story-leader =
    { $share ->
        [all] Það má nær allt
       *[most] Það má að mestu
        [largest] Stærsta hlutann má
    } rekja til { $cause }.
story-helper = Næststærsti hlutinn er vegna { $cause }.
story-opponent = Á móti vega að hluta áhrif { $cause }.
story-output = [Landsframleiðsla](output) er allt sem framleitt er í landinu.
story-small = Þetta jafnast nær út, svo að frávikið verður aldrei meira en { $amount }.
    .others = Fleira hefur áhrif, og samanlagt verður frávikið aldrei meira en { $amount }.
story-struggle = { $subject } verður fyrir áhrifum í báðar áttir. Eftir { $time } eykst hún um { $lift } vegna { $lifter } en minnkar um { $drag } vegna { $dragger }.
story-onward-exchange_rate = [Krónan](exchange_rate) heldur áfram eftir fyrstu hreyfinguna. Hún verður { $direction ->
       *[up] sterkust
        [down] veikust
    } eftir [{ $time }](strong) og er gengið þá { $amount } { story-side } því sem annars hefði orðið.
story-onward-wages = [Laun](wages) halda áfram eftir fyrstu hreyfinguna. Frávikið { story-extreme } eftir [{ $time }](strong) og eru þau þá { $amount } { story-side } því sem annars hefði orðið.
story-onward-consumption = [Útgjöld heimila](consumption) halda áfram eftir fyrstu hreyfinguna. Frávikið { story-extreme } eftir [{ $time }](strong) og eru þau þá { $amount } { story-side } því sem annars hefði orðið.
story-reaction = [Seðlabankinn](central_bank) bregst við. [Stýrivextir](policy_rate) hans { story-extreme } eftir [{ $time }](strong) og eru þá { $amount } { story-side } því sem annars hefði orðið.
story-return = Þegar aðgerðinni lýkur fer [Seðlabankinn](central_bank) aftur að fylgja [venjulegri reglu](rule) sinni.
story-reversal = { story-return } Eftir [{ $time }](strong) eru vextir hans { story-side } því sem annars hefði orðið.
story-why-reversal =
    { $direction ->
       *[up] Ástæðan er sú að umsvif hafa nú aukist og verðbólga er meiri, svo að reglan kallar á hærri vexti.
        [down] Ástæðan er sú að hagkerfið hefur nú kólnað og verðbólga er minni, svo að reglan kallar á lægri vexti.
    }
story-aim =
    { $direction ->
       *[up] Hann horfir fram á veginn og hækkar vexti til að halda verðbólgu nærri markmiði.
        [down] Hann horfir fram á veginn og lækkar vexti til að halda verðbólgu nærri markmiði.
    }
story-currency = [Krónan](exchange_rate) { $direction ->
       *[up] styrkist
        [down] veikist
    }.
    .rate = { story-currency } { $direction ->
           *[up] Ástæðan er sú að krónur bera nú hærri vexti, svo að fjárfestar kaupa þær.
            [down] Ástæðan er sú að krónur bera nú lægri vexti, svo að fjárfestar selja þær.
        }
    .prices = { story-currency } { $direction ->
           *[up] Ástæðan er sú að verðlag innanlands er lægra, svo að hver króna er meira virði.
            [down] Ástæðan er sú að verðlag innanlands er hærra, svo að hver króna er minna virði, hvað sem vöxtum líður.
        }
    .abroad = { story-currency } { $direction ->
           *[up] Ástæðan er sú að fé ávaxtast nú verr erlendis, svo að fjárfestar kaupa krónur.
            [down] Ástæðan er sú að fé ávaxtast nú betur erlendis, svo að fjárfestar selja krónur.
        }
story-fade = Eftir [{ $time }](strong) eru áhrifin á verðbólgu að mestu fjöruð út.
    .overshoot = Síðar sveiflast hún lítillega í hina áttina, þegar fyrstu breytingarnar ganga til baka.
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
cause-credit =
    { $way ->
        [up] meiri lántöku heimilanna
        [down] minni lántöku heimilanna
       *[mixed] breytinga á lántöku heimilanna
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
cause-direct-wages =
    { $way ->
       *[up] sjálfrar launahækkunarinnar
        [down] sjálfrar launalækkunarinnar
    }
cause-direct-prices =
    { $way ->
       *[up] sjálfrar verðhækkunarinnar
        [down] sjálfrar verðlækkunarinnar
    }
cause-direct-demand =
    { $way ->
       *[up] sjálfrar neysluaukningarinnar
        [down] sjálfs neyslusamdráttarins
    }
cause-direct-foreign-rate = sjálfrar breytingarinnar erlendis
cause-direct-prices-abroad =
    { $way ->
       *[up] sjálfrar verðhækkunar innflutnings
        [down] sjálfrar verðlækkunar innflutnings
    }
    .output =
        { $way ->
           *[up] sem beinir kaupendum að innlendum vörum
            [down] sem beinir kaupendum að erlendum vörum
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

## Why inflation moves, as a clause that follows "vegna þess að" or "því að".

because = hún { $direction ->
       *[up] eykst
        [down] minnkar
    } vegna { $cause }
    .unknown = breytingin hefur þau áhrif
because-interest-rate =
    .up-down = dýrari lán kæla hagkerfið
    .down-up = ódýrari lán kynda undir hagkerfinu
because-exchange-rate =
    .up-down = sterkari króna gerir innflutning ódýrari
    .down-up = veikari króna gerir innflutning dýrari
because-domestic-costs =
    .up-up = fyrirtæki velta hærri kostnaði út í verðlagið
    .down-down = lægri kostnaður heldur verði niðri
because-expectations =
    .up-up = fyrirtæki búast við meiri verðbólgu og verðleggja eftir því
    .down-down = fyrirtæki búast við minni verðbólgu og halda verði niðri
because-direct-fiscal =
    .up-up = meiri umsvif ýta verði upp
    .down-down = minni umsvif halda verði niðri
because-direct-demand =
    .up-up = { because-direct-fiscal.up-up }
    .down-down = { because-direct-fiscal.down-down }
because-direct-productivity =
    .up-down = aukið framboð heldur verði niðri
    .down-up = minna framboð ýtir verði upp
because-direct-wages =
    .up-up = fyrirtæki velta hærri launakostnaði út í verðlagið
    .down-down = lægri launakostnaður heldur verði niðri
because-direct-prices =
    .up-up = fyrirtæki hafa hækkað verð
    .down-down = fyrirtæki hafa lækkað verð
because-direct-prices-abroad =
    .up-up = verslanir velta dýrari innflutningi út í verðlagið
    .down-down = ódýrari innflutningur skilar sér í lægra verði

## The glossary. A box in the diagram, or a chart, takes its title from the term with its name.

term-baseline = Það sem annars hefði orðið
    .meaning = Grunnferillinn, leiðin sem hagkerfið hefði fylgt án þessarar breytingar og allar tölur hér miðast við.
term-central_bank = Seðla­bankinn
    .meaning = Opinber stofnun sem ákveður stýrivexti með það að markmiði að halda verðbólgu lítilli og stöðugri.
term-channel = Farvegur
    .meaning = Ein af leiðunum sem breyting berst eftir um hagkerfið, til dæmis í gegnum kostnað við lán eða gengi krónunnar.
term-consumer_prices = Verðlag
    .meaning = Það sem heimilin þurfa að greiða fyrir það sem þau kaupa.
term-consumption = Útgjöld heimila
    .meaning = Það sem fólk kaupir til eigin nota, að frátöldum verðbreytingum.
term-exchange_rate = Krónan
    .meaning = Gjaldmiðill Íslands, sem er sterkari þegar fleiri evrur eða dalir fást fyrir hann.
term-foreign_rate = Vextir erlendis
    .meaning = Vextir í öðrum löndum, sem draga fé úr krónum þegar þeir hækka.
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
term-labour_costs = Launa­kostnaður
    .meaning = Það sem fyrirtæki greiða í laun fyrir hvern hlut sem þau framleiða.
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

## From the cards, as much as the front page shows

text-qmm-title = QMM
text-qmm-source = Daníelsson o.fl. (2009), Quarterly Macroeconomic Model, þjóðhagslíkan Seðlabanka Íslands, útgáfa 2.0
text-qmm-variable-policy_rate = Stýrivextir
text-qmm-variable-policy_rate-gloss = Vextir Seðlabankans
text-qmm-variable-long_rate = Langtímavextir
text-qmm-variable-long_rate-gloss = Ávöxtunarkrafa fimm ára ríkisskuldabréfa
text-qmm-variable-inflation = Verðbólga
text-qmm-variable-inflation-gloss = Hækkun neysluverðs á einu ári
text-qmm-variable-output = Landsframleiðsla
text-qmm-variable-output-gloss = Allt sem hagkerfið framleiðir (VLF að raunvirði)
text-qmm-variable-output_gap = Framleiðslu­spenna
text-qmm-variable-output_gap-gloss = Framleiðsla miðað við það sem hagkerfið stendur undir
text-qmm-variable-unemployment = Atvinnuleysi
text-qmm-variable-unemployment-gloss = Hlutfall vinnuaflsins sem er án vinnu
text-qmm-variable-exchange_rate = Krónan
text-qmm-variable-exchange_rate-gloss = Hækkun þýðir sterkari krónu
text-qmm-variable-real_exchange_rate = Raungengi
text-qmm-variable-real_exchange_rate-gloss = Hækkun þýðir að Ísland er dýrara miðað við önnur lönd
text-qmm-variable-consumption = Útgjöld heimila
text-qmm-variable-consumption-gloss = Einkaneysla á föstu verðlagi
text-qmm-variable-investment = Fjárfesting
text-qmm-variable-investment-gloss = Hjá fyrirtækjum, heimilum og hinu opinbera, á föstu verðlagi
text-qmm-variable-exports = Útflutningur
text-qmm-variable-exports-gloss = Vörur og þjónusta á föstu verðlagi
text-qmm-variable-imports = Innflutningur
text-qmm-variable-wages = Laun
text-qmm-variable-wages-gloss = Í krónum, ekki leiðrétt fyrir verðlagi
text-qmm-variable-house_prices = Húsnæðisverð
text-qmm-variable-house_prices-gloss = Í krónum, ekki leiðrétt fyrir öðru verðlagi
text-qmm-variable-wealth = Auður heimila
text-qmm-variable-wealth-gloss = Húsnæði og sparnaður að frádregnum skuldum, í krónum
text-qmm-variable-government_spending = Ríkisútgjöld
text-qmm-variable-government_spending-gloss = Samneysla á föstu verðlagi
text-qmm-variable-real_wealth = Auður heimila á föstu verðlagi
text-qmm-variable-inflation_ahead = Verðbólga tveimur árum síðar
text-qmm-shock-monetary-about = Seðlabankinn heldur vöxtum sínum yfir eða undir því sem annars hefði orðið og fer svo aftur að fylgja venjulegri reglu sinni.
text-qmm-shock-fiscal-about = Ríkið kaupir meira, eða minna, um tíma. Mismuninum er mætt með lántöku.
text-qmm-shock-exchange-rate-about = Fjárfestar endurmeta áhættuna af því að eiga krónur. Stærðin er gengisbreytingin á fyrsta ársfjórðungnum.
text-qmm-shock-productivity = Framleiðni
text-qmm-shock-productivity-about = Hver starfsmaður getur framleitt meira, eða minna, um tíma.
text-qmm-shock-wages-about = Kjarasamningar skila meiru, eða minna, en venjulega. Stærðin er breyting launa á fyrsta ársfjórðungnum.
text-qmm-shock-wages-caveat = Í spálíkani bankans dregur launahækkun úr verðbólgu í um það bil ár áður en hún eykur hana. Í jöfnum þess ná laun ekki til verðlags fyrr en eftir ár, og hækkunin gengur fljótt að mestu til baka. Þetta er ekki vísbending um áhrif kjarasamninga.
text-qmm-shock-prices = Neysluverð
text-qmm-shock-prices-about = Fyrirtæki hækka verð meira, eða minna, en kostnaður þeirra skýrir. Stærðin er breyting neysluverðs á fyrsta ársfjórðungnum.
text-qmm-shock-prices-caveat = Í þessu líkani kemur hluti af stökki í verðlagi aftur á sama árstíma næstu ár. Þess vegna ganga ferlar launa og krónu í skrykkjum.
text-qmm-shock-demand-about = Heimilin kjósa að eyða meira, eða minna. Stærðin er breyting útgjalda þeirra á fyrsta ársfjórðungnum.
text-qmm-shock-foreign-rate = Vextir erlendis
text-qmm-shock-foreign-rate-about = Vextir erlendis eru hærri, eða lægri, um tíma.
text-qmm-shock-prices-abroad-about = Vörur frá útlöndum verða dýrari, eða ódýrari, í einu vetfangi. Stærðin er breyting innflutningsverðs á fyrsta ársfjórðungnum.
text-qmm-channel-interest-rate = Lántöku­kostnaður
text-qmm-channel-interest-rate-about = Dýrari lán fá heimili og fyrirtæki til að fresta útgjöldum en ódýrari lán flýta þeim.
text-qmm-channel-asset-price = Auður
text-qmm-channel-asset-price-about = Þegar húsnæði lækkar í verði eyða eigendurnir minna og minna er byggt, en því er öfugt farið þegar það hækkar.
text-qmm-channel-exchange-rate-about = Sterkari króna gerir innflutning ódýrari og torveldar útflutning, en veikari króna hefur öfug áhrif.
text-qmm-channel-expectations = Væntingar
text-qmm-channel-expectations-about = Fyrirtæki ákveða verð með hliðsjón af verðbólgunni sem þau búast við; væntingar um vexti hafa áhrif um hina farvegina.
text-qmm-symbol-RLV = Verðtryggðir langtímavextir (raunvextir)
text-qmm-symbol-PRODT = Leitni framleiðni vinnuafls
text-qmm-symbol-PM = Innflutningsverð
text-qmm-symbol-INFE = Verðbólguvæntingar
text-qmm-backward-title = QMM, baksýnt
text-qmm-backward-channel-expectations-about = Fyrirtæki ákveða verð með hliðsjón af verðbólgunni sem þau búast við, en hér ræðst hún af verðbólgunni sem þau hafa séð.
text-dynimo-title = DYNIMO
text-dynimo-source = Seneca (2010), A DSGE model for Iceland, Seðlabanki Íslands
text-dynimo-variable-output-gloss = VLF, mæld í þeim neysluvörum sem fengjust fyrir hana
text-dynimo-variable-investment-gloss = Í fjármunum, á föstu verðlagi
text-dynimo-variable-real_rate = Raunvextir
text-dynimo-variable-real_rate-gloss = Stýrivextir að frádreginni verðbólgu næsta ársfjórðungs
text-dynimo-variable-import_prices-gloss = Í krónum
text-dynimo-variable-unit_costs = Innlendur kostnaður
text-dynimo-variable-unit_costs-gloss = Kostnaður við að framleiða meira, miðað við söluverð
text-dynimo-variable-government_spending-gloss = Samneysla miðað við leitni
text-dynimo-variable-relative_prices = Íslenskt verðlag miðað við erlent
text-dynimo-shock-fiscal-about = Ríkið kaupir meira, eða minna, um tíma og skattar standa jafnóðum undir því. Síðan fjarar breytingin út.
text-dynimo-shock-exchange-rate-about = Fjárfestar endurmeta áhættuna af því að eiga krónur og hverfa svo hægt aftur til fyrra mats. Stærðin er gengisbreytingin á fyrsta ársfjórðungnum.
text-dynimo-shock-productivity-about = Hver starfsmaður getur framleitt meira, eða minna, um tíma. Síðan fjarar breytingin út.
text-dynimo-shock-wages-about = Kjarasamningar skila meiru, eða minna, en venjulega. Stærðin er breyting launa á fyrsta ársfjórðungnum. Síðan vex hún, því að þrýstingurinn fjarar hægt út.
text-dynimo-shock-demand-about = Heimilin kjósa að eyða meira, eða minna. Stærðin er breyting útgjalda þeirra á fyrsta ársfjórðungnum. Síðan vex hún, því að þrýstingurinn fjarar hægt út.
text-dynimo-shock-foreign-rate-about = Vextir erlendis eru hærri, eða lægri, um tíma. Síðan fjarar breytingin út.
text-dynimo-channel-domestic-costs-about = Þegar framleiðslukostnaður fyrirtækja lækkar hækka þau verð hægar, en því er öfugt farið þegar hann hækkar.
text-dynimo-mean-title = DYNIMO, eftirámeðaltal
text-soe-title = SOE
text-soe-source = Meistararitgerð um DSGE-líkan fyrir Ísland, Háskóli Íslands (2012)
text-soe-caveat = Viðbrögð þess við stýrivöxtum eru margföld á við hin líkönin. Það stafar ekki af villu í einingum: raunvextir þess haldast háir mun lengur og utanríkisviðskiptin bregðast strax við gengi krónunnar.
text-soe-channel-interest-rate-about = Dýrari lán fá heimili til að fresta útgjöldum en ódýrari lán flýta þeim.
text-moses-title = MOSES (endurgerð)
text-moses-source = Endurgerð eftir Bårdsen, den Reijer, Jonasson og Nymoen (2011), MOSES: Model of Swedish Economic Studies, Sveriges Riksbank
text-moses-caveat = Það lýsir Svíþjóð en ekki Íslandi og það er endurgerð: stuðlar sem ekki var hægt að lesa í ritinu eru metnir hér, með öðrum gögnum.
text-moses-shock-exchange-rate-about = Fjárfestar selja sænskar krónur, eða kaupa þær, af sama krafti á hverjum fjórðungi. Stærðin er breyting gengisins á þeim fyrsta.
text-moses-variable-exchange_rate = Sænska krónan
text-moses-variable-long_rate = Tíu ára vextir
text-moses-variable-real_exchange_rate-gloss = Hækkun þýðir að Svíþjóð er dýrari en áður miðað við önnur lönd
text-moses-variable-unemployment-gloss = Sá hluti vinnuaflsins sem er án vinnu
text-moses-variable-credit = Útlán
text-moses-variable-credit-gloss = Skuldir heimilanna að raunvirði
text-moses-variable-real_rate = Raunvextir útlána
text-moses-variable-real_rate-gloss = Vextir bankanna að frádreginni verðbólgu
text-moses-variable-wages-gloss = Í sænskum krónum, ekki leiðrétt fyrir verðlagi
text-moses-variable-import_prices-gloss = Í sænskum krónum
text-moses-channel-credit-about = Heimilin taka minni lán þegar þau eru dýrari, og því sem þau taka ekki að láni eyða þau ekki.
text-moses-channel-exchange-rate-about = Sterkari sænsk króna gerir innflutning ódýrari og torveldar útflutning, en veikari króna gerir hið gagnstæða.
text-moses-phillips-title = MOSES, með Phillips-ferlum (endurgerð)

## From the card of textbook

text-textbook-title = Kennslubók
text-textbook-source = Að fyrirmynd Carlin og Soskice (2015) og Galí (2015), með gefnum stuðlum
text-textbook-caveat = Stuðlar þess eru gefnir. Berðu formerki og lögun saman við önnur líkön, ekki stærðir.
text-textbook-variable-yearly_inflation = Ársverðbólga
text-textbook-variable-inflation-gloss = Hækkun verðlags á fjórðungnum, á ársgrundvelli
text-textbook-variable-exchange_rate = Gengið
text-textbook-variable-real_exchange_rate-gloss = Hækkun þýðir að landið er dýrara miðað við önnur
text-textbook-variable-real_rate-gloss = Stýrivextir að frádreginni væntri verðbólgu
text-textbook-variable-acting_rate = Raunvextir
text-textbook-variable-acting_rate-gloss = Raunvextirnir sem útgjöld bregðast við. Með töf eru það vextir síðasta fjórðungs
text-textbook-shock-monetary-about = Bankinn heldur vöxtum sínum hér og fylgir svo aftur reglu sinni.
text-textbook-shock-prices-about = Fyrirtæki hækka verð. Hækkun um 1% á einum fjórðungi er 4 stiga verðbólga á ársgrundvelli.
text-textbook-shock-demand-about = Heimili kjósa að eyða meiru, óháð tekjum sínum og vöxtum.
text-textbook-shock-fiscal-about = Hið opinbera kaupir meira af innlendum fyrirtækjum og tekur lán fyrir því.
text-textbook-shock-tax-about = Aðeins heimili sem horfa til baka eyða einhverju af skattalækkun.
text-textbook-shock-exchange-rate-about = Fjárfestar kaupa eða selja myntina, óháð vöxtunum sem hún ber.
text-textbook-shock-productivity-about = Hagkerfið getur framleitt meira án þess að verð hækki.
text-textbook-shock-wages-about = Kjarasamningar hækka laun umfram verðlag og framleiðni.
text-textbook-shock-world-demand-about = Önnur lönd kaupa meira af vörum landsins.
text-textbook-shock-foreign-rate-about = Fjárfestar geta ávaxtað fé betur í öðrum myntum.
text-textbook-shock-terms-of-trade-about = Útflutningur skilar meiru og viðbótartekjunum er eytt.
text-textbook-shock-oil-about = Innflutt olía hækkar í verði til frambúðar.
text-textbook-channel-exchange-rate-about = Sterkara gengi gerir innflutning ódýrari og torveldar útflutning, en veikara gengi hefur öfug áhrif.
text-textbook-channel-expectations-about = Fyrirtæki hækka verð um þá verðbólgu sem þau búast við og því heldur verðbólgan áfram af sjálfu sér.
