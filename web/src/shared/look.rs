//! The colours, words and layout that the page is drawn with.

use std::rc::Rc;

use midlun_charts::Theme;
use midlun_i18n::Words;
use midlun_screens::explain::Flow;
use midlun_screens::shared::Plot;

use crate::browser;

#[derive(Clone, PartialEq)]
pub(crate) struct Look {
    pub(crate) theme: Rc<Theme>,
    pub(crate) words: Rc<Words>,
    pub(crate) flow: Flow,
    /// How much larger than usual the page's type is. The charts' lines and labels grow with it.
    pub(crate) zoom: f64,
    /// Whether the reader has asked for less motion.
    pub(crate) reduces_motion: bool,
    /// This number changes whenever charts must be drawn again.
    revision: u32,
}

impl Look {
    pub(crate) fn new(words: Rc<Words>) -> Self {
        let flow = if browser::is_narrow() { Flow::Downwards } else { Flow::Rightwards };
        let (theme, zoom, reduces_motion) =
            (browser::theme().into(), browser::zoom(), browser::prefers_reduced_motion());
        Self { theme, words, flow, zoom, reduces_motion, revision: 0 }
    }

    /// Reads the browser's settings and the style sheets again.
    pub(crate) fn renew(&mut self) {
        *self = Self { revision: self.revision + 1, ..Self::new(Rc::clone(&self.words)) };
    }

    pub(crate) fn set_words(&mut self, words: Rc<Words>) {
        self.words = words;
        self.renew();
    }

    /// In a plot with bars, the channels have the colours and the line is drawn in a neutral one.
    pub(crate) fn for_plot(&self, plot: &Plot) -> Self {
        if plot.answer.splits.is_empty() {
            return self.clone();
        }
        Self { theme: Rc::new(self.theme.beside_channels()), ..self.clone() }
    }
}
