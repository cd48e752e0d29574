//! Rows, groups, folds and cards to put fields in.

use super::field::problem;
use crate::ui::browser::reactive::effect;
use crate::ui::draft::Slot;
use crate::ui::evaluation::evaluation;
use leptos::html::Details;
use leptos::prelude::*;
use std::time::Duration;

/// A long list is built this many cards at a time, so that it never holds up a key or the first verdict.
const CARDS_AT_ONCE: usize = 8;

pub fn hint(text: &'static str) -> AnyView {
    view! { <p class="hint">{text}</p> }.into_any()
}

/// Fields side by side, wrapping as space allows.
pub fn row(fields: impl Into<Vec<AnyView>>) -> AnyView {
    styled_row("row", fields.into())
}

pub fn styled_row(class: &'static str, fields: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{fields}</div> }.into_any()
}

pub fn group(title: &'static str, children: impl Into<Vec<AnyView>>) -> AnyView {
    view! { <section class="group" aria-label=title tabindex="-1"><h2>{title}</h2>{children.into()}</section> }.into_any()
}

/// Rare options. It opens by itself when one of `watched` has a problem, and is marked when one is in use.
pub fn folded(title: &'static str, watched: Vec<Slot>, children: Vec<AnyView>) -> AnyView {
    folded_unless_set(title, watched, Vec::new(), children)
}

/// It also opens when one of `wanted_in_sight` has a value.
pub fn folded_unless_set(
    title: &'static str,
    watched: Vec<Slot>,
    wanted_in_sight: Vec<Slot>,
    children: Vec<AnyView>,
) -> AnyView {
    let (element, evaluation, watched) = (NodeRef::<Details>::new(), evaluation(), StoredValue::new(watched));
    effect(move || {
        let has_problem = watched.read_value().iter().any(|slot| evaluation.has_problem_under(*slot));
        if has_problem || wanted_in_sight.iter().any(|slot| slot.is_set()) {
            element.get().inspect(|details| details.set_open(true));
        }
    });
    let is_used = Memo::new(move |_| watched.read_value().iter().any(|slot| slot.is_set()));
    view! {
        <details class="fold" node_ref=element>
            <summary>{title}<span class="in-use" hidden=move || !is_used.get()>"set"</span></summary>
            <div class="fold-body">{children}</div>
        </details>
    }
    .into_any()
}

/// One card for each item of a list, with a button that removes it.
pub fn items(
    list: Slot,
    title: fn(usize) -> String,
    remove: Callback<usize>,
    fields: Callback<Slot, AnyView>,
) -> AnyView {
    let (count, allowed) = (Memo::new(move |_| list.count()), RwSignal::new(CARDS_AT_ONCE));
    effect(move || {
        // One ahead, so that an added item has its card at once.
        if allowed.get() <= count.get() {
            let more = allowed.get() + CARDS_AT_ONCE;
            request_animation_frame(move || set_timeout(move || _ = allowed.try_set(more), Duration::ZERO));
        }
    });
    let card = move |index: usize| {
        view! {
            <div class="item" role="group" aria-label=title(index)>
                <span class="item-title" aria-hidden="true">{title(index)}</span>
                {fields.run(list.at(index))}
                {problem(list.at(index))}
                <button type="button" class="remove" aria-label=format!("Remove {}", title(index)) title="Remove" on:click=move |_| remove.run(index)>"×"</button>
            </div>
        }
    };
    view! { <For each=move || 0..count.get().min(allowed.get()) key=|index| *index children=card /> {problem(list)} }.into_any()
}
