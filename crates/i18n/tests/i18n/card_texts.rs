//! Translations of the models' texts.

use midlun_i18n::{CardTexts, Words, link_card_texts};

const BY_ID: &str = "text-small-variable-y = Framleiðsla\n";

fn linked(file: &str, label: &str) -> String {
    let texts = CardTexts::from([("text-small-variable-y".to_owned(), label.to_owned())]);
    link_card_texts(file, file, &texts)
}

#[test]
fn a_translation_follows_its_id_when_the_english_changes() {
    let first = linked(BY_ID, "Output");
    assert_eq!(Words::new("is", &first).card("Output"), "Framleiðsla");
    assert_eq!(linked(&first, "Output"), first);

    let words = Words::new("is", &linked(&first, "Real GDP"));
    assert_eq!([words.card("Real GDP"), words.card("Output")], ["Framleiðsla", "Output"]);
}

#[test]
fn any_text_can_be_translated() {
    for label in ["A {set} of \"things\"", " two\nlines ", "[1] *.", "y = x"] {
        let words = Words::new("is", &linked(BY_ID, label));
        assert_eq!((words.card(label).as_str(), words.mistakes()), ("Framleiðsla", &[][..]));
    }
}

#[test]
fn a_message_that_names_its_own_text_takes_precedence() {
    for id in ["text-a", "text-z"] {
        let file =
            format!("{}{id} = Landsframleiðsla\n    .for = Output\n", linked(BY_ID, "Output"));
        assert_eq!(Words::new("is", &linked(&file, "Output")).card("Output"), "Landsframleiðsla");
    }
}
