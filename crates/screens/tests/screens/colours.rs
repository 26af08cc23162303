//! The models' colours, in the page's two themes and in a download.

use std::collections::BTreeSet;

use midlun_charts::{MODEL_COLOURS, Theme};
use midlun_screens::shared::model_colour;
use midlun_service::SolverService;
use regex::Regex;

type Matrix = [[f64; 3]; 3];

/// Usual vision, and then Machado, Oliveira and Fernandes's (2009) protanopia, deuteranopia and
/// tritanopia. Each acts on linear red, green and blue.
const VISIONS: [Matrix; 4] = [
    [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
    [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
];
/// From linear red, green and blue to CIE XYZ, each over its value for white.
const TO_XYZ: Matrix = [[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]];

/// The light theme, and then the dark one.
fn themes() -> [Theme; 2] {
    let sheet = include_str!("../../../../static/theme.css");
    let (light, dark) = sheet.split_once("prefers-color-scheme").unwrap();
    [light, dark].map(|block| {
        Theme::from_properties(|name| {
            let found = Regex::new(&format!("--{name}: (#\\w+);")).unwrap().captures(block);
            found.map(|it| it[1].to_owned()).unwrap_or_default()
        })
    })
}

/// A model's colour in CIELAB, as it looks with `vision`.
fn seen(theme: &Theme, model: usize, vision: &Matrix) -> [f64; 3] {
    let times = |matrix: &Matrix, vector: [f64; 3]| {
        matrix.map(|row| (0..3).map(|at| row[at] * vector[at]).sum::<f64>().clamp(0.0, 1.0))
    };
    let colour = theme.models[model];
    let linear = [colour.0, colour.1, colour.2]
        .map(|it| ((f64::from(it) / 255.0 + 0.055) / 1.055).powf(2.4));
    let [x, y, z] = times(&TO_XYZ, times(vision, linear)).map(f64::cbrt);
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

#[test]
fn each_model_has_its_own_colour_which_the_colour_blind_can_tell_from_the_others() {
    let models = SolverService::built_in().unwrap().model_infos();
    assert_eq!(models.iter().map(model_colour).collect::<BTreeSet<_>>().len(), models.len());
    let main = Vec::from_iter(models.iter().filter(|it| !it.is_variant).map(model_colour));
    assert_eq!(themes()[0].models, Theme::print().models);
    for theme in themes() {
        for (one, other) in (0..MODEL_COLOURS).flat_map(|one| (0..one).map(move |it| (one, it))) {
            // The five models that Compare opens with must be further apart than the rest.
            let least = if main.contains(&one) && main.contains(&other) { 18.0 } else { 10.0 };
            for vision in &VISIONS {
                let [a, b] = [one, other].map(|model| seen(&theme, model, vision));
                let distance = (0..3).map(|at| (a[at] - b[at]).powi(2)).sum::<f64>().sqrt();
                assert!(distance > least, "{one} and {other} are {distance} apart");
            }
        }
    }
}
