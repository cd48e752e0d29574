//! A line across the beam's diagrams that reads them all at one place.

use crate::diagram::Along;
use crate::ui::evaluation::Evaluation;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{KeyboardEvent, PointerEvent};

/// The cursor jumps to a load or a support that is this many pixels away.
const SNAP: f64 = 5.0;
const KEY_STEPS: f64 = 40.0;

/// Where this share of the beam's length is drawn.
pub fn css_left(share: f64) -> String {
    format!("calc({0}px + (100% - 2 * {0}px) * {share})", Along::MARGIN)
}

/// For the pointer's events on an element as wide as the diagrams.
pub fn follow(evaluation: Evaluation, event: &PointerEvent) {
    if event.type_() == "pointerleave" {
        return evaluation
            .want(|wants| wants.cursor = wants.cursor.filter(|_| event.pointer_type() != "mouse"));
    }
    let Some(target) = event.current_target() else { return };
    let bounds = target.unchecked_ref::<web_sys::Element>().get_bounding_client_rect();
    let x = f64::from(event.client_x()) - bounds.left();
    let share = evaluation.shown.with_untracked(|shown| {
        let ruler = shown.as_ref()?.stage.ruler.as_ref()?;
        let along = Along { length: ruler.length, width: bounds.width() };
        let stop = ruler.stops.iter().copied().find(|stop| (along.x(*stop) - x).abs() < SNAP);
        Some(
            stop.unwrap_or_else(|| (along.position(x) / 10.0).round() * 10.0).min(along.length)
                / along.length,
        )
    });
    evaluation.want(|wants| wants.cursor = share);
}

fn share(evaluation: Evaluation) -> Memo<Option<f64>> {
    Memo::new(move |_| evaluation.wanted(|wants| wants.cursor))
}

pub fn line(evaluation: Evaluation) -> AnyView {
    let share = share(evaluation);
    view! { <div class="cursor" hidden=move || share.read().is_none() style:left=move || css_left(share.get().unwrap_or(0.5))></div> }
        .into_any()
}

/// The line that the keyboard moves.
pub fn slider(evaluation: Evaluation, spoken: RwSignal<String>) -> AnyView {
    let (share, set) = (share(evaluation), move |share| evaluation.want(|wants| wants.cursor = share));
    let step = move |event: KeyboardEvent| {
        let now = (share.get().unwrap_or(0.5) * KEY_STEPS).round();
        let next = match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => now - 1.0,
            "ArrowRight" | "ArrowUp" => now + 1.0,
            "Home" => 0.0,
            "End" => KEY_STEPS,
            _ => return,
        };
        event.prevent_default();
        set(Some((next / KEY_STEPS).clamp(0.0, 1.0)));
    };
    view! {
        <div
            class="cursor"
            class:idle=move || share.read().is_none()
            role="slider"
            tabindex="0"
            aria-label="Read the diagrams along the beam"
            aria-valuenow=move || (share.get().unwrap_or(0.5) * 100.0).round()
            aria-valuetext=move || Some(spoken.get()).filter(|text| !text.is_empty()).unwrap_or("No place chosen".into())
            style:left=move || css_left(share.get().unwrap_or(0.5))
            on:focus=move |_| set(share.get().or(Some(0.5)))
            on:blur=move |_| set(None)
            on:keydown=step
        ></div>
    }
    .into_any()
}
