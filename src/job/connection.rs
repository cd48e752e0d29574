//! How an angle is joined at its ends.

use super::fields::Fields;
use crate::calc::unit::{MM, RATIO};

const MOST_BOLTS: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Connection {
    pub leg: Leg,
    /// Whether the job says which, or the long one is assumed.
    pub names_leg: bool,
    /// None if it is welded.
    pub bolts: Option<BoltLine>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leg {
    Long,
    Short,
    /// So that the force is at the centroid.
    Both,
}

/// One line of bolts along a leg.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoltLine {
    pub count: u8,
    pub hole: f64,
    /// Zero for a single bolt.
    pub pitch: f64,
    /// From the line to the toe.
    pub edge: f64,
    /// From the last bolt to the end of the angle, if it is stated.
    pub end: Option<f64>,
}

impl Connection {
    #[inline(never)]
    pub(super) fn read(fields: &Fields) -> Option<Self> {
        let leg =
            fields.choice_or_first("leg", &[("long", Leg::Long), ("short", Leg::Short), ("both", Leg::Both)]);
        let names_leg = fields.get("leg").is_some();
        let is_welded = fields.flag("welded", false);
        // Every size is read even if it is not used, so that a change of mind loses nothing.
        let sizes =
            ["hole", "pitch", "edge", "end"].map(|key| fields.optional(key, |key| fields.positive(key, MM)));
        let count = fields.optional("bolts", |key| match fields.quantity(key, RATIO)? {
            count if count.fract() == 0.0 && (1.0..=MOST_BOLTS).contains(&count) => Some(count as u8),
            _ => fields.refuse(key, format!("This is a whole number from 1 to {MOST_BOLTS}.")),
        });
        let [hole, pitch, edge, end] = sizes;
        let (leg, count, hole, pitch, edge, end) = (leg?, count?, hole?, pitch?, edge?, end?);
        if is_welded? || leg == Leg::Both && count.is_none() {
            return Some(Self { leg, names_leg, bolts: None });
        }
        let needed = |key, size: Option<f64>| size.or_else(|| fields.refuse(key, "Enter a value."));
        let count =
            count.or_else(|| fields.refuse("bolts", "Give the number of bolts, or say that it is welded."));
        let pitch = if count.is_some_and(|count| count > 1) { needed("pitch", pitch) } else { Some(0.0) };
        let (hole, edge) = (needed("hole", hole), needed("edge", edge));
        Some(Self {
            leg,
            names_leg,
            bolts: Some(BoltLine { count: count?, hole: hole?, pitch: pitch?, edge: edge?, end }),
        })
    }
}
