//! Runs sizing in a worker, so that typing never waits for it.

use crate::ui::browser::worker::Background;
use crate::ui::host::host;
use leptos::prelude::*;
use serde_json::Value;
use wasm_bindgen::JsValue;

/// A job, and what sizing made of its first member.
#[derive(Clone, PartialEq)]
pub struct Answer {
    pub job: String,
    pub sized: Result<Value, String>,
}

#[derive(Clone, Copy)]
pub struct Sizer {
    /// It may be to an earlier job than the last one asked about.
    pub latest: RwSignal<Option<Answer>>,
    worker: StoredValue<Background, LocalStorage>,
}

impl Sizer {
    pub fn new() -> Self {
        let latest = RwSignal::new(None);
        let receive = move |job: JsValue, reply: Option<JsValue>| {
            let reply = reply
                .and_then(|reply| reply.as_string())
                .unwrap_or("Sizing could not start in this browser.".into());
            let sized = serde_json::from_str::<Value>(&reply).map(|mut report| report["members"][0].take());
            latest.set(Some(Answer {
                job: job.as_string().unwrap_or_default(),
                sized: sized.map_err(|_| reply),
            }));
        };
        let worker = Background::new(|| host().start_worker("sizing-worker.js").ok(), Box::new(receive));
        Self { latest, worker: StoredValue::new_local(worker) }
    }

    pub fn ask(self, job: &str) {
        let worker = self.worker.get_value();
        worker.abandon_long_work();
        worker.send(job.into());
    }
}
