### What the front page opens without, in Icelandic. The head of ../is.ftl gives the forms of its phrases.
### This translation was written by a language model and has not been reviewed.

## Errors that Explain cannot meet

var-channels = ekki er hægt að skipta `{ $model }` eftir farvegum: VAR-líkan finnur hvernig raðirnar hafa hreyfst saman en ekki eftir hvaða leiðum ein hreyfir aðra
var-announced = `{ $model }` getur ekki svarað boðuðum skelli: VAR-líkan þekkir aðeins það sem fylgt hefur óvæntum atvikum og í því horfir enginn fram á við
var-others = { $why }. Þessi líkön geta það: { $others }
no-curves = í `{ $model }` eru engir ferlar til að teikna; þeir eru í `textbook` og `moses`
    .still = með þessum stillingum hefur einn af ferlum myndarinnar enga stefnu
no-peg = í `{ $model }` er ekkert gengi til að festa
no-story = engin saga fylgir líkaninu `{ $model }`
the-fan = fjöldi ársfjórðunga með blævæng
no-fit = á spjaldi líkansins `{ $model }` er ekkert `fit`, svo að þar er ekkert að meta með aðferð minnstu kvaðrata
the-draws = fjöldi drátta
the-sample = fjöldi ársfjórðunga
the-seed = slembifræið

## Policy: headlines, warnings and errors

headline-still =
    { $shock }: engin breyting í { $quarters ->
        [1] einn ársfjórðung
        [one] { $quarters } ársfjórðung
       *[other] { $quarters } ársfjórðunga
    }
headline-path =
    { $shock }: ákveðinn ferill í { $quarters ->
        [1] einn ársfjórðung
        [one] { $quarters } ársfjórðung
       *[other] { $quarters } ársfjórðunga
    }
headline-policy =
    .peg = { $shocks }; fast gengi
    .commitment = { $shocks }; besta stefna, með loforðum
    .discretion = { $shocks }; besta stefna, án loforða
headline-floor = { $shocks }; vaxtagólf leyfir vöxtum að lækka um { $fall } í mesta lagi
setting-attention = athygli { $value }
setting-weight = vægi { $value }: { $label }
loss-rate-change = Breytingar á vöxtum
policy-unsettled = Taktu þessari niðurstöðu með fyrirvara. Með þessu vægi hefur líkanið enga eina bestu stefnu: svarið breytist eftir því hve langt fram í tímann bankinn horfir. Prófaðu minna vægi á framleiðslu eða meira á breytingar á vöxtum.
peg-ends = Fasta gengið varir ekki að eilífu: bankinn fer aftur að fylgja reglu sinni löngu eftir árin sem sýnd eru. Í þessu líkani ráðast vextirnir sem halda genginu föstu af því hvenær það gerist.
approximate-loss = Áhrif þessa skells vara lengur en áætlun bankans nær og því er tap hans aðeins nálgun. Það breytir litlu um árin sem sýnd eru.
stuck-at-floor = Með þessu gólfi hækka vextirnir aldrei aftur og samdrátturinn vindur endalaust upp á sig. Tapið hefur þá enga merkingu. Prófaðu lægra gólf eða minni skell.
no-policy-rule = `{ $model }` hefur ekkert spjald sem tilgreinir vaxtareglu þess og því getur Miðlun ekki valið stefnuna. Spjald tilgreinir regluna með skelli af gerðinni `held-rate`
    .var = VAR-líkan getur hvorki gefið bestu stefnu né vaxtagólf, því að það þekkir aðeins hvað hefur fylgt óvæntum breytingum en ekki hvernig fólk hagaði sér undir annarri stefnu. Það getur fylgt gefnum vaxtaferli
no-frontier = `{ $model }` hefur engan stefnujaðar; til þess þarf `inflation` og annaðhvort `output_gap` eða `output`
attention-range = athygli er hlutfall frá 0 til 1 og getur því ekki verið { $given }
floor-above-zero = gólfið segir hve langt vextir mega lækka frá grunnferli og verður því að vera núll eða lægra, ekki { $given }
weight-range = vægi `{ $name }` verður að vera frá 0 til { $limit }, ekki { $given }
too-many-weights = tapfall getur í mesta lagi haft { $limit } vægisstuðla
zero-weights = allt vægi í tapfallinu er núll og engin stefna er því betri en önnur; gefðu að minnsta kosti einum lið jákvætt vægi
path-not-held = skellurinn `{ $shock }` getur ekki fylgt ferli því að stærð hans miðast við fyrsta fjórðunginn og er ekki haldið fastri
path-and-size = skellurinn `{ $shock }` hefur feril sem ræður stærð hans og lengd og getur því ekki líka haft aðra stærð eða lengd
path-below-floor = halda á vöxtum í { $rate } á { $quarter }. fjórðungi, en það er undir gólfinu, { $floor }
no-best-policy = þetta vægi ákvarðar ekki eina bestu stefnu því að sumar vaxtabreytingar kostuðu ekkert; settu meira vægi á breytingar á vöxtum eða á breytu sem vextir hreyfa
no-path-above-floor = enginn ferill fannst sem heldur vöxtum yfir gólfinu: þegar allir vita að vextir sitja þar lengi fastir getur samdrátturinn magnað sjálfan sig. Prófaðu lægra gólf, minni skell eða minni athygli
unshared-weight = það hefur enga breytu sem samsvarar `{ $variable }`, sem hefur vægi í tapfallinu

## The Guides screen. The explainers' own words are in their files.

guide-count = { $count } skref
guide-step = Skref { $step } af { $count }
    .list = Skref
    .back = Til baka
    .next = Áfram
    .following = Næsta leiðsögn
guide-history = Núll er meðaltal allra þessara ára.
guide-size = Stærð breytingarinnar
guess = Teiknaðu ágiskun þína hér
    .quarter = Fjórðungur { $time }
    .keys = Eða stilltu ágiskunina með sleðum
    .year = Eftir { $time }
    .reveal = Sýna svarið
guess-line = Ágiskun þín
    .answer = Líkanið
guess-verdict = Línan þín nær lengst eftir { $time } og er þá { $amount } { story-side } því sem annars hefði orðið.

## What if. $quarter follows "á" or "frá".

what-if-question =
    { $tense ->
       *[past] Hvað ef bankinn hefði valið þessa vexti frá { $quarter }?
        [future] Hvað ef bankinn veldi þessa vexti frá { $quarter }?
    }
what-if-held =
    { $tense ->
       *[past] Hvað ef bankinn hefði haldið vöxtum í { $rate }% í { what-if-length } frá { $quarter }?
        [future] Hvað ef bankinn héldi vöxtum í { $rate }% í { what-if-length }?
    }
    .label = Óbreyttir vextir
what-if-shifted =
    { $tense ->
       *[past] Hvað ef vextir hefðu verið einu prósentustigi { what-if-side } í { what-if-length } frá { $quarter }?
        [future] Hvað ef vextir yrðu einu prósentustigi { what-if-side } en spáð er í { what-if-length }?
    }
    .label = Prósentustigi { what-if-side }
what-if-length =
    { $quarters ->
        [4] eitt ár
       *[other] { $time }
    }
what-if-side =
    { $direction ->
       *[up] hærri
        [down] lægri
    }
what-if-would =
    { $tense ->
       *[past] hefði verið
        [future] yrði
    }
what-if-subject =
    { $variable ->
       *[inflation] [Verðbólga](inflation)
        [policy_rate] [Vaxtastigið](policy_rate)
        [unemployment] [Atvinnuleysi](unemployment)
        [output] [Landsframleiðsla](output)
        [exchange_rate] [Krónan](exchange_rate)
        [currency] Myntin
        [house_prices] [Húsnæðisverð](house_prices)
    }
what-if-verdict =
    .gain = Ávinningurinn
    .price = Fórnin
what-if-unchanged =
    { $tense ->
       *[past] Þetta eru vextirnir sem bankinn valdi, svo að þetta er það sem gerðist.
        [future] Þetta eru vextirnir í spánni, svo að ekkert breytist.
    }
what-if-peak =
    { $tense ->
       *[past] [Verðbólga](inflation) hefði hæst farið í [{ $level }%](strong), en ekki { $baseline }%.
        [future] [Verðbólga](inflation) færi hæst í [{ $level }%](strong), en ekki { $baseline }%.
    }
what-if-level = { what-if-subject } { what-if-would } [{ $level }%](strong) á { $quarter }, en ekki { $baseline }%.
what-if-change =
    { $variable ->
        [output] { what-if-subject } { what-if-would } allt að [{ $size }% { $direction ->
           *[up] meiri
            [down] minni
        }](strong), á { $quarter }.
        [house_prices] { what-if-subject } { what-if-would } allt að [{ $size }% { $direction ->
           *[up] hærra
            [down] lægra
        }](strong), á { $quarter }.
       *[other] { what-if-subject } { what-if-would } allt að [{ $size }% { what-if-strength }](strong), á { $quarter }.
    }
what-if-strength =
    { $direction ->
       *[up] sterkari
        [down] veikari
    }
what-if-unmoved =
    { $tense ->
       *[past] { what-if-subject } hefði varla breyst.
        [future] { what-if-subject } myndi varla breytast.
    }
what-if-people =
    { $direction ->
       *[up] Um [{ $people } fleiri](strong) { $tense ->
           *[past] hefðu verið
            [future] yrðu
        } án vinnu á { $quarter }.
        [down] Um [{ $people } færri](strong) { $tense ->
           *[past] hefðu verið
            [future] yrðu
        } án vinnu á { $quarter }.
    }
count = { $digits }
    .thousands = { $thousands }.{ $digits }
what-if-range =
    { $count ->
        [2] Tvö
        [3] Þrjú
       *[other] { $count }
    } [líkön](model) gefa { $low }% til { $high }%.
what-if-line = Hvað ef
    .past = Það sem gerðist
    .forecast = Spáin
    .decision = Ákvörðun dagsins
    .target = Markmið
    .band = Bil { $count } líkana
    .total = Allur munurinn
what-if-currency = Myntin
what-if-unit =
    .rate = Prósent
    .index = Vísitala, 2015 = 100
    .own = Stig, eins og í skránni
    .scaled =
        { $power ->
            [3] Þúsundir af einingu skrárinnar
            [6] Milljónir af einingu skrárinnar
           *[other] Eining skrárinnar sinnum 10 í veldinu { $power }
        }
    .difference = Munur, { $unit }
what-if-questions = Spyrja að öðru
what-if-path = Vextirnir sem bankinn hefði getað valið
    .how = Dragðu punktana til að velja þína vexti.
    .keys = Örvarnar til vinstri og hægri velja ársfjórðung. Örvarnar upp og niður breyta vöxtum hans.
    .reset = Nota vexti bankans
what-if-estimate = Þetta er mat líkans en ekki staðreyndir.
what-if-channels = Sýna eftir farvegum
    .about = Línan sýnir allan muninn. Hver litur er einn [farvegur](channel), eða leið sem vextirnir verka eftir. Súlurnar eru reiknaðar fyrir litlar breytingar, svo að summa þeirra getur vikið aðeins frá stórri breytingu.
what-if-open = Opna í Hvað ef
what-if-options = Breyta tímabili, líkani eða gögnum
    .from = Fyrsti ársfjórðungur
    .to = Síðasti ársfjórðungur
    .rates = Vextir, fjórðung fyrir fjórðung
    .drop = Dragðu CSV-skrá eða Excel-vinnubók hingað til að nota þínar eigin tölur. Í henni þarf að vera dagsetning og dálkur sem heitir `policy_rate`, og þar mega vera `inflation`, `target`, `output`, `unemployment`, `labour_force`, `exchange_rate` og `house_prices`. Í dálki sem heitir `forecast` sýnir talan 1 hvar spáin hefst.
    .reading = Les skrána…
    .carried = Grunndæmið er { $file }. Það fer ekki úr tækinu þínu, en tengillinn á þessa síðu geymir nú tölur þess, svo að deildu honum með gát.
what-if-notes =
    .method = Þetta er mat [líkans](model). Gert er ráð fyrir að allt annað sé óbreytt og að vextir hvers fjórðungs komi á óvart. Eftir síðustu vextina sem eru valdir fylgir bankinn aftur [venjulegri reglu](rule) sinni.
    .band = Línan er úr líkaninu { $model }. Skyggða bilið nær frá lægsta til hæsta gildis { $count } líkana, þar sem fleiri en eitt hafa röðina. Hið rétta gæti legið utan þess.
    .record = Vextir eru meðaltal hvers ársfjórðungs. Landsframleiðsla og atvinnuleysi eru árstíðaleiðrétt og jöfnuð.
    .own = Grunndæmið er ekki frá Midlun. Áhrifin sem bætt er við það koma úr líkani, sem kann að lýsa hagkerfi annars lands.
record-credit = Gögn: Hagstofa Íslands (CC BY 4.0) og Seðlabanki Íslands, úr QMM-gagnagrunni bankans. Leiðréttingarnar eru gerðar í Midlun.
baseline-credit = Gögn: { $file }.
what-if-warning =
    .large = þetta er meiri breyting en líkönunum er treystandi fyrir, svo að tölurnar eru í besta falli gróf vísbending
    .crisis = líkönin vita ekkert um fall bankanna eða fjármagnshöftin og lýsa því illa árunum 2008 til 2016
    .negative = vextirnir fara hér undir núll og líkönin vita ekki að raunverulegur banki kemst varla þangað
    .fractions = vextirnir eru lesnir sem prósent en líkjast hlutföllum; skrifaðu 7,25 fyrir 7,25%
    .model = líkanið `{ $model }` er ekki merkt sem hæft í svona dæmi og getur gefið fráleitar stærðir þegar vöxtum er breytt lengi
what-if-impossible = við svo mikla breytingu fengi `{ $variable }` ómögulegt gildi á { $quarter }, svo að líkanið getur ekki lýst henni; reyndu minni breytingu
what-if-outside = upphafið, { $quarter }, er utan grunndæmisins, sem nær frá { $first } til { $last }
    .end = ferillinn nær til { $quarter }, en grunndæminu lýkur { $last }; gefðu upp færri vexti eða lengra grunndæmi
what-if-rate-range = vextir eru frá { $low } til { $high } prósent, en á { $quarter } eru þeir { $rate }
what-if-below-floor = vextirnir á { $quarter } eru { $rate }, sem er undir gólfinu { $floor }
what-if-two-rates = vextirnir eru gefnir tvisvar: sem ferill og sem skellurinn `{ $shock }`
what-if-too-long = fjórðungar í ferli á þessari síðu mega ekki vera fleiri en { $limit }
what-if-no-rule = líkanið `{ $model }` hefur enga reglu fyrir `policy_rate`, svo að ekki er hægt að velja aðra vexti í því
what-if-no-model = ekkert líkan á þessum vef hefur stýrivexti sem hægt er að velja
what-if-no-inflation = besta stefna þarf röðina `inflation` úr grunndæminu, en hún hefur ekkert gildi á { $quarter }
what-if-link = ekki er hægt að opna þennan tengil: { $cause }
    .no-start = þar kemur ekki fram hvenær ferillinn hefst
    .no-site = hann vísar á grunndæmi útgefanda, en þessi vefur hefur ekkert slíkt
    .baseline = tölurnar í honum eru skemmdar eða það vantar aftan á þær
newer-what-ifs = þessi spurningalisti er fyrir nýrri gerð af Midlun: hann er á sniði `{ $given }`, en þessi gerð les snið { $version }
baseline-no-rate = í grunndæmi þarf að vera dálkur með tölum sem heitir `policy_rate`, en dálkarnir eru { $names }
baseline-several = fleiri en einn dálkur gæti verið `{ $name }`: { $names }; haltu einum eftir
baseline-rate-gap = engar eyður mega vera í stýrivöxtum: { $cause }
baseline-gap = í röðinni `{ $name }` er eyða frá { $quarter }, sem er látin standa auð
baseline-impossible = `{ $name }` getur ekki verið { $found }, eins og á { $date }; gefðu upp stig en ekki breytingu
baseline-growth = röðin `{ $name }` sveiflast eins og vaxtarhraði, en er lesin sem stig
baseline-fractions = lesið sem hlutföll, þannig að 0,0725 er 7,25%: { $names }
    .unsure = `policy_rate` nær aldrei 0,3 og líkist því hlutfalli, en það gerir engin önnur röð; gefðu vextina upp í prósentum, til dæmis 7,25, eða nefndu dálkinn `policy_rate (%)` ef þeir eru þegar í prósentum
baseline-unused = grunndæmi hefur engin not fyrir þessa dálka: { $names }
baseline-today = í skránni er enginn dálkur sem heitir `forecast`, svo að spáin er talin hefjast á { $quarter }
baseline-cut = fjórðungum fyrir { $quarter } var sleppt, svo að hinir rúmist í tengli

## What it means for a household

household = Hvað þýðir þetta fyrir heimili?
    .jump = Hvað þýðir þetta fyrir lánið mitt?
    .example = Dæmið er um húsnæðislán upp á { $loan } sem greiðist í { $time }. Þú getur sett inn þitt eigið hér fyrir neðan.
    .further = Sparnaður, laun og forsendur
    .assumptions = Breyta forsendum
    .private = Tölurnar þínar eru aðeins í þessu tæki og fara ekki í hlekki nema þú kjósir að deila þeim.
    .reset = Fara aftur í dæmið
household-advice = Þetta er dæmi til skýringar, ekki ráðgjöf.
household-kind = Tegund láns
    .variable = Breytilegir vextir
    .fixed = Fastir vextir um tíma
    .indexed = Verðtryggt
    .foreign = Í erlendri mynt
household-lesson =
    .variable = Greiðslan fylgir vöxtum bankans. Hún er [{ $amount } { $direction ->
           *[up] hærri
            [down] lægri
        }](strong) á mánuði { $when }.
    .fixed = Greiðslan [breytist ekki í { $time }](strong). Eftir það fylgir hún vöxtum bankans.
    .indexed = Skuldin fylgir verðlagi. Með { $direction ->
           *[up] meiri
            [down] minni
        } verðbólgu er hún [{ $amount } { $direction ->
           *[up] hærri
            [down] lægri
        }](strong) { $when }.
    .foreign = Skuldin fylgir genginu. Hún er [{ $amount } { $direction ->
           *[up] hærri
            [down] lægri
        }](strong) { $when }.
    .none = Ekkert breytist á þessu láni.
household-field =
    .loan = Lán
    .years = Lánstími
    .variable_rate = Vextir lánsins
    .fixed_rate = Vextir lánsins
    .indexed_rate = Vextir lánsins
    .foreign_rate = Vextir lánsins
    .fixed_years = Binditími
    .savings = Sparnaður
    .savings_rate = Vextir á sparnað
    .wage = Mánaðarlaun
    .pass_through = Hluti vaxtabreytingar sem skilar sér
    .inflation = Venjuleg verðbólga
household-unit =
    { $power ->
       *[0] { "" }
        [3] þúsund
        [6] milljónir
        [9] milljarðar
    }
    .years = ár
household-measure = Hvað á að sýna
    .payment = Mánaðarleg greiðsla
    .debt = Skuld
    .savings = Kaupmáttur sparnaðar
    .wage = Kaupmáttur launa
household-effect = { $amount } { $direction ->
       *[up] meira
        [down] minna
    }
    .detail = { $when } ({ $with } í stað { $without })
household-same = Engin breyting
    .detail = ({ $with } { $when })
    .nearly = Breytist varla
    .within = (víkur mest um { $amount } frá { $without })
household-line = Með breytingunni
    .without = Án hennar
