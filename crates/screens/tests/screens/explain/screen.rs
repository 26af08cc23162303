//! What Explain remembers, what its link holds, and what its diagram shows.

use midlun_api::DiagnosticKind;
use midlun_i18n::Words;
use midlun_screens::explain::{Action, Flow, HORIZON, Layout, Rectangle, is_explain};
use midlun_screens::shared::Freshness;

use super::page::Page;

#[test]
fn a_version_1_link_opens_whole() {
    let fragment = include_str!("../../../../engine/tests/formats/explain-link-1.txt").trim();
    let page = Page::open(fragment);
    let answered = page.explain.answered().unwrap();
    let spending = answered.values("government_spending");
    assert!((spending[5] + 0.5).abs() < 1e-9 && spending[6].abs() < 1e-9);
    assert_eq!(answered.answer.outcome.scenario.model, "qmm-backward");
    assert_eq!(page.explain.question().fragment(), fragment);
}

#[test]
fn a_bare_address_is_for_explain_and_every_link_of_the_labs_is_not() {
    let routes = ["", "#", "#/", "#/explain", "#/lab", "#/lab?v=1&model=qmm", "#?v=1&model=qmm"];
    assert_eq!(routes.map(is_explain), [true, true, true, true, false, false, false]);
}

#[test]
fn a_link_that_asks_for_more_than_explain_shows_is_handed_to_the_lab() {
    for query in [
        "shock=tax",
        "shock=monetary&size=5",
        "shock=monetary&quarters=9",
        "shock=monetary&shock=fiscal",
        "shock=monetary&start=2",
        "off=exchange-rate&shock=monetary",
    ] {
        let page = Page::open(&format!("#/explain?v=1&model=qmm&{query}"));
        let (why, in_lab) = page.explain.notice().unwrap_or_else(|| panic!("{query}"));
        assert_eq!(why.kind, DiagnosticKind::LinkNeedsLab, "{why}");
        assert_eq!(why.phrase().id(), "beyond-explain");
        assert_eq!(*in_lab, format!("#/lab?v=1&model=qmm&{query}"));
        assert_eq!(page.explain.question().size(), 1.0);
    }
}

#[test]
fn a_larger_shock_looks_larger() {
    let mut page = Page::open("");
    let mut seen = |size: f64| {
        page.act([Action::SetSize(size), Action::Release]);
        let answered = page.explain.answered().unwrap();
        (
            answered.ranges.axis("output"),
            answered.arrow_weight(&answered.question.diagram().arrows[2], 5.0),
        )
    };
    let (small, large) = (seen(0.5), seen(2.0));
    assert_eq!(small.0, large.0);
    assert!((large.1 / small.1 - 4.0).abs() < 1e-6);
}

#[test]
fn neither_slider_waits_for_the_worker() {
    let mut page = Page::open("#/explain?model=qmm&shock=fiscal");
    assert_eq!(page.explain.client().freshness(), Freshness::Exact);
    for (quarters, size) in (1..=8).zip([0.5, 2.0].into_iter().cycle()) {
        page.explain.act(Action::SetDuration(quarters));
        page.explain.act(Action::SetSize(size));
        let spending = page.explain.answered().unwrap().values("government_spending");
        assert!((spending[quarters - 1] - size).abs() < 1e-9 && spending[quarters].abs() < 1e-9);
        assert_eq!(page.explain.next_request(), None);
    }
}

#[test]
fn the_direction_survives_a_size_of_zero() {
    let mut page = Page::open("#/explain?model=qmm&shock=monetary&size=-1");
    page.act([Action::SetSize(0.0), Action::Release]);
    page.act([Action::SetSize(0.5), Action::Release]);
    assert!((page.explain.answered().unwrap().values("policy_rate")[0] + 0.5).abs() < 1e-9);
}

#[test]
fn each_route_begins_at_the_box_that_its_shock_moves() {
    let mut page = Page::open("");
    for (shock, start, size) in [
        ("fiscal", "government_spending", 1.0),
        ("exchange-rate", "currency", -1.0),
        ("productivity", "productivity", 1.0),
        ("wages", "wages", 1.0),
        ("demand", "consumption", 1.0),
        ("foreign-rate", "foreign_rate", 1.0),
        ("monetary", "policy_rate", 1.0),
    ] {
        page.act([
            Action::ShowQuarter(17),
            Action::TogglePart("direct".into()),
            Action::SelectShock(shock.into()),
        ]);
        let answered = page.explain.answered().unwrap();
        let node = &answered.question.diagram().nodes[answered.question.route().steps[0][0]];
        assert_eq!(node.name, start);
        assert!(
            answered.node_value(node, 0.0) == 0.0
                && (answered.node_value(node, 1.0) - size).abs() < 1e-9
        );
        assert!(
            size * answered.node_value(node, page.explain.shown_quarter() as f64) > 0.3,
            "{shock}"
        );
        assert_eq!(page.explain.chosen_part(), None);
    }
}

#[test]
fn four_shocks_have_a_button_and_one_from_the_menu_takes_the_last() {
    let mut page = Page::open("");
    let mut offer = |shock: &str| {
        page.act([Action::SelectShock(shock.into())]);
        let (buttons, menu) = page.explain.question().routes_on_offer();
        [buttons, menu].map(|it| Vec::from_iter(it.iter().map(|it| &*it.shock)).join(" "))
    };
    assert_eq!(
        offer("fiscal"),
        ["monetary fiscal exchange-rate productivity", "wages prices demand foreign-rate"]
    );
    assert_eq!(
        offer("demand"),
        ["monetary fiscal exchange-rate demand", "productivity wages prices foreign-rate"]
    );
}

