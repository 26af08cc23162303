//! The Policy panel, the rule's line, the loss and the frontier.

use midlun_api::{Regime, View, Warning};
use midlun_i18n::Words;
use midlun_screens::lab::{Action, Edit, PolicyChoice, PolicyEdit};
use midlun_screens::shared::{Freshness, LossTable, loss_verdict, multiplier_note};

use super::page::Page;

const FALL: &str = "#/lab?v=1&model=qmm&horizon=20&shock=exchange-rate";

fn edit(page: &mut Page, edit: PolicyEdit) {
    page.act(Action::Edit(Edit::Policy(edit)));
}

fn choose(page: &mut Page, choice: PolicyChoice) {
    let rates = page.lab.results().shown_rates();
    edit(page, PolicyEdit::Choose(choice, rates));
    assert_eq!(PolicyChoice::of(page.lab.selection().model(), &page.lab.link().scenario), choice);
}

fn charted(page: &Page, variable: &str) -> Vec<f64> {
    page.lab.results().shown().unwrap().series(variable).unwrap().values.clone()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-8),
        "{found:?} {expected:?}"
    );
}

#[test]
fn each_choice_keeps_the_rules_outcome_beside_it_and_the_rule_restores_the_link() {
    let mut page = Page::open(FALL);
    let (link, ruled) = (page.lab.link().clone(), page.lab.results().shown().unwrap().clone());
    assert_eq!(ruled.rule, None);
    for (choice, verdict) in [
        (PolicyChoice::Hold, "loss-verdict.times"),
        (PolicyChoice::Best, "loss-verdict.less"),
        (PolicyChoice::Draw, "loss-verdict.less"),
    ] {
        choose(&mut page, choice);
        let shown = page.lab.results().shown().unwrap();
        assert_eq!(shown.rule.as_ref().unwrap().series, ruled.outcome.series, "{choice:?}");
        assert_eq!(loss_verdict(shown).unwrap().id(), verdict, "{choice:?}");
        assert_eq!(shown.outcome.warnings, [], "{choice:?}");
        assert!(!shown.splits.is_empty());
        assert_eq!(Page::open(&page.lab.link().fragment()).lab.results().shown(), Some(shown));
    }
    choose(&mut page, PolicyChoice::Rule);
    assert_eq!(page.lab.link().scenario, link.scenario);
}

#[test]
fn a_stroke_fills_the_quarters_that_it_crosses_and_stops_at_the_floor() {
    let mut page = Page::open(&format!("{FALL}&floor=-0.3"));
    choose(&mut page, PolicyChoice::Hold);
    page.act(Action::Edit(Edit::DrawPath(1, [(4, -0.52), (0, 0.5)])));
    assert_close(
        &charted(&page, "policy_rate")[..8],
        &[0.5, 0.25, 0.0, -0.25, -0.3, 0.0, 0.0, 0.0],
    );
}

#[test]
fn a_dragged_point_needs_no_worker_after_two_drafts() {
    let mut page = Page::open(FALL);
    choose(&mut page, PolicyChoice::Hold);
    let drag = |size: f64| Action::Slide(Edit::DrawPath(1, [(2, size); 2]));
    page.act(drag(0.1));
    page.act(drag(0.2));
    page.lab.act(drag(0.75));
    assert_eq!(page.lab.next_request(), None);

    let mut solved = Page::open(FALL);
    choose(&mut solved, PolicyChoice::Hold);
    solved.act(drag(0.75));
    assert_close(&charted(&page, "inflation"), &charted(&solved, "inflation"));
    let rule = |page: &Page| {
        let rule = page.lab.results().shown().unwrap().rule.as_ref().unwrap();
        rule.series[0].values.clone()
    };
    assert_close(&rule(&page), &rule(&solved));
}

#[test]
fn a_draft_under_a_floor_is_never_scaled() {
    let mut page =
        Page::open("#/lab?v=1&model=dynimo&shock=exchange-rate&size=0.1&floor=-0.1&attention=0");
    for size in [0.2, 0.3, 2.0] {
        let shock = page.lab.link().scenario.shocks[0].clone();
        page.act(Action::Slide(Edit::Shock(0, midlun_api::Shock { size: Some(size), ..shock })));
    }
    assert_close(&[charted(&page, "policy_rate").into_iter().fold(0.0, f64::min)], &[-0.1]);
}

#[test]
fn attention_cures_a_held_rate_in_one_click() {
    for (quarters, has_answer) in [(7, true), (10, false)] {
        let mut page =
            Page::open(&format!("#/lab?v=1&model=qmm&shock=monetary&quarters={quarters}"));
        let warns = matches!(page.lab.results().warnings(), [Warning::HeldRate { .. }]);
        assert_eq!((warns, page.lab.problem().is_none()), (has_answer, has_answer));
        let attention = page.lab.results().attention_cure().unwrap();
        edit(&mut page, PolicyEdit::Attention(attention));
        let results = page.lab.results();
        assert_eq!((results.freshness(), results.attention_cure()), (Freshness::Exact, None));
        assert_eq!((attention, results.warnings()), (0.5, &[][..]));
    }
}

