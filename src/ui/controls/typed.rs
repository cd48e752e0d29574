//! Fields that are typed into.

use super::field::labelled;
use crate::calc::has_decimal_comma;
use crate::calc::quantity::split_unit;
use crate::calc::unit::{RATIO, Unit};
use crate::ui::browser::reactive::effect;
use crate::ui::draft::Slot;
use leptos::html::Input;
use leptos::prelude::*;
use serde_json::Value;

/// A typed field. The draft holds what was typed, with the unit beside the field added if none was.
#[derive(Clone, Copy)]
pub struct Typed {
    slot: Slot,
    /// None for free text.
    unit: Option<&'static Unit>,
    /// What an empty field means, if it may be empty.
    placeholder: Option<&'static str>,
    is_signed: bool,
    before_edit: Option<Callback<()>>,
    after_edit: Option<Callback<()>>,
}

pub fn quantity(slot: Slot, unit: &'static Unit) -> Typed {
    Typed { slot, unit: Some(unit), placeholder: None, is_signed: false, before_edit: None, after_edit: None }
}

pub fn text(slot: Slot) -> Typed {
    Typed { unit: None, ..quantity(slot, RATIO).optional("") }
}

impl Typed {
    pub fn optional(self, placeholder: &'static str) -> Self {
        Self { placeholder: Some(placeholder), ..self }
    }

    /// Adds a sign button, because tablets' number pads have no minus key.
    pub fn signed(self) -> Self {
        Self { is_signed: true, ..self }
    }

    pub fn before_edit(self, first: impl Fn() + Send + Sync + 'static) -> Self {
        Self { before_edit: Some(Callback::new(move |()| first())), ..self }
    }

    pub fn after_edit(self, then: impl Fn() + Send + Sync + 'static) -> Self {
        Self { after_edit: Some(Callback::new(move |()| then())), ..self }
    }

    fn stored(self, typed: &str) -> String {
        // One who has chosen the decimal comma means it. The job gets a point, which nobody can misread.
        let typed = &self.with_mark(typed, ',', '.');
        match self.unit.map(|unit| (unit.ascii, split_unit(typed))) {
            Some((unit, (number, ""))) if !number.is_empty() => format!("{number} {unit}").trim_end().into(),
            Some(_) => typed.trim().into(),
            None => typed.into(),
        }
    }

    fn shown(self, stored: &str) -> String {
        let stored = &self.with_mark(stored, '.', ',');
        match (self.unit, split_unit(stored)) {
            (Some(unit), (number, own)) if own == unit.ascii || own == unit.display => number.into(),
            _ => stored.into(),
        }
    }

    /// Text that has both marks is left for the parser to judge.
    fn with_mark(self, text: &str, old: char, new: char) -> String {
        let is_swapped = self.unit.is_some() && has_decimal_comma() && !text.contains(new);
        let unit_starts = text.rfind(split_unit(text).1).unwrap_or(text.len());
        let swap = |(index, c)| if is_swapped && index < unit_starts && c == old { new } else { c };
        text.char_indices().map(swap).collect()
    }

    fn store(self, typed: &str) {
        self.before_edit.inspect(|first| first.run(()));
        let stored = self.stored(typed);
        self.slot.set(if stored.is_empty() && self.placeholder.is_some() {
            Value::Null
        } else {
            stored.into()
        });
        self.after_edit.inspect(|then| then.run(()));
    }

    pub fn labelled(self, label: &str) -> AnyView {
        let element = NodeRef::<Input>::new();
        let stored = Memo::new(move |_| self.slot.text());
        // The text is rewritten only when something else has changed the draft, so never under the typist.
        effect(move || {
            let stored = stored.get();
            element
                .get()
                .filter(|input| self.stored(&input.value()) != stored)
                .inspect(|input| input.set_value(&self.shown(&stored)));
        });
        let has_own_unit = move || !split_unit(&self.shown(&stored.read())).1.is_empty();
        let change_sign = move |_| {
            let Some(input) = element.get_untracked() else { return };
            input.set_value(&with_other_sign(&input.value()));
            self.store(&input.value());
            _ = input.focus();
        };
        let unit = self.unit.map_or("", |unit| unit.display);
        labelled(self.slot, label, &|id, message_id, is_invalid| {
            view! {
                <div class="control">
                    {self.is_signed.then(|| view! {
                        <button type="button" class="sign" aria-label=format!("Change the sign of {label}") on:click=change_sign>"±"</button>
                    })}
                    <span class="entry">
                        <input
                            node_ref=element
                            id=id
                            name=self.slot.name()
                            type="text"
                            inputmode=self.unit.map(|_| "decimal")
                            autocomplete="off"
                            spellcheck="false"
                            placeholder=self.placeholder.filter(|words| !words.is_empty())
                            aria-invalid=is_invalid
                            aria-describedby=format!("{message_id}-unit {message_id}")
                            on:input=move |event| self.store(&event_target_value(&event))
                        />
                    </span>
                    <span class="suffix" id=format!("{message_id}-unit") hidden=move || unit.is_empty() || has_own_unit()>{unit}</span>
                </div>
            }
            .into_any()
        })
    }
}

fn with_other_sign(typed: &str) -> String {
    let (number, unit) = split_unit(typed);
    let is_sum = number.chars().skip(1).any(|c| "+-−".contains(c));
    let number = match number.strip_prefix(['-', '−']) {
        _ if is_sum => format!("-({number})"),
        Some(magnitude) => magnitude.into(),
        None => format!("-{number}"),
    };
    format!("{number} {unit}").trim_end().into()
}
