//! The diagram at one time: arrows in an SVG, and boxes over it as a list in the route's order.

use std::fmt::Write;

use midlun_explain::{Flow, HORIZON, Layout, Rectangle, Scene, Track};
use midlun_scenario::{Arrow, FLAT, Node, number};
use midlun_words::Phrase;
use yew::prelude::*;

use crate::look::Look;
use crate::view::part_classes;
use crate::view::text::{Lighting, close_meaning, marked, open_meaning};

/// The size of the little chart in a box.
const SPARK: (f64, f64) = (44.0, 20.0);
/// A box this wide has room for it, and for more words in its badge.
const ROOMY: f64 = 150.0;

pub(super) struct Picture<'a> {
    pub(super) scene: &'a Scene,
    /// In quarters. Weights move smoothly with it, but numbers are those of a whole quarter.
    pub(super) time: f64,
    pub(super) moment: usize,
    pub(super) look: &'a Look,
    pub(super) lighting: Lighting<'a>,
}

impl Picture<'_> {
    pub(super) fn draw(&self) -> Html {
        let (diagram, route) = (self.scene.question.diagram(), self.scene.question.route());
        let layout = Layout::new(diagram, route, self.look.flow);
        let tracks = diagram.arrows.iter().zip(&layout.tracks);
        let arrows = tracks.filter_map(|(arrow, track)| Some(self.arrow(arrow, track.as_ref()?)));
        let steps = (1..)
            .zip(&route.steps)
            .flat_map(|(step, nodes)| nodes.iter().map(move |at| (step, *at)));
        let boxes = steps
            .filter_map(|(step, at)| Some(self.node(&diagram.nodes[at], step, layout.boxes[at]?)));
        let label = layout.tracks.iter().flatten().find_map(|track| track.label).map(|[x, y]| html! {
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

    fn arrow(&self, arrow: &Arrow, track: &Track) -> Html {
        let weight = self.scene.weight(arrow, self.time);
        html! {
            <g class={self.colour(arrow.part())} data-part={arrow.part().map(str::to_owned)}>
                <path class="shaft" d={track.shaft.clone()} stroke-width={format!("{:.2}", track.thickness(weight))} />
                <path d={track.head(weight)} />
            </g>
        }
    }

    /// A box lights up its channel if it has one, and opens its meaning if the glossary has one.
    fn node(&self, node: &Node, step: usize, place: Rectangle) -> Html {
        let (words, Lighting { menu, chosen, choose }) = (&self.look.words, self.lighting);
        let Some(series) = self.scene.answer.series(&node.variable) else { return html! {} };
        let term = Some(format!("term-{}", node.name)).filter(|id| words.has(id));
        let label = match (&term, &node.channel) {
            (Some(term), _) => words.get(term),
            (None, Some(channel)) => menu.part_in(channel, words),
            (None, None) => {
                menu.variable(&node.variable).map(|it| it.label_in(words)).unwrap_or_default()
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
        let signed = number::signed(self.scene.value(node, self.moment as f64), 2);
        let (sign, digits) =
            signed.split_at(signed.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
        let value = Phrase::new("diagram.value")
            .text("unit", series.unit.key())
            .text("sign", sign)
            .number("amount", digits);

        let Rectangle { x, y, width, height } = place;
        let style = format!("--x:{x:.1};--y:{y:.1};--w:{width:.1};--h:{height:.1}");
        let is_roomy = width >= ROOMY;
        let badge = match step {
            1 if is_roomy => words.get("diagram.start"),
            1 => words.get("diagram.start-short"),
            _ => step.to_string(),
        };
        html! {
            <li class={classes!("box", (step == 1).then_some("start"), is_roomy.then_some("roomy"), self.colour(node.channel.as_deref()))}
                data-box={node.name.clone()} ~style={style}>
                <span class="step">{ badge }</span>
                <button ~style={format!("--glow:{:.2}", self.scene.glow(node, self.time))} {onclick} onblur={close_meaning}
                    aria-describedby={meaning.map(|id| id + "-meaning")}
                    aria-pressed={node.channel.as_deref().map(|own| (chosen == Some(own)).to_string())}>
                    <span class="name">{ label }</span>{ " " }
                    <span class="value">{ marked(&words.say(&value), words, None) }</span>
                    if is_roomy {
                        { self.spark(node, &series.values) }
                    }
                </button>
            </li>
        }
    }

    /// The shape of a box's whole path, with a dot at the time shown.
    fn spark(&self, node: &Node, values: &[f64]) -> Html {
        let (low, high) =
            values.iter().fold((-FLAT, FLAT), |(low, high), at| (at.min(low), at.max(high)));
        let x = |time: f64| SPARK.0 * time / HORIZON as f64;
        let y = |value: f64| SPARK.1 * (high - value) / (high - low);
        let mut line = format!("M0 {:.1}", y(0.0));
        for (quarter, value) in (1..).zip(values) {
            let _ = write!(line, " {:.1} {:.1}", x(f64::from(quarter)), y(*value));
        }
        html! {
            <svg viewBox={format!("0 0 {} {}", SPARK.0, SPARK.1)} aria-hidden="true">
                <path class="zero" d={format!("M0 {:.1}h{}", y(0.0), SPARK.0)} />
                <path d={line} />
                <circle r="2.6" cx={format!("{:.1}", x(self.time))} cy={format!("{:.1}", y(self.scene.value(node, self.time)))} />
            </svg>
        }
    }

    fn colour(&self, part: Option<&str>) -> Classes {
        part.map(|part| part_classes(self.lighting.menu, part, self.lighting.chosen))
            .unwrap_or_default()
    }
}
