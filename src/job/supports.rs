//! A beam's supports and hinges, which between them must leave it no mechanism.

use super::extent::Extent;
use super::fields::Fields;
use super::limits::{MAX_HINGES, MAX_SUPPORTS};
use super::stiffeners::read_flats;
use crate::calc::Measure;
use crate::calc::unit::{KN_PER_MM, KNM_PER_RAD, M, MM};
use crate::model::sort_by_number;
use crate::model::{PlanRotation, Seating, Support, mechanism};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Pin,
    Fixed,
    Spring,
}

const KINDS: &[(&str, Kind)] = &[("pin", Kind::Pin), ("fixed", Kind::Fixed), ("spring", Kind::Spring)];
const FIXITY: &[(&str, bool)] = &[("free", false), ("fixed", true)];
const PLAN_ROTATIONS: &[(&str, PlanRotation)] = &[
    ("free", PlanRotation::Free),
    ("compression_flange_partial", PlanRotation::CompressionFlangePartial),
    ("partial", PlanRotation::Partial),
    ("compression_flange_fixed", PlanRotation::CompressionFlangeFixed),
    ("fixed", PlanRotation::Fixed),
];
const SEATINGS: &[(&str, Seating)] = &[
    ("held", Seating::Held),
    ("bottom_flange_connected", Seating::BottomFlangeConnected),
    ("bottom_flange_bearing", Seating::BottomFlangeBearing),
];

/// Supports and hinges must be this far apart, in millimetres, or at the same place.
const CLOSEST: f64 = 1.0;

pub fn pinned_ends(length: f64) -> Vec<Support> {
    [0.0, length].map(Support::pin).into()
}

#[inline(never)]
pub fn read_supports(fields: &Fields, extent: Extent) -> Option<Vec<Support>> {
    if fields.get("supports").is_none() {
        return extent.length.map(pinned_ends);
    }
    let is_alone = fields.items("supports", MAX_SUPPORTS)?.len() == 1;
    let supports = fields.list("supports", MAX_SUPPORTS, |fields| read_support(fields, extent, is_alone))?;
    if mechanism(extent.length?, &supports, &[]).is_some() {
        return fields
            .refuse("supports", "The beam is a mechanism. It needs two supports, or one that is fixed.");
    }
    let crowded =
        |i: &usize| supports[..*i].iter().any(|earlier| (earlier.at - supports[*i].at).abs() < CLOSEST);
    match (0..supports.len()).find(crowded) {
        Some(index) => fields.refuse(&format!("supports/{index}/at"), "There is already a support here."),
        None => Some(supports),
    }
}

#[inline(never)]
fn read_support(fields: &Fields, extent: Extent, is_alone: bool) -> Option<Support> {
    let at = extent.position(fields, "at");
    let kind = fields.choice_or_first("type", KINDS);
    let stiffness = match (kind, fields.get("stiffness")) {
        (Some(Kind::Spring), _) => fields.positive("stiffness", KN_PER_MM).map(Some),
        (Some(_), Some(_)) => {
            fields.refuse("stiffness", "Only a support of type \"spring\" has a stiffness.")
        }
        _ => Some(None),
    };
    let rotational_stiffness = fields.optional("rotational_stiffness", |key| match kind {
        Some(Kind::Fixed) => {
            fields.refuse(key, "A fixed support cannot turn. Make it a pin, with this stiffness.")
        }
        _ => fields.not_negative(key, KNM_PER_RAD),
    });
    let bearing = fields.optional("bearing", |key| fields.not_negative(key, MM));
    let (stiffened, held_down) = (fields.flag("stiffened", false), fields.flag("held_down", false));
    let stiffener = read_flats(fields, "stiffener");
    let warping_fixed = fields.choice_or_first("warping", FIXITY);
    let plan_rotation = fields.optional("plan_rotation", |key| fields.choice(key, PLAN_ROTATIONS));
    let seating = match (
        fields.flag("on_wall", false),
        fields.optional("twist", |key| fields.choice(key, SEATINGS)),
    ) {
        (Some(true), Some(None | Some(Seating::BottomFlangeBearing))) => Some(Seating::BottomFlangeBearing),
        (Some(true), Some(_)) => fields.refuse(
            "twist",
            "An end that only sits on a wall bears on its bottom flange. Give either this or \"on_wall\".",
        ),
        (on_wall, seating) => on_wall.and(seating).map(Option::unwrap_or_default),
    };
    Some(Support {
        at: at?,
        fixed: kind? == Kind::Fixed,
        stiffness: stiffness?,
        rotational_stiffness: rotational_stiffness?.filter(|stiffness| *stiffness > 0.0),
        bearing: bearing?,
        stiffened: stiffened? || stiffener?.is_some(),
        stiffener: stiffener?,
        held_down: held_down?,
        warping_fixed: warping_fixed?,
        plan_rotation: plan_rotation?.unwrap_or(if is_alone {
            PlanRotation::Fixed
        } else {
            PlanRotation::Free
        }),
        seating: seating?,
    })
}

/// In the order given.
#[inline(never)]
pub fn read_hinges(fields: &Fields, extent: Extent, supports: Option<&[Support]>) -> Option<Vec<f64>> {
    let items = fields.items("hinges", MAX_HINGES)?.iter().enumerate();
    let read: Vec<_> =
        items.map(|(index, item)| extent.position_in(fields, &format!("hinges/{index}"), item)).collect();
    let (hinges, supports, length) =
        (read.into_iter().collect::<Option<Vec<f64>>>()?, supports?, extent.length?);
    let fault = |index: usize| {
        let is_near = |other: f64| (other - hinges[index]).abs() < CLOSEST;
        match supports.iter().find(|support| is_near(support.at)) {
            _ if hinges[..index].iter().copied().any(is_near) => Some("There is already a hinge here."),
            Some(support) if support.takes_moment() => {
                Some("This support takes a moment. To release it, make the support a plain pin.")
            }
            _ if is_near(0.0) || is_near(length) => Some("The end of the beam has no moment to release."),
            Some(support) if support.at != hinges[index] => {
                Some("Put the hinge on the support, or at least 1 mm from it.")
            }
            _ => None,
        }
    };
    if let Some((index, fault)) = (0..hinges.len()).find_map(|index| Some((index, fault(index)?))) {
        return fields.refuse(&format!("hinges/{index}"), fault);
    }
    let mut rising = hinges.clone();
    sort_by_number(&mut rising, |hinge| *hinge);
    let Some(loose) = mechanism(length, supports, &rising) else { return Some(hinges) };
    let [from, to] = [loose.from, loose.to].map(|x| Measure::new(x, M));
    fields.refuse(
        "hinges",
        format!("The beam is a mechanism from {from} to {to}. Remove a hinge, or add a support there."),
    )
}
