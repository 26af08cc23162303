//! A model of four equations with its card, which tests edit as they need.

use midlun_api::{Diagnostic, Permalink, SourceFile, Split};
use midlun_engine::{Engine, ModelDefinition, Run, Settings};

pub(crate) const MODEL: &str = include_str!("model.mod");
pub(crate) const CARD: &str = include_str!("card.toml");

pub(crate) fn engine(model: &str, card: &str) -> Result<Engine, Diagnostic> {
    let source =
        |name: &str, text: &str| SourceFile { name: name.to_owned(), text: text.to_owned() };
    ModelDefinition::new("small", source("card.toml", card), |name| Ok(source(name, model)))
        .map(Engine::new)
}

pub(crate) fn run(engine: &mut Engine, query: &str) -> Result<Run, Diagnostic> {
    let link = Permalink::parse(&format!("#/lab?model=small&horizon=12&{query}"))?.unwrap();
    engine.run(&link.scenario, Settings::default())
}

pub(crate) fn split(
    model: &str,
    card: &str,
    query: &str,
    variable: &str,
) -> Result<Split, Diagnostic> {
    let mut engine = engine(model, card)?;
    let run = run(&mut engine, query)?;
    engine.split(&run, &[variable.to_owned()])?.remove(0)
}
