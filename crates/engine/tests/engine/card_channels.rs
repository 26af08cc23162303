//! The channels and the diagram in a card: what is refused, and what a card may leave out.

use crate::small::{CARD, MODEL, engine, run, split};

#[test]
fn each_mistake_in_a_card_is_placed_and_explained() {
    let mistakes = [
        ("\"y <- r\"", "\"yy <- r\""),
        ("\"y <- r\"", "\"y <- rr\""),
        ("\"y <- r\"", "\"y <- p\""),
        ("\"y <- r\"", "\"y <- r(+1)\""),
        ("\"y <- r\"", "\"y <- g\""),
        ("\"y <- r\"", "\"y = r\""),
        ("\"y <- r\"", "\"y <- r, q\""),
        ("exchange-rate = [", "exchange-rat = ["),
        ("name = \"interest-rate\"", "name = \"Total\""),
        ("name = \"interest-rate\"", "name = \"<b>\""),
        ("gauge = \"r\"", "gauge = \"rr\""),
        ("gauge = \"r\"", "colour = 7"),
        ("gauge = \"r\"", "switch = [\"z <- r\"]"),
        ("gauge = \"r\"", ""),
        ("[\"output\", \"inflation\"]", "[\"outptu\"]"),
        ("[\"output\", \"inflation\"]", "[\"output\"]"),
        ("gauge = \"r\"", "colour = 2"),
        ("interest-rate = [\"y <- r\"]", ""),
        ("stage = 2", "stage = 0"),
        ("stage = 2", "stage = 1"),
        ("lanes = [0, 1]", "lanes = [0,2, 3,8]"),
        ("name = \"rate\"", "name = \"output\""),
        ("[\"output\"]]", "[\"output\", \"rate\"]]"),
        ("routes = [", "routes = [{ shock = \"monetary\", longest = 1, steps = [[\"rate\"]] }, "),
        ("to = \"output\"", "to = \"outptu\""),
        ("of = \"output\"", "of = \"q\""),
        ("longest = 4", "longest = 0"),
        ("[[\"rate\"], [\"output\"]]", "[]"),
    ];
    let messages = mistakes.map(|(from, to)| {
        engine(MODEL, &CARD.replace(from, to)).err().unwrap_or_else(|| panic!("{to}")).to_string()
    });
    insta::assert_snapshot!(messages.join("\n\n"));
}

#[test]
fn a_request_that_the_card_does_not_serve_gets_the_reason() {
    let fixed = CARD.replace("gauge = \"r\"", "gauge = \"r\"\nswitch = []");
    let plain = CARD.split("[[channels]]").next().unwrap();
    for (card, query, variable, words) in [
        (CARD, "off=exchange", "output", "did you mean `exchange-rate`?"),
        (
            CARD,
            "off=currency",
            "output",
            "did you mean `exchange-rate`? The channels are `interest-rate`,",
        ),
        (
            &CARD.replace("y <- r", "y <- r\", \"r <- r"),
            "",
            "output",
            "with the card’s links cut, the model cannot be solved",
        ),
        (CARD, "", "q", "`q` cannot be split by channel"),
        (&fixed, "off=interest-rate", "output", "`interest-rate` cannot be switched off"),
        (plain, "", "output", "small has no channels"),
    ] {
        let error = split(MODEL, card, &format!("shock=fiscal&{query}"), variable).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_switch_can_have_links_of_its_own() {
    let card = CARD.replace("gauge = \"r\"", "gauge = \"r\"\nswitch = [\"y <- r\", \"q <- r\"]");
    let run = run(&mut engine(MODEL, &card).unwrap(), "shock=monetary&off=interest-rate").unwrap();
    assert!(run.series("output").unwrap().largest().1.abs() < 1e-12);
}

#[test]
fn each_variable_is_served_by_the_split_that_lists_it() {
    let second = "[[splits]]\nlinks = { exchange-rate = [\"q <- r\"] }\n[diagram]";
    let card = CARD.replace("[diagram]", second);
    let parts = |variable| {
        let parts = split(MODEL, &card, "shock=monetary", variable).unwrap().parts;
        parts.into_iter().map(|it| (it.name, (it.values[0] * 10.0).round())).collect::<Vec<_>>()
    };
    assert_eq!(parts("q")[1..], [("exchange-rate".to_owned(), 20.0)]);
    assert_eq!(parts("y")[1], ("interest-rate".to_owned(), -5.0));
}

#[test]
fn a_card_still_runs_when_the_channels_that_it_inherits_do_not_fit() {
    let card = "extends = \"qmm\"\ndefine = { backward = 1 }";
    assert!(run(&mut engine("", card).unwrap(), "shock=fiscal").is_ok());
    let error = split("", card, "shock=fiscal", "output").unwrap_err().to_string();
    assert!(error.contains("do not fit it") && error.contains("INF4(+8)"), "{error}");
}
