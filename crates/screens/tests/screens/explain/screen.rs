//! What Explain remembers, what its link holds, and what its diagram shows.

use midlun_api::DiagnosticKind;
use midlun_charts::Rectangle;
use midlun_i18n::{Words, plain};
use midlun_screens::explain::{
    Action, BoxContents, Flow, HORIZON, Layout, Playback, is_explain, stages, summary,
};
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
            answered.arrow_weight(&answered.question.diagram().arrows[1], Some(5.0)),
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

/// What each of the route's boxes says, as "Name: value".
fn boxes(page: &Page) -> Vec<String> {
    let answered = page.explain.answered().unwrap();
    let nodes = answered
        .question
        .route()
        .places
        .iter()
        .map(|it| &answered.question.diagram().nodes[it.node]);
    let contents = nodes.map(|node| {
        BoxContents::new(answered, node, page.explain.shown_quarter(), &Words::english())
    });
    contents
        .map(|it| plain(&format!("{}: {}", it.label, it.value)).replace('\u{a0}', " "))
        .collect()
}

#[test]
fn the_first_box_has_what_the_reader_set_and_the_only_other_number_is_the_answers() {
    let mut page = Page::open("");
    for (shock, set, at_first) in [
        ("fiscal", "Government spending: +1% of GDP for 1 year", "+1.00% of GDP"),
        ("exchange-rate", "The króna: −1% at first, −2.97% after 15 months", "−1.00%"),
        ("productivity", "Productivity: +1% for 1 year", "+1.00%"),
        ("wages", "Wages: +1% at first, +3.31% after 5 years", "+1.00%"),
        ("prices-abroad", "Import prices: +5%, and stays so", "+5.00%"),
        ("prices", "Firms’ prices: +1% at first", "+1.00%"),
        ("demand", "Household spending: +1% at first", "+1.00%"),
        ("foreign-rate", "Rates abroad: +1 point for 1 year", "+1.00 points"),
        ("monetary", "Interest rate: +1 point for 3 months", "+1.00 points"),
    ] {
        page.act([
            Action::ShowQuarter(17),
            Action::TogglePart("direct".into()),
            Action::SelectShock(shock.into()),
        ]);
        assert_eq!((page.explain.shown_quarter(), page.explain.chosen_part()), (None, None));
        let (all, answer) =
            (boxes(&page), summary::answer(page.explain.answered().unwrap(), &Words::english()));
        let answer = plain(&answer).replace('\u{a0}', " ");
        assert_eq!(all[0], set);
        for other in all[1..].iter().filter(|it| it.contains(|c: char| c.is_ascii_digit())) {
            let (size, time) = other
                .trim_start_matches("Inflation: ")
                .trim_start_matches(['+', '−'])
                .split_once(" after ")
                .unwrap();
            assert!(answer.contains(&format!("after {time} is {size}")), "{other}: {answer}");
        }
        assert_eq!(
            all.contains(&"Inflation: changes little".to_owned()),
            answer.contains("changes little")
        );
        page.act([Action::ShowQuarter(1)]);
        assert!(boxes(&page)[0].ends_with(at_first), "{:?}", boxes(&page));
    }
}

#[test]
fn only_where_the_parts_cancel_do_the_arrows_say_which_way_they_push() {
    let pushes = |shock: &str| {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        let answered = page.explain.answered().unwrap();
        let diagram = answered.question.diagram();
        let arrows = answered.question.route().arrows.iter().map(|&at| &diagram.arrows[at]);
        let said = arrows.filter_map(|it| {
            Some(format!("{} {}", diagram.nodes[it.from].name, answered.opposing_push(it)?))
        });
        Vec::from_iter(said).join(", ")
    };
    assert_eq!(
        ["fiscal", "productivity", "monetary"].map(pushes),
        ["currency down, output up", "currency up, output_gap down", ""]
    );
}

