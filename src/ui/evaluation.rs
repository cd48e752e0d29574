//! The results of the member on show, brought up to date at each change: at once, or in a worker if it is heavy.

use super::browser::reactive::{effect, set_if_changed};
use super::browser::timing::{AtPause, now};
use super::browser::worker::Background;
use super::draft::{Draft, Slot};
use super::host::host;
use super::present::errand::{Reply, Task, errand};
use super::present::presenter::{Answer, AppliedPin, Fault, Presenter, Shown};
use super::present::wants::{RowsInSight, Wants};
use super::state::document::Version;
use super::state::members::excerpt;
use super::state::pointer::is_within;
use super::state::weight::Weigher;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::js_sys::Uint8Array;

/// Rows of the working that are out of sight catch up this many milliseconds after the last key.
const PAUSE: i32 = 400;
/// The verdict says at once that the worker is busy. The results are dimmed only if it takes this long.
const PATIENCE: i32 = 150;

#[derive(Clone, Copy)]
pub struct Evaluation {
    draft: Draft,
    wants: RwSignal<Wants>,
    /// Unless `is_current`, it is out of date and stays only to hold the layout.
    pub shown: RwSignal<Option<Shown>>,
    pub faults: RwSignal<Vec<Fault>>,
    pub pins: RwSignal<Vec<AppliedPin>>,
    /// Whether the worker has yet to answer for what is typed now.
    is_working: RwSignal<bool>,
    is_late: RwSignal<bool>,
    catch_up: Trigger,
    progress: StoredValue<Progress>,
}

#[derive(Default)]
struct Progress {
    presenter: Presenter,
    weigher: Weigher,
    asked: Option<Version>,
    is_in_worker: bool,
    /// If it cannot run, a heavy member is checked here after all.
    has_worker_failed: bool,
    in_sight: Vec<RowsInSight>,
    is_behind: bool,
    must_catch_up: bool,
}

pub fn evaluation() -> Evaluation {
    expect_context()
}

pub fn start_checker() -> Option<web_sys::Worker> {
    host().start_worker("check-worker.js").ok()
}

pub fn message(errand: &[u8]) -> JsValue {
    Uint8Array::from(errand).into()
}

pub fn read_reply(reply: Option<JsValue>) -> Option<Reply> {
    Reply::read(&Uint8Array::from(reply?).to_vec())
}

impl Evaluation {
    pub fn new(draft: Draft) -> Self {
        let evaluation = Self {
            draft,
            wants: RwSignal::default(),
            shown: RwSignal::default(),
            faults: RwSignal::default(),
            pins: RwSignal::default(),
            is_working: RwSignal::default(),
            is_late: RwSignal::default(),
            catch_up: Trigger::new(),
            progress: StoredValue::default(),
        };
        let worker =
            Background::new(start_checker, Box::new(move |_, reply| evaluation.receive(read_reply(reply))));
        let pause = AtPause::new(PAUSE, Box::new(move || evaluation.catch_up()));
        effect(move || evaluation.update(&worker, &pause));
        let late = AtPause::new(PATIENCE, Box::new(move || evaluation.is_late.set(true)));
        effect(move || {
            if evaluation.is_working.get() {
                return late.put_off();
            }
            late.cancel();
            set_if_changed(evaluation.is_late, false);
        });
        evaluation
    }

