//! Which rows of the working can be seen. It is found when they move, and so costs a key nothing.

use crate::ui::browser::screen::{measure, observe_size};
use crate::ui::evaluation::Evaluation;
use crate::ui::present::wants::RowsInSight;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// In a frame in another site there is no pane to scroll, and every row is kept up.
const PANE: &str = "[role=tabpanel]";
/// Rows this near the pane count as in sight, so that they can shift a little unwatched.
const MARGIN: f64 = 12.0;

fn children(parent: &Element) -> impl Iterator<Item = Element> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

fn rows_in_sight(blocks: &Element, pane: &Element) -> Vec<RowsInSight> {
    let pane = pane.get_bounding_client_rect();
    let is_above = |element: &Element| element.get_bounding_client_rect().bottom() < pane.top() - MARGIN;
    let is_below = |element: &Element| element.get_bounding_client_rect().top() > pane.bottom() + MARGIN;
    let part = |block: Element| {
        // Asking where the rows of a distant block are would have the browser lay it out.
        if is_above(&block) || is_below(&block) {
            return Some(RowsInSight { block: block.id(), rows: None, of: 0 });
        }
        let list = block.query_selector(":scope > .rows").ok()??;
        let rows = children(&list).take_while(is_above).count()
            ..children(&list).take_while(|row| !is_below(row)).count();
        Some(RowsInSight { block: block.id(), rows: Some(rows), of: list.child_element_count() as usize })
    };
    children(blocks).filter_map(part).collect()
}

pub fn watch(blocks: NodeRef<Div>, evaluation: Evaluation) {
    let pane = move || blocks.try_get_untracked()??.closest(PANE).ok()?;
    let look = move || {
        if let Some((blocks, pane)) = blocks.try_get_untracked().flatten().zip(pane()) {
            evaluation.sight(rows_in_sight(&blocks, &pane));
        }
    };
    let height = StoredValue::new(0.0);
    measure(blocks, move |size| {
        let new = size.map_or(0.0, |size| size.height);
        if (new - height.get_value()).abs() > MARGIN / 2.0 {
            height.set_value(new);
            request_animation_frame(look);
        }
    });
    blocks.on_load(move |_| {
        let (Some(pane), on_scroll) = (pane(), Closure::<dyn Fn()>::new(look)) else { return };
        observe_size(&pane, Box::new(move |_| request_animation_frame(look)));
        // The pane goes when this view does, and its listener with it.
        _ = pane.add_event_listener_with_callback("scroll", on_scroll.into_js_value().unchecked_ref());
    });
    on_cleanup(move || evaluation.sight(Vec::new()));
}