#[test]
fn playing_waits_at_each_stage_and_ends_after_five_years() {
    let page = Page::open("");
    let stages = stages(page.explain.answered().unwrap(), &Words::english());
    let (mut clock, mut frames) = (Playback::from(1), [0; HORIZON]);
    for frame in 0..10_000 {
        if !clock.has_ended() {
            frames[clock.quarter()] += 1;
            clock = clock.advanced(20.0 * f64::from(frame), &stages);
        }
    }
    assert!(clock.has_ended() && stages.len() == 6);
    for (quarter, frames) in frames.into_iter().enumerate().skip(1) {
        assert_eq!(frames > 150, stages.iter().any(|it| it.quarter == quarter), "{quarter}");
        assert!(frames >= 24);
    }
}

#[test]
fn six_shocks_have_a_button_and_a_link_to_another_opens_more() {
    let page = Page::open("");
    let (_, buttons, further) = page.explain.routes_on_offer();
    assert_eq!(
        [buttons, further].map(|it| Vec::from_iter(it.iter().map(|it| &*it.shock)).join(" ")),
        [
            "monetary fiscal exchange-rate productivity wages prices-abroad",
            "prices demand foreign-rate"
        ]
    );
    let shows_more = |query: &str| Page::open(&format!("#/explain?{query}")).explain.shows_more();
    let links = ["model=qmm&shock=fiscal", "model=qmm&shock=demand", "model=soe&shock=monetary"];
    assert_eq!(links.map(shows_more), [false, true, true]);
}

#[test]
fn a_shock_goes_to_a_model_with_no_caveat_on_it_unless_the_reader_or_a_link_has_chosen_one() {
    let models = |mut page: Page| {
        ["wages", "prices-abroad", "prices"].map(|shock| {
            page.act([Action::SelectShock(shock.into())]);
            (page.explain.question().model_info().id.clone(), page.explain.model_note().is_some())
        })
    };
    let [qmm, dynimo] = [("qmm".to_owned(), false), ("dynimo".to_owned(), true)];
    assert_eq!(models(Page::open("")), [dynimo, qmm.clone(), qmm.clone()]);
    let mut chosen = Page::open("");
    chosen.act([Action::SelectModel("qmm".into())]);
    for page in [chosen, Page::open("#/explain?v=1&model=qmm&shock=wages")] {
        assert_eq!(models(page), [qmm.clone(), qmm.clone(), qmm.clone()]);
    }
}

/// The answer says that shops pass on the cost of imports, though the route has no split to show it.
#[test]
fn prices_from_abroad_reach_inflation_through_the_cost_of_imports() {
    let page = Page::open("#/explain?model=qmm&shock=prices-abroad");
    let answered = page.explain.answered().unwrap();
    let mut scenario = answered.question.scenario();
    scenario.set.insert("cpi_imports".to_owned(), 0.0);
    let mut engine = midlun_engine::Engine::new(midlun_engine::catalogue::load("qmm").unwrap());
    let cut = engine
        .run(&scenario, Default::default())
        .unwrap()
        .outcome(&["inflation".to_owned()])
        .unwrap();
    let whole = answered.values("inflation")[answered.key_quarter() - 1];
    assert!(answered.answer.splits.is_empty() && cut.series[0].largest().1.abs() < 0.1 * whole);
}

#[test]
fn an_arrows_weight_follows_its_channels_part() {
    let page = Page::open("");
    let answered = page.explain.answered().unwrap();
    let (diagram, split) = (answered.question.diagram(), answered.answer.split("output").unwrap());
    let mut ratios = Vec::new();
    for arrow in diagram.arrows.iter().filter(|it| diagram.nodes[it.to].name == "output").take(2) {
        let part = split.part(arrow.part().unwrap()).unwrap();
        assert_eq!(diagram.nodes[arrow.from].channel.as_ref(), Some(&part.name));
        ratios.extend(
            (2..=HORIZON).map(|at| {
                answered.arrow_weight(arrow, Some(at as f64)) / part.values[at - 1].abs()
            }),
        );
    }
    assert!(ratios[0] > 0.0 && ratios.iter().all(|ratio| (ratio / ratios[0] - 1.0).abs() < 1e-9));
}

