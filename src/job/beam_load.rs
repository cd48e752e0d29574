//! A load on a beam.

use super::extent::Extent;
use super::fields::{Fields, is_same_choice};
use super::options::AXES;
use super::origin::Origin;
use super::stiffeners::read_flats;
use crate::calc::unit::{KN, KN_PER_M, KN_PER_M2, KNM, M, MM, RATIO, Unit};
use crate::model::{Axis, ByAction, Flats, Height, Stretch};
use crate::section::{Face, Shape};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct BeamLoad {
    pub name: String,
    pub placement: Placement,
    /// The axis that it bends the beam about.
    pub axis: Axis,
    /// None if it is not stated.
    pub height: Option<Height>,
    /// None if it is not stated.
    pub offset: Option<Offset>,
    /// At the start and at the end; equal unless the load varies. A linked load's are only for drawing.
    pub sizes: ByAction<Option<[f64; 2]>>,
    pub origin: Origin,
    /// The part that goes on the first of twin beams; none if it is not stated.
    pub share: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement {
    Spread {
        from: f64,
        to: f64,
        given_as: Spread,
    },
    /// `stiffened`: the force reaches the web through a stiffener or a connection, not through a flange.
    Point {
        at: f64,
        bearing: Option<f64>,
        stiffened: bool,
        /// That stiffener, if it is to be checked.
        stiffener: Option<Flats>,
    },
    Moment {
        at: f64,
    },
    /// Over the whole length. Compression is positive.
    Axial,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spread {
    Line,
    Area { width: f64 },
    Total,
}

/// Where a load acts across the section.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offset {
    OverWeb,
    MidFlange,
    /// From the shear centre; on a channel, positive towards the flange tips.
    Distance(f64),
}

fn read_offset(fields: &Fields, key: &'static str) -> Option<Offset> {
    match fields.get(key).and_then(Value::as_str) {
        Some(word) if word.trim().starts_with(char::is_alphabetic) => {
            fields.choice(key, &[("web", Offset::OverWeb), ("mid_flange", Offset::MidFlange)])
        }
        _ => fields.quantity(key, MM).map(Offset::Distance),
    }
}

type Placer = fn(&Fields, Extent) -> Option<Placement>;

const TYPES: &[(&str, (&Unit, Placer))] = &[
    ("line", (KN_PER_M, |fields, extent| spread(fields, extent, Some(Spread::Line)))),
    ("area", (KN_PER_M2, area)),
    ("total", (KN, |fields, extent| spread(fields, extent, Some(Spread::Total)))),
    ("point", (KN, point)),
    ("moment", (KNM, |fields, extent| Some(Placement::Moment { at: extent.position(fields, "at")? }))),
    ("axial", (KN, |_, _| Some(Placement::Axial))),
];

const HEIGHTS: &[(&str, Height)] = &[
    ("shear_centre", Height::ShearCentre),
    ("top_flange", Height::TopFlange),
    ("bottom_flange", Height::BottomFlange),
];

fn spread(fields: &Fields, extent: Extent, given_as: Option<Spread>) -> Option<Placement> {
    let Stretch { from, to } = extent.stretch(fields)?;
    Some(Placement::Spread { from, to, given_as: given_as? })
}

fn area(fields: &Fields, extent: Extent) -> Option<Placement> {
    // Only the form uses it, to ask for a wall's height in place of a width.
    fields.flag("wall", false);
    spread(fields, extent, fields.not_negative("width", M).map(|width| Spread::Area { width }))
}

fn point(fields: &Fields, extent: Extent) -> Option<Placement> {
    let bearing = fields.optional("bearing", |key| fields.not_negative(key, MM));
    let stiffened = fields.flag("stiffened", false);
    let stiffener = read_flats(fields, "stiffener");
    Some(Placement::Point {
        at: extent.position(fields, "at")?,
        bearing: bearing?,
        stiffened: stiffened? || stiffener?.is_some(),
        stiffener: stiffener?,
    })
}

impl BeamLoad {
    #[inline(never)]
    pub(super) fn read(fields: &Fields, extent: Extent) -> Option<Self> {
        let name = fields.text("name");
        let Some((unit, place)) = fields.choice("type", TYPES) else {
            fields.skip_the_rest();
            return None;
        };
        let placement = place(fields, extent);
        let is_a = |name| {
            fields.get("type").and_then(Value::as_str).is_some_and(|given| is_same_choice(name, given))
        };
        let can_vary = ["line", "area", "total"].into_iter().any(is_a);
        let sized = Origin::read(fields, is_a("point"), |key, value| match value {
            Value::Array(pair) if can_vary && pair.len() == 2 => {
                let [start, end] = [0, 1].map(|i| fields.quantity_in(&format!("{key}/{i}"), &pair[i], unit));
                Some([start?, end?])
            }
            Value::Array(_) if can_vary => {
                fields.refuse(key, "A varying load has two values: its start and its end.")
            }
            _ => fields.quantity_in(key, value, unit).map(|size| [size; 2]),
        });
        let share = fields.optional("share", |key| match fields.quantity(key, RATIO)? {
            share if (0.0..=1.0).contains(&share) => Some(share),
            _ => fields.refuse(key, "A share is the part that the first of twin beams takes, from 0 to 1."),
        });
        if placement == Some(Placement::Axial) {
            let (origin, sizes) = sized?;
            return Some(Self {
                name,
                placement: placement?,
                axis: Axis::Major,
                height: None,
                offset: None,
                sizes,
                origin,
                share: share?,
            });
        }
        let axis = fields.choice_or_first("axis", AXES);
        if matches!((placement, axis), (Some(Placement::Point { stiffener: Some(_), .. }), Some(Axis::Minor)))
        {
            fields.refuse::<()>(
                "stiffener",
                "A sideways load does not bear on the web, so it has no stiffener.",
            );
        }
        let height = fields.optional("height", |key| fields.choice(key, HEIGHTS));
        let offset = fields.optional("offset", |key| match (placement, axis) {
            (Some(Placement::Moment { .. }), _) => fields.refuse(key, "An applied moment has no offset."),
            (_, Some(Axis::Minor)) => {
                fields.refuse(key, "A sideways load has no offset. Its height is what twists the beam.")
            }
            _ => read_offset(fields, key),
        });
        let (origin, sizes) = sized?;
        Some(Self {
            name,
            placement: placement?,
            axis: axis?,
            height: height?,
            offset: offset?,
            sizes,
            origin,
            share: share?,
        })
    }

    /// A load on a channel's flange, or on an angle's flat leg, cannot be at the shear centre.
    pub fn offset_on(&self, shape: Shape) -> Option<Offset> {
        let is_on_leg =
            |heel: Face| shape.is_angle() && self.height.is_some_and(|height| height.level() == heel.sign());
        let is_off_centre =
            shape.is_channel() && self.names_flange() || shape.flat_side().is_some_and(is_on_leg);
        self.offset.or((is_off_centre && self.is_vertical_force()).then_some(Offset::MidFlange))
    }

    pub fn names_flange(&self) -> bool {
        self.height.is_some_and(|height| height != Height::ShearCentre)
    }

    pub fn lies_within(&self, stretch: Stretch) -> bool {
        match self.placement {
            Placement::Point { at, .. } | Placement::Moment { at } => stretch.contains(at),
            Placement::Spread { from, to, .. } => stretch.contains(from) && stretch.contains(to),
            Placement::Axial => false,
        }
    }

    /// Whether any of it acts within one of these stretches.
    pub fn meets(&self, stretches: &[Stretch]) -> bool {
        self.axis == Axis::Major
            && stretches.iter().any(|stretch| match self.placement {
                Placement::Point { at, .. } => stretch.contains(at),
                Placement::Spread { from, to, .. } => from.max(stretch.from) < to.min(stretch.to),
                _ => false,
            })
    }

    /// Whether it is a force in the plane of the web, and so has a height and an offset.
    pub fn is_vertical_force(&self) -> bool {
        self.axis == Axis::Major
            && matches!(self.placement, Placement::Spread { .. } | Placement::Point { .. })
    }
}
