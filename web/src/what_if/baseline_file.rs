//! Has a worker read the reader's file as a baseline. The file does not leave the browser.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Date;
use midlun_api::Result;
use midlun_api::protocol::{
    BaselineOutput, BaselineQuery, Reply, ReplyBody, Request, RequestId, WorkerId,
};
use midlun_api::series::{DecimalMark, Quarter};
use midlun_screens::what_if::Action;
use web_sys::File;
use yew::Callback;
use yew::platform::spawn_local;

use crate::browser::workers::Workers;
use crate::browser::{files, site};

/// Each file gets a worker of its own, so a newer file stops the reading of an older one.
#[derive(Clone)]
pub(crate) struct BaselineReader {
    act: Callback<Action>,
    /// The last file, which may have to be read again with a decimal mark.
    file: Rc<RefCell<Option<File>>>,
    workers: Rc<RefCell<Option<Workers<BaselineOutput>>>>,
}

impl BaselineReader {
    pub(crate) fn new(act: Callback<Action>) -> Self {
        Self { act, file: Rc::default(), workers: Rc::default() }
    }

    pub(crate) fn callback(&self) -> Callback<File> {
        let reader = self.clone();
        Callback::from(move |file: File| reader.read(file, None))
    }

    pub(super) fn read_again(&self, mark: DecimalMark) {
        let file = self.file.borrow().clone();
        file.into_iter().for_each(|file| self.read(file, Some(mark)));
    }

    pub(super) fn cancel(&self) {
        self.file.take();
        self.workers.take();
        self.act.emit(Action::CancelFile);
    }

    fn read(&self, file: File, decimal: Option<DecimalMark>) {
        self.file.replace(Some(file.clone()));
        self.act.emit(Action::AwaitFile);
        let reader = self.clone();
        spawn_local(async move {
            let bytes = match files::table_bytes(&file.name(), Some(&file)).await {
                Ok(bytes) => bytes,
                Err(error) => return reader.finish(Err(error)),
            };
            // The reading may have been cancelled, or another file chosen, while the bytes came.
            if reader.file.borrow().as_ref() != Some(&file) {
                return;
            }
            let on_reply = reader.clone();
            let on_reply = Callback::from(move |reply: Reply<BaselineOutput>| {
                if let ReplyBody::Finished(result) = reply.body {
                    on_reply.finish(result);
                }
            });
            let (mut workers, now) = (Workers::new(site::start_analyst, on_reply), Date::new_0());
            let today = Quarter::of_month((12 * now.get_full_year() + now.get_month()) as i32);
            let query = BaselineQuery { file_name: file.name(), decimal, today };
            workers.transfer(WorkerId::MAIN, &bytes);
            workers.post(&Request { id: RequestId::default(), worker: WorkerId::MAIN, query });
            reader.workers.replace(Some(workers));
        });
    }

    fn finish(&self, result: Result<BaselineOutput>) {
        self.act.emit(Action::OpenFile(result));
        crate::browser::scroll_to_top();
        // The worker's own listener is running, and must not be dropped until it has returned.
        let workers = self.workers.take();
        spawn_local(async move { drop(workers) });
    }
}