household-assumes =
    .pass_through = Gert er ráð fyrir að { $value }% af hverri breytingu á vöxtum bankans skili sér í breytilega vexti lána og í vexti á sparnað, en ekkert í vexti verðtryggðra lána.
    .inflation = Verðlag myndi annars hækka um { $value }% á ári.
    .reference = Vextirnir þínir miðast við stöðuna á { $quarter }, þegar vextir bankans voru { $rate }%.
    .wages = Launin þín halda í við verðlag, fyrir utan áhrif breytingarinnar á laun í líkaninu.
    .no-wages = Í þessu líkani eru engin laun, svo að breytingin er ekki látin snerta þín.
household-amount = ekki er hægt að lesa `{ $typed }` sem upphæð; skrifaðu hana sem 40.000.000 eða 40m
    .ambiguous = táknar merkið í `{ $typed }` aukastafi eða þúsundir? Skrifaðu upphæðina alla
household-limit =
    .amount = upphæðin verður að vera frá { $low } til { $high }
    .years = þetta verður að vera heil tala ára, frá { $low } til { $high }
    .rate = þetta verður að vera frá { $low } til { $high } prósent
household-refused = { $cause }. Niðurstöðurnar miðast enn við { $value }
household-link = tölur heimilisins fylgdu hlekknum sem þú opnaðir
    .damaged = ekki tókst að lesa tölur heimilisins í hlekknum: { $cause }
    .include = Hafa tölur heimilisins míns með
newer-file = þessi skrá er fyrir nýrri útgáfu af Midlun: snið hennar er af útgáfu `{ $given }`, en þetta Midlun les útgáfu { $version }
usual-size = { $amount } sinnum venjuleg stærð

## A picture for social media

social = Mynd fyrir samfélagsmiðla
    .make = Búa til mynd
    .subject = Hvað á að sýna
    .headline = Fyrirsögn
    .wide = Vista breiða (1200 × 630)
    .square = Vista ferning (1080 × 1080)
    .disclaimer = Mat líkans, ekki spá
    .unit = Frávik frá því sem annars hefði orðið ({ $unit })
    .finding = { $label }: { $amount } { $direction ->
           *[up] yfir
            [down] undir
        } því sem annars hefði orðið { $when }.

## These are no longer shown.

story-balance = Þessi áhrif jafnast að miklu leyti út. Á fyrstu fimm árunum verður frávikið mest eftir [{ $time }](strong), { $amount } { story-side } því sem annars hefði orðið.

## The Lab

lab-results = Niðurstöður
lab-estimates = Mat
    .published = Stikar ritsins
    .shipped = Endurmetið, með óvissubilum
    .own = Þitt mat, með óvissubilum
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
    .about = Slökktu á farvegi til að sjá hvernig hagkerfið hegðaði sér án hans. Súlurnar svara annarri spurningu: hve mikið fer um hann.
    .fixed = { $channel }: þessi farvegur hefur engan rofa, því að ekki er hægt að leysa líkanið án hans.
lab-bars = Súlur eftir farvegum
    .main = Súlur fyrir verðbólgu og framleiðslu
    .all = Súlur á öllum myndum
    .none = Engar súlur
lab-more = Fleira
    .entry = Fleira…
    .search = Leita
    .nothing = Ekkert fannst með þessum orðum.
lab-diagram = Skýringarmynd
lab-counterpart = Gildir þetta í { $model }?
own-starter-three-equations = Þrjár jöfnur
own-starter-real-business-cycle = Raunhagsveifla
own-starter-lower-bound = Vaxtagólfið
no-solution =
    .many = Margs konar framtíð samrýmist þessum stillingum og því er engin ein lína til að teikna. Það sem fólk fer að búast við getur ræst af sjálfu sér og ekkert í líkaninu útilokar það.
    .none = Með þessum stillingum kemst hagkerfið aldrei í jafnvægi: hver truflun vindur upp á sig og vex án enda.
    .many-map = Margs konar framtíð samrýmist þessum stillingum og því er engin ein lína til að teikna. Segjum að fólk búist við meiri verðbólgu. Ef bankinn hækkar vexti minna en því nemur verða lán ódýrari að raunvirði, útgjöld aukast og spáin rætist. Prófaðu sterkari viðbrögð við verðbólgu, þar sem kortið sýnir eina lausn.
    .none-map = Með þessum stillingum kemst hagkerfið aldrei í jafnvægi. Oftast hækkar bankinn vexti minna en verðbólgan eykst, svo að lán verða ódýrari að raunvirði og verðbólgan vindur upp á sig. Prófaðu punkt þar sem kortið sýnir eina lausn.
    .details = Á máli líkansins
lab-pin = Festa og bera saman
lab-unpin = Losa
lab-now = Nú:
lab-pinned = Fest:
pinned-warning = Um festu línuna: { $cause }
left-behind = Það sem tilheyrir aðeins líkaninu { $model } fylgdi ekki með: { $names }
    .after = { $cause }. { left-behind }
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
lab-policy = Stefna
    .choices = Hvað bankinn gerir
    .regimes = Hvort bankinn getur gefið loforð
    .no-shock = Gefðu bankanum eitthvað til að bregðast við, til dæmis gengislækkun.
policy-rule = Fylgja reglunni
    .about = Vextir bregðast við hagkerfinu eins og venjulega.
policy-hold = Óbreyttir vextir
    .about = Vextir haldast þar sem þeir voru og svo tekur reglan við.
policy-draw = Teikna ferilinn
    .about = Þú ákveður vextina á hverjum fjórðungi og svo tekur reglan við.
policy-best = Gera sitt besta
    .about = Bankinn heldur tapi sínu eins litlu og hann getur.
policy-peg = Festa gengið
    .about = Bankinn setur þá vexti sem halda genginu óbreyttu.
regime-rule = Reglan
regime-commitment = Skuldbinding
    .about = Bankinn getur lofað því sem hann gerir síðar og honum er trúað.
regime-discretion = Sjálfdæmi
    .about = Bankinn ákveður sig upp á nýtt á hverjum fjórðungi og allir vita það.
lab-weights = Það sem bankinn leggur áherslu á
    .add = Bæta við markmiði
    .reset = Endurstilla
lab-attention = Athygli
    .about = Hversu vel fólk sér áform bankans fyrir: alls ekki við 0 og fullkomlega við 1.
    .cure = Lækka athygli í hálfa
lab-floor = Gólf
    .switch = Setja gólf undir vextina
    .about = Mesta mögulega lækkun vaxta, í prósentustigum.
    .zero = Við { $floor } eru vextirnir núll.
path = Ferillinn
    .about = { $label }: frávik frá því sem annars hefði orðið ({ $unit }).
    .how = Dragðu til að teikna
    .quarter = { $quarter }. fjórðungur
rule-line = Ef bankinn fylgdi reglu sinni.
    .about = Gráa línan sýnir hvað gerðist ef bankinn fylgdi reglu sinni.
rule-line-no-floor = Ef bankinn fylgdi reglu sinni án vaxtagólfs.
    .about = Gráa línan sýnir hvað gerðist ef bankinn fylgdi reglu sinni án vaxtagólfs.
readout-rule = { $own }, regla { $value }
chart-label-rule = Regla { $value }
loss = Tap bankans
    .own = Þessi stefna
    .term = { $label } (vægi { $weight })
    .total = Samtals
    .about = Tapið mælir hve langt stærðirnar víkja frá því sem annars hefði orðið, og minna er betra. Frávik hvers fjórðungs er sett í annað veldi og vegið, og síðari fjórðungar vega örlítið minna.
loss-verdict =
    .same = Tapið af þessari stefnu er um það bil jafnmikið.
    .less = Tapið af þessari stefnu er { $share }% minna.
    .more = Tapið af þessari stefnu er { $share }% meira.
    .times = Tapið af þessari stefnu er { $times } sinnum meira.
multiplier = Uppsafnaður margfaldari er { $value }: á { $quarters } ársfjórðungum breytist landsframleiðsla um { $value } fyrir hverja einingu sem útgjöld eða skattar breytast.
    .rule = { $own } Fylgi bankinn reglu sinni er hann { $value }.
lab-stop = Stöðva
lab-fold = Fela
lab-views = Hvað á að sýna
lab-redraw = Draga aftur

## The Lab's views

view-responses = Viðbrögð
    .standfirst = Hver mynd sýnir hverju þetta breytir: núll er það sem hefði gerst hvort sem er.
view-compare = Bera saman
    .standfirst = Sami skellur og sama stefna í nokkrum líkönum. Breyttir stikar og rofar eiga aðeins við um { $model }.
view-frontier = Stefnujaðar
    .standfirst = Bankinn getur haldið verðbólgu eða umsvifum stöðugum, en sjaldan hvoru tveggja. Því nær neðra vinstra horninu, því betra.
frontier = Stefnujaðarinn
    .axis = { $label }: sveiflur
    .unit = Sveiflur eftir skellinn, í prósentustigum
    .weight = Vægi framleiðslu
    .about = Ferillinn sýnir það besta sem banki getur gert ef hann getur gefið loforð. Vinstra megin hugsar bankinn nær eingöngu um framleiðslu og hægra megin um verðbólgu. Sérhvern punkt á skyggða svæðinu má bæta á báða vegu. Til að komast út fyrir ferilinn þarf bankinn að hreyfa vexti meira, sem kostar líka sitt. Sveifla er kvaðratrótin af tapi breytu áður en það er vegið, í línulegri nálgun líkansins.
    .no-discretion = Með þessum stillingum hefur sjálfdæmi enga lausn.
view-curves = Eftirspurn og framboð
    .declared = Hagkerfið er þar sem ferlarnir skerast. Ýttu á Spila til að fylgja því fjórðung fyrir fjórðung.
    .standfirst = Verðbólga og atvinnuleysi ráðast þar sem tveir ferlar skerast. Skellur hliðrar ferlunum og hagkerfið eltir skurðpunktinn.
curves = Verðbólga og atvinnuleysi
    .level = { $label }, prósent
    .move = { $label }, { $unit }
    .key = Brotnu línurnar eru ferlarnir fyrir skellinn. Ferningurinn er hagkerfið nú og punktarnir eru fyrri fjórðungar.
    .off-best = Brotna línan { $curve } er besta svar bankans. Á þessum fjórðungi er hagkerfið utan hennar, því að bankinn gerir annað eða vextir hans hafa ekki enn áhrif. Heila línan sýnir hve miklu munar.
    .at-floor = Á þessum fjórðungi eru vextirnir við gólfið og geta ekki brugðist við verðbólgu, svo að { $curve } hefur annan halla. Ferillinn er teiknaður eins og vextirnir héldust þar.
    .off-rule = Bankinn fylgir ekki reglu sinni hér. Hallarnir miðast samt við regluna og það sem bankinn gerir í staðinn birtist sem hliðrun.
    .all-channels = Hallarnir miðast við að allir farvegir séu opnir.
    .demand = Eftirspurn
    .supply = Framboð
    .unit = Prósentustig, með ferlum { $quarter }. fjórðungs
    .readout = { $time }: verðbólga { $up } og atvinnuleysi { $across } prósentustig
    .about = Á framboðsferlinum þýðir meira atvinnuleysi hægari hækkun launa og verðlags. Á eftirspurnarferlinum kallar meiri verðbólga á hærri vexti, sem kosta störf. Gengisbreyting breytir kostnaði við innflutning og hliðrar því líka framboðinu.
    .method = Þetta er mynd 2 í ritinu, reiknuð með líkaninu. Hvor ferill liggur í þá átt sem stöðugur skellur af hinni gerðinni hefur fært hagkerfið eftir { $quarters } { $quarters ->
            [one] ársfjórðung
           *[other] ársfjórðunga
        }. Fyrir hvert prósentustig atvinnuleysis breytist verðbólga um { $demand } á eftirspurnarferlinum og um { $supply } á framboðsferlinum.
view-diagrams = Skýringarmyndir
view-run = Keyrsla skrárinnar
    .as-written = Skráin eins og hún er skrifuð
    .caption = { $label }: staða, { $unit }
    .headline = Fullkomin framsýni í { $model }
    .standfirst = Hver mynd sýnir stöðu breytu í allt að 400 ársfjórðunga. Allir þekkja alla framvindu skellanna frá þeim fyrsta.
view-moments = Sveiflur
    .headline = Hve mikið hagkerfið sveiflast í { $model } og hve lengi
    .standfirst = Allir slembiskellir líkansins dynja á því á hverjum ársfjórðungi. Tölurnar eru reiknaðar nákvæmlega út frá lausn þess.
view-variance = Dreifni
    .headline = Hvaða skellir knýja hagkerfið í { $model }
    .standfirst = Hver súla er óvissan í spá svo langt fram í tímann. Litirnir sýna hlut hvers skells í henni, í prósentum.
view-simulation = Hermun
    .headline = Tuttugu ár af handahófi í { $model }
    .standfirst = Hver skellur er dreginn að nýju á hverjum ársfjórðungi. Útdrátturinn helst óbreyttur á meðan þú breytir stika.
unshared-shock = það hefur engan skell sem samsvarar skellinum `{ $shock }`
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
    .own = Enginn stiki í þessari skrá hefur eigið talnagildi sem hægt er að renna til.
    .var = VAR-líkan fær stika sína úr gögnunum. Farðu á síðuna Gögn til að breyta fyrirframdreifingum þess og meta það á ný.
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
    .curves = Sjá ferla þess
models-purpose = Til hvers er líkanið?
models-source = Heimild: { $source }.
models-shocks = Skellir sem hægt er að prófa: { $shocks }.
models-published = Tölur ritsins við hlið talna Midlun
    .about = Tölur Midlun eru reiknaðar í tækinu þínu þegar síðan opnast. Tölur ritsins eru aðeins til samanburðar.
    .none = Ritið birtir engar tölur fyrir þessa útgáfu.
    .waiting = Reikna…
models-tally =
    Stærðir sem stemma við ritið: { $differ ->
        [0] allar, { $count } talsins
       *[other] { $agree } af { $count }
    }
models-agreement =
    .signs = Prófanir á formerki eða tímasetningu eingöngu sem stemma: { $agree } af { $count }
    .sign-only = aðeins formerki eða tímasetning
models-findings = Viðbrögð við skellunum í ritinu
    .section = kafli { $section }
    .value = { $value } á { $quarter }. fjórðungi
    .spell = fram á { $quarter }. fjórðung
    .ratio = hlutfallið { $value } á { $quarter }. fjórðungi
models-paper = Ritið
models-ours = Midlun
models-parameter = Stiki
models-origin = Stuðlar þess skiptast svo: prentaðir í ritinu { $printed }, metnir hér { $estimated } og gefnir sem forsenda { $assumed }. Í jöfnunum heita þeir a, b og c, nema ritið gefi þeim nöfn.
    .printed = prentaður
    .estimated = metinn
    .assumed = forsenda
models-differs = Víkur frá
models-table =
    .sd = { $title }: staðalfrávik, í prósentum á ársfjórðungi
    .autocorrelation = { $title }: sjálffylgni
    .shares = { $title }: hlutdeild í dreifni, í prósentum
    .share = { $title }: erlendur hluti spáskekkju, í prósentum
    .means = { $title }: meðaltöl eftirádreifinga
models-within =
    .sd = Tala stemmir ef hún víkur ekki meira en { $within }% frá tölu ritsins.
    .autocorrelation = Tala stemmir ef hún víkur ekki meira en { $within } frá tölu ritsins.
    .shares = Tala Midlun stendur fyrir ofan tölu ritsins og stemmir ef munurinn er í mesta lagi { $within } prósentustig.
    .share = Tala stemmir ef munurinn er í mesta lagi { $within } prósentustig.
    .means = Tala stemmir ef hún víkur ekki meira en { $within } staðalfrávik ritsins frá tölu þess.
models-departures = Hvar vikið er frá ritinu
models-equations = Jöfnurnar
    .about = Þær eru settar upp eftir skránni sem Midlun leysir, með númerum ritsins. Tímasetning á eftir t táknar það sem fólk býst við á tíma t.
models-where = þar sem
models-symbols = Táknin
    .variables = Það sem líkanið skýrir
    .exogenous = Það sem það tekur sem gefið
    .parameters = Stikar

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
data-not-text = hún er hvorki texti, vinnubók né MAT-skrá; vistaðu síðuna sem CSV
data-old-workbook = hún er varin með lykilorði; vistaðu hana án lykilorðs eða sem CSV
data-damaged-workbook = hún er skemmd eða er ekki Excel-vinnubók; vistaðu hana aftur sem .xlsx eða CSV
data-no-quarters = í henni eru engir ársfjórðungar: þar þarf að vera dálkur eða lína með dagsetningum á borð við 1991Q1 og nefndar talnaraðir við hliðina
data-no-names = raðirnar hafa engin heiti; bættu við línu með heitum á undan fyrstu dagsetningunni
data-no-quarter = `{ $found }` er ekki ársfjórðungur á borð við 1991Q1
data-no-date = hér eru tölur en engin dagsetning
data-day-or-month = lesa má dagsetningarnar bæði með daginn og mánuðinn fremst; skrifaðu þær sem 1991Q1 eða 1991-03-31
data-daily = dagsetningarnar eru hvorki dagar, vikur, mánuðir né ársfjórðungar, svo að ekki er hægt að taka meðaltal þeirra
data-yearly = dagsetningarnar eru ár eða misseri; Midlun les ársfjórðunga, mánuði, vikur og daga
data-twice = { $place }: { $date } hefur þegar komið fyrir ({ $earlier }) og ekkert greinir þetta tvennt að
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
    .listed = enginn dálkur heitir `{ $name }`; í skránni eru { $names }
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
    .hidden = ekkert var lesið, því að síðan er falin
data-too-many-sheets = í henni eru fleiri síður en hámarkið, { $limit }
data-other-workbook = hún er OpenDocument-vinnubók eða .xlsb-vinnubók; vistaðu hana sem .xlsx eða CSV
data-markup = hún er vefsíða, XML eða JSON, hvað sem nafnið segir; sæktu hana sem CSV eða opnaðu hana í töflureikni og vistaðu sem .xlsx
data-mat-version = hún er ekki MAT-skrá af útgáfu 5 til 7; vistaðu hana aftur með `save -v7`
data-mat-damaged = hún er skemmd MAT-skrá
data-mat-large = afþjöppuð er hún stærri en hámarkið, { $limit } MB; vistaðu aðeins breyturnar sem þú þarft
data-hidden-read = raðirnar voru lesnar þótt síðan sé falin, því að engin önnur hefur raðir
data-uncalculated = sumar formúlur hafa aldrei verið reiknaðar, svo að í reitum þeirra eru engin gögn; opnaðu vinnubókina í töflureikni og vistaðu hana aftur
data-zero-formulas = allar formúlur gefa 0, svo að þær hafa ef til vill aldrei verið reiknaðar; opnaðu vinnubókina í töflureikni og vistaðu hana aftur
data-days = raðirnar eru daglegar eða vikulegar, svo að hver ársfjórðungur er meðaltal gilda sinna
data-partial-days =
    { $count ->
        [one] dagarnir ná aðeins yfir hluta af { $count } ársfjórðungi og er hann hafður auður: { $quarters }
       *[other] dagarnir ná aðeins yfir hluta af { $count } ársfjórðungum og eru þeir hafðir auðir: { $quarters }
    }
