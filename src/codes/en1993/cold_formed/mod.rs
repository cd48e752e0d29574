//! Where EN 1993-1-3 takes the place of part 1-1 for a cold-formed channel.

pub mod shear;
pub mod torsion;

use super::design::Design;

/// 6.2.4(2) does not say what angle is significant. The usual lipped channels turn by about 2°.
const GREATEST_TURN_DEGREES: f64 = 10.0;

/// 6.2.4(2), for a member whose resistance is reduced by lateral-torsional buckling.
pub fn limit_turn_of_axes(design: &Design) {
    if design.turn_of_axes.get().to_degrees() > GREATEST_TURN_DEGREES {
        design.calc.withhold_pass(
            "Local buckling turns the principal axes by more than 10°, so the method does not apply (EN 1993-1-3, \
             6.2.4(2)). Hold the compression flange throughout, or use a lipped, narrower or thicker flange.",
        );
    }
}