#[test]
fn an_arrows_weight_follows_its_channels_part() {
    let page = Page::open("");
    let answered = page.explain.answered().unwrap();
    let (diagram, split) = (answered.question.diagram(), answered.answer.split("output").unwrap());
    let mut ratios = Vec::new();
    for arrow in diagram.arrows.iter().filter(|it| diagram.nodes[it.to].name == "output").take(3) {
        let part = split.part(arrow.part().unwrap()).unwrap();
        assert_eq!(diagram.nodes[arrow.from].channel.as_ref(), Some(&part.name));
        ratios.extend(
            (2..=HORIZON)
                .map(|at| answered.arrow_weight(arrow, at as f64) / part.values[at - 1].abs()),
        );
    }
    assert!(ratios[0] > 0.0 && ratios.iter().all(|ratio| (ratio / ratios[0] - 1.0).abs() < 1e-9));
}

#[test]
fn an_arrow_into_a_starting_box_that_is_split_carries_only_its_part() {
    let page = Page::open("#/explain?model=qmm&shock=prices");
    let answered = page.explain.answered().unwrap();
    let diagram = answered.question.diagram();
    let arrow = diagram.arrows.iter().find(|it| diagram.nodes[it.from].name == "import_prices");
    // Import prices have risen in the first quarter, but reach inflation only in the second.
    assert!(answered.values("PM")[0] > 0.0 && answered.arrow_weight(arrow.unwrap(), 1.0) < 1e-9);
    assert!(answered.arrow_weight(arrow.unwrap(), 2.0) > 1e-3);
}

#[test]
fn no_box_overlaps_another_or_leaves_the_picture_and_an_arrow_reaches_each() {
    let page = Page::open("");
    let diagram = page.explain.question().diagram();
    let apart = |a: &Rectangle, b: &Rectangle| a.x + a.width <= b.x || a.y + a.height <= b.y;
    for (route, flow) in
        diagram.routes.iter().flat_map(|it| [(it, Flow::Rightwards), (it, Flow::Downwards)])
    {
        let layout = Layout::new(diagram, route, flow);
        let boxes: Vec<&Rectangle> = layout.boxes.iter().flatten().collect();
        for (at, own) in boxes.iter().enumerate() {
            assert!(own.x >= 0.0 && own.x + own.width <= layout.width, "{own:?}");
            assert!(own.y >= 0.0 && own.y + own.height <= layout.height, "{own:?}");
            assert!(boxes[..at].iter().all(|it| apart(own, it) || apart(it, own)), "{own:?}");
        }
        for &node in route.steps[1..].iter().flatten() {
            let drawn = diagram.arrows.iter().zip(&layout.arrows).filter(|it| it.1.is_some());
            let mut into = drawn.filter(|(arrow, _)| arrow.to == node);
            assert!(into.any(|(arrow, _)| route.step_of(arrow.from) <= route.step_of(node)));
        }
    }
}

#[test]
fn a_link_holds_the_clock_and_the_highlighted_channel() {
    let mut sender = Page::open("");
    sender.act([Action::ShowQuarter(13), Action::TogglePart("exchange-rate".into())]);
    let fragment = sender.explain.fragment();
    assert!(fragment.ends_with("&clock=13&channel=exchange-rate"), "{fragment}");
    let receiver = Page::open(&fragment).explain;
    assert_eq!((receiver.shown_quarter(), receiver.chosen_part()), (13, Some("exchange-rate")));
    let embed = receiver.chart_export(&Words::english()).unwrap();
    assert_eq!(
        (embed.marked_quarter, embed.chosen_part.as_deref()),
        (Some(13), Some("exchange-rate"))
    );

    for (damage, cause) in [("clock=21", "from 0 to 20"), ("channel=credit", "no channel called")] {
        let page = Page::open(&format!("#/explain?model=qmm&{damage}&shock=fiscal"));
        let (why, in_lab) = page.explain.notice().unwrap();
        assert!(why.to_string().contains(cause), "{why}");
        assert_eq!(in_lab, "#/lab?model=qmm&shock=fiscal");
    }
}

#[test]
fn the_answer_to_the_last_question_is_stale_until_the_worker_answers_the_new_one() {
    for action in [
        Action::SetDirection { is_down: true },
        Action::SelectShock("fiscal".into()),
        Action::SelectModel("soe".into()),
    ] {
        let mut page = Page::open("");
        page.explain.act(action);
        assert_eq!(page.explain.client().freshness(), Freshness::Stale);
        page.act([]);
        assert_eq!(page.explain.client().freshness(), Freshness::Exact);
    }
}

#[test]
fn a_model_that_cannot_take_the_question_says_that_it_has_changed() {
    let mut page = Page::open("#/explain?model=qmm&shock=fiscal");
    page.act([Action::SelectModel("dynimo".into())]);
    assert_eq!(page.explain.question_change(), None);
    page.act([Action::SelectModel("soe".into())]);
    let said = Words::english().say(page.explain.question_change().unwrap());
    assert_eq!(
        said,
        "SOE has no answer here about `Government spending`, so the question has changed."
    );
    page.act([Action::SetSize(0.5)]);
    assert_eq!(page.explain.question_change(), None);
}
