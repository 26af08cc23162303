//! Stacked equations with the same slopes in every period, solved by a sweep back and one forward.
//!
//! Macro models have many lags and few leads. Let z be what the leads add to each equation that has
//! any. Given z, `substitution.rs` solves a period from its lags x and its right side b, so all
//! that needs a view of the future is z.
//!
//! Let f be the outlook: each variable that has a lead, from this period to its furthest lead.
//! Then z = A f. Suppose that the next period's outlook is known in terms of its own lags, as it is
//! after the last period, where it is zero. Taking the substitutions backwards turns that into
//!
//! ```text
//! f = F x + V b + g − R z
//! ```
//!
//! where g is what later right sides add, and R holds the columns of V for the equations with
//! leads. With M = I + A R,
//!
//! ```text
//! z = K x + M⁻¹ A (V b + g)          K = M⁻¹ A F
//! ```
//!
//! and the period before takes F − R K as its own starting point. V, M⁻¹ and K are kept for each
//! period. A solve then goes back for the second term of z, and forward for the variables.
//!
//! This is Gaussian elimination that never takes a pivot from another period, which can fail or
//! lose digits where a general one does not. So the result is tried on a probe before it is used.

use std::ops::Range;

use nalgebra::DMatrix;

use crate::dense::{Dense, dot};
use crate::slopes::Slopes;
use crate::structure::Structure;
use crate::substitution::Substitution;

/// These bound the work in a period, which is dense in the leads. A larger model gets sparse factors.
const MAX_VARIABLES: usize = 500;
const MAX_READERS: usize = 32;
/// In F and V together.
const MAX_ENTRIES: usize = 30_000;
/// The most by which the probe may miss an equation, next to its terms.
const TOLERANCE: f64 = 1e-12;
/// A determinant of M this small counts as zero. Unlike a pivot, it does not turn on the units.
const SINGULAR: f64 = 1e-7;

pub(crate) struct Sweep {
    periods: usize,
    /// The equations' starts, as in [`Substitution`].
    starts: Vec<(usize, f64)>,
    /// The substitutions, as places in a window of the stacked variables that ends with this period.
    steps: Vec<(u32, u32, f64)>,
    /// Where this period begins in that window.
    now: usize,
    outlook: Outlook,
    /// The equation of each row of V, and the place in the window of each entry of x.
    pushed: Vec<usize>,
    lags: Vec<usize>,
    /// From the last period back.
    stages: Vec<Stage>,
}

/// The entries of f, and the equations that read them.
struct Outlook {
    size: usize,
    /// Each variable with a lead, and the entry of its value in this period. The later ones follow.
    firsts: Vec<(usize, usize)>,
    readers: Vec<Reader>,
}

/// An equation with leads.
struct Reader {
    /// Its variable, and its row of V.
    variable: usize,
    row: usize,
    /// Its row of A, which is zero outside these entries.
    entries: Range<usize>,
    slopes: Vec<f64>,
}

struct Stage {
    /// Vᵀ, M⁻ᵀ and K.
    pushes: Dense,
    inverse: Dense,
    rule: Dense,
}

