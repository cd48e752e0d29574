//! A member's photos and sketches, which are printed with its sheet.

use super::controls::{self, button, hint, items, text};
use super::draft::{Draft, Slot};
use super::host::host;
use leptos::prelude::*;
use serde_json::json;
use wasm_bindgen::prelude::Closure;

pub fn group(draft: Draft) -> AnyView {
    let list = draft.member().at("photos");
    let pick = move || {
        // Scaling takes a moment, and the user may have turned to another member by then.
        let list = draft.root().at("members").at(untrack(|| draft.selected())).at("photos");
        let add = move |data: String| {
            draft.end_step();
            list.push(json!({ "data": data }));
        };
        host().pick_photos(Closure::<dyn Fn(String)>::new(add).into_js_value());
    };
    let remove = Callback::new(move |index| list.remove_item(index));
    controls::group(
        "Photos",
        [
            hint("Photos and sketches are printed with this member's sheet."),
            items(list, |index| format!("Photo {}", index + 1), remove, Callback::new(photo)),
            button("add", "Add a photo", pick),
        ],
    )
}

fn photo(photo: Slot) -> AnyView {
    let data = Memo::new(move |_| photo.at("data").text());
    view! {
        <stanchion-photo source=move || data.get() role="img" aria-label="The photo"></stanchion-photo>
        {controls::problem(photo.at("data"))}
        {text(photo.at("caption")).labelled("Caption")}
    }
    .into_any()
}
