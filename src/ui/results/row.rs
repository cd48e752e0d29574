//! One row of the calculation sheet.

use super::own_values::OwnValues;
use crate::calc::unit::Unit;
use crate::calc::{Measure, WORKING_FIGURES};
use crate::ui::browser::focus::event_within;
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::set_if_changed;
use crate::ui::controls::{focus, when};
use crate::ui::draft::Draft;
use crate::ui::evaluation::evaluation;
use crate::ui::form::pin_field;
use crate::ui::present::parts::step_selector;
use crate::ui::present::wants::Explained;
use crate::ui::present::working::{Row, RowName, StepName};
use leptos::prelude::*;

pub fn row(
    draft: Draft,
    own_values: OwnValues,
    RowName { key, step }: RowName,
    row: RwSignal<Row>,
) -> AnyView {
    let (evaluation, key, is_explained) = (evaluation(), StoredValue::new(key), RwSignal::new(false));
    // Shows the meaning of one symbol or of all, or hides it if it is already on show.
    let explain = move |symbol| {
        let wanted = Some(Explained { row: key.get_value(), symbol });
        evaluation
            .want(|wants| wants.explained = wanted.filter(|wanted| wants.explained.as_ref() != Some(wanted)));
    };
    let explain_tapped = move |event: web_sys::MouseEvent| {
        let symbol = event_within(&event, ".line [data-symbol]")
            .and_then(|symbol| symbol.get_attribute("data-symbol"));
        symbol.into_iter().for_each(|symbol| explain(Some(symbol)));
    };
    let content = live("", move |place| {
        let row = row.read();
        place.show(Some(&row.content));
        set_if_changed(is_explained, row.glossary.is_some());
    });
    let glossary = when(
        move || is_explained.get(),
        move || live("explained", move |place| place.show(row.read().glossary.as_ref())),
    );
    let Some(StepName { description, clause, unit, is_pinnable }) = step else {
        return view! { <div on:click=explain_tapped>{content}{glossary}</div> }.into_any();
    };
    let (pin, unit) = (draft.member().at("pins").at(key.get_value()), Unit::spelt(&unit));
    let is_pinned = Memo::new(move |_| is_pinnable && pin.is_set());
    let start_pin = move |_| {
        // A step with no value starts empty.
        let number =
            row.read().computed.map(|value| Measure::new(value, unit).rounded(WORKING_FIGURES).for_input());
        pin.set(
            number.map_or_else(String::new, |number| format!("{number} {}", unit.ascii).trim_end().into()),
        );
        focus(format!("{} .pin-field input", step_selector(&key.read_value())));
    };
    let pin_button = is_pinnable.then(|| {
        view! { <button type="button" class="pin" aria-label=format!("Pin: {description}") title="Replace this value with your own" hidden=is_pinned on:click=start_pin>"Pin"</button> }
    });
    view! {
        <div class="step" tabindex="-1" class:pinned=is_pinned data-step=key.get_value()>
            <div class="lead">
                <button type="button" class="description" aria-expanded=move || is_explained.get().to_string() on:click=move |_| explain(None)>{description.to_string()}</button>
                <div class="working" on:click=explain_tapped>
                    {content}
                    {is_pinnable.then(|| when(move || is_pinned.get(), move || pin_field(pin, "Pinned at", unit)))}
                    {own_values.field(key, description.to_string(), unit, is_pinnable)}
                </div>
            </div>
            <span class="clause">{clause.to_string()}</span>
            {pin_button}
            {glossary}
        </div>
    }
    .into_any()
}
