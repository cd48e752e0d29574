//! Reads a beam's web stiffeners.

use super::fields::Fields;
use super::limits::MAX_DIMENSION;
use crate::calc::unit::MM;
use crate::model::{Flats, Stiffeners};

const END_POSTS: &[(&str, bool)] = &[("non_rigid", false), ("rigid", true)];

/// In millimetres. Closer than this, a spacing was meant in another unit.
const CLOSEST: f64 = 20.0;

pub fn read_flats(fields: &Fields, key: &'static str) -> Option<Option<Flats>> {
    fields.optional(key, |key| {
        fields.object(key, |flats| {
            let [outstand, thickness] = ["b", "t"].map(|key| match flats.positive(key, MM)? {
                size if (1.0..=MAX_DIMENSION).contains(&size) => Some(size),
                _ => flats.refuse(key, format!("A flat's sizes lie between 1 mm and {MAX_DIMENSION} mm.")),
            });
            match (outstand?, thickness?) {
                (outstand, thickness) if thickness > outstand => {
                    flats.refuse("t", "A flat is thinner than its outstand. Are the two the wrong way round?")
                }
                (outstand, thickness) => Some(Flats { outstand, thickness }),
            }
        })
    })
}

/// All but those at the supports and the loads.
#[inline(never)]
pub fn read_stiffeners(fields: &Fields) -> Option<Stiffeners> {
    let [spacing, end_post_spacing] = ["stiffener_spacing", "end_post_spacing"].map(|key| {
        fields.optional(key, |key| match fields.positive(key, MM)? {
            spacing if spacing >= CLOSEST => Some(spacing),
            _ => fields.refuse(key, format!("Stiffeners stand at least {CLOSEST} mm apart. Check the unit.")),
        })
    });
    let intermediate = read_flats(fields, "intermediate_stiffener");
    let has_rigid_end_posts = fields.choice_or_first("end_post", END_POSTS);
    if matches!((spacing, intermediate), (Some(None), Some(Some(_)))) {
        return fields.refuse("stiffener_spacing", "Say how far apart the intermediate stiffeners are.");
    }
    Some(Stiffeners {
        under_loads: Vec::new(),
        spacing: spacing?,
        intermediate: intermediate?,
        has_rigid_end_posts: has_rigid_end_posts?,
        end_post_spacing: end_post_spacing?,
    })
}