#[test]
fn no_box_overlaps_another_or_leaves_the_picture_and_an_arrow_reaches_each_and_crosses_none() {
    let page = Page::open("");
    let apart = |a: &Rectangle, b: &Rectangle| a.x + a.width <= b.x || a.y + a.height <= b.y;
    let diagrams = Vec::from_iter(page.explain.models().filter_map(|it| it.diagram.as_ref()));
    assert_eq!(diagrams.len(), 5);
    for diagram in diagrams {
        for (route, flow) in
            diagram.routes.iter().flat_map(|it| [(it, Flow::Rightwards), (it, Flow::Downwards)])
        {
            let layout = Layout::new(diagram, route, flow);
            for (at, (node, own)) in layout.boxes.iter().enumerate() {
                assert!(own.x >= 0.0 && own.x + own.width <= layout.width, "{own:?}");
                assert!(own.y >= 0.0 && own.y + own.height <= layout.height, "{own:?}");
                assert!(
                    layout.boxes[..at].iter().all(|(_, it)| apart(own, it) || apart(it, own)),
                    "{own:?}"
                );
                assert!(at == 0 || route.arrows.iter().any(|&it| diagram.arrows[it].to == *node));
                let is_inside = |[x, y]: [f64; 2]| {
                    x > own.x && x < own.x + own.width && y > own.y && y < own.y + own.height
                };
                let halfway =
                    |ends: &[[f64; 2]]| [0, 1].map(|at| (ends[0][at] + ends[1][at]) / 2.0);
                let mut points =
                    layout.arrows.iter().flat_map(|(_, it)| it.shaft.windows(2)).map(halfway);
                assert!(!points.any(is_inside), "{}: {own:?}", route.shock);
            }
        }
    }
}

#[test]
fn a_version_1_card_that_places_its_own_boxes_keeps_them_there_with_every_arrow() {
    let card = include_str!("../../formats/card-with-places-1.toml");
    let file =
        midlun_api::SourceFile { name: "placed/card.toml".to_owned(), text: card.to_owned() };
    let model =
        midlun_engine::Catalogue::built_in().clone().with(vec![file]).load("placed").unwrap();
    let (diagram, written) =
        (model.model_info().diagram.clone().unwrap(), toml::from_str::<toml::Table>(card).unwrap());
    for route in &diagram.routes {
        for place in &route.places {
            let own = &written["diagram"]["boxes"][place.node];
            assert_eq!(
                (place.stage, place.lanes),
                (
                    own["stage"].clone().try_into().unwrap(),
                    own["lanes"].clone().try_into().unwrap()
                )
            );
        }
        assert!(
            Layout::new(&diagram, route, Flow::Downwards)
                .arrows
                .iter()
                .any(|(_, it)| it.label.is_some())
        );
    }
    assert_eq!(
        Vec::from_iter(diagram.routes.iter().map(|it| (it.places.len(), it.arrows.len()))),
        [(9, 13), (10, 14)]
    );
}

#[test]
fn a_link_holds_the_clock_and_the_highlighted_channel() {
    let mut sender = Page::open("");
    sender.act([Action::ShowQuarter(13), Action::TogglePart("exchange-rate".into())]);
    let fragment = sender.explain.fragment();
    assert!(fragment.ends_with("&clock=13&channel=exchange-rate"), "{fragment}");
    let receiver = Page::open(&fragment).explain;
    assert_eq!(
        (receiver.shown_quarter(), receiver.chosen_part()),
        (Some(13), Some("exchange-rate"))
    );
    let embed = receiver.chart_export(&Words::english()).unwrap();
    assert_eq!(
        (embed.marked_quarter, embed.chosen_part.as_deref()),
        (Some(13), Some("exchange-rate"))
    );

    let before = Page::open("#/explain?v=1&model=qmm&shock=monetary&clock=0&channel=asset-price");
    assert_eq!(
        (&*boxes(&before)[0], before.explain.chosen_part()),
        ("Interest rate: 0.00 points", Some("asset-price"))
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
