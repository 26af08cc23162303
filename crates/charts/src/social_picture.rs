//! One chart under a headline, at a fixed size for social media, with the site's name and the source.

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::figure::Panel;
use crate::flow_chart::Rectangle;
use crate::painter::{DrawResult, Painter, TextStyle};
use crate::text_block::{TextBlock, block_height, key_places, wrap};
use crate::theme::Theme;

/// Lengths are the picture's own pixels, each of which is [`PictureShape::density`] dots of the file.
const MARGIN: f64 = 26.0;
const LOGO_HEIGHT: f64 = 26.0;
const MAX_LOGO_WIDTH: f64 = 160.0;
/// The headline takes the first of these sizes at which it needs no more than its share of the height.
const HEADLINE_SIZES: [f64; 6] = [30.0, 27.0, 25.0, 23.0, 19.0, 16.0];
const HEADLINE_SHARE: f64 = 0.21;
/// The canvas has the site's own fonts, so a line may be this much longer than `wrap` allows for.
const KNOWN_FONT: f64 = 1.14;
/// However much text there is, the chart keeps this height.
const LEAST_CHART_HEIGHT: f64 = 110.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureShape {
    /// 1200 by 630 dots.
    Wide,
    /// 1080 by 1080 dots.
    Square,
}

pub struct SocialPicture<'a> {
    pub shape: PictureShape,
    /// What was changed or asked, which stands above the headline.
    pub context: String,
    pub headline: String,
    pub panel: Panel<'a>,
    pub key: Vec<(String, RGBColor)>,
    /// The warnings about the result, which stand out above the source.
    pub warnings: Vec<String>,
    pub source: String,
    pub site_name: String,
    pub address: String,
    /// The words that say that it is not a forecast.
    pub disclaimer: String,
    /// The logo's width for a height of 1, or 0 if there is no logo. The caller draws it.
    pub logo_aspect: f64,
    pub theme: Theme,
    /// A CSS list of font families.
    pub headline_font: String,
}

impl PictureShape {
    pub const ALL: [Self; 2] = [Self::Wide, Self::Square];

    pub fn name(self) -> &'static str {
        if self == Self::Wide { "wide" } else { "square" }
    }

    /// The width and the height, in the picture's own pixels.
    pub fn size(self) -> (f64, f64) {
        if self == Self::Wide { (960.0, 504.0) } else { (675.0, 675.0) }
    }

    pub fn density(self) -> f64 {
        if self == Self::Wide { 1.25 } else { 1.6 }
    }
}

impl SocialPicture<'_> {
    pub fn logo(&self) -> Rectangle {
        let width = (LOGO_HEIGHT * self.logo_aspect).min(MAX_LOGO_WIDTH);
        let height = if width > 0.0 { width / self.logo_aspect } else { 0.0 };
        Rectangle { x: MARGIN, y: self.foot_middle() - height / 2.0, width, height }
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>) -> DrawResult<B> {
        let (theme, (width, height)) = (&self.theme, self.shape.size());
        let (painter, inner) = (Painter { area, theme, font_scale: 1.0 }, width - 2.0 * MARGIN);
        let lines = |text: &str, size: f64, bold: bool, colour: RGBColor| {
            wrap(text, TextStyle { size, bold, colour, align: HPos::Left }, KNOWN_FONT * inner)
        };
        painter.fill([(0.0, 0.0), (width, height)], theme.paper.to_rgba())?;

        let context = lines(&self.context, 16.0, false, theme.ink);
        painter.text_block(&context, (MARGIN, MARGIN - 8.0))?;
        let headline_top = MARGIN - 6.0 + block_height(&context);
        let sized = HEADLINE_SIZES.map(|size| lines(&self.headline, size, true, theme.ink));
        let fitting = sized.iter().find(|it| block_height(it) <= HEADLINE_SHARE * height);
        let headline = fitting.unwrap_or(&sized[sized.len() - 1]);
        let serif = Theme { font: self.headline_font.clone(), ..theme.clone() };
        Painter { theme: &serif, ..painter }.text_block(headline, (MARGIN, headline_top))?;

        let Panel { label, unit, drawing } = &self.panel;
        let caption =
            [lines(label, 16.0, true, theme.ink), lines(unit, 13.0, false, theme.muted)].concat();
        let caption_top = headline_top + block_height(headline) + 8.0;
        painter.text_block(&caption, (MARGIN, caption_top))?;

        let warnings = self.warnings.iter().flat_map(|it| lines(it, 12.0, true, theme.pinned));
        let notes: TextBlock =
            warnings.chain(lines(&self.source, 11.0, false, theme.muted)).collect();
        let rule = self.foot_middle() - LOGO_HEIGHT / 2.0 - 9.0;
        let notes_top = rule - 6.0 - block_height(&notes);
        let key_top = notes_top - key_places(&self.key, (0.0, 0.0), inner).1 + 6.0;
        let top = caption_top + block_height(&caption);
        let chart_height = (key_top - 10.0 - top).max(LEAST_CHART_HEIGHT);
        drawing.draw_within(&painter, (MARGIN, top), (inner, chart_height))?;
        painter.key(&self.key, &key_places(&self.key, (MARGIN, key_top), inner).0)?;
        painter.text_block(&notes, (MARGIN, notes_top))?;
        painter.line(&[(MARGIN, rule), (width - MARGIN, rule)], theme.ink, 1.0)?;
        self.draw_foot(&painter)
    }

    /// The site's name and address beside the logo, and across from them the disclaimer.
    fn draw_foot<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let (logo, y) = (self.logo(), self.foot_middle());
        let x = logo.x + logo.width + if logo.width > 0.0 { 9.0 } else { 0.0 };
        let name = TextStyle { size: 14.0, bold: true, colour: self.theme.ink, align: HPos::Left };
        let address = TextStyle { size: 12.0, bold: false, colour: self.theme.muted, ..name };
        painter.text(
            &self.site_name,
            (x, if self.address.is_empty() { y } else { y - 7.0 }),
            name,
        )?;
        painter.text(&self.address, (x, y + 9.0), address)?;
        let right = self.shape.size().0 - MARGIN;
        painter.text(&self.disclaimer, (right, y), TextStyle { align: HPos::Right, ..name })
    }

    fn foot_middle(&self) -> f64 {
        self.shape.size().1 - 16.0 - LOGO_HEIGHT / 2.0
    }
}
