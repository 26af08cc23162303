//! What a screen's charts show, in a form that can be downloaded or embedded: as a figure, or as a spreadsheet.

use std::rc::Rc;

use midlun_api::protocol::{Answer, Task};
use midlun_api::spreadsheet::Field;
use midlun_api::{
    DiagnosticKind, ModelInfo, MomentRow, Moments, Scenario, Variance, VarianceRow, number,
    spreadsheet,
};
use midlun_charts::{
    Axis, Drawing, Figure, FlowChart, FrontierChart, Panel, Piece, Rows, Theme, TimeScale,
};
use midlun_i18n::{Phrase, Words};

use super::assessment::{loss_verdict, multiplier_note, rule_line};
use super::curve_plot::CurvePlot;
use super::dated_chart::{self, DatedChart};
use super::plot::Plot;

#[derive(Clone, PartialEq)]
pub struct ChartExport {
    pub title: String,
    pub subtitle: String,
    /// The plot of an exact answer, never of a draft.
    pub plot: Plot,
    /// The variables that are charted.
    pub variables: Vec<String>,
    /// Charts in levels. If there are any, they take the place of the plot's, and `variables` has their names.
    pub dated: Vec<DatedChart>,
    pub notes: Vec<String>,
    /// For a picture for social media: what was changed or asked, what the screen says of each variable
    /// that it has a sentence on, and the sources in brief.
    pub context: String,
    pub findings: Vec<(String, String)>,
    pub sources: Vec<String>,
    /// Explain's diagram, in each of its layouts.
    pub diagram: Vec<FlowChart>,
    /// The axes that an embed must keep, the quarter that it marks, and the part that it highlights.
    pub axes: Vec<(String, Axis)>,
    pub marked_quarter: Option<usize>,
    pub chosen_part: Option<String>,
    pub words: Rc<Words>,
}

