//! A file's own optimal policy: `ramsey_model`, `discretionary_policy` and `osr`.

mod dynare;
mod failures;
mod planner;
mod simple_rule;

use midlun_api::{Diagnostic, Permalink, Scenario, SourceFile};
use midlun_engine::{Engine, ModelDefinition, Run, Settings};

const BETA: f64 = 0.99;
const KAPPA: f64 = 0.17;
const WEIGHT: f64 = 0.25;
const RHO: f64 = 0.8;

/// The three-equation model with a cost shock and a price level, but without its rule.
const ECONOMY: &str = "var x pi i p u; varexo e d; parameters beta kappa weight rho;
beta = 0.99; kappa = 0.17; weight = 0.25; rho = 0.8;
model(linear);
x = x(+1) - (i - pi(+1)) + d;
pi = beta*pi(+1) + kappa*x + u;
p = p(-1) + pi;
u = rho*u(-1) + e;
end;
shocks; var e; stderr 1; end;
";

fn commitment() -> String {
    format!(
        "{ECONOMY}planner_objective pi^2 + weight*x^2;
ramsey_model(planner_discount=beta, instruments=(i));
stoch_simul(order=1);"
    )
}

fn discretion() -> String {
    format!(
        "{ECONOMY}planner_objective pi^2 + weight*x^2;
discretionary_policy(planner_discount=beta, instruments=(i));"
    )
}

/// The rule sets the output gap, so that the best coefficient has a closed form.
fn simple_rule() -> String {
    format!(
        "{ECONOMY}parameters phi; phi = 0.1;
model(linear); x = -phi*pi; end;
osr_params phi;
optim_weights; pi 1; x weight; end;
osr;"
    )
}

fn load(text: &str) -> Result<Engine, Diagnostic> {
    let source = SourceFile { name: "own.mod".to_owned(), text: text.to_owned() };
    ModelDefinition::bare("own", source).map(Engine::new)
}

/// A scenario such as `shock=e`.
fn scenario(query: &str) -> Scenario {
    Permalink::parse(&format!("#/lab?model=own&{query}")).unwrap().unwrap().scenario
}

fn run(text: &str, query: &str) -> Result<Run, Diagnostic> {
    load(text)?.run(&scenario(query), Settings::default())
}
