//! A bank that departs from its rule: paths, attention, the best policy and a floor.

mod best;
mod failures;
mod floor;
mod paths;
mod textbook;

use midlun_api::{Permalink, Scenario};
use midlun_engine::{Accuracy, Engine, Run, Settings, catalogue};

const LINEAR: Settings = Settings { accuracy: Accuracy::Linear, solve_horizon: None };

/// A card for a file that has the variables `y`, `pi` and `r`, and the residual `eps_r` in its rule.
/// Its points are the file's own units.
const CARD: &str = r#"file = "model.mod"
logs = true
variables = [
  { name = "output_gap", label = "Gap", formula = "y/100", unit = "points" },
  { name = "inflation", label = "Inflation", formula = "pi/100", unit = "points" },
  { name = "policy_rate", label = "Rate", formula = "r/100", unit = "points" },
]
shocks = [
  { name = "monetary", label = "Rate", about = "", target = "policy_rate", levers = ["eps_r"], delivery = "held-rate", size = 1, quarters = 1, slider = 2 },
]
"#;

/// A built-in model, to be asked one scenario after another.
struct Model {
    id: String,
    engine: Engine,
}

impl Model {
    fn new(id: &str) -> Self {
        Self { id: id.to_owned(), engine: Engine::new(catalogue::load(id).unwrap()) }
    }

    /// Every model in which the bank can choose its policy.
    fn structural() -> Vec<Self> {
        let engines = catalogue::load_all().unwrap().into_iter().map(Engine::new);
        let models = engines.map(|engine| Self { id: engine.model_info().id.clone(), engine });
        let models = Vec::from_iter(models.filter(|it| it.engine.model_info().var.is_none()));
        assert_eq!(models.len(), 9);
        models
    }

    fn scenario(&self, query: &str) -> Scenario {
        Permalink::parse(&format!("#/lab?model={}&{query}", self.id)).unwrap().unwrap().scenario
    }

    #[track_caller]
    fn run(&mut self, query: &str, settings: Settings) -> Run {
        match self.engine.run(&self.scenario(query), settings) {
            Ok(run) => run,
            Err(error) => panic!("{}, {query}: {error}", self.id),
        }
    }

    #[track_caller]
    fn exact(&mut self, query: &str) -> Run {
        self.run(query, Settings::default())
    }

    #[track_caller]
    fn linear(&mut self, query: &str) -> Run {
        self.run(query, LINEAR)
    }
}

fn loss(run: &Run) -> f64 {
    run.outcome(&[]).unwrap().loss.unwrap().total()
}

/// The keys of a link that hold the policy rate at these `rates`.
fn rate_path(rates: &[f64]) -> String {
    let rates = Vec::from_iter(rates.iter().map(f64::to_string));
    format!("shock=monetary&path={}", rates.join(","))
}

fn peak(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |peak, value| value.abs().max(peak))
}
