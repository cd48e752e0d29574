//! What the input shows to need a check that no code's rules here can make. Each ends with a question.

use super::analysed::Analysed;
use crate::analysis::Side;
use crate::calc::unit::{KN, M};
use crate::calc::{Calc, Heading, Measure, Outcome};
use crate::job::{Leg, Member};
use crate::model::{Action, Applied, Axis, Load};
use crate::section::Properties;

pub const MINOR_BUCKLING: &Heading = &Heading {
    id: "ltb_minor",
    title: "Lateral-torsional buckling under the minor-axis moment",
    reference: "",
};
pub const CONNECTION: &Heading = &Heading { id: "connection", title: "End connection", reference: "" };
const HOLES: &Heading = &Heading { id: "holes", title: "Holes with bending", reference: "" };
const SHORT: &Heading = &Heading { id: "short_span", title: "Span against depth", reference: "" };
const UPLIFT: &Heading = &Heading { id: "uplift", title: "Uplift at a bearing", reference: "Equilibrium" };
const SWAY: &Heading = &Heading { id: "sway", title: "Moments in a column that sways", reference: "" };
const LINK: &Heading = &Heading { id: "linked_moment", title: "Moment from a linked member", reference: "" };

/// Plane sections stay plane only in a span of at least this many depths, or a cantilever of half as many.
const LEAST_DEPTHS: f64 = 2.0;

#[inline(never)]
pub fn check_scope(calc: &Calc, analysed: &Analysed, section: &Properties) {
    let doubts = [
        (MINOR_BUCKLING, wide_section(analysed, section)),
        (HOLES, holes(calc, analysed)),
        (SHORT, short_span(analysed, section)),
        (UPLIFT, uplift(analysed)),
        (SWAY, unstated_sway(analysed)),
        (LINK, analysed.member.unlinked_moment.map(|number| format!(
            "Load {number} comes from a member that also hands on a moment or a torque, which a link does not carry. \
             What does it put on this member? Add it as a moment, even if that is zero."
        ))),
    ];
    for (heading, reason) in doubts {
        if let Some(reason) = reason {
            calc.begin(heading);
            calc.conclude(Outcome::OutOfScope(reason.into()));
        }
    }
}

/// Ignoring it would let the user think that its eccentricity had been allowed for.
pub fn check_connection(calc: &Calc, member: &Member) {
    if member.connection.is_some_and(|connection| connection.leg != Leg::Both)
        && !member.section.shape.is_angle()
    {
        calc.begin(CONNECTION);
        calc.conclude(Outcome::out_of_scope(
            "The rules for a connection by one leg are for angles. Remove the connection, and give any eccentricity with the load.",
        ));
    }
}

pub fn is_wide(section: &Properties) -> bool {
    section.principal().is_none() && section.i_z.value() > 1.001 * section.i_y.value()
}

fn wide_section(analysed: &Analysed, section: &Properties) -> Option<String> {
    (is_wide(section) && analysed.bends(Axis::Minor) && !analysed.lengths.is_held).then(|| {
        "This section is stiffer about its minor axis, so that moment can buckle it sideways, which is not covered. For a hollow section, give the longer side as the depth.".into()
    })
}

#[inline(never)]
fn holes(calc: &Calc, analysed: &Analysed) -> Option<String> {
    if analysed.member.hole_area == 0.0 {
        return None;
    }
    let mut ends = analysed
        .cases
        .iter()
        .flat_map(|case| [0.0, analysed.structure.length].map(|x| case.beside(x, Side::Left)));
    if ends.any(|end| end.moments.iter().any(|moment| *moment > 1e-3)) {
        return Some("There is a moment at an end, and the effect of holes on the resistance to bending is not covered.".into());
    }
    calc.assume("The holes are at the ends, where there is no moment.");
    None
}

#[inline(never)]
fn short_span(analysed: &Analysed, section: &Properties) -> Option<String> {
    let is_pushed = |axis: &Axis| {
        let mut loads = analysed.loading.loads.iter().flat_map(|load| &load.bending[*axis as usize]);
        loads.any(|load| !matches!(load, Load::Couple { .. }))
    };
    let too_short = |axis: Axis| {
        let regions = &analysed.loading.plane(axis)?.regions;
        let least = LEAST_DEPTHS * section.shape.extent()[axis as usize];
        // Restraints may be close together, and a stub beyond a support is no beam and needs to be none.
        let spans = regions.iter().filter(|region| !region.is_overhang()).map(|region| region.length());
        let span = spans.reduce(if axis == Axis::Major { f64::min } else { f64::max });
        let reach = || 2.0 * regions.iter().map(|region| region.length()).fold(0.0, f64::max);
        let is_short =
            span.unwrap_or_else(reach) < least && (axis == Axis::Major || analysed.structure.length < least);
        is_short.then_some(least)
    };
    let least = Axis::BOTH.into_iter().filter(is_pushed).find_map(too_short)?;
    Some(format!(
        "A span under {}, twice the section's depth, or a cantilever under half that, acts as a deep beam or a bracket, \
         and beam theory does not hold. Are the lengths, and their units, right?",
        Measure::new(least, M).brief()
    ))
}

#[inline(never)]
fn uplift(analysed: &Analysed) -> Option<String> {
    let supports = &analysed.structure.supports;
    let index = (0..supports.len())
        .find(|index| supports[*index].only_rests() && analysed.reactions()[*index].has_uplift())?;
    let reaction = &analysed.reactions()[index];
    Some(format!(
        "The beam lifts off its bearing at support {}, unless that holds it down against {}. Does it? If so, say that it is held down.",
        reaction.name,
        Measure::new(reaction.uplift(), KN).brief()
    ))
}

/// A typed length beyond the height says that the top moves, but the statics take it as held.
#[inline(never)]
fn unstated_sway(analysed: &Analysed) -> Option<String> {
    let ends = analysed.structure.ends?;
    let is_unsaid = |axis: &usize| analysed.lengths.sways[*axis] && !ends[*axis].top_is_free_to_move();
    let doubt = |axis: usize| {
        let bending = || analysed.loading.loads.iter().filter(|load| !load.bending[axis].is_empty());
        let pushes =
            |load: &Applied| load.bending[axis].iter().any(|each| !matches!(each, Load::Couple { .. }));
        let gives_end_moment = bending().any(|load| load.thrust.is_none() && !pushes(load));
        if !analysed.member.gives_base_moment[axis] && bending().any(|load| pushes(load) || !gives_end_moment)
        {
            return Some(
                "its moments are found as if the top were held. What holds the top? Choose end conditions that sway, \
                 or give the frame's moments at both ends, even if one is zero.",
            );
        }
        let sways = |load: &Applied| {
            load.source.action == Action::Wind || load.source.action != Action::Design && pushes(load)
        };
        bending().any(sways).then_some(
            "how far it does so under wind or lateral load depends on the frame. What holds the top? Choose end conditions \
             that sway, or check the frame's sway and give these loads as already factored.",
        )
    };
    Some(format!(
        "The buckling length says that the column sways, but {}",
        (0..2).filter(is_unsaid).find_map(doubt)?
    ))
}
