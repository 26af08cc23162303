//! What a picture for social media says.

use midlun_charts::{PictureShape, Theme};
use midlun_i18n::Words;
use midlun_screens::shared::{MAX_HEADLINE, PictureSubject, SiteIdentity};

use crate::explain::page::Page;

fn site(url: &str) -> SiteIdentity {
    SiteIdentity {
        url: url.to_owned(),
        theme: Theme::print(),
        headline_font: "serif".to_owned(),
        logo_aspect: 1.0,
    }
}

#[test]
fn the_headline_begins_as_the_finding_on_its_subject() {
    let export = Page::open("").explain.chart_export(&Words::english()).unwrap();
    let finding =
        |at: usize| export.finding(&export.picture_subjects()[at].0).replace('\u{a0}', " ");
    assert!(
        finding(0).starts_with("Inflation falls, and after 15 months") && finding(1) == finding(0)
    );
    assert_eq!(finding(2), "Output: 0.39% lower than otherwise after 15 months.");

    let page = crate::what_if::Page::open("#/what-if");
    let export = page.screen.chart_export(&Words::english()).unwrap();
    let lead = &page.screen.shown().unwrap().plain_findings(&Words::english())[0];
    assert_eq!(export.finding(&export.picture_subjects()[0].0), *lead);
}

#[test]
fn it_has_the_source_the_warnings_and_a_public_address_only() {
    let page = Page::open("#/explain?model=qmm&shock=wages");
    let export =
        page.explain.chart_export(&Words::english()).unwrap().of_subject(&PictureSubject::Diagram);
    let picture =
        |url: &str| export.picture(&"W".repeat(9999), PictureShape::Wide, &site(url)).unwrap();
    let public = picture("https://example.org/midlun/index.html");
    assert_eq!((&*public.address, public.headline.len()), ("example.org/midlun", MAX_HEADLINE));
    assert!(public.source.contains("Daníelsson") && public.disclaimer.contains("not a forecast"));
    assert!(public.warnings[0].contains("Do not read this as evidence"));
    assert_eq!(picture("file:///home/me/midlun.html").address, "");
}

#[test]
fn it_says_that_a_parameter_was_changed_or_that_the_models_disagree() {
    let (site, words) = (site(""), Words::english());
    let guide = crate::guides::screen::Page::open("#/explainers?id=why-models-disagree&step=4");
    let export = guide.guides.open_guide().unwrap().chart_export(&words).unwrap();
    let warnings = export.picture("", PictureShape::Square, &site).unwrap().warnings;
    assert_eq!(warnings[0], "Changed: one of the model’s assumptions.");
    let export =
        Page::open("#/explain?model=dynimo&shock=wages").explain.chart_export(&words).unwrap();
    assert!(
        export
            .picture("", PictureShape::Square, &site)
            .unwrap()
            .source
            .starts_with("Models disagree")
    );
}
