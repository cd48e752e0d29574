//! Buttons.

use crate::ui::draft::Draft;
use crate::ui::state::history::Direction;
use leptos::prelude::*;

pub fn button(
    class: &'static str,
    label: impl Into<String>,
    press: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    fn build(class: &'static str, label: String, press: Callback<()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| press.run(())>{label}</button> }
            .into_any()
    }
    build(class, label.into(), Callback::new(move |()| press()))
}

pub fn history_button(draft: Draft, direction: Direction, class: &'static str) -> AnyView {
    let label = if direction == Direction::Undo { "Undo" } else { "Redo" };
    // Not `disabled`, which would drop the keyboard's focus at the last step.
    let is_spent = move || if draft.can_go(direction) { "false" } else { "true" };
    view! { <button type="button" class=class aria-disabled=is_spent on:click=move |_| draft.go(direction)>{label}</button> }
        .into_any()
}
