//! The smallest stock base plate that passes.

use super::base_plate::{PLATE_LENGTH, PLATE_WIDTH, STOCK_THICKNESSES, THICKNESS};
use super::pins::pin_suits_any_section;
use super::run;
use crate::calc::{Calc, Heading, Pin};
use crate::job::{BasePlate, Kind, Member};
use crate::sheet::Figure;

const SUGGESTION: &Heading = &Heading { id: "suggestion", title: "Smallest practical plate", reference: "" };

/// Room at each side of the column for the holding-down bolts, and the step between stock sizes.
const LEAST_PROJECTION: f64 = 50.0;

pub fn suggest(calc: &Calc, member: &Member, figure: &mut Figure) {
    match (&member.kind, figure) {
        (_, Figure::Bearing(figure)) => super::padstones::suggest(calc, member, figure),
        (Kind::BasePlate(plate), figure) => suggest_plate(calc, member, plate, figure),
        _ => {}
    }
}

/// Records the lightest stock plate that passes, with equal room all round the column.
#[inline(never)]
fn suggest_plate(calc: &Calc, member: &Member, plate: &BasePlate, figure: &mut Figure) {
    // A pin on the plate's own working belongs to the plate as given.
    let is_general = |pin: &&Pin| !pin.block.starts_with("base_") || pin_suits_any_section(&pin.key());
    let pins: Vec<Pin> = member.pins.iter().filter(is_general).cloned().collect();
    let passes = |plan: [f64; 2], thickness: f64| {
        let trial = Member {
            kind: Kind::BasePlate(BasePlate { plan, thickness, ..plate.clone() }),
            pins: pins.clone(),
            ..member.clone()
        };
        run::passes(&trial)
    };
    let plan_with = |room: f64| {
        member
            .section
            .shape
            .extent()
            .map(|side| ((side + 2.0 * room) / LEAST_PROJECTION).ceil() * LEAST_PROJECTION)
    };
    let rooms = (0..40).map(|step| LEAST_PROJECTION * (1.0 + f64::from(step) / 2.0));
    let smallest =
        rooms.map(plan_with).find(|plan| passes(*plan, STOCK_THICKNESSES[STOCK_THICKNESSES.len() - 1]));
    let found = smallest.and_then(|plan| {
        Some([plan[0], plan[1], STOCK_THICKNESSES.into_iter().find(|thickness| passes(plan, *thickness))?])
    });
    let (Some(sizes), Figure::BasePlate(figure)) = (found, figure) else { return };
    figure.suggestion = found;
    calc.begin(SUGGESTION);
    calc.note("Sides are in steps of 50 mm, with at least 50 mm round the column for bolts, and the thickness is a stock size.");
    [PLATE_LENGTH, PLATE_WIDTH, THICKNESS]
        .into_iter()
        .zip(sizes)
        .for_each(|(symbol, size)| _ = calc.reading(symbol, size));
}
