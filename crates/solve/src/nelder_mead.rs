//! The least value of a function within bounds, by the simplex method of Nelder and Mead.
//!
//! The method needs no derivatives, so the function may be infinite where it has no meaning, as a
//! rule's loss is where the model has no unique solution. It keeps n + 1 points in n dimensions. Each
//! step mirrors the worst point in the centre of the others, and goes further or less far according
//! to what it finds there. If nothing helps, all points move towards the best.
//!
//! A simplex can collapse before it reaches a minimum, above all against a bound. So the search starts
//! again from its best point until that gains nothing. The minimum that it finds is a local one.

use std::cell::Cell;

/// The edges of a new simplex, and of one that has converged, as shares of each coordinate's size.
const FIRST_EDGE: f64 = 0.1;
const LAST_EDGE: f64 = 1e-8;
/// Values that differ by this share are the same, as far as rounding can tell.
const ROUNDING: f64 = 1e-14;
/// A new start that gains less than this share of the value ends the search.
const GAIN_TOLERANCE: f64 = 1e-12;

pub struct Minimum {
    pub point: Vec<f64>,
    pub value: f64,
    /// False if the search ran out of evaluations. The point is then the best that it had found.
    pub has_converged: bool,
}

#[derive(Clone)]
struct Vertex {
    point: Vec<f64>,
    value: f64,
}

/// Searches from `start`, where `function` must be finite. Each coordinate stays within its `bounds`.
pub fn nelder_mead(
    function: &mut dyn FnMut(&[f64]) -> f64,
    start: &[f64],
    bounds: &[[f64; 2]],
    max_evaluations: usize,
) -> Minimum {
    let evaluations = Cell::new(0);
    let has_budget = || evaluations.get() < max_evaluations;
    let mut vertex = |mut point: Vec<f64>| {
        evaluations.set(evaluations.get() + 1);
        point.iter_mut().zip(bounds).for_each(|(it, &[low, high])| *it = it.max(low).min(high));
        Vertex { value: function(&point), point }
    };
    let mut best = vertex(start.to_vec());
    let mut has_converged = start.is_empty();
    while !has_converged && has_budget() {
        let mut simplex = vec![best.clone()];
        for (axis, &[low, high]) in bounds.iter().enumerate() {
            let mut point = best.point.clone();
            // A step towards the nearer bound might be cut to nothing.
            let side = if high - point[axis] >= point[axis] - low { 1.0 } else { -1.0 };
            point[axis] += side * FIRST_EDGE * point[axis].abs().max(1.0);
            simplex.push(vertex(point));
        }
        sort(&mut simplex);
        while !has_collapsed(&simplex) && has_budget() {
            step(&mut simplex, &mut vertex);
            sort(&mut simplex);
        }
        let gain = best.value - simplex[0].value;
        has_converged = has_collapsed(&simplex) && gain <= GAIN_TOLERANCE * best.value.abs();
        best = simplex.swap_remove(0);
    }
    Minimum { point: best.point, value: best.value, has_converged }
}

fn sort(simplex: &mut [Vertex]) {
    simplex.sort_by(|one, other| one.value.total_cmp(&other.value));
}

fn has_collapsed(sorted: &[Vertex]) -> bool {
    let (best, worst) = (&sorted[0], &sorted[sorted.len() - 1]);
    let is_near = |vertex: &Vertex| {
        let mut pairs = vertex.point.iter().zip(&best.point);
        pairs.all(|(own, best)| (own - best).abs() <= LAST_EDGE * best.abs().max(1.0))
    };
    worst.value - best.value <= ROUNDING * best.value.abs() || sorted.iter().all(is_near)
}

fn step(sorted: &mut [Vertex], vertex: &mut impl FnMut(Vec<f64>) -> Vertex) {
    let last = sorted.len() - 1;
    let mean = |axis| sorted[..last].iter().map(|it| it.point[axis]).sum::<f64>() / last as f64;
    let centre = Vec::from_iter((0..last).map(mean));
    let mut beyond_centre = |length: f64| vertex(towards(&centre, &sorted[last].point, -length));
    let reflected = beyond_centre(1.0);
    let replacement = if reflected.value < sorted[0].value {
        let expanded = beyond_centre(2.0);
        Some(if expanded.value < reflected.value { expanded } else { reflected })
    } else if reflected.value < sorted[last - 1].value {
        Some(reflected)
    } else if reflected.value < sorted[last].value {
        Some(beyond_centre(0.5)).filter(|contracted| contracted.value <= reflected.value)
    } else {
        Some(beyond_centre(-0.5)).filter(|contracted| contracted.value < sorted[last].value)
    };
    match replacement {
        Some(better) => sorted[last] = better,
        None => {
            for index in 1..=last {
                sorted[index] = vertex(towards(&sorted[0].point, &sorted[index].point, 0.5));
            }
        }
    }
}

/// The point that lies this `share` of the way from `from` to `to`.
fn towards(from: &[f64], to: &[f64], share: f64) -> Vec<f64> {
    from.iter().zip(to).map(|(from, to)| from + share * (to - from)).collect()
}
