//! The solver's replies: their ids, and the errors that they carry.

use std::cell::RefCell;

use midlun_api::protocol::{ReplyBody, Request, RequestId, SolverQuery, Task, WorkerId};
use midlun_api::{EstimatesSource, Scenario, Shock, Timing};
use midlun_engine::{Catalogue, Engine};
use midlun_service::SolverService;

fn service() -> SolverService {
    SolverService::lazy(Catalogue::built_in().clone())
}

#[test]
fn every_reply_has_its_requests_id_and_only_the_last_finishes_it() {
    // Each quarter's surprise is solved in turn, so there is progress to report.
    let shock = Shock { quarters: Some(3), timing: Timing::Surprise, ..Shock::named("monetary") };
    let query = SolverQuery::new(Task::Solve, Scenario::new("qmm", vec![shock]));
    let request = Request { id: RequestId(7), worker: WorkerId::MAIN, query };
    let early = RefCell::new(Vec::new());
    let last = service().answer(&request, &|reply| early.borrow_mut().push(reply));
    assert!(last.id == request.id && matches!(last.body, ReplyBody::Finished(Ok(_))));
    assert!(!early.borrow().is_empty());
    for reply in early.into_inner() {
        assert!(reply.id == request.id && matches!(reply.body, ReplyBody::Progress(_)));
    }
}

#[test]
fn refused_estimates_fail_the_scenarios_that_ask_for_them_until_others_are_accepted() {
    let engine = Engine::new(Catalogue::built_in().load("dynimo").unwrap());
    let estimates = engine.estimates(EstimatesSource::Shipped).unwrap();
    let (mut service, plain) = (service(), Scenario::new("dynimo", vec![Shock::named("monetary")]));
    let mut own = plain.clone();
    own.estimates = Some(EstimatesSource::Own);
    let mut ask = |task: Task, scenario: &Scenario| {
        service.output(&SolverQuery::new(task, scenario.clone())).map(drop)
    };

    let refusal = ask(Task::UseOwnEstimates("{".to_owned()), &plain).unwrap_err();
    assert_eq!(ask(Task::Solve, &own), Err(refusal));
    assert_eq!(ask(Task::Solve, &plain), Ok(()));
    assert_eq!(ask(Task::UseOwnEstimates(estimates.to_json()), &plain), Ok(()));
    assert_eq!(ask(Task::Solve, &own), Ok(()));
}
