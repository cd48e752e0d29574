//! The places where a beam's moment is released.

use crate::calc::unit::M;
use crate::job::MAX_HINGES;
use crate::ui::controls::*;
use crate::ui::draft::Slot;
use leptos::prelude::*;

pub fn adder(member: Slot) -> AnyView {
    let list = member.at("hinges");
    button("add", "Add a hinge", move || {
        list.push("".into());
        focus_field(list.at(list.count() - 1));
    })
}

/// A hinge is only its position, so its card is one line, and that field shows its problem.
pub fn cards(member: Slot) -> AnyView {
    let list = member.at("hinges");
    let count = Memo::new(move |_| list.count().min(MAX_HINGES + 1));
    let card = move |index: usize| {
        let title = format!("Hinge {}", index + 1);
        let remove = move |_| if list.count() > 1 { list.remove_item(index) } else { list.clear() };
        view! {
            <div class="item" role="group" aria-label=title.clone()>
                <span class="item-title" aria-hidden="true">{format!("{title} at")}</span>
                {styled_row("row item-heading", vec![quantity(list.at(index), M).labelled("At")])}
                <button type="button" class="remove" aria-label=format!("Remove {title}") title="Remove" on:click=remove>"×"</button>
            </div>
        }
    };
    view! { <For each=move || 0..count.get() key=|index| *index children=card /> {problem(list)} }.into_any()
}
