//! What every field has: a label, and a place for its problem.

use crate::ui::browser::focus::focus;
use crate::ui::draft::Slot;
use crate::ui::evaluation::evaluation;
use leptos::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

pub fn unique_id() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

pub fn focus_field(slot: Slot) {
    focus(format!("[name=\"{}\"]", slot.name()));
}

/// The message for a slot that has no field of its own.
pub fn problem(slot: Slot) -> AnyView {
    let evaluation = evaluation();
    message(unique_id(), Memo::new(move |_| evaluation.problem_at(slot)))
}

fn message(id: String, problem: Memo<Option<String>>) -> AnyView {
    view! { <p class="problem" id=id aria-live="polite">{move || problem.get().map(|text| view! { <span>{text}</span> })}</p> }.into_any()
}

/// The label, the control and the message. `control` is given its id, its message's id, and whether it is wrong.
pub fn labelled(
    slot: Slot,
    label: &str,
    control: &dyn Fn(String, String, Signal<&'static str>) -> AnyView,
) -> AnyView {
    let (id, message_id, evaluation) = (unique_id(), unique_id(), evaluation());
    let problem = Memo::new(move |_| evaluation.problem_at(slot));
    let is_invalid = Signal::derive(move || if problem.read().is_some() { "true" } else { "false" });
    view! {
        <div class="field" class:blank=move || problem.read().is_some() && slot.text().is_empty()>
            <label for=id.clone()>{label.to_string()}</label>
            {control(id.clone(), message_id.clone(), is_invalid)}
            {message(message_id, problem)}
        </div>
    }
    .into_any()
}
