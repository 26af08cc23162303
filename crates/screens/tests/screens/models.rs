//! The Models screen, with this file carrying the messages to and from the worker's service.

use midlun_api::protocol::{ReplyBody, SolverReply};
use midlun_i18n::Phrase;
use midlun_screens::models::ModelsScreen;
use midlun_screens::shared::Freshness;
use midlun_service::SolverService;

#[test]
fn a_model_shows_nothing_of_the_last_and_stops_waiting_when_it_fails() {
    let mut service = SolverService::built_in().unwrap();
    let model_infos = service.model_infos().into_iter().map(Into::into).collect();
    let mut screen = ModelsScreen::new(model_infos, &ModelsScreen::fragment("soe")).unwrap();
    while let Some(request) = screen.next_request() {
        screen.receive(service.answer(&request, &|_| {}));
    }
    assert_eq!(screen.freshness(), Freshness::Exact);

    screen.open(&ModelsScreen::fragment("moses"));
    assert!(screen.equations().is_none() && screen.description().is_none());
    assert_eq!(screen.freshness(), Freshness::Pending);
    let id = screen.next_request().unwrap().id;
    let body = ReplyBody::Finished(Err(Phrase::new("link-no-model").into()));
    screen.receive(SolverReply { id, body });
    assert_eq!(screen.freshness(), Freshness::OutOfDate);
}
