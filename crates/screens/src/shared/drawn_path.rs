//! A path of rates that is drawn with a pointer, or moved with the keys.

/// Page Up and Page Down move a point by this many steps.
const LARGE_STEP: f64 = 5.0;

/// Draws a straight line on `path` between two points, each an index and a value. The values are
/// rounded to so many steps to a point.
pub(crate) fn draw_line(path: &mut [f64], [from, to]: [(usize, f64); 2], steps_per_point: f64) {
    let covered = path.iter_mut().enumerate().take(from.0.max(to.0) + 1).skip(from.0.min(to.0));
    for (index, value) in covered {
        let share = if index == to.0 {
            1.0
        } else {
            index.abs_diff(from.0) as f64 / to.0.abs_diff(from.0) as f64
        };
        *value = to_step(from.1 + share * (to.1 - from.1), steps_per_point);
    }
}

/// Adding zero turns a negative zero into a plain one.
pub(crate) fn to_step(value: f64, steps_per_point: f64) -> f64 {
    (value * steps_per_point).round() / steps_per_point + 0.0
}

/// By how many steps the key with this name moves a point up or down, if it does.
pub fn steps_for_key(name: &str) -> Option<f64> {
    match name {
        "ArrowUp" => Some(1.0),
        "ArrowDown" => Some(-1.0),
        "PageUp" => Some(LARGE_STEP),
        "PageDown" => Some(-LARGE_STEP),
        _ => None,
    }
}