data-quarter-numbers = dagsetningar á borð við `{ $found }` teljast ársfjórðungar en ekki mánuðir, því að engin endar ofar en á 4
data-flags = merkjum aftan við tölurnar var sleppt: { $flags } (slíkar tölur alls: { $count })
data-years-left = tölum fyrir heil ár eða misseri var sleppt
data-frequencies = dagsetningarnar hafa mismunandi tíðni, svo að ársfjórðungar hverrar raðar eru notaðir þar sem þeir eru til en annars mánuðir hennar
data-long-form = línurnar geyma nokkrar raðir hverja á eftir annarri og voru þær settar hlið við hlið: { $names }
data-renamed = samnefndar raðir fengu lengri heiti: { $names }
data-in-per-cent = gildi `{ $name }` eru of há til að vera hlutföll og teljast því vera í prósentum

## A model's sample, its estimates, and what is made of them

sample-lacks = líkanið þarf `{ $name }` ({ $label }), en { $cause }
sample-nothing = á engum ársfjórðungi er í skránni einu sinni helmingur þeirra raða sem líkanið þarf
    .all = á engum ársfjórðungi eru í skránni allar raðirnar sem líkanið þarf
sample-needed = röðin „{ $label }“, gerð úr { $columns }, hefur ekkert nothæft gildi á { $quarter } og þetta líkan getur ekki brúað eyður
    .series = þetta líkan getur ekki verið án raðarinnar „{ $label }“, sem er gerð úr { $columns }
sample-beyond = raðir líkansins ná frá { $from } til { $to }, svo að úrtak getur ekki náð til { $quarter }
sample-short = úrtakið frá { $from } til { $to } er of stutt: fjöldi ársfjórðunga er { $count } en þarf að vera minnst { $least }
    .lags = úrtakið frá { $from } til { $to } er of stutt fyrir { $lags } { $lags ->
            [one] töf
           *[other] tafir
        }: stuðlar hverrar jöfnu við þær og fastann eru { $coefficients }, svo að fjöldi ársfjórðunga þarf að vera minnst { $least } en er { $count }
sample-backwards = úrtak getur ekki legið aftur á bak, frá { $from } til { $to }
sample-wild = á { $quarter } er frávik raðarinnar { $names } frá miðgildi { $times } { $times ->
        [one] sinni
       *[other] sinnum
    } meira en venjulega. Hafi þá ekki verið kreppa skaltu leita að villu í skránni
sample-sparse = röðin „{ $label }“, gerð úr { $columns }, hefur { $count } gildi frá { $from } til { $to } en þarf minnst { $least }
sample-still = röðin „{ $label }“, gerð úr { $columns }, hreyfist ekkert frá { $from } til { $to } og það getur enginn skellur skýrt
sample-paper = úrtakið nær frá { $from } til { $to }. Úrtak ritsins náði frá { $start } til { $end }, og í skránni ná raðir líkansins frá { $first } til { $last }
    .same = úrtakið er það sama og í ritinu, frá { $from } til { $to }. Í skránni ná raðir líkansins frá { $first } til { $last }
sample-asked = úrtakið nær frá { $from } til { $to }, eins og `first_obs` og `nobs` í líkaninu mæla fyrir um. Í skránni ná raðir líkansins frá { $first } til { $last }
    .refused = `first_obs` eða `nobs` í líkaninu passar ekki við þessi gögn, svo að velja þarf ársfjórðungana: { $cause }
sample-undated = í skránni eru engar dagsetningar, svo að línur hennar eru tölusettar sem ársfjórðungar frá { $first }
sample-named = { $label } (úr { $columns })
    .more = { $earlier }, { $label } (úr { $columns })
sample-gaps = gildi vantar á { $quarters }: { $names }. Þar styðst líkanið við hinar raðirnar
sample-without = sleppt: { $names }. Líkanið styðst við hinar raðirnar
sample-ready = í skránni eru raðir líkansins sjálfs og eru þær notaðar óbreyttar, í prósentum á ársfjórðungi
    .fractions = í skránni eru raðir líkansins sjálfs, og svo smáar að þær teljast vera hlutföll en ekki prósentur
sample-shared = dálkurinn `{ $column }` er notaður fyrir tvær raðir, „{ $first }“ og „{ $second }“. Niðurstöðurnar eru rangar nema önnur eigi að koma í stað hinnar
sample-cut = gögnum eftir { $to } er sleppt: { $cause }
index-rebased = vísitalan í { $columns } hefur annan grunn en matið notar, svo að hún er færð á grunn þess. Niðurstöður fyrir röðina „{ $label }“ eru sýndar á grunni skrárinnar
index-unchecked = í skrána vantar { $columns } fyrir hluta tímabilsins frá { $from } til { $to }, svo að Midlun getur ekki gengið úr skugga um að vísitalan hafi sama grunnár og matið notar. Hafi hún það ekki eru niðurstöðurnar rangar. Öruggast er að meta líkanið með þessari skrá
sample-simulated = þessar tölur eru hermdar með { $model }; þær eru ekki raungögn og dagsetningarnar merkja ekkert
observed-as = `{ $typed }` er lesið sem röðin `{ $name }` ({ $unit })
observed-unit = prósent frá leitni
    .plain = prósent
    .annual = prósent á ári
    .quarterly = prósent á ársfjórðungi
    .own = einingar líkansins
provenance = { $file }, { $from } til { $to }
    .simulated = hermt úrtak ({ $from } til { $to }), ekki raungögn
estimated-on = Gögnin sem stikarnir voru metnir með: { $data }.
    .nothing = Stikarnir eru líkansins eigin og teljast vissir.
    .rebased = Stuðlarnir eru líkansins eigin og teljast vissir. Aðeins fastar þess og leitni eru metin á ný, með öllum fjórðungum þessa úrtaks, jafnvel þeim sem koma eftir upphaf spár.
    .changed = Þessum fyrirframdreifingum var breytt frá ritinu: { $names }.
not-converged = Keðjurnar hafa ekki náð samleitni fyrir { $count } af { $all } { $all ->
        [one] stika
       *[other] stikum
    }, svo að niðurstöðurnar eru aðeins grófar. Fyrir `{ $name }` er R-hattur { $rhat }. Hann ætti að vera í mesta lagi { $limit } og virkir drættir minnst { $least }. Endurtaktu matið með fleiri dráttum.
no-estimation = á spjaldi líkansins `{ $model }` er ekkert `estimation`, svo að ekki er hægt að meta það með gögnum; það má gera við `soe`, `dynimo`, `bsvar` og `moses`
    .bare = `{ $model }` hefur hvorki `estimated_params` né spjald, svo að ekki er hægt að meta það með gögnum
no-estimates =
    .shipped = ekkert mat fylgir líkaninu `{ $model }`
    .var = ekkert mat sem passar við spjaldið fylgir líkaninu `{ $model }`. Gerðu það með `midlun estimate` og vistaðu það hjá spjaldinu sem `estimates.json`
    .own = þessi sviðsmynd notar eigið mat einhvers á `{ $model }`, og það er ekki hér. Opnaðu vistaða matið á síðunni Gögn
estimate-no-start = líkanið á sér enga stöðuga lausn nálægt fyrirframdreifingunum sem fellur að þessum röðum; gakktu úr skugga um að hver röð sé í réttum dálki og réttri einingu
    .var = með þessum röðum hefur VAR-líkanið ekkert að meta: ein þeirra ræðst alveg af eigin fortíð, eða engir stikar nálægt fyrirframdreifingunum falla að þeim. Gakktu úr skugga um að hver sé í réttum dálki
estimate-unsolvable = með þessum stikum gefa jöfnurnar ekki hverri breytu gildi, eða röð hefur engan skell sem getur hreyft hana strax
estimate-unfitted = ekki er hægt að meta jöfnuna fyrir `{ $name }`: { $cause }
estimates-unfit = í þetta mat vantar suma stika VAR-líkansins eða krossmargfeldi gagna þess, eða þau passa ekki við það
    .story = í þessu mati er engin heil `story`, með hluta fyrir hvern flokk skella á hverjum fjórðungi
prior-impossible = `{ $name }` getur ekki haft fyrirframdreifinguna `{ $given }`: { $rule }
    .two = hún þarf tvær tölur, miðju og breidd
    .large = engin tala má vera stærri en milljón
    .small = breidd eða vog getur ekki verið á milli 0 og eins milljónasta
    .spread = breiddin verður að vera yfir 0
    .positive = stikinn er jákvæður, svo að bæði miðjan og breiddin verða að vera yfir 0
    .negative = stikinn er neikvæður, svo að miðjan verður að vera undir 0 og breiddin yfir
    .beta = stikinn er á milli 0 og 1, svo að miðjan verður að vera það líka, og breiddin verður að vera yfir 0 og minni en rótin af miðja × (1 − miðja)
    .weight = vog er ein tala og ekki undir 0
    .tightness = þetta er ein tala, yfir 0
forecast-origin = spá getur ekki hafist á { $quarter }: með þessu úrtaki getur hún það frá { $from } til { $to }
forecast-no-later = úrtakinu lýkur á { $quarter }, svo að engin síðari gögn eru til að fylgja; byrjaðu spána fyrr eða gefðu feril
forecast-unconditional = `{ $model }` getur aðeins spáð án skilyrða; `moses` og `bsvar` má gefa ferla og herma innan úrtaks
forecast-unsteered = ekki er hægt að gefa `{ $name }` feril. Það má gefa þessum: { $others }
    .taken = ekki er hægt að gefa `{ $name }` feril, því að skellurinn sem kæmi röðinni þangað heldur annarri röð
    .far = röðin `{ $name }` getur ekki fylgt þessum ferli
    .all = `foreign` tekur engar tölur; gefðu hverri erlendri röð feril með nafni hennar
forecast-given = Spáin er skilyrt: röðin „{ $label }“ er sett á ferilinn { $path } og síðasta gildinu er svo haldið.
    .data = Spáin er skilyrt: röðin „{ $label }“ er tekin eins og raunin varð.
    .foreign = Spáin er skilyrt: umheimurinn er tekinn eins og raunin varð.
story-saved = þetta eru þeir hlutar `{ $variable }` sem vistaðir eru með matinu, í prósentustigum; --data gefur allar raðir. Heimild: { $source }
estimate-unstable = með þessum stikum á líkanið sér ekki eina stöðuga lausn, eða ein mæld röð ræðst alveg af hinum
estimates-damaged = skráin { $file } er ekki vistað mat sem Midlun getur lesið: { $cause }
    .empty = hún er tóm
    .cut = hún endar í miðju kafi í línu { $line }, svo að hún hefur kannski ekki verið vistuð eða afrituð í heild
    .syntax = í línu { $line }, dálki { $column }, er hún ekki rituð eins og Midlun vistar mat
    .lacks = í hana vantar `{ $name }`
    .value = nálægt línu { $line }, dálki { $column }, vantar gildi eða það er af rangri gerð
    .ragged = þar þurfa að vera frá 1 til { $limit } drættir, hver með gildi fyrir alla stika
estimates-impossible = stikinn `{ $name }` kemur tvisvar fyrir eða hefur gildi sem fyrirframdreifingin útilokar
estimates-of-other = þetta er mat á `{ $own }` en ekki á `{ $model }`
evaluation-rounds = Spáð var frá hverjum ársfjórðungi frá { $from } til { $to }, alls { $count } { $count ->
        [one] sinni
       *[other] sinnum
    }.
evaluation-peeked = Þetta mat hefur séð hluta þeirra ársfjórðunga sem spáð er fyrir um, og það fegrar líkanið.
evaluation-unfit = Keppinautur fær enga einkunn þar sem úrtakið var of stutt til að meta hann.
bands-about = Innan skyggða bilsins eru 90% þeirra viðbragða sem matið leyfir. Línan sýnir viðbragðið við meðaltal matsins.
    .var = Innan skyggða bilsins eru 90% þeirra viðbragða sem VAR-líkanið leyfir, miðað við gögnin og forsendur þess.
    .fan = Innan blævængsins eru níu af hverjum tíu slíkum hermunum. Línan er ein þeirra.
    .low = Neðri mörk bilsins
    .high = Efri mörk bilsins
bands-lost = Í { $count } af { $all } { $all ->
        [one] drætti
       *[other] dráttum
    } á sviðsmyndin sér enga lausn, og er þeim sleppt úr bilunum.
readout-band = { $own } ({ $low } til { $high })
timeline-quarter = { $part }. ársfj. { $year }
timeline-ahead =
    { $quarters ->
        [one] { $quarters } ársfjórðung fram
       *[other] { $quarters } ársfjórðunga fram
    }
timeline-forecast = Spá
timeline-range = { $low } til { $high }
trace-data = Gögn
trace-gap = Gögn, að frádregnu meðaltali
trace-initial = Áður en gögnin hefjast
    .steady = Án skella
trace-outcome = Það sem gerðist
trace-forecast = Miðgildi spár
trace-chance = { $chance }% líkur
rival =
    .dsge = Líkanið
    .model = Líkanið
    .conditional = Líkanið, með erlendri framvindu
    .var = Fyrri mynstur (VAR)
    .varx = Sama, með erlendri framvindu (VARX)
    .naive = Engin breyting
finding-source = Líkan: { $model }. Gögn: { $data }. Reiknað með Midlun.
finding-data =
    .headline = Það sem líkanið sér
    .standfirst = Hver röð er gerð úr dálkunum að ofan eins og í ritinu, og árstíðasveifla og suð eru fjarlægð þar sem ritið gerði það.
    .standfirst-file = Hver röð er tekin í einingum líkansins, eins og mat skrárinnar mælir fyrir um.
finding-estimate =
    .headline = Hvað gögnin segja um stika líkansins
    .standfirst = Í upphafi er aðeins gróf hugmynd um hvern stika, sú sama og höfundur líkansins hafði. Tölvan prófar síðan mörg þúsund gildi og heldur þeim í hlutfalli við það hve vel þau skýra gögnin. Þar sem bláa formið endar mjórra en það gráa, eða annars staðar, hafa gögnin kennt okkur eitthvað.
finding-fit =
    .headline = Hvað gögnin segja um stuðlana sem vantar í ritið
    .standfirst = Hver jafna er metin með aðferð minnstu kvaðrata og öllum stuðlum sem prentaðir eru í ritinu haldið föstum.
finding-history =
    .headline = Hvað knúði hagkerfið, samkvæmt þessu líkani
    .standfirst = Línan er frávik raðar frá meðaltali sínu. Hver súla er sá hluti fráviksins sem ein tegund skella olli, þá eða fyrr.
finding-forecast =
    .headline = Hvert líkanið telur að hagkerfið stefni
    .standfirst = Líkanið telur 50% líkur á að tala hvers ársfjórðungs lendi innan innsta bilsins, 70% innan þess næsta og 90% innan þess ysta. Þetta er útreikningur líkans en ekki opinber spá.
finding-replay =
    .headline = Hefði líkanið getað rakið þessi ár?
    .standfirst = Það fær að vita hvar hagkerfið stóð í upphafi, en ekkert síðar nema það sem það skýrir ekki, svo sem olíuverð og fáeina óvenjulega fjórðunga. Innan bilanna eru 50, 70 og 90% af keyrslum þess með slembiskellum.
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
    .record = Opna hagtölur Íslands
    .another = Dragðu aðra skrá hingað
    .choose = Velja skrá
    .offered = Nota { $file }
    .simulate = Prófa hermt úrtak
    .estimates = Opna vistað mat
    .model = Opna .mod-skrá
desk-needs = Hvað þarf að vera í skránni
    .about = Dálkur eða lína með ársfjórðungum eða mánuðum, minnst fimm ár, og fyrir { $model } raðirnar hér að neðan. Þær mega heita öðrum nöfnum og í þeim mega vera eyður. Þær eru allar í QMM-gagnagrunni Seðlabanka Íslands, sem opnast óbreyttur.
    .about-var = Dálkur eða lína með ársfjórðungum eða mánuðum, minnst sex ár, og fyrir { $model } raðirnar hér að neðan. Þær mega heita öðrum nöfnum en í þeim mega ekki vera eyður. Þær eru allar í QMM-gagnagrunni Seðlabanka Íslands, sem opnast óbreyttur.
    .about-least-squares = Dálkur eða lína með ársfjórðungum eða mánuðum, minnst fimm ár, og fyrir { $model } raðirnar hér að neðan. Þær mega heita öðrum nöfnum en í þeim mega ekki vera eyður.
    .about-file = Minnst 20 ársfjórðungar af röðunum hér að neðan, í einingum { $model }. Þær mega heita öðrum nöfnum og í þeim mega vera eyður. Séu engar dagsetningar er hver lína einn ársfjórðungur.
desk-refused = ekki tókst að opna { $file }: { $cause }
    .model = matið er á líkani sem heitir `{ $model }`, og það getur þessi vefur ekki metið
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
    .shared = Önnur röð notar líka þennan dálk.
desk-holds = Í skránni eru
    .raw = Raðir eins og þær eru birtar
    .observables = Raðir líkansins sjálfs, tilbúnar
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
    .seed = Slembifræ
desk-priors = Breyta fyrirframdreifingum
    .about = Undir hverri mynd eru miðja og breidd þess sem talið var án gagnanna. Sláðu inn aðrar tölur og endurtaktu matið.
    .centre = Miðja
    .spread = Breidd
    .tightness = Svigrúm tafanna
    .impact-weight = Vog fyrstu áhrifa
    .long-run-weight = Vog langtímaáhrifa
    .reset = Aftur í gildi ritsins
    .stale = Fyrirframdreifingarnar hafa breyst síðan þetta mat var gert. Endurtaktu matið til að sjá áhrifin.
    .refused = ekki er hægt að nota `{ $typed }`: { $rule }
    .reset-file = Aftur í gildi skrárinnar
desk-in-use =
    .own = Í notkun er þitt mat. Gögn þess: { $data }.
    .shipped = Í notkun er matið sem fylgir líkaninu. Gögn þess: { $data }.
    .none = Prófið notar hvorki þitt mat né það sem fylgir líkaninu. Það gerir eigið mat í hverri umferð.
    .unsaved = Þú hefur ekki vistað matið þitt.
    .other = Þetta mat var ekki gert með núverandi úrtaki, sem er { $data }. Endurtaktu matið til að laga það að úrtakinu.
    .changed = Tölur skrárinnar eða dálkar hafa breyst síðan þetta mat var gert. Endurtaktu matið til að laga það að þeim.
    .simulated = Þitt mat var gert með hermdu úrtaki og er því ekki notað með raungögnum.
    .priors = Þú hefur breytt fyrirframdreifingunum, en það hefur engin áhrif fyrr en þú metur líkanið.
    .discard = Henda mínu mati
    .restore = Endurheimta fyrra mat: { $data }
desk-fit = Heiti hefst á breytu jöfnunnar. Hin skrefin halda stuðlum líkansins sjálfs og meta aðeins fasta þess og leitni með þessu úrtaki.
    .name = Stuðull
    .estimate = Í þessu úrtaki
    .error = Staðalskekkja
    .own = Í líkaninu
    .shock = dæmigerður skellur
desk-cancel = Hætta við
desk-progress =
    .climbing = Leita að gildunum sem falla best að gögnunum…
    .warming = Hita upp fjórar keðjur af slembitilraunum…
    .drawing = Dreg gildin sem gögnin leyfa…
    .contest = Met og spái, einn ársfjórðung í senn…
    .estimating = Met líkanið { $model }. Gögn: { $data }. { $doing }
    .updating = Reikna…
