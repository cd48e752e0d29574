//! A load on a beam.

use super::ByAction;
use super::beam::Extent;
use super::fields::Fields;
use crate::calc::unit::{KN, KN_PER_M, KN_PER_M2, KNM, M, MM, Unit};
use serde_json::Value;

#[derive(Clone, Debug, PartialEq)]
pub struct BeamLoad {
    pub name: String,
    pub placement: Placement,
    /// None if it is not stated.
    pub height: Option<Height>,
    /// None for a load through the shear centre.
    pub offset: Option<Offset>,
    /// At the start and at the end; equal unless the load varies.
    pub sizes: ByAction<Option<[f64; 2]>>,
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
    },
    Moment {
        at: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spread {
    Line,
    Area { width: f64 },
    Total,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Height {
    ShearCentre,
    TopFlange,
    BottomFlange,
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

impl Height {
    /// Above the shear centre, in half-depths of the section.
    pub fn level(self) -> f64 {
        match self {
            Self::ShearCentre => 0.0,
            Self::TopFlange => 1.0,
            Self::BottomFlange => -1.0,
        }
    }

    pub fn describe(self) -> &'static str {
        match self {
            Self::ShearCentre => "shear centre",
            Self::TopFlange => "top flange",
            Self::BottomFlange => "bottom flange",
        }
    }
}

type Placer = fn(&Fields, Extent) -> Option<Placement>;

const TYPES: &[(&str, (&Unit, Placer))] = &[
    ("line", (KN_PER_M, |fields, extent| spread(fields, extent, Some(Spread::Line)))),
    ("area", (KN_PER_M2, area)),
    ("total", (KN, |fields, extent| spread(fields, extent, Some(Spread::Total)))),
    ("point", (KN, point)),
    ("moment", (KNM, |fields, extent| Some(Placement::Moment { at: extent.position(fields, "at")? }))),
];

const HEIGHTS: &[(&str, Height)] = &[
    ("shear_centre", Height::ShearCentre),
    ("top_flange", Height::TopFlange),
    ("bottom_flange", Height::BottomFlange),
];

fn spread(fields: &Fields, extent: Extent, given_as: Option<Spread>) -> Option<Placement> {
    let [from, to] = extent.stretch(fields)?;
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
    Some(Placement::Point { at: extent.position(fields, "at")?, bearing: bearing?, stiffened: stiffened? })
}

impl BeamLoad {
    pub(super) fn read(fields: &Fields, extent: Extent) -> Option<Self> {
        let name = fields.text("name");
        let Some((unit, place)) = fields.choice("type", TYPES) else {
            fields.skip_the_rest();
            return None;
        };
        let placement = place(fields, extent);
        let can_vary = !matches!(placement, Some(Placement::Point { .. } | Placement::Moment { .. }));
        let sizes = ByAction::read(fields, |key, value| match value {
            Value::Array(pair) if can_vary && pair.len() == 2 => {
                let [start, end] = [0, 1].map(|i| fields.quantity_in(&format!("{key}/{i}"), &pair[i], unit));
                Some([start?, end?])
            }
            Value::Array(_) if can_vary => {
                fields.refuse(key, "A varying load has two values: its start and its end.")
            }
            _ => fields.quantity_in(key, value, unit).map(|size| [size; 2]),
        });
        let height = fields.optional("height", |key| fields.choice(key, HEIGHTS));
        let offset = fields.optional("offset", |key| match placement {
            Some(Placement::Moment { .. }) => fields.refuse(key, "An applied moment has no offset."),
            _ => read_offset(fields, key),
        });
        Some(Self { name, placement: placement?, height: height?, offset: offset?, sizes: sizes? })
    }
}