impl ChartExport {
    /// The responses in `plot`, under the scenario's headline. `model_infos` must include its models.
    pub fn new(
        plot: Plot,
        variables: Vec<String>,
        model_infos: &[Rc<ModelInfo>],
        words: &Rc<Words>,
    ) -> Self {
        let answer = &plot.answer;
        let model_info = |model: &str| model_infos.iter().find(|model_info| model_info.id == model);
        let pinned = answer.pinned.iter().filter_map(|it| {
            let (model_info, label) = (model_info(&it.scenario.model)?, words.get("lab-pinned"));
            Some(format!(
                "{label} {}.",
                describe_line(answer, &it.scenario, model_info, true, words)
            ))
        });
        let outcomes = || answer.outcomes().chain(&answer.pinned);
        let pinned = pinned.chain(pinned_warnings(answer).into_iter().map(|it| words.say(&it)));
        // Where lines are of several models, a remark names the one that it is about.
        let remarks = answer.outcomes().flat_map(|outcome| {
            let is_alone = answer.outcomes().all(|it| it.scenario.model == outcome.scenario.model);
            let whose = if is_alone { None } else { model_info(&outcome.scenario.model) };
            let own = model_info(&outcome.scenario.model).unwrap_or(&plot.model_info);
            midlun_charts::remarks(outcome, own, words).into_iter().map(move |remark| match whose {
                Some(model) => {
                    words.say(&model.named_in(Phrase::new("compare-remark")).text("remark", remark))
                }
                None => remark,
            })
        });
        let model_infos =
            Vec::from_iter(outcomes().filter_map(|it| model_info(&it.scenario.model)));
        let mut sources =
            Vec::from_iter(model_infos.iter().map(|it| midlun_charts::source(it, words)));
        sources.dedup();
        let mut notes: Vec<String> = Vec::new();
        let bands = plot.about_bands().map(|it| words.say(&it));
        let rule = rule_line(answer).into_iter().map(|id| Phrase::new(format!("{id}.about")));
        let assessment = rule.chain(loss_verdict(answer)).chain(multiplier_note(answer, words));
        let assessment =
            assessment.chain(answer.frontier.iter().map(|_| Phrase::new("frontier.about")));
        for note in pinned
            .chain(assessment.map(|it| words.say(&it)))
            .chain(remarks)
            .chain(bands)
            .chain(model_infos.iter().map(|it| midlun_charts::credit(it, words)))
        {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
        let title = plot.model_info.describe_in(&answer.outcome.scenario, words);
        let subtitle = words.get("sheet-standfirst");
        let (dated, findings, diagram, axes, marked_quarter, chosen_part) = Default::default();
        let words = Rc::clone(words);
        Self {
            context: title.clone(),
            findings,
            sources,
            diagram,
            title,
            subtitle,
            plot,
            variables,
            dated,
            notes,
            axes,
            marked_quarter,
            chosen_part,
            words,
        }
    }

    /// As [`Self::new`], with the names that the public screens give things.
    pub(crate) fn for_public(
        plot: Plot,
        variables: Vec<String>,
        model_infos: &[Rc<ModelInfo>],
        words: &Rc<Words>,
    ) -> Self {
        let public = |it: &Rc<ModelInfo>| Rc::new(it.with_public_labels(words));
        let is_drawn =
            |it: &&Rc<ModelInfo>| plot.answer.outcomes().any(|own| own.scenario.model == it.id);
        let model_infos = Vec::from_iter(model_infos.iter().filter(is_drawn).map(public));
        Self::new(
            Plot { model_info: public(&plot.model_info), ..plot },
            variables,
            &model_infos,
            words,
        )
    }

    /// Keeps only this variable, if it is one of those charted.
    #[must_use]
    pub fn only(mut self, variable: Option<&str>) -> Self {
        if let Some(variable) = variable.filter(|it| self.variables.iter().any(|own| own == it)) {
            self.variables = vec![variable.to_owned()];
            self.dated.retain(|chart| chart.name == variable);
        }
        self
    }

    pub fn label(&self, variable: &str) -> String {
        match self.dated.iter().find(|chart| chart.name == variable) {
            Some(chart) => chart.label.clone(),
            None => self.plot.model_info.label_of(variable, &self.words),
        }
    }

    /// A name for the downloaded files that any file system will take.
    pub fn file_stem(&self) -> String {
        let scenario = &self.plot.answer.outcome.scenario;
        let shock = scenario.shocks.first().map(|shock| &*shock.name);
        let shock = match self.plot.answer.task {
            Task::Play(_) => Some("play"),
            _ if self.dated.is_empty() || self.plot.time_scale == TimeScale::Years => shock,
            _ => Some("what-if"),
        };
        let alone =
            if let [variable] = &self.variables[..] { Some(variable.as_str()) } else { None };
        let parts: Vec<&str> =
            ["midlun", &scenario.model].into_iter().chain(shock).chain(alone).collect();
        parts.join("-").replace(|c: char| !c.is_alphanumeric() && c != '_', "-")
    }

    pub fn figure(&self, theme: &Theme) -> Figure<'_> {
        let (answer, words) = (&self.plot.answer, &*self.words);
        let over_time = |name: &String| {
            Some(Panel::over_time(self.label(name), self.plot.chart(name, Axis::FLAT, words)?))
        };
        let planes = CurvePlot::new(&self.plot, self.marked_quarter).map(|curves| {
            let panel = |plane| Panel {
                label: curves.diagram().label_in(words),
                unit: format!("{}: {}", curves.time(words), curves.readout(&plane)),
                drawing: Drawing::Plane(plane),
            };
            Vec::from_iter(curves.planes(&curves.fitted_axes(), words).into_iter().map(panel))
        });
        let frontier = self.plot.frontier(|_| None, words).map(|chart| {
            let (label, unit) = (words.get("frontier"), words.get("frontier.unit"));
            Panel { label, unit, drawing: Drawing::Frontier(chart) }
        });
        let planes = planes.or(frontier.map(|panel| vec![panel]));
        let panels = match (&answer.moments, &answer.variance) {
            _ if !self.dated.is_empty() => self.dated.iter().map(|it| it.panel(words)).collect(),
            _ if let Some(planes) = planes => planes,
            (Some(moments), _) => self.moment_panels(moments),
            (_, Some(variance)) => {
                self.shares(variance).map(|it| self.share_panel(variance, it)).collect()
            }
            _ => self.variables.iter().filter_map(over_time).collect(),
        };
        let mut key = midlun_charts::key(&panels, theme);
        let theme = if key.is_empty() { theme.clone() } else { theme.beside_channels() };
        key.extend(self.plot.lines.iter().map(|it| (it.name.clone(), theme.models[it.colour])));
        key.extend(dated_chart::key(&self.dated, &theme));
        let groups = answer.variance.iter().flat_map(|it| &it.groups).enumerate();
        key.extend(groups.map(|(at, group)| (group.label_in(words), theme.group(at))));
        let (title, subtitle) = (self.title.clone(), self.subtitle.clone());
        Figure { title, subtitle, panels, key, notes: self.notes.clone(), theme }
    }

