//! Every member's verdict, kept up in a worker so that the size of the job never slows a key.

use super::browser::reactive::effect;
use super::browser::timing::AtPause;
use super::browser::worker::Background;
use super::draft::Draft;
use super::evaluation::{message, read_reply, start_checker};
use super::present::errand::{Reply, Task, errand};
use super::present::standing::{Elsewhere, Survey, Surveyor};
use super::state::document::Version;
use super::state::members;
use crate::calc::has_decimal_comma;
use leptos::prelude::*;

const PAUSE: i32 = 300;

type Waiting = Box<dyn FnOnce(&Survey)>;

#[derive(Clone, Copy)]
pub struct JobSurvey {
    draft: Draft,
    latest: RwSignal<Option<(Version, Survey)>>,
    worker: StoredValue<Option<Background>, LocalStorage>,
    waiting: StoredValue<Option<Waiting>, LocalStorage>,
}

/// What can be said of the members that are not on show.
#[derive(Clone, PartialEq)]
pub enum Others {
    Sound,
    BeingChecked,
    Troubled(Elsewhere),
}

impl JobSurvey {
    pub fn new(draft: Draft) -> Self {
        let (worker, waiting) = (StoredValue::new_local(None), StoredValue::new_local(None));
        let survey = Self { draft, latest: RwSignal::default(), worker, waiting };
        worker.set_value(Some(Background::new(
            start_checker,
            Box::new(move |_, reply| survey.receive(read_reply(reply))),
        )));
        let (pause, mut showing) = (AtPause::new(PAUSE, Box::new(move || survey.ask())), None);
        effect(move || {
            let now_showing = draft.version().showing;
            let is_another = showing.replace(now_showing) != Some(now_showing);
            match survey.has_others() {
                true if is_another => survey.ask(),
                true => pause.put_off(),
                false => pause.cancel(),
            }
        });
        survey
    }

    fn has_others(self) -> bool {
        self.draft.peek(|job| members::all(job).len() > 1)
    }

    fn version(self) -> Version {
        untrack(|| self.draft.version())
    }

    fn is_current(self) -> bool {
        self.latest
            .read_untracked()
            .as_ref()
            .is_some_and(|(version, _)| version.revision == self.version().revision)
    }

    fn ask(self) {
        if let Some(worker) = self.worker.get_value().filter(|_| !self.is_current()) {
            worker.send(message(&self.draft.peek(|job| errand(job, self.version(), Task::Survey))));
        }
    }

    fn receive(self, reply: Option<Reply>) {
        self.latest.set(Some(match reply {
            Some(Reply::Surveyed(version, survey)) => (version, survey),
            // The worker cannot run, so the job is checked here after all.
            _ => {
                (self.version(), self.draft.peek(|job| Surveyor::default().survey(job, has_decimal_comma())))
            }
        }));
        self.deliver();
    }

    fn deliver(self) {
        if let Some((_, survey)) = self.latest.read_untracked().as_ref().filter(|_| self.is_current()) {
            self.waiting
                .try_update_value(Option::take)
                .flatten()
                .into_iter()
                .for_each(|waiting| waiting(survey));
        }
    }

    /// Calls `then` with a survey of the job as it is now, in place of any earlier caller.
    pub fn when_ready(self, then: Waiting) {
        self.waiting.set_value(Some(then));
        self.deliver();
        self.ask();
    }

    pub fn others(self) -> Others {
        let (now, latest) = (self.draft.version(), self.latest.read());
        // Typing changes only the member on show, and those that take loads from it.
        let holds = |(then, survey): &&(Version, Survey)| {
            then.revision == now.revision
                || then.showing == now.showing && !survey.is_source(now.showing.index)
        };
        match latest.as_ref().filter(holds) {
            _ if !self.has_others() => Others::Sound,
            Some((_, survey)) => survey.elsewhere(now.showing.index).map_or(Others::Sound, Others::Troubled),
            None => Others::BeingChecked,
        }
    }
}