#[test]
fn a_change_of_model_carries_the_policy_or_says_why_not() {
    let mut page = Page::open(&format!("{FALL}&policy=discretion&weight.output_gap=2"));
    page.act(Action::Edit(Edit::Model("soe".to_owned())));
    assert!(page.lab.link().fragment().ends_with("policy=discretion&weight.output=2"));
    assert_eq!((page.lab.notice(), page.lab.results().freshness()), (None, Freshness::Exact));

    page.act(Action::Edit(Edit::Model("bsvar".to_owned())));
    assert_eq!(page.lab.link().scenario.policy.regime, Regime::Rule);
    assert_eq!(page.lab.notice().unwrap().phrase().id(), "no-policy-rule.var");
    assert_eq!(page.lab.results().freshness(), Freshness::Exact);
}

#[test]
fn the_last_weight_cannot_be_taken_away() {
    let mut page =
        Page::open(&format!("{FALL}&policy=commitment&weight.inflation=0&weight.output_gap=0"));
    let link = page.lab.link().clone();
    edit(&mut page, PolicyEdit::Weight("rate-change".to_owned(), 0.0));
    assert!(page.lab.notice().unwrap().to_string().contains("every weight in the loss is zero"));
    assert_eq!(page.lab.link(), &link);
}

#[test]
fn compare_gives_every_model_the_policy() {
    for (policy, rivals) in [
        ("policy=commitment&weight.output_gap=2", 3),
        ("policy=discretion", 3),
        ("floor=-0.01&attention=0.5", 3),
        ("shock=monetary&path=0,0,0.1&attention=0.5", 4),
    ] {
        let page = Page::open(&format!("{FALL}&{policy}&view=compare"));
        let shown = page.lab.results().shown().unwrap();
        assert_eq!((shown.rivals.len(), shown.refusals.len()), (rivals, 4 - rivals), "{policy}");
        for rival in &shown.rivals {
            let alone =
                Page::open(&format!("{}&{policy}", FALL.replace("qmm", &rival.scenario.model)));
            let rates = rival.series.iter().find(|it| it.name == "policy_rate").unwrap();
            assert_close(&rates.values, &charted(&alone, "policy_rate"));
        }
    }
}

#[test]
fn the_frontier_has_a_table_and_downloads_that_name_each_regime() {
    let mut page = Page::open(FALL);
    page.act(Action::Edit(Edit::View(View::Frontier)));
    let (results, words) = (page.lab.results(), Words::english());
    let table =
        LossTable::of(results.shown().unwrap(), page.lab.selection().model(), &words).unwrap();
    assert_eq!(table.headings, ["The rule", "Commitment", "Discretion"]);
    let totals = &table.rows[3].1;
    assert!(totals[1] < totals[2] && totals[2] < totals[0], "{totals:?}");
    assert_close(&[table.rows[..3].iter().map(|row| row.1[0]).sum()], &totals[..1]);
    assert!(results.chart_export().is_some());
}

#[test]
fn a_budgets_multiplier_is_set_beside_the_rules() {
    let mut page = Page::open("#/lab?v=1&model=qmm&shock=fiscal");
    let note =
        |page: &Page| multiplier_note(page.lab.results().assessed().unwrap(), &Words::english());
    assert_eq!(note(&page).unwrap().id(), "multiplier");
    choose(&mut page, PolicyChoice::Hold);
    assert_eq!(note(&page).unwrap().id(), "multiplier.rule");
    assert_eq!(note(&Page::open(FALL)), None);
}

#[test]
fn a_best_policy_shows_its_draft_first_and_then_the_exact_answer() {
    let mut page = Page::open(FALL);
    page.lab.act(Action::Edit(Edit::Policy(PolicyEdit::Regime(Regime::Commitment))));
    for freshness in [Freshness::Pending, Freshness::Exact] {
        let request = page.lab.next_request().unwrap();
        page.lab.receive(page.service.answer(&request, &|_| {}));
        assert_eq!(page.lab.results().freshness(), freshness);
        assert_eq!(page.lab.results().scenario().policy.regime, Regime::Commitment);
    }
}

#[test]
fn nothing_is_offered_or_claimed_that_would_mislead() {
    let page = Page::open(&format!("{FALL}&pinned&model=qmm&shock=monetary&quarters=10"));
    assert!(page.lab.problem().is_some());
    assert_eq!(page.lab.results().attention_cure(), None);

    let page = Page::open("#/lab?v=1&model=soe&shock=exchange-rate&floor=-0.02&attention=0.5");
    assert_eq!(loss_verdict(page.lab.results().shown().unwrap()), None);
    let notes = page.lab.results().chart_export().unwrap().notes.join(" ");
    assert!(notes.contains("never rises again") && notes.contains("with no floor"), "{notes}");
}
