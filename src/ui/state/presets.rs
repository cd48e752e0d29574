//! Typical loads for common build-ups. They are starting points, to be checked against the real construction.

use serde_json::Value;

pub struct Preset {
    pub name: &'static str,
    /// In kN/m², on plan for floors and roofs and on elevation for walls.
    permanent: f64,
    imposed: f64,
}

const fn preset(name: &'static str, permanent: f64, imposed: f64) -> Preset {
    Preset { name, permanent, imposed }
}

pub const FLOORS_AND_ROOFS: &[Preset] = &[
    preset("Timber floor, domestic", 0.6, 1.5),
    preset("Beam and block floor with screed, domestic", 3.8, 1.5),
    preset("150 mm concrete slab with screed, office", 5.0, 2.5),
    preset("Sloping roof, 30° to 45°", 1.41, 0.75),
    preset("Timber flat roof, no access", 0.9, 0.75),
    preset("Ceiling beneath sloping roof", 0.3, 0.25),
];

pub const WALLS: &[Preset] = &[
    preset("Timber stud wall, plasterboard both sides", 0.5, 0.0),
    preset("100 mm dense block wall, plastered", 2.5, 0.0),
    preset("Half-brick wall, plastered", 2.6, 0.0),
    preset("One-brick wall, plastered", 4.9, 0.0),
    preset("Brick and block cavity wall", 4.4, 0.0),
];

/// Whether an area load stands upright, so that its `width` is a height. An older job has only the preset's name.
pub fn is_wall(load: &Value) -> bool {
    let is_named_as_one = || WALLS.iter().any(|wall| load["name"] == wall.name);
    load["type"] == "area" && load["wall"].as_bool().unwrap_or_else(is_named_as_one)
}

impl Preset {
    fn sizes(&self) -> [(&'static str, Value); 2] {
        [("permanent", self.permanent), ("imposed", self.imposed)]
            .map(|(key, size)| (key, format!("{size} kN/m2").into()))
    }

    pub fn is_in(&self, load: &Value) -> bool {
        let is = |key: &str, size: f64| {
            load[key].as_str().and_then(|given| given.strip_suffix(" kN/m2")?.parse().ok()) == Some(size)
        };
        is("permanent", self.permanent) && is("imposed", self.imposed)
    }

    /// The width is left for the user to give, since no guess at it would be safe. A name of their own is kept.
    pub fn put_in(&self, load: &mut Value) {
        let is_presets = FLOORS_AND_ROOFS.iter().chain(WALLS).any(|preset| load["name"] == preset.name);
        if is_presets || load["name"].is_null() {
            load["name"] = self.name.into();
        }
        self.sizes().into_iter().for_each(|(key, size)| load[key] = size);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn a_preset_gives_its_sizes_and_keeps_the_width_and_the_users_name() {
        let mut load = json!({ "type": "area", "width": "2 m" });
        for preset in [&FLOORS_AND_ROOFS[0], &WALLS[3]] {
            preset.put_in(&mut load);
        }
        let sizes = json!({ "type": "area", "width": "2 m", "name": WALLS[3].name, "permanent": "4.9 kN/m2", "imposed": "0 kN/m2" });
        assert!(load == sizes && is_wall(&load) && WALLS[3].is_in(&load) && !WALLS[2].is_in(&load));
        load["name"] = "Gable".into();
        WALLS[0].put_in(&mut load);
        assert_eq!(load["name"], "Gable");
        assert!(is_wall(&json!({ "type": "area", "wall": true })) && !is_wall(&json!({ "type": "area" })));
    }
}
