//! The loads on a column or a base plate.

use super::{links, loads};
use crate::calc::unit::{KN, KN_PER_M, KNM, MM};
use crate::ui::controls::*;
use crate::ui::draft::{Draft, Slot};
use leptos::prelude::*;
use serde_json::{Value, json};

pub const ON_COLUMN: Options = &[
    ("axial", "Axial load"),
    ("reaction", "Beam reaction"),
    ("end_moment", "End moment"),
    ("lateral", "Lateral line load"),
];
pub const ON_BASE: Options = &[
    ("axial", "Axial load"),
    ("end_moment", "Moment (not checked)"),
    ("reaction", "Beam reaction"),
    ("lateral", "Lateral line load"),
];
const FACES: Options =
    &[("flange_a", "Flange A"), ("flange_b", "Flange B"), ("web_a", "Web, side A"), ("web_b", "Web, side B")];
const AXES: Options = &[("major", "Major axis"), ("minor", "Minor axis")];
const ENDS: Options = &[("top", "Top"), ("bottom", "Base")];

fn blank(kind: &str) -> Value {
    if kind == "reaction" { json!({ "type": kind, "face": "flange_a" }) } else { json!({ "type": kind }) }
}

pub fn fields(draft: Draft, types: Options) -> AnyView {
    let list = draft.member().at("loads");
    let add = |(kind, label): &'static (&str, &str)| {
        button("add", format!("+ {label}"), move || {
            list.push(blank(kind));
            focus_field(list.at(list.count() - 1).at("permanent"));
        })
    };
    let offered = if types == ON_BASE { &types[..1] } else { types };
    vec![
        loads::cards(draft.member(), Callback::new(move |slot| load(draft, slot, types))),
        styled_row("adders", offered.iter().map(add).collect()),
        hint("Give unfactored loads, with compression positive."),
    ]
    .into_any()
}

fn load(draft: Draft, load: Slot, types: Options) -> AnyView {
    let kind = Memo::new(move |_| chosen(load.at("type"), types));
    let heading = loads::heading(load, types, kind, Callback::new(blank));
    let values = move |(kind, is_linked): (&'static str, bool)| {
        let slot = |key| load.at(key);
        let axis = || choice(slot("axis"), "Bends about", AXES);
        let (unit, placing, rare, watched): (_, _, _, &[&str]) = match kind {
            "end_moment" => (
                KNM,
                vec![axis(), choice(slot("end"), "At", ENDS)],
                vec![hint("Equal signs at the two ends give single curvature.")],
                &[],
            ),
            "lateral" => (KN_PER_M, vec![axis()], Vec::new(), &[]),
            "reaction" => {
                let cap = flag(slot("cap_plate"), "On a cap plate, so at the face, not 100 mm out", false);
                (
                    KN,
                    vec![links::source_field(draft, load), choice(slot("face"), "Face", FACES)],
                    vec![cap],
                    &["cap_plate"],
                )
            }
            _ => {
                const KEYS: &[&str] = &["eccentricity_major", "eccentricity_minor"];
                let field = |(key, label)| quantity(slot(key), MM).optional("0").signed().labelled(label);
                (
                    KN,
                    vec![links::source_field(draft, load)],
                    vec![
                        row([(KEYS[0], "Eccentricity, major"), (KEYS[1], "Eccentricity, minor")].map(field)),
                    ],
                    KEYS,
                )
            }
        };
        let sizes = match is_linked {
            true => folded("More options", watched.iter().map(|key| slot(key)).collect(), rare),
            false => loads::sizes(load, unit, loads::Beside::default(), rare, watched),
        };
        vec![row(placing), sizes].into_any()
    };
    vec![heading, switch(move || (kind.get(), load.at("from").is_set()), values)].into_any()
}
