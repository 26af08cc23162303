//! An answer's diagram of curves: its panels in a quarter, their axes, and its words.

use midlun_api::{
    CurveDiagram, CurvePanel, Curves, FLAT, Regime, Series, SlopeOrigin, Unit, number,
};
use midlun_charts::{Axis, Plane};
use midlun_i18n::{Phrase, Words};

use super::plot::Plot;

/// An axis reaches this many times as far as its variable moves.
const MARGIN: f64 = 1.25;
/// No axis reaches less than this share of the furthest, so that a small move looks small.
const LEAST_REACH: f64 = 0.4;
/// An ellipse is cut off beyond this many times the largest move.
const LONGEST_ELLIPSE: f64 = 1.5;
/// A move of less than this share of the largest is too small to see.
const NEGLIGIBLE: f64 = 0.02;

#[derive(Clone, Copy)]
pub struct CurvePlot<'a> {
    plot: &'a Plot,
    curves: &'a Curves,
    /// The quarter whose curves are drawn. In quarter 0 they are the baseline's.
    pub quarter: usize,
}

impl<'a> CurvePlot<'a> {
    /// `None` if the answer has no curves. With no `quarter`, the diagram is of the one in which the
    /// last panel's vertical variable moves most.
    pub fn new(plot: &'a Plot, quarter: Option<usize>) -> Option<Self> {
        let curves = plot.answer.curves.as_ref()?;
        let up = plot.answer.series(&curves.panels.last()?.variables[1])?;
        Some(Self { plot, curves, quarter: quarter.unwrap_or(up.largest().0).min(up.values.len()) })
    }