    fn update(self, worker: &Background, pause: &AtPause) {
        self.catch_up.track();
        let (version, mut wants) = (self.draft.version(), self.wants.get());
        let (index, mut progress) = (version.showing.index, self.progress.write_value());
        let before = progress.asked.replace(version);
        let is_same_member = before.is_some_and(|before| before.showing == version.showing);
        if !is_same_member {
            progress.weigher = Weigher::default();
            self.shown.set(None);
        }
        if !std::mem::take(&mut progress.must_catch_up) && is_same_member {
            wants.in_sight = progress.in_sight.clone();
        }
        progress.is_behind = !wants.in_sight.is_empty();
        if progress.is_behind {
            pause.put_off()
        } else {
            pause.cancel()
        }
        let is_new = before != Some(version);
        if is_new {
            let is_heavy = self.draft.peek(|job| progress.weigher.is_heavy(job, index));
            progress.is_in_worker = is_heavy && !progress.has_worker_failed;
        }
        if !progress.is_in_worker {
            let answer = self.draft.peek(|job| {
                let started = now();
                if progress.presenter.check(job, version) {
                    progress.weigher.took(now() - started);
                }
                progress.presenter.answer(job, &wants)
            });
            drop(progress);
            return self.publish(answer);
        }
        drop(progress);
        if is_new {
            set_if_changed(self.is_working, true);
            set_if_changed(self.faults, Vec::new());
            worker.abandon_long_work();
        }
        let job = self.draft.peek(|job| excerpt(job, index));
        worker.send(message(&errand(&job, version, Task::Present(wants))));
    }

    fn receive(self, reply: Option<Reply>) {
        let mut progress = self.progress.write_value();
        let Some(Reply::Presented { answer, milliseconds }) = reply else {
            (progress.has_worker_failed, progress.is_in_worker) = (true, false);
            return self.catch_up.notify();
        };
        if progress.is_in_worker && Some(answer.version) == progress.asked {
            milliseconds.into_iter().for_each(|milliseconds| progress.weigher.took(milliseconds));
            drop(progress);
            self.publish(*answer);
        }
    }

    fn publish(self, Answer { faults, shown, .. }: Answer) {
        set_if_changed(self.is_working, false);
        set_if_changed(self.faults, faults);
        // A member that has just moved to the worker, or back, has left its last sheet behind.
        let has_results = |shown: &Option<Shown>| shown.as_ref().is_some_and(|shown| !shown.is_sketch);
        if !has_results(&shown) && has_results(&self.shown.read_untracked()) {
            return;
        }
        set_if_changed(self.pins, shown.as_ref().map(|shown| shown.pins.clone()).unwrap_or_default());
        self.shown.set(shown);
    }

    /// Brings the rows that were out of sight up to date.
    pub fn catch_up(self) {
        let mut progress = self.progress.write_value();
        if progress.is_behind {
            progress.must_catch_up = true;
            self.catch_up.notify();
        }
    }

    /// Says which rows of the working can be seen. Any that have just come into sight are brought up to date.
    pub fn sight(self, in_sight: Vec<RowsInSight>) {
        let differs = |progress: &mut Progress| {
            std::mem::replace(&mut progress.in_sight, in_sight) != progress.in_sight
        };
        if self.progress.try_update_value(differs) == Some(true) && self.progress.read_value().is_behind {
            self.catch_up.notify();
        }
    }

    /// Says what is on show.
    pub fn want(self, change: impl FnOnce(&mut Wants)) {
        if let Some(mut wants) = self.wants.try_get_untracked() {
            change(&mut wants);
            set_if_changed(self.wants, wants);
        }
    }

    /// `set` is told that the calling component is on show, and later that it has gone.
    pub fn want_while_shown(self, set: fn(&mut Wants, bool)) {
        self.want(|wants| set(wants, true));
        on_cleanup(move || self.want(|wants| set(wants, false)));
    }

    pub fn wanted<T>(self, read: impl FnOnce(&Wants) -> T) -> T {
        read(&self.wants.read())
    }

    pub fn is_current(self) -> bool {
        self.faults.read().is_empty() && !self.is_working.get()
    }

    pub fn is_withdrawn(self) -> bool {
        !self.faults.read().is_empty() || self.is_late.get()
    }

    pub fn problem_at(self, slot: Slot) -> Option<String> {
        self.faults
            .read()
            .iter()
            .find(|fault| fault.path == slot.pointer())
            .map(|fault| fault.message.clone())
    }

    pub fn has_problem_under(self, slot: Slot) -> bool {
        self.faults.read().iter().any(|fault| is_within(&fault.path, &slot.pointer()))
    }

    /// What a pin is for. One that matches no step has only its key.
    pub fn describe_pin(self, key: &str) -> String {
        self.pins.read().iter().find(|pin| pin.key == key).map_or(key, |pin| &pin.description).into()
    }
}
