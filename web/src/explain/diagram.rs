//! The diagram at one time. The arrows are an SVG, and the boxes lie over it as a list, in the
//! order that the shock reaches them.

use std::fmt::Write;

use midlun_api::{Arrow, FLAT, Node, number};
use midlun_i18n::Phrase;
use midlun_screens::explain::{AnsweredQuestion, ArrowShape, Flow, HORIZON, Layout, Rectangle};
use yew::prelude::*;

use crate::shared::classes::part_classes;
use crate::shared::look::Look;
use crate::shared::text::{Highlight, close_meaning, marked, open_meaning};

/// The width and the height of the little chart in a box, in pixels.
const SPARKLINE_SIZE: (f64, f64) = (44.0, 20.0);
/// A box that is this wide has room for a sparkline, and for more words in its badge.
const WIDE_BOX: f64 = 150.0;

pub(super) struct DiagramView<'a> {
    pub(super) answered: &'a AnsweredQuestion,
    /// The time in quarters, which the weights follow smoothly. The numbers are those of the whole
    /// `quarter`.
    pub(super) time: f64,
    pub(super) quarter: usize,
    pub(super) look: &'a Look,
    pub(super) highlight: Highlight<'a>,
}

impl DiagramView<'_> {
    pub(super) fn draw(&self) -> Html {
        let (diagram, route) = (self.answered.question.diagram(), self.answered.question.route());
        let layout = Layout::new(diagram, route, self.look.flow);
        let shapes = diagram.arrows.iter().zip(&layout.arrows);
        let arrows = shapes.filter_map(|(arrow, shape)| Some(self.arrow(arrow, shape.as_ref()?)));
        let steps = (1..)
            .zip(&route.steps)
            .flat_map(|(step, nodes)| nodes.iter().map(move |at| (step, *at)));
        let boxes = steps
            .filter_map(|(step, at)| Some(self.node(&diagram.nodes[at], step, layout.boxes[at]?)));
        let label = layout.arrows.iter().flatten().find_map(|shape| shape.label).map(|[x, y]| html! {
            <p class="feedback" ~style={format!("--x:{x};--y:{y}")}>{ self.look.words.get("diagram.feedback") }</p>
        });
        let Layout { width, height, .. } = layout;
        html! {
            <div class={classes!("diagram", (self.look.flow == Flow::Downwards).then_some("downwards"))} ~style={format!("--width:{width};--height:{height}")}>
                <svg viewBox={format!("0 0 {width} {height}")} aria-hidden="true">{ for arrows }</svg>
                <ol>{ for boxes }</ol>
                { label }
            </div>
        }
    }

    fn arrow(&self, arrow: &Arrow, shape: &ArrowShape) -> Html {
        let weight = self.answered.arrow_weight(arrow, self.time);
        html! {
            <g class={self.colour(arrow.part())} data-part={arrow.part().map(str::to_owned)}>
                <path class="shaft" d={shape.shaft.clone()} stroke-width={format!("{:.2}", shape.thickness(weight))} />
                <path d={shape.head(weight)} />
            </g>
        }
    }

    /// Draws a box. A click on it highlights its channel if it has one, and opens its definition if
    /// the glossary has one.
    fn node(&self, node: &Node, step: usize, rectangle: Rectangle) -> Html {
        let (words, Highlight { model_info, chosen, choose }) = (&self.look.words, self.highlight);
        let Some(series) = self.answered.answer.series(&node.variable) else { return html! {} };
        let mut term = Some(format!("term-{}", node.name)).filter(|id| words.has(id));
        if term.is_none() && node.channel.is_none() {
            term = Some(format!("term-{}", node.variable)).filter(|id| words.has(id));
        }
        let label = match (&term, &node.channel) {
            (Some(term), _) => words.get(term),
            (None, Some(channel)) => model_info.part_in(channel, words),
            (None, None) => {
                model_info.variable(&node.variable).map(|it| it.label_in(words)).unwrap_or_default()
            }
        };
        let meaning = term.clone().or_else(|| node.channel.as_ref().map(|it| format!("part-{it}")));
        let onclick = {
            let (term, channel, choose) = (term.clone(), node.channel.clone(), choose.clone());
            move |event: MouseEvent| {
                term.iter().for_each(|term| open_meaning(term, &event));
                channel.iter().for_each(|channel| choose.emit(channel.clone()));
            }
        };
        let signed = number::signed(self.answered.node_value(node, self.quarter as f64), 2);
        let (sign, digits) =
            signed.split_at(signed.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
        let value = Phrase::new("diagram.value")
            .text("unit", series.unit.key())
            .text("sign", sign)
            .number("amount", digits);

        let Rectangle { x, y, width, height } = rectangle;
        let style = format!("--x:{x:.1};--y:{y:.1};--w:{width:.1};--h:{height:.1}");
        let is_wide = width >= WIDE_BOX;
        let badge = match step {
            1 if is_wide => words.get("diagram.start"),
            1 => words.get("diagram.start-short"),
            _ => step.to_string(),
        };
        html! {
            <li class={classes!("box", (step == 1).then_some("start"), is_wide.then_some("roomy"), self.colour(node.channel.as_deref()))}
                data-box={node.name.clone()} ~style={style}>
                <span class="step">{ badge }</span>
                <button ~style={format!("--glow:{:.2}", self.answered.node_weight(node, self.time))} {onclick} onblur={close_meaning}
                    aria-describedby={meaning.map(|id| id + "-meaning")}
                    aria-pressed={node.channel.as_deref().map(|own| (chosen == Some(own)).to_string())}>
                    <span class="name">{ label }</span>{ " " }
                    <span class="value">{ marked(&words.say(&value), words, None) }</span>
                    if is_wide {
                        { self.sparkline(node, &series.values) }
                    }
                </button>
            </li>
        }
    }

    /// The shape of a box's whole path, with a dot at the time shown.
    fn sparkline(&self, node: &Node, values: &[f64]) -> Html {
        let (low, high) =
            values.iter().fold((-FLAT, FLAT), |(low, high), at| (at.min(low), at.max(high)));
        let x = |time: f64| SPARKLINE_SIZE.0 * time / HORIZON as f64;
        let y = |value: f64| SPARKLINE_SIZE.1 * (high - value) / (high - low);
        let mut line = format!("M0 {:.1}", y(0.0));
        for (quarter, value) in (1..).zip(values) {
            let _ = write!(line, " {:.1} {:.1}", x(f64::from(quarter)), y(*value));
        }
        html! {
            <svg viewBox={format!("0 0 {} {}", SPARKLINE_SIZE.0, SPARKLINE_SIZE.1)} aria-hidden="true">
                <path class="zero" d={format!("M0 {:.1}h{}", y(0.0), SPARKLINE_SIZE.0)} />
                <path d={line} />
                <circle r="2.6" cx={format!("{:.1}", x(self.time))} cy={format!("{:.1}", y(self.answered.node_value(node, self.time)))} />
            </svg>
        }
    }

    fn colour(&self, part: Option<&str>) -> Classes {
        part.map(|part| part_classes(self.highlight.model_info, part, self.highlight.chosen))
            .unwrap_or_default()
    }
}