impl Sweep {
    /// `None` if this method does not suit these slopes.
    pub(crate) fn new(slopes: &Slopes, periods: usize) -> Option<Self> {
        let count = slopes.count;
        if count > MAX_VARIABLES || slopes.terms.iter().any(|term| !term.slope.is_finite()) {
            return None;
        }
        let (Substitution { starts, steps }, reach) = (Substitution::new(slopes)?, slopes.reach());
        // Only the variables that some lead depends on can move the outlook.
        let ahead = slopes.leads().flat_map(|term| [term.variable, starts[term.equation].0]);
        let felt = Structure::new(slopes).ok()?.upstream(ahead);
        let outlook = Outlook::new(slopes, &reach, &starts, &felt);

        // The rows of V and of F, transposed: each of those variables, then their lags.
        let mut rows = Vec::from_iter(felt.iter().map(|&variable| (variable, 0)));
        rows.extend(felt.iter().flat_map(|&it| (1..=reach[it].0).map(move |back| (it, back))));
        let depth = reach.iter().map(|(lag, _)| *lag).max().unwrap_or(0);
        if rows.len() * outlook.size > MAX_ENTRIES
            || outlook.readers.len() > MAX_READERS
            || depth > periods
        {
            return None;
        }
        let place = |variable: usize, back: usize| (depth - back) * count + variable;
        let mut row_at = vec![None; (depth + 1) * count];
        rows.iter().enumerate().for_each(|(row, it)| row_at[place(it.0, it.1)] = Some(row));
        let steps = Vec::from_iter(
            steps
                .iter()
                .map(|it| (place(it.to, 0) as u32, place(it.from, it.back) as u32, it.weight)),
        );
        let undone = Vec::from_iter(steps.iter().rev().filter_map(|&(to, from, weight)| {
            Some((row_at[from as usize]?, row_at[to as usize]?, weight))
        }));
        let older = |&(variable, back): &(usize, usize)| {
            row_at[place(variable, back).checked_sub(count)?]
        };
        let older = Vec::from_iter(rows.iter().map(older));
        let own = |&(variable, entry): &(usize, usize)| Some((row_at[place(variable, 0)]?, entry));
        let own: Vec<(usize, usize)> = outlook.firsts.iter().map(own).collect::<Option<_>>()?;

        let mut stages = Vec::new();
        let mut later = Dense::zeros(rows.len(), outlook.size);
        let mut weights = later.clone();
        for _ in (0..periods).filter(|_| outlook.size > 0) {
            weights.reset(rows.len());
            for (row, older) in older.iter().enumerate() {
                older.iter().for_each(|&it| outlook.recede(weights.row_mut(row), later.row(it)));
            }
            own.iter().for_each(|&entry| weights[entry] = 1.0);
            undone.iter().for_each(|&(to, from, weight)| weights.add_row(to, -weight, from));
            stages.push(outlook.close(&mut weights, felt.len())?);
            std::mem::swap(&mut weights, &mut later);
        }

        let mut pushed = vec![0; count];
        starts.iter().enumerate().for_each(|(equation, it)| pushed[it.0] = equation);
        let pushed = felt.iter().map(|&variable| pushed[variable]).collect();
        let lags = rows[felt.len()..].iter().map(|it| place(it.0, it.1)).collect();
        let sweep =
            Self { periods, starts, steps, now: place(0, 0), outlook, pushed, lags, stages };
        sweep.is_accurate(slopes).then_some(sweep)
    }

    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        for stacked in right_sides.chunks_mut(self.starts.len() * self.periods) {
            self.propagate(&self.anticipate(stacked), stacked);
        }
    }

    /// The second term of z, with a row for each period from the last back.
    fn anticipate(&self, stacked: &[f64]) -> Dense {
        let (outlook, count) = (&self.outlook, self.starts.len());
        let mut expected = Dense::zeros(self.periods, outlook.readers.len());
        let (mut later, mut sum) = (vec![0.0; outlook.size], vec![0.0; outlook.size]);
        let (mut pushes, mut read) = (Vec::new(), vec![0.0; outlook.readers.len()]);
        let periods = self.stages.iter().zip(stacked.chunks(count).rev()).enumerate();
        for (left, (stage, now)) in
            periods.skip_while(|(_, (_, now))| now.iter().all(|it| *it == 0.0))
        {
            pushes.clear();
            let scaled =
                self.pushed.iter().map(|&equation| now[equation] * self.starts[equation].1);
            pushes.extend(scaled.enumerate().filter(|(_, push)| *push != 0.0));
            outlook.recede(&mut sum, &later);
            stage.pushes.add_some_rows_to(&mut sum, &pushes);
            outlook.read(&sum, &mut read);
            stage.inverse.add_rows_to(expected.row_mut(left), &read);
            pushes.clear();
            pushes.extend(
                outlook.readers.iter().zip(expected.row(left)).map(|(it, by)| (it.row, -by)),
            );
            stage.pushes.add_some_rows_to(&mut sum, &pushes);
            std::mem::swap(&mut sum, &mut later);
        }
        expected
    }

    fn propagate(&self, expected: &Dense, stacked: &mut [f64]) {
        let count = self.starts.len();
        let (mut solved, mut lags) =
            (vec![0.0; self.now + stacked.len()], vec![0.0; self.lags.len()]);
        for (period, right) in stacked.chunks(count).enumerate() {
            let (window, left) =
                (&mut solved[period * count..][..self.now + count], self.periods - 1 - period);
            self.starts
                .iter()
                .zip(right)
                .for_each(|(&(to, by), side)| window[self.now + to] = by * side);
            lags.iter_mut().zip(&self.lags).for_each(|(lag, &from)| *lag = window[from]);
            for (at, reader) in self.outlook.readers.iter().enumerate() {
                window[self.now + reader.variable] -=
                    expected[(left, at)] + dot(self.stages[left].rule.row(at), &lags);
            }
            for &(to, from, weight) in &self.steps {
                window[to as usize] -= weight * window[from as usize];
            }
        }
        stacked.copy_from_slice(&solved[self.now..]);
    }

    fn is_accurate(&self, slopes: &Slopes) -> bool {
        let (count, size) = (slopes.count, slopes.count * self.periods);
        // With no pattern, so that errors do not cancel.
        let mut misses = Vec::from_iter(
            (0..size).map(|at| (1.0 + (at * 37 % 101) as f64 / 101.0) / self.starts[at % count].1),
        );
        let (mut solved, mut terms) =
            (misses.clone(), Vec::from_iter(misses.iter().map(|it| it.abs())));
        self.solve(&mut solved);
        for term in &slopes.terms {
            let skipped = |periods: i32| periods.max(0) as usize * count;
            let values = solved.iter().skip(skipped(term.shift) + term.variable).step_by(count);
            let rows = (skipped(-term.shift) + term.equation..size).step_by(count);
            for (row, value) in rows.zip(values) {
                misses[row] -= term.slope * value;
                terms[row] += (term.slope * value).abs();
            }
        }
        misses
            .iter()
            .zip(terms)
            .all(|(miss, terms)| terms.is_finite() && miss.abs() <= TOLERANCE * terms)
    }
}

