//! Sliders, groups and tables in a card: what is refused, and what a card may go without.

use midlun_api::{Diagnostic, SourceFile};
use midlun_engine::ModelDefinition;

const MODEL: &str = include_str!("../../../../models/soe/soe.mod");
const CARD: &str = include_str!("../../../../models/soe/card.toml");

fn load(model: &str, card: &str) -> Result<ModelDefinition, Diagnostic> {
    let source =
        |name: &str, text: &str| SourceFile { name: name.to_owned(), text: text.to_owned() };
    ModelDefinition::new("own", source("card.toml", card), |name| Ok(source(name, model)))
}

#[test]
fn each_mistake_is_placed_and_explained() {
    for (from, to, words) in [
        ("name = \"a_q\"", "name = \"a_qq\"", "did you mean `a_q`?"),
        ("name = \"a_q\"", "name = \"a_y\"", "has a slider already"),
        ("equation = \"4.22\"", "equation = \"4.19\"", "`theta_f` does not enter this equation"),
        ("range = [0, 3]", "range = [2, 3]", "hold the model's value of 1.539"),
        ("step = 0.02", "step = nan", "a step above 0"),
        ("range = [0, inf]", "range = [5, inf]", "hold the model's own value"),
        ("\"beta\", ", "\"betta\", ", "did you mean `beta`?"),
        ("up = \"a_y\"", "up = \"beta\"", "no parameter with a slider called `beta`"),
        ("up = \"a_y\"", "up = \"a_pi\"", "two different parameters"),
        ("shocks = [\"e_h\"]", "shocks = [\"e_c\"]", "in a group already"),
        ("name = \"technology\"", "name = \"demand\"", "`demand` is taken"),
        ("statistics = [\"output\"", "statistics = [\"yyy\"", "no variable called `yyy`"),
        ("[2.12]", "[2.12, 1]", "needs 1 finite figures"),
    ] {
        assert!(CARD.contains(from), "{from}");
        let error = load(MODEL, &CARD.replacen(from, to, 1)).err().expect(to).to_string();
        assert!(error.contains(words) && error.contains("\n  | "), "{error}");
    }
}

#[test]
fn a_card_goes_without_what_it_inherits_and_does_not_fit() {
    let model = MODEL.replace("a_pi", "response").replace("e_h", "e_home");
    let model_info =
        load(&model, "extends = 'soe'\nfile = 'own.mod'").unwrap().model_info().clone();
    assert!(
        model_info.determinacy_map.is_none()
            && model_info.slider("a_pi").is_none()
            && model_info.slider("a_y").is_some()
    );
    assert_eq!((model_info.groups.len(), &*model_info.groups[9].name), (10, "e_home"));
    assert!(model_info.shock("prices").is_err() && model_info.shock("wages").is_ok());
}
