//! A load's size under each action, with its case and its category.

use super::code::CATEGORIES;
use crate::calc::unit::Unit;
use crate::model::Action;
use crate::ui::controls::*;
use crate::ui::draft::Slot;
use leptos::prelude::*;
use serde_json::{Value, json};

const USUAL: &[Action] = &[Action::Permanent, Action::Imposed];
const OTHERS: &[Action] = &[Action::Snow, Action::Wind, Action::Design];

/// The fields that go with a load's sizes.
#[derive(Default)]
pub struct Beside {
    /// In the row of the usual actions.
    pub before: Option<AnyView>,
    pub after: Vec<AnyView>,
    /// Folded away, with the keys that they write.
    pub rare: Vec<AnyView>,
    pub rare_keys: &'static [&'static str],
}

/// The usual actions, and the others folded away with the rare options. A linked load has no sizes to type.
pub fn fields(load: Slot, unit: &'static Unit, Beside { before, after, rare, rare_keys }: Beside) -> AnyView {
    let sizes = move |actions: &'static [Action]| {
        switch(
            move || (!is_linked(load)).then(|| varies(load)),
            move |varies| {
                let each = |varies| {
                    actions.iter().map(|action| size(load, *action, unit, varies)).collect::<Vec<_>>()
                };
                varies.map(each).into_any()
            },
        )
    };
    let usual = styled_row("row sizes", before.into_iter().chain([sizes(USUAL)]).collect());
    let after = (!after.is_empty()).then(|| row(after)).into_any();
    let other_keys = || OTHERS.iter().map(|action| action.key());
    let watched = rare_keys.iter().copied().chain(other_keys()).chain(["case", "category"]);
    // A load's size is never left out of sight, and nor is the way that it acts.
    let in_sight = other_keys().chain(rare_keys.iter().copied().filter(|key| ["axis", "at"].contains(key)));
    let fold = folded_unless_set(
        "More actions and options",
        watched.map(|key| load.at(key)).collect(),
        in_sight.map(|key| load.at(key)).collect(),
        [row([sizes(OTHERS)]), case(load), category(load)].into_iter().chain(rare).collect(),
    );
    vec![usual, after, fold].into_any()
}

/// On a spread load, `from` is a place and not a link.
fn is_linked(load: Slot) -> bool {
    load.at("from").with(Value::is_object)
}

/// A field that means something only for a load with one of these keys.
fn if_any_of(load: Slot, keys: &'static [&str], build: fn(Slot) -> AnyView) -> AnyView {
    when(move || is_linked(load) || keys.iter().any(|key| load.at(key).is_set()), move || build(load))
}

fn case(load: Slot) -> AnyView {
    if_any_of(load, &["snow", "wind", "case"], |load| {
        vec![
            row([text(load.at("case")).optional("acts in every case").labelled("Wind or snow case")]),
            hint("Cases with different names, such as pressure and suction, are never added together."),
        ]
        .into_any()
    })
}

fn category(load: Slot) -> AnyView {
    if_any_of(load, &["imposed", "category"], |load| {
        row([choice(load.at("category"), "Category of imposed load", CATEGORIES)])
    })
}

fn pairs(load: Slot) -> impl Iterator<Item = Slot> {
    Action::ALL.into_iter().map(move |action| load.at(action.key())).filter(|size| size.with(Value::is_array))
}

fn varies(load: Slot) -> bool {
    load.with(|load| {
        load.as_object()
            .into_iter()
            .flatten()
            .any(|(key, size)| size.is_array() && Action::ALL.iter().any(|action| action.key() == key))
    })
}

fn size(load: Slot, action: Action, unit: &'static Unit, varies: bool) -> AnyView {
    let slot = load.at(action.key());
    if !varies {
        return quantity(slot, unit).optional("").signed().labelled(action.title());
    }
    let ends = move || {
        let end = |(index, word)| {
            quantity(slot.at(index), unit).signed().labelled(&format!("{}, {word}", action.title()))
        };
        let remove = move || if pairs(load).count() > 1 { slot.clear() } else { slot.set(json!(["", ""])) };
        let clear = button("quiet", format!("Clear {}", action.title().to_lowercase()), remove);
        view! { <div class="row pair">{[(0, "start"), (1, "end")].map(end).collect_view()}{clear}</div> }
            .into_any()
    };
    let add = move || {
        slot.update(|size| *size = json!([size.as_str().unwrap_or(""), size.as_str().unwrap_or("")]));
        focus_field(slot.at(0));
    };
    switch(
        move || slot.with(Value::is_array),
        move |is_pair| match (is_pair, slot.is_set()) {
            (true, _) => ends(),
            (false, true) => quantity(slot, unit).optional("").signed().labelled(action.title()),
            (false, false) => button("quiet", format!("Add {}", action.title().to_lowercase()), add),
        },
    )
}

pub fn variation(load: Slot) -> AnyView {
    let turn = move |on: bool| {
        let sizes = Action::ALL.map(|action| load.at(action.key()));
        let has_none = !sizes.iter().any(|size| size.is_set());
        for (index, size) in sizes.into_iter().enumerate() {
            size.update(|size| match (on, size.take()) {
                (true, Value::Null) if has_none && index == 0 => *size = json!(["", ""]),
                (true, Value::String(text)) => *size = json!([text, text]),
                (false, Value::Array(pair)) => {
                    *size = pair.into_iter().find(|end| end != "").unwrap_or_default()
                }
                (_, unchanged) => *size = unchanged,
            });
        }
    };
    checkbox("Varies along its length", Signal::derive(move || varies(load)), Callback::new(turn))
}
