//! The list of members, and the commands that act on the whole job.

use super::browser::dom::{Node, listen, words};
use super::browser::focus::event_within;
use super::browser::reactive::{effect, set_if_changed};
use super::controls::{button, history_button};
use super::dialogs::starters::{self, Purpose};
use super::dialogs::{comparison, gallery, schedule};
use super::draft::Draft;
use super::host::host;
use super::navigation::navigation;
use super::state::history::Direction;
use super::state::members::{all, name};
use leptos::html::{Button, Select};
use leptos::prelude::*;
use std::cell::Cell;
use wasm_bindgen::JsCast;

/// Typing that resumes after this many milliseconds is a new step to undo.
const PAUSE: f64 = 1500.0;

pub fn toolbar(draft: Draft, is_new_job: RwSignal<bool>) -> AnyView {
    let (navigation, survey) = (navigation(), expect_context());
    effect(move || {
        if is_new_job.get() {
            is_new_job.set(false);
            request_animation_frame(move || starters::show(draft, navigation, Purpose::Replace));
        }
    });
    let show =
        |class, label: &'static str, dialog: &'static str| button(class, label, move || host().show(dialog));
    let group = |tools: Vec<AnyView>| view! { <div class="tool-group">{tools}</div> }.into_any();
    let groups = vec![
        group(vec![
            show("tool job", "Job", "jobs"),
            button("tool", "Schedule", move || schedule::show(draft, navigation, survey)),
            history_button(draft, Direction::Undo, "tool undo"),
            history_button(draft, Direction::Redo, "tool"),
        ]),
        group(vec![
            button("tool", "Gallery", move || gallery::show(draft)),
            button("tool", "Compare codes", move || comparison::show(draft)),
        ]),
        group(vec![
            show("tool", "Share", "share"),
            show("tool", "Print", "print"),
            show("tool", "Settings", "settings"),
            show("tool", "Help", "help"),
        ]),
    ];
    view! {
        <header class="toolbar">
            <a class="skip" href="#summary" data-leads-to="#summary">"Skip to the results"</a>
            <h1 class="brand">"Stanchion"</h1>
            {member_list(draft)}
            {button("tool new", "+ New", move || starters::show(draft, navigation, Purpose::Add))}
            {menu(groups)}
        </header>
    }
    .into_any()
}

/// Where the tools do not fit the bar, they drop down from one button.
fn menu(groups: Vec<AnyView>) -> AnyView {
    let (opener, is_open) = (NodeRef::<Button>::new(), RwSignal::new(false));
    let close = move |event: web_sys::Event| {
        if !is_open.get() {
            return;
        }
        let is_escape = event.dyn_ref::<web_sys::KeyboardEvent>().is_some_and(|key| key.key() == "Escape");
        let is_dismissal = is_escape || event.type_() == "click" && event_within(&event, ".menu").is_none();
        if is_dismissal {
            // Before the tool acts, so that its dialog gives the focus back to a button that is still there.
            if is_escape || event_within(&event, ".tools").is_some() {
                opener.get().inspect(|opener| _ = opener.focus());
            }
            set_if_changed(is_open, false);
        }
    };
    ["click", "keydown"].into_iter().for_each(|name| listen(&window(), name, true, Box::new(close)));
    view! {
        <button node_ref=opener type="button" class="tool menu" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>"Menu"</button>
        <div class="tools" class:open=is_open>{groups}</div>
    }
    .into_any()
}

pub fn member_list(draft: Draft) -> AnyView {
    let (list, is_single) = (NodeRef::<Select>::new(), RwSignal::new(true));
    effect(move || {
        // Only the member on show can be renamed, so a key in another field need not look at the list.
        draft.member().at("name").track();
        let (Some(select), selected) = (list.get(), draft.selected()) else { return };
        let options = Node(select.clone().into());
        options.clear();
        draft.peek(|job| {
            set_if_changed(is_single, all(job).len() == 1);
            for (index, member) in all(job).iter().enumerate() {
                options.add(words("option", "", &format!("{}. {}", index + 1, name(member, index))));
            }
        });
        select.set_selected_index(selected as i32);
    });
    let choose = move |event| {
        draft.select(event_target::<web_sys::HtmlSelectElement>(&event).selected_index().max(0) as usize)
    };
    view! {
        <nav class="members" class:single=is_single aria-label="Members">
            <select node_ref=list aria-label="Member on show" on:change=choose></select>
        </nav>
    }
    .into_any()
}

/// One gesture is one step: a spell of typing in a field, a drag, a press or a choice.
pub fn listen_for_undo(draft: Draft) {
    let boundaries = [
        ("pointerdown", true),
        ("focusin", true),
        ("click", true),
        ("click", false),
        ("change", true),
        ("change", false),
    ];
    for (name, is_early) in boundaries {
        listen(&window(), name, is_early, Box::new(move |_| draft.end_step()));
    }
    let last_typed = Cell::new(0.0);
    let end_at_pause = move |event: web_sys::Event| {
        if event.time_stamp() - last_typed.replace(event.time_stamp()) > PAUSE {
            draft.end_step();
        }
    };
    listen(&window(), "input", true, Box::new(end_at_pause));
    let shortcut = move |event: web_sys::Event| {
        // Autofill sends a "keydown" that is no keyboard event.
        let is_command = |key: &&web_sys::KeyboardEvent| (key.ctrl_key() || key.meta_key()) && !key.alt_key();
        let Some(event) = event.dyn_ref().filter(is_command) else { return };
        let direction = match event.key().as_str() {
            "z" | "Z" if !event.shift_key() => Direction::Undo,
            "z" | "Z" | "y" => Direction::Redo,
            _ => return,
        };
        let is_in_dialog = matches!(document().query_selector("dialog[open]"), Ok(Some(_)));
        if !is_in_dialog {
            event.prevent_default();
            draft.go(direction);
        }
    };
    listen(&window(), "keydown", false, Box::new(shortcut));
}
