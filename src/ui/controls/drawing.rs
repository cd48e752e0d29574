//! A drawing that needs no sheet, as wide as its place.

use crate::diagram::{Drawing, Theme};
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::set_if_changed;
use crate::ui::browser::screen::{measure, screen};
use crate::ui::present::svg::svg;
use leptos::html::Div;
use leptos::prelude::*;

/// `draw` is given the width in CSS pixels, and runs again when any signal that it reads changes.
pub fn drawing(name: &'static str, draw: Box<dyn Fn(f64) -> Drawing>) -> AnyView {
    let (element, width, is_dark) = (NodeRef::<Div>::new(), RwSignal::new(None), screen().is_dark);
    measure(element, move |size| set_if_changed(width, size.map(|size| size.width)));
    let picture = live("", move |place| {
        let theme = if is_dark.get() { Theme::Dark } else { Theme::Light };
        if let Some(width) = width.get() {
            place.show(Some(&svg(name, &draw(width), theme)));
        }
    });
    view! { <div class="drawn"><div node_ref=element></div>{picture}</div> }.into_any()
}
