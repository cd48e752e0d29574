//! A member's length, and the places along it.

use super::fields::Fields;
use super::limits::LENGTHS;
use crate::calc::Measure;
use crate::calc::unit::M;
use crate::model::Stretch;
use serde_json::Value;

#[derive(Clone, Copy)]
pub struct Extent {
    /// Unknown while it is wrong.
    pub length: Option<f64>,
    /// "beam" or "column".
    noun: &'static str,
}

/// Rounds to a micrometre, so that "3*1.1 m" and "3300 mm" are the same place.
fn snap(position: f64) -> f64 {
    (position * 1e3).round() / 1e3 + 0.0
}

impl Extent {
    pub fn read(fields: &Fields, noun: &'static str) -> Self {
        let length = fields.positive("length", M).and_then(|length| match LENGTHS.contains(&length) {
            true => Some(snap(length)),
            false => fields.refuse("length", "The length must lie between 10 mm and 1000 m."),
        });
        Self { length, noun }
    }

    pub fn position(self, fields: &Fields, key: &'static str) -> Option<f64> {
        self.position_in(fields, key, fields.get(key).unwrap_or(&Value::Null))
    }

    pub fn position_in(self, fields: &Fields, key: &str, value: &Value) -> Option<f64> {
        let (position, length) = (snap(fields.quantity_in(key, value, M)?), self.length?);
        if (0.0..=length).contains(&position) {
            return Some(position);
        }
        fields.refuse(
            key,
            format!("This is off the {}, which runs from 0 to {}.", self.noun, Measure::new(length, M)),
        )
    }

    /// `from` and `to`, which default to the ends.
    pub fn stretch(self, fields: &Fields) -> Option<Stretch> {
        let [from, to] = ["from", "to"].map(|key| fields.optional(key, |key| self.position(fields, key)));
        let (blamed, from, to) =
            (if to?.is_some() { "to" } else { "from" }, from?.unwrap_or(0.0), to?.or(self.length)?);
        if from < to {
            Some(Stretch { from, to })
        } else {
            fields.refuse(blamed, "It must end further along than it starts.")
        }
    }
}
