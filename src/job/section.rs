//! Reads a member's section.

use super::fields::{Fields, is_same_choice};
use super::limits::MAX_DIMENSION;
use crate::calc::unit::MM;
use crate::section::catalogue::{Listed, Range};
use crate::section::names::Taken;
use crate::section::{CoverPlate, Face, Finish, Flat, Section, Shape, names};
use serde_json::{Value, json};

/// The leg of a flange plate's fillet welds, in millimetres.
const USUAL_WELD: f64 = 6.0;

type Reader = fn(&Fields) -> Option<Section>;

const SHAPES: &[(&str, Reader)] = &[
    ("catalogue", listed),
    ("rolled_i", rolled_i),
    ("welded_i", welded_i),
    ("cold_channel", cold_channel),
    ("rhs", rhs),
    ("chs", chs),
    ("angle", angle),
    ("tee", tee),
];

#[inline(never)]
pub fn read(fields: &Fields) -> Option<Section> {
    let Some(read) = fields.choice_or_first("shape", SHAPES) else {
        fields.skip_the_rest();
        return None;
    };
    let section = read(fields);
    let plates =
        ["top_plate", "bottom_plate"].map(|key| fields.optional(key, |key| fields.object(key, cover_plate)));
    let shelf = fields.optional("shelf", |key| fields.object(key, flat));
    let is_twin = fields.choice_or_first("count", &[("1", false), ("2", true)]);
    let (section, plates, shelf, is_twin) = (section?, [plates[0]?, plates[1]?], shelf?, is_twin?);
    let Some(shape) = section.shape.with_plates(plates) else {
        let key = if plates[0].is_some() { "top_plate" } else { "bottom_plate" };
        return fields.refuse(key, "A flange plate goes on a rolled I section. Remove it, or choose one.");
    };
    match shelf {
        Some(_) if is_twin => {
            fields.refuse("shelf", "A shelf goes under a single beam. Twin beams carry a leaf each.")
        }
        Some(_) if !shape.can_take_shelf() => fields.refuse(
            "shelf",
            "A shelf goes under an I section with no bottom plate, or under a rectangular hollow section.",
        ),
        Some(shelf) if shelf.b <= shape.bottom_width() / 2.0 => fields.refuse(
            "shelf/b",
            "This is from the middle of the beam, so it must be more than half the flange's width.",
        ),
        _ => Some(Section { shape, shelf, is_twin, ..section }),
    }
}

fn flat(fields: &Fields) -> Option<Flat> {
    dimensions(fields, ["b", "t"]).map(|[b, t]| Flat { b, t })
}

fn cover_plate(fields: &Fields) -> Option<CoverPlate> {
    let weld = fields.optional("weld", |key| dimensions(fields, [key]));
    Some(CoverPlate { flat: flat(fields)?, weld: weld?.map_or(USUAL_WELD, |[leg]| leg) })
}

fn flange_of_tee(fields: &Fields) -> Option<Face> {
    fields.choice_or_first("stem", &[("down", Face::Top), ("up", Face::Bottom)])
}

fn heel(fields: &Fields) -> Option<Face> {
    fields.choice_or_first("heel", &[("down", Face::Bottom), ("up", Face::Top)])
}

/// A section on its own, if nothing is wrong with it.
#[cfg(target_arch = "wasm32")]
pub fn read_section(section: &Value) -> Option<Section> {
    Fields::root(section, &Default::default())?.read(read)
}

fn finish(fields: &Fields) -> Option<Finish> {
    fields.choice_or_first("finish", &[("hot", Finish::Hot), ("cold", Finish::Cold)])
}

fn listed(fields: &Fields) -> Option<Section> {
    let name = fields.text("name");
    fields.choice_or_first("properties", &[("computed", ()), ("tabulated", ())]);
    let range =
        fields.choice_or_first("range", &[("current", Range::Current), ("BS4:1980", Range::Bs4Of1980)]);
    let (flange, heel) = (flange_of_tee(fields), heel(fields));
    let is_short_upright = fields.choice_or_first("upright_leg", &[("long", false), ("short", true)]);
    let stated = finish(fields).map(|finish| fields.get("finish").map(|_| finish));
    let (range, stated) = (range?, stated?);
    if name.len() > 100 {
        return fields.refuse("name", "This is too long for the name of a section.");
    }
    let Taken { listed, namesake } =
        names::find(&name, range, stated).map_or_else(|message| fields.refuse("name", message), Some)?;
    match namesake {
        Some(other) => {
            fields.note_reading("section", &name, &format!("{}, and not as {}", listed.name, other.name))
        }
        // Legs in the other order may have been meant to stand the other way.
        None if listed.shape.with_short_leg_upright() != listed.shape
            && !is_same_choice(&listed.name, &name) =>
        {
            let leg = if is_short_upright? { "short" } else { "long" };
            fields.note_reading("section", &name, &format!("{}, with its {leg} leg upright", listed.name))
        }
        None => fields.note_reading("section", &name, &listed.name),
    }
    let shape = listed.shape.with_flat_side(if listed.shape.is_tee() { flange? } else { heel? });
    Some(Section {
        shape: if is_short_upright? { shape.with_short_leg_upright() } else { shape },
        ..listed.into()
    })
}

