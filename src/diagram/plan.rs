//! The beam in plan, with its sideways loads and what carries them.

use super::beam_loads::{Seen, Stack};
use super::supports::{HALF_DEPTH, draw_bar, draw_restraint, draw_support};
use super::{Align, Along, Drawing, Ink, Size};
use crate::calc::Measure;
use crate::calc::unit::M;
use crate::model::{Axis, Holds, Support};
use crate::sheet::BeamFigure;

/// From the beam's axis down to the lengths of its bays, and to the foot of the drawing.
const TO_LENGTHS: f64 = 16.0;
const TO_FOOT: f64 = 25.0;

/// None if nothing bends the beam sideways.
pub fn draw(BeamFigure { beam, loading, .. }: &BeamFigure, room: Size) -> Option<Drawing> {
    let (layout, along) = (loading.plane(Axis::Minor)?, Along { length: beam.length, width: room.width });
    let stack = Stack::new(&beam.loads, Seen::InPlan, room.height - HALF_DEPTH - TO_FOOT);
    let axis = stack.height() + HALF_DEPTH;
    let description = format!("Places that carry the sideways loads: {}.", layout.supports.len());
    let mut drawing = Drawing::new(room.width, axis + TO_FOOT, description);
    stack.draw(&mut drawing, along);
    draw_bar(&mut drawing, along, &[], axis);
    for fork in &beam.supports {
        let support = Support { fixed: fork.is_fixed_in_plan(), ..Support::pin(fork.at) };
        draw_support(&mut drawing, along, &support, axis);
    }
    for restraint in beam.restraints.iter().filter(|restraint| restraint.holds == Holds::Section) {
        draw_restraint(&mut drawing, along, restraint, axis);
    }
    for bay in &layout.regions {
        let middle = (along.x((bay.from + bay.to) / 2.0), axis + TO_LENGTHS);
        drawing.label(Ink::Muted, Measure::new(bay.length(), M).to_string(), middle, Align::Centre);
    }
    Some(drawing)
}
