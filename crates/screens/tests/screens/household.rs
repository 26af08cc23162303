//! A household's sums against closed forms and the models' own series, and what its reader may type.

use std::rc::Rc;

use midlun_api::SourceFile;
use midlun_i18n::{Words, plain};
use midlun_screens::shared::{
    Field, Household, HouseholdAction, HouseholdSettings, LoanKind, Measure, Outlook, Prospects,
    split_household,
};

use crate::explain::page::Page;
use crate::what_if::{self, icelandic};

const STORED: &str = include_str!("../formats/household-1.toml");

fn settings(text: &str) -> midlun_api::Result<Rc<HouseholdSettings>> {
    HouseholdSettings::read(&SourceFile {
        name: "household.toml".to_owned(),
        text: text.to_owned(),
    })
    .map(Rc::new)
}

pub(crate) fn household() -> Household {
    Household::new(settings(include_str!("../../../../data/household.toml")).unwrap())
}

fn typed(all: &[(Field, &str)]) -> Household {
    let mut household = household();
    all.iter()
        .for_each(|(field, text)| household.act(HouseholdAction::Type(*field, (*text).to_owned())));
    household
}

fn outlook(query: &str) -> Outlook {
    let page = Page::open(&format!("#/explain?model=qmm&{query}"));
    Outlook::of_response(&page.explain.answered().unwrap().answer, &Words::english())
}

/// A variable's response in QMM, as a factor on its baseline.
fn factors(shock: &str, variable: &str) -> Vec<f64> {
    let scenario =
        Page::open(&format!("#/explain?model=qmm&{shock}")).explain.question().scenario();
    let mut engine = midlun_engine::Engine::new(midlun_engine::catalogue::load("qmm").unwrap());
    let outcome =
        engine.run(&scenario, Default::default()).unwrap().outcome(&[variable.to_owned()]).unwrap();
    outcome.series[0].values.iter().map(|it| 1.0 + it / 100.0).collect()
}

fn annuity(debt: f64, rate: f64, months: i32) -> f64 {
    debt * (rate / 1200.0) / (1.0 - (1.0 + rate / 1200.0).powi(-months))
}

fn said(text: &str) -> String {
    plain(text).replace('\u{a0}', " ")
}

#[test]
fn a_rise_costs_the_variable_loan_at_once_and_spares_the_indexed_one_later() {
    let (household, outlook, words) = (household(), outlook("shock=monetary"), Words::english());
    let prospects = Prospects::new(&household, &outlook, &words);
    let figures = prospects.figures(LoanKind::Variable, Measure::Payment).map(|it| said(&it));
    assert_eq!(figures, ["31,113 kr. more", "at once (339,658 kr. instead of 308,545 kr.)"]);

    let [with, without] = prospects.amounts(LoanKind::Fixed, Measure::Payment);
    assert!(with[..12] == without[..12] && with[12] != without[12]);
    assert!((with[0] - annuity(40e6, 8.5, 480)).abs() < 1e-6);

    let [with, without] = prospects.amounts(LoanKind::Indexed, Measure::Debt);
    let spared = (0..20).map(|at| without[at].round() - with[at].round()).fold(0.0, f64::max);
    let lesson = said(&prospects.lesson(LoanKind::Indexed)).replace(',', "");
    assert!(
        lesson.contains(&format!("Lower inflation leaves it {spared} kr. smaller after 2 years")),
        "{lesson}"
    );
    assert_eq!(prospects.figures(LoanKind::Variable, Measure::Wage)[0], "Hardly changes");
}

#[test]
fn the_pass_through_scales_the_rate_and_no_rate_goes_below_zero() {
    let first_payment = |household: Household, query: &str| {
        Prospects::new(&household, &outlook(query), &Words::english())
            .amounts(LoanKind::Variable, Measure::Payment)[0][0]
    };
    let half = first_payment(typed(&[(Field::PassThrough, "50 %")]), "shock=monetary");
    assert!((half - annuity(40e6, 9.5, 480)).abs() < 1e-3);
    let free =
        first_payment(typed(&[(Field::Rate(LoanKind::Variable), "0,5")]), "shock=monetary&size=-2");
    assert!((free - 40e6 / 480.0).abs() < 1e-6);
}