    pub fn diagram(self) -> &'a CurveDiagram {
        &self.plot.model_info.curve_diagrams[self.curves.diagram]
    }

    pub fn horizon(self) -> usize {
        self.plot.answer.outcome.scenario.horizon
    }

    /// The last quarter in which the economy can be seen to move.
    pub fn last_move(self) -> usize {
        let least = NEGLIGIBLE * self.largest_move();
        let last = |series: &Series| {
            series.values.windows(2).rposition(|pair| (pair[1] - pair[0]).abs() > least)
        };
        self.series().filter_map(last).max().map_or(1, |index| index + 2)
    }

    /// Each panel's axes, which have the baseline in the middle. A variable has one reach in them all.
    pub fn fitted_axes(self) -> Vec<[Axis; 2]> {
        let largest = if self.largest_move() < FLAT { 1.0 } else { self.largest_move() };
        let size =
            |name: &String| self.plot.answer.series(name).map_or(0.0, |it| it.largest().1.abs());
        // A panel with ellipses has room for the largest, unless that is far longer than the path.
        let ellipse = |panel: &CurvePanel, name: &String| {
            let (weights, at) =
                (panel.loss_weights?, panel.variables.iter().position(|it| it == name)?);
            let loss: f64 = (0..2).map(|at| weights[at] * size(&panel.variables[at]).powi(2)).sum();
            Some((loss / weights[at]).sqrt().min(LONGEST_ELLIPSE * largest))
        };
        let reach = |name: &String| {
            let ellipses = self.curves.panels.iter().filter_map(|panel| ellipse(panel, name));
            ellipses.fold(MARGIN * size(name).max(LEAST_REACH * largest), f64::max)
        };
        let axes = |panel: &CurvePanel| {
            [0, 1]
                .map(|at| Axis::about(panel.levels[at].unwrap_or(0.0), reach(&panel.variables[at])))
        };
        self.curves.panels.iter().map(axes).collect()
    }

    /// Whether `axes` have the economy's whole path on them.
    pub fn fits(self, axes: &[[Axis; 2]], words: &Words) -> bool {
        let holds = |plane: &Plane| {
            (0..=self.horizon()).all(|it| (0..2).all(|at| plane.axes[at].covers(plane.at(it)[at])))
        };
        axes.len() == self.curves.panels.len() && self.planes(axes, words).iter().all(holds)
    }

    /// A chart for each panel, on these `axes`.
    pub fn planes<'b>(self, axes: &[[Axis; 2]], words: &'b Words) -> Vec<Plane<'b>>
    where
        'a: 'b,
    {
        let plane = |(panel, &axes): (&'a CurvePanel, &[Axis; 2])| {
            let [across, up] = panel.variables.each_ref().map(|it| self.plot.answer.series(it));
            let series = [across?, up?];
            let labels = [0, 1].map(|at| {
                let id = if panel.levels[at].is_some() { "curves.level" } else { "curves.move" };
                let label = Phrase::new(id).text("label", self.label_in(series[at], words));
                words.say(&label.phrase("unit", series[at].unit.words()))
            });
            Some(Plane { series, labels, axes, panel, quarter: self.quarter, words })
        };
        self.curves.panels.iter().zip(axes).filter_map(plane).collect()
    }

    /// The diagram's quarter, in words.
    pub fn time(self, words: &Words) -> String {
        words.say(&match self.quarter {
            0 => Phrase::new("player-before"),
            quarter => Phrase::new("parts-time.quarters").number("time", quarter),
        })
    }

    /// Where the economy is in one of the diagram's panels, in words.
    pub fn readout(self, plane: &Plane) -> String {
        let value = |at: usize| {
            let (series, words) = (plane.series[at], plane.words);
            let (value, decimals) =
                (plane.at(self.quarter)[at], number::decimals_for(series.largest().1).min(3));
            let amount = match plane.panel.levels[at] {
                Some(_) => Unit::Percent.amount(&number::unsigned(value, 2)),
                None => series.unit.amount(&number::signed(value, decimals)),
            };
            format!("{} {}", self.label_in(series, words), words.say(&amount))
        };
        format!("{} · {}", value(1), value(0))
    }

    /// What a reader must know about how the curves were found, and about this quarter's.
    pub fn notes(self, words: &Words) -> Vec<Phrase> {
        let mut notes = Vec::new();
        for plane in self.planes(&self.fitted_axes(), words) {
            let (curves, moves) = (&plane.panel.curves, plane.moves(self.quarter));
            let mut best = curves.iter().filter(|it| it.origin == SlopeOrigin::BestResponse);
            if let Some(curve) =
                best.find(|it| it.distance_from(moves) > 1e-3 * self.largest_move())
            {
                notes.push(Phrase::new("curves.off-best").text("curve", curve.label_in(words)));
            }
            for curve in curves.iter().filter(|it| it.direction_in(self.quarter) != it.direction) {
                notes.push(Phrase::new("curves.at-floor").text("curve", curve.label_in(words)));
            }
            if let ([demand, supply], None) = (&curves[..], &self.diagram().texts)
                && let SlopeOrigin::Traced(quarters) = demand.origin
            {
                let [demand, supply] = [demand, supply].map(|curve| {
                    let slope = curve.slope_in(0).unwrap_or(f64::MAX).clamp(-999.0, 999.0);
                    words.digits(&number::signed(slope, 2))
                });
                let method = Phrase::new("curves.method").number("quarters", quarters);
                notes.push(method.text("demand", demand).text("supply", supply));
            }
        }
        let mut curves = self.curves.panels.iter().flat_map(|panel| &panel.curves);
        let has_formula = curves.any(|it| it.origin == SlopeOrigin::Formula);
        let scenario = &self.plot.answer.outcome.scenario;
        if has_formula && !scenario.off.is_empty() {
            notes.push(Phrase::new("curves.all-channels"));
        }
        // A panel with a loss takes the weights of the bank that the scenario has.
        let has_loss = self.curves.panels.iter().any(|it| it.loss_weights.is_some());
        if has_formula && !has_loss && scenario.policy.regime != Regime::Rule {
            notes.push(Phrase::new("curves.off-rule"));
        }
        notes
    }

    fn label_in(self, series: &Series, words: &Words) -> String {
        self.plot.model_info.label_of(&series.name, words)
    }

    fn series(self) -> impl Iterator<Item = &'a Series> {
        self.diagram().variables.iter().filter_map(|name| self.plot.answer.series(name))
    }

    fn largest_move(self) -> f64 {
        self.series().map(|series| series.largest().1.abs()).fold(0.0, f64::max)
    }
}
