//! The member's picture and its moment diagram, which stay in sight. A tap on a part of the picture goes to its fields.

use super::{cursor, handles};
use crate::diagram::Target;
use crate::ui::browser::focus::find;
use crate::ui::browser::live::live;
use crate::ui::browser::reactive::{effect, set_if_changed, when};
use crate::ui::browser::screen::measure;
use crate::ui::draft::Draft;
use crate::ui::evaluation::evaluation;
use crate::ui::form::list_supports;
use crate::ui::navigation::navigation;
use crate::ui::present::markup::worded;
use leptos::html::Div;
use leptos::prelude::*;

/// The first field at a pointer that is for a size or a place.
fn field_of(input: &str) -> String {
    let others =
        "[name$='/name'], [name$='/type'], [name$='/holds'], [name$='/extent'], [type=radio]:not(:checked)";
    format!(".inputs :is([name='{input}'], [name^='{input}/']):not({others})")
}

pub fn stage(draft: Draft) -> AnyView {
    let (evaluation, navigation, element) = (evaluation(), navigation(), NodeRef::<Div>::new());
    let (ruler, top, spoken) = (RwSignal::new(None), RwSignal::new(0.0), RwSignal::new(String::new()));
    measure(element, move |size| evaluation.want(|wants| wants.stage = size));
    effect(move || {
        draft.showing();
        evaluation.want(|wants| (wants.cursor, wants.explained) = (None, None));
    });
    let pictures = live("pictures-in-sight", move |place| {
        let shown = evaluation.shown.read();
        let Some(stage) = shown.as_ref().map(|shown| &shown.stage) else {
            set_if_changed(ruler, None);
            let is_awaited = !evaluation.faults.read().is_empty();
            return place.show(
                is_awaited
                    .then(|| worded("p", "hint awaited", "The member is drawn here as you give it."))
                    .as_ref(),
            );
        };
        place.show(Some(&stage.pictures));
        set_if_changed(top, stage.top);
        set_if_changed(spoken, stage.spoken.clone());
        if stage.ruler != *ruler.read_untracked() {
            ruler.set(stage.ruler.clone());
        }
    });
    let open = Callback::new(move |input: String| {
        if input.starts_with("/supports") {
            list_supports(draft.member());
        }
        // A flange that is held throughout has no fields but the choice.
        let is_choice = input.starts_with("/restraints") && find(&field_of(&input)).is_none();
        navigation.go_to(if is_choice {
            ".inputs [name=restraint]:checked".into()
        } else {
            field_of(&input)
        });
    });
    let tap = move |event: web_sys::MouseEvent| {
        let Some(bounds) = element.get().map(|stage| stage.get_bounding_client_rect()) else { return };
        let place = (
            f64::from(event.client_x()) - bounds.left(),
            f64::from(event.client_y()) - bounds.top() - top.get(),
        );
        let input = evaluation
            .shown
            .with(|shown| Some(Target::nearest(&shown.as_ref()?.stage.targets, place)?.input.clone()));
        input.into_iter().for_each(|input| open.run(input));
    };
    let follow = move |event| cursor::follow(evaluation, &event);
    let along_beam = move || {
        view! {
            <div class="over-picture" style:top=move || format!("{}px", top.get())>{handles::overlay(draft, ruler, open)}</div>
            {cursor::slider(evaluation, spoken)}
        }
        .into_any()
    };
    view! {
        <section class="stage" id="stage" aria-label="The member">
            <div node_ref=element on:click=tap on:pointermove=follow on:pointerdown=follow on:pointerleave=follow>
                {pictures}
                {when(move || ruler.read().is_some(), along_beam)}
            </div>
        </section>
    }
    .into_any()
}
