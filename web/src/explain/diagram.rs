//! The diagram, as a summary or at one time. The arrows are an SVG, and the boxes lie over it as a
//! list, in the order that the shock reaches them.

use midlun_api::{Arrow, Node};
use midlun_charts::Rectangle;
use midlun_i18n::Phrase;
use midlun_screens::explain::{AnsweredQuestion, ArrowShape, BoxContents, Flow, Layout};
use yew::prelude::*;

use crate::shared::classes::part_classes;
use crate::shared::look::Look;
use crate::shared::text::{Highlight, close_meaning, marked, open_meaning};

/// A box that is this wide has room for larger type.
const WIDE_BOX: f64 = 140.0;

pub(super) struct DiagramView<'a> {
    pub(super) answered: &'a AnsweredQuestion,
    /// The time in quarters, which the weights follow smoothly. The numbers are those of the whole
    /// `quarter`. Both are `None` in the summary.
    pub(super) time: Option<f64>,
    pub(super) quarter: Option<usize>,
    pub(super) look: &'a Look,
    pub(super) highlight: Highlight<'a>,
}

impl DiagramView<'_> {
    pub(super) fn draw(&self) -> Html {
        let (diagram, route) = (self.answered.question.diagram(), self.answered.question.route());
        let layout = Layout::new(diagram, route, self.look.flow);
        let arrows =
            layout.arrows.iter().map(|(at, shape)| self.arrow(&diagram.arrows[*at], shape));
        let boxes = layout
            .boxes
            .iter()
            .map(|&(at, place)| self.node(&diagram.nodes[at], at == route.start(), place));
        let label = layout.arrows.iter().find_map(|(_, shape)| shape.label).map(|[x, y]| html! {
            <p class="feedback" ~style={format!("--x:{x};--y:{y}")}>{ self.look.words.get("diagram.feedback") }</p>
        });
        let push = |(at, shape): &(usize, ArrowShape)| {
            let (direction, [x, y]) =
                self.answered.opposing_push(&diagram.arrows[*at]).zip(shape.aside)?;
            let text =
                self.look.words.say(&Phrase::new("diagram-push").text("direction", direction));
            Some(html! { <p class="push" ~style={format!("--x:{x:.1};--y:{y:.1}")}>{ text }</p> })
        };
        let pushes = if self.quarter.is_none() {
            layout.arrows.iter().filter_map(push).collect()
        } else {
            html! {}
        };
        let Layout { width, height, .. } = layout;
        html! {
            <div class={classes!("diagram", (self.look.flow == Flow::Downwards).then_some("downwards"))} ~style={format!("--width:{width};--height:{height}")}>
                <svg viewBox={format!("0 0 {width} {height}")} aria-hidden="true">{ for arrows }</svg>
                <ol>{ for boxes }</ol>
                { label }{ pushes }
            </div>
        }
    }

    fn arrow(&self, arrow: &Arrow, shape: &ArrowShape) -> Html {
        let weight = self.answered.arrow_weight(arrow, self.time);
        let points = |all: &[[f64; 2]]| {
            String::from_iter(all.iter().map(|[x, y]| format!("{x:.1},{y:.1} ")))
        };
        html! {
            <g class={self.colour(arrow.part())} data-part={arrow.part().map(str::to_owned)}>
                <polyline class="shaft" points={points(&shape.shaft)} stroke-width={format!("{:.2}", shape.thickness(weight))} />
                <polygon points={points(&shape.head(weight))} />
            </g>
        }
    }

    /// Draws a box. A click on it highlights its channel if it has one, and opens its definition if
    /// the glossary has one.
    fn node(&self, node: &Node, is_start: bool, rectangle: Rectangle) -> Html {
        let (words, Highlight { chosen, choose, .. }) = (&self.look.words, self.highlight);
        let BoxContents { label, term, value } =
            BoxContents::new(self.answered, node, self.quarter, words);
        let meaning = term.clone().or_else(|| node.channel.as_ref().map(|it| format!("part-{it}")));
        let onclick = {
            let (channel, choose) = (node.channel.clone(), choose.clone());
            move |event: MouseEvent| {
                term.iter().for_each(|term| open_meaning(term, &event));
                channel.iter().for_each(|channel| choose.emit(channel.clone()));
            }
        };
        let Rectangle { x, y, width, height } = rectangle;
        let style = format!("--x:{x:.1};--y:{y:.1};--w:{width:.1};--h:{height:.1}");
        html! {
            <li class={classes!("box", is_start.then_some("start"), (width >= WIDE_BOX).then_some("roomy"), self.colour(node.channel.as_deref()))}
                data-box={node.name.clone()} ~style={style}>
                <button ~style={format!("--glow:{:.2}", self.answered.node_weight(node, self.time))} {onclick} onblur={close_meaning}
                    aria-describedby={meaning.map(|id| id + "-meaning")}
                    aria-pressed={node.channel.as_deref().map(|own| (chosen == Some(own)).to_string())}>
                    <span class="name">{ label }</span>{ " " }
                    <span class="value">{ marked(&value, words, None) }</span>
                </button>
            </li>
        }
    }

    fn colour(&self, part: Option<&str>) -> Classes {
        part.map(|part| part_classes(self.highlight.model_info, part, self.highlight.chosen))
            .unwrap_or_default()
    }
}
