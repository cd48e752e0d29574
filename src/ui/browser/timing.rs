//! Clocks and timers.

use leptos::prelude::window;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// In milliseconds, on the page or in a worker.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Does something once the typing has paused.
pub struct AtPause {
    milliseconds: i32,
    work: Closure<dyn Fn()>,
    timer: Cell<Option<i32>>,
}

impl AtPause {
    pub fn new(milliseconds: i32, work: Box<dyn Fn()>) -> Self {
        Self { milliseconds, work: Closure::wrap(work), timer: Cell::new(None) }
    }

    pub fn cancel(&self) {
        self.timer.take().into_iter().for_each(|timer| window().clear_timeout_with_handle(timer));
    }

    pub fn put_off(&self) {
        self.cancel();
        let work = self.work.as_ref().unchecked_ref();
        self.timer.set(
            window().set_timeout_with_callback_and_timeout_and_arguments_0(work, self.milliseconds).ok(),
        );
    }
}

impl Drop for AtPause {
    fn drop(&mut self) {
        self.cancel();
    }
}
