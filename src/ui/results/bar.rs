//! The verdict, what it rests on, and a word on the rest of the job.

use crate::ui::browser::focus::event_within;
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::{effect, set_if_changed};
use crate::ui::controls::{button, switch};
use crate::ui::dialogs::schedule;
use crate::ui::draft::Draft;
use crate::ui::evaluation::evaluation;
use crate::ui::navigation::navigation;
use crate::ui::present::questions::{Asked, Question};
use crate::ui::present::standing::{Elsewhere, Rank};
use crate::ui::present::verdict::{FIRST_FAULT, being_checked, withdrawn};
use crate::ui::survey::{JobSurvey, Others};
use leptos::prelude::*;

pub fn bar(draft: Draft) -> AnyView {
    let evaluation = evaluation();
    let verdict = live("", move |place| {
        let shown = evaluation.shown.read();
        let current =
            shown.as_ref().and_then(|shown| shown.verdict.as_ref()).filter(|_| evaluation.is_current());
        match (current, evaluation.faults.read().first()) {
            (Some(verdict), _) => place.show(Some(verdict)),
            (None, Some(fault)) => place.show(Some(&withdrawn(fault.in_words.clone(), FIRST_FAULT))),
            (None, None) => place.show(Some(&being_checked())),
        }
    });
    view! {
        <section class="bar" aria-label="Verdict" tabindex="-1">
            <div class="verdict" id="verdict" role="status">{verdict}</div>
            <div id="elsewhere" role="status">{elsewhere(draft)}</div>
        </section>
    }
    .into_any()
}

fn elsewhere(draft: Draft) -> AnyView {
    let (survey, navigation) = (expect_context::<JobSurvey>(), navigation());
    let flag = move |others| match others {
        Others::Sound => ().into_any(),
        Others::BeingChecked => view! { <span class="hint">"Checking others…"</span> }.into_any(),
        Others::Troubled(Elsewhere { rank, words, only }) => {
            let show = move || {
                only.map_or_else(|| schedule::show(draft, navigation, survey), |index| draft.select(index))
            };
            button(if rank == Rank::Fail { "tag failing" } else { "tag" }, words, show)
        }
    };
    switch(move || survey.others(), flag)
}

/// The question at this place among those that the pass rests on, with a button for each answer.
pub fn question(draft: Draft, index: usize) -> AnyView {
    let (evaluation, question) = (evaluation(), RwSignal::new(None::<Question>));
    effect(move || {
        let shown = evaluation.shown.read();
        let open = shown.as_ref().and_then(|shown| shown.questions.get(index));
        // While a field is half typed the question keeps its room, so that nothing jumps at each key.
        if evaluation.is_current() || shown.is_none() {
            set_if_changed(question, open.cloned());
        }
    });
    let asked = StoredValue::new(None);
    let content = live("", move |place| {
        let question = question.read();
        // Another question gets new buttons, so that a key held down cannot answer it too.
        let now = question.as_ref().map(|question| &question.asked);
        if asked.read_value().as_ref() != now {
            asked.set_value(now.cloned());
            place.show(None);
        }
        place.show(question.as_ref().map(Question::markup).as_ref());
    });
    let answer = move |event: web_sys::MouseEvent| {
        let index = event_within(&event, "[data-answer]")
            .and_then(|button| button.get_attribute("data-answer")?.parse::<usize>().ok());
        let choice = asked.with_value(|asked: &Option<Asked>| asked.as_ref()?.choices.get(index?).cloned());
        if let Some(choice) = choice.filter(|_| evaluation.is_current()) {
            draft.member().update(|member| choice.apply(member));
        }
    };
    view! { <div inert=move || evaluation.is_withdrawn() on:click=answer>{content}</div> }.into_any()
}

/// The member, its section, its grade and its code.
pub fn identity() -> AnyView {
    let evaluation = evaluation();
    let words = Memo::new(move |_| evaluation.shown.read().as_ref().map(|shown| shown.identity.clone()));
    view! { <p class="identity">{words}</p> }.into_any()
}

/// The gravest, beside the verdict. Answering it brings on the next.
pub fn open_question(draft: Draft) -> AnyView {
    view! { <div id="question">{question(draft, 0)}</div> }.into_any()
}
