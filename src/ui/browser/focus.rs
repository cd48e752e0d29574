//! Moving the focus, and never losing it.

use super::dom::listen;
use leptos::prelude::{document, request_animation_frame, window};
use wasm_bindgen::JsCast;
use web_sys::{
    Element, FocusOptions, HtmlElement, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition,
};

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// The nearest element that matches, from the event's target outward.
pub fn event_within(event: &web_sys::Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn is_typed_in(element: &Element) -> bool {
    element.matches("input[type=text], textarea").unwrap_or(false)
}

pub fn scroll_to(element: &Element, position: ScrollLogicalPosition) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(position);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

fn focus_in_place(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

/// Opens any fold that hides the element, scrolls to it and gives it the focus.
pub fn reveal(element: &Element, position: ScrollLogicalPosition) {
    while let Ok(Some(fold)) = element.closest("details:not([open])") {
        _ = fold.set_attribute("open", "");
    }
    scroll_to(element, position);
    focus_in_place(element);
    element.dyn_ref::<HtmlInputElement>().inspect(|input| input.select());
}

/// Moves the focus, once the view has caught up with the change just made.
pub fn focus(selector: String) {
    request_animation_frame(move || {
        find(&selector).iter().for_each(|found| reveal(found, ScrollLogicalPosition::Nearest))
    });
}

/// When a button goes or is hidden by its own press, the focus passes to the nearest container that is left.
pub fn catch_dropped_focus() {
    let on_click = |event: web_sys::Event| {
        let Some(button) = event_within(&event, "#app button") else { return };
        let outward = |inner: &Element| inner.parent_element()?.closest("[tabindex='-1']").ok()?;
        let containers: Vec<Element> = std::iter::successors(outward(&button), outward).collect();
        request_animation_frame(move || {
            let is_shown =
                |element: &Element| element.unchecked_ref::<HtmlElement>().offset_parent().is_some();
            let active = document().active_element().filter(|active| active.tag_name() != "BODY");
            if active.is_none_or(|active| active == button)
                && (!is_shown(&button) || button.has_attribute("disabled"))
            {
                containers.iter().find(|container| is_shown(container)).into_iter().for_each(focus_in_place);
            }
        });
    };
    listen(&window(), "click", true, Box::new(on_click));
}
