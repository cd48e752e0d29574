//! Fields that are chosen from, and not typed into.

use super::field::labelled;
use crate::ui::browser::reactive::effect;
use crate::ui::draft::Slot;
use leptos::html::Select;
use leptos::prelude::*;
use serde_json::Value;

/// Each option is its value in the job file, then its label. The first is the default.
/// An empty value leaves the key out.
pub type Options = &'static [(&'static str, &'static str)];

/// The option that a job file's spelling stands for.
pub fn chosen(slot: Slot, options: Options) -> &'static str {
    let given = slot.text();
    options.iter().find(|(value, _)| crate::job::is_same_choice(value, &given)).unwrap_or(&options[0]).0
}

pub fn choice(slot: Slot, label: &str, options: Options) -> AnyView {
    select(
        slot,
        label,
        options,
        Memo::new(move |_| chosen(slot, options)),
        Callback::new(move |value: &str| slot.set(Some(value).filter(|value| !value.is_empty()))),
    )
}

/// A choice that is more than one key of the job.
pub fn select(
    slot: Slot,
    label: &str,
    options: Options,
    current: Memo<&'static str>,
    choose: Callback<&'static str>,
) -> AnyView {
    let on_change = move |event| {
        let picked = event_target_value(&event);
        options.iter().filter(|(value, _)| *value == picked).for_each(|(value, _)| choose.run(value));
    };
    labelled(slot, label, &|id, message_id, is_invalid| {
        // A file can hold a choice that is not offered. It is shown as it is, so that picking any option is a change.
        let unknown = Memo::new(move |_| {
            let given = if is_invalid.get() == "true" { slot.text() } else { String::new() };
            if options.iter().any(|(value, _)| crate::job::is_same_choice(value, &given)) {
                String::new()
            } else {
                given
            }
        });
        let element = NodeRef::<Select>::new();
        effect(move || {
            let (current, is_known) = (current.get(), unknown.read().is_empty());
            let index = if is_known {
                options.iter().position(|(value, _)| *value == current)
            } else {
                Some(options.len())
            };
            element.get().inspect(|select| select.set_selected_index(index.unwrap_or(0) as i32));
        });
        let option = |(value, label): &'static (&str, &str)| view! { <option value=*value>{*label}</option> };
        view! {
            <select node_ref=element id=id name=slot.name() aria-invalid=is_invalid aria-describedby=message_id on:change=on_change>
                {options.iter().map(option).collect_view()}
                <option hidden disabled>{move || unknown.get()}</option>
            </select>
        }
        .into_any()
    })
}

pub fn checkbox(label: &'static str, is_on: Signal<bool>, turn: Callback<bool>) -> AnyView {
    let is_on = Memo::new(move |_| is_on.get());
    let on_change = move |event: web_sys::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        turn.run(input.checked());
        // A box that cannot be turned must not look as if it had been.
        is_on.try_get_untracked().into_iter().for_each(|is_on| input.set_checked(is_on));
    };
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=is_on on:change=on_change />
            {label}
        </label>
    }
    .into_any()
}

/// Whether the member has some part. Its values are set aside while it has not, and it starts as `fresh` gives it.
pub fn optional_part(slot: Slot, label: &'static str, fresh: Callback<(), Value>) -> AnyView {
    let turn = move |on: bool| match on {
        true => slot.exchange("off", "on", fresh.run(())),
        false => slot.exchange("on", "off", Value::Null),
    };
    checkbox(label, Signal::derive(move || slot.is_set()), Callback::new(turn))
}

pub fn flag(slot: Slot, label: &'static str, default: bool) -> AnyView {
    let is_on = Signal::derive(move || slot.with(Value::as_bool).unwrap_or(default));
    checkbox(label, is_on, Callback::new(move |on: bool| slot.set((on != default).then_some(on))))
}
