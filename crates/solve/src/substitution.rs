//! One period's equations, solved for that period's variables by a list of substitutions.
//!
//! Let A₀ hold the slopes with no lead or lag. With its variables in the order of their blocks,
//! its factors A₀ = D L U are about as sparse as it is. Each pivot pairs a variable with an
//! equation. The variable starts as that equation's right side over its entry of D, and then loses
//! a multiple of each lag in the equation, and of one other variable for each entry of L and of U.

use faer::Mat;

use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

/// A pivot this small, once rows and columns are scaled, would lose too many digits.
const SMALLEST_PIVOT: f64 = 1e-7;

pub(crate) struct Substitution {
    /// For each equation, its variable and one over its pivot.
    pub(crate) starts: Vec<(usize, f64)>,
    pub(crate) steps: Vec<Subtraction>,
}

/// Takes `weight` times the variable `from`, as it was `back` periods ago, from the variable `to`.
#[derive(Clone, Copy)]
pub(crate) struct Subtraction {
    pub(crate) to: usize,
    pub(crate) from: usize,
    pub(crate) back: usize,
    pub(crate) weight: f64,
}

impl Substitution {
    /// It leaves out the leads. `None` if A₀ is singular, or nearly.
    pub(crate) fn new(slopes: &Slopes) -> Option<Self> {
        let count = slopes.count;
        let present = slopes.terms.iter().filter(|term| term.shift == 0);
        let present = Slopes { count, terms: present.copied().collect() };
        let (order, (scaled, rows, columns)) = (order(&present)?, present.balanced());
        let mut places = vec![0; count];
        order.iter().enumerate().for_each(|(place, &variable)| places[variable] = place);
        let mut matrix = Mat::<f64>::zeros(count, count);
        scaled.terms.iter().for_each(|it| matrix[(it.equation, places[it.variable])] += it.slope);
        let factors = matrix.partial_piv_lu();
        let (lower, upper) = (factors.L(), factors.U());
        if !(0..count).all(|at| upper[(at, at)].abs() > SMALLEST_PIVOT) {
            return None;
        }

        let unit = |place: usize| columns[order[place]];
        let inverse = |place: usize| unit(place) / upper[(place, place)];
        let mut starts = vec![(0, 0.0); count];
        for (place, &equation) in factors.P().arrays().0.iter().enumerate() {
            starts[equation] = (order[place], rows[equation] * inverse(place));
        }
        let lagged = |&Term { equation, variable, shift, slope }: &Term| {
            let (to, by) = starts[equation];
            Subtraction {
                to,
                from: variable,
                back: shift.unsigned_abs() as usize,
                weight: by * slope,
            }
        };
        let mut steps = Vec::from_iter(slopes.terms.iter().filter(|it| it.shift < 0).map(lagged));
        // Steps that follow each other then seldom wait for the same variable.
        steps.sort_by_key(|step| (step.back, step.from));
        let mut subtract = |to: usize, from: usize, weight: f64| {
            let step = Subtraction { to: order[to], from: order[from], back: 0, weight };
            steps.extend((weight != 0.0).then_some(step));
        };
        for from in 0..count {
            (from + 1..count)
                .for_each(|to| subtract(to, from, lower[(to, from)] * inverse(to) / inverse(from)));
        }
        for from in (0..count).rev() {
            (0..from)
                .for_each(|to| subtract(to, from, upper[(to, from)] * inverse(to) / unit(from)));
        }
        Some(Self { starts, steps })
    }
}

/// Each block before those that it depends on, and within a block the least used variables first.
fn order(present: &Slopes) -> Option<Vec<usize>> {
    let mut uses = vec![0_usize; present.count];
    present.terms.iter().for_each(|term| uses[term.variable] += 1);
    let mut blocks = Structure::new(present).ok()?.blocks();
    blocks.iter_mut().for_each(|block| block.sort_by_key(|&variable| uses[variable]));
    Some(blocks.concat())
}