/// A catalogue section as a job file names it.
pub fn listed_section(listed: &Listed) -> Value {
    let mut section = json!({ "shape": "catalogue", "name": listed.name });
    if listed.range == Range::Bs4Of1980 {
        section["range"] = "BS4:1980".into();
    }
    if listed.shape.finish() == Some(Finish::Cold) {
        section["finish"] = "cold".into();
    }
    section
}

/// The same, with a section's fittings and the way that it lies.
pub fn fitted_section(listed: &Listed, fitted: &Section) -> Value {
    let (mut section, shape) = (listed_section(listed), fitted.shape);
    let size = |size: f64| Value::from(format!("{size} mm"));
    let flat = |flat: Flat| json!({ "b": size(flat.b), "t": size(flat.t) });
    for (key, plate) in ["top_plate", "bottom_plate"].into_iter().zip(shape.plates()) {
        if let Some(plate) = plate {
            section[key] = flat(plate.flat);
            section[key]["weld"] = size(plate.weld);
        }
    }
    let others = [
        ("shelf", fitted.shelf.map(flat)),
        ("count", fitted.is_twin.then(|| 2.into())),
        (
            if shape.is_tee() { "stem" } else { "heel" },
            (shape.flat_side() != listed.shape.flat_side()).then(|| "up".into()),
        ),
        ("upright_leg", shape.has_short_leg_upright().then(|| "short".into())),
    ];
    others
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)))
        .for_each(|(key, value)| section[key] = value);
    section
}

fn dimensions<const N: usize>(fields: &Fields, keys: [&'static str; N]) -> Option<[f64; N]> {
    let sizes = keys.map(|key| match fields.positive(key, MM)? {
        size if (0.1..=MAX_DIMENSION).contains(&size) => Some(size),
        _ => fields.refuse(key, format!("A section's dimensions lie between 0.1 mm and {MAX_DIMENSION} mm.")),
    });
    sizes.iter().all(Option::is_some).then(|| sizes.map(Option::unwrap_or_default))
}

fn custom(fields: &Fields, shape: Shape) -> Option<Section> {
    shape.flaw().map_or(Some(Section::plain(shape)), |(key, reason)| fields.refuse(key, reason))
}

fn rolled_i(fields: &Fields) -> Option<Section> {
    let r = fields.not_negative("r", MM);
    let [h, b, tw, tf] = dimensions(fields, ["h", "b", "tw", "tf"])?;
    custom(fields, Shape::RolledI { h, b, tw, tf, r: r? })
}

fn welded_i(fields: &Fields) -> Option<Section> {
    let weld = fields.optional("weld", |key| fields.not_negative(key, MM));
    let [b_bottom, tf_bottom] =
        ["b_bottom", "tf_bottom"].map(|key| fields.optional(key, |key| dimensions(fields, [key])));
    let [h, b, tw, tf] = dimensions(fields, ["h", "b", "tw", "tf"])?;
    let (top, weld) = (Flat { b, t: tf }, weld?.unwrap_or(0.0));
    let bottom = Flat { b: b_bottom?.map_or(b, |[b]| b), t: tf_bottom?.map_or(tf, |[t]| t) };
    let equal = Shape::WeldedI { h, b, tw, tf, weld };
    custom(fields, if bottom == top { equal } else { Shape::Girder { h, tw, flanges: [top, bottom], weld } })
}

fn angle(fields: &Fields) -> Option<Section> {
    let (r, heel) = (fields.not_negative("r", MM), heel(fields));
    let [h, b, t] = dimensions(fields, ["h", "b", "t"])?;
    custom(fields, Shape::Angle { h, b, t, r: r?, heel: heel? })
}

fn tee(fields: &Fields) -> Option<Section> {
    let (r, flange) = (fields.not_negative("r", MM), flange_of_tee(fields));
    let [h, b, tw, tf] = dimensions(fields, ["h", "b", "tw", "tf"])?;
    custom(fields, Shape::Tee { h, b, tw, tf, r: r?, flange: flange? })
}

fn cold_channel(fields: &Fields) -> Option<Section> {
    let r = fields.not_negative("r", MM);
    let lip = fields.optional("lip", |key| fields.not_negative(key, MM));
    let notional = fields.choice_or_first("corners", &[("rounded", false), ("notional", true)]);
    let [h, b, t] = dimensions(fields, ["h", "b", "t"])?;
    custom(fields, Shape::ColdChannel { h, b, t, r: r?, lip: lip?.unwrap_or(0.0), notional: notional? })
}

fn rhs(fields: &Fields) -> Option<Section> {
    let finish = finish(fields);
    let [h, b, t] = dimensions(fields, ["h", "b", "t"])?;
    custom(fields, Shape::Rhs { h, b, t, finish: finish? })
}

fn chs(fields: &Fields) -> Option<Section> {
    let finish = finish(fields);
    let [d, t] = dimensions(fields, ["d", "t"])?;
    custom(fields, Shape::Chs { d, t, finish: finish? })
}
