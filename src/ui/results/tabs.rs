//! The choice of view. On a small screen it is at the foot of the page, with Undo.

use crate::ui::browser::focus::focus;
use crate::ui::browser::screen::screen;
use crate::ui::controls::history_button;
use crate::ui::draft::Draft;
use crate::ui::navigation::{Tab, navigation};
use crate::ui::state::history::Direction;
use leptos::prelude::*;

pub fn tabs(draft: Draft) -> AnyView {
    let (navigation, is_wide) = (navigation(), screen().is_wide);
    let tab = move |tab: Tab| {
        let is_open = Memo::new(move |_| navigation.tab() == tab);
        view! {
            <button
                type="button"
                role="tab"
                hidden=move || tab == Tab::Inputs && is_wide.get()
                aria-selected=move || is_open.get().to_string()
                tabindex=move || if is_open.get() { "0" } else { "-1" }
                on:click=move |_| navigation.open(tab)
            >{tab.title()}</button>
        }
    };
    let step = move |event: web_sys::KeyboardEvent| {
        let offered = &Tab::ALL[usize::from(is_wide.get())..];
        let now = offered.iter().position(|tab| *tab == navigation.tab()).unwrap_or(0);
        let next = match event.key().as_str() {
            "ArrowLeft" => now + offered.len() - 1,
            "ArrowRight" => now + 1,
            _ => return,
        };
        navigation.open(offered[next % offered.len()]);
        focus("[role=tab][aria-selected=true]".into());
    };
    let is_hidden = navigation.is_stage_hidden;
    view! {
        <div class="tabs">
            <div role="tablist" aria-label="Views" on:keydown=step>{Tab::ALL.map(tab).collect_view()}</div>
            {history_button(draft, Direction::Undo, "undo")}
            <button type="button" class="quiet room" on:click=move |_| is_hidden.set(!is_hidden.get())>
                {move || if is_hidden.get() { "Show the picture" } else { "More room" }}
            </button>
        </div>
    }
    .into_any()
}
