//! How the page is drawn.

use std::rc::Rc;

use midlun_charts::Theme;
use midlun_explain::Flow;
use midlun_lab::Plot;
use midlun_words::Words;

use crate::browser;

#[derive(Clone, PartialEq)]
pub(crate) struct Look {
    pub(crate) theme: Rc<Theme>,
    pub(crate) words: Rc<Words>,
    pub(crate) flow: Flow,
    /// How much larger than usual the page's type is. The charts' lines and labels grow with it.
    pub(crate) zoom: f64,
    /// Whether the reader has asked for less motion.
    pub(crate) is_calm: bool,
    /// It changes whenever charts must be drawn again.
    edition: u32,
}

impl Look {
    pub(crate) fn new(words: Rc<Words>) -> Self {
        let flow = if browser::is_narrow() { Flow::Downwards } else { Flow::Rightwards };
        let (theme, zoom, is_calm) = (browser::theme().into(), browser::zoom(), browser::is_calm());
        Self { theme, words, flow, zoom, is_calm, edition: 0 }
    }

    /// Reads the browser's settings and the style sheets again.
    pub(crate) fn renew(&mut self) {
        *self = Self { edition: self.edition + 1, ..Self::new(Rc::clone(&self.words)) };
    }

    pub(crate) fn speak(&mut self, words: Rc<Words>) {
        self.words = words;
        self.renew();
    }

    /// Where there are channels, the colours are theirs and the line gives way.
    pub(crate) fn for_plot(&self, plot: &Plot) -> Self {
        if plot.answer.splits.is_empty() {
            return self.clone();
        }
        Self { theme: Rc::new(self.theme.beside_channels()), ..self.clone() }
    }
}
