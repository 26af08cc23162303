//! The diagram's summary as a drawing that can stand alone.

use midlun_charts::{FlowArrow, FlowBox, FlowChart, ThemeColour};
use midlun_i18n::{Words, plain};

use super::answered::AnsweredQuestion;
use super::boxes::BoxContents;
use super::layout::{Flow, Layout};

/// The summary as it flows rightwards, and as it flows downwards.
pub(super) fn of_summary(answered: &AnsweredQuestion, words: &Words) -> [FlowChart; 2] {
    let (question, diagram) = (&answered.question, answered.question.diagram());
    let colour = |part: Option<&str>| {
        part.map_or(ThemeColour::Muted, |it| ThemeColour::Part(question.model_info().colour_of(it)))
    };
    [Flow::Rightwards, Flow::Downwards].map(|flow| {
        let layout = Layout::new(diagram, question.route(), flow);
        let boxes = layout.boxes.iter().map(|&(at, rectangle)| {
            let node = &diagram.nodes[at];
            let BoxContents { label, value, .. } = BoxContents::new(answered, node, None, words);
            let (colour, is_start) =
                (colour(node.channel.as_deref()), at == question.route().start());
            FlowBox { rectangle, label, value: plain(&value), colour, is_start }
        });
        let arrows = layout.arrows.iter().map(|(at, shape)| {
            let weight = answered.arrow_weight(&diagram.arrows[*at], None);
            FlowArrow {
                shaft: shape.shaft.clone(),
                thickness: shape.thickness(weight),
                head: shape.head(weight),
                colour: colour(diagram.arrows[*at].part()),
            }
        });
        FlowChart {
            size: (layout.width, layout.height),
            boxes: boxes.collect(),
            arrows: arrows.collect(),
        }
    })
}