desk-result =
    .converged = Fjórum óháðum keðjum drátta ber saman.
    .fit = Logri jaðarsennileikans, sem líkön af sömu gögnum eru borin saman með, er { $laplace } með aðferð Laplace og { $harmonic } með breyttu þýðu meðaltali. Undir hverri mynd er meðaltalið og stysta bil sem rúmar 90% dráttanna.
    .fit-var = Undir hverri mynd er meðaltalið og stysta bil sem rúmar 90% dráttanna.
    .save = Vista matið
    .lab = Nota það í Tilraunum
    .own = Hér að neðan er þitt mat. Gögn þess: { $data }.
    .shipped = Hér að neðan er matið sem fylgir líkaninu. Gögn þess: { $data }.
    .ready = Mat þitt á líkaninu { $model } er tilbúið.
    .show = Sýna það
    .failed = mat á líkaninu { $model } mistókst: { $cause }
desk-belief = Án gagnanna var miðjan { $prior }. Mat ritsins er { $published }.
    .alone = Án gagnanna var miðjan { $prior }.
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
desk-kind = Sýna
    .ahead = Spá
    .replay = Úrtakið, rakið á ný
desk-given = { $label }: prósent á hverjum fjórðungi, og síðasta gildinu er haldið
    .free = Eins og líkanið væntir
    .outcome = Eins og raunin varð
    .path = Á ferli sem ég vel
    .values = Prósent, fjórðung fyrir fjórðung
    .refused = ekki er hægt að lesa feril raðarinnar „{ $label }“: { $cause }. Skrifaðu hann eins og 3 3,5 4
    .read =
        { $count ->
            [1] Lesið sem { $path } á hverjum fjórðungi.
           *[other] Lesið fjórðung fyrir fjórðung: { $path }. Síðasta gildinu er svo haldið.
        }
list-comma =
    .separator = Komma var látin skilja að tvær tölur. Ef þú áttir við aukastafi skaltu hafa bil eða semíkommu milli talnanna, eins og í 3,5; 4.
    .decimal = Komman var lesin sem tugabrotskomma. Ef þú áttir við tvær tölur skaltu hafa bil á milli þeirra.
desk-contest = Keyra prófið
desk-tally = Yfir allar raðir og spálengdir er líkanið betra en „engin breyting“ í { $naive } af { $all } { $all ->
        [one] tilviki
       *[other] tilvikum
    }, og betra en allir þrír keppinautarnir í { $best }.
    .naive = Yfir allar raðir og spálengdir er líkanið betra en „engin breyting“ í { $naive } af { $all } { $all ->
            [one] tilviki
           *[other] tilvikum
        }.
desk-method =
    .history = Skellur er óvænt atvik sem líkanið þarf til að falla að gögnunum. Heitið segir hvar hann kemur inn í líkanið en ekki hvað olli honum: bankakreppa eða heimsfaraldur verður að birtast sem þessir skellir.
    .forecast = Bilin gera ráð fyrir ókomnum skellum og óvissu um stikana, en ekki því að líkanið sé rangt. Veldu fyrri ársfjórðung til að bera spá saman við það sem gerðist. Matið og jöfnun raðanna kunna þá að hafa séð síðari ársfjórðungana.
    .errors = Prófið fer aftur til hvers af síðustu 16 ársfjórðungum úrtaksins, metur líkanið með því sem á undan kom og spáir tvö ár fram. Þrír einfaldir keppinautar gera slíkt hið sama. Einn þeirra fær að vita hvað gerðist í raun erlendis. Eins og í ritgerðinni að baki prófinu eru raðirnar jafnaðar einu sinni yfir allt úrtakið, og það fegrar allar spár til skamms tíma.
    .forecast-least-squares = Bilin koma úr þúsundum keyrslna með slembiskellum. Þau gera hvorki ráð fyrir óvissu um stuðlana né því að líkanið sé rangt. Röð sem þú setur á feril er haldið þar með eigin skelli og hinar bregðast við.
    .errors-least-squares = Eins og í 7. kafla ritsins er spáð allt að 14 fjórðunga fram frá hverjum af síðustu 40 fjórðungum úrtaksins, alltaf með sömu stuðlum. Fyrst er spáð án skilyrða og svo aftur með vitneskju um olíuverð og erlenda framvindu.
desk-save =
    .svg = Vista myndirnar (SVG)
    .csv = Vista tölurnar (CSV)

## From the card and the file of qmm

text-qmm-summary = Spálíkan Seðlabanka Íslands, útgáfa 2.0. Markaðir og þeir sem ákveða verð horfa fram á við.
text-qmm-purpose = QMM er líkanið sem Seðlabankinn smíðaði fyrir spár sínar. Flestar jöfnur þess eru metnar hver fyrir sig með íslenskum gögnum og það nær yfir fleira en hin líkönin: húsnæði, auð, atvinnuleysi og opinber fjármál. Notaðu það til að kanna hve mikil áhrif eru og hvar í hagkerfinu þau koma fram.
text-qmm-departure-1 = Í ritinu er enginn grunnferill. Midlun býr til grunnferil með jöfnum vexti, út frá forsendum ritsins og gögnum bankans fyrir árin 2000 til 2007, og gefur hverri metinni jöfnu þann fasta sem lætur hana standast þar. Fæst skatthlutföll er að finna í þessum heimildum og eru þau því gefin sem forsendur.
text-qmm-departure-2 = Í (5.10) hefur þriðja töfin stuðulinn −0,134, en í textanum stendur +0,134. Aðeins með mínus fæst tafla 5.2 í ritinu.
text-qmm-departure-3 = Í (5.30) er stuðullinn við sérhæfingu 0,545, eins og í jöfnunni. Í samantektinni undir töflu 5.5 stendur 0,554.
text-qmm-departure-4 = Í (7.1) er notað framtíðargildi verðbólgu en ekki verðlags, sem kemur í sama stað niður samkvæmt (7.15).
text-qmm-departure-5 = Breytan INF í ritinu heitir hér INF4, því að Dynare les INF sem óendanlegt. RI er sleppt, því að hún kemur ekki fyrir í neinni jöfnu.
text-qmm-departure-6 = Í (7.2) hefur olíuverðið viðbótarþátt, DPOIL, sem olíuskellurinn notar til að breyta verðinu varanlega.
text-qmm-variable-wage_inflation = Launavöxtur
text-qmm-variable-wage_inflation-gloss = Hækkun launa á einu ári
text-qmm-variable-terms_of_trade = Viðskiptakjör
text-qmm-variable-terms_of_trade-gloss = Útflutningsverð miðað við innflutningsverð
text-qmm-variable-trade_balance = Vöru- og þjónustujöfnuður
text-qmm-variable-trade_balance-gloss = Útflutningur að frádregnum innflutningi
text-qmm-variable-income_tax = Tekjuskattur
text-qmm-variable-income_tax-gloss = Það sem heimilin greiða, í krónum
text-qmm-variable-INF = Verðbólga yfir fjóra ársfjórðunga
text-qmm-shock-tax-about = Heimilin greiða hærri, eða lægri, tekjuskatt um tíma.
text-qmm-shock-terms-of-trade-about = Heimsmarkaðsverð á fiski og áli breytist. Stærðin er breyting útflutningsverðs miðað við innflutningsverð á fyrsta ársfjórðungnum.
text-qmm-shock-world-demand = Erlend eftirspurn
text-qmm-shock-world-demand-about = Framleiðsla og viðskipti erlendis aukast, eða dragast saman, um tíma.
text-qmm-parameter-rs_inflation = Viðbrögð við verðbólgu
text-qmm-parameter-rs_inflation-about = Um hve mörg prósentustig bankinn hækkar vexti á endanum fyrir hvert prósentustig verðbólgu.
text-qmm-parameter-rs_inflation-heading = Peningastefnureglan
text-qmm-parameter-rs_gap = Viðbrögð við framleiðsluspennu
text-qmm-parameter-rs_gap-about = Um hve mörg hann hækkar þá fyrir hvert prósentustig framleiðslu umfram það sem hagkerfið stendur undir.
text-qmm-parameter-rs_smoothing = Jöfnun vaxtabreytinga
text-qmm-parameter-rs_smoothing-about = Hve mikið af vöxtum síðasta ársfjórðungs helst áfram.
text-qmm-parameter-cpi_gap = Áhrif eftirspurnar á verðlag
text-qmm-parameter-cpi_gap-about = Hve miklu eitt prósentustig framleiðsluspennu bætir við verðbólgu.
text-qmm-parameter-cpi_gap-heading = Verðlag og laun
text-qmm-parameter-cpi_imports = Áhrif innflutningsverðs
text-qmm-parameter-cpi_imports-about = Hve mikið af hækkun innflutningsverðs skilar sér í verðbólgu í fyrstu.
text-qmm-parameter-cpi_lag1 = Tregða verðbólgu
text-qmm-parameter-cpi_lag1-about = Hve mikið af verðbólgu síðasta ársfjórðungs helst áfram.
text-qmm-parameter-cpi_lead = Vægi væntinga
text-qmm-parameter-cpi_lead-about = Hve þungt verðbólgan sem búist er við eftir tvö ár vegur í dag.
text-qmm-parameter-w_unemployment = Áhrif atvinnuleysis á laun
text-qmm-parameter-w_unemployment-about = Því neikvæðara sem gildið er, þeim mun meira heldur atvinnuleysi aftur af launum.
text-qmm-parameter-c_long_rate = Vextir og útgjöld
text-qmm-parameter-c_long_rate-about = Um hve mörg prósent útgjöld minnka á endanum fyrir hvert prósentustig sem raunvextir hækka.
text-qmm-parameter-c_long_rate-heading = Útgjöld
text-qmm-parameter-c_wealth = Auður og útgjöld
text-qmm-parameter-c_wealth-about = Um hve mörg prósent útgjöld aukast strax þegar auður eykst um eitt prósent.
text-qmm-parameter-exreg_long_rex = Krónan og útflutningur
text-qmm-parameter-exreg_long_rex-about = Um hve mörg prósent útflutningur annar en fiskur og ál minnkar á endanum þegar krónan er einu prósenti dýrari.
text-qmm-parameter-exreg_long_rex-heading = Utanríkisviðskipti
text-qmm-parameter-imp_long_rex = Verð og innflutningur
text-qmm-parameter-imp_long_rex-about = Um hve mörg prósent innflutningur minnkar á endanum þegar hann er einu prósenti dýrari.
text-qmm-group-financial = Vextir og peningar
text-qmm-group-prices = Verðlag
text-qmm-group-labour = Laun og atvinna
text-qmm-group-incomes = Skattar og tekjur
text-qmm-published-monetary-long_rate-impact = +0,24 strax
text-qmm-published-monetary-exchange_rate-impact = +0,67 strax
text-qmm-published-monetary-wealth-impact = −0,45 strax
text-qmm-published-monetary-output-trough = −0,41 á 5. fjórðungi
text-qmm-published-monetary-inflation-trough = −0,24 á 5. fjórðungi
text-qmm-published-monetary-wage_inflation-trough = −0,20 á 5. fjórðungi
text-qmm-published-monetary-consumption-trough = −0,25 á 3. fjórðungi
text-qmm-published-monetary-exports-trough = −0,28 á 7. fjórðungi
text-qmm-published-monetary-unemployment-peak = +0,04 á 8. fjórðungi
text-qmm-published-monetary-real_exchange_rate-peak = hámark á 4. fjórðungi
text-dynimo-published-monetary-pi-trough = lágmark á 3. fjórðungi
text-qmm-published-monetary-IBREG-trough-2 = niður fyrir −1, fyrir „atvinnuvega­fjárfestingu“, sem þar er án áliðnaðar
text-qmm-published-monetary-trade_balance-trough = halli sem nemur 1
text-qmm-published-monetary-trade_balance-trough-difference = Samkvæmt ritinu verður halli á vöru- og þjónustujöfnuði sem nemur 1% af VLF eftir hækkun stýrivaxta um eitt prósentustig. Jöfnur ritsins gefa mun minni halla á þessum grunnferli.
text-qmm-published-fiscal-output-impact = rétt undir +0,5 strax
text-qmm-published-fiscal-output-peak = nálægt +0,6 á 4. fjórðungi
text-qmm-published-tax-output-peak = nálægt +0,5 á 5. fjórðungi
text-qmm-published-exchange-rate-exchange_rate-trough = veiking í eitt ár
text-qmm-published-exchange-rate-policy_rate-largest = hækkun
text-qmm-published-exchange-rate-inflation-peak = hámarkið er +0,25
text-qmm-published-exchange-rate-inflation-peak-difference = Samkvæmt ritinu eykur 1% veiking krónunnar verðbólgu um nálægt 0,25 prósentustig. Jöfnur ritsins gefa meiri aukningu á þessum grunnferli.
text-qmm-published-exchange-rate-real_exchange_rate-trough = −0,4 á 6. fjórðungi
text-qmm-published-exchange-rate-real_exchange_rate-trough-difference = Samkvæmt ritinu lækkar 1% veiking krónunnar raungengið um nálægt 0,4%. Jöfnur ritsins gefa margfalt meiri lækkun á þessum grunnferli.
text-qmm-published-terms-of-trade-output-largest = lítils háttar lækkun
text-qmm-published-world-demand-exports-peak = +0,43 á 4. fjórðungi
text-qmm-published-productivity-output_gap-impact = −1 strax
text-qmm-published-productivity-policy_rate-largest = lækkun
text-qmm-published-productivity-exchange_rate-largest = veiking
text-qmm-symbol-RS = Skammtímavextir (stýrivextir)
text-qmm-symbol-RCC = Raunkostnaður fjármagns, á ársfjórðungi
text-qmm-symbol-RID = Raunvaxtamunur, á ársfjórðungi
text-qmm-symbol-EER = Verð erlends gjaldeyris (hækkun er veikari króna)
text-qmm-symbol-EUS = Verð Bandaríkjadals
text-qmm-symbol-EUR = Verð evru
text-qmm-symbol-REX = Raungengi (hækkun er sterkari króna)
text-qmm-symbol-REXX = Raungengi útflytjenda
text-qmm-symbol-REXM = Innflutningsverð miðað við innlent verðlag
text-qmm-symbol-EQP = Hlutabréfaverð
text-qmm-symbol-HW = Húsnæðisauður
text-qmm-symbol-NFW = Hreinn fjármálaauður heimila
text-qmm-symbol-GFW = Fjáreignir heimila
text-qmm-symbol-DH = Skuldir heimila
text-qmm-symbol-REVA = Endurmat eigna heimila
text-qmm-symbol-REVD = Endurmat skulda heimila
text-qmm-symbol-M3 = Peningamagn í víðum skilningi
text-qmm-symbol-C = Einkaneysla
text-qmm-symbol-CN = Einkaneysla, að nafnvirði
text-qmm-symbol-GN = Samneysla, að nafnvirði
text-qmm-symbol-I = Fjármunamyndun
text-qmm-symbol-IN = Fjármunamyndun, að nafnvirði
text-qmm-symbol-IBREG = Atvinnuvegafjárfesting án áliðnaðar og flugvéla
text-qmm-symbol-IBUS = Atvinnuvegafjárfesting
text-qmm-symbol-IBUSN = Atvinnuvegafjárfesting, að nafnvirði
text-qmm-symbol-IH = Íbúðafjárfesting
text-qmm-symbol-IHN = Íbúðafjárfesting, að nafnvirði
text-qmm-symbol-IGN = Fjárfesting hins opinbera, að nafnvirði
text-qmm-symbol-IGNNET = Fjárfesting hins opinbera að frádregnum afskriftum, að nafnvirði
text-qmm-symbol-K = Fjármagnsstofn
text-qmm-symbol-KBUS = Fjármagnsstofn atvinnuvega
text-qmm-symbol-KH = Stofn íbúðarhúsnæðis
text-qmm-symbol-II = Birgðabreytingar
text-qmm-symbol-IIN = Birgðabreytingar, að nafnvirði
text-qmm-symbol-DD = Þjóðarútgjöld
text-qmm-symbol-DDN = Þjóðarútgjöld, að nafnvirði
text-qmm-symbol-EXREG = Útflutningur án áls og sjávarafurða
text-qmm-symbol-EXN = Útflutningur, að nafnvirði
text-qmm-symbol-IMPN = Innflutningur, að nafnvirði
text-qmm-symbol-SPEC = Heimsviðskipti miðað við heimsframleiðslu
text-qmm-symbol-BIPD = Hreinar vaxta- og arðstekjur frá útlöndum
text-qmm-symbol-BAL = Viðskiptajöfnuður
text-qmm-symbol-NFA = Hrein erlend staða
text-qmm-symbol-ISA = Erlendar eignir Íslendinga
text-qmm-symbol-FOH = Íslenskar eignir erlendra aðila
text-qmm-symbol-GDP = Verg landsframleiðsla
text-qmm-symbol-GDPN = Verg landsframleiðsla, að nafnvirði
text-qmm-symbol-GDPT = Framleiðslugeta
text-qmm-symbol-GAPAV = Framleiðsluspenna, meðaltal fjögurra ársfjórðunga
text-qmm-symbol-ULC = Launakostnaður á framleidda einingu
text-qmm-symbol-ULCT = Leitni launakostnaðar á framleidda einingu
text-qmm-symbol-UR = Atvinnuleysishlutfall
text-qmm-symbol-UN = Fjöldi atvinnulausra
text-qmm-symbol-PA = Atvinnuþátttaka
text-qmm-symbol-PAT = Leitni atvinnuþátttöku
text-qmm-symbol-EMP = Atvinna
text-qmm-symbol-EMPT = Leitni atvinnu
text-qmm-symbol-PROD = Framleiðni vinnuafls
text-qmm-symbol-CPI = Neysluverð
text-qmm-symbol-PXREG = Útflutningsverð án áls og sjávarafurða
text-qmm-symbol-PX = Útflutningsverð
text-qmm-symbol-PC = Verðvísitala einkaneyslu
text-qmm-symbol-PG = Verðvísitala samneyslu
text-qmm-symbol-PI = Verðvísitala fjárfestingar
text-qmm-symbol-PIH = Verðvísitala íbúðafjárfestingar
text-qmm-symbol-PIG = Verðvísitala fjárfestingar hins opinbera
text-qmm-symbol-PGDP = Verðvísitala landsframleiðslu
text-qmm-symbol-BC = Byggingarkostnaður
text-qmm-symbol-INFQ = Verðbólga yfir einn ársfjórðung
text-qmm-symbol-WINF = Alþjóðleg verðbólga
text-qmm-symbol-TAX = Heildarskatttekjur
text-qmm-symbol-TJ = Skattar heimila
text-qmm-symbol-TJY = Tekjuskattur heimila
text-qmm-symbol-TI = Fjármagnstekjuskattur heimila
text-qmm-symbol-TJO = Aðrir skattar heimila
text-qmm-symbol-TC = Skattar fyrirtækja
text-qmm-symbol-TCI = Tekjuskattur fyrirtækja
text-qmm-symbol-TCP = Eignarskattur fyrirtækja
text-qmm-symbol-TIC = Aðrar skattgreiðslur
text-qmm-symbol-TWC = Launaskattur
text-qmm-symbol-TE = Skattar á framleiðslu og innflutning
text-qmm-symbol-TVAT = Virðisaukaskattur
text-qmm-symbol-TIMP = Tollar og aðrir skattar á innflutning
text-qmm-symbol-TSD = Aðrir skattar á útgjöld
text-qmm-symbol-SUBS = Framleiðslustyrkir
text-qmm-symbol-CJ = Tilfærslur til heimila
text-qmm-symbol-DI = Vextir af skuldum hins opinbera
text-qmm-symbol-PSNB = Hrein lánsfjárþörf hins opinbera
text-qmm-symbol-YJ = Tekjur heimila fyrir skatt
text-qmm-symbol-YE = Launatekjur
text-qmm-symbol-YIC = Aðrar tekjur heimila
text-qmm-symbol-YDIJ = Hreinar fjármagnstekjur heimila
text-qmm-symbol-RHPI = Rauntekjur heimila eftir skatt
text-qmm-symbol-LY = Atvinnutekjur eftir skatt, að raunvirði
text-qmm-symbol-IT = Verðbólgumarkmið
text-qmm-symbol-RRN = Hlutlausir raunvextir
text-qmm-symbol-TERM = Tímaálag
text-qmm-symbol-PRISK = Verðbólguáhættuálag
text-qmm-symbol-PRBUS = Áhættuálag fyrirtækja
text-qmm-symbol-RISK = Áhættuálag á krónuna
text-qmm-symbol-REXEQ = Jafnvægisraungengi
text-qmm-symbol-G = Samneysla
text-qmm-symbol-IG = Fjárfesting hins opinbera
text-qmm-symbol-IBALU = Fjárfesting í áliðnaði
text-qmm-symbol-IBAIR = Fjárfesting í flugvélum
text-qmm-symbol-EXALU = Útflutningur áls
text-qmm-symbol-EXMAR = Útflutningur sjávarafurða
text-qmm-symbol-DELTA = Afskriftahlutfall alls fjármagns
text-qmm-symbol-DELTAB = Afskriftahlutfall fjármagns atvinnuvega
text-qmm-symbol-DELTAG = Afskriftahlutfall fjármagns hins opinbera
text-qmm-symbol-DELTAH = Afskriftahlutfall íbúðarhúsnæðis
text-qmm-symbol-NAIRU = Jafnvægisatvinnuleysi
text-qmm-symbol-POWA = Mannfjöldi á vinnualdri
text-qmm-symbol-REM = Launakostnaður miðað við laun
text-qmm-symbol-WGDP = Heimsframleiðsla
text-qmm-symbol-TRADE = Heimsviðskipti
text-qmm-symbol-WCPI = Alþjóðlegt neysluverð
text-qmm-symbol-WPX = Alþjóðlegt útflutningsverð
text-qmm-symbol-WEQP = Alþjóðlegt hlutabréfaverð
text-qmm-symbol-WRS = Alþjóðlegir vextir
text-qmm-symbol-POIL = Olíuverð
text-qmm-symbol-DPOIL = Varanleg breyting olíuverðs
text-qmm-symbol-PCOM = Hrávöruverð
text-qmm-symbol-PXALU = Heimsmarkaðsverð áls
text-qmm-symbol-PXMAR = Heimsmarkaðsverð sjávarafurða
text-qmm-symbol-BIPDF = Álag á ávöxtun hreinnar erlendrar stöðu
text-qmm-symbol-BTRF = Hrein rekstrarframlög frá útlöndum
text-qmm-symbol-RJY = Tekjuskattshlutfall heimila
text-qmm-symbol-ALLOW = Persónuafsláttur
text-qmm-symbol-RJO = Hlutfall annarra skatta heimila
text-qmm-symbol-RCI = Tekjuskattshlutfall fyrirtækja
text-qmm-symbol-RCP = Eignarskattshlutfall fyrirtækja
text-qmm-symbol-RFIC = Hlutfall annarra skattgreiðslna
text-qmm-symbol-RWC = Hlutfall launaskatts
text-qmm-symbol-RVAT = Hlutfall virðisaukaskatts
text-qmm-symbol-RIMP = Skatthlutfall innflutnings
text-qmm-symbol-RSD = Hlutfall annarra skatta á útgjöld
text-qmm-symbol-RTS = Hlutfall framleiðslustyrkja
text-qmm-symbol-RIC = Aðrar tekjur heimila miðað við launatekjur
text-qmm-symbol-e_RS = Óskýrður hluti stýrivaxta
text-qmm-symbol-e_GDPT = Óskýrður hluti framleiðslugetu
text-qmm-shock-e_RL = Óskýrður hluti langtímavaxta
text-qmm-shock-e_REX = Óskýrður hluti raungengis
text-qmm-shock-e_CPI = Óskýrður hluti neysluverðs
text-qmm-shock-e_M3 = Óskýrður hluti peningamagns
text-qmm-shock-e_C = Óskýrður hluti einkaneyslu
text-qmm-shock-e_IBREG = Óskýrður hluti atvinnuvegafjárfestingar
text-qmm-shock-e_IH = Óskýrður hluti íbúðafjárfestingar
text-qmm-shock-e_EXREG = Óskýrður hluti útflutnings
text-qmm-shock-e_IMP = Óskýrður hluti innflutnings
text-qmm-shock-e_W = Óskýrður hluti launa
text-qmm-shock-e_UR = Óskýrður hluti atvinnuleysis
text-qmm-shock-e_PA = Óskýrður hluti atvinnuþátttöku
text-qmm-shock-e_PM = Óskýrður hluti innflutningsverðs
text-qmm-shock-e_PXREG = Óskýrður hluti útflutningsverðs
text-qmm-shock-e_PC = Óskýrður hluti verðvísitölu einkaneyslu
text-qmm-shock-e_PG = Óskýrður hluti verðvísitölu samneyslu
text-qmm-shock-e_PI = Óskýrður hluti verðvísitölu fjárfestingar
text-qmm-shock-e_PIG = Óskýrður hluti verðvísitölu fjárfestingar hins opinbera
text-qmm-shock-e_PH = Óskýrður hluti húsnæðisverðs
text-qmm-shock-e_BC = Óskýrður hluti byggingarkostnaðar
text-qmm-shock-e_TI = Óskýrður hluti fjármagnstekjuskatts
text-qmm-shock-e_CJ = Óskýrður hluti tilfærslna til heimila
text-qmm-shock-e_YDIJ = Óskýrður hluti hreinna fjármagnstekna