#[test]
fn debts_and_wages_follow_the_models_own_price_level_currency_and_wages() {
    // QMM's own baseline has inflation of 2.5%.
    let (shock, household, words) =
        ("shock=exchange-rate&size=-2", typed(&[(Field::Inflation, "2.5")]), Words::english());
    let outlook = outlook(shock);
    let prospects = Prospects::new(&household, &outlook, &words);
    let [prices, currency, wages] = ["CPI", "exchange_rate", "wages"].map(|it| factors(shock, it));
    for at in 0..20 {
        for (kind, measure, expected) in [
            (LoanKind::Indexed, Measure::Payment, prices[at]),
            (LoanKind::Indexed, Measure::Debt, prices[at]),
            (LoanKind::Foreign, Measure::Debt, 1.0 / currency[at]),
            (LoanKind::Variable, Measure::Wage, wages[at] / prices[at]),
        ] {
            let [with, without] = prospects.amounts(kind, measure);
            assert!((with[at] / without[at] - expected).abs() < 1e-5, "{kind:?} {measure:?} {at}");
        }
    }
    let [_, payments] = prospects.amounts(LoanKind::Indexed, Measure::Payment);
    assert!((payments[19] / annuity(40e6, 4.5, 480) - 1.025_f64.powi(5)).abs() < 1e-9);
    let [_, savings] = prospects.amounts(LoanKind::Indexed, Measure::Savings);
    assert!((savings[19] - 3e6 * 1.005_f64.powi(60) / 1.025_f64.powi(5)).abs() < 1e-3);
}

#[test]
fn a_short_loan_of_any_kind_ends_at_zero() {
    let (household, outlook, words) =
        (typed(&[(Field::Years, "2 years")]), outlook("shock=prices-abroad"), Words::english());
    for kind in LoanKind::ALL {
        let [debt, _] = Prospects::new(&household, &outlook, &words).amounts(kind, Measure::Debt);
        assert!(debt[6] > 4e6 && debt[7..].iter().all(|it| it.abs() < 1e-6), "{kind:?}");
    }
}

#[test]
fn in_a_what_if_the_loan_follows_the_records_rates_and_prices() {
    let (page, household, words) =
        (what_if::Page::open("#/what-if"), household(), Words::english());
    let (outlook, record) = (page.screen.outlook(&words).unwrap(), what_if::baselines().record);
    let prospects = Prospects::new(&household, &outlook, &words);
    let rate = |quarter: &str| record.level("policy_rate", quarter.parse().unwrap()).unwrap();
    let [with, without] = prospects.amounts(LoanKind::Variable, Measure::Payment);
    assert!((without[0] - annuity(40e6, 9.0 + rate("2021Q2") - rate("2025Q4"), 480)).abs() < 1e-3);
    assert!((with[0] - annuity(40e6, 9.0 + 1.73 - rate("2025Q4"), 480)).abs() < 1e-3);

    // The record has the price index too, which the household's sums do not read.
    let mut rows = midlun_data::SHIPPED_RECORD.lines().map(|it| Vec::from_iter(it.split(',')));
    let column = rows.next().unwrap().iter().position(|it| *it == "CPI").unwrap();
    let index = Vec::from_iter(
        rows.filter(|it| it[0] >= "2021Q1").map(|it| it[column].parse::<f64>().unwrap()),
    );
    let [_, indexed] = prospects.amounts(LoanKind::Indexed, Measure::Payment);
    assert!(indexed.len() == 19 && index[19] / index[0] > 1.3);
    for (payment, level) in indexed.iter().zip(&index[1..]) {
        assert!((payment / annuity(40e6, 4.5, 480) / (level / index[0]) - 1.0).abs() < 0.012);
    }
}