    /// The charts' numbers, with the title and the notes.
    pub fn csv(&self) -> String {
        let (answer, words) = (&self.plot.answer, &*self.words);
        // The header, and each row's labels and numbers. A number that is missing is NaN.
        let mut header: Vec<String> = Vec::new();
        let mut rows: Vec<(Vec<String>, Vec<f64>)> = Vec::new();
        if !self.dated.is_empty() {
            (header, rows) = dated_chart::table(&self.dated, words);
        } else if let Some(moments) = &answer.moments {
            let ids = ["table-variable", "moments-sd.about", "moments-autocorrelation.about"];
            header.extend(ids.map(|id| words.get(id)));
            for row in self.moments(moments) {
                let numbers = [row.sd].into_iter().chain(row.autocorrelation).collect();
                rows.push((vec![self.with_unit(row)], numbers));
            }
        } else if let Some(variance) = &answer.variance {
            header.extend(["table-variable", "table-horizon"].map(|id| words.get(id)));
            header.extend(variance.groups.iter().map(|it| format!("{} (%)", it.label_in(words))));
            for row in self.shares(variance) {
                for (horizon, shares) in variance.horizons.iter().zip(&row.shares) {
                    let labels = vec![self.label(&row.name), words.say(&horizon_label(*horizon))];
                    rows.push((labels, shares.clone().unwrap_or_default()));
                }
            }
        } else if let Some(FrontierChart { frontier, labels, .. }) =
            self.plot.frontier(|_| None, words)
        {
            header.extend(
                ["lab-policy", "frontier.weight"].map(|id| words.get(id)).into_iter().chain(labels),
            );
            let curve = frontier.curve.iter().map(|loss| (words.get("frontier"), loss));
            let marks = frontier
                .marks()
                .map(|(regime, loss)| (words.get(&format!("regime-{}", regime.name())), loss));
            for (label, loss) in marks.chain(curve) {
                let weight = loss.term(&frontier.variables[0]).map_or(0.0, |term| term.weight);
                rows.push((
                    vec![label],
                    [weight].into_iter().chain(frontier.swings(loss)).collect(),
                ));
            }
        } else {
            header.push(words.get("table-time.quarters"));
            for series in self.variables.iter().filter_map(|name| answer.series(name)) {
                let (label, unit) = (self.label(&series.name), words.say(&series.unit.words()));
                rows.extend((rows.len()..series.values.len()).map(
                    |at| match self.plot.time_scale {
                        TimeScale::Dates(first) => (vec![(first + at as i32).to_string()], vec![]),
                        _ => (vec![], vec![at as f64 + 1.0]),
                    },
                ));
                for (name, values) in self.plot.columns(&series.name, words) {
                    let name = name.map(|name| format!(": {name}")).unwrap_or_default();
                    header.push(format!("{label}{name} ({unit})"));
                    rows.iter_mut().zip(values).for_each(|((_, row), value)| row.push(*value));
                }
            }
        }
        let rows: Vec<Vec<Field>> = (rows.iter())
            .map(|(labels, numbers)| {
                let labels = labels.iter().map(|it| Field::Text(it));
                let field =
                    |it: &f64| if it.is_nan() { Field::Text("") } else { Field::Number(*it) };
                labels.chain(numbers.iter().map(field)).collect()
            })
            .collect();
        let about = [&self.title, &self.subtitle].into_iter().chain(&self.notes);
        let about = Vec::from_iter(about.filter(|it| !it.is_empty()).cloned());
        spreadsheet::annotated(&header, rows, &about, words)
    }

