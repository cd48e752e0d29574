//! The inputs that only a base plate has.

use super::code::is_british;
use super::column_loads;
use crate::calc::unit::{MM, MPA};
use crate::ui::controls::*;
use crate::ui::draft::Draft;
use crate::ui::evaluation::evaluation;
use leptos::prelude::*;
use serde_json::json;

pub fn groups(draft: Draft, section: AnyView) -> AnyView {
    let (member, evaluation) = (draft.member(), evaluation());
    let (plate, concrete) = (member.at("plate"), member.at("concrete"));
    let suggestion =
        move || evaluation.shown.read().as_ref()?.better_plate.filter(|_| evaluation.is_current());
    let offer = move |sizes: Option<[f64; 3]>| {
        let Some([length, width, thickness]) = sizes else { return ().into_any() };
        let [a, b, c] = [length, width, thickness].map(|size| format!("{size} mm"));
        button(
            "quiet",
            format!("Use the smallest practical plate, {length} × {width} × {thickness}"),
            move || plate.set(json!({ "length": a, "width": b, "thickness": c })),
        )
    };
    let sizes = [("length", "Length"), ("width", "Width"), ("thickness", "Thickness")]
        .map(|(key, label)| quantity(plate.at(key), MM).labelled(label));
    let strengths = [("f_ck", "Cylinder strength"), ("f_cu", "Cube strength")]
        .map(|(key, label)| quantity(concrete.at(key), MPA).optional("").labelled(label));
    let which = move |is_british| {
        hint(if is_british {
            "BS 5950 uses the cube strength. If it is blank, a safe value is derived."
        } else {
            "The Eurocodes use the cylinder strength. If it is blank, a safe value is derived."
        })
    };
    vec![
        group("Loads", [column_loads::fields(draft, column_loads::ON_BASE)]),
        group(
            "Plate",
            [
                hint("Its length runs along the depth of the column's section."),
                row(sizes),
                switch(suggestion, offer),
            ],
        ),
        group("Concrete", [row(strengths), problem(concrete), switch(move || is_british(member), which)]),
        section,
    ]
    .into_any()
}
