//! A worker that starts when it is first needed. It has one message at a time, and only the newest waits its turn.

use super::timing::now;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

/// Given the message, and its reply unless the worker has failed.
type Receiver = Box<dyn Fn(JsValue, Option<JsValue>)>;

#[derive(Clone)]
pub struct Background(Rc<Shared>);

struct Shared {
    start: fn() -> Option<Worker>,
    receive: Receiver,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    worker: Option<Worker>,
    in_hand: Option<JsValue>,
    sent_at: f64,
    waiting: Option<JsValue>,
}

impl Background {
    pub fn new(start: fn() -> Option<Worker>, receive: Receiver) -> Self {
        Self(Rc::new(Shared { start, receive, state: RefCell::default() }))
    }

    pub fn send(&self, message: JsValue) {
        let mut state = self.0.state.borrow_mut();
        if state.in_hand.is_some() {
            state.waiting = Some(message);
            return;
        }
        state.worker = state.worker.take().or_else(|| self.start());
        let is_sent = state.worker.as_ref().is_some_and(|worker| worker.post_message(&message).is_ok());
        (state.in_hand, state.sent_at) = (Some(message), now());
        drop(state);
        if !is_sent {
            self.finish(None);
        }
    }

    /// Drops work that nobody wants any more, if waiting for it is likely to take longer than starting afresh.
    pub fn abandon_long_work(&self) {
        const LONG: f64 = 1500.0;
        let mut state = self.0.state.borrow_mut();
        if state.in_hand.is_some() && now() - state.sent_at > LONG {
            std::mem::take(&mut *state).worker.iter().for_each(stop);
        }
    }

    fn start(&self) -> Option<Worker> {
        let (worker, replied, failed) = ((self.0.start)()?, self.clone(), self.clone());
        let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
            replied.finish(Some(event.data()).filter(|reply| !reply.is_null()));
        });
        let on_error = Closure::<dyn Fn()>::new(move || failed.finish(None));
        worker.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
        worker.set_onerror(Some(on_error.into_js_value().unchecked_ref()));
        Some(worker)
    }

    fn finish(&self, reply: Option<JsValue>) {
        let mut state = self.0.state.borrow_mut();
        if reply.is_none() {
            state.worker.take().iter().for_each(stop);
        }
        let (message, next) = (state.in_hand.take(), state.waiting.take());
        drop(state);
        next.into_iter().for_each(|next| self.send(next));
        message.into_iter().for_each(|message| (self.0.receive)(message, reply.clone()));
    }
}

fn stop(worker: &Worker) {
    worker.set_onmessage(None);
    worker.set_onerror(None);
    worker.terminate();
}
