//! The Jacobian of a model's equations at one point, as a sparse list of derivatives.

/// The derivatives of `size` equations with respect to as many endogenous variables, at every shift.
#[derive(PartialEq)]
pub(crate) struct Jacobian {
    pub(crate) size: usize,
    pub(crate) entries: Vec<Derivative>,
}

/// An equation's derivative with respect to a variable at one shift. Its value is never zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Derivative {
    pub(crate) equation: usize,
    pub(crate) variable: usize,
    pub(crate) shift: i32,
    pub(crate) value: f64,
}

/// A Jacobian whose rows and columns have been scaled, with the factors that they were multiplied by.
pub(crate) struct Equilibrated {
    pub(crate) jacobian: Jacobian,
    pub(crate) row_scales: Vec<f64>,
    pub(crate) column_scales: Vec<f64>,
}

/// The longest lag and the longest lead, in periods.
#[derive(Clone, Copy, Default)]
pub(crate) struct LagsAndLeads {
    pub(crate) lags: usize,
    pub(crate) leads: usize,
}

impl Jacobian {
    pub(crate) fn leads(&self) -> impl Iterator<Item = &Derivative> + Clone {
        self.entries.iter().filter(|entry| entry.shift > 0)
    }

    /// Returns each variable's longest lag and longest lead.
    pub(crate) fn lags_and_leads(&self) -> Vec<LagsAndLeads> {
        let mut longest = vec![LagsAndLeads::default(); self.size];
        self.entries.iter().for_each(|entry| longest[entry.variable].include(entry.shift));
        longest
    }

    /// Scales the largest derivative of each equation to 1, and then that of each variable, so that
    /// no choice of units can look like a singularity.
    pub(crate) fn equilibrated(&self) -> Equilibrated {
        let mut entries = self.entries.clone();
        let mut scale = |index: fn(&Derivative) -> usize| {
            let mut scales = vec![f64::INFINITY; self.size];
            for entry in &entries {
                scales[index(entry)] = scales[index(entry)].min(entry.value.abs().recip());
            }
            entries.iter_mut().for_each(|entry| entry.value *= scales[index(entry)]);
            scales
        };
        let row_scales = scale(|entry| entry.equation);
        let column_scales = scale(|entry| entry.variable);
        Equilibrated { jacobian: Self { size: self.size, entries }, row_scales, column_scales }
    }

    /// Builds a Jacobian from each derivative's equation, variable, shift and value.
    #[cfg(test)]
    pub(crate) fn from_tuples(size: usize, entries: &[(usize, usize, i32, f64)]) -> Self {
        let derivative =
            |&(equation, variable, shift, value)| Derivative { equation, variable, shift, value };
        Self { size, entries: entries.iter().map(derivative).collect() }
    }
}

impl LagsAndLeads {
    pub(crate) fn of(shifts: impl Iterator<Item = i32>) -> Self {
        let mut longest = Self::default();
        shifts.for_each(|shift| longest.include(shift));
        longest
    }

    pub(crate) fn include(&mut self, shift: i32) {
        let side = if shift < 0 { &mut self.lags } else { &mut self.leads };
        *side = (shift.unsigned_abs() as usize).max(*side);
    }
}