## From the card and the file of qmm-backward

text-qmm-backward-summary = Sama líkan, nema hvað enginn horfir fram á við: væntingar fylgja því sem þegar hefur gerst.

## From the card and the file of dynimo

text-dynimo-summary = DSGE-líkan Seðlabanka Íslands. Heimili og fyrirtæki skipuleggja fram í tímann og verð og laun breytast hægt.
text-dynimo-purpose = DYNIMO byggir hagkerfið upp frá ákvörðunum heimila og fyrirtækja, svo að rök liggja að baki hverri jöfnu. Í því eru fjárfesting, hið opinbera og verð sem er ákveðið í gjaldmiðli kaupandans, og það var metið með íslenskum gögnum frá 1991 til 2005. Notaðu það til að kanna hvers vegna hagkerfið bregst við eins og það gerir, og hvernig það breyttist ef verð væri tregbreytanlegra eða bankinn strangari.
text-dynimo-departure-1 = Í útflutningsjöfnunni (117) hefur tafði liðurinn öfugt formerki miðað við ritið. Eins og jafnan er prentuð myndi vöxtur útflutnings sveiflast upp og niður milli ársfjórðunga, þvert á töflu 4 í ritinu sjálfu.
text-dynimo-departure-2 = Í (97), (99) og (101) er hvert verð tengt eigin fyrri verðbólgu, eins og í jöfnum (63), (66) og (67) í ritinu. Í prentuðu jöfnunum er það tengt neysluverði.
text-dynimo-departure-3 = Í ritinu segir að niðurstöðurnar miðist við meðaltöl eftirádreifingarinnar, en töflur 4 og 5 byggjast á líklegasta gildi hennar. Meðaltölin eru einnig í boði, sem „DYNIMO, eftirámeðaltal“ (dynimo-mean).
text-dynimo-departure-4 = Stuðlar erlenda hagkerfisins (115) eru ekki birtir. Hér eru þeir metnir með aðferð minnstu kvaðrata út frá gagnagrunni bankans, 1991 til 2005. Núverandi gögn gefa minni erlenda skelli en ritið greinir frá, einkum í vöxtum.
text-dynimo-departure-5 = Fjármagnsstofninn og erlendar eignir miðast við þann tíma þegar þau eru ákveðin, einum ársfjórðungi fyrr en í ritinu. Þrjár jöfnur leggja vöxt saman í stöðustærðir og hafa engin önnur áhrif.
text-dynimo-lacks-tax = skattar þess eru eingreiðslur sem jafna afkomu hins opinbera á hverjum ársfjórðungi, svo að skattalækkun hefur ekkert að verka á
text-dynimo-lacks-oil = í því er ekkert olíuverð og allur innflutningur er ein vara
text-dynimo-shock-prices-caveat = Í þessu líkani fjarar þrýstingurinn á verðlag hægt út og fyrirtæki elta fyrri verðhækkanir. Verðlag breytist því að lokum margfalt meira en á fyrsta ársfjórðungnum.
text-dynimo-shock-terms-of-trade-about = Útflytjendur breyta álagningu sinni, svo að hér selst líka minna af dýrari útflutningi. Stærðin er breyting útflutningsverðs miðað við innflutningsverð á fyrsta ársfjórðungnum.
text-dynimo-shock-world-demand-about = Framleiðsla erlendis eykst, eða minnkar, um tíma. Í þessu líkani breytist erlendur kostnaður 2,7 sinnum meira, svo að verð innflutnings skiptir meira máli en eftirspurn eftir útflutningi.
text-dynimo-parameter-phi_Y = Viðbrögð við framleiðslu
text-dynimo-parameter-phi_Y-about = Hve mikið hann hækkar ársfjórðungsvexti sína á endanum fyrir hvert prósent framleiðslu.
text-dynimo-parameter-phi_S = Viðbrögð við gengi krónunnar
text-dynimo-parameter-phi_S-about = Hve mikið hann hækkar vexti þegar krónan er veik.
text-dynimo-parameter-theta_H = Tregða innlends verðs
text-dynimo-parameter-theta_H-about = Hlutfall fyrirtækja sem geta ekki endurskoðað verð sitt á hverjum ársfjórðungi.
text-dynimo-parameter-theta_F = Tregða innflutningsverðs
text-dynimo-parameter-theta_F-about = Hlutfall innflytjenda sem geta það ekki. Því hærra sem það er, þeim mun hægar skilar gengið sér í verðlag.
text-dynimo-parameter-theta_Hstar = Tregða útflutningsverðs
text-dynimo-parameter-theta_Hstar-about = Hlutfall útflytjenda sem geta það ekki.
text-dynimo-parameter-theta_W = Tregða launa
text-dynimo-parameter-theta_W-about = Hlutfall launa sem ekki er samið um að nýju á hverjum ársfjórðungi.
text-dynimo-parameter-gamma_H = Verðbólgutenging innlends verðs
text-dynimo-parameter-gamma_H-about = Að hve miklu leyti verð sem ekki er endurskoðað fylgir fyrri verðbólgu.
text-dynimo-parameter-h = Venjumyndun í neyslu
text-dynimo-parameter-h-about = Hve fast heimilin halda í lífskjör síðasta ársfjórðungs.
text-dynimo-parameter-lambda_I = Sveigjanleiki fjárfestingar
text-dynimo-parameter-lambda_I-about = Hve sterkt fjárfesting fylgir virði fjármagns.
text-dynimo-parameter-alpha = Opnun hagkerfisins
text-dynimo-parameter-alpha-about = Hlutur innflutnings í því sem þjóðin kaupir.
text-dynimo-parameter-eta = Skipti yfir í innflutning
text-dynimo-parameter-eta-about = Hve fúslega kaupendur skipta innlendum vörum út fyrir erlendar þegar verð breytist.
text-dynimo-parameter-phi_Mstar = Tregða útflutnings
text-dynimo-parameter-phi_Mstar-about = Hve hægt útflutningur bregst við verði sínu.
text-dynimo-parameter-phi_B = Áhættuálag á skuldir
text-dynimo-parameter-phi_B-about = Hve miklu meira þjóðin greiðir fyrir lán eftir því sem erlendar skuldir hennar vaxa.
text-dynimo-group-foreign = Útlönd
text-dynimo-group-markup = Álagning
text-dynimo-group-technology = Tækni
text-dynimo-shock-e_C = Neysluvilji
text-dynimo-group-monetary = Peningastefna
text-dynimo-group-government = Hið opinbera
text-dynimo-group-risk-premium = Áhættuálag
text-dynimo-published-monetary-output-trough = lágmark á 3. eða 4. fjórðungi
text-dynimo-published-monetary-trade_balance-spell = halli í um sex ársfjórðunga
text-dynimo-table-1 = Tafla 4
text-dynimo-table-3 = Tafla 5
text-dynimo-table-3-note = Erlenda hagkerfið er metið að nýju og skellir þess eru minni í núverandi gögnum. Hinir flokkarnir eru því bornir saman sem hlutdeild í þeirri dreifni sem ekki er erlend, og tölur ritsins um þá eru kvarðaðar til samræmis.
text-dynimo-symbol-pi = Verðbólga neysluverðs, á ársfjórðungi
text-dynimo-symbol-pi_H = Verðbólga innlendra vara, á ársfjórðungi
text-dynimo-symbol-pi_Hstar = Verðbólga útflutnings í erlendum gjaldmiðli, á ársfjórðungi
text-dynimo-symbol-pi_F = Verðbólga innflutnings, á ársfjórðungi
text-dynimo-symbol-pi_E = Veiking krónunnar, á ársfjórðungi
text-dynimo-symbol-piw = Launaverðbólga, á ársfjórðungi
text-dynimo-symbol-p_H = Hlutfallslegt verð innlendra vara
text-dynimo-symbol-p_Hstar = Hlutfallslegt verð útflutnings erlendis
text-dynimo-symbol-p_F = Hlutfallslegt verð innflutnings
text-dynimo-symbol-s = Raungengi (hækkun er veikari króna)
text-dynimo-symbol-t = Innflutningsverð miðað við útflutningsverð
text-dynimo-symbol-r = Stýrivextir, á ársfjórðungi
text-dynimo-symbol-gamma_B = Kostnaður við að eiga erlendar eignir
text-dynimo-symbol-y = VLF miðað við leitni
text-dynimo-symbol-y_H = Framleiðsla innlendra vara
text-dynimo-symbol-y_Hh = Innlendar vörur seldar innanlands
text-dynimo-symbol-c = Neysla
text-dynimo-symbol-nx = Hreinn útflutningur
text-dynimo-symbol-b = Hrein erlend staða í lok ársfjórðungs
text-dynimo-symbol-k = Fjármagn í notkun
text-dynimo-symbol-k_S = Fjármagnsstofn í lok ársfjórðungs
text-dynimo-symbol-u = Nýting framleiðslugetu
text-dynimo-symbol-q = Virði uppsetts fjármagns
text-dynimo-symbol-rk = Leiguverð fjármagns
text-dynimo-symbol-n = Vinnustundir
text-dynimo-symbol-w = Raunlaun
text-dynimo-symbol-mrs = Raunlaun sem heimilin myndu sætta sig við
text-dynimo-symbol-mc = Raunjaðarkostnaður
text-dynimo-shock-e_mu_W = Launaálagning
text-dynimo-shock-e_mu_H = Álagning á innlendar vörur
text-dynimo-shock-e_mu_Hstar = Álagning á útflutning
text-dynimo-shock-e_mu_F = Álagning á innflutning
text-dynimo-shock-e_I = Skilvirkni fjárfestingar
text-dynimo-shock-e_B = Ásókn í krónur
text-dynimo-shock-e_Z = Vöxtur varanlegs tæknistigs
text-dynimo-shock-e_D = Tæknibil gagnvart útlöndum
text-dynimo-shock-e_R = Frávik frá peningastefnureglunni
text-dynimo-symbol-pistar = Erlend verðbólga, á ársfjórðungi
text-dynimo-shock-e_ystar = Erlend framleiðsla
text-dynimo-symbol-rstar = Erlendir vextir, á ársfjórðungi
text-dynimo-symbol-mcstar = Erlendur jaðarkostnaður
text-dynimo-symbol-invest = Fjárfesting að meðtöldu viðhaldi
text-dynimo-symbol-dc = Vöxtur neyslu, á ársfjórðungi
text-dynimo-symbol-dex = Vöxtur útflutnings, á ársfjórðungi
text-dynimo-symbol-dy = Hagvöxtur, á ársfjórðungi
text-dynimo-symbol-di = Vöxtur fjárfestingar, á ársfjórðungi
text-dynimo-symbol-dim = Vöxtur innflutnings, á ársfjórðungi
text-dynimo-symbol-dg = Vöxtur samneyslu, á ársfjórðungi
text-dynimo-symbol-ds = Raunveiking krónunnar, á ársfjórðungi
text-dynimo-symbol-dn = Fjölgun vinnustunda, á ársfjórðungi
text-dynimo-symbol-z = Varanlegt tæknistig
text-dynimo-symbol-e = Verð erlends gjaldeyris
text-dynimo-shock-e_pistar = Erlend verðbólga
text-dynimo-shock-e_rstar = Erlendir vextir
text-dynimo-equation-pi_E = Raungengið
text-dynimo-equation-t = Viðskiptakjörin
text-dynimo-equation-y_H = Eftirspurn eftir innlendum vörum
text-dynimo-equation-y_Hh = Innlend eftirspurn eftir innlendum vörum
text-qmm-equation-GDP = VLF
text-dynimo-equation-k_S = Fjármagnsstofninn
text-dynimo-equation-s = Vaxtajafnvægi
text-dynimo-equation-gamma_B = Áhættuálagið
text-dynimo-equation-q = Virði fjármagns
text-dynimo-equation-piw = Launamyndun
text-dynimo-equation-w = Raunlaunin
text-dynimo-equation-mrs = Framboð vinnuafls
text-dynimo-equation-n = Framleiðsla
text-dynimo-equation-rk = Samsetning vinnuafls og fjármagns
text-dynimo-equation-mc = Jaðarkostnaður
text-dynimo-equation-pi_H = Verðlagning innanlands
text-dynimo-equation-p_H = Verð innlendra vara
text-dynimo-equation-pi_Hstar = Verðlagning útflutnings
text-dynimo-equation-p_Hstar = Verð útflutnings
text-dynimo-equation-pi_F = Verðlagning innflutnings
text-dynimo-equation-p_F = Verð innflutnings
text-dynimo-equation-rstar = Erlendu vextirnir
text-dynimo-equation-dc = Vöxtur neyslu
text-dynimo-equation-dex = Vöxtur útflutnings
text-dynimo-equation-dy = Hagvöxtur
text-dynimo-equation-dim = Vöxtur innflutnings
text-dynimo-equation-dg = Vöxtur samneyslu
text-dynimo-equation-di = Vöxtur fjárfestingar
text-dynimo-equation-dn = Fjölgun vinnustunda
text-dynimo-equation-ds = Breyting raungengis
text-dynimo-equation-z = Tæknistigið
text-dynimo-equation-p = Verðlagið
text-dynimo-equation-e = Verð erlends gjaldeyris

## From the card and the file of dynimo-mean

text-dynimo-mean-summary = Sama líkan með meðaltali stikamatsins í stað líklegustu gildanna. Töflur ritsins byggjast á líklegustu gildunum, svo að þessi útgáfa víkur frá sumum þeirra.

## From the card and the file of soe

