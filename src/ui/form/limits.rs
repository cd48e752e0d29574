//! Deflection limits: each is a fraction of the span or of the height, or else a length.

use crate::calc::quantity::split_unit;
use crate::calc::unit::{MM, RATIO};
use crate::job::is_same_choice;
use crate::ui::controls::*;
use crate::ui::draft::Slot;
use leptos::prelude::*;
use serde_json::Value;

const FORMS: Options = &[("fraction", "A fraction"), ("length", "A length"), ("none", "Not needed")];

#[derive(Clone, Copy)]
pub struct Limit {
    pub slot: Slot,
    title: &'static str,
    /// What it is a fraction of.
    whole: &'static str,
    /// What an empty field means.
    usual: &'static str,
    forms: Options,
}

/// How the job spells a limit.
#[derive(Clone, Copy, PartialEq)]
enum Spelling {
    Divisor,
    Length,
    /// "L/360" or "none".
    Words,
}

pub struct Limits {
    pub variable: Limit,
    pub total: Limit,
    pub cantilever: Limit,
}

impl Limits {
    /// `usual` is the divisor of `whole` that holds under variable load if none is given.
    pub fn of(member: Slot, whole: &'static str, usual: &'static str) -> Self {
        let limit = |key, title, usual| Limit {
            slot: member.at("deflection_limits").at(key),
            title,
            whole,
            usual,
            forms: &FORMS[..2],
        };
        Self {
            variable: limit("variable", "Variable", usual),
            total: Limit { forms: FORMS, ..limit("total", "Total", "not stated") },
            cantilever: Limit { whole: "length", ..limit("cantilever", "Cantilever", "180") },
        }
    }

    pub fn usual_fields(&self) -> AnyView {
        typed_row(&[self.variable, self.total], None)
    }

    pub fn rare_fields(&self) -> AnyView {
        vec![
            row([self.variable.form(), self.total.form()]),
            typed_row(&[self.cantilever], Some(self.cantilever.form())),
            hint(
                "A cantilever's limit is for variable load. The stricter of it and the variable limit holds.",
            ),
        ]
        .into_any()
    }
}

fn typed_row(limits: &[Limit], then: Option<AnyView>) -> AnyView {
    let has_focus = RwSignal::new(false);
    let fields: Vec<_> = limits.iter().map(|limit| limit.field(has_focus)).collect();
    let note = move |event: web_sys::FocusEvent, is_in: bool| {
        has_focus.try_set(is_in && event_target::<web_sys::Element>(&event).tag_name() == "INPUT");
    };
    view! { <div class="row" on:focusin=move |event| note(event, true) on:focusout=move |event| note(event, false)>{fields}{then}</div> }
        .into_any()
}

impl Limit {
    fn spelling(self) -> Spelling {
        match split_unit(&self.slot.text()) {
            // A length that is still to be typed is blank, and not absent.
            ("", "") if self.slot.is_set() => Spelling::Length,
            (_, "") => Spelling::Divisor,
            ("", _) => Spelling::Words,
            _ => Spelling::Length,
        }
    }

    fn field(self, has_focus: RwSignal<bool>) -> AnyView {
        // A field for a plain number can show any spelling, so it is not replaced under the typist.
        let spelling = Memo::new(move |before: Option<&Spelling>| match before {
            Some(before) if has_focus.get() && *before != Spelling::Length => *before,
            _ => self.spelling(),
        });
        let Self { slot, title, whole, usual, .. } = self;
        let field = move |spelling| match spelling {
            Spelling::Divisor => {
                quantity(slot, RATIO).optional(usual).labelled(&format!("{title}: {whole} /"))
            }
            Spelling::Length => quantity(slot, MM).labelled(&format!("{title}: at most")),
            Spelling::Words => quantity(slot, RATIO).optional(usual).labelled(title),
        };
        switch(move || spelling.get(), field)
    }

    /// A tablet's number pad has no letters, so the form of a limit can also be chosen.
    fn form(self) -> AnyView {
        let current = Memo::new(move |_| match self.spelling() {
            Spelling::Length => "length",
            _ if is_same_choice("none", &self.slot.text()) => "none",
            _ => "fraction",
        });
        let choose = Callback::new(move |new: &'static str| {
            let fresh = match new {
                "length" => "".into(),
                "none" => new.into(),
                _ => Value::Null,
            };
            self.slot.exchange(current.get_untracked(), new, fresh);
        });
        select(self.slot.at("form"), &format!("{} limit is", self.title), self.forms, current, choose)
    }
}
