//! Handles on the beam picture, which move loads, supports and restraints by pointer or by arrow key.

use super::cursor::css_left;
use crate::calc::unit::M;
use crate::calc::{Measure, Rounded};
use crate::diagram::Along;
use crate::diagram::beam::Handle;
use crate::ui::draft::{Draft, Slot};
use crate::ui::evaluation::evaluation;
use crate::ui::form::list_supports;
use crate::ui::present::pictures::Ruler;
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent};

/// A press that travels fewer pixels than this is a tap, and moves nothing.
const SLACK: f64 = 4.0;

#[derive(Clone)]
struct Drag {
    handle: Handle,
    from_x: f64,
    has_moved: bool,
}

/// A round distance, in millimetres, that is a few pixels on any screen.
fn grid(length: f64) -> f64 {
    [1000.0, 500.0, 100.0, 50.0, 10.0, 5.0].into_iter().find(|step| *step <= length / 60.0).unwrap_or(1.0)
}

fn slot_of(draft: Draft, handle: &Handle) -> Slot {
    let item = draft.member().at(&handle.list).at(handle.index);
    if handle.key.is_empty() { item } else { item.at(&handle.key) }
}

fn place(draft: Draft, handle: &Handle, position: f64, length: f64) {
    let metres = |x: f64| format!("{} m", Rounded::new(x / M.size, 10).for_input());
    let position = ((position / grid(length)).round() * grid(length)).clamp(0.0, length);
    if handle.list == "supports" {
        list_supports(draft.member());
    }
    let slot = slot_of(draft, handle);
    if slot.text() != metres(position) {
        slot.set(metres(position));
    }
}

/// `open` goes to the fields of the input at a pointer.
pub fn overlay(draft: Draft, ruler: RwSignal<Option<Ruler>>, open: Callback<String>) -> AnyView {
    let (evaluation, element, drag) = (evaluation(), NodeRef::<Div>::new(), StoredValue::new(None::<Drag>));
    let was_dragged = StoredValue::new(false);
    let length = Memo::new(move |_| ruler.read().as_ref().map_or(1.0, |ruler| ruler.length));
    let all = Memo::new(move |_| {
        let mut all = ruler.read().as_ref().map(|ruler| ruler.handles.clone()).unwrap_or_default();
        // An end that was left blank follows the end of the beam, and has no handle.
        all.retain(|handle| handle.key == "at" || slot_of(draft, handle).is_set());
        all
    });
    let frame = move || {
        let bounds = element.get_untracked()?.get_bounding_client_rect();
        Some((Along { length: length.get_untracked(), width: bounds.width() }, bounds))
    };
    let start = move |event: PointerEvent| {
        was_dragged.set_value(false);
        let Some((along, bounds)) =
            frame().filter(|_| evaluation.faults.read().is_empty() && event.button() == 0)
        else {
            return;
        };
        let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
        // Targets big enough for a finger overlap, so the nearest wins and not the uppermost.
        let distance = |handle: &Handle| {
            (bounds.left() + along.x(handle.position) - x).hypot(bounds.top() + handle.y - y)
        };
        let nearest = all.get().into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        drag.set_value(nearest.map(|handle| Drag { handle, from_x: x, has_moved: false }));
        element.get().inspect(|element| _ = element.set_pointer_capture(event.pointer_id()));
    };
    let follow = move |event: PointerEvent| {
        let (Some(now), Some((along, _))) = (drag.get_value(), frame()) else { return };
        let travel = f64::from(event.client_x()) - now.from_x;
        if now.has_moved || travel.abs() >= SLACK {
            place(draft, &now.handle, along.position(along.x(now.handle.position) + travel), along.length);
            was_dragged.set_value(true);
            drag.set_value(Some(Drag { has_moved: true, ..now }));
        }
    };
    let handle = move |index: usize| {
        let own = Memo::new(move |_| all.read().get(index).cloned().unwrap_or_default());
        let nudge = move |event: KeyboardEvent| {
            let (handle, length) = (own.get(), length.get());
            let position = match event.key().as_str() {
                "ArrowLeft" | "ArrowDown" => handle.position - grid(length),
                "ArrowRight" | "ArrowUp" => handle.position + grid(length),
                "Enter" => return open.run(format!("/{}/{}", handle.list, handle.index)),
                "Home" => 0.0,
                "End" => length + grid(length),
                _ => return,
            };
            event.prevent_default();
            place(draft, &handle, position, length);
        };
        let share = move || own.read().position / length.get();
        view! {
            <div
                class="handle"
                role="slider"
                tabindex="0"
                aria-label=move || own.get().label
                aria-valuenow=move || (share() * 100.0).round().to_string()
                aria-valuetext=move || Measure::new(own.read().position, M).to_string()
                style:left=move || css_left(share())
                style:top=move || format!("{}px", own.read().y)
                on:keydown=nudge
            ></div>
        }
        .into_any()
    };
    // The click that ends a drag is no tap.
    let end = move |event: MouseEvent| {
        if was_dragged.get_value() {
            event.stop_propagation();
        }
    };
    view! {
        <div class="handles" on:click=end node_ref=element on:pointerdown=start on:pointermove=follow on:lostpointercapture=move |_| drag.set_value(None)>
            <For each=move || 0..all.read().len() key=|index| *index children=handle />
        </div>
    }
    .into_any()
}