text-soe-summary = DSGE-líkan af Íslandi sem litlu, opnu hagkerfi, úr meistararitgerð. Í því er hvorki fjárfesting né hið opinbera.
text-soe-purpose = SOE er minnsta líkanið sem þó hefur gengi, tregbreytanleg laun og tregbreytanlegt verð á innlendum og innfluttum vörum. Jöfnur þess rúmast á einni síðu og því er best að byrja á því í kennslu. Það var metið með íslenskum gögnum til að kanna hve vel slíkt líkan spáir.
text-soe-departure-1 = Eina tiltæka eintak ritgerðarinnar er illa skannað. Jöfnur (4.15), (4.19), (4.22), (4.24) og (4.32) og línurnar í töflum A.1, A.2 og 7.2 eru lesnar á þann hátt sem skilar töflum hennar sjálfrar.
text-soe-departure-2 = Ritgerðin skilgreinir viðskiptakjör og raungengi tvisvar: sem stöðu og sem breytingu. Midlun notar breytingarnar og leggur þær saman til að fá verðlag og gengi.
text-soe-lacks-fiscal = í því er enginn opinber geiri
text-soe-lacks-terms-of-trade = það selur eina vöru á sama verði heima og erlendis, svo að útflutningur þess hefur ekkert eigið heimsmarkaðsverð
text-soe-shock-world-demand-about = Framleiðsla erlendis eykst, eða minnkar, um tíma. Síðan fjarar breytingin út.
text-soe-parameter-sigma = Óbeit á ójafnri neyslu
text-soe-parameter-sigma-about = Því hærra sem gildið er, þeim mun minna færa vextir útgjöld milli ársfjórðunga.
text-soe-parameter-gamma-about = Hlutur innflutnings í því sem heimilin kaupa.
text-soe-parameter-phi = Skriðþungi krónunnar
text-soe-parameter-phi-about = Að hve miklu leyti gengisbreyting heldur áfram á næsta ársfjórðungi.
text-soe-group-domestic-markup = Innlend álagning
text-soe-group-import-markup = Álagning innflutnings
text-soe-group-foreign-rate = Erlendir vextir
text-soe-table-1 = Tafla 7.1
text-soe-table-3 = Tafla 7.2
text-soe-table-3-note = Nokkrir tölustafir eru ólæsilegir í skannaða eintakinu. Þeir eru lesnir þannig að summa hverrar línu verði 100.
text-soe-symbol-s = Innflutningsverð miðað við innlent verð
text-soe-symbol-psi = Heimsmarkaðsverð innflutnings miðað við verð hans innanlands
text-soe-symbol-dz = Vöxtur framleiðni, á ársfjórðungi
text-soe-symbol-p_h = Verð innlendra vara
text-soe-equation-pi = Verðbólga neysluverðs
text-soe-equation-q = Breyting raungengisins
text-soe-equation-dz = Vöxtur framleiðni
text-dynimo-observable-ds = Raunveiking krónunnar

## From the cards' plans for estimation

text-dynimo-column-C = Einkaneysla, á föstu verðlagi
text-dynimo-column-GDPN = Landsframleiðsla, á verðlagi hvers tíma
text-dynimo-column-REX = Raungengi (hækkun er sterkari króna)
text-dynimo-column-WCPI = Neysluverð erlendis
text-dynimo-column-WGDP = Landsframleiðsla erlendis
text-dynimo-column-WRS = Vextir erlendis
text-soe-column-YE = Greidd laun
text-dynimo-observable-dy = Hagvöxtur á mann
text-dynimo-observable-dc = Vöxtur neyslu á mann
text-dynimo-observable-piw = Launahækkanir
text-soe-observable-dystar = Hagvöxtur erlendis
text-dynimo-observable-pistar = Verðbólga erlendis
text-dynimo-prior-h-heading = Útgjöld, verðlag og krónan
text-dynimo-prior-rho_Z-heading = Hve lengi skellir vara
text-dynimo-prior-sigma_Z-heading = Hve stórir skellir eru
text-dynimo-prior-phi_dP = Viðbrögð við breyttri verðbólgu
text-dynimo-prior-phi_dY = Viðbrögð við hagvexti
text-dynimo-prior-phi_dS = Viðbrögð við veikingu krónunnar
text-dynimo-column-EX = Útflutningur, á föstu verðlagi
text-dynimo-column-G = Samneysla, á föstu verðlagi
text-dynimo-column-I = Fjárfesting, á föstu verðlagi
text-dynimo-column-IMP = Innflutningur, á föstu verðlagi
text-dynimo-observable-di = Vöxtur fjárfestingar á mann
text-dynimo-observable-dg = Vöxtur samneyslu á mann
text-dynimo-observable-dex = Vöxtur útflutnings á mann
text-dynimo-observable-dim = Vöxtur innflutnings á mann
text-dynimo-observable-dn = Fjölgun vinnustunda á mann
text-dynimo-observable-ystar = Framleiðsla erlendis

## From the cards and the files of moses, moses-phillips and moses-core

text-moses-summary = Endurgerð á líkani sænska seðlabankans af Svíþjóð, þar sem hagkerfið leitar í átt að langtímasamböndum. Í því horfir enginn fram á við.
text-moses-shock-fiscal-about = Hið opinbera eyðir meira, eða minna, um tíma og snýr síðan aftur til venjulegrar reglu sinnar.
text-moses-shock-oil-about = Olía hækkar, eða lækkar, í verði og helst þannig.
text-moses-shock-e_crn = Útlán til heimila
text-moses-shock-e_piFR = Verðbólga miðað við fasta vexti
text-moses-shock-e_RTYF = Tíu ára vextir erlendis
text-moses-variable-growth-gloss = Á einu ári
text-moses-symbol-RL = Útlánsvextir
text-moses-symbol-ppi = Framleiðsluverð erlendis
text-moses-symbol-rex = Raunverð erlends gjaldeyris
text-moses-symbol-cr = Útlán að raunvirði
text-moses-symbol-one = Fastinn
text-moses-symbol-years = Ár frá 1993
text-moses-symbol-I92Q4 = Gervibreyta fyrir einn ársfjórðung
text-moses-parameter-rs_growth-about = Hve mörgum prósentustigum hann bætir að lokum við fyrir hvert prósentustig hagvaxtar.
text-moses-parameter-rs_speed = Hraði bankans
text-moses-parameter-rs_speed-about = Hve stórum hluta bilsins að völdum vöxtum hann lokar á ársfjórðungi.
text-moses-parameter-w_u = Viðbrögð launa við atvinnuleysi
text-moses-parameter-w_u-about = Hve mikið raunlaun lækka að lokum, í prósentum, þegar atvinnulausum fjölgar um eitt prósent.
text-moses-parameter-pm_dnex = Gengisáhrif á innflutningsverð
text-moses-parameter-pm_dnex-about = Hve stór hluti gengisbreytingar kemur strax fram í innflutningsverði.
text-moses-parameter-y_credit = Eyðsla af nýjum lánum
text-moses-parameter-y_credit-about = Hve miklu hraðar landsframleiðsla vex þegar útlán vaxa einu prósentustigi hraðar.
text-moses-parameter-y_rate = Viðbrögð við raunvöxtum útlána
text-moses-parameter-y_rate-about = Hve mikið eitt prósentustig raunvaxta útlána dregur úr hagvexti ári síðar.
text-moses-group-demand = Eftirspurn
text-moses-group-credit = Útlán og húsnæði
text-moses-group-currency = Sænska krónan og innflutningsverð
text-moses-group-labour = Störf og framleiðni
text-moses-group-abroad = Umheimurinn
text-moses-lacks-tax = í því eru engir skattar
text-moses-lacks-demand = það greinir ekki útgjöld heimila frá öðrum hlutum landsframleiðslunnar
text-moses-lacks-terms-of-trade = í því er ekkert útflutningsverð
text-moses-purpose = MOSES var smíðað fyrir skammtímaspár um Svíþjóð. Það er af öðrum skóla en DSGE-líkönin: kenningin gefur hverri jöfnu langtímasamband og gögnin ráða hve hratt því er náð. Það er eina líkanið hér með útlánafarvegi og það skýrir líka umheiminn.
text-moses-departure-1 = Eina tiltæka eintak viðaukans er mjög skemmt. Öllum læsilegum stuðlum er haldið, sé hægt að lesa við hvaða breytu þeir standa. Týndu liðirnir eru þeir sem textinn nefnir, metnir með aðferð minnstu kvaðrata fyrir árin 1995 til 2009. Í stikalistanum hér að neðan er hver þeirra merktur sem prentaður (a), metinn (b) eða forsenda (c).
text-moses-departure-2 = Opinberar raðir koma í stað raða sænska seðlabankans. Útlánsvextir og erlent framleiðsluverð eiga sér engar og fylgja prentuðu jöfnunum. Olía kemur í stað orkuverðs og vinnumarkaðsstefnan er talin óbreytt.
text-moses-departure-3 = Fastar sem ráðast af grunnárum gagnanna eru metnir. Það á líka við um leitni í (47), (50) og (53), því að langtímasambönd þeirra rekur í þessum gögnum. Án hennar fá raungengi og útlán rangt formerki í (53).
text-moses-departure-4 = Í (64) eykst erlend landsframleiðsla með hærri raunvöxtum samkvæmt eintakinu. Textinn segir að hún minnki og gögnin eru sammála, svo að formerkinu er snúið við.
text-moses-departure-5 = Ekkert er eftir af (54), (55) og (66), svo að form þeirra er frá Midlun komið. Jafna (56) er líka týnd og henni er sleppt, því að allar breytur hafa jöfnu án hennar. Ritið birtir vaxtaregluna tvisvar, með örlítið ólíkum gildum; hér er hún úr viðaukanum.
text-moses-equation-nex = Gengið
text-moses-equation-RTY = Tíu ára vextirnir
text-moses-equation-RL = Útlánsvextirnir
text-moses-equation-RSF = Stýrivextir erlendis
text-moses-equation-RTYF = Tíu ára vextirnir erlendis
text-moses-published-monetary-inflation-peak = mest +0,2, eftir um sex ársfjórðunga
text-moses-published-monetary-inflation-peak-difference = Í ritinu breytist verðbólga mest um nálægt 0,2 en í þessari endurgerð um tæplega 0,3. Munurinn liggur í týndum lið í (49): innflutningsverð skilar sér strax í neysluverð með metinni vog upp á 0,09, og vog sem væri einni staðalskekkju lægri myndi stemma.
text-moses-published-monetary-growth-peak = mest +0,5
text-moses-published-monetary-growth-peak-difference = Í ritinu breytist hagvöxtur meira en tvöfalt meira. Mestur hluti (53) er týndur og í þessum gögnum hefur sænska krónan nær engin áhrif á framleiðslu.
text-moses-published-monetary-policy_rate-spell = aftur í fyrra horfi eftir um átta ársfjórðunga
text-moses-phillips-summary = Sama endurgerð, með launum og verðlagi sem fylgja atvinnuleysi og leita aldrei í átt að langtímastöðu.
text-moses-phillips-purpose = Í kafla 3.1.4 í ritinu er þessu afbrigði lýst. Það er nær kennslubókum og varað er við því að það geti villt um fyrir seðlabanka. Ritið gefur því engar tölur. Hér eru skorður þess settar á (49) og (50) og allir aðrir stuðlar þeirra tveggja metnir á ný.
text-moses-core-title = MOSES í fimm jöfnum
text-moses-core-summary = Fyrsta kennslustund: jöfnurnar fimm sem ritið notar til að draga upp mynd af MOSES. Öll gildi eru forsendur.
text-moses-core-source = Kafli 2.1 hjá Bårdsen, den Reijer, Jonasson og Nymoen (2011), með gefnum gildum
text-moses-core-caveat = Gildi þess eru forsendur, svo að það lýsir engu landi.
text-moses-core-shock-productivity-about = Hver starfsmaður getur upp frá því framleitt meira, eða minna.
text-moses-core-variable-wages-gloss = Ekki leiðrétt fyrir verðlagi
text-moses-core-parameter-beta23 = Viðbrögð eftirspurnar við raunvöxtum
text-moses-core-parameter-beta23-about = Hve mikið framleiðsla minnkar að lokum, í prósentum, fyrir hvert prósentustig raunvaxta.
text-moses-core-parameter-c22 = Hraði eftirspurnar
text-moses-core-parameter-c22-about = Hve stórum hluta bilsins að þeirri stöðu framleiðslan lokar á ársfjórðungi.
text-moses-core-parameter-a12 = Viðbrögð verðlags við hagvexti
text-moses-core-parameter-a12-about = Hve mikið verðlag hækkar þegar framleiðsla eykst um eitt prósent.
text-moses-core-parameter-c11 = Hraði verðlags
text-moses-core-parameter-c11-about = Hve stórum hluta bilsins að kostnaði verðlagið lokar á ársfjórðungi.
text-moses-core-lacks-exchange-rate = það er lokað hagkerfi
text-moses-core-purpose = Það sýnir með sem minnstu hvað villuleiðrétting merkir: á hverjum ársfjórðungi lokar hver breyta hluta bilsins að langtímagildi sínu. Það er nógu lítið til að rekja í höndunum. Það lýsir engu landi, svo að lestu lögun ferlanna en ekki stærð þeirra.
text-moses-core-departure-1 = Ritið gefur þessum jöfnum hvorki gildi né skelli. Hraðastuðlarnir og vaxtareglan eru tekin úr fulla líkaninu og hitt eru sléttar tölur.
text-moses-core-equation-p = Verðlag fylgir eftirspurn og kostnaði
text-moses-core-equation-y = Eftirspurn fylgir raunvöxtum
text-moses-core-equation-w = Launahlutfallið leitar í eðlilegt horf
text-moses-core-equation-pr = Framleiðni reikar
text-moses-column-cpif_dlog = Hækkun verðlags á fjórðungi miðað við fasta vexti, í prósentum
text-moses-column-gdp = Landsframleiðsla, á föstu verðlagi
text-moses-column-gvar_Dps = Hækkun erlends verðlags á fjórðungi, sem logri
text-moses-column-gvar_lr = Tíu ára vextir, sem logri á fjórðungi
text-moses-column-gvar_lrs = Tíu ára vextir erlendis, sem logri á fjórðungi
text-moses-column-gvar_rs = Vextir erlendis, sem logri á fjórðungi
text-moses-column-gvar_ys = Landsframleiðsla erlendis, sem logri
text-moses-column-hours_employees = Vinnustundir launafólks
text-moses-column-hours_total = Vinnustundir alls
text-moses-column-imports_nominal = Innflutningur, á verðlagi hvers tíma
text-moses-column-neer = Gengi (hækkun er sterkari sænsk króna)
text-moses-observable-house_inflation = Hækkun húsnæðisverðs á einu ári
text-moses-observable-depreciation = Veiking sænsku krónunnar á einu ári

## From the cards of bsvar and bsvar-annual

text-bsvar-title = Bayesískt VAR-líkan
text-bsvar-summary = Það sem íslensk gögn segja með sem minnstri kenningu: níu raðir, sem hver er skýrð með nýliðinni fortíð þeirra allra.
text-bsvar-source = Þórarinsson (2022), rannsóknarritgerð Seðlabanka Íslands nr. 88, metið á ný með QMM-gagnagrunni bankans. Neysluverð: Hagstofa Íslands
text-bsvar-caveat = Innan bils þess eru 90% þeirra viðbragða sem gögnin leyfa, að gefinni stefnu og grófri stærð nokkurra fyrstu áhrifa. Framleiðsla þess er framleiðsluspennan, að meðaltali yfir ár, og hver fjórðungur lengri skells kemur á óvart.
text-bsvar-shock-exchange-rate-about = Óvænt atvik á gjaldeyrismarkaði halda krónunni sterkari eða veikari en hún hefði verið.
text-bsvar-shock-prices-about = Óvæntar breytingar á framboði halda neysluverði hærra eða lægra en það hefði verið.
text-bsvar-shock-foreign-prices-about = Verðlag erlendis hækkar hraðar, eða hægar, en vænst var.
text-bsvar-shock-import-prices-about = Innflutningsverð hækkar hraðar, eða hægar, en krónan og erlent verðlag skýra.
text-bsvar-shock-import-prices = Hækkun innflutningsverðs
text-bsvar-shock-e_pi = Framboð
text-bsvar-shock-e_s = Gengi
text-bsvar-variable-output-gloss = Framleiðsluspennan, að óbreyttri framleiðslugetu
text-bsvar-variable-output_gap-gloss = Hve langt framleiðslan er yfir því sem hagkerfið stendur undir
text-bsvar-variable-consumer_prices-gloss = Öll verðbólgan hingað til, samanlögð
text-bsvar-symbol-pi = Hækkun neysluverðs
text-bsvar-symbol-pi_f = Hækkun innflutningsverðs
text-bsvar-symbol-ystar = Framleiðsluspenna erlendis
text-bsvar-symbol-pistar = Hækkun verðlags erlendis
text-bsvar-channel-abroad-about = Óvæntar breytingar á framleiðslu, verðlagi og vöxtum erlendis.
text-bsvar-channel-currency = Krónan og innflutningsverð
text-bsvar-channel-currency-about = Breytingar á gengi krónunnar og innflutningsverði sem ekkert annað skýrir.
text-bsvar-channel-supply = Innlent verðlag
text-bsvar-channel-supply-about = Verðhækkanir sem hvorki eftirspurn né innflutningur skýra, svo sem vegna launa, skatta eða árstíða.
text-bsvar-channel-demand = Innlend eftirspurn
text-bsvar-channel-demand-about = Óvæntar breytingar á því hve mikill gangur er í hagkerfinu.
text-bsvar-channel-policy = Seðlabankinn
text-bsvar-channel-policy-about = Frávik frá venjulegri reglu bankans. Venjuleg viðbrögð hans teljast með því sem hann var að bregðast við.
text-bsvar-channel-expectations-about = Óvæntar breytingar á verðbólgunni sem skuldabréfamarkaðurinn býst við.
text-bsvar-channel-start = Upphafsstaðan
text-bsvar-channel-start-about = Það sem eftir lifir af stöðu hagkerfisins þegar gögnin hefjast.
text-bsvar-lacks-fiscal = engin af níu röðum þess lýsir hinu opinbera
text-bsvar-lacks-wages = engin af níu röðum þess lýsir launum
text-bsvar-lacks-productivity = það getur ekki greint framleiðni frá öðrum breytingum á framboði
text-bsvar-purpose = Hin líkönin segja hvað ætti að gerast. Þetta spyr hvað gerðist, frá 1994 til 2019, og er því sá vitnisburður sem þau eru dæmd eftir. Kenningin kemur inn sem hugmyndir um hvað hreyfir hvað innan ársfjórðungs og nokkrar þeirra eru fastmótaðar: án þeirra virtist vaxtahækkun hækka verðlag. Ritið spyr hve mikið af íslenskri verðbólgu kemur að utan og hvort innflutningur sé verðlagður í krónum. Töflurnar hér að neðan gefa bæði svörin.
text-bsvar-departure-1 = Úrtakið hefst 1994, ári síðar en í ritinu, því að þá hefst röð verðbólguvæntinga. Gögnin hafa verið endurskoðuð síðan.
text-bsvar-departure-2 = Ritið segir ekki yfir hve langan tíma verðbólga er mæld. Hér er það einn ársfjórðungur. Sé hún mæld yfir fjóra, eins og í afbrigðinu með ársverðbólgu, verða matið og erlendi hlutinn miklu nær ritinu.
text-bsvar-departure-3 = Fyrirframdreifingar fyrstu áhrifa eiga við aðfylki fylkisins A. Nokkrar stæður ritsins fyrir það hafa rangt formerki og í ósamhverfu t-dreifingunni er deilt með frígráðunum þar sem átt er við kvarðann.
text-bsvar-departure-4 = Fyrirframdreifingar langtímaáhrifa fylgja rökum neðanmálsgreinar 20: í (16) eyða tafir raðar áhrifum hennar innan fjórðungsins. Í jöfnu (26), eins og hún er prentuð, er summa þeirra núll. Hvorugur lesturinn breytir niðurstöðunum mikið.
text-bsvar-departure-5 = Línur og hlutdeildir miðast við meðaltal eftirádreifingar og bilin rúma 90%. Í ritinu eru miðgildi og 68%.
text-bsvar-published-exchange-rate-import_prices-impact = það fylgir krónunni að fullu og strax, svo að innflutningur er ekki verðlagður í krónum
text-bsvar-published-foreign-prices-consumer_prices-last = það hækkar að lokum um það bil tífalt meira en eftir skell á innflutningsverði
text-bsvar-published-foreign-prices-consumer_prices-last-difference = Samkvæmt ritinu hækkar skellur á erlendu verðlagi neysluverð miklu meira en skellur á innflutningsverði. Það fæst ekki aftur: hér nær bilið langt til beggja hliða við núll, svo að hlutfallið segir lítið.
text-bsvar-table-1 = Kafli 5
text-bsvar-table-1-note = Þetta er fyrri spurning ritsins. Berðu VAR-líkönin tvö saman: hlutinn ræðst af því hvort verðbólga er mæld yfir einn ársfjórðung eða fjóra.
text-bsvar-table-3-note = Hver hlutdeild er meðaltal hlutdeilda í spám frá einum ársfjórðungi til átta ára fram í tímann.
text-bsvar-annual-title = Bayesískt VAR-líkan, ársverðbólga
text-bsvar-annual-summary = Sama VAR-líkan, þar sem öll verðbólga er mæld yfir fjóra ársfjórðunga en ekki einn.
text-bsvar-annual-purpose = Ritið segir ekki yfir hve langan tíma verðbólga er mæld. Fyrirframdreifingar þess hæfa ársbreytingum og með þeim fást mat þess og erlendur hluti miklu betur aftur. Þetta er því líklega lestur ritsins sjálfs. Ársbreytingar skarast, sem tvær tafir geta ekki lýst til fulls, og það gefur verðlaginu mynstur sem endurtekur sig árlega.
text-bsvar-annual-departure-1 = Það víkur frá ritinu eins og hitt VAR-líkanið, nema hvað varðar mælingu verðbólgunnar.
text-bsvar-column-GAPAV = Framleiðsluspenna, meðaltal fjögurra fjórðunga
text-bsvar-column-INFE5 = Verðbólguvæntingar til fimm ára
text-bsvar-prior-beta_y-heading = Hvað hreyfir framleiðslu innan fjórðungs
text-bsvar-prior-gamma_y = Stýrivextir, til lækkunar
text-bsvar-prior-alpha_pi-heading = Hvað hreyfir verðbólgu
text-bsvar-prior-beta_s-heading = Hvað veikir krónuna
text-bsvar-prior-gamma_s = Lægri stýrivextir
text-bsvar-prior-lambda_s = Minni verðbólga erlendis
text-bsvar-prior-alpha_f-heading = Hvað hreyfir innflutningsverð
text-bsvar-prior-delta_f = Veikari króna