#[test]
fn a_bad_figure_stays_in_its_box_with_a_plain_message_and_changes_nothing() {
    let words = Words::english();
    for (field, text, cause) in [
        (Field::Loan, "0", "The amount must be from 1 to 10,000,000,000"),
        (Field::Loan, "−40m", "The amount must be from 1"),
        (Field::Savings, "9999999999999999999999", "The amount must be from 1"),
        (Field::Wage, "<b>lots</b>", "`<b>lots</b>` cannot be read as an amount"),
        (Field::Loan, "1.500m", "decimals or for thousands?"),
        (Field::Years, "0", "whole number of years, from 1 to 50"),
        (Field::Years, "12,5", "whole number of years"),
        (Field::SavingsRate, "-1", "from 0 to 50 per cent"),
        (Field::PassThrough, "1e300", "from 0 to 200 per cent"),
        (Field::Inflation, "NaN", "not a number"),
    ] {
        let mut own = typed(&[(field, text)]);
        let refusal = own.refusal(field, &words).unwrap();
        assert!(
            refusal.contains(cause) && refusal.ends_with(&household().text(field, &words)),
            "{refusal}"
        );
        assert!(own.text(field, &words) == text && !own.is_own());
        own.act(HouseholdAction::Type(field, "7".to_owned()));
        assert!(own.refusal(field, &words).is_none() && own.is_own());
    }
    assert_eq!(typed(&[(Field::Loan, "32,5m")]).text(Field::Loan, &icelandic()), "32.500.000");
}

#[test]
fn a_version_1_link_opens_whole_and_a_damaged_one_changes_nothing() {
    let link = include_str!("../formats/household-link-1.txt").trim();
    let ((rest, figures), mut own) = (split_household(link), household());
    own.open_link(&figures.unwrap());
    assert_eq!(
        (own.kind, &*own.text(Field::Loan, &Words::english())),
        (LoanKind::Indexed, "30,500,000")
    );
    assert_eq!(own.added_to(&Page::open(&rest).explain.fragment()), link);
    for (damaged, cause) in
        [("v:2,loan:1", "newer version"), ("loan:5,years:0", "whole number"), ("lone:5", "`loan`")]
    {
        let before = own.to_text();
        own.open_link(damaged);
        assert!(
            own.notice().unwrap().to_string().contains(cause) && own.to_text() == before,
            "{damaged}"
        );
    }
}

#[test]
fn a_version_1_file_sets_the_currency_and_the_defaults_and_a_mistake_names_its_line() {
    let (own, outlook) = (Household::new(settings(STORED).unwrap()), outlook("shock=monetary"));
    let [before, after] = [4.0, 4.8].map(|rate| annuity(25e4, rate, 300).round());
    let difference = |words: Rc<Words>| {
        said(
            &Prospects::new(&own, &outlook, &words).figures(LoanKind::Variable, Measure::Payment)
                [0],
        )
    };
    assert_eq!(
        [Words::english(), icelandic()].map(difference),
        [format!("€{} more", after - before), format!("{} evrur meira", after - before)]
    );
    assert_eq!(own.kind, LoanKind::Fixed);
    for (from, to, expected) in [
        ("version = 1", "version = 2", "1:11: this file is for a newer version"),
        ("€{amount}", "€", "2:15: write a currency around its number"),
        ("\"fixed\", ", "\"fixd\", ", "4:10: there is no kind of loan called `fixd`"),
        ("\"fixed\", \"variable\"", "", "4:9: name at least one"),
        ("years = 25", "years = 0", "8:9: this must be a whole number of years"),
        ("wage = 3_000", "", "1:11: [figures] has no `wage`"),
    ] {
        let message = settings(&STORED.replacen(from, to, 1)).unwrap_err().to_string();
        assert!(message.starts_with(&format!("household.toml:{expected}")), "{message}");
    }
}