impl Outlook {
    fn new(
        slopes: &Slopes,
        reach: &[(usize, usize)],
        starts: &[(usize, f64)],
        felt: &[usize],
    ) -> Self {
        let (mut size, mut firsts, mut first_of) = (0, Vec::new(), vec![0; slopes.count]);
        for (variable, (_, lead)) in reach.iter().copied().enumerate().filter(|(_, it)| it.1 > 0) {
            firsts.push((variable, size));
            (first_of[variable], size) = (size, size + lead + 1);
        }
        let mut leads = vec![Vec::new(); slopes.count];
        for term in slopes.leads() {
            leads[term.equation].push((first_of[term.variable] + term.shift as usize, term.slope));
        }
        let reader = |(leads, &(variable, by)): (&Vec<(usize, f64)>, &(usize, f64))| {
            let entries = leads.iter().map(|it| it.0);
            let entries = entries.clone().min()?..entries.max()? + 1;
            let mut slopes = vec![0.0; entries.len()];
            leads.iter().for_each(|(entry, slope)| slopes[entry - entries.start] += by * slope);
            Some(Reader { variable, row: felt.binary_search(&variable).ok()?, entries, slopes })
        };
        Self { size, firsts, readers: leads.iter().zip(starts).filter_map(reader).collect() }
    }

    /// Makes `own` the same outlook as `later`, seen from a period earlier, with zero for that period.
    fn recede(&self, own: &mut [f64], later: &[f64]) {
        own[1..].copy_from_slice(&later[..self.size - 1]);
        self.firsts.iter().for_each(|&(_, entry)| own[entry] = 0.0);
    }

    /// Makes `read` A times `outlook`.
    fn read(&self, outlook: &[f64], read: &mut [f64]) {
        for (read, reader) in read.iter_mut().zip(&self.readers) {
            *read = dot(&reader.slopes, &outlook[reader.entries.clone()]);
        }
    }

    /// Solves for z. The rows of `weights` are Vᵀ, and from `first` on Fᵀ, which loses (R K)ᵀ.
    fn close(&self, weights: &mut Dense, first: usize) -> Option<Stage> {
        let count = self.readers.len();
        let mut pushes = Dense::zeros(first, self.size);
        pushes.copy_corner(weights);
        let mut feedback = DMatrix::zeros(count, count);
        for (at, (column, reader)) in
            feedback.as_mut_slice().chunks_mut(count).zip(&self.readers).enumerate()
        {
            self.read(pushes.row(reader.row), column);
            column[at] += 1.0;
        }
        let factors = feedback.lu();
        let inverse = factors.try_inverse().filter(|_| factors.determinant().abs() > SINGULAR)?;
        let inverse = Dense::from_fn(count, count, |row, at| inverse[(at, row)]);

        let (mut read, mut own) = (Dense::zeros(count, weights.rows() - first), vec![0.0; count]);
        for lag in 0..read.columns() {
            self.read(weights.row(first + lag), &mut own);
            own.iter().enumerate().for_each(|(at, value)| read[(at, lag)] = *value);
        }
        let rule = inverse.transposed_times(&read);
        let mut taken = Vec::from_iter(self.readers.iter().map(|reader| (reader.row, 0.0)));
        for lag in 0..rule.columns() {
            taken.iter_mut().enumerate().for_each(|(at, it)| it.1 = -rule[(at, lag)]);
            pushes.add_some_rows_to(weights.row_mut(first + lag), &taken);
        }
        Some(Stage { pushes, inverse, rule })
    }
}