## From the card and the file of textbook

text-textbook-summary = Lítið, opið hagkerfi, ótengt nokkru landi, í fáeinum jöfnum. Stuðlarnir eru gefnir en ekki metnir.
text-textbook-purpose = Líkanið til að læra af. Verðbólga sveiflast um 2% markmið og stýrivextir um 3%. Tveir sleðar færa hagkerfið frá lokuðu til opins og fólkið frá því að horfa til baka, eins og hjá Carlin og Soskice, til þess að horfa fram á við, eins og hjá Galí. Það sýnir hvernig hlutarnir tengjast en segir ekkert um stærð áhrifanna í nokkru landi.
text-textbook-departure-1 = Tímabil er ársfjórðungur en hjá Carlin og Soskice er það um eitt ár. Hjá þeim verka vextir einu tímabili síðar. Hér verka þeir strax, nema þú tefjir þá.
text-textbook-departure-2 = Besta svar bankans horfir eitt tímabil fram og tekur genginu sem gefnu. Besta stefnan á stefnuspjaldinu vegur líka alla síðari fjórðunga.
text-textbook-departure-3 = Opna hagkerfið er einfaldara en í hvorri bók sem er. Eftirspurn og verðlag ráðast af raungengi, sem fylgir vaxtajafnvægi.
text-textbook-parameter-alpha = Frá lokuðu til opins
text-textbook-parameter-alpha-about = Sá hluti útgjalda sem fer í innflutning. Við 0 er hagkerfið lokað.
text-textbook-parameter-alpha-heading = Gerð hagkerfisins
text-textbook-parameter-f = Frá baksýni til framsýni
text-textbook-parameter-f-about = Við 0 býst fólk við að síðasta verðbólga haldi áfram, eins og hjá Carlin og Soskice. Við 1 sér það fyrir hvað gerist, eins og hjá Galí.
text-textbook-parameter-delay = Vextir verka fjórðungi síðar
text-textbook-parameter-delay-about = Við 1 ná vextirnir ekki til útgjalda fyrr en á næsta fjórðungi, eins og hjá Carlin og Soskice.
text-textbook-parameter-kappa = Halli Phillips-ferilsins
text-textbook-parameter-kappa-about = Hve mörgum stigum verðbólgu hvert stig framleiðsluspennu bætir við.
text-textbook-parameter-kappa-heading = Hallarnir
text-textbook-parameter-a = Viðbrögð útgjalda við raunvöxtum
text-textbook-parameter-a-about = Um hve mörg prósent útgjöld minnka í fyrstu fyrir hvert stig raunvaxta.
text-textbook-parameter-mpc = Hluti tekna sem er eytt
text-textbook-parameter-mpc-about = Hve miklu af viðbótartekjum heimili sem horfa til baka eyða.
text-textbook-parameter-rho = Þrálæti kostnaðarþrýstings
text-textbook-parameter-rho-about = Hve mikið er eftir af þrýstingi á verð eða laun fjórðungi síðar.
text-textbook-parameter-best = Bankinn velur besta svar sitt
text-textbook-parameter-best-about = Við 0 fylgir bankinn Taylor-reglunni hér fyrir neðan. Við 1 velur hann besta punktinn á Phillips-ferlinum.
text-textbook-parameter-best-heading = Besta svarið
text-textbook-parameter-lambda = Vægi framleiðsluspennu
text-textbook-parameter-lambda-about = Hve mikið vægi besta svarið gefur framleiðsluspennu, á móti væginu 1 á verðbólgu.
text-textbook-parameter-phi_pi-about = Hve mörgum stigum Taylor-reglan bætir við vextina fyrir hvert stig verðbólgu.
text-textbook-parameter-phi_pi-heading = Taylor-reglan
text-textbook-parameter-phi_x-about = Hve mörgum stigum Taylor-reglan bætir við vextina fyrir hvert stig framleiðsluspennu.
text-textbook-diagram-ad-as = AD–AS
text-textbook-diagram-ad-as-about = Á heildarframboðsferlinum (AS) þýðir meiri framleiðsla hraðari hækkun verðlags. Á heildareftirspurnarferlinum (AD) fær meiri verðbólga bankann til að hækka raunvexti, sem minnkar framleiðslu. AS hliðrast með væntri verðbólgu og kostnaði. AD hliðrast með útgjöldum, með genginu og þegar bankinn víkur frá reglu sinni. Til lengri tíma er framboðið lóðrétta línan þar sem spennan er núll. Aukin framleiðni minnkar því spennuna og hliðrar AD til vinstri.
text-textbook-diagram-ad-as-curve-demand = AD
text-textbook-diagram-ad-as-curve-supply = AS
text-textbook-diagram-is-pc-mr = IS–PC–MR
text-textbook-diagram-is-pc-mr-about = Bankinn vill vera í miðju sporbauganna og getur valið hvaða punkt sem er á Phillips-ferlinum (PC). Sá besti er þar sem PC snertir minnsta sporbauginn og peningastefnureglan (MR) tengir alla slíka punkta. IS-ferillinn sýnir svo raunvextina sem koma framleiðslunni þangað.
text-textbook-diagram-is-pc-mr-curve-is = IS
text-textbook-diagram-is-pc-mr-curve-rate = Virkir vextir
text-textbook-diagram-is-pc-mr-curve-pc = PC
text-textbook-diagram-is-pc-mr-curve-mr = MR
text-textbook-symbol-s = Útgjöld sem bregðast við vöxtum
text-textbook-symbol-u = Kostnaðarþrýstingur
text-textbook-symbol-w = Laun umfram verðlag og framleiðni
text-textbook-symbol-e_s = Útgjaldavilji heimila
text-textbook-symbol-e_u = Nýr kostnaðarþrýstingur
text-textbook-symbol-e_q = Áhugi fjárfesta á myntinni
text-textbook-symbol-e_w = Nýir kjarasamningar
text-textbook-symbol-e_oil = Breyting olíuverðs
text-textbook-symbol-f = Framsýni
text-textbook-symbol-eta = Viðbrögð utanríkisviðskipta við gengi
text-textbook-symbol-gamma = Gengisleki í verðlag
text-textbook-symbol-omega = Hlutur olíu í innflutningi
text-textbook-symbol-chi = Leitni gengis að eðlilegu stigi
text-textbook-symbol-beta = Núvirðisstuðull
text-textbook-symbol-r_n = Hlutlausir raunvextir
text-textbook-equation-saving = Útgjöld og raunvextir
text-textbook-equation-phillips = Phillips-ferillinn

## A model of the user's own

own-open = Opna .mod-skrár
own-list = Þín eigin líkön
    .starters = Skrifaðu eigið líkan út frá
own-keeping = Geymt í þessum vafra, með breytingunum þínum.
    .starter = Breyttu textanum og myndirnar fylgja með. Þú getur líka dregið eigin Dynare-skrár inn á síðuna.
    .guest = Þetta líkan kom í tengli. Ef þú breytir því er það geymt í þessum vafra, aðskilið frá öðrum líkönum þínum.
    .lost = Þessi vafri getur ekki geymt líkanið. Sæktu skrána áður en þú ferð, annars glatast breytingarnar.
own-text = Texti
own-files = Skrár
own-notes = Hvernig skráin var lesin
own-show = Fara þangað
own-mat-file = Þessi MAT-skrá geymir tölur sem líkanið les inn. Ekki er hægt að breyta henni hér.
own-from-guesses = Leysa út frá ágiskunum
run-unstable = þessi ferill gæti verið villandi, því að í jafnstöðunni þar sem hann endar gildir þetta: { $verdict }
own-download = Sækja skrá
own-close = Fjarlægja skrá
    .sure = Viltu fjarlægja { $name } úr þessu líkani?
own-discard = Henda líkani
    .sure = Viltu henda { $name } og breytingunum þínum? Skrár á tölvunni þinni haldast óbreyttar.
own-channels = Farvegir
    .about = Smelltu á breyturnar sem bera skell inn í jöfnu, til dæmis vextina í jöfnu útgjalda. Myndirnar sýna þá hve mikið fór þá leið.
    .save = Vista sem spjald
    .by-hand = Spjald þessa líkans var skrifað í höndunum og farvegunum er því breytt þar: veldu Texti og síðan card.toml.
own-channel = Farvegur { $number }
    .add = Nýr farvegur
    .name = Heiti
    .remove = Fjarlægja
    .unlink = Fjarlægja tenginguna { $link }
own-channel-removed = Farvegurinn `{ $label }` var fjarlægður.
    .undo = Afturkalla
stale-links =
    { $count } { $count ->
        [one] tenging finnst
       *[other] tengingar finnast
    } ekki lengur í jöfnunum ({ $channels }). Súlur og rofar sleppa því sem vantar. Lagaðu textann, eða tengingarnar undir Farvegir.
    .mark = ekki lengur í jöfnunum
own-left-out =
    Líkanið les ekki { $names }, svo að { $count ->
        [1] skránni
       *[other] skránum
    } var sleppt. Til að bæta við skrá þarf fyrst að nefna hana í `@#include`-línu. Gagnaskrár eiga heima á síðunni Gögn.
own-unlinked = Þetta líkan er of langt til að rúmast í tengli og tengillinn virkar því aðeins í þessum vafra. Sendu frekar skrárnar.
own-no-model = engin þessara skráa er líkan; heiti einnar þeirra verður að enda á `.mod`
own-bad-name = heitið `{ $name }` er of langt fyrir skrá eða inniheldur stafi sem ekki er hægt að birta
own-too-large = líkan má hafa í mesta lagi { $files } skrár, samtals { $limit } MB
own-many-shocks = hlutdeild í dreifni er teiknuð fyrir í mesta lagi { $limit } skelli; skipanalínan birtir hana fyrir fleiri
planner-undefined = stuðull í vanda stefnusmiðsins er ekki tala; leitaðu að deilingu með núlli eða núvirðingarstuðli sem er mjög nærri núlli
planner-no-weights = allir ferningsliðir í markfalli stefnusmiðsins hafa vægið núll, svo að engin stefna er annarri betri
planner-indefinite = markfall stefnusmiðsins er hvorki tap né mælikvarði á velferð, því að það umbunar fyrir sumar sveiflur en refsar fyrir aðrar. Hafðu sama formerki á öllum ferningsliðum og vægi margfelda lítið í samanburði við þá
planner-no-steady-state = líkanið hefur ekkert jafnvægi við stefnu stefnusmiðsins. Leitaðu að stærð, til dæmis verðlagi, sem aldrei nær kyrrstöðu þegar markmið í markfallinu er annað en núll
planner-undetermined = engin ein stefna er best: markfallið og jöfnurnar ákvarða ekki allar breytur. Leitaðu að stjórntæki sem hreyfir ekkert í markfallinu eða tveimur jöfnum sem segja það sama
planner-not-converged = engin stefna fannst án skuldbindingar: regla stefnusmiðsins hafði ekki náð samleitni eftir ítrun { $iterations }. Tapið kann að vaxa endalaust hvað sem stefnusmiðurinn gerir, eða `planner_discount` að vera of nærri 1
planner-too-large = líkanið er of stórt til að leysa það án skuldbindingar: breytur, jöfnur, tafir og framtíðargildi mega ekki vera fleiri en { $limit } samtals
planner-many = vandi stefnusmiðsins hefur margar stöðugar lausnir: { root-count }, að margföldurum stefnusmiðsins meðtöldum. Algengustu orsakirnar eru að `planner_discount` er 1, sem er sjálfgefið, og markfall sem lætur stjórntæki óbundið
planner-none = líkanið hefur enga stöðuga lausn við stefnu stefnusmiðsins: { root-count }. Annaðhvort getur ekkert stjórntæki hindrað að einhver röskun vaxi, eða markfallið gefur of litla ástæðu til þess
planner-export = ekki er hægt að flytja út sviðsmynd úr skrá með `{ $command }`; skráin sjálf keyrir í Dynare
osr-found = Besta einfalda reglan hefur { $coefficients } og tap hennar er { $loss }.
osr-held = Þessir stikar voru stilltir og því ekki valdir: { $names }.
osr-unbounded = Tapið var enn að minnka þar sem leitin stöðvast, fyrir { $names }. Settu mörk í osr_params_bounds eða gefðu stjórntækinu vægi.
osr-unfinished = Leitin stöðvaðist við hámarksfjölda tilrauna, { $trials }, svo að betri regla kann að vera til.
osr-edge = Þessi regla er á mörkum þeirra sem gefa eina stöðuga lausn, svo að lítil breyting á henni getur skilið eftir enga eða margar.
osr-start = `osr` verður að byrja á reglu sem hægt er að leysa líkanið með, en { $cause }
osr-no-start = `osr` þarf upphafsgildi fyrir `{ $name }`; gefðu stikanum gildi á undan skipuninni
osr-weights = `optim_weights` lýsir ekki tapi: þar þarf að vera vægi yfir núlli, ekkert neikvætt vægi á dreifni, og vægi á samdreifni þarf að vera lítið í samanburði við vægi á dreifni
osr-no-shocks = `osr` þarf skell með dreifni, því að án hans er tap allra reglna núll
osr-unit-root = `osr` hefur ekkert tap til að byrja á, því að breyta í `optim_weights` hefur einingarrót og þar með enga dreifni
own-missing = `{ $model }` er ekki geymt í þessum vafra; opnaðu skrána eða dragðu hana inn á síðuna
own-unreadable = `{ $model }` er geymt á sniði sem þessi útgáfa Midlun getur ekki lesið og var látið óhreyft
own-unfit = Hluti tengilsins á ekki við líkanið og var sleppt: { $cause }
link-no-file = `text` verður að koma á eftir `file`

## The models to start from

text-lower-bound-symbol-r = Náttúrulegir vextir
text-three-equations-symbol-v = Aðhald peningastefnu
text-three-equations-symbol-u = Kostnaðarþrýstingur
text-three-equations-symbol-i = Vextir
text-three-equations-shock-e_v = Peningastefnuskellur
text-three-equations-shock-e_d = Eftirspurnarskellur
text-three-equations-shock-e_u = Kostnaðarskellur
text-three-equations-parameter-phi_pi = Viðbrögð við verðbólgu (phi_pi)
text-three-equations-parameter-phi_x = Viðbrögð við framleiðslu (phi_x)
text-three-equations-parameter-theta = Hlutfall óbreytts verðs (theta)
text-three-equations-parameter-sigma = Tregða til að hnika útgjöldum (sigma)
text-three-equations-parameter-beta = Þolinmæði (beta)
text-three-equations-parameter-rho = Þrálæti skella (rho)
text-three-equations-equation-Phillips-curve = Phillips-ferill
text-three-equations-equation-Policy-rule = Vaxtaregla
text-real-business-cycle-symbol-n = Vinnustundir
text-real-business-cycle-symbol-k = Fjármagn
text-real-business-cycle-shock-e = Framleiðniskellur
text-real-business-cycle-parameter-rho = Þrálæti framleiðni (rho)
text-real-business-cycle-parameter-alpha = Hlutur fjármagns (alpha)
text-real-business-cycle-parameter-delta = Afskriftir (delta)
text-real-business-cycle-parameter-psi = Vægi frítíma (psi)
text-real-business-cycle-equation-Saving = Sparnaður
text-real-business-cycle-equation-Work = Vinna

## Vertu seðlabankastjóri

play = Vertu seðlabankastjóri
    .about = Þú stýrir Seðlabankanum. Þú ákveður vextina á þriggja mánaða fresti til að halda verðlagi stöðugu og fólki í vinnu. Leikurinn tekur um fimm mínútur.
    .titled = Vertu seðlabankastjóri: { $game }
    .none = Á þessum vef eru engir leikir.
    .left-out = Leik er sleppt því að villa er í skránni hans.
    .damaged = Ekki tókst að opna tengilinn og því eru hér allir leikirnir. Ástæðan: { $cause }
    .all = Allir leikir
    .start = Spila
    .resume = Aftur í leikinn þinn
    .again = Spila aftur
    .another = Ný framtíð
    .retry = Reyna aftur
play-span = Ísland, { $first }–{ $last } · { $count } ákvarðanir
    .random = Tilbúningur · { $count } ákvarðanir
play-difficulty = Þyngd
    .easy = Létt
    .normal = Miðlungs
    .hard = Erfitt
    .choose = Veldu þyngd til að byrja.
