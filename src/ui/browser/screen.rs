//! The room that the page has, and its colours.

use super::dom::listen;
use super::focus::{is_typed_in, scroll_to};
use super::reactive::{effect, set_if_changed};
use crate::diagram::Size;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::js_sys::Array;
use web_sys::{Element, HtmlElement, ResizeObserver, ResizeObserverEntry, ScrollLogicalPosition};

/// Where the inputs fit beside the results. A phone on its side has no height to stack them in.
const WIDE: &str = "(min-width: 960px), (min-width: 640px) and (max-height: 450px)";
/// A keyboard that leaves less height than this takes the toolbar's place.
const CRAMPED: f64 = 520.0;

#[derive(Clone, Copy)]
pub struct Screen {
    pub is_wide: RwSignal<bool>,
    pub is_dark: RwSignal<bool>,
    pub is_cramped: RwSignal<bool>,
}

pub fn screen() -> Screen {
    expect_context()
}

impl Screen {
    pub fn new() -> Self {
        let wide = window().match_media(WIDE).ok().flatten();
        let is_dark = || document().document_element().is_some_and(|root| root.class_list().contains("dark"));
        let screen = Self {
            is_wide: RwSignal::new(wide.as_ref().is_some_and(|wide| wide.matches())),
            is_dark: RwSignal::new(is_dark()),
            is_cramped: RwSignal::new(false),
        };
        if let Some(wide) = wide {
            listen(&wide.clone(), "change", false, Box::new(move |_| screen.is_wide.set(wide.matches())));
        }
        listen(&window(), "restyle", false, Box::new(move |_| set_if_changed(screen.is_dark, is_dark())));
        screen
    }

    /// Keeps `app` to what can be seen. In Safari a keyboard covers the page, and does not make it shorter.
    pub fn fit(self, app: HtmlElement) {
        let Some(viewport) = window().visual_viewport() else { return };
        for name in ["resize", "scroll"] {
            let (app, seen) = (app.clone(), viewport.clone());
            let fit = move |_| {
                // Pinching also makes the viewport smaller, and must only magnify.
                if seen.scale() > 1.01 {
                    return app.style().set_css_text("");
                }
                app.style().set_css_text(&format!("top:{}px;height:{}px", seen.offset_top(), seen.height()));
                if name == "resize" {
                    let field = document().active_element().filter(is_typed_in);
                    set_if_changed(self.is_cramped, field.is_some() && seen.height() < CRAMPED);
                    request_animation_frame(move || {
                        field.iter().for_each(|field| scroll_to(field, ScrollLogicalPosition::Nearest))
                    });
                }
            };
            listen(&viewport, name, false, Box::new(fit));
        }
    }
}

/// Reports an element's size, now and when it changes. It has none while it is hidden.
/// What is done about it must not resize the element, so a width is best taken from an empty one.
pub fn measure(element: NodeRef<Div>, report: impl Fn(Option<Size>) + 'static) {
    let mut report = Some(Box::new(report));
    effect(move || {
        if let Some((element, report)) = element.get().and_then(|element| Some((element, report.take()?))) {
            observe_size(&element, report);
        }
    });
}

pub fn observe_size(element: &Element, report: Box<dyn Fn(Option<Size>)>) {
    let on_resize = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
        let content = entries.at(-1).unchecked_into::<ResizeObserverEntry>().content_rect();
        let size = Size { width: content.width().floor(), height: content.height().floor() };
        report((size.width > 0.0).then_some(size));
    });
    let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) else { return };
    observer.observe(element);
    let kept = StoredValue::new_local((observer, on_resize));
    on_cleanup(move || _ = kept.try_with_value(|(observer, _)| observer.disconnect()));
}