    fn moments<'a>(&self, moments: &'a Moments) -> impl Iterator<Item = &'a MomentRow> {
        moments.rows.iter().filter(|row| self.variables.contains(&row.name))
    }

    fn shares<'a>(&self, variance: &'a Variance) -> impl Iterator<Item = &'a VarianceRow> {
        variance.rows.iter().filter(|row| self.variables.contains(&row.name))
    }

    fn with_unit(&self, row: &MomentRow) -> String {
        format!("{} ({})", self.label(&row.name), self.words.say(&row.unit.words()))
    }

    fn moment_panels(&self, moments: &Moments) -> Vec<Panel<'_>> {
        let panel = |id: &str, reach: f64, row: &dyn Fn(&MomentRow) -> (String, Option<f64>)| {
            let piece = |value: f64| {
                let text = self.words.digits(&number::unsigned(value, number::decimals_for(value)));
                Piece { value, text, group: None }
            };
            let rows = self.moments(moments).map(row);
            let rows: Vec<(String, Vec<Piece>)> = rows
                .map(|(label, value)| (label, value.map(piece).into_iter().collect()))
                .collect();
            let values = rows.iter().flat_map(|(_, pieces)| pieces).map(|piece| piece.value);
            let range = values.fold([0.0, reach], |[low, high], it| [it.min(low), it.max(high)]);
            let (label, unit) = (self.words.get(id), self.words.get(&format!("{id}.about")));
            Panel { label, unit, drawing: Drawing::Rows(Rows { rows, range }) }
        };
        vec![
            panel("moments-sd", f64::MIN_POSITIVE, &|row| (self.with_unit(row), Some(row.sd))),
            panel("moments-autocorrelation", 1.0, &|row| {
                (self.label(&row.name), row.autocorrelation)
            }),
        ]
    }

    fn share_panel(&self, variance: &Variance, row: &VarianceRow) -> Panel<'_> {
        let piece = |(at, &value): (usize, &f64)| Piece {
            value,
            text: format!("{value:.0}"),
            group: Some(at),
        };
        let bar = |(horizon, shares): (&Option<usize>, &Option<Vec<f64>>)| {
            let pieces = shares.iter().flatten().enumerate().map(piece).collect();
            (self.words.say(&horizon_label(*horizon)), pieces)
        };
        let rows = variance.horizons.iter().zip(&row.shares).map(bar).collect();
        let drawing = Drawing::Rows(Rows { rows, range: [0.0, 100.0] });
        Panel { label: self.label(&row.name), unit: self.words.get("variance-unit"), drawing }
    }
}

/// Says which `scenario` one of an answer's lines is of. A file's own run takes only its parameters.
pub fn describe_line(
    answer: &Answer,
    scenario: &Scenario,
    model_info: &ModelInfo,
    has_title: bool,
    words: &Words,
) -> String {
    match answer.task {
        Task::Run if scenario.set.is_empty() => words.get("view-run.as-written"),
        Task::Run => Vec::from_iter(scenario.changes().map(|it| words.digits(&it))).join("; "),
        _ => model_info.describe_fully(scenario, has_title, words),
    }
}

/// The warnings of an answer's pinned scenario, unless that is the current one and so has the same.
pub(crate) fn pinned_warnings(answer: &Answer) -> Vec<Phrase> {
    let Some(pinned) = answer.pinned.as_ref().filter(|it| it.scenario != answer.outcome.scenario)
    else {
        return Vec::new();
    };
    let doubts = pinned.provenance.iter().filter(|note| note.kind == DiagnosticKind::NotConverged);
    let all =
        pinned.warnings.iter().map(|it| it.phrase()).chain(doubts.map(|it| it.phrase().clone()));
    all.map(|warning| Phrase::new("pinned-warning").phrase("cause", warning)).collect()
}

/// Words for how far ahead a share of variance looks. `None` is the long run.
pub fn horizon_label(horizon: Option<usize>) -> Phrase {
    match horizon {
        None => Phrase::new("variance-horizon.long"),
        Some(quarters) if quarters.is_multiple_of(4) => {
            midlun_charts::TimeScale::Years.label(quarters)
        }
        Some(quarters) => Phrase::new("variance-horizon").number("quarters", quarters),
    }
}