play-seeded = { $title }, nr. { $seed } ({ $difficulty })
play-who =
    .you = Þú
    .friend = Vinur þinn
    .bank = Seðlabankinn
    .rule = Ráðgjafinn
    .best = Best eftir á
    .unchanged = Ekkert gert
    .line = Lína { $line }
    .dismissed = Sagt upp
play-turn = { $quarter } · Ákvörðun { $number } af { $term }
    .random = { play-turn } · Tilbúningur
play-task = Gerðu betur en { play-opponent }: haltu verðbólgu nærri { $target }% og hagkerfinu í jafnvægi. Hærri vextir kæla hvort tveggja. Missir þú tökin missir þú starfið.
play-opponent =
    { $who ->
       *[friend] { $name }
        [bank] Seðlabankinn
        [rule] ráðgjafinn
    }
play-race =
    .level = Þú stendur þig jafn vel og { play-opponent }.
    .ahead = Þú stendur þig { $lead }% betur en { play-opponent }.
    .behind = Þú stendur þig { $lead }% verr en { play-opponent }.
    .outlasted = Þú hefur enst lengur en { play-opponent }.
play-surprise =
    Óvænt: verðbólgan varð { $points } { $direction ->
       *[up] yfir
        [down] undir
    } spá.
play-milestone = Afborganir hafa hækkað um { $rise }% frá því þú byrjaðir.
play-advice-move =
    Ráðgjafinn myndi { $direction ->
       *[up] hækka
        [down] lækka
    } í { $rate }%
play-advice =
    .none = Ráðgjafinn myndi bíða og halda vöxtum í { $rate }%.
    .inflation =
        { play-advice-move } því að verðbólgan stefnir of { $direction ->
           *[up] hátt
            [down] lágt
        }.
    .output_gap =
        { play-advice-move } því að hagkerfið er í { $direction ->
           *[up] heitara
            [down] kaldara
        } lagi.
    .neutral = { play-advice-move } til að færa vextina nær því sem er eðlilegt.
play-warning =
    .inflation =
        Varúð! Þér verður sagt upp ef verðbólgan fer { $direction ->
           *[up] yfir
            [down] undir
        } { $limit }%.
    .output_gap =
        Varúð! Þér verður sagt upp ef hagkerfið { $direction ->
           *[up] hitnar
            [down] kólnar
        } mikið meira.
play-quiet =
    { $direction ->
       *[up] Rólegir þrír mánuðir. Verðbólgan eykst í { $level }%.
        [down] Rólegir þrír mánuðir. Verðbólgan hjaðnar í { $level }%.
        [same] Rólegir þrír mánuðir. Verðbólgan helst nærri { $level }%.
    }
play-shock =
    { $label }: skyndileg { $direction ->
       *[up] hækkun
        [down] lækkun
    }.
play-shock-prices =
    .up = Verslanir hækka verð meira en kostnaður skýrir.
    .down = Verðstríð brýst út milli verslana.
play-shock-prices-abroad =
    .up = Eldsneyti og matur frá útlöndum snarhækka í verði.
    .down = Vörur frá útlöndum snarlækka í verði.
play-shock-exchange-rate =
    .up = Erlendir fjárfestar keppast við að kaupa krónur.
    .down = Erlendir fjárfestar ókyrrast og byrja að selja krónur.
play-shock-demand =
    .up = Heimilin eru bjartsýn og eyða sem aldrei fyrr.
    .down = Heimilin óttast um framtíðina og draga úr útgjöldum.
play-shock-world-demand =
    .up = Heimsbúskapurinn tekur við sér og útflytjendur fá nýjar pantanir.
    .down = Heimsbúskapurinn hikstar og útflytjendur missa pantanir.
play-shock-fiscal =
    .up = Ríkisstjórnin opnar budduna og eykur útgjöld.
    .down = Ríkisstjórnin sker niður útgjöld.
play-state =
    .inflation =
        { $state ->
           *[on] nærri markmiði
            [high] of mikil
            [highest] allt of mikil
            [low] of lítil
            [lowest] allt of lítil
        }
    .output_gap =
        { $state ->
           *[on] í jafnvægi
            [high] of heitt
            [highest] að ofhitna
            [low] of kalt
            [lowest] í djúpri lægð
        }
play-now =
    .inflation = [Verðbólgan](inflation) er [{ $state }](strong)
    .output_gap = [Hagkerfið](output_gap) er [{ $state }](strong)
play-ahead = Eftir 2 ár: [{ $state }](strong)
play-chart =
    .policy_rate = Stýrivextir
    .inflation = Verðbólga
    .output_gap = Hagkerfið: heitt eða kalt
    .channels = Áhrif þín á verðbólgu
play-unit =
    .policy_rate = Prósent
    .inflation = Prósent á ári
    .output_gap = Prósent frá framleiðslugetu
play-line =
    .now = Núna
    .ahead = Eftir 2 ár
    .assumed = Ef vextir haldast í { $rate }%
    .balanced = Jafnvægi
    .unchanged = Með óbreytta vexti
play-assumption = Spáin ef vöxtum er haldið í { $rate }%
play-lag =
    .none = Vaxtabreyting er ár eða meira að virka. Hér sérðu hve mikið af áhrifum þínum er ókomið.
    .arrived =
        { $direction ->
           *[other] Án breytinga þinna væri hún [{ $level }%](strong)
            [same] Áhrif þín sjást ekki enn
        }
    .to-come =
        { $direction ->
           *[up] Ókomið: [+{ $points }](strong)
            [down] Ókomið: [−{ $points }](strong)
            [same] Lítið er ókomið
        }
play-rate = Stýrivextir
    .level = { $rate }%
    .lower = Lækka vextina um fjórðung úr prósentustigi
    .higher = Hækka vextina um fjórðung úr prósentustigi
play-fact =
    .mortgage = Íbúðalán á mánuði
    .out-of-work = Án vinnu
play-adviser = Spyrja ráðgjafann
    .says = Prófa { $rate }%
    .agrees = Ráðgjafinn er sammála
play-decide =
    { $direction ->
       *[same] Halda í { $rate }%
        [up] Hækka í { $rate }%
        [down] Lækka í { $rate }%
    }
play-vote = Réttið upp hönd: lækka, halda eða hækka?
play-scored = Þú fékkst { $score } af 100
    .other = { $name } fékk { $score } af 100
play-decisions =
    { $count ->
        [one] { $count } ákvörðun
       *[other] { $count } ákvarðanir
    }
play-dismissed = Þér var sagt upp eftir { play-decisions }
    .other = { $name } missti starfið eftir { play-decisions }
play-dismissal =
    .inflation = Verðbólgan fór úr böndunum.
    .deflation = Verðlag hríðféll og skuldir urðu sífellt þyngri.
    .overheating = Hagkerfið ofhitnaði illa.
    .slump = Hagkerfið sökk í djúpa lægð.
    .beyond-model = Næsta vaxtaákvörðun hefði farið með hagkerfið út fyrir allt sem líkanið getur lýst.
play-verdict =
    { $place ->
       *[level] Það er jafn mikið og { play-opponent } fékk.
        [ahead] Það er meira en { play-opponent } fékk!
        [behind] Það er minna en { play-opponent } fékk.
    }
    .ahead =
        { $verdict } Mestu munaði að { $cause ->
           *[inflation] verðbólgan hélst nær markmiði.
            [gap] hagkerfið var stöðugra.
            [moves] vextirnir breyttust rólegar.
            [aftermath] horfurnar voru betri þegar næsti bankastjóri tók við.
        }
    .behind =
        { $verdict } Mestu munaði að { $cause ->
           *[inflation] verðbólgan fór lengra frá markmiði.
            [gap] hagkerfið varð heitara eða kaldara.
            [moves] vextirnir sveifluðust meira.
            [aftermath] horfurnar voru verri þegar næsti bankastjóri tók við.
        }
play-outdated = Leiknum hefur verið breytt síðan hann var spilaður. Ákvarðanirnar voru spilaðar aftur í nýju útgáfunni og stigin geta því verið önnur.
play-send = Sendu úrslitin þín
    .name = Nafnið þitt, ef þú vilt
    .link = Tengill á úrslitin þín
    .copy = Afrita tengil á úrslitin mín
play-result =
    .beat = Spila sama leik
    .reveal = Sýna ákvarðanirnar
play-debrief =
    .scores = Stig
    .lessons = Það sem þú gerðir
    .why = Lestu hvers vegna
    .paths = Svona fór það
    .channels = Svona skiluðu ákvarðanir þínar sér
    .channels-about = Vextirnir þínir voru aðrir en þeir sem { play-opponent } valdi, og það barst út í verðlag eftir nokkrum leiðum. Sú stærsta var „{ $channel }“. { $meaning }
    .epilogue = Það sem gerðist í raun
    .what-if = Sjáðu hvað önnur líkön segja um vextina þína.
play-move =
    { $direction ->
       *[up] upp í { $rate }%
        [down] niður í { $rate }%
    }
play-due = Eftir á að hyggja hefðu vextirnir átt að vera komnir { play-move } á { $quarter }.
play-too-little = Of lítið
    .text =
        { play-due } Þínir fóru aldrei { $direction ->
           *[up] yfir
            [down] undir
        } { $furthest }%.
play-too-late = Of seint
    .text = { play-due } Þú náðir þangað { $months } mánuðum síðar, og þá er breytingin enn ár eða meira að virka.
play-too-soon = Fyrr en þurfti
    .text = { play-due } Þú náðir þangað { $months } mánuðum fyrr.
play-in-time = Í tæka tíð
    .text = { play-due } Þú náðir þangað á nokkurn veginn réttum tíma, og það skiptir máli því að breyting er ár eða meira að virka.
play-not-far-enough = Í tæka tíð en of stutt
    .text = Þú fórst af stað á nokkurn veginn réttum tíma en stoppaðir í { $furthest }%. Eftir á að hyggja hefðu vextirnir átt að fara alla leið í { $needed }%.
play-too-much = Of mikið
    .text = Þú fórst með vextina { play-move }. Eftir á að hyggja hefðu { $enough }% dugað.
play-wrong-way = Í ranga átt
    .text =
        Þú fórst með vextina { play-move }. Eftir á að hyggja hefðu þeir aldrei átt að fara { $direction ->
           *[up] yfir
            [down] undir
        } { $enough }%.
play-stop-and-go = Rykkir og skrykkir
    .text = Þú skiptir um stefnu í { $count } skipti, oft áður en síðasta breyting hafði náð að virka. Hver rykkur í vöxtum dregur þig niður.
play-costliest = Ákvörðunin sem skipti mestu
    .text =
        Á { $quarter } valdir þú { $rate }%. Eftir á að hyggja var { $better }% besti kosturinn sem þú áttir.{ $points ->
            [0] {""}
           *[other] {" "}Það kostaði þig um { $points } stig.
        }
play-who-paid = Hver borgaði
    .text = Þegar vextirnir þínir voru hæstir kostaði íbúðalán fjölskyldu { $payment } á mánuði. Með vöxtunum sem { play-opponent } valdi fór það í { $their_payment } á mánuði. Á { $quarter } voru { $people } án vinnu hjá þér, en annars { $their_people }.
play-notes =
    .fan = Brotalínan er spáin ef þú heldur vöxtunum sem þú ert að prófa. Helmingur útkoma ætti að lenda á dökka svæðinu og níu af tíu á því ljósa. Spáin þekkir aðeins tölurnar fram að þessu.
    .fan-on-record = { play-notes.fan } Raunverulegir atburðir komu henni oft meira á óvart en það.
    .score = Aðeins sá sem þekkir framtíðina nær 100. Stigin lækka við hvert frávik verðbólgu, hvert heitt eða kalt skeið og hvern rykk í vöxtum. Spáin fyrir { $months } mánuði eftir að þú hættir er líka talin með.
    .history = Atburðirnir eru raunverulegir en áhrif vaxtanna þinna eru mat líkans.
    .hindsight = Þetta er enginn dómur um Seðlabankann. Hann hafði fleiri markmið og aðeins fyrstu, grófu tölurnar til að styðjast við.
    .random = Þetta hagkerfi er hermun: líkanið dró skellina af handahófi.
play-class = Spilaðu með bekknum
    .invitation = Ertu að kenna? Spilaðu með bekknum og raðaðu úrslitunum.
    .about = Láttu alla fá sama leik og límdu svo tenglana á úrslitin hér. Engan aðgang þarf og ekkert fer út úr þessum vafra.
    .give = 1. Deildu einum tengli
    .episode = Leikur
    .link = Tengillinn fyrir bekkinn
    .project = Eða varpaðu honum upp og láttu salinn kjósa.
    .collect = 2. Límdu úrslitin
    .collect-about = Límdu allt að 500 tengla, með nöfnum fyrir framan eða án. Þeir geymast í þessum vafra þar til þú tæmir reitinn.
    .ranking = Röðun: { $game }
    .csv = Sækja röðunina (CSV)
    .paths = Ferlar allra
    .paths-about = Hver ljós lína er einn leikmaður. Veldu nafn í röðuninni til að draga það fram.
    .dismissed = Sagt upp eftir { play-decisions }.
    .outdated = Leiknum hefur verið breytt síðan.
play-column =
    .rank = Sæti
    .name = Nafn
    .score = Stig
    .loss = Tap
    .remarks = Athugasemdir
play-skipped = Línu { $line } er sleppt: { $cause }
    .named = Línu { $line } ({ $name }) er sleppt: { $cause }
play-link =
    .none = í henni er enginn tengill á leik
    .no-episode = tengillinn nefnir engan leik
    .no-rates = í tenglinum eru engar ákvarðanir
    .cut = það vantar aftan á tengilinn
    .unfinished = leikurinn í tenglinum var ekki spilaður til enda
    .other-game = hún er úr öðrum leik en flestir tenglarnir
    .repeated = hún endurtekur línu { $line }
    .too-many = aðeins { $limit } tenglar eru lesnir og því er henni og öllum á eftir sleppt
    .newer = tengillinn er úr nýrri útgáfu af Midlun: hann er af útgáfu `{ $given }` en þessi les útgáfu { $version }
play-refusal =
    .many = á kjörtímabilinu eru { $term } ákvarðanir en vaxtatölurnar eru { $count }
    .step = vextir breytast um fjórðunga úr prósentustigi, mest { $most } stig í einu, og geta því ekki verið { $rate } á { $quarter }
    .model = leikur þarf líkan með vaxtareglu, verðbólgu og framleiðsluspennu, en það er `{ $model }` ekki
    .no-site = vefurinn hefur engan eigin grunnferil; gefðu hann upp með --data
    .data = leikurinn þarf `{ $name }` í hverjum ársfjórðungi frá { $first } til { $last } en grunnferilinn vantar gildi á { $quarter }
    .no-forecast = ekki er hægt að gera spá úr skellum leiksins; prófaðu minni skelli
    .no-best = ekki tekst að finna bestu vextina í þessum leik
    .no-draw = skellir leiksins gefa aldrei leik sem er bæði nógu erfiður og mögulegur; prófaðu lengra tímabil, minni skelli, víðari mörk eða hærri hlutlausa vexti

## Kennsla

lessons = Kennslustundir
    .about = Stutt námskeið í þjóðhagfræði. Hverri spurningu fylgir lifandi mynd og líkan reiknar svarið. Hver nemandi fær skelli af sinni stærð.
    .all = Allar kennslustundir
    .none = Á þessum vef eru engar kennslustundir.
    .damaged = Ekki tókst að opna þennan hlekk, svo að hér eru allar kennslustundirnar. Vandinn: { $cause }
    .left-out = Eina kennslustund vantar, því að villa er í skrá hennar.
    .open = Þessi vefur getur ekki haldið svörum leyndum. Þau eru reiknuð í vafranum, svo að hver sem er getur flett þeim upp eða breytt hlekk. Notaðu einkunnirnar til æfingar en ekki í prófi.
lesson-file =
    .newer = þessi kennslustund er fyrir nýrri útgáfu af Midlun: snið hennar er útgáfa `{ $given }` en þessi Midlun les útgáfu { $version }
lesson-count =
    { $count } { $count ->
        [one] spurning
       *[other] spurningar
    }
    .begun = { lesson-count }, { $answered } svarað
lesson-question = Spurning { $place } af { $count }
    .list = Spurningar
    .skip = Sleppa í bili
    .finish = Sjá einkunn
the-question = spurningin
lesson-chart = Núll er það sem hefði gerst hvort eð er. Bentu á myndina, eða snertu hana, til að lesa fjórðung.
lesson-seed = Skellirnir þínir hafa stærðir slembifræs { $seed }.
lesson-hint = Vísbending
lesson-give = Svara
    .number = Eining: { $unit }. Vikmörk: { $within }. Hafðu mínus við lækkun. Fyrsta svarið gildir.
    .ratio = Svaraðu með tölu án einingar. Vikmörk: { $within }. Fyrsta svarið gildir.
    .quarter = Svaraðu með númeri ársfjórðungs. Fyrsta svarið gildir.
    .near-quarter = Svaraðu með númeri ársfjórðungs. Vikmörk: { $within }. Fyrsta svarið gildir.
    .choice = Veldu eitt. Fyrsta svarið gildir.
    .drawing = Teiknaðu á myndina. Línan er rétt ef henni skeikar að meðaltali um { $within } eða minna ({ $unit }). Fyrsta svarið gildir.
lesson-typed = Ekki tókst að lesa `{ $typed }` og það var ekki talið. Gefðu eina tölu, með mínus við lækkun
    .missing = ekkert svar er komið til að telja
    .units = prósent prósenti prósentum prósentustig prósentustigi prósentustigum pr st stig stigi stigum af vlf í á ársfjórðungur ársfjórðungi ársfjórðung fjórðungur fjórðungi fjórðung ársfj sinnum
lesson-mark =
    .right = Rétt
    .wrong = Ekki rétt
    .unanswered = Ósvarað
    .unmarked = Ekki yfirfarið
    .yours = Svarið þitt: { $answer }.
    .key = Svar líkansins: { $answer }.
    .miss = lína með meðalfrávikið { $amount }
lesson-outdated = Kennslustundin hefur breyst síðan þessum spurningum var svarað og einkunnin getur því verið röng.
lesson-result = { $right } af { $count } rétt
    .unmarked = Ekki yfirfarið
    .hand-in = Skilaðu
    .name = Nafnið þitt
    .link = Hlekkurinn sem á að skila
    .about = Sendu kennaranum þennan hlekk. Hann geymir nafn þitt og svör, og ekkert er sent nema þú sendir það.
    .again = Byrja aftur, með öðrum stærðum
lesson-class = Settu fyrir og farðu yfir
    .invitation = Ertu að kenna? Settu kennslustund fyrir og farðu yfir svör alls hópsins í einu.
    .about = Allir fá sama hlekkinn. Hver nemandi fær sínar stærðir og skilar eigin hlekk. Það þarf engan aðgang og ekkert fer úr þessum vafra.
    .lesson = Kennslustund
    .marks = Einkunnir: { $lesson }
    .csv = Sækja einkunnirnar (CSV)
    .seed = Slembifræ
    .right = Rétt, af { $count }
    .same-seed = Hefur sama slembifræ og lína { $line }.
    .same-name = Hefur sama nafn og lína { $line }.
    .unmarked = Ekki tókst að fara yfir eina spurningu.
lesson-link =
    .none = í henni er enginn hlekkur á kennslustund
    .no-lesson = hlekkurinn nefnir enga kennslustund
    .no-seed = í hlekknum eru svör en ekkert slembifræ
    .no-answers = í hlekknum eru engin svör
    .other-lesson = hún er úr annarri kennslustund en flestir hlekkirnir
